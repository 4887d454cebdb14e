package kinds

import (
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// table asks for the pattern's whole row.
func table() Kind {
	return Kind{
		Shape: shapes.Row{},

		solve: wholeRow,
		prompt: func(q Question) (asked, rules prose.Phrase) {
			return prose.Say("prompt.table", q.spelled(), q.Convention.Symbol()), q.definition()
		},
		asPart: func(q Question) prose.Phrase {
			return prose.Say("prompt.table-of-p", q.Convention.Symbol())
		},
		figure:   heads,
		solution: tableWorked,
		hints:    func(q Question) [][]prose.Block { return q.cellHints(q.hardestCell()) },

		slip: rowSlip,

		WrongAnswers: wrongRows,
		Plausible:    plausibleRow,
		Clues:        rowClues,
		Work:         rowWork,
	}
}

func tableWorked(q Question) []prose.Block {
	blocks, prover := []prose.Block{q.workedGrid()}, q.prover()
	for j := range q.Answer {
		blocks = append(blocks, prover.Brief(j))
	}
	return blocks
}
