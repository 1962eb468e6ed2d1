package job

import (
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// mostAtOnce starts 16 cases of a size, and returns how many were ever in memory together.
func mostAtOnce(reserve func(*reservation)) int {
	var inMemory atomic.Int64
	counts := make([]int, 16)
	var all sync.WaitGroup
	for i := range counts {
		all.Go(func() {
			r := &reservation{}
			reserve(r)
			counts[i] = int(inMemory.Add(1))
			time.Sleep(5 * time.Millisecond)
			inMemory.Add(-1)
			r.release()
		})
	}
	all.Wait()
	return slices.Max(counts)
}

func TestCasesInMemoryDoNotAddUp(t *testing.T) {
	for name, c := range map[string]struct {
		reserve func(*reservation)
		most    int
	}{
		"ordinary":              {func(r *reservation) { r.forRows(2_300) }, 5},
		"nearly large":          {func(r *reservation) { r.forRows(largeRows) }, 1},
		"a large file":          {func(r *reservation) { r.forFile(make([]byte, largeBytes+1)); r.forRows(10) }, 1},
		"larger than it looked": {func(r *reservation) { r.forRows(10); r.forRows(largeRows + 1) }, 1},
	} {
		if got := mostAtOnce(c.reserve); got > c.most {
			t.Errorf("%s: %d at once, want at most %d", name, got, c.most)
		}
	}
	if !ordinaryRows.TryAcquire(sharedRows) {
		t.Fatal("some rows were not given back")
	}
	ordinaryRows.Release(sharedRows)
}

func TestAnOrdinaryCaseDoesNotWaitForALargeOne(t *testing.T) {
	large, ordinary := &reservation{}, &reservation{}
	large.forRows(largeRows + 1)
	defer large.release()
	ordinary.forRows(largeRows)
	defer ordinary.release()
	if !large.large || ordinary.large || ordinary.rows == 0 {
		t.Errorf("the large case holds %+v, and the ordinary one %+v", large, ordinary)
	}
}
