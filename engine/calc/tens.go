package calc

import "math/bits"

// reciprocal divides by a power of ten with two multiplications, which cost a
// fraction of the processor's division (Möller and Granlund, Improved division
// by invariant integers, 2011, algorithm 4).
type reciprocal struct {
	divisor uint64 // shifted until its top bit is set
	inverse uint64 // ⌊(2¹²⁸ − 1) / divisor⌋ − 2⁶⁴
	shift   uint
}

var reciprocals = func() (list [wordDigits + 1]reciprocal) {
	for n := range list {
		r := &list[n]
		r.shift = uint(bits.LeadingZeros64(tens[n][0]))
		r.divisor = tens[n][0] << r.shift
		r.inverse, _ = bits.Div64(^r.divisor, ^uint64(0), r.divisor)
	}
	return list
}()

// step divides two words by the shifted divisor, which is above hi.
func (r *reciprocal) step(hi, lo uint64) (quotient, rest uint64) {
	quotient, low := bits.Mul64(hi, r.inverse)
	low, carry := bits.Add64(low, lo, 0)
	quotient += hi + carry + 1
	if rest = lo - quotient*r.divisor; rest > low {
		quotient, rest = quotient-1, rest+r.divisor
	}
	if rest >= r.divisor {
		quotient, rest = quotient+1, rest-r.divisor
	}
	return quotient, rest
}

// divTen divides by 10ⁿ, n being from 1 to wordDigits, and returns the remainder.
func (w *wide) divTen(n int32) (rest uint64) {
	r, top := &reciprocals[n], 3
	for top > 0 && w[top] == 0 {
		top--
	}
	shift := r.shift & 63
	if w[top] < tens[n][0] {
		rest, w[top] = w[top]<<shift, 0
		top--
	}
	for i := top; i >= 0; i-- {
		w[i], rest = r.step(rest|w[i]>>1>>(63-shift), w[i]<<shift)
	}
	return rest >> shift
}
