package calc

import "math/bits"

// wide is an unsigned integer of 256 bits, lowest word first: room for the
// product of two coefficients.
type wide [4]uint64

const (
	wordDigits = 19 // of the largest power of ten in one word
	wideDigits = 77
)

var tens = func() (powers [wideDigits + 1]wide) {
	powers[0][0] = 1
	for i := 1; i < len(powers); i++ {
		powers[i] = powers[i-1]
		powers[i].mulWord(10)
	}
	return powers
}()

func (w *wide) less(v *wide) bool {
	for i := 3; i > 0; i-- {
		if w[i] != v[i] {
			return w[i] < v[i]
		}
	}
	return w[0] < v[0]
}

// digits counts the decimal digits; zero has none.
func (w *wide) digits() int32 {
	top := 3
	for top > 0 && w[top] == 0 {
		top--
	}
	n := int32(top*64+bits.Len64(w[top])) * 1233 >> 12 // 1233/4096 is just under log₁₀ 2
	if !w.less(&tens[n]) {
		n++
	}
	return n
}

// The words are spelt out, since a loop would keep the carry out of the processor's flag.

func (w *wide) add(v *wide) {
	a, carry := bits.Add64(w[0], v[0], 0)
	b, carry := bits.Add64(w[1], v[1], carry)
	c, carry := bits.Add64(w[2], v[2], carry)
	w[0], w[1], w[2], w[3] = a, b, c, w[3]+v[3]+carry
}

func (w *wide) sub(v *wide) {
	a, borrow := bits.Sub64(w[0], v[0], 0)
	b, borrow := bits.Sub64(w[1], v[1], borrow)
	c, borrow := bits.Sub64(w[2], v[2], borrow)
	w[0], w[1], w[2], w[3] = a, b, c, w[3]-v[3]-borrow
}

func (w *wide) mulWord(m uint64) {
	overA, a := bits.Mul64(w[0], m)
	overB, b := bits.Mul64(w[1], m)
	overC, c := bits.Mul64(w[2], m)
	b, carry := bits.Add64(b, overA, 0)
	c, carry = bits.Add64(c, overB, carry)
	w[0], w[1], w[2], w[3] = a, b, c, w[3]*m+overC+carry
}

// divWord divides, and returns the remainder.
func (w *wide) divWord(d uint64) (rest uint64) {
	for i := 3; i >= 0; i-- {
		if rest == 0 && w[i] < d {
			w[i], rest = 0, w[i]
		} else {
			w[i], rest = bits.Div64(rest, w[i], d)
		}
	}
	return rest
}

// pad appends n zeros, for which the caller knows there is room.
func (w *wide) pad(n int32) {
	for ; n > 0; n -= wordDigits {
		w.mulWord(tens[min(n, wordDigits)][0])
	}
}

// fraction is how the digits that were cut compare with half a unit.
type fraction uint8

const (
	belowHalf fraction = iota
	half
	aboveHalf
)

// cut drops the last n digits, n being positive.
func (w *wide) cut(n int32) fraction {
	if n > wideDigits {
		*w = wide{}
		return belowHalf
	}
	var lower uint64
	for ; n > wordDigits; n -= wordDigits {
		lower |= w.divTen(wordDigits)
	}
	switch rest, middle := w.divTen(n), tens[n][0]/2; {
	case rest < middle:
		return belowHalf
	case rest == middle && lower == 0:
		return half
	}
	return aboveHalf
}

// setProduct multiplies two integers of two words.
func (w *wide) setProduct(xHi, xLo, yHi, yLo uint64) {
	b, a := bits.Mul64(xLo, yLo)
	d, c := bits.Mul64(xHi, yHi)
	w[0], w[1], w[2], w[3] = a, b, c, d
	w.addMiddle(bits.Mul64(xHi, yLo))
	w.addMiddle(bits.Mul64(xLo, yHi))
}

func (w *wide) addMiddle(hi, lo uint64) {
	b, carry := bits.Add64(w[1], lo, 0)
	c, carry := bits.Add64(w[2], hi, carry)
	w[1], w[2], w[3] = b, c, w[3]+carry
}

// div divides by an integer of two words, and reports whether nothing was left
// (Knuth, The Art of Computer Programming, 4.3.1, algorithm D).
func (w *wide) div(hi, lo uint64) (exact bool) {
	if hi == 0 {
		return w.divWord(lo) == 0
	}
	shift := uint(bits.LeadingZeros64(hi))
	join := func(upper, lower uint64) uint64 { return upper<<shift | lower>>(64-shift) }
	hi, lo = join(hi, lo), lo<<shift
	restHi, restLo := join(0, w[3]), join(w[3], w[2])
	next := [3]uint64{w[0] << shift, join(w[1], w[0]), join(w[2], w[1])}
	w[3] = 0
	for i := 2; i >= 0; i-- {
		guess := ^uint64(0) // at most two above the quotient's word
		if restHi < hi {
			guess, _ = bits.Div64(restHi, restLo, hi)
		}
		rest, taken := wide{next[i], restLo, restHi}, wide{lo, hi}
		taken.mulWord(guess)
		for rest.less(&taken) {
			guess--
			taken.sub(&wide{lo, hi})
		}
		rest.sub(&taken)
		w[i], restLo, restHi = guess, rest[0], rest[1]
	}
	return restHi|restLo == 0
}
