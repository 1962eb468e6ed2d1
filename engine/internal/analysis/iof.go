package analysis

import (
	"cmp"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/internal/loan"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// iof computes the tax by both bases, each at the daily rate that the instalments imply.
func iof(p loan.Plan) *model.IOFCheck {
	tax := p.Terms.IOF
	if tax == nil || tax.Daily == nil && tax.Additional == nil {
		return nil
	}
	daily := internalRate(p, p.Financed, true, false)
	if daily == nil {
		return nil
	}
	round := calc.HalfUp.Round
	check := &model.IOFCheck{Additional: round(p.Financed.Mul(cmp.Or(tax.Additional, calc.Zero))), Exempt: p.Terms.Kind == model.SFH}
	whole := func(principalDays decimal.Decimal) *calc.Num {
		return check.Additional.Add(round(calc.Const(principalDays).Mul(cmp.Or(tax.Daily, calc.Zero))))
	}
	present, amortised := principalDays(p, calc.One.Add(daily).Value())
	check.OnPresentValue, check.OnAmortisation = whole(present), whole(amortised)
	switch {
	case check.Exempt:
		check.Due = calc.Zero
	case tax.OnAmortisation:
		check.Due = check.OnAmortisation
	default:
		check.Due = check.OnPresentValue
	}
	if tax.Charged != nil {
		check.Gap = tax.Charged.Sub(check.Due)
	}
	return check
}

// principalDays sums each instalment's principal times its days, up to a year's.
// The principal is its present value, or its amortisation in a schedule by days.
func principalDays(p loan.Plan, dailyGrowth decimal.Decimal) (present, amortised decimal.Decimal) {
	growth, balance := calc.One.Value(), p.Financed.Sub(p.Upfront).Value()
	for i := range p.Rows {
		row := &p.Rows[i]
		instalment := p.Asked(i).Value()
		step := calc.Power(dailyGrowth, row.Days.Whole(), 1)
		growth = calc.Product(growth, step)
		after := calc.Product(balance, step).Sub(instalment)
		days := decimal.NewFromInt(int64(min(row.Due-p.Terms.Signed, units.DaysInYear)))
		present = present.Add(calc.Quotient(instalment, growth).Mul(days))
		amortised, balance = amortised.Add(balance.Sub(after).Mul(days)), after
	}
	return present, amortised
}
