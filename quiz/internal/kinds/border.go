package kinds

import (
	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// border asks how long the longest border of a whole string is. That is the last cell of the
// prefix function, whichever convention the learner follows.
func border() Kind {
	return Kind{
		Shape:           shapes.Number{},
		fixedConvention: tables.Pi,
		SameInAnyTable:  true,

		solve: func(_ Question, pi []int) []int { return pi[len(pi)-1:] },
		prompt: func(q Question) (asked, rules prose.Phrase) {
			return prose.Say("prompt.border", q.spelled()), prose.Say("rule.border")
		},
		solution: func(q Question) []prose.Block {
			return explain.LongestBorder(q.Letters(), q.Answer[0])
		},
		hints: func(q Question) [][]prose.Block {
			p, length := q.Letters(), q.Answer[0]
			return [][]prose.Block{
				lastLetterHint(p),
				append(explain.Candidates(p, length), prose.Text(prose.Say("hint.longest"))),
				explain.LongestBorder(p, length),
			}
		},

		reading:      borderReading,
		unaffectedBy: []mistakes.Stage{mistakes.ChoosingConvention},
		errors: []Error{
			giving(mistakes.WholeString, func(q Question) []int { return []int{q.length()} }),
		},
		slip: func(q Question, given []int) mistakes.ID { return q.cellSlip(q.length()-1, given[0]) },

		Range:       func(q Question) Range { return Range{Most: q.length()} },
		WorthAsking: func(q Question) bool { return q.Answer[0] > 0 },
	}
}

// borderReading takes a border's own letters for its length, and "none" for 0.
func borderReading(Question) reader.Ask {
	return reader.Ask{About: reader.Length, Measures: true, None: new(0)}
}

func lastLetterHint(p []rune) []prose.Block {
	return []prose.Block{prose.Text(prose.Say("hint.border", prose.Letter(p[len(p)-1])))}
}
