package marking

import (
	"archive/zip"
	"bytes"
	"errors"
	"iter"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/unicode/norm"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A book is an XLSX file that is read for what was typed into it, not for what it displays.
type book struct {
	*excelize.File
	name    string
	archive *zip.Reader
}

func openWorkbook(name string, data []byte) (sheet, error) {
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzippedBytes})
	archive, notZip := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if errors.Join(err, notZip) != nil || file.SheetCount == 0 {
		return sheet{}, prose.Fail("sheet.not-xlsx", name)
	}
	b := book{file, name, archive}
	var all []reading
	for _, worksheet := range b.GetSheetList() {
		isVisible, _ := b.GetSheetVisible(worksheet) // the name is the book's own
		all = append(all, reading{worksheet: worksheet, isHidden: !isVisible, records: b.records(worksheet)})
	}
	return sheet{name, all, func() { _ = b.Close() }}, nil
}

// formatsNumbers reports whether any cell may show a number otherwise than it is stored.
func (b book) formatsNumbers() bool {
	if b.Styles == nil || b.Styles.CellXfs == nil {
		return false
	}
	for _, style := range b.Styles.CellXfs.Xf {
		if style.NumFmtID != nil && *style.NumFmtID != 0 && *style.NumFmtID != textFormat {
			return true
		}
	}
	return false
}

func (b book) records(worksheet string) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		if err := b.read(worksheet, func(rec record) bool { return yield(rec, nil) }); err != nil {
			yield(record{}, prose.Fail("sheet.not-xlsx", b.name))
		}
	}
}

func (b book) read(worksheet string, visit func(record) bool) (err error) {
	special, err := specialCells(b.archive, worksheet)
	if err != nil {
		return err
	}
	stored, err := b.Rows(worksheet)
	if err != nil {
		return err
	}
	defer func() { _ = stored.Close() }() // nothing was written
	var shown *excelize.Rows
	if b.formatsNumbers() {
		if shown, err = b.Rows(worksheet); err != nil {
			return err
		}
		defer func() { _ = shown.Close() }()
	}
	for row := 1; stored.Next(); row++ {
		rec := record{row: row}
		var displayed []string
		if rec.cells, err = stored.Columns(excelize.Options{RawCellValue: true}); err == nil && shown != nil && shown.Next() {
			displayed, err = shown.Columns()
		}
		if err != nil {
			return err
		}
		rec.settle(displayed, special[row])
		if !visit(rec) {
			return nil
		}
	}
	return stored.Error()
}

// settle turns a row's stored values into what was typed, and doubts those where that is lost.
func (r *record) settle(displayed []string, special []specialCell) {
	for column, cell := range r.cells {
		r.cells[column] = norm.NFC.String(inFull(cell))
		if column >= len(displayed) || displayed[column] == cell {
			continue
		}
		switch shown := displayed[column]; {
		case !isNumber(cell):
		case isDigits(shown) && strings.TrimLeft(shown, "0") == r.cells[column]: // formatted 00000
			r.cells[column] = shown
		case looksLikeDate(shown):
			r.cells[column] = shown
			r.doubt(column, prose.Say("review.date"))
		}
	}
	for _, c := range special {
		for len(r.cells) <= c.column {
			r.cells = append(r.cells, "")
		}
		switch {
		case c.isBoolean:
			r.cells[c.column] = strings.ToUpper(strconv.FormatBool(r.cells[c.column] == "1"))
		case isRowTakenForFormula(c.formula):
			r.cells[c.column] = c.formula
		case !c.hasValue:
			r.cells[c.column] = "=" + c.formula
			r.doubt(c.column, prose.Say("review.formula"))
		}
	}
}

func isNumber(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}

// inFull writes a stored 1.1234223456E+10 out, if the spreadsheet has all its digits. Text that
// looks like that has been rounded, and has a few digits before many zeros.
func inFull(stored string) string {
	const exactBelow = 1e15
	n, err := strconv.ParseFloat(stored, 64)
	if err != nil || !strings.ContainsAny(stored, "Ee") || n >= exactBelow || n <= -exactBelow {
		return stored
	}
	mantissa, _, _ := strings.Cut(strings.ToLower(stored), "e")
	if full := strconv.FormatFloat(n, 'f', -1, 64); len(mantissa) > len("-1.12342") || len(full) < len(mantissa) {
		return full
	}
	return stored
}

func looksLikeDate(shown string) bool {
	inner := strings.Trim(shown, "-() ")
	return strings.ContainsAny(inner, "/:%年月") || strings.Contains(inner, "-") && !isNumber(inner)
}

// isRowTakenForFormula recognises -10-1102, which a spreadsheet works out as a subtraction.
func isRowTakenForFormula(formula string) bool {
	return strings.HasPrefix(formula, "-1") && strings.Trim(formula, "-0123456789 ") == ""
}
