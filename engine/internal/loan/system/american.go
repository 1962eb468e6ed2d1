package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
)

// american is the Sistema Americano: each instalment is the period's interest, times
// the CES, and the principal falls due with the last. Source: Alves, section 3.7.
type american struct{ loan }

func (s american) Instalment(row model.Row) (*calc.Num, model.InstalmentRule) {
	if row.N == s.ledger.End() {
		return s.wholeDebt(row)
	}
	return s.round(notNegative(row.Interest, row.Rate).Mul(s.terms.CES)), model.InstalmentRule{Kind: model.InterestOnly, Load: s.terms.CES}
}

func (l loan) wholeDebt(row model.Row) (*calc.Num, model.InstalmentRule) {
	return l.round(row.Base.Add(row.Separate).Add(row.Interest)), model.InstalmentRule{Kind: model.WholeDebt}
}
