// Package generating makes questions to order, and draws their wrong options.
package generating

import (
	"cmp"
	"slices"
	"strconv"
	"unicode"

	"github.com/kmpquiz/kmpquiz/quiz/internal/input"
	"github.com/kmpquiz/kmpquiz/quiz/internal/kinds"
	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/quiz/internal/patterns"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
	"github.com/kmpquiz/kmpquiz/tables"
)

const maxAlphabet = 64

// A Spec says what questions to make.
type Spec struct {
	// Question holds what is fixed. The rest of each question is drawn.
	kinds.Question
	Length   int
	Alphabet string
	Options  int
	// Uniform gives every question the same form: the same mode, or source of a conversion.
	Uniform bool
}

// Settled fills in the defaults, and refuses a spec that contradicts itself.
func (s Spec) Settled() (Spec, error) {
	var err error
	s.Question, err = s.Question.Settled()
	if err != nil {
		return Spec{}, err
	}
	if s.Kind.Entry().Worded {
		return Spec{}, prose.Fail("generate.worded", s.Kind)
	}
	s.Difficulty = cmp.Or(s.Difficulty, patterns.Medium)
	s.Alphabet = cmp.Or(s.Alphabet, s.Pattern, "abc")
	if err := cmp.Or(s.checkRanges(), s.checkTrap()); err != nil {
		return Spec{}, err
	}
	if s.Pattern == "" {
		return s, checkAlphabet(s.Alphabet)
	}
	s.Alphabet = string(input.Distinct([]rune(s.Alphabet + s.Pattern)))
	_, err = input.Pattern(s.Pattern, input.MaxQuestionPattern)
	return s, err
}

func (s Spec) checkRanges() error {
	difficulties := patterns.Difficulties()
	switch {
	case !slices.Contains(difficulties, s.Difficulty):
		what, name := prose.Say("input.difficulty"), prose.Quote(string(s.Difficulty))
		return prose.Fail("input.unknown", what, name, prose.Items(difficulties))
	case s.Length < 0 || s.Length > input.MaxQuestionPattern:
		return prose.Fail("generate.range", "length", s.Length, 1, input.MaxQuestionPattern)
	case s.Pattern == "" && s.Text != "":
		return prose.Fail("generate.text-needs-pattern")
	case s.Pattern != "" && s.Length != 0 && s.Length != len(s.Letters()):
		return prose.Fail("generate.length-with-pattern")
	case s.Options != 0:
		return input.ChoiceCount(s.Options)
	}
	return nil
}

func (s Spec) checkTrap() error {
	if s.Trap == "" {
		return nil
	}
	harmless := func(rule mistakes.Rule) bool { return !s.Trappable(rule) }
	usable := mistakes.IDs(slices.DeleteFunc(mistakes.All(), harmless))
	if slices.Contains(usable, s.Trap) {
		return nil
	}
	if len(usable) == 0 {
		usable = []mistakes.ID{"-"}
	}
	return prose.Fail("generate.trap", s.Trap, s.Kind, s.Convention, prose.Items(usable))
}

func checkAlphabet(alphabet string) error {
	all, err := input.Letters(alphabet, maxAlphabet, prose.Say("input.alphabet"))
	if err != nil {
		return err
	}
	invisible := func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) || unicode.IsMark(r) }
	if len(input.Distinct(all)) < len(all) || slices.ContainsFunc(all, invisible) {
		return prose.Fail("generate.alphabet", prose.Spell(all))
	}
	return nil
}

func (s Spec) lengths() (shortest, longest int) {
	if s.Length > 0 {
		return s.Length, s.Length
	}
	return s.Difficulty.Lengths()
}

func (s Spec) hasText() bool { return s.Kind.Entry().Text != kinds.Never }

// tableConvention returns the convention whose row makes a pattern hard: brute force has none.
func (s Spec) tableConvention() tables.Convention {
	return patterns.MatchingAs(s.Convention, s.Convention.Optimised())
}

// patternTest passes the patterns that are hard enough for every spec, and expose its trap.
func patternTest(specs []Spec) func([]rune) bool {
	var tests []func([]rune) bool
	for _, s := range specs {
		c := s.tableConvention()
		tests = append(tests, s.Difficulty.Test(c))
		if trap, isTrapped := mistakes.Find(s.Trap); isTrapped {
			tests = append(tests, func(p []rune) bool { return trap.Exposed(p, c) })
		}
	}
	return func(p []rune) bool {
		for _, passes := range tests {
			if !passes(p) {
				return false
			}
		}
		return true
	}
}

// unmet says that only so many questions could be made, and what to loosen.
func (s Spec) unmet(made int) error {
	var remedies []prose.Phrase
	if made > 0 {
		remedies = append(remedies, prose.Say("loosen.count", made))
	}
	if s.Pattern != "" {
		remedies = append(remedies, prose.Say("loosen.pattern"))
	} else {
		remedies = append(remedies, prose.Say("loosen.length"), prose.Say("loosen.alphabet"))
		remedies = append(remedies, prose.Say("loosen.difficulty"))
	}
	if s.Trap != "" {
		remedies = append(remedies, prose.Say("loosen.trap"))
	}
	if s.Options > 0 {
		remedies = append(remedies, prose.Say("loosen.choices"))
	}
	if made == 0 {
		return prose.Fail("generate.none", s.summary(), remedies)
	}
	return prose.Fail("generate.too-few", made, s.summary(), remedies)
}

func (s Spec) summary() prose.Phrase {
	if s.Pattern != "" {
		return prose.Say("generate.on-pattern", s.Kind, s.Convention, prose.Excerpt(s.Letters()))
	}
	shortest, longest := s.lengths()
	lengths := prose.Say("generate.lengths", shortest, longest)
	if shortest == longest {
		lengths = prose.Literal(strconv.Itoa(shortest))
	}
	difficulty := s.Difficulty.Name()
	return prose.Say("generate.drawn", s.Kind, s.Convention, difficulty, lengths, s.Alphabet)
}
