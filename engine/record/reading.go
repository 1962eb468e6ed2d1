package record

import "laudo/engine/fault"

// Reading is how the table of one key of the case was understood.
type Reading struct {
	Key      string // its path in the case, such as pagamentos or series.salario
	Contract string // the id of the one that the key belongs to, in a lawsuit of several
	File     Input
	Format   string // CSV, XLSX, XLS, HTML, XML, OFX or PDF
	Sheet    string
	Pages    []int // of a PDF, those that gave a row, in order
	Scanned  bool  // some of its text was recognised in a picture

	Columns []ReadColumn
	Aside   []RowNote // rows left out
	Mended  []RowNote // figures of a scan that were corrected, each with its grounds
	Doubts  []RowNote // figures of a scan that its sums could neither confirm nor correct
	Remarks []string  // sentences on how the table was taken, where that is not plain

	Footing     Footing
	FootingText string // which sums were tried, and on how many rows they hold
}

// ReadColumn is a column of a file.
type ReadColumn struct {
	Key    string // what it was read as; empty for a column of figures that was not read
	Title  string
	Letter string
}

// RowNote is about one row or cell of a file.
type RowNote struct {
	Place   fault.Place
	Text    string // as the file has it
	Reason  string // for a row left out, it follows "por ser"
	Figures bool   // of a row left out: it has an amount, unlike most titles and footers
}

// Footing says whether a table's own figures confirm its reading.
type Footing string

// The values are the words of the JSON.
const (
	NothingToFoot Footing = "sem_conferencia"
	Foots         Footing = "fecha"
	FootsInPart   Footing = "fecha_em_parte" // enough to confirm the columns, with rows or sums that fail
	DoesNotFoot   Footing = "nao_fecha"
)

// Listing is a file's rows as understood, under the case's own keys.
type Listing struct {
	Reading
	Kind     string // pagamentos, planilha, lancamentos or serie
	Inferred bool   // the Kind was told from the table
	Keys     []string
	Rows     []ListedRow
}

// ListedRow is one row of a Listing.
type ListedRow struct {
	Place fault.Place
	Cells []ListedCell // one for each key
	// Unreadable tells that the row could not be read. Its cells only say where it is, and no case accepts them.
	Unreadable bool
}

// ListedCell is a text, or a value written as 07/06/1995, 06/1995, -1234,56 or 3,37%.
type ListedCell struct {
	Text     string
	IsText   bool // it must stay as written, even if it looks like a number
	Mended   bool
	Doubtful bool
}
