package reader

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// Open is the value of a cell that is not filled in.
const Open = math.MinInt32

// more stands for an ellipsis until the row's length is known.
const more = Open + 1

// A Target is the row that an answer is meant to be.
type Target struct {
	Letters int
	Right   []int // with the end cell, if there is one
	Base    int
}

// hasSlot0 reports whether something unused may stand before the first cell.
func (t Target) hasSlot0() bool { return t.Base > 0 }

// A Reading is a row's cells.
type Reading struct {
	Cells       []int
	Placeholder bool // one stood in slot 0, and is left out
}

// Read divides the row into cells. It fails where that can be done in more than one way, and
// where a number past the row's length may be no cell at all.
func (r Row) Read(target Target) (Reading, error) {
	texts, err := r.cellTexts(target.Letters)
	if err != nil {
		return Reading{}, err
	}
	var cells []int
	together := r.indexes == nil && runsTogether(texts, target.Letters)
	if together {
		cells, err = split(texts, target)
	} else {
		cells, err = separated(texts)
	}
	switch {
	case err != nil:
		return Reading{}, err
	case r.indexes != nil && len(cells) < target.Letters:
		return r.place(cells, target)
	}
	reading := withoutPlaceholder(cells, target)
	if len(reading.Cells) > target.Letters {
		err = r.checkSurplus(reading.Cells, target, together)
	}
	return reading, err
}

func withoutPlaceholder(cells []int, target Target) Reading {
	whole := Reading{Cells: fit(cells, target.Letters)}
	if !target.hasSlot0() || len(cells) <= target.Letters || !isPlaceholder(cells[0]) {
		return whole
	}
	rest := fit(cells[1:], target.Letters)
	errors := differences(rest, target.Right)
	isNearer := rest[0] == target.Right[0] && errors < differences(whole.Cells, target.Right)
	if cells[0] == Open || isNearer && (errors == 0 || !hasOneAdded(cells, target)) {
		return Reading{rest, true}
	}
	return whole
}

// hasOneAdded reports whether the cells are the right row with one more put in somewhere.
func hasOneAdded(cells []int, target Target) bool {
	right, at := target.Right[:target.Letters], 0
	for at < len(right) && cells[at] == right[at] {
		at++
	}
	return slices.Equal(cells[at+1:], right[at:])
}

func isPlaceholder(cell int) bool { return cell == Open || cell == 0 || cell == -1 }

// place puts named cells where their subscripts say, and leaves the others open.
func (r Row) place(cells []int, target Target) (Reading, error) {
	row := slices.Repeat([]int{Open}, target.Letters)
	for i, cell := range cells {
		j := r.indexes[i] - target.Base
		if j < 0 || j >= len(row) {
			return Reading{}, &Misplaced{prose.Fail("read.no-such-cell", r.indexes[i], target.Base, target.Base+len(row)-1)}
		}
		row[j] = cell
		if cell == more {
			row[j] = Open
		}
	}
	return Reading{Cells: row}, nil
}

// checkSurplus takes a number too many for an added cell only if it is written as the others
// are, and a table could hold it. In "0 1 1 2/1 3" and "0 1 1 2 2 3 (9)" it is something else.
func (r Row) checkSurplus(cells []int, target Target, together bool) error {
	filled := slices.DeleteFunc(slices.Clone(r.pieces), func(p piece) bool { return p.text == "" })
	odd := oddPiece(filled)
	if together && len(filled) > 1 {
		odd = len(filled) - 1
	}
	isRight := differences(cells, target.Right) == 0
	switch {
	case odd > 0 && filled[odd].joint&byAlternative != 0:
		return prose.Fail("read.two-answers", prose.Quote(filled[odd-1].text), prose.Quote(filled[odd].text))
	case odd > 0 && !isRight:
		return prose.Fail("read.no-role", prose.Quote(filled[odd].text))
	}
	key := target.Right[:target.Letters]
	first, last := cells[0], cells[len(cells)-1]
	isImpossible := func(cell int) bool { return cell != Open && (cell < -1 || cell > target.Letters) }
	switch {
	case isImpossible(last) && slices.Equal(cells[:len(key)], key):
		return prose.Fail("read.no-role", last)
	case isImpossible(first) && slices.Equal(cells[1:len(key)+1], key):
		return prose.Fail("read.no-role", first)
	}
	return nil
}

