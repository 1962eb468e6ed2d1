package loan

import (
	"laudo/engine/calc"
	"laudo/engine/internal/accrual"
	"laudo/engine/internal/model"
)

// fittingCount returns the first count by which the printed rate gives the stated
// instalment, or "". A count that the case states is the only one tried.
func (r *Run) fittingCount(t *model.Terms) model.DayCount {
	if t.Instalment == nil || t.Rate.Value == nil {
		return ""
	}
	counts := []model.DayCount{model.WholePeriods, model.ActualDays, model.Days365}
	switch {
	case t.CountStated || t.DayCount() != model.WholePeriods || !t.System.InterestOnBalance():
		counts = []model.DayCount{t.DayCount()}
	case model.FirstPeriodBroken(t):
		counts = []model.DayCount{model.WholePeriods, model.ProRataFirst, model.ActualDays, model.LinearFirst, model.LinearAhead, model.Days365}
	}
	for _, c := range counts {
		trial := *t
		model.SetCount(&trial, c)
		if !r.agrees(&trial) {
			continue
		}
		if c == model.LinearAhead {
			return model.LinearFirst
		}
		return c
	}
	return ""
}

// printedPlaces reads a rate typed as 9% as the 9,00% that contracts print.
const printedPlaces = 4

// agrees reports whether the printed rate gives the stated instalment to the
// cent, or is what the rate that does give it rounds to.
func (r *Run) agrees(t *model.Terms) bool {
	if t.Instalment.Sub(r.FormulaInstalment(t)).CentsSign() == 0 {
		return true
	}
	period, ok := r.PractisedRate(t)
	if !ok {
		return false
	}
	printed := t.Rate.Value.Value()
	practised := accrual.Convert(calc.Const(period), t.Period, t.Rate.Span, t.Rate.Reading)
	return practised.Value().Round(max(-printed.Exponent(), printedPlaces)).Equal(printed)
}
