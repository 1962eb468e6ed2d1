package job

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"laudo/cases"
	"laudo/cases/disk"
	"laudo/engine"
	"laudo/engine/fault"
)

// Within computes a case that fits a budget, hands it to use, and returns the
// faults of both steps. Only one large case is in memory at a time, so use must
// not keep the Job.
func Within(budget Budget, src cases.Source, use func(*Job) fault.List) fault.List {
	t := &turn{}
	defer t.end()
	t.takeIf(len(src.Data) > largeBytes)
	if src.Files != nil {
		src.Files = watchedFiles{src.Files, t}
	}
	j, found := compute(src, func(c *engine.Case) fault.List {
		c.NoFormulas = budget == ForFigures
		refusal := budget.check(src.Name, leastRows(c))
		t.takeIf(refusal == nil && likelyRows(c) > largeRows)
		return refusal
	})
	if j == nil {
		return found
	}
	rows := j.rows()
	if refusal := budget.check(src.Name, rows); refusal != nil && budget != ForFigures { // figures, once computed, cost little more
		return slices.Concat(found, refusal)
	}
	t.takeIf(rows > largeRows)
	j.Serial = t.taken
	return slices.Concat(found, use(j))
}

// watchedFiles takes the turn before a large table is parsed, and words the disk's errors.
type watchedFiles struct {
	cases.Files
	turn *turn
}

func (w watchedFiles) ReadFile(name string, limit int64) ([]byte, error) {
	data, err := w.Files.ReadFile(name, limit)
	if errors.As(err, new(*fs.PathError)) {
		return nil, fmt.Errorf("%s%.0w", disk.Reason(err), err)
	}
	w.turn.takeIf(len(data) > largeBytes)
	return data, err
}
