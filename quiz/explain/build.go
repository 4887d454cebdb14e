package explain

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A BuildStep is a [tables.BuildStep] in the convention's base, with its explanation.
type BuildStep struct {
	I      int           `json:"i"`
	J      int           `json:"j"`
	Action tables.Action `json:"action"`
	Cell   int           `json:"cell"`
	Value  int           `json:"value"`
	Said   prose.Phrase  `json:"-"`
}

// BuildSteps returns the steps that build p's table.
func BuildSteps(p []rune, c tables.Convention) []BuildStep {
	prover := NewProver(p, c)
	base := c.Base()
	var steps []BuildStep
	for _, raw := range c.Build(p) {
		step := BuildStep{
			I:      raw.I + base,
			J:      raw.J + base,
			Action: raw.Action,
			Cell:   raw.Cell + base,
			Value:  raw.Value,
		}
		if raw.Action == tables.FallBack {
			step.Value += base // it is the next j, and no cell's value
		}
		step.Said = prover.narrate(step)
		steps = append(steps, step)
	}
	return steps
}

// narrate says what a step of building compares, and what it does then.
func (pr Prover) narrate(step BuildStep) prose.Phrase {
	base, plain := pr.convention.Base(), pr.convention.Plain()
	letter := func(index int) string { return prose.Letter(pr.pattern[index-base]) }
	cell := CellName(plain, step.Cell-base)
	i, j, value := step.I, step.J, step.Value
	switch step.Action {
	case tables.Fixed:
		return prose.Say("build.fixed", cell, value)
	case tables.Extend:
		length := j - base + 1
		return prose.Say("build.extend", i, j, letter(i), length, cell, value)
	case tables.NoBorder:
		return prose.Say("build.no-border", i, j, letter(i), letter(j), cell, value)
	case tables.FallBack:
		jump := jumpFormula(plain, j-base)
		return prose.Say("build.fall-back", i, j, letter(i), letter(j), jump, value)
	default:
		return pr.Optimisation(step.Cell - base)
	}
}

func (step BuildStep) optimises() bool {
	return step.Action == tables.Keep || step.Action == tables.Inherit
}

// Build tells how p's table is built. An optimised one is built plain first, and drawn so too.
func Build(p []rune, c tables.Convention) []prose.Block {
	blocks := []prose.Block{
		prose.Title(prose.Say("build.title", prose.Excerpt(p), Name(c))),
		prose.Text(prose.Say("build.legend")),
	}
	steps := BuildSteps(p, c)
	firstOptimising := slices.IndexFunc(steps, BuildStep.optimises)
	for i, step := range steps {
		if i == firstOptimising {
			plain := c.Plain()
			heading := prose.Title(prose.Say("build.optimise", plain.Symbol(), c.Symbol()))
			blocks = append(blocks, RowGrid(p, plain, plain.Table(p)), heading)
		}
		blocks = append(blocks, prose.Text(step.Said))
	}
	return append(blocks, RowGrid(p, c, c.Table(p)))
}
