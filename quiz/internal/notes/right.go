package notes

import (
	"math"
	"slices"
	"strings"

	"github.com/kmpquiz/kmpquiz/tables"
)

// A right row is mostly its own evidence: few numbers but a table are 0 0 1 1 2 0 near the word
// abaabc. But 0 0 0 0 is right for "word" and 0 1 2 3 for aaab, whatever the writer meant. These
// rules tell the two apart.

// rightForTiedPattern returns the first tied reading that is right, and may be meant as a table.
func (e *evidence) rightForTiedPattern(right *rightRows) (reading, bool) {
	for _, r := range e.tied {
		if (e.isExpected(r) || e.speaksForItself(r)) && right.has(r) {
			return r, true
		}
	}
	return reading{}, false
}

// isExpected reports whether the label, the caller or the topic leads one to expect a table.
func (e *evidence) isExpected(r reading) bool {
	if e.isLabelled || e.isOnTopic || r.pattern == e.given.pattern {
		return true
	}
	return e.isAfterTopic && !e.isConstant
}

// speaksForItself reports whether a reading, if right, is a table with no more to go on.
func (e *evidence) speaksForItself(r reading) bool {
	if !e.mayNeedNoTopic() {
		return false
	}
	if e.hasLetters() {
		return r.hasBorders || !e.isDoubtful
	}
	return r.hasBorders && !e.mayBeIndexes
}

// mayNeedNoTopic reports whether the row may be a table although nothing speaks of KMP. Programs
// are full of small numbers, so there it must be alone on a line that is no statement.
func (e *evidence) mayNeedNoTopic() bool {
	if e.isConstant {
		return false
	}
	return !e.source.isInProgram() || e.isAlone && !strings.ContainsAny(e.source.text, ";{}")
}

// rightForNearWord returns the reading against the first word within reach that makes it right.
func (e *evidence) rightForNearWord(right *rightRows) (reading, bool) {
	if !e.isPlausible || e.isPatternSettled() {
		return reading{}, false
	}
	for _, m := range e.near {
		r := reading{m.candidate, e.values}
		distance := max(m.line-e.line, e.line-m.line)
		if r.fits() && distance <= e.reach(m) && right.has(r) {
			return r, true
		}
	}
	return reading{}, false
}

// isPatternSettled reports whether the file leaves no doubt of the row's pattern, so that no other
// word may make it right.
func (e *evidence) isPatternSettled() bool {
	if len(e.tied) == 0 {
		return false
	}
	r := e.tied[0]
	if e.hasLetters() && !e.isLabelled { // it may only happen to stand under them
		return false
	}
	if isCellShort := e.hasLetters() && r.spareCells() == -1; isCellShort {
		return true
	}
	return r.fits() && r.pattern != e.given.pattern
}

// The ends of a word's reach.
const (
	nowhere  = -1
	anywhere = math.MaxInt
)

// reach returns how many lines from the row a word may be that makes it right. The likelier that is
// to be chance, the nearer it must be.
func (e *evidence) reach(m *mention) int {
	const fewestCells = 4
	isCommonRow := e.isConstant || e.mayBeIndexes || len(e.values) < fewestCells
	if isCommonRow || !m.hasBorders {
		return e.reachOfCommonTable(m)
	}
	return e.reachOfRareTable(m)
}

// isOfKMP reports whether there is any sign that the row has to do with KMP.
func (e *evidence) isOfKMP() bool { return e.isLabelled || e.isAfterTopic }

// reachOfRareTable is for a row that few words have, such as 0 0 1 2 0.
func (e *evidence) reachOfRareTable(m *mention) int {
	const (
		enoughOffTopic = 5 // cells, for a made-up word
		enoughAlways   = 8 // cells, which are right for no word by chance
	)
	isStriking := m.isMadeUp && len(e.values) >= enoughOffTopic
	standsOut := e.isLabelled || e.isAlone || len(e.values) >= enoughAlways
	isOrdinaryWord := m.certainty == possible && !m.isMadeUp
	switch {
	case !e.isOfKMP() && (!isStriking || !e.mayNeedNoTopic()):
		return nowhere
	case m.certainty == possible && !standsOut:
		return nowhere
	case m.line > e.line, isOrdinaryWord:
		return nearby
	default:
		return anywhere
	}
}

// reachOfCommonTable is for a row that many words have, or that may be no table: 0 0 0 0, 0 1 2 3.
func (e *evidence) reachOfCommonTable(m *mention) int {
	mayBeRuler := e.mayBeIndexes && !e.isLabelled && !e.isArray
	if !e.isOfKMP() || m.certainty == possible || mayBeRuler {
		return nowhere
	}
	isExercise := e.isLabelled && m.isMadeUp && !e.isConstant
	isArrayOfMadeUp := m.isMadeUp && e.isArray && len(e.values) > 3
	switch {
	case isExercise && m.line <= e.line:
		return anywhere
	case isExercise, m.certainty == announced:
		return nearby
	case e.isLabelled, isArrayOfMadeUp:
		return beside
	default:
		return nowhere
	}
}

// rightRows remembers the tables of the patterns that were tried lately, since neighbouring rows
// try the same words.
type rightRows struct {
	byPattern map[string][][]int // in every convention, each with its end cell
	letters   int                // in all those patterns
}

// has reports whether a reading is right in some convention.
func (right *rightRows) has(r reading) bool {
	if !r.fits() {
		return false
	}
	cells := len(r.values)
	for _, row := range right.of(r.candidate) {
		if len(row) >= cells && slices.Equal(row[:cells], r.values) {
			return isPlausible(r.values)
		}
	}
	return false
}

func (right *rightRows) of(c candidate) [][]int {
	const mostLetters = 20_000
	if rows, ok := right.byPattern[c.pattern]; ok {
		return rows
	}
	if right.byPattern == nil || right.letters > mostLetters {
		*right = rightRows{byPattern: map[string][][]int{}}
	}
	p := []rune(c.pattern)
	borders := tables.Borders(p)
	var rows [][]int
	for _, convention := range tables.Conventions() {
		rows = append(rows, convention.FromBorders(p, borders))
	}
	right.byPattern[c.pattern] = rows
	right.letters += c.length
	return rows
}
