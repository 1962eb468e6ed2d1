package payments

import (
	"laudo/cases/internal/contract"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// onlyMonth returns a row's competencia if nothing else places it, or zero.
func onlyMonth(r *rows.Row) calendar.Month {
	if !r.Has("competencia") || r.Has("parcela") || r.Has("vencimento") || r.Has("data") {
		return 0
	}
	month, _ := rows.ReadCell(r, "competencia", table.Cell.Month)
	return month
}

// monthsToDue is how long after its competencia a deduction pays an instalment. A payroll is often passed on
// to the lender in the next month, which shows when the deductions start in the month before the first due date.
func monthsToDue(all []*rows.Row, agreed *contract.Version) calendar.Month {
	first := agreed.KnownDue(1)
	for _, r := range all {
		if month := onlyMonth(r); month != 0 && first != 0 && month+1 == first.Month() {
			return 1
		}
	}
	return 0
}

// instalmentIn returns the one instalment that falls due in a month.
func instalmentIn(month calendar.Month, r *rows.Row, agreed *contract.Version) (n int, ok bool) {
	if !agreed.Scheduled() {
		return 0, true
	}
	n = agreed.Schedule().DueBy(month.First()-1) + 1
	switch last := agreed.LastNumber(); {
	case n > last || agreed.Due(n).Month() != month:
		r.Fail("competencia", fault.InstalmentOutOfTerm, "o pagamento só traz o mês, e nenhuma parcela do contrato vence em %s; informe a data ou a parcela", month)
	case n < last && agreed.Due(n+1).Month() == month:
		r.Fail("competencia", fault.InstalmentOutOfTerm, "o pagamento só traz o mês, e mais de uma parcela vence em %s; informe a data ou o vencimento", month)
	default:
		return n, true
	}
	return 0, false
}

// warnOfMonths says on what day the payments that have only a month were taken to be made.
func warnOfMonths(all []payment, day string) {
	var list []*rows.Row
	for _, p := range all {
		if p.month != 0 {
			list = append(list, p.row)
		}
	}
	const remedy = "; se o dia foi outro, informe-o em data"
	rows.Warn(list, fault.PaymentByMonth, "só traz o mês, e foi tida por paga "+day+remedy, "só trazem o mês, e cada uma foi tida por paga "+day+remedy)
}
