package calc

func (d dec) pow(num, den int64) dec {
	if num%den == 0 {
		return d.wholePower(num / den)
	}
	return d.ln().mul(whole(num)).div(whole(den)).exponential()
}

func (d dec) wholePower(n int64) dec {
	if n < 0 {
		return one.div(d.wholePower(-n))
	}
	result := one
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = result.mul(d)
		}
		if n > 1 {
			d = d.mul(d)
		}
	}
	return result
}

var (
	two  = whole(2)
	ln2  = two.lnNearOne()
	ln10 = dec{lo: 125, exp: -2}.lnNearOne().add(ln2.mul(whole(3)))
)

// ln takes d into [0,1; 2) by tens, and then into [0,7; 2) by doubling.
func (d dec) ln() dec {
	if d.sign() <= 0 {
		panic("calc: a fractional power of a figure that is not positive")
	}
	var decades, doublings int64
	if m := d.magnitude(); m < 0 || d.cmp(two) >= 0 {
		d, decades = d.shifted(-m), int64(m)
	}
	for ; d.cmp(dec{lo: 7, exp: -1}) < 0; doublings++ {
		d = d.mul(two)
	}
	return d.lnNearOne().add(ln10.mul(whole(decades))).sub(ln2.mul(whole(doublings)))
}

// negligible reports whether a term no longer moves a sum near 1.
func (d dec) negligible() bool { return d.zero() || d.magnitude() < -precision }

// lnNearOne sums ln x = 2(z + z³/3 + z⁵/5 + …), with z = (x−1)/(x+1).
func (d dec) lnNearOne() dec {
	z := d.sub(one).div(d.add(one))
	square, sum := z.mul(z), dec{}
	for k := int64(1); !z.negligible(); k += 2 {
		sum, z = sum.add(z.div(whole(k))), z.mul(square)
	}
	return sum.mul(two)
}

// exponential splits e^d into 10^decades · e^rest, and sums the series of the latter.
func (d dec) exponential() dec {
	decades := d.div(ln10).round(0, HalfUp)
	rest, sum := d.sub(ln10.mul(decades)), one
	for k, term := int64(2), rest; !term.negligible(); k++ {
		sum, term = sum.add(term), term.mul(rest).div(whole(k))
	}
	return sum.shifted(int32(decades.integer()))
}
