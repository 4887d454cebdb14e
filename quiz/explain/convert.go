package explain

import (
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// Conversion says how to turn a row of one convention into a row of another. From pi to next1, the
// row 0 0 1 2 of abab has 1 added, and is shifted right behind a 0. That gives 0 1 1 2.
func Conversion(from, to tables.Convention) prose.Phrase {
	// Two optimised rows differ only by a number if both are nextval.
	staysOptimised := from.Optimised() && to.Optimised() && from.Inclusive() == to.Inclusive()
	var steps []prose.Phrase
	if from.Optimised() && !staysOptimised {
		steps = append(steps, prose.Say("convert.unoptimise", from.Plain().Symbol()))
	}
	steps = append(steps, plainConversion(from, to)...)
	if to.Optimised() && !staysOptimised {
		if to.Inclusive() {
			steps = append(steps, prose.Say("convert.strengthen"))
		} else {
			steps = append(steps, prose.Say("convert.optimise"))
		}
	}
	return prose.Sentences(steps...)
}

// plainConversion lists the steps that need no look at the pattern: adding, and shifting.
func plainConversion(from, to tables.Convention) []prose.Phrase {
	var steps []prose.Phrase
	added := to.Offset() - from.Offset()
	switch {
	case added > 0:
		steps = append(steps, prose.Say("convert.add", added))
	case added < 0:
		steps = append(steps, prose.Say("convert.subtract", -added))
	}
	switch {
	case from.Inclusive() && !to.Inclusive():
		steps = append(steps, prose.Say("convert.shift-right", firstCell(to)))
	case !from.Inclusive() && to.Inclusive():
		steps = append(steps, prose.Say("convert.shift-left"))
	case firstCell(from)+added != firstCell(to):
		steps = append(steps, prose.Say("convert.first", firstCell(to)))
	}
	return steps
}

// firstCell returns the value with which every row of a convention starts.
func firstCell(c tables.Convention) int { return c.Table([]rune("a"))[0] }
