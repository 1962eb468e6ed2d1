package table

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// These read a table in two steps, for a caller that must see the lines in and around it before they are sorted into data and notes.

// Head finds the heading and returns a table with no rows, whose columns may still be assigned.
func Head(s *grid.Sheet, columns []Column) (*Table, fault.List) {
	s, h := locate(s, newWantedColumns(columns))
	if h.faults.Failed() {
		return nil, h.faults
	}
	t := &Table{Sheet: s.Name, sheet: s, columns: h.columns, heading: h}
	for _, c := range t.columns {
		t.Headings = append(t.Headings, c.heading)
	}
	return t, nil
}

// HeadingRows returns where the heading starts and ends among the sheet's rows.
func HeadingRows(t *Table) (start, end int) { return t.heading.start, t.heading.end }

// IndexOf returns the position in the file of a named column, from 0 for A, or -1.
func IndexOf(t *Table, name string) int {
	if i := t.Index(name); i >= 0 {
		return t.columns[i].index
	}
	return -1
}

// Label is the words of a title that tell columns apart, as in Titled.
func Label(title string) string { return label(title) }

// Fill returns the table that Head began, over the rows that the caller kept of its sheet.
// The heading is among them, from start on.
func Fill(t *Table, rows []grid.Row, start int) (*Table, fault.List) {
	s, h := *t.sheet, t.heading
	s.Rows = rows
	h.start, h.end, h.columns = start, start+h.end-h.start, slices.Clone(t.columns)
	filled, faults := fromSheet(&s, foundHeading(h), nil)
	if filled != nil {
		filled.used = t.used
	}
	return filled, faults
}

// foundHeading is the finder of a heading that is already known.
type foundHeading heading

func (h foundHeading) find(*grid.Sheet) heading { return heading(h) }
