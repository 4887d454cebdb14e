package programs

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
)

// findBug looks for a bug that gives every output, in each fit from the best one on. Failing that,
// it returns the best fit and no bug.
func (t *trial) findBug(fits []fit) (fit, *bug) {
	for _, f := range fits {
		suspects := t.crossExamine(t.suspects(f), f.style)
		if len(suspects) > 0 {
			return f, &suspects[0]
		}
	}
	return fits[0], nil
}

// suspects lists the bugs that give every output so far, the likeliest first.
func (t *trial) suspects(f fit) []bug {
	suspects := t.bugs(f.style)
	// A nextval of zeros is also an array that was never filled, and a search that always starts
	// again. So optimising is blamed only if some row shows that there is a table.
	if !slices.ContainsFunc(f.examples, Example.hasUnequalCells) {
		isOptimising := func(b bug) bool { return b.Stage == mistakes.Optimising }
		suspects = slices.DeleteFunc(suspects, isOptimising)
	}
	for _, example := range f.examples {
		suspects = t.keepExplaining(suspects, example, f.style)
	}
	return suspects
}

func (e Example) hasUnequalCells() bool {
	return slices.ContainsFunc(e.Given, func(cell int) bool { return cell != e.Given[0] })
}

// keepExplaining drops the suspects that would not have given an example's answer.
func (t Task) keepExplaining(suspects []bug, example Example, style Style) []bug {
	return slices.DeleteFunc(suspects, func(b bug) bool { return !t.explains(b, example, style) })
}

func (t Task) explains(b bug, example Example, style Style) bool {
	given := example.Given
	switch {
	case given == nil:
		return false
	case t.Find:
		return slices.Equal(t.answerWith(b, example.Case, style), given)
	case b.Stage == mistakes.WritingCells && example.lacksLastCell():
		return true
	}
	// The program may or may not print the end cell.
	row := b.row(example.Pattern)
	if len(given) < len(example.Pattern) || len(given) > len(row) {
		return false
	}
	return slices.Equal(row[:len(given)], given)
}

// lacksLastCell reports whether a row is right but for a last cell that was never written. Such a
// cell is not there, or holds what no table does: 0 0 1 32767 for 0 0 1 2.
func (e Example) lacksLastCell() bool {
	if len(e.Given) == 0 || len(e.Expected) == 0 {
		return false
	}
	m := len(e.Pattern)
	if len(e.Given) != len(e.Expected) {
		return slices.Equal(e.Given, e.Expected[:m-1])
	}
	last := len(e.Given) - 1
	isJunk := e.Given[last] < -1 || e.Given[last] > m
	return isJunk && slices.Equal(e.Given[:last], e.Expected[:last])
}

// crossExamine tries the likeliest suspect on more cases, as a search shows little of its table.
// They are those where another suspect would answer otherwise, and at first also those where it
// would itself go wrong. It returns the suspects that are left.
func (t *trial) crossExamine(suspects []bug, style Style) []bug {
	const mostRuns, confirmingRuns = 12, 4
	runs := 0
	isTelling := func(c Case) bool {
		if t.hasRun(c) {
			return false
		}
		confirms := runs < confirmingRuns && t.catches(c, suspects[0], style)
		return confirms || t.tellsApart(c, suspects, style)
	}
	for _, pattern := range everyPattern(longestExposing-1, "abc") {
		mayRun := runs < mostRuns && t.stopped == 0 && t.err == nil
		if len(suspects) == 0 || !mayRun {
			break
		}
		cases := t.casesOn(pattern, suspects...)
		if at := slices.IndexFunc(cases, isTelling); at >= 0 {
			example, _ := t.try(cases[at], style)
			suspects = t.keepExplaining(suspects, example, style)
			runs++
		}
	}
	return suspects
}

// tellsApart reports whether a suspect of another rule answers a case otherwise than the first.
func (t Task) tellsApart(c Case, suspects []bug, style Style) bool {
	likeliest := suspects[0]
	for _, other := range suspects[1:] {
		if other.ID == likeliest.ID {
			continue
		}
		if !slices.Equal(t.answerWith(other, c, style), t.answerWith(likeliest, c, style)) {
			return true
		}
	}
	return false
}
