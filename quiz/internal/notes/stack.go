package notes

// A stack is neighbouring lines that read as rows. It may hold several grids.
type stack []gridRow

func stacksIn(lines []*line) []stack {
	var stacks []stack
	var s stack
	for _, l := range lines {
		if row, ok := s.nextRow(l); ok {
			s = append(s, row)
		} else if len(s) > 0 && !s.goesOnPast(l) {
			stacks = append(stacks, s)
			s = nil
		}
	}
	return append(stacks, s)
}

func (s stack) last() gridRow { return s[len(s)-1] }

// nextRow reads a line as the stack's next row, if it is one.
func (s stack) nextRow(l *line) (gridRow, bool) {
	if l.isTaken {
		return gridRow{}, false
	}
	row, ok := asLetters(l)
	// T names the pattern in some books and the table in others. Under letters, the digits of
	// "T[i] 0 0 1" are the table.
	if !ok || s.endsInPattern() && allCells(row.letters, isNumber) {
		return asValues(l)
	}
	return row, !s.isRemarkedOnBy(row)
}

func (s stack) endsInPattern() bool {
	return len(s) > 0 && s.last().hasLetters() && !namesText(s.last().label)
}

// isRemarkedOnBy tells letters such as "equal N N Y", just under a table, from another pattern.
func (s stack) isRemarkedOnBy(row gridRow) bool {
	if len(s) == 0 || row.isAfterGap || row.label == "" {
		return false
	}
	return !namesPattern(row.label) && !namesText(row.label) && namesTable(s.last().label)
}

// goesOnPast reports whether a line that is no row stands within the stack, as a table's row of
// prefixes or remarks does.
func (s stack) goesOnPast(l *line) bool {
	if l.isTaken || l.isAfterGap {
		return false
	}
	return l.isDelimited && len(l.cells) == len(s.last().cells)
}

// grids cuts the stack where the layout changes, or a grid starts over.
func (s stack) grids() []grid {
	var grids []grid
	var has contents
	for i, row := range s {
		isNewLayout := i == 0 || row.isAfterGap && row.isDelimited != s[i-1].isDelimited
		if isNewLayout || has.isStartedOverBy(row) {
			grids = append(grids, nil)
			has = contents{}
		}
		grids[len(grids)-1] = append(grids[len(grids)-1], row)
		has.add(row)
	}
	return grids
}

// contents says which kinds of row a grid has so far.
type contents struct{ letters, ruler, values bool }

func (has *contents) add(row gridRow) {
	switch {
	case row.hasLetters():
		has.letters = true
	case row.isRuler():
		has.ruler = true
	default:
		has.values = true
	}
}

// isStartedOverBy reports whether a row opens another grid. Letters or a ruler do after a gap, if
// they come again or after values. With no gap, the grid must have both letters and values.
func (has *contents) isStartedOverBy(row gridRow) bool {
	isComplete := has.letters && has.values
	switch {
	case row.hasLetters() && row.isAfterGap:
		return has.letters || has.values
	case row.hasLetters():
		return isComplete
	case !row.isRuler():
		return false
	case row.isAfterGap:
		return has.ruler || has.values
	default:
		return isComplete && has.ruler && row.label != ""
	}
}
