package batch

import (
	"context"
	"sync"
)

// Ordered does the work for 0 to count-1 on so many goroutines, and emits the
// results in that order. Only a few are held at a time, so memory does not grow
// with the count. Once the context ends, no more work is started; what is
// under way is still emitted.
func Ordered[T any](ctx context.Context, count, jobs int, work func(k int) T, emit func(T)) {
	type job struct {
		k    int
		done chan T
	}
	jobs = max(1, min(jobs, count))
	queue, pending := make(chan job), make(chan chan T, 16*jobs)
	var workers sync.WaitGroup
	for range jobs {
		workers.Go(func() {
			for j := range queue {
				if ctx.Err() == nil {
					j.done <- work(j.k)
				}
				close(j.done)
			}
		})
	}
	go func() {
		defer close(pending)
		defer close(queue)
		for k := 0; k < count && ctx.Err() == nil; k++ {
			j := job{k, make(chan T, 1)}
			pending <- j.done
			queue <- j
		}
	}()
	for done := range pending {
		if result, worked := <-done; worked {
			emit(result)
		}
	}
	workers.Wait()
}
