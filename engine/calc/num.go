// Package calc is decimal arithmetic that remembers how each figure was made.
//
// A Num is a value and the operation that gave it. The engine reads the value;
// the workbook prints the operation as a formula. One piece of code therefore
// yields both, and a choice that depends on a value must be made with Min, Max
// or If rather than with Go's if, or the formula would not follow a changed input.
package calc

import "github.com/shopspring/decimal"

// Op is the operation that made a Num.
type Op uint8

// The operations. The first two have no operands.
const (
	OpConst Op = iota // fixed by the contract's shape: a count, a divisor
	OpInput           // a premise, which the workbook lets the user change
	OpAlias           // the same figure, in a cell of its own
	OpAdd
	OpSub
	OpMul
	OpDiv
	OpPow // base, numerator and denominator of the exponent
	OpMin
	OpMax
	OpSum
	OpAtLeast // 1 when the first operand is not below the second, else 0
	OpEqual
	OpIf
	OpRoundHalfUp
	OpRoundHalfEven
	OpTruncate
	opPair // no figure: it only holds two operands of another Num
)

// Num is an immutable decimal with its origin. Its fields are packed into 48
// bytes, since making Nums is most of a calculation's time.
type Num struct {
	a, b   *Num
	arena  *Arena
	lo, hi uint64 // the coefficient, with the sign in its top bit
	exp    int32
	op     Op
	cents  bool // a whole number of cents whatever the inputs are
	fixed  bool // depends on no input
	owned  bool // already stands in a cell
}

const signBit = 1 << 63

// worth sets the value of a Num that is being made.
func (x *Num) worth(d dec) *Num {
	if x.lo, x.hi, x.exp = d.lo, d.hi, d.exp; d.neg {
		x.hi |= signBit
	}
	return x
}

func (x *Num) dec() dec { return dec{x.lo, x.hi &^ signBit, x.exp, x.hi >= signBit} }

// The constants that arithmetic drops: x + Zero and x · One are x itself.
var (
	Zero = Int(0)
	One  = Int(1)
)

// Int returns a whole constant.
func Int(n int64) *Num { return (&Num{cents: true, fixed: true}).worth(whole(n)) }

// Const returns a constant.
func Const(d decimal.Decimal) *Num { return (&Num{fixed: true}).worth(fromDecimal(d)) }

// Input returns a premise that is a rate, a factor or an index value.
func Input(d decimal.Decimal) *Num { return (&Num{op: OpInput}).worth(fromDecimal(d)) }

// Amount returns a premise that is money.
func Amount(d decimal.Decimal) *Num {
	return (&Num{op: OpInput, cents: d.Exponent() >= -2}).worth(fromDecimal(d))
}

// Value returns the figure.
func (x *Num) Value() decimal.Decimal { return x.dec().decimal() }

func (x *Num) printed() dec { return x.dec().settled().round(2, HalfUp) }

// Cents returns the figure as it is printed: rounded half up to the cent.
func (x *Num) Cents() decimal.Decimal { return x.printed().decimal() }

// CentsSign is the sign of Cents.
func (x *Num) CentsSign() int { return x.printed().sign() }

// Sign returns -1, 0 or 1.
func (x *Num) Sign() int { return x.dec().sign() }

// Cmp is negative, zero or positive as x is below, equal to or above y.
func (x *Num) Cmp(y *Num) int { return x.dec().cmp(y.dec()) }

// Whole returns a count or a date, which is a whole number.
func (x *Num) Whole() int64 { return x.dec().integer() }

// Places returns how many decimal places x was written with, or came to.
func (x *Num) Places() int { return -int(x.exp) }

// Reaches reports whether x, sign apart, is at least a positive limit.
func (x *Num) Reaches(limit *Num) bool {
	d, most := x.dec().abs(), limit.dec()
	if d.hi|most.hi == 0 && d.exp <= most.exp && d.lo < most.lo {
		return false
	}
	return d.magnitude() >= most.magnitude() && d.cmp(most) >= 0
}

// WholeDigits returns how many digits x has before the comma; 0 or less below 1.
func (x *Num) WholeDigits() int { return int(x.dec().magnitude()) }

// Op returns the operation that made x.
func (x *Num) Op() Op { return x.op &^ posted }

// posted is a mark on Num.op, which has the room for it.
const posted Op = 1 << 7

// Posted reports whether x is rounded half up to the cent after its operation.
// A sum of whole cents is too, since a spreadsheet's binary sums drift.
func (x *Num) Posted() bool { return x.op&posted != 0 }

// Operands appends x's operands to buf.
func (x *Num) Operands(buf []*Num) []*Num {
	switch {
	case x.Op() == OpSum:
		return append(buf, x.arena.terms...)
	case x.b != nil && x.b.op == opPair:
		return append(buf, x.a, x.b.a, x.b.b)
	case x.b != nil:
		return append(buf, x.a, x.b)
	case x.a != nil:
		return append(buf, x.a)
	}
	return buf
}

// Fixed reports whether x depends on no input.
func (x *Num) Fixed() bool { return x.fixed }

// AlwaysZero reports whether x is zero whatever the inputs are.
func (x *Num) AlwaysZero() bool { return x.fixed && x.lo|x.hi == 0 }

// AlwaysOne reports whether x is one whatever the inputs are.
func (x *Num) AlwaysOne() bool { return x.fixed && (x == One || x.isOne()) }

func (x *Num) isOne() bool { return x.dec().cmp(one) == 0 }

// Cell returns x as a figure that no other cell holds, so that a table's cells
// are distinct Nums and a sum over them is a range. Inputs and constants may be
// shared between goroutines and are never marked; a computed Num belongs to one run.
func (x *Num) Cell() *Num {
	if x.op > OpInput && !x.owned {
		x.owned = true
		return x
	}
	alias := x.derived(OpAlias, x.dec(), x.cents)
	alias.owned = true
	return alias
}
