package calc

import (
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"
)

// everyOperation returns one result of each operation that takes x.
func everyOperation(x, y *Num) []*Num {
	results := []*Num{
		x.Cell(), y.Add(x), x.Sub(y), x.Mul(y), x.DivOr(y, One), Min(x, y), Max(Zero, x),
		x.AtLeast(y), x.Equal(y), If(x.AtLeast(y), y, x), Sum([]*Num{y, x, y}),
	}
	for _, r := range []Rounding{HalfUp, HalfEven, Truncate, Exact} {
		results = append(results, r.Round(x), r.Post(x.Add(y)), r.Product(x, y), r.Quotient(x, Int(30)))
	}
	return results
}

func TestFiguresWithoutOperandsHaveTheSameValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			x, y := Amount(figures.Draw(t, "x")), Input(figures.Draw(t, "y"))
			want, valuesOnly, frozenOnes := everyOperation(x, y), everyOperation(x.ValueOnly(), y), everyOperation(x.Frozen(), y)
			for i, got := range valuesOnly {
				if got.Cmp(want[i]) != 0 || got.Op() != want[i].Op() || got.Fixed() != want[i].Fixed() || len(got.Operands(nil)) > 0 {
					t.Fatalf("result %d is %s with %d operands, want %s with none", i, got.Value(), len(got.Operands(nil)), want[i].Value())
				}
				if frozenOnes[i].Cmp(want[i]) != 0 {
					t.Fatalf("frozen result %d is %s, want %s", i, frozenOnes[i].Value(), want[i].Value())
				}
			}
		}
	})
}

func TestAProductIsTheRoundedMultiplication(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 40 {
			x, y := Input(figures.Draw(t, "x")), Input(figures.Draw(t, "y"))
			if got, want := HalfUp.Product(x, y), HalfUp.Round(x.Mul(y)); got.Cmp(want) != 0 {
				t.Fatalf("%s · %s = %s, want %s", x.Value(), y.Value(), got.Value(), want.Value())
			}
		}
	})
}

func TestAFrozenZeroIsDropped(t *testing.T) {
	amount, rate := Amount(decimal.New(12345, -2)), Input(decimal.New(15, -3))
	if nothing := Max(amount.Frozen().Neg(), Zero); !nothing.AlwaysZero() || nothing.Mul(rate) != Zero {
		t.Error("a frozen zero is still multiplied")
	}
	if Max(amount.ValueOnly().Neg(), Zero).AlwaysZero() {
		t.Error("a zero that follows an input is taken as fixed")
	}
}
