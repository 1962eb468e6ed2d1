// Package table reads tables as people save them and as lenders print them: CSV and pasted text in any
// common encoding, workbooks, OFX and PDF, with titles above the heading, blank rows, totals and footers.
//
// Every row that is left out is reported, and what could be read in two ways is a fault that names the cell.
package table

import (
	"laudo/cases/internal/table"
	"laudo/engine/fault"
)

// The limits of a table.
const (
	MaxBytes = table.MaxBytes
	MaxRows  = table.MaxRows
)

// Source is a file's content, or pasted text. Its format is told from the bytes, not from the name.
type Source struct {
	File  string // for the faults
	Data  []byte
	Sheet string // of a workbook; may be empty when only one sheet holds the table
	Pages string // of a PDF, as in 3-9, 12; if empty, the table's pages are looked for
}

func (s Source) inner() table.Source {
	return table.Source{File: s.File, Data: s.Data, Sheet: s.Sheet, Pages: s.Pages}
}

//revive:disable:exported The comments are on the types that these name.

// A table that was read.
type (
	Kind  = table.Kind
	Table = table.Table
	Row   = table.Row
	Cell  = table.Cell
)

//revive:enable:exported

// Each Kind is read by the method of Cell that has its name.
const (
	Text    = table.Text
	Amount  = table.Amount  // money
	Number  = table.Number  // a rate or a factor
	Level   = table.Level   // the level of an index
	Integer = table.Integer // such as an instalment's number
	Date    = table.Date
	Month   = table.Month
)

// Column is one that the caller wants. Headings match whatever their case, accents, punctuation,
// linking words (de, da, do) and units: "Valor da Parcela (R$)" matches valor_parcela.
type Column struct {
	Name      string // itself an accepted heading
	Kind      Kind
	Required  bool     // the column must exist; its cells may still be empty
	Headings  []string // synonyms; if a table has two, it is ambiguous
	Fallbacks []string // headings tried only when the table has neither Name nor a synonym
	Counters  []string // headings that are this column only if its first rows count by one, as "Prestação" may
	Remaining bool     // in a table of two columns, it is the one that no other takes, whatever its heading
	At        string   // the user's own choice, a heading or a column's letter, which replaces all of these
}

// Read finds the wanted columns and returns the data rows. The table is nil if the file or its heading
// could not be read; otherwise it is usable even with faults, so that the caller can add those of the cells.
func Read(src Source, columns []Column) (*Table, fault.List) {
	wanted := make([]table.Column, len(columns))
	for i, c := range columns {
		wanted[i] = table.Column{
			Name: c.Name, Kind: c.Kind, Required: c.Required, Headings: c.Headings,
			Fallbacks: c.Fallbacks, Counters: c.Counters, Remaining: c.Remaining, At: c.At,
		}
	}
	return table.Read(src.inner(), wanted)
}

// ReadAll returns every column that has a heading, as Text, for tables whose columns are not known
// beforehand. Any headings that the caller does expect help to find the heading row and the sheet.
func ReadAll(src Source, expected ...string) (*Table, fault.List) {
	return table.ReadAll(src.inner(), expected...)
}

// NewCell makes a Cell of text from elsewhere, such as a value of the case file,
// so that one piece of code reads both.
func NewCell(text string, place fault.Place) Cell { return table.NewCell(text, place) }

// Check returns the faults that only a whole column shows: dates written month first, and a 1.234
// among numbers whose point is decimal. It also sets in each cell its column's decimal separator,
// for Level. Read does all this itself; Check is for cells made by NewCell.
func Check(kind Kind, cells []Cell) fault.List { return table.Check(kind, cells) }
