package quiz

import (
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/internal/marking"
	"github.com/kmpquiz/kmpquiz/quiz/internal/shapes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A Result is the mark of one answer to a question.
type Result struct {
	Correct    bool      `json:"correct"`
	Unfinished bool      `json:"unfinished,omitempty"`
	Given      Value     `json:"given"`
	Expected   Value     `json:"expected"`
	Wrong      []int     `json:"wrong,omitempty"` // the wrong cells of a row, or places of a grid
	Mistakes   []Mistake `json:"mistakes"`

	inner marking.Result
}

func outerResult(inner marking.Result) Result {
	q := inner.Question
	return Result{
		Correct:    inner.Correct,
		Unfinished: inner.Unfinished,
		Given:      valueOf(q, inner.Given),
		Expected:   valueOf(q, q.Answer),
		Wrong:      inner.Wrong,
		Mistakes:   retyped[Mistake](inner.Mistakes),
		inner:      inner,
	}
}

// Leniency says how a wrong row earns credit.
type Leniency struct {
	PerCell         bool
	Carried         bool // cells that follow rightly from an earlier wrong one count as right
	OtherConvention bool // a right row of another convention counts as right
	// BeyondConstant pays only for the right cells beyond those that the best constant row gets.
	// It overrides PerCell.
	BeyondConstant bool
}

// Mark reads an answer in any spelling, and judges it. An option may be given by its letter
// or its value. An answer that can't be read is an error, not a wrong result.
func (q Question) Mark(answer string) (Result, error) { return q.MarkAfter(answer) }

// MarkAfter is [Question.Mark] for a part of a question. What is worked rightly from the learner's
// own wrong row in an earlier part is a carried mistake.
func (q Question) MarkAfter(answer string, earlier ...Result) (Result, error) {
	var before []marking.Result
	for _, r := range earlier {
		before = append(before, r.inner)
	}
	inner, err := marking.Mark(q.inner(), answer, before)
	if err != nil {
		return Result{}, err
	}
	return outerResult(inner), nil
}

// IsBlank reports whether an answer only says that there is none, as "不会" and a dash do.
// It is for an answer that [Question.Mark] can't read, or finds unfinished.
func (q Question) IsBlank(answer string) bool { return marking.IsBlank(q.inner(), answer) }

// Recover undoes what a spreadsheet does to an answer that it takes for a number: it puts back
// the zeros dropped from the front of a row. It is not sure where the row may just be too short.
func (q Question) Recover(cell string) (answer string, sure bool) {
	if cell == "" || strings.Trim(cell, "0123456789") != "" {
		return cell, true
	}
	inner := q.inner()
	return inner.Shape().Recover(cell, inner.Ask())
}

// Credit returns the share of the points that the answer earns, from 0 to 1. A chosen
// option, a number and a pair earn all or nothing.
func (r Result) Credit(leniency Leniency) float64 {
	if r.Correct {
		return 1
	}
	return r.inner.Credit(shapes.Leniency(leniency)).Share
}

// Reckoning says how [Result.Credit] is reached. It is empty for an answer that is simply right,
// or simply wrong.
func (r Result) Reckoning(leniency Leniency) prose.Phrase {
	return r.inner.Credit(shapes.Leniency(leniency)).How
}

// Explain gives the verdict, and for a wrong answer the diagnosis and the proof.
func (r Result) Explain() []prose.Block { return r.inner.Explain() }
