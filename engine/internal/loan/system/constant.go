package system

import (
	"sort"

	"laudo/engine/calc"
	"laudo/engine/internal/model"
	"laudo/engine/internal/units"
)

// plan is a table in constant money. next is asked for each instalment in turn,
// with the balance that the ones before left.
type plan interface {
	next(k int, balance *calc.Num) planRow
}

type planRow struct {
	instalment, interest, amortisation *calc.Num
	growth                             *calc.Num // F(k), at simple interest; else nil
}

// drawPlan draws a system's plan for a debt. The formula is nil if no one figure sums the plan up.
type drawPlan func(l loan, d debt) (plan, *model.Formula)

// constantMoney runs a plan that is drawn in constant money. Each instalment is the
// plan's, times the CES and the readjustment accumulated since it was drawn.
type constantMoney struct {
	loan
	draw    drawPlan
	plan    plan
	formula *model.Formula
	balance *calc.Num // the plan's
	latest  planRow
	load    *calc.Num
	// raised takes the plan's instalment to the row, and corrected its interest; both hold any change of currency.
	raised, corrected *calc.Num
}

func newConstantMoney(l loan, draw drawPlan) *constantMoney {
	c := &constantMoney{loan: l, draw: draw, load: l.ledger.Load(), raised: calc.One, corrected: calc.One}
	c.drawAsSigned()
	c.resume(func(int) {})
	return c
}

func (c *constantMoney) drawAsSigned() {
	c.replan(debt{principal: c.financed, first: c.terms.Grace.Count + 1, last: c.ledger.End(), signed: true})
}

// resume runs the plan up to a starting position, if there is one, and scales it to
// that. passed is told of each period run.
func (c *constantMoney) resume(passed func(k int)) {
	start, first := c.terms.Start, c.terms.Grace.Count+1
	if start == nil {
		return
	}
	for k := first; k <= start.After; k++ {
		passed(k)
		c.advance(k)
	}
	c.corrected = start.Balance.DivOr(c.balance, calc.One)
	c.raised = c.corrected
	if start.Instalment != nil && start.After >= first {
		c.Set(start.Instalment)
	} else if start.Instalment != nil {
		c.raised = start.Instalment.DivOr(c.firstOf(debt{principal: c.balance, first: first, last: c.ledger.End()}).Mul(c.load), calc.One)
	}
}

func (c *constantMoney) replan(d debt) {
	c.balance = d.principal
	c.plan, c.formula = c.draw(c.loan, d)
}

// firstOf is the first instalment of a plan that is only tried.
func (c *constantMoney) firstOf(d debt) *calc.Num {
	hidden := c.loan
	hidden.hidden = true
	tried, _ := c.draw(hidden, d)
	return tried.next(d.first, d.principal).instalment
}

func (c *constantMoney) advance(k int) {
	c.latest = c.plan.next(k, c.balance)
	c.show(model.StepPlanInstalment, k, c.latest.instalment)
	c.show(model.StepPlanInterest, k, c.latest.interest)
	c.balance = c.show(model.StepPlanBalance, k, c.round(c.balance.Sub(c.latest.amortisation)))
}

func (c *constantMoney) Carry(row model.Row) {
	c.raised = c.show(model.StepPlanRaise, row.N, units.Divide(c.raised.Mul(row.Raise), row.Divisor))
}

func (c *constantMoney) Redraw(row model.Row) {
	c.raised, c.corrected, c.load = calc.One, calc.One, c.terms.CES
	c.replan(c.debtAt(row))
}

func (c *constantMoney) Interest(row model.Row) (*calc.Num, model.InterestRule) {
	if !c.schedule.At(row.N).Idle() {
		c.advance(row.N)
	}
	return c.loan.Interest(row)
}

func (c *constantMoney) Instalment(model.Row) (*calc.Num, model.InstalmentRule) {
	rule := model.InstalmentRule{Kind: model.FromPlan, From: c.latest.instalment, Load: c.load, Times: c.raised, Formula: c.formula}
	return c.round(rule.From.Mul(rule.Load).Mul(rule.Times)), rule
}

func (c *constantMoney) Set(instalment *calc.Num) bool {
	c.raised = instalment.DivOr(c.latest.instalment.Mul(c.load), calc.One)
	return true
}

func (c *constantMoney) Lower(share *calc.Num) {
	c.raised = c.raised.Mul(share)
	c.Relieve(share)
}

func (c *constantMoney) Relieve(share *calc.Num) { c.corrected = c.corrected.Mul(share) }

// Shorten keeps the fewest instalments that do not raise the next one.
func (c *constantMoney) Shorten(share *calc.Num) int {
	return c.shortenTo(share, func(d debt) int {
		most := c.firstOf(debt{principal: c.balance, first: d.first, last: d.last})
		return d.first + sort.Search(d.last-d.first, func(i int) bool {
			return most.AtLeast(c.firstOf(debt{principal: d.principal, first: d.first, last: d.first + i})).Sign() != 0
		})
	})
}

// shortenTo redraws a share of the plan's balance, up to the end that a function picks for it.
func (c *constantMoney) shortenTo(share *calc.Num, end func(debt) int) int {
	d := debt{first: c.nextRegular(), last: c.ledger.End(), shownAt: c.ledger.LastRow().N}
	if d.first <= d.last {
		d.principal = c.round(c.balance.Mul(share))
		d.last = end(d)
		c.replan(d)
	}
	return d.last
}

// ownInterest is a plan in constant money that also gives each row's interest: the
// plan's, times the correction accumulated since it was drawn.
type ownInterest struct{ *constantMoney }

func (o ownInterest) Carry(row model.Row) {
	o.constantMoney.Carry(row)
	o.corrected = o.show(model.StepPlanCorrection, row.N, units.Divide(o.corrected.Mul(row.Factor), row.Divisor))
}

func (o ownInterest) Interest(row model.Row) (*calc.Num, model.InterestRule) {
	if o.schedule.At(row.N).Idle() {
		return o.loan.Interest(row)
	}
	o.advance(row.N)
	rule := model.InterestRule{Planned: o.latest.interest, Scale: o.corrected, Growth: o.latest.growth}
	return o.ledger.WhileOwing(row.Base, o.round(rule.Planned.Mul(rule.Scale))), rule
}
