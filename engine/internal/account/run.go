// Package account rebuilds an overdraft or a card, day by day, under each thesis.
package account

import (
	"laudo/engine/internal/calculation"
	"laudo/engine/internal/model"
)

// Run is the calculation of an account under all its theses.
type Run struct {
	*calculation.State
	history *history
}

// New starts a run.
func New(state *calculation.State) *Run { return &Run{State: state} }

// Trial returns a run for terms that no scenario has, which leaves r as it is.
func (r *Run) Trial() *Run { return &Run{r.State.Trial(), r.history} }

// ComputeScenario fills a scenario that has only its thesis.
func (r *Run) ComputeScenario(sc *model.Scenario) { r.rebuild(sc, false) }

// ComputeInterest is ComputeScenario that computes the interest even where the
// terms are the contract's, whose scenario keeps that charged.
func (r *Run) ComputeInterest(sc *model.Scenario) { r.rebuild(sc, true) }

// Compute fills the result's scenarios, unless the log gets a fault.
func (r *Run) Compute(res *model.Result) {
	if !r.readHistory() {
		return
	}
	if r.Contract().Kind == model.Card {
		r.history.free = r.freeDays()
	}
	for i := range r.Case.Theses {
		sc := &model.Scenario{Thesis: &r.Case.Theses[i]}
		r.ComputeScenario(sc)
		res.Scenarios = append(res.Scenarios, sc)
		r.history.contract = res.Scenarios[0]
	}
	r.Log.Scenario = ""
	r.warnOfStatement(res.Scenarios[0])
}
