package grid

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"laudo/cases/internal/reading"
	"laudo/engine/fault"
)

// Sheet is a file's cells before any meaning is given to them. It holds only what is not blank, so
// its size follows the content and not the dimensions.
type Sheet struct {
	File, Name string
	Format     string // as a user calls it, such as XLSX
	Prefix     string // Name! before a cell's reference, in a workbook of several sheets
	Separator  byte   // of a text file; 0 for a workbook
	Epoch      int    // days to add to a date's serial number
	Rows       []Row
	Width      int // columns up to the last that holds anything
	Merges     []Merge
	PagesNamed bool // of a PDF: the user chose its pages

	// What the format's reader has to say of the file.
	Warnings fault.List
	Remarks  []string       // for the Reading
	Aside    []reading.Note // what it left out

	cells int // in all the rows
}

// Row is a row that is not blank.
type Row struct {
	Page      int    // of a PDF, from 1
	Line      int    // in the file, or on the page
	Number    int    // as a spreadsheet shows it, which differs in text with line breaks inside quotes
	Fields    int    // of a text file, blank ones included
	Table     int    // of a PDF: 0 for a line outside any table, else which one. Pages that repeat or continue a table share its number and columns
	Heading   bool   // of a PDF: the row is its table's heading, or a part of it
	Scanned   bool   // its text was recognised in a picture, and any character may be wrong
	Unsure    string // of a PDF: why its cells might be placed otherwise. Such a row must not be used
	Hidden    bool
	Multiline bool   // it has line breaks inside quotes
	Cells     []Cell // by rising column
}

// Search returns the position in Cells that a column's cell has, or would have.
func (r *Row) Search(column int) (i int, found bool) {
	return slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return int(c.Column) - column })
}

// At returns a column's cell, which may be blank.
func (r *Row) At(column int) Cell {
	i, found := r.Search(column)
	if !found {
		return Cell{Column: int16(column)}
	}
	return r.Cells[i]
}

// Add keeps a row unless it is blank, within the limits.
func (s *Sheet) Add(r Row) error {
	if len(r.Cells) == 0 {
		return nil
	}
	s.cells += len(r.Cells)
	if s.cells > MaxCells {
		return TooManyCells(s.File)
	}
	if len(s.Rows) == MaxRows {
		return TooManyRows(s.File)
	}
	r.Cells = slices.Clone(r.Cells)
	s.Rows = append(s.Rows, r)
	s.Width = max(s.Width, int(r.Cells[len(r.Cells)-1].Column)+1)
	return nil
}

// Place names a cell, or the whole row when column is negative.
func (s *Sheet) Place(r *Row, column int) fault.Place {
	p := fault.Place{File: s.File, Page: r.Page, Line: r.Line, Key: strings.TrimSuffix(s.Prefix, "!")}
	switch {
	case column < 0:
	case r.Page > 0:
		p.Key = "coluna " + Letters(column)
	default:
		p.Key = s.Prefix + Letters(column) + strconv.Itoa(r.Number)
	}
	return p
}

// Letters names a column as a spreadsheet does: A for 0, AA for 26.
func Letters(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return Letters(column/26-1) + Letters(column%26)
}

// ColumnIndex reads the letters that start a reference, as the B of B12; it is -1 if there are none or too many.
func ColumnIndex(reference string) int {
	n := 0
	for _, r := range reference {
		r = unicode.ToUpper(r)
		if r < 'A' || r > 'Z' {
			break
		}
		n = n*26 + int(r-'A') + 1
		if n > MaxColumns {
			return -1
		}
	}
	return n - 1
}

// Texts returns the text of each cell that is not blank.
func (r *Row) Texts() []string {
	texts := make([]string, len(r.Cells))
	for i, c := range r.Cells {
		texts[i] = c.Text
	}
	return texts
}

// Merge is a cell merged down one column, from one row's Number to another's.
type Merge struct{ Column, Top, Bottom int }
