package calc

// newTriple returns a Num of three operands, the last two of which hang from a pair.
func newTriple(op Op, x, y, z *Num, value dec) *Num {
	return combined(op, x, combined(opPair, y, z, dec{}, false), value, false)
}

// Add returns x + y.
func (x *Num) Add(y *Num) *Num {
	switch {
	case y.AlwaysZero():
		return x
	case x.AlwaysZero():
		return y
	}
	return combined(OpAdd, x, y, x.dec().add(y.dec()), x.cents && y.cents)
}

// Sub returns x − y.
func (x *Num) Sub(y *Num) *Num {
	switch {
	case y.AlwaysZero():
		return x
	case x == y:
		return Zero
	}
	return combined(OpSub, x, y, x.dec().sub(y.dec()), x.cents && y.cents)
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
	return combined(OpMul, x, y, x.dec().mul(y.dec()), false)
}

// Div returns x / y. The caller knows that y is not zero; see DivOr.
func (x *Num) Div(y *Num) *Num {
	if y.AlwaysOne() || x.AlwaysZero() {
		return x
	}
	return combined(OpDiv, x, y, x.dec().div(y.dec()), false)
}

// DivOr returns x / y, or fallback when y is zero.
func (x *Num) DivOr(y, fallback *Num) *Num {
	if y.Sign() == 0 {
		return If(y.Equal(Zero), fallback, combined(OpDiv, x, y, dec{}, false))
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
	return x.power(num, den, x.dec().pow(n, den))
}

// PowLike is Pow for a caller that already has a figure of the same value.
func (x *Num) PowLike(num *Num, den int64, equal *Num) *Num { return x.power(num, den, equal.dec()) }

func (x *Num) power(num *Num, den int64, value dec) *Num {
	return newTriple(OpPow, x, num, x.arena.Int(den), value)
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
	return combined(op, x, y, chosen.dec(), x.cents && y.cents)
}

// Sum returns the total of terms, which it keeps.
func Sum(terms []*Num) *Num {
	if len(terms) == 1 {
		return terms[0]
	}
	total, cents, fixed := dec{}, true, true
	for _, t := range terms {
		total, cents, fixed = total.add(t.dec()), cents && t.cents, fixed && t.fixed
	}
	if fixed && total.zero() {
		return Zero
	}
	return (&Num{op: OpSum, arena: &Arena{closed: true, terms: terms}, cents: cents, fixed: fixed}).worth(total)
}

// AtLeast returns the condition x ≥ y.
func (x *Num) AtLeast(y *Num) *Num { return condition(OpAtLeast, x, y, x.Cmp(y) >= 0) }

// Equal returns the condition x = y.
func (x *Num) Equal(y *Num) *Num { return condition(OpEqual, x, y, x.Cmp(y) == 0) }

func condition(op Op, x, y *Num, holds bool) *Num {
	if holds {
		return combined(op, x, y, one, true)
	}
	return combined(op, x, y, dec{}, true)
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
	x := newTriple(OpIf, cond, yes, no, chosen.dec())
	x.cents = yes.cents && no.cents
	return x
}

var hundred = Int(100)

// Percent returns x / 100, exactly.
func Percent(x *Num) *Num { return combined(OpDiv, x, hundred, x.dec().shifted(-2), false) }
