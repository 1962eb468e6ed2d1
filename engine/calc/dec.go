package calc

import (
	"cmp"
	"math/bits"
)

// precision is how many significant digits a figure keeps. A result that has
// no more is exact; any other is rounded half up.
const precision = 38

// dec is ±(hi·2⁶⁴ + lo)·10^exp. It stands in for decimal.Decimal inside a
// calculation, since it allocates nothing. Zero is never negative.
type dec struct {
	lo, hi uint64
	exp    int32
	neg    bool
}

var one = dec{lo: 1}

func whole(n int64) dec {
	if n < 0 {
		return dec{lo: -uint64(n), neg: true}
	}
	return dec{lo: uint64(n)}
}

// fit rounds a coefficient to the precision.
func fit(w *wide, exp int32, neg bool) dec {
	for w[3]|w[2] != 0 || w[1] >= tens[precision][1] && !w.less(&tens[precision]) {
		excess := w.digits() - precision
		if exp += excess; w.cut(excess) >= half {
			w.add(&tens[0])
		}
	}
	return dec{w[0], w[1], exp, neg && w[0]|w[1] != 0}
}

func (d dec) zero() bool { return d.lo|d.hi == 0 }

func (d dec) sign() int {
	switch {
	case d.neg:
		return -1
	case d.zero():
		return 0
	}
	return 1
}

func (d dec) negated() dec {
	d.neg = !d.neg && !d.zero()
	return d
}

func (d dec) abs() dec {
	d.neg = false
	return d
}

func (d dec) shifted(places int32) dec {
	d.exp += places
	return d
}

func (d dec) digits() int32 { return (&wide{d.lo, d.hi}).digits() }

// magnitude is the number of digits before the comma; negative below 0,1.
func (d dec) magnitude() int32 { return d.digits() + d.exp }

func (d dec) add(e dec) dec {
	if d.exp == e.exp && d.hi|e.hi == 0 {
		switch {
		case d.neg == e.neg:
			d.lo, d.hi = bits.Add64(d.lo, e.lo, 0)
		case d.lo > e.lo:
			d.lo -= e.lo
		default:
			d.lo, d.neg = e.lo-d.lo, e.neg && e.lo > d.lo
		}
		return d
	}
	return d.addWide(e)
}

func (d dec) addWide(e dec) dec {
	switch {
	case e.zero():
		return d
	case d.zero():
		return e
	case d.exp < e.exp:
		d, e = e, d
	}
	if gap := d.exp - e.exp; d.hi|e.hi == 0 && gap <= wordDigits {
		if hi, lo := bits.Mul64(d.lo, tens[gap][0]); hi == 0 {
			return dec{lo, 0, e.exp, d.neg}.add(e)
		}
	}
	x, y, gap := wide{d.lo, d.hi}, wide{e.lo, e.hi}, d.exp-e.exp
	if gap > precision {
		if room := 2*precision - x.digits(); gap > room {
			y.cut(gap - room) // far below the last digit that the sum keeps
			gap = room
		}
	}
	switch x.pad(gap); {
	case d.neg == e.neg:
		x.add(&y)
	case x.less(&y):
		y.sub(&x)
		x, d.neg = y, e.neg
	default:
		x.sub(&y)
	}
	return fit(&x, d.exp-gap, d.neg)
}

func (d dec) sub(e dec) dec { return d.add(e.negated()) }

func (d dec) cmp(e dec) int {
	if x, y := d.sign(), e.sign(); x != y || x == 0 {
		return x - y
	} else if gap := d.exp - e.exp; d.hi|e.hi == 0 && gap >= 0 && gap <= wordDigits {
		if hi, lo := bits.Mul64(d.lo, tens[gap][0]); hi == 0 {
			return x * cmp.Compare(lo, e.lo)
		}
		return x
	}
	return d.sub(e).sign()
}

func (d dec) mul(e dec) dec {
	if d.zero() || e.zero() {
		return dec{}
	}
	if hi, lo := bits.Mul64(d.lo, e.lo); d.hi|e.hi|hi == 0 {
		return dec{lo, 0, d.exp + e.exp, d.neg != e.neg}
	}
	var w wide
	w.setProduct(d.hi, d.lo, e.hi, e.lo)
	return fit(&w, d.exp+e.exp, d.neg != e.neg)
}

// div returns d / e, in few digits when it is exact. e is not zero.
func (d dec) div(e dec) dec {
	if d.zero() {
		return dec{}
	}
	if d.hi|e.hi == 0 && d.lo%e.lo == 0 {
		return dec{d.lo / e.lo, 0, d.exp - e.exp, d.neg != e.neg}
	}
	w, zeros := wide{d.lo, d.hi}, precision+1+e.digits()-d.digits()
	w.pad(zeros)
	exp := d.exp - e.exp - zeros
	if w.div(e.hi, e.lo) {
		for n := int32(16); n > 0; {
			if shorter := w; shorter.divTen(n) == 0 {
				w, exp = shorter, exp+n
			} else {
				n /= 2
			}
		}
	}
	return fit(&w, exp, d.neg != e.neg)
}

// round brings d to a number of decimal places, or as near as its digits allow.
func (d dec) round(places int32, how Rounding) dec {
	excess := -places - d.exp
	if excess == 0 {
		return d
	}
	if d.hi == 0 && how == HalfUp && excess > 0 && excess <= wordDigits {
		unit := tens[excess][0]
		lo := d.lo / unit
		if d.lo%unit >= unit/2 {
			lo++
		}
		return dec{lo, 0, -places, d.neg && lo != 0}
	}
	w := wide{d.lo, d.hi}
	if excess < 0 {
		if !d.zero() && d.digits()-excess > precision {
			return d
		} else if !d.zero() {
			w.pad(-excess)
		}
	} else if f := w.cut(excess); how != Truncate && (f == aboveHalf || f == half && (how != HalfEven || w[0]&1 == 1)) {
		w.add(&tens[0])
	}
	return dec{w[0], w[1], -places, d.neg && w[0]|w[1] != 0}
}

// integer drops the fraction of a figure that fits an int64.
func (d dec) integer() int64 {
	n := int64(d.round(0, Truncate).lo)
	if d.neg {
		return -n
	}
	return n
}
