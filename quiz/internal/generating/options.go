package generating

import (
	"math/rand/v2"
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/input"
	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// WithOptions returns the question with n options, the wrong ones from simulated mistakes.
// Stored sets name these options by letter, so a seed must give the same in every release.
func WithOptions(q kinds.Question, n int, seed int64) (kinds.Question, error) {
	if err := input.ChoiceCount(n); err != nil {
		return kinds.Question{}, err
	}
	q.ByStoredRules = true
	return withDrawnOptions(q, seeded(uint64(seed), optionStream), n)
}

func withDrawnOptions(q kinds.Question, rng *rand.Rand, n int) (kinds.Question, error) {
	var values [][]int
	kind := q.Kind.Entry()
	switch {
	case kind.Range == nil && kind.WrongAnswers == nil:
		return q, prose.Fail("question.takes-no", q.Kind, "choices")
	case kind.Range != nil:
		values = numbersAround(q, kind.Range(q), rng, n)
	case q.IsAnsweredByAnyNumber():
		values = unbalancedOptions(q.Answer, kind.WrongAnswers(q, rng), n)
	default:
		b := newBalancer(q, kind, rng)
		values = b.options(b.candidates(kind.WrongAnswers(q, rng)), n)
	}
	if len(values) < n {
		return kinds.Question{}, prose.Fail("question.too-few-options", n)
	}
	kinds.Shuffle(rng, values)
	return q.WithChoices(values)
}

// numbersAround draws how many options are below the answer, so that the answer
// is no likelier in the middle than at an end. Mistakes' numbers come before mere neighbours.
func numbersAround(q kinds.Question, within kinds.Range, rng *rand.Rand, n int) [][]int {
	around := neighbours{answer: q.Answer[0], within: within}
	pitfalls := q.Pitfalls()
	if len(pitfalls) > 0 && pitfalls[0].Mistake == q.Trap {
		around.insist(pitfalls[0].Value[0])
	}
	fewestBelow, fewestAbove := len(around.below), len(around.above)
	for _, p := range pitfalls {
		around.offer(p.Value[0])
	}
	for distance := 1; distance < n; distance++ {
		around.offer(around.answer - distance)
		around.offer(around.answer + distance)
	}
	wrong := n - 1
	least := max(fewestBelow, wrong-len(around.above))
	most := min(len(around.below), wrong-fewestAbove)
	if least > most {
		return nil
	}
	below := least + rng.IntN(most-least+1)
	numbers := slices.Concat(around.below[:below], around.above[:wrong-below], q.Answer)
	var options [][]int
	for _, value := range numbers {
		options = append(options, []int{value})
	}
	return options
}

// neighbours holds the wrong numbers on each side of an answer, the most tempting first.
type neighbours struct {
	answer       int
	within       kinds.Range
	below, above []int
}

func (n *neighbours) offer(value int) {
	if slices.Contains(n.below, value) || slices.Contains(n.above, value) {
		return
	}
	switch {
	case n.within.Least <= value && value < n.answer:
		n.below = append(n.below, value)
	case n.answer < value && value <= n.within.Most:
		n.above = append(n.above, value)
	}
}

// insist offers a trap's answer however unlikely it looks, so long as it means something.
func (n *neighbours) insist(value int) {
	if !n.within.Closed {
		n.within.Least = min(n.within.Least, value)
		n.within.Most = max(n.within.Most, value)
	}
	n.offer(value)
}
