package documents

import (
	"regexp"
	"strings"
	"sync"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extensionast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"golang.org/x/net/html"

	"github.com/kmpquiz/kmpquiz/quiz/document"
)

//nolint:gochecknoglobals // never changes
var (
	// A blog's settings at the top of a file: YAML between --- lines, or TOML between +++ lines.
	frontMatter = compiledOnUse(`^(?s:---\n[\w-]+:.*?\n---|\+\+\+\n.*?\n\+\+\+)\n`)
	// The "2. " or "2) " that stands before the text of an item.
	listNumber = compiledOnUse(`\d+[.)] +$`)
	// <tr>, <td> or <th>
	tableTag = compiledOnUse(`(?i)<t[rdh][ >]`)
)

// compiledOnUse spares the commands that never need an expression from compiling it at start-up.
func compiledOnUse(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// lineBreak stands for <br>, which starts a line of the text and none of the file.
const lineBreak = "\v"

// A markdownReader gathers the blocks of a parsed file.
type markdownReader struct {
	source []byte
	starts lineStarts
	blocks []document.Block
}

func parseMarkdown(content string) []document.Block {
	content = withoutFrontMatter(content)
	if isCostlyMarkdown(content) {
		return parsePlain(content)
	}
	r := markdownReader{source: []byte(content), starts: newLineStarts(content)}
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough))
	r.readBlocks(markdown.Parser().Parse(text.NewReader(r.source)))
	return r.blocks
}

// withoutFrontMatter leaves empty lines in its place, so that the others keep their numbers.
func withoutFrontMatter(content string) string {
	matter := frontMatter().FindString(content)
	return lineEndsOf(matter) + content[len(matter):]
}

func lineEndsOf(text string) string { return strings.Repeat("\n", strings.Count(text, "\n")) }

func (r *markdownReader) readBlocks(parent ast.Node) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *extensionast.Table:
			r.readTable(node)
		case *ast.FencedCodeBlock, *ast.CodeBlock:
			r.add(document.Split(document.Code, r.raw(node), r.firstLine(node)))
		case *ast.HTMLBlock:
			r.readHTML(node)
		case *ast.Paragraph, *ast.TextBlock, *ast.Heading:
			r.readParagraph(node)
		default:
			r.readBlocks(node)
		}
	}
}

func (r *markdownReader) add(blocks ...document.Block) { r.blocks = append(r.blocks, blocks...) }

// raw returns the lines of a block with their markup.
func (r *markdownReader) raw(node ast.Node) string { return string(node.Lines().Value(r.source)) }

func (r *markdownReader) firstLine(node ast.Node) int {
	if node.Lines().Len() == 0 {
		return 1
	}
	return r.starts.lineOf(node.Lines().At(0).Start)
}

func (r *markdownReader) readTable(table *extensionast.Table) {
	grid := document.Block{Kind: document.Grid}
	for row := table.FirstChild(); row != nil; row = row.NextSibling() {
		line := document.Line{Number: 1, Cells: []string{}}
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			// A row has no line of its own, and nor has a cell that pads it.
			line.Number = max(line.Number, r.firstLine(cell))
			line.Cells = append(line.Cells, strings.ReplaceAll(r.shownText(cell), lineBreak, " "))
		}
		grid.Lines = append(grid.Lines, line)
	}
	r.add(grid)
}

func (r *markdownReader) readHTML(node *ast.HTMLBlock) {
	raw := r.raw(node)
	if node.HasClosure() {
		raw += string(node.ClosureLine.Value(r.source))
	}
	r.add(parseHTMLFrom(raw, r.firstLine(node))...)
}

func (r *markdownReader) readParagraph(node ast.Node) {
	if node.Lines().Len() == 0 {
		return
	}
	raw, firstLine := r.raw(node), r.firstLine(node)
	switch {
	case tableTag().MatchString(raw): // a table in HTML that starts within a line of text
		r.add(parseHTMLFrom(raw, firstLine)...)
	case strings.Contains(raw, `\begin{`): // mathematics, where no mark is Markdown's
		r.add(document.Split(document.Paragraph, raw, firstLine))
	default:
		r.add(paragraph(r.itemNumber(node)+r.shownText(node), firstLine))
	}
}

// itemNumber returns the number that the parser took off an item of a list, if it took one. That
// is what ties the answer "1. 0 1 1 2" to the question "1. abab".
func (r *markdownReader) itemNumber(node ast.Node) string {
	lineStart := r.starts[r.firstLine(node)-1]
	textStart := node.Lines().At(0).Start
	return string(listNumber().Find(r.source[lineStart:textStart]))
}

// paragraph splits a text at the file's line ends and at each [lineBreak].
func paragraph(text string, firstLine int) document.Block {
	block := document.Block{Kind: document.Paragraph}
	for _, line := range document.Split(document.Paragraph, text, firstLine).Lines {
		for part := range strings.SplitSeq(line.Text, lineBreak) {
			block.Lines = append(block.Lines, document.Line{Number: line.Number, Text: part})
		}
	}
	return block
}

// shownText returns the text of a paragraph or a cell without its markup, but for the quotes
// around code. It keeps the file's line ends.
func (r *markdownReader) shownText(node ast.Node) string {
	var shown strings.Builder
	r.writeInline(&shown, node)
	return shown.String()
}

func (r *markdownReader) writeInline(shown *strings.Builder, parent ast.Node) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Text:
			shown.WriteString(unescaped(string(node.Value(r.source))))
			if node.SoftLineBreak() || node.HardLineBreak() {
				shown.WriteByte('\n')
			}
		case *ast.CodeSpan:
			shown.WriteByte('`')
			r.writeInline(shown, node)
			shown.WriteByte('`')
		case *ast.RawHTML:
			tag := string(node.Segments.Value(r.source))
			if strings.HasPrefix(strings.ToLower(tag), "<br") {
				shown.WriteString(lineBreak)
			}
			shown.WriteString(lineEndsOf(tag))
		case *ast.Image, *extensionast.Strikethrough:
			// A picture's description is not shown, and what is struck out is not claimed.
		default:
			r.writeInline(shown, node)
		}
	}
}

// unescaped undoes entities, and the backslashes that editors put into a row: \[\-1, 0\]. Other
// backslashes stay, as they may be LaTeX.
func unescaped(text string) string {
	text = html.UnescapeString(text)
	return strings.NewReplacer(`\[`, "[", `\]`, "]", `\-`, "-", `\*`, "*").Replace(text)
}
