package reader

import (
	"slices"
	"strings"
	"unicode"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// lastLetter is the last that is taken for an option's beside other words. I and J are not.
const lastLetter = 'H'

// An OptionReading is an answer that names an option by its letter.
type OptionReading struct {
	Index int
	// Value is the answer itself, if it holds a number too: that must be the option's value.
	Value string
}

// Option finds the letter in an answer such as "b", "7. 选B", "Option B" or "(B) 0 1 1 2".
// It returns nil for an answer that has none.
func Option(typed string, ask Ask) (*OptionReading, error) {
	a, err := parse(typed, 0, ask.Number)
	if err != nil {
		return nil, err
	}
	letters := a.optionLetters()
	if len(letters) == 0 {
		return nil, nil
	}
	letters, err = a.standing(letters)
	if err != nil {
		return nil, err
	}
	first := a.tokens[letters[0]]
	for _, at := range letters {
		if !strings.EqualFold(a.tokens[at].text, first.text) {
			return nil, prose.Fail("read.two-answers", first.text, a.tokens[at].text)
		}
	}
	reading := &OptionReading{Index: first.optionIndex()}
	if a.count(digits) > 0 {
		reading.Value = a.text[a.tokens[0].from:]
	}
	return reading, nil
}

func (t token) rulesOut() bool { return t.role == denial || t.role == fault || t.text == "×" }

// standing drops the letters that are ruled out. What is left must then be chosen in so many
// words, in a last clause of its own: "排除A，选B", but not "排除A、B".
func (a answer) standing(letters []int) ([]int, error) {
	if !slices.ContainsFunc(a.tokens, token.rulesOut) {
		return letters, nil
	}
	last := letters[len(letters)-1]
	from := last
	for !a.at(from-1).is(end, comma, semicolon, fullStop, newline) {
		from--
	}
	isSame := func(at int) bool { return strings.EqualFold(a.tokens[at].text, a.tokens[last].text) }
	others := letters[:len(letters)-1]
	isChosen := a.at(last-1).role == copula && len(others) > 0 && others[len(others)-1] < from
	if !isChosen || slices.ContainsFunc(a.tokens[from:], token.rulesOut) || slices.ContainsFunc(others, isSame) {
		return nil, prose.Fail("read.denied", a.tokens[letters[0]].text)
	}
	return []int{last}, nil
}

// isLetter reports whether the token is one Latin letter. A digit in a label is a word too.
func (t token) isLetter() bool {
	return t.is(word) && len(t.text) == 1 && unicode.IsLetter(rune(t.text[0]))
}

func (t token) isOptionLetter() bool {
	return t.isLetter() && unicode.ToUpper(rune(t.text[0])) <= lastLetter
}

// optionLetters returns where the letters stand that may be options.
func (a answer) optionLetters() []int {
	var letters []int
	words, numbers := a.count(word), a.count(digits)
	for i, t := range a.tokens {
		isName := a.at(i+1).is(equals) && strings.EqualFold(t.text, "f")
		isAlone := t.isLetter() && words == 1 && numbers == 0
		if isAlone || t.isOptionLetter() && !isName && !a.isArticle(i) {
			letters = append(letters, i)
		}
	}
	return letters
}

// isArticle tells "it is a total of 10" from "option a and option c".
func (a answer) isArticle(i int) bool {
	before, next := a.at(i-1), a.at(i+1)
	isNoun := next.is(word) && len(next.text) > len("and") && !startsWith(next.text, isHan)
	return a.at(i).text == "a" && before.is(word) && lower(before) != "option" && isNoun
}

// LooseOptions returns the options whose letters stand in an answer, and label no numbers.
func LooseOptions(typed string) []int {
	a, _ := tokenise(typed) // what can't be cut up is for a grammar to refuse
	var indexes []int
	for at, t := range a.tokens {
		next := at + 1
		for a.at(next).is(colon, equals, opening) {
			next++
		}
		if t.isOptionLetter() && !a.at(next).is(digits, blank) {
			indexes = append(indexes, t.optionIndex())
		}
	}
	return indexes
}

func (t token) optionIndex() int { return int(unicode.ToUpper(rune(t.text[0])) - 'A') }
