// Package reading is the account of how one key's table was understood: what was read, what was
// set aside or mended, and whether it foots. The command ler prints it, and the laudo cites it.
package reading

import "laudo/engine/fault"

// Reading is filled by the table reader, and then by the package that knows what the rows mean.
type Reading struct {
	Key     string // its path in the case, such as pagamentos
	File    string
	Format  string // as a user calls it: CSV, XLSX, XLS, HTML, XML, OFX or PDF
	Sheet   string
	Pages   []int // of a PDF, those that gave a row
	Scanned bool  // some row's text was recognised in a picture

	Columns []Column // several may share a Key, if they are added up or joined
	Aside   []Note   // rows left out
	Mended  []Note   // figures of a scan that the arithmetic corrected
	Doubts  []Note   // figures of a scan that it could neither confirm nor correct
	Remarks []string // how the table was taken where that is not plain, each a sentence in Portuguese

	Footing     Footing
	FootingText string // which sums were tried, and on how many rows they hold
	Exceptions  bool   // it Foots, but some sum fails on some rows
}

// Column is a column of the file, and the key that it was read as.
type Column struct {
	Key    string // empty for a column of figures that was not read
	Title  string
	Letter string
}

// Note is about one row or cell.
type Note struct {
	Place  fault.Place
	Text   string // as the file has it
	Reason string // in Portuguese; for a row left out, it follows "por ser", as in "uma linha de totais"
}

// Footing says whether a table's own figures confirm the reading.
type Footing uint8

// A table of payments alone, for one, has no sum to try.
const (
	NothingToFoot Footing = iota
	Foots
	DoesNotFoot
)

// Listing is the rows as understood, under the case's own keys. Read again, it gives the same case.
type Listing struct {
	Keys []string
	Rows []Row
}

// Row is one row of a Listing.
type Row struct {
	Place fault.Place
	Cells []string // one for each key: 07/06/1995, 06/1995, -1234,56, or text
}
