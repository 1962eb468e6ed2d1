package engine

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// The legal rates: 0,5% a month under the Código Civil of 1916, Selic alone under
// that of 2002 (STJ Tema 1368), then IPCA plus the taxa legal (Lei 14.905/2024).
var (
	civilCode2002 = calendar.NewDate(2003, 1, 11)
	law14905      = calendar.NewDate(2024, 8, 30)
	oldLegalRate  = calc.Const(decimal.New(5, -3))
)

func (k InterestKind) selic() bool { return k == SelicAdded || k == SelicCompound }

// selicFrom is the first day that Selic can count: it runs by whole months.
func (s *Settlement) selicFrom() calendar.Date {
	if s.InterestFrom == 0 {
		return 0
	}
	return s.InterestFrom.Month().First()
}

// periods resolves the settlement's defaults and its preset.
func (s *Settlement) periods(balance series.Index) ([]CorrectionPeriod, []InterestPeriod) {
	correction := s.Correction
	if correction == nil && balance.Series != nil {
		correction = []CorrectionPeriod{{Index: balance}}
	}
	if s.Legal != nil {
		correction = without(correction, Span{From: min(max(civilCode2002, s.selicFrom()), law14905)})
		return append(correction, CorrectionPeriod{Span: Span{From: law14905}, Index: series.Index{Series: s.Legal.IPCA, Lag: 1}}),
			[]InterestPeriod{
				{Span: Span{To: civilCode2002 - 1}, Kind: FixedInterest, Monthly: oldLegalRate},
				{Span: Span{civilCode2002, law14905 - 1}, Kind: SelicAdded, Series: s.Legal.Selic},
				{Span: Span{From: law14905}, Kind: LegalRate, Series: s.Legal.Rate},
			}
	}
	for _, p := range s.Interest {
		if s.Correction == nil && p.Kind.selic() {
			correction = without(correction, Span{max(p.From, s.selicFrom()), p.To})
		}
	}
	return correction, s.Interest
}

// without cuts a span out of the periods.
func without(periods []CorrectionPeriod, cut Span) []CorrectionPeriod {
	if cut.To != 0 && cut.To < cut.From {
		return periods
	}
	var kept []CorrectionPeriod
	for _, p := range periods {
		if p.From < cut.From {
			before := p
			if p.To == 0 || p.To >= cut.From {
				before.To = cut.From - 1
			}
			kept = append(kept, before)
		}
		if cut.To != 0 && (p.To == 0 || p.To > cut.To) {
			p.From = max(p.From, cut.To+1)
			kept = append(kept, p)
		}
	}
	return slices.Clip(kept)
}

// indices lists what the settlement reads for a base date in a month: each as
// the index that a due date in that month would take.
func (s *Settlement) indices(m calendar.Month) []series.Index {
	correction, interest := s.periods(series.Index{})
	var list []series.Index
	for _, p := range correction {
		if p.daysIn(m-1, 0, m.First()) > 0 {
			list = append(list, p.Index)
		}
	}
	for _, p := range interest {
		if p.Kind.selic() && p.daysIn(m-1, 0, m.First()) > 0 {
			list = append(list, series.Index{Series: p.Series, Lag: 1})
		} else if p.Kind == LegalRate && p.daysIn(m, 0, (m+1).First()) > 0 {
			list = append(list, series.Index{Series: p.Series})
		}
	}
	return list
}
