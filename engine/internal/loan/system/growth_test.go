package system

import (
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
)

func TestTheAnnuityEqualsTheSumOverEachPeriod(t *testing.T) {
	start := growth{calc.Input(decimal.New(131, -2)), calc.Input(decimal.New(12, -1))}
	for _, rate := range []string{"0", "0.000001", "0.0087", "0.9"} {
		i := calc.Input(decimal.RequireFromString(rate))
		for _, cycles := range [][]int{
			{1}, {40}, {3, 12}, {1, 12, 1}, slices.Repeat([]int{1}, 30), slices.Repeat([]int{12}, 100),
			{2, 7, 5, 7, 5, 7, 5, 7, 3}, {6, 6, 7, 5, 6, 6, 7, 5, 6, 4}, {1, 2, 3, 4, 5},
		} {
			want, g := calc.Zero, start
			for _, periods := range cycles {
				for k := 1; k <= periods; k++ {
					g = g.after(i, k == periods)
					want = want.Add(calc.One.Div(g.factor))
				}
			}
			if got := start.annuity(i, cycles); got.Sub(want).Value().Abs().GreaterThan(decimal.New(1, -28)) {
				t.Errorf("at %s over %v: %s, want %s", rate, cycles, got.Value(), want.Value())
			}
		}
	}
}
