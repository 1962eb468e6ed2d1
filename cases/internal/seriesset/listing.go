package seriesset

import (
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/indextable"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// Listing gives one series of the key series, oldest first: mes and valor, or data and valor if it has days.
// The key may lack unidade, which is then asked for only if it decides the column.
func Listing(v *bound.Value) reading.Listing {
	s := &ownSeries{source: v, Series: &series.Series{Name: v.Name, Unit: series.Unit(v.Get("unidade").Word())}}
	s.readDailyUnit()
	list, when := s.readRows(), s.want().When().Name
	daily := s.BusinessDays || (s.Unit == "" || s.Unit == series.Percent) && dayAfterDay(list)
	listing := reading.Listing{Keys: []string{"mes", "valor"}}
	if daily {
		listing.Keys[0] = "data"
	}
	byDay, first := map[calendar.Date]reading.Row{}, map[calendar.Date]*rows.Row{}
	for _, r := range list {
		day, text := listedPeriod(r, when, daily)
		value, ok := rows.ReadCell(r, "valor", s.readValue)
		switch earlier := first[day]; {
		case r.Faulty:
		case day == 0:
			r.FailRow(when, fault.MissingValue, "não diz o mês; informe-o, como 06/1995")
		case !ok:
			r.Warn(when, fault.MonthWithoutValue, "%s está sem valor e ficou de fora", text)
		case earlier == nil:
			first[day], byDay[day] = r, reading.Row{Place: r.At("valor"), Cells: []string{text, indextable.Digits(value)}}
		case byDay[day].Cells[1] == indextable.Digits(value):
			r.Warn(when, fault.RepeatedRow, "%s repete a %s e foi listado uma só vez", text, earlier.Where(r))
		default:
			r.Fail(when, fault.RepeatedMonth, "%s já tem outro valor, na %s; deixe um só", text, earlier.Where(r))
		}
	}
	for _, day := range slices.Sorted(maps.Keys(byDay)) {
		listing.Rows = append(listing.Rows, byDay[day])
	}
	return listing
}

// listedPeriod reads a row's day or month. A month goes by its first day.
func listedPeriod(r *rows.Row, when string, daily bool) (calendar.Date, string) {
	if daily {
		day := r.Date(when)
		return day, day.String()
	}
	if month, ok := rows.ReadCell(r, when, table.Cell.Month); ok {
		return month.First(), month.String()
	}
	return 0, ""
}

// readValue reads a value in the series' unit. Without one, it is read as an index number, which refuses a doubtful 1.033.
func (s *ownSeries) readValue(c table.Cell) (decimal.Decimal, error) {
	if text, _ := c.Text(); s.hasLevels() && !strings.Contains(text, "%") {
		return c.Level()
	}
	value, _, err := c.Number()
	return value, err
}
