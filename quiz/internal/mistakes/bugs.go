package mistakes

import (
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// Bugs lists the rules that a program may have: the learners' own, and those that only code has.
func Bugs() []Rule {
	return append(All(),
		Rule{ID: "compare-next", inCode: compareNext},
		Rule{ID: "added-after-mismatch", inCode: addedAfterMismatch},
		Rule{ID: "zero-keeps-k", inCode: zeroKeepsK},
		Rule{ID: "last-cell-unset", Stage: WritingCells},
	)
}

// InCode says what the mistake looks like in a program.
func (id ID) InCode() prose.Phrase { return prose.Say("mistake." + string(id) + ".code") }

// Printed returns the rows, with the end cell, that programs with the rule print for p.
func (r Rule) Printed(p []rune, c tables.Convention) [][]int {
	var rows [][]int
	switch {
	case r.Stage == WritingCells:
		for _, initial := range []int{0, -1} {
			row := c.TableWithEnd(p)
			if len(p) > 1 { // the first cell is written before the loop
				row[len(p)-1] = initial
			}
			rows = append(rows, row)
		}
	case r.inCode == nil || r.borders != nil: // learners have it too
		rows = r.rows(p, c, everyWay)
	}
	if r.inCode != nil {
		for _, pi := range r.inCode(p) {
			rows = append(rows, c.FromBorders(p, pi))
		}
	}
	return rows
}

// A turn is the body of a program's loop: given k, it returns cell j and the next k. Rightly:
//
//	while (k > 0 && p[j] != p[k]) k = pi[k-1];
//	if (p[j] == p[k]) k++;
//	pi[j] = k;
type turn func(pi []int, j, k int) (cell, next int)

// loops returns the borders that a program with each of these bodies finds.
func loops(p []rune, turns ...turn) [][]int {
	var rows [][]int
	for _, body := range turns {
		pi, k := make([]int, len(p)), 0
		for j := 1; j < len(p); j++ {
			pi[j], k = body(pi, j, k)
			k = min(k, j) // as a program that reads on would, it stays within the pattern
		}
		rows = append(rows, pi)
	}
	return rows
}

// extended is k after p[j] is compared with p[k+ahead].
func extended(p []rune, j, k, ahead int) int {
	if p[j] == p[k+ahead] {
		return k + 1
	}
	return k
}

// fallenBack is k after the usual while loop, which compares p[j] with p[k+ahead].
func fallenBack(p []rune, pi []int, j, k, ahead int) int {
	for k > 0 && p[j] != p[k+ahead] {
		k = min(pi[k-1], k-1)
	}
	return k
}

// unchecked makes a loop that does something else on a mismatch, and compares no further.
func unchecked(p []rune, onMismatch func(pi []int, k int) (cell, next int)) turn {
	return func(pi []int, j, k int) (int, int) {
		switch {
		case p[j] == p[k]:
			return k + 1, k + 1
		case k == 0:
			return 0, 0
		default:
			return onMismatch(pi, k)
		}
	}
}

func restartUnchecked(p []rune) [][]int {
	return loops(p, unchecked(p, func([]int, int) (int, int) { return 0, 0 }))
}

func fallbackUnchecked(p []rune) [][]int {
	return loops(p, unchecked(p, func(pi []int, k int) (int, int) { return pi[k-1], pi[k-1] }))
}

func decrementUnchecked(p []rune) [][]int {
	return loops(p, unchecked(p, func(_ []int, k int) (int, int) { return k - 1, k - 1 }))
}

// compareNext has p[k+1] in both comparisons, or in one of them.
func compareNext(p []rune) [][]int {
	ahead := func(inWhile, inIf int) turn {
		return func(pi []int, j, k int) (int, int) {
			k = extended(p, j, fallenBack(p, pi, j, k, inWhile), inIf)
			return k, k
		}
	}
	return loops(p, ahead(1, 1), ahead(1, 0), ahead(0, 1))
}

// addedAfterMismatch has k++ where the letters differ: after one fall-back, after all, or always.
func addedAfterMismatch(p []rune) [][]int {
	afterOne := unchecked(p, func(pi []int, k int) (int, int) {
		return pi[k-1] + 1, pi[k-1] + 1
	})
	afterAll := func(pi []int, j, k int) (int, int) {
		if k > 0 || p[j] == p[0] {
			k = fallenBack(p, pi, j, k, 0) + 1
		}
		return k, k
	}
	always := func(pi []int, j, k int) (int, int) {
		k = fallenBack(p, pi, j, k, 0) + 1
		return k, k
	}
	return loops(p, afterOne, afterAll, always)
}

// zeroKeepsK writes 0 on a mismatch, but goes on with a k that is not 0.
func zeroKeepsK(p []rune) [][]int {
	comparedAgain := func(pi []int, j, k int) (int, int) {
		if k > 0 && p[j] != p[k] {
			k = pi[k-1]
		}
		if p[j] != p[k] {
			return 0, k
		}
		return k + 1, k + 1
	}
	fellBack := unchecked(p, func(pi []int, k int) (int, int) { return 0, pi[k-1] })
	stayed := unchecked(p, func(_ []int, k int) (int, int) { return 0, k })
	return loops(p, comparedAgain, fellBack, stayed)
}
