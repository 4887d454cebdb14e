package tables

import "slices"

// An Automaton matches a pattern of m letters and never reads a letter twice. Its state, from 0 to
// m, is the length of the longest prefix of the pattern that ends what has been read. For "aab":
//
//	state  0 1 2 3
//	a      1 2 2 1
//	b      0 0 3 0
type Automaton struct {
	// Alphabet lists the letters that have a row. Any other leads to state 0.
	Alphabet []rune
	// Rows holds, for each of those letters, the state that it leads to from each state.
	Rows [][]int

	rowOf map[rune]int
}

// NewAutomaton builds p's automaton in time proportional to its size. Letters of p that the
// alphabet lacks are added to it.
func NewAutomaton(p, alphabet []rune) Automaton { return AutomatonFrom(p, alphabet, Borders(p)) }

// AutomatonFrom is [NewAutomaton] from border lengths that need not be right, so a learner's
// working can be followed. A mismatch in state j does what it does in the restart state, pi[j-1];
// a length that is no earlier state counts as 0.
func AutomatonFrom(p, alphabet []rune, pi []int) Automaton {
	a := Automaton{rowOf: map[rune]int{}}
	for _, letter := range slices.Concat(alphabet, p) {
		if _, known := a.rowOf[letter]; known {
			continue
		}
		a.rowOf[letter] = len(a.Alphabet)
		a.Alphabet = append(a.Alphabet, letter)
		a.Rows = append(a.Rows, transitions(p, pi, letter))
	}
	return a
}

// transitions returns the state that a letter leads to from each state.
func transitions(p []rune, pi []int, letter rune) []int {
	row := make([]int, len(p)+1)
	for j := range row {
		switch {
		case j < len(p) && p[j] == letter:
			row[j] = j + 1
		case j > 0:
			row[j] = row[restartState(pi, j)]
		}
	}
	return row
}

func restartState(pi []int, j int) int {
	if j > len(pi) {
		return 0
	}
	if k := pi[j-1]; 0 <= k && k < j {
		return k
	}
	return 0
}

// Step returns the state that a letter leads to from a state.
func (a Automaton) Step(state int, letter rune) int {
	if at, known := a.rowOf[letter]; known {
		return a.Rows[at][state]
	}
	return 0
}

// Run returns the first state, 0, and the state after each letter of a text.
func (a Automaton) Run(text []rune) []int {
	states := make([]int, len(text)+1)
	for i, letter := range text {
		states[i+1] = a.Step(states[i], letter)
	}
	return states
}
