package notes

import "slices"

// How many lines may part a row from what speaks for it.
const (
	adjacent    = 1
	beside      = 3
	nearby      = 12
	sameSection = 40
)

// A finding is a claim that has been weighed. It has a pattern, an excuse, or both.
type finding struct {
	*claim
	read    reading // with no pattern, if none was found
	needs   Likeness
	isRight bool
}

// A weigher takes a document's claims in order.
type weigher struct {
	lines    []*line
	mentions mentionIndex
	given    candidate // the caller's pattern, for rows that have none
	topic    topic
	previous place // of the last row that got a pattern
	right    rightRows

	// These are the memory of the last claim's evidence, for the next to use again.
	near []*mention
	tied []reading
}

func weighAll(claims []*claim, lines []*line, mentions mentionIndex, given string) []finding {
	w := weigher{
		lines:    lines,
		mentions: mentions,
		given:    newCandidate(given),
		topic:    topic{lines: lines},
		previous: place{line: -1},
	}
	findings := make([]finding, len(claims))
	for i, c := range claims {
		w.topic.advance(c.line)
		findings[i] = w.weigh(c)
		if findings[i].read.pattern != "" {
			w.previous = c.place
		}
	}
	return findings
}

// weigh applies the rules of evidence. The first that holds decides.
//
//  1. An excuse that the claim came with stands.
//  2. A row that is right for a pattern tied to it is that pattern's table.
//  3. So is one that is right for a word near it, if that is unlikely to be chance.
//
// Any other row would be called wrong, which takes more.
//
//  4. A row that the writer calls wrong is no error.
//  5. A row that may mean something else, or lacks a table's shape, is no table.
//  6. A row is held to the pattern that is tied to it,
//  7. or else to the last one before it.
func (w *weigher) weigh(c *claim) finding {
	c.isLabelled = c.isLabelled && w.believesLabel(c)
	if c.isExcused() {
		return withoutPattern(c)
	}
	e := w.evidenceFor(c)
	if r, ok := e.rightForTiedPattern(&w.right); ok {
		return finding{claim: c, read: r, isRight: true}
	}
	if r, ok := e.rightForNearWord(&w.right); ok {
		return finding{claim: c, read: r, isRight: true}
	}
	switch {
	case c.isDisowned:
		c.dismiss(disowned)
		return withoutPattern(c)
	case c.isDoubtful, e.lacksShape():
		c.dismiss(noTable)
		return withoutPattern(c)
	case len(e.tied) > 0:
		return e.holdToTiedPattern()
	default:
		return e.holdToLastPattern()
	}
}

func withoutPattern(c *claim) finding { return finding{claim: c, read: reading{values: c.values}} }

// believesLabel reports whether a table's name means KMP's here. Names such as f and prefix need
// more to go on: the topic, a row of letters, or a caller who expects a table.
func (w *weigher) believesLabel(c *claim) bool {
	isExpected := w.given.pattern != "" && c.isAlone
	if isExpected || w.topic.isCurrent() {
		return true
	}
	l := w.lines[c.line]
	isInGrid := c.hasLetters() && !l.isInProgram()
	if isInGrid && (l.isDelimited || isPlausible(c.values)) {
		return true
	}
	return hasDistinctName(c.label) || speaksOfKMP(c.label)
}

// evidence is what is known of one claim.
type evidence struct {
	*claim
	source *line
	given  candidate
	// near holds the mentions that it may be about: by length, and then the nearest first.
	near []*mention
	// tied holds its readings against the patterns that the file or the caller says it is about.
	tied []reading

	isOnTopic    bool // KMP was spoken of within its section
	isAfterTopic bool // or anywhere before it

	isPlausible  bool // a table could hold its values
	isConstant   bool // as 0 0 0 0 is
	mayBeIndexes bool // as 0 1 2 3 may
}

func (w *weigher) evidenceFor(c *claim) *evidence {
	e := &evidence{
		claim:        c,
		source:       w.lines[c.line],
		given:        w.given,
		isOnTopic:    w.topic.isCurrent(),
		isAfterTopic: w.topic.isRaised,
		isPlausible:  isPlausible(c.values),
		isConstant:   isConstant(c.values),
		mayBeIndexes: mayBeIndexes(c.values),
	}
	w.findNear(c)
	e.near = w.near
	e.tied = c.lettered
	if !c.hasLetters() {
		w.tied = e.appendTied(w.tied[:0])
		e.tied = w.tied
	}
	return e
}

// findNear finds the mentions that a claim may be about. If a pattern has been stated for it since
// the last row, those of other questions don't count: one of them might make a wrong row right.
func (w *weigher) findNear(c *claim) {
	w.near = w.near[:0]
	for _, length := range c.patternLengths() {
		w.near = w.mentions.appendAround(w.near, c.place, length)
	}
	isOfOtherQuestion := func(m *mention) bool {
		return m.compare(w.previous) <= 0 || m.compare(c.place) >= 0
	}
	isStatedAnew := func(m *mention) bool { return m.isStatedFor(c) && !isOfOtherQuestion(m) }
	if slices.ContainsFunc(w.near, isStatedAnew) {
		w.near = slices.DeleteFunc(w.near, isOfOtherQuestion)
	}
}

// isStatedFor reports whether the mention sets the question that a later row answers.
func (m *mention) isStatedFor(c *claim) bool {
	if m.length != len(c.values) || !m.isSurelyPattern() {
		return false
	}
	if m.certainty == announced {
		return c.line-m.line <= nearby
	}
	return c.line-m.line <= adjacent
}

// appendTied adds to an empty slice the readings of a row that has no letters of its own: against
// the patterns on its line, or that of the question that it answers, or else the given one.
func (e *evidence) appendTied(tied []reading) []reading {
	for _, m := range e.near {
		isTied := m.line == e.line || len(tied) == 0 && e.answers(m)
		if isTied && m.isSurelyPattern() {
			tied = append(tied, reading{m.candidate, e.values})
		}
	}
	if len(tied) == 0 && e.mayBeOfGivenPattern() {
		tied = append(tied, reading{e.given, e.values})
	}
	return tied
}

// answers reports whether the row has the number of an earlier line, as "2. 0 1 1 2" has that of
// "2. abab".
func (e *evidence) answers(m *mention) bool {
	hasSameNumber := e.item != "" && m.item == e.item
	return hasSameNumber && m.line < e.line && e.isOnTopic
}

// mayBeOfGivenPattern allows for a cell too few or too many, besides the end's.
func (e *evidence) mayBeOfGivenPattern() bool {
	spare := len(e.values) - e.given.length
	isAboutAsLong := e.given.length > 0 && -1 <= spare && spare <= 2
	return isAboutAsLong && (e.isLabelled || e.isAlone)
}
