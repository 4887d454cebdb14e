package kinds

import (
	"math/rand/v2"
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/input"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A Choice is an option of a multiple-choice question.
type Choice struct {
	Value   []int
	Mistake mistakes.ID // what a wrong option catches
}

// WithChoices returns the question with these options, of which exactly one must be right.
func (q Question) WithChoices(values [][]int) (Question, error) {
	if err := input.ChoiceCount(len(values)); err != nil {
		return Question{}, err
	}
	if q.Wording != nil {
		return Question{}, prose.Fail("question.takes-no", q.Kind, "choices")
	}
	q.Choices = nil
	pitfalls, takesAnyLength := q.Pitfalls(), q.IsAnsweredByAnyNumber()
	for i, value := range values {
		choice, letter := Choice{Value: value}, shapes.Letter(i)
		switch {
		case len(value) != len(q.Answer) && !takesAnyLength:
			has, needs := len(value), len(q.Answer)
			return Question{}, prose.Fail("question.option-shape", letter, has, needs)
		case Holds(values[:i], value):
			return Question{}, prose.Fail("question.option-twice", letter)
		case !slices.Equal(value, q.Answer):
			choice.Mistake = q.MistakesBehind(value, pitfalls)[0]
		}
		q.Choices = append(q.Choices, choice)
	}
	if !Holds(values, q.Answer) {
		return Question{}, prose.Fail("question.no-right-option", q.Shape().Write(q.Answer))
	}
	return q, nil
}

// IsAnsweredByAnyNumber reports whether answers, and so options, may differ in length.
func (q Question) IsAnsweredByAnyNumber() bool { return q.ValueShape().Blanks(q.Ask()).AnyNumber }

// Holds reports whether a value is among some.
func Holds(values [][]int, value []int) bool {
	return slices.ContainsFunc(values, func(other []int) bool { return slices.Equal(other, value) })
}

// Shuffle puts options, or what they are made from, in a random order.
func Shuffle[Option any](rng *rand.Rand, options []Option) {
	rng.Shuffle(len(options), func(a, b int) { options[a], options[b] = options[b], options[a] })
}
