package job

import (
	"bytes"
	"regexp"
	"runtime"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/bench/unit"
	"laudo/engine/fault"
)

// figuresCost computes a case as calcular does. It returns the bytes in use while
// the result is held, and the objects allocated on the way, which stand for the time.
func figuresCost(t *testing.T, data []byte) (held, allocations int64) {
	t.Helper()
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	found := Within(ForFigures, cases.Source{Name: "caso.yaml", Data: data}, func(j *Job) fault.List {
		runtime.GC()
		runtime.ReadMemStats(&after)
		runtime.KeepAlive(j)
		return nil
	})
	if found.Failed() {
		t.Fatal(found)
	}
	return int64(after.HeapAlloc) - int64(before.HeapAlloc), int64(after.Mallocs - before.Mallocs)
}

// The collector lets the heap double, so the largest table stays under 2 GB only
// while its result holds well under 1 GB.
func TestALatePaymentHoldsLittleMemory(t *testing.T) {
	const few, more, mostBytesForTheLargest = 1000, 3000, 800 << 20
	small, _ := figuresCost(t, unit.LatePayments(few))
	large, _ := figuresCost(t, unit.LatePayments(more))
	if each := (large - small) / (more - few); each*unit.MostPayments > mostBytesForTheLargest {
		t.Errorf("each payment holds %d bytes in its three scenarios", each)
	}
}

// A payment that names no instalment must not visit all those due before it.
func TestAPaymentCostsLittleMoreWithoutItsInstalment(t *testing.T) {
	numbered := unit.LatePayments(1000)
	lumps := regexp.MustCompile(`(?m)^    (parcela|\d+);`).ReplaceAll(numbered, []byte("    "))
	if bytes.Equal(lumps, numbered) {
		t.Fatal("the payments still name their instalments")
	}
	_, with := figuresCost(t, numbered)
	if _, without := figuresCost(t, lumps); without > 3*with {
		t.Errorf("%d allocations without the instalments' numbers, against %d with them", without, with)
	}
}
