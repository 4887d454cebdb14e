// Package mistakes simulates the rules that learners apply wrongly, and accounts for a wrong row.
package mistakes

import (
	"math"
	"slices"

	"github.com/kmpquiz/kmpquiz/tables"
)

// An ID names a mistake.
type ID string

// WholeString is the rule that takes a string for its own border. It can be simulated on a
// lone string, as well as on a row.
const WholeString ID = "whole-string"

// A Rule is a wrong way of making a table, which can be simulated. Learners may apply one in
// more than one way, so a simulation gives several rows, the commonest first.
type Rule struct {
	ID ID
	// Stage says which step of the work goes wrong.
	Stage Stage
	// InFirstCells says that it shows in the first two cells, which most rules get right.
	InFirstCells bool

	// borders simulates a rule up to the stage ChoosingLetters, and nextval one of Optimising.
	borders func(p []rune) [][]int
	nextval func(p []rune, next []int, c tables.Convention) [][]int
	// inCode simulates the ways that only a program has of finding borders by the rule.
	inCode func(p []rune) [][]int
	// extraLetters is how far past the right string the learner looks.
	extraLetters int
	// marksHard says that a row is hard only if it exposes the first such rule that applies.
	marksHard bool
}

// A Stage is a step in making a table.
type Stage int

// The stages.
const (
	FindingBorders  Stage = iota
	ChoosingLetters       // which letters a cell is about
	Optimising            // turning next into nextval
	ChoosingConvention
	WritingCells // which only a program gets wrong by rule
)

// storedRules counts the rules that the options of stored exercises are drawn from. Their authors
// name those options by letter, so these rules must keep their places and their simulations.
const storedRules = 10

// All lists the rules. Past the first, the likeliest come first; but a new one goes last.
func All() []Rule {
	return []Rule{
		{ID: "other-convention", Stage: ChoosingConvention},
		{ID: "nextval-one-hop", Stage: Optimising, nextval: oneHop, marksHard: true},
		{ID: "nextval-zeroed", Stage: Optimising, nextval: zeroed},
		{ID: "restart", borders: restart, inCode: restartUnchecked, marksHard: true},
		{ID: "fallback-once", borders: fallbackOnce, inCode: fallbackUnchecked},
		{ID: "no-overlap", borders: noOverlap},
		{ID: "decrement", borders: decrement, inCode: decrementUnchecked},
		{ID: "own-letter", Stage: ChoosingLetters, borders: ownLetter, extraLetters: 1},
		{ID: WholeString, borders: wholeString, InFirstCells: true},
		{ID: "mirrored", borders: mirrored},
	}
}

// Rules lists the rules that apply to c.
func Rules(c tables.Convention) []Rule { return applying(All(), c) }

// StoredRules is [Rules] for the options of a stored exercise.
func StoredRules(c tables.Convention) []Rule { return applying(All()[:storedRules], c) }

func applying(rules []Rule, c tables.Convention) []Rule {
	return slices.DeleteFunc(rules, func(r Rule) bool { return !r.AppliesTo(c) })
}

// Find returns the rule with an id.
func Find(id ID) (Rule, bool) {
	for _, r := range All() {
		if r.ID == id {
			return r, true
		}
	}
	return Rule{}, false
}

// IDs returns the ids of rules.
func IDs(rules []Rule) []ID {
	ids := make([]ID, len(rules))
	for i, r := range rules {
		ids[i] = r.ID
	}
	return ids
}

// Hard returns the rule that every hard row of c exposes.
func Hard(c tables.Convention) Rule {
	for _, r := range All() {
		if r.marksHard && (r.Stage != Optimising || r.AppliesTo(c)) {
			return r
		}
	}
	return Rule{}
}

// AppliesTo reports whether a row of c has the stage at which the rule goes wrong.
func (r Rule) AppliesTo(c tables.Convention) bool {
	switch {
	case r.Stage == ChoosingConvention:
		return true
	case c == tables.Naive:
		return false
	case r.Stage == Optimising:
		return c.Optimised() && !c.Inclusive()
	case r.Stage == ChoosingLetters:
		return !c.Inclusive()
	default:
		return true
	}
}

// rows returns what the rule makes of p, with the end cell, in each of its ways or the first few.
func (r Rule) rows(p []rune, c tables.Convention, most int) [][]int {
	var rows [][]int
	switch r.Stage {
	case Optimising:
		rows = r.nextval(p, c.Plain().TableWithEnd(p), c)
	case ChoosingConvention:
		pi, others := tables.Borders(p), otherConventions(c)
		for _, other := range others[:min(len(others), most)] {
			rows = append(rows, other.FromBorders(p, pi))
		}
	default:
		rows = r.borders(p)
		for way, pi := range rows {
			rows[way] = c.FromBorders(p, pi)
		}
	}
	return rows[:min(len(rows), most)]
}

// everyWay asks [Rule.rows] for all that it has.
const everyWay = math.MaxInt

// wayOf returns the first way of applying the rule whose row passes a test, or -1.
func (r Rule) wayOf(p []rune, c tables.Convention, passes func(row []int) bool) int {
	return slices.IndexFunc(r.rows(p, c, everyWay), passes)
}

// otherConventions lists every convention but c, those that it is confused with first.
func otherConventions(c tables.Convention) []tables.Convention {
	others := c.ConfusedWith()
	same, _ := c.Renumbered()
	for _, other := range tables.Conventions() {
		if other != c && other != same && !slices.Contains(others, other) {
			others = append(others, other)
		}
	}
	return others
}

// Simulate returns the row, one cell a letter, that a learner with the rule most often writes.
func (r Rule) Simulate(p []rune, c tables.Convention) []int { return r.rows(p, c, 1)[0][:len(p)] }

// actsAt reports whether the rule goes wrong at cell j itself. A nextval cell may instead inherit
// from one where it does.
func (r Rule) actsAt(p []rune, c tables.Convention, j int) bool {
	return r.Stage == Optimising || r.Simulate(p, c.Plain())[j] != c.Plain().Table(p)[j]
}

// Exposed reports whether a learner with the rule gets p's row wrong, however they apply it.
func (r Rule) Exposed(p []rune, c tables.Convention) bool { return r.Spoils(p, c, c.Table(p)) }

// Spoils is [Rule.Exposed] for a caller that has the right row at hand.
func (r Rule) Spoils(p []rune, c tables.Convention, right []int) bool {
	return r.wayOf(p, c, func(row []int) bool { return slices.Equal(row[:len(p)], right) }) < 0
}
