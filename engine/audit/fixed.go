package audit

import (
	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
)

// A loan of fixed instalments is recalculated at the rate that they imply. Its
// audit takes the instalments from that ledger, and the interest from the printed rate.

// practisedRate is the rate at which the recalculation ran in place of the
// printed one, comparable with RateFinding.Contract; nil if there is none.
func (r *rules) practisedRate() *calc.Num {
	switch {
	case r.Practised == nil || r.Rate.Implied:
		return nil
	case r.ActualDays && r.Period != 1:
		return compound(r.Practised, 1, int64(r.Period))
	}
	return r.Practised
}

// atPrinted puts the printed rate in place of the practised one, until an event sets another.
func (r *rules) atPrinted(rate *calc.Num) *rules {
	if r.practisedRate() == nil {
		return r
	}
	printed, replaced := r.withRate(rate, r.ActualDays), false
	for n := 1; n < len(r.clauses); n++ {
		cl := printed.at(n)
		cl.practised = r.at(n).rate
		replaced = replaced || cl.period.NewRate != nil
		if replaced {
			cl.rate = cl.practised
		}
	}
	return printed
}

// atPractised undoes atPrinted.
func (r *rules) atPractised() *rules {
	return r.changed(func(cl *clause) { cl.rate = known(cl.practised, cl.rate) })
}

// levelled returns the clause of a last row whose interest takes the rounding of
// the rows before, so that the fixed instalment clears the balance; nil for any other row.
func (d *redone) levelled() *clause {
	r, cl, fixed := d.r, d.cl, d.in.instalment
	if !r.levels || cl.n != r.Count || cl.rate == nil || !positive(fixed) ||
		far(d.facts.Instalment, fixed, d.tolerance) || far(d.facts.Balance, calc.Zero, d.tolerance) {
		return nil
	}
	interest := minus(fixed, r.base(cl, d.in.balance, calc.Zero))
	// Each row rounds up to a cent, which then bears interest. The engine never lets that pass a tenth of the instalment.
	gathered, growth := decimal.Zero, one.Add(cl.rate.Value())
	for range r.Count {
		gathered = decimal.Min(gathered.Mul(growth).Add(cent).Round(6), fixed.Value().Shift(-1))
	}
	if !near(interest, d.expected.Interest, gathered) || far(d.facts.Interest, interest, d.slackOf(Interest)) ||
		known(d.facts.Interest, d.facts.Balance, d.facts.Amortisation) == nil {
		return nil
	}
	last := *cl
	last.planned, last.plannedInterest = true, interest
	return &last
}

// rateEffect finds the divergences that the lender's rate explains. Where the
// statement does not show its rate, the practised one is tried.
func (r *rules) rateEffect(res *Result, p *practice, rows []*redone, first *engine.FirstInstalment) *RateEffect {
	f, level := &p.rate, r.System == engine.Price && r.Correction.Series == nil && r.Raise.Mode != engine.BySeries
	redo := func(atRate *rules) []*redone {
		atRate.levels = level // the lender's own last row may take the rounding
		return atRate.redoAll(p.opening, p.rows)
	}
	switch {
	case f.AsAgreed:
	case f.AsPractised || !f.Determined && f.Practised != nil:
		return res.explainByRate(rows, redo(r.atPractised()), RateEffect{Rate: f.Practised, Practised: true})
	case f.Determined:
		effect := RateEffect{Rate: f.Period}
		effect.Practised = level && first != nil && first.Stated != nil && !r.HasCES() && near(r.formula(first, *f), first.Stated, cent)
		return res.explainByRate(rows, redo(r.withRate(f.Period, f.ActualDays)), effect)
	}
	return nil
}
