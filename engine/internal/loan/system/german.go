package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// german is the Sistema Alemão, in which each period's interest is paid at its start:
// PV·i at the signing, then equal instalments of PV·i / (1 − (1−i)^n), of which
// number k amortises the share (1−i)^(n−k). Source: Alves, section 3.8.
type german struct{ ownInterest }

// AccruedAfter is negative: the interest of the days not run was paid ahead.
func (g german) AccruedAfter(days *calc.Num) *calc.Num {
	return g.ledger.Rate().PerPeriod.Mul(g.shareOfPeriod(days).Sub(calc.One))
}

type germanPlan struct {
	loan
	level, kept *calc.Num // kept is 1 − i
	last        int
}

func drawGerman(l loan, d debt) (plan, *model.Formula) {
	f := l.formula(model.German, d)
	n, kept := units.Count(f.Count), calc.One.Sub(f.Rate)
	level := d.principal.Mul(f.Rate).DivOr(calc.One.Sub(kept.Pow(n, 1)), d.principal.Div(n))
	f.Level = l.show(model.StepLevel, d.shownAt, l.round(level))
	return germanPlan{l, f.Level, kept, d.last}, f
}

func (p germanPlan) next(k int, _ *calc.Num) planRow {
	amortisation := p.round(p.level.Mul(p.kept.Pow(units.Count(p.last-k), 1)))
	return planRow{instalment: p.level, interest: p.round(p.level.Sub(amortisation)), amortisation: amortisation}
}
