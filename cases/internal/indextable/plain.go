package indextable

import (
	"slices"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
	"laudo/engine/series"
)

var valueHeadings = map[series.Unit][]string{
	series.Percent:    {"percentual", "%", "variacao", "variacao mensal", "variacao no mes", "variacao do mes", "indice do mes", "reajuste", "aumento", "taxa"},
	series.Factor:     {"fator", "coeficiente", "fator de correcao", "fator de reajuste"},
	series.Level:      {"indice", "numero indice"},
	series.Amount:     {"salario", "remuneracao"},
	series.Multiplier: {"multiplicador", "fator", "coeficiente", "fator de atualizacao", "fator de correcao", "fator acumulado"},
}

// When is the column that says when each value holds.
func (w Want) When() table.Column {
	if w.Daily {
		return table.Column{Name: "data", Kind: table.Date, Required: true, At: w.MonthAt, Headings: []string{"dia", "data de referencia", "referencia"}, Fallbacks: []string{"date"}}
	}
	return table.Column{
		Name: "mes", Kind: table.Month, Required: true, At: w.MonthAt,
		Headings: []string{"competencia", "mes/ano", "mes de referencia", "referencia", "periodo"}, Fallbacks: []string{"data", "vencimento", "vigencia", "date", "month"},
	}
}

// columns are those of a plain table, which has one row for each month or day.
func (w Want) columns() []table.Column {
	value := table.Column{Name: "valor", Kind: w.Kind(), Required: true, Remaining: true, At: w.ValueAt, Headings: valueHeadings[w.Unit], Fallbacks: []string{w.Name}}
	switch {
	case w.Daily:
		value.Headings, value.Fallbacks = []string{"percentual", "%", "taxa", "taxa diaria", "taxa ao dia"}, []string{w.Name, "cdi", "selic", "media"}
	case w.Unit != "":
		value.Fallbacks = []string{w.Name, "indice", "reajuste", "correcao"}
	}
	return []table.Column{w.When(), value}
}

// plain is a sheet read as a plain table, which it may not be.
type plain struct {
	table   *table.Table // nil if its heading is not that of one
	faults  fault.List
	want    Want
	printed bool
	dated   int // rows that have a month or a day
	periods int // different ones
}

func readPlain(s *grid.Sheet, w Want) plain {
	p := plain{want: w, printed: s.Rows[0].Page > 0}
	p.table, p.faults = table.ReadSheet(s, w.columns())
	if p.table == nil {
		return p
	}
	seen, when := map[string]bool{}, p.table.Index(w.When().Name)
	for _, r := range p.table.Rows {
		if _, err := r.At(when).Month(); err == nil {
			text, _ := r.At(when).Text()
			p.dated, seen[text] = p.dated+1, true
		}
	}
	p.periods = len(seen)
	return p
}

// stands reports whether the table is truly plain. One that repeats its months lists several series, and a PDF may go on in other blocks.
func (p plain) stands() bool {
	return p.table != nil && !p.printed && p.dated == len(p.table.Rows) && (p.dated < 4 || 3*p.periods > 2*p.dated) &&
		!slices.ContainsFunc(p.faults, func(f fault.Fault) bool { return f.Code == fault.SecondTable || f.Code == fault.RowWithoutData })
}

// isMostlyDated reports whether the table is a plain one, even if with mistakes.
func (p plain) isMostlyDated() bool { return p.table != nil && 2*p.dated >= len(p.table.Rows) }

func (p plain) isScan() bool {
	return p.table != nil && slices.ContainsFunc(p.table.Rows, func(r table.Row) bool { return table.RawRow(r).Scanned })
}

func (p plain) hasOtherFigures() bool { return len(table.IgnoredIn(p.table)) > 0 }

func (p plain) title() string { return p.table.Headings[p.table.Index("valor")] }

// seemsAccumulated reports whether the heading, a title or a note speaks of more than a month.
func (p plain) seemsAccumulated() bool {
	_, end := table.HeadingRows(p.table)
	accumulates := func(r grid.Row) bool {
		return slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return roleOf(c.Text) == accumulated })
	}
	return slices.ContainsFunc(table.SheetOf(p.table).Rows[:end], accumulates) ||
		slices.ContainsFunc(p.table.Notes, func(r table.Row) bool { return accumulates(*table.RawRow(r)) })
}

// valueColumn is the column that the heading alone gives the values, or -1.
func (p plain) valueColumn() int {
	if p.isMostlyDated() {
		for _, t := range table.Titles(p.table) {
			if t.Name == "valor" {
				return t.Index
			}
		}
	}
	return -1
}

func (p plain) asItIs() (*Series, fault.List) {
	if p.table == nil {
		return nil, p.faults
	}
	return &Series{Table: p.table, Title: p.title()}, p.faults
}
