package calc

import "github.com/shopspring/decimal"

// Rounding is how an amount is brought to the cent when it is posted.
type Rounding string

// The roundings. Their values are the words of the case file.
const (
	HalfUp   Rounding = "centavo" // half a cent goes away from zero, as in spreadsheets
	HalfEven Rounding = "abnt"    // half a cent goes to the even cent (ABNT NBR 5891)
	Truncate Rounding = "truncar" // fractions of a cent are dropped
	Exact    Rounding = "nenhum"  // nothing is rounded but the display, as in most published tables
)

// guardPlaces is where the error of a repeating decimal is cut off before
// rounding, so that 0,60 · (10% / 12) is the tie 0,005 and not 0,00499….
const guardPlaces = 18

func settle(d decimal.Decimal) decimal.Decimal {
	if d.Exponent() < -guardPlaces {
		return d.Round(guardPlaces)
	}
	return d
}

// Round returns x as it is posted. A sum of whole cents needs no rounding here,
// but keeps a plain one for the spreadsheet, whose binary sums drift.
func (r Rounding) Round(x *Num) *Num {
	if r == Exact {
		return x
	}
	if x.cents {
		if x.fixed || x.op <= OpAlias || x.op >= OpRoundHalfUp || x.owned {
			return x
		}
		return &Num{value: x.value, a: x, op: OpRoundHalfUp, cents: true}
	}
	rounded := &Num{a: x, cents: true, fixed: x.fixed}
	switch value := settle(x.value); r {
	case HalfEven:
		rounded.op, rounded.value = OpRoundHalfEven, value.RoundBank(2)
	case Truncate:
		rounded.op, rounded.value = OpTruncate, value.Truncate(2)
	default:
		rounded.op, rounded.value = OpRoundHalfUp, value.Round(2)
	}
	return rounded
}
