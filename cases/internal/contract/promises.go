package contract

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

var promiseColumns = []table.Column{
	{Name: "vencimento", Kind: table.Date, Required: true, Headings: append([]string{"primeiro vencimento", "1º vencimento", "1 vencimento", "vencimento inicial", "vencimento da 1ª parcela", "vencimento da primeira parcela"}, rows.DueHeadings...), Fallbacks: []string{"data"}},
	{
		Name: "valor", Kind: table.Amount, Required: true,
		Headings: []string{"valor da parcela", "valor original", "valor nominal", "valor contratado", "valor unitario", "valor de cada parcela", "valor historico", "valor base"}, Fallbacks: []string{"prestacao", "valor da prestacao"},
	},
	// As text, so that a row of totals that also adds up the counts is not taken for a numbered one.
	{Name: "quantidade", Kind: table.Text, Headings: []string{"qtd", "qtde", "qtd de parcelas", "qtde de parcelas", "quantidade de parcelas", "numero de parcelas"}},
	// It holds counts, the instalments' numbers, or their kinds.
	{Name: "parcelas", Kind: table.Text},
	{Name: "periodicidade", Kind: table.Text, Headings: []string{"frequencia"}},
	// Without periodicidade, these may tell it, as "Parcelas anuais" does.
	{Name: "tipo", Kind: table.Text, Fallbacks: []string{"tipo de parcela"}},
	{Name: "serie", Kind: table.Text},
	{Name: "descricao", Kind: table.Text},
}

// readPromises reads a stated schedule, and the terms that follow from it. The list alone names the system.
func (d loanVersion) readPromises() {
	p, list := d.From, d.From["parcelas"]
	if list != nil && p["sistema"] == nil {
		d.System = engine.StatedSchedule
	}
	if p["juros"] == nil && d.loan.Source.ScheduleSettles("juros") {
		d.Rate.Implied = true
	}
	switch stated := d.System == engine.StatedSchedule; {
	case p.Failed("sistema"):
	case !stated && list != nil:
		list.Fail(fault.ConflictingKeys, "parcelas só vale no sistema cronograma, e o sistema é %s; retire a lista e informe prazo, ou use sistema: cronograma", d.System)
	case !stated && p["prazo"] == nil && d.loan.Agreed != nil && d.loan.Agreed.System == engine.StatedSchedule:
		p["sistema"].Fail(fault.MissingKey, "o sistema %s não usa as parcelas do cronograma; informe também prazo, com o número de prestações", d.System)
	case stated && list == nil:
		p["sistema"].Fail(fault.MissingKey, "o sistema cronograma pede a lista parcelas, com o vencimento e o valor de cada uma")
	case stated:
		d.takePromises(list)
	}
}

func (d loanVersion) takePromises(list *bound.Value) {
	p := d.From
	for _, name := range []string{"primeiro_vencimento", "prestacao"} {
		if p[name].Given() {
			p[name].Fail(fault.ConflictingKeys, "no sistema cronograma, os vencimentos e os valores são os de parcelas; retire %s", name)
		}
	}
	if _, read := d.loan.promises[list]; !read {
		d.loan.promises[list] = d.listedPromises(list)
	}
	d.ActualDays, d.CountStated = d.ActualDays || !d.CountStated, true
	d.Promises = d.loan.promises[list]
	if len(d.Promises) > 0 {
		d.Count, d.FirstDue, d.Instalment = cmp.Or(d.Count, len(d.Promises)), d.Promises[0].Due, d.Promises[0].Amount
		d.checkPromisedTotal(list)
	}
}

// checkPromisedTotal refuses a list that does not repay the amount, unless the case names a rate.
// It most often lacks an instalment, and would run at a negative rate that nobody asked for.
func (d loanVersion) checkPromisedTotal(list *bound.Value) {
	inherited := d.loan.Agreed != nil && d.loan.Agreed != d.Version && d.loan.Agreed.From["parcelas"] == list
	if inherited || d.From["juros"] != nil || d.From["excluir_tarifas"].Given() || d.Amount == nil {
		return
	}
	total := decimal.Zero
	for _, p := range d.Promises {
		total = total.Add(p.Amount.Value())
	}
	if lacking := d.Amount.Value().Sub(total); lacking.IsPositive() {
		list.Fail(string(engine.InstalmentsTooLow), "o cronograma, de %s, soma %s, ou %s a menos que o valor; confira se falta alguma parcela ou a quantidade de uma sequência, "+
			"e se valor inclui um sinal ou um financiamento bancário que não está na lista. Se houve mesmo desconto, escreva juros: implicita",
			phrase.Plural(len(d.Promises), "parcela", "parcelas"), d.FormatMoney(total), d.FormatMoney(lacking))
	}
}

// listedPromises returns the instalments by date; none if the list has a fault.
func (d loanVersion) listedPromises(list *bound.Value) (all []engine.Promise) {
	listed := rows.Read(list, promiseColumns, nil)
	warnOfScan(list, listed)
	counts := d.countColumn(listed)
	for _, r := range listed {
		all = appendRun(all, d.runOf(r, counts))
		if len(all) > keys.MaxInstalments {
			list.Fail(fault.OutOfRange, "o cronograma tem mais de %s parcelas, que é o limite", phrase.Count(keys.MaxInstalments))
			break
		}
	}
	if len(all) == 0 && !list.Failed() {
		list.Fail(fault.MissingValue, "não há nenhuma parcela; informe o vencimento e o valor de cada uma, numa lista ou numa tabela")
	}
	if list.Failed() {
		return nil
	}
	slices.SortStableFunc(all, func(x, y engine.Promise) int { return cmp.Compare(x.Due, y.Due) })
	return all
}

