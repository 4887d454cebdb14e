package documents

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"

	"github.com/kmpquiz/kmpquiz/quiz/document"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// parseWord reads a .docx, which is a zip archive with its text in one XML file.
func parseWord(path string, data []byte) ([]document.Block, error) {
	broken := prose.Fail("proofread.broken", path, "Word")
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, broken
	}
	body, err := archive.Open("word/document.xml")
	if err != nil {
		return nil, broken
	}
	defer func() { _ = body.Close() }()
	// A small archive may unpack to any size.
	r := wordReader{decoder: xml.NewDecoder(io.LimitReader(body, largestWithPictures))}
	if err := r.readAll(); err != nil {
		return nil, broken
	}
	return r.blocks, nil
}

// A wordReader gathers the text of Word's XML. There a paragraph is <p><r><t>text</t></r></p>, and
// a table is <tbl><tr><tc>, with paragraphs in each cell.
type wordReader struct {
	builder
	decoder *xml.Decoder
	// line counts the paragraphs and the rows of tables, as a .docx has no lines.
	line   int
	inText bool
}

func (r *wordReader) readAll() error {
	for {
		token, err := r.decoder.Token()
		if errors.Is(err, io.EOF) {
			r.endTable()
			return nil
		}
		if err != nil {
			return err
		}
		if err := r.read(token); err != nil {
			return err
		}
	}
}

func (r *wordReader) read(token xml.Token) error {
	switch token := token.(type) {
	case xml.StartElement:
		return r.open(token.Name.Local)
	case xml.CharData:
		if r.inText {
			r.write(string(token), r.line)
		}
	case xml.EndElement:
		r.close(token.Name.Local)
	}
	return nil
}

func (r *wordReader) open(element string) error {
	switch element {
	case "del", "moveFrom", "Fallback", "pPr":
		// Deleted and moved text, a text box's second copy, and a paragraph's tab stops.
		return r.decoder.Skip()
	case "p":
		if !r.inRow {
			r.endLine()
			r.line++
		}
	case "tr":
		r.line++
		r.startRow(r.line)
	case "tc":
		r.startCell(r.line)
	case "t":
		r.inText = true
	case "tab":
		r.write(" ", r.line)
	case "noBreakHyphen":
		r.write("-", r.line)
	case "br", "cr":
		r.endLine()
	}
	return nil
}

func (r *wordReader) close(element string) {
	r.inText = false
	switch element {
	case "p":
		r.endLine()
	case "tr":
		r.endRow()
	case "tbl":
		r.endTable()
	}
}
