package audit

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calc"
)

// A statement lacks figures, so arithmetic here lets an unknown (nil) through.

func plus(x, y *calc.Num) *calc.Num {
	if x == nil || y == nil {
		return nil
	}
	return x.Add(y)
}

func minus(x, y *calc.Num) *calc.Num {
	if x == nil || y == nil {
		return nil
	}
	return x.Sub(y)
}

func times(x, y *calc.Num) *calc.Num {
	if x == nil || y == nil {
		return nil
	}
	return x.Mul(y)
}

func over(x, y *calc.Num) *calc.Num {
	if x == nil || y == nil || y.Sign() == 0 {
		return nil
	}
	return x.Div(y)
}

func rounded(r calc.Rounding, x *calc.Num) *calc.Num {
	if x == nil {
		return nil
	}
	return r.Round(x)
}

func toCent(x *calc.Num) *calc.Num { return rounded(calc.HalfUp, x) }

func cell(x *calc.Num) *calc.Num {
	if x == nil {
		return nil
	}
	return x.Cell()
}

// known returns the first figure that is not nil.
func known(figures ...*calc.Num) *calc.Num {
	for _, x := range figures {
		if x != nil {
			return x
		}
	}
	return nil
}

func distance(x, y *calc.Num) decimal.Decimal { return x.Sub(y).Value().Abs() }

// near reports whether both figures are known and at most slack apart.
func near(x, y *calc.Num, slack decimal.Decimal) bool {
	return x != nil && y != nil && (x == y || distance(x, y).Cmp(slack) <= 0)
}

// far reports whether both figures are known and more than slack apart.
func far(x, y *calc.Num, slack decimal.Decimal) bool {
	return x != nil && y != nil && !near(x, y, slack)
}

func negative(x *calc.Num) bool { return x != nil && x.CentsSign() < 0 }

func positive(x *calc.Num) bool { return x != nil && x.CentsSign() > 0 }

var (
	cent     = decimal.New(1, -2)
	halfCent = decimal.New(5, -3)
	one      = decimal.NewFromInt(1)
)

// share returns |x| · fraction, or zero for an unknown x.
func share(x *calc.Num, fraction decimal.Decimal) decimal.Decimal {
	if x == nil || fraction.IsZero() {
		return decimal.Zero
	}
	return x.Value().Abs().Mul(fraction).Round(6)
}

// majority is the evidence of a finding that holds when most rows fit it.
func majority(fit, tested int) Evidence {
	return Evidence{Fit: fit, Tested: tested, Determined: 2*fit > tested}
}
