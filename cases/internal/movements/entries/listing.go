package entries

import (
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/engine"
)

// Listing returns the entries as understood: oldest first, from the opening balance on, with debits negative.
func Listing(v *bound.Value) reading.Listing {
	list := reading.Listing{Keys: []string{"data", "historico", "valor", "saldo"}}
	for _, l := range newLineReader(v, wordCache{}).statement() {
		row := reading.Row{Place: v.Place(), Cells: []string{"", l.Text, "", ""}}
		if l.row != nil {
			row.Place = l.row.Place()
		}
		if l.Date != 0 {
			row.Cells[0] = l.Date.String()
		}
		switch {
		case l.Class == engine.BroughtForward:
			row.Cells[3] = plain(l.Amount.Value())
		case l.Amount != nil:
			row.Cells[2] = plain(l.Amount.Value())
		}
		if l.hasBalance {
			row.Cells[3] = plain(l.balance)
		}
		list.Rows = append(list.Rows, row)
	}
	return list
}

// plain writes an amount as -1234,56, with all its decimals.
func plain(d decimal.Decimal) string {
	return strings.Replace(d.StringFixed(max(2, -d.Exponent())), ".", ",", 1)
}
