package calc

import "github.com/shopspring/decimal"

const (
	solvedPlaces = 30
	solverSteps  = 400 // twice what bisection at every other step needs
)

// Solve returns the x from low to high at which a rising function is zero, to
// 30 places. It reports false when the function does not change sign there.
func Solve(low, high decimal.Decimal, f func(decimal.Decimal) decimal.Decimal) (decimal.Decimal, bool) {
	a, b, ok := bracket(low, high, f)
	if !ok {
		return decimal.Zero, false
	}
	// Secant steps, while they stay inside the bracket and keep shrinking.
	tolerance, half := decimal.New(1, -solvedPlaces-2), decimal.New(5, -1)
	previous, latest := a, b
	step, stepBefore := high.Sub(low), high.Sub(low)
	for i := 0; i < solverSteps && !latest.y.IsZero(); i++ {
		x := a.x.Add(b.x).Mul(half)
		if rise := latest.y.Sub(previous.y); !rise.IsZero() {
			move := Quotient(Product(latest.y, latest.x.Sub(previous.x)), rise)
			secant := latest.x.Sub(move)
			// A far, steep point gives a tiny move anywhere: that is no sign of a root.
			stalled := move.Abs().LessThan(tolerance.Shift(1)) && latest.x.Sub(previous.x).Abs().GreaterThan(decimal.New(1, -12))
			if !stalled && !secant.LessThan(a.x) && !secant.GreaterThan(b.x) && move.Abs().LessThan(stepBefore.Mul(half)) {
				x = secant
			}
		}
		x = x.Round(solvedPlaces + 4)
		step, stepBefore = x.Sub(latest.x).Abs(), step
		if step.LessThan(tolerance) {
			break
		}
		previous, latest = latest, point{x, f(x)}
		if latest.y.Sign() < 0 {
			a = latest
		} else {
			b = latest
		}
	}
	return latest.x.Round(solvedPlaces), true
}

type point struct{ x, y decimal.Decimal }

// bracket walks out from zero, where rates are, by growing strides.
func bracket(low, high decimal.Decimal, f func(decimal.Decimal) decimal.Decimal) (a, b point, ok bool) {
	near := point{decimal.Zero, f(decimal.Zero)}
	if near.y.Abs().LessThan(decimal.New(1, -guardPlaces)) {
		return point{}, point{}, true
	}
	end := high
	if near.y.Sign() > 0 {
		end = low
	}
	for _, thousandths := range []int64{8, 24, 72, 216, 500, 1000} {
		x := end.Mul(decimal.New(thousandths, -3))
		far := point{x, f(x)}
		if far.y.Sign() != near.y.Sign() {
			if near.y.Sign() > 0 {
				return far, near, true
			}
			return near, far, true
		}
		near = far
	}
	return a, b, false
}
