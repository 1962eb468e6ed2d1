package entries

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calc"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// scanned is what recognition gave for a row's figures.
type scanned struct{ amount, balance figure }

// figure is a cell of a scan.
type figure struct {
	column, text string
	garbled      bool // it is no well-formed amount, and its value is a guess
	mended       bool
}

// guessFigures makes an amount of each of a scanned row's figures, whatever became of its separators, and drops mere specks.
func guessFigures(r *rows.Row) *scanned {
	var found scanned
	for _, column := range []string{"valor", "debito", "credito", "saldo"} {
		if !r.Has(column) {
			continue
		}
		f := figure{column: column, text: r.Text(column)}
		d, _, err := typed.Amount(f.text)
		if f.garbled = err != nil || d.Exponent() != -2; f.garbled {
			guess, ok := misread.Amount(misread.Digits(f.text))
			if len(f.text) < len("0,00") && !strings.ContainsAny(f.text, grid.Digits) {
				r.Set(column, "")
			}
			if !ok || !r.Has(column) {
				continue
			}
			if misread.Negative(f.text) {
				guess = guess.Neg()
			}
			text := money.Format(guess, 2)
			if hasSide(f.text) {
				text = money.Format(guess.Abs(), 2) + map[bool]string{true: " D", false: " C"}[guess.IsNegative()]
			}
			r.Set(column, text)
		}
		if column == "saldo" {
			found.balance = f
		} else {
			found.amount = f
		}
	}
	if found.balance.text == "" {
		found.balance = found.amount // for a row that shows the balance among the amounts
	}
	return &found
}

// mayBe reports whether a figure that was taken as one value is a likely misreading of another.
func (f figure) mayBe(taken, value decimal.Decimal) bool { return f.cost(taken, value).Likely() }

// isMaimed reports whether a figure's very shape shows that it lost or gained a digit of a value. A wrong separator says nothing of its digits.
func (f figure) isMaimed(value decimal.Decimal) bool {
	return f.garbled && len(misread.Digits(f.text)) != len(misread.Digits(value.StringFixed(2)))
}

func (f figure) cost(taken, value decimal.Decimal) misread.Cost {
	shown, turned := value.Abs(), taken.Sign()*value.Sign() < 0
	if f.text == "" || turned && (f.column == "debito" || f.column == "credito") { // no slip moves it to the other column
		return misread.Most + 1
	}
	if misread.Negative(f.text) != turned {
		shown = shown.Neg()
	}
	return misread.OfAmount(f.text, shown)
}

// mendScan mends the one figure of a link that recognition may have changed by just the gap. The next balance tells
// whether it is this link's balance: it then follows from the sum, and not from what was read.
func (s *lineReader) mendScan(lines []line, k *link) bool {
	at := &lines[k.at]
	if at.scan == nil {
		return false
	}
	gap := at.balance.Sub(k.sum)
	fromSum, hasNext := nextGap(lines, k.at, k.sum)
	if hasNext && fromSum.gap.IsZero() {
		if at.scan.balance.mayBe(at.balance, k.sum) {
			at.mendBalance(k.sum)
		} else {
			at.hasBalance, at.changes = false, at.changes|unreadBalance
		}
		return true
	}
	type suspect struct {
		maimed bool
		cost   misread.Cost
		mend   func()
	}
	var suspects []suspect
	confirmed := hasNext && fromSum.gap.Equal(gap)
	if !confirmed && k.from >= 0 && at.scan.balance.mayBe(at.balance, k.sum) {
		suspects = append(suspects, suspect{at.scan.balance.isMaimed(k.sum), at.scan.balance.cost(at.balance, k.sum), func() { at.mendBalance(k.sum) }})
	}
	if l := &lines[0]; k.from == 0 && opens(lines) && l.scan != nil && l.scan.balance.mayBe(l.balance, l.balance.Add(gap)) {
		suspects = append(suspects, suspect{l.scan.balance.isMaimed(l.balance.Add(gap)), l.scan.balance.cost(l.balance, l.balance.Add(gap)), func() { l.mendBalance(l.balance.Add(gap)) }})
	}
	for i := k.from + 1; i <= k.at && k.from >= 0; i++ {
		if l := &lines[i]; l.Amount != nil && l.scan != nil && l.scan.amount.mayBe(l.amount(), l.amount().Add(gap)) {
			suspects = append(suspects, suspect{l.scan.amount.isMaimed(l.amount().Add(gap)), l.scan.amount.cost(l.amount(), l.amount().Add(gap)), func() { l.mendAmount(l.amount().Add(gap)) }})
		}
	}
	// A figure that is plainly damaged is the wrong one. Without one, the next balance must vouch for this link's.
	if damaged := slices.DeleteFunc(slices.Clone(suspects), func(one suspect) bool { return !one.maimed }); len(damaged) > 0 {
		suspects = damaged
	} else if hasNext && !confirmed && !fromSum.gap.IsZero() && len(suspects) == 1 && at.scan.balance.mayBe(at.balance, k.sum) {
		return false
	}
	// Two slips in one figure may as well be one in each of two, unless it stands alone between balances that others vouch for.
	alone := confirmed && k.from > 0 && countEntries(lines[k.from+1:k.at+1]) == 1
	if len(suspects) != 1 || suspects[0].cost > misread.OtherDigit && !alone {
		return false
	}
	suspects[0].mend()
	return true
}

