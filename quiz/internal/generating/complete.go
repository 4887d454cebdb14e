package generating

import (
	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/internal/patterns"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

// An effort says how hard to try for a question on one pattern.
type effort struct {
	draws   int
	isPicky bool // the question must be worth asking
	options int
	// edge is how much better than chance a guess at the options may be.
	edge int
}

// complete draws the rest of a question until it will do. If none does, failure says why the
// last draw had no single answer, where that was so.
func (g *Generator) complete(
	start kinds.Question, e effort,
) (q kinds.Question, ok bool, failure error) {
	for range g.usefulDraws(start, e.draws) {
		q, failure = g.drawnOn(start).Solved()
		if failure != nil || !g.willDo(q, e) {
			continue
		}
		if e.options == 0 {
			return q, true, nil
		}
		if q, ok := g.withOptions(q, e); ok {
			return q, true, nil
		}
		if g.isGuessProof() { // another draw on this pattern would fare the same
			break
		}
	}
	return kinds.Question{}, false, failure
}

// usefulDraws cuts the draws down where little or nothing is left to draw.
func (g *Generator) usefulDraws(start kinds.Question, most int) int {
	const few = 4
	switch {
	case g.pool != nil && (g.kind.Draw == nil || start.Cell != nil):
		return 1
	case g.kind.Draw == nil || g.spec.Text != "":
		return min(most, few)
	default:
		return most
	}
}

// drawnOn lets the kind draw what the question states besides its pattern.
func (g *Generator) drawnOn(q kinds.Question) kinds.Question {
	if g.spec.Uniform {
		g.draw.Form = seeded(g.seed, formStream)
	}
	if g.kind.Draw != nil {
		g.kind.Draw(&g.draw, &q)
	}
	if g.spec.Text != "" {
		q.Text = g.spec.Text
	}
	return q
}

// willDo makes the test that most draws fail first.
func (g *Generator) willDo(q kinds.Question, e effort) bool {
	if !g.exposesTrap(q) || e.isPicky && !g.isWorthAsking(q) {
		return false
	}
	return !g.isRepeat(q) && (g.admits == nil || g.admits(q))
}

func (g *Generator) exposesTrap(q kinds.Question) bool {
	return !g.draw.HasTrap() || q.Exposes(g.draw.Trap.ID)
}

func (g *Generator) isWorthAsking(q kinds.Question) bool {
	return g.kind.WorthAsking == nil || g.kind.WorthAsking(q)
}

func (g *Generator) isRepeat(q kinds.Question) bool { return g.seen[identityOf(q)] }

// isGuessProof reports whether options are set against guessing. A trap's answer must be among them
// instead, and a user's own pattern leaves too little choice.
func (g *Generator) isGuessProof() bool {
	return g.kind.Clues != nil && g.pool != nil && g.spec.Trap == ""
}

func (g *Generator) withOptions(q kinds.Question, e effort) (kinds.Question, bool) {
	if !g.isGuessProof() || e.edge > certain {
		q, err := withDrawnOptions(q, g.draw.Rand, e.options)
		return q, err == nil
	}
	options, chance := guessProofOptions(q, g.kind, g.draw.Rand, e.options)
	if options == nil || chance > certain/e.options+e.edge {
		return q, false
	}
	kinds.Shuffle(g.draw.Rand, options)
	q, err := q.WithChoices(options)
	return q, err == nil
}

// An identity is the same for questions that differ only by renaming letters.
type identity struct {
	look    look
	letters string // of the pattern, and then the text
	from    tables.Convention
	given   string
}

func identityOf(q kinds.Question) identity {
	return identity{
		look:    lookOf(q),
		letters: patterns.Canonical([]rune(q.Pattern + q.Text)),
		from:    q.From,
		given:   prose.Numbers(q.Given),
	}
}
