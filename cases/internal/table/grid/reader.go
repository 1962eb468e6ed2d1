// Package grid is what lies between a file's format and a table's meaning: the
// cells of one sheet, as text with their places.
//
// Each format has its own package beside this one, which offers a Reader. A reader
// knows nothing of headings, totals or columns: package table finds those in the Sheet.
package grid

// The limits that every reader keeps to.
const (
	MaxDataRows = 200_000
	MaxRows     = MaxDataRows + MaxDataRows/4 // leaves room for titles, subtotals and repeated headings
	MaxCells    = 5_000_000
	MaxColumns  = 16_384 // a spreadsheet's own limit

	// HeadRows is how many rows that are not blank are searched for the heading.
	HeadRows = 100
	// LongestLabel bounds the bytes of a heading or value that are looked at, and so the work on one cell.
	LongestLabel = 300
)

// File is what a Reader is given.
type File struct {
	Name  string // for the faults
	Data  []byte
	Text  string // Data in UTF-8, for a format that is text
	Sheet string // the one that the user named, for a format that has several
	Pages string // those that the user named, for a PDF

	HasOpening bool // the case states the account's opening balance, so none is to be deduced
}

// Reader returns the sheet of a file that holds the table. Where the file can be read
// in several ways, by separator or by sheet, it has the first HeadRows of each rated.
// It builds the sheet with Add, and its error is a fault.Fault.
type Reader func(file File, rate Rater) (*Sheet, error)

// Rater tells how well a sheet's first rows match the table that is wanted.
type Rater func(*Sheet) Rating

// Rating is a Rater's answer.
type Rating struct {
	Headings int  // how many of the wanted headings the sheet has
	Complete bool // it has every required column, even if ambiguously
}
