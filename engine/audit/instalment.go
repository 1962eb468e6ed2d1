package audit

import (
	"slices"

	"laudo/engine"
	"laudo/engine/calc"
)

// way is how an instalment follows from the lender's own figures.
type way uint8

const (
	unknown     way = iota // the recalculation has no such row
	idle                   // nothing is due, or only the interest of a grace period
	clearing               // the whole debt
	given                  // the contract's own figure: the first, or one set by an event
	chained                // the one before, raised
	held                   // the one before, as SACRE keeps it
	redrawn                // in proportion to the balance, after an event
	equalPart              // SAC's formula
	addInterest            // an amount that the contract fixes, plus the interest
)

const sacreHold = 12

// classify finds the way of a clause's instalment.
func (r *rules) classify(cl *clause) {
	row := cl.row
	switch {
	case row == nil:
		cl.way = unknown
	case isIdle(row):
		cl.way = idle
	case r.clears(row):
		cl.way = clearing
	case r.hasEvent(engine.SetInstalment, cl.n):
		cl.way = given
	case row.Phase == engine.InExtension:
		cl.way = chained
		if cl.before.Phase != engine.InExtension || r.redraws(cl) {
			cl.way = redrawn
		}
	default:
		cl.way = r.regularWay(cl)
	}
	if cl.way == chained {
		cl.shape = r.shapeOf(cl)
	}
}

func (r *rules) regularWay(cl *clause) way {
	first := cl.before.N == r.start().n || cl.n == r.Grace.Count+1
	sacre := r.System == engine.SACRE
	restarts := r.redraws(cl) || (cl.n-r.Grace.Count)%sacreHold == 1
	switch {
	case r.System == engine.American || r.System == engine.Bullet || r.System == engine.Variable:
		return addInterest
	case sacre && !restarts && !first:
		return held
	case r.Raise.Mode == engine.FollowBalance && (r.System == engine.SAC || sacre && restarts):
		return equalPart
	case r.redraws(cl):
		return redrawn
	case first:
		return given
	}
	return chained
}

func isIdle(row *engine.Row) bool { return row.Phase == engine.InGrace || row.Phase == engine.InPause }

func (r *rules) hasEvent(kind engine.EventKind, n int) bool {
	return slices.ContainsFunc(r.Events, func(e engine.Event) bool { return e.Kind == kind && e.N == n })
}

func (r *rules) redraws(cl *clause) bool {
	afterGrace := cl.before.Phase == engine.InGrace && r.Instalment == nil
	return afterGrace || cl.before.Phase == engine.InPause || r.hasEvent(engine.NewRate, cl.n) || r.hasEvent(engine.AddArrears, cl.n)
}

// clears reports whether the contract has the row pay whatever is left.
func (r *rules) clears(row *engine.Row) bool {
	if row.Instalment.Value().GreaterThan(row.Scheduled.Value().Add(halfCent)) {
		return true
	}
	if row.Phase == engine.InExtension {
		return row.N == r.Count+r.Extension && r.Raise.Mode == engine.FollowBalance
	}
	set := slices.ContainsFunc(r.Events, func(e engine.Event) bool { return e.Kind == engine.SetInstalment })
	return row.N == r.Count && (r.Balanced() && !set || r.System == engine.American || r.System == engine.Bullet)
}

func (r *rules) shapeOf(cl *clause) *calc.Num {
	if cl.row.Phase == engine.InExtension || r.System.Level() && r.Gradient == nil {
		if prepaidAfter(cl.before).Sign() == 0 {
			return calc.One
		}
	}
	before := r.Rounding.Round(cl.before.Scheduled.Div(calc.Int(cl.divisor))).Mul(cl.row.Raise)
	if near(r.Rounding.Round(before), cl.row.Scheduled, halfCent) && r.System == engine.Price {
		return calc.One
	}
	return over(cl.row.Scheduled, before)
}

// drawsFromBalance reports whether the instalment owes nothing to the one before.
func (cl *clause) drawsFromBalance() bool {
	return cl.way != chained && cl.way != given && cl.way != held
}

// instalment returns what is due on a row, and the instalment then in force.
func (r *rules) instalment(in carry, cl *clause, base, apart, interest *calc.Num) (due, inForce *calc.Num) {
	debt := rounded(r.Rounding, plus(plus(base, apart), interest))
	if cl.way == clearing {
		return debt, debt
	}
	due = rounded(r.Rounding, r.scheduled(in, cl, base, interest))
	inForce = r.inForce(in, cl, due)
	if due != nil && debt != nil && debt.Value().LessThan(due.Value()) {
		due = calc.Min(due, debt)
	}
	return due, inForce
}

func (r *rules) inForce(in carry, cl *clause, due *calc.Num) *calc.Num {
	if cl.way == idle {
		return in.instalment
	}
	return due
}

func (r *rules) scheduled(in carry, cl *clause, base, interest *calc.Num) *calc.Num {
	row := cl.row
	switch cl.way {
	case idle:
		if row.Phase == engine.InGrace && r.Grace.InterestPaid {
			return interest
		}
		return calc.Zero
	case given:
		if cl.raise != nil || r.hasEvent(engine.SetInstalment, cl.n) {
			return row.Scheduled
		}
	case chained:
		return times(times(times(in.instalment, cl.raise), cl.shape), lowered(in, cl))
	case held:
		if prepaidAfter(cl.before).Sign() == 0 {
			return in.instalment
		}
		return times(in.instalment, over(row.Scheduled, r.Rounding.Round(cl.before.Scheduled.Div(calc.Int(cl.divisor)))))
	case equalPart:
		if near(r.equalPart(cl, row.Base, row.Interest), row.Scheduled, halfCent) {
			return r.equalPart(cl, base, interest)
		}
		fallthrough // a stated instalment, a gradient or a shortened term
	case redrawn:
		if row.Base.Sign() == 0 {
			return row.Scheduled // only the separate account is left
		}
		return times(row.Scheduled, over(base, row.Base))
	case addInterest:
		return r.withInterest(cl, interest)
	case unknown, clearing:
	}
	return nil
}

func (r *rules) equalPart(cl *clause, base, interest *calc.Num) *calc.Num {
	part := rounded(r.Rounding, over(base, calc.Int(int64(r.Count-cl.n+1))))
	return rounded(r.Rounding, times(plus(part, interest), r.CES))
}

func (r *rules) withInterest(cl *clause, interest *calc.Num) *calc.Num {
	switch {
	case r.System == engine.Bullet:
		return calc.Zero
	case r.System == engine.American:
		return times(interest, r.CES)
	case cl.raise == nil:
		return nil
	}
	return plus(cl.row.Scheduled, times(minus(interest, cl.row.Interest), r.CES))
}

// lowered mends the shape after an extra amortisation that lowers the
// instalment, which it does by its share of the lender's balance and not of the
// recalculation's.
func lowered(in carry, cl *clause) *calc.Num {
	paid := prepaidAfter(cl.before)
	if paid.Sign() == 0 || cl.shape == calc.One || cl.divisor != 1 {
		return calc.One
	}
	left := func(balance *calc.Num) *calc.Num { return over(balance, plus(balance, paid)) }
	return known(over(left(in.balance), left(cl.before.Balance)), calc.One)
}
