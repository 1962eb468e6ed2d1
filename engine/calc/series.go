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

// Days returns a list of days, each later than the one before, for Discounted. Its operands are the days, and it has no value.
func Days(days []*Num) *Num { return &Num{value: zero, rest: &days, op: OpDays, fixed: true} }

// Discounted returns what amounts of 1, due on the days of a list from first to last, are
// worth on the day before those in the list. growth is what 1 becomes in a span of days.
// Its operands are growth, span, the list, first and last.
func Discounted(growth *Num, span int64, days *Num, first, last int) *Num {
	if first > last {
		return Zero
	}
	d := discounter{growth.value, span, map[int64]decimal.Decimal{}, map[[blockGaps]int64]discountedBlock{}}
	sum, discount := zero, one
	for start := first - 1; start < last; start += blockGaps {
		block := d.block((*days.rest)[start : min(start+blockGaps, last)+1])
		sum, discount = add(sum, multiply(discount, block.worth)), multiply(discount, block.discount)
	}
	rest := []*Num{days, Int(int64(first)), Int(int64(last))}
	return &Num{value: sum, a: growth, b: Int(span), rest: &rest, op: OpDiscounted, fixed: growth.fixed}
}

// blockGaps is how many gaps between days are discounted at once. Monthly dates
// give only two kinds of such a block, with and without a leap day.
const blockGaps = 12

// discountedBlock is what amounts of 1 on some days are worth, and the last one alone.
type discountedBlock struct{ worth, discount decimal.Decimal }

// discounter works out each different gap and block once.
type discounter struct {
	growth decimal.Decimal
	span   int64
	gaps   map[int64]decimal.Decimal
	blocks map[[blockGaps]int64]discountedBlock
}

// block discounts the days after the first to the first.
func (d discounter) block(days []*Num) discountedBlock {
	var gaps [blockGaps]int64
	for i := range days[1:] {
		gaps[i] = days[i+1].Whole() - days[i].Whole()
	}
	block, known := d.blocks[gaps]
	if known {
		return block
	}
	block = discountedBlock{zero, one}
	for _, gap := range gaps[:len(days)-1] {
		if _, known := d.gaps[gap]; !known {
			d.gaps[gap] = power(d.growth, -gap, d.span)
		}
		block.discount = multiply(block.discount, d.gaps[gap])
		block.worth = add(block.worth, block.discount)
	}
	d.blocks[gaps] = block
	return block
}
