package reader

import "strings"

// A piece is what stands between two separators of a row: a cell, or several run together.
type piece struct {
	// text is digits, minus signs and ? for an open cell. It is "…" for any number of open cells,
	// and "" for nothing between two commas: an empty cell, or a slip of the finger.
	text  string
	joint joint // what parts it from the piece before
}

// A joint is a set of the sorts of separator. With none, there is a space.
type joint int

const (
	byComma joint = 1 << iota
	byLine
	byPause // a semicolon or a bracket
	byAlternative
	byOther
)

func jointOf(t token) joint {
	switch t.kind {
	case comma:
		return byComma
	case newline:
		return byLine
	case semicolon, opening, closing:
		return byPause
	case slash, relation:
		return byAlternative
	default:
		return byOther
	}
}

func pieces(cells tokens) []piece {
	all := make([]piece, 0, len(cells))
	var passed joint
	cells = cells.withoutUnderlining()
	for at := 0; at < len(cells); {
		t := cells[at]
		if !t.isCell() {
			if t.is(comma) && cells.at(at-1).is(comma) {
				all = append(all, piece{joint: passed})
			}
			passed, at = passed|jointOf(t), at+1
			continue
		}
		text, size := cells[at:].runText()
		all = append(all, piece{text, passed})
		passed, at = 0, at+size
	}
	return all
}

// withoutUnderlining takes the blanks off "__0 1 1 2__", which was written on a line.
func (ts tokens) withoutUnderlining() tokens {
	from, to := 0, len(ts)
	for to > 0 && !ts[to-1].isCell() {
		to--
	}
	for from < to && ts[from].text == "_" && ts[from].touches(ts.at(from+1)) {
		from++
	}
	last := to
	for to > from && ts[to-1].text == "_" && ts.at(to-2).touches(ts[to-1]) {
		to--
	}
	inner := ts[from:to]
	if from > 0 && to < last && inner.count(digits) > 1 && inner.count(blank) == 0 {
		return inner
	}
	return ts
}

// runText spells the cells that the tokens start with, as far as they touch.
func (ts tokens) runText() (text string, size int) {
	if ts[0].is(ellipsis) {
		return "…", 1
	}
	size = 1
	for ts.at(size-1).touches(ts.at(size)) && ts.at(size).is(digits, minus, blank) {
		size++
	}
	if size == 1 && !ts[0].is(blank) {
		return ts[0].text, 1
	}
	var b strings.Builder
	for _, t := range ts[:size] {
		b.WriteString(t.text)
	}
	text = b.String()
	if bold := strings.Trim(text, "_"); bold != "" && text == "__"+bold+"__" {
		text = bold
	}
	return strings.Map(func(r rune) rune {
		if isOpenMark(r) {
			return '?'
		}
		return r
	}, text), size
}

func countCells(all []piece) int {
	n := 0
	for _, p := range all {
		if p.text != "" {
			n++
		}
	}
	return n
}

// width estimates how many cells the pieces hold.
func width(all []piece) int {
	if n := countCells(all); n != 1 {
		return n
	}
	var only string
	for _, p := range all {
		only += p.text
	}
	return max(1, len([]rune(only))-strings.Count(only, "-"))
}

func onlyDashes(all []piece) bool {
	for _, p := range all {
		if strings.Trim(p.text, "-") != "" {
			return false
		}
	}
	return true
}
