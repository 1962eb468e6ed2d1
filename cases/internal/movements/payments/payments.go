// Package payments reads pagamentos, and warns of the amounts that are unlikely for the contract.
package payments

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// payment is a payment with the row that it came from.
type payment struct {
	engine.Payment
	row   *rows.Row
	day   calendar.Date  // its own, or its instalment's
	month calendar.Month // if the row tells no more than that
}

// List is the payments of a loan, with the rows at which the checks point.
type List struct {
	source *bound.Value // the key pagamentos
	agreed *contract.Version
	all    []payment
}

// Read reads the key pagamentos, which may be absent, into c. Last is the highest number of an instalment in any scenario.
func Read(v *bound.Value, agreed *contract.Version, last int, c *engine.Case) *List {
	list := &List{source: v, agreed: agreed}
	if !v.Given() {
		return list
	}
	c.HasPayments, c.OldestFirst = true, v.Get("imputacao").Word() == "mais_antiga"
	through := v.Get("em_dia_ate")
	c.PaidThrough = through.Integer(0, keys.MaxInstalments)
	if agreed.Scheduled() && c.PaidThrough > agreed.LastNumber() {
		through.Fail(fault.InstalmentOutOfTerm, "o contrato tem %d parcelas, e não %d; corrija o número", agreed.LastNumber(), c.PaidThrough)
	}
	if through == nil && !rows.HasSource(v) && !v.Failed() {
		v.Fail(fault.MissingKey, "falta dizer o que foi pago; acrescente lista, arquivo ou em_dia_ate. Se nada foi pago, escreva em_dia_ate: 0")
	}
	paid := paidRows(v, &agreed.Terms)
	delay := monthsToDue(paid, agreed)
	list.all = paymentsIn(paid, func(r *rows.Row) (payment, bool) { return readPayment(r, agreed, last, delay) })
	if delay == 0 {
		warnOfMonths(list.all, "no vencimento da parcela desse mês")
	} else {
		warnOfMonths(list.all, "no vencimento da parcela do mês seguinte, pois os descontos começam no mês anterior ao da primeira")
	}
	c.Payments = slices.Grow(c.Payments, len(list.all))
	for _, p := range list.all {
		c.Payments = append(c.Payments, p.Payment)
	}
	return list
}

func paymentsIn(all []*rows.Row, read func(*rows.Row) (payment, bool)) []payment {
	payments := make([]payment, 0, len(all))
	var undated []*rows.Row
	for _, r := range all {
		if p, ok := read(r); ok {
			payments = append(payments, p)
			if !r.Listed() && p.month == 0 && !r.Has("data") {
				undated = append(undated, r)
			}
		}
	}
	rows.Warn(undated, fault.UndatedPayment, "não tem data de pagamento reconhecida e foi tida por paga no vencimento",
		"não têm data de pagamento reconhecida e foram tidas por pagas no vencimento")
	checkRepeated(payments)
	return payments
}

const noInstalmentOrDay = "o pagamento não tem parcela nem data; informe uma delas (numa tabela, aponte a coluna em pagamentos.colunas)"

func readPayment(r *rows.Row, agreed *contract.Version, last int, delay calendar.Month) (p payment, ok bool) {
	p.row, p.month = r, onlyMonth(r)
	n, numbered, ok := instalmentOf(r, agreed, last)
	if p.month != 0 {
		n, ok = instalmentIn(p.month+delay, r, agreed)
		numbered = true
	}
	if !ok {
		return p, false
	}
	p.N, p.Date = n, r.Date("data")
	p.day = p.Date
	if p.day == 0 && n > 0 && !r.Faulty {
		p.day = agreed.KnownDue(n)
	}
	if !p.readAmount() {
		return p, false
	}
	if !numbered && p.Date == 0 {
		r.Fail("data", fault.MissingKey, noInstalmentOrDay)
		return p, false
	}
	p.checkDay(agreed)
	if p.undecided(agreed) {
		p.N, p.Due, p.Date = 0, agreed.Due(n), p.day
	}
	return p, true
}

