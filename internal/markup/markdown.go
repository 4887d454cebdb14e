package markup

import (
	"strings"
	"unicode"

	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// EscapeMarkdown makes text literal on one line of Markdown.
func EscapeMarkdown(text string) string { return escape(text, markdownReplacement) }

// markdownReplacement escapes brackets only where they could make a link, so that next[j] stays
// readable in the source.
func markdownReplacement(before string, r rune) string {
	switch {
	case r == '<':
		return "&lt;"
	case unicode.IsControl(r):
		return " "
	case strings.ContainsRune("\\`*_>|#&~$", r):
		return `\` + string(r)
	case r == '[' && before == "": // as in "[name]: address"
		return `\[`
	case r == '(' && strings.HasSuffix(before, "]"): // as in "[name](address)"
		return `\(`
	default:
		return ""
	}
}

// Markdown writes blocks, with a blank line between them.
func Markdown(p *messages.Printer, blocks ...prose.Block) string {
	paragraphs := make([]string, len(blocks))
	for i, block := range blocks {
		text := EscapeMarkdown(p.Text(block.Text))
		switch block.Style {
		case prose.Table, prose.Drawing:
			paragraphs[i] = markdownTable(p, block.Rows)
		case prose.Paragraph:
			paragraphs[i] = text + "\n"
		default:
			paragraphs[i] = "**" + text + "**\n"
		}
	}
	return strings.Join(paragraphs, "\n")
}

// markdownTable makes the first row the header, as Markdown has no table without one.
func markdownTable(p *messages.Printer, rows []prose.Row) string {
	var b strings.Builder
	for i, row := range rectangle(rows) {
		cells := escapedTexts(p, row, EscapeMarkdown)
		b.WriteString("| " + strings.Join(cells, " | ") + " |\n")
		if i == 0 {
			b.WriteString("| --- |" + strings.Repeat(" :-: |", len(row.Cells)) + "\n")
		}
	}
	return b.String()
}
