package accrual

import (
	"sync"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/internal/units"
)

// Solve finds the rate, for a part of the year, at which a rising function is
// zero. It looks from −99,9% a year to just over 500% a month, the usual rates first.
func Solve(part, whole int, f func(decimal.Decimal) decimal.Decimal) (decimal.Decimal, bool) {
	b := boundsOf(yearShare{part, whole})
	if rate, ok := calc.Solve(b.lowest, b.highestUsual, f); ok {
		return rate, true
	}
	return calc.Solve(b.lowest, b.highest, f)
}

type yearShare struct{ part, whole int }

type rateBounds struct{ lowest, highestUsual, highest decimal.Decimal }

// knownBounds spares each search three roots. It has an entry for a day and for each length of period.
var (
	knownBounds     = map[yearShare]rateBounds{}
	knownBoundsLock sync.Mutex
)

func boundsOf(share yearShare) rateBounds {
	knownBoundsLock.Lock()
	defer knownBoundsLock.Unlock()
	if b, known := knownBounds[share]; known {
		return b
	}
	rate := func(yearlyGrowth decimal.Decimal) decimal.Decimal {
		return calc.Power(yearlyGrowth, int64(share.part), int64(share.whole)).Sub(calc.One.Value())
	}
	knownBounds[share] = rateBounds{rate(decimal.New(1, -3)), rate(decimal.New(101, 0)), rate(calc.Power(decimal.New(601, -2), units.MonthsInYear, 1))}
	return knownBounds[share]
}
