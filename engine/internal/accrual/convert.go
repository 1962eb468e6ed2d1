package accrual

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// Convert takes a rate for one number of months to another.
func Convert(rate *calc.Num, from, to int, reading model.Reading) *calc.Num {
	switch {
	case from == to:
		return rate
	case reading == model.Nominal:
		return rate.Mul(units.Count(to)).Div(units.Count(from))
	}
	return calc.One.Add(rate).Pow(units.Count(to), int64(from)).Sub(calc.One)
}

// Over returns a stated rate for a number of months.
func Over(r model.Rate, months int) *calc.Num { return Convert(r.Value, r.Span, months, r.Reading) }

// Solve finds the rate, for a part of the year, at which a rising function is
// zero. It looks from −99,9% a year to just over 500% a month, the usual rates first.
func Solve(part, whole int, f func(decimal.Decimal) decimal.Decimal) (decimal.Decimal, bool) {
	bound := func(yearlyGrowth decimal.Decimal) decimal.Decimal {
		return calc.Power(yearlyGrowth, int64(part), int64(whole)).Sub(calc.One.Value())
	}
	low := bound(decimal.New(1, -3))
	if rate, ok := calc.Solve(low, bound(decimal.New(101, 0)), f); ok {
		return rate, true
	}
	return calc.Solve(low, bound(calc.Power(decimal.New(601, -2), units.MonthsInYear, 1)), f)
}
