package table

import (
	"fmt"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// tally gathers faults, and sums up those of one code after the first hundred.
type tally struct {
	list  fault.List
	codes map[string]*codeTally
}

// codeTally counts the faults of one code. The last one listed stands for all that follow it.
type codeTally struct {
	count   int
	last    int    // its position in the list
	message string // its own, without the count
}

func (t *tally) add(f fault.Fault) {
	const most = 100
	if t.codes == nil {
		t.codes = map[string]*codeTally{}
	}
	if t.codes[f.Code] == nil {
		t.codes[f.Code] = &codeTally{}
	}
	c := t.codes[f.Code]
	c.count++
	if c.count <= most+1 {
		c.last, c.message = len(t.list), f.Message
		t.list = append(t.list, f)
		return
	}
	summary := &t.list[c.last]
	summary.Message = fmt.Sprintf("%s (o mesmo ocorre %d vezes, desta linha até a %s)", c.message, c.count-most, grid.LineNumber(f.Place))
	summary.Warning = summary.Warning && f.Warning
}
