package seriesset

import (
	"cmp"
	"slices"

	"laudo/cases/internal/phrase"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
	"laudo/engine/series"
)

// CheckRaises looks, once, at a series of the case that readjusts an instalment. Early says
// whether raises from before the signing would be a mistake in it.
func (set *Set) CheckRaises(raises series.Index, signed calendar.Date, early bool) {
	own := set.ownOf(raises.Series)
	if own == nil || own.Amendment != nil || len(own.typedMonths) == 0 || own.raisesChecked {
		return
	}
	own.raisesChecked = true
	if own.unitWarned {
		return
	}
	own.checkRaiseUnit()
	if early {
		own.checkEarlyRaises(signed, calendar.Month(raises.Lag))
	}
}

func (s *ownSeries) inOrder() []typedMonth {
	return slices.SortedFunc(slices.Values(s.typedMonths), func(a, b typedMonth) int { return cmp.Compare(a.month, b.month) })
}

// checkRaiseUnit looks for a wrong unit by two signs that hold only for raises: a category's
// raises are seldom all between 1% and 2%, and a salary does not rise and fall.
func (s *ownSeries) checkRaiseUnit() {
	points := s.inOrder()
	nearOne, falls := 0, 0
	for i, p := range points {
		if between(p.value, "1", "2") {
			nearOne++
		}
		if i > 0 && p.value.LessThan(points[i-1].value) && money.On(p.month.On(31)) == money.On(points[i-1].month.First()) {
			falls++
		}
	}
	noFactor := func(p typedMonth) bool { return p.percentSign || !between(p.value, "1", "5") }
	first := slices.IndexFunc(points, func(p typedMonth) bool { return !p.value.Equal(one) })
	switch {
	case s.Unit == series.Percent && first >= 0 && !slices.ContainsFunc(points, noFactor) && 3*nearOne >= 2*len(points):
		s.warnOfFactor(points[first])
	case (s.Unit == series.Amount || s.Unit == series.Level) && falls >= 2 && 3*falls >= len(points):
		s.source.Get("unidade").Warn(fault.SuspectUnit,
			"a série %s foi lida como %s, mas os valores sobem e descem, e cada queda reduz a prestação; se são os reajustes, use unidade: percentual ou fator", s.Name, s.Unit)
	}
}

// checkEarlyRaises warns of raises from before the signing: of those left out, and of those that a lag brings in.
func (s *ownSeries) checkEarlyRaises(signed calendar.Date, lag calendar.Month) {
	var ignored, applied []typedMonth
	points := s.inOrder()
	for i, p := range points {
		factor, _ := changeSince(s.Series, points[max(i-1, 0)].month, p.month)
		switch {
		case factor.Equal(one):
		case p.month+lag <= signed.Month() && !s.hasLevels(): // earlier salaries are only the base of the first raise
			ignored = append(ignored, p)
		case p.month+lag > signed.Month() && p.month < signed.Month():
			applied = append(applied, p)
		}
	}
	switch n := len(ignored); {
	case n == 1:
		ignored[0].Warn("mes", fault.RaiseBeforeSigning, "o reajuste de %s não é posterior ao mês da assinatura, que foi em %s, e não foi aplicado; corrija o mês ou apague a linha", ignored[0].month, signed)
	case n > 1:
		ignored[0].Warn("mes", fault.RaiseBeforeSigning, "%s reajustes, de %s a %s, não são posteriores ao mês da assinatura, que foi em %s, e não foram aplicados; corrija os meses ou apague as linhas",
			phrase.Count(n), ignored[0].month, ignored[n-1].month, signed)
	}
	for _, p := range applied {
		p.Warn("mes", fault.RaiseBeforeSigning, "o reajuste de %s é anterior à assinatura, de %s, mas, pela defasagem, chega à prestação em %s; se a primeira prestação já o contém, retire-o da série", p.month, signed, p.month+lag)
	}
}
