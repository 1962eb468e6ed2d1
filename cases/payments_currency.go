package cases

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

// yardstick is an amount that a payment should be near.
type yardstick struct {
	amount decimal.Decimal
	day    calendar.Date
}

func (y yardstick) inReais() decimal.Decimal {
	return calc.Quotient(y.amount, decimal.NewFromInt(money.Divisor(money.On(y.day), money.Real)))
}

// fits allows for a year of the highest inflation, but not for a thousandfold.
func (y yardstick) fits(other yardstick) bool {
	return between(calc.Quotient(y.inReais(), other.inReais()), "0.01", "200")
}

// checkMagnitudes warns of a payment that makes sense only in the currency on
// the other side of a change. It is compared with the last sound payment or,
// when there is no recent one, with what was due.
func (r *reader) checkMagnitudes() {
	const recent = 400 // days
	sorted := slices.DeleteFunc(slices.Clone(r.payments), func(p paid) bool { return p.day == 0 })
	slices.SortStableFunc(sorted, func(a, b paid) int { return cmp.Compare(a.day, b.day) })
	var sound yardstick
	var dues dues
	for _, p := range sorted {
		this, other, what := yardstick{p.Amount.Value(), p.day}, sound, "do pagamento"
		if money.Divisor(money.On(p.day.AddMonths(-6)), money.On(p.day.AddMonths(6))) == 1 {
			sound = this
			continue
		}
		if sound.day == 0 || p.day-sound.day > recent {
			if other, what = (yardstick{}), "do encargo"; !r.faults.Failed() {
				other = dues.near(&r.scenarios[0].Terms, p.day, sorted[len(sorted)-1].day)
			}
		}
		if other.day == 0 || this.fits(other) {
			sound = this
			continue
		}
		p.row.warn("valor", "pagamento-em-outra-moeda", "o pagamento de %s, em %s, destoa %s de %s, de %s, como se estivesse em outra moeda; foi lido na moeda do seu dia",
			p.money(), p.day, what, money.On(other.day).Format(other.amount), other.day)
	}
}

// dues are the contract's charges, computed only as far as they are asked for.
type dues struct {
	rows    []engine.Row
	through calendar.Date
}

// near returns the last charge due by a day, or else the first; none if the
// contract cannot be computed. It computes twice at most: to the first day
// asked, which is usually the only one, and then to the last that can be.
func (d *dues) near(t *engine.Terms, day, last calendar.Date) (charge yardstick) {
	if day > d.through {
		if d.through == 0 {
			last = day
		}
		d.through = max(last, t.Due(1))
		c := &engine.Case{Theses: []engine.Thesis{{ID: engine.ContractID, Terms: *t}}, Settlement: engine.Settlement{Date: d.through}}
		if res, _ := engine.Run(c); res != nil {
			d.rows = res.Scenarios[0].Rows
		}
	}
	for i := range d.rows {
		row := &d.rows[i]
		if row.Due > day && charge.day != 0 {
			break
		}
		if row.Charge.CentsSign() > 0 {
			charge = yardstick{row.Charge.Cents(), row.Due}
		}
	}
	return charge
}
