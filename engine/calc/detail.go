package calc

// detail is how much a Num keeps of its origin. A result keeps as little as the
// operand that keeps least, so marking a loan's opening balance marks its whole table.
type detail uint8

const (
	withOperands detail = iota
	valueOnly
	frozen
)

// frozenZero is Zero as the result of frozen figures.
var frozenZero = Zero.Frozen()

// ValueOnly returns a copy of x that keeps no operands, and neither does anything
// computed from it. Such figures cannot be printed as formulas. They are the same
// in every other way, and the steps between them can be freed.
func (x *Num) ValueOnly() *Num {
	y := *x
	return y.keeping(valueOnly)
}

// Frozen is ValueOnly for a calculation that no one sees but for its totals. The
// copy and anything computed from it are also Fixed, so arithmetic skips the steps
// that matter only when an input changes.
func (x *Num) Frozen() *Num {
	if x.detail == frozen {
		return x
	}
	y := *x
	return y.keeping(frozen)
}

// keeping lowers the detail of a Num that is being made.
func (x *Num) keeping(d detail) *Num {
	if d != withOperands {
		x.a, x.b, x.rest, x.detail = nil, nil, nil, max(x.detail, d)
		x.fixed = x.fixed || d == frozen
	}
	return x
}

// compacted drops the room for more digits that the library leaves in a result,
// which is a third of the memory of a posted amount with no operands.
func (x *Num) compacted() *Num {
	sharesDigits := x.op == OpMin || x.op == OpMax || x.op == OpIf || x.value.IsZero()
	if x.detail == valueOnly && !sharesDigits {
		x.value = x.value.Copy()
	}
	return x
}

// asFrozen returns an operand as the result of an operation on frozen figures.
func asFrozen(x *Num) *Num {
	if x == Zero {
		return frozenZero
	}
	return x.Frozen()
}
