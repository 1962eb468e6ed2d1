package terms

import (
	"fmt"
	"strings"

	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/report/internal/words"
)

// accountOnlyWordings word an account's own terms, and those that read otherwise in a loan.
var accountOnlyWordings = []wording{
	rateWording,
	averageWording,
	{path: "amortizacao_negativa", label: "Juros de cada período", lines: unpaidLine, title: unpaidTitle},
	{path: "capitalizacao", title: unpaidTitle},
	{
		path: "sobra", label: "Créditos na conta", title: surplusTitle,
		lines: surplusLine("pagam primeiro a conta apartada", "abatem o saldo, e não a conta apartada"),
	},
	{
		path: "restituicao",
		lines: func(w *writer, t *engine.Terms) {
			w.sayIf(t.Account.PerEntry, "por lançamento, mantidos os saldos do extrato")
		},
		title: func(t *engine.Terms) string {
			return either(t.Account.PerEntry, "restituição por lançamento", "restituição pelo saldo")
		},
	},
	{
		path: "dia_fechamento",
		lines: func(w *writer, t *engine.Terms) {
			w.sayIf(t.Account.ClosingDay != 0, fmt.Sprintf("dia %d de cada mês", t.Account.ClosingDay))
		},
		title: func(t *engine.Terms) string {
			return either(t.Account.ClosingDay != 0, fmt.Sprintf("fechamento no dia %d", t.Account.ClosingDay), "")
		},
	},
	{
		path: "fechamentos", label: "Fechamentos além dos dias de cobrança de juros", partial: true,
		lines: func(w *writer, t *engine.Terms) { w.sayIf(len(t.Account.Closings) > 0, datesText(t.Account.Closings)) },
	},
	{path: "limite", lines: func(w *writer, t *engine.Terms) {
		for _, limit := range t.Account.Limits {
			if limit.From == 0 {
				w.figure(mainLine, Amount, limit.Amount, nothingElse, "na moeda do primeiro lançamento")
			} else {
				w.amount(w.term.Label+" em "+limit.From.String(), limit.Amount, limit.From)
			}
		}
	}},
	{
		path:  "remunerar_saldo_credor",
		lines: func(w *writer, t *engine.Terms) { w.sayIf(t.Account.CreditEarns, "remunerado à mesma taxa") },
		title: func(t *engine.Terms) string {
			return either(t.Account.CreditEarns, "saldo credor remunerado", "saldo credor sem remuneração")
		},
	},
	{
		path: "excluir_tarifas", label: "Lançamentos excluídos", title: excludedTitle,
		lines: func(w *writer, t *engine.Terms) {
			a := &t.Account
			w.sayIf(len(a.RemovedAs) > 0, strings.Join(a.RemovedAs, "; ")+" ("+words.Counted(len(a.Removed), "lançamento", "lançamentos")+")")
		},
	},
	{path: "correcao_saldo", label: "Correção do saldo final", partial: true, lines: func(w *writer, t *engine.Terms) {
		if corrected(t) {
			w.say(SeriesName(t.Correction.Series))
		}
	}},
}

// mostDates is how many dates a term lists before it gives only their span.
const mostDates = 12

func datesText(days []calendar.Date) string {
	if n := len(days); n > mostDates {
		return fmt.Sprintf("%d datas, de %s a %s", n, days[0], days[n-1])
	}
	texts := make([]string, len(days))
	for i, day := range days {
		texts[i] = day.String()
	}
	return words.List(texts)
}
