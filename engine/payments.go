package engine

import (
	"cmp"
	"slices"

	"laudo/engine/calc"
	"laudo/engine/calendar"
)

// receipts are the case's payments, assigned once for all scenarios.
type receipts struct {
	all          []*Payment // oldest first
	byInstalment map[int][]*Payment
}

// assignPayments gives each payment up to a day its instalment and date. Those
// of PaidThrough get their amount when the contract's row is posted.
func (r *run) assignPayments(until calendar.Date) {
	t := r.contract()
	r.receipts = &receipts{byInstalment: make(map[int][]*Payment, len(r.c.Payments))}
	late, early := Note{Code: PaymentsAfterBase, Key: "pagamentos"}, Note{Code: PaymentsBeforeStart, Key: "pagamentos"}
	listed := make(map[int]bool, len(r.c.Payments))
	for _, p := range r.c.Payments {
		if p.N == 0 {
			p.N = t.nearest(p.Date)
		}
		if p.Date == 0 {
			p.Date = t.Due(p.N)
		}
		listed[p.N] = true
		switch {
		case p.N <= t.opening():
			early.N++
		case p.Date > until:
			late.N++
			late.Date = min(cmp.Or(late.Date, p.Date), p.Date)
		default:
			r.receipts.all = append(r.receipts.all, &p)
		}
	}
	replaced := false
	for k := t.opening() + 1; k <= min(r.c.PaidThrough, t.dueBy(until)); k++ {
		if !listed[k] {
			r.receipts.all = append(r.receipts.all, &Payment{N: k, Date: t.Due(k)})
		} else if !replaced {
			replaced = true
			r.warn(Note{Code: PaymentReplaces, Key: "pagamentos", N: k})
		}
	}
	for _, n := range []Note{late, early} {
		if n.N > 0 {
			r.warn(n)
		}
	}
	slices.SortStableFunc(r.receipts.all, func(x, y *Payment) int { return cmp.Or(cmp.Compare(x.Date, y.Date), cmp.Compare(x.N, y.N)) })
	for _, p := range r.receipts.all {
		r.receipts.byInstalment[p.N] = append(r.receipts.byInstalment[p.N], p)
	}
}

// of returns the payments made on an instalment.
func (r *receipts) of(n int) []*Payment {
	if payments := r.byInstalment[n]; len(payments) != 1 || payments[0].Amount != nil {
		return payments
	}
	return nil
}

// payAsCharged gives a payment of PaidThrough the contract's charge, if there is one.
func (r *receipts) payAsCharged(row *Row) {
	if payments := r.byInstalment[row.N]; len(payments) == 1 && payments[0].Amount == nil && row.Charge.CentsSign() > 0 {
		payments[0].Amount = row.Charge.Cell()
	}
}

// counted returns the payments that have an amount, and where each stands among them.
func (r *receipts) counted() ([]Payment, map[*Payment]int) {
	payments, index := make([]Payment, 0, len(r.all)), make(map[*Payment]int, len(r.all))
	for _, p := range r.all {
		if p.Amount != nil {
			index[p] = len(payments)
			payments = append(payments, *p)
		}
	}
	return payments, index
}

// noLate is the late charges of an instalment paid in time.
func noLate() Late {
	z := calc.Zero
	return Late{Uncovered: z, Correction: z, Contractual: z, Default: z, Fine: z, Permanence: z, Total: z}
}
