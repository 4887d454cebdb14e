package tables

// An Action is what one comparison does to a table under construction.
type Action string

// The actions. The last two turn a finished next row into nextval.
const (
	Fixed    Action = "fixed"     // the cell is the same for every pattern; J is -1
	Extend   Action = "extend"    // the letters agree, so the border grows by one
	FallBack Action = "fall-back" // they differ, so the next shorter border is tried
	NoBorder Action = "no-border" // they differ, and no shorter border is left
	Keep     Action = "keep"      // the letters differ, so nextval keeps next's value
	Inherit  Action = "inherit"   // they agree, so nextval takes the value of cell J
)

// A BuildStep is one comparison of p[I] with p[J] while a table is built.
type BuildStep struct {
	I, J   int
	Action Action
	// Cell is the cell written, and Value its value in the convention. A FallBack writes
	// nothing: Cell is the cell read, and Value is the new J.
	Cell, Value int
}

// Build returns the steps that fill p's table.
// A nextval table is built as it is by hand: next first, then one comparison a cell.
func (c Convention) Build(p []rune) []BuildStep {
	d := c.definition()
	if d.id == "" || len(p) == 0 {
		return nil
	}
	pi := Borders(p)
	steps := d.borderSteps(p, pi)
	if d.optimised {
		steps = append(steps, d.optimisingSteps(p, pi)...)
	}
	return steps
}

// cellOf returns the cell that holds the longest border of p[:i+1].
func (d definition) cellOf(i int) int {
	if d.inclusive {
		return i
	}
	return i + 1
}

// borderSteps retraces the loop of [Borders].
func (d definition) borderSteps(p []rune, pi []int) []BuildStep {
	steps := []BuildStep{{J: -1, Action: Fixed, Cell: 0, Value: d.first}}
	if !d.inclusive && len(p) > 1 {
		steps = append(steps, BuildStep{J: -1, Action: Fixed, Cell: 1, Value: d.offset})
	}
	for i := 1; d.cellOf(i) < len(p); i++ {
		j := pi[i-1]
		for j > 0 && p[i] != p[j] {
			steps = append(steps, BuildStep{i, j, FallBack, d.cellOf(j - 1), pi[j-1]})
			j = pi[j-1]
		}
		action := NoBorder
		if p[i] == p[j] {
			action = Extend
		}
		steps = append(steps, BuildStep{i, j, action, d.cellOf(i), pi[i] + d.offset})
	}
	return steps
}

// optimisingSteps compares each letter with the one that a mismatch would try in its place.
func (d definition) optimisingSteps(p []rune, pi []int) []BuildStep {
	var steps []BuildStep
	row := d.id.FromBorders(p, pi)
	for i := 1; i < len(p); i++ {
		j, cell := pi[i-1], d.cellOf(i-1)
		action := Keep
		if p[i] == p[j] {
			action = Inherit
		}
		steps = append(steps, BuildStep{i, j, action, cell, row[cell]})
	}
	return steps
}
