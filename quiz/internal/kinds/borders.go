package kinds

import (
	"math/rand/v2"
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// shortChain is finding the longest border, but not all of the shorter ones.
const shortChain mistakes.ID = "missed-shorter"

// borders asks for every non-empty border of a string.
func borders() Kind {
	onlyLongest := func(q Question) []int { return q.Answer[:min(1, len(q.Answer))] }
	withWholeString := func(q Question) []int { return append([]int{q.length()}, q.Answer...) }
	return Kind{
		Shape:           shapes.List{Unordered: true},
		fixedConvention: tables.Pi,
		SameInAnyTable:  true,

		solve: chainOf,
		prompt: func(q Question) (asked, rules prose.Phrase) {
			return prose.Say("prompt.borders", q.spelled()), prose.Say("rule.border")
		},
		solution: func(q Question) []prose.Block { return explain.Chain(q.Letters()) },
		hints: func(q Question) [][]prose.Block {
			p := q.Letters()
			return [][]prose.Block{
				lastLetterHint(p),
				{prose.Text(prose.Say("hint.chain"))},
				explain.LongestBorder(p, q.row()[len(p)-1]),
			}
		},

		reading:      borderReading,
		unaffectedBy: []mistakes.Stage{mistakes.ChoosingConvention},
		errors: []Error{
			giving("only-longest", onlyLongest),
			giving(mistakes.WholeString, withWholeString),
		},
		slip:    slipInAChain,
		slips:   []mistakes.ID{shortChain},
		account: accountForBorders,

		WrongAnswers:    wrongChains,
		interchangeable: true,
		WorthAsking:     func(q Question) bool { return len(q.Answer) > 0 },
	}
}

// chainOf follows a row from its last cell, or returns nil if that leads nowhere.
func chainOf(_ Question, pi []int) []int {
	chain := []int{}
	for n := len(pi); pi[n-1] > 0; n = pi[n-1] {
		if pi[n-1] >= n {
			return nil
		}
		chain = append(chain, pi[n-1])
	}
	return chain
}

func without(all, others []int) []int {
	isOther := func(n int) bool { return slices.Contains(others, n) }
	return slices.DeleteFunc(slices.Clone(all), isOther)
}

func slipInAChain(q Question, given []int) mistakes.ID {
	if len(without(given, q.Answer)) > 0 {
		return mistakes.NotABorder
	}
	if len(given) > 0 && given[0] == q.Answer[0] {
		return shortChain
	}
	return mistakes.MissedBorder
}

// accountForBorders refutes the longest length that is no border, before the working.
func accountForBorders(q Question, given []int) []prose.Block {
	p, extra := q.Letters(), without(given, q.Answer)
	if len(extra) == 0 || extra[0] >= len(p) {
		return q.Working()
	}
	k := extra[0]
	differ := prose.Say("chain.not-a-border", k, prose.Excerpt(p[:k]), prose.Excerpt(p[len(p)-k:]))
	return append([]prose.Block{explain.Alignment(p, k), prose.Text(differ)}, q.Working()...)
}

// wrongChains returns the mistakes' sets, and then sets with a length more or less.
func wrongChains(q Question, rng *rand.Rand) [][]int {
	var slips [][]int
	for k := 1; k < q.length(); k++ {
		set := without(q.Answer, []int{k})
		if len(set) == len(q.Answer) {
			set = append(set, k)
			slices.SortFunc(set, func(a, b int) int { return b - a })
		}
		slips = append(slips, set)
	}
	Shuffle(rng, slips)
	return append(q.pitfallValues(), slips...)
}
