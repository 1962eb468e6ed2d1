package listing

import (
	"fmt"
	"slices"
	"strings"

	"laudo/engine/fault"
	"laudo/engine/record"
)

// rowPlace is what a row and its cells have in common.
type rowPlace struct{ page, line int }

func rowOf(p fault.Place) rowPlace { return rowPlace{p.Page, p.Line} }

func (p rowPlace) before(q rowPlace) bool {
	return p.page < q.page || p.page == q.page && p.line < q.line
}

// markCells marks the cells that were mended or are in doubt. A note on no known column marks its whole row.
func markCells(l *record.Listing) {
	if len(l.Mended)+len(l.Doubts) == 0 {
		return
	}
	rows := map[rowPlace][]record.ListedCell{}
	for _, r := range l.Rows {
		rows[rowOf(r.Place)] = r.Cells
	}
	mark := func(notes []record.RowNote, set func(*record.ListedCell)) {
		for _, n := range notes {
			cells := rows[rowOf(n.Place)]
			if i := keyAt(l, n.Place); i >= 0 && cells != nil {
				cells = cells[i : i+1]
			}
			for i := range cells {
				set(&cells[i])
			}
		}
	}
	mark(l.Mended, func(c *record.ListedCell) { c.Mended = true })
	mark(l.Doubts, func(c *record.ListedCell) { c.Doubtful = true })
}

// keyAt returns the position of the key that a cell of a PDF was read into, or -1.
func keyAt(l *record.Listing, cell fault.Place) int {
	for _, c := range l.Columns {
		if c.Letter != strings.TrimPrefix(cell.Key, "coluna ") {
			continue
		}
		if c.Key == "debito" || c.Key == "credito" {
			c.Key = "valor"
		}
		return slices.Index(l.Keys, c.Key)
	}
	return -1
}

// addUnreadable gives each row that an error kept out a place in the listing, after the row above it
// in the file. Its cells are no figures, so whoever mends the listing by hand cannot forget it.
func addUnreadable(l *record.Listing, faults fault.List) {
	if len(l.Rows) == 0 {
		return
	}
	for _, f := range faults {
		at := rowOf(f.Place)
		if f.Warning || f.Line == 0 || aboutHeading(f) || slices.ContainsFunc(l.Rows, func(r record.ListedRow) bool { return rowOf(r.Place) == at }) {
			continue
		}
		above := -1
		for i, r := range l.Rows {
			if p := rowOf(r.Place); p.before(at) && (above < 0 || !p.before(rowOf(l.Rows[above].Place))) {
				above = i
			}
		}
		text := fmt.Sprintf("? (linha %d)", at.line)
		if at.page > 0 {
			text = fmt.Sprintf("? (página %d, linha %d)", at.page, at.line)
		}
		l.Rows = slices.Insert(l.Rows, above+1, record.ListedRow{
			Place: fault.Place{File: f.File, Page: f.Page, Line: f.Line}, Unreadable: true,
			Cells: slices.Repeat([]record.ListedCell{{Text: text, IsText: true}}, len(l.Keys)),
		})
	}
}

func aboutHeading(f fault.Fault) bool {
	return slices.Contains([]string{fault.MissingHeading, fault.AmbiguousHeading, fault.RepeatedHeading, fault.MissingColumn, fault.SecondTable}, f.Code)
}
