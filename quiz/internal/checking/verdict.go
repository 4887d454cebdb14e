package checking

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Verdict judges one row.
type Verdict struct {
	Pattern    []rune
	Convention tables.Convention
	Given      []int
	Expected   []int
	Correct    bool
	Unfinished bool
	Diagnosis  mistakes.Diagnosis
	// RightIn lists every convention tried in which the row is right.
	RightIn []tables.Convention
	// Assumed says that the row was held to the likeliest of several conventions.
	Assumed bool
	Label   string
	Line    int

	// placeholder says that the row began with an unused slot 0, which was dropped.
	placeholder bool
}

func judgeRow(p []rune, c tables.Convention, reading reader.Reading, source *Verdict) Verdict {
	attempt := mistakes.Attempt{Pattern: p, Convention: c, Given: reading.Cells}
	if source != nil {
		attempt.Source, attempt.SourceConvention = source.Given, source.Convention
	}
	d := mistakes.Diagnose(attempt)
	right := c.TableWithEnd(p)
	if hasEndCell := d.Alignment.Added == 0 && len(reading.Cells) > len(p); !hasEndCell {
		right = right[:len(p)]
	}
	unfinished := slices.Contains(reading.Cells, reader.Open)
	return Verdict{
		Pattern:     p,
		Convention:  c,
		Given:       reading.Cells,
		Expected:    right,
		Correct:     len(d.Wrong) == 0 && !unfinished,
		Unfinished:  unfinished,
		Diagnosis:   d,
		placeholder: reading.Placeholder,
	}
}

// IsWhole reports whether every cell is filled in, and no more.
func (v Verdict) IsWhole() bool { return len(v.Given) == len(v.Expected) && !v.Unfinished }

// Wrong returns the wrong cells, in the convention's base.
func (v Verdict) Wrong() []int { return inBase(v.Diagnosis.Wrong, v.Convention) }

// Carried returns the wrong cells that follow rightly from an earlier wrong one.
func (v Verdict) Carried() []int { return inBase(v.Diagnosis.Carried, v.Convention) }

func inBase(cells []int, c tables.Convention) []int {
	indexes := make([]int, len(cells))
	for i, j := range cells {
		indexes[i] = j + c.Base()
	}
	return indexes
}
