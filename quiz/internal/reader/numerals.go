package reader

import (
	"cmp"
	"slices"
	"strings"
)

// numeralValue reads a Chinese number below 100: 三, 十三, 三十 or 三十三.
func numeralValue(term string) (int, bool) {
	before, after, hasTen := strings.Cut(term, "十")
	if !hasTen {
		return numeralDigit(term)
	}
	tens, isTens := numeralDigit(cmp.Or(before, "一"))
	ones, isOnes := numeralDigit(cmp.Or(after, "零"))
	return 10*tens + ones, isTens && isOnes
}

func numeralDigit(term string) (int, bool) {
	if term == "两" {
		return 2, true
	}
	n := slices.Index([]string{"零", "一", "二", "三", "四", "五", "六", "七", "八", "九"}, term)
	return n, n >= 0
}

// numberWordValue reads an English number up to twenty. "One" is left out: it is mostly a pronoun.
func numberWordValue(term string) (int, bool) {
	words := []string{
		"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
		"eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen",
		"nineteen", "twenty",
	}
	n := slices.Index(words, term)
	return n, n >= 0 && term != "one"
}
