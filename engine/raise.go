package engine

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// raiser is the state of a PES/CP that gathers or caps the raises.
type raiser struct {
	held    *calc.Num // granted to the category and not yet passed on
	income  *calc.Num // nil before the first proof
	inForce *calc.Num // the instalment that the cap is tried on
}

func (l *ledger) startRaises() {
	l.raiser.held = calc.One
	t := l.t
	if t.IncomeCap == nil {
		return
	}
	if l.raiser.inForce = t.stated(); l.raiser.inForce == nil {
		l.raiser.inForce = l.firstInstalment(t.asSigned())
	}
	l.proveIncome(0, l.last)
}

// raise sets the factor that readjusts the row's instalment.
func (l *ledger) raise(row *Row) {
	switch {
	case l.t.Raise.Mode == FollowBalance:
		row.Raise, row.AccumulatedRaise = row.Factor, row.Accumulated
		return
	case l.t.Raise.Mode == BySeries && l.mode == actual:
		row.Raise = l.passOn(row, l.raises(l.t.Raise.Index, l.last.Due.Month(), row.Due.Month(), l.t.anniversary(l.last.N)))
	}
	row.AccumulatedRaise = l.last.AccumulatedRaise.Mul(row.Raise)
}

// passOn returns the part of the category's raises that reaches this row.
func (l *ledger) passOn(row *Row, granted *calc.Num) *calc.Num {
	t, r := l.t, &l.raiser
	if t.Raise.YearlyIn == 0 && t.IncomeCap == nil {
		return granted
	}
	wanted := r.held.Mul(l.step(StepCategoryRaise, row.N, granted))
	passed := wanted
	if t.IncomeCap != nil {
		passed = l.capped(row, granted, wanted)
	}
	switch {
	case t.Raise.YearlyIn == 0:
		passed = calc.If(granted.Equal(calc.One), calc.One, passed) // what was held waits for a raise
	case !turnsIn(l.last.Due.Month(), row.Due.Month(), t.Raise.YearlyIn):
		passed = calc.One
	}
	if r.held = calc.One; passed != wanted {
		r.held = l.step(StepHeldRaise, row.N, wanted.Div(passed))
	}
	return passed
}

// turnsIn reports whether a month of that number comes after from, by to.
func turnsIn(from, to calendar.Month, number int) bool {
	wait := (number-from.Number()+monthsInYear-1)%monthsInYear + 1
	return from+calendar.Month(wait) <= to
}

// capped limits a raise to what the income bears. It never lowers the instalment.
func (l *ledger) capped(row *Row, granted, wanted *calc.Num) *calc.Num {
	r := &l.raiser
	if l.last.N > l.t.opening() && !l.last.Phase.idle() {
		r.inForce = l.last.Scheduled
	}
	r.inForce = l.converted(r.inForce, row)
	if r.income != nil {
		r.income = l.round(row.divide(r.income.Mul(granted)))
	}
	l.proveIncome(l.last.Due.Month(), row)
	if r.income == nil {
		return wanted
	}
	charge := r.inForce
	for i, a := range l.t.Accessories {
		if a.Basis != OfBalance {
			charge = charge.Add(l.converted(l.accessories[i], row))
		}
	}
	room := l.step(StepIncome, row.N, r.income).Mul(l.t.IncomeCap.Share).DivOr(charge, wanted)
	return calc.Min(wanted, calc.Max(room, calc.One))
}

// proveIncome takes the latest proof after one month, up to the row's.
func (l *ledger) proveIncome(after calendar.Month, row *Row) {
	for _, proof := range l.t.IncomeCap.Incomes {
		if proof.Month > after && proof.Month <= row.Due.Month() {
			l.raiser.income = l.round(convert(proof.Amount, money.On(proof.Month.First()), row.Currency))
		}
	}
}

// gradient is the state of a série em gradiente.
type gradient struct {
	level *calc.Num // share of the full instalment that is due; nil without a gradient
	held  *calc.Num // the share that a stated instalment already holds
}

func (l *ledger) startGradient() {
	g := l.t.Gradient
	if g == nil {
		return
	}
	l.gradient = gradient{level: calc.One.Sub(g.Discount), held: calc.One}
	for k := 1; k <= l.t.opening(); k++ {
		l.growGradient(k)
	}
	if l.t.stated() != nil {
		l.gradient.held = l.gradient.level
	}
}

func (l *ledger) growGradient(k int) {
	g := l.t.Gradient
	if l.gradient.level == nil || k < g.From || g.Through != 0 && k > g.Through {
		return
	}
	l.gradient.level = l.gradient.level.Mul(calc.One.Add(g.Increase))
	if g.Through == 0 {
		l.gradient.level = calc.Min(l.gradient.level, calc.One)
	}
}

func (l *ledger) graded(instalment *calc.Num, k int) *calc.Num {
	if l.gradient.level == nil {
		return instalment
	}
	return l.round(instalment.Mul(l.step(StepGradient, k, l.gradient.level)).Div(l.gradient.held))
}
