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
)

// Num is an immutable decimal with its origin.
type Num struct {
	value decimal.Decimal
	a, b  *Num
	list  *[]*Num // all operands of OpSum, OpPow and OpIf
	op    Op
	cents bool // a whole number of cents whatever the inputs are
	fixed bool // depends on no input
	owned bool // already stands in a cell
}

// The constants that arithmetic drops: x + Zero and x · One are x itself.
var (
	Zero = Int(0)
	One  = Int(1)
)

// Int returns a whole constant.
func Int(n int64) *Num { return &Num{value: decimal.NewFromInt(n), cents: true, fixed: true} }

// Const returns a constant.
func Const(d decimal.Decimal) *Num { return &Num{value: d, fixed: true} }

// Input returns a premise that is a rate, a factor or an index value.
func Input(d decimal.Decimal) *Num { return &Num{value: d, op: OpInput} }

// Amount returns a premise that is money.
func Amount(d decimal.Decimal) *Num {
	return &Num{value: d, op: OpInput, cents: d.Exponent() >= -2}
}

// Value returns the figure.
func (x *Num) Value() decimal.Decimal { return x.value }

// Cents returns the figure as it is printed: rounded half up to the cent.
func (x *Num) Cents() decimal.Decimal { return settle(x.value).Round(2) }

// Sign returns -1, 0 or 1.
func (x *Num) Sign() int { return x.value.Sign() }

// Reaches reports whether x, sign apart, is at least a positive limit.
func (x *Num) Reaches(limit *Num) bool {
	return magnitude(x.value) >= magnitude(limit.value) && x.value.Abs().GreaterThanOrEqual(limit.value)
}

// WholeDigits returns how many digits x has before the comma; 0 or less below 1.
func (x *Num) WholeDigits() int { return int(magnitude(x.value)) }

// Float returns the nearest binary figure, for a chart or a spreadsheet's cached value.
func (x *Num) Float() float64 { return x.value.InexactFloat64() }

// Op returns the operation that made x.
func (x *Num) Op() Op { return x.op }

// Operands appends x's operands to buf.
func (x *Num) Operands(buf []*Num) []*Num {
	switch {
	case x.list != nil:
		return append(buf, *x.list...)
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
func (x *Num) AlwaysZero() bool { return x.fixed && x.value.IsZero() }

// AlwaysOne reports whether x is one whatever the inputs are.
func (x *Num) AlwaysOne() bool { return x.fixed && x.value.Equal(One.value) }

// Cell returns x as a figure that no other cell holds, so that a table's cells
// are distinct Nums and a sum over them is a range. Inputs and constants may be
// shared between goroutines and are never marked; a computed Num belongs to one run.
func (x *Num) Cell() *Num {
	if x.op > OpInput && !x.owned {
		x.owned = true
		return x
	}
	return &Num{value: x.value, a: x, op: OpAlias, cents: x.cents, fixed: x.fixed, owned: true}
}