func (l *line) mendAmount(value decimal.Decimal) {
	scan := *l.scan // other readings of the statement share it
	scan.amount.mended = true
	l.Amount, l.scan = calc.Amount(value), &scan
}

func (l *line) mendBalance(value decimal.Decimal) {
	scan := *l.scan
	scan.balance.mended = true
	l.balance, l.scan = value, &scan
}

// mendDates mends each date that stands out of order between two that are in order, if only one day between those may have been misread as it.
func (s *lineReader) mendDates(lines []line) {
	var dated []int
	for i, l := range lines {
		if !l.undated && !l.loose && (isEntry(l) || l.role != printed.Opening) {
			dated = append(dated, i)
		}
	}
	for n := 1; n+1 < len(dated); n++ {
		before, l, after := lines[dated[n-1]].Date, &lines[dated[n]], lines[dated[n+1]].Date
		if l.scan == nil || before > after || after-before > daysInMonth || l.Date >= before && l.Date <= after {
			continue
		}
		if n+2 < len(dated) && l.Date >= before && l.Date <= lines[dated[n+2]].Date && before != after { // it may as well be the next that is wrong
			continue
		}
		if day, ok := misread.DayBetween(recognisedDate(l.row), before, after); ok {
			s.Reading().Mended = append(s.Reading().Mended, reading.Note{Place: l.row.At("data"), Text: l.Date.String(), Reason: "lida como " + day.String() + ", pela ordem das datas"})
			l.row.Warn("data", fault.EntryMended, "a data %s, de uma página digitalizada, foi lida como %s, pela ordem das datas; confira na imagem", l.Date, day)
			for i := dated[n]; i < dated[n+1]; i++ {
				lines[i].Date = day
			}
		}
	}
	if _, back := steps(lines); back != nil {
		l := &lines[back[0]]
		s.doubt(l.row, "data", l.Date.String(), "está fora da ordem das datas")
		l.row.Fail("data", fault.EntryInDoubt, "a data da %s, %s, é anterior à da linha de cima, e a página é digitalizada: uma das duas foi mal reconhecida; %s", l.row.Line(), l.Date, scanRemedy)
	}
}

// recognisedDate is a row's date as the scan has it, before it was completed.
func recognisedDate(r *rows.Row) string {
	if own, ok := r.InTable(); ok {
		text, _ := own.Cell("data").Text()
		return text
	}
	return r.Text("data")
}

const scanRemedy = "salve a tabela com laudo ler --mesmo-com-erros, corrija-a pela imagem e use-a em arquivo"

func (s *lineReader) doubt(r *rows.Row, column, text, reason string) {
	s.Reading().Doubts = append(s.Reading().Doubts, reading.Note{Place: r.At(column), Text: text, Reason: reason})
}

