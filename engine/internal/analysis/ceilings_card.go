package analysis

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/internal/law"
	"laudo/engine/internal/model"
)

// cardBill is the balance at a closing, which every credit from that day to the eve of
// the next closing pays. A statement shows neither due dates nor which credit line
// financed a balance, so no more can be known. Amounts are never converted: the
// limits all date from after the last change of currency.
type cardBill struct {
	date calendar.Date
	// purchases is the debits other than interest since the bill before; interest is
	// what was charged after this bill, up to and including the next.
	purchases, interest *calc.Num
	paid                *calc.Num
	balance             *calc.Num // owed at the end of its day
	unpaid              *calc.Num // after all of paid
	last                bool      // no later bill shows what became of it
}

// shortestCycle is the fewest days between two bills. Interest posted sooner belongs to the next.
const shortestCycle = 20

// billDates is the closings that open a cycle, after the statement's first day if
// that can be a bill's.
func billDates(sc *model.Scenario) []calendar.Date {
	var dates []calendar.Date
	for _, p := range sc.Account.Periods {
		if n := len(dates); n == 0 || p.Closing-dates[n-1] >= shortestCycle {
			dates = append(dates, p.Closing)
		}
	}
	if first := sc.Account.Days[0].Date; len(dates) > 0 && dates[0]-first >= shortestCycle {
		return append([]calendar.Date{first}, dates...)
	}
	return dates
}

func cardBills(sc *model.Scenario, entries []model.Entry) []cardBill {
	dates := billDates(sc)
	bills := make([]cardBill, len(dates))
	days, periods := sc.Account.Days, sc.Account.Periods
	for i, date := range dates {
		b := &bills[i]
		*b = cardBill{date: date, purchases: calc.Zero, interest: calc.Zero, paid: calc.Zero, last: i == len(dates)-1}
		for days[0].Date < date {
			days = days[1:]
		}
		b.balance = calc.Max(days[0].Balance.Neg(), calc.Zero)
		b.unpaid = b.balance
		for ; len(periods) > 0 && periods[0].Closing <= date; periods = periods[1:] {
			if i > 0 {
				bills[i-1].interest = bills[i-1].interest.Add(periods[0].Interest)
			}
		}
		for ; len(entries) > 0 && entries[0].Date <= date; entries = entries[1:] {
			switch e := &entries[0]; {
			case e.Amount.Sign() < 0 && !e.Interest:
				b.purchases = b.purchases.Sub(e.Amount)
			case e.Amount.Sign() < 0:
			case e.Date == date:
				b.paid = b.paid.Add(e.Amount)
			case i > 0:
				before := &bills[i-1]
				before.paid, before.unpaid = before.paid.Add(e.Amount), calc.Max(before.unpaid.Sub(e.Amount), calc.Zero)
			}
		}
	}
	return bills
}

// financed reports whether part of the bill went unpaid and interest followed.
func (b *cardBill) financed() bool { return b.unpaid.CentsSign() > 0 && b.interest.CentsSign() > 0 }

// billsFrom drops the bills before a day.
func billsFrom(bills []cardBill, day calendar.Date) []cardBill {
	for len(bills) > 0 && bills[0].date < day {
		bills = bills[1:]
	}
	return bills
}

func checkRevolving(bills []cardBill) *model.RevolvingCheck {
	limit := law.ChargeLimits().Revolving
	bills = billsFrom(bills, limit.From)
	if len(bills) == 0 {
		return nil
	}
	check := &model.RevolvingCheck{From: limit.From, Tested: max(len(bills)-2, 0)}
	for i := range check.Tested {
		b, next := &bills[i], &bills[i+1]
		if left := b.unpaid.Sub(next.paid); b.financed() && next.financed() && left.CentsSign() > 0 {
			check.Rolled = append(check.Rolled, model.RolledBill{Date: b.date, Next: next.date, Unpaid: b.unpaid, Paid: next.paid, Left: left, Interest: next.interest})
		}
	}
	return check
}

func checkCard(all []cardBill) *model.CardCheck {
	limit := law.ChargeLimits().Card
	bills := billsFrom(all, limit.From)
	if len(bills) == 0 {
		return nil
	}
	check := &model.CardCheck{From: limit.From, Tested: len(bills) - 1}
	for i := len(all) - len(bills); i < len(all); i++ {
		if all[i].financed() {
			debt, length := followDebt(all[i:])
			debt.Older = i == 0 || all[i-1].date < limit.From && all[i-1].financed()
			check.Debts, i = append(check.Debts, debt), i+length-1
		}
	}
	return check
}

// followDebt goes from a financed bill through the first one paid in full, and
// returns how many it read.
func followDebt(bills []cardBill) (worst model.CardDebt, length int) {
	d := model.CardDebt{From: bills[0].date, Original: bills[0].unpaid, OriginalAtMost: bills[0].balance, Interest: calc.Zero}
	for i := 0; !bills[i].last; i++ {
		b := &bills[i]
		length++
		if i > 0 && (b.unpaid.CentsSign() > 0 || b.interest.CentsSign() > 0) {
			// Payments meet the oldest debt, so what is left unpaid is the newest.
			d.Original = d.Original.Add(calc.Min(b.purchases, b.unpaid))
			d.OriginalAtMost = d.OriginalAtMost.Add(calc.Min(b.purchases, b.balance))
		}
		d.To, d.Interest = bills[i+1].date, d.Interest.Add(b.interest)
		d.Excess, d.ExcessAtLeast = calc.Max(d.Interest.Sub(d.Original), calc.Zero), calc.Max(d.Interest.Sub(d.OriginalAtMost), calc.Zero)
		if i == 0 || worst.Excess.Sign() == 0 || d.Excess.Cmp(worst.Excess) > 0 {
			worst = d
		}
		if b.unpaid.CentsSign() == 0 {
			break
		}
	}
	return worst, length
}
