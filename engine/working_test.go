package engine_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
)

// twelveThousand lends 12.000,00 at 1% a month, in twelve instalments.
func twelveThousand(t *testing.T, system engine.System, events ...engine.Event) *engine.Scenario {
	t.Helper()
	terms := engine.DefaultTerms()
	terms.System, terms.Signed, terms.Count, terms.Events = system, calendar.NewDate(2020, 1, 10), 12, events
	terms.Amount, terms.Rate = calc.Amount(decimal.NewFromInt(12000)), monthlyPercent(1)
	res, notes := engine.Run(&engine.Case{
		Theses: []engine.Thesis{{ID: engine.ContractID, Terms: terms}}, Settlement: engine.Settlement{Date: calendar.NewDate(2021, 1, 10)},
	})
	if res == nil {
		t.Fatal(notes)
	}
	return res.Scenarios[0]
}

func monthlyPercent(n int64) engine.Rate {
	return engine.Rate{Value: calc.Input(decimal.New(n, -2)), Span: 1, Reading: engine.Effective}
}

func TestARowRecordsTheRuleThatGaveIt(t *testing.T) {
	newRate := engine.Event{Kind: engine.NewRate, N: 7, Rate: monthlyPercent(2)}
	set := engine.Event{Kind: engine.SetInstalment, N: 3, Amount: calc.Amount(decimal.NewFromInt(900))}
	for _, c := range []struct {
		system          engine.System
		events          []engine.Event
		n               int
		kind            engine.InstalmentKind
		redrawn, clears bool
	}{
		{engine.Price, nil, 2, engine.Raised, false, false},
		{engine.Price, nil, 12, engine.Raised, false, true},
		{engine.Price, []engine.Event{newRate}, 7, engine.ByFormula, true, false},
		{engine.Price, []engine.Event{set}, 3, engine.SetByEvent, false, false},
		{engine.SAC, nil, 2, engine.EqualPart, false, false},
		{engine.SACRE, nil, 1, engine.EqualPart, false, false},
		{engine.SACRE, nil, 2, engine.Held, false, false},
		{engine.Gauss, nil, 2, engine.FromPlan, false, false},
		{engine.American, nil, 2, engine.InterestOnly, false, false},
		{engine.Bullet, nil, 2, engine.NothingDue, false, false},
		{engine.Bullet, nil, 12, engine.WholeDebt, false, true},
	} {
		rule := twelveThousand(t, c.system, c.events...).Rows[c.n-1].Rule
		if rule.Instalment.Kind != c.kind || rule.Redrawn != c.redrawn || rule.Clears != c.clears {
			t.Errorf("%+v: the rule is %+v", c, rule)
		}
	}
}

// After six instalments of Gauss, 12000 × 1,12 ÷ (12 × 1,055) = 1.061,61 each, the interest was
// (12 × 1061,61 − 12000) × 57/78 = 540,27, and 6.170,61 is left. At 2%, six more are
// 6170,61 × 1,12 ÷ (6 × 1,05) = 1.097,00.
func TestTheWorkingShowsThePlanInForce(t *testing.T) {
	sc := twelveThousand(t, engine.Gauss, engine.Event{Kind: engine.NewRate, N: 7, Rate: monthlyPercent(2)})
	for n, want := range map[int]struct {
		level string
		count int
		here  bool
	}{6: {"1061.61", 12, false}, 7: {"1097.00", 6, true}, 8: {"1097.00", 6, false}} {
		w := engine.WorkingOf(sc, &sc.Rows[n-1])
		if f := w.Formula; f.Level.Cents().StringFixed(2) != want.level || f.Count != want.count || w.DrawnHere != want.here || !w.FromPlan {
			t.Errorf("row %d shows %s over %d, drawn here %t; want %+v", n, f.Level.Cents(), f.Count, w.DrawnHere, want)
		}
	}
}
