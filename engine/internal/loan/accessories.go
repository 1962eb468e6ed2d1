package loan

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
	"laudo/engine/money"
)

func (l *ledger) startAccessories() {
	l.accessories = make([]*calc.Num, len(l.t.Accessories))
	for i, a := range l.t.Accessories {
		l.accessories[i] = a.Value
		if a.Basis == model.OfProperty || a.Basis == model.OfAmount {
			l.accessories[i] = l.round(units.Convert(model.BasisAmount(l.t, a.Basis).Mul(a.Value), money.On(l.t.Signed), l.last.Currency))
		}
	}
}

// addAccessories completes the row's charge. None is due once the debt is cleared.
// amortised is the balance just after the instalment.
func (l *ledger) addAccessories(row *model.Row, debt, amortised *calc.Num) {
	if l.accessoriesMove(row) {
		l.accessoryTotal = l.sumAccessories(row, amortised)
	}
	if l.accessoryTotal != calc.Zero {
		row.Accessories = l.whileOwing(debt, l.accessoryTotal)
	}
	row.Charge = l.round(row.Instalment.Add(row.Accessories)).Cell()
}

// accessoriesMove reports whether the row's accessories may differ from those of the row before.
func (l *ledger) accessoriesMove(row *model.Row) bool {
	return l.accessoryTotal == nil || row.Divisor != 1 || l.t.Raise.Mode == model.BySeries && row.Raise != calc.One ||
		slices.ContainsFunc(l.t.Accessories, func(a model.Accessory) bool { return a.Basis == model.OfBalance })
}

func (l *ledger) sumAccessories(row *model.Row, amortised *calc.Num) *calc.Num {
	total := calc.Zero
	for i, a := range l.t.Accessories {
		if a.Basis == model.OfBalance {
			total = total.Add(l.namedStep(model.StepBalanceAccessory, a.Name, row.N, l.round(amortised.Mul(a.Value))))
			continue
		}
		amount := l.converted(l.accessories[i], row)
		if l.t.Raise.Mode == model.BySeries {
			amount = amount.Mul(row.Raise)
		}
		l.accessories[i] = l.namedStep(model.StepFixedAccessory, a.Name, row.N, l.round(amount))
		total = total.Add(l.accessories[i])
	}
	return l.round(total)
}
