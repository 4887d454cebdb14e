package drill

import (
	"cmp"
	"slices"

	"github.com/kmpquiz/kmpquiz/internal/progress"
	"github.com/kmpquiz/kmpquiz/quiz"
	"github.com/kmpquiz/kmpquiz/quiz/prose"
)

// grant makes a question for a wish, at the learner's level if it can.
func (p *planner) grant(w wish, l *progress.Learner) (quiz.Question, error) {
	if err := p.unmet[w]; err != nil {
		return quiz.Question{}, err
	}
	var failure error
	for _, spec := range p.specs(w, l) {
		q, err := p.best(spec, w, l)
		if err == nil {
			return q, nil
		}
		failure = cmp.Or(failure, err)
	}
	p.unmet[w] = failure
	return quiz.Question{}, failure
}

// specs lists the ways to meet a wish, loosening only what the user left open.
func (p *planner) specs(w wish, l *progress.Learner) []quiz.Spec {
	spec, level := p.filter, l.Level
	spec.Kind, spec.Convention, spec.Book = w.Kind, w.Convention, cmp.Or(spec.Book, l.Book)
	if !slices.Contains(spec.Book.Conventions(), w.Convention) && p.filter.Book == "" { // another book's topic
		spec.Book = ""
	}
	if spec.Trap == "" && slices.Contains(quiz.Rules(w.Convention), w.mistake) {
		spec.Trap = w.mistake
	}
	if skill, known := l.Skills[w.String()]; known {
		level = skill.Level
	}
	// A slip needs a row with something in it to slip on.
	if w.mistake != "" && spec.Trap == "" {
		level.Step = max(level.Step, 1)
	}
	difficulties, lengths := []quiz.Difficulty{spec.Difficulty}, []int{spec.Length}
	if spec.Difficulty == "" {
		difficulties = slices.Compact([]quiz.Difficulty{level.Difficulty(), quiz.Medium, quiz.Easy})
	}
	// Some mistakes can't show in a short pattern, whatever the level.
	if _, longest := difficulties[0].Lengths(); spec.Length == 0 && spec.Trap != "" {
		lengths = append(lengths, longest+2)
	}
	var specs []quiz.Spec
	for _, spec.Difficulty = range difficulties {
		for _, spec.Length = range lengths {
			specs = append(specs, spec)
		}
	}
	return specs
}

// best draws a few questions, and takes a fresh one that tests the most.
func (p *planner) best(spec quiz.Spec, w wish, l *progress.Learner) (quiz.Question, error) {
	const drawn, enough = 24, 6
	generator, err := quiz.NewGenerator(spec, p.rng.Int64())
	if err != nil {
		return quiz.Question{}, err
	}
	seen := map[string]bool{}
	for _, pattern := range l.Patterns {
		seen[quiz.Question{Pattern: pattern}.Skeleton()] = true
	}
	for _, q := range p.asked {
		seen[q.Skeleton()] = true
	}
	mustExpose := w.mistake != "" && (spec.Trap == w.mistake || l.Mistakes[w.mistake].Simulated || w.reason == probe)
	var fresh, stale []quiz.Question
	for n := 0; n < drawn && len(fresh) < enough; n++ {
		var q quiz.Question
		if q, err = generator.Next(); err != nil {
			break
		}
		switch {
		case mustExpose && !q.Exposes(w.mistake):
		case seen[q.Skeleton()]:
			stale = append(stale, q)
		default:
			fresh = append(fresh, q)
		}
	}
	// A longer pattern is better than one seen before, if the length is ours to choose.
	if len(fresh) == 0 && (spec.Trap == "" || spec.Length != 0) {
		fresh = stale
	}
	if len(fresh) == 0 {
		return quiz.Question{}, cmp.Or(err, prose.Fail("drill.no-question"))
	}
	tests := func(q quiz.Question) int {
		return len(slices.DeleteFunc(exposed(q), func(m quiz.Mistake) bool { return !untested(l, m) }))
	}
	return slices.MaxFunc(fresh, func(a, b quiz.Question) int { return tests(a) - tests(b) }), nil
}

// exposed lists the mistakes that get q wrong.
func exposed(q quiz.Question) []quiz.Mistake {
	var mistakes []quiz.Mistake
	for _, pitfall := range q.Pitfalls() {
		if !slices.Contains(mistakes, pitfall.Mistake) {
			mistakes = append(mistakes, pitfall.Mistake)
		}
	}
	return mistakes
}
