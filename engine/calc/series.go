package calc

import "github.com/shopspring/decimal"

// A series is a sum of many terms held as one figure, which a workbook prints as
// one formula. A plan that is redrawn every month would otherwise keep a figure,
// and take a cell, for each instalment left at each month.

// Harmonic returns the sum of 1 / (start + k·step) for k from 1 to count. No divisor may be zero.
// Its operands are start, step and count.
func Harmonic(start, step *Num, count int) *Num {
	if count == 0 {
		return Zero
	}
	sum, divisor := zero, start.value
	for range count {
		divisor = add(divisor, step.value)
		sum = add(sum, divide(one, divisor))
	}
	return ternary(OpHarmonic, start, step, Int(int64(count)), sum, false)
}

// Days returns a list of days in order, for Discounted. Its operands are the days, and it has no value.
func Days(days []*Num) *Num { return &Num{value: zero, rest: &days, op: OpDays, fixed: true} }

// Discounted returns what amounts of 1, due on the days of a list from first to last, are
// worth on the day before those in the list. growth is what 1 becomes in a span of days.
// Its operands are growth, span, the list, first and last.
func Discounted(growth *Num, span int64, days *Num, first, last int) *Num {
	if first > last {
		return Zero
	}
	list, overGap := *days.rest, map[int64]decimal.Decimal{}
	sum, discount, before := zero, one, list[first-1].Whole()
	for _, day := range list[first : last+1] {
		gap := day.Whole() - before
		if _, known := overGap[gap]; !known {
			overGap[gap] = power(growth.value, -gap, span)
		}
		discount, before = multiply(discount, overGap[gap]), before+gap
		sum = add(sum, discount)
	}
	rest := []*Num{days, Int(int64(first)), Int(int64(last))}
	return &Num{value: sum, a: growth, b: Int(span), rest: &rest, op: OpDiscounted, fixed: growth.fixed}
}
