package calc

import (
	"encoding/binary"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"
)

func fromDecimal(d decimal.Decimal) dec {
	if d.IsZero() {
		return dec{exp: d.Exponent()}
	}
	if d.NumDigits() < wordDigits {
		return whole(d.CoefficientInt64()).shifted(d.Exponent())
	}
	coefficient := d.Coefficient()
	if coefficient.BitLen() > 256 {
		return fromDecimal(d.Round(precision - int32(d.NumDigits()) - d.Exponent()))
	}
	var buf [32]byte
	var w wide
	coefficient.FillBytes(buf[:])
	for i := range w {
		w[i] = binary.BigEndian.Uint64(buf[24-8*i:])
	}
	return fit(&w, d.Exponent(), d.IsNegative())
}

func (d dec) decimal() decimal.Decimal {
	if d.hi == 0 && d.lo <= math.MaxInt64 {
		return decimal.New(int64(d.sign())*int64(d.lo), d.exp)
	}
	var buf [16]byte
	binary.BigEndian.PutUint64(buf[:], d.hi)
	binary.BigEndian.PutUint64(buf[8:], d.lo)
	coefficient := new(big.Int).SetBytes(buf[:])
	if d.neg {
		coefficient.Neg(coefficient)
	}
	return decimal.NewFromBigInt(coefficient, d.exp)
}

// appendCoefficient writes the sign and the digits.
func (d dec) appendCoefficient(out []byte) []byte {
	if d.neg {
		out = append(out, '-')
	}
	if d.hi == 0 {
		return strconv.AppendUint(out, d.lo, 10)
	}
	w := wide{d.lo, d.hi}
	last := w.divTen(wordDigits)
	out = strconv.AppendUint(out, w[0], 10)
	return strconv.AppendUint(appendZeros(out, wordDigits-max((&wide{last}).digits(), 1)), last, 10)
}

func appendZeros(out []byte, n int32) []byte {
	for range n {
		out = append(out, '0')
	}
	return out
}

// AppendFixed writes x·10^shift with a dot, rounded half up to some places: -1234.56.
func (x *Num) AppendFixed(out []byte, shift, places int) []byte {
	p := int32(places)
	d := x.dec()
	if shift+places < guardPlaces {
		d = d.settled()
	}
	d = d.shifted(int32(shift)).round(p, HalfUp)
	start := len(out)
	if d.neg {
		start++
	}
	out = appendZeros(d.appendCoefficient(out), d.exp+p)
	for len(out)-start <= places {
		out = slices.Insert(out, start, '0')
	}
	if places > 0 {
		out = slices.Insert(out, len(out)-places, '.')
	}
	return out
}

// Float returns the nearest binary figure, for a chart or a spreadsheet's cached value.
func (x *Num) Float() float64 {
	d := x.dec()
	if d.hi == 0 && d.lo < 1<<53 && d.exp <= 0 && d.exp >= -wordDigits {
		return float64(d.sign()) * float64(d.lo) / float64(tens[-d.exp][0])
	}
	var buf [56]byte
	text := strconv.AppendInt(append(d.appendCoefficient(buf[:0]), 'e'), int64(d.exp), 10)
	f, _ := strconv.ParseFloat(string(text), 64) // out of range, it is infinite
	return f
}

// Product returns x · y to 38 significant digits.
func Product(x, y decimal.Decimal) decimal.Decimal {
	return fromDecimal(x).mul(fromDecimal(y)).decimal()
}

// Quotient returns x / y to 38 significant digits.
func Quotient(x, y decimal.Decimal) decimal.Decimal {
	return fromDecimal(x).div(fromDecimal(y)).decimal()
}

// Power returns base^(num/den), good to 33 significant digits. The base must be
// positive unless the exponent is whole.
func Power(base decimal.Decimal, num, den int64) decimal.Decimal {
	return fromDecimal(base).pow(num, den).decimal()
}
