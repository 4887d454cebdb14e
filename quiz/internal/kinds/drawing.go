package kinds

import (
	"math/rand/v2"

	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/patterns"
)

// A Drawing is what a kind draws its question's particulars with.
type Drawing struct {
	Rand *rand.Rand
	// Form draws the choices that change how hard a question is, such as its mode.
	Form     *rand.Rand
	Alphabet []rune
	// Trap is the rule that the answer itself must expose. Its ID is empty if there is none.
	Trap mistakes.Rule
	// Plainest asks for the plainest form, as the first question on a user's own pattern has.
	Plainest bool
	// Evenly asks that no answer be much commoner than another, as an exam does.
	Evenly bool
}

// laterCell picks one of m cells, but not of the first two, which are nearly fixed.
func (d *Drawing) laterCell(m int) int {
	skipped := min(2, m-1)
	if d.Trap.InFirstCells {
		skipped = 0
	}
	return skipped + d.Rand.IntN(m-skipped)
}

func pickCell(d *Drawing, q *Question) {
	if q.Cell == nil {
		q.Cell = new(d.laterCell(q.length()) + q.Convention.Base())
	}
}

// HasTrap reports whether the answer must expose a rule.
func (d *Drawing) HasTrap() bool { return d.Trap.ID != "" }

// writer starts a text that tends to mismatch where the trap's table is wrong.
func (d *Drawing) writer(q Question) *patterns.Writer {
	p := q.Letters()
	var mistaken []int
	if d.HasTrap() {
		mistaken = patterns.Jumps(q.Convention, d.Trap.Simulate(p, q.Convention))
	}
	return patterns.NewWriter(d.Rand, p, d.Alphabet, mistaken)
}
