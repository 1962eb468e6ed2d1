package calc

import (
	"slices"
	"strconv"

	"github.com/shopspring/decimal"
)

const (
	int64Digits = 18 // any figure of so many digits fits an int64
	floatDigits = 15 // and any of so many, a float64
)

// AppendFixed writes x·10^shift with a dot, rounded half up to some places: -1234.56.
func (x *Num) AppendFixed(out []byte, shift, places int) []byte {
	d := x.value
	if shift+places < guardPlaces {
		d = settled(d)
	}
	d = HalfUp.toPlaces(d.Shift(int32(shift)), int32(places))
	start := len(out)
	if d.IsNegative() {
		start++
	}
	out = appendCoefficient(out, d)
	for range int(d.Exponent()) + places {
		out = append(out, '0')
	}
	for len(out)-start <= places {
		out = slices.Insert(out, start, '0')
	}
	if places > 0 {
		out = slices.Insert(out, len(out)-places, '.')
	}
	return out
}

// appendCoefficient writes the sign and the digits.
func appendCoefficient(out []byte, d decimal.Decimal) []byte {
	if d.NumDigits() <= int64Digits {
		return strconv.AppendInt(out, d.CoefficientInt64(), 10)
	}
	return d.Coefficient().Append(out, 10)
}

// Float returns the nearest binary figure, for a chart or a spreadsheet's cached value.
func (x *Num) Float() float64 { return nearestFloat(x.value) }

func nearestFloat(d decimal.Decimal) float64 {
	if d.NumDigits() <= floatDigits {
		return d.InexactFloat64()
	}
	// For a long figure the library reduces a fraction, which is far slower than reading its digits.
	var buf [56]byte
	text := strconv.AppendInt(append(appendCoefficient(buf[:0], d), 'e'), int64(d.Exponent()), 10)
	f, _ := strconv.ParseFloat(string(text), 64) // out of range, it is infinite
	return f
}
