package xlsx

import (
	"errors"
	"slices"

	"github.com/xuri/excelize/v2"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/report/internal/tables"
)

// chart is a line chart on the summary, over columns of the data sheet.
type chart struct {
	title, format string
	data          *sheet
	columns       []int
}

// curve is one line of a chart: a figure for some of the dates.
type curve struct {
	name   string
	format tables.Format
	points map[calendar.Date]*calc.Num
}

const (
	mostCurves    = 6
	chartRows     = 19 // that each chart covers
	chartWidth    = 700
	chartHeight   = 360
	pixelsPerChar = 7
)

var curveColours = [mostCurves]string{"1F3864", "C55A11", "548235", "7030A0", "7F7F7F", "BF9000"}

var curveDashes = [mostCurves]excelize.LineDashType{
	excelize.LineDashSolid, excelize.LineDashDash, excelize.LineDashSysDot, excelize.LineDashSysDashDot, excelize.LineDashLgDash, excelize.LineDashSysDash,
}

func (b *book) addCharts(summary *sheet) {
	res := b.Result
	scenarios := res.Scenarios[:min(len(res.Scenarios), mostCurves)]
	if res.Case.Theses[0].Terms.Kind.IsAccount() {
		balances, rates := b.accountCurves(scenarios)
		b.plot(summary, []chart{{title: "Saldo devedor nos fechamentos (" + res.Currency.Symbol() + ")", format: "#,##0"}, {title: "Taxa de juros ao mês", format: "0.0%"}}, balances, rates)
		return
	}
	balances, instalments := b.loanCurves(scenarios)
	unit := " (" + res.Currency.Symbol() + ")"
	if scenarios[0].Opening.Currency != res.Currency {
		unit = " (moeda constante, em " + res.Currency.Symbol() + ")"
	}
	b.plot(summary, []chart{{title: "Saldo devedor e conta apartada" + unit, format: "#,##0"}, {title: "Prestação e juros do contrato" + unit, format: "#,##0"}}, balances, instalments)
}

func (b *book) loanCurves(scenarios []*engine.Scenario) (balances, instalments []curve) {
	res := b.Result
	trace := func(name string, sc *engine.Scenario, figure func(*engine.Row) *calc.Num) curve {
		c := curve{name, tables.Money, make(map[calendar.Date]*calc.Num, len(sc.Rows))}
		for i := range sc.Rows {
			x := figure(&sc.Rows[i])
			if scenarios[0].Opening.Currency != res.Currency {
				x = res.Constant(sc, i, x)
			}
			c.points[sc.Rows[i].Due] = x
		}
		return c
	}
	for _, sc := range scenarios {
		balances = append(balances, trace(tables.Name(sc), sc, func(r *engine.Row) *calc.Num { return r.Balance.Add(r.Separate) }))
	}
	return balances, []curve{
		trace("Prestação", scenarios[0], func(r *engine.Row) *calc.Num { return r.Instalment }),
		trace("Juros", scenarios[0], func(r *engine.Row) *calc.Num { return r.Interest }),
	}
}

func (b *book) accountCurves(scenarios []*engine.Scenario) (balances, rates []curve) {
	trace := func(name string, format tables.Format, sc *engine.Scenario, figure func(i int, p *engine.Period) *calc.Num) curve {
		c := curve{name, format, map[calendar.Date]*calc.Num{}}
		for i := range sc.Periods {
			if x := figure(i, &sc.Periods[i]); x != nil {
				c.points[sc.Periods[i].Closing] = x
			}
		}
		return c
	}
	for _, sc := range scenarios {
		name := tables.Name(sc)
		balances = append(balances, trace(name, tables.Money, sc, func(i int, p *engine.Period) *calc.Num { return b.Result.Constant(sc, i, p.Balance.Add(p.Separate)) }))
		rates = append(rates, trace(name, tables.Percent, sc, func(_ int, p *engine.Period) *calc.Num { return p.Rate }))
	}
	if market := trace("Taxa média do BCB", tables.Percent, scenarios[0], func(_ int, p *engine.Period) *calc.Num { return p.Market }); len(market.points) > 0 {
		rates = append(rates[:min(len(rates), mostCurves-1)], market)
	}
	return balances, rates
}

