package generating

import (
	"cmp"
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/patterns"
)

// How a generator fills its piles, and picks from them by lot.

// fromPiles makes a question whose answer is one of several, by lot.
func (g *Generator) fromPiles() (kinds.Question, error) {
	const answersOfAWrittenOne = 5
	n := cmp.Or(g.spec.Options, answersOfAWrittenOne)
	window := g.widestWindow(n)
	// The cells that a hard row's rule gets wrong may have too few values. The row is hard anyway.
	if len(window) < g.spec.Options && g.draw.HasTrap() {
		g.draw.Trap = mistakes.Rule{}
		g.piles = nil
		return g.fromPiles()
	}
	for _, p := range g.piles { // what is left once the pool is dry
		if len(window) > 0 {
			break
		}
		window, _ = p.window(g.draw.Rand, n)
	}
	if len(window) == 0 {
		return kinds.Question{}, g.spec.unmet(g.made)
	}
	return g.pick(window)
}

// widestWindow tries a few looks for one that has n answers.
func (g *Generator) widestWindow(n int) (widest []*stack) {
	const looksTried = 6
	for tried := 0; tried < g.luck.allows(looksTried) && len(widest) < n; tried++ {
		like, found := g.search(g.spec.Question, anyLength, g.patience(), 0)
		if !found {
			break
		}
		if window := g.fill(g.shelve(like), like, n); len(window) > len(widest) {
			widest = window
		}
	}
	g.luck.note(len(widest) == n)
	return widest
}

// shelve puts a question on its pile, or its pattern back if there are enough with its answer.
func (g *Generator) shelve(q kinds.Question) *pile {
	const mostStacked = 3
	p := g.pileFor(lookOf(q))
	if s := p.stackFor(q.Answer); len(s.questions) < mostStacked {
		s.questions = append(s.questions, q)
		g.seen[identityOf(q)] = true
	} else {
		g.pool.PutBack([]rune(patterns.Canonical(q.Letters())))
	}
	return p
}

// pileFor returns the pile of a look, which may be new.
func (g *Generator) pileFor(l look) *pile {
	for _, p := range g.piles {
		if p.look == l {
			return p
		}
	}
	p := &pile{look: l}
	g.piles = append(g.piles, p)
	return p
}

// fill draws questions like one until their pile has a window of n answers, or of all that it can.
func (g *Generator) fill(p *pile, like kinds.Question, n int) []*stack {
	const patternsADraw = 30
	start := g.spec.Question
	start.Cell, start.Mode = like.Cell, like.Mode
	defer func() { p.searched = true }()
	for draws := 0; ; draws++ {
		window, isClose := p.window(g.draw.Rand, n)
		worthwhile := g.drawsWorthMaking(p, len(window), n)
		if isClose || worthwhile == 0 {
			p.luck.note(true)
			return window
		}
		if draws >= p.luck.allows(worthwhile) {
			p.luck.note(false)
			return window
		}
		q, found := g.search(start, p.letters, patternsADraw, 0)
		if !found {
			p.luck.note(false)
			return window
		}
		g.shelve(q)
	}
}

// drawsWorthMaking is the effort that is due to a window of so many answers, where n are wanted.
func (g *Generator) drawsWorthMaking(p *pile, answers, n int) int {
	const forMoreAnswers, forCloserOptions = 80, 24
	hasEveryAnswer := p.searched && answers == len(p.stacks)
	switch {
	case answers == n && g.spec.Options > 0:
		return forCloserOptions
	case answers == n || hasEveryAnswer:
		return 0
	default:
		return forMoreAnswers
	}
}

// pick takes the answer by lot, and offers the window's others beside it.
func (g *Generator) pick(window []*stack) (kinds.Question, error) {
	rng, n := g.draw.Rand, g.spec.Options
	s := window[rng.IntN(len(window))]
	if n == 0 {
		return s.take(0), nil
	}
	var values [][]int
	for _, each := range window {
		values = append(values, each.answer)
	}
	q := s.take(s.mostTempting(values))
	if len(values) < n { // too few answers are possible
		own, err := withDrawnOptions(q, rng, n)
		if err != nil {
			return g.fromPool()
		}
		for _, choice := range own.Choices {
			if len(values) < n && !kinds.Holds(values, choice.Value) {
				values = append(values, choice.Value)
			}
		}
	}
	kinds.Shuffle(rng, values)
	return q.WithChoices(values)
}

func (s *stack) take(at int) kinds.Question {
	q := s.questions[at]
	s.questions = slices.Delete(s.questions, at, at+1)
	return q
}

// mostTempting finds the question whose own mistakes give most of the options.
func (s *stack) mostTempting(options [][]int) int {
	if len(s.questions) == 1 {
		return 0
	}
	counts := make([]int, len(s.questions))
	for at, q := range s.questions {
		pitfalls := q.Pitfalls()
		for _, option := range options {
			isOption := func(p kinds.Pitfall) bool { return slices.Equal(p.Value, option) }
			if slices.ContainsFunc(pitfalls, isOption) {
				counts[at]++
			}
		}
	}
	return slices.Index(counts, slices.Max(counts))
}
