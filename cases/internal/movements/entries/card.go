package entries

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// instalment is one of the payments of a purchase.
type instalment struct {
	purchase string // its text, without the number
	number   int
	count    int
}

var instalmentMark = typed.Pattern(`^(.*?[^/]?)(\d\d?)(?: ?/ ?| de | DE )(\d\d?)(\)?(?: +\D.*)?)$`)

// dashedMark needs its word, since a dash between two digits is more often an account's number.
var dashedMark = typed.Pattern(`(?i)(parc(?:ela)?\.? ?\d\d?)-(\d\d?)\b`)

// instalmentIn reads the 02/03, "2 de 3" or "PARC 2-3" of a text, even if glued to the name.
func instalmentIn(text string) (instalment, bool) {
	if strings.Contains(text, "-") {
		text = dashedMark().ReplaceAllString(text, "$1/$2")
	}
	if !strings.Contains(text, "/") && !strings.Contains(text, " de ") && !strings.Contains(text, " DE ") {
		return instalment{}, false
	}
	m := instalmentMark().FindStringSubmatch(text)
	if m == nil || strings.HasSuffix(m[1], "/") || strings.HasSuffix(typed.WholeWords(m[1]), " em ") {
		return instalment{}, false
	}
	number, _ := strconv.Atoi(m[2])
	count, _ := strconv.Atoi(m[3])
	return instalment{m[1], number, count}, number >= 1 && number <= count && count > 1
}

func isLaterInstalment(l line) bool {
	one, ok := instalmentIn(l.Text)
	return ok && one.number > 1 && l.Amount != nil && l.span != nil
}

// moveInstalments dates in its own bill each instalment that shows the day of the purchase: as many months later as it is after the first.
func (s *lineReader) moveInstalments(lines []line) {
	type purchase struct {
		text  string
		count int
	}
	days := map[purchase]map[calendar.Date]int{} // the first number seen with each date
	repeats := map[purchase]bool{}               // two instalments show one date
	var first, last calendar.Date                // of the other entries
	for i := range lines {
		l := &lines[i]
		if one, ok := instalmentIn(l.Text); ok && isEntry(*l) {
			key := purchase{one.purchase, one.count}
			if days[key] == nil {
				days[key] = map[calendar.Date]int{}
			}
			days[key][l.Date] = cmp.Or(days[key][l.Date], one.number)
			repeats[key] = repeats[key] || days[key][l.Date] != one.number
		}
		if isEntry(*l) && !isLaterInstalment(*l) {
			first, last = min(cmp.Or(first, l.Date), l.Date), max(last, l.Date)
		}
	}
	// In a file whose instalments keep the purchase's date, they all do.
	kept := slices.Contains(slices.Collect(maps.Values(repeats)), true)
	var latest calendar.Date
	for i := range lines {
		l := &lines[i]
		if !isLaterInstalment(*l) {
			latest = max(latest, l.Date)
			continue
		}
		one, _ := instalmentIn(l.Text)
		day, key := l.Date.AddMonths(one.number-1), purchase{one.purchase, one.count}
		switch {
		case l.span.Due != 0:
			day = dayInBill(l, day)
		case repeats[key], kept && day <= last+daysInMonth:
		case len(days[key]) > 1 || day > last+closingToDue:
			continue
		case last-first <= longestBill && last-l.Date > longestBill && last-day <= longestBill: // it is older than the file's one bill
		case latest-l.Date < daysInMonth/2 && (l.Date >= first || day < first || day > last || last-first > longestBill):
			continue
		}
		if day != l.Date {
			l.Date, l.changes = day, l.changes|moved
		}
	}
}

// closingToDue is the usual most days from a bill's closing to its due date.
const closingToDue = 12

// longestBill is the most days from the first entry of a bill to its last.
const longestBill = daysInMonth + closingToDue

// closingOf is the day on which a line's bill closed or, if it does not say, that on which it fell due. It is zero if the bill has no date.
func closingOf(l *line) calendar.Date {
	for _, day := range []calendar.Date{l.span.Closing, l.span.Issued} {
		if day != 0 && (l.span.Due == 0 || day <= l.span.Due && l.span.Due-day <= 2*closingToDue) {
			return day
		}
	}
	return l.span.Due
}

// dayInBill is an instalment's day in the month that its bill covers: the expected one if it is in that month, or else the nearest that is.
func dayInBill(l *line, expected calendar.Date) calendar.Date {
	end := closingOf(l)
	start := end.AddMonths(-1)
	if end == l.span.Due {
		start -= closingToDue
	}
	within := func(day calendar.Date) bool { return day >= start && day <= end }
	switch {
	case within(expected):
		return expected
	case within(l.Date) || l.Date > end:
		return l.Date
	case within(expected.AddMonths(-12)): // a purchase of over a year ago, printed with no year
		return expected.AddMonths(-12)
	case expected < start:
		return end.AddMonths(-1) + 1
	}
	return end
}

