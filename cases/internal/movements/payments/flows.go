package payments

import (
	"cmp"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/rows"
	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// ReadFlows reads into c the payments of a loan by its flows, which have days and no instalments.
// First is the day of the first release, or zero.
func ReadFlows(v *bound.Value, first calendar.Date, c *engine.Case) {
	if !v.Given() {
		return
	}
	c.HasPayments = true
	through := v.Get("em_dia_ate")
	switch {
	case through.Integer(0, keys.MaxInstalments) > 0:
		through.Fail(fault.MisplacedKey, "o sistema fluxo não tem parcelas a dar por pagas; informe a data e o valor de cada desconto em lista ou arquivo")
	case through == nil && !rows.HasSource(v) && !v.Failed():
		v.Fail(fault.MissingKey, "falta dizer o que foi pago; acrescente lista ou arquivo. Se nada foi pago, escreva em_dia_ate: 0")
	}
	if order := v.Get("imputacao"); order != nil {
		order.Fail(fault.MisplacedKey, "o sistema fluxo não tem parcelas a que imputar os pagamentos; retire imputacao")
	}
	all := paymentsIn(paidRows(v, nil), func(r *rows.Row) (payment, bool) {
		p := payment{row: r, Payment: engine.Payment{Date: r.Date("data")}}
		p.day = cmp.Or(p.Date, r.Date("vencimento"))
		if p.month = onlyMonth(r); p.month != 0 {
			p.day = (p.month + 1).First() - 1
		}
		if p.day == 0 && !r.Faulty {
			r.Fail("data", fault.MissingKey, "o pagamento não tem data, e o sistema fluxo não tem parcelas que a deem; informe-a (numa tabela, aponte a coluna em pagamentos.colunas)")
		}
		return p, p.readAmount()
	})
	warnOfMonths(all, "no último dia dele")
	for _, p := range all {
		if p.day < first {
			p.row.Warn("data", fault.PaymentBeforeSigning, "o pagamento de %s é anterior à primeira liberação, em %s, e foi tido por pago a maior", p.day, first)
		}
		p.Date = p.day
		c.Payments = append(c.Payments, p.Payment)
	}
}