// reportScan lists the figures that were mended, and those that no two balances confirm.
func (s *lineReader) reportScan(lines []line) {
	if !s.Reading().Scanned {
		return
	}
	confirmed := make([]bool, len(lines))
	for k := range links(lines) {
		for i := max(k.from, 0); k.holds && i <= k.upTo && (k.from < 0 || !lines[k.from].is(deduced)); i++ {
			confirmed[i] = confirmed[i] || i > k.from || !isEntry(lines[i])
		}
	}
	var mended, doubtful []*rows.Row
	for i := range lines {
		l := &lines[i]
		if l.scan == nil || l.is(leftOut) {
			continue
		}
		mend := func(f figure, value decimal.Decimal) {
			if f.mended || f.garbled && confirmed[i] {
				s.Reading().Mended = append(s.Reading().Mended, reading.Note{Place: l.row.At(f.column), Text: f.text, Reason: "lido como " + money.Format(value, 2) + ", pelos saldos"})
				mended = append(mended, l.row)
			}
		}
		if isEntry(*l) {
			mend(l.scan.amount, l.amount())
		}
		if l.hasBalance {
			mend(l.scan.balance, l.balance)
		}
		switch {
		case l.is(unreadBalance):
			s.doubt(l.row, l.scan.balance.column, l.scan.balance.text, "o saldo não fecha, mas o seguinte confirma os lançamentos")
		case isEntry(*l) && l.amount().IsZero() && l.scan.amount.garbled:
			s.doubt(l.row, l.scan.amount.column, l.scan.amount.text, "pode ser só uma mancha, ou o sinal de outro valor")
		case !confirmed[i] && isEntry(*l):
			s.doubt(l.row, l.scan.amount.column, l.scan.amount.text, "nenhum saldo o confirma")
		case !confirmed[i] && i == 0:
			s.doubt(l.row, l.scan.balance.column, l.scan.balance.text, "nenhum outro saldo o confirma")
		default:
			continue
		}
		doubtful = append(doubtful, l.row)
	}
	rows.Warn(slices.Compact(mended), fault.EntryMended, "tem um valor mal reconhecido na digitalização, que foi corrigido pelos saldos; confira na imagem",
		"têm valores mal reconhecidos na digitalização, que foram corrigidos pelos saldos; confira na imagem")
	rows.Warn(doubtful, fault.EntryInDoubt, "vem de uma digitalização e tem um valor que os saldos não confirmam; confira na imagem",
		"vêm de uma digitalização e têm valores que os saldos não confirmam; confira na imagem")
	s.reportUnchecked(lines)
}

// reportUnchecked tells of what no balance reaches: the dates and the texts.
func (s *lineReader) reportUnchecked(lines []line) {
	all := rowsWhere(lines, func(l *line) bool { return l.scan != nil && isEntry(*l) && !l.loose })
	if all == nil {
		return
	}
	// Where dates have no year, one misread month moves all those on one side of it by a year.
	if strayed := rowsWhere(lines, func(l *line) bool { return l.scan != nil && isEntry(*l) && !s.card && l.isFarFromPeriod() }); strayed != nil {
		strayed[0].Doubt("data", "está longe do período do extrato")
		strayed[0].Fail("data", fault.EntryInDoubt, "a data da %s está longe do período do extrato, e a página é digitalizada: alguma data foi mal reconhecida; %s", strayed[0].Line(), scanRemedy)
	}
	// Where a day is repeated on each of its rows, one that lacks it has lost it.
	undated := rowsWhere(lines, func(l *line) bool { return l.scan != nil && isEntry(*l) && !l.loose && l.undated })
	if 10*len(undated) <= len(all) {
		for _, r := range undated {
			r.Doubt("data", "a linha não tem data reconhecida, e tomou a da vizinha")
		}
	}
	blurred := rowsWhere(lines, func(l *line) bool { return l.scan != nil && isEntry(*l) && !l.Interest && blursInterest(l.Text) })
	for _, r := range blurred {
		r.Doubt("historico", "pode ser uma cobrança de juros, mal reconhecida")
	}
	rows.Warn(blurred, fault.EntryInDoubt, "pode ser de juros, com o histórico mal reconhecido; se é, ponha-o em historicos_de_juros tal como foi lido",
		"podem ser de juros, com o histórico mal reconhecido; se são, ponha cada um em historicos_de_juros tal como foi lido")
	const text = "extrato é digitalizado, e os saldos não conferem as datas nem os históricos"
	printed.Remark(s.Value, "O "+text+".")
	all[0].Warn("", fault.ScannedEntries, "o %s; compare-os com a imagem", text)
}

func (l *line) isFarFromPeriod() bool {
	const far = 6 * daysInMonth
	return l.span != nil && l.span.From != 0 && l.span.To != 0 && l.Date != 0 && (l.Date < l.span.From-far || l.Date > l.span.To+far)
}

// nearlyInterest matches a word for interest with one of its letters misread.
var nearlyInterest = typed.Pattern(`(?:^|_)(?:[^_e]uros|j.ros|ju.os|jur.s|juro[^_]|.ncargos|e.cargos|en.argos|enc.rgos|enca.gos|encar.os|encarg.s)(?:_|$)`)

func blursInterest(text string) bool {
	return nearlyInterest().MatchString(typed.Fold(text)) && !typed.HasWord(text, "juros", "encargos")
}

// mendsIn counts the figures that a reading of a scan had to change.
func mendsIn(lines []line) (n int) {
	for i := range lines {
		if l := &lines[i]; l.scan != nil && (l.scan.amount.mended || l.scan.balance.mended || l.is(unreadBalance)) {
			n++
		}
	}
	return n
}