// settleBill puts a bill's total after its entries, and takes from its boxes the charges and payments that the total shows to be missing.
func (s *lineReader) settleBill(bill []line) []line {
	var kept, boxed, totals []line
	gap := s.lastTotal
	var last calendar.Date
	for _, l := range bill {
		switch {
		case l.loose && isEntry(l):
			boxed = append(boxed, l)
		case l.loose && l.role == printed.BillTotal:
			totals = append(totals, l)
		case l.loose && l.role == printed.Opening && len(kept) > 0:
		default:
			if kept = append(kept, l); len(kept) == 1 && !isEntry(l) {
				gap = l.balance.Abs()
			}
			gap, last = gap.Sub(l.amount()), max(last, l.Date)
		}
	}
	if len(totals) > 1 && !totals[0].balance.Abs().Equal(totals[len(totals)-1].balance.Abs()) && bill[0].span.Due == 0 {
		return s.withoutBoxes(bill) // several bills, with nothing to part them but their totals
	}
	boxed = s.withoutRepeats(boxed, kept)
	chosen := 0
	if totals != nil {
		totals = totals[:1]
		totals[0].Date, totals[0].undated = max(last, closingOf(&totals[0])), true
		s.lastTotal = totals[0].balance.Abs()
		chosen = fewestLeftOut(boxed, gap.Sub(s.lastTotal))
	}
	var read, unread []*rows.Row
	for i, l := range boxed {
		if chosen&(1<<i) == 0 {
			unread = append(unread, l.row)
			continue
		}
		l.Date, l.Interest = cmp.Or(l.Date, closingOf(&l), last, l.span.To), s.isInterest(l.row, l.Text)
		kept, read = append(kept, l), append(read, l.row)
	}
	s.boxed, s.unboxed = append(s.boxed, unread...), append(s.unboxed, read...)
	return append(kept, totals...)
}

func (s *lineReader) withoutBoxes(lines []line) []line {
	return slices.DeleteFunc(lines, func(l line) bool {
		if l.loose && isEntry(l) {
			s.boxed = append(s.boxed, l.row)
		}
		return l.loose && isEntry(l)
	})
}

// withoutRepeats signs the amounts of a bill's boxes by their labels, and drops those that are zero or that it has elsewhere.
func (s *lineReader) withoutRepeats(boxed, entries []line) (fresh []line) {
	for _, l := range boxed {
		if l.Amount = calc.Amount(l.amount().Abs()); s.hint(&l) <= 0 {
			l.Amount = calc.Amount(l.amount().Neg())
		}
		same := func(other line) bool { return other.amount().Equal(l.amount()) }
		listed := func(e line) bool {
			return isEntry(e) && same(e) && (e.Amount.Sign() > 0 || e.Interest || nameOf(s.words.of(e.Text)).charge)
		}
		if at := slices.IndexFunc(fresh, same); at >= 0 && nameOf(s.words.of(fresh[at].Text)).class == "" {
			fresh[at] = l // "Encargos" in the summary, and its name further on
		} else if !l.amount().IsZero() && !slices.ContainsFunc(entries, listed) && (at < 0 || s.namesAnother(l, fresh[at])) {
			fresh = append(fresh, l)
		}
	}
	return fresh
}

func (s *lineReader) namesAnother(l, other line) bool {
	class := nameOf(s.words.of(l.Text)).class
	return class != "" && class != nameOf(s.words.of(other.Text)).class
}

// fewestLeftOut returns, as bits, the most amounts that add up to a gap: the charges one by one, rather than their subtotal.
func fewestLeftOut(boxed []line, gap decimal.Decimal) int {
	const most = 14
	var effects []decimal.Decimal
	var gains []int
	for _, l := range boxed[:min(len(boxed), most)] {
		effects, gains = append(effects, l.amount().Neg()), append(gains, 1)
	}
	if chosen, ok := onlyChoice(gap, effects, gains); ok {
		return chosen
	}
	return 0
}

// reportBills says what was done with instalments and with the boxes of a card's bills.
func (s *lineReader) reportBills(lines []line) {
	if all := rowsWhere(lines, func(l *line) bool { return l.is(moved) }); all != nil {
		printed.Remark(s.Value, "As parcelas que trazem a data da compra foram lançadas no mês da sua fatura.")
		rows.Warn(all, fault.InstalmentMoved, "é uma parcela com a data da compra, e foi lançada no mês da sua fatura", "são parcelas com a data da compra, e cada uma foi lançada no mês da sua fatura")
	}
	const late = 100 // days, which a shop hardly takes to charge
	old := rowsWhere(lines, func(l *line) bool { return isEntry(*l) && l.span != nil && l.span.Due-l.Date > late })
	const remedy = "; se o ano é outro, ou se é uma parcela, salve a tabela com laudo ler e corrija a data"
	rows.Warn(old, fault.OutOfOrder, "foi lançada mais de três meses antes do vencimento da sua fatura"+remedy, "foram lançadas mais de três meses antes do vencimento da sua fatura"+remedy)
	if s.unboxed != nil {
		printed.Remark(s.Value, "Os encargos e pagamentos dos quadros da fatura foram lançados, pois só com eles o total fecha; os sem data, no dia da fatura.")
	}
	rows.Warn(s.unboxed, fault.BoxedCharge, "está num quadro à parte e foi lançada, pois só com ela o total da fatura fecha", "estão em quadros à parte e foram lançadas, pois só com elas o total da fatura fecha")
	var named []string
	for _, r := range s.boxed {
		text := r.Text("historico") + " " + r.Text("valor")
		s.Reading().Aside = append(s.Reading().Aside, reading.Note{Place: r.Place(), Text: text, Reason: "um valor de um quadro à parte"})
		named = append(named, text)
	}
	advice := "; acrescente em lancamentos.lista o que foi cobrado nesta fatura e não repete outro lançamento"
	if s.boxed != nil && s.Reading().Footing == reading.Foots {
		advice = "; o total da fatura fecha assim"
	}
	rows.Warn(s.boxed, fault.BoxedCharge, "traz, num quadro à parte, um valor que não foi lançado: "+grid.ListOf(named)+advice,
		"trazem, em quadros à parte, valores que não foram lançados: "+grid.ListOf(named)+advice)
}