// plot lays the curves of each chart on one sheet, a date to a row.
func (b *book) plot(summary *sheet, charts []chart, groups ...[]curve) {
	all := slices.Concat(groups...)
	var dates []calendar.Date
	for _, c := range all {
		for date := range c.points {
			dates = append(dates, date)
		}
	}
	slices.Sort(dates)
	if dates = slices.Compact(dates); len(dates) < 2 {
		return
	}
	t := tables.Table{Columns: []tables.Column{{Title: "Data", Key: true}}, Note: "Valores que os gráficos do resumo mostram."}
	for i, group := range groups {
		for _, c := range group {
			charts[i].columns = append(charts[i].columns, len(t.Columns))
			t.Columns = append(t.Columns, tables.Column{Title: c.name})
		}
	}
	for _, date := range dates {
		cells := append(make([]tables.Cell, 0, len(all)+1), tables.Cell{Format: tables.Month, Whole: int32(date)})
		for _, c := range all {
			cells = append(cells, tables.Figure(c.format, c.points[date]))
		}
		t.Rows = append(t.Rows, tables.Row{Cells: cells})
	}
	data := b.tableSheet("Dados dos gráficos", "Dados dos gráficos", t)
	for i := range charts {
		charts[i].data = data
	}
	b.charts, summary.room = charts, 1+chartRows*len(charts)
}

// widened spreads the summary's columns to the width of its charts.
func widened(widths []int) []int {
	missing := chartWidth/pixelsPerChar + 1
	for _, w := range widths {
		missing -= w
	}
	for i := 0; missing > 0; i, missing = i+1, missing-1 {
		widths[1+i%(len(widths)-1)]++
	}
	return widths
}

func (w *writer) drawCharts(s *sheet) (err error) {
	if s.room == 0 {
		return nil
	}
	for i, c := range w.charts {
		corner := address{row: int32(len(s.rows) + 1 + i*chartRows)}
		err = errors.Join(err, w.file.AddChart(s.name, corner.String(), c.drawing()))
	}
	return err
}

func (c chart) drawing() *excelize.Chart {
	first, last := c.data.heading+1, len(c.data.rows)-1
	cells := func(col int) string { return c.data.prefix + absolute(first, col) + ":" + absolute(last, col) }
	font, plain := excelize.Font{Family: "Arial", Size: 9, Color: "333333"}, false
	drawing := &excelize.Chart{
		Type: excelize.Line, VaryColors: &plain, ShowBlanksAs: "span",
		Dimension: excelize.ChartDimension{Width: chartWidth, Height: chartHeight},
		Format:    excelize.GraphicOptions{AltText: c.title, Positioning: "oneCell"},
		Title:     excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: c.title, Font: &excelize.Font{Family: "Arial", Size: 11, Bold: true, Color: inkColour}}}},
		Legend:    excelize.ChartLegend{Position: "bottom"},
		XAxis: excelize.ChartAxis{
			Font: font, TickLabelSkip: (last-first)/8 + 1, TickLabelPosition: excelize.ChartTickLabelLow,
			NumFmt: excelize.ChartNumFmt{CustomNumFmt: "mm/yyyy"},
			// LibreOffice ignores the skip, and thins out only labels that are slanted.
			Alignment: excelize.Alignment{TextRotation: -45},
		},
		YAxis: excelize.ChartAxis{Font: font, MajorGridLines: true, NumFmt: excelize.ChartNumFmt{CustomNumFmt: c.format}},
	}
	for i, col := range c.columns {
		drawing.Series = append(drawing.Series, excelize.ChartSeries{
			Name: c.data.prefix + absolute(c.data.heading, col), Categories: cells(0), Values: cells(col),
			Marker: excelize.ChartMarker{Symbol: "none"},
			Line:   excelize.LineOptions{Type: excelize.LineSolid, Width: 1.75, Dash: curveDashes[i]},
			Fill:   solid(curveColours[i]),
		})
	}
	return drawing
}
