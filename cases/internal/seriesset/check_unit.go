package seriesset

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/phrase"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
	"laudo/engine/series"
)

// stableFrom is when the last wage raises that made up for high inflation were over.
var stableFrom = calendar.NewMonth(1996, 1)

func between(d decimal.Decimal, least, below string) bool {
	return d.GreaterThanOrEqual(decimal.RequireFromString(least)) && d.LessThan(decimal.RequireFromString(below))
}

// checkUnit looks for values in another unit than the series says.
func (s *ownSeries) checkUnit() {
	before := s.source.File.Faults.Count(fault.SuspectUnit)
	defer func() { s.unitWarned = s.source.File.Faults.Count(fault.SuspectUnit) > before }()
	reshaped := !s.source.Failed() && s.checkMultipliers()
	if !reshaped || !s.source.Failed() {
		s.checkDivisors()
	}
	if !s.source.Failed() {
		s.checkLeaps()
	}
	if reshaped || s.source.Failed() || len(s.typedMonths) == 0 {
		return
	}
	if !s.hasLevels() && s.Amendment == nil && s.checkSalaries() {
		return
	}
	switch s.Unit {
	case series.Factor:
		s.checkFactors()
	case series.Percent:
		s.checkPercentages()
	case series.Level:
		if len(s.typedMonths) >= 3 && s.alternates() {
			s.source.Get("unidade").Warn(fault.SuspectUnit,
				"a série %s foi lida como número-índice, mas os valores sobem e descem como variações mensais; se forem, a unidade é fator ou percentual", s.Name)
		}
	}
}

// change returns the factor of month m, or 1 and false if the series does not give it.
func change(s *series.Series, m calendar.Month) (decimal.Decimal, bool) {
	return changeSince(s, m-1, m)
}

// changeSince is change for a series of levels whose previous value is of an earlier month.
func changeSince(s *series.Series, previous, m calendar.Month) (decimal.Decimal, bool) {
	value, ok := s.Values[m]
	switch before := s.Values[previous]; {
	case !ok:
	case s.Unit == series.Factor:
		return value, true
	case s.Unit == series.Percent:
		return one.Add(value.Shift(-2)), true
	case before.Sign() <= 0 || value.Sign() <= 0:
	case s.Unit == series.Multiplier:
		return calc.Quotient(before.Mul(decimal.NewFromInt(s.Divisor(previous, m))), value), true
	default:
		return calc.Quotient(value.Mul(decimal.NewFromInt(s.Divisor(previous, m))), before), true
	}
	return one, false
}

// nearbyDivisor is that of the changes of currency which a table may show in month m.
func nearbyDivisor(m calendar.Month) int64 {
	return money.Divisor(money.On((m - 2).First()), money.On((m + 1).On(31)))
}

// checkLeaps refuses a change of about a thousand times, up or down: a value in another currency than its month's.
func (s *ownSeries) checkLeaps() {
	typedIn := make(map[calendar.Month]typedMonth, len(s.typedMonths))
	for _, p := range s.typedMonths {
		typedIn[p.month] = p
	}
	months := slices.Sorted(maps.Keys(s.Values))
	for i, m := range months {
		previous := m
		if s.hasLevels() {
			previous = months[max(i-1, 0)]
		}
		p, ok := typedIn[m]
		if !ok {
			p, ok = typedIn[previous] // the official value that follows one typed
		}
		factor, _ := changeSince(s.Series, previous, m)
		// Between distant values, prices may have doubled every month.
		leap := factor.GreaterThan(decimal.NewFromInt(max(200, int64(1)<<min(m-previous, 60))))
		fall := s.hasLevels() && factor.LessThan(decimal.New(5, -2))
		switch {
		case !ok:
		case (fall || leap && (s.hasLevels() || nearbyDivisor(m) > 1)) && predates(m, s.source.File.Root):
			p.Warn("valor", fault.LeapInSeries, "em %s, a série %s multiplicaria as quantias por %s; o mês é anterior ao contrato e não entra no cálculo, mas confira a vírgula e a moeda",
				m, s.Name, money.FormatShort(factor, 0, 6))
		case fall || s.hasLevels() && leap:
			remedy := "confira a vírgula e a moeda dos dois valores. Com unidade: valor, cada um vai na moeda do seu mês; se a tabela está toda numa só moeda, use unidade: indice"
			if s.Unit == series.Multiplier || s.Amendment != nil {
				remedy = "confira a vírgula e a moeda dos dois valores"
			}
			p.Fail("valor", fault.LeapInSeries, "de %s a %s, a série %s multiplicaria as quantias por %s; %s", previous, m, s.Name, money.FormatShort(factor, 0, 6), remedy)
			return
		case leap && nearbyDivisor(m) > 1:
			p.Fail("valor", fault.LeapInSeries, "%s multiplicaria as quantias por %s em %s, perto de uma troca de moeda, que o programa faz sozinho; informe só a correção ou, se os valores são salários, use unidade: valor",
				p.Quoted("valor"), money.FormatShort(factor, 0, 6), m)
			return
		}
	}
}

// predates reports whether a month is too early for any scenario of a loan to read it.
func predates(m calendar.Month, root *bound.Value) bool {
	contract := root.Get("contrato")
	if contract.Get("valor") == nil || contract.Get("assinatura") == nil {
		return false
	}
	return !slices.ContainsFunc(append([]*bound.Value{contract}, root.Get("cenarios").All()...), func(terms *bound.Value) bool {
		signed := terms.Get("assinatura")
		return signed != nil && m >= signed.Date().Month()-MaxLag
	})
}

