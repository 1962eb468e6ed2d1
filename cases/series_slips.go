package cases

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/engine/series"
)

// stableFrom is when the last wage raises that made up for high inflation were over.
var stableFrom = calendar.NewMonth(1996, 1)

func between(d decimal.Decimal, least, below string) bool {
	return d.GreaterThanOrEqual(decimal.RequireFromString(least)) && d.LessThan(decimal.RequireFromString(below))
}

// checkSlips looks for values in another unit than the series says.
func (s *ownSeries) checkSlips() {
	s.checkDivisors()
	if s.source.failed() || len(s.points) == 0 {
		return
	}
	switch s.Unit {
	case series.Factor:
		s.checkFactors()
	case series.Percent:
		s.checkPercentages()
	case series.Level:
		if len(s.points) >= 3 && s.alternates() {
			s.source.get("unidade").warn("unidade-suspeita",
				"a série %s foi lida como número-índice, mas os valores sobem e descem como variações mensais; se forem, a unidade é fator ou percentual", s.Name)
		}
	}
}

// change returns the factor of a month, if the series gives it.
func (s *ownSeries) change(p point) (decimal.Decimal, bool) {
	switch previous, ok := s.Values[p.month-1]; {
	case s.Unit == series.Factor:
		return p.value, true
	case s.Unit == series.Percent:
		return one.Add(p.value.Shift(-2)), true
	case s.Unit == series.Level && ok:
		return calc.Quotient(p.value, previous), true
	}
	return one, false
}

// checkDivisors refuses a change that already holds a currency's divisor, which the ledger applies by itself.
func (s *ownSeries) checkDivisors() {
	for _, p := range s.points {
		now := money.On((p.month + 1).On(31))
		divisor := money.Divisor(money.On((p.month - 2).First()), now)
		if divisor == 1 {
			continue
		}
		factor, ok := s.change(p)
		clean := factor.Mul(decimal.NewFromInt(divisor))
		if !ok || !between(clean, "0.5", "10") {
			continue
		}
		if s.Unit == series.Level {
			p.fail("valor", "divisor-embutido", "o índice cai em %s porque mudou de moeda; para valores na moeda de cada mês, use unidade: valor", p.month)
			continue
		}
		shown := money.FormatShort(clean, 1, 8)
		if s.Unit == series.Percent {
			shown = percentText(clean.Sub(one))
		}
		p.fail("valor", "divisor-embutido", "%s já contém a divisão por %s da troca de moeda, que o programa faz sozinho; informe só a correção, %s",
			p.quoted("valor"), count(int(divisor)), shown)
	}
}

func (s *ownSeries) checkFactors() {
	large := 0
	for _, p := range s.points {
		if p.month >= stableFrom && !between(p.value, "0.95", "1.05") {
			if _, monthly := s.Values[p.month-1]; monthly {
				large++
			}
		}
	}
	i := slices.IndexFunc(s.points, func(p point) bool {
		return !between(p.value, "0.7", "5") || p.month >= stableFrom && !between(p.value, "0.7", "1.5")
	})
	if i < 0 && large >= 2 && 2*large >= len(s.points) {
		i = slices.IndexFunc(s.points, func(p point) bool { return !between(p.value, "0.95", "1.05") })
	}
	if i >= 0 {
		p := s.points[i]
		p.warn("valor", "unidade-suspeita", "na série %s, o fator %s de %s significa variação de %s no mês; se o valor é um percentual, o fator é %s",
			s.Name, p.quoted("valor"), p.month, percentText(p.value.Sub(one)), money.FormatShort(one.Add(p.value.Shift(-2)), 1, 10))
	}
}

func (s *ownSeries) checkPercentages() {
	nearOne, precise := len(s.points) >= 3, true
	for _, p := range s.points {
		if p.marked {
			return
		}
		nearOne = nearOne && between(p.value, "0.98", "1.06")
		precise = precise && between(p.value, "0.8", "2") && (p.value.Exponent() <= -4 || p.value.Equal(one))
	}
	p := s.points[max(0, slices.IndexFunc(s.points, func(p point) bool { return !p.value.Equal(one) }))]
	if (nearOne || precise) && !p.value.Equal(one) {
		p.warn("valor", "unidade-suspeita", "na série %s, %s em %s foi lido como %s%%, mas parece um fator, que significaria %s; o sinal de %% após os valores afasta a dúvida",
			s.Name, p.quoted("valor"), p.month, money.FormatShort(p.value, 0, 10), percentText(p.value.Sub(one)))
	}
}

// alternates reports whether a third of the months fall, as no index number does.
func (s *ownSeries) alternates() bool {
	falls := 0
	for _, p := range s.points {
		if previous, ok := s.Values[p.month-1]; ok && p.value.LessThan(previous) {
			falls++
		}
	}
	return falls >= 2 && 3*falls >= len(s.points)
}
