package marking

import (
	"iter"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Many school systems export a web page under the name of a workbook.

// maxSpan is the most rows or columns that one merged cell is taken to cover.
const maxSpan = 200

// isMarkup spots HTML, XML and MIME archives, none of which is to be read as CSV.
func isMarkup(text string) bool {
	return strings.HasPrefix(strings.TrimSpace(text), "<") || isMIME(text)
}

func isMIME(text string) bool { return strings.HasPrefix(text, "MIME-Version:") }

// pageReadings returns a reading for each table of a web page.
func pageReadings(text string) []reading {
	if isMIME(text) { // whose page is encoded, and would be misread
		return nil
	}
	root, err := html.Parse(strings.NewReader(text))
	if err != nil {
		return nil
	}
	var readings []reading
	for node := range root.Descendants() {
		if node.DataAtom != atom.Table {
			continue
		}
		if records := tableRecords(node); len(records) > 0 {
			readings = append(readings, reading{records: inTurn(records)})
		}
	}
	return readings
}

func inTurn(records []record) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		for _, rec := range records {
			if !yield(rec, nil) {
				return
			}
		}
	}
}

// tableRecords leaves empty the places that a merged cell covers, as a worksheet does:
//
//	<tr><th rowspan=2>学号<th colspan=2>答案    "学号", "答案", ""
//	<tr><th>1<th>2                              "", "1", "2"
func tableRecords(table *html.Node) []record {
	var records []record
	covered := coverage{}
	for group := range table.ChildNodes() { // thead, tbody or tfoot, which the parser supplies
		for tr := range group.ChildNodes() {
			if tr.DataAtom == atom.Tr {
				records = append(records, covered.record(tr, len(records)+1))
			}
		}
	}
	return records
}

// A coverage gives, for each column, the last row that the cells so far reach down to.
type coverage map[int]int

func (covered coverage) record(tr *html.Node, row int) record {
	rec := record{row: row}
	for cell := range tr.ChildNodes() {
		if cell.DataAtom != atom.Td && cell.DataAtom != atom.Th {
			continue
		}
		first := len(rec.cells)
		for covered[first] >= row {
			first++
		}
		for i := range span(cell, "colspan") {
			covered[first+i] = row + span(cell, "rowspan") - 1
			rec.set(first+i, "")
		}
		rec.set(first, textOf(cell))
	}
	return rec
}

func span(cell *html.Node, key string) int {
	for _, attribute := range cell.Attr {
		if attribute.Key != key {
			continue
		}
		if n, err := strconv.Atoi(attribute.Val); err == nil {
			return min(max(n, 1), maxSpan)
		}
	}
	return 1
}

func textOf(cell *html.Node) string {
	var text strings.Builder
	for node := range cell.Descendants() {
		switch {
		case node.DataAtom == atom.Table: // it has a reading of its own
			return ""
		case node.Type == html.TextNode:
			text.WriteString(node.Data)
		case node.DataAtom == atom.Br, node.DataAtom == atom.P, node.DataAtom == atom.Div:
			text.WriteByte(' ')
		}
	}
	return singleSpaced(text.String())
}
