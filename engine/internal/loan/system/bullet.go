package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
)

// bullet is pagamento único: nothing is due until the last date, and then the whole
// debt. Each period's interest goes unpaid, and follows the terms' treatment of
// that. Source: Alves, section 3.1.
type bullet struct{ loan }

func (s bullet) Instalment(row model.Row) (*calc.Num, model.InstalmentRule) {
	if row.N == s.ledger.End() {
		return s.wholeDebt(row)
	}
	return calc.Zero, model.InstalmentRule{Kind: model.NothingDue}
}
