package facts

import (
	"slices"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/report/internal/doc"
)

// mostLines is as many scenarios as one chart tells apart.
const mostLines = 6

const percent = 100

// NoGrafico lists the scenarios that the charts draw: the first few, the thesis among them.
func (c *Caso) NoGrafico() []*Cenario {
	list := slices.Clone(c.Cenarios[:min(len(c.Cenarios), mostLines)])
	if c.Tese != nil && !slices.Contains(list, c.Tese) {
		list[len(list)-1] = c.Tese
	}
	return list
}

// GraficoDosSaldos draws each scenario's debt, the separate account included.
func (c *Caso) GraficoDosSaldos() *doc.Chart {
	return chart(each(c.NoGrafico(), func(x *Cenario) doc.Line {
		if !c.Conta {
			return c.rowLine(x.Nome, x.sc, func(r *engine.Row) *calc.Num { return r.Balance.Add(r.Separate) })
		}
		return periodLine(x.Nome, x.sc, func(i int, p *engine.Period) (float64, bool) {
			return c.res.Constant(x.sc, i, p.Balance.Add(p.Separate)).Float(), true
		})
	}))
}

// GraficoDasPrestacoes draws the contract's instalment against its interest,
// with the months of negative amortisation shaded.
func (c *Caso) GraficoDasPrestacoes() *doc.Chart {
	sc := c.Contratual.sc
	drawn := chart([]doc.Line{
		c.rowLine("Prestação", sc, func(r *engine.Row) *calc.Num { return r.Instalment }),
		c.rowLine("Juros", sc, func(r *engine.Row) *calc.Num { return r.Interest }),
	})
	if drawn != nil && sc.Capitalisation != nil {
		half := float64(sc.Terms.Period) * 15.5 // days on each side of a due date
		for _, run := range sc.Capitalisation.Runs {
			drawn.Shades = append(drawn.Shades, doc.Span{From: float64(run.From) - half, To: float64(run.To) + half})
		}
	}
	return drawn
}

// GraficoDasTaxas draws the rate charged on an account against the market's and
// those of the scenarios that name one.
func (c *Caso) GraficoDasTaxas() *doc.Chart {
	applied := func(_ int, p *engine.Period) (float64, bool) {
		return p.Rate.Float() * percent, p.Debit.Sign() > 0 && p.Interest.Sign() > 0
	}
	contract := c.Contratual.sc
	lines := []doc.Line{
		periodLine("Taxa cobrada", contract, applied),
		periodLine("Média do Banco Central", contract, func(_ int, p *engine.Period) (float64, bool) {
			if p.Market == nil {
				return 0, false
			}
			return p.Market.Float() * percent, true
		}),
	}
	rates := []engine.Rate{contract.Terms.Rate}
	for _, x := range c.Alternativos {
		if r := x.sc.Terms.Rate; r.Stated() && !slices.Contains(rates, r) && len(lines) < mostLines {
			rates, lines = append(rates, r), append(lines, periodLine(x.Nome, x.sc, applied))
		}
	}
	return chart(lines)
}

// chart is nil unless a line has two points.
func chart(lines []doc.Line) *doc.Chart {
	lines = slices.DeleteFunc(lines, func(l doc.Line) bool { return len(l.Points) == 0 })
	if !slices.ContainsFunc(lines, func(l doc.Line) bool { return len(l.Points) > 1 }) {
		return nil
	}
	return &doc.Chart{Dated: true, Lines: lines}
}

func (c *Caso) rowLine(name string, sc *engine.Scenario, figure func(*engine.Row) *calc.Num) doc.Line {
	line := doc.Line{Name: name, Points: make([]doc.Point, len(sc.Rows))}
	for i := range sc.Rows {
		x := figure(&sc.Rows[i])
		if c.TrocasDeMoeda != nil {
			x = c.res.Constant(sc, i, x)
		}
		line.Points[i] = doc.Point{X: float64(sc.Rows[i].Due), Y: x.Float()}
	}
	return line
}

func periodLine(name string, sc *engine.Scenario, figure func(int, *engine.Period) (float64, bool)) doc.Line {
	line := doc.Line{Name: name}
	for i := range sc.Periods {
		if y, ok := figure(i, &sc.Periods[i]); ok {
			line.Points = append(line.Points, doc.Point{X: float64(sc.Periods[i].Closing), Y: y})
		}
	}
	return line
}
