// Package tables describes each column once: its title, its format and its
// figure, which carries its own formula. The laudo and the workbook both read
// these descriptions, so they cannot drift apart.
package tables

import (
	"slices"
	"strconv"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/report/internal/doc"
	"laudo/report/internal/words"
)

// Table is a table of figures.
type Table struct {
	Title, Note string
	Columns     []Column
	Rows        []Row
}

// Column is a heading and the way its cells are shown.
type Column struct {
	Title  string
	Format Format // decides the alignment
	// Key is repeated when the table is split, and frozen in the workbook.
	Key bool
	// Working keeps the column out of the laudo.
	Working bool
}

// Row is a line of a table.
type Row struct {
	Kind doc.RowKind
	// Remark is a band above the row in the laudo, and a last column in the workbook.
	Remark string
	// Lasting is what of the Remark holds from this row on; later pages repeat it.
	Lasting string
	// Spare keeps the row out of the laudo: it is zero until a premise changes.
	Spare bool
	Cells []Cell
}

// Format is how a cell is written.
type Format uint8

// The formats. The zero Cell is blank.
const (
	Text Format = iota
	Integer
	Date
	Month
	Money
	Factor  // eight places
	Percent // a fraction, shown as a percentage with four places
	Stated  // a fraction, shown as a percentage with the places it has
	Number  // with the places it has
)

// Cell is text, a figure, or a whole number that no formula uses.
type Cell struct {
	Format Format
	Whole  int32
	Num    *calc.Num
	Text   string
}

func text(s string) Cell { return Cell{Text: s} }
func whole(n int) Cell   { return Cell{Format: Integer, Whole: int32(n)} }

func day(d calendar.Date) Cell {
	if d == 0 {
		return Cell{}
	}
	return Cell{Format: Date, Whole: int32(d)}
}

func month(m calendar.Month) Cell { return Cell{Format: Month, Whole: int32(m.First())} }

// Figure returns a cell that holds x, or a blank one when x is nil.
func Figure(format Format, x *calc.Num) Cell {
	if x == nil {
		return Cell{}
	}
	return Cell{Format: format, Num: x}
}

func amount(x *calc.Num) Cell { return Figure(Money, x) }

// Blank reports whether the cell holds nothing.
func (c Cell) Blank() bool { return c.Format == Text && c.Text == "" }

func (c Cell) integer() int {
	if c.Num != nil {
		return int(c.Num.Whole())
	}
	return int(c.Whole)
}

// String writes the cell as the laudo prints it.
func (c Cell) String() string {
	switch c.Format {
	case Text:
		return c.Text
	case Integer:
		return strconv.Itoa(c.integer())
	case Date:
		return calendar.Date(c.integer()).String()
	case Month:
		return calendar.Date(c.integer()).Month().String()
	case Money:
		return money.Figure(c.Num, 0, 2)
	case Factor:
		return money.Figure(c.Num, 0, 8)
	case Percent:
		return money.Figure(c.Num, 2, 4) + "%"
	case Stated:
		return words.Percent(c.Num.Value())
	}
	return money.FormatShort(c.Num.Value(), c.Places(), 12)
}

// Places is how many decimals a Number, or a Stated percentage, shows.
func (c Cell) Places() int {
	places := c.Num.Places()
	if c.Format == Stated {
		return min(max(places-2, 2), 10)
	}
	return min(max(places, 0), 12)
}

// Empty reports whether the laudo would have no row to print.
func (t Table) Empty() bool {
	return !slices.ContainsFunc(t.Rows, func(r Row) bool { return !r.Spare && r.Kind != doc.Total })
}

// Doc returns the table as the laudo prints it.
func (t Table) Doc(caption string) doc.Table {
	out := doc.Table{Caption: caption, Note: t.Note, Rows: make([]doc.Row, 0, len(t.Rows))}
	var shown []int
	for i, c := range t.Columns {
		if !c.Working {
			shown = append(shown, i)
			out.Columns = append(out.Columns, doc.Column{Title: c.Title, Align: c.Format.align(), Key: c.Key})
		}
	}
	cells := make([]string, 0, len(shown)*len(t.Rows))
	for _, row := range t.Rows {
		if row.Spare {
			continue
		}
		if row.Remark != "" {
			out.Rows = append(out.Rows, doc.Row{Kind: doc.Band, Cells: []string{row.Remark}, Lasting: row.Lasting})
		}
		start := len(cells)
		for _, i := range shown {
			if i < len(row.Cells) {
				cells = append(cells, row.Cells[i].String())
			}
		}
		out.Rows = append(out.Rows, doc.Row{Kind: row.Kind, Cells: cells[start:len(cells):len(cells)]})
	}
	return out
}

func (f Format) align() doc.Align {
	switch f {
	case Text:
		return doc.Left
	case Integer, Date, Month:
		return doc.Center
	}
	return doc.Right
}
