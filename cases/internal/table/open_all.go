package table

import (
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// OpenAll is Open for a table whose columns are not known beforehand.
func OpenAll(src Source, expected ...string) (*grid.Sheet, fault.List) {
	return open(src, newAllColumns(expected))
}

// ReadAllOf is ReadAll for cells at hand.
func ReadAllOf(s *grid.Sheet, expected ...string) (*Table, fault.List) {
	t, faults := fromSheet(s, newAllColumns(expected), nil)
	if t != nil {
		faults = append(faults, t.untitled()...)
	}
	return t, faults
}