// instalmentOf returns the instalment that a row names, by its number or by its due date.
func instalmentOf(r *rows.Row, agreed *contract.Version, last int) (n int, named, ok bool) {
	due := r.Date("vencimento")
	if goesByDate(r, agreed) {
		return agreed.DueNear(due), true, true
	}
	n, named = r.Instalment("parcela", agreed.Count)
	contractual := agreed.KnownDue(min(max(n, 0), last))
	switch {
	case named && (n < 1 || n > last):
		r.Fail("parcela", fault.InstalmentOutOfTerm, "não há parcela %d, pois o contrato vai da 1 à %d; corrija o número, ou deixe só a data", n, last)
		return 0, false, false
	case due == 0:
	case !named:
		n, named = agreed.DueNear(due), true
		if n == 0 && agreed.Scheduled() {
			r.Fail("vencimento", fault.InstalmentOutOfTerm, contract.NoneDueNear, due)
		}
	case contractual != 0 && (!contract.SameDue(due, contractual) || agreed.System == engine.StatedSchedule && agreed.Due(agreed.DueNear(due)) != contractual):
		r.Warn("vencimento", fault.DueDateDiffers, "o pagamento dá à parcela %d o vencimento %s; pelo contrato, ela vence em %s, que foi a data usada", n, due, contractual)
	}
	return n, named, true
}

// goesByDate reports whether a row's due date prevails over its number. A builder's
// statement numbers the monthly instalments, the balloons and the keys each from one.
func goesByDate(r *rows.Row, agreed *contract.Version) bool {
	return agreed.System == engine.StatedSchedule && !r.Listed() && r.Date("vencimento") != 0 && agreed.DueNear(r.Date("vencimento")) != 0
}

// undecided reports whether a payment names only a due date, on which several instalments fall.
func (p payment) undecided(agreed *contract.Version) bool {
	return agreed.SharesDue(p.N) && (!p.row.Has("parcela") || goesByDate(p.row, agreed))
}

// readAmount reads what was paid and how, and reports whether the row has no fault.
func (p *payment) readAmount() bool {
	r := p.row
	p.Deposit, _ = rows.ReadCell(r, "deposito", func(c table.Cell) (bool, error) {
		text, _ := c.Text()
		if typed.Fold(text) == "x" {
			return true, nil
		}
		return typed.YesNo(text)
	})
	amount, valued := r.Amount("valor", p.day)
	switch {
	case r.Faulty:
	case !valued:
		r.Fail("valor", fault.MissingValue, "o pagamento não tem valor; informe-o ou retire o item")
	case amount.IsNegative():
		r.Fail("valor", fault.NegativeValue, "%s é negativo; informe o valor pago sem sinal, e retire da lista o pagamento que foi estornado", r.Quoted("valor"))
	default:
		p.Amount = calc.Amount(amount)
		return true
	}
	return false
}

func (p payment) checkDay(agreed *contract.Version) {
	if p.Date == 0 {
		return
	}
	due := agreed.KnownDue(p.N)
	switch {
	case p.Date < agreed.Signed:
		p.row.Warn("data", fault.PaymentBeforeSigning, "o pagamento de %s é anterior à assinatura do contrato, em %s", p.Date, agreed.Signed)
	case p.N > 0 && due != 0 && due.AddMonths(-11) > p.Date:
		p.row.Warn("data", fault.PaymentFarAhead, "a parcela %d vence em %s, mas consta como paga em %s, %d meses antes", p.N, due, p.Date, due.Month()-p.Date.Month())
	}
}

func checkRepeated(payments []payment) {
	type identity struct {
		n        int
		due, day calendar.Date
		amount   string
	}
	seen := make(map[identity]*rows.Row, len(payments))
	for _, p := range payments {
		id := identity{p.N, p.Due, p.day, p.Amount.Value().String()}
		if earlier := seen[id]; earlier != nil {
			p.row.Warn("", fault.RepeatedRow, "o pagamento de %s, em %s, repete o da %s; os dois foram contados", p.money(), p.day, earlier.Where(p.row))
		}
		seen[id] = p.row
	}
}

func (p payment) money() string { return money.On(p.day).Format(p.Amount.Value()) }
