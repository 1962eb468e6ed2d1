package main

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

func (d dice) account(c *node) {
	c.put("contrato", mapping("tipo", d.oneOf("cheque_especial", "cheque_especial", "cartao")))
	last := d.entries(c)
	contract := c.at("contrato")
	d.maybe(30, contract, "juros", d.monthly(300, 900), "taxas")
	d.maybe(15, contract, "capitalizacao", "mensal")
	d.maybe(20, contract, "dia_fechamento", d.number(1, 31))
	d.maybe(20, contract, "limite", reais(5000, d.start).String())
	if d.chance(20) {
		contract.put("limite", listOf(mapping("valor", reais(3000, d.start).String()), mapping("desde", last.ISO(), "valor", reais(8000, last).String())))
	}
	base := min(d.day(last, last+700), lastBase)
	c.put("apuracao", d.settlement(base))
	d.maybe(90, c, "apuracao.data", base.ISO())
	d.scenarios(c, func() *node {
		keys := mapping(
			"juros", d.oneOf(d.monthly(50, 400), d.monthly(50, 400), "taxas", "cobrada"),
			"capitalizacao", d.oneOf("mensal", "anual", "nenhuma"),
			"sobra", d.oneOf("saldo", "conta_apartada", "conta_apartada"),
			"restituicao", d.oneOf("saldo", "por_lancamento"),
			"excluir_tarifas", "tarifa",
		)
		d.maybe(60, keys, "remunerar_saldo_credor", "sim")
		if d.chance(60) {
			keys.put("fechamentos", listOf(scalar(d.day(d.start+1, last).ISO())))
		}
		if d.chance(40) {
			keys.children = keys.children[:3]
		}
		return keys
	})
}

// entries writes a statement whose lender charges about 8% a month, and returns its last day.
func (d dice) entries(c *node) (last calendar.Date) {
	balance := decimal.Zero // in reais
	enter := func(day calendar.Date, text string, amount decimal.Decimal) *node {
		e := mapping("data", day.ISO(), "historico", text, "valor", amount.Mul(reais(1, day)).String())
		c.add("lancamentos.lista", e)
		balance, last = balance.Add(amount), day
		return e
	}
	if d.chance(25) {
		balance = decimal.NewFromInt(int64(d.between(-3000, 1000)))
		c.put("lancamentos.saldo_inicial", mapping("data", (d.start-1).ISO(), "valor", balance.Mul(reais(1, d.start-1)).String()))
	}
	enter(d.start, "Saque", decimal.NewFromInt(int64(-d.between(2000, 9000))))
	for k := range d.between(2, 15) {
		closing := d.start.AddMonths(k + 1)
		interest := d.share(balance, 6, 10)
		if d.chance(60) {
			enter(d.day(last+1, closing-3), "Saque", decimal.NewFromInt(int64(-d.between(100, 3000))))
		}
		if d.chance(60) {
			enter(d.day(last+1, closing-1), "Depósito", d.share(balance.Abs(), 5, 125).Add(cent))
		}
		if interest.IsNegative() {
			enter(closing, "Juros", interest).set("tipo", "juros")
		}
		enter(closing, "Tarifa", decimal.NewFromInt(-30))
		if balance.IsNegative() && d.chance(30) {
			enter(closing, "Depósito", d.share(balance.Neg(), 5, 100).Add(cent))
		}
	}
	return last
}
