package calc

import (
	"flag"
	"math/big"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"
)

func init() { _ = flag.Set("rapid.seed", "1") } // the command line may give another

// figures favours the coefficients at which words carry and roundings tie.
var figures = rapid.Custom(func(t *rapid.T) decimal.Decimal {
	digits := rapid.OneOf(
		rapid.StringMatching(`[0-9]{1,38}`), rapid.StringMatching(`[0-9]{0,3}(9{1,35}|50{0,34}|49{1,33})`),
		rapid.SampledFrom([]string{"18446744073709551615", "18446744073709551616", "85070591730234615865843651857942052863"}),
	).Draw(t, "digits")
	coefficient, _ := new(big.Int).SetString(digits, 10)
	if rapid.Bool().Draw(t, "negative") {
		coefficient.Neg(coefficient)
	}
	return decimal.NewFromBigInt(coefficient, rapid.OneOf(rapid.Int32Range(-4, 0), rapid.Int32Range(-90, 40)).Draw(t, "exponent"))
})

func significant(d decimal.Decimal) decimal.Decimal {
	return d.Round(precision - int32(len(d.Abs().Coefficient().String())) - d.Exponent())
}

func TestArithmeticAgreesWithArbitraryPrecision(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 40 {
			a, b := figures.Draw(t, "a"), figures.Draw(t, "b")
			x, y := Input(a), Input(b)
			same := func(what string, got, want decimal.Decimal) {
				if !got.Equal(want) {
					t.Fatalf("%s of %s and %s = %s, want %s", what, a, b, got, want)
				}
			}
			same("value", x.Value(), a)
			same("sum", x.Add(y).Value(), significant(a.Add(b)))
			same("difference", x.Sub(y).Value(), significant(a.Sub(b)))
			same("product", x.Mul(y).Value(), significant(a.Mul(b)))
			if !b.IsZero() {
				quotient, _ := a.QuoRem(b, 300)
				same("quotient", x.Div(y).Value(), significant(quotient))
			}
			settled := a.Round(guardPlaces)
			same("half up", HalfUp.Round(x).Value(), settled.Round(2))
			same("half even", HalfEven.Round(x).Value(), settled.RoundBank(2))
			same("truncation", Truncate.Round(x).Value(), settled.Truncate(2))
			if got, want := x.Cmp(y), a.Cmp(b); got*want <= 0 && got != want {
				t.Fatalf("%s against %s = %d, want %d", a, b, got, want)
			}
			if got, want := string(x.AppendFixed(nil, 2, 4)), settled.Shift(2).StringFixed(4); got != want {
				t.Fatalf("%s is written %s, want %s", a, got, want)
			}
			if got, want := x.Float(), a.InexactFloat64(); got != want {
				t.Fatalf("%s as a float = %v, want %v", a, got, want)
			}
		}
	})
}

func TestARootRaisedBackGivesThePower(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base := decimal.New(rapid.Int64Range(1, 1e12).Draw(t, "base"), rapid.Int32Range(-14, 0).Draw(t, "exponent"))
		num, den := rapid.Int64Range(-40, 40).Draw(t, "num"), rapid.Int64Range(1, 31).Draw(t, "den")
		ratio := Quotient(Power(Power(base, num, den), den, 1), Power(base, num, 1))
		if ratio.Sub(decimal.New(1, 0)).Abs().GreaterThan(decimal.New(1, -33)) {
			t.Fatalf("%s^(%d/%d) is off by the ratio %s", base, num, den, ratio)
		}
	})
}

func TestKnownRoots(t *testing.T) {
	for _, c := range []struct {
		base     string
		num, den int64
		want     string
	}{
		{"2", 1, 2, "1.414213562373095048801688724209698"},
		{"10", 1, 3, "2.154434690031883721759293566519350"},
		{"0.25", -3, 2, "8.000000000000000000000000000000000"},
	} {
		if got := Power(decimal.RequireFromString(c.base), c.num, c.den).StringFixed(33); got != c.want {
			t.Errorf("%s^(%d/%d) = %s, want %s", c.base, c.num, c.den, got, c.want)
		}
	}
}

func TestARepeatingRateStillTies(t *testing.T) {
	interest := Amount(decimal.New(60, -2)).Mul(Input(decimal.New(10, -2)).Div(Int(12)))
	for how, want := range map[Rounding]string{HalfUp: "0.01", HalfEven: "0", Truncate: "0"} {
		if got := how.Round(interest).Value().String(); got != want {
			t.Errorf("0,60 · 10%%/12 by %s = %s, want %s", how, got, want)
		}
	}
}

func TestLongInputsAreRoundedToThePrecision(t *testing.T) {
	got := Input(decimal.RequireFromString("0." + strings.Repeat("6", 120))).Value().String()
	if want := "0." + strings.Repeat("6", 37) + "7"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSolveFindsTheRateOfAnyFlows(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rate := decimal.New(rapid.Int64Range(-4300, 4600).Draw(t, "rate"), -4)
		var flows Flows
		worth, time := Zero, 0
		for range rapid.IntRange(1, 4).Draw(t, "runs") {
			amount, gap := Int(rapid.Int64Range(1, 1e9).Draw(t, "amount")), rapid.IntRange(1, 3).Draw(t, "gap")
			for range rapid.IntRange(1, 40).Draw(t, "count") {
				time += gap
				flows.Add(time, amount)
				worth = worth.Add(amount.Div(One.Add(Const(rate)).Pow(Int(int64(time)), 1)))
			}
		}
		got, ok := Solve(decimal.New(-44, -2), decimal.New(47, -2), func(r decimal.Decimal) decimal.Decimal { return worth.Value().Sub(flows.Worth(r)) })
		if !ok || !got.Round(28).Equal(rate) {
			t.Fatalf("solved %s (%v), want %s", got, ok, rate)
		}
	})
}

func TestSolveSaysWhenThereIsNoRoot(t *testing.T) {
	unit := decimal.New(1, 0)
	if x, ok := Solve(unit.Neg(), unit, func(x decimal.Decimal) decimal.Decimal { return x.Sub(decimal.New(2, 0)) }); ok {
		t.Errorf("found %s", x)
	}
}

func TestSolveIsNotStoppedByASteepEnd(t *testing.T) {
	var flows Flows
	flows.Add(400, One)
	rate := decimal.New(-2201, -4)
	worth := flows.Worth(rate)
	got, ok := Solve(decimal.New(-44, -2), decimal.New(47, -2), func(r decimal.Decimal) decimal.Decimal { return worth.Sub(flows.Worth(r)) })
	if !ok || !got.Round(28).Equal(rate) {
		t.Errorf("solved %s (%v), want %s", got, ok, rate)
	}
}
