package reader

import (
	"strconv"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/internal/lazy"
)

// entrySyntax matches "δ(0,a)=1", and captures its state, its letter and its next state.
//
//nolint:gochecknoglobals // never changes
var entrySyntax = lazy.Regexp(`(?:δ|[a-z]*) ?\( ?(\d{1,4}) ?, ?['"]?(.)['"]? ?\) ?= ?(\d{1,4})`)

// gridOfEntries reads "δ(0,a)=1, δ(0,b)=0, …", and leaves open the entries that are not given. It
// returns nil if the answer holds anything else, or gives one entry two values.
func gridOfEntries(typed string, letters []rune, width int) [][]int {
	text := Fold(typed)
	entries := entrySyntax().FindAllStringSubmatch(text, -1)
	if entries == nil {
		return nil
	}
	if between := entrySyntax().ReplaceAllString(text, ""); !onlySeparators(between) {
		return nil
	}
	rows := make([][]int, len(letters))
	for _, entry := range entries {
		state, _ := strconv.Atoi(entry[1]) // both are digits
		next, _ := strconv.Atoi(entry[3])
		at := letterIndex(letters, entry[2])
		if at == noLetter || state > width {
			return nil
		}
		for len(rows[at]) < max(width, state+1) {
			rows[at] = append(rows[at], Open)
		}
		if earlier := rows[at][state]; earlier != Open && earlier != next {
			return nil
		}
		rows[at][state] = next
	}
	return rows
}

func onlySeparators(text string) bool { return strings.Trim(text, " ,;.。、\r\n\t") == "" }
