package documents

import (
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/document"
)

// A builder gathers the text between the tags of HTML or Word into paragraphs, code and grids.
//
// Pages leave tags out, as in <tr><td>P<td>a<tr>. So starting a row or a cell ends the one before,
// and ending what is not open does nothing.
type builder struct {
	blocks []document.Block
	// text is that of the line or the cell being gathered.
	text strings.Builder
	// firstLine is where the text or the row began.
	firstLine int
	// cells holds the finished cells of the row.
	cells []string

	inRow, inCell, inCode bool
}

// write adds text that starts on a line of the file. What stands between cells is dropped.
func (b *builder) write(text string, line int) {
	if b.inRow && !b.inCell {
		return
	}
	if !b.inRow && b.text.Len() == 0 {
		b.firstLine = line
	}
	b.text.WriteString(text)
}

// endLine ends a line of text. Within a cell that is a space.
func (b *builder) endLine() {
	if b.inRow {
		b.write(" ", b.firstLine)
		return
	}
	text := b.text.String()
	b.text.Reset()
	if strings.TrimSpace(text) == "" {
		return
	}
	if b.inCode {
		b.blocks = append(b.blocks, document.Split(document.Code, text, b.firstLine))
		return
	}
	for _, line := range document.Split(document.Paragraph, text, b.firstLine).Lines {
		b.blocks = appendLine(b.blocks, document.Paragraph, line)
	}
}

func (b *builder) startRow(line int) {
	b.endRow()
	b.endLine()
	b.inRow = true
	b.firstLine = line
}

func (b *builder) startCell(line int) {
	if !b.inRow {
		b.startRow(line)
	}
	b.endCell()
	b.inCell = true
}

func (b *builder) endCell() {
	if !b.inCell {
		return
	}
	words := strings.Fields(b.text.String())
	b.cells = append(b.cells, strings.Join(words, " "))
	b.text.Reset()
	b.inCell = false
}

func (b *builder) endRow() {
	b.endCell()
	if len(b.cells) > 0 {
		row := document.Line{Number: b.firstLine, Cells: b.cells}
		b.blocks = appendLine(b.blocks, document.Grid, row)
	}
	b.cells = nil
	b.inRow = false
}

// endTable adds an empty paragraph, which keeps the next table's rows apart from this one's.
func (b *builder) endTable() {
	b.endRow()
	b.endLine()
	b.blocks = append(b.blocks, document.Block{Kind: document.Paragraph})
}

// appendLine adds a line to the last block if that is of its kind, and else to a new one.
func appendLine(blocks []document.Block, kind document.Kind, line document.Line) []document.Block {
	if len(blocks) == 0 || blocks[len(blocks)-1].Kind != kind {
		blocks = append(blocks, document.Block{Kind: kind})
	}
	last := &blocks[len(blocks)-1]
	last.Lines = append(last.Lines, line)
	return blocks
}
