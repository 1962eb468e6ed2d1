package accrual

import (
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
