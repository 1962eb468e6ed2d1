package calc

import "github.com/shopspring/decimal"

// Flows are amounts at whole times from now, kept so that discounting them
// many times over is cheap.
type Flows struct {
	runs []flowRun
	last int // time of the latest amount
}

// flowRun is equal amounts, each a gap of time after the one before.
type flowRun struct {
	amount     decimal.Decimal
	gap, count int
}

// Add appends an amount, no earlier than the one before.
func (f *Flows) Add(time int, amount *Num) {
	run := flowRun{amount.value, time - f.last, 1}
	f.last = time
	if n := len(f.runs) - 1; n >= 0 && f.runs[n].gap == run.gap && compare(f.runs[n].amount, run.amount) == 0 {
		f.runs[n].count++
	} else {
		f.runs = append(f.runs, run)
	}
}

// Worth returns the present value at a rate per unit of time, above −1.
func (f *Flows) Worth(rate decimal.Decimal) decimal.Decimal {
	discounts := map[int]decimal.Decimal{}
	discount := divide(one, add(one, bounded(rate)))
	sum := zero
	for i := len(f.runs) - 1; i >= 0; i-- {
		run := f.runs[i]
		step, known := discounts[run.gap]
		if !known {
			step = power(discount, int64(run.gap), 1)
			discounts[run.gap] = step
		}
		// amount and step stand for 1, 2, 4… of the run's flows in turn.
		for n := run.count; n > 0; n >>= 1 {
			if n&1 == 1 {
				sum = multiply(add(sum, run.amount), step)
			}
			if n > 1 {
				run.amount, step = add(run.amount, divide(run.amount, step)), multiply(step, step)
			}
		}
	}
	return sum
}
