package kinds

import (
	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// period asks for the least shift at which a string agrees with itself.
func period() Kind {
	theBorder := func(q Question) []int { return []int{q.length() - q.Answer[0]} }
	return Kind{
		Shape:           shapes.Number{},
		fixedConvention: tables.Pi,
		SameInAnyTable:  true,

		solve: func(_ Question, pi []int) []int { return []int{len(pi) - pi[len(pi)-1]} },
		prompt: func(q Question) (asked, rules prose.Phrase) {
			return prose.Say("prompt.period", q.spelled()), prose.Say("rule.period")
		},
		solution: func(q Question) []prose.Block { return explain.Period(q.Letters()) },
		hints: func(q Question) [][]prose.Block {
			p := q.Letters()
			return [][]prose.Block{
				{prose.Text(prose.Say("hint.period"))},
				lastLetterHint(p),
				explain.LongestBorder(p, len(p)-q.Answer[0]),
			}
		},

		reading: func(Question) reader.Ask {
			const loosely = reader.Length | reader.Distance
			return reader.Ask{About: reader.Period, Loosely: loosely, Measures: true}
		},
		unaffectedBy: []mistakes.Stage{mistakes.ChoosingConvention},
		errors: []Error{
			giving("border-for-period", theBorder),
			{"whole-repeats", wholeRepeats},
			{"longer-period", longerPeriods},
		},

		Range:       func(q Question) Range { return Range{Least: 1, Most: q.length(), Closed: true} },
		WorthAsking: func(q Question) bool { return q.Answer[0] < q.length() },
	}
}

// wholeRepeats takes the whole string for its period where the shortest doesn't divide it.
func wholeRepeats(q Question) [][]int {
	if m := q.length(); m%q.Answer[0] != 0 {
		return [][]int{{m}}
	}
	return nil
}

func longerPeriods(q Question) [][]int {
	var periods [][]int
	for _, k := range tables.Chain(q.Letters()) {
		periods = append(periods, []int{q.length() - k})
	}
	return periods
}
