package wire

import (
	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz"
)

// Judgement is the verdict on a program.
type Judgement struct {
	quiz.Judgement
	// Failure says why the counterexample got no answer.
	Failure string `json:"failure,omitempty"`
}

// NewJudgement translates a judgement.
func NewJudgement(printer *messages.Printer, judgement quiz.Judgement) Judgement {
	translated := Judgement{Judgement: judgement}
	example := judgement.Counterexample
	if example != nil && !example.Failure.IsZero() {
		translated.Failure = printer.Text(example.Failure)
	}
	return translated
}

// Tests says where the tests for an online judge were written.
type Tests struct {
	Dir   string `json:"dir"`
	Cases int    `json:"cases"`
}
