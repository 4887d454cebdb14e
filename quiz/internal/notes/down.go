package notes

import (
	"slices"
	"strings"
)

// A table that runs down has a line for each letter, or a line for each pattern:
//
//	j  char  next        pattern  next
//	1  a     0           aba      011
//	2  b     1           aaab     0123
//	3  a     1
//
// The first is read by asking what each column holds: here indexes, the pattern aba, and the claim
// 0 1 1. The second gives a claim for each line.

// mostColumns is how many columns of a table that runs down are looked at.
const mostColumns = 16

// A downTable is lines of the same layout, which may be a table that runs down.
type downTable struct {
	header *line // nil if there is none
	body   []*line
}

// claimsInColumns reads the tables that run down, and marks their lines as taken.
func claimsInColumns(lines []*line) (claims []*claim, spelled []*mention) {
	for from := 0; from < len(lines); {
		if !mayOpenBody(lines[from]) {
			from++
			continue
		}
		t := downTableAt(lines, from)
		from += len(t.body)
		found := t.claims()
		if len(found) == 0 {
			continue
		}
		t.take()
		claims = append(claims, found...)
		if first := found[0]; first.hasLetters() {
			spelled = append(spelled, newMention(first.place, first.lettered[0].pattern, likely))
		}
	}
	return claims, spelled
}

// downTableAt returns the table whose body opens on a line.
func downTableAt(lines []*line, from int) downTable {
	to := from + 1
	for to < len(lines) && continuesBody(lines[to], lines[from]) {
		to++
	}
	t := downTable{body: lines[from:to]}
	if from > 0 && isHeader(lines[from-1], lines[from]) {
		t.header = lines[from-1]
	}
	return t
}

// firstColumns returns the cells that are looked at.
func firstColumns(l *line) []string { return l.cells[:min(len(l.cells), mostColumns)] }

func hasNumberCell(l *line) bool { return slices.ContainsFunc(firstColumns(l), isNumber) }

func hasSameLayout(a, b *line) bool {
	return a.isDelimited == b.isDelimited && len(a.cells) == len(b.cells)
}

func mayOpenBody(l *line) bool { return len(l.cells) > 1 && hasNumberCell(l) }

// continuesBody reports whether a line is like the body's first, and has a number or, as "| b | |"
// has, a letter whose cell is left open.
func continuesBody(l, first *line) bool {
	if !hasSameLayout(l, first) || l.isTableRow != first.isTableRow {
		return false
	}
	if hasNumberCell(l) {
		return true
	}
	isLeftOpen := slices.Contains(l.cells, "") && slices.ContainsFunc(l.cells, isOneCharacter)
	return isLeftOpen && !l.isAfterGap
}

func isHeader(l, first *line) bool {
	return !l.isTaken && hasSameLayout(l, first) && !slices.ContainsFunc(l.cells, isValue)
}

func (t downTable) take() {
	t.top().isTaken = true
	for _, l := range t.body {
		l.isTaken = true
	}
}

func (t downTable) top() *line {
	if t.header == nil {
		return t.body[0]
	}
	return t.header
}

func (t downTable) label(column int) string {
	if t.header == nil {
		return ""
	}
	return t.header.cells[column]
}

func (t downTable) cells(column int) []string {
	cells := make([]string, len(t.body))
	for i, l := range t.body {
		cells[i] = l.cells[column]
	}
	return cells
}

func (t downTable) claims() []*claim {
	const fewestLetters = 3
	if claims := t.claimsByPattern(); claims != nil {
		return claims
	}
	if len(t.body) < fewestLetters {
		return nil
	}
	survey := columnSurvey{downTable: t}
	for column := range firstColumns(t.body[0]) {
		survey.read(column)
	}
	return survey.result()
}

// claimsByPattern reads a table with a line for each pattern.
func (t downTable) claimsByPattern() []*claim {
	if t.header == nil {
		return nil
	}
	labels := firstColumns(t.header)
	patternColumn := slices.IndexFunc(labels, namesPattern)
	if patternColumn < 0 {
		return nil
	}
	var tableColumns []int
	for column, label := range labels {
		if namesTable(label) {
			tableColumns = append(tableColumns, column)
		}
	}
	var claims []*claim
	for _, l := range t.body {
		if len(l.cells[patternColumn]) <= 1 {
			continue
		}
		pattern := newCandidate(strings.ReplaceAll(l.cells[patternColumn], " ", ""))
		for _, column := range tableColumns {
			if c := t.claimInCell(l, column, pattern); c != nil {
				claims = append(claims, c)
			}
		}
	}
	return claims
}

// claimInCell returns nil unless the cell holds exactly one row.
func (t downTable) claimInCell(l *line, column int, pattern candidate) *claim {
	found := runsIn([]rune(l.cells[column]), false)
	if len(found) != 1 {
		return nil
	}
	return &claim{
		place:      place{l.index, column},
		lineNumber: l.number,
		label:      t.label(column),
		values:     found[0].values,
		lettered:   []reading{{pattern, found[0].values}},
		isLabelled: true,
	}
}
