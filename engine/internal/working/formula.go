package working

import (
	"laudo/engine/calc"
	"laudo/engine/internal/accrual"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// Showable returns a formula that one line can show, by a closed form or as the
// principal over a sum; nil for any other.
func Showable(f *model.Formula) *model.Formula {
	switch {
	case f == nil:
		return nil
	case f.Closed && (f.ExtraDays == 0 || f.System == model.Price):
		return f
	case f.System == model.SAM && f.Rate.Sign() != 0: // its sum gives only the Price half
		return nil
	case f.Annuity != nil && f.Annuity.Sign() > 0 && f.Annuity.Cmp(calc.One) != 0:
		return f
	}
	return nil
}

// FirstFormula is the formula of the first regular row of the plan as signed; it may be nil.
// After a grace period it starts from the balance of the compound reading, which
// stands beside it in the document, so it is left out where interest was kept apart.
func FirstFormula(t *model.Terms, period *model.DuePeriod, row *model.Row, compound *model.Compound) *model.Formula {
	rule := &row.Rule.Instalment
	if t.System == model.Price && t.Instalment != nil && compound == nil {
		return nil // a stated instalment at no interest needs no formula
	}
	f := Showable(rule.Formula)
	if rule.Kind == model.EqualPart && row.Rate.Sign() != 0 && period.Count == model.WholePeriods {
		f = &model.Formula{System: t.System, Principal: row.Base, Rate: row.Rate, Count: rule.Left, Level: row.Scheduled, Closed: true}
	}
	grace := t.Grace.Count
	if f == nil || grace == 0 || compound == nil {
		return f
	}
	if row.Separate.Sign() != 0 || t.Unpaid == model.CapitaliseYearly && !t.Grace.InterestPaid && t.System != model.SimpleInterest {
		return nil
	}
	shown := *f
	shown.Principal = compound.Flows[grace-1].Balance
	return &shown
}

// IsRoundCES reports whether a CES above one, of two decimal places, gives the stated instalment.
func IsRoundCES(first *model.FirstInstalment) bool {
	ces := calc.Const(first.ImpliedCES.Value().Round(2))
	return ces.Cmp(calc.One) > 0 && reaches(first.Computed.Mul(ces), first.Stated)
}

// FixedRate is nil unless the terms run on their fixed instalment.
func FixedRate(t *model.Terms, first *model.DuePeriod) *model.FixedRate {
	if !t.FixedInstalment() {
		return nil
	}
	over := func(months int) *calc.Num { return accrual.Convert(t.Practised, t.Period, months, model.Effective) }
	rate := &model.FixedRate{Period: t.Practised, Monthly: over(1), Effective: over(units.MonthsInYear)}
	if t.Grace.Count == 0 && !first.ByDays() && t.Practised.Sign() != 0 {
		rate.Formula = &model.Formula{
			System: model.Price, Principal: model.Financed(t), Rate: t.Practised, Count: t.Count,
			Level: t.Instalment, Closed: true, ExtraDays: first.ExtraDays,
		}
	}
	return rate
}
