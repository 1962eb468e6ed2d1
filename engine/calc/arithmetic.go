package calc

import "github.com/shopspring/decimal"

// Add returns x + y.
func (x *Num) Add(y *Num) *Num {
	switch {
	case y.AlwaysZero():
		return x
	case x.AlwaysZero():
		return y
	}
	return binary(OpAdd, x, y, add(x.value, y.value), x.cents && y.cents)
}

// Sub returns x − y.
func (x *Num) Sub(y *Num) *Num {
	switch {
	case y.AlwaysZero():
		return x
	case x == y:
		return Zero
	}
	return binary(OpSub, x, y, subtract(x.value, y.value), x.cents && y.cents)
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
	return binary(OpMul, x, y, multiply(x.value, y.value), false)
}

// Div returns x / y. The caller knows that y is not zero; see DivOr.
func (x *Num) Div(y *Num) *Num {
	if y.AlwaysOne() || x.AlwaysZero() {
		return x
	}
	return binary(OpDiv, x, y, divide(x.value, y.value), false)
}

// DivOr returns x / y, or fallback when y is zero.
func (x *Num) DivOr(y, fallback *Num) *Num {
	if y.Sign() == 0 {
		return If(y.Equal(Zero), fallback, binary(OpDiv, x, y, zero, false))
	}
	return If(y.Equal(Zero), fallback, x.Div(y))
}

// Pow returns x^(num/den), for a positive x and a whole num.
func (x *Num) Pow(num *Num, den int64) *Num {
	n := num.Whole()
	switch {
	case x.AlwaysOne() || num.AlwaysZero():
		return One
	case num.fixed && n == den:
		return x
	}
	return x.raised(num, den, power(x.value, n, den))
}

// PowLike is Pow for a caller that already has a figure of the same value.
func (x *Num) PowLike(num *Num, den int64, equal *Num) *Num { return x.raised(num, den, equal.value) }

func (x *Num) raised(num *Num, den int64, value decimal.Decimal) *Num {
	return ternary(OpPow, x, num, Int(den), value, false)
}

// Min returns the lesser of x and y.
func Min(x, y *Num) *Num { return pick(OpMin, x, y, x.Cmp(y) <= 0) }

// Max returns the greater of x and y.
func Max(x, y *Num) *Num { return pick(OpMax, x, y, x.Cmp(y) >= 0) }

func pick(op Op, x, y *Num, first bool) *Num {
	chosen := y
	if first {
		chosen = x
	}
	if x == y || x.fixed && y.fixed {
		return chosen
	}
	if max(x.detail, y.detail) == frozen {
		return asFrozen(chosen)
	}
	return binary(op, x, y, chosen.value, x.cents && y.cents)
}

// Sum returns the total of terms, which it keeps.
func Sum(terms []*Num) *Num {
	if len(terms) == 1 {
		return terms[0]
	}
	sum, cents, fixed, least := total(terms), true, true, withOperands
	for _, t := range terms {
		cents, fixed, least = cents && t.cents, fixed && t.fixed, max(least, t.detail)
	}
	if fixed && sum.IsZero() {
		return Zero
	}
	kept := terms // a copy of the header, so that the returns above allocate nothing
	result := &Num{value: sum, rest: &kept, op: OpSum, cents: cents, fixed: fixed}
	return result.keeping(least)
}

// AtLeast returns the condition x ≥ y.
func (x *Num) AtLeast(y *Num) *Num { return condition(OpAtLeast, x, y, x.Cmp(y) >= 0) }

// Equal returns the condition x = y.
func (x *Num) Equal(y *Num) *Num { return condition(OpEqual, x, y, x.Cmp(y) == 0) }

func condition(op Op, x, y *Num, holds bool) *Num {
	answer := Zero
	if holds {
		answer = One
	}
	if max(x.detail, y.detail) == frozen {
		return answer
	}
	return binary(op, x, y, answer.value, true)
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
	return ternary(OpIf, cond, yes, no, chosen.value, yes.cents && no.cents)
}

var hundred = Int(100)

// Percent returns x / 100, exactly.
func Percent(x *Num) *Num { return binary(OpDiv, x, hundred, x.value.Shift(-2), false) }
