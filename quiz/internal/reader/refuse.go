package reader

import (
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// What is refused whatever the question: a hedge, and a spreadsheet's error value.

// CheckHedges refuses an answer that leaves itself open, whatever else it holds.
func CheckHedges(typed string) error {
	text := clean(typed)
	ts, _ := lex(text) // what can't be cut up is for a grammar to refuse
	return answer{text: text, tokens: ts}.checkHedges()
}

func (a answer) checkHedges() error {
	for i := range a.tokens {
		if size := a.hedgeEndingAt(i); size > 0 {
			return prose.Fail("read.hedge", a.quote(i+1-size, i+1))
		}
	}
	return nil
}

// hedgeEndingAt returns how many tokens are in the hedge that ends with token i, or 0.
func (ts tokens) hedgeEndingAt(i int) int {
	switch ts[i].role {
	case hedge:
		meansStill := ts[i].text == "还是" && ts.at(i-1).role == pointer // i 还是 5
		if !meansStill {
			return 1
		}
	case certain:
		if ts.at(i-1).role == denial { // not sure
			return 2
		}
	case numeral:
		followsNumeral := ts.at(i-1).role == numeral && ts.at(i-1).touches(ts[i])
		if followsNumeral && ts.at(i+1).role == counter { // 两三趟
			return 2
		}
	}
	return 0
}

// spreadsheetError returns what a spreadsheet has put in place of a cell's content, if anything:
// an error value, or the #### of a narrow column.
func spreadsheetError(text string) string {
	isAllHashes := strings.Trim(text, "# ") == ""
	for field := range strings.FieldsSeq(text) {
		if isErrorValue(field) || isAllHashes && len(field) > 1 {
			return field
		}
	}
	return ""
}

// isErrorValue recognises #NAME?, #DIV/0!, #N/A and Err:502, but not the guess "#12?".
func isErrorValue(field string) bool {
	name, isHashed := strings.CutPrefix(field, "#")
	if !isHashed {
		return strings.HasPrefix(field, "Err:") || strings.HasPrefix(field, "错误:5")
	}
	if len(name) <= 2 || startsWith(name, isDigit) {
		return false
	}
	endsInMark := strings.HasSuffix(name, "?") || strings.HasSuffix(name, "!")
	return endsInMark || strings.EqualFold(name, "N/A")
}
