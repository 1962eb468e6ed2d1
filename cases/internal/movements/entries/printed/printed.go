// Package printed finds an account's rows in a table as its bank printed it: which column is which, which
// lines are no entries, and what the lines around the table add. What the rows come to is for package entries.
package printed

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/dating"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// Row is an entry or a balance, under the keys of lancamentos.
type Row struct {
	*rows.Row
	Span    *dating.Span // shared by the rows of one statement or bill; nil for an item of a list
	Details []string     // more of its text, from other columns and from the lines below
	Loose   bool         // it is a label and an amount that stood outside the columns
	Scanned bool

	UnderCredits bool // it stands under the title of a bill's payments and credits
}

// Statement is the rows of a key: those of its list, then those of its tables.
type Statement struct {
	Rows []Row
	Card bool // they are a card's bills
}

// Read reads the rows of lancamentos. Card tells whether the case says that it is a card's; if it says nothing, guess lets the file tell.
func Read(v *bound.Value, card, guess bool) Statement {
	st := Statement{Card: card}
	for _, r := range rows.OfList(v, columns) {
		st.Rows = append(st.Rows, Row{Row: r})
	}
	rows.EachTable(v, func(src table.Source) []*rows.Row {
		t, whole := openTable(v, src)
		if t == nil {
			return nil
		}
		st.Card = st.Card || guess && isBill(t)
		return st.add(v, t, whole)
	})
	return st
}

// add reads the rows of a table whose heading was found.
func (st *Statement) add(v *bound.Value, t *table.Table, whole *grid.Sheet) []*rows.Row {
	l, ok := chooseColumns(v, t)
	if !ok {
		return nil
	}
	w := newSorter(v, t, l, st.Card)
	if st.Card {
		w.addBillPages(whole)
	}
	w.sort()
	t, faults := table.Fill(t, w.kept(), w.keptStart)
	if t == nil {
		v.ReportAll(faults)
		return nil
	}
	all := rows.Of(v, t)
	if v.Reading().Scanned { // a point for a comma is then for the sums to judge
		faults = slices.DeleteFunc(faults, func(f fault.Fault) bool { return f.Code == fault.MixedSeparators })
	}
	v.ReportAll(faults)
	w.reportAside()
	found := w.rowsOf(t, all)
	l.complete(found)
	rows.MendDateShapes(all, "data")
	completeDates(found, st.Card)
	if !st.Card {
		rows.MendDatesByOrder(all, "data")
	}
	if st.Rows != nil {
		found = slices.Concat(st.Rows, found)
	}
	st.Rows = found
	return all
}

func completeDates(found []Row, card bool) {
	if !slices.ContainsFunc(found, func(r Row) bool { return rows.LacksDate(r.Row, "data") }) {
		return
	}
	all, spans := make([]*rows.Row, len(found)), make([]dating.Span, len(found))
	for i, r := range found {
		all[i], spans[i] = r.Row, *r.Span
	}
	rows.CompleteDates(all, "data", spans, card)
}

// looseCells are the cells of a line that is no row of the table.
type looseCells struct {
	place fault.Place
	texts map[string]string
}

func (c looseCells) Place() fault.Place          { return c.place }
func (looseCells) Heading(string) string         { return "" }
func (c looseCells) Cell(name string) table.Cell { return table.NewCell(c.texts[name], c.place) }

// Remark adds a sentence to the account of how the table was read, unless it is there already.
func Remark(v *bound.Value, sentence string) {
	if account := v.Reading(); !slices.Contains(account.Remarks, sentence) {
		account.Remarks = append(account.Remarks, sentence)
	}
}
