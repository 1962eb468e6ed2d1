package table

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// DropFooter takes a summary box out of a table's rows, and returns a warning for each of its lines. The box is what follows
// the last row that has a date or a number, past a blank line or a note, with words where that date or number would stand.
func DropFooter(t *Table) fault.List {
	n := len(t.Rows)
	for n > 0 && t.isBoxLine(t.Rows[n-1].raw) {
		n--
	}
	for n > 0 && n < len(t.Rows) && t.Rows[n].raw.Page == t.Rows[n-1].raw.Page && t.Rows[n].raw.Number == t.Rows[n-1].raw.Number+1 {
		n++ // right below the data, it may be a row with a mistyped date
	}
	if n == 0 {
		return nil
	}
	s := classifier{Table: t}
	for _, r := range t.Rows[n:] {
		s.drop(r.raw, fault.NoteRow, "parte de um quadro abaixo da tabela")
	}
	t.Rows = t.Rows[:n]
	return s.found.list
}

func (t *Table) isBoxLine(r *grid.Row) bool {
	return isWords(r.Cells[0]) && slices.ContainsFunc(t.columns, isKey) &&
		!slices.ContainsFunc(t.columns, func(c column) bool { return isKey(c) && looksLikeValue(r.At(c.index)) })
}
