package rows

import (
	"fmt"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// Cells is a row of a table or an item of a list, so that one piece of code reads both.
type Cells interface {
	Cell(name string) table.Cell
	Heading(name string) string // of the column, as typed; "" if there is none
	Place() fault.Place
}

// Row reads cells. Its readers give the zero value for a cell that is empty or
// at fault, and report the fault.
type Row struct {
	Cells
	Owner  *bound.Value // the key that the row belongs to
	Faulty bool
}

// Report records an error, and marks the row and its key as failed.
func (r *Row) Report(f fault.Fault) {
	r.Faulty = true
	r.Owner.Report(f)
}

// At is the place of a cell, or of the row when the cell is empty.
func (r *Row) At(column string) fault.Place {
	if cell := r.Cell(column); !cell.Empty() {
		return cell.Place()
	}
	return r.Place()
}

// Fail reports an error at a cell.
func (r *Row) Fail(column, code, format string, args ...any) {
	r.Report(fault.Fault{Place: r.At(column), Code: code, Message: fmt.Sprintf(format, args...)})
}

// Warn reports a warning at a cell.
func (r *Row) Warn(column, code, format string, args ...any) {
	r.Owner.File.Faults.Warn(r.At(column), code, format, args...)
}

// FailRow reports an error at a cell, whose message is "a linha" followed by what the row has or lacks.
func (r *Row) FailRow(column, code, predicate string) {
	r.Report(fault.Fault{Place: r.At(column), Code: code, Message: "a linha " + predicate, Hint: fault.Hint{AboutRow: true}})
}

// WarnRow reports a warning at the row, whose message is "a linha 3" followed by what the row has or lacks.
func (r *Row) WarnRow(code, predicate string) { Warn([]*Row{r}, code, predicate, "") }

// Listed reports whether the row is an item of a list, whose keys the user chose one by one.
func (r *Row) Listed() bool {
	_, ok := r.Cells.(listItem)
	return ok
}

// Has reports whether a cell is filled.
func (r *Row) Has(column string) bool { return !r.Cell(column).Empty() }

// ReadCell reads a cell with one of the readers of table.Cell.
func ReadCell[T any](r *Row, column string, read func(table.Cell) (T, error)) (result T, ok bool) {
	cell := r.Cell(column)
	if cell.Empty() {
		return result, false
	}
	got, err := read(cell)
	if err != nil {
		r.Report(cell.Fault(err))
		return result, false
	}
	return got, true
}

// Text reads a text.
func (r *Row) Text(column string) string {
	text, _ := ReadCell(r, column, table.Cell.Text)
	return record.Bullets(text)
}

// Quoted returns a cell's text for a message.
func (r *Row) Quoted(column string) string { return typed.Quote(r.Text(column)) }

// Date reads a day.
func (r *Row) Date(column string) calendar.Date {
	day, _ := ReadCell(r, column, table.Cell.Date)
	return day
}

// Amount reads money of the given day.
func (r *Row) Amount(column string, on calendar.Date) (decimal.Decimal, bool) {
	return ReadCell(r, column, func(c table.Cell) (decimal.Decimal, error) { return c.Amount(on) })
}

// Where names the row for a message about another.
func (r *Row) Where(from *Row) string {
	if place := r.Place(); place.File != from.Place().File {
		return r.Line() + " de " + place.File
	}
	return r.Line()
}

// Line names the row in a message, as "linha 12" or "linha 12 da página 3".
func (r *Row) Line() string { return "linha " + grid.LineNumber(r.Place()) }

// listItem is an item of a list, as cells.
type listItem struct{ v *bound.Value }

func (i listItem) Place() fault.Place { return i.v.Place() }

func (listItem) Heading(string) string { return "" }

func (i listItem) Cell(name string) table.Cell {
	if field := i.v.Get(name); field != nil {
		return table.NewCell(field.Text(), field.Place())
	}
	return table.NewCell("", fault.Place{})
}
