package system

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/internal/units"
)

// growth is what each unit of principal has grown to at simple interest: F(k), and
// the part of it that bears interest.
type growth struct{ factor, base *calc.Num }

// after is the growth one period later.
func (g growth) after(rate *calc.Num, capitalises bool) growth {
	g.factor = g.factor.Add(g.base.Mul(rate))
	if capitalises {
		g.base = g.factor
	}
	return g
}

// capitalises reports whether simple interest joins the principal at the end of period k.
func (l loan) capitalises(k int) bool {
	return l.terms.Compounding != 0 && l.schedule.At(k).Completes(l.terms.Compounding)
}

// cycles cuts a debt's periods at each capitalisation, and returns how many each part has.
func (l loan) cycles(d debt) (lengths []int) {
	start := d.first
	for k := d.first; k <= d.last; k++ {
		if k == d.last || l.capitalises(k) {
			lengths, start = append(lengths, k-start+1), k+1
		}
	}
	return lengths
}

// annuity is Σ 1/F(k) over the cycles to come, in a few figures however many they are.
func (g growth) annuity(rate *calc.Num, cycles []int) *calc.Num {
	all := newStretch(g.factor, g.base.Mul(rate), cycles[0])
	if len(cycles) == 1 {
		return all.worth
	}
	// The first and the last cycle may be cut short. The others repeat a pattern, which
	// is a single length unless the due dates fall near the end of the month.
	whole := cycles[1 : len(cycles)-1]
	size := patternSize(whole)
	repeats := len(whole) / size
	if repeats > 0 {
		all = all.then(overCycles(rate, whole[:size]).repeated(repeats))
	}
	return all.then(overCycles(rate, cycles[1+size*repeats:])).worth
}

// patternSize is the length of the shortest pattern that a list repeats, the last time perhaps in part.
func patternSize(list []int) int {
	size := 1
	for size < len(list) && !slices.Equal(list[size:], list[:len(list)-size]) {
		size++
	}
	return size
}

// stretch is some periods in a row: what instalments of 1 in them are worth, and F at their end.
type stretch struct{ worth, factor *calc.Num }

// newStretch is periods in which F rises from a start by equal steps.
func newStretch(start, step *calc.Num, periods int) stretch {
	return stretch{calc.Harmonic(start, step, periods), start.Add(step.Mul(units.Count(periods)))}
}

// overCycles is the stretch of some cycles that follow a capitalisation, with F taken as 1 there.
func overCycles(rate *calc.Num, cycles []int) stretch {
	all := stretch{calc.Zero, calc.One}
	for _, periods := range cycles {
		all = all.then(newStretch(calc.One, rate, periods))
	}
	return all
}

// then joins a stretch that starts, with F taken as 1, where s ends.
func (s stretch) then(next stretch) stretch {
	return stretch{s.worth.Add(next.worth.Div(s.factor)), s.factor.Mul(next.factor)}
}

// repeated is s followed by itself, n times in all. Its worth is a geometric sum.
func (s stretch) repeated(n int) stretch {
	times := units.Count(n)
	factor := s.factor.Pow(times, 1)
	lost := func(factor *calc.Num) *calc.Num { return calc.One.Sub(calc.One.Div(factor)) }
	return stretch{s.worth.Mul(lost(factor).DivOr(lost(s.factor), times)), factor}
}
