package table

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// These serve a caller whose tables may have no heading of columns, as a grid of years and months has none.

// OpenRated is Open for a caller that also knows the wanted sheet by its own Rater.
// A sheet that has the columns is preferred, except in a PDF, which is read only once.
func OpenRated(src Source, columns []Column, rate grid.Rater) (*grid.Sheet, fault.List) {
	wanted := newWantedColumns(columns)
	if !IsPDF(src) {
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

// OpenLoose is Open for a caller that may accept the loose lines of a PDF in which no table was found.
func OpenLoose(src Source, columns []Column, accepts func(*grid.Sheet) bool) (*grid.Sheet, fault.List) {
	return open(src, looseFinder{newWantedColumns(columns), accepts})
}

type looseFinder struct {
	wantedColumns
	accepts func(*grid.Sheet) bool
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

// AmountsAt describes the column at a position in Headings, and reports whether it holds amounts.
func AmountsAt(t *Table, i int) (Ignored, bool) {
	c, cells := t.columns[i], make([]Cell, len(t.Rows))
	for j, r := range t.Rows {
		cells[j] = r.At(i)
	}
	holds := slices.ContainsFunc(cells, func(cell Cell) bool { return !cell.Empty() }) && HoldAmounts(c.heading, cells)
	return Ignored{Title: c.heading, Letter: grid.Letters(c.index), Index: c.index, Place: TitlePlace(t, c.index), Amounts: holds}, holds
}

// IsPDF reports whether a source is a PDF, which is dear to read twice.
func IsPDF(src Source) bool { return isPDF(grid.File{Data: src.Data}) }
