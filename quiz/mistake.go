package quiz

import (
	"github.com/kmpquiz/kmpquiz/quiz/internal/input"
	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Mistake is the id of a wrong rule, a slip in a row, or an error in counting.
// docs/mistakes.md lists them.
type Mistake string

// Mistakes lists every mistake, the rules first.
func Mistakes() []Mistake { return retyped[Mistake](kinds.Mistakes()) }

// Traps lists the rules: the mistakes that can be simulated in some convention.
func Traps() []Mistake { return retyped[Mistake](mistakes.IDs(mistakes.All())) }

// Rules lists the mistakes that can be simulated in c, and so set as traps.
func Rules(
	c tables.Convention,
) []Mistake {
	return retyped[Mistake](mistakes.IDs(mistakes.Rules(c)))
}

// ParseTrap finds a rule by its id.
func ParseTrap(name string) (Mistake, error) {
	return input.OneOf(name, Traps(), prose.Say("input.mistake"))
}

// Name says in a few words what the mistake is.
func (m Mistake) Name() prose.Phrase { return mistakes.ID(m).Name() }

// Advice says what to do instead.
func (m Mistake) Advice() prose.Phrase { return mistakes.ID(m).Advice() }

// Labelled is the mistake's name and its id.
func (m Mistake) Labelled() prose.Phrase { return mistakes.ID(m).Labelled() }

// Exposes reports whether a learner with the mistake gets the question wrong.
func (q Question) Exposes(m Mistake) bool { return q.inner().Exposes(mistakes.ID(m)) }

// A Pitfall is a wrong answer and the mistake that gives it.
type Pitfall struct {
	Value   Value
	Mistake Mistake
}

// Pitfalls returns the wrong answers of the mistakes that can be simulated, the likeliest first.
func (q Question) Pitfalls() []Pitfall {
	var all []Pitfall
	for _, p := range q.inner().Pitfalls() {
		value := Value{p.Value, q.Answer.Shape, q.Answer.Letters}
		all = append(all, Pitfall{value, Mistake(p.Mistake)})
	}
	return all
}
