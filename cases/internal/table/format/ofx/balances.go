package ofx

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// role is what a transaction is: some banks send their balances as transactions too.
type role uint8

const (
	entry role = iota
	openingBalance
	runningBalance
	dayBalance
	otherBalance // of investments, blocked, or with the limit
)

// roleOf goes by a transaction's text, all of whose words must be those of a balance.
func roleOf(text string) role {
	words := strings.Fields(strings.Replace(typed.WholeWords(text[:min(len(text), 100)]), " s a l d o ", " saldo ", 1))
	if len(words) == 0 || words[0] != "saldo" && words[0] != "sdo" {
		return entry
	}
	found, other := runningBalance, false
	for _, word := range words[1:] {
		switch word {
		case "anterior", "ant", "inicial":
			found = openingBalance
		case "dia", "final", "atual":
			if found == runningBalance {
				found = dayBalance
			}
		case "bloqueado", "bloq", "apl", "aplic", "automaticas", "aut", "limite":
			other = true
		case "do", "da", "de", "em", "total", "parcial", "disponivel", "disp", "devedor", "credor", "conta", "cta", "corrente", "c", "cc":
		default:
			if strings.Trim(word, "0123456789") != "" {
				return entry
			}
		}
	}
	if other {
		return otherBalance
	}
	return found
}

// order puts transactions oldest first, each balance where it holds.
func order(list []transaction) {
	var first, last calendar.Date
	for _, t := range list {
		if t.role == entry {
			first, last = cmp.Or(first, t.day), t.day
		}
	}
	newestFirst := first > last
	for i := range list {
		if t := &list[i]; t.day == 0 { // a balance, which takes the date of the entries beside it
			t.day = neighbourDay(list, i, t.role == openingBalance != newestFirst)
		}
	}
	if newestFirst {
		slices.Reverse(list)
	}
	earliest := slices.MinFunc(list, func(a, b transaction) int { return cmp.Compare(a.day, b.day) }).day
	rank := func(t *transaction) int {
		switch {
		case t.role == openingBalance && t.day == earliest:
			return -1
		case t.role == dayBalance:
			return 1
		}
		return 0
	}
	slices.SortStableFunc(list, func(a, b transaction) int { return cmp.Or(cmp.Compare(a.day, b.day), rank(&a)-rank(&b)) })
}

// neighbourDay is the date of the transaction after one, or before it; if that has none, the other's.
func neighbourDay(list []transaction, i int, after bool) calendar.Date {
	var previous, next calendar.Date
	if i > 0 {
		previous = list[i-1].day
	}
	if i+1 < len(list) {
		next = list[i+1].day
	}
	if after {
		return cmp.Or(next, previous)
	}
	return cmp.Or(previous, next)
}

// closing returns LEDGERBAL if it is the balance after the last entry, or else why it cannot be taken for that.
// Many banks give the balance of the day on which the file was made, whatever period was asked for.
func (s *statement) closing() (balance decimal.Decimal, whyNot string) {
	balance, ok := amount(s.balance, s.hasThreePlaces())
	last := s.transactions[len(s.transactions)-1].day
	switch {
	case !ok:
		return balance, "o OFX não traz o saldo final"
	case s.balanceDay == 0:
		return balance, "o saldo que o OFX traz não tem data"
	case s.balanceDay < last:
		return balance, fmt.Sprintf("o saldo que o OFX traz é de %s, antes do último lançamento", s.balanceDay)
	case s.balanceDay > max(s.end, last):
		return balance, fmt.Sprintf("o saldo que o OFX traz é de %s, depois do fim do extrato (%s)", s.balanceDay, max(s.end, last))
	case s.signsChanged, s.card && balance.IsPositive():
		return balance, "o OFX não deixa claro se o saldo final é devedor ou credor"
	case s.doubtful:
		return balance, "não se sabe quais lançamentos entram no saldo final do OFX"
	}
	return balance, ""
}

// withBalances adds to a statement's transactions what LEDGERBAL tells. With no other balance to start from,
// that is the opening one. It is then not a closing balance too, since it would check nothing.
func (r *reader) withBalances(s *statement, opened bool) []transaction {
	list := s.transactions
	var sum decimal.Decimal // since the last balance, if any
	stated := false
	for _, t := range list {
		if t.role == entry {
			sum = sum.Add(t.amount)
		} else {
			sum, stated = t.amount, true
		}
	}
	balance, whyNot := s.closing()
	if whyNot == "" && balance.IsZero() && !sum.IsZero() {
		whyNot = "o OFX traz saldo final zero, que alguns bancos escrevem em lugar do verdadeiro"
	}
	final := transaction{line: s.balanceLine, memo: "Saldo final", day: s.balanceDay, amount: balance, role: dayBalance}
	format := money.On(s.balanceDay).Format
	switch {
	case whyNot != "" && (stated || opened):
	case whyNot != "":
		r.remark(s.line, "Se havia saldo, copie-o do extrato para lancamentos.saldo_inicial", "o saldo inicial não pôde ser deduzido, porque %s, e a conta começa em zero", whyNot)
	case stated && !sum.Equal(balance):
		r.remark(s.balanceLine, "Ele pode incluir o limite ou aplicações, ou pode faltar um lançamento",
			"o saldo final do OFX, %s, difere do que resulta dos saldos e lançamentos do próprio arquivo, %s, e não foi usado", format(balance), format(sum))
	case stated, opened:
		list = append(list, final)
	default:
		opening := transaction{line: s.line, memo: "Saldo anterior", day: s.openingDay(), amount: balance.Sub(sum), role: openingBalance}
		r.remark(s.balanceLine, "Confira-o com o extrato, pois há bancos que somam o limite ao saldo; se for outro, informe lancamentos.saldo_inicial",
			"o saldo inicial, %s, não consta do OFX: foi deduzido do saldo de %s, %s, menos os lançamentos", format(opening.amount), s.balanceDay, format(balance))
		if !opening.amount.IsZero() {
			list = slices.Insert(list, 0, opening)
		}
	}
	return list
}

// openingDay is the start of the period, unless that is so early that the bank may have left out entries since.
func (s *statement) openingDay() calendar.Date {
	const longestQuiet = 62
	first := s.transactions[0].day
	if s.start <= first && first-s.start <= longestQuiet {
		return s.start
	}
	return first
}
