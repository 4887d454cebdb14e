package tables

import "fmt"

// Table returns the row of p, one cell a letter, in linear time.
func (c Convention) Table(p []rune) []int {
	row := c.TableWithEnd(p)
	return row[:min(len(row), len(p))]
}

// TableWithEnd is Table followed by the end cell, where c has one. That cell is used after
// a full match, so it is never optimised: there is no letter to compare.
func (c Convention) TableWithEnd(p []rune) []int {
	return c.FromBorders(p, Borders(p))
}

// FromBorders writes the border lengths pi, one for each letter of p, as a row of c with
// its end cell. The lengths need not be right, so a learner's working can be followed.
func (c Convention) FromBorders(p []rune, pi []int) []int {
	d := c.definition()
	if d.id == "" || len(p) == 0 || len(pi) != len(p) {
		return nil
	}
	row := make([]int, 0, len(p)+1)
	if !d.inclusive {
		row = append(row, d.first)
	}
	for _, length := range pi {
		row = append(row, length+d.offset)
	}
	if d.optimised {
		optimise(row, p, pi, d.inclusive)
	}
	return row
}

// optimise turns next into nextval. After a mismatch at j, the letter tried next is p[k]. If that
// is the same letter it must mismatch too, so j may as well go where k would.
func optimise(row []int, p []rune, pi []int, inclusive bool) {
	for j := 1; j < len(p); j++ {
		k := pi[j-1]
		if k < 0 || k >= j || p[j] != p[k] {
			continue
		}
		if !inclusive {
			row[j] = row[k]
		} else if k > 0 {
			row[j-1] = row[k-1]
		}
	}
}

// Convert rewrites a row of p, with or without its end cell, in another convention, one
// cell a letter. It works on the row's own numbers, and asks p only for what the row
// doesn't hold: the last border, and the letters that nextval compares.
func Convert(p []rune, row []int, from, to Convention) ([]int, error) {
	d, m := from.definition(), len(p)
	if d.id == "" || to.definition().id == "" {
		return nil, fmt.Errorf("tables: can't convert from %q to %q: unknown convention", from, to)
	}
	hasEndCell := !d.inclusive && len(row) == m+1
	if m == 0 || len(row) != m && !hasEndCell {
		const misfit = "tables: a %s row of %d cells doesn't fit a pattern of %d letters"
		return nil, fmt.Errorf(misfit, from, len(row), m)
	}
	if !d.inclusive {
		row = row[1:]
	}
	pi := Borders(p)
	for j, cell := range row {
		pi[j] = cell - d.offset
	}
	if d.optimised {
		// A cell was inherited exactly where its border grows in the following cell.
		for j := m - 2; j >= 0; j-- {
			pi[j] = max(pi[j], pi[j+1]-1)
		}
	}
	return to.FromBorders(p, pi)[:m], nil
}

// Jump returns the index of the pattern letter to compare next, after p[j] mismatches,
// as row (a table in c) gives it. -1 is off the front: the text moves on by one letter.
func (c Convention) Jump(row []int, j int) int {
	return c.definition().jump(row, j)
}

func (d definition) jump(row []int, j int) int {
	switch {
	case j == 0:
		return -1
	case d.inclusive:
		return row[j-1] - d.offset
	default:
		return row[j] - d.offset
	}
}
