package reader

import (
	"slices"
	"strconv"
	"strings"
)

// A passage is a label and the cells that follow it, up to the next label.
type passage struct {
	label  tokens // from its first word on
	cells  tokens
	denied bool
	// midLine says that the label starts in the middle of a line.
	midLine bool
	// closed says that a colon or a bracket ends the cells, as it does a label's.
	closed bool
}

// passages cuts an answer for a pattern of m letters. Every number that is left in a passage's
// cells is meant as a cell.
func (a answer) passages(m int) []passage {
	a.demoteLabelNumbers(m)
	a.joinLastCell()
	all := []passage{{}}
	inRemark, labelEnded := false, false
	for i, t := range a.tokens {
		// Only a line's first colon can end a label, and not where colons part the cells.
		endsLabel := t.is(colon, equals) && !labelEnded && !a.repeatsMark(i)
		labelEnded = t.is(colon, equals) || labelEnded && !t.is(newline)
		current := &all[len(all)-1]
		if t.is(word) && len(current.cells) > 0 {
			all = append(all, passage{midLine: !a.at(i-1).is(newline, semicolon, closing)})
			current = &all[len(all)-1]
		}
		switch {
		case len(current.cells) == 0 && !t.isCell():
			inRemark = t.is(word) && a.at(i-1).is(opening) || inRemark && !t.is(closing)
			if t.is(word) || len(current.label) > 0 {
				current.label = append(current.label, t)
			}
		case (endsLabel || t.is(closing) && inRemark) && current.hasFewNumbers(2):
			current.closed, inRemark = true, false
			all = append(all, passage{midLine: true})
		default:
			current.denied = current.denied || len(current.cells) == 0 && a.before(i).role == denial
			current.cells = a.tokens[i-len(current.cells) : i+1]
		}
	}
	return withLabelNumbers(all, m)
}

// demoteLabelNumbers makes words of the numbers in "第2行", "(6 cells)" and "(j=1..6)".
func (a answer) demoteLabelNumbers(m int) {
	for i, t := range a.tokens {
		if !t.is(digits) {
			continue
		}
		before, after := a.at(i-1), a.at(i+1)
		isOrdinal := before.role == ordinal || after.role == ordinalSuffix
		hasUnit := after.about&Length != 0 && before.is(word, opening, semicolon, newline)
		hasName := a.before(i).about == Length && !after.isCell() && !after.is(comma)
		isCount := t.text == strconv.Itoa(m) && (hasUnit || hasName) && a.tokens[:i].hasDigits()
		isStep := before.role == change && after.is(colon, word) // 加1：
		if isOrdinal || isCount || isStep {
			a.demote(i)
		}
		isRange := after.is(ellipsis, relation) && a.at(i+2).is(digits) && a.at(i+3).is(closing, end)
		if isRange && a.before(i).role == pointer {
			for at := i; at <= i+2; at++ {
				a.demote(at)
			}
		}
	}
}

// joinLastCell takes the "and" of "0, 1, 1 and 2" for a comma.
func (a answer) joinLastCell() {
	at := len(a.tokens) - 2
	if a.at(at + 1).is(fullStop) {
		at--
	}
	isAnd := a.at(at).text == "and" || a.at(at).text == "和"
	if !isAnd || len(a.at(at+1).text) > 2 || !a.at(at+1).is(digits) {
		return
	}
	a.tokens[at].kind = comma
	if a.at(at - 1).is(comma) {
		a.tokens[at].kind = times // a second comma would stand for an empty cell
	}
}

// hasFewNumbers reports whether the cells are at most so many short numbers, as a label may hold.
func (p passage) hasFewNumbers(most int) bool {
	const mostTokens = 8
	isLong := func(t token) bool { return t.is(blank, ellipsis) || len(t.text) > 2 && t.is(digits) }
	return len(p.cells) <= mostTokens && p.cells.count(digits) <= most && !slices.ContainsFunc(p.cells, isLong)
}

