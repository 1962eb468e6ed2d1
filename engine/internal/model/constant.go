package model

import (
	"sort"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/internal/units"
)

// Constant returns an amount of a scenario's row, or of an account's period, in
// the base date's currency. For a loan it is also corrected by the contract's
// index to the contract's last row, so that all scenarios share one measure.
func (r *Result) Constant(sc *Scenario, i int, x *calc.Num) *calc.Num {
	if sc.Terms.Kind.IsAccount() {
		return units.Convert(x, sc.Account.Periods[i].Currency, r.Currency)
	}
	row := &sc.Rows[i]
	contract := r.Scenarios[0]
	return units.Convert(x, row.Currency, r.Currency).Mul(contract.accumulatedBy(Never)).Div(contract.accumulatedBy(row.Due))
}

func (sc *Scenario) accumulatedBy(day calendar.Date) *calc.Num {
	for _, rows := range [][]Row{sc.Spare, sc.Rows} {
		if n := sort.Search(len(rows), func(i int) bool { return rows[i].Due > day }); n > 0 {
			return rows[n-1].Accumulated
		}
	}
	return calc.One
}
