package reader

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A ListReading is an answer of any number of numbers.
type ListReading struct {
	Values []int
	// Numbered holds what was taken for the question's number on its punctuation alone.
	Numbered []int
	// Spelled says that some were written as prefixes of the pattern.
	Spelled bool
	// Even says that all are parted in one way, so that none stands out as something else.
	Even bool
	// Base holds the number in "from 1", if that was taken for a remark on the indexes.
	Base []int
}

// List reads numbers one after another:
//
//	list = "none" | item { item } [ count ]
//	item = [ ordinal ] { word } number
//
// Where the answer measures the pattern, an item may be a prefix, with or without its length.
func List(typed string, ask Ask) (ListReading, error) {
	reading := ListReading{Values: []int{}}
	if slices.Contains([]string{"∅", "[]", "{}", "ε"}, strings.ReplaceAll(typed, " ", "")) {
		return reading, nil
	}
	a, err := parse(typed, 1, ask.Number)
	if err != nil || meansNone(a.phrase()) {
		return reading, err
	}
	if lengths := a.spelledInDigits(ask); lengths != nil {
		return ListReading{Values: lengths, Spelled: true, Even: true}, nil
	}
	if a.base.kind != end && a.startsElsewhereToo() {
		a.tokens[slices.IndexFunc(a.tokens, func(t token) bool { return t.from == a.base.from })], a.base = a.base, token{}
	}
	if err := a.checkBase(ask.Convention); err != nil && ask.About&Position != 0 {
		return reading, err
	}
	l := lister{scanner: scanner{answer: a}, ask: ask, count: -1}
	for at := 0; at < len(a.tokens) && err == nil; {
		at, err = l.item(at)
	}
	if err != nil {
		return reading, err
	}
	reading = ListReading{l.numbers, a.numbered, l.spelled != nil, l.spelled != nil || a.isEven(), nil}
	if base, err := strconv.Atoi(a.base.text); err == nil {
		reading.Base = []int{base}
	}
	if l.spelled != nil {
		isUnspelled := func(n int) bool { return !slices.Contains(l.spelled, n) }
		if at := slices.IndexFunc(l.numbers, isUnspelled); at >= 0 {
			return reading, prose.Fail("read.no-role", l.numbers[at])
		}
		reading.Values = l.spelled
	}
	switch {
	case len(reading.Values) == 0:
		return reading, prose.Fail("read.list", prose.Quote(typed))
	case l.count >= 0 && l.count != len(reading.Values):
		return reading, prose.Fail("read.no-role", l.count)
	}
	return reading, nil
}

// spelledInDigits returns the lengths of an answer's numbers, if they are prefixes of the pattern.
func (a answer) spelledInDigits(ask Ask) (lengths []int) {
	isSpelled := false
	for _, t := range a.tokens {
		switch {
		case t.is(digits) && strings.HasPrefix(ask.Pattern, t.text):
			lengths, isSpelled = append(lengths, len(t.text)), isSpelled || ask.isMeasured(t.text)
		case t.is(digits), t.role == denial:
			return nil
		}
	}
	if !isSpelled {
		return nil
	}
	return lengths
}

// startsElsewhereToo recognises "从1开始，从3开始" and "from 1, then 3", where the 1 is no base.
func (a answer) startsElsewhereToo() bool {
	for at, t := range a.tokens {
		isLed := a.at(at+1).role == baseAfter || a.at(at-1).role == baseBefore || lower(a.at(at-1)) == "then"
		if t.is(digits) && t.from > a.base.from && isLed && lower(a.at(at-1)) != "第" {
			return !slices.ContainsFunc(a.tokens[:at], func(t token) bool { return Mentions(t.text, "下标", "编号", "index", "indexes") })
		}
	}
	return false
}

// isEven reports whether the same comma, or just space, stands between every two numbers.
func (a answer) isEven() bool {
	var gaps []string
	last := -1
	for at, t := range a.tokens {
		if !t.is(digits) {
			continue
		}
		if before := a.at(at - 1); before.is(word) && before.touches(t) && !startsWith(before.text, isHan) { // p2
			return false
		}
		if last >= 0 {
			gaps = append(gaps, strings.Trim(a.text[a.tokens[last].to():t.from], " "))
		}
		last = at
	}
	gaps = slices.Compact(gaps)
	isClosed := a.at(last+1).is(end, closing, fullStop)
	return isClosed && len(gaps) == 1 && slices.Contains([]string{"", ",", "、", "→", "->"}, gaps[0])
}

type lister struct {
	scanner
	ask              Ask
	numbers, spelled []int
	// count is how many items the answer says that it has, or -1.
	count int
}

// item reads what starts at a token, and returns where that ends.
func (l *lister) item(at int) (int, error) {
	if to := l.ordinal(at); to > at {
		if m := l.found[len(l.found)-1]; !m.isLabel {
			l.numbers = append(l.numbers, m.value)
		}
		return to, nil
	}
	t, before := l.tokens[at], l.before(at)
	isSymbol := t.is(minus, plus, times, slash, relation, blank, ellipsis) || t.is(equals) && l.at(at-1).is(digits)
	switch {
	case t.is(digits):
		return l.number(at)
	case t.role == denial, t.role == fault, t.role == boundBefore, t.role == boundAfter, t.role == correction && before.kind != end:
		return 0, prose.Fail("read.hedge", l.quote(at, at+1))
	case isSymbol:
		return 0, prose.Fail("read.list", prose.Quote(l.text))
	case l.isOfThePattern(t) && !l.ask.isMeasured(t.text):
		return 0, prose.Fail("read.no-prefix", prose.Quote(t.text))
	case l.isOfThePattern(t) && !l.isSubject(at):
		l.spelled = append(l.spelled, utf8.RuneCountInString(t.text))
	}
	return at + 1, nil
}

func (l *lister) isOfThePattern(t token) bool {
	return l.ask.Measures && t.is(word) && strings.Trim(t.text, l.ask.Pattern) == ""
}

// isSubject recognises the whole pattern in "ababa 的公共前后缀" and "the borders of ababa".
func (l *lister) isSubject(at int) bool {
	isSpokenOf := l.at(at+1).is(colon) || l.at(at+1).is(word) && !l.isOfThePattern(l.at(at+1)) || lower(l.at(at-1)) == "of"
	return l.tokens[at].text == l.ask.Pattern && isSpokenOf
}

func (l *lister) number(at int) (int, error) {
	n, err := strconv.Atoi(l.tokens[at].text)
	before, after := l.before(at), l.at(at+1)
	isCount := after.role == counter && (after.about == Passes || after.about == anything) ||
		after.role == noun && after.about == Passes || before.role == total
	isOther := before.about != 0 && before.role != step && before.role != counter && before.about&(l.ask.About|CellValue) == 0 ||
		after.about&Comparisons != 0 && !isCount
	switch {
	case l.ask.Digits > 0 && len(l.tokens[at].text) >= l.ask.Digits && l.tokens.count(digits) == 1:
		for _, digit := range l.tokens[at].text {
			l.numbers = append(l.numbers, int(digit-'0'))
		}
	case err != nil || isOther || isCount && l.count >= 0:
		return 0, prose.Fail("read.no-role", l.quote(at, at+1))
	case isCount:
		l.count = n
	default:
		l.numbers = append(l.numbers, n)
	}
	return at + 1, nil
}
