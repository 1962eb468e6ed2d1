package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/report/internal/tables"
	"laudo/report/internal/terms"
)

// layOut fills the sheets in the order that figures are derived, so that each
// is computed where it first appears.
func (b *book) layOut() {
	res := b.Result
	summary := b.addSheet("Resumo")
	b.addPremises()
	b.addSeries()
	if len(res.Payments) > 0 {
		b.tableSheet("Pagamentos", "Pagamentos", tables.Payments(res))
	}
	account := res.Case.Theses[0].Terms.Kind.IsAccount()
	if account {
		b.tableSheet("Lançamentos", "Lançamentos do extrato", tables.Entries(res))
	}
	for i, table := range res.Updates {
		name := "Atualização"
		if len(res.Updates) > 1 {
			name += " " + strconv.Itoa(i+1)
		}
		b.tableSheet(name, "Fatores de atualização até "+res.Base.String()+correctionNames(table), tables.Update(table))
	}
	if b.Audit != nil {
		b.auditParts = tables.AuditParts(res, b.Audit)
	}
	for i, sc := range res.Scenarios {
		if account {
			b.addAccount(i, sc)
		} else {
			b.addLoan(i, sc)
		}
	}
	b.addAudit()
	if readings := tables.Readings(res); len(readings.Rows) > 0 {
		readings.Note += " Estes valores são os do caso como foi gerado, e não acompanham as células amarelas."
		b.tableSheet("Premissas que pesam", readings.Title, readings)
	}
	b.fillSummary(summary)
	b.addCharts(summary)
}

func newWorkingSheet() *sheet {
	s := newSheet("Auxiliar")
	s.say(title, "Cálculos auxiliares")
	s.say(note, "Valores intermediários usados pelas fórmulas das outras abas.")
	s.heading = len(s.rows)
	s.rows = append(s.rows, row{role: heading, cells: []tables.Cell{text("Descrição"), text("Valor")}})
	return s
}

func correctionNames(table *engine.UpdateTable) string {
	var names []string
	for _, p := range table.Correction {
		if p.Index.Series != nil && !slices.Contains(names, terms.SeriesName(p.Index.Series)) {
			names = append(names, terms.SeriesName(p.Index.Series))
		}
	}
	if len(names) == 0 {
		return ""
	}
	return " (" + strings.Join(names, ", ") + ")"
}

func (b *book) addPremises() {
	res := b.Result
	s := b.addSheet("Premissas")
	s.say(title, "Premissas")
	s.say(note, "Altere as células amarelas: as outras abas são recalculadas. Datas, prazos e regras dão a forma das abas; para mudá-los, edite o caso e gere a planilha de novo.")
	list := func(name string, premises []tables.TermRow) {
		s.skip()
		s.say(subtitle, name)
		for _, p := range premises {
			if p.Value.Blank() {
				b.addRow(s, body, text(p.Label), tables.Cell{}, text(p.Text))
			} else {
				b.addRow(s, body, text(p.Label), p.Value, text(p.Unit))
			}
		}
	}
	contract := &res.Case.Theses[0].Terms
	for i, sc := range res.Scenarios {
		if i == 0 {
			list("Contrato", tables.Terms(contract))
		} else {
			list(fmt.Sprintf("Cenário %d: %s", i+1, terms.ScenarioName(sc)), tables.Restated(contract, &sc.Terms))
		}
		// A rate that comes from a series is computed on the scenario's own sheet.
		if _, housed := b.homes[sc.Rate]; sc.Rate != nil && !housed && (sc.Terms.Rate.Series.Series == nil || sc.Terms.Practised != nil) {
			b.addRow(s, body, text("Taxa do período"), tables.Figure(tables.Stated, sc.Rate), text(rateOrigin(sc)))
		}
	}
	list("Apuração", tables.Settlement(res))
}

func rateOrigin(sc *engine.Scenario) string {
	switch {
	case sc.Terms.Practised != nil && sc.Rate.Op() != calc.OpInput:
		return "taxa praticada: aquela com que as prestações fixas pagam o valor financiado"
	case sc.Terms.Practised != nil || sc.Terms.Rate.Implied:
		return "resolvida pelo programa a partir da prestação; não acompanha as outras células"
	}
	return "calculada a partir da taxa de juros"
}

