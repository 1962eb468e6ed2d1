package calc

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

func (d dec) settled() dec {
	if d.exp < -guardPlaces {
		return d.round(guardPlaces, HalfUp)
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
		return (&Num{a: x, op: OpRoundHalfUp, cents: true}).worth(x.dec())
	}
	op := OpRoundHalfUp
	switch r {
	case HalfEven:
		op = OpRoundHalfEven
	case Truncate:
		op = OpTruncate
	}
	return (&Num{a: x, op: op, cents: true, fixed: x.fixed}).worth(x.dec().settled().round(2, r))
}
