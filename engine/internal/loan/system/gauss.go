package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// gauss is the "método de Gauss": equal instalments of PV·(1 + i·n) / (n·(1 + i·(n−1)/2)).
// The whole interest is shared among them in proportion to the instalments left, so
// number k bears (n − k + 1) parts of n·(n+1)/2. Source: Gondim Filho, table 5.
type gauss struct{ ownInterest }

// AccruedAfter is simple interest for the days run.
func (g gauss) AccruedAfter(days *calc.Num) *calc.Num {
	return g.ledger.Rate().PerPeriod.Mul(g.shareOfPeriod(days))
}

type gaussPlan struct {
	level, weight *calc.Num
	last          int
}

func drawGauss(l loan, d debt) (plan, *model.Formula) {
	f := l.formula(model.Gauss, d)
	i, n, two := f.Rate, units.Count(f.Count), units.Count(2)
	divisor := n.Mul(calc.One.Add(i.Mul(n.Sub(calc.One)).Div(two)))
	f.Level = l.show(model.StepLevel, d.shownAt, l.round(d.principal.Mul(calc.One.Add(i.Mul(n))).Div(divisor)))
	// What rounding the instalment adds or takes is not interest when the rate is zero.
	whole := calc.If(i.Equal(calc.Zero), calc.Zero, calc.Max(l.round(f.Level.Mul(n).Sub(d.principal)), calc.Zero))
	return gaussPlan{f.Level, l.show(model.StepWeight, d.shownAt, whole.Div(n.Mul(n.Add(calc.One)).Div(two))), d.last}, f
}

func (p gaussPlan) next(k int, _ *calc.Num) planRow {
	interest := p.weight.Mul(units.Count(p.last - k + 1))
	return planRow{instalment: p.level, interest: interest, amortisation: p.level.Sub(interest)}
}
