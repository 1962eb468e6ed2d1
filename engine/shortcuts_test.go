package engine_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"laudo/engine"
	"laudo/engine/calc"
)

// disputedLoan has payments, a base date and a scenario at another rate. Half of the
// time the payments are too small to overpay the contract, but may overpay the scenario.
func disputedLoan(t *rapid.T) *engine.Case {
	contract := anyLoan(t)
	contract.AmortiseExcess, contract.SeparateFirst = false, false
	other := contract
	other.Rate, other.Unpaid = randomRate(t), pick(t, "other unpaid", treatments...)
	c := withPayments(t, caseOf(contract, other))
	if rapid.Bool().Draw(t, "small payments") {
		for i := range c.Payments {
			c.Payments[i].Amount = cents(rapid.Int64Range(1, 100).Draw(t, "small amount"))
		}
	}
	c.Settlement.Date = contract.Due(rapid.IntRange(1, contract.Count).Draw(t, "base")) + 3
	return c
}

func TestFiguresAreTheSameWithoutFormulas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := disputedLoan(t)
		want := compute(t, c)
		c.NoFormulas = true
		for i, got := range compute(t, c).Scenarios {
			sc := want.Scenarios[i]
			if got.Summary.Final.Cmp(sc.Summary.Final) != 0 || len(got.Items) != len(sc.Items) || len(got.Summary.Final.Operands(nil)) > 0 {
				t.Fatalf("%s ends at %s with %d items, want %s with %d and no operands",
					sc.ID, got.Summary.Final.Value(), len(got.Items), sc.Summary.Final.Value(), len(sc.Items))
			}
		}
	})
}

// A premise is weighed on frozen figures, and only on the scenarios that it can reach.
func TestAPremiseMovesWhatAWholeRunMoves(t *testing.T) {
	readings := []struct {
		key    engine.PremiseKey
		change func(*engine.Case, *engine.Terms)
	}{
		{engine.PremiseSurplus, func(_ *engine.Case, t *engine.Terms) { t.SeparateFirst = true }},
		{engine.PremiseExcess, func(_ *engine.Case, t *engine.Terms) { t.AmortiseExcess = true }},
		{engine.PremiseSetOff, func(c *engine.Case, _ *engine.Terms) { c.Settlement.SetOff = true }},
	}
	compared := 0
	rapid.Check(t, func(t *rapid.T) {
		c := disputedLoan(t)
		c.Usual = &engine.Usual{}
		res := compute(t, c)
		for _, reading := range readings {
			i := slices.IndexFunc(res.Premises, func(p engine.Premise) bool { return p.Key == reading.key })
			if i < 0 {
				continue
			}
			other := *c
			other.Usual, other.Theses = nil, slices.Clone(c.Theses)
			for k := range other.Theses {
				reading.change(&other, &other.Theses[k].Terms)
			}
			checkEffects(t, res, compute(t, &other), res.Premises[i].Effects)
			compared++
		}
	})
	if compared == 0 {
		t.Error("no case had a premise")
	}
}

// checkEffects wants an effect for each scenario that moved by 1% and by one unit, and for no other.
func checkEffects(t *rapid.T, res, other *engine.Result, effects []engine.Effect) {
	for i, sc := range res.Scenarios {
		own, final := sc.Summary.Final.Cents(), other.Scenarios[i].Summary.Final.Cents()
		by := final.Sub(own).Abs()
		moved := !by.LessThan(calc.One.Value()) && by.Shift(2).GreaterThan(own.Abs())
		k := slices.IndexFunc(effects, func(e engine.Effect) bool { return e.Scenario == sc })
		if moved != (k >= 0) || moved && !effects[k].Final.Cents().Equal(final) {
			t.Fatalf("%s goes from %s to %s, and its effect is number %d of %d", sc.ID, own, final, k, len(effects))
		}
	}
}
