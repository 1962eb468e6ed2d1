package payments

import (
	"cmp"
	"slices"

	"laudo/cases/internal/rows"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// ledgerRow is a row of a debt's course that has only one date. Its amounts are in cents.
type ledgerRow struct {
	*rows.Row
	day                calendar.Date
	due, charges, paid int64
	settled            bool // by a later row
}

// withoutRepeatedLateRows reads a debt's course in which a late payment gets a row of its own, days after its
// instalment's. That row may bring only the late charges, or the instalment too, and the instalment's row may show
// them as well. What both show is counted once.
func (s *source) withoutRepeatedLateRows() []*rows.Row {
	ledger := s.ledger()
	var regular []*ledgerRow
	var repeated, attached []*rows.Row
	for _, r := range ledger {
		if len(regular) == 0 || r.charges == 0 || r.day.Day() == regular[len(regular)-1].day.Day() || r.isInstalmentAfter(regular[len(regular)-1], ledger) {
			regular = append(regular, r)
			continue
		}
		own, twice := r.instalmentAmong(regular)
		if twice != nil {
			repeated = append(repeated, twice.Row)
		}
		if twice == r || own == nil {
			continue
		}
		attached = append(attached, r.Row)
		if r.day-own.day > 13 { // or else that instalment is the nearest anyway
			r.Set("vencimento", own.day.String())
		}
	}
	setAside(repeated, "a repetição de um valor que outra linha do mesmo atraso já traz", fault.LatePaymentRow,
		"traz um valor que outra linha do mesmo atraso também traz, e ele foi contado uma só vez", "trazem valores que outra linha do mesmo atraso também traz, e cada um foi contado uma só vez")
	rows.Warn(attached, fault.LatePaymentRow, "é de um pagamento em atraso, e foi contada na parcela anterior, com a data que indica",
		"são de pagamentos em atraso, e cada uma foi contada na parcela anterior, com a data que indica")
	return slices.DeleteFunc(slices.Clone(s.all), func(r *rows.Row) bool { return slices.Contains(repeated, r) })
}

// ledger returns the rows, oldest first, if the table is a debt's course with a column of late charges.
func (s *source) ledger() (ledger []*ledgerRow) {
	due, charges := s.withRole(owed), s.withRole(lateCharge)
	if s.t.Has("parcela") || s.t.Has("vencimento") || s.dayOfPayment || !s.amountPaid || len(due) == 0 || len(charges) == 0 || !s.hasBalance() {
		return nil
	}
	for i, r := range s.all {
		day, err := r.Cell("data").Date()
		if err != nil {
			continue
		}
		one := &ledgerRow{Row: r, day: day, due: due[0].cents[i], paid: s.paid.cents[i]}
		for _, f := range charges {
			one.charges += f.cents[i]
		}
		ledger = append(ledger, one)
	}
	slices.SortStableFunc(ledger, func(a, b *ledgerRow) int { return cmp.Compare(a.day, b.day) })
	return ledger
}

// isInstalmentAfter reports whether a row with late charges is the next month's own, which then has no other.
func (r *ledgerRow) isInstalmentAfter(last *ledgerRow, ledger []*ledgerRow) bool {
	next := last.day.AddMonths(1)
	if r.day < next-5 || 2*r.due < last.due {
		return false
	}
	at, _ := slices.BinarySearchFunc(ledger, next-5, func(x *ledgerRow, day calendar.Date) int { return cmp.Compare(x.day, day) })
	return last.paid > 0 && !slices.ContainsFunc(ledger[at:min(at+4, len(ledger))], func(x *ledgerRow) bool { return x != r && x.charges == 0 && x.day <= next+5 })
}

// instalmentAmong returns the row of the instalment that a late row pays, and whichever of the two only repeats the other.
func (r *ledgerRow) instalmentAmong(regular []*ledgerRow) (own, repeated *ledgerRow) {
	last := regular[len(regular)-1]
	if 2*r.paid < last.due { // only the charges
		if last.paid > last.due && last.paid-last.due == r.paid || last.paid > 0 && last.charges == r.charges && last.paid >= last.due {
			return last, r
		}
		return last, nil
	}
	// Besides the late charges, the row may have a few days' interest.
	pays := func(x *ledgerRow) bool {
		extra := r.paid - r.charges - x.due
		return !x.settled && (r.paid == x.due || extra >= 0 && 20*extra <= x.due)
	}
	year := regular[max(0, len(regular)-12):]
	if i := slices.IndexFunc(year, func(x *ledgerRow) bool { return x.paid == 0 && pays(x) }); i >= 0 {
		year[i].settled = true
		return year[i], nil
	}
	if last.paid > 0 && last.paid >= last.due && pays(last) {
		last.settled = true
		return last, last
	}
	return nil, nil
}