// checkDivisors refuses a change that already holds a currency's divisor, which the ledger applies by itself.
func (s *ownSeries) checkDivisors() {
	for _, p := range s.typedMonths {
		divisor := nearbyDivisor(p.month)
		if divisor == 1 || s.Unit == series.Amount || s.Unit == series.Multiplier {
			continue
		}
		factor, ok := change(s.Series, p.month)
		clean := factor.Mul(decimal.NewFromInt(divisor))
		if !ok || !between(clean, "0.5", "10") {
			continue
		}
		if s.Unit == series.Level {
			p.Fail("valor", fault.DivisorInValue, "o índice cai em %s porque mudou de moeda; para valores na moeda de cada mês, use unidade: valor", p.month)
			continue
		}
		shown := money.FormatShort(clean, 1, 8)
		if s.Unit == series.Percent {
			shown = phrase.Percent(clean.Sub(one))
		}
		p.Fail("valor", fault.DivisorInValue, "%s já contém a divisão por %s da troca de moeda, que o programa faz sozinho; informe só a correção, %s",
			p.Quoted("valor"), phrase.Count(int(divisor)), shown)
	}
}

// checkSalaries warns of amounts of money given as the month's change, and reports whether it did.
// Raises of over 100% were common until 1995, but they did not grow month after month.
func (s *ownSeries) checkSalaries() bool {
	points := s.inOrder()
	growing := len(points) >= 3
	for i, p := range points {
		if p.percentSign {
			return false
		}
		growing = growing && !between(p.value, "-100", "50") && (i == 0 || !p.value.LessThan(points[i-1].value))
	}
	small := func(p typedMonth) bool { return between(p.value, "-100", "100") }
	allLarge := len(points) >= 2 && !slices.ContainsFunc(points, small) && money.On(points[0].month.First()) == money.Real
	i := slices.IndexFunc(points, func(p typedMonth) bool {
		return growing || allLarge || !between(p.value, "-100", "1000") || p.month >= stableFrom && !small(p)
	})
	if i < 0 {
		return false
	}
	p := points[i]
	factor, _ := change(s.Series, p.month)
	p.Warn("valor", fault.SuspectUnit, "na série %s, %s em %s foi lido como variação de %s no mês, mas parece um salário ou um número-índice; se for, use unidade: valor ou indice. Se é um percentual, escreva-o com o sinal de %%",
		s.Name, p.Quoted("valor"), p.month, phrase.Percent(factor.Sub(one)))
	return true
}

func (s *ownSeries) checkFactors() {
	large := 0
	for _, p := range s.typedMonths {
		if p.month >= stableFrom && !between(p.value, "0.95", "1.05") {
			if _, monthly := s.Values[p.month-1]; monthly {
				large++
			}
		}
	}
	i := slices.IndexFunc(s.typedMonths, func(p typedMonth) bool {
		return !between(p.value, "0.7", "5") || p.month >= stableFrom && !between(p.value, "0.7", "1.5")
	})
	if i < 0 && large >= 2 && 2*large >= len(s.typedMonths) {
		i = slices.IndexFunc(s.typedMonths, func(p typedMonth) bool { return !between(p.value, "0.95", "1.05") })
	}
	if i >= 0 {
		p := s.typedMonths[i]
		p.Warn("valor", fault.SuspectUnit, "na série %s, o fator %s de %s significa variação de %s no mês; se o valor é um percentual, o fator é %s",
			s.Name, p.Quoted("valor"), p.month, phrase.Percent(p.value.Sub(one)), money.FormatShort(one.Add(p.value.Shift(-2)), 1, 10))
	}
}

func (s *ownSeries) checkPercentages() {
	nearOne, precise := len(s.typedMonths) >= 3, true
	for _, p := range s.typedMonths {
		if p.percentSign {
			return
		}
		nearOne = nearOne && between(p.value, "0.98", "1.06")
		precise = precise && between(p.value, "0.8", "2") && (p.value.Exponent() <= -4 || p.value.Equal(one))
	}
	p := s.typedMonths[max(0, slices.IndexFunc(s.typedMonths, func(p typedMonth) bool { return !p.value.Equal(one) }))]
	if (nearOne || precise) && !p.value.Equal(one) {
		s.warnOfFactor(p)
	}
}

func (s *ownSeries) warnOfFactor(p typedMonth) {
	remedy := "se for, use unidade: fator"
	if s.Amendment != nil {
		remedy = "se for, escreva esse percentual"
	}
	p.Warn("valor", fault.SuspectUnit, "na série %s, %s em %s foi lido como %s%%, mas parece um fator, que significaria %s; %s. O sinal de %% após os valores afasta a dúvida",
		s.Name, p.Quoted("valor"), p.month, money.FormatShort(p.value, 0, 10), phrase.Percent(p.value.Sub(one)), remedy)
}

// alternates reports whether a third of the months fall, as no index number does.
func (s *ownSeries) alternates() bool {
	falls := 0
	for _, p := range s.typedMonths {
		if previous, ok := s.Values[p.month-1]; ok && p.value.LessThan(previous) {
			falls++
		}
	}
	return falls >= 2 && 3*falls >= len(s.typedMonths)
}
