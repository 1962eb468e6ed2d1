package calc

import "github.com/shopspring/decimal"

// precision is how many significant digits a product, quotient or power keeps.
// Sums and differences are exact.
const precision = 38

func binary(op Op, x, y *Num, value decimal.Decimal, cents bool) *Num {
	return &Num{value: value, a: x, b: y, op: op, cents: cents, fixed: x.fixed && y.fixed}
}

// Add returns x + y.
func (x *Num) Add(y *Num) *Num {
	switch {
	case y.AlwaysZero():
		return x
	case x.AlwaysZero():
		return y
	case y.value.IsZero():
		return binary(OpAdd, x, y, x.value, x.cents && y.cents)
	}
	return binary(OpAdd, x, y, x.value.Add(y.value), x.cents && y.cents)
}

// Sub returns x − y.
func (x *Num) Sub(y *Num) *Num {
	switch {
	case y.AlwaysZero():
		return x
	case x == y:
		return Zero
	case y.value.IsZero():
		return binary(OpSub, x, y, x.value, x.cents && y.cents)
	}
	return binary(OpSub, x, y, x.value.Sub(y.value), x.cents && y.cents)
}

// Neg returns −x.
func (x *Num) Neg() *Num { return Zero.Sub(x) }

// Mul returns x · y.
func (x *Num) Mul(y *Num) *Num {
	switch {
	case x.AlwaysZero() || y.AlwaysZero():
		return Zero
	case y.AlwaysOne():
		return x
	case x.AlwaysOne():
		return y
	}
	return binary(OpMul, x, y, Product(x.value, y.value), false)
}

// Div returns x / y. The caller knows that y is not zero; see DivOr.
func (x *Num) Div(y *Num) *Num {
	if y.AlwaysOne() || x.AlwaysZero() {
		return x
	}
	return binary(OpDiv, x, y, Quotient(x.value, y.value), false)
}

// DivOr returns x / y, or fallback when y is zero.
func (x *Num) DivOr(y, fallback *Num) *Num {
	if y.value.IsZero() {
		return If(y.Equal(Zero), fallback, binary(OpDiv, x, y, decimal.Zero, false))
	}
	return If(y.Equal(Zero), fallback, x.Div(y))
}

// Pow returns x^(num/den), for a positive x and a whole num.
func (x *Num) Pow(num *Num, den int64) *Num {
	n := num.value.IntPart()
	switch {
	case x.AlwaysOne() || num.AlwaysZero():
		return One
	case num.fixed && n == den:
		return x
	}
	return x.PowLike(num, den, Power(x.value, n, den))
}

// PowLike is Pow for a caller that kept the value of an equal power.
func (x *Num) PowLike(num *Num, den int64, value decimal.Decimal) *Num {
	return &Num{value: value, op: OpPow, list: &[]*Num{x, num, Int(den)}, fixed: x.fixed && num.fixed}
}

// Min returns the lesser of x and y.
func Min(x, y *Num) *Num { return pick(OpMin, x, y, compare(x, y) <= 0) }

// Max returns the greater of x and y.
func Max(x, y *Num) *Num { return pick(OpMax, x, y, compare(x, y) >= 0) }

func pick(op Op, x, y *Num, first bool) *Num {
	chosen := y
	if first {
		chosen = x
	}
	if x == y || x.fixed && y.fixed {
		return chosen
	}
	return binary(op, x, y, chosen.value, x.cents && y.cents)
}

func compare(x, y *Num) int {
	if sx, sy := x.Sign(), y.Sign(); sx != sy || sx == 0 {
		return sx - sy
	}
	return x.value.Cmp(y.value)
}

// Sum returns the total of terms, which it keeps.
func Sum(terms []*Num) *Num {
	if len(terms) == 1 {
		return terms[0]
	}
	sum := &Num{op: OpSum, list: &terms, cents: true, fixed: true}
	for _, t := range terms {
		if !t.value.IsZero() {
			sum.value = sum.value.Add(t.value)
		}
		sum.cents = sum.cents && t.cents
		sum.fixed = sum.fixed && t.fixed
	}
	if sum.AlwaysZero() {
		return Zero
	}
	return sum
}

// AtLeast returns the condition x ≥ y.
func (x *Num) AtLeast(y *Num) *Num { return condition(OpAtLeast, x, y, compare(x, y) >= 0) }

// Equal returns the condition x = y.
func (x *Num) Equal(y *Num) *Num { return condition(OpEqual, x, y, compare(x, y) == 0) }

func condition(op Op, x, y *Num, holds bool) *Num {
	if holds {
		return binary(op, x, y, One.value, true)
	}
	return binary(op, x, y, Zero.value, true)
}

// If returns yes when the condition holds, else no.
func If(cond, yes, no *Num) *Num {
	chosen := no
	if cond.Sign() != 0 {
		chosen = yes
	}
	if cond.fixed || yes == no || yes.AlwaysZero() && no.AlwaysZero() {
		return chosen
	}
	return &Num{value: chosen.value, op: OpIf, list: &[]*Num{cond, yes, no}, cents: yes.cents && no.cents}
}

// Product returns x · y to 38 significant digits.
func Product(x, y decimal.Decimal) decimal.Decimal {
	if x.IsZero() || y.IsZero() {
		return decimal.Zero
	}
	return bound(x.Mul(y))
}

// Quotient returns x / y to 38 significant digits.
func Quotient(x, y decimal.Decimal) decimal.Decimal {
	if x.IsZero() {
		return decimal.Zero
	}
	return x.DivRound(y, precision-magnitude(x)+magnitude(y))
}

// magnitude is the number of digits before the comma; negative below 0,1.
func magnitude(d decimal.Decimal) int32 { return int32(d.NumDigits()) + d.Exponent() }

func bound(d decimal.Decimal) decimal.Decimal {
	if excess := int32(d.NumDigits()) - precision; excess > 0 {
		return d.Round(-d.Exponent() - excess)
	}
	return d
}

var hundred = Int(100)

// Percent returns x / 100, exactly.
func Percent(x *Num) *Num { return binary(OpDiv, x, hundred, x.value.Shift(-2), false) }
