package notes

import "slices"

// A row that no pattern makes right is either a wrong table or no table. The more the file says of
// it, the further off it may be and still be called wrong. For abab:
//
//	"next 0 5 5 5" under the letters        Any
//	"0 1 1 1" under the letters             Near
//	"0 1 1 1" some lines after the word     Close, and only where the topic is KMP

// lacksShape reports whether the numbers are unlike a table: out of range, all the same, or
// counting up. A label and a tied pattern outweigh that, but "next is 0 0 0 0" outside a grid is
// only an array as a program sets it up.
func (e *evidence) lacksShape() bool {
	if e.isPlausible && !e.isConstant && !e.mayBeIndexes {
		return false
	}
	if e.isConstant && !e.hasLetters() {
		return true
	}
	return !e.isLabelled || len(e.tied) == 0
}

// holdToTiedPattern says how like a table of its tied pattern the row must be, or excuses it.
func (e *evidence) holdToTiedPattern() finding {
	r := e.likeliestReading()
	f := finding{claim: e.claim, read: r}
	switch {
	case e.isMisfit(r):
		e.excuseAsMisfit(r)
	case e.mayBeLinkedList(r):
		e.dismiss(noTable)
	case e.isStatedAsTable():
		f.needs = Any
	case e.mayBeProgramData(r):
		e.dismiss(noTable)
	case e.isLabelled, e.isGiven(r), e.isBareRowOfGrid(r):
		f.needs = Near
	case e.hasLetters(), e.isOnTopic:
		f.needs = Close
	default:
		e.dismiss(noTable)
	}
	return f
}

// likeliestReading returns the first tied one, unless that has cells to spare and another fits.
func (e *evidence) likeliestReading() reading {
	if at := slices.IndexFunc(e.tied, reading.fits); at > 0 && e.tied[0].spareCells() > 0 {
		return e.tied[at]
	}
	return e.tied[0]
}

// isGiven reports whether the reading's pattern is the caller's, and not a grid's.
func (e *evidence) isGiven(r reading) bool {
	return r.pattern == e.given.pattern && !e.hasLetters()
}

// isMisfit reports whether the row's length suggests another pattern. For the given one, or in a
// labelled row under letters, a cell too few or too many is the writer's error.
func (e *evidence) isMisfit(r reading) bool {
	const mostSpareCells = 2
	if r.fits() || e.isGiven(r) {
		return false
	}
	isMiscounted := e.isLabelled && e.hasLetters() && r.spareCells() <= mostSpareCells
	return !isMiscounted
}

// mayBeLinkedList spots "next 1 2 3 -1" under "data a b c d": neither the numbers nor the letters
// are like KMP's.
func (e *evidence) mayBeLinkedList(r reading) bool {
	isUnlikeTable := e.values[0] > 0 || !e.isPlausible
	return isUnlikeTable && !r.hasBorders && !e.isGiven(r)
}

// isStatedAsTable reports whether the label is enough. In a program, the row must also stand under
// letters and be plausible.
func (e *evidence) isStatedAsTable() bool {
	if !e.isLabelled {
		return false
	}
	return !e.source.isInProgram() || e.hasLetters() && e.isPlausible
}

// mayBeProgramData reports whether the row is in a program that seems to be about something else.
func (e *evidence) mayBeProgramData(r reading) bool {
	if !e.source.isInProgram() || e.isOnTopic || e.isGiven(r) {
		return false
	}
	return !e.isLabelled || !e.isPlausible
}

// isBareRowOfGrid spots "0 0 1 1" under "a b a b", with no label to say that it is anything else.
func (e *evidence) isBareRowOfGrid(r reading) bool {
	isInGrid := e.hasLetters() && !e.isWorking
	return isInGrid && e.label == "" && r.hasBorders
}

// holdToLastPattern takes the last pattern before the row that has a letter for each cell.
func (e *evidence) holdToLastPattern() finding {
	at := slices.IndexFunc(e.near, e.mayBeHeldTo)
	if at < 0 {
		e.excuseForLackOfPattern()
		return withoutPattern(e.claim)
	}
	m := e.near[at]
	distance := e.line - m.line
	isLikeAnswer := e.isAlone && e.isOnTopic && distance <= nearby // as a sample output is
	if !e.isLabelled && !isLikeAnswer {
		e.dismiss(noTable)
		return withoutPattern(e.claim)
	}
	f := finding{claim: e.claim, read: reading{m.candidate, e.values}}
	switch {
	case e.isLabelled && distance <= adjacent && m.certainty == announced:
		f.needs = Any
	case e.isLabelled && distance <= beside && !e.source.isCode:
		f.needs = Near
	default:
		f.needs = Close
	}
	return f
}

// mayBeHeldTo reports whether a word is sure enough, and near enough, to call the row wrong by.
// A real word that is quoted or alone, such as "onion", is so only beside a labelled row.
func (e *evidence) mayBeHeldTo(m *mention) bool {
	if m.length != len(e.values) {
		return false
	}
	if m.isSurelyPattern() {
		return e.follows(m, sameSection)
	}
	return m.certainty == likely && e.isLabelled && e.follows(m, beside)
}

// follows reports whether the row is on a mention's line, or at most so many lines after it.
func (e *evidence) follows(m *mention, lines int) bool {
	return m.line <= e.line && e.line-m.line <= lines
}

func (e *evidence) excuseForLackOfPattern() {
	if !e.isLabelled {
		e.dismiss(noTable)
		return
	}
	for _, m := range e.near {
		if m.certainty == announced && e.follows(m, beside) {
			e.excuseAsMisfit(reading{m.candidate, e.values})
			return
		}
	}
	// The user is told only of a row that starts as a table does, and is not within a statement.
	isWithinCode := e.source.isCode && !e.isAlone
	e.isLabelled = e.values[0] <= 0 && !isWithinCode
	e.excuse = noPattern
}
