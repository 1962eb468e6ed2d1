package payments

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// Listing returns the payments that the key's rows show, oldest first. It needs no contract.
func Listing(v *bound.Value) reading.Listing {
	all := paymentsIn(paidRows(v, nil), readAlone)
	slices.SortStableFunc(all, func(a, b payment) int { return cmp.Or(cmp.Compare(a.day, b.day), cmp.Compare(a.N, b.N)) })
	list := reading.Listing{Keys: []string{"parcela", "vencimento", "competencia", "data", "valor", "deposito", "situacao"}}
	anyDated := slices.ContainsFunc(all, func(p payment) bool { return p.Date != 0 })
	for _, p := range all {
		cells := []string{"", dayText(p.Due), "", dayText(p.Date), strings.ReplaceAll(money.FormatShort(p.Amount.Value(), 2, 30), ".", ""), "", ""}
		if p.N != 0 {
			cells[0] = strconv.Itoa(p.N)
		}
		if p.month != 0 {
			cells[2] = p.month.String()
		}
		if p.Deposit {
			cells[5] = "sim"
		}
		if p.Date == 0 && anyDated { // a blank among days of payment would make it an open instalment
			cells[6] = "paga"
		}
		list.Rows = append(list.Rows, reading.Row{Place: p.row.Place(), Cells: cells})
	}
	return withoutBlankColumns(list)
}

// readAlone reads a row as it stands, with no contract to place it in.
func readAlone(r *rows.Row) (payment, bool) {
	p := payment{row: r, month: onlyMonth(r)}
	n, numbered := r.Instalment("parcela", 0)
	p.N, p.Due, p.Date = n, r.Date("vencimento"), r.Date("data")
	if p.day = cmp.Or(p.Date, p.Due); p.month != 0 {
		p.day = p.month.First()
	}
	if !numbered && p.day == 0 && !r.Faulty {
		r.Fail("data", fault.MissingKey, noInstalmentOrDay)
	}
	return p, p.readAmount()
}

func dayText(day calendar.Date) string {
	if day == 0 {
		return ""
	}
	return day.String()
}

func withoutBlankColumns(list reading.Listing) reading.Listing {
	for i := len(list.Keys) - 1; i >= 0; i-- {
		if list.Keys[i] == "valor" || slices.ContainsFunc(list.Rows, func(r reading.Row) bool { return r.Cells[i] != "" }) {
			continue
		}
		list.Keys = slices.Delete(list.Keys, i, i+1)
		for j := range list.Rows {
			list.Rows[j].Cells = slices.Delete(list.Rows[j].Cells, i, i+1)
		}
	}
	return list
}
