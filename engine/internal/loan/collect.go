package loan

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// bill is what is still unpaid of a row's charge, in the row's currency.
type bill struct {
	row    *model.Row
	left   *calc.Num
	agreed *calc.Num // the part of left that the contract also asks
	// bearing is the part of agreed that earlier overpayments do not cover. It alone bears late charges.
	bearing *calc.Num
	kept    *calc.Num // of the payments so far
}

func (l *ledger) newBill(row *model.Row) *bill {
	b := &bill{row: row, left: row.Charge, agreed: row.Charge, bearing: calc.Zero, kept: calc.Zero}
	if l.t != l.Contract() {
		b.agreed = calc.Zero
		if own := l.contractRow(row.N); own != nil {
			b.agreed = calc.Min(row.Charge, l.round(units.Convert(own.Charge, own.Currency, row.Currency)))
		}
	}
	if l.t.Late != nil {
		b.bearing = l.round(calc.Max(b.agreed.Sub(calc.Max(l.received.credit, calc.Zero)), calc.Zero))
	}
	return b
}

// extendContractRows adds the contract's rows still to come, where a scenario's calendar has them due already.
func (r *Run) extendContractRows(contract *ledger) {
	ahead := func(other *model.Schedule) bool {
		return min(other.DueBy(r.until), contract.schedule.Last()) > contract.last.N
	}
	if !contract.unfinished() || !slices.ContainsFunc(r.schedules, ahead) {
		return
	}
	trial := r.Trial()
	trial.contractRows, trial.Frozen = nil, r.Frozen // the scenarios' formulas read these rows
	l := trial.evolveScenario(r.newScenario(0))
	l.project()
	for i := range l.scenario.Remaining {
		r.contractRows = append(r.contractRows, &l.scenario.Remaining[i])
	}
}

// contractRow returns the contract's own row of an instalment, or nil.
func (r *Run) contractRow(n int) *model.Row {
	if i := n - r.schedules[0].Opening - 1; i >= 0 && i < len(r.contractRows) {
		return r.contractRows[i]
	}
	return nil
}

// collect sets the row's payments against its charge, and posts what amortises.
func (l *ledger) collect(row *model.Row) {
	if l.t.Late != nil {
		l.carryCredit(row)
	}
	if l.t == l.Contract() {
		l.payAsCharged(row)
		l.contractRows = append(l.contractRows, row)
	}
	l.received.collected = row.N
	if l.Case.HasPayments {
		payments, b := l.receipts.of(row.N), l.newBill(row)
		for i, p := range payments {
			row.Status = model.Paid
			l.receive(b, p, i == len(payments)-1)
		}
		if len(payments) == 0 && !row.Charge.AlwaysZero() {
			l.leaveOpen(b)
		}
	}
	l.prepay(row)
}

// carryCredit brings the credit to a row, with the overpayments made by its due date.
func (l *ledger) carryCredit(row *model.Row) {
	credit := units.Divide(l.received.credit.Mul(row.Factor), row.Divisor)
	for _, e := range l.received.coming.takeThrough(row.Due) {
		credit = credit.Add(units.Convert(calc.Max(e.kept, calc.Zero), e.Currency, row.Currency))
	}
	l.received.credit = l.step(model.StepCredit, row.N, credit)
}

