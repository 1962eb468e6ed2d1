package audit

import (
	"laudo/engine"
	"laudo/engine/calc"
)

// faithful reads a row whose every printed figure is what the rules give from the
// row before; nil for any other. Such a row needs no guessing, and the rules tell
// what it leaves out, such as where its unpaid interest went.
func (x *reader) faithful(before *reading) *reading {
	e := x.e
	if x.in.assumed && x.Unpaid == engine.Capitalise {
		return nil // after absent rows its own sums tell more
	}
	row, out := x.work(x.in, x.cl, &Row{})
	if row.Balance == nil || e.Balance == nil || x.paid() == nil && e.Amortisation == nil {
		return nil
	}
	g := reading{printedRow: e, read: e.Row, cost: before.cost, before: before}
	g.prepaid = far(e.Balance, row.Balance, e.slack.Add(x.in.slack))
	if g.prepaid {
		row.Balance, out.apart = x.prepay(row.Balance, out.apart, x.cl.prepaid())
	}
	if !x.prints(&row) {
		return nil
	}
	g.apart, g.keptApart = out.apart, x.Unpaid != engine.Capitalise && negative(row.Amortisation)
	if x.AmortiseFirst {
		g.part = row.Corrected.Sub(row.Correction)
	}
	assumed := x.in.assumed
	d := draft{
		opening:      guess{x.in.balance, assumed},
		correction:   guess{row.Correction.Add(e.Balance.Sub(row.Balance)), assumed},
		interest:     guess{minus(x.paid(), e.Amortisation), false},
		amortisation: guess{x.amortised(), false},
	}
	if d.amortisation.value == nil {
		return nil // the correction cannot be told from the interest
	}
	if assumed {
		g.cost += costByRules
	}
	g.opening = d.opening.fact()
	g.out.instalment = known(x.paid(), plus(e.Interest, e.Amortisation), row.Instalment)
	g.facts.Instalment = known(x.paid(), plus(e.Interest, e.Amortisation))
	return x.close(g, d, guess{value: e.Balance}, e.slack)
}

// prints reports whether the statement's row is the one given, as far as it goes.
func (x *reader) prints(row *Row) bool {
	e := x.e
	slack := e.slack.Add(x.in.slack)
	if far(e.Correction, row.Correction, e.slack.Add(share(minus(row.Factor, calc.One), x.in.slack))) {
		return false
	}
	for _, c := range []Column{Corrected, Interest, Amortisation, Balance} {
		if far(e.Figure(c), row.Figure(c), slack) {
			return false
		}
	}
	// The sums of a row hold to the cent however far the rounding of absent rows took it.
	return !far(x.paid(), row.Instalment, slack) && !far(x.paid(), plus(e.Interest, e.Amortisation), e.slack) &&
		!far(e.Factor, known(row.Factor, calc.One), e.factorStep)
}
