package doc

// Facts is a table of two columns: a label and its value.
type Facts struct {
	Caption string
	Rows    []Fact
}

// Fact is one line of [Facts].
type Fact struct {
	Label string
	Value []Run
}

// Table is a table of data, whose headings repeat on each page. Columns take
// their widths from the content. When they do not fit, the type shrinks as far
// as is legible; past that the table is split by columns.
type Table struct {
	// Caption goes above, as given: "Tabela 3 – Saldos". Note goes below.
	Caption, Note string
	Columns       []Column
	Rows          []Row
}

// Titles returns the columns' titles as a row.
func (t Table) Titles() Row {
	titles := Row{Cells: make([]string, len(t.Columns))}
	for i, c := range t.Columns {
		titles.Cells[i] = c.Title
	}
	return titles
}

// Column describes one column of a [Table].
type Column struct {
	Title string
	Align Align
	// Key repeats the column in every part of a table split by columns. With
	// no column so marked, the first one is the key.
	Key bool
}

// Align places a column's cells. Any cell may wrap at an ordinary space; only
// in a Left column may a very long word be cut, so figures belong in the others.
type Align uint8

// The alignments.
const (
	Left   Align = iota // text
	Right               // figures
	Center              // dates and ordinals
)

// Row is one line of a [Table]. Cells missing at its end are blank.
type Row struct {
	Kind  RowKind
	Cells []string
	// Lasting, in a [Band], is what holds from there on, such as "Valores em reais (R$)".
	// The PDF repeats it under the headings of each later page, until another band has one.
	Lasting string
}

// Cell returns the text of column i.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// RowKind is the role of a row.
type RowKind uint8

// The kinds of row.
const (
	Normal RowKind = iota
	Total          // bold, under a rule
	Marked         // shaded, such as a month of negative amortisation
	Band           // its first cell spans the table, such as a change of currency
)
