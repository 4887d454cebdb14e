package markup

import (
	"encoding/csv"
	"strconv"
	"strings"

	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// EscapeCSV puts an apostrophe before text that a spreadsheet would run as a formula.
func EscapeCSV(text string) string {
	if isFormula(text) {
		return "'" + text
	}
	return text
}

// isFormula is true of "=A1", "-1 0 0" and "+1", but not of the number "-1".
func isFormula(text string) bool {
	const formulaStarts = "=+-@\t\r\n"
	trimmed := strings.TrimLeft(text, " ")
	if trimmed == "" || strings.IndexByte(formulaStarts, trimmed[0]) < 0 {
		return false
	}
	_, err := strconv.Atoi(text)
	isNegativeNumber := err == nil && text[0] == '-'
	return !isNegativeNumber
}

// CSV writes the grids among blocks.
func CSV(p *messages.Printer, blocks ...prose.Block) string {
	var records [][]string
	for _, block := range blocks {
		for _, row := range rectangle(block.Rows) {
			records = append(records, escapedTexts(p, row, EscapeCSV))
		}
	}
	var b strings.Builder
	_ = csv.NewWriter(&b).WriteAll(records) // a strings.Builder never fails
	return b.String()
}
