package notes

import (
	"slices"
	"strings"
	"unicode"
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

// certainty is how sure it is that a word is a pattern.
type certainty int

const (
	ruledOut  certainty = iota
	possible            // it has borders, as "that" has, or is quoted, or is called the text
	likely              // it is made up, spelled by a grid, or one word that is quoted or alone
	announced           // it is called the pattern, as in: P = "abab"
)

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

// certaintyIn rates a span by its letters, and by what stands before it in its line.
func (s span) certaintyIn(text []rune) certainty {
	const leadInLength = 16
	before := string(text[max(0, s.from-leadInLength):s.from])
	isMade := isMadeUp(s.text)
	isCalledString := strings.HasSuffix(strings.TrimRight(before, " :为是"), "串")
	standsOut := isMade || s.isQuoted || isCalledString
	isList := strings.ContainsAny(s.text, `",`) // what lies between two quotations, perhaps

	switch {
	case !standsOut && !repeatsFirstLetter(s.text):
		return ruledOut
	case hasDistinctName(s.text):
		return ruledOut
	case announcesText(before):
		return possible
	case standsOut && !isList && announcesPattern(before):
		return announced
	case isMade, s.isWordSetApart(text):
		return likely
	case consistsOf(s.text, isOfAPhrase):
		return possible
	case s.isQuoted && !isList && endsInOf(before): // the table of "a+b+a"
		return possible
	default:
		return ruledOut
	}
}

// isWordSetApart reports whether the span is one word that is quoted, or alone on its line.
func (s span) isWordSetApart(text []rune) bool {
	const margin = 2 // for a bullet, or punctuation
	isAlone := s.from <= margin && len(text)-s.to <= margin
	return (s.isQuoted || isAlone) && consistsOf(s.text, isLatin)
}

func isOfAPhrase(r rune) bool { return unicode.IsLetter(r) || r == ' ' }

func endsInOf(before string) bool {
	return strings.HasSuffix(strings.TrimRight(before, " \"'`“‘"), "of")
}

//nolint:gochecknoglobals // never change
var (
	// patternLeadIn ends just before a pattern: `the string is "`, `p[] = {'`, `模式串T为`.
	patternLeadIn = lazyRegexp(`(?i)` +
		`(?:串|模式|单词|pattern|needle|string|word|\b(?:p|t|w|s|pat|str)\b)` +
		`[ '"a-z]?(?:\[\])? ?(?:[:=为是]|is)?[ "'“‘「『\x60{(\[]*$`)
	// textLeadIn ends just before the text that is searched: `text = "`, `主串S为`.
	textLeadIn = lazyRegexp(`(?i)(?:主串|目标串|文本串?|text|txt|haystack)` +
		`[^,;。\p{Han}]{0,6}[为是]?[ "'“‘]*$`)
)

func announcesPattern(before string) bool {
	return hasCue(before, "串", "模式", "单词", "needle", "p", "t", "w", "s") &&
		patternLeadIn().MatchString(before)
}

func announcesText(before string) bool {
	return hasCue(before, "串", "文本", "text", "txt", "haystack") && textLeadIn().MatchString(before)
}
