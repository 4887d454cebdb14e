package kinds

import (
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz/internal/mistakes"
	"github.com/kmpquiz/kmpquiz/tables"
)

// A Pitfall is a wrong answer and the mistake that gives it.
type Pitfall struct {
	Value   []int
	Mistake mistakes.ID
}

// Trappable reports whether a wrong rule can bear on the question's answer.
func (q Question) Trappable(rule mistakes.Rule) bool {
	harmless := slices.Contains(q.Kind.Entry().unaffectedBy, rule.Stage)
	return q.Convention != tables.Naive && rule.AppliesTo(q.Convention) && !harmless
}

// AnswerFrom returns the answer of a learner who takes row for the pattern's table, or nil if that
// leads to none.
func (q Question) AnswerFrom(row []int) []int { return q.Kind.Entry().solve(q, row[:q.length()]) }

// mistaken returns the wrong answer of a learner with a rule, or nil if it leads to none.
func (q Question) mistaken(rule mistakes.Rule) []int {
	if !q.Trappable(rule) {
		return nil
	}
	value := q.AnswerFrom(rule.Simulate(q.Letters(), q.Convention))
	if slices.Equal(value, q.Answer) {
		return nil
	}
	return value
}

// Exposes reports whether a learner with the mistake gets the question wrong.
func (q Question) Exposes(id mistakes.ID) bool {
	if rule, isRule := mistakes.Find(id); isRule && q.mistaken(rule) != nil {
		return rule.Exposed(q.Letters(), q.Convention)
	}
	for _, e := range q.Kind.Entry().errors {
		if e.id == id && len(q.pitfallsOf([]Error{e})) > 0 {
			return true
		}
	}
	return false
}

// OwnPitfalls returns the wrong answers that come of using the right table wrongly.
func (q Question) OwnPitfalls() []Pitfall { return q.pitfallsOf(q.Kind.Entry().errors) }

// UnderOtherRules returns the answers of books that count otherwise, where those differ.
func (q Question) UnderOtherRules() []Pitfall { return q.pitfallsOf(q.Kind.Entry().otherRules) }

// pitfallValues returns the mistakes' answers, the trap's first.
func (q Question) pitfallValues() [][]int {
	var values [][]int
	for _, p := range q.Pitfalls() {
		values = append(values, p.Value)
	}
	return values
}

func (q Question) pitfallsOf(errors []Error) []Pitfall {
	var all []Pitfall
	for _, e := range errors {
		for _, value := range e.gives(q) {
			if value != nil && !slices.Equal(value, q.Answer) {
				all = append(all, Pitfall{value, e.id})
			}
		}
	}
	return all
}

// Pitfalls returns the wrong answers of every mistake that can be simulated, the trap's first.
func (q Question) Pitfalls() []Pitfall {
	var trapped, likely, unlikely []Pitfall
	rules := mistakes.Rules
	if q.ByStoredRules {
		rules = mistakes.StoredRules
	}
	for _, rule := range rules(q.Convention) {
		pitfall := Pitfall{q.mistaken(rule), rule.ID}
		if pitfall.Value == nil {
			continue
		}
		switch {
		case rule.ID == q.Trap:
			trapped = append(trapped, pitfall)
		case rule.Stage == mistakes.ChoosingConvention: // the question states its convention
			unlikely = append(unlikely, pitfall)
		default:
			likely = append(likely, pitfall)
		}
	}
	return slices.Concat(trapped, q.OwnPitfalls(), likely, unlikely)
}

// MistakesBehind names one to three mistakes that give a wrong answer, the likeliest first.
func (q Question) MistakesBehind(given []int, pitfalls []Pitfall) []mistakes.ID {
	var named []mistakes.ID
	for _, p := range pitfalls {
		if slices.Equal(p.Value, given) && !slices.Contains(named, p.Mistake) {
			named = append(named, p.Mistake)
		}
	}
	if len(named) > 0 {
		return named[:min(len(named), mistakes.MostNamed)]
	}
	if slip := q.Kind.Entry().slip; slip != nil {
		return []mistakes.ID{slip(q, given)}
	}
	return []mistakes.ID{Miscount}
}

// Mistakes lists every mistake: the rules, the slips in a row, and the errors of each kind.
func Mistakes() []mistakes.ID {
	all := slices.Concat(mistakes.IDs(mistakes.All()), mistakes.Slips())
	for _, id := range IDs() {
		kind := id.Entry()
		own := kind.slips
		for _, e := range slices.Concat(kind.errors, kind.otherRules) {
			own = append(own, e.id)
		}
		for _, mistake := range own {
			if !slices.Contains(all, mistake) {
				all = append(all, mistake)
			}
		}
	}
	return append(all, Miscount)
}
