package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
)

// simple is equal instalments at simple interest. The loan is cut into slices, and
// instalment k repays one of them with its own interest since the signing. With
// F(k) = 1 + k·i the instalment is PV / Σ 1/F(k), and its slice is the instalment over
// F(k). Where interest is capitalised every m periods, F(k) is
// (1 + m·i)^(k div m) · (1 + (k mod m)·i). Source: Moraes, tables 17 to 20.
type simple struct {
	ownInterest
	growth growth // by the last row
}

func newSimple(l loan) *simple {
	s := &simple{growth: growth{calc.One, calc.One}}
	s.constantMoney = &constantMoney{loan: l, draw: s.drawPlan, load: l.ledger.Load(), raised: calc.One, corrected: calc.One}
	// The plan is drawn as of the end of the grace period, which the ledger has yet to run.
	atOpening := s.growth
	for k := 1; k <= l.terms.Grace.Count; k++ {
		s.pass(k)
		if k <= l.schedule.Opening {
			atOpening = s.growth
		}
	}
	s.drawAsSigned()
	s.growth = atOpening
	s.resume(s.pass)
	return s
}

// accrues reports whether period k's interest runs on the slices. That paid during the grace period does not.
func (s *simple) accrues(k int) bool {
	return s.schedule.At(k).Phase != model.InGrace || !s.terms.Grace.InterestPaid
}

func (s *simple) pass(k int) {
	if s.accrues(k) {
		s.growth = s.growth.after(s.ledger.Rate().PerPeriod, s.capitalises(k))
	}
}

func (s *simple) Redraw(row model.Row) {
	if share := s.sliced(row.Base.Sub(row.Arrears)); share != calc.One {
		s.Dilute(share)
	}
	s.ownInterest.Redraw(row)
}

func (s *simple) Interest(row model.Row) (*calc.Num, model.InterestRule) {
	s.pass(row.N)
	if s.schedule.At(row.N).Idle() && s.accrues(row.N) {
		return calc.Zero, model.InterestRule{Deferred: true}
	}
	return s.ownInterest.Interest(row)
}

// Dilute spreads the interest accrued so far over a balance that grew.
func (s *simple) Dilute(share *calc.Num) {
	scale := func(x *calc.Num) *calc.Num { return calc.One.Add(x.Sub(calc.One).Mul(share)) }
	s.growth = growth{scale(s.growth.factor), scale(s.growth.base)}
}

func (s *simple) Accrued() *calc.Num { return s.accrued(calc.Zero) }

func (s *simple) AccruedAfter(days *calc.Num) *calc.Num { return s.accrued(s.shareOfPeriod(days)) }

func (s *simple) accrued(shareOfPeriod *calc.Num) *calc.Num {
	running := s.growth.base.Mul(s.ledger.Rate().PerPeriod).Mul(shareOfPeriod)
	return s.growth.factor.Sub(calc.One).Add(running).Mul(s.sliced(s.ledger.LastRow().Balance))
}

// sliced is the share of a balance that is slices still open. The rest is what
// instalments adrift from the balance left behind, and accrues nothing.
func (s *simple) sliced(balance *calc.Num) *calc.Num {
	if s.ledger.Clears() {
		return calc.One
	}
	return calc.Min(calc.Max(s.balance.Mul(s.corrected), calc.Zero).DivOr(balance, calc.One), calc.One)
}

type simplePlan struct {
	loan
	level, rate *calc.Num
	first       int
	factors     []*calc.Num // F(k) from first on, as far as it has been needed
	growth      growth      // by the last of the factors
}

func (s *simple) drawPlan(l loan, d debt) (plan, *model.Formula) {
	f := l.formula(model.SimpleInterest, d)
	p := &simplePlan{loan: l, rate: f.Rate, first: d.first, growth: s.growth}
	if d.signed {
		discounts := make([]*calc.Num, 0, d.count())
		for k := d.first; k <= d.last; k++ {
			discounts = append(discounts, l.show(model.StepPlanDiscount, k, calc.One.Div(p.factor(k))))
		}
		f.Annuity = calc.Sum(discounts)
	} else {
		if d.first > l.terms.Grace.Count+1 {
			l.show(model.StepPlanFactor, d.first-1, s.growth.factor)
		}
		f.Annuity = s.growth.annuity(f.Rate, l.cycles(d))
	}
	l.show(model.StepAnnuity, d.shownAt, f.Annuity)
	f.Closed, f.Level = false, l.show(model.StepLevel, d.shownAt, l.round(d.principal.Div(f.Annuity)))
	p.level = f.Level
	return p, f
}

// factor is F(k).
func (p *simplePlan) factor(k int) *calc.Num {
	for next := p.first + len(p.factors); next <= k; next++ {
		p.growth = p.growth.after(p.rate, p.capitalises(next))
		p.factors = append(p.factors, p.show(model.StepPlanFactor, next, p.growth.factor))
	}
	return p.factors[k-p.first]
}

func (p *simplePlan) next(k int, _ *calc.Num) planRow {
	factor := p.factor(k)
	amortisation := p.round(p.level.Div(factor))
	return planRow{p.level, p.round(p.level.Sub(amortisation)), amortisation, factor}
}
