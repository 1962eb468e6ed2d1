package entries

import (
	"cmp"
	"fmt"
	"slices"

	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/tree"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

const openingText = "Saldo anterior"

// opens reports whether the lines start with a balance.
func opens(lines []line) bool { return !isEntry(lines[0]) }

// openingDay is the day from which a balance with no date stands: the start of the statement's
// period, unless that is so early that entries may be missing since, or else its first date.
func openingDay(lines []line) calendar.Date {
	const longestQuiet = 62
	first := firstDay(lines)
	if i := slices.IndexFunc(lines, isEntry); i >= 0 && lines[i].span != nil {
		if from := lines[i].span.From; from != 0 && from <= first && first-from <= longestQuiet && !slices.ContainsFunc(lines[:i], func(l line) bool { return l.Date != 0 && !l.undated }) {
			return from
		}
	}
	return first
}

// withStatedOpening puts the case's own opening balance before the lines. A first row that shows one then only checks it.
func (s *lineReader) withStatedOpening(lines []line) []line {
	// A letterhead may repeat the balance of the table's first row.
	if len(lines) > 1 && lines[0].loose && opens(lines) && opens(lines[1:]) && lines[0].balance.Abs().Equal(lines[1].balance.Abs()) {
		lines = lines[1:]
	}
	v := s.Get("saldo_inicial")
	if v == nil {
		return lines
	}
	opening := line{Entry: engine.Entry{Date: openingDay(lines), Text: openingText}, hasBalance: true, role: printed.Opening}
	if v.Is(tree.Mapping) {
		opening.Date = v.Get("data").Date()
		if first := firstDay(lines[slices.IndexFunc(lines, isEntry):]); opening.Date > first {
			v.Get("data").Fail(fault.OutOfOrder, "o saldo inicial é de %s, depois do primeiro lançamento, de %s; corrija a data", opening.Date, first)
		}
		v = v.Get("valor")
	}
	fromPeriod := !s.Get("saldo_inicial").Is(tree.Mapping) && opening.Date != firstDay(lines)
	amount := v.SignedAmount(opening.Date)
	if amount == nil {
		return lines
	}
	opening.balance, opening.stated = amount.Value(), amount
	if fromPeriod && !opening.balance.IsZero() {
		v.Warn(fault.OpeningUndated, "o saldo inicial não tem data, e vale desde %s, o começo do período do extrato, e não desde %s, a sua primeira data; para fixar o dia, informe lancamentos.saldo_inicial com data e valor",
			opening.Date, firstDay(lines))
	}
	if s.inverted && !hasSide(v.Text()) {
		opening.balance = opening.balance.Neg()
		opening.stated = calc.Amount(opening.balance)
		if opening.balance.IsPositive() && !slices.ContainsFunc(lines, func(l line) bool { return l.hasBalance }) {
			v.Warn(fault.OpeningDiffers, "com debitos: positivos, um saldo negativo é a favor do cliente, e assim foi lido; se é dívida, escreva-o sem sinal, ou com D")
		}
	}
	if l := &lines[0]; l.loose && opens(lines) && !l.balance.Abs().Equal(opening.balance.Abs()) {
		format := money.On(opening.Date).Format
		v.Warn(fault.OpeningDiffers, "o saldo inicial do caso, %s, foi o usado, mas a %s de %s mostra %s; confira qual é o certo",
			format(opening.balance), l.row.Line(), l.row.Place().File, format(l.balance))
		lines = lines[1:]
	}
	return slices.Insert(lines, 0, opening)
}

// withDeducedOpening starts with the balance that the first one shown implies, if that is not zero and nothing else explains it:
// the later balances all hold, or it is the balance of the first day.
func (s *lineReader) withDeducedOpening(lines []line) []line {
	if opens(lines) || !s.checksBalances() || lines[0].row.Listed() {
		return lines
	}
	found := footingOf(lines)
	if found.first.at < 0 || found.first.holds || found.failed > 0 || found.held == 0 && lines[found.first.at].Date != lines[0].Date {
		return lines
	}
	at := &lines[found.first.at]
	if at.role == printed.BillTotal && found.held == 0 || money.On(at.Date) != money.On(lines[0].Date) {
		return lines
	}
	opening := line{Entry: engine.Entry{Date: openingDay(lines), Text: openingText}, balance: at.balance.Sub(found.first.sum), hasBalance: true, changes: deduced}
	how := fmt.Sprintf("saldo anterior não consta do extrato, e foi deduzido do saldo da %s, menos os lançamentos até ela: %s em %s",
		at.row.Line(), money.On(opening.Date).Format(opening.balance), opening.Date)
	printed.Remark(s.Value, "O "+how+".")
	at.row.Warn("saldo", fault.OpeningDeduced, "o %s. Se ele vem de antes desse dia, informe-o em lancamentos.saldo_inicial, com data e valor", how)
	return slices.Insert(lines, 0, opening)
}

func (s *lineReader) checksBalances() bool {
	check := s.Get("conferir_saldo")
	return check == nil || check.Yes()
}

// withOpeningAsEntry turns the balance before the first entry into an entry.
func withOpeningAsEntry(lines []line) []line {
	if l := &lines[0]; opens(lines) && !l.balance.IsZero() && slices.ContainsFunc(lines, isEntry) {
		if l.undated {
			l.Date = 0
			l.Date = openingDay(lines)
		}
		l.Date, l.Amount = min(l.Date, firstDay(lines[slices.IndexFunc(lines, isEntry):])), cmp.Or(l.stated, calc.Amount(l.balance))
		l.Text, l.Class = cmp.Or(l.Text, openingText), engine.BroughtForward
	}
	return lines
}
