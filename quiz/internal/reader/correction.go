package reader

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// An answer that names a row's wrong cell may go on to put it right.

// valuesAt returns what a named cell should hold, and what the question shows in it.
func (ask Ask) valuesAt(named mention) (right, shown int, exists bool) {
	row, j := ask.Convention.Table([]rune(ask.Pattern)), named.value-ask.Convention.Base()
	if j < 0 || j >= len(row) || j >= len(ask.Shown) {
		return 0, 0, false
	}
	return row[j], ask.Shown[j], true
}

// corrects reports whether rest starts with a value of the cell that was named, as in "j=4, 2
// should be 3". After a bare 4 it must be just that, or it may be a change of mind.
func (ask Ask) corrects(named mention, rest []mention) bool {
	m := rest[0]
	if !ask.NamesCell || m.about&ask.About != 0 {
		return false
	}
	right, shown, exists := ask.valuesAt(named)
	isReplaced := exists && m.value == shown && len(rest) > 1 && rest[1].isCorrection
	return isReplaced || m.isCorrection && (named.about != 0 || exists && m.value == right)
}

// checkCorrection refuses the right cell if what is said of it is wrong: that it is right as it
// stands, or that it should hold some third value. What that earns is for a person to say.
func (a answer) checkCorrection(ask Ask, named mention, aside []mention) error {
	right, shown, exists := ask.valuesAt(named)
	if !ask.NamesCell || !exists || !slices.Equal(ask.Key, []int{named.value}) {
		return nil
	}
	for _, m := range aside {
		isValue := (m.isCorrection || m.cell.kind != end) && !m.isDenied
		if isValue && m.value != right && (m.value != shown || m.isCorrection) {
			return prose.Fail("read.wrong-correction", m.text)
		}
	}
	last := len(a.tokens) - 1
	for a.at(last).is(fullStop, closing) {
		last--
	}
	isApproved := a.at(last).role == approval || a.at(last).role == correction
	if isApproved && a.before(last).role != denial {
		return prose.Fail("read.denied", named.text)
	}
	return nil
}
