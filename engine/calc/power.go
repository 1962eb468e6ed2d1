package calc

import (
	"math/big"

	"github.com/shopspring/decimal"
)

// Power returns base^(num/den) to 38 significant digits. The base must be
// positive unless the exponent is whole.
func Power(base decimal.Decimal, num, den int64) decimal.Decimal {
	if num%den == 0 {
		return wholePower(base, num/den)
	}
	exponent := logarithm(base)
	exponent.Mul(exponent, big.NewInt(num)).Quo(exponent, big.NewInt(den))
	return exponential(exponent)
}

func wholePower(base decimal.Decimal, n int64) decimal.Decimal {
	if n < 0 {
		return Quotient(One.value, wholePower(base, -n))
	}
	result := One.value
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = Product(result, base)
		}
		if n > 1 {
			base = Product(base, base)
		}
	}
	return result
}

// The logarithm and the exponential work on integers scaled by 2^fractionBits,
// some 57 digits, so that they give the same digits on every processor.
const fractionBits = 192

var (
	unit  = new(big.Int).Lsh(big.NewInt(1), fractionBits)
	ln2   = logNearOne(new(big.Int).Lsh(unit, 1))
	ln10  = logScaled(new(big.Int).Mul(unit, big.NewInt(10)))
	scale = new(big.Int).Exp(big.NewInt(10), big.NewInt(precision+2), nil)
)

func logarithm(d decimal.Decimal) *big.Int {
	coefficient := d.Coefficient()
	result := logScaled(coefficient.Lsh(coefficient, fractionBits))
	return result.Add(result, new(big.Int).Mul(ln10, big.NewInt(int64(d.Exponent()))))
}

// logScaled takes x ≥ 1 into [1, 2) by halving.
func logScaled(x *big.Int) *big.Int {
	halvings := x.BitLen() - fractionBits - 1
	result := logNearOne(x.Rsh(x, uint(halvings)))
	return result.Add(result, new(big.Int).Mul(ln2, big.NewInt(int64(halvings))))
}

// logNearOne sums ln x = 2(z + z³/3 + z⁵/5 + …), with z = (x−1)/(x+1).
func logNearOne(x *big.Int) *big.Int {
	z := new(big.Int).Sub(x, unit)
	z.Lsh(z, fractionBits).Quo(z, new(big.Int).Add(x, unit))
	square := new(big.Int).Mul(z, z)
	square.Rsh(square, fractionBits)
	var sum, term, odd, product big.Int
	for k := int64(1); z.Sign() > 0; k += 2 {
		sum.Add(&sum, term.Quo(z, odd.SetInt64(k)))
		z.Rsh(product.Mul(z, square), fractionBits)
	}
	return sum.Lsh(&sum, 1)
}

// exponential splits e^x into 10^tens · e^rest and sums the series of the latter.
func exponential(x *big.Int) decimal.Decimal {
	tens, rest := new(big.Int).DivMod(x, ln10, new(big.Int))
	sum, term := new(big.Int).Set(unit), new(big.Int).Set(unit)
	var count, product big.Int
	for k := int64(1); term.Sign() > 0; k++ {
		term.Quo(product.Rsh(product.Mul(term, rest), fractionBits), count.SetInt64(k))
		sum.Add(sum, term)
	}
	sum.Mul(sum, scale).Rsh(sum, fractionBits)
	return bound(decimal.NewFromBigInt(sum, int32(tens.Int64())-precision-2))
}
