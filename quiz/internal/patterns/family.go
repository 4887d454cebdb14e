package patterns

import (
	"math/rand/v2"
	"slices"
)

// openingLetters decide the first five cells of a next row.
const openingLetters = 4

// A family holds the patterns whose openings have the same borders: "abca" and "abba" open one.
type family struct {
	borders  []int
	openings []string
	shelves  []*shelf // one for each length
	used     int      // questions that were set on its patterns
}

// weightInAll turns a weight into a share of the questions. The weights sum to 46 over three
// letters or more, so the shares are generous.
const weightInAll = 36

// weight makes about one pattern in ten open with a letter three times, as in books.
func (f *family) weight() int {
	const usual = 6
	longest := slices.Max(f.borders)
	switch {
	case longest == 3: // aaaa
		return 1
	case longest == 2 && f.borders[1] == 1: // aaab
		return usual / 2
	default:
		return usual
	}
}

// offers reports whether the family may have a pattern of a length, or of any for 0.
func (f *family) offers(length int) bool {
	return slices.ContainsFunc(f.shelves, func(s *shelf) bool { return s.offers(length) })
}

func (f *family) stocked(length int) []*shelf {
	isEmpty := func(s *shelf) bool { return !s.offers(length) }
	return slices.DeleteFunc(slices.Clone(f.shelves), isEmpty)
}

// A shelf holds a family's patterns of one length.
type shelf struct {
	length int
	draws  int // that were made for it
	// listed says that no more can be drawn, so that left and spare are all that there is.
	listed      bool
	left, dealt []string
	// spare holds the patterns that were put back, which are dealt once there are no others.
	spare []string
}

func (s *shelf) offers(length int) bool {
	if length != 0 && length != s.length {
		return false
	}
	return !s.listed || len(s.left)+len(s.spare) > 0
}

// takeListed removes a random pattern of those that are listed.
func (s *shelf) takeListed(rng *rand.Rand) (string, bool) {
	switch {
	case len(s.left) > 0:
		return removeRandom(&s.left, rng), true
	case len(s.spare) > 0:
		return removeRandom(&s.spare, rng), true
	default:
		return "", false
	}
}

func removeRandom(stock *[]string, rng *rand.Rand) string {
	all := *stock
	at, last := rng.IntN(len(all)), len(all)-1
	removed := all[at]
	all[at] = all[last]
	*stock = all[:last]
	return removed
}
