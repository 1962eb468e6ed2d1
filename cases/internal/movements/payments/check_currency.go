package payments

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// datedAmount is an amount in the currency of its day.
type datedAmount struct {
	amount decimal.Decimal
	day    calendar.Date
}

func (a datedAmount) inReais() decimal.Decimal {
	divisor := money.Divisor(money.On(a.day), money.Real)
	if divisor == 1 {
		return a.amount
	}
	return calc.Quotient(a.amount, decimal.NewFromInt(divisor))
}

// fits reports whether two amounts can be in the same currency. A year of the highest
// inflation may part them, but not the thousand times of a change of currency.
func (a datedAmount) fits(other datedAmount) bool {
	return between(calc.Quotient(a.inReais(), other.inReais()), "0.01", "200")
}

// CheckCurrency warns of a payment that makes sense only in the currency on
// the other side of a change. It is compared with the last plausible payment or,
// when there is no recent one, with what was due.
func (list *List) CheckCurrency(run Runner) {
	const recent = 400 // days
	if !slices.ContainsFunc(list.all, func(p payment) bool { return nearChangeOfCurrency(p.day) }) {
		return
	}
	sorted := slices.DeleteFunc(slices.Clone(list.all), func(p payment) bool { return p.day == 0 })
	slices.SortStableFunc(sorted, func(a, b payment) int { return cmp.Compare(a.day, b.day) })
	var plausible datedAmount
	charges := contractCharges{agreed: list.agreed, run: run}
	for _, p := range sorted {
		this, other, what := datedAmount{p.Amount.Value(), p.day}, plausible, "do pagamento"
		if !nearChangeOfCurrency(p.day) {
			plausible = this
			continue
		}
		if plausible.day == 0 || p.day-plausible.day > recent {
			other, what = (datedAmount{}), "do encargo"
			if !list.source.File.Faults.Failed() {
				other = charges.near(p.day, sorted[len(sorted)-1].day)
			}
		}
		if other.day == 0 || this.fits(other) {
			plausible = this
			continue
		}
		p.row.Warn("valor", fault.PaymentInOtherCurrency, "o pagamento de %s, em %s, destoa %s de %s, de %s, como se estivesse em outra moeda; foi lido na moeda do seu dia",
			p.money(), p.day, what, money.On(other.day).Format(other.amount), other.day)
	}
}

// nearChangeOfCurrency reports whether a currency was divided within six months of a day.
func nearChangeOfCurrency(day calendar.Date) bool {
	return day != 0 && money.Divisor(money.On(day.AddMonths(-6)), money.On(day.AddMonths(6))) > 1
}

func between(d decimal.Decimal, least, below string) bool {
	return d.GreaterThanOrEqual(decimal.RequireFromString(least)) && d.LessThan(decimal.RequireFromString(below))
}
