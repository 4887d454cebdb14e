package kinds

import (
	"unicode/utf8"

	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// position asks where the pattern first occurs.
func position() Kind {
	endForStart := offBy("end-for-start", func(q Question) int { return q.length() - 1 })
	return Kind{
		Shape:          shapes.Number{},
		Text:           Required,
		StopEarly:      Optional,
		SameInAnyTable: true,

		solve: byMatching(func(m explain.Match) []int {
			return []int{firstOr(m.Positions(), notFound(m.Convention))}
		}),
		prompt: func(q Question) (asked, rules prose.Phrase) {
			rule := prose.Say("rule.position", q.Convention.Base(), notFound(q.Convention))
			return q.matchPrompt(prose.Say("prompt.position"), rule)
		},
		asPart:   matchPart(prose.Say("prompt.position")),
		figure:   indexedText,
		solution: matchesWorked,
		hints:    matchHints,

		reading: func(q Question) reader.Ask {
			const inText = reader.Position | reader.TextIndex
			return reader.Ask{About: inText, None: new(notFound(q.Convention))}
		},
		errors: []Error{wrongBase(), endForStart.where(occurs), {nearMiss, nearMissPositions}},

		Range: func(q Question) Range {
			return Range{Least: notFound(q.Convention), Most: utf8.RuneCountInString(q.Text)}
		},
		Draw: plantOccurrence,
		WorthAsking: func(q Question) bool {
			return occurs(q) && hasNearMiss(q) && carriesBorder(q)
		},
		Work: matchWork,
	}
}

// notFound is the position of a pattern that doesn't occur: 0 in books that count from 1, else -1.
func notFound(c tables.Convention) int { return c.Base() - 1 }

func nearMissPositions(q Question) [][]int {
	var positions [][]int
	for _, start := range nearMisses(q.match()) {
		positions = append(positions, []int{start + q.Convention.Base()})
	}
	return positions
}
