package payments

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/inss"
	"laudo/cases/internal/misread"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// ofOneLoan keeps, of one rubrica's lines, those of the case's contract. The lines name no contract,
// so only their amounts tell one loan from another.
func (s *source) ofOneLoan(lines []*benefitLine) []*benefitLine {
	at, item, all := s.v.Get("rubrica").Or(s.v.Get("arquivo"), s.v), typed.Quote(lines[0].item()), groupBy(lines, byAmount)
	wanted, ok := s.wantedAmounts(all)
	if !ok {
		return nil
	}
	perMonth := max(s.v.Get("descontos_por_mes").Integer(1, 20), 1)
	crowded := func(month []*benefitLine) bool { return month[0].month != 0 && len(month) > perMonth }
	// A card's deduction varies. Two amounts that each last for months are two loans.
	lasting := count(all, func(same []*benefitLine) bool { return len(same) >= 3 })
	several := len(all) > 1 && (slices.ContainsFunc(groupBy(lines, byMonth), crowded) || lasting > 1 && perMonth == 1 && !inss.IsCard(lines[0].code, lines[0].description))
	how := ""
	if wanted == nil && several {
		if wanted = s.statedInstalment(lines); wanted == nil {
			at.Fail(fault.AmbiguousDeduction, "a rubrica %s traz descontos que podem ser de contratos diferentes, e não diz de qual é cada um: %s. Indique o deste em valor_do_desconto; se ele mudou, liste os valores",
				item, describeAmounts(all))
			return nil
		}
		how = ", por serem iguais à prestação do contrato"
	}
	own := lines
	if wanted != nil {
		own = keep(lines, func(l *benefitLine) bool { return l.Faulty || slices.ContainsFunc(wanted, l.amount.Equal) }, "um desconto de outro valor, tido por de outro contrato")
	}
	if own = s.withinCount(own, perMonth); len(own) == 0 {
		return nil
	}
	if others := slices.DeleteFunc(slices.Clone(lines), func(l *benefitLine) bool { return slices.Contains(own, l) }); len(others) > 0 {
		text := fmt.Sprintf("foram tidos por deste contrato%s os descontos de %s. Ficaram de fora os de %s", commaAfter(how), describeAmounts(groupBy(own, byAmount)), describeAmounts(groupBy(others, byAmount)))
		s.remark("Nessa rubrica, " + text + ".")
		at.Warn(fault.DeductionsTaken, "na rubrica %s, %s", item, text)
	} else if len(all) > 1 && wanted == nil && !inss.IsCard(lines[0].code, lines[0].description) {
		at.Warn(fault.DeductionsTaken, "o desconto da rubrica %s varia, e todos foram contados: %s. Se algum é de outro contrato, indique os deste em valor_do_desconto", item, describeAmounts(all))
	}
	return own
}

func commaAfter(aside string) string {
	if aside == "" {
		return ""
	}
	return aside + ","
}

// wantedAmounts reads valor_do_desconto, each of which must be in the statement.
func (s *source) wantedAmounts(all [][]*benefitLine) (wanted []decimal.Decimal, ok bool) {
	key := s.v.Get("valor_do_desconto")
	for _, item := range key.OneOrMany() {
		amount := item.PositiveAmount(0)
		if amount == nil {
			return nil, false
		}
		if !slices.ContainsFunc(all, func(same []*benefitLine) bool { return same[0].amount.Equal(amount.Value()) }) {
			item.Fail(fault.NoSuchDeduction, "a rubrica %s não traz desconto de %s; os dela são: %s", typed.Quote(all[0][0].item()), money.Format(amount.Value(), 2), describeAmounts(all))
			return nil, false
		}
		wanted = append(wanted, amount.Value())
	}
	return wanted, !key.Failed()
}

// statedInstalment returns the contract's instalment, if it states one and some line deducts just that.
func (s *source) statedInstalment(lines []*benefitLine) []decimal.Decimal {
	if s.terms == nil || s.terms.Instalment == nil || !slices.ContainsFunc(lines, func(l *benefitLine) bool { return l.amount.Equal(s.terms.Instalment.Value()) }) {
		return nil
	}
	return []decimal.Decimal{s.terms.Instalment.Value()}
}

// withinCount asks about a month with more lines than the case allows. Of equal ones, it keeps as many as the case says.
func (s *source) withinCount(lines []*benefitLine, perMonth int) []*benefitLine {
	months := slices.DeleteFunc(groupBy(lines, byMonth), func(month []*benefitLine) bool { return month[0].month == 0 || len(month) <= perMonth })
	if len(months) == 0 {
		return lines
	}
	unequal := slices.IndexFunc(months, func(month []*benefitLine) bool { return len(groupBy(month, byAmount)) > 1 })
	switch {
	case unequal >= 0:
		month := months[unequal]
		month[1].Fail("valor", fault.AmbiguousDeduction, "a competência %s traz descontos de mais de um dos valores indicados (%s). Se todos são deste contrato, escreva descontos_por_mes: %d; se não, deixe em valor_do_desconto só os dele, ou limite o período com competencias",
			month[0].month, describeEach(groupBy(month, byAmount), ", ", func(same []*benefitLine) string { return same[0].money() }), len(month))
	case s.v.Get("descontos_por_mes") == nil:
		month := months[0]
		month[1].Fail("valor", fault.AmbiguousDeduction, "há %d descontos de %s na mesma competência (%s), e o histórico não diz de que contrato é cada um. Se só um é deste, escreva descontos_por_mes: 1; se todos são, descontos_por_mes: %[1]d",
			len(month), month[0].money(), describeEach(months, ", ", func(x []*benefitLine) string { return x[0].month.String() }))
	default:
		taken := map[calendar.Month]int{}
		return keep(lines, func(l *benefitLine) bool { taken[l.month]++; return l.month == 0 || taken[l.month] <= perMonth }, "mais um desconto igual no mês, tido por de outro contrato")
	}
	return nil
}

