package payments

import (
	"slices"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// These match a title's label.
var (
	dueOnDay   = anyWord(`vencimento|vence|due`)
	notADueDay = anyWord(`primeiro|ultimo|proximo|final|1o?`)
	bareDay    = typed.Pattern(`^(?:dat[ae]|dia|data_(?:movimento|movimentacao|lancamento|mov|movto))$`)
	bareMonth  = typed.Pattern(`^(?:mes|mes_ano|(?:mes_)?ref(?:erencia)?|comp|compet|periodo|month)$`)
	otherDay   = anyWord(`emissao|geracao|base|contrato|contratacao|assinatura|liberacao|calculo|posicao|atualizacao|referencia|vencimento|inicio|fim`)
	// baixa is when the lender recorded a payment, which may be days after it.
	recordedOn = anyWord(`baixa|liquidacao|quitacao|credito`)
)

func saysPaidOn(label string) bool {
	return saysPaid(label) || paidOnDay().MatchString(label) && !toBeWord().MatchString(label)
}

func isDay(c table.Cell) bool {
	_, err := typed.Date(textOf(c))
	return err == nil
}

// fullYearOrName keeps 10/02, which may be a day without its year, from being a month.
var fullYearOrName = typed.Pattern(`\d{4}|\pL{3}`)

func isOnlyMonth(c table.Cell) bool {
	text := textOf(c)
	_, err := typed.Month(text)
	return err == nil && !isDay(c) && fullYearOrName().MatchString(text)
}

// chooseDates tells the day of payment from the due date, by their titles, and finds a column of months.
func (s *source) chooseDates() {
	if !s.named("data") {
		s.choosePaymentDay()
	}
	if !s.t.Has("vencimento") {
		s.chooseDueDay()
	}
	if !s.t.Has("competencia") {
		s.chooseMonth()
	}
	taken, ok := s.column("data")
	s.dayOfPayment = ok && (s.named("data") || saysPaidOn(fullLabel(taken)))
}

func (s *source) choosePaymentDay() {
	taken, ok := s.column("data")
	if ok && s.mostly(taken.Index, hasCents) { // "Pagamento" may be the amount
		table.Unassign(s.t, "data")
		ok = false
	}
	fit := table.Rivals(s.t, "data")
	if fit == nil && ok {
		fit = []table.Titled{taken}
	}
	fit = preferring(fit, func(c table.Titled) bool { return saysPaidOn(fullLabel(c)) })
	if len(fit) == 0 || !saysPaidOn(fullLabel(fit[0])) {
		if others := s.freeDays(saysPaidOn); len(others) > 0 {
			fit = others
		} else if len(fit) == 0 && !s.t.Has("vencimento") {
			fit = s.freeDays(bareDay().MatchString)
		}
	}
	if len(fit) > 0 {
		s.settle("data", table.Date, preferring(fit, func(c table.Titled) bool { return !recordedOn().MatchString(fullLabel(c)) }))
	}
}

// chooseDueDay also takes a mere "Data" beside the day of payment, if it falls month after month.
func (s *source) chooseDueDay() {
	fit := s.freeDays(func(label string) bool { return dueOnDay().MatchString(label) && !notADueDay().MatchString(label) })
	if len(fit) == 0 && s.t.Has("data") {
		fit = slices.DeleteFunc(s.freeDays(bareDay().MatchString), func(c table.Titled) bool { return !s.monthly(c.Index) })
	}
	if len(fit) == 1 {
		s.assign("vencimento", table.Date, fit[0].Index)
	}
}

// findUntitledDay looks at the days left over in a table with no day of payment. A column of them is that day if it is
// filled in the paid rows and blank in the others. Any other is only pointed out, as the due dates then stand in for it.
func (s *source) findUntitledDay() {
	if s.t.Has("data") || s.paid == nil || s.refused || s.t.Has("competencia") {
		return
	}
	left := s.freeDays(func(label string) bool { return !otherDay().MatchString(label) && !toBeWord().MatchString(label) })
	if due := table.IndexOf(s.t, "vencimento"); due >= 0 {
		left = slices.DeleteFunc(left, func(c table.Titled) bool { return s.alike(c.Index, due) })
	}
	if len(left) == 0 {
		return
	}
	c, blanks, follows := left[0], 0, len(left) == 1
	for i, r := range s.t.Rows {
		blank, state := table.CellAt(r, c.Index).Empty(), s.meaning(textOf(r.Cell("situacao")))
		if blank {
			blanks++
		}
		follows = follows && blank == (s.paid.cents[i] == 0 || state.isUnpaid())
	}
	place, name := table.TitlePlace(s.t, c.Index), typed.Quote(c.Text)
	if !follows || blanks == 0 && (!s.amountPaid || !bareDay().MatchString(c.Label) || !s.t.Has("vencimento")) {
		s.v.File.Faults.Warn(place, fault.UntitledPaymentDay, "a coluna %s traz datas, mas não foi lida; se são as dos pagamentos, indique em colunas data: %s", name, grid.Letters(c.Index))
		return
	}
	s.assign("data", table.Date, c.Index)
	s.dayOfPayment = true
	const why = " foi tida pela data do pagamento, pois data todas as linhas pagas, e só elas"
	s.remark("A coluna " + name + why + ".")
	s.v.File.Faults.Warn(place, fault.UntitledPaymentDay, "a coluna %s%s", name, why)
}

func (s *source) chooseMonth() {
	for _, c := range table.Titles(s.t) {
		mayBe := c.Name == "data" || c.Name == "vencimento" || c.Name == "" && bareMonth().MatchString(c.Label) && !s.t.Has("parcela")
		if mayBe && s.mostly(c.Index, isOnlyMonth) && !slices.ContainsFunc(s.t.Rows, func(r table.Row) bool { return isDay(table.CellAt(r, c.Index)) }) {
			s.assign("competencia", table.Month, c.Index)
			return
		}
	}
}

// freeDays lists the columns of days that no key took and whose label passes a test.
func (s *source) freeDays(test func(label string) bool) []table.Titled {
	return slices.DeleteFunc(s.free(), func(c table.Titled) bool { return !test(fullLabel(c)) || !s.mostly(c.Index, isDay) })
}

// monthly reports whether a column's days are each one month from the last.
func (s *source) monthly(index int) bool {
	var last calendar.Date
	for _, r := range s.t.Rows {
		day, err := table.CellAt(r, index).Date()
		if err != nil || last != 0 && max(day, last) != min(day, last).AddMonths(1) && min(day, last) != max(day, last).AddMonths(-1) {
			return false
		}
		last = day
	}
	return len(s.t.Rows) > 1
}

// preferring returns those of a list that pass a test or, if none does, all.
func preferring[T any](list []T, test func(T) bool) []T {
	if !slices.ContainsFunc(list, test) {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), func(x T) bool { return !test(x) })
}
