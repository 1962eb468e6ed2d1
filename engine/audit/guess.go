package audit

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
)

// guess is a value that a figure may really have had.
type guess struct {
	value   *calc.Num // nil: there is no telling
	assumed bool      // it comes from the rules, not from the statement's figures
}

// fact returns the value if the statement bears it out.
func (g guess) fact() *calc.Num {
	if g.assumed {
		return nil
	}
	return g.value
}

// guesses keeps the first of any that are within slack of each other, so
// callers list the best founded first.
func guesses(slack decimal.Decimal, all ...guess) []guess {
	var kept []guess
next:
	for _, g := range all {
		if g.value == nil {
			continue
		}
		for _, k := range kept {
			if near(g.value, k.value, slack) {
				continue next
			}
		}
		kept = append(kept, g)
	}
	if len(kept) == 0 {
		return []guess{{assumed: true}}
	}
	return kept
}

// draft is one account of what a row really said.
type draft struct {
	opening, correction, interest, amortisation guess
}

// reader weighs the drafts of one row, given what the row before handed on.
type reader struct {
	*rules
	e  *printedRow
	cl *clause
	in carry
}

// paid is the row's instalment by its face: printed, or else the charge less the accessories.
func (x *reader) paid() *calc.Num {
	e := x.e
	if e.Instalment == nil && e.Accessories == nil && len(x.Accessories) == 0 && (e.Interest == nil || e.Amortisation == nil) {
		return e.Charge
	}
	return known(e.Instalment, minus(e.Charge, e.Accessories))
}

// amortised is the row's amortisation by its face.
func (x *reader) amortised() *calc.Num { return known(x.e.Amortisation, minus(x.paid(), x.e.Interest)) }

func (x *reader) drafts() []draft {
	var all []draft
	for _, s := range x.openings() {
		for _, c := range x.corrections(s) {
			for _, j := range x.interests(s, c) {
				for _, a := range x.amortisations(s, c, j) {
					all = append(all, draft{s, c, j, a})
				}
			}
		}
	}
	return all
}

// openings are the balance handed on, and those that the row itself implies.
func (x *reader) openings() []guess {
	e := x.e
	if x.in.balance == nil && e.Corrected == nil && (x.cl.prepaid().Sign() != 0 || x.in.apart.Sign() > 0) {
		// The row does not say what its balance took from, or gave to, what it does not print.
		return []guess{{assumed: true}}
	}
	before := minus(plus(e.Balance, x.amortised()), x.cl.arrears())
	corrected, uncorrected := e.Corrected, over(known(e.Corrected, before), e.Factor)
	if x.AmortiseFirst {
		taken := minus(x.amortised(), x.cl.arrears())
		corrected, uncorrected = plus(corrected, taken), plus(over(e.Balance, e.Factor), taken)
	}
	handed := guess{x.in.balance, x.in.assumed}
	own := []guess{{value: minus(corrected, e.Correction)}, {value: minus(before, e.Correction)}}
	if handed.fact() != nil {
		return guesses(e.slack, append([]guess{handed}, own...)...)
	}
	if negative(x.amortised()) {
		own = x.withKeptApart(own, guess{value: minus(e.Balance, e.Correction)})
	}
	if e.Correction == nil {
		own = append(own, guess{value: toCent(uncorrected)})
		if negative(x.amortised()) && e.Corrected == nil {
			own = x.withKeptApart(own, guess{value: toCent(over(x.beforeJoin(), e.Factor))})
		}
	}
	return guesses(e.slack, append(own, handed)...)
}

// beforeJoin is the printed balance without the row's unpaid interest, where a
// yearly capitalisation adds that after the correction.
func (x *reader) beforeJoin() *calc.Num {
	if x.joins(x.cl) {
		return plus(x.e.Balance, x.amortised())
	}
	return x.e.Balance
}

// withKeptApart adds the guess that holds if the unpaid interest stayed out of the
// balance, beside the last, which holds if it went in. The contract's way wins a tie.
func (x *reader) withKeptApart(all []guess, kept guess) []guess {
	if x.Unpaid == engine.Capitalise {
		return append(all, kept)
	}
	return slices.Insert(all, len(all)-1, kept)
}

