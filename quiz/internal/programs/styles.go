package programs

import (
	"math"
	"slices"

	"github.com/kmpquiz/kmpquiz/tables"
)

// A Style is a way of writing right answers. A row has a Convention, a position has a Base and a
// NotFound, and a count has none of them.
type Style struct {
	Convention tables.Convention
	Base       int
	NotFound   NotFound
}

// NotFound is what a program prints where the pattern doesn't occur.
type NotFound string

// The ways to say so.
const (
	MinusOne   NotFound = "-1"
	Zero       NotFound = "0"
	TextLength NotFound = "length"
	NoNumber   NotFound = "words"
)

// None stands for an answer of words, or of nothing.
const None = math.MinInt32

func (n NotFound) answer(text string) int {
	switch n {
	case MinusOne:
		return -1
	case TextLength:
		return len(text)
	case NoNumber:
		return None
	default:
		return 0
	}
}

// styles lists those that the task allows, the usual one first.
func (t Task) styles() []Style {
	switch {
	case t.wantsCount():
		return []Style{{}}
	case t.wantsPosition():
		return t.positionStyles()
	case t.Convention != "":
		return []Style{{Convention: t.Convention}}
	}
	var styles []Style
	for _, convention := range tables.Conventions() {
		styles = append(styles, Style{Convention: convention})
	}
	return styles
}

func (t Task) usualStyle() Style { return t.styles()[0] }

// positionStyles leaves out those in which "not found" could be a position, such as 0 from 0.
func (t Task) positionStyles() []Style {
	styles := []Style{
		{Base: 0, NotFound: MinusOne},
		{Base: 1, NotFound: Zero},
		{Base: 1, NotFound: MinusOne},
		{Base: 0, NotFound: NoNumber},
		{Base: 1, NotFound: NoNumber},
		{Base: 0, NotFound: TextLength},
	}
	if t.Convention == "" {
		return styles
	}
	return slices.DeleteFunc(styles, func(s Style) bool { return s.Base != t.Convention.Base() })
}

// expected returns the right answer: a row, or a single number.
func (t Task) expected(c Case, style Style) []int {
	if !t.Find {
		return style.Convention.Table([]rune(c.Pattern))
	}
	// Every right table finds the same matches.
	return t.search(c, style, tables.Next1, nil)
}

// search returns the answer of a search that a row drives, or nil if that would never end.
// A nil row stands for the right one.
func (t Task) search(c Case, style Style, convention tables.Convention, row []int) []int {
	search := tables.Search{
		Pattern:    []rune(c.Pattern),
		Text:       []rune(c.Text),
		Convention: convention,
		Mode:       t.Mode,
		Row:        row,
	}
	trace, err := search.Run()
	switch {
	case err != nil:
		return nil
	case t.wantsCount():
		return []int{len(trace.Matches)}
	case len(trace.Matches) > 0:
		return []int{trace.Matches[0] + style.Base}
	default:
		return []int{style.NotFound.answer(c.Text)}
	}
}
