package seriesset

import (
	"fmt"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/fault"
)

// gridRows reads a series as courts and index sites print it: a row for each
// year and a column for each month. It reports false for any other table.
func (s *ownSeries) gridRows(src table.Source, kind table.Kind) (months []*rows.Row, ok bool) {
	columns := []table.Column{{Name: "ano", Kind: table.Integer, Required: true, Headings: []string{"ano/mes", "mes/ano"}}}
	for _, name := range phrase.Months {
		columns = append(columns, table.Column{Name: name, Kind: kind, Required: true, Headings: []string{name[:3]}})
	}
	t, faults := table.Read(src, columns)
	if t == nil {
		columns[0].At = "A" // the corner is often blank
		t, faults = table.Read(src, columns)
		if t == nil {
			return nil, false
		}
	}
	s.source.ReportAll(faults)
	for _, r := range rows.Of(s.source, t) {
		year, _ := rows.ReadCell(r, "ano", table.Cell.Integer)
		if !r.Faulty && (year < firstGridYear || year > lastGridYear) {
			r.FailRow("ano", fault.InvalidYear, "não diz o ano; informe-o com quatro algarismos, como 1995")
		}
		if r.Faulty {
			continue
		}
		for i, name := range phrase.Months {
			if value := r.Cell(name); !value.Empty() {
				month := table.NewCell(fmt.Sprintf("%02d/%d", i+1, year), value.Place())
				months = append(months, &rows.Row{Cells: monthItem{month, value}, Owner: s.source})
			}
		}
		if len(months) > table.MaxRows {
			break // rows.EachTable refuses it
		}
	}
	return months, true
}

// The range of the years in a grid's first column.
const firstGridYear, lastGridYear = 1900, 2199
