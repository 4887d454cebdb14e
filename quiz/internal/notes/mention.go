package notes

import (
	"slices"
	"unicode/utf8"
)

// A mention is a word that may be a pattern.
type mention struct {
	place
	candidate
	certainty certainty
	isMadeUp  bool
	item      string // the number of its line in a list
}

func newMention(at place, word string, sure certainty) *mention {
	return &mention{
		place:     at,
		candidate: newCandidate(word),
		certainty: sure,
		isMadeUp:  isMadeUp(word),
	}
}

// isSurelyPattern reports whether the word is sure enough to call a row wrong by.
func (m *mention) isSurelyPattern() bool {
	return m.certainty == announced || m.certainty == likely && m.isMadeUp
}

// A mentionIndex holds mentions by their length, each list in the order of the document.
type mentionIndex map[int][]*mention

// indexMentions indexes the patterns that grids spell, and the words that a claim may be about.
func indexMentions(lines []*line, spelled []*mention, claims []*claim) mentionIndex {
	isWanted := map[int]bool{}
	for _, c := range claims {
		for _, length := range c.patternLengths() {
			isWanted[length] = true
		}
	}
	all := spelled
	for _, l := range lines {
		all = append(all, mentionsIn(l, isWanted)...)
	}
	slices.SortStableFunc(all, func(a, b *mention) int { return a.compare(b.place) })
	index := mentionIndex{}
	for _, m := range all {
		index[m.length] = append(index[m.length], m)
	}
	return index
}

// mentionsIn returns those of a line's mentions that have a wanted length.
func mentionsIn(l *line, isWanted map[int]bool) []*mention {
	text := []rune(l.plain())
	var found []*mention
	for _, s := range append(quotationsIn(text), wordsIn(text)...) {
		if !isWanted[utf8.RuneCountInString(s.text)] {
			continue
		}
		sure := s.certaintyIn(text)
		isIdentifier := l.isCode && !s.isQuoted && sure == possible
		if sure == ruledOut || isIdentifier {
			continue
		}
		m := newMention(place{l.index, s.from}, s.text, sure)
		m.item = l.item
		found = append(found, m)
	}
	return found
}

// appendAround adds to near the mentions of a length that are around a place: those before it, the
// nearest first, and then a few after it.
func (index mentionIndex) appendAround(near []*mention, at place, length int) []*mention {
	const mostBefore, mostAfter = 40, 6
	all := index[length]
	next, _ := slices.BinarySearchFunc(all, at, (*mention).compare)
	for _, m := range slices.Backward(all[max(0, next-mostBefore):next]) {
		near = append(near, m)
	}
	return append(near, all[next:min(len(all), next+mostAfter)]...)
}
