package specimen

import (
	"fmt"
	"slices"
	"strconv"
	"time"
)

// instalment is a row of a loan by constant amortisation.
type instalment struct {
	n, count                                    int
	due, paid                                   time.Time // paid is zero while it is open
	opening, correction, interest, amortisation cents
	life, property, fee, late                   cents
}

func (i instalment) closing() cents     { return i.opening + i.correction - i.amortisation }
func (i instalment) bare() cents        { return i.interest + i.amortisation }
func (i instalment) accessories() cents { return i.life + i.property + i.fee }
func (i instalment) charge() cents      { return i.bare() + i.accessories() }

func drawLoan(d dice, corrected, insured bool) []instalment {
	first, balance := d.day(), cents(d.between(2_000_000, 40_000_000))
	count, rate := d.between(120, 360), cents(d.between(50, 190)) // in hundredths of a percent
	property, fee := cents(d.between(500, 3000)), pick(d, cents(0), 2500)
	var all []instalment
	for n := range d.between(6, 70) {
		i := instalment{n: n + 1, count: count, due: first.AddDate(0, n, 0), opening: balance}
		if corrected {
			i.correction = balance * cents(d.between(1, 300)) / 100_000
		}
		if insured {
			i.life, i.property, i.fee = balance/4000, property, fee
		}
		i.interest, i.amortisation = (balance+i.correction)*rate/10_000, (balance+i.correction)/cents(count-n)
		all, balance = append(all, i), i.closing()
	}
	return all
}

func amountField(n notation, title string, of func(instalment) cents) field[instalment] {
	return field[instalment]{Column{Title: title, Align: Right}, func(i instalment) string { return n.unsigned(of(i)) }}
}

// numberAndDue are the first columns. The number is sometimes missing.
func numberAndDue(d dice, date func(time.Time) string) []field[instalment] {
	due := field[instalment]{Column{Title: pick(d, "Vencimento", "Data de\nvencimento", "Dt. Vcto"), Align: Centre}, func(i instalment) string { return date(i.due) }}
	if d.oneIn(4) {
		return []field[instalment]{due}
	}
	pattern := pick(d, "%[1]d", "%03[1]d", "%03[1]d/%[2]d")
	return []field[instalment]{{Column{Title: pick(d, "Nº", "Parcela", "Nro\nParcela"), Align: pick(d, Centre, Right)}, func(i instalment) string { return fmt.Sprintf(pattern, i.n, i.count) }}, due}
}

// evolution is the lender's account of a debt.
func evolution(d dice) *Statement {
	s := &Statement{Kind: "planilha", Above: letterhead(d, "Evolução do financiamento"), Needed: []string{"vencimento", "juros", "amortizacao", "saldo"}}
	corrected, insured := d.oneIn(2), !d.oneIn(3)
	loan := drawLoan(d, corrected, insured)
	for _, i := range loan {
		s.Want = append(s.Want, map[string]string{
			"parcela": strconv.Itoa(i.n), "vencimento": i.due.Format(fullDate), "correcao": i.correction.plain(), "saldo_corrigido": (i.opening + i.correction).plain(),
			"juros": i.interest.plain(), "amortizacao": i.amortisation.plain(), "prestacao": i.bare().plain(),
			"acessorios": i.accessories().plain(), "encargo": i.charge().plain(), "saldo": i.closing().plain(),
		})
	}
	n := drawNotation(d)
	fields := numberAndDue(d, drawDates(d))
	closing := pick(d, "Saldo devedor", "Saldo\ndevedor", "Saldo")
	if d.oneIn(2) {
		titles := pick(d, [2]string{"Saldo\nanterior", "Saldo\ndevedor"}, [2]string{"Saldo devedor", "Saldo devedor\natualizado"}, [2]string{"Saldo inicial", "Saldo final"})
		fields, closing = append(fields, amountField(n, titles[0], func(i instalment) cents { return i.opening })), titles[1]
	}
	if corrected {
		fields = append(fields, amountField(n, pick(d, "Correção", "Correção\nmonetária", "Atualização"), func(i instalment) cents { return i.correction }))
		s.Needed = append(s.Needed, "correcao")
	}
	fields = append(fields, chargeFields(d, n, insured)...)
	if insured {
		s.Needed = append(s.Needed, "acessorios")
	}
	tabulate(s, append(fields, amountField(n, closing, instalment.closing)), sometimesNewestFirst(d, loan))
	if d.oneIn(3) {
		s.Below = []string{"Saldo devedor em " + loan[len(loan)-1].due.Format(fullDate) + ": " + n.unsigned(loan[len(loan)-1].closing())}
	}
	return s
}

