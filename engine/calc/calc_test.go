package calc

import (
	"flag"
	"math"
	"math/big"
	"slices"
	"strings"
	"sync"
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

// The oracle is exact fractions, and shares no arithmetic with the code under test.

func powerOfTen(n int) *big.Rat {
	p := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		p.Inv(p)
	}
	return p
}

func fraction(d decimal.Decimal) *big.Rat {
	r := new(big.Rat).SetInt(d.Coefficient())
	return r.Mul(r, powerOfTen(int(d.Exponent())))
}

func rounded(r *big.Rat, places int, how Rounding) *big.Rat {
	scaled := new(big.Rat).Mul(r, powerOfTen(places))
	units, rest := new(big.Int).QuoRem(scaled.Num(), scaled.Denom(), new(big.Int))
	againstHalf := rest.Lsh(rest, 1).CmpAbs(scaled.Denom())
	if how != Truncate && (againstHalf > 0 || againstHalf == 0 && (how == HalfUp || units.Bit(0) == 1)) {
		units.Add(units, big.NewInt(int64(r.Sign())))
	}
	return scaled.Quo(scaled.SetInt(units), powerOfTen(places))
}

func significant(r *big.Rat) *big.Rat {
	size := new(big.Rat).Abs(r)
	whole := len(size.Num().String()) - len(size.Denom().String())
	if size.Cmp(powerOfTen(whole)) >= 0 {
		whole++
	}
	return rounded(r, 38-whole, HalfUp)
}

func TestArithmeticAgreesWithExactFractions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 40 {
			x, y := Input(figures.Draw(t, "x")), Input(figures.Draw(t, "y"))
			a, b := fraction(x.Value()), fraction(y.Value())
			same := func(what string, got decimal.Decimal, want *big.Rat) {
				if fraction(got).Cmp(want) != 0 || got.NumDigits() > 38 {
					t.Fatalf("%s of %s and %s = %s, want %s", what, x.Value(), y.Value(), got, want)
				}
			}
			product := significant(new(big.Rat).Mul(a, b))
			same("sum", x.Add(y).Value(), significant(new(big.Rat).Add(a, b)))
			same("difference", x.Sub(y).Value(), significant(new(big.Rat).Sub(a, b)))
			same("product", x.Mul(y).Value(), product)
			if b.Sign() != 0 {
				same("quotient", x.Div(y).Value(), significant(new(big.Rat).Quo(a, b)))
				same("product over a factor", x.Mul(y).Div(y).Value(), significant(new(big.Rat).Quo(product, b)))
			}
			settled := rounded(a, 18, HalfUp)
			for _, how := range []Rounding{HalfUp, HalfEven, Truncate} {
				same("rounding by "+string(how), how.Round(x).Value(), rounded(settled, 2, how))
				same("posted product by "+string(how), how.Product(x, y).Value(), rounded(rounded(product, 18, HalfUp), 2, how))
			}
			if got, want := x.CentsSign(), rounded(settled, 2, HalfUp).Sign(); got != want {
				t.Fatalf("%s in cents has the sign %d, want %d", x.Value(), got, want)
			}
			if got, want := x.Cmp(y), a.Cmp(b); got != want {
				t.Fatalf("%s against %s = %d, want %d", x.Value(), y.Value(), got, want)
			}
			if want := new(big.Rat).Abs(a).Cmp(b) >= 0; b.Sign() > 0 && x.Reaches(y) != want {
				t.Fatalf("%s reaches %s: want %v", x.Value(), y.Value(), want)
			}
			percent := rounded(new(big.Rat).Mul(settled, powerOfTen(2)), 4, HalfUp)
			if got, want := string(x.AppendFixed(nil, 2, 4)), percent.FloatString(4); got != want {
				t.Fatalf("%s is written %s, want %s", x.Value(), got, want)
			}
			if want, _ := a.Float64(); x.Float() != want {
				t.Fatalf("%s as a float = %v, want %v", x.Value(), x.Float(), want)
			}
		}
	})
}

func TestAPremiseKeepsItsDigits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := figures.Draw(t, "figure")
		if got := Input(d).Value(); got.Exponent() != d.Exponent() || got.Coefficient().Cmp(d.Coefficient()) != 0 {
			t.Fatalf("%s became %s", d, got)
		}
	})
}

