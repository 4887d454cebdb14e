package markup

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// How many cells of a grid fit across a printed page.
const (
	pageColumns    = 16 // with room to write in
	rulerColumns   = 24 // see isRuler
	drawingColumns = 26
)

// PageBands cuts a grid into rectangles that fit across a printed page, to be set one under
// another. Each has every row's label. A table of 40 cells gives bands of 16, 16 and 8.
func PageBands(block prose.Block) [][]prose.Row {
	switch {
	case block.Style == prose.Drawing:
		return bands(block.Rows, drawingColumns)
	case isRuler(block.Rows):
		return bands(block.Rows, rulerColumns)
	default:
		return bands(block.Rows, pageColumns)
	}
}

func bands(rows []prose.Row, columns int) [][]prose.Row {
	rows = rectangle(rows)
	width := widthOf(rows)
	var all [][]prose.Row
	for from := 0; from < width; from += columns {
		to := min(from+columns, width)
		band := make([]prose.Row, len(rows))
		for i, row := range rows {
			band[i] = prose.Row{Label: row.Label, Cells: row.Cells[from:to]}
		}
		all = append(all, band)
	}
	return all
}

// rectangle pads the shorter rows of a grid with empty cells. A grid of no cells has no rows.
func rectangle(rows []prose.Row) []prose.Row {
	width := widthOf(rows)
	if width == 0 {
		return nil
	}
	padded := slices.Clone(rows)
	for i, row := range rows {
		if missing := width - len(row.Cells); missing > 0 {
			padded[i].Cells = slices.Concat(row.Cells, make([]prose.Cell, missing))
		}
	}
	return padded
}

func widthOf(rows []prose.Row) int {
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// isRuler reports whether a grid can do with narrow cells, as a text under its indexes can: it
// has short labels, and nothing to be filled in.
func isRuler(rows []prose.Row) bool {
	const longestLabel = 4
	for _, row := range rows {
		isInWords := row.Label.ID != "" // and so may be long in some language
		if isInWords || len(row.Label.Text) > longestLabel {
			return false
		}
		if slices.ContainsFunc(row.Cells, needsRoom) {
			return false
		}
	}
	return true
}

func needsRoom(cell prose.Cell) bool {
	const longestNarrow = 3
	return cell.Text == "" || len(cell.Text) > longestNarrow
}

// Texts returns a row's label, and then its cells.
func Texts(p *messages.Printer, row prose.Row) []string {
	texts := make([]string, 0, 1+len(row.Cells))
	texts = append(texts, p.Text(row.Label))
	for _, cell := range row.Cells {
		texts = append(texts, cell.Text)
	}
	return texts
}

func escapedTexts(p *messages.Printer, row prose.Row, escape func(string) string) []string {
	texts := Texts(p, row)
	for i, text := range texts {
		texts[i] = escape(text)
	}
	return texts
}
