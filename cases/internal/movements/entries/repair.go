package entries

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/typed"
)

// repair goes through the balances and settles what only they can tell: a sign that was not
// printed, a row that is no entry, a figure misread in a scan. It marks the lines that it changes.
func (s *lineReader) repair(lines []line) {
	// Where no balance has a sign, any of them may be a debt.
	signless := !slices.ContainsFunc(lines, func(l line) bool { return l.hasBalance && l.row != nil && !l.bare })
	for k := range links(lines) {
		between := lines[k.from+1 : k.at+1]
		switch {
		case slices.ContainsFunc(between, func(l line) bool { return l.is(signUnknown) }) && k.upTo == k.at:
			k.holds = s.chooseSigns(lines, k, signless)
		case k.holds:
		case leaveOutBalance(lines, k), dropBalancesAmongEntries(lines, k), s.chooseSigns(lines, k, signless), s.mendScan(lines, k):
			k.holds = true
		}
	}
	if s.unsigned {
		s.signByText(lines)
	}
}

// leaveOutBalance drops a figure that is called a balance but, by its wording or its place, need not be the account's.
func leaveOutBalance(lines []line, k *link) bool {
	l := &lines[k.at]
	again := k.from >= 0 && !slices.ContainsFunc(lines[k.from+1:k.at], isEntry) // right after another balance
	last := !slices.ContainsFunc(lines[k.at:], isEntry)
	switch {
	case isEntry(*l) || l.row.Listed() || l.balance.Equal(k.sum.Neg()):
		return false
	case again && (l.role == printed.Available || l.role == printed.MaybeBalance || l.loose && l.role != printed.Opening):
	case again && last && !isEntry(lines[k.from]) && typed.HasWord(lines[k.from].Text, "c", "cc", "corrente") && typed.HasWord(l.Text, "final"): // with the investments
	case last && l.loose && l.role != printed.BillTotal && !typed.HasWord(l.Text, "final"):
	case l.role == printed.BillTotal && isSubtotal(lines[k.from+1:k.at], l.balance):
	default:
		return false
	}
	l.hasBalance, l.changes = false, l.changes|leftOut
	return true
}

// isSubtotal reports whether a total is only the sum of a bill's own debits.
func isSubtotal(lines []line, total decimal.Decimal) bool {
	for i := len(lines) - 1; i >= 0 && lines[i].role != printed.BillTotal; i-- {
		total = total.Sub(decimal.Min(lines[i].amount(), decimal.Zero))
	}
	return total.IsZero()
}

// dropBalancesAmongEntries takes out of a link the rows that speak of a balance, or that only repeat it, if it then holds.
func dropBalancesAmongEntries(lines []line, k *link) bool {
	if k.from < 0 {
		return false
	}
	running := lines[k.from].balance
	var same, other []*line
	for i := k.from + 1; i <= k.at; i++ {
		switch l := &lines[i]; {
		case l.Amount == nil:
		case !l.hasBalance && !l.Interest && !l.row.Listed() && l.amount().Equal(running) && !running.IsZero():
			same = append(same, l)
		case !l.hasBalance && l.role == printed.MaybeBalance && !l.row.Listed():
			other = append(other, l)
		default:
			running = running.Add(l.amount())
		}
	}
	if !running.Equal(lines[k.at].balance) || same == nil && other == nil {
		return false
	}
	for _, l := range same {
		l.showBalance()
	}
	for _, l := range other {
		l.Amount, l.changes = nil, leftOut
	}
	return true
}

// chooseSigns tries both signs of each figure of a link that may have either, and keeps the one choice that holds. Of several, it keeps
// the one that most agrees with the entries' texts, and then the one that turns fewest balances; if that leaves two, it keeps none.
func (s *lineReader) chooseSigns(lines []line, k *link, signless bool) bool {
	const mostAmounts = 12
	var free []*line
	for i := k.from + 1; i <= k.at; i++ {
		if lines[i].unsure && !lines[i].amount().IsZero() {
			free = append(free, &lines[i])
		}
	}
	var turnable []*line // the balances at the link's ends
	mayTurn := func(l *line) bool {
		return l.bare && !l.balance.IsZero() && (signless || l.role == printed.Opening || !isEntry(*l) && (l.loose || typed.HasWord(l.Text, "devedor")))
	}
	if mayTurn(&lines[k.at]) {
		turnable = append(turnable, &lines[k.at])
	}
	if k.from == 0 && opens(lines) && mayTurn(&lines[0]) {
		turnable = append(turnable, &lines[0])
	}
	if len(free) > mostAmounts {
		free = nil // their texts alone must then be right
	}
	// What turning each figure does to the gap between the balance and the sum, and to the agreement with the texts.
	var effects []decimal.Decimal
	var gains []int
	for _, l := range free {
		effects, gains = append(effects, l.amount().Add(l.amount())), append(gains, -4*s.hint(l)*l.Amount.Sign())
	}
	for _, l := range turnable {
		effect := l.balance.Add(l.balance)
		if l == &lines[k.at] {
			effect = effect.Neg()
		}
		effects, gains = append(effects, effect), append(gains, -1)
	}
	chosen, ok := onlyChoice(lines[k.at].balance.Sub(k.sum), effects, gains)
	if !ok {
		return k.from < 0 && s.turnFirstBalance(lines, k, signless)
	}
	for i, l := range slices.Concat(free, turnable) {
		switch {
		case chosen&(1<<i) == 0:
		case i < len(free):
			l.turn()
		default:
			l.balance, l.changes = l.balance.Neg(), l.changes^balanceTurned
		}
	}
	for i := k.from + 1; i <= k.at; i++ {
		lines[i].changes &^= signUnknown
	}
	return true
}

// turnFirstBalance makes a debt of the first balance of a statement with no opening one, if only so does the next hold.
func (s *lineReader) turnFirstBalance(lines []line, k *link, signless bool) bool {
	l := &lines[k.at]
	if next, ok := nextGap(lines, k.at, l.balance.Neg()); signless && ok && !s.unsigned && (next.gap.IsZero() || next.gap.Equal(next.balance.Add(next.balance))) {
		l.balance, l.changes = l.balance.Neg(), l.changes^balanceTurned
	}
	return false
}

// onlyChoice returns, as bits, the effects that close a gap with the greatest gain, unless two sets of them do.
func onlyChoice(gap decimal.Decimal, effects []decimal.Decimal, gains []int) (chosen int, ok bool) {
	found, most := false, 0
	var try func(i, set, gain int, gap decimal.Decimal)
	try = func(i, set, gain int, gap decimal.Decimal) {
		switch {
		case i < len(effects):
			try(i+1, set, gain, gap)
			try(i+1, set|1<<i, gain+gains[i], gap.Add(effects[i]))
		case !gap.IsZero():
		case !found || gain > most:
			chosen, ok, found, most = set, true, true, gain
		case gain == most:
			ok = false
		}
	}
	try(0, 0, 0, gap)
	return chosen, ok
}

// ahead is the next balance, and how far it is from the sum.
type ahead struct{ balance, gap decimal.Decimal }

// nextGap tries the balance after a line's, as if that line showed a given one.
func nextGap(lines []line, at int, balance decimal.Decimal) (ahead, bool) {
	for i := at + 1; i < len(lines); i++ {
		if balance = balance.Add(lines[i].amount()); lines[i].hasBalance {
			return ahead{lines[i].balance, lines[i].balance.Sub(balance)}, true
		}
	}
	return ahead{}, false
}
