// Package markup writes blocks as Markdown, LaTeX, HTML and CSV. Whatever text they hold
// comes out as text.
package markup

import (
	"strings"
	"unicode/utf8"
)

// escape replaces the runes of text that are special in some format. The replacement is given a
// rune and the text before it, and returns "" for one that can stay.
func escape(text string, replacement func(before string, r rune) string) string {
	var b strings.Builder
	copied := 0 // how much of text is in b
	for at, r := range text {
		if isAlwaysPlain(r) {
			continue
		}
		replaced := replacement(text[:at], r)
		if replaced == "" {
			continue
		}
		if copied == 0 {
			b.Grow(len(text) + len(text)/2) // enough for most, which spares copying it as it grows
		}
		b.WriteString(text[copied:at])
		b.WriteString(replaced)
		_, size := utf8.DecodeRuneInString(text[at:])
		copied = at + size
	}
	if copied == 0 {
		return text
	}
	b.WriteString(text[copied:])
	return b.String()
}

// isAlwaysPlain picks out the commonest runes that no format replaces, to pass over them quickly.
func isAlwaysPlain(r rune) bool {
	isLetter := 'a' <= r && r <= 'z'
	isDigit := '0' <= r && r <= '9'
	return isLetter || isDigit || r == ' '
}
