// Package audit redoes a lender's own statement row by row, and infers what
// the lender did.
package audit

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
)

// Statement is the lender's table of the loan's evolution.
type Statement struct {
	Rows      []Row     // by instalment; some may be absent
	Tolerance *calc.Num // gaps up to this amount are rounding
	// Unread names the table's columns of figures that no field of Row took.
	Unread []Heading
	// Scenarios are the ids of those to audit it against, besides the contract.
	Scenarios []string
	// SystemAssumed tells that the case names no system of amortisation, so the contract has the default.
	SystemAssumed bool
	// Renumbered tells that the rows were numbered by their dates, since the lender counts them in another way.
	Renumbered bool
	// Mended tells that some figures are not as they were recognised in a scan, since its own sums corrected them.
	Mended bool
	// Interpreted tells that some column is not plainly the one printed under its name: it may be a sum of several, or have the other sign.
	Interpreted bool
}

// Heading is a column of the lender's own table.
type Heading struct {
	Title  string // as typed; may be empty
	Letter string // as a spreadsheet names the column
}

// Row is one instalment as the lender printed it, in the currency of its due
// date. A figure that the statement lacks is nil.
type Row struct {
	N   int // 0 for the opening balance
	Due calendar.Date
	// Page is the page of the PDF that prints the row, from 1; 0 in any other table.
	Page int

	Factor       *calc.Num // of the balance's correction
	Correction   *calc.Num
	Corrected    *calc.Num // the balance after correction
	Interest     *calc.Num
	Amortisation *calc.Num
	Instalment   *calc.Num
	Accessories  *calc.Num
	Charge       *calc.Num
	Balance      *calc.Num
}

// Column names a figure of a Row. The values are the words of the case file.
type Column string

// The columns.
const (
	Factor       Column = "fator"
	Correction   Column = "correcao"
	Corrected    Column = "saldo_corrigido"
	Interest     Column = "juros"
	Amortisation Column = "amortizacao"
	Instalment   Column = "prestacao"
	Accessories  Column = "acessorios"
	Charge       Column = "encargo"
	Balance      Column = "saldo"
)

// Columns lists every column, in the order of a row's working.
func Columns() []Column { return append([]Column{Factor}, amounts...) }

// Figure returns the row's figure in a column, or nil.
func (r *Row) Figure(c Column) *calc.Num { return *r.slot(c) }

func (r *Row) slot(c Column) **calc.Num {
	switch c {
	case Factor:
		return &r.Factor
	case Correction:
		return &r.Correction
	case Corrected:
		return &r.Corrected
	case Interest:
		return &r.Interest
	case Amortisation:
		return &r.Amortisation
	case Instalment:
		return &r.Instalment
	case Accessories:
		return &r.Accessories
	case Charge:
		return &r.Charge
	}
	return &r.Balance
}
