package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// samPlan is the Sistema de Amortização Misto: each instalment is the mean of Price's
// and SAC's, and interest is on the balance. Source: Alves, section 3.5.
type samPlan struct {
	sac        sacPlan
	sacBalance *calc.Num
	formula    *model.Formula
}

func drawSAM(l loan, d debt) (plan, *model.Formula) {
	f := l.priceFormula(d)
	f.System, f.ByPrice, f.Level = model.SAM, f.Level, nil
	return &samPlan{sac: sacPlan{l, l.ledger.Rate(), d.last}, sacBalance: d.principal, formula: f}, f
}

func (p *samPlan) next(k int, balance *calc.Num) planRow {
	l, bySAC := p.sac.loan, p.sac.next(k, p.sacBalance)
	p.sacBalance = l.show(model.StepSACBalance, k, l.round(p.sacBalance.Sub(bySAC.amortisation)))
	instalment := l.round(p.formula.ByPrice.Add(bySAC.instalment).Div(units.Count(2)))
	if p.formula.Level == nil {
		p.formula.Level, p.formula.BySAC = instalment, bySAC.instalment
	}
	interest := p.sac.interestOf(k, balance)
	return planRow{instalment: instalment, interest: interest, amortisation: instalment.Sub(interest)}
}
