package engine

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calc"
)

const (
	monthsInYear = 12
	daysInMonth  = 30  // of a monthly rate charged by days
	daysInYear   = 365 // of the CET and the IOF
)

var (
	thirty   = calc.Int(daysInMonth)
	halfCent = calc.Const(decimal.New(5, -3))
)

func count(n int) *calc.Num { return calc.Int(int64(n)) }

// convertRate takes a rate for one number of months to another.
func convertRate(rate *calc.Num, from, to int, reading Reading) *calc.Num {
	switch {
	case from == to:
		return rate
	case reading == Nominal:
		return rate.Mul(count(to)).Div(count(from))
	}
	return calc.One.Add(rate).Pow(count(to), int64(from)).Sub(calc.One)
}

// over returns a stated rate for a number of months.
func (r Rate) over(months int) *calc.Num { return convertRate(r.Value, r.Span, months, r.Reading) }

// resolve turns a loan's rate into a stated one.
func (r *run) resolve(t *Terms, rate Rate) Rate {
	switch {
	case rate.Implied:
		return r.impliedRate()
	case rate.Series.Series != nil:
		rate.Value, rate.Span, rate.Reading = r.rateOf(rate.Series, t.Signed.Month(), "juros"), 1, Effective
	case rate.Value == nil:
		rate.Value, rate.Span = calc.Zero, 1
	}
	if contract := r.contract(); rate.AtMostCharged && !contract.Rate.AtMostCharged {
		charged := r.resolve(contract, contract.Rate)
		rate = Rate{Value: calc.Min(rate.over(t.Period), charged.over(t.Period)), Span: t.Period, Reading: Effective}
	}
	return Rate{Value: rate.Value, Span: rate.Span, Reading: rate.Reading}
}

// impliedRate is the rate that gives the contract's stated instalment, solved once.
func (r *run) impliedRate() Rate {
	if r.implied.Value != nil {
		return r.implied
	}
	t := r.contract()
	r.implied = Rate{Value: calc.Zero, Span: t.Period, Reading: Effective}
	if t.Instalment == nil {
		r.note(Note{Code: ImpliedNeedsStated, Key: "juros"})
	} else if rate, ok := r.practised(t); ok {
		if r.implied.Value = calc.Input(rate); rate.IsNegative() {
			r.warn(Note{Code: NegativeRate, Key: "juros"})
		}
	} else {
		r.note(Note{Code: RateUnsolved, Key: "juros"})
	}
	return r.implied
}

// practised solves for the period's rate at which the system's formula, with
// the CES and any discount, gives the stated instalment.
func (r *run) practised(t *Terms) (decimal.Decimal, bool) {
	wanted := t.Instalment.Div(t.CES)
	if t.Gradient != nil {
		wanted = wanted.Div(calc.One.Sub(t.Gradient.Discount))
	}
	trial := t.bare()
	trial.Rounding = calc.Exact
	low, high := rateBounds(t.Period, monthsInYear)
	if !t.System.InterestOnBalance() {
		low = decimal.Zero
	}
	if t.System == German {
		high = decimal.Min(high, decimal.New(999, -3))
	}
	return calc.Solve(low, high, func(rate decimal.Decimal) decimal.Decimal {
		trial.Rate = Rate{Value: calc.Const(rate), Span: t.Period, Reading: Effective}
		return r.firstInstalment(trial).Sub(wanted).Value()
	})
}

// rateBounds are the rates, for a part of the year, between which a solution is
// sought: −99,9% and 10.000% a year.
func rateBounds(part, whole int) (low, high decimal.Decimal) {
	bound := func(growth decimal.Decimal) decimal.Decimal {
		return calc.Power(growth, int64(part), int64(whole)).Sub(calc.One.Value())
	}
	return bound(decimal.New(1, -3)), bound(decimal.New(101, 0))
}

// accrual is the rate in force.
type accrual struct {
	period, monthly *calc.Num
	from            int // first instalment at this rate
	byDays          bool
	growth          *calc.Num // 1 + monthly
	powers          map[int64]*calc.Num
}

func newAccrual(t *Terms, rate Rate) *accrual {
	a := &accrual{period: rate.over(t.Period), byDays: t.ActualDays, powers: map[int64]*calc.Num{}}
	a.monthly = a.period
	if t.Period != 1 {
		a.monthly = rate.over(1)
	}
	a.growth = calc.One.Add(a.monthly)
	return a
}

// grown is what 1 becomes in a number of days.
func (a *accrual) grown(days *calc.Num) *calc.Num {
	n := days.Whole()
	value, ok := a.powers[n]
	if !ok {
		value = a.growth.Pow(days, daysInMonth)
		a.powers[n] = value
	}
	return a.growth.PowLike(days, daysInMonth, value)
}

// of returns the rate of a period that has a number of days.
func (a *accrual) of(days *calc.Num) *calc.Num {
	if !a.byDays {
		return a.period
	}
	return a.grown(days).Sub(calc.One)
}