// receive sets one payment against what is left of a charge. The last payment on
// an instalment answers for all of it.
func (l *ledger) receive(b *bill, p *model.Payment, last bool) {
	row := b.row
	e := newItem(row.N, row.Due, p.Date)
	e.row, e.payment, e.Paid, e.DaysLate = row, p, p.Amount, daysLate(row.Due, p.Date)
	deflator := calc.One
	if early := min(row.Due-p.Date, calendar.Date(row.Days.Whole())); l.t.DeflateEarly && early > 0 {
		deflator = row.Factor.Pow(calc.Int(int64(early)), row.Days.Whole())
	}
	due := l.round(units.Convert(b.left, row.Currency, e.Currency).Div(deflator))
	e.Charge = due
	if !last {
		e.Charge = l.round(calc.Min(due, e.Paid))
	}
	if e.DaysLate > 0 {
		e.Late = l.lateOnPayment(row, p.Date, l.round(calc.Min(e.Paid, units.Convert(b.bearing, row.Currency, e.Currency))))
	}
	e.Owed = l.round(e.Charge.Add(e.Late.Total))
	e.Difference = l.round(e.Paid.Sub(e.Owed))
	l.keep(e)
	// Only a workbook needs a shortfall of zero.
	if apart := last && (!l.TotalsOnly || e.Paid.Cmp(due) < 0) && l.carriesShortApart(e); apart || !last {
		l.deduct(b, e, due, deflator)
		if apart {
			e.short, e.lacking = l.newOpen(b), b.left
			if deflator != calc.One || e.Currency != row.Currency {
				e.lacking = l.round(calc.Max(due.Sub(e.Paid), calc.Zero))
			}
		}
	}
	if l.t.Late != nil && (e.DaysLate > 0 || !last) {
		e.earlierLate = l.round(units.Convert(calc.Max(b.kept.Neg(), calc.Zero), row.Currency, e.Currency))
		b.kept = b.kept.Add(units.Convert(e.kept.Add(e.lacking), e.Currency, row.Currency))
		if last {
			e.unpaidLate = l.round(units.Convert(calc.Max(b.kept.Neg(), calc.Zero), row.Currency, e.Currency))
		}
	}
	if l.TotalsOnly {
		e.Late = noLate() // Owed holds their total
	}
	l.received.add(e)
}

// keep sends a payment's difference to the balance or to the credit.
func (l *ledger) keep(e *workingItem) {
	e.kept = e.Difference
	if l.t.AmortiseExcess {
		e.excess, e.kept = calc.Max(e.Difference, calc.Zero), calc.Min(e.Difference, calc.Zero)
		l.received.waiting.add(e)
	}
	if l.t.Late == nil {
		return
	}
	now := e.kept
	if e.Date > l.schedule.Due(e.N+1) {
		now = calc.Min(e.kept, calc.Zero)
		l.received.coming.add(e)
	}
	l.received.credit = l.received.credit.Add(units.Convert(now, e.Currency, e.row.Currency))
}

// deduct takes a payment from a bill, of which due was left on the payment's day.
func (l *ledger) deduct(b *bill, e *workingItem, due, deflator *calc.Num) {
	paid := units.Convert(e.Paid, e.Currency, b.row.Currency).Mul(deflator)
	less := func(x *calc.Num) *calc.Num {
		if x.AlwaysZero() {
			return x
		}
		rest := l.round(calc.Max(x.Sub(paid), calc.Zero))
		if paid == e.Paid {
			return rest
		}
		return calc.If(e.Paid.AtLeast(due), calc.Zero, rest) // converting back may miss a cent
	}
	same := b.agreed == b.left
	b.left, b.bearing = less(b.left), less(b.bearing)
	if same {
		b.agreed = b.left
	} else {
		b.agreed = less(b.agreed)
	}
}

// carriesShortApart reports whether a payment's shortfall would bear anything
// else, as an open amount, than it does as a negative difference.
func (l *ledger) carriesShortApart(e *workingItem) bool {
	t := l.t
	if t == l.Contract() && e.Paid.Op() != calc.OpInput && !asksStated(t) {
		return false // it is the row's own charge
	}
	return t.Late != nil || e.Date != e.Due || t.AmortiseFirst && t.Correction.Series != nil || l.Case.SettlementOf(t).SetOff || closesArrears(t)
}

// newOpen is what is left of a bill, as an open amount.
func (l *ledger) newOpen(b *bill) *workingItem {
	row := b.row
	e := newItem(row.N, row.Due, row.Due)
	e.row, e.Open, e.Charge, e.agreed, e.Late.Uncovered = row, true, b.left, b.agreed, b.bearing
	if l.t.AmortiseFirst && row.Factor != calc.One {
		amortised := calc.Max(row.Base.Sub(row.Balance.Sub(row.Joined).Sub(row.Correction)), calc.Zero)
		e.Forgone = l.round(amortised.Mul(row.Factor.Sub(calc.One)).Mul(b.left).DivOr(row.Charge, calc.Zero))
	}
	e.Owed = l.round(e.Charge.Add(e.Forgone))
	return e
}

func (l *ledger) leaveOpen(b *bill) {
	if b.left.CentsSign() > 0 {
		b.row.Status = model.Open
	}
	if l.t.Late != nil {
		l.received.credit = l.received.credit.Sub(b.left)
	}
	l.received.add(l.newOpen(b))
}