// withLabelNumbers joins a passage to the next where it is only the start of that one's label:
// "method 2:", or "shifted by 1 to the right" before a whole row.
func withLabelNumbers(all []passage, m int) []passage {
	kept := []passage{all[len(all)-1]}
	nextWidth := width(pieces(kept[0].cells))
	for _, p := range slices.Backward(all[:len(all)-1]) {
		own, next := width(pieces(p.cells)), &kept[len(kept)-1]
		leadsRow := p.hasFewNumbers(1) && own < m && nextWidth >= m
		if p.closed && (nextWidth > 0 || len(next.label) > 0) || leadsRow {
			next.label, next.midLine = joinedLabels(p, *next), p.midLine
			continue
		}
		kept, nextWidth = append(kept, p), own
	}
	slices.Reverse(kept)
	return kept
}

func joinedLabels(p, next passage) tokens {
	const mostTokens = 64
	if len(p.label) == 0 || len(next.label) > mostTokens {
		return next.label
	}
	label := slices.Concat(p.label, p.cells, next.label)
	for i := range label {
		label[i].index = noIndex
		if label[i].is(digits) {
			label.demote(i)
		}
	}
	return label
}

// labelText returns the last line of a label that has any words, as it was typed.
func (a answer) labelText(label tokens) string {
	last := len(label) - 1
	for last >= 0 && !label[last].is(word) {
		last--
	}
	if last < 0 {
		return ""
	}
	text := a.text[label[0].from:label[last].to()]
	if strings.Count(text, "(") > strings.Count(text, ")") && strings.HasPrefix(a.text[label[last].to():], ")") {
		text += ")"
	}
	if lastLine := text[strings.LastIndexByte(text, '\n')+1:]; HintOf(lastLine) != None {
		text = lastLine
	}
	return strings.Join(strings.Fields(text), " ")
}

// indexes returns the subscripts of a passage that gives one value, as "next[3] = 1" and
// "next[2] = next[3] = 1" do, in order.
func (p passage) indexes(cells []piece, m int) []int {
	if width(cells) == 0 || countCells(cells) > 1 {
		return nil
	}
	if text := cells[0].text; len(text) > 1 && (text[0] == '0' || width(cells) >= m) {
		return nil
	}
	isCell := func(at int) bool { return p.label.at(at).is(word) && p.label[at].index != noIndex }
	last := len(p.label) - 1
	for last >= 0 && !isCell(last) {
		last--
	}
	first := last
	for p.label.at(first-1).is(equals) && isCell(first-2) {
		first -= 2
	}
	var indexes []int
	for at := first; 0 <= at && at <= last; at += 2 {
		if HintOf(p.label[at].text) == HintOf(p.label[first].text) {
			indexes = append(indexes, p.label[at].index)
		}
	}
	slices.Sort(indexes)
	return slices.Compact(indexes)
}

// rejects recognises the remark in "011223 is wrong", but not that in "011223 错了吗".
func (p passage) rejects() bool {
	words := slices.DeleteFunc(slices.Clone(p.label), func(t token) bool { return !t.is(word) || t.role == copula })
	return len(words) == 1 && words[0].role == fault
}

// isRuler recognises a row of indexes, such as "j 1 2 3 4".
func (p passage) isRuler(label string, cells []piece) bool {
	namesIndex := func(t token) bool { return t.role == pointer || t.about == Position }
	if HintOf(label) != None || !slices.ContainsFunc(p.label, namesIndex) || width(cells) < 2 {
		return false
	}
	var typed, counted strings.Builder
	for _, c := range cells {
		typed.WriteString(c.text)
	}
	for n := 0; counted.Len() <= typed.Len(); n++ {
		counted.WriteString(strconv.Itoa(n))
	}
	return strings.HasPrefix(counted.String(), typed.String()) || strings.HasPrefix(counted.String()[1:], typed.String())
}
