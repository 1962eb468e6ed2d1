package seriesset

import (
	"laudo/engine/fault"
	"laudo/engine/series"
)

// trend counts the falls and the rises from each month typed to the next. A
// leap across a change of currency is neither.
func (s *ownSeries) trend() (falls, rises int, last typedMonth) {
	for _, p := range s.typedMonths {
		if p.month > last.month {
			last = p
		}
		switch previous, ok := s.Values[p.month-1]; {
		case !ok || nearbyDivisor(p.month) > 1 && (p.value.GreaterThan(previous.Shift(1)) || previous.GreaterThan(p.value.Shift(1))):
		case p.value.LessThan(previous):
			falls++
		case p.value.GreaterThan(previous):
			rises++
		}
	}
	return falls, rises, last
}

// checkMultipliers recognises a table of multipliers given as another unit, and
// the reverse, and reports whether it did. Such a table falls nearly every
// month, down to 1. It is a fault where no other reading makes sense.
func (s *ownSeries) checkMultipliers() bool {
	if s.Amendment != nil {
		return false
	}
	falls, rises, last := s.trend()
	unit := s.source.Get("unidade")
	if s.Unit == series.Multiplier {
		rising := rises >= 2 && rises > falls
		if rising {
			unit.Warn(fault.SuspectUnit, "a série %s foi lida como multiplicadores, que caem até chegar a 1, mas os valores sobem, o que reduz cada quantia; se é um número-índice, use unidade: indice ou, se muda de moeda, valor", s.Name)
		}
		return rising
	}
	const remedy = "os valores da série %s caem mês a mês, como os de uma tabela que leva cada mês a uma mesma data, e foram lidos como %s; se é essa a tabela, use unidade: multiplicador"
	var (
		level     = s.Unit == series.Level || s.Unit == series.Amount
		endsAtOne = last.value.Equal(one)
		long      = falls >= 12 && falls >= 9*rises
	)
	switch {
	case falls < 2 || falls < 4*rises || last.percentSign:
		return false
	case s.Unit == series.Percent: // average rates may fall for a year on end
		if falls < 3 || last.value.LessThan(one) || !endsAtOne && last.value.Exponent() > -4 {
			return false
		}
		unit.Warn(fault.SuspectUnit, remedy, s.Name, s.Unit)
	case long && level || endsAtOne && (level || falls >= 5): // monthly factors, too, may fall for a year
		unit.Fail(fault.WrongUnit, remedy, s.Name, s.Unit)
	case falls >= 3 && (level || endsAtOne) || falls >= 6:
		unit.Warn(fault.SuspectUnit, remedy, s.Name, s.Unit)
	default:
		return false
	}
	return true
}
