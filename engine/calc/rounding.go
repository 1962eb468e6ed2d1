package calc

// Rounding is how an amount is brought to the cent when it is posted.
type Rounding string

// The roundings. Their values are the words of the case file.
const (
	HalfUp   Rounding = "centavo" // half a cent goes away from zero, as in spreadsheets
	HalfEven Rounding = "abnt"    // half a cent goes to the even cent (ABNT NBR 5891)
	Truncate Rounding = "truncar" // fractions of a cent are dropped
	Exact    Rounding = "nenhum"  // nothing is rounded but the display, as in most published tables
)

// guardPlaces is where the error of a repeating decimal is cut off before
// rounding, so that 0,60 · (10% / 12) is the tie 0,005 and not 0,00499….
const guardPlaces = 18

func (d dec) settled() dec {
	if d.exp < -guardPlaces {
		return d.round(guardPlaces, HalfUp)
	}
	return d
}

// Post is Round for a figure that no other goroutine can see yet. It marks a sum
// of whole cents as Posted, where Round would make another Num.
func (r Rounding) Post(x *Num) *Num {
	if r == Exact || !x.drifts() {
		return r.Round(x)
	}
	x.op |= posted
	return x
}

// Product is Post of x · y.
func (r Rounding) Product(x, y *Num) *Num {
	z := x.Mul(y)
	if r != HalfUp || z == x || z == y || z.fixed {
		return r.Post(z)
	}
	z.op, z.cents = OpMul|posted, true // it is new, so it can be rounded where it stands
	return z.worth(z.dec().settled().round(2, r))
}

// drifts reports whether x is a whole number of cents that a spreadsheet's binary sums would miss.
func (x *Num) drifts() bool { return x.cents && !x.fixed && x.op > OpAlias && x.op < OpRoundHalfUp }

// Round returns x brought to the cent.
func (r Rounding) Round(x *Num) *Num {
	op := OpRoundHalfUp
	switch {
	case r == Exact || x.cents && !x.drifts():
		return x
	case x.cents:
	case r == HalfEven:
		op = OpRoundHalfEven
	case r == Truncate:
		op = OpTruncate
	}
	return x.derived(op, x.dec().settled().round(2, r), true)
}
