// Package interrupt lets Ctrl+C end the program at once, although a calculation
// cannot be cancelled, and never in the middle of a write.
package interrupt

import (
	"context"
	"sync"
	"time"
)

// Await returns what work gives, or the context's error as soon as it ends. The
// work then runs on unheeded until the process exits, so it must write nothing.
// A panic of the work is raised again in the caller.
func Await[T any](ctx context.Context, work func() T) (T, error) {
	var none T
	if err := ctx.Err(); err != nil {
		return none, err
	}
	finished := make(chan func() T, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				finished <- func() T { panic(cause) }
			}
		}()
		result := work()
		finished <- func() T { return result }
	}()
	select {
	case deliver := <-finished:
		return deliver(), nil
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

// writes is read-locked by each write in progress.
var writes sync.RWMutex

// Hold keeps Limit from giving up on the command until release is called. Holds must not nest.
func Hold() (release func()) {
	writes.RLock()
	return writes.RUnlock
}

// grace is how long an interrupted command has to end by itself.
const grace = 500 * time.Millisecond

// Limit runs a command and returns its exit status. If the command outlasts an
// interrupt, Limit waits for its writes in progress, bars any other and returns
// false. The process must then exit.
func Limit(ctx context.Context, command func() int) (status int, ended bool) {
	finished := make(chan int, 1)
	go func() { finished <- command() }()
	select {
	case status := <-finished:
		return status, true
	case <-ctx.Done():
	}
	select {
	case status := <-finished:
		return status, true
	case <-time.After(grace):
		writes.Lock()
		return 0, false
	}
}
