package reader

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/kmpquiz/kmpquiz/quiz/explain"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// An Ask is what the reader may know of a question.
type Ask struct {
	// Number is the question's number on its paper, or 0.
	Number     int
	Pattern    string
	Convention tables.Convention
	Key        []int
	// Shown is the row that the question gives, if any.
	Shown []int

	// About is what an answer of one number counts or points at.
	About Quantity
	// Loosely is what it may also be called, where it is the only number.
	Loosely Quantity
	// Cell is the index of the cell whose value is asked for, if that is known.
	Cell *int
	// NamesCell says that the answer is a cell, so "next[4] should be 3" means 4.
	NamesCell bool
	// Measures says that a prefix of the pattern may be written for its length.
	Measures bool
	// Digits, if set, is how many digits that run together are a list of as many numbers.
	Digits int
	// Further holds a grid's next column, which is not asked for.
	Further []int
	// None is the value that "none" stands for, if any.
	None *int
}

// A NumberReading is an answer of one number.
type NumberReading struct {
	Value int
	// Named says that the answer's own words show it to be about what is asked, and nothing else.
	Named bool
	// Label and Index are those of the cell that it is given for, as in "next[5] = 2".
	Label string
	Index *int
}

// Number reads an answer that is one number. Other numbers may stand beside it as working, if
// their words show them to be about something else: "10 comparisons in 2 passes".
func Number(typed string, ask Ask) (NumberReading, error) {
	quoted := strings.Trim(typed, " \"'“”‘’")
	for _, prefix := range []string{quoted, runTogether(quoted)} {
		if ask.isMeasured(prefix) {
			return NumberReading{Value: utf8.RuneCountInString(prefix), Named: ask.About == Length}, nil
		}
	}
	a, err := parse(typed, 1, ask.Number)
	if err != nil {
		return NumberReading{}, err
	}
	if ask.None != nil && meansNone(a.phrase()) {
		return NumberReading{Value: *ask.None}, nil
	}
	all, _, err := a.mentions(ask.About)
	if err != nil {
		return NumberReading{}, err
	}
	all = slices.Concat(a.cellsNamed(ask, len(all)), all, a.prefixes(ask, len(all)))
	if len(all) == 0 {
		return NumberReading{}, prose.Fail("read.one-number", prose.Quote(typed))
	}
	chosen, aside, err := ask.choose(all)
	switch {
	case err != nil:
		return NumberReading{}, err
	case chosen.inWords && chosen.about&ask.About == 0:
		return NumberReading{}, prose.Fail("read.one-number", prose.Quote(typed))
	}
	if err := a.checkBase(ask.Convention); err != nil && ask.About&(Position|CellValue) != 0 {
		return NumberReading{}, err
	}
	if err := a.checkCorrection(ask, chosen, aside); err != nil {
		return NumberReading{}, err
	}
	isOnlyAsked := chosen.about != 0 && chosen.about&^ask.About == 0
	reading := NumberReading{Value: chosen.value, Named: isOnlyAsked && len(aside) == 0}
	if chosen.cell.kind != end {
		reading.Label, reading.Index = chosen.cell.text, &chosen.cell.index
	}
	return reading, ask.checkAside(chosen, aside, a.numbered)
}

// isMeasured reports whether text is a prefix that stands for its length. Digits are one only if they
// can't be a length themselves.
func (ask Ask) isMeasured(text string) bool {
	n, err := strconv.Atoi(text)
	mayBeALength := err == nil && strconv.Itoa(n) == text && n <= utf8.RuneCountInString(ask.Pattern)
	return ask.Measures && text != "" && strings.HasPrefix(ask.Pattern, text) && !mayBeALength
}

// runTogether joins letters that are listed one by one.
func runTogether(text string) string {
	letters := strings.FieldsFunc(Fold(text), func(r rune) bool { return r == ' ' || r == ',' })
	if joined := strings.Join(letters, ""); utf8.RuneCountInString(joined) == len(letters) {
		return joined
	}
	return text
}

// cellsNamed makes mentions of subscripts, where the answer is a place: the 4 of "next[4]", and
// with no other number, that of "S[4]".
func (a answer) cellsNamed(ask Ask, others int) []mention {
	var found []mention
	for i, t := range a.tokens {
		isPlace := ask.NamesCell && t.role == tableName || ask.About&Position != 0 && others == 0
		if t.is(word) && t.index != noIndex && isPlace {
			said := lead{about: ask.About, isDenied: a.before(i).role == denial}
			found = append(found, mention{lead: said, value: t.index, text: prose.Quote(t.text), isOwned: true})
		}
	}
	return found
}

// prefixes makes mentions of the borders that are spelled out. The whole pattern is only what is
// spoken of, and beside a number a lone letter may be any word.
func (a answer) prefixes(ask Ask, others int) []mention {
	var found []mention
	for i, t := range a.tokens {
		length := utf8.RuneCountInString(t.text)
		isWord := length == 1 && (others > 0 || a.at(i+1).is(word) && !startsWith(a.at(i+1).text, isHan))
		if t.is(word) && ask.isMeasured(t.text) && t.text != ask.Pattern && !isWord {
			said := lead{about: ask.About, isDenied: a.before(i).role == denial}
			found = append(found, mention{lead: said, value: length, text: prose.Quote(t.text), isOwned: true})
		}
	}
	return found
}

