package loan

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
	"laudo/engine/money"
)

// addAdvances enters what was paid on an instalment that has no row. Up to the
// charge of one still to come it waits for that day; the rest is overpaid, unless
// an excess is to amortise the debt.
func (l *ledger) addAdvances() {
	in, coming, debt := money.On(l.Base), map[int]*calc.Num{}, calc.Zero
	for i := range l.scenario.Remaining {
		row := &l.scenario.Remaining[i]
		if l.receipts.of(row.N) != nil {
			coming[row.N] = units.Convert(row.Charge, row.Currency, in).Mul(l.raiseUntil(row.N))
		}
		if i == 0 && l.t.AmortiseExcess {
			debt = units.Convert(row.Balance.Add(row.Separate), row.Currency, in)
		}
	}
	for _, p := range l.receipts.all {
		if p.Amount == nil || p.N <= l.received.collected {
			continue
		}
		e := newItem(p.N, l.schedule.Due(p.N), p.Date)
		e.payment, e.Paid, e.Difference = p, p.Amount, p.Amount
		if charge := coming[p.N]; charge != nil {
			e.Advance = l.round(calc.Min(p.Amount, units.Convert(charge.Add(debt), in, e.Currency)))
			left := charge.Sub(units.Convert(e.Advance, e.Currency, in))
			coming[p.N] = calc.Max(left, calc.Zero)
			if l.t.AmortiseExcess {
				debt = debt.Add(calc.Min(left, calc.Zero))
			}
		}
		l.received.add(e)
	}
	for _, e := range l.received.waiting.heap {
		e.Difference = l.round(e.Paid.Sub(e.Owed))
	}
	for _, e := range l.received.items {
		e.Net = l.round(e.Difference.Add(e.lacking))
	}
}

// raiseUntil is what will readjust the instalment from the last row to a later one,
// as far as the series tell. A projection holds none of it.
func (l *ledger) raiseUntil(k int) *calc.Num {
	t, last := l.t, model.LastRow(l.scenario)
	for k > last.N && l.outlasts(t, l.schedule.At(k)) != nil {
		k--
	}
	from, to, day := last.Due.Month(), l.schedule.Due(k).Month(), l.after(last.N).Anniversary
	switch {
	case t.Raise.Mode == model.FollowBalance || t.System == model.American || t.System == model.Bullet:
		return l.Indices.Chain(t.Correction, from, to, day)
	case t.Raise.Mode == model.BySeries:
		return l.Indices.Raises(t.Raise.Index, from, to, day)
	}
	return calc.One
}
