package wire

import (
	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A Block is a translated [prose.Block]: a text, a grid of rows, or a chart of bars.
type Block struct {
	Style prose.Style `json:"style"`
	Text  string      `json:"text,omitempty"`
	Rows  []Row       `json:"rows,omitempty"`
	Bars  []Bar       `json:"bars,omitempty"`
}

// A Bar is a translated line of a chart.
type Bar struct {
	Label string `json:"label"`
	Value string `json:"value"`
	// Share is the bar's length, from 0 to 1.
	Share float64 `json:"share"`
}

// A Row is a translated row of a grid.
type Row struct {
	Label string `json:"label"`
	Cells []Cell `json:"cells"`
}

// A Cell is a cell of a grid.
type Cell struct {
	Text string     `json:"text"`
	Mark prose.Mark `json:"mark,omitempty"`
}

// NewBlocks translates blocks.
func NewBlocks(printer *messages.Printer, blocks ...prose.Block) []Block {
	translated := make([]Block, len(blocks))
	for i, block := range blocks {
		translated[i] = newBlock(printer, block)
	}
	return translated
}

func newBlock(printer *messages.Printer, block prose.Block) Block {
	translated := Block{Style: block.Style, Text: printer.Text(block.Text)}
	for _, bar := range block.Bars {
		label, value := printer.Text(bar.Label), printer.Text(bar.Value)
		translated.Bars = append(translated.Bars, Bar{Label: label, Value: value, Share: bar.Share})
	}
	for _, row := range block.Rows {
		translated.Rows = append(translated.Rows, newRow(printer, row))
	}
	return translated
}

func newRow(printer *messages.Printer, row prose.Row) Row {
	cells := make([]Cell, len(row.Cells))
	for i, cell := range row.Cells {
		cells[i] = Cell(cell)
	}
	return Row{Label: printer.Text(row.Label), Cells: cells}
}
