// Package table reads files and pasted text as people save them: in any common encoding, with
// titles above the heading, blank rows, totals and footers.
//
// Every row that is left out is reported, and what could be read in two ways is a fault that names the cell.
//
// A file is read in two steps. A reader under format/, one for each format, gives its cells;
// formats.go lists the readers. This package then finds the heading and the data rows among the cells.
//
// Package cases/table releases Table, Row and Cell, so what only this program needs of them is a function, not a method.
package table

import (
	"cmp"
	"slices"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// The limits of a table.
const (
	MaxBytes = 50 << 20
	MaxRows  = grid.MaxDataRows
)

// Source is a file's content, or pasted text. Its format is told from the bytes, not from the name.
type Source struct {
	File  string // for the faults
	Data  []byte
	Sheet string // of a workbook; may be empty when only one sheet holds the table
	Pages string // of a PDF, as in 3-9, 12; if empty, the table's pages are looked for

	HasOpening bool // the case states the account's opening balance, so an OFX's is not deduced
	Whole      bool // Data was not cut off at MaxBytes, so a PDF may be larger: see SizeLimit
}

// Kind is what a column holds. It tells data rows from totals and notes, and selects the checks
// made on the column as a whole.
type Kind uint8

// Each Kind is read by the method of Cell that has its name.
const (
	Text    Kind = iota
	Amount       // money
	Number       // a rate or a factor
	Level        // the level of an index
	Integer      // such as an instalment's number
	Date
	Month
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
	// Undecided lets several titles fit without a fault. The first is taken, and Rivals lists
	// them all. The caller must then choose with Assign, or report Ambiguity.
	Undecided bool
}

// Table is the data rows of a file under the columns that were found.
type Table struct {
	Sheet    string   // the sheet that was read; empty for text
	Headings []string // of the columns found, as typed: in the order asked for, or the file's for ReadAll
	Rows     []Row
	// Unread are the headings of the other columns that hold figures, after Read.
	Unread []Cell
	// Notes are the rows left out as notes or footers. Each of the first hundred has its warning.
	Notes []Row

	sheet   *grid.Sheet
	columns []column
	used    []column // others that the caller took into a sum or a check
	heading heading
	aside   []reading.Note // every row that was left out
}

// column is a wanted column that was found.
type column struct {
	name    string
	kind    Kind
	index   int // from 0 for A
	heading string
	mark    byte // the decimal separator that its cells prove, or 0
}

// Row is one data row.
type Row struct {
	table *Table
	raw   *grid.Row
}

// Read finds the wanted columns and returns the data rows. The table is nil if the file or its heading
// could not be read; otherwise it is usable even with faults, so that the caller can add those of the cells.
func Read(src Source, columns []Column) (*Table, fault.List) {
	return read(src, newWantedColumns(columns))
}

// ReadAll returns every column that has a heading, as Text, for tables whose columns are not known
// beforehand. Any headings that the caller does expect help to find the heading row and the sheet.
func ReadAll(src Source, expected ...string) (*Table, fault.List) {
	t, faults := read(src, newAllColumns(expected))
	if t != nil {
		faults = append(faults, t.untitled()...)
	}
	return t, faults
}

// Open returns all the cells of the sheet that best suits some columns, or nil. It is for a
// caller that rearranges them, as a grid of months needs, and then calls ReadSheet.
func Open(src Source, columns []Column) (*grid.Sheet, fault.List) {
	return open(src, newWantedColumns(columns))
}

// ReadSheet is Read for cells at hand.
func ReadSheet(s *grid.Sheet, columns []Column) (*Table, fault.List) {
	return fromSheet(s, newWantedColumns(columns), nil)
}

func read(src Source, f finder) (*Table, fault.List) {
	s, faults := open(src, f)
	if s == nil {
		return nil, faults
	}
	return fromSheet(s, f, faults)
}

// fromSheet finds the table among the cells, and adds its faults to those of the file.
func fromSheet(s *grid.Sheet, f finder, faults fault.List) (*Table, fault.List) {
	s, h := locate(s, f)
	faults = append(faults, h.faults...)
	if h.faults.Failed() {
		return nil, faults
	}
	t := &Table{Sheet: s.Name, sheet: s, columns: h.columns, heading: h}
	faults = append(faults, t.fill(h)...)
	if len(t.Rows) > MaxRows {
		return nil, fault.List{grid.TooManyRows(s.File)}
	}
	t.Unread = t.unreadHeadings()
	for i, c := range t.columns {
		t.Headings = append(t.Headings, c.heading)
		faults = append(faults, t.Declare(i, c.kind)...)
	}
	slices.SortStableFunc(faults, func(a, b fault.Fault) int { return cmp.Or(a.Page-b.Page, a.Line-b.Line) })
	return t, faults
}

// Index returns the position in Headings of a column, or -1 if the table lacks it.
// The name is Column.Name or, after ReadAll, the heading in lower case, without accents, with _ for spaces.
func (t *Table) Index(name string) int {
	return slices.IndexFunc(t.columns, func(c column) bool { return c.name == name })
}

// Has reports whether the table has the named column.
func (t *Table) Has(name string) bool { return t.Index(name) >= 0 }

// Declare says what the column at a position in Headings holds, and returns the faults of Check for it.
// Read has done so already; after ReadAll it is up to the caller.
func (t *Table) Declare(i int, kind Kind) fault.List {
	c := &t.columns[i]
	c.kind = kind
	mark, faults := check(kind, func(yield func(Cell) bool) {
		for _, r := range t.Rows {
			if !yield(r.At(i)) {
				return
			}
		}
	})
	c.mark = mark
	return faults
}

// Place is where the row stands.
func (r Row) Place() fault.Place { return r.table.sheet.Place(r.raw, -1) }

// Cell returns the row's cell in the named column (see Index); an empty one if the table lacks the column.
func (r Row) Cell(name string) Cell {
	if i := r.table.Index(name); i >= 0 {
		return r.At(i)
	}
	return Cell{sheet: r.table.sheet, row: r.raw, raw: grid.Cell{Column: -1}}
}

// Heading returns the named column's heading as typed; "" if the table lacks the column.
func (r Row) Heading(name string) string {
	if i := r.table.Index(name); i >= 0 {
		return r.table.columns[i].heading
	}
	return ""
}

// At returns the row's cell under Headings[i].
func (r Row) At(i int) Cell {
	c := r.table.columns[i]
	return Cell{sheet: r.table.sheet, row: r.raw, raw: r.raw.At(c.index), mark: c.mark}
}
