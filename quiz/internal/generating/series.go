package generating

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// A Series makes one question of an exam, for paper after paper. The question may have several
// parts, which share a pattern and a text.
type Series struct {
	parts []Spec
	// lead is the part that is drawn: the last with a text, or else the last.
	lead      int
	generator *Generator
	// bands holds the work that each part may take, if that is bounded.
	bands []band
	// decks holds the places that the right option is yet to take, part by part.
	decks [][]int
}

// NewSeries prepares a series. In a level one, no paper takes over half as much work again as
// another.
func NewSeries(parts []Spec, seed int64, level bool) (*Series, error) {
	if len(parts) == 0 {
		return nil, prose.Fail("generate.range", "parts", 0, 1, MaxParts)
	}
	s := &Series{lead: len(parts) - 1, decks: make([][]int, len(parts))}
	for i, part := range parts {
		part.Uniform = true
		part, err := part.Settled()
		if err != nil {
			return nil, err
		}
		s.parts = append(s.parts, part)
		if part.hasText() {
			s.lead = i
		}
	}
	if level {
		if err := s.survey(seed); err != nil {
			return nil, err
		}
	}
	return s, s.start(seed)
}

// MaxParts is the most parts of a question.
const MaxParts = 8

func (s *Series) start(seed int64) (err error) {
	others := slices.Delete(slices.Clone(s.parts), s.lead, s.lead+1)
	s.generator, err = newGenerator(s.parts[s.lead], seed, others...)
	if err != nil {
		return err
	}
	s.generator.draw.Evenly = true
	s.generator.admits = func(q kinds.Question) bool {
		parts, err := s.around(q)
		return err == nil && s.isLevel(parts)
	}
	return nil
}

// around sets the other parts on the lead's pattern and text.
func (s *Series) around(lead kinds.Question) ([]kinds.Question, error) {
	parts := make([]kinds.Question, len(s.parts))
	for i := range parts {
		part, err := s.part(i, lead)
		if err != nil {
			return nil, err
		}
		parts[i] = part
	}
	return parts, nil
}

// part seeds itself from the pattern, so that it is the same when the lead is admitted and when it
// is dealt.
func (s *Series) part(i int, lead kinds.Question) (kinds.Question, error) {
	if i == s.lead {
		return lead, nil
	}
	spec := s.parts[i]
	spec.Pattern, spec.Length = lead.Pattern, 0
	if spec.hasText() {
		spec.Text = lead.Text
	}
	seed := int64(i)
	for _, r := range lead.Pattern {
		seed = 31*seed + int64(r)
	}
	g, err := New(spec, seed)
	if err != nil {
		return kinds.Question{}, err
	}
	q, err := g.Next()
	q.Difficulty = spec.Difficulty
	return q, err
}

// Next makes the parts of one paper's question.
func (s *Series) Next() ([]kinds.Question, error) {
	lead, err := s.generator.Next()
	if err != nil {
		return nil, err
	}
	parts, err := s.around(lead)
	for i, q := range parts {
		s.placeRightOption(i, q.Choices)
	}
	return parts, err
}

// placeRightOption deals the letters from a shuffled deck, so that each is right equally often.
func (s *Series) placeRightOption(part int, choices []kinds.Choice) {
	right := slices.IndexFunc(choices, func(c kinds.Choice) bool { return c.Mistake == "" })
	if right < 0 {
		return
	}
	deck := s.decks[part]
	if len(deck) == 0 {
		deck = s.generator.draw.Rand.Perm(len(choices))
	}
	place := deck[0]
	choices[right], choices[place] = choices[place], choices[right]
	s.decks[part] = deck[1:]
}
