// Package document is the form in which notes are proofread, whatever kind of file they came in.
package document

import "strings"

// Kind is what a block holds.
type Kind int

// The kinds. A paragraph or code may hold a table that is drawn with spaces, commas, bars or LaTeX.
const (
	Paragraph Kind = iota // prose
	Code                  // a program, or what one printed
	Grid                  // a table that the file marks as one
)

// A Block is a part of a document.
type Block struct {
	Kind  Kind
	Lines []Line
}

// A Line is a line of text or, in a grid, a row of cells.
type Line struct {
	Number int      // where to find it in the file, from 1
	Text   string   // unused in a row of cells
	Cells  []string // nil in a line of text
}

// Split makes a block of text that starts on the given line. Lines end in LF, CR LF or CR.
func Split(kind Kind, text string, first int) Block {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	block := Block{Kind: kind}
	for i, line := range strings.Split(text, "\n") {
		block.Lines = append(block.Lines, Line{Number: first + i, Text: line})
	}
	return block
}
