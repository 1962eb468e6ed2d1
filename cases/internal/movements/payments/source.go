package payments

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/inss"
	"laudo/cases/internal/movements/paged"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/fault"
)

// source is one place that the key's rows come from, a table or its list, as it is being understood.
type source struct {
	v     *bound.Value
	terms *engine.Terms // nil where no instalments are known
	whole *grid.Sheet   // all the cells of the file
	t     *table.Table  // nil for the list
	all   []*rows.Row   // of t, in its order

	refused bool // a question about the whole table was asked, so its rows are not read

	dayOfPayment bool // the title of the column data says that it is one
	amountPaid   bool // and so does that of valor

	amountRivals []table.Titled // the titles that may be valor, if the table reader's were set aside
	figures      []*figures     // every column of amounts
	paid         *figures       // that of valor
	sums         []*sum         // of the amount paid, and then of the amount due within it

	statuses    map[string]status // by their text
	remarksOnly bool              // the column situacao holds remarks, of which only some are statuses
	sections    map[position]section

	credits map[position]*inss.Credit // of a benefit statement's lines
}

func newSource(v *bound.Value, terms *engine.Terms) *source {
	return &source{v: v, terms: terms, statuses: map[string]status{}, sections: map[position]section{}}
}

// paidRows returns the rows that are payments: those of the list, of the pasted table and of the file.
func paidRows(v *bound.Value, terms *engine.Terms) []*rows.Row {
	list := newSource(v, terms)
	list.dayOfPayment = true
	deductions := false
	all := append(list.onlyPaid(rows.OfList(v, paymentColumns)), rows.EachTable(v, func(src table.Source) []*rows.Row {
		whole, faults := table.Open(src, slices.Concat(rows.Mapped(v, paymentColumns), inss.StatementColumns))
		if v.ReportAll(faults); whole != nil {
			whole = paged.Unstack(v, whole)
		}
		if whole == nil {
			return nil
		}
		found, ofBenefit := newSource(v, terms).read(whole)
		deductions = deductions || ofBenefit
		return found
	})...)
	if key := benefitKey(v); key != nil && !deductions && !v.Failed() {
		key.Fail(fault.MisplacedKey, "%s escolhe descontos num histórico de créditos, mas nenhuma tabela de pagamentos traz rubricas; retire a chave", key.Name)
	}
	return all
}

// read returns the paid rows of a file's cells, and whether they are deductions from a benefit.
func (s *source) read(whole *grid.Sheet) (found []*rows.Row, ofBenefit bool) {
	if !s.open(whole) {
		return nil, false
	}
	if lines, ok := s.benefitLines(); ok {
		return s.deductions(lines), true
	}
	return s.instalments(), false
}

// open finds the table and settles its columns. It reports whether there are rows to read.
func (s *source) open(whole *grid.Sheet) bool {
	s.whole = whole
	cells := s.flattened(whole)
	if cells == nil {
		return false
	}
	if cells == whole {
		if cells = s.readSections(whole); cells != whole && !slices.ContainsFunc(cells.Rows, func(r grid.Row) bool { return isDataRow(&r) }) {
			s.v.Fail(fault.NoPaymentInTheFile, "o arquivo só traz parcelas não pagas; se nada foi pago, troque-o por em_dia_ate: 0")
			return false
		}
	}
	var faults fault.List
	if s.t, faults = table.ReadSheet(cells, rows.Mapped(s.v, paymentColumns)); s.t != nil && s.refuseLoanList() {
		return false
	}
	s.v.ReportAll(faults)
	if s.t == nil {
		return false
	}
	if len(s.t.Rows) > 0 {
		paged.CheckCounters(s.v, table.SheetOf(s.t), whole)
		s.chooseNumber()
		s.chooseDates()
		s.chooseStatus()
		s.chooseAmount()
		s.findUntitledDay()
	}
	if s.refused {
		table.Describe(s.t, s.v.Reading())
		return false
	}
	s.all = rows.Of(s.v, s.t)
	s.completeDates()
	s.reviewScannedKeys()
	return len(s.all) > 0
}

// refuseLoanList keeps the "Valor pago" of the INSS's list of loans, which went to another lender, from being a payment.
func (s *source) refuseLoanList() bool {
	var titles []string
	for _, c := range table.Titles(s.t) {
		titles = append(titles, c.Text)
	}
	if !inss.HeadsLoans(titles) || s.named("valor") {
		return false
	}
	s.v.Report(grid.Refuse(s.whole.File, fault.LoanList, "a tabela lista empréstimos, e não pagamentos; os descontos estão no histórico de créditos do INSS. Esta serve a laudo lote"))
	return true
}

// instalments returns the paid rows of a lender's table, or of one that the user typed.
func (s *source) instalments() []*rows.Row {
	s.checkSchedule()
	s.checkOneContract()
	if s.refused {
		return nil
	}
	s.mendScan()
	kept := s.onlyPaid(s.withoutOtherEntries(s.withoutRepeatedLateRows()))
	if len(kept) > 0 {
		s.noteAmountDue()
		s.checkSums(kept)
	}
	paged.NoteLost(s.all)
	return kept
}

// completeDates gives their year to days that were printed without it.
func (s *source) completeDates() {
	for _, column := range []string{"vencimento", "data"} {
		rows.MendDateShapes(s.all, column)
		if s.t.Has(column) && slices.ContainsFunc(s.all, func(r *rows.Row) bool {
			day, ok := typed.Partial(textOf(r.Cell(column)))
			return ok && day.Month != 0 && day.Year == 0
		}) {
			rows.CompleteDates(s.all, column, rows.Spans(s.t), false)
		}
	}
}

func (s *source) refuse() {
	s.refused = true
	s.v.MarkFailed()
}

func (s *source) remark(sentence string) {
	account := s.v.Reading()
	account.Remarks = append(account.Remarks, sentence)
}

// setAside leaves rows out with a reason, and warns of them once.
func setAside(list []*rows.Row, reason, code, singular, many string) {
	for _, r := range list {
		r.SetAside(reason)
	}
	rows.Warn(list, code, singular, many)
}
