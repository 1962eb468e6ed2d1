package evolution

import (
	"slices"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// footsIfSwapped reports whether a check that fails would hold with the interest and the amortisation in each other's place.
func (s *sheet) footsIfSwapped(y *layout, failed check) bool {
	if y.at[interest] == nil || y.at[amortisation] == nil {
		return false
	}
	swapped := *y
	swapped.at[interest], swapped.at[amortisation], swapped.amortised = y.at[amortisation], y.at[interest], of(y.at[interest])
	return slices.ContainsFunc(s.checks(&swapped), func(c check) bool {
		t, _ := s.failing(c)
		return c.says == failed.says && t.held >= leastProof && t.foots()
	})
}

// warnOfSwap leaves the choice to the user: the titles may be wrong, or the lender may have amortised the wrong amount.
func (s *sheet) warnOfSwap(y *layout) {
	asInterest, asAmortisation := y.at[interest].Index, y.at[amortisation].Index
	s.key.File.Faults.Warn(table.TitlePlace(s.table, asInterest), fault.StatementDoesNotFoot,
		"o saldo cai pelo valor da coluna dos juros, e não pelo da amortização; elas foram lidas pelos títulos. Se os títulos estão trocados, indique em colunas juros: %s e amortizacao: %s",
		grid.Letters(asAmortisation), grid.Letters(asInterest))
}
