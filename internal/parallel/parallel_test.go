package parallel_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kmpquiz/kmpquiz/internal/parallel"
)

func TestAPanicReachesTheCaller(t *testing.T) {
	assert.Panics(t, func() {
		_ = parallel.Together(nil, func() error { panic("in a job") })
	})
	assert.Panics(t, func() {
		work := func(int) int { panic("in a batch") }
		_ = slices.Collect(parallel.Map(slices.Values([]int{1}), work))
	})
}
