package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/accrual"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// sac is the Sistema de Amortização Constante: each instalment is an equal part of
// the corrected balance, over the instalments left, plus the period's interest, times
// the CES. Source: Alves, section 3.2.
type sac struct {
	loan
	load *calc.Num
}

// newSAC draws the plan in constant money when the instalment does not follow the balance, as under PES/CP.
func newSAC(l loan) System {
	if l.terms.Raise.Mode != model.FollowBalance {
		return sacInConstantMoney{newConstantMoney(l, drawSAC)}
	}
	return sac{l, l.ledger.Load()}
}

func (s sac) Instalment(row model.Row) (*calc.Num, model.InstalmentRule) {
	part := s.round(row.Base.Div(units.Count(s.left(row.N))))
	rule := model.InstalmentRule{Kind: model.EqualPart, From: part, Load: s.load}
	return s.round(notNegative(part.Add(row.Interest), row.Rate).Mul(s.load)), rule
}

func (s sac) Shorten(share *calc.Num) int { return s.shareOfTerm(share) }

// sacInConstantMoney shortens its term in proportion, as sac does.
type sacInConstantMoney struct{ *constantMoney }

func (s sacInConstantMoney) Shorten(share *calc.Num) int {
	return s.shortenTo(share, func(debt) int { return s.shareOfTerm(share) })
}

type sacPlan struct {
	loan
	rate *accrual.Rate
	last int
}

func drawSAC(l loan, d debt) (plan, *model.Formula) { return sacPlan{l, l.ledger.Rate(), d.last}, nil }

func (p sacPlan) interestOf(k int, balance *calc.Num) *calc.Num {
	period := p.schedule.At(k)
	return p.round(balance.Mul(p.rate.Of(period, units.DaysBetween(period.From, period.Due))))
}

func (p sacPlan) next(k int, balance *calc.Num) planRow {
	part, interest := p.round(balance.Div(units.Count(p.last-k+1))), p.interestOf(k, balance)
	return planRow{instalment: p.round(notNegative(part.Add(interest), p.rate.PerPeriod)), interest: interest, amortisation: part}
}
