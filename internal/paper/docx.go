package paper

import (
	"encoding/xml"
	"fmt"
	"iter"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/kmpquiz/kmpquiz/internal/markup"
	"github.com/kmpquiz/kmpquiz/internal/messages"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

const (
	keepNext   = `<w:keepNext/>`
	centred    = `<w:jc w:val="center"/>`
	rulesStyle = `<w:pStyle w:val="Rules"/>`
	subheading = `<w:pStyle w:val="Heading2"/>`
	thin       = `<w:spacing w:before="0" w:after="0" w:line="60" w:lineRule="exact"/>`
	wordTab    = `<w:r><w:tab/></w:r>`
	pageNumber = `<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>`
	wordBlank  = " ________________   "

	bold       = `<w:b/>`
	underlined = `<w:u w:val="single"/>`
	fixedWidth = `<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/>`
)

type wordWriter struct {
	strings.Builder
	p *messages.Printer
}

func writeDOCX(p *messages.Printer, pages iter.Seq[page]) ([]byte, error) {
	w := &wordWriter{p: p}
	var footers []string
	for pg := range pages {
		if footers != nil {
			fmt.Fprintf(&w.Builder, `<w:p><w:pPr>`+thin+wordSection+`</w:pPr></w:p>`, len(footers))
		}
		footers = append(footers, paragraph(rulesStyle+centred, run(pg.footer[0])+pageNumber+run(pg.footer[1])))
		w.page(pg)
	}
	fmt.Fprintf(&w.Builder, wordSection, len(footers))
	return packDOCX(w.String(), footers)
}

func run(text string) string { return styledRun("", text) }

func styledRun(properties, text string) string {
	if text == "" {
		return ""
	}
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a strings.Builder never fails
	if properties != "" {
		properties = `<w:rPr>` + properties + `</w:rPr>`
	}
	return `<w:r>` + properties + `<w:t xml:space="preserve">` + b.String() + `</w:t></w:r>`
}

func paragraph(properties, runs string) string {
	return `<w:p><w:pPr>` + properties + `</w:pPr>` + runs + `</w:p>`
}

// add writes nothing where there are no runs.
func (w *wordWriter) add(properties, runs string) {
	if runs != "" {
		w.WriteString(paragraph(properties, runs))
	}
}

func (w *wordWriter) page(pg page) {
	w.add(fmt.Sprintf(`<w:pStyle w:val="Heading1"/><w:tabs><w:tab w:val="right" w:pos="%d"/></w:tabs>`, textWidth),
		run(pg.title)+wordTab+run(pg.variant))
	fields := ""
	for _, f := range pg.fields {
		if f.value == "" {
			fields += run(f.label + wordBlank)
		} else {
			fields += run(f.label+" ") + styledRun(underlined, "  "+f.value+"  ") + run("   ")
		}
	}
	w.add("", fields)
	for _, line := range pg.intro {
		w.add("", run(line))
	}
	for _, line := range pg.strip {
		w.strip(line)
	}
	w.add(subheading, run(pg.rulesHeading))
	for _, rule := range pg.rules {
		w.add(rulesStyle, run(rule))
	}
	for _, l := range pg.lists {
		t := wordTable{rows: l.rows, ruled: true, hasHeader: true, paragraphs: rulesStyle + centred}
		for _, letters := range l.widths {
			t.widths = append(t.widths, textWidth*letters/lineLetters)
		}
		w.table(t)
	}
	for _, pt := range pg.parts {
		w.part(pt)
	}
}

func (w *wordWriter) strip(line []box) {
	const label = 560
	texts := make([]string, len(line))
	for i, b := range line {
		texts[i] = b.text
	}
	w.table(wordTable{
		rows: [][]string{texts}, widths: widthsOf(line, textWidth, label), ruled: true,
		paragraphs: `<w:spacing w:before="100" w:after="100"/><w:ind w:left="40"/>`,
	})
}

func (w *wordWriter) part(pt part) {
	w.add(subheading, run(pt.section))
	fixed := func(text string) string { return styledRun(fixedWidth, text) }
	w.add(keepNext+`<w:spacing w:before="140"/>`, styledRun(bold, pt.lead+" ")+written(pt.asked, run, fixed))
	w.add(rulesStyle+keepNext, run(pt.rules))
	for _, block := range pt.blocks {
		if block.Style == prose.Paragraph {
			w.add("", run(w.p.Text(block.Text)))
		} else {
			w.add("", styledRun(bold, w.p.Text(block.Text)))
		}
		for _, band := range markup.PageBands(block) {
			t := w.grid(band, block.Style == prose.Table)
			t.leadsOn = pt.answerLine != "" || pt.choices != nil
			w.table(t)
		}
	}
	across, stops := pt.choicesPerLine(), ""
	for i := 1; i <= across; i++ {
		stops += fmt.Sprintf(`<w:tab w:val="left" w:pos="%d"/>`, i*textWidth/across)
	}
	for from := 0; from < len(pt.choices); from += across {
		var runs []string
		for _, choice := range pt.choices[from:min(from+across, len(pt.choices))] {
			runs = append(runs, run(choice))
		}
		properties := `<w:tabs>` + stops + `</w:tabs>`
		if from+across < len(pt.choices) {
			properties = keepNext + properties
		}
		w.add(properties, strings.Join(runs, wordTab))
	}
	if pt.answerLine != "" {
		w.add(`<w:jc w:val="right"/>`, run(pt.answerLine+strings.TrimRight(wordBlank, " ")))
	}
}

type wordTable struct {
	rows   [][]string
	widths []int
	// paragraphs holds the properties of every cell's paragraph.
	paragraphs                string
	ruled, hasHeader, leadsOn bool
}

func (w *wordWriter) grid(rows []prose.Row, ruled bool) wordTable {
	const perLetter, padding, drawnCell, ruledCell = 110, 140, 320, 460
	t := wordTable{widths: make([]int, len(rows[0].Cells)+1), ruled: ruled, paragraphs: keepNext + centred}
	least := drawnCell
	if ruled {
		least = min(ruledCell, textWidth/(len(t.widths)+1))
	}
	for _, row := range rows {
		texts := markup.Texts(w.p, row)
		for c, text := range texts {
			t.widths[c] = max(t.widths[c], least, perLetter*uniseg.StringWidth(text)+padding)
		}
		t.rows = append(t.rows, texts)
	}
	return t
}

func (w *wordWriter) table(t wordTable) {
	w.WriteString(`<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/>`)
	if t.ruled {
		w.WriteString(`<w:tblBorders>`)
		for _, side := range []string{"top", "left", "bottom", "right", "insideH", "insideV"} {
			w.WriteString(`<w:` + side + ` w:val="single" w:sz="4" w:space="0" w:color="000000"/>`)
		}
		w.WriteString(`</w:tblBorders>`)
	}
	w.WriteString(`<w:tblLayout w:type="fixed"/>` +
		`<w:tblCellMar><w:left w:w="40" w:type="dxa"/><w:right w:w="40" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>`)
	for _, width := range t.widths {
		fmt.Fprintf(&w.Builder, `<w:gridCol w:w="%d"/>`, width)
	}
	w.WriteString(`</w:tblGrid>`)
	for r, row := range t.rows {
		w.WriteString(`<w:tr><w:trPr><w:cantSplit/>`)
		if r == 0 && t.hasHeader {
			w.WriteString(`<w:tblHeader/>`)
		}
		w.WriteString(`</w:trPr>`)
		for c, text := range row {
			fmt.Fprintf(&w.Builder, `<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/></w:tcPr>%s</w:tc>`, t.widths[c], paragraph(t.paragraphs, run(text)))
		}
		w.WriteString(`</w:tr>`)
	}
	// Without a paragraph between them, Word runs two tables together.
	gap := thin
	if t.leadsOn {
		gap = keepNext + thin
	}
	w.WriteString(`</w:tbl>` + paragraph(gap, ""))
}
