package notes

import (
	"slices"
	"strings"
	"unicode"
)

// isDigit is narrower than unicode.IsDigit, which takes digits that strconv does not.
func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isLatin(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

func isOneOf(r rune, set string) bool { return strings.ContainsRune(set, r) }

// hasDigit takes full-width digits too, so text need not be folded first.
func hasDigit(text string) bool {
	isFullWidth := func(r rune) bool { return '０' <= r && r <= '９' }
	return strings.ContainsFunc(text, func(r rune) bool { return isDigit(r) || isFullWidth(r) })
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// consistsOf reports whether every character of text is allowed.
func consistsOf(text string, isAllowed func(rune) bool) bool {
	for _, r := range text {
		if !isAllowed(r) {
			return false
		}
	}
	return true
}

// hasCue reports whether text holds one of some lower-case words, in any case. An expression that
// may start anywhere costs many times as much, so it is tried only on text that has what it needs.
func hasCue(text string, cues ...string) bool {
	return containsOneOf(strings.ToLower(text), cues...)
}

func containsOneOf(text string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(text, part) {
			return true
		}
	}
	return false
}

// firstBytes and lastBytes bound the work on a long line. They may cut through a letter.
func firstBytes(text string, n int) string { return text[:min(len(text), n)] }

func lastBytes(text string, n int) string { return text[max(0, len(text)-n):] }

// replace applies pairs of old and new text in turn. It is called for every cell, where a
// strings.Replacer would cost more to build than to use.
func replace(text string, pairs ...string) string {
	for pair := range slices.Chunk(pairs, 2) {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

// runeAt returns 0 beyond either end of the text.
func runeAt(text []rune, at int) rune {
	if at < 0 || at >= len(text) {
		return 0
	}
	return text[at]
}

func skipSpaces(text []rune, at int) int {
	for unicode.IsSpace(runeAt(text, at)) {
		at++
	}
	return at
}

// runeAfterSpaces returns the first character from a position on that is no space.
func runeAfterSpaces(text []rune, at int) rune { return runeAt(text, skipSpaces(text, at)) }
