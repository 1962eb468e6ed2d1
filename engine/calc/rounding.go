package calc

import "github.com/shopspring/decimal"

// Rounding is how an amount is brought to the cent when it is posted.
type Rounding string

// The roundings. Their values are the words of the case file.
const (
	HalfUp   Rounding = "centavo" // half a cent goes away from zero, as in spreadsheets
	HalfEven Rounding = "abnt"    // half a cent goes to the even cent (ABNT NBR 5891)
	Truncate Rounding = "truncar" // fractions of a cent are dropped
	Exact    Rounding = "nenhum"  // nothing is rounded but the display, as in most published tables
)

const (
	centPlaces = 2

	// guardPlaces is where the error of a repeating decimal is cut off before
	// rounding, so that 0,60 · (10% / 12) is the tie 0,005 and not 0,00499….
	guardPlaces = 18
)

func inCents(d decimal.Decimal) bool { return d.Exponent() == -centPlaces }

// settled cuts off the error of a repeating decimal.
func settled(d decimal.Decimal) decimal.Decimal {
	if d.Exponent() < -guardPlaces {
		return HalfUp.toPlaces(d, guardPlaces)
	}
	return d
}

func (r Rounding) toCents(d decimal.Decimal) decimal.Decimal {
	if inCents(d) {
		return d
	}
	return r.toPlaces(settled(d), centPlaces)
}

// toPlaces brings d to a number of decimal places. A figure too large to have
// them within the precision stays as it is.
func (r Rounding) toPlaces(d decimal.Decimal, places int32) decimal.Decimal {
	switch dropped := -d.Exponent() - places; {
	case dropped == 0:
		return d
	case d.IsZero() || dropped > precision:
		return zero.Shift(-places)
	case dropped < 0 && magnitude(d)+places > precision:
		return d
	case dropped < 0 || r == Truncate:
		return d.RoundDown(places)
	case r == HalfEven:
		return d.RoundBank(places)
	}
	return d.Round(places)
}

// Post is Round for a figure that no other goroutine can see yet. It marks a sum
// of whole cents as Posted, where Round would make another Num.
func (r Rounding) Post(x *Num) *Num {
	if r == Exact || !x.needsPosting() {
		return r.Round(x)
	}
	x.posted = true
	return x.compacted()
}

// Product is Post of x · y.
func (r Rounding) Product(x, y *Num) *Num {
	fixed := x.fixed && y.fixed && max(x.detail, y.detail) != frozen
	if r != HalfUp || fixed || x.AlwaysZero() || y.AlwaysZero() || x.AlwaysOne() || y.AlwaysOne() {
		return r.Post(x.Mul(y))
	}
	// One Num stands for the product and its rounding.
	z := binary(OpMul, x, y, r.productInCents(x.value, y.value), true)
	z.posted = true
	return z.compacted()
}

// Quotient is Post of x / y.
func (r Rounding) Quotient(x, y *Num) *Num {
	if r == Exact || x.detail != frozen || x.AlwaysZero() || farApart(x.value, y.value) || magnitude(x.value)-magnitude(y.value) > guardPlaces {
		return r.Post(x.Div(y))
	}
	// Nothing will show the unrounded quotient, so it is taken only as far as it is settled.
	return binary(OpDiv, x, y, r.toCents(x.value.DivRound(y.value, guardPlaces)), true)
}

// productInCents does not bound the digits of a product that is settled at fewer anyway.
func (r Rounding) productInCents(x, y decimal.Decimal) decimal.Decimal {
	exp := x.Exponent() + y.Exponent()
	if exp >= -guardPlaces || exp < -2*precision || magnitude(x)+magnitude(y) > guardPlaces {
		return r.toCents(multiply(x, y))
	}
	return r.toCents(x.Mul(y).Round(guardPlaces))
}

// needsPosting reports whether x is a whole number of cents that a spreadsheet's binary sums would miss.
func (x *Num) needsPosting() bool {
	return x.cents && !x.fixed && !x.posted && x.op > OpAlias && x.op < OpRoundHalfUp
}

// Round returns x brought to the cent.
func (r Rounding) Round(x *Num) *Num {
	op := OpRoundHalfUp
	switch {
	case r == Exact || x.cents && !x.needsPosting():
		return x
	case x.cents:
	case r == HalfEven:
		op = OpRoundHalfEven
	case r == Truncate:
		op = OpTruncate
	}
	return unary(op, x, r.toCents(x.value), true).compacted()
}