// addSeries sets the series side by side.
func (b *book) addSeries() {
	uses := b.Result.Book.Uses()
	if len(uses) == 0 {
		return
	}
	s := b.addSheet("Séries")
	s.say(title, "Séries")
	s.say(note, "Só os meses que o cálculo usou.")
	var blocks []tables.Table
	for _, use := range uses {
		t := tables.SeriesList(use)
		source := cmp.Or(use.Series.Source, "informada no caso")
		if use.Series.Code != 0 {
			source += fmt.Sprintf(" (série %d do SGS)", use.Series.Code)
		}
		s.say(note, t.Title+". Fonte: "+strings.TrimSuffix(source, ".")+". "+t.Note)
		blocks = append(blocks, t)
	}
	s.heading = len(s.rows)
	s.rows = append(s.rows, row{role: heading})
	col := 0
	for _, t := range blocks {
		t.Columns[1].Title = t.Title + ": " + t.Columns[1].Title
		for i, c := range t.Columns {
			b.set(s, s.heading, col+i, text(c.Title))
			for r, line := range t.Rows {
				b.set(s, s.heading+1+r, col+i, line.Cells[i])
			}
		}
		col += len(t.Columns) + 1
	}
}

func (b *book) addLoan(i int, sc *engine.Scenario) {
	name := terms.ScenarioName(sc)
	ledger := func(tab string, t tables.Table) *sheet {
		s := b.tableSheet(tab, name+": "+strings.ToLower(t.Title), t)
		s.negative = s.column("Amortização")
		return s
	}
	main := ledger(b.mainTab(i, sc), tables.Ledger(sc))
	parts := []stepRows{{main, sc.Opening.N, sc.Opening.N + len(sc.Rows) + len(sc.Spare)}}
	if n := len(sc.Projection); n > 0 {
		parts = append(parts, stepRows{ledger(projectionSheet.tab(i), tables.Projection(sc)), sc.Projection[0].N, sc.Projection[n-1].N})
	}
	b.addSteps(name, sc.Steps, parts)

	late, items := tables.LateCharges(b.Result, sc), tables.Items(b.Result, sc)
	if len(items.Rows) > 0 {
		b.tableSheet(settlementSheet.tab(i), name+": "+strings.ToLower(items.Title), items)
	}
	if len(late.Rows) > 0 {
		b.tableSheet(lateChargesSheet.tab(i), name+": "+strings.ToLower(late.Title), late)
	}
	if overdue := tables.Overdue(sc); len(overdue.Rows) > 0 {
		b.tableSheet(payoffSheet.tab(i), name+": "+strings.ToLower(overdue.Title), overdue)
	}
}

// stepRows is a sheet that has a row for each instalment from first to last.
type stepRows struct {
	*sheet
	first, last int
}

// addSteps puts each working figure to the right of its instalment, outside the
// print area, or on the working sheet when that place is taken or does not exist.
func (b *book) addSteps(scenario string, steps []engine.Step, parts []stepRows) {
	type kind struct {
		key   engine.StepKey
		name  string
		sheet *sheet
	}
	type place struct {
		col    int
		format tables.Format
	}
	places := map[kind]place{}
	var rest []engine.Step
	for _, step := range steps {
		if _, housed := b.homes[step.Value]; housed {
			continue
		}
		n := max(step.N, parts[0].first)
		i := slices.IndexFunc(parts, func(p stepRows) bool { return n >= p.first && n <= p.last })
		if i < 0 {
			rest = append(rest, step)
			continue
		}
		s, r := parts[i].sheet, parts[i].heading+1+n-parts[i].first
		p, ok := places[kind{step.Key, step.Name, s}]
		if !ok {
			column := tables.StepColumn(step)
			p = place{max(len(s.rows[s.heading].cells), s.printed+1), column.Format}
			places[kind{step.Key, step.Name, s}] = p
			b.set(s, s.heading, p.col, text(column.Title))
		}
		if s.at(r, p.col).Blank() {
			b.set(s, r, p.col, tables.Figure(p.format, step.Value))
		} else {
			rest = append(rest, step)
		}
	}
	slices.SortStableFunc(rest, func(x, y engine.Step) int { return cmp.Compare(x.Key, y.Key) })
	for _, step := range rest {
		column := tables.StepColumn(step)
		b.addRow(b.working, body, text(fmt.Sprintf("%s, parcela %d: %s", scenario, step.N, column.Title)), tables.Figure(column.Format, step.Value))
	}
}

func (b *book) addAccount(i int, sc *engine.Scenario) {
	name := terms.ScenarioName(sc)
	days := len(b.sheets)
	b.tableSheet(daysSheet.tab(i), name+": saldos diários", tables.Days(sc))
	b.tableSheet(b.mainTab(i, sc), name+": apuração dos juros por período", tables.Periods(sc))
	b.sheets[days], b.sheets[days+1] = b.sheets[days+1], b.sheets[days]
	if refunds := tables.Refunds(b.Result, sc); len(refunds.Rows) > 0 {
		b.tableSheet(refundsSheet.tab(i), name+": "+strings.ToLower(refunds.Title), refunds)
	}
}

func (b *book) addAudit() {
	for _, part := range b.auditParts {
		if len(part.Rows) > 0 {
			b.tableSheet(part.Tab, part.Title, part.Table)
		}
	}
}
