package notes

import "strings"

// topicTerm is what is said of KMP alone, in lower case.
//
//nolint:gochecknoglobals // never changes
var topicTerm = lazyRegexp(`kmp|knuth|nextval|\b(?:lps|pmt)|` +
	`部分匹配|前缀(?:表|函数|数组)|失[配效]函数|模式串|前后缀|的 ?next|next of ["“']|` +
	// A common name and then a word for a table, as in "next[] array" and "$\pi$ 函数".
	`(?:next|\bpi|π|prefix|failure|border|match)[ _\[\]$*\x60-]{0,3}` +
	`(?:array|table|function|数组|函数|值|表)`)

func speaksOfKMP(text string) bool { return topicTerm().MatchString(strings.ToLower(text)) }

// A topic knows how lately a document has spoken of KMP. It is asked about lines in order, and
// reads only as many as the answer needs.
type topic struct {
	lines    []*line
	unread   int  // the first line that it has not been asked about
	isRaised bool // some line before that speaks of KMP
	last     int  // the last that does
}

// advance brings it up to a line, and takes that line in.
func (t *topic) advance(to int) {
	const longestRead = 1000 // bytes of a line
	for at := to; at >= t.unread; at-- {
		if speaksOfKMP(firstBytes(t.lines[at].text, longestRead)) {
			t.isRaised = true
			t.last = at
			break
		}
	}
	t.unread = to + 1
}

// isCurrent reports whether KMP is still the subject on the line that it has advanced to.
func (t *topic) isCurrent() bool {
	linesSince := t.unread - 1 - t.last
	return t.isRaised && linesSince <= sameSection
}
