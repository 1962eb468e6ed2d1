package engine

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
)

// daysLate counts from the due date, unless the day is no later than the first
// on which banks opened.
func daysLate(due, day calendar.Date) int {
	if day <= due || day <= due.NextBusinessDay() {
		return 0
	}
	return int(day - due)
}

// uncovered is the part of an entry's charge that earlier overpayments do not cover.
func (l *ledger) uncovered(e *entry) *calc.Num {
	credit := convert(calc.Max(l.till.credit, calc.Zero), e.row.Currency, e.Currency)
	return l.round(calc.Max(e.Charge.Sub(credit), calc.Zero))
}

func (l *ledger) lateOnPayment(e *entry) Late {
	late := noLate()
	late.Uncovered = l.uncovered(e)
	if l.t.Late.Correction {
		factor := l.proRata(l.t.Correction, e.Due, e.Date, l.t.anniversary(e.N))
		late.Correction = l.round(late.Uncovered.Mul(factor.Sub(calc.One)))
	}
	return l.lateInterest(late, e.row, e.DaysLate)
}

// lateOnOpen is the late charges on a day, given the uncovered part already corrected to it.
func (l *ledger) lateOnOpen(e *entry, day calendar.Date, uncovered *calc.Num) Late {
	late := noLate()
	days := daysLate(e.Due, day)
	if days == 0 {
		return late
	}
	late.Uncovered = uncovered
	return l.lateInterest(late, e.row, days)
}

// lateInterest adds the charges that run on the corrected amount. All are simple.
func (l *ledger) lateInterest(late Late, row *Row, days int) Late {
	terms := l.t.Late
	base := late.Uncovered.Add(late.Correction)
	run := func(on, monthly *calc.Num) *calc.Num {
		if monthly == nil {
			return calc.Zero
		}
		return l.round(on.Mul(monthly).Mul(count(days)).Div(thirty))
	}
	if terms.Contractual {
		on := base
		if l.t.barsCapitalisation() {
			// The instalment's own interest may not bear interest.
			on = base.Mul(calc.One.Sub(calc.Min(row.Interest, row.Instalment).DivOr(row.Charge, calc.Zero)))
		}
		late.Contractual = run(on, l.monthlyAt(row.N))
	}
	late.Default, late.Permanence = run(base, terms.Default), run(base, terms.Permanence)
	if terms.Fine != nil {
		late.Fine = l.round(base.Mul(terms.Fine))
	}
	late.Total = l.round(late.Correction.Add(late.Contractual).Add(late.Default).Add(late.Fine).Add(late.Permanence))
	return late
}

// monthlyAt is the monthly rate in force at instalment k.
func (l *ledger) monthlyAt(k int) *calc.Num {
	monthly := l.rates[0].monthly
	for _, r := range l.rates {
		if r.from <= k {
			monthly = r.monthly
		}
	}
	return monthly
}
