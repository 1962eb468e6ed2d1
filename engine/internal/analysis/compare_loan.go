package analysis

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/internal/loan"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
	"laudo/engine/money"
)

type loanComparer struct {
	comparer
	run *loan.Run
}

// CompareLoan gives each scenario what its unpaid interest, its excluded fees and its changed terms are worth.
func CompareLoan(run *loan.Run, res *model.Result) {
	trial := run.Trial()
	c := &loanComparer{comparer{trial: trial.State, compute: trial.ComputeScenario, known: slices.Clone(res.Scenarios)}, trial}
	c.atPrintedRate = c.printedRateStep
	for i, sc := range res.Scenarios {
		if sc.Summary.NegativeMonths > 0 {
			sc.Capitalisation = c.capitalisation(sc)
		}
		if len(sc.Terms.ExcludedFees) > 0 {
			sc.Fees = c.fees(&sc.Terms)
		}
		if i > 0 {
			sc.Gap = c.gap(res.Scenarios[0], sc)
		}
	}
}

// printedRateStep returns one scenario with the instalment of the printed rate, when
// the step to another leaves the practised rate for a different one; otherwise nil.
func (c *loanComparer) printedRateStep(from, to *model.Scenario) *model.Scenario {
	contract := c.trial.Contract()
	if from.Terms.Practised == nil || to.Terms.Practised != nil || to.Terms.RateGoverns || to.Rate.Cmp(from.Rate) == 0 ||
		contract.Instalment == nil || contract.Instalment.Sub(c.run.FormulaInstalment(contract)).CentsSign() == 0 {
		return nil
	}
	return c.scenario(model.AtPrintedRate(&from.Terms))
}

// capitalisation measures the unpaid interest, and sets the scenario against
// itself with that interest kept apart.
func (c *loanComparer) capitalisation(sc *model.Scenario) *model.Capitalisation {
	found := &model.Capitalisation{ExtraInterest: calc.Zero, ExtraInterestUpdated: calc.Zero, Cost: calc.Zero}
	for i := range sc.Rows {
		row := &sc.Rows[i]
		if n := len(found.Runs); row.Negative() && n > 0 && found.Runs[n-1].Last == row.N-1 {
			found.Runs[n-1].Last, found.Runs[n-1].To = row.N, row.Due
		} else if row.Negative() {
			found.Runs = append(found.Runs, model.Stretch{First: row.N, Last: row.N, From: row.Due, To: row.Due})
		}
	}
	found.Unpaid, found.UnpaidUpdated = c.addUp(sc, func(i int) *calc.Num {
		if !sc.Rows[i].Negative() {
			return nil
		}
		return sc.Rows[i].Amortisation.Neg()
	})
	terms := sc.Terms
	terms.Unpaid = model.SeparateAccount
	apart := c.scenarioWithRows(&terms)
	if apart == nil || apart == sc {
		return found
	}
	found.ExtraInterest, found.ExtraInterestUpdated = c.addUp(sc, func(i int) *calc.Num {
		if i < len(apart.Rows) {
			return sc.Rows[i].Interest.Sub(apart.Rows[i].Interest)
		}
		return sc.Rows[i].Interest
	})
	found.Cost = worth(sc, apart).Final
	return found
}

// addUp totals a figure of each row, as it was and corrected to the last row.
func (c *loanComparer) addUp(sc *model.Scenario, figure func(i int) *calc.Num) (nominal, updated *calc.Num) {
	var plain units.Total
	carried, in := calc.Zero, money.On(c.trial.Base)
	for i := range sc.Rows {
		row := &sc.Rows[i]
		carried = units.Divide(carried.Mul(row.Factor), row.Divisor)
		if x := figure(i); x != nil {
			plain.Add(row.Currency, x)
			carried = carried.Add(x)
		}
	}
	return plain.In(in, calc.HalfUp), calc.HalfUp.Round(units.Convert(carried, model.LastRow(sc).Currency, in))
}

// fees compares the plan as signed with and without the excluded fees.
func (c *loanComparer) fees(t *model.Terms) *model.FeeEffect {
	without, with := model.ByFormulaAlone(t), model.ByFormulaAlone(t)
	with.ExcludedFees, with.Practised, without.Practised = nil, t.Practised, t.Practised
	if contract := c.trial.Contract(); contract.FixedInstalment() && t.Practised != nil && c.run.FirstRow(with).Scheduled.Cmp(contract.Instalment) == 0 {
		with.Instalment = contract.Instalment // with the fees, the last one is like the others
	}
	total := func(t *model.Terms) *calc.Num {
		_, instalments := c.run.SignedPlan(t).Totals()
		return calc.HalfUp.Round(instalments)
	}
	effect := &model.FeeEffect{Fees: model.TotalOf(t.ExcludedFees), Total: total(with).Sub(total(without))}
	effect.Interest = effect.Total.Sub(effect.Fees)
	return effect
}
