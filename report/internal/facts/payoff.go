package facts

import (
	"slices"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/money"
	"laudo/report/internal/doc"
	"laudo/report/internal/tables"
)

// Quitacao is an early settlement, in the currency of its day.
type Quitacao struct {
	Data                                                 Data
	Saldo, ContaApartada, JurosCorridos, Pago, Diferenca *Valor
	Devido, Atualizada                                   *Valor
	Vencidos, Prescrito                                  *Valor // overdue amounts, with their late charges; an excess too old to refund
	Parcelas                                             int    // wholly or partly in Vencidos
	ValorPresente, Dobrada                               bool
	// Dias ran since the last due date, of a period of DiasDoPeriodo.
	Dias, DiasDoPeriodo int
}

func newPayoff(res *engine.Result, sc *engine.Scenario) *Quitacao {
	p, t := sc.Payoff, &sc.Terms
	if p == nil {
		return nil
	}
	then := func(x *calc.Num) *Valor { return amount(money.On(p.Date), x) }
	period := sc.Schedule.At(sc.Opening.N + len(sc.Rows) + len(sc.Spare) + 1)
	q := &Quitacao{
		Data: Data(p.Date), Saldo: then(p.Balance), ContaApartada: then(p.Separate), JurosCorridos: then(p.Accrued), Pago: then(p.Paid),
		Diferenca: then(p.Difference), Devido: then(p.Owed), Atualizada: amount(res.Currency, p.Total),
		Dobrada: cents(p.Doubled), Vencidos: then(p.Arrears), Prescrito: then(p.Prescribed), Dias: int(p.Date - period.From), DiasDoPeriodo: int(period.Due - period.From),
		ValorPresente: slices.ContainsFunc(t.Events, func(e engine.Event) bool { return e.Kind == engine.Payoff && e.PresentValue }),
	}
	for i := range sc.Overdue {
		if it := &sc.Overdue[i]; it.Open && cents(it.Total) {
			q.Parcelas++
		}
	}
	return q
}

// TabelaDaQuitacao is the overdue amounts that the payoff met.
func (c *Cenario) TabelaDaQuitacao() *doc.Table { return table(tables.Overdue(c.sc)) }
