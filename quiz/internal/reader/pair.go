package reader

import (
	"cmp"
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A PairReading is i and j.
type PairReading struct {
	Values []int
	// Named says that both are named, and HasUnits that their words make them something else.
	Named, HasUnits bool
}

// Pair reads i and j, in that order unless they are named:
//
//	pair = group { group }
//	group = { name } number { number }
//
// The names of a group go with its numbers in turn, as in "(i, j) = (5, 2)". They may also all
// stand after their numbers.
func Pair(typed string, ask Ask) (PairReading, error) {
	a, err := parse(typed, 1, ask.Number)
	if err != nil {
		return PairReading{}, err
	}
	reading, err := a.pair(typed)
	// With one number left, what looked like the question's number or a remark on the base was
	// the other: "5: 2", or "i=5, j 从 0 开始".
	if err != nil && a.count(digits) == 1 {
		whole, _ := parse(typed, 2, ask.Number) // it has been cut up once
		return whole.pair(typed)
	}
	return reading, cmp.Or(err, a.checkBase(ask.Convention))
}

func (a answer) pair(typed string) (PairReading, error) {
	all, trailing, err := a.mentions(0)
	if err != nil {
		return PairReading{}, err
	}
	all = slices.DeleteFunc(all, func(m mention) bool { return m.isLabel || m.isChange })
	var named [2]*mention
	var unnamed []*mention
	for i, owners := range owners(all, trailing) {
		m := &all[i]
		if m.isDenied {
			return PairReading{}, prose.Fail("read.denied", m.text)
		}
		if owners == 0 {
			unnamed = append(unnamed, m)
		}
		for place, index := range []Quantity{TextIndex, PatternIndex} {
			if owners&index == 0 {
				continue
			}
			if earlier := named[place]; earlier != nil && earlier.value != m.value {
				return PairReading{}, prose.Fail("read.two-answers", earlier.text, m.text)
			}
			named[place] = m
		}
	}
	bothNamed := named[0] != nil && named[1] != nil
	// A cell's value is working, and once i and j are named so is whatever else has a name.
	unnamed = slices.DeleteFunc(unnamed, func(m *mention) bool { return m.cell.kind != end || bothNamed && m.about != 0 })
	for place := range named {
		if named[place] == nil && len(unnamed) > 0 {
			named[place], unnamed = unnamed[0], unnamed[1:]
		}
	}
	switch {
	case named[0] == nil || named[1] == nil || named[0].inWords || named[1].inWords:
		return PairReading{}, prose.Fail("read.pair", prose.Quote(typed))
	case len(unnamed) > 0:
		return PairReading{}, prose.Fail("read.no-role", unnamed[0].text)
	}
	i, j := named[0], named[1]
	hasUnits := (i.about|j.about)&^(TextIndex|PatternIndex) != 0
	return PairReading{Values: []int{i.value, j.value}, Named: bothNamed, HasUnits: hasUnits}, nil
}

// owners says of each mention whether it is i, j, both or neither.
func owners(all []mention, trailing []token) []Quantity {
	if sides := sidesOf(all); sides != nil {
		return sides
	}
	names := make([][]Quantity, len(all)+1)
	for i, m := range all {
		names[i] = indexesAmong(m.names)
	}
	names[len(all)] = indexesAmong(trailing)
	namesFollow := len(names[0]) == 0 && len(names[len(all)]) > 0
	if !namesFollow {
		return dealt(names[:len(all)], all)
	}
	backwards := slices.Clone(names[1:])
	slices.Reverse(backwards)
	for _, group := range backwards {
		slices.Reverse(group)
	}
	owned := dealt(backwards, make([]mention, len(all)))
	slices.Reverse(owned)
	return owned
}

// sidesOf reads "模式串指针为 2，主串指针为 5", in which nothing is called i or j.
func sidesOf(all []mention) []Quantity {
	if len(all) != 2 {
		return nil
	}
	first, second := all[0].names, all[1].names
	if len(first) != 1 || len(second) != 1 || first[0].role != stringName || second[0].role != stringName {
		return nil
	}
	return []Quantity{first[0].about, second[0].about}
}

func indexesAmong(names []token) []Quantity {
	var indexes []Quantity
	for _, t := range names {
		if t.role == pointer {
			indexes = append(indexes, t.about)
		}
	}
	return slices.Compact(indexes)
}

// dealt hands each group's names out to its numbers. Of too many names the last count: in
// "i stays, j = 2" i has no number.
func dealt(names [][]Quantity, all []mention) []Quantity {
	owned := make([]Quantity, len(names))
	for from, group := range names {
		size := 1
		for from+size < len(names) && len(names[from+size]) == 0 {
			size++
		}
		for i, index := range group[max(0, len(group)-size):] {
			owned[from+i] = index
		}
		if all[from].shared && size == 1 && len(group) > 1 {
			owned[from] = TextIndex | PatternIndex
		}
	}
	return owned
}
