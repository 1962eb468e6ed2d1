package job

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

// A case is large past any of these sizes. An ordinary one has some 2,000 rows in 20 kB.
const (
	largeRows  = 10_000
	largeBytes = 256 << 10 // of its file, or of one of its tables
)

const (
	// ordinaryGrowth is the GOGC of ordinary cases, whose heap is small enough to be collected seldom.
	ordinaryGrowth = 300
	largeGrowth    = 100
	// softLimit makes the collector work harder as a large case nears 2 GB.
	softLimit = 1600 << 20
)

// tuned is set once, before any case starts.
var tuned bool

// TuneCollector sets the garbage collector for this program, unless the environment has.
func TuneCollector() {
	tuned = os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == ""
	if tuned {
		debug.SetGCPercent(ordinaryGrowth)
		debug.SetMemoryLimit(softLimit)
	}
}

// oneLargeCase is held by the large case in memory, so that those of a batch or
// of the page do not add up.
var oneLargeCase sync.Mutex

// turn is one case's hold on oneLargeCase.
type turn struct{ taken bool }

// takeIf waits, if the case turns out to be large, until no other is in memory.
func (t *turn) takeIf(large bool) {
	if !large || t.taken {
		return
	}
	oneLargeCase.Lock()
	t.taken = true
	if tuned {
		debug.SetGCPercent(largeGrowth)
	}
}

// end frees the case's memory before the next one may start.
func (t *turn) end() {
	if !t.taken {
		return
	}
	runtime.GC()
	if tuned {
		debug.SetGCPercent(ordinaryGrowth)
	}
	oneLargeCase.Unlock()
}
