package audit

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calc"
)

// inferRaises sets each change of the instalment against the contract's.
func (r *rules) inferRaises(rows []*redone) RaiseFinding {
	var found RaiseFinding
	var before *redone
	for _, d := range rows {
		if !positive(d.facts.Instalment) {
			continue
		}
		if before != nil {
			found.add(r, before, d)
		}
		before = d
	}
	found.Determined = found.Tested > 0
	return found
}

func (f *RaiseFinding) add(r *rules, before, d *redone) {
	agreed, shape, divisor := calc.One, calc.One, int64(1)
	for n := before.N + 1; n <= d.N; n++ {
		cl := r.at(n)
		if cl.way != chained {
			return
		}
		agreed, shape, divisor = times(agreed, cl.raise), times(shape, cl.shape), divisor*cl.divisor
	}
	// An instalment cut down to what was left of the debt is no raise.
	if agreed == nil || !positive(times(shape, calc.Int(100))) || before.N == d.N || near(d.facts.Balance, calc.Zero, d.slack) {
		return
	}
	raise := Raise{Place: d.place(), Since: before.N, After: d.facts.Instalment.Cell(), Agreed: agreed.Cell()}
	raise.Before = before.facts.Instalment.Div(calc.Int(divisor)).Cell()
	unraised := raise.Before.Mul(shape)
	raise.Applied = raise.After.Div(unraised).Cell()
	raise.Gap = raise.Applied.Sub(raise.Agreed).Cell()
	slack := d.slackOf(Instalment)
	if d.N > before.N+1 || divisor > 1 {
		slack = slack.Add(share(agreed, halfCent.Mul(decimal.NewFromInt(int64(d.N-before.N)))))
	}
	raise.Agrees = near(raise.After, toCent(unraised.Mul(agreed)), slack) || near(d.facts.Instalment, d.expected.Instalment, d.slackOf(Instalment))

	f.Tested++
	switch {
	case raise.Agrees:
		f.Fit++
	case raise.Gap.Sign() > 0:
		f.Above++
	default:
		f.Below++
	}
	if !raise.Agrees || !agreed.Value().Equal(one) {
		f.List = append(f.List, raise)
	}
}
