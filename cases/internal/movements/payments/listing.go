package payments

import (
	"cmp"
	"slices"
	"strconv"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// Listing returns the payments that the key's rows show, oldest first. It needs no contract.
func Listing(v *bound.Value) reading.Listing {
	all := paymentsIn(rows.Read(v, paymentColumns, func(t *table.Table) { checkPaidColumn(v, t) }), func(r *rows.Row) (payment, bool) {
		p := payment{row: r}
		p.N, _ = r.Instalment("parcela", 0)
		p.Due, p.Date = r.Date("vencimento"), r.Date("data")
		p.day = cmp.Or(p.Date, p.Due)
		return p, p.readAmount()
	})
	slices.SortStableFunc(all, func(a, b payment) int { return cmp.Or(cmp.Compare(a.day, b.day), cmp.Compare(a.N, b.N)) })
	day := func(d calendar.Date) string {
		if d == 0 {
			return ""
		}
		return d.String()
	}
	list := reading.Listing{Keys: []string{"parcela", "vencimento", "data", "valor"}}
	for _, p := range all {
		n := ""
		if p.N != 0 {
			n = strconv.Itoa(p.N)
		}
		list.Rows = append(list.Rows, reading.Row{Place: p.row.Place(), Cells: []string{n, day(p.Due), day(p.Date), money.Format(p.Amount.Value(), 2)}})
	}
	return list
}
