package working

import (
	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
)

// CostCause tells what takes a scenario's interest on interest to its cost in the
// final account. Each row since the first unpaid interest may round by a cent.
func CostCause(sc *model.Scenario) model.CostCause {
	found := sc.Capitalisation
	if found == nil || len(found.Runs) == 0 || reaches(found.Cost, found.ExtraInterestUpdated) {
		return model.CostAgrees
	}
	slack := decimal.New(int64(model.LastRow(sc).N-found.Runs[0].First+1), -2)
	off := func(x *calc.Num) decimal.Decimal { return x.Value().Sub(found.Cost.Value()).Abs() }
	plain, corrected := off(found.ExtraInterestUpdated), off(found.ExtraInterestUpdated.Mul(sc.Summary.ProRata))
	switch {
	case corrected.LessThanOrEqual(slack) && plain.Sub(corrected).GreaterThan(corrected):
		return model.CostByCorrection
	case plain.LessThanOrEqual(slack):
		return model.CostByRounding
	}
	return model.CostUnexplained
}