func TestASumAgreesWithExactFractions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms, want := make([]*Num, rapid.IntRange(0, 200).Draw(t, "count")), new(big.Rat)
		odd := rapid.IntRange(0, 200).Draw(t, "term that is not in cents")
		for i := range terms {
			d := decimal.New(rapid.Int64().Draw(t, "cents"), -2)
			if i == odd {
				d = figures.Draw(t, "figure")
			}
			terms[i], want = Amount(d), significant(want.Add(want, fraction(d)))
		}
		if got := Sum(terms).Value(); fraction(got).Cmp(want) != 0 {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestAPowerAgreesWithExactFractions(t *testing.T) {
	raised := func(r *big.Rat, n int64) *big.Rat {
		times := big.NewInt(max(n, -n))
		p := new(big.Rat).SetFrac(new(big.Int).Exp(r.Num(), times, nil), new(big.Int).Exp(r.Denom(), times, nil))
		if n < 0 {
			p.Inv(p)
		}
		return p
	}
	rapid.Check(t, func(t *rapid.T) {
		base := decimal.New(rapid.Int64Range(1, 1e12).Draw(t, "base"), rapid.Int32Range(-14, 0).Draw(t, "exponent"))
		num, den := rapid.Int64Range(-40, 40).Draw(t, "num"), rapid.Int64Range(1, 31).Draw(t, "den")
		off := new(big.Rat).Quo(raised(fraction(Power(base, num, den)), den), raised(fraction(base), num))
		if off.Sub(off, big.NewRat(1, 1)).Abs(off).Cmp(powerOfTen(-33)) > 0 {
			t.Fatalf("%s^(%d/%d), raised back, is off by %s", base, num, den, off.FloatString(40))
		}
	})
}

// Documents print some figures with the places that they came to.
func TestThePlacesOfAResult(t *testing.T) {
	in := func(text string) *Num { return Input(decimal.RequireFromString(text)) }
	for want, x := range map[string]*Num{
		"1.50":   in("3.00").Div(Int(2)),
		"0.125":  in("1.00").Div(Int(8)),
		"0.01":   in("0.12").Div(Int(12)),
		"3.000":  in("1.50").Mul(in("2.0")),
		"0.00":   in("1.50").Sub(in("1.50")),
		"1.5":    in("1.5").Add(in("0.000")),
		"7.00":   HalfUp.Round(in("7")),
		"0.0150": Percent(in("1.50")),
		"1":      in("1.00").Pow(Int(7), 30),
	} {
		if got := string(x.AppendFixed(nil, 0, x.Places())); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// Aligning any of these with a usual figure would take millions of digits.
func TestExtremeFiguresStayWithinThePrecision(t *testing.T) {
	huge, tiny := Input(decimal.New(7, math.MaxInt32)), Input(decimal.New(7, math.MinInt32))
	all := []*Num{huge, tiny, huge.Neg(), Input(decimal.New(6, 0)), Input(decimal.New(1, 9e6))}
	for _, x := range all {
		for _, y := range all {
			size := Max(x, x.Neg())
			for i, z := range []*Num{
				x.Add(y), x.Sub(y), x.Mul(y), x.Div(y), Min(x, y), HalfEven.Product(x, y), Sum([]*Num{x, y, x}),
				x.Pow(Int(math.MinInt64), 1), size.Pow(Int(36001), 30), size.Pow(Int(-1), 365), size.Pow(Int(math.MaxInt64), 2),
			} {
				if n := z.Value().NumDigits(); n > 38 || z.AlwaysOne() {
					t.Errorf("result %d has %d digits, or is taken for one", i, n)
				}
			}
		}
	}
	if got := huge.Add(One); got.Cmp(huge) != 0 || !got.Reaches(One) || !math.IsInf(got.Float(), 1) {
		t.Error("a huge figure was moved by adding one")
	}
	if got := string(tiny.AppendFixed(nil, 0, 2)); got != "0.00" || tiny.Sign() != 1 || tiny.CentsSign() != 0 || tiny.Whole() != 0 {
		t.Errorf("a tiny figure is written %s, or is not just above zero", got)
	}
}

func TestACenturyAtFiveHundredPercentAMonth(t *testing.T) {
	want := new(big.Int).Exp(big.NewInt(6), big.NewInt(1200), nil).String()
	for _, got := range []decimal.Decimal{
		Power(decimal.New(6, 0), 1200, 1),
		Product(Power(decimal.New(6, 0), 36001, 30), Power(decimal.New(6, 0), -1, 30)),
		Quotient(Power(decimal.New(6, 0), -1, 30), Power(decimal.New(6, 0), -36001, 30)),
	} {
		if text := got.StringFixed(0); len(text) != len(want) || text[:33] != want[:33] {
			t.Errorf("got %.33s… of %d digits, want %.33s… of %d", text, len(text), want, len(want))
		}
	}
}

func TestOperandsComeInOrder(t *testing.T) {
	a, b, c := Input(decimal.New(1, 0)), Input(decimal.New(2, 0)), Input(decimal.New(3, 0))
	for x, want := range map[*Num][]*Num{
		a: nil, a.Cell(): {a}, a.Sub(b): {a, b}, If(a, b, c): {a, b, c}, Sum([]*Num{c, b, a, c}): {c, b, a, c},
	} {
		if got := x.Operands(nil); !slices.Equal(got, want) {
			t.Errorf("operation %d has the operands %v, want %v", x.Op(), got, want)
		}
	}
}

// Nums share their digits, so no operation may write to an operand.
func TestGoroutinesMayShareFigures(t *testing.T) {
	rate, amount := Input(decimal.New(10125, -4)), Amount(decimal.New(123457, -2))
	compute := func() string {
		grown := amount.Mul(rate.Pow(Int(17), 30)).Div(Int(12))
		return Sum([]*Num{amount, amount, HalfEven.Round(grown), Truncate.Round(grown), amount.Neg()}).Value().String()
	}
	results := make([]string, 8)
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() { results[i] = compute() })
	}
	group.Wait()
	for _, got := range results {
		if want := "1441.78"; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheDeprecatedArenaStillGivesFigures(t *testing.T) {
	for _, arena := range []*Arena{nil, {}} {
		x := arena.Adopt(arena.Int(6).Div(arena.Int(4)))
		arena.Close()
		if got := x.Value().String(); got != "1.5" {
			t.Errorf("got %s, want 1.5", got)
		}
	}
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
