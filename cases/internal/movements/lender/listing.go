package lender

import (
	"slices"
	"strconv"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/movements/evolution"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/engine/calendar"
)

// Listing returns the statement's rows under the case's keys, oldest first. It needs no contract.
func Listing(v *bound.Value) (list reading.Listing) {
	t := understand(v, false)
	for _, c := range evolution.Columns() {
		if slices.ContainsFunc(t.Rows, func(r *rows.Row) bool { return r.Has(c.Name) }) {
			list.Keys = append(list.Keys, c.Name)
		}
	}
	for _, r := range t.Rows {
		row, day := reading.Row{Place: r.Place()}, calendar.Date(0)
		if _, monthly := monthOnly(r); !monthly {
			day = r.Date("vencimento")
		}
		for _, key := range list.Keys {
			row.Cells = append(row.Cells, listed(r, key, day))
		}
		list.Rows = append(list.Rows, row)
	}
	if !slices.ContainsFunc(list.Keys, func(key string) bool { return key != "parcela" && key != "vencimento" }) && !v.Failed() {
		failEmpty(v, t)
	}
	return list
}

// listed is a cell as understood, or as the file has it if it is at fault.
func listed(r *rows.Row, key string, day calendar.Date) string {
	switch key {
	case "parcela":
		if n, ok := r.Instalment(key, 0); ok {
			return strconv.Itoa(n)
		}
	case "vencimento":
		if day != 0 {
			return day.String()
		}
	case "fator":
		if factor, ok := rows.ReadCell(r, key, statementFactor); ok {
			return evolution.Written(factor)
		}
	default:
		if amount, ok := r.Amount(key, day); ok {
			return evolution.WrittenAmount(amount)
		}
	}
	if !r.Has(key) {
		return ""
	}
	return r.Text(key)
}
