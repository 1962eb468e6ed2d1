package spreadsheet

import "laudo/cases/internal/table/grid"

// MaxSteps bounds the work on a file whose cells have no stated place: its tags, and the columns that Covered goes over.
const MaxSteps = 30_000_000

// Covered is, for each column, the last row that a cell merged from above takes.
type Covered []int

// Free returns the first column of a row, from one on, that is not covered.
func (c Covered) Free(column, row int) int {
	for column < len(c) && c[column] >= row {
		column++
	}
	return column
}

// Cover takes the columns from one up to another down to a row, and returns how many steps that took.
func (c *Covered) Cover(from, to, bottom int) (steps int) {
	to = min(to, grid.MaxColumns)
	for ; len(*c) < to; steps++ {
		*c = append(*c, 0)
	}
	for column := from; column < to; column, steps = column+1, steps+1 {
		(*c)[column] = bottom
	}
	return steps
}
