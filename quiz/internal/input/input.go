// Package input holds the limits on what users give, and refuses what is past them.
package input

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// Limits, in code points unless they say otherwise.
const (
	MaxPattern         = 100_000
	MaxQuestionPattern = 100
	MaxText            = 2_000
	MaxAnswerBytes     = 2 << 20
	MaxChoices         = 6
	MaxQuestionEntries = 1_000   // of an automaton
	maxAnswerLines     = 100_100 // enough for the longest row, one cell a line
)

// Pattern checks that a pattern can be used, and has at most limit letters.
func Pattern(pattern string, limit int) ([]rune, error) {
	if pattern == "" {
		return nil, prose.Fail("input.empty-pattern")
	}
	return Letters(pattern, limit, prose.Say("input.pattern"))
}

// Text checks that a text can be searched pass by pass.
func Text(text string) ([]rune, error) { return Letters(text, MaxText, prose.Say("input.text")) }

// Letters checks that s, which an error calls what, is UTF-8 of at most limit letters.
func Letters(s string, limit int, what prose.Phrase) ([]rune, error) {
	if err := checkUTF8(s, what); err != nil {
		return nil, err
	}
	if n := utf8.RuneCountInString(s); n > limit {
		return nil, prose.Fail("input.too-long", what, n, limit)
	}
	return []rune(s), nil
}

// Answer checks that an answer, or a file of them, is text of a size that can be read.
func Answer(answer string) error {
	if len(answer) > MaxAnswerBytes {
		return prose.Fail("input.answer-too-long", MaxAnswerBytes>>20)
	}
	if max(strings.Count(answer, "\n"), strings.Count(answer, "\r")) > maxAnswerLines {
		return prose.Fail("input.too-many-lines", maxAnswerLines)
	}
	return checkUTF8(answer, prose.Say("input.answer"))
}

func checkUTF8(s string, what prose.Phrase) error {
	for at, r := range s {
		if r == utf8.RuneError && !strings.HasPrefix(s[at:], string(utf8.RuneError)) {
			return prose.Fail("input.not-utf8", what, at+1)
		}
	}
	return nil
}

// Cell checks that an index, in c's base, names one of so many cells.
func Cell(index int, c tables.Convention, cells int) error {
	if index < c.Base() || index >= cells+c.Base() {
		return prose.Fail("question.cell-range", index, c, c.Base(), cells-1+c.Base())
	}
	return nil
}

// Alphabet returns the letters of p's automaton, which may have so many entries: those stated, or
// else p's own in order.
func Alphabet(p []rune, stated string, mostEntries int) ([]rune, error) {
	letters, err := Letters(stated, MaxPattern, prose.Say("input.alphabet"))
	if err != nil {
		return nil, err
	}
	if stated == "" {
		letters = Distinct(p)
	}
	sorted := Distinct(letters)
	if len(sorted) < len(letters) {
		return nil, prose.Fail("generate.alphabet", prose.Excerpt(letters))
	}
	for _, letter := range p {
		if _, found := slices.BinarySearch(sorted, letter); !found {
			lacked := prose.Letter(letter)
			return nil, prose.Fail("input.alphabet-lacks", prose.Excerpt(letters), lacked)
		}
	}
	if entries := int64(len(letters)) * int64(len(p)+1); entries > int64(mostEntries) {
		return nil, prose.Fail("input.too-many-entries", entries, mostEntries)
	}
	return letters, nil
}

// Distinct returns each letter once, in order.
func Distinct(letters []rune) []rune {
	sorted := slices.Clone(letters)
	slices.Sort(sorted)
	return slices.Compact(sorted)
}

// ChoiceCount checks a number of options.
func ChoiceCount(n int) error {
	if n < 2 || n > MaxChoices {
		return prose.Fail("generate.range", "choices", n, 2, MaxChoices)
	}
	return nil
}

// Convention finds a convention by its id or an alias.
func Convention(name string) (tables.Convention, error) {
	if c, ok := tables.ParseConvention(name); ok {
		return c, nil
	}
	return "", prose.Fail(
		"input.convention",
		prose.Quote(name),
		prose.Items(tables.AllConventions()),
	)
}

// OptionalConvention is [Convention] where there may be none.
func OptionalConvention(c tables.Convention) (tables.Convention, error) {
	if c == "" {
		return "", nil
	}
	return Convention(string(c))
}

// Method is [Convention] for matching, where brute force will do as well.
func Method(name string) (tables.Convention, error) {
	if strings.EqualFold(name, string(tables.Naive)) {
		return tables.Naive, nil
	}
	return Convention(name)
}

// OneOf finds an id among those known, in any letter case. An error calls it what.
func OneOf[ID ~string](name string, known []ID, what prose.Phrase) (ID, error) {
	if id := ID(strings.ToLower(strings.TrimSpace(name))); slices.Contains(known, id) {
		return id, nil
	}
	return "", prose.Fail("input.unknown", what, prose.Quote(name), prose.Items(known))
}
