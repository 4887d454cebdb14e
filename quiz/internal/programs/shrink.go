package programs

// A shrinker looks for a smaller failure than the one it has, within a budget of runs.
type shrinker struct {
	*trial
	style    Style
	smallest Example
	// mostOutputs is how many outputs the trial will have when the budget is spent.
	mostOutputs int
}

// shrink returns the smallest failure that a bounded search finds. The culprit may be nil.
func (t *trial) shrink(f fit, culprit *bug) *Example {
	const mostRuns = 150
	s := shrinker{
		trial:       t,
		style:       f.style,
		smallest:    f.failures[0],
		mostOutputs: len(t.outputs) + mostRuns,
	}
	if culprit != nil && s.adoptShortestOf(*culprit) {
		return &s.smallest
	}
	s.cutDown()
	if !t.Find {
		s.tryShorterPatterns()
	}
	return &s.smallest
}

// adoptShortestOf takes the shortest case that catches a known bug, once a run has confirmed it.
func (s *shrinker) adoptShortestOf(culprit bug) bool {
	c, found := s.firstCatching(everyPattern(longestExposing, "abc"), culprit, s.style)
	return found && (c == s.smallest.Case || s.adopt(c))
}

// cutDown takes letters off the failure for as long as it still fails.
func (s *shrinker) cutDown() {
	candidates := s.smallest.shortened()
	for len(candidates) > 0 {
		if s.adopt(candidates[0]) {
			candidates = s.smallest.shortened()
		} else {
			candidates = candidates[1:]
		}
	}
}

// tryShorterPatterns looks among those that no cutting leads to.
func (s *shrinker) tryShorterPatterns() {
	longest := min(len(s.smallest.Pattern)-1, longestExposing)
	for _, pattern := range everyPattern(longest, "ab") {
		s.adopt(Case{Pattern: pattern})
	}
}

// adopt makes a case the smallest failure if it is smaller and fails, and reports whether it did.
func (s *shrinker) adopt(c Case) bool {
	isValid := c.Pattern != "" && (c.Text != "" || !s.Find)
	if !isValid || bySize(c, s.smallest.Case) >= 0 || !s.mayRun() {
		return false
	}
	example, wrongCells := s.try(c, s.style)
	if wrongCells == 0 {
		return false
	}
	s.smallest = example
	return true
}

func (s *shrinker) mayRun() bool {
	const mostStopped = 3
	return len(s.outputs) < s.mostOutputs && s.stopped < mostStopped && s.err == nil
}

// shortened lists the case with less of its text, and then with less of its pattern.
func (c Case) shortened() []Case {
	var cases []Case
	for _, text := range cuts(c.Text) {
		cases = append(cases, Case{Pattern: c.Pattern, Text: text})
	}
	for _, pattern := range cuts(c.Pattern) {
		cases = append(cases, Case{Pattern: pattern, Text: c.Text})
	}
	return cases
}

// cuts lists a string with an end cut off, and then with a letter left out. For abc they are
// a, c, ab, bc, and then bc, ac, ab.
func cuts(whole string) []string {
	var shorter []string
	for kept := 1; kept < len(whole); kept++ {
		shorter = append(shorter, whole[:kept], whole[len(whole)-kept:])
	}
	for i := range len(whole) {
		shorter = append(shorter, whole[:i]+whole[i+1:])
	}
	return shorter
}
