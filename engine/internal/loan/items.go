package loan

import (
	"cmp"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
	"laudo/engine/internal/updating"
	"laudo/engine/money"
)

// settleItems updates the differences and the open amounts, and adds them up.
func (l *ledger) settleItems(updater *updating.Updater) {
	sc, s := l.scenario, &l.scenario.Summary
	if !l.TotalsOnly {
		sc.Items = make([]model.Item, 0, len(l.received.items))
	}
	var open, shortfalls, noShortfalls []*calc.Num
	differences := make([]*calc.Num, 0, len(l.receipts.all)+1)
	for i, e := range l.received.items {
		l.received.items[i] = nil // frees each as its copy is listed
		switch {
		case !e.Open:
			l.updatePayment(e, updater)
			differences = append(differences, e.Total)
			if e.short != nil {
				l.updateOpen(e.short, updater)
				e.Short, e.ShortTotal = &e.short.Item, e.short.Total.Neg().Cell()
				shortfalls = append(shortfalls, e.short.Total)
				if e.Short.Charge.CentsSign() > 0 {
					differences = append(differences, e.ShortTotal)
				} else {
					noShortfalls = append(noShortfalls, e.ShortTotal) // last, as the workbook lists them
				}
			}
			l.list(e)
		case e.left().AlwaysZero() && e.SetOff.AlwaysZero():
		case e.left().CentsSign() > 0 || e.SetOff.CentsSign() > 0:
			l.updateOpen(e, updater)
			open = append(open, e.Total)
			if e.Carried.CentsSign() > 0 {
				s.OpenCount++
			}
			l.list(e)
		case !l.TotalsOnly && e.N > l.Case.PaidThrough:
			l.updateOpen(e, updater)
			open, sc.SpareItems = append(open, e.Total), append(sc.SpareItems, e.Item)
		}
	}
	if sc.Payoff != nil {
		differences = append(differences, sc.Payoff.Total)
	}
	s.Open, s.Shortfalls = l.round(calc.Sum(open)), l.round(calc.Sum(shortfalls))
	s.Differences = l.round(calc.Sum(append(differences, noShortfalls...)))
}

func (l *ledger) updatePayment(e *workingItem, updater *updating.Updater) {
	e.Prescribed, e.Carried, e.Updated = updater.Refund(l.round(e.left()), e.earlierLate, e.Date, l.Case.SettlementOf(l.t), l.t.Rounding)
	if !e.Advance.AlwaysZero() {
		e.Total = l.round(e.Total.Add(units.Convert(e.Advance, e.Currency, money.On(l.Base)))).Cell()
	}
}

// list shows an item among the items and on its row. A trial needs only the totals.
func (l *ledger) list(e *workingItem) {
	if l.TotalsOnly {
		return
	}
	if e.payment != nil {
		e.Payment = l.paymentIndex[e.payment]
	}
	l.scenario.Items = append(l.scenario.Items, e.Item)
	row := e.row
	if row == nil || e.Open {
		return
	}
	add := func(sum, x *calc.Num) *calc.Num {
		return l.Seed(l.round(cmp.Or(sum, calc.Zero).Add(units.Convert(x, e.Currency, row.Currency))))
	}
	row.Paid, row.Difference = add(row.Paid, e.Paid), add(row.Difference, e.Difference)
}

// updateOpen carries an open amount as a difference is carried or, where the
// case has late charges, with those in place of court interest.
func (l *ledger) updateOpen(e *workingItem, updater *updating.Updater) {
	e.DaysLate, e.Carried = daysLate(e.Due, l.Base), l.round(e.left())
	if l.t.Late == nil {
		e.Updated = updater.Update(e.Carried, e.Due, l.t.Rounding)
		return
	}
	updater = l.CorrectorOf(l.t)
	e.Updated = updater.Update(e.Carried, e.Due, l.t.Rounding)
	corrected := e.Corrected
	// Only a workbook needs the same amount corrected twice.
	if bearing := e.bearing(); !l.Frozen || bearing.Cmp(e.Carried) != 0 {
		corrected = updater.Update(bearing, e.Due, l.t.Rounding).Corrected
	}
	e.Late = l.lateOnOpen(e, l.Base, corrected)
	e.Total = l.round(e.Corrected.Add(e.Late.Total)).Cell()
}
