package facts

import (
	"cmp"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/report/internal/doc"
	"laudo/report/internal/tables"
)

// Apuracao says how amounts are carried to the base date.
type Apuracao struct {
	Correcao        []PeriodoDeCorrecao
	Juros           []PeriodoDeJuros
	JurosDesde      Data
	Legal           bool
	Dobro           bool
	DobroDesde      Data
	Exemplo         *Atualizacao
	VariaPorCenario bool // scenarios that change the balance's index update by theirs

	c *Caso
}

// PeriodoDeCorrecao is a span and its index, which is nil for no correction.
type PeriodoDeCorrecao struct {
	De, Ate Data
	Indice  *Indice
	Somado  bool
}

// PeriodoDeJuros is a span of court interest.
type PeriodoDeJuros struct {
	De, Ate Data
	Tipo    string
	Taxa    *Taxa // monthly, for the kind fixo
}

// Atualizacao is one amount carried to the base date, step by step.
type Atualizacao struct {
	Cenario                        *Cenario
	Parcela                        int
	Data                           Data
	Valor                          *Valor
	Divisor, Fator, TaxaDeJuros    *Fator
	Corrigido, Juros, Dobra, Total *Valor
}

func newSettlement(c *Caso) *Apuracao {
	res := c.res
	s := &res.Case.Settlement
	example := firstUpdate(c)
	if len(res.Updates) == 0 || example == nil && len(c.where(func(x *Cenario) bool { return !x.EmAberto.IsZero() })) == 0 {
		return nil
	}
	update := cmp.Or(res.Scenarios[0].Update, res.Updates[0])
	a := &Apuracao{
		c: c, JurosDesde: Data(s.InterestFrom), Legal: s.Legal != nil, Dobro: s.Double, DobroDesde: Data(s.DoubleFrom),
		Exemplo:         example,
		VariaPorCenario: s.Correction == nil && len(c.where(func(x *Cenario) bool { return x.sc.Terms.Correction != c.Contratual.sc.Terms.Correction })) > 0,
	}
	oldest := res.Base
	for _, u := range res.Updates {
		if n := len(u.Months); n > 0 {
			oldest = min(oldest, u.Months[n-1].Month.First())
		}
	}
	for _, p := range update.Correction {
		if from, to, ok := within(p.Span, oldest, res.Base); ok && (len(update.Correction) > 1 || p.Index.Series != nil) {
			a.Correcao = append(a.Correcao, PeriodoDeCorrecao{from, to, newIndex(p.Index), p.Added})
		}
	}
	for _, p := range update.Interest {
		if from, to, ok := within(p.Span, max(oldest, s.InterestFrom), res.Base); ok {
			a.Juros = append(a.Juros, PeriodoDeJuros{from, to, string(p.Kind), rate(p.Monthly)})
		}
	}
	return a
}

// Interrompida reports whether some of the time has no period of correction.
func (a *Apuracao) Interrompida() bool {
	next := Data(0)
	for _, p := range a.Correcao {
		if p.De != next {
			return true
		}
		next = p.Ate + 1
	}
	return next > 1
}

// within reports whether a span touches the days that matter, and gives those of its bounds that fall among them.
func within(s engine.Span, first, last calendar.Date) (from, to Data, ok bool) {
	if s.From > first {
		from = Data(s.From)
	}
	if s.To < last {
		to = Data(s.To)
	}
	return from, to, s.From <= last && (s.To == 0 || s.To >= first)
}

// firstUpdate picks the example: the largest difference, as updated, of the
// first scenario that has one.
func firstUpdate(c *Caso) *Atualizacao {
	for _, x := range c.Cenarios {
		var best *engine.Item
		for i := range x.sc.Items {
			it := &x.sc.Items[i]
			if !it.Open && cents(it.Difference) && (best == nil || it.Total.Value().Abs().GreaterThan(best.Total.Value().Abs())) {
				best = it
			}
		}
		switch s := &x.sc.Summary; {
		case best != nil && best.Total.Value().Abs().GreaterThan(calc.One.Value()):
			return newUpdate(x, best.N, best.Date, best.Difference, &best.Updated)
		case x.sc.Payoff != nil && cents(x.sc.Payoff.Difference):
			return newUpdate(x, 0, x.sc.Payoff.Date, x.sc.Payoff.Difference, &x.sc.Payoff.Updated)
		case s.Carried != nil && cents(s.Closing) && !s.Carried.Total.Cents().Equal(s.Closing.Cents()):
			return newUpdate(x, 0, calendar.Date(x.Movimento.Fim), s.Closing, s.Carried)
		}
	}
	return nil
}

func newUpdate(x *Cenario, n int, day calendar.Date, value *calc.Num, u *engine.Updated) *Atualizacao {
	at := func(y *calc.Num) *Valor { return amount(x.res.Currency, y) }
	return &Atualizacao{
		Cenario: x, Parcela: n, Data: Data(day), Valor: amount(money.On(day), value), Divisor: divisor(u.Divisor),
		Fator: multiplier(u.Factor, u.Corrected), TaxaDeJuros: multiplier(u.InterestRate, u.Corrected),
		Corrigido: at(u.Corrected), Juros: at(u.Interest), Dobra: at(u.Doubled), Total: at(u.Total),
	}
}

// Fatores is a table of update factors and the scenarios that use it.
type Fatores struct {
	Cenarios []string
	Tabela   *doc.Table
}

// Fatores lists the tables of factors that move an amount.
func (a *Apuracao) Fatores() []Fatores {
	var list []Fatores
	for _, u := range a.c.res.Updates {
		users := a.c.where(func(x *Cenario) bool { return x.sc.Update == u })
		if t := table(tables.UpdateInBrief(u)); t != nil && len(users) > 0 && moves(u) {
			list = append(list, Fatores{each(users, func(x *Cenario) string { return x.Nome }), t})
		}
	}
	return list
}

func moves(u *engine.UpdateTable) bool {
	for _, m := range u.Months {
		if m.Rate != nil || !factor(m.Factor).IsZero() {
			return true
		}
	}
	return false
}
