package table

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// These let a caller that knows a table's arithmetic say which column is which.

// Titled is a column of the file that has a title.
type Titled struct {
	Index int    // from 0 for A
	Text  string // as typed
	Label string // the words that tell columns apart, as in valor_parcela
	Group string // the label above it, in a heading of two rows
	Name  string // of the wanted column that took it, if any
}

// Titles lists the file's columns from left to right.
func Titles(t *Table) []Titled { return t.titled(t.heading.titles) }

// Rivals lists the titles that fit an Undecided column, if several do and none has been assigned.
func Rivals(t *Table, name string) []Titled { return t.titled(t.heading.rivals[name]) }

// Ambiguity is the fault of a column that has Rivals.
func Ambiguity(t *Table, name string) fault.Fault {
	return ambiguity(t.sheet, t.headingRow(), name, t.heading.rivals[name])
}

func (t *Table) titled(titles []title) []Titled {
	var list []Titled
	for _, one := range titles {
		found := Titled{Index: one.index, Text: one.text, Label: label(one.text), Group: one.group}
		if i := slices.IndexFunc(t.columns, func(c column) bool { return c.index == one.index }); i >= 0 {
			found.Name = t.columns[i].name
		}
		list = append(list, found)
	}
	return list
}

// otherTitles are those that no wanted column took.
func (t *Table) otherTitles() []title {
	return slices.DeleteFunc(slices.Clone(t.heading.titles), func(one title) bool {
		return slices.ContainsFunc(t.columns, func(c column) bool { return c.index == one.index })
	})
}

func (t *Table) headingRow() *grid.Row { return &t.sheet.Rows[max(t.heading.end-1, 0)] }

// TitlePlace is where a column's title stands.
func TitlePlace(t *Table, index int) fault.Place { return t.sheet.Place(t.headingRow(), index) }

// CellAt returns a row's cell in any column of the file.
func CellAt(r Row, index int) Cell {
	return Cell{sheet: r.table.sheet, row: r.raw, raw: r.raw.At(index)}
}

// Assign makes a column of the file the named one, and returns the faults of Check for it.
// Whatever other name that column had is dropped.
func Assign(t *Table, name string, kind Kind, index int) fault.List {
	Unassign(t, name)
	if i := slices.IndexFunc(t.columns, func(c column) bool { return c.index == index }); i >= 0 {
		Unassign(t, t.columns[i].name)
	}
	c := column{name: name, index: index}
	if i := slices.IndexFunc(t.heading.titles, func(one title) bool { return one.index == index }); i >= 0 {
		c.heading = t.heading.titles[i].text
	}
	t.columns, t.Headings = append(t.columns, c), append(t.Headings, c.heading)
	return t.Declare(len(t.columns)-1, kind)
}

// Unassign leaves the table without the named column.
func Unassign(t *Table, name string) {
	delete(t.heading.rivals, name)
	if i := t.Index(name); i >= 0 {
		t.columns, t.Headings = slices.Delete(slices.Clone(t.columns), i, i+1), slices.Delete(t.Headings, i, i+1)
	}
}

// SheetOf returns all the cells that a table was found among, for what stands around its rows.
func SheetOf(t *Table) *grid.Sheet { return t.sheet }

// RawRow returns a data row as the file has it.
func RawRow(r Row) *grid.Row { return r.raw }

// WithText returns a cell at the same place that holds another text.
func WithText(c Cell, text string) Cell {
	c.raw = grid.Cell{Text: text, Column: c.raw.Column}
	return c
}
