package reader

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A mention is a number in a sentence, with what the words around it say of it. In
// "第2趟比较 4 次" the 2 is a label, and the 4 is about comparisons within one step.
type mention struct {
	lead
	value int
	text  string
	// isLabel says that it only numbers something: the 2 of "pass 2".
	isLabel bool
	// isOwned says that a name before it, or a bracket around it, keeps it apart from the answer.
	isOwned bool
	inWords bool // English ones
	// isVague says that only a word of many uses, such as 次, says what it is about.
	isVague   bool
	isOrdinal bool
	// isChange says that it is how far something moves, and not where to.
	isChange bool
}

// A lead is what has been said since the last number.
type lead struct {
	// names are the words that may stand for i or j, and shared says that all have one value.
	names  []token
	shared bool

	// The rest lasts to the end of a clause.
	about   Quantity
	cell    token // the subscripted name, if any
	inStep  bool
	isTotal bool

	isDenied     bool
	isCorrection bool
}

// A scanner finds the mentions in an answer.
type scanner struct {
	answer
	// bounded holds the quantities for which "at most" is no hedge.
	bounded Quantity
	lead    lead
	found   []mention
}

// mentions returns the answer's numbers, and the names that follow the last.
func (a answer) mentions(bounded Quantity) (found []mention, trailing []token, err error) {
	const mostTokens = 400
	if len(a.tokens) > mostTokens {
		return nil, nil, prose.Fail("read.too-wordy", prose.Quote(a.text))
	}
	s := scanner{answer: a, bounded: bounded}
	for at := 0; at < len(a.tokens) && err == nil; {
		at, err = s.step(at)
	}
	return s.found, s.lead.names, err
}

// step reads what starts at a token, and returns where that ends.
func (s *scanner) step(at int) (int, error) {
	if to := s.ordinal(at); to > at {
		return to, nil
	}
	if terms := s.chain(at); len(terms) > 1 && slices.ContainsFunc(terms, term.isNumber) {
		return terms[len(terms)-1].to, s.equation(terms)
	}
	if number, ok := s.number(at); ok {
		return number.to, s.take(number, number.from, number.to)
	}
	if working, ok := s.operand(at); ok && s.restates(working) {
		return working.to, nil
	}
	switch t := s.tokens[at]; {
	case t.is(digits): // too large
		return 0, prose.Fail("read.no-role", s.quote(at, at+1))
	case t.is(minus) && s.at(at+1).is(digits), t.is(plus, times) && s.besideDigits(at):
		return 0, prose.Fail("read.unfinished-sum", prose.Quote(s.text))
	case t.is(word):
		s.note(t)
	case t.is(arrow):
		s.lead.isCorrection = true
	case t.is(comma, semicolon, fullStop, newline):
		s.lead = lead{names: s.lead.names}
	}
	return at + 1, nil
}

// restates recognises the sum in "10 (6+4)".
func (s *scanner) restates(t term) bool {
	last := len(s.found) - 1
	return !t.symbolic && !t.simple && last >= 0 && s.found[last].value == t.value
}

func (s *scanner) besideDigits(at int) bool { return s.at(at-1).is(digits) || s.at(at+1).is(digits) }

// ordinal reads "第2趟", "pass 2" and "2nd pass", which are labels, and "第4个" and "4th", which
// are places. It returns at itself if none starts there.
func (s *scanner) ordinal(at int) int {
	var digitsAt, to int
	var unit token
	switch first := s.at(at); {
	case first.role == ordinal:
		digitsAt, unit, to = at+1, s.at(at+2), at+2
	case first.role == step && s.at(at+1).is(digits):
		digitsAt, unit, to = at+1, first, at+2
	case first.is(digits) && s.at(at+1).role == ordinalSuffix:
		digitsAt, unit, to = at, s.at(at+2), at+2
	default:
		return at
	}
	value, ok := s.valueAt(digitsAt)
	if !ok {
		return at
	}
	if unit == s.at(to) && (unit.about != 0 && unit.role != pointer || unit.role == question) {
		to++
	}
	m := mention{lead: s.lead, value: value, text: s.quote(at, to), isOwned: true, isOrdinal: true}
	m.isDenied, m.cell = s.before(at).role == denial, token{}
	m.isLabel = unit.role == question || unit.role == step || unit.about != 0 && unit.about&Position == 0
	switch {
	case s.isRelative(at, to):
		m.about, m.isLabel = unasked, true
	case m.isLabel:
		m.about, s.lead.inStep = unit.about, unit.about == Passes || unit.role == step
	default:
		m.about, s.lead = Position|PatternIndex, lead{}
	}
	s.found = append(s.found, m)
	return to
}

