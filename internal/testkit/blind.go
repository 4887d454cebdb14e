package testkit

import (
	"fmt"
	"maps"
	"slices"

	"github.com/kmpquiz/kmpquiz/quiz"
)

// An option is one choice of a question, as a guesser sees it.
type option struct {
	question *quiz.Question
	numbers  []int
	place    int // 0 for A
}

// A strategy scores an option without working the question out. The best score is picked. So
// "most sum" picks 0 1 2 3 over 0 1 1 2, and "letter 2" always picks C.
type strategy func(o option) int

// BestBlindStrategy returns the strategy that gets most of some multiple-choice questions right
// without knowing anything, and its share of them. Ties are broken by lot.
func BestBlindStrategy(questions []quiz.Question) (best string, share float64) {
	all := strategies()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		won := 0.0
		for i := range questions {
			won += all[name].chanceOn(&questions[i])
		}
		if itsShare := won / float64(len(questions)); itsShare > share {
			best, share = name, itsShare
		}
	}
	return best, share
}

// chanceOn returns how likely the strategy is to pick the right option of a question.
func (score strategy) chanceOn(q *quiz.Question) float64 {
	scores := make([]int, 0, quiz.MaxChoices)
	rightScore := 0
	for place, choice := range q.Choices {
		scores = append(scores, score(option{q, choice.Value.Numbers, place}))
		if choice.Mistake == "" {
			rightScore = scores[place]
		}
	}
	if rightScore != slices.Max(scores) {
		return 0
	}
	tied := countWhere(len(scores), func(i int) bool { return scores[i] == rightScore })
	return 1 / float64(tied)
}

func strategies() map[string]strategy {
	all := map[string]strategy{}
	for name, measure := range measures() {
		all["most "+name] = measure
		all["least "+name] = func(o option) int { return -measure(o) }
	}
	for k := range quiz.MaxChoices {
		all[fmt.Sprint("letter ", k)] = func(o option) int { return -distance(o.place, k) }
		all[fmt.Sprint("by size ", k)] = func(o option) int { return -distance(o.rank(), k) }
	}
	const leastOffset, greatestOffset = -30, 40
	for name, landmark := range landmarks() {
		for offset := leastOffset; offset <= greatestOffset; offset++ {
			all[fmt.Sprintf("nearest to %s %+d", name, offset)] = nearestTo(landmark, offset)
		}
	}
	return all
}

// measures are what can be read off an option. A guesser may prefer the most or the least of each.
func measures() map[string]strategy {
	return map[string]strategy{
		"sum":                               option.sum,
		"greatest cell":                     option.greatest,
		"last number":                       option.last,
		"length":                            func(o option) int { return len(o.numbers) },
		"parity":                            func(o option) int { return o.sum() & 1 },
		"gaps to others":                    option.gapsToOthers,
		"cells shared":                      option.cellsShared,
		"rises by 1":                        option.rises,
		"zeros":                             option.zeros,
		"zeros under the first letter":      option.zerosUnderFirstLetter,
		"zeros just under the first letter": option.zerosJustUnderFirstLetter,
		"cells as given":                    option.cellsAsGiven,
	}
}

// A landmark is a number in a question that its answer might tend to lie near.
type landmark func(q *quiz.Question) int

func landmarks() map[string]landmark {
	return map[string]landmark{
		"0":                    func(*quiz.Question) int { return 0 },
		"the pattern's length": func(q *quiz.Question) int { return len(q.Pattern) },
		"the text's length":    func(q *quiz.Question) int { return len(q.Text) },
		"the cell's index":     cellIndex,
	}
}

func cellIndex(q *quiz.Question) int {
	if q.Cell == nil {
		return 0
	}
	return *q.Cell
}

func nearestTo(landmark landmark, offset int) strategy {
	return func(o option) int {
		if len(o.numbers) > 2 { // a row is near no number
			return 0
		}
		return -distance(o.sum(), landmark(o.question)+offset)
	}
}

func (o option) sum() int { return sum(o.numbers) }

func (o option) greatest() int { return slices.Max(append([]int{-1}, o.numbers...)) }

func (o option) last() int {
	if len(o.numbers) == 0 {
		return 0
	}
	return o.numbers[len(o.numbers)-1]
}

// rank counts the options that sort before this one.
func (o option) rank() int {
	choices := o.question.Choices
	isLess := func(i int) bool { return slices.Compare(choices[i].Value.Numbers, o.numbers) < 0 }
	return countWhere(len(choices), isLess)
}

// gapsToOthers is least for the option that the others were set around.
func (o option) gapsToOthers() int {
	total := 0
	for _, other := range o.question.Choices {
		total += distance(o.sum(), sum(other.Value.Numbers))
	}
	return total
}

// cellsShared is most for the row that the others were made from.
func (o option) cellsShared() int {
	total := 0
	for _, other := range o.question.Choices {
		total += equalCells(o.numbers, other.Value.Numbers)
	}
	return total
}

func (o option) cellsAsGiven() int {
	if len(o.numbers) < 2 {
		return 0
	}
	return equalCells(o.numbers, o.question.Given)
}

func (o option) rises() int {
	row := o.numbers
	return countWhere(len(row)-1, func(j int) bool { return row[j+1] == row[j]+1 })
}

// isZero reports whether a cell is like the first, which is 0 or -1 by the convention.
func (o option) isZero(j int) bool { return o.numbers[j] == o.numbers[0] }

// isUnderFirstLetter reports whether the pattern has its first letter again at j. Those are the
// only places where nextval has its zeros.
func (o option) isUnderFirstLetter(j int) bool {
	pattern := o.question.Pattern
	return j < len(pattern) && pattern[j] == pattern[0]
}

func (o option) zeros() int { return countWhere(len(o.numbers), o.isZero) }

func (o option) zerosUnderFirstLetter() int {
	isBoth := func(j int) bool { return o.isZero(j) && o.isUnderFirstLetter(j) }
	return countWhere(len(o.numbers), isBoth)
}

func (o option) zerosJustUnderFirstLetter() int {
	isBothOrNeither := func(j int) bool { return o.isZero(j) == o.isUnderFirstLetter(j) }
	return countWhere(len(o.numbers), isBothOrNeither)
}

func distance(a, b int) int { return max(a-b, b-a) }

func sum(numbers []int) int {
	total := 0
	for _, n := range numbers {
		total += n
	}
	return total
}

func equalCells(a, b []int) int {
	return countWhere(min(len(a), len(b)), func(j int) bool { return a[j] == b[j] })
}

// countWhere counts the indexes below n at which something holds.
func countWhere(n int, holds func(i int) bool) int {
	count := 0
	for i := range n {
		if holds(i) {
			count++
		}
	}
	return count
}
