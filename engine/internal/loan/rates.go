package loan

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/internal/accrual"
	"laudo/engine/internal/calculation"
	"laudo/engine/internal/model"
	"laudo/engine/internal/schedule"
	"laudo/engine/internal/units"
)

// StatedRate turns a loan's rate into a stated one.
func (r *Run) StatedRate(t *model.Terms, rate model.Rate) model.Rate {
	switch {
	case rate.Implied:
		return r.impliedRate()
	case rate.Series.Series != nil:
		rate.Value, rate.Span, rate.Reading = r.Indices.MonthRate(rate.Series, t.Signed.Month(), "juros"), 1, model.Effective
	case rate.Value == nil:
		rate.Value, rate.Span = calc.Zero, 1
	}
	if contract := r.Contract(); rate.AtMostCharged && !contract.Rate.AtMostCharged {
		charged := r.StatedRate(contract, schedule.OpeningRate(contract))
		rate = model.Rate{Value: calc.Min(accrual.Over(rate, t.Period), accrual.Over(charged, t.Period)), Span: t.Period, Reading: model.Effective}
	}
	return model.Rate{Value: rate.Value, Span: rate.Span, Reading: rate.Reading}
}

// impliedRate is the rate that gives the contract's stated instalment, solved once.
func (r *Run) impliedRate() model.Rate {
	if r.implied.Value != nil {
		return r.implied
	}
	t := r.Contract()
	r.implied = model.Rate{Value: calc.Zero, Span: t.Period, Reading: model.Effective}
	if t.Instalment == nil {
		r.Log.Add(model.Note{Code: model.ImpliedNeedsStated, Key: "juros"})
	} else if rate, ok := r.PractisedRate(t); ok {
		r.implied.Value = calc.Input(rate)
		if rate.IsNegative() {
			r.Log.Warn(model.Note{Code: model.NegativeRate, Key: "juros"})
		}
	} else {
		r.Log.Add(model.Note{Code: model.RateUnsolved, Key: "juros"})
	}
	return r.implied
}

// PractisedRate solves for the period's rate at which the system's formula, with
// the CES and any discount, gives the stated instalment.
func (r *Run) PractisedRate(t *model.Terms) (decimal.Decimal, bool) {
	solved := r.Solved.Rates.Of(t, func() calculation.SolvedRate {
		rate, found := r.solveRate(t)
		return calculation.SolvedRate{Rate: rate, Found: found}
	})
	return solved.Rate, solved.Found
}

func (r *Run) solveRate(t *model.Terms) (decimal.Decimal, bool) {
	wanted := t.Instalment.Div(t.CES)
	if t.Gradient != nil {
		wanted = wanted.Div(calc.One.Sub(t.Gradient.Discount))
	}
	instalment := r.instalmentAt(t, t.Unpaid)
	miss := func(rate decimal.Decimal) decimal.Decimal { return instalment(calc.Const(rate)).Sub(wanted).Value() }
	switch {
	case t.System.InterestOnBalance():
		return accrual.Solve(t.Period, units.MonthsInYear, miss)
	case miss(decimal.Zero).GreaterThan(decimal.New(1, -18)):
		return decimal.Zero, false // the other systems admit no negative rate
	case t.System == model.German:
		return calc.Solve(decimal.Zero, decimal.New(999, -3), miss)
	}
	return accrual.Solve(t.Period, units.MonthsInYear, miss)
}
