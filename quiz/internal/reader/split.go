package reader

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A unit is the least that can be a cell: a digit, -1, or an open cell.
type unit struct {
	value int
	joins bool // it is a digit straight after a digit, so the two may be one number
}

func units(texts []string) ([]unit, error) {
	var all []unit
	for _, text := range texts {
		if text == "…" {
			all = append(all, unit{value: more})
			continue
		}
		afterDigit := false
		for i := 0; i < len(text); i++ {
			switch {
			case text[i] == '?':
				all = append(all, unit{value: Open})
			case strings.HasPrefix(text[i:], "-1"):
				all, i = append(all, unit{value: -1}), i+1
			case text[i] == '-':
				return nil, prose.Fail("read.dashes")
			default:
				all = append(all, unit{int(text[i] - '0'), afterDigit})
			}
			afterDigit = all[len(all)-1].value >= 0
		}
	}
	return all, nil
}

// split divides digits that run together. They are the right row if they can be read as
// it. Otherwise there must be just one reading of a row's length.
func split(texts []string, target Target) ([]int, error) {
	all, err := units(texts)
	if err != nil {
		return nil, err
	}
	if cells, ok := readAs(all, target); ok {
		return cells, nil
	}
	if first := all[0].value; target.hasSlot0() && isPlaceholder(first) {
		if cells, ok := readAs(all[1:], target); ok && len(cells) >= target.Letters {
			return append([]int{first}, cells...), nil
		}
	}
	singles := make([]int, len(all))
	for i, u := range all {
		singles[i] = u.value
	}
	unfinished := singles[len(singles)-1] <= more
	s := splitter{units: all, target: target, budget: 100_000}
	if unfinished {
		s.shortest = 1
	} else {
		s.shortest = target.Letters
	}
	if len(all) > target.Letters || unfinished {
		s.search(0, nil)
	}
	switch {
	case len(s.found) > 1 || s.budget < 0:
		return nil, &ambiguous{prose.Fail("read.ambiguous", prose.Quote(strings.Join(texts, " ")))}
	case len(s.found) == 1:
		return s.found[0], nil
	default:
		return singles, nil
	}
}

// readAs reads all the units as the right row, or as an unfinished start of it.
func readAs(all []unit, target Target) ([]int, bool) {
	var cells []int
	at := 0
	for _, right := range target.Right {
		if at == len(all) {
			break
		}
		cell := all[at].value
		at++
		for digits := len(strconv.Itoa(right)); cell > 0 && digits > 1 && right > 0 && at < len(all) && all[at].joins; digits-- {
			cell, at = cell*10+all[at].value, at+1
		}
		if cell != right && cell > more {
			return nil, false
		}
		cells = append(cells, cell)
	}
	return cells, at == len(all) && len(cells) > 0
}

// A splitter looks for readings in which no cell of several digits is greater than its index allows.
type splitter struct {
	units    []unit
	target   Target
	shortest int
	budget   int
	found    [][]int
}

func (s *splitter) search(at int, cells []int) {
	if s.budget--; s.budget < 0 || len(s.found) > 1 || len(cells) > len(s.target.Right) {
		return
	}
	if at == len(s.units) {
		if len(cells) >= s.shortest {
			s.found = append(s.found, slices.Clone(cells))
		}
		return
	}
	cell := s.units[at].value
	for {
		at++
		s.search(at, append(cells, cell))
		if cell <= 0 || at == len(s.units) || !s.units[at].joins {
			return
		}
		if cell = cell*10 + s.units[at].value; cell > len(cells)+1 {
			return
		}
	}
}
