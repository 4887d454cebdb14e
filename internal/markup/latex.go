package markup

import (
	"strings"

	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// LaTeX writes blocks as paragraphs. It needs no package, but one for Chinese where there is any.
func LaTeX(p *messages.Printer, blocks ...prose.Block) string {
	var paragraphs []string
	for _, block := range blocks {
		text := EscapeLaTeX(p.Text(block.Text))
		switch block.Style {
		case prose.Table, prose.Drawing:
			for _, band := range PageBands(block) {
				paragraphs = append(paragraphs, tabular(p, band, block.Style == prose.Table))
			}
		case prose.Paragraph:
			paragraphs = append(paragraphs, text+"\n")
		default:
			paragraphs = append(paragraphs, `\textbf{`+text+"}\n")
		}
	}
	return strings.Join(paragraphs, "\n")
}

func tabular(p *messages.Printer, rows []prose.Row, isRuled bool) string {
	rule, emptyCell := "", ""
	if isRuled {
		rule = ` \hline`
		emptyCell = `\hphantom{00}` // room to write in
	}
	var b strings.Builder
	b.WriteString(`\begin{tabular}{` + columnSpec(widthOf(rows), isRuled) + "}" + rule + "\n")
	for _, row := range rows {
		b.WriteString(EscapeLaTeX(p.Text(row.Label)))
		for _, cell := range row.Cells {
			b.WriteString(" & ")
			if cell.Text == "" {
				b.WriteString(emptyCell)
			} else {
				b.WriteString(EscapeLaTeX(cell.Text))
			}
		}
		b.WriteString(` \\` + rule + "\n")
	}
	b.WriteString(`\end{tabular}` + "\n")
	return b.String()
}

// columnSpec describes a column of labels, and then so many of cells.
func columnSpec(cells int, isRuled bool) string {
	switch {
	case !isRuled:
		return `l@{\quad}` + strings.Repeat(`c@{\ \,}`, cells)
	case cells > pageColumns: // they fit only with less padding
		return "|l|" + strings.Repeat(`@{\,\,}c@{\,\,}|`, cells)
	default:
		return "|l|" + strings.Repeat("c|", cells)
	}
}
