package seriesset

import (
	"cmp"

	"laudo/cases/internal/indextable"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// monthItem is a line of valores, or a month of a table that is not plain, as cells.
type monthItem struct {
	month, value table.Cell
}

func (m monthItem) Place() fault.Place { return m.month.Place() }

func (monthItem) Heading(string) string { return "" }

func (m monthItem) Cell(name string) table.Cell {
	if name == "valor" {
		return m.value
	}
	return m.month
}

// want is what the case says of the series' table.
func (s *ownSeries) want() indextable.Want {
	columns := s.source.Get("colunas")
	w := indextable.Want{
		Name: s.Name, Unit: s.Unit, Daily: s.BusinessDays, Yearly: s.yearly,
		MonthAt: columns.Get("mes").Or(columns.Get("data")).Text(), ValueAt: columns.Get("valor").Text(),
		HowToChoose: "colunas: {valor: %s}", HowToSetUnit: "unidade: %s",
		HowToMend: "informe esse mês na chave valores da série, que prevalece sobre a digitalização",
	}
	if s.Unit == "" {
		w.HowToSetUnit = "--unidade %s" // only the command ler goes without it
	}
	return w
}

// readRows returns the lines of valores, and then the months of the tables.
func (s *ownSeries) readRows() []*rows.Row {
	var months, values []table.Cell
	w := s.want()
	w.Given = map[calendar.Month]bool{}
	for _, v := range s.source.Get("valores").All() {
		if !v.Unusable {
			months = append(months, table.NewCell(v.Name, v.KeyPlace()))
			values = append(values, table.NewCell(v.Text(), v.Place()))
		}
	}
	s.source.ReportAll(table.Check(w.When().Kind, months))
	s.source.ReportAll(table.Check(w.Kind(), values))
	listed := make([]*rows.Row, len(months))
	for i := range listed {
		listed[i] = &rows.Row{Cells: monthItem{months[i], values[i]}, Owner: s.source}
		if month, err := months[i].Month(); err == nil && !w.Daily {
			w.Given[month] = true
		}
	}
	return append(listed, rows.EachTable(s.source, func(src table.Source) []*rows.Row { return s.tableRows(src, w) })...)
}

func (s *ownSeries) tableRows(src table.Source, w indextable.Want) []*rows.Row {
	found, faults := indextable.Read(src, w)
	s.source.ReportAll(faults)
	if found == nil {
		return nil
	}
	addReading(s.source.Reading(), found.Reading)
	list := rows.Of(s.source, found.Table)
	for _, p := range found.Points {
		list = append(list, &rows.Row{Cells: monthItem{p.When, p.Value}, Owner: s.source})
	}
	return list
}

// addReading adds what was understood of one table to the key's account.
func addReading(to *reading.Reading, r reading.Reading) {
	to.File, to.Format, to.Sheet = cmp.Or(r.File, to.File), cmp.Or(r.Format, to.Format), cmp.Or(r.Sheet, to.Sheet)
	to.Pages, to.Scanned = append(to.Pages, r.Pages...), to.Scanned || r.Scanned
	to.Columns, to.Aside = append(to.Columns, r.Columns...), append(to.Aside, r.Aside...)
	to.Mended, to.Doubts, to.Remarks = append(to.Mended, r.Mended...), append(to.Doubts, r.Doubts...), append(to.Remarks, r.Remarks...)
	if r.Footing >= to.Footing {
		to.Footing, to.FootingText = r.Footing, r.FootingText
	}
}