// chargeFields are the parts of what is charged, and their sums.
func chargeFields(d dice, n notation, insured bool) []field[instalment] {
	parts := []field[instalment]{
		amountField(n, pick(d, "Juros", "Juros\ndo mês", "Valor dos\njuros"), func(i instalment) cents { return i.interest }),
		amountField(n, pick(d, "Amortização", "Capital", "Principal"), func(i instalment) cents { return i.amortisation }),
	}
	if d.oneIn(2) {
		slices.Reverse(parts)
	}
	title := pick(d, "Prestação", "Valor da\nprestação", "Valor da parcela")
	if !insured {
		return append(parts, amountField(n, title, instalment.bare))
	}
	accessories := []field[instalment]{amountField(n, pick(d, "Acessórios", "Seguros"), instalment.accessories)}
	if d.oneIn(2) {
		accessories = []field[instalment]{
			amountField(n, pick(d, "MIP", "Seguro\nMIP"), func(i instalment) cents { return i.life }),
			amountField(n, pick(d, "DFI", "Seguro\nDFI"), func(i instalment) cents { return i.property }),
			amountField(n, pick(d, "Tarifa", "Taxa de\nadministração", "TCA"), func(i instalment) cents { return i.fee }),
		}
	}
	if d.oneIn(2) {
		return slices.Concat(parts, []field[instalment]{amountField(n, title, instalment.bare)}, accessories,
			[]field[instalment]{amountField(n, pick(d, "Encargo", "Total", "Encargo\ntotal"), instalment.charge)})
	}
	// The "instalment" includes the accessories.
	parts = append(parts, accessories...)
	if d.oneIn(2) {
		for i := range parts {
			parts[i].Group = "Componentes"
		}
	}
	return slices.Insert(parts, 0, amountField(n, title, instalment.charge))
}

// payments lists every instalment, paid or not.
func payments(d dice) *Statement {
	s := &Statement{Kind: "pagamentos", Above: letterhead(d, "Demonstrativo de parcelas"), Needed: []string{"vencimento", "valor"}}
	loan, dated := drawLoan(d, false, false), !d.oneIn(3)
	for k := range loan[:d.between(3, len(loan))] {
		i := &loan[k]
		i.paid = i.due
		if dated && d.oneIn(4) {
			i.paid, i.late = i.due.AddDate(0, 0, d.between(3, 25)), i.bare()/40
		}
		s.Want = append(s.Want, map[string]string{"parcela": strconv.Itoa(i.n), "vencimento": i.due.Format(fullDate), "data": i.paid.Format(fullDate), "valor": (i.bare() + i.late).plain()})
	}
	n, date, blank := drawNotation(d), drawDates(d), pick(d, "", "-")
	ifPaid := func(c Column, open string, text func(instalment) string) field[instalment] {
		return field[instalment]{c, func(i instalment) string {
			if i.paid.IsZero() {
				return open
			}
			return text(i)
		}}
	}
	fields := append(numberAndDue(d, date), amountField(n, pick(d, "Valor da parcela", "Valor\nParcela", "Prestação"), instalment.bare))
	if dated {
		s.Needed = append(s.Needed, "data")
		fields = append(fields,
			ifPaid(Column{Title: pick(d, "Data do\npagamento", "Pago em", "Data Pagto"), Align: Centre}, blank, func(i instalment) string { return date(i.paid) }),
			ifPaid(Column{Title: pick(d, "Mora/\nMulta", "Encargos de atraso"), Align: Right}, blank, func(i instalment) string { return n.unsigned(i.late) }),
			ifPaid(Column{Title: pick(d, "Valor pago", "Pago", "Total\npago"), Align: Right}, blank, func(i instalment) string { return n.unsigned(i.bare() + i.late) }))
	}
	if !dated || d.oneIn(2) {
		status := pick(d, [2]string{"Paga", "Projetada"}, [2]string{"PARCELA PAGA", "PARCELA A VENCER"}, [2]string{"LIQUIDADO", "NORMAL"}, [2]string{"Quitada", "Em aberto"})
		fields = append(fields, ifPaid(Column{Title: pick(d, "Situação", "Status", "Situação da\nParcela")}, status[1], func(instalment) string { return status[0] }))
	}
	tabulate(s, fields, sometimesNewestFirst(d, loan))
	return s
}
