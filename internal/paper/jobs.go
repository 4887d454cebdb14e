package paper

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"sync"
)

// A job is work that shares nothing with other jobs but their progress. It is nil if there is none.
type job func() error

// together runs jobs side by side, and returns the error of the first that has one. A job's panic
// is raised again in the caller, so that it costs a server one request and not its life.
func together(jobs ...job) error {
	failures := make([]error, len(jobs))
	panics := make([]string, len(jobs))
	run := func(i int) {
		defer func() {
			if cause := recover(); cause != nil {
				panics[i] = fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
			}
		}()
		failures[i] = jobs[i]()
	}
	var running sync.WaitGroup
	for i := range jobs {
		if jobs[i] != nil {
			running.Go(func() { run(i) })
		}
	}
	running.Wait()
	if first := cmp.Or(panics...); first != "" {
		panic(first)
	}
	return cmp.Or(failures...)
}

// A progress adds up the work that several jobs have done.
type progress struct {
	report func(share float64) // may be nil

	mu          sync.Mutex
	done, total float64
}

// expect adds a job's work to the total, before any job starts. It returns the function to call
// after each of the job's steps.
func (p *progress) expect(work, steps int) (advance func()) {
	p.total += float64(work)
	return func() { p.add(float64(work) / float64(steps)) }
}

func (p *progress) add(work float64) {
	if p.report == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.done += work
	p.report(min(p.done/p.total, 1))
}
