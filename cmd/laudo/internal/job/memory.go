package job

import (
	"context"
	"os"
	"runtime/debug"
	"sync"

	"golang.org/x/sync/semaphore"
)

// A case takes about 10 kB for each row of its tables, and an ordinary one has some 2,500.
const (
	// A case is large past either of these sizes.
	largeRows  = 10_000
	largeBytes = 256 << 10 // of its file, or of one of its tables

	// sharedRows is how many rows the ordinary cases in memory may have in all.
	// It keeps a batch under 300 MB on any number of cores.
	sharedRows = 15_000
	// overheadRows stands for what any case takes: its fonts, text and buffers.
	overheadRows = 700
)

// collector is a setting of the garbage collector: its GOGC and its GOMEMLIMIT.
type collector struct {
	percent int
	limit   int64
}

var (
	// forOrdinaryCases collects as seldom as the 300 MB allow.
	forOrdinaryCases = collector{800, 250 << 20}
	// forALargeCase works harder as the case nears 2 GB.
	forALargeCase = collector{100, 1700 << 20}
	// forLargeFigures has a lower limit, since figures without formulas take less.
	forLargeFigures = collector{100, 1450 << 20}
)

// tuned is set once, before any case starts.
var tuned bool

// TuneCollector sets the garbage collector for this program, unless the environment has.
func TuneCollector() {
	tuned = os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == ""
	forOrdinaryCases.apply()
}

func (c collector) apply() {
	if tuned {
		debug.SetGCPercent(c.percent)
		debug.SetMemoryLimit(c.limit)
	}
}

var (
	ordinaryRows = semaphore.NewWeighted(sharedRows)
	// oneLargeCase is held by the large case in memory. Ordinary ones do not wait for it.
	oneLargeCase sync.Mutex
)

// reservation is one case's right to be in memory, so that the cases of a batch
// or of the page do not add up without bound.
type reservation struct {
	rows  int64 // held of ordinaryRows
	large bool  // whether oneLargeCase is held

	ifLarge collector
}

// forRows waits until a case of so many rows fits.
func (r *reservation) forRows(rows int) {
	switch {
	case rows > largeRows:
		r.asLarge()
	case !r.large && r.rows == 0:
		r.rows = int64(rows + overheadRows)
		_ = ordinaryRows.Acquire(context.Background(), r.rows) // only the context could fail it
	}
}

// forFile waits, before a large file is parsed, until no other large case is in memory.
func (r *reservation) forFile(data []byte) {
	if len(data) > largeBytes {
		r.asLarge()
	}
}

func (r *reservation) asLarge() {
	if r.large {
		return
	}
	r.release()
	oneLargeCase.Lock()
	r.large = true
	r.ifLarge.apply()
}

// release gives a large case's memory back to the system before the next one may start.
func (r *reservation) release() {
	ordinaryRows.Release(r.rows)
	if r.large {
		debug.FreeOSMemory()
		forOrdinaryCases.apply()
		oneLargeCase.Unlock()
	}
	r.rows, r.large = 0, false
}
