package quiz

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/document"
	"github.com/kmpquiz/kmpquiz/quiz/internal/checking"
	"github.com/kmpquiz/kmpquiz/quiz/internal/input"
	"github.com/kmpquiz/kmpquiz/quiz/internal/notes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Report is the verdict on every row of an answer or a file.
type Report struct {
	Correct   bool         `json:"correct"`
	Rows      []Verdict    `json:"rows"`
	Unchecked []Unreadable `json:"-"`
	// PassedOver lists the numbers in a file that were not taken for a table. Each one's label
	// is its cells.
	PassedOver []Unreadable `json:"-"`
}

// An Unreadable is a row of a file that was not checked.
type Unreadable struct {
	Line   int
	Label  string
	Reason prose.Phrase
}

// A Verdict judges one row. Its indexes are in the convention's base.
type Verdict struct {
	Pattern    string            `json:"pattern"`
	Convention tables.Convention `json:"convention"`
	Correct    bool              `json:"correct"`
	Given      Cells             `json:"given"`
	Expected   []int             `json:"expected"`
	Wrong      []int             `json:"wrong"`
	Mistakes   []Mistake         `json:"mistakes"` // at most three, the likeliest first
	// Possible lists the rules that only give one cell each. In Mistakes they follow the causes.
	Possible []Possibility `json:"possible,omitempty"`
	// Carried lists the wrong cells that follow rightly from an earlier wrong one.
	Carried []int `json:"carried,omitempty"`
	// RightIn lists every convention tried in which the row is right.
	RightIn []tables.Convention `json:"right_in,omitempty"`
	// Assumed says that the row was held to the likeliest of several conventions.
	Assumed    bool   `json:"assumed,omitempty"`
	Unfinished bool   `json:"unfinished,omitempty"`
	Label      string `json:"label,omitempty"`
	Line       int    `json:"line,omitempty"`

	inner checking.Verdict
}

// A Possibility is a rule that gives one wrong cell, although the rest of the row doesn't follow
// it.
type Possibility struct {
	Cell    int     `json:"cell"`
	Mistake Mistake `json:"mistake"`
}

// Check reads the rows of an answer, however they are spelled, and judges them. With no
// convention, a row is right if it is right in any. Otherwise it is held to the one that its
// label points to and that accounts for it most simply.
func Check(pattern, answer string, c tables.Convention) (Report, error) {
	return outerReport(checking.Check(pattern, answer, c))
}

// Proofread is [ProofreadDocument] for text in which tables are drawn with spaces, commas, bars,
// LaTeX or HTML.
func Proofread(text, pattern string, c tables.Convention) (Report, error) {
	if err := input.Answer(text); err != nil {
		return Report{}, err
	}
	return ProofreadDocument(notes.Plain(text), pattern, c)
}

// ProofreadDocument checks every table in a document. Rows that come with no letters of their own
// are checked against pattern, which may be empty. The report may hold no rows at all.
func ProofreadDocument(
	blocks []document.Block,
	pattern string,
	c tables.Convention,
) (Report, error) {
	return outerReport(checking.Proofread(blocks, pattern, c))
}

func outerReport(inner checking.Report, err error) (Report, error) {
	if err != nil {
		return Report{}, err
	}
	report := Report{Correct: inner.Correct(), Rows: make([]Verdict, len(inner.Rows))}
	for i, v := range inner.Rows {
		report.Rows[i] = outerVerdict(v)
	}
	for _, row := range inner.Unchecked {
		report.Unchecked = append(report.Unchecked, Unreadable(row))
	}
	report.PassedOver = slices.Grow(report.PassedOver, len(inner.PassedOver))
	for _, row := range inner.PassedOver {
		report.PassedOver = append(report.PassedOver, Unreadable(row))
	}
	return report, nil
}

func outerVerdict(v checking.Verdict) Verdict {
	named, possibilities := v.Diagnosis.NamedOrPossible()
	verdict := Verdict{
		Pattern:    string(v.Pattern),
		Convention: v.Convention,
		Correct:    v.Correct,
		Given:      v.Given,
		Expected:   v.Expected,
		Wrong:      v.Wrong(),
		Carried:    v.Carried(),
		Mistakes:   retyped[Mistake](named),
		RightIn:    v.RightIn,
		Assumed:    v.Assumed,
		Unfinished: v.Unfinished,
		Label:      v.Label,
		Line:       v.Line,
		inner:      v,
	}
	for _, p := range possibilities {
		cell := p.Cell + v.Convention.Base()
		verdict.Possible = append(verdict.Possible, Possibility{cell, Mistake(p.Rule)})
	}
	return verdict
}

// Headline gives the verdict in a line.
func (v Verdict) Headline() prose.Block { return v.inner.Headline() }

// Explain gives the verdict, the row with its wrong cells marked, and the diagnosis.
func (v Verdict) Explain() []prose.Block { return v.inner.Explain() }
