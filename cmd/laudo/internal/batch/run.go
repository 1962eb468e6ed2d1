package batch

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
	"sync/atomic"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/engine/fault"
	"laudo/report"
	"laudo/report/xlsx"
)

// batch is a plan ready to run.
type batch struct {
	system
	plan
	folder       *output.Folder
	formats      []job.Format
	redo         bool
	library      *indices.Library
	templates    *report.Templates
	sharedDigest string
	// inputs gives the files that any case reads. It reads them all, so it is
	// called only before replacing a file that no batch wrote.
	inputs     fileSet
	inputsOnce sync.Once
}

type status uint8

const (
	pending status = iota // the batch stopped first
	written
	current // up to date, and so skipped
	faulty
	statuses
)

// outcome is all that is kept of a case, so that memory does not grow with the batch.
type outcome struct {
	status status
	result *xlsx.BatchResult
	found  fault.List
	// notices are about this run, not the case, and stay out of the summary.
	notices fault.List
}

var (
	errDiskFull    = errors.New("o disco está cheio, e o lote parou; libere espaço e repita o comando, que continua de onde parou")
	errInterrupted = errors.New("lote interrompido; repita o comando para continuar de onde parou")
)

// run does the cases on all cores, and reports them in their order. The error
// tells why some were left undone.
func (b *batch) run(ctx context.Context, stderr io.Writer) ([]outcome, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	outcomes := make([]outcome, len(b.items))
	finished := make(chan int, len(b.items))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(b.items)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < len(b.items) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				outcomes[i] = b.do(ctx, b.items[i], stop)
				finished <- i
			}
		})
	}
	go func() { workers.Wait(); close(finished) }()

	bar := newProgress(stderr, len(b.items))
	ready, printed := make([]bool, len(b.items)), 0
	for i := range finished {
		ready[i] = true
		for ; printed < len(ready) && ready[printed]; printed++ {
			bar.print(b.items[printed].lines(outcomes[printed]))
		}
		bar.advance()
	}
	for ; printed < len(ready); printed++ {
		bar.print(b.items[printed].lines(outcomes[printed]))
	}
	bar.clear()
	switch cause := context.Cause(ctx); {
	case cause == nil || errors.Is(cause, errDiskFull):
		return outcomes, cause
	default:
		return outcomes, errInterrupted
	}
}

// lines words a case's faults. One that lies in a table or in the model starts with whose it is.
func (it *item) lines(o outcome) []string {
	var lines []string
	for _, list := range []fault.List{o.found, o.notices} {
		for _, f := range list {
			if f.File == it.place.File {
				lines = append(lines, f.String())
			} else {
				lines = append(lines, it.place.String()+": "+f.String())
			}
		}
	}
	return lines
}
