package seriesset

import (
	"cmp"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/series"
)

// Listing gives the rows of one series of the key series, as mes and valor, or data and valor. It may lack unidade.
func Listing(v *bound.Value) reading.Listing {
	s := &ownSeries{source: v, Series: &series.Series{Name: v.Name, Unit: cmp.Or(series.Unit(v.Get("unidade").Word()), series.Percent)}}
	s.readDailyUnit()
	list := reading.Listing{Keys: []string{"mes", "valor"}}
	for _, r := range s.readRows() {
		month, _ := rows.ReadCell(r, "mes", table.Cell.Month)
		if value, ok := rows.ReadCell(r, "valor", func(c table.Cell) (decimal.Decimal, error) { d, _, err := c.Number(); return d, err }); ok {
			list.Rows = append(list.Rows, reading.Row{Place: r.Place(), Cells: []string{month.String(), strings.Replace(value.String(), ".", ",", 1)}})
		}
	}
	return list
}
