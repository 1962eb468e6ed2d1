// Package posting is the one step by which a loan's row follows from the one before.
// The ledger takes it with its own figures, and the audit with the lender's.
//
// A lender's statement lacks figures, so any amount here but the separate account
// may be nil, and what depends on it is then nil too.
package posting

import (
	"cmp"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// Rules are the terms that the step follows.
type Rules struct {
	Rounding      calc.Rounding
	AmortiseFirst bool
	SeparateFirst bool
	Unpaid        model.Unpaid
}

// RulesOf returns the rules of some terms.
func RulesOf(t *model.Terms) Rules {
	return Rules{t.Rounding, t.AmortiseFirst, t.SeparateFirst, t.Unpaid}
}

// Balances are the debt that bears interest, and the unpaid interest kept apart from it.
type Balances struct{ Main, Separate *calc.Num }

// Source gives the step what it does not decide itself. Its methods are called in this order.
type Source interface {
	// Correction is told the correction that the factor gives the balance, and returns the one to post.
	// When the balance is corrected after the amortisation, it comes last.
	Correction(computed, corrected *calc.Num) *calc.Num
	// Arrears returns what an event adds to the corrected balance; calc.Zero for nothing.
	Arrears(row *model.Row) *calc.Num
	// Charge sets the row's Interest and Instalment, from its Base and Separate.
	Charge(row *model.Row)
	// Amortisation is told the instalment less the interest, and returns the amount to post.
	Amortisation(computed *calc.Num) *calc.Num
}

// Post fills a row, which has its Factor, from the balances before it in the row's
// currency. It returns the balance just after the instalment, before any later
// correction or yearly capitalisation.
func (r Rules) Post(row *model.Row, period *model.DuePeriod, before Balances, source Source) (amortised *calc.Num) {
	row.Base = before.Main
	if !r.AmortiseFirst {
		row.Base, row.Correction = r.correctBy(source, before.Main, row.Factor)
	}
	row.Separate, row.SeparateCorrection = r.correct(before.Separate, cmp.Or(row.Factor, calc.One))
	row.Arrears = source.Arrears(row)
	if row.Arrears != calc.Zero {
		row.Base = r.add(row.Base, row.Arrears)
	}
	source.Charge(row)
	row.Amortisation = source.Amortisation(r.subtract(row.Instalment, row.Interest))

	after := r.Amortise(Balances{row.Base, row.Separate}, row.Amortisation)
	amortised = after.Main
	if r.AmortiseFirst {
		after.Main, row.Correction = r.correctBy(source, amortised, row.Factor)
	}
	if r.Joins(period) {
		row.Joined, after = after.Separate, r.join(after)
	}
	row.Balance, row.Separate = after.Main, after.Separate
	return amortised
}

// Convert brings an amount to a later currency; the divisor is 1 where there was no change.
func (r Rules) Convert(x *calc.Num, divisor int64) *calc.Num {
	if x == nil || divisor == 1 {
		return x
	}
	return r.Rounding.Post(units.Divide(x, divisor))
}

// correct returns an amount times a factor, and what that added.
func (r Rules) correct(x, factor *calc.Num) (corrected, correction *calc.Num) {
	switch {
	case factor == calc.One:
		return x, calc.Zero
	case x == nil || factor == nil:
		return nil, nil
	}
	corrected = r.Rounding.Product(x, factor)
	return corrected, r.subtract(corrected, x)
}

func (r Rules) correctBy(source Source, x, factor *calc.Num) (corrected, correction *calc.Num) {
	corrected, correction = r.correct(x, factor)
	if posted := source.Correction(correction, corrected); posted != correction {
		return r.add(x, posted), posted
	}
	return corrected, correction
}

// Interest is a period's interest on a balance.
func (r Rules) Interest(base, rate *calc.Num) *calc.Num {
	if base == nil || rate == nil {
		return nil
	}
	return r.Rounding.Product(base, rate)
}

// Instalment is what a row asks: the scheduled amount, but never more than the debt
// with its interest, and all of that on a row that clears it.
func (r Rules) Instalment(scheduled, debt, interest *calc.Num, clears bool) *calc.Num {
	var owed *calc.Num
	if debt != nil && interest != nil {
		owed = debt.Add(interest)
	}
	switch {
	case clears && owed == nil:
		return nil
	case clears:
		return r.Rounding.Post(owed)
	case scheduled == nil || owed == nil:
		return scheduled
	}
	return r.Rounding.Post(calc.Min(scheduled, owed))
}

// Amortise posts the instalment less the interest to the two balances. What is
// negative is unpaid interest, and goes where the rules send that.
func (r Rules) Amortise(b Balances, amortisation *calc.Num) Balances {
	switch {
	case b.Main == nil || amortisation == nil:
		return Balances{nil, b.Separate}
	case r.Unpaid == model.Capitalise && b.Separate.AlwaysZero():
		return Balances{r.subtract(b.Main, amortisation), b.Separate}
	}
	b = r.reduce(b, calc.Max(amortisation, calc.Zero))
	if b.Main.CentsSign() < 0 {
		// Only a lender's row takes more than the debt. The credit bears no interest.
		b = Balances{calc.Zero, b.Separate.Add(b.Main)}
	}
	unpaid := calc.Min(amortisation, calc.Zero)
	if r.Unpaid == model.Capitalise {
		b.Main = b.Main.Sub(unpaid)
	} else {
		b.Separate = b.Separate.Sub(unpaid)
	}
	return r.posted(b)
}

// Prepay takes an extra amortisation, no more than their sum, from the two balances.
func (r Rules) Prepay(b Balances, amount *calc.Num) Balances {
	if b.Main == nil {
		return b
	}
	return r.posted(r.reduce(b, amount))
}

// reduce takes an amount from one balance and then from the other, in the rules' order.
func (r Rules) reduce(b Balances, amount *calc.Num) Balances {
	if b.Separate.AlwaysZero() {
		return Balances{b.Main.Sub(amount), b.Separate}
	}
	first, second := &b.Main, &b.Separate
	if r.SeparateFirst {
		first, second = second, first
	}
	left := (*first).Sub(amount)
	*first, *second = calc.Max(left, calc.Zero), (*second).Add(calc.Min(left, calc.Zero))
	return b
}

// Joins reports whether the separate account is capitalised at the end of a period.
func (r Rules) Joins(period *model.DuePeriod) bool {
	return r.Unpaid == model.CapitaliseYearly && period.Completes(units.MonthsInYear)
}

// join moves the separate account into the balance.
func (r Rules) join(b Balances) Balances { return Balances{r.add(b.Main, b.Separate), calc.Zero} }

func (r Rules) posted(b Balances) Balances {
	return Balances{r.Rounding.Post(b.Main), r.Rounding.Post(b.Separate)}
}

func (r Rules) add(x, y *calc.Num) *calc.Num {
	if x == nil || y == nil {
		return nil
	}
	return r.Rounding.Post(x.Add(y))
}

func (r Rules) subtract(x, y *calc.Num) *calc.Num {
	if x == nil || y == nil {
		return nil
	}
	return r.Rounding.Post(x.Sub(y))
}
