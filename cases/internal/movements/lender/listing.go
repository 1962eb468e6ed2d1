package lender

import (
	"slices"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
)

// Listing returns the statement's rows under the case's keys. It needs no contract.
func Listing(v *bound.Value) (list reading.Listing) {
	all := rows.Read(v, statementColumns, nil)
	for _, c := range statementColumns {
		if slices.ContainsFunc(all, func(r *rows.Row) bool { return r.Has(c.Name) }) {
			list.Keys = append(list.Keys, c.Name)
		}
	}
	for _, r := range all {
		row := reading.Row{Place: r.Place()}
		for _, key := range list.Keys {
			row.Cells = append(row.Cells, r.Text(key))
		}
		list.Rows = append(list.Rows, row)
	}
	return list
}
