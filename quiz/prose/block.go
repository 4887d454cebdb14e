package prose

import "strconv"

// A Block is a heading, a paragraph, a grid or a chart.
type Block struct {
	Style Style
	Text  Phrase
	Rows  []Row // of a Table or a Drawing
	Bars  []Bar // of a Chart
}

// A Style is the kind of a block.
type Style string

// The styles.
const (
	Heading   Style = "heading"
	Paragraph Style = "paragraph"
	Success   Style = "success" // a verdict that something is right
	Failure   Style = "failure" // a verdict that something is wrong
	Table     Style = "table"   // a grid with rules
	Drawing   Style = "drawing" // a grid without: strings aligned under one another
	Chart     Style = "chart"
)

// A Bar is one line of a chart. Its Share of the full length is from 0 to 1.
type Bar struct {
	Label, Value Phrase
	Share        float64
}

// A Row is one line of a grid. It may have fewer cells than the others.
type Row struct {
	Label Phrase
	Cells []Cell
}

// A Cell is one box of a grid. Its Mark only repeats what the text around it says.
type Cell struct {
	Text string
	Mark Mark
}

// A Mark is how a cell stands out.
type Mark string

// The marks.
const (
	Plain Mark = ""
	Good  Mark = "good"
	Bad   Mark = "bad"
	Faint Mark = "faint"
)

// Title makes a heading.
func Title(phrase Phrase) Block { return Block{Style: Heading, Text: phrase} }

// Text makes a paragraph of sentences.
func Text(sentences ...Phrase) Block {
	return Block{Style: Paragraph, Text: Sentences(sentences...)}
}

// Grid makes a ruled table.
func Grid(rows ...Row) Block { return Block{Style: Table, Rows: rows} }

// NumberRow makes a row of numbers.
func NumberRow(label Phrase, numbers []int) Row {
	cells := make([]Cell, len(numbers))
	for i, n := range numbers {
		cells[i].Text = strconv.Itoa(n)
	}
	return Row{label, cells}
}

// IndexRow makes a row that counts n cells from first.
func IndexRow(label Phrase, first, n int) Row {
	cells := make([]Cell, n)
	for i := range cells {
		cells[i] = Cell{strconv.Itoa(first + i), Faint}
	}
	return Row{label, cells}
}

// LetterRow makes a row of letters that starts after indent empty cells.
func LetterRow(label Phrase, indent int, letters []rune, mark Mark) Row {
	cells := make([]Cell, indent+len(letters))
	for i, letter := range letters {
		cells[indent+i] = Cell{Letter(letter), mark}
	}
	return Row{label, cells}
}

// Around cuts a wide grid down to the columns near those given, with "..." for the rest.
// A grid of classroom size comes back whole.
func (b Block) Around(columns ...int) Block {
	const widest, margin = 64, 4
	width := 0
	for _, row := range b.Rows {
		width = max(width, len(row.Cells))
	}
	if width <= widest {
		return b
	}
	kept := make([]bool, width)
	for _, column := range columns {
		for i := max(0, column-margin); i <= min(width-1, column+margin); i++ {
			kept[i] = true
		}
	}
	rows := make([]Row, len(b.Rows))
	for i, row := range b.Rows {
		rows[i] = row.abridged(kept)
	}
	return Block{Style: b.Style, Rows: rows}
}

// abridged leaves one cell for each run of columns that are not kept. That is "...", or stays
// empty where the row is only indented.
func (r Row) abridged(kept []bool) Row {
	var cells []Cell
	for i, cell := range r.Cells {
		startsGap := !kept[i] && (i == 0 || kept[i-1])
		if startsGap && cell.Text != "" {
			cell = Cell{"...", Faint}
		}
		if kept[i] || startsGap {
			cells = append(cells, cell)
		}
	}
	return Row{r.Label, cells}
}
