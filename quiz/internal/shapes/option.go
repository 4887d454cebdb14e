package shapes

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// Option is the shape of a choice among values of another shape. It is given by its letter,
// by its value, or by both.
type Option struct {
	Shape
	Values [][]int
}

// Letter returns the label of the option at an index.
func Letter(index int) string { return string(rune('A' + index)) }

// Blanks implements [Shape].
func (Option) Blanks(Ask) Blanks { return Blanks{Names: []string{""}} }

// Credit implements [Shape]. A wrong option earns nothing, however like the right one it is.
func (Option) Credit(Judgement, Ask, Leniency) Reckoning { return Reckoning{} }

// Judge implements [Shape].
func (o Option) Judge(answer string, ask Ask) (Judgement, error) {
	// A grid's rows have letters that are no options.
	if len(o.Shape.Blanks(ask).Rows) > 0 && o.Shape.Recognise(answer, ask).Strength == Certain {
		return o.judgeLettered(answer, ask)
	}
	chosen, err := reader.Option(answer, ask.Ask)
	switch {
	case err != nil:
		return Judgement{}, err
	case chosen == nil:
		return o.Shape.Judge(answer, ask)
	case chosen.Index >= len(o.Values):
		return Judgement{}, prose.Fail("read.option", prose.Quote(answer), Letter(len(o.Values)-1))
	}
	value := o.Values[chosen.Index]
	if chosen.Value != "" {
		spelled, err := o.Shape.Judge(chosen.Value, ask)
		if err != nil || !slices.Equal(spelled.Given, value) {
			return Judgement{}, differsFromOption(answer, chosen.Index)
		}
	}
	j, err := o.Shape.Judge(o.Write(value), ask)
	j.Doubt = prose.Phrase{} // a letter can't have been misread
	return j, err
}

// judgeLettered judges a value that is written with letters, and may have its option's beside it.
func (o Option) judgeLettered(answer string, ask Ask) (Judgement, error) {
	j, err := o.Shape.Judge(answer, ask)
	if err != nil {
		return j, err
	}
	for _, at := range reader.LooseOptions(answer) {
		if at >= len(o.Values) || !slices.Equal(j.Given, o.Values[at]) {
			return Judgement{}, differsFromOption(answer, at)
		}
	}
	return j, nil
}

func differsFromOption(answer string, index int) error {
	return prose.Fail("read.option-differs", prose.Quote(answer), Letter(index))
}
