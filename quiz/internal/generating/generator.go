package generating

import (
	"cmp"
	"math/rand/v2"
	"strconv"

	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/patterns"
)

// A Generator makes questions to a spec, no two alike up to renaming letters.
//
// It takes a pattern from its pool, lets the kind draw the rest (a text, a cell), and solves the
// question. A draw that is a repeat, is not worth asking or misses the trap is made again, and
// after some tries another pattern is taken. Options are then built around the answer, unless the
// answers of like questions can serve: see [pile].
type Generator struct {
	spec Spec
	kind kinds.Kind
	seed uint64
	draw kinds.Drawing
	pool *patterns.Pool // nil where the spec has a pattern of its own
	// seen holds the identity of each question that was made, or waits on a pile.
	seen map[identity]bool
	made int
	// seenBefore is how many questions had been seen when the pool last started over.
	seenBefore int
	piles      []*pile
	// luck is that of the searches for a pile with enough answers.
	luck luck
	// admits, if set, is a further test of every question.
	admits func(kinds.Question) bool
}

// One seed gives separate streams of random numbers. Changing these would change what seeds give.
const (
	mainStream   = 1977
	formStream   = 408
	optionStream = 4
)

func seeded(seed, stream uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, stream)) }

// New prepares to make questions. The same seed gives the same ones on every platform.
func New(spec Spec, seed int64) (*Generator, error) { return newGenerator(spec, seed) }

// newGenerator draws only patterns that are hard enough for the other specs too.
func newGenerator(spec Spec, seed int64, others ...Spec) (*Generator, error) {
	spec, err := spec.Settled()
	if err != nil {
		return nil, err
	}
	rng := seeded(uint64(seed), mainStream)
	trap, isTrapped := mistakes.Find(spec.Trap)
	g := &Generator{
		spec: spec,
		kind: spec.Kind.Entry(),
		seed: uint64(seed),
		draw: kinds.Drawing{Rand: rng, Form: rng, Alphabet: []rune(spec.Alphabet), Trap: trap},
		seen: map[identity]bool{},
	}
	if spec.Pattern != "" {
		return g, nil
	}
	// What makes the row hard should bear on the answer too.
	hard := mistakes.Hard(spec.tableConvention())
	if !isTrapped && spec.Difficulty == patterns.Hard && g.canShow(hard) {
		g.draw.Trap = hard
	}
	shortest, longest := spec.lengths()
	accept := patternTest(append([]Spec{spec}, others...))
	g.pool = patterns.NewPool(rng, shortest, longest, len(g.draw.Alphabet), accept)
	return g, nil
}

// canShow reports whether a rule can change the answer. A nextval row that is too cautious
// still finds every occurrence.
func (g *Generator) canShow(rule mistakes.Rule) bool {
	harmless := rule.Stage == mistakes.Optimising && g.kind.SameInAnyTable
	return g.spec.Trappable(rule) && !harmless
}

// Next makes a question, or says what to loosen.
func (g *Generator) Next() (kinds.Question, error) {
	next := g.fromPool
	switch {
	case g.pool == nil:
		next = g.onOwnPattern
	case g.picksAnswerByLot():
		next = g.fromPiles
	}
	q, err := next()
	if err != nil {
		return kinds.Question{}, err
	}
	if g.pool != nil {
		g.pool.Use(q.Letters())
	}
	g.made++
	q.ID = "q" + strconv.Itoa(g.made)
	return q, nil
}

// picksAnswerByLot reports whether a common answer would help a guesser, and piles can prevent it.
func (g *Generator) picksAnswerByLot() bool {
	isGuessed := g.spec.Options > 0 || g.draw.Evenly
	return isGuessed && g.kind.Interchangeable() && g.spec.Trap == ""
}

func (g *Generator) fromPool() (kinds.Question, error) {
	q, found := g.search(g.spec.Question, anyLength, g.patience(), g.spec.Options)
	if !found {
		return kinds.Question{}, g.spec.unmet(g.made)
	}
	g.seen[identityOf(q)] = true
	return q, nil
}

// anyLength asks the pool for a pattern of whichever length it has.
const anyLength = 0

// search tries up to so many patterns of a length, for a question that is worth asking.
func (g *Generator) search(start kinds.Question, length, most, options int) (kinds.Question, bool) {
	const drawsAPattern, triedAfterRewind = 16, 10
	e := effort{draws: drawsAPattern, isPicky: true, options: options}
	for tried := range most {
		canonical, dealt := g.pool.Next(length)
		if !dealt {
			// A pattern may give a second question, with another text or cell.
			lastRoundGaveNone := g.seenBefore == len(g.seen) && tried > triedAfterRewind
			if length != anyLength || lastRoundGaveNone {
				break
			}
			g.seenBefore = len(g.seen)
			g.pool.Rewind()
			continue
		}
		e.edge = edgeAfter(tried)
		start.Pattern = patterns.Spell(canonical, g.draw.Alphabet)
		if q, ok, _ := g.complete(start, e); ok {
			return q, true
		}
	}
	return kinds.Question{}, false
}

// edgeAfter lets the options give a little more away with each pattern that has failed.
func edgeAfter(tried int) int {
	const first, slowness = certain / 15, 3
	return first + tried*tried/slowness
}

// patience is how many patterns are tried before a request is given up: fewer, the longer they are.
func (g *Generator) patience() int {
	const letters, shortest, longest = 6000, 10, 60
	count := letters / min(max(g.spec.Length, shortest), longest)
	if g.kind.Draw == nil { // each pattern gives one question to try, and not 16
		return 16 * count
	}
	return count
}

// onOwnPattern asks a good question if the user's pattern allows one, and else any.
func (g *Generator) onOwnPattern() (kinds.Question, error) {
	const draws = 200
	g.draw.Plainest = g.made == 0
	e := effort{draws: draws, isPicky: true, options: g.spec.Options}
	q, ok, failure := g.complete(g.spec.Question, e)
	if !ok {
		e.isPicky = false
		g.draw.Plainest = g.draw.Plainest && g.spec.Trap == ""
		q, ok, failure = g.complete(g.spec.Question, e)
	}
	if !ok {
		return q, cmp.Or(failure, g.spec.unmet(g.made))
	}
	g.seen[identityOf(q)] = true
	q.Difficulty = "" // the pattern was not held to one
	return q, nil
}
