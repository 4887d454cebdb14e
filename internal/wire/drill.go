package wire

import (
	"strings"

	"github.com/kmpquiz/kmpquiz/internal/drill"
	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// An Outcome is what came of a reply in a drill. It has a verdict only if that was judged.
type Outcome struct {
	Status drill.Status `json:"status"`
	*quiz.Result
	Message string `json:"message,omitempty"`
}

// NewOutcome translates an outcome. Its message leaves the drawings out.
func NewOutcome(printer *messages.Printer, outcome drill.Outcome) Outcome {
	var lines []string
	for _, block := range outcome.Blocks {
		if block.Style != prose.Table && block.Style != prose.Drawing {
			lines = append(lines, printer.Text(block.Text))
		}
	}
	message := strings.Join(lines, "\n")
	return Outcome{Status: outcome.Status, Result: outcome.Result, Message: message}
}
