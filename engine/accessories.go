package engine

import (
	"slices"

	"laudo/engine/calc"
	"laudo/engine/money"
)

func (t *Terms) basis(b Basis) *calc.Num {
	if b == OfProperty {
		return t.Property
	}
	return t.financed()
}

func (l *ledger) startAccessories() {
	l.accessories = make([]*calc.Num, len(l.t.Accessories))
	for i, a := range l.t.Accessories {
		l.accessories[i] = a.Value
		if a.Basis == OfProperty || a.Basis == OfAmount {
			l.accessories[i] = l.round(convert(l.t.basis(a.Basis).Mul(a.Value), money.On(l.t.Signed), l.last.Currency))
		}
	}
}

// addAccessories completes the row's charge. None is due once the debt is cleared.
func (l *ledger) addAccessories(row *Row, debt *calc.Num) {
	if l.accessoriesMove(row) {
		l.accessoryTotal = l.sumAccessories(row)
	}
	if l.accessoryTotal != calc.Zero {
		row.Accessories = l.whileOwing(debt, l.accessoryTotal)
	}
	row.Charge = l.round(row.Instalment.Add(row.Accessories)).Cell()
}

// accessoriesMove reports whether the row's accessories may differ from those of the row before.
func (l *ledger) accessoriesMove(row *Row) bool {
	return l.accessoryTotal == nil || row.Divisor != 1 || l.t.Raise.Mode == BySeries && row.Raise != calc.One ||
		slices.ContainsFunc(l.t.Accessories, func(a Accessory) bool { return a.Basis == OfBalance })
}

func (l *ledger) sumAccessories(row *Row) *calc.Num {
	total := calc.Zero
	for i, a := range l.t.Accessories {
		if a.Basis == OfBalance {
			total = total.Add(l.namedStep(StepBalanceAccessory, a.Name, row.N, l.round(row.Balance.Mul(a.Value))))
			continue
		}
		amount := l.converted(l.accessories[i], row)
		if l.t.Raise.Mode == BySeries {
			amount = amount.Mul(row.Raise)
		}
		l.accessories[i] = l.namedStep(StepFixedAccessory, a.Name, row.N, l.round(amount))
		total = total.Add(l.accessories[i])
	}
	return l.round(total)
}
