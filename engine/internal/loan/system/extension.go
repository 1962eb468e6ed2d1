package system

import (
	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// extension refinances what is left at the end of the term by Price, with no CES.
// A separate account is repaid in equal parts, and bears no interest. Its source is
// the contract's own clause of prorrogação; the formula is price's.
type extension struct{ *price }

// NewExtension returns the system that takes over when the term ends with a residual.
func NewExtension(t *model.Terms, s *model.Schedule, ledger Ledger) System {
	return extension{&price{loan: loan{terms: t, schedule: s, ledger: ledger}, instalment: calc.Zero}}
}

func (e extension) Redraw(row model.Row) {
	apart := e.round(row.Separate.Div(units.Count(e.left(row.N))))
	f := e.priceFormula(e.debtAt(row))
	e.instalment = e.round(f.Level.Add(apart))
	e.rule = model.InstalmentRule{Kind: model.ByFormula, From: apart, Load: calc.One, Formula: f}
}
