package calc

// Arena makes Nums in blocks, which is cheaper than one by one. A result goes
// to the arena of its operands, so a calculation need only seed it. An open
// arena belongs to one goroutine. A nil or closed one makes each Num apart.
type Arena struct {
	block  *[blockSize]Num
	left   int // Nums of the block not yet given
	closed bool
	// terms are the operands of a sum, which has a closed arena of its own:
	// another field on Num would make every figure larger.
	terms []*Num
}

const blockSize = 682 // Nums in 32 KB

// Close lets other goroutines compute with the arena's Nums.
func (a *Arena) Close() { a.block, a.closed = nil, true }

// Int is the package's Int, in the arena.
func (a *Arena) Int(n int64) *Num {
	x := a.make()
	x.cents, x.fixed = true, true
	return x.worth(whole(n))
}

// Adopt sends to the arena what is computed from x, which no other goroutine
// can see yet. Inputs and constants may be shared, and are left as they are.
func (a *Arena) Adopt(x *Num) *Num {
	if x.arena == nil && x.op > OpInput {
		x.arena = a
	}
	return x
}

func (a *Arena) make() *Num {
	if a == nil || a.closed {
		return &Num{}
	}
	if a.left == 0 {
		a.block, a.left = new([blockSize]Num), blockSize
	}
	x := &a.block[blockSize-a.left]
	x.arena = a
	a.left--
	return x
}

// derived returns a Num of one operand.
func (x *Num) derived(op Op, value dec, cents bool) *Num {
	y := x.arena.make()
	y.a, y.op, y.cents, y.fixed = x, op, cents, x.fixed
	return y.worth(value)
}

// combined returns a Num of two operands.
func combined(op Op, x, y *Num, value dec, cents bool) *Num {
	arena := x.arena
	if arena == nil {
		arena = y.arena
	}
	z := arena.make()
	z.a, z.b, z.op, z.cents, z.fixed = x, y, op, cents, x.fixed && y.fixed
	return z.worth(value)
}
