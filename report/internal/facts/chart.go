package facts

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/report/internal/doc"
)

// mostLines is as many scenarios as one chart tells apart.
const mostLines = 6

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
		return periodLine(x.Nome, x.sc, func(i int, p *engine.Period) (decimal.Decimal, bool) {
			return c.res.Constant(x.sc, i, p.Balance.Add(p.Separate)).Value(), true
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
	applied := func(_ int, p *engine.Period) (decimal.Decimal, bool) {
		return p.Rate.Value().Shift(2), p.Debit.Sign() > 0 && p.Interest.Sign() > 0
	}
	contract := c.Contratual.sc
	lines := []doc.Line{
		periodLine("Taxa cobrada", contract, applied),
		periodLine("Média do Banco Central", contract, func(_ int, p *engine.Period) (decimal.Decimal, bool) {
			if p.Market == nil {
				return decimal.Zero, false
			}
			return p.Market.Value().Shift(2), true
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
		y := x.Value()
		if c.TrocasDeMoeda != nil {
			y = c.res.Constant(sc, i, x).Value()
		}
		line.Points[i] = doc.Point{X: float64(sc.Rows[i].Due), Y: plotted(y)}
	}
	return line
}

func periodLine(name string, sc *engine.Scenario, figure func(int, *engine.Period) (decimal.Decimal, bool)) doc.Line {
	line := doc.Line{Name: name}
	for i := range sc.Periods {
		if y, ok := figure(i, &sc.Periods[i]); ok {
			line.Points = append(line.Points, doc.Point{X: float64(sc.Periods[i].Closing), Y: plotted(y)})
		}
	}
	return line
}

// plotted is d as a float, by its digits, which is much faster than by a fraction.
func plotted(d decimal.Decimal) float64 {
	y, _ := strconv.ParseFloat(d.Coefficient().String()+"e"+strconv.Itoa(int(d.Exponent())), 64)
	return y
}
