// Package evolution understands a table of a loan's evolution, the lender's or a party's, by its own arithmetic.
//
// A title says which family its column belongs to, and the sums that hold on most rows choose the role within it. So a
// wrong row changes nothing in the reading, and reaches the audit as it was printed. No contract is needed.
package evolution

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/movements/paged"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/audit"
	"laudo/engine/fault"
)

// Options are what differs between the lender's table and a party's.
type Options struct {
	Of       string   // follows "a coluna X", as in "da planilha do credor"
	Remedy   string   // for a column that was not recognised
	Without  []string // the keys that the caller does not take
	OwnSigns bool     // a column of negative figures is left so
	Insured  bool     // the contract has accessories, which the instalment may include unseen
	// Plain reads the columns by their titles alone, for a table that is not of instalments.
	Plain bool
}

// Table is what was understood of a key's list and tables.
type Table struct {
	Rows   []*rows.Row     // those of the list, and then those of each table, oldest first
	Unread []audit.Heading // the columns of figures that were left out
	// Example shows how colunas would name one of those, as in "juros: B". It is empty if no key would suit any.
	Example string
	// Padded tells that every instalment is more than its interest and amortisation, and no column says why.
	Padded bool
}

// Read returns a key's rows, with their cells under the case's keys.
func Read(v *bound.Value, o Options) *Table {
	all, columns := &Table{}, slices.DeleteFunc(Columns(), func(c table.Column) bool { return slices.Contains(o.Without, c.Name) })
	all.Rows = append(rows.OfList(v, columns), rows.EachTable(v, func(src table.Source) []*rows.Row {
		o, t := o, find(v, src, rows.Mapped(v, columns), o.Plain)
		if t == nil || len(t.Rows) == 0 {
			return rows.Of(v, t)
		}
		if len(t.Rows) > mostLines && !o.Plain {
			o.Plain = true
			v.Warn(fault.ColumnBySums, "a tabela tem mais de %s linhas, e foi lida só pelos títulos, sem a prova das somas", phrase.Count(mostLines))
		}
		return newSheet(v, t, o).read(all)
	})...)
	return all
}

// find returns a file's table under the columns that its titles give, or nil.
// The sums may still choose among titles that fit alike, unless the table is plain or too long for them.
func find(v *bound.Value, src table.Source, columns []table.Column, plain bool) *table.Table {
	undecided := slices.Clone(columns)
	for i, c := range undecided {
		undecided[i].Undecided = !plain && c.Kind != table.Date
	}
	cells, faults := table.Open(src, undecided)
	if v.ReportAll(faults); cells != nil {
		cells = paged.Unstack(v, cells)
	}
	if cells == nil {
		return nil
	}
	t, faults := table.ReadSheet(joinOpenInstalments(cells), undecided)
	if t != nil && len(t.Rows) > mostLines && !plain {
		t, faults = table.ReadSheet(cells, columns)
	}
	if t != nil {
		paged.CheckCounters(v, table.SheetOf(t), cells)
	}
	if t != nil && slices.ContainsFunc(t.Rows, func(r table.Row) bool { return table.RawRow(r).Scanned }) {
		faults = slices.DeleteFunc(faults, misreadSeparator)
	}
	v.ReportAll(faults)
	return t
}

// misreadSeparator is a fault that, in a scan, is for the sums to settle.
func misreadSeparator(f fault.Fault) bool { return f.Code == fault.MixedSeparators }

// read returns the table's rows as understood, and adds to all the columns left out.
func (s *sheet) read(all *Table) (understood []*rows.Row) {
	if s.Plain {
		s.noteUnread(all)
		return rows.Of(s.key, s.table)
	}
	s.understand()
	s.noteUnread(all)
	printed := rows.Of(s.key, s.table)
	if len(s.layout.undecided) > 0 {
		return nil
	}
	for _, l := range slices.Concat(s.lines, s.aside) {
		l.out = printed[l.index]
		l.out.Faulty = l.faulty
		for key, text := range l.texts {
			l.out.Set(key, text)
		}
	}
	s.explain()
	paged.NoteLost(printed)
	all.Padded = all.Padded || s.hidesAccessories(s.layout)
	for _, l := range s.lines {
		understood = append(understood, l.out)
	}
	return understood
}

// understand settles the table's columns, and works out each line's cells.
func (s *sheet) understand() {
	s.findKeys()
	s.readKeys()
	s.readColumns()
	s.setAsideUnkeyed()
	s.putInOrder()
	s.layout = s.choose()
	if s.setAsideOthers(s.layout) {
		s.readColumnsAgain()
		s.layout = s.choose()
	}
	if s.scanned {
		s.mendKeys()
		s.link()
	}
	s.markJumps(s.layout)
	if s.scanned {
		s.markOperations()
		s.mendFigures()
	}
	s.assign(s.layout)
}

