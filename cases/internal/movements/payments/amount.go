package payments

import (
	"fmt"
	"slices"

	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// chooseAmount finds the column of what was paid, by its title and by the table's sums.
func (s *source) chooseAmount() {
	taken, ok := s.column("valor")
	if !ok { // it has no title, or its title was that of a status
		s.amountPaid = s.named("valor")
		return
	}
	fit, unread := table.Rivals(s.t, "valor"), rows.Unread(s.t)
	if s.amountRivals != nil {
		fit = s.amountRivals
	} else if fit == nil {
		fit = []table.Titled{taken}
	}
	var rivals []*figures
	for _, c := range table.Titles(s.t) {
		fits := slices.ContainsFunc(fit, func(x table.Titled) bool { return x.Index == c.Index })
		if fits || slices.ContainsFunc(unread, func(x table.Ignored) bool { return x.Index == c.Index }) {
			s.figures = append(s.figures, s.figuresOf(c))
			if fits {
				rivals = append(rivals, s.figures[len(s.figures)-1])
			}
		}
	}
	s.paid = rivals[0]
	if !s.named("valor") {
		s.paid = s.amountAmong(rivals)
		s.assign("valor", table.Amount, s.paid.Index)
	}
	s.amountPaid = saysPaid(fullLabel(s.paid.Titled))
	s.findSums()
}

func (s *source) amountAmong(rivals []*figures) *figures {
	best := rankOf(slices.MinFunc(rivals, func(a, b *figures) int { return rankOf(a.Titled) - rankOf(b.Titled) }).Titled)
	rivals = preferring(rivals, func(f *figures) bool { return rankOf(f.Titled) == best })
	if best == 0 {
		return s.totalOfPaid(preferring(rivals, func(f *figures) bool { return !f.allZero() }))
	}
	// Another title speaks of a payment. It is taken only if the amounts due add up to it.
	said := slices.DeleteFunc(s.withRole(received), func(f *figures) bool { return slices.Contains(rivals, f) })
	if len(said) == 0 {
		return s.totalDue(rivals)
	}
	if len(said) > 1 || !findSum(said[0], s.figures).has(func(f *figures) bool { return f.role == owed }) {
		s.v.File.Faults.Fail(table.TitlePlace(s.t, said[0].Index), fault.AmbiguousHeading, "tanto %s quanto %s podem trazer o valor pago; indique a certa em pagamentos.colunas (valor: %s ou valor: %s)",
			typed.Quote(rivals[0].Text), typed.Quote(said[0].Text), rivals[0].Text, said[0].Text)
		s.refuse()
	}
	return said[0]
}

// totalOfPaid chooses, of several amounts said to be paid, the one that is each other with its charges.
func (s *source) totalOfPaid(rivals []*figures) *figures {
	for _, f := range rivals {
		if !slices.ContainsFunc(rivals, func(other *figures) bool {
			asDue := *other
			asDue.role = owed
			return !slices.Equal(f.cents, other.cents) && !findSum(f, append(s.withRole(part, accessory, lateCharge, relief), &asDue)).includes(&asDue)
		}) {
			return f
		}
	}
	s.askWhich("valor", rivals[0].Titled, rivals[1].Titled)
	return rivals[0]
}

// totalDue chooses, of a table's amounts due, the one that adds insurance, fees and late charges to the others.
func (s *source) totalDue(rivals []*figures) *figures {
	chosen, within := rivals[0], map[*figures]bool{}
	for range s.figures {
		i := slices.IndexFunc(s.figures, func(f *figures) bool { return !within[f] && s.completes(f, chosen) })
		if i < 0 {
			break
		}
		within[chosen], chosen = true, s.figures[i]
	}
	for _, other := range rivals {
		if !within[other] && !s.sameWherePaid(other, chosen) && !s.completes(chosen, other) {
			s.askWhich("valor", chosen.Titled, other.Titled)
			break
		}
	}
	return chosen
}

// completes reports whether a column is an amount due with its charges. Interest and correction
// are not such charges beside a mere "Valor", which may be a payment that someone brought up to date.
func (s *source) completes(total, due *figures) bool {
	if total == due || total.role != owed && (total.role != part || !finalAmount().MatchString(total.Label)) || slices.Equal(total.cents, due.cents) {
		return false
	}
	terms := s.withRole(part, accessory, lateCharge, relief)
	if titled(due.Titled, plainHeadings) || total.role != owed {
		terms = s.withRole(accessory, lateCharge, relief)
	}
	x := findSum(total, append([]*figures{due}, terms...))
	if !x.includes(due) {
		return false
	}
	// Only a paid row in which they differ tells. An unpaid one may show what it would cost today.
	tells := false
	for row, r := range s.t.Rows {
		switch state := s.meaning(textOf(r.Cell("situacao"))); {
		case state.isPaid() && total.cents[row] == 0 && due.cents[row] != 0:
			return false
		case !state.isUnpaid() && total.cents[row] != due.cents[row] && total.cents[row] != 0 && x.holds(row):
			tells = true
		}
	}
	return tells
}

// finalAmount matches a label that is not a total's, but may stand over one.
var finalAmount = anyWord(`final|liquido|efetivo|net`)

// sameWherePaid reports whether two columns agree in every row that may have been paid.
func (s *source) sameWherePaid(a, b *figures) bool {
	for row, r := range s.t.Rows {
		if a.cents[row] != b.cents[row] && !s.meaning(textOf(r.Cell("situacao"))).isUnpaid() {
			return false
		}
	}
	return true
}

func (s *source) withRole(roles ...role) []*figures {
	return slices.DeleteFunc(slices.Clone(s.figures), func(f *figures) bool { return !slices.Contains(roles, f.role) })
}

// findSums looks for what the amount paid is the sum of, and for the parts of the amount due in that sum.
func (s *source) findSums() {
	rest := slices.Clone(s.figures)
	for total := s.paid; total != nil && len(rest) > 1; {
		x := findSum(total, rest)
		if x == nil {
			break
		}
		s.sums = append(s.sums, x)
		rest = slices.DeleteFunc(rest, func(f *figures) bool { return f == total || x.includes(f) && f.role != owed })
		total = nil
		for _, t := range x.terms {
			table.Use(s.t, checkKey, t.Index)
			if t.role == owed {
				total = t.figures
			}
		}
	}
	for _, f := range rest {
		if s.sums != nil && f.allZero() {
			table.Use(s.t, checkKey, f.Index)
		}
	}
}

// checkKey stands, in the account of a reading, for a column that only served to check another.
const checkKey = "conferência"

func (s *source) askWhich(name string, a, b table.Titled) {
	code := fault.AmbiguousHeading
	if typed.Fold(a.Text) == typed.Fold(b.Text) {
		code = fault.RepeatedHeading
	}
	s.v.File.Faults.Fail(table.TitlePlace(s.t, b.Index), code, "tanto %s (%s) quanto %s (%s) podem ser a coluna %s; indique a certa no caso, em colunas (%[5]s: %[2]s ou %[5]s: %[4]s), ou mude o título da outra",
		typed.Quote(a.Text), grid.Letters(a.Index), typed.Quote(b.Text), grid.Letters(b.Index), name)
	s.refuse()
}

var (
	projection = typed.Pattern(`teoric[ao]|simulacao|projecao`)
	// surelyDue matches the label of an amount that nobody would type for a payment.
	surelyDue = anyWord(`devido|a_pagar|a_liquidar|original|nominal|cobrado|due`)
)

// checkSchedule refuses a table that shows a debt's course and nothing of its payment.
func (s *source) checkSchedule() {
	if s.paid == nil || s.amountPaid || s.dayOfPayment || s.named("valor") || s.hasStatus() || !s.hasBalance() ||
		s.t.Has("data") && titled(s.paid.Titled, plainHeadings) {
		return
	}
	first := table.RawRow(s.t.Rows[0])
	sheet, projected := table.SheetOf(s.t), false
	for i := 0; i < len(sheet.Rows) && &sheet.Rows[i] != first; i++ {
		projected = projected || projection().MatchString(typed.Fold(sheet.Rows[i].Shown()))
	}
	if projected || first.Page > 0 || len(s.withRole(owed)) > 1 {
		s.v.File.Faults.Fail(table.TitlePlace(s.t, s.paid.Index), fault.AmountDue,
			"a tabela mostra o que era devido, e nada nela diz o que foi pago; leve-a para planilha_do_credor e, em pagamentos, informe em_dia_ate ou os recibos. Só se todas as linhas foram pagas por esse valor, escreva em colunas valor: %s",
			grid.Letters(s.paid.Index))
		s.refuse()
	}
}

func (s *source) hasBalance() bool {
	return slices.ContainsFunc(s.withRole(standing), func(f *figures) bool { return typed.HasWord(f.Label, "saldo", "balance") })
}

// noteAmountDue says that an instalment's amount was taken for what was paid. A plain
// table of instalments, as users type it, gets only a remark.
func (s *source) noteAmountDue() {
	if s.paid == nil || s.amountPaid || s.named("valor") || titled(s.paid.Titled, plainHeadings) {
		return
	}
	text := fmt.Sprintf("coluna %s traz o valor da parcela, e foi tida pelo valor pago, que a tabela não mostra", typed.Quote(s.paid.Text))
	s.remark("A " + text + ".")
	if s.hasStatus() || s.hasBalance() || surelyDue().MatchString(s.paid.Label) || slices.ContainsFunc(s.withRole(lateCharge, relief), s.standsApart) {
		s.v.File.Faults.Warn(table.TitlePlace(s.t, s.paid.Index), fault.AmountDue, "a %s; se houve desconto ou encargos de atraso fora dela, use os recibos", text)
	}
}

// standsApart reports whether a column has amounts that the sums do not show to be within the amount that was read.
func (s *source) standsApart(f *figures) bool {
	return !f.allZero() && !slices.ContainsFunc(s.sums, func(x *sum) bool { return x.includes(f) })
}
