package parallel

import (
	"iter"
	"runtime"
)

// batchSize makes the cost of a goroutine slight beside that of its work.
const batchSize = 64

// Map yields work(input) for each input, in order. The inputs are drawn a little ahead, and
// worked on in batches on every core. No goroutine outlives the caller's loop.
func Map[In, Out any](inputs iter.Seq[In], work func(In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		started := make(chan *batch[In, Out], 4*runtime.GOMAXPROCS(0))
		stop := make(chan struct{})
		go startBatches(inputs, work, started, stop)
		defer func() {
			close(stop)
			for b := range started {
				<-b.done
			}
		}()
		for b := range started {
			for _, output := range b.wait() {
				if !yield(output) {
					return
				}
			}
		}
	}
}

func startBatches[In, Out any](
	inputs iter.Seq[In], work func(In) Out, started chan<- *batch[In, Out], stop <-chan struct{},
) {
	defer close(started)
	for some := range inBatches(inputs) {
		b := &batch[In, Out]{inputs: some, done: make(chan struct{})}
		select {
		case started <- b:
			go b.run(work)
		case <-stop:
			return
		}
	}
}

func inBatches[In any](inputs iter.Seq[In]) iter.Seq[[]In] {
	return func(yield func([]In) bool) {
		some := make([]In, 0, batchSize)
		for input := range inputs {
			some = append(some, input)
			if len(some) < batchSize {
				continue
			}
			if !yield(some) {
				return
			}
			some = make([]In, 0, batchSize)
		}
		yield(some)
	}
}

// A batch is the work of one goroutine.
type batch[In, Out any] struct {
	inputs  []In
	outputs []Out
	failure Panic
	done    chan struct{}
}

func (b *batch[In, Out]) run(work func(In) Out) {
	defer close(b.done)
	defer b.failure.Catch()
	b.outputs = make([]Out, len(b.inputs))
	for i, input := range b.inputs {
		b.outputs[i] = work(input)
	}
}

func (b *batch[In, Out]) wait() []Out {
	<-b.done
	b.failure.Raise()
	return b.outputs
}
