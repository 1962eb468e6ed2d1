package rows

import (
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
)

// Raw returns the row as its file has it, or nil for an item of a list.
func (r *Row) Raw() *grid.Row {
	if row, ok := r.InTable(); ok {
		return table.RawRow(row)
	}
	return nil
}

// InTable returns the table's row, unless this is an item of a list.
func (r *Row) InTable() (table.Row, bool) {
	cells := r.Cells
	if c, ok := cells.(replacedCells); ok {
		cells = c.Cells
	}
	if row, ok := cells.(*table.Row); ok {
		return *row, true
	}
	return table.Row{}, false
}

// Set gives a column a text that was worked out from the file, such as a date with its year or a sum of columns.
func (r *Row) Set(column, text string) {
	c, ok := r.Cells.(replacedCells)
	if !ok {
		c = replacedCells{r.Cells, map[string]string{}}
		r.Cells = c
	}
	c.texts[column] = text
}

// replacedCells is a row with some of its texts replaced.
type replacedCells struct {
	Cells
	texts map[string]string
}

func (c replacedCells) Cell(name string) table.Cell {
	if text, ok := c.texts[name]; ok {
		return table.WithText(c.Cells.Cell(name), text)
	}
	return c.Cells.Cell(name)
}

// SetAside records in the key's Reading that the row is left out. The reason follows "por ser".
// It does not warn: the caller does, once for all such rows.
func (r *Row) SetAside(reason string) {
	if raw := r.Raw(); raw != nil {
		account := r.Owner.Reading()
		account.Aside = append(account.Aside, reading.Note{Place: r.Place(), Text: raw.Shown(), Reason: reason})
	}
}
