package tables

import "iter"

// An Outcome is how a pass ends.
type Outcome string

// The outcomes.
const (
	Mismatched Outcome = "mismatch"
	Matched    Outcome = "match"
	TextEnded  Outcome = "end-of-text"
)

// A Pass is one alignment of the pattern, with at least one comparison.
type Pass struct {
	Start       int // the text index under the pattern's first letter
	Known       int // pattern letters that need no comparing: the border carried over
	Comparisons int
	Outcome     Outcome
	// Jump is the pattern index that the pass hands on, -1 if off the front, and Slide is
	// how far the pattern then moves. Both are 0 for TextEnded, and for the match in mode First.
	Jump, Slide int
}

// Last returns the text and pattern indexes of the pass's last comparison.
func (p Pass) Last() (i, j int) {
	j = p.Known + p.Comparisons - 1
	return p.Start + j, j
}

// Resume returns the text and pattern indexes of the next real comparison.
func (p Pass) Resume() (i, j int) {
	j = max(p.Jump, 0)
	return p.Start + p.Slide + j, j
}

// A Comparison is Text[I] against Pattern[J], in the pass of index Pass.
type Comparison struct {
	Pass, I, J int
	Equal      bool
}

// A Trace is all that a search did.
type Trace struct {
	Matches     []int // where each occurrence starts
	Comparisons int
	Passes      []Pass
	// Building is how many of the comparisons built the table.
	Building int
}

// Steps yields every comparison in order.
func (t Trace) Steps() iter.Seq[Comparison] {
	return func(yield func(Comparison) bool) {
		for n, pass := range t.Passes {
			_, last := pass.Last()
			for j := pass.Known; j <= last; j++ {
				isEqual := j < last || pass.Outcome != Mismatched
				if !yield(Comparison{Pass: n, I: pass.Start + j, J: j, Equal: isEqual}) {
					return
				}
			}
		}
	}
}