// readColumnsAgain forgets what a first choice did to the columns.
func (s *sheet) readColumnsAgain() {
	s.link()
	s.factorColumns = nil
	if a := s.layout.at[amortisation]; a != nil && a.negated {
		a.negate()
	}
}

// assign gives the table its columns, and each line the figures that are not simply a cell.
func (s *sheet) assign(y *layout) {
	for _, u := range y.undecided {
		s.key.Report(s.question(u))
	}
	for _, key := range keys[factor:] {
		table.Unassign(s.table, key)
	}
	for r := factor; r < roleCount; r++ {
		e := y.net(r)
		if len(e) == 0 || slices.Contains(s.Without, keys[r]) {
			continue
		}
		faults := table.Assign(s.table, keys[r], kindOf(r), e[0].Index)
		s.key.ReportAll(slices.DeleteFunc(faults, func(f fault.Fault) bool { return s.scanned && misreadSeparator(f) }))
		for _, l := range s.lines {
			s.workOut(l, r, e)
		}
	}
	for i, l := range s.lines {
		if s.defersInterest(y, i) && y.net(instalment).plus(y.net(charge)) != nil {
			l.set(keys[interest], "")
			l.set(keys[amortisation], "")
		}
	}
	for _, c := range y.parts {
		table.Use(s.table, keys[accessories], c.Index)
	}
	if c := y.paidCorrection; c != nil {
		table.Use(s.table, keys[amortisation], c.Index)
	}
	if c := y.at[opening]; c != nil {
		table.Use(s.table, keys[opening], c.Index)
		s.closeByOpenings(y)
	}
	for _, c := range s.columns {
		if r := s.repeated(y, c); r != noRole && !slices.Contains(s.Without, keys[r]) {
			table.Use(s.table, keys[r], c.Index)
		}
	}
}

// repeated is the role whose figures an unused column of the same family prints again, if any.
func (s *sheet) repeated(y *layout, c *column) role {
	for r, used := range y.at {
		if used != nil && used.unit == noUnit && !y.uses(c) && c.numeric && c.family == familyOf[r] && s.twins(used, c) {
			return role(r)
		}
	}
	return noRole
}

// workOut sets a line's cell for a role, unless the file's own will do.
func (s *sheet) workOut(l *line, r role, e sum) {
	first := e[0].column
	switch f := first.at(l); {
	case l.scanned && slices.ContainsFunc(e, func(t term) bool { return t.at(l).garbled }):
		l.set(keys[r], "")
	case r == balance && l.jumped:
		l.set(keys[r], "")
	case r == factor:
		if growth, _, ok := first.growth(l); ok && f.reread {
			l.set(keys[r], Written(growth))
		} else if value, percent, err := first.cell(l).Number(); err == nil && !percent && first.unit == asPercent {
			l.set(keys[r], Written(value)+"%")
		} else if err == nil && !percent && first.unit == asFraction {
			l.set(keys[r], Written(value.Add(decimal.NewFromInt(1))))
		}
	case len(e) > 1 || first.negated || f.reread:
		if total, ok := s.total(l, e); ok {
			l.set(keys[r], WrittenAmount(total))
		} else if l.scanned {
			l.set(keys[r], "")
		}
	}
}

// total adds up some cells of a line. It reports a cell that is no amount, unless it is a scan's.
func (s *sheet) total(l *line, e sum) (total decimal.Decimal, found bool) {
	for _, t := range e {
		f := t.at(l)
		value, err := t.cell(l).Amount(l.day)
		switch {
		case l.scanned && f.garbled:
			return total, false
		case f.reread:
			value = decimal.New(f.units, -2)
		case t.cell(l).Empty() && t.optional && (!l.scanned || t.sparse):
			continue
		case t.cell(l).Empty(), err != nil && l.scanned:
			return total, false
		case err != nil:
			s.key.Report(t.cell(l).Fault(err))
			l.faulty = true
			return total, false
		case t.negated:
			value = value.Neg()
		}
		total, found = total.Add(value.Mul(decimal.NewFromInt(t.sign))), true
	}
	return total, found
}

// closeByOpenings gives each line, in a table with no closing balance, the opening balance of the next.
func (s *sheet) closeByOpenings(y *layout) {
	if y.at[balance] != nil {
		return
	}
	for i, l := range s.lines[1:] {
		if before := s.lines[i]; l.follows && divisorBetween(before.day, l.day) == 1 {
			if value, ok := s.total(l, of(y.at[opening])); ok {
				before.set(keys[balance], WrittenAmount(value))
			}
		}
	}
}

// Written is a number with a decimal comma and the places that it has.
func Written(d decimal.Decimal) string {
	return strings.Replace(d.StringFixed(max(0, -d.Exponent())), ".", ",", 1)
}

// WrittenAmount is Written with at least the cents, and never three places, which would read as thousands.
func WrittenAmount(d decimal.Decimal) string {
	places := max(2, -d.Exponent())
	if places == 3 {
		places++
	}
	return strings.Replace(d.StringFixed(places), ".", ",", 1)
}
