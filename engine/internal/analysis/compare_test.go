package analysis

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/internal/calculation"
	"laudo/engine/internal/model"
	"laudo/engine/series"
)

func TestAMissingMonthFailsEveryTrialThatNeedsIt(t *testing.T) {
	signed, base := calendar.NewDate(2020, 1, 10), calendar.NewDate(2020, 4, 10)
	onlyMarch := &series.Series{Name: "indice", Unit: series.Percent, Values: map[calendar.Month]decimal.Decimal{base.Month() - 1: decimal.NewFromInt(1)}}
	terms := model.DefaultTerms()
	terms.Signed, terms.Count, terms.Amount, terms.Correction = signed, 3, calc.Int(300), series.Index{Series: onlyMarch, Lag: 1}
	terms.Rate = model.Rate{Value: calc.Zero, Span: 1}
	state := calculation.New(&model.Case{Theses: []model.Thesis{{Terms: terms}}})
	state.SetBase(base)
	trial := state.Trial()
	updateFrom := func(day calendar.Date) *model.Scenario {
		return computeTrial(trial, func(sc *model.Scenario) { trial.UpdaterOf(&sc.Terms).Update(calc.Int(100), day, calc.HalfUp) }, &terms)
	}
	for attempt := range 2 {
		if updateFrom(signed) != nil {
			t.Errorf("trial %d updated an amount from January without that month's index", attempt+1)
		}
	}
	if updateFrom(base.AddMonths(-1)) == nil {
		t.Errorf("an amount of March needs no missing month: %v", trial.Log.Notes)
	}
}
