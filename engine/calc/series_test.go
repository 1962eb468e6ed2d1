package calc

import (
	"testing"
	"time"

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
	var days []*Num
	for month := range 64 {
		days = append(days, Int(time.Date(1999, time.Month(month), 10, 0, 0, 0, 0, time.UTC).Unix()/86400))
	}
	for _, count := range []int{0, 1, 2, 11, 12, 13, 24, 62} {
		var harmonic, discounted []*Num
		for k := 1; k <= count; k++ {
			harmonic = append(harmonic, One.Div(start.Add(step.Mul(Int(int64(k))))))
			discounted = append(discounted, start.Pow(days[1].Sub(days[1+k]), 30))
		}
		agree("Harmonic", Harmonic(start, step, count), harmonic)
		agree("Discounted", Discounted(start, 30, Days(days), 2, 1+count), discounted)
	}
}
