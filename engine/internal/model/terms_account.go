package model

import (
	"laudo/engine/calc"
	"laudo/engine/calendar"
)

// AccountTerms are the terms that only an overdraft or a card has.
type AccountTerms struct {
	Closings    []calendar.Date // besides the dates on which interest was charged
	ClosingDay  int             // if not 0, a closing on this day of every month
	Limits      []Limit         // oldest first
	CreditEarns bool            // a balance in credit earns the scenario's rate
	// PerEntry keeps the lender's balances, and refunds each overcharge from its own day.
	PerEntry  bool
	Removed   []int    // entries taken out, as indexes into Case.Entries
	RemovedAs []string // the fee names that chose them
}

// Limit is the credit limit from a day on, in that day's currency.
type Limit struct {
	From   calendar.Date // zero: from the start
	Amount *calc.Num
}

// NamesRate reports whether an account's scenario runs at a rate that it names, rather than at those charged.
func (t *Terms) NamesRate(contract *Terms) bool {
	return t.Rate.Stated() && (t.OwnRate || t.Rate != contract.Rate)
}