// oddPiece returns a piece that is set off otherwise than most are, or 0 if none is.
func oddPiece(filled []piece) int {
	sort := func(at int) joint {
		if j := filled[at].joint; j != byLine {
			return j &^ byLine // a long row wraps
		}
		return byLine
	}
	counts := map[joint]int{}
	var usual joint
	for at := 1; at < len(filled); at++ {
		counts[sort(at)]++
		if counts[sort(at)] > counts[usual] {
			usual = sort(at)
		}
	}
	for at := 1; at < len(filled); at++ {
		if sort(at) != usual {
			return at
		}
	}
	return 0
}

func spell(all []piece) string {
	texts := make([]string, len(all))
	for i, p := range all {
		texts[i] = p.text
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}

// cellTexts settles what each dash and each empty piece stands for.
func (r Row) cellTexts(m int) ([]string, error) {
	var texts []string
	missing := m - r.Width()
	spacedMinus := false
	for i := 0; i < len(r.pieces); i++ {
		text := r.pieces[i].text
		isDash := text != "" && strings.Trim(text, "-") == ""
		beforeOne := text == "-" && i+1 < len(r.pieces) && r.pieces[i+1].text == "1"
		switch {
		case text == "" && missing > 0:
			texts, missing = append(texts, "?"), missing-1
		case text == "":
		case beforeOne && (i == 0 || spacedMinus):
			texts, spacedMinus, i = append(texts, "-1"), true, i+1
		case isDash && i == 0: // a bullet, or a placeholder
		case isDash && countCells(r.pieces[i+1:]) > 0:
			return nil, prose.Fail("read.dashes")
		case isDash:
			texts = append(texts, "?")
		default:
			texts = append(texts, text)
		}
	}
	if len(texts) == 0 {
		return nil, prose.Fail("read.no-numbers", "-")
	}
	return texts, nil
}

func isUnfilled(text string) bool { return strings.Trim(text, "?…") == "" }

// runsTogether reports whether some text must be more than one cell.
func runsTogether(texts []string, m int) bool {
	count := len(texts)
	for count > 1 && isUnfilled(texts[count-1]) {
		count--
	}
	return slices.ContainsFunc(texts, func(text string) bool {
		if isUnfilled(text) || len(text) == 1 || text == "-1" {
			return false
		}
		n, err := strconv.Atoi(text)
		isMixed := strings.ContainsAny(text[1:], "-?") || text[0] == '?'
		isPadded := count < m && text[0] == '0'
		isTooLarge := count < m-1 && (err != nil || n > max(m+1, 99) || n < -9)
		return count == 1 || isMixed || isPadded || isTooLarge
	})
}

func separated(texts []string) ([]int, error) {
	cells := make([]int, len(texts))
	for i, text := range texts {
		n, err := strconv.ParseInt(text, 10, 31)
		switch {
		case text == "…":
			cells[i] = more
		case strings.Trim(text, "?") == "":
			cells[i] = Open
		case err != nil:
			return nil, prose.Fail("read.stray", prose.Quote(text))
		default:
			cells[i] = int(n)
		}
	}
	return cells, nil
}

// fit opens as many cells as an ellipsis or a last "?" stands for, and drops a "?" past the end.
func fit(cells []int, m int) []int {
	first := slices.Index(cells, more)
	if first < 0 && cells[len(cells)-1] == Open {
		first = len(cells)
	}
	if first < 0 {
		return cells
	}
	// Only the first ellipsis can be placed, so what lies between it and the last is left open.
	rest := len(cells)
	for rest > first && cells[rest-1] != more {
		rest--
	}
	opened := slices.Repeat([]int{Open}, max(0, m-first-len(cells)+rest))
	cells = slices.Concat(cells[:first], opened, cells[rest:])
	for len(cells) > m && cells[len(cells)-1] == Open {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func differences(cells, right []int) int {
	count := 0
	for j, cell := range cells {
		if j >= len(right) || cell != right[j] && cell != Open {
			count++
		}
	}
	return count
}
