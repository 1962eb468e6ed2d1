package loan

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
	"laudo/engine/money"
)

// closesArrears reports whether an incorporation or a payoff takes over what is overdue.
func closesArrears(t *model.Terms) bool {
	return slices.ContainsFunc(t.Events, func(e model.Event) bool { return e.Kind == model.AddArrears || e.Kind == model.Payoff })
}

// overdue lists what is unpaid on a day from the last row's due date on: open
// amounts, and late charges that payments left. Each is corrected to the day by the
// contract's index, which has moved by since from that due date, and bears late charges.
func (l *ledger) overdue(day calendar.Date, since *calc.Num) (list []model.Item) {
	for _, e := range l.received.mayBeOverdue {
		if open := e.openPart(); open != nil && !open.left().AlwaysZero() {
			factor := l.last.Accumulated.Div(e.row.Accumulated).Mul(since)
			item := l.carriedTo(day, open, l.round(open.left()), factor)
			bearing := l.carriedTo(day, open, open.bearing(), factor).Corrected
			item.DaysLate, item.Late = daysLate(e.Due, day), l.lateOnOpen(open, day, bearing)
			item.Total = l.round(item.Corrected.Add(item.Late.Total)).Cell()
			list = append(list, item)
		}
		if e.Date <= day && !e.unpaidLate.AlwaysZero() {
			until := func(day calendar.Date) *calc.Num {
				return l.Indices.ProRata(l.t.Correction, e.Due, day, l.after(e.N).Anniversary)
			}
			list = append(list, l.carriedTo(day, e, e.unpaidLate, until(day).Div(until(e.Date))))
		}
	}
	return list
}

// bearing is the part of an open amount that bears late charges.
func (e *workingItem) bearing() *calc.Num {
	if e.SetOff.AlwaysZero() || e.Late.Uncovered.AlwaysZero() {
		return e.Late.Uncovered
	}
	return calc.Min(e.Late.Uncovered, calc.Max(e.agreed.Sub(e.SetOff), calc.Zero))
}

// carriedTo is an item's Item with an amount of it corrected to a day.
func (l *ledger) carriedTo(day calendar.Date, e *workingItem, amount, factor *calc.Num) model.Item {
	item, to, z := e.Item, money.On(day), calc.Zero
	corrected := l.round(units.Convert(amount, e.Currency, to).Mul(factor))
	item.Carried, item.Late, item.DaysLate = amount, noLate(), 0
	item.Updated = model.Updated{Divisor: money.Divisor(e.Currency, to), Factor: factor, Corrected: corrected, InterestRate: z, Interest: z, Doubled: z, Total: corrected}
	return item
}

// closeOverdue marks as taken over what overdue lists for a day.
func (l *ledger) closeOverdue(day calendar.Date, status model.Status) {
	for _, e := range l.received.mayBeOverdue {
		if open := e.openPart(); open != nil {
			open.close(open.Owed.Sub(open.SetOff), status)
			open.settled = true
		}
		if e.Date <= day {
			e.closeLate()
		}
	}
}

// closeAgreed marks as taken over all that the contract itself leaves unpaid. That is
// what a lender's stated arrears hold; what a scenario asks beyond it stays open.
func (l *ledger) closeAgreed() {
	for _, e := range l.received.mayBeOverdue {
		switch open := e.openPart(); {
		case open == nil || open.Closed != calc.Zero:
		case open.agreed == open.Charge:
			open.close(open.Owed, model.Incorporated)
		default:
			open.close(l.round(open.agreed.Add(open.Forgone)), model.Incorporated)
		}
		e.closeLate()
	}
}

func (e *workingItem) close(amount *calc.Num, status model.Status) {
	e.Closed, e.Late.Uncovered = amount, calc.Zero
	if e.row.Status == model.Open {
		e.row.Status = status
	}
}

func (e *workingItem) closeLate() { e.Closed, e.unpaidLate = e.Closed.Add(e.unpaidLate), calc.Zero }

// arrears closes what is overdue, and returns what joins the row's balance: the
// stated amount, or what was overdue at the previous due date, corrected.
func (l *ledger) arrears(event *model.Event, row *model.Row) *calc.Num {
	day := l.last.Due
	var owed []*calc.Num
	for _, item := range l.overdue(day, calc.One) {
		if event.Amount == nil {
			owed = append(owed, l.step(model.StepArrears, item.N, item.Total))
		}
		if l.mode == actual && l.t.Late != nil {
			l.received.credit = l.received.credit.Add(item.Corrected)
		}
	}
	switch {
	case l.mode != actual: // a projection leaves the amounts open at the base date
	case event.Amount != nil:
		l.closeAgreed()
	case !l.Case.HasPayments:
		l.Log.Add(model.Note{Code: model.ArrearsNeedPayments, Key: "eventos", Event: indexOf(l.t, event)})
	default:
		l.closeOverdue(day, model.Incorporated)
	}
	if event.Amount != nil {
		return event.Amount
	}
	total := units.Divide(calc.Sum(owed), row.Divisor)
	if !l.t.AmortiseFirst {
		total = total.Mul(row.Factor)
	}
	return l.round(total)
}

func indexOf(t *model.Terms, e *model.Event) int {
	for i := range t.Events {
		if &t.Events[i] == e {
			return i
		}
	}
	return 0
}