// correctedPart is the amount that the row's factor applies to.
func (x *reader) correctedPart(opening, amortisation *calc.Num) *calc.Num {
	if x.AmortiseFirst {
		return minus(plus(opening, x.cl.arrears()), amortisation)
	}
	return opening
}

func (x *reader) corrections(s guess) []guess {
	e := x.e
	part := x.correctedPart(s.value, x.amortised())
	byFactor := func(f *calc.Num) *calc.Num { return toCent(times(part, minus(f, calc.One))) }
	rest := minus(e.Balance, plus(s.value, x.cl.arrears()))
	all := []guess{
		{value: e.Correction},
		{minus(e.Corrected, part), s.assumed},
		{plus(rest, x.amortised()), s.assumed},
	}
	if negative(x.amortised()) && e.Correction == nil {
		all = x.withKeptApart(all, guess{rest, s.assumed})
	}
	if x.cl.yearEnds() && e.Correction == nil && x.in.apart.Sign() > 0 {
		joined := toCent(x.in.apart.Mul(known(x.cl.factor, calc.One)))
		all = append(all, guess{minus(plus(rest, x.amortised()), joined), s.assumed})
	}
	if x.cl.prepaid().Sign() != 0 {
		all = append(all, guess{plus(plus(rest, x.amortised()), x.cl.prepaid()), s.assumed})
	}
	return guesses(e.slack, append(all, guess{byFactor(e.Factor), s.assumed}, guess{byFactor(x.cl.factor), true})...)
}

// footing is the amortisation that takes the opening balance to the printed one.
func (x *reader) footing(s, c guess) guess {
	return guess{minus(plus(plus(s.value, c.value), x.cl.arrears()), x.e.Balance), s.assumed || c.assumed}
}

func (x *reader) interests(s, c guess) []guess {
	e := x.e
	all := []guess{{value: e.Interest}, {value: minus(x.paid(), e.Amortisation)}}
	if a := x.footing(s, c); !a.assumed {
		all = append(all, guess{value: minus(x.paid(), a.value)})
	}
	return guesses(e.slack, append(all, guess{toCent(x.interest(x.cl, x.base(x.cl, s.value, c.value))), true})...)
}

func (x *reader) amortisations(s, c, j guess) []guess {
	e := x.e
	all := []guess{
		{value: e.Amortisation},
		{minus(x.paid(), j.value), j.assumed},
		{minus(minus(e.Charge, e.Accessories), j.value), j.assumed},
	}
	if a := x.footing(s, c); !a.assumed {
		all = append(all, a)
	}
	due, _ := x.instalment(x.in, x.cl, x.base(x.cl, s.value, c.value), x.in.apart, j.value)
	return guesses(e.slack, append(all, guess{toCent(minus(due, j.value)), true})...)
}

// closing is one way in which a draft's balance may end.
type closing struct {
	balance, apart *calc.Num
	keptApart      bool // this row's unpaid interest stayed out of the balance
	prepaid        bool // the balance is net of the extra amortisation that follows the row
}

func (x *reader) closings(d draft) []closing {
	base := x.base(x.cl, d.opening.value, d.correction.value)
	factor := known(x.cl.factor, plus(calc.One, over(d.correction.value, d.opening.value)), calc.One)
	apart := toCent(x.in.apart.Mul(factor))
	under := func(policy engine.Unpaid) closing {
		c := closing{keptApart: policy != engine.Capitalise}
		c.balance, c.apart = x.amortise(policy, base, apart, d.amortisation.value)
		if x.AmortiseFirst {
			c.balance = plus(c.balance, d.correction.value)
		}
		return c
	}
	all := []closing{under(engine.Capitalise)}
	if negative(d.amortisation.value) {
		all = append(all, under(engine.SeparateAccount))
	}
	if x.Unpaid != engine.Capitalise {
		slices.Reverse(all) // the contract's way wins a tie
	}
	if x.cl.yearEnds() && apart.Sign() > 0 {
		kept := under(engine.SeparateAccount)
		all = append(all, closing{balance: plus(kept.balance, kept.apart), apart: calc.Zero, keptApart: true})
	}
	if x.cl.prepaid().Sign() != 0 {
		for _, c := range all {
			c.balance, c.apart = x.prepay(c.balance, c.apart, x.cl.prepaid())
			c.prepaid = true
			all = append(all, c)
		}
	}
	return all
}
