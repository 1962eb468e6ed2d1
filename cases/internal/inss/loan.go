package inss

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// loan is a row of the list.
type loan struct {
	row     *grid.Row
	heading *loanHeading
	texts   [fields]string
}

// loanKey is a column of a batch's table, and how a loan fills it.
type loanKey struct {
	name   string
	from   field
	isText bool
	text   func(l *loan, f field) string
}

// loanKeys are in the order of the table. A name after # is a note, which a batch ignores.
var loanKeys = []loanKey{
	{"nome", number, true, (*loan).printed},
	{"numero", number, true, (*loan).printed},
	{"credor", bank, true, (*loan).lender},
	{"assinatura", includedOn, false, (*loan).dayText},
	{"primeiro_vencimento", firstDay, false, (*loan).firstDue},
	{"prazo", count, false, (*loan).term},
	{"prestacao", instalment, false, (*loan).amountText},
	{"valor", lent, false, (*loan).amountText},
	{"liberado", released, false, (*loan).netAmount},
	{"iof", tax, false, (*loan).amountText},
	{"juros", monthlyRate, true, func(l *loan, f field) string { return l.rateText(f, "% a.m.") }},
	{"taxa_anual_informada", yearlyRate, true, func(l *loan, f field) string { return l.rateText(f, "%") }},
	{"# situação", situation, true, (*loan).printed},
	{"# origem", origin, true, (*loan).printed},
	{"# início do desconto", firstMonth, false, (*loan).printed},
	{"# fim do desconto", lastMonth, false, (*loan).printed},
	{"# exclusão", excludedOn, false, (*loan).dayText},
	{"# pago a outro contrato", paidOff, false, (*loan).amountText},
	{"# troco", released, false, (*loan).change},
}

func (l *loan) printed(f field) string { return l.texts[f] }

var bankCode = typed.Pattern(`^\d{3} ?- ?`)

func (l *loan) lender(f field) string { return bankCode().ReplaceAllString(l.texts[f], "") }

func (l *loan) day(f field) calendar.Date {
	day, _ := typed.Date(l.texts[f])
	return day
}

func (l *loan) month(f field) calendar.Month {
	month, _ := typed.Month(l.texts[f])
	return month
}

// dayText, like the others, leaves as it is a text that it cannot read, for the case's reader to refuse.
func (l *loan) dayText(f field) string {
	if day := l.day(f); day != 0 {
		return day.String()
	}
	return l.texts[f]
}

func (l *loan) amount(f field) decimal.Decimal {
	amount, _, _ := typed.Amount(l.texts[f])
	return amount
}

// amountText is blank for a zero, which the list prints for what it was not told.
func (l *loan) amountText(f field) string {
	switch amount, _, err := typed.Amount(l.texts[f]); {
	case err != nil:
		return l.texts[f]
	case amount.IsZero():
		return ""
	default:
		return strings.ReplaceAll(money.FormatShort(amount, 2, 6), ".", "")
	}
}

// rateText adds the unit that the list leaves to its heading.
func (l *loan) rateText(f field, unit string) string {
	switch rate, _, err := typed.Number(l.texts[f]); {
	case err != nil:
		return l.texts[f]
	case rate.IsZero():
		return ""
	default:
		return money.FormatShort(rate, 2, 6) + unit
	}
}

// months counts those from the first deduction to the last; 0 if either is missing.
func (l *loan) months() int {
	if first, last := l.month(firstMonth), l.month(lastMonth); first != 0 && last >= first {
		return int(last-first) + 1
	}
	return 0
}

func (l *loan) term(f field) string {
	if l.texts[f] == "" && l.months() > 0 && l.texts[excludedOn] == "" {
		return strconv.Itoa(l.months())
	}
	return l.texts[f]
}

// firstDueIsAssumed reports whether the list gives only the month of the first deduction.
func (l *loan) firstDueIsAssumed() bool {
	return l.texts[firstDay] == "" && l.month(firstMonth) != 0 && l.day(includedOn) != 0 && l.month(firstMonth) >= l.day(includedOn).Month()
}

// firstDue is the day of the first deduction. If only its month is given, the instalment falls due in the next,
// when that month's benefit is paid, on the day that a case assumes when it is told none.
func (l *loan) firstDue(f field) string {
	if l.firstDueIsAssumed() {
		return (l.month(firstMonth) + 1).On(l.day(includedOn).Day()).String()
	}
	return l.dayText(f)
}

var takesOver = typed.Pattern(`refin|portab|migra`)

// settlesAnother reports whether part of the amount lent paid off another contract.
func (l *loan) settlesAnother() bool {
	return takesOver().MatchString(letters(l.texts[origin])) || l.amount(paidOff).IsPositive()
}

// netAmount is blank when the amount released is only what was left after another contract, since the CET rests on it.
func (l *loan) netAmount(f field) string {
	if l.settlesAnother() {
		return ""
	}
	return l.amountText(f)
}

func (l *loan) change(f field) string {
	if !l.settlesAnother() {
		return ""
	}
	return l.amountText(f)
}

// ended reports whether the deductions were stopped before their time.
func (l *loan) ended() bool {
	text := letters(l.texts[situation])
	return l.texts[excludedOn] != "" || strings.HasPrefix(text, "exclu") || strings.HasPrefix(text, "suspens")
}

// foots checks a row's months against its number of instalments, and those against its amount and rate.
// The instalment may be a fifth off the formula's, by a long first period or a tax that was financed.
func (l *loan) foots() (tried, holds bool) {
	n, err := typed.Integer(l.texts[count])
	if err != nil || n < 1 || n > 1200 {
		return false, true
	}
	tried = l.months() > 0 && !l.ended()
	holds = !tried || l.months() == n
	rate, _, _ := typed.Number(l.texts[monthlyRate])
	if rate = rate.Shift(-2).Round(6); rate.IsPositive() && rate.LessThan(decimal.NewFromInt(1)) && l.amount(lent).IsPositive() && l.amount(instalment).IsPositive() {
		owed := l.amount(lent)
		worth := decimal.Zero
		for range n {
			worth = worth.Add(l.amount(instalment)).DivRound(rate.Add(decimal.NewFromInt(1)), 6)
		}
		tried, holds = true, holds && worth.Sub(owed).Abs().Mul(decimal.NewFromInt(5)).LessThanOrEqual(owed)
	}
	return tried, holds
}
