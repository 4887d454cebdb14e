package shapes

import (
	"encoding/json"
	"slices"
	"strings"
	"unicode"

	"github.com/kmpquiz/kmpquiz/quiz/internal/reader"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// Worded is the shape of a choice among options that are words. Its value is the option's place.
type Worded struct {
	whole
	Options []prose.Phrase
}

// ID implements [Shape].
func (Worded) ID() ID { return "option" }

// Write implements [Shape].
func (Worded) Write(value []int) string {
	if len(value) != 1 {
		return Row{}.Write(value)
	}
	return Letter(value[0])
}

// JSON implements [Shape].
func (w Worded) JSON(value []int) ([]byte, error) { return json.Marshal(w.Write(value)) }

// Blanks implements [Shape].
func (Worded) Blanks(Ask) Blanks { return Blanks{Names: []string{""}} }

// Recognise implements [Shape].
func (Worded) Recognise(string, Ask) Recognition { return Recognition{} }

// Judge implements [Shape]. An option is given by its letter, by its very words, or by both.
func (w Worded) Judge(answer string, ask Ask) (Judgement, error) {
	chosen, isQuoted := w.quoted(answer)
	if !isQuoted {
		reading, err := reader.Option(answer, ask.Ask)
		if err != nil {
			return Judgement{}, err
		}
		if reading == nil || reading.Value != "" || reading.Index >= len(w.Options) {
			last := Letter(len(w.Options) - 1)
			return Judgement{}, prose.Fail("read.option", prose.Quote(answer), last)
		}
		chosen = reading.Index
	}
	given := []int{chosen}
	return Judgement{Given: given, Correct: slices.Equal(given, ask.Key)}, nil
}

// quoted finds the option whose words the answer is, in either language.
func (w Worded) quoted(answer string) (index int, found bool) {
	answer = bare(answer)
	// An option that is itself a letter can't be given by its words.
	if len(answer) == 1 && unicode.IsLetter(rune(answer[0])) {
		return 0, false
	}
	for at, option := range slices.Backward(w.Options) {
		for _, words := range []string{option.Text, option.Chinese} {
			for _, lead := range []string{"", Letter(at) + ".", Letter(at)} {
				if words != "" && bare(lead+words) == answer {
					return at, true
				}
			}
		}
	}
	return 0, false
}

// bare drops letter case, spaces and full stops.
func bare(text string) string {
	unspaced := strings.Join(strings.Fields(reader.Fold(text)), "")
	return strings.Trim(strings.ToLower(unspaced), ".。")
}
