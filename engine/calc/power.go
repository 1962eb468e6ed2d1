package calc

import (
	"math"

	"github.com/shopspring/decimal"
)

// Power returns base^(num/den), good to 33 significant digits. The base must be
// positive unless the exponent is whole.
func Power(base decimal.Decimal, num, den int64) decimal.Decimal {
	return power(bounded(base), num, den)
}

func power(base decimal.Decimal, num, den int64) decimal.Decimal {
	if num%den != 0 {
		return fractionalPower(base, num, den)
	}
	n := num / den
	if n < 0 {
		return divide(one, wholePower(base, uint64(-n)))
	}
	return wholePower(base, uint64(n))
}

// wholePower squares and multiplies. The library's whole power keeps every
// digit: 45,600 of them for a computed rate over 1,200 months.
func wholePower(base decimal.Decimal, n uint64) decimal.Decimal {
	result := one
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = multiply(result, base)
		}
		if n > 1 {
			base = multiply(base, base)
		}
	}
	return result
}

// exponentPlaces is how finely num/den is written, so that its error stays
// under the last digit of the power.
const exponentPlaces = precision + 10

func fractionalPower(base decimal.Decimal, num, den int64) decimal.Decimal {
	if base.Sign() <= 0 {
		panic("calc: a fractional power of a figure that is not positive")
	}
	if isOne(base) {
		return one
	}
	exponent := decimal.NewFromInt(num).DivRound(decimal.NewFromInt(den), exponentPlaces)
	decades := roughLog10(base) * float64(num) / float64(den)
	if decades < 0 {
		// The library would work with as many digits as a tiny power has places.
		return divide(one, largePower(base, exponent.Neg(), -decades))
	}
	return bounded(largePower(base, exponent, decades))
}

// largePower returns base^exponent, which is about 10^decades and not below
// one, with a few more digits than the precision.
func largePower(base, exponent decimal.Decimal, decades float64) decimal.Decimal {
	if decades < exponentLimit {
		if result, err := base.PowWithPrecision(exponent, precision+2-int32(decades)); err == nil {
			return result
		}
	}
	return one.Shift(exponentLimit) // the library's only error for a positive base is a result out of range
}

// roughLog10 serves only to choose how many places to ask of the library.
func roughLog10(d decimal.Decimal) float64 {
	decades := magnitude(d) - 1
	return math.Log10(nearestFloat(d.Shift(-decades))) + float64(decades)
}
