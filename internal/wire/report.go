package wire

import (
	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// Report is a check's verdicts, and the rows that got none.
type Report struct {
	quiz.Report
	Unchecked  []Unchecked `json:"unchecked,omitempty"`
	PassedOver []Unchecked `json:"passed_over,omitempty"`
}

// Unchecked is a row that was not checked, and why.
type Unchecked struct {
	Line   int    `json:"line"`
	Label  string `json:"label"`
	Reason string `json:"reason"`
}

// NewReport translates a report.
func NewReport(printer *messages.Printer, report quiz.Report) Report {
	return Report{
		Report:     report,
		Unchecked:  newUnchecked(printer, report.Unchecked),
		PassedOver: newUnchecked(printer, report.PassedOver),
	}
}

func newUnchecked(printer *messages.Printer, rows []quiz.Unreadable) []Unchecked {
	var translated []Unchecked
	for _, row := range rows {
		translated = append(translated, Unchecked{row.Line, row.Label, printer.Text(row.Reason)})
	}
	return translated
}

// Reports is the verdicts on several files.
type Reports struct {
	Correct bool         `json:"correct"`
	Files   []FileReport `json:"files"`
}

// FileReport is the verdicts on one of them, or why it could not be read.
type FileReport struct {
	File string `json:"file"`
	Report
	Error string `json:"error,omitempty"`
}

// NewReports returns the verdicts on no file.
func NewReports() *Reports { return &Reports{Files: []FileReport{}} }

// Add takes in a file's report, or the error that it gave. A file with no rows is not correct.
// The verdict on all the files is left to the caller.
func (r *Reports) Add(printer *messages.Printer, path string, report quiz.Report, err error) {
	if len(report.Rows) == 0 {
		report.Correct = false
		report.Rows = []quiz.Verdict{} // [] in JSON, and not null
	}
	file := FileReport{File: path, Report: NewReport(printer, report)}
	if err != nil {
		file.Error = printer.Text(prose.Reason(err))
	}
	r.Files = append(r.Files, file)
}