// isRelative recognises the places in "倒数第2个" and "第4个字符之后".
func (s *scanner) isRelative(from, to int) bool {
	if s.at(to).about&Position != 0 {
		to++
	}
	isPlace := s.at(to-1).about&Position != 0
	return s.at(from-1).text == "倒数" || isPlace && s.at(to).role == relative
}

// note remembers what a word says of the next number.
func (s *scanner) note(t token) {
	l := &s.lead
	switch t.role {
	case pointer, stringName:
		l.names = append(l.names, t)
	case total:
		l.isTotal, l.inStep = true, false
	case both:
		l.shared = true
	case correction:
		l.isCorrection = true
	}
	switch {
	case t.index != noIndex && t.role == tableName:
		l.about, l.cell = CellValue, t
	case t.role == noun, t.role == pointer, t.role == tableName, t.role == step && t.about != 0:
		l.about, l.cell = narrowed(l.about, t.about), token{}
	}
}

// equation reads a chain such as "j = next[5] = 1 + 1 = 2", in which every sum must come to the
// one number.
func (s *scanner) equation(terms []term) error {
	from, to := terms[0].from, terms[len(terms)-1].to
	result := terms[slices.IndexFunc(terms, term.isNumber)]
	var subject token
	names := 0
	for _, t := range terms {
		switch name := s.at(t.from); {
		case !t.symbolic && t.value != result.value && t.simple:
			return prose.Fail("read.two-answers", s.quote(result.from, result.to), s.quote(t.from, t.to))
		case !t.symbolic && t.value != result.value:
			return prose.Fail("read.wrong-sum", s.quote(from, to))
		case t.symbolic && t.simple:
			s.note(name)
			if name.role == pointer {
				names++
			}
			if subject.kind == end && name.role == tableName {
				subject = name
			}
		}
	}
	// In "nextval[5] = nextval[2] = 1" the first cell is the one that is spoken of.
	if subject.kind != end {
		s.note(subject)
	}
	s.lead.shared = s.lead.shared || names > 1
	return s.take(result, from, to)
}

// take records a number, which with its working fills tokens[from:to].
func (s *scanner) take(number term, from, to int) error {
	if bound := s.bound(from, to); bound != "" {
		return prose.Fail("read.hedge", bound)
	}
	// "9-10" is no 9 and -10, and "答案-10" has a dash. Only -1 is ever a value.
	joinsLast := s.at(number.from - 1).touches(s.at(number.from))
	if number.value < 0 && joinsLast && (s.at(number.from-1).is(digits) || s.at(number.from-1).is(word) && number.value != -1) {
		return prose.Fail("read.unfinished-sum", prose.Quote(s.text))
	}
	m := mention{lead: s.lead, value: number.value, text: s.quote(from, to)}
	m.isVague = m.about&^CellValue == 0 && bits.OnesCount(uint(number.unit)) != 1
	if m.isChange = s.at(from-1).role == change; m.isChange {
		if s.at(from - 2).is(digits) { // 10减1
			return prose.Fail("read.unfinished-sum", prose.Quote(s.text))
		}
		m.about, m.isVague = Distance, false
	}
	m.isChange = m.isChange || number.unit&Distance != 0 && s.before(from).role == change
	m.isOwned = m.about != 0 || m.inStep || s.at(number.digitsAt-1).is(opening)
	m.isDenied, m.inWords = s.before(from).role == denial, s.at(number.digitsAt).role == numberWord
	if m.about&number.unit != 0 {
		m.about &= number.unit
	} else {
		m.about |= number.unit
	}
	if m.cell.kind != end {
		m.text = prose.Quote(s.text[min(m.cell.from, s.tokens[from].from):s.tokens[to-1].to()])
	}
	s.found, s.lead = append(s.found, m), lead{}
	return nil
}

// bound returns what makes tokens[from:to] inexact, as in "about 10" and "10 左右", if anything.
func (s *scanner) bound(from, to int) string {
	before, after := s.before(from), s.at(to)
	switch {
	case before.is(relation), before.role == boundBefore && before.about&s.bounded == 0:
		return before.text
	case after.role == boundAfter:
		return after.text
	default:
		return ""
	}
}

func lower(t token) string { return strings.ToLower(t.text) }
