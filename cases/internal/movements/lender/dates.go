package lender

import (
	"slices"

	"laudo/cases/internal/contract"
	"laudo/cases/internal/rows"
	"laudo/engine"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// datedRow is a row of the statement that has a date. n is its own number, or −1.
type datedRow struct {
	*rows.Row
	day calendar.Date
	n   int
}

// placeByDates numbers the rows whose own number cannot be relied on: those of a stated
// schedule whose lender counts in another way, and those with none that follow a default.
func placeByDates(all []*rows.Row, agreed *contract.Version) map[*rows.Row]int {
	if !agreed.Scheduled() {
		return nil
	}
	stated, ending := agreed.System == engine.StatedSchedule, agreed.Schedule().Accelerated()
	if !stated && ending == nil {
		return nil
	}
	dated, placed := oldestFirst(all), map[*rows.Row]int{}
	renumber := stated && !numberedAsAgreed(dated, agreed)
	taken, running := map[int]bool{}, agreed.LastNumber()
	if ending != nil {
		running = agreed.Schedule().DueBy(ending.Date)
	}
	for _, r := range dated {
		taken[r.n] = !renumber
	}
	for _, r := range dated {
		if r.n >= 0 && !renumber {
			continue
		}
		n := likeliest(r, agreed, taken)
		if ending != nil && r.day >= ending.Date && (n < 0 || n > running || agreed.Due(n) != r.day) {
			n = max(n, running+1)
			for taken[n] {
				n++
			}
		}
		if n >= 0 {
			placed[r.Row], taken[n] = n, true
		}
	}
	return placed
}

// likeliest is freeNear, unless the row's amount tells another instalment of the same day.
func likeliest(r datedRow, agreed *contract.Version, taken map[int]bool) int {
	n, told := freeNear(r, agreed, taken), byAmount(r, agreed)
	switch {
	case told <= 0 || told == n || taken[told]:
	case r.Has("saldo"): // which runs in the statement's order, so that its rows cannot change places
		r.Warn("vencimento", fault.DueDateDiffers, "em %s vence mais de uma parcela, e a planilha do credor parece trazê-las em outra ordem, o que gera divergências; "+
			"escreva as linhas de contrato.parcelas na ordem dela", r.day)
	default:
		return told
	}
	return n
}

// byAmount is the instalment that a row's amount tells among several of its day, or 0.
func byAmount(r datedRow, agreed *contract.Version) int {
	for _, column := range []string{"prestacao", "encargo"} {
		if amount, _, err := r.Cell(column).Number(); r.Has(column) && err == nil {
			return agreed.PromisedOn(r.day, amount)
		}
	}
	return 0
}

// oldestFirst keeps the rows of one day in the order in which the balance runs.
func oldestFirst(all []*rows.Row) (dated []datedRow) {
	for _, r := range all {
		day, err := r.Cell("vencimento").Date()
		if !r.Has("vencimento") || err != nil {
			continue
		}
		n, err := r.Cell("parcela").Integer()
		if !r.Has("parcela") || err != nil {
			n = -1
		}
		dated = append(dated, datedRow{r, day, n})
	}
	if len(dated) > 1 && dated[0].day > dated[len(dated)-1].day {
		slices.Reverse(dated)
	}
	slices.SortStableFunc(dated, func(x, y datedRow) int { return int(x.day - y.day) })
	return dated
}

// numberedAsAgreed reports whether every row has a number of its own, of an instalment that is due nearest to its date.
func numberedAsAgreed(dated []datedRow, agreed *contract.Version) bool {
	seen := map[int]bool{}
	for _, r := range dated {
		if r.n < 0 || seen[r.n] || r.n > 0 && agreed.Due(r.n) != agreed.Due(agreed.Schedule().Nearest(r.day)) {
			return false
		}
		seen[r.n] = true
	}
	return true
}

// freeNear is the instalment due nearest to a row among those not taken; 0 for the opening balance, or −1.
func freeNear(r datedRow, agreed *contract.Version, taken map[int]bool) int {
	charges := slices.ContainsFunc([]string{"prestacao", "amortizacao", "encargo"}, func(column string) bool {
		amount, _, err := r.Cell(column).Number()
		return r.Has(column) && (err != nil || !amount.IsZero())
	})
	if r.day <= agreed.Signed && contract.SameDue(r.day, agreed.Signed) && !taken[0] && (!charges || agreed.Due(1) > agreed.Signed) {
		return 0
	}
	apart := func(n int) calendar.Date { return max(agreed.Due(n)-r.day, r.day-agreed.Due(n)) }
	best := -1
	for n := 1; n <= agreed.LastNumber(); n++ {
		if !taken[n] && contract.SameDue(r.day, agreed.Due(n)) && (best < 0 || apart(n) < apart(best)) {
			best = n
		}
	}
	return best
}

// remedyForRepeats continues the fault of an instalment that comes twice.
func remedyForRepeats(r *rows.Row, agreed *contract.Version) string {
	if agreed.System != engine.StatedSchedule || r.Has("vencimento") {
		return ""
	}
	return ". Se ela numera à parte as intermediárias, informe o vencimento de cada linha"
}

// monthOnly returns the month of a table's row whose due date has no day.
func monthOnly(r *rows.Row) (calendar.Month, bool) {
	text, _ := r.Cell("vencimento").Text()
	month, err := r.Cell("vencimento").Month()
	return month, err == nil && !r.Listed() && text == month.String()
}

// withDays gives a row that has only a month the contract's due date in it.
func withDays(all []*rows.Row, agreed *contract.Version) []*rows.Row {
	for _, r := range all {
		month, ok := monthOnly(r)
		if !ok || !agreed.Scheduled() {
			continue
		}
		day := agreed.Due(0)
		if n := agreed.Schedule().DueBy(month.On(month.Days())); n > 0 {
			day = agreed.Due(n)
		}
		if n, err := r.Cell("parcela").Integer(); err == nil && n >= 0 && n <= agreed.LastNumber() && agreed.Due(n).Month() == month {
			day = agreed.Due(n)
		}
		r.Set("vencimento", month.On(day.Day()).String())
	}
	return all
}
