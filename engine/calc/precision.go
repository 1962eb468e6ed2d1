package calc

import (
	"cmp"

	"github.com/shopspring/decimal"
)

// The library keeps every digit of a sum or a product, and pads one operand with
// zeros to align it with the other. The functions here bound both, so that an
// operation costs the same whatever came before it. They take figures that have
// been through bounded, and return an operand itself when it is the result.

const (
	// precision is how many significant digits a figure keeps. A result that has
	// no more is exact; any other is rounded half up.
	precision = 38

	// exponentLimit keeps the sum of a few exponents inside an int32, past which
	// the library panics. No amount or rate comes near it.
	exponentLimit = 1 << 28

	// typedDigits is the length up to which a figure is taken to have been
	// written with its trailing zeros, rather than to have come to them.
	typedDigits = 19
)

var (
	zero = decimal.New(0, 0)
	one  = decimal.New(1, 0)

	// The coefficients nearest to zero that have too many digits.
	tooHigh = one.Round(precision).Shift(precision)
	tooLow  = tooHigh.Neg()
)

// digits counts the digits of the coefficient; zero has none.
func digits(d decimal.Decimal) int32 {
	if d.IsZero() {
		return 0
	}
	return int32(d.NumDigits())
}

// magnitude is the number of digits before the comma; negative below 0,1.
func magnitude(d decimal.Decimal) int32 { return digits(d) + d.Exponent() }

// bounded rounds d to the precision, and holds its exponent at the limit.
func bounded(d decimal.Decimal) decimal.Decimal {
	if exp := d.Exponent(); exp > exponentLimit {
		d = d.Shift(exponentLimit - exp)
	} else if exp < -exponentLimit {
		d = d.Shift(-exponentLimit - exp)
	}
	// A second pass is needed when 99…9 rounds up to one more digit.
	for tooLong(d) {
		d = d.Round(precision - magnitude(d))
	}
	return d
}

// tooLong reports whether d has more digits than the precision, faster than counting them would.
func tooLong(d decimal.Decimal) bool {
	if d.IsNegative() {
		return d.Cmp(tooLow.Shift(d.Exponent())) <= 0
	}
	return d.Cmp(tooHigh.Shift(d.Exponent())) >= 0
}

// farApart reports whether aligning x and y would take more zeros than a figure has digits.
func farApart(x, y decimal.Decimal) bool {
	gap := x.Exponent() - y.Exponent()
	return gap > precision || gap < -precision
}

// negligible reports whether small cannot move the last digit that large keeps.
func negligible(small, large decimal.Decimal) bool {
	return farApart(small, large) && magnitude(small) < magnitude(large)-precision-1
}

// padded writes d with all the digits of the precision, as any inexact result has.
func padded(d decimal.Decimal) decimal.Decimal { return d.Round(precision - magnitude(d)) }

func add(x, y decimal.Decimal) decimal.Decimal {
	switch {
	case y.IsZero():
		return x
	case x.IsZero():
		return y
	case negligible(y, x):
		return padded(x)
	case negligible(x, y):
		return padded(y)
	}
	return bounded(x.Add(y))
}

func subtract(x, y decimal.Decimal) decimal.Decimal {
	switch {
	case y.IsZero():
		return x
	case x.IsZero() || farApart(x, y):
		return add(x, y.Neg())
	case x.Exponent() == y.Exponent() && x.Equal(y):
		return zero.Shift(x.Exponent())
	}
	return bounded(x.Sub(y))
}

// total adds the terms in order. Amounts in cents are added many at a time,
// which spares the library a new figure for each.
func total(terms []*Num) decimal.Decimal {
	sum, amounts := zero, make([]decimal.Decimal, 0, 64)
	flush := func() {
		if len(amounts) > 0 {
			sum, amounts = bounded(decimal.Sum(sum, amounts...)), amounts[:0]
		}
	}
	for _, t := range terms {
		switch {
		case t.value.IsZero():
		case inCents(sum) && inCents(t.value):
			amounts = append(amounts, t.value)
			if len(amounts) == cap(amounts) {
				flush()
			}
		default:
			flush()
			sum = add(sum, t.value)
		}
	}
	flush()
	return sum
}

func multiply(x, y decimal.Decimal) decimal.Decimal {
	if x.IsZero() || y.IsZero() {
		return zero
	}
	return bounded(x.Mul(y))
}

// divide returns x / y, in few digits when it is exact: 3,00 / 2 is 1,50, and
// 1 / 8 is 0,125. y is not zero.
func divide(x, y decimal.Decimal) decimal.Decimal {
	if x.IsZero() {
		return zero
	}
	// The quotient is cut one or two digits past the precision, and then rounded.
	quotient, rest := x.QuoRem(y, precision+1+magnitude(y)-magnitude(x))
	if !rest.IsZero() {
		return bounded(quotient)
	}
	places := y.Exponent() - x.Exponent() // what dividing the coefficients gives
	quotient = trimmed(quotient, places+usualExtraPlaces)
	if -quotient.Exponent() < places && max(digits(x), digits(y)) <= typedDigits {
		quotient = quotient.RoundDown(places)
	}
	return bounded(quotient)
}

// usualExtraPlaces covers an exact division by a count of days or months.
const usualExtraPlaces = 4

// trimmed drops the trailing zeros of d. Those past the likely places go first,
// since the library counts a long run of zeros by printing the figure.
func trimmed(d decimal.Decimal, likelyPlaces int32) decimal.Decimal {
	if short := d.Truncate(likelyPlaces); short.Equal(d) {
		d = short
	}
	return d.Normalize()
}

func compare(x, y decimal.Decimal) int {
	if sign := x.Sign(); farApart(x, y) && sign == y.Sign() {
		return sign * cmp.Compare(x.Exponent(), y.Exponent())
	}
	return x.Cmp(y)
}

// Product returns x · y to 38 significant digits.
func Product(x, y decimal.Decimal) decimal.Decimal { return multiply(bounded(x), bounded(y)) }

// Quotient returns x / y to 38 significant digits.
func Quotient(x, y decimal.Decimal) decimal.Decimal { return divide(bounded(x), bounded(y)) }
