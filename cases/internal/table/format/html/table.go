package html

import (
	"slices"
	"strings"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
)

// line is a row of a table that is not blank, or a paragraph.
type line struct {
	table  *table // nil for a paragraph
	cells  []grid.Cell
	spans  []grid.Merge // by the rows of its table
	gap    int          // the blank rows above it
	hidden bool
}

// mayBeData reports whether a line starts with a date or a number, or has a date anywhere.
func (l line) mayBeData() bool {
	return strings.IndexAny(l.cells[0].Text, grid.Digits) == 0 || grid.IsValue(l.cells[0]) ||
		slices.ContainsFunc(l.cells, func(c grid.Cell) bool {
			return c.Origin == grid.FromDate || strings.Contains(c.Text, "/") && grid.IsValue(c)
		})
}

// joined is all the text of some lines.
func joined(lines []line, between string) string {
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = strings.Join((&grid.Row{Cells: l.cells}).Texts(), " ")
	}
	return strings.Join(texts, between)
}

// table is one that is being read, and then what its lines know of it.
type table struct {
	lines       []line
	rows, width int
	gap         int
	covered     spreadsheet.Covered

	inRow, hidden, rowHidden bool
	next                     int // column
	cells                    []cell
	open                     *cell
}

// cell is a cell of the row being read.
type cell struct {
	column, bottom int
	stored         string // the number behind its text, if a spreadsheet program wrote it
	content        []line // its paragraphs, and the rows of the tables inside it
}

func (t *table) startRow(hidden bool) {
	t.inRow, t.rowHidden, t.next = true, hidden, 0
	t.rows++
}

// startCell places a cell in the first free column, and returns how many columns that took to look at.
func (t *table) startCell(c cell, across, down int) (work int) {
	t.endCell()
	if !t.inRow {
		t.startRow(false)
	}
	c.column, c.bottom = t.covered.Free(t.next, t.rows), t.rows+down-1
	work, t.next = c.column-t.next, c.column+across
	t.width, t.open = max(t.width, t.next), &c
	if down > 1 {
		work += t.covered.Cover(c.column, t.next, c.bottom)
	}
	return work
}

func (t *table) endCell() {
	if t.open != nil && t.open.content != nil {
		t.cells = append(t.cells, *t.open)
	}
	t.open = nil
}

func (t *table) endRow() {
	t.endCell()
	switch {
	case !t.inRow:
	case len(t.cells) == 0:
		t.gap++
	case t.rowIsFrame():
		for _, c := range t.cells {
			for _, l := range c.content {
				l.hidden = l.hidden || t.hidden || t.rowHidden
				t.lines = append(t.lines, l)
			}
		}
	default:
		l := line{table: t, gap: t.gap, hidden: t.hidden || t.rowHidden, cells: make([]grid.Cell, len(t.cells))}
		for i, c := range t.cells {
			l.cells[i] = c.value()
			if c.bottom > t.rows {
				l.spans = append(l.spans, grid.Merge{Column: c.column, Top: t.rows, Bottom: c.bottom})
			}
		}
		t.lines, t.gap = append(t.lines, l), 0
	}
	t.inRow, t.cells = false, t.cells[:0]
}

// rowIsFrame reports whether a row only lays out the tables inside it. A small table beside
// other cells, as one that sets an amount by its sign, is just its cell's text.
func (t *table) rowIsFrame() bool {
	for _, c := range t.cells {
		wide := 0
		for _, l := range c.content {
			if len(l.cells) > 1 {
				wide++
			}
		}
		if wide > 1 || wide == 1 && len(t.cells) == 1 {
			return true
		}
	}
	return false
}
