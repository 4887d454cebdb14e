package shapes

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// Grid is the shape of a table with a row for each letter. Its value is one row after another.
type Grid struct {
	whole
	Letters []rune
}

// ID implements [Shape].
func (Grid) ID() ID { return "grid" }

func (g Grid) rows(value []int) [][]int {
	if len(g.Letters) == 0 || len(value) == 0 || len(value)%len(g.Letters) != 0 {
		return nil
	}
	return slices.Collect(slices.Chunk(value, len(value)/len(g.Letters)))
}

// Write implements [Shape].
func (g Grid) Write(value []int) string {
	var lines []string
	for at, row := range g.rows(value) {
		lines = append(lines, string(g.Letters[at])+": "+Row{}.Write(row))
	}
	if lines == nil {
		return Row{}.Write(value)
	}
	return strings.Join(lines, "; ")
}

// JSON implements [Shape].
func (g Grid) JSON(value []int) ([]byte, error) {
	byLetter := map[string]json.RawMessage{}
	for at, row := range g.rows(value) {
		byLetter[string(g.Letters[at])], _ = Row{}.JSON(row) // which never fails
	}
	return json.Marshal(byLetter)
}

// Blanks implements [Shape].
func (g Grid) Blanks(ask Ask) Blanks {
	blanks := Blanks{Cells: len(ask.Key)}
	for _, letter := range g.Letters {
		blanks.Rows = append(blanks.Rows, prose.Letter(letter))
	}
	return blanks
}

// Recognise implements [Shape].
func (g Grid) Recognise(answer string, ask Ask) Recognition {
	if len(g.Letters) == 0 {
		return Recognition{}
	}
	reading, err := reader.Grid(answer, g.Letters, len([]rune(ask.Pattern)), ask.Ask)
	if err != nil || !reading.Labelled {
		return Recognition{}
	}
	return Recognition{Strength: Certain}
}

// Judge implements [Shape].
func (g Grid) Judge(answer string, ask Ask) (Judgement, error) {
	width := len(ask.Key) / len(g.Letters)
	reading, err := reader.Grid(answer, g.Letters, width, ask.Ask)
	if err != nil {
		return Judgement{}, err
	}
	var j Judgement
	for at, typed := range reading.Rows {
		row, err := g.fitted(at, typed, ask)
		if err != nil {
			return Judgement{}, err
		}
		j.Given = append(j.Given, row...)
	}
	j.Correct = slices.Equal(j.Given, ask.Key)
	j.Unfinished = slices.Contains(j.Given, reader.Open)
	for at, cell := range j.Given {
		if cell != ask.Key[at] && cell != reader.Open {
			j.Wrong = append(j.Wrong, at)
		}
	}
	return j, nil
}

// fitted returns what was typed for the letter at an index, at the width that is asked for. A last
// column that was not asked for does no harm if it is right.
func (g Grid) fitted(at int, row []int, ask Ask) ([]int, error) {
	letter, width := g.Letters[at], len(ask.Key)/len(g.Letters)
	hasEndColumn := len(row) == width+1 && at < len(ask.Further)
	switch {
	case row == nil && !strings.ContainsRune(ask.Pattern, letter):
		return make([]int, width), nil // all zeros, which books leave out
	case row == nil:
		return slices.Repeat([]int{reader.Open}, width), nil
	case hasEndColumn && row[width] == ask.Further[at]:
		return row[:width], nil
	case hasEndColumn:
		right := ask.Further[at]
		return nil, prose.Fail("read.grid-end", prose.Letter(letter), width, right, row[width])
	case len(row) != width:
		return nil, prose.Fail("read.grid-row", prose.Letter(letter), len(row), width)
	default:
		return row, nil
	}
}

// Credit implements [Shape]. Anyone can count up along the pattern, and fill the rest of each row
// with one number.
func (g Grid) Credit(j Judgement, ask Ask, leniency Leniency) Reckoning {
	t := tally{earned: mistakes.AgreeingCells(j.Given, ask.Key), places: len(ask.Key)}
	for _, row := range g.rows(ask.Key) {
		var mismatches []int
		for state, next := range row {
			if next != state+1 {
				mismatches = append(mismatches, next)
			}
		}
		t.guessed += len(row) - len(mismatches) + mistakes.Commonest(mismatches)
	}
	return t.credit(leniency)
}
