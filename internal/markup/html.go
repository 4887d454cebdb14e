package markup

import (
	"fmt"
	"html"
	"strings"

	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

const htmlHead = `<!DOCTYPE html>
<html lang="%s"><head><meta charset="utf-8">` +
	`<meta name="viewport" content="width=device-width, initial-scale=1"><title>%s</title>
<style>%s</style></head><body>
`

// HTMLHead opens a self-contained page, up to the start of its body.
func HTMLHead(p *messages.Printer, title, style string) string {
	return fmt.Sprintf(htmlHead, p.Language().Tag(), html.EscapeString(title), style)
}

// HTML writes blocks on one line. Styles and marks become class names, and tables have
// rules even where no style sheet comes with them.
func HTML(p *messages.Printer, blocks ...prose.Block) string {
	plain := func(cell prose.Cell) string { return html.EscapeString(cell.Text) }
	return HTMLWith(p, plain, blocks...)
}

// HTMLWith is [HTML] with the caller's own markup for each cell.
func HTMLWith(p *messages.Printer, content func(prose.Cell) string, blocks ...prose.Block) string {
	w := htmlWriter{p: p, content: content}
	for _, block := range blocks {
		w.block(block)
	}
	return w.out.String()
}

type htmlWriter struct {
	out     strings.Builder
	p       *messages.Printer
	content func(prose.Cell) string
}

func (w *htmlWriter) add(pieces ...string) {
	for _, piece := range pieces {
		w.out.WriteString(piece)
	}
}

func (w *htmlWriter) text(phrase prose.Phrase) string { return html.EscapeString(w.p.Text(phrase)) }

func (w *htmlWriter) block(block prose.Block) {
	switch block.Style {
	case prose.Table, prose.Drawing:
		for _, band := range PageBands(block) {
			w.table(band, block.Style)
		}
	case prose.Chart:
		w.chart(block.Bars)
	case prose.Paragraph:
		w.add("<p>", w.text(block.Text), "</p>")
	default:
		w.add(`<p class="`, string(block.Style), `"><b>`, w.text(block.Text), "</b></p>")
	}
}

func (w *htmlWriter) table(rows []prose.Row, style prose.Style) {
	w.add(`<table class="`, string(style), `"`)
	if style == prose.Table {
		w.add(` border="1" cellspacing="0" cellpadding="4"`)
	}
	w.add(">")
	for _, row := range rows {
		w.add(`<tr><th scope="row">`, w.text(row.Label), "</th>")
		for _, cell := range row.Cells {
			w.cell(cell)
		}
		w.add("</tr>")
	}
	w.add("</table>")
}

func (w *htmlWriter) cell(cell prose.Cell) {
	if cell.Mark == prose.Plain {
		w.add("<td>", w.content(cell), "</td>")
	} else {
		w.add(`<td class="`, string(cell.Mark), `">`, w.content(cell), "</td>")
	}
}

func (w *htmlWriter) chart(bars []prose.Bar) {
	w.add(`<table class="chart">`)
	for _, bar := range bars {
		width := fmt.Sprintf("%.0f%%", 100*bar.Share)
		w.add(`<tr><th scope="row">`, w.text(bar.Label), "</th>")
		w.add(`<td class="track"><div style="width:`, width, `"></div></td>`)
		w.add("<td>", w.text(bar.Value), "</td></tr>")
	}
	w.add("</table>")
}
