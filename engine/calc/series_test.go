package calc

import (
	"testing"

	"github.com/shopspring/decimal"
)

func TestASeriesEqualsTheSumOfItsTerms(t *testing.T) {
	agree := func(name string, got *Num, terms []*Num) {
		t.Helper()
		if want := Sum(terms); got.Value().Sub(want.Value()).Abs().GreaterThan(decimal.New(1, -30)) {
			t.Errorf("%s of %d terms is %s, want %s", name, len(terms), got.Value(), want.Value())
		}
	}
	start, step := Input(decimal.New(125, -2)), Input(decimal.New(7, -3))
	days := []*Num{Int(100), Int(131), Int(159), Int(190), Int(220), Int(251), Int(342)}
	for count := range 6 {
		var harmonic, discounted []*Num
		for k := 1; k <= count; k++ {
			harmonic = append(harmonic, One.Div(start.Add(step.Mul(Int(int64(k))))))
			discounted = append(discounted, start.Pow(days[1].Sub(days[1+k]), 30))
		}
		agree("Harmonic", Harmonic(start, step, count), harmonic)
		agree("Discounted", Discounted(start, 30, Days(days), 2, 1+count), discounted)
	}
}
