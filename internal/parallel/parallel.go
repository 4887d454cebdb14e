// Package parallel does work on several cores.
package parallel

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"sync"
)

// A Panic carries a goroutine's panic to whoever waits for it, so that it costs a server one
// request and not its life. The zero value holds none.
type Panic struct{ report string }

// Catch is to be deferred by the goroutine itself.
func (p *Panic) Catch() {
	if cause := recover(); cause != nil {
		p.report = fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
	}
}

// Raise panics again, if the goroutine did. That must have ended.
func (p *Panic) Raise() {
	if p.report != "" {
		panic(p.report)
	}
}

// A Job is work that may run beside other jobs. It is nil if there is none.
type Job func() error

// Together runs jobs side by side, and returns the error of the first that has one.
func Together(jobs ...Job) error {
	errs, panics := make([]error, len(jobs)), make([]Panic, len(jobs))
	var running sync.WaitGroup
	for i, job := range jobs {
		if job == nil {
			continue
		}
		running.Go(func() {
			defer panics[i].Catch()
			errs[i] = job()
		})
	}
	running.Wait()
	for _, p := range panics {
		p.Raise()
	}
	return cmp.Or(errs...)
}