// choose picks the mention that is the answer, and sets the others aside.
func (ask Ask) choose(all []mention) (chosen mention, aside []mention, err error) {
	var candidates []mention
	for i, m := range all {
		corrects := i > 0 && ask.corrects(all[0], all[i:])
		if ask.mayBeAnswer(m) && !corrects {
			candidates = append(candidates, m)
		} else {
			m.isOwned = m.isOwned || corrects || m.isDenied
			aside = append(aside, m)
		}
	}
	if len(candidates) == 0 {
		return ask.chooseAlone(aside)
	}
	candidates = ask.byLabel(withoutSummands(candidates))
	for _, m := range candidates[1:] {
		if m.value != candidates[0].value {
			return mention{}, nil, prose.Fail("read.two-answers", candidates[0].text, m.text)
		}
	}
	return slices.MaxFunc(candidates, func(a, b mention) int { return a.clarity() - b.clarity() }), aside, nil
}

func (m mention) clarity() int {
	switch {
	case m.inWords:
		return 0
	case m.about == 0:
		return 1
	default:
		return 2
	}
}

func (ask Ask) mayBeAnswer(m mention) bool {
	switch {
	case m.isLabel, m.isDenied, m.inStep:
		return false
	case m.cell.kind != end:
		return ask.isAbout(m.cell)
	default:
		return m.about == 0 || m.about&ask.About != 0
	}
}

// isAbout reports whether a subscripted name is that of the cell asked for. Any row may be
// called next, but only nextval is called nextval.
func (ask Ask) isAbout(cell token) bool {
	isOtherRow := HintOf(cell.text) == Nextval && ask.Convention != "" && !ask.Convention.Optimised()
	isOtherCell := ask.Cell != nil && *ask.Cell != cell.index
	isAsked := ask.About&CellValue != 0 || ask.Measures && ask.About == Length // a border is the last cell of pi
	return isAsked && !isOtherRow && !isOtherCell
}

// chooseAlone takes a lone number for the answer unless it is plainly said to be something else:
// people are loose with units.
func (ask Ask) chooseAlone(all []mention) (chosen mention, aside []mention, err error) {
	stated := slices.DeleteFunc(slices.Clone(all), func(m mention) bool { return m.isLabel })
	if len(stated) == 0 {
		stated = all
	}
	switch m := stated[0]; {
	case len(stated) > 1:
		return m, nil, prose.Fail("read.which-number", m.text, stated[1].text)
	case m.isDenied:
		return m, nil, prose.Fail("read.denied", m.text)
	case m.cell.kind != end && ask.Cell != nil:
		asked := explain.CellName(ask.Convention, *ask.Cell-ask.Convention.Base())
		return m, nil, prose.Fail("read.other-cell", m.text, asked)
	case m.cell.kind != end:
		return m, nil, prose.Fail("read.no-role", m.text)
	case !ask.mayCall(m):
		return m, nil, prose.Fail("read.not-asked", m.text)
	default:
		return m, nil, nil
	}
}

func (ask Ask) mayCall(m mention) bool {
	switch {
	case m.isOrdinal: // the match is made in "第4趟"
		return m.about == ask.About
	case m.inStep:
		return m.about&ask.About != 0 && ask.About != Comparisons
	default:
		return m.isVague || m.about&ask.Loosely != 0 && !m.isChange
	}
}

// withoutSummands keeps only the total of "6, 4, in all 10", if the rest do add up to it.
func withoutSummands(candidates []mention) []mention {
	at := slices.IndexFunc(candidates, func(m mention) bool { return m.isTotal })
	if at < 0 || len(candidates) < 3 {
		return candidates
	}
	sum := 0
	for _, m := range candidates {
		sum += m.value
	}
	if sum != 2*candidates[at].value {
		return candidates
	}
	return candidates[at : at+1]
}

// byLabel drops the working from "next[5] = 2, so nextval[5] = 1".
func (ask Ask) byLabel(candidates []mention) []mention {
	isNextval := func(m mention) bool { return HintOf(m.cell.text) == Nextval }
	if !slices.ContainsFunc(candidates, isNextval) {
		return candidates
	}
	return slices.DeleteFunc(candidates, func(m mention) bool { return m.cell.kind != end && !isNextval(m) })
}

// checkAside refuses a reading that rests on setting aside what may be the answer itself.
func (ask Ask) checkAside(chosen mention, aside []mention, numbered []int) error {
	isWrong := len(ask.Key) == 1 && chosen.value != ask.Key[0]
	if isWrong && slices.Contains(numbered, ask.Key[0]) {
		return prose.Fail("read.which-number", ask.Key, chosen.text)
	}
	for _, m := range aside {
		isKey := isWrong && m.value == ask.Key[0] && !m.isLabel && !m.isDenied
		switch {
		case m.isDenied && m.value == chosen.value:
			return prose.Fail("read.denied", m.text)
		case chosen.about == 0 && (isKey || !m.isOwned):
			return prose.Fail("read.which-number", m.text, chosen.text)
		}
	}
	return nil
}