// countColumn names the column that holds the length of each run. One headed "Parcelas" does if it has only
// whole numbers, unless they go up by one as the instalments' own do, and as counts would not add up to the amount.
func (d loanVersion) countColumn(listed []*rows.Row) string {
	numbering, before, total := true, 0, decimal.Zero
	for _, r := range listed {
		n, err := strconv.Atoi(r.Text("parcelas"))
		if err != nil || r.Has("quantidade") {
			return "quantidade"
		}
		numbering, before = numbering && (n == 1 || n == before+1 || before == 0 && len(listed) > 1), n
		if amount, _, err := r.Cell("valor").Number(); err == nil {
			total = total.Add(amount.Mul(decimal.NewFromInt(int64(n))))
		}
	}
	if numbering && (d.Amount == nil || !total.Equal(d.Amount.Value())) {
		return "quantidade"
	}
	return "parcelas"
}

// PromisedOn returns, of several instalments due on a day, the one whose agreed amount is nearest
// another, in proportion. It is 0 if there are not several, or if two are equally near.
func (d *Version) PromisedOn(day calendar.Date, amount decimal.Decimal) (n int) {
	var least decimal.Decimal
	due := 0
	for i, p := range d.Promises {
		if p.Due != day || !amount.IsPositive() {
			continue
		}
		ratio := calc.Const(amount).Div(p.Amount)
		switch distance := calc.Max(ratio, calc.One.Div(ratio)).Value(); {
		case due == 0 || distance.LessThan(least):
			n, least = i+1, distance
		case distance.Equal(least):
			n = 0
		}
		due++
	}
	if due < 2 {
		return 0
	}
	return n
}

// appendRun adds a row's instalments. A single one that continues a monthly run of the rows
// just above shares its amount, so that a table of one row for each instalment has the same runs as a list.
func appendRun(all, run []engine.Promise) []engine.Promise {
	const lookBack = 4 // a balloon or the keys may stand between two monthly instalments
	if len(run) == 1 {
		for _, above := range all[max(len(all)-lookBack, 0):] {
			if above.Amount.Cmp(run[0].Amount) == 0 && continues(all, above.Amount, run[0].Due) {
				run[0].Amount = above.Amount
				break
			}
		}
	}
	return append(all, run...)
}

// continues reports whether a day is the next due date of the monthly run that has an amount.
func continues(all []engine.Promise, amount *calc.Num, day calendar.Date) bool {
	var first, last calendar.Date
	count := 0
	for _, p := range all {
		if p.Amount == amount {
			first, last, count = cmp.Or(first, p.Due), p.Due, count+1
		}
	}
	return last == first.AddMonths(count-1) && day == first.AddMonths(count)
}

// intervalOf reads the months between a run's instalments from words such as "Parcelas anuais"; 0 if they do not tell.
func intervalOf(text string) int {
	if text == "" {
		return 1
	}
	found := 0
	for word, months := range monthsOf {
		if typed.HasWord(text, word, strings.TrimSuffix(word, "l")+"is") {
			if found != 0 {
				return 0
			}
			found = months
		}
	}
	return found
}

// runOf returns the instalments of one row, which share their amount.
func (d loanVersion) runOf(r *rows.Row, counts string) (run []engine.Promise) {
	first := r.Date("vencimento")
	amount, priced := r.Amount("valor", d.Signed)
	count, counted := rows.ReadCell(r, counts, table.Cell.Integer)
	if !counted {
		count = 1
	}
	interval := cmp.Or(r.Text("periodicidade"), strings.TrimSpace(r.Text("tipo")+" "+r.Text("serie")+" "+r.Text("descricao")))
	if kind := r.Text("parcelas"); interval == "" && strings.ContainsFunc(kind, unicode.IsLetter) {
		interval = kind
	}
	months := intervalOf(interval)
	switch {
	case r.Faulty:
	case first == 0 || !priced:
		r.FailRow("vencimento", fault.MissingValue, "não tem o vencimento ou o valor da parcela; informe os dois")
	case !calc.Amount(amount).Cents().IsPositive():
		r.Fail("valor", fault.ZeroAmount, "%s não chega a um centavo; informe o valor da parcela, ou retire a linha", r.Quoted("valor"))
	case count < 1 || count > keys.MaxInstalments:
		r.Fail(counts, fault.OutOfRange, "%s está fora do limite; informe um número de 1 a %s", r.Quoted(counts), phrase.Count(keys.MaxInstalments))
	case months == 0 && count > 1:
		r.FailRow(counts, fault.UnknownValue, fmt.Sprintf("não diz de quanto em quanto tempo vencem as %d parcelas, pois traz %s; escreva mensal, trimestral, semestral ou anual, numa coluna periodicidade", count, typed.Quote(interval)))
	case first < d.Signed:
		r.Fail("vencimento", string(engine.FirstDueTooEarly), "%s é anterior à assinatura, em %s; corrija a data. Um sinal pago antes fica fora do valor e das parcelas", first, d.Signed)
	default:
		each := calc.Amount(amount)
		for i := range count {
			run = append(run, engine.Promise{Due: first.AddMonths(i * months), Amount: each})
		}
	}
	return run
}