// checkTerm compares the deductions with the contract's dates, since a loan that refinances another often keeps its instalment.
func (s *source) checkTerm(lines []*benefitLine) bool {
	if s.terms == nil || s.terms.Signed == 0 || s.v.Get("competencias") != nil {
		return true
	}
	signed := s.terms.Signed
	early := slices.DeleteFunc(slices.Clone(lines), func(l *benefitLine) bool {
		day, err := l.Cell("data").Date()
		return l.month == 0 || l.month >= signed.Month() && (err != nil || day >= signed)
	})
	if len(early) > 0 {
		_, last := monthsOf(early)
		early[0].Fail("valor", fault.AmbiguousDeduction, "o histórico traz %s de antes da assinatura, em %s (%s), talvez de outro contrato; indique o período deste, como em competencias: desde %s",
			phrase.Plural(len(early), "desconto", "descontos"), signed, periodOf(early), last+1)
		return false
	}
	if n := s.terms.Count; n > 0 && len(lines) > n {
		lines[n].Warn("valor", fault.DeductionsTaken, "foram contados %d descontos, e o contrato tem %d parcelas; se os últimos são de outro contrato, indique o período deste em competencias", len(lines), n)
	}
	return true
}

// checkMonths warns of the months with no deduction between the first and the last, and of lines of more than one benefit.
func (s *source) checkMonths(lines []*benefitLine) {
	deducted, benefits := map[calendar.Month]bool{}, []string(nil)
	for _, l := range lines {
		deducted[l.month] = true
		if l.credit != nil && l.credit.Benefit != "" && !slices.Contains(benefits, l.credit.Benefit) && !scanned(l.Row) {
			benefits = append(benefits, l.credit.Benefit)
		}
	}
	at := s.v.Get("arquivo").Or(s.v)
	if len(benefits) > 1 {
		at.Warn(fault.DeductionsTaken, "os descontos contados são de mais de um benefício (%s); se o contrato é de um só, indique as páginas dele em paginas", phrase.List(benefits, "e"))
	}
	var gaps []string
	first, last := monthsOf(lines)
	for month := first; month < last && len(gaps) < mostNamed; month++ {
		from := month
		for !deducted[month] {
			month++
		}
		if month-from == 1 {
			gaps = append(gaps, "em "+from.String())
		} else if month > from {
			gaps = append(gaps, "de "+from.String()+" a "+(month-1).String())
		}
	}
	if len(gaps) > 0 {
		s.remark("O histórico não traz esse desconto, num crédito pago, " + phrase.List(gaps, "nem") + ".")
		at.Warn(fault.MonthNotDeducted, "o histórico não traz o desconto, num crédito pago, %s, e nada foi contado por esses meses; se houve pagamento de outro modo, acrescente-o em lista", phrase.List(gaps, "nem"))
	}
}

func (l *benefitLine) foots() bool {
	return l.credit != nil && l.credit.Checked && l.credit.Excess.IsZero()
}

// mendDeductions corrects a scanned line if that makes its block add up, and gives an amount that another block confirms.
func (s *source) mendDeductions(lines []*benefitLine) {
	for _, l := range lines {
		if !scanned(l.Row) || l.credit == nil || !l.credit.Checked {
			continue
		}
		text, expected := textOf(l.Cell("valor")), l.amount.Add(l.credit.Excess)
		asPrinted, err := l.Cell("valor").Amount(0)
		if err == nil && asPrinted.Equal(expected) {
			continue
		}
		if l.foots() || misread.OfAmount(text, expected).Likely() && confirmed(expected, lines) && !confirmed(l.amount, lines) {
			s.mend(l.Row, money.Format(expected, 2), "fecha com o valor líquido da competência")
			l.amount, l.credit.Excess = expected, decimal.Zero
		}
	}
}

// confirmed reports whether an amount is that of a line whose block adds up.
func confirmed(amount decimal.Decimal, lines []*benefitLine) bool {
	return slices.ContainsFunc(lines, func(l *benefitLine) bool { return l.foots() && l.amount.Equal(amount) })
}

// checkCredits records whether the blocks of the deductions that were counted add up to their net amounts.
func (s *source) checkCredits(lines []*benefitLine) {
	if s.credits == nil {
		if slices.ContainsFunc(rowsOf(lines), scanned) {
			s.warnUnchecked(lines[0].Row)
		}
		return
	}
	var off []*rows.Row
	for _, l := range lines {
		if l.foots() {
			continue
		}
		off = append(off, l.Row)
		if scanned(l.Row) {
			s.doubt(l.Row, "as rubricas da competência não somam o valor líquido", !confirmed(l.amount, lines))
		}
	}
	account := s.v.Reading()
	account.Footing = reading.Foots
	account.FootingText = fmt.Sprintf("créditos − descontos = valor líquido na competência de %s de %s", phrase.Count(len(lines)-len(off)), phrase.Plural(len(lines), "desconto lido", "descontos lidos"))
	if len(off) > 0 {
		account.Footing = reading.DoesNotFoot
		rows.Warn(slices.DeleteFunc(off, scanned), fault.PaymentsDoNotFoot, "é de uma competência cujas rubricas não somam o valor líquido; confira no original se falta alguma",
			"são de competências cujas rubricas não somam o valor líquido; confira no original se falta alguma")
	}
	if scanned(lines[0].Row) {
		lines[0].Warn("", fault.ScannedPayments, "o arquivo é digitalizado: os descontos foram conferidos pelo valor líquido de cada competência, mas as datas e os códigos, não; confira-os no original")
	}
}
