package shapes

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/checking"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// Credit implements [Shape].
func (Row) Credit(j Judgement, ask Ask, leniency Leniency) Reckoning {
	d := j.Cells.Diagnosis
	// The row that a conversion shows is right in another convention, and copying it is no work.
	isCopied := len(ask.Shown) > 0 && startsWith(j.Given, ask.Shown)
	switch {
	case leniency.OtherConvention && d.OtherConvention() && !isCopied:
		return Reckoning{1, prose.Say("credit.other-convention")}
	case leniency.isAllOrNothing():
		return Reckoning{0, prose.Say("credit.all-or-nothing")}
	}
	t := tally{
		earned:  len(d.Sound()),
		places:  len(d.Alignment.Given),
		guessed: guessable(*j.Cells, ask.Shown),
	}
	steps := []prose.Phrase{prose.Say("credit.right", t.earned, t.places)}
	if carried := len(d.Carried); leniency.Carried && carried > 0 {
		if ShowsWork(*j.Cells) && !isCopied {
			t.earned += carried
			steps = append(steps, prose.Say("credit.carried", carried))
		} else {
			steps = append(steps, prose.Say("credit.no-work"))
		}
	}
	share, how := t.share(leniency)
	return Reckoning{share, prose.Sentences(append(steps, how)...)}
}

func startsWith(row, start []int) bool {
	return mistakes.FirstDifference(row, start) == len(start)
}

func (l Leniency) isAllOrNothing() bool { return !l.PerCell && !l.BeyondConstant }

// A tally counts the places of an answer, those that it earned, and those that a guess would.
type tally struct{ earned, places, guessed int }

// share is 5/6 for five cells of six. Beyond a guess that gets four, it is (5-4)/(6-4).
func (t tally) share(leniency Leniency) (share float64, how prose.Phrase) {
	switch {
	case !leniency.BeyondConstant:
		share = float64(t.earned) / float64(t.places)
		return share, prose.Say("credit.per-cell", t.earned, t.places)
	case t.earned <= t.guessed:
		return 0, prose.Say("credit.within", t.guessed)
	default:
		share = float64(t.earned-t.guessed) / float64(t.places-t.guessed)
		return share, prose.Say("credit.beyond", t.earned, t.places, t.guessed)
	}
}

// credit is for an answer that has nothing to forgive.
func (t tally) credit(leniency Leniency) Reckoning {
	if leniency.isAllOrNothing() {
		return Reckoning{0, prose.Say("credit.all-or-nothing")}
	}
	share, how := t.share(leniency)
	return Reckoning{share, prose.Sentences(prose.Say("credit.right", t.earned, t.places), how)}
}

// guessable counts the cells that are got by the best constant row, or by copying a shown one.
func guessable(v checking.Verdict, shown []int) int {
	copied := mistakes.AgreeingCells(shown, v.Expected)
	return max(copied, mistakes.Guessable(v.Expected, v.Convention))
}

// ShowsWork reports whether a wrong row was worked out, so that what is carried from its slips may
// count: it does better than a guess, or else has one or two slips after a cell that is not fixed.
// A constant row follows from its own first slip too.
func ShowsWork(v checking.Verdict) bool {
	const mostSlips = 2
	fixed := min(mistakes.FixedCells(v.Convention), len(v.Given))
	if isConstant := len(withoutRepeats(v.Given[fixed:])) <= 1; isConstant {
		return false
	}
	d := v.Diagnosis
	sound := len(d.Sound())
	hasFewSlips := len(d.Wrong)-len(d.Carried) <= mostSlips && sound > fixed
	return hasFewSlips || sound > mistakes.Guessable(v.Expected, v.Convention)
}

// withoutRepeats keeps one number of each run.
func withoutRepeats(numbers []int) []int { return slices.Compact(slices.Clone(numbers)) }
