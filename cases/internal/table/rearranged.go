package table

import (
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// These serve a caller whose tables may have no heading of columns, as a grid of years and months has none.

// OpenRated is Open for a caller that also knows the wanted sheet by its own Rater.
// A sheet that has the columns is preferred, except in a PDF, which is read only once.
func OpenRated(src Source, columns []Column, rate grid.Rater) (*grid.Sheet, fault.List) {
	wanted := newWantedColumns(columns)
	if !isPDF(grid.File{Data: src.Data}) {
		if s, faults := open(src, wanted); s != nil && wanted.find(s).complete {
			return s, faults
		}
	}
	return open(src, ratedFinder{wanted, rate})
}

// ratedFinder rates a sheet by the better of its heading and the caller's Rater.
type ratedFinder struct {
	wantedColumns
	rate grid.Rater
}

func (f ratedFinder) find(s *grid.Sheet) heading {
	h, rating := f.wantedColumns.find(s), f.rate(s)
	h.score, h.complete = max(h.score, rating.Headings), h.complete || rating.Complete
	return h
}

// CellIn returns a cell of a sheet.
func CellIn(s *grid.Sheet, r *grid.Row, column int) Cell {
	return Cell{sheet: s, row: r, raw: r.At(column)}
}

// HoldAmounts is Ignored.Amounts for a column's cells at hand.
func HoldAmounts(title string, cells []Cell) bool {
	var content columnContent
	for _, c := range cells {
		content.add(c)
	}
	return content.holdsAmounts(label(title))
}
