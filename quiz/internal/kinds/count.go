package kinds

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/internal/input"
	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// count asks how often the pattern occurs.
func count() Kind {
	oneMore := offBy(nearMiss, func(Question) int { return 1 })
	return Kind{
		Shape:          shapes.Number{},
		Text:           Required,
		StopEarly:      Optional,
		Modes:          []tables.Mode{tables.Overlapping, tables.Disjoint},
		SameInAnyTable: true,

		solve: byMatching(func(m explain.Match) []int { return []int{len(m.Matches)} }),
		prompt: func(q Question) (asked, rules prose.Phrase) {
			asked = prose.Say("prompt.count", q.spelled(), q.spelledText())
			return asked, prose.Say("rule.count-" + string(q.Mode))
		},
		figure:   indexedText,
		solution: matchesWorked,
		hints:    matchHints,

		reading: func(Question) reader.Ask {
			return reader.Ask{About: reader.Occurrences, None: new(0)}
		},
		errors: []Error{giving("other-mode", Question.inOtherMode), oneMore.where(hasNearMiss)},

		Range:       func(q Question) Range { return Range{Most: len(q.Text) + input.MaxChoices} },
		Draw:        plantOccurrences,
		WorthAsking: func(q Question) bool { return !slices.Equal(q.inOtherMode(), q.Answer) },
		Work:        matchWork,
	}
}

func (q Question) inOtherMode() []int {
	if q.Mode == tables.Disjoint {
		q.Mode = tables.Overlapping
	} else {
		q.Mode = tables.Disjoint
	}
	return q.answerIn(q.Convention)
}

// plantOccurrences writes one overlapping pair, and four more pieces in any order. Each is an
// occurrence or else a near miss, so that the text's length says nothing of the count.
func plantOccurrences(d *Drawing, q *Question) {
	const pieces = 4
	if q.Mode == "" && !d.Plainest && d.Form.IntN(2) == 0 {
		q.Mode = tables.Disjoint
	}
	w := d.writer(*q).Noise(1)
	occurrences, overlapping := d.Rand.IntN(pieces+1), d.Rand.IntN(pieces+1)
	for _, piece := range d.Rand.Perm(pieces + 1) {
		switch {
		case piece == pieces:
			w.Occurrence(true).Occurrence(false)
		case piece < occurrences:
			w.Occurrence(piece < overlapping)
		default:
			w.NearMisses(1)
		}
	}
	q.Text = w.PadTo(pieces + 2).Text()
}
