package audit

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
)

// checked are the columns set against the contract, in the order of a row's working.
var checked = []Column{Correction, Interest, Instalment, Amortisation, Balance}

// redone is one row drawn again by the contract.
type redone struct {
	*reading
	r  *rules
	cl *clause
	in carry
	// expected starts from the row before; granted also takes the lender's own
	// figures in the row as they are, so a fault shows only where it arises.
	expected, granted Row
	next              carry
	due               *calc.Num // the instalment that would be in force had this row followed the contract
	// ownOpening: there is no row before, so the row starts from what it implies.
	ownOpening bool
	bridged    int // absent rows before this one
}

// redoAll draws every row again.
func (r *rules) redoAll(opening *reading, rows []*reading) []*redone {
	all := make([]*redone, len(rows))
	c := opening.out
	for i, g := range rows {
		d := r.redo(c, g)
		if i > 0 {
			d = d.orResumed(c, all[i-1])
		}
		d.bridged = max(g.N-c.n-1, 0)
		all[i], c = d, d.next
	}
	return all
}

// record lists what the rows show.
func (res *Result) record(rows []*redone) {
	for _, d := range rows {
		g := d.reading
		line := Line{
			Place: g.place(), Opening: cell(d.in.balance), Printed: g.printed, Read: g.cells(), Expected: d.expected,
			Bridged: d.bridged,
		}
		if margin := d.slackOf(Balance); margin.GreaterThan(res.Tolerance.Value()) {
			line.Margin = calc.Const(margin)
		}
		slips, divergences := g.slips(), d.divergences(&line.Read)
		some, every := res.noteUnchecked(d)
		line.Verdict = verdict(len(divergences) > 0, len(slips) > 0, some, every)
		res.Lines = append(res.Lines, line)
		res.Misreadings = append(res.Misreadings, slips...)
		res.Divergences = append(res.Divergences, divergences...)
	}
}

func verdict(diverges, misread, someChecked, everyChecked bool) Verdict {
	switch {
	case diverges:
		return Diverges
	case !someChecked:
		return NotChecked
	case misread:
		return Misread
	case !everyChecked:
		return PartlyChecked
	}
	return Agrees
}

func (res *Result) checkOpening(r *rules, g *reading) {
	if g.entry == nil {
		return
	}
	res.Opening = &Line{Place: g.place(), Printed: g.printed}
	res.Misreadings = g.slips()
	if start := r.start(); start.n == 0 && far(g.read.Balance, start.balance, g.tolerance) {
		res.Divergences = append(res.Divergences, newDivergence(g.place(), Balance, g.read.Balance, start.balance))
	}
}

func newDivergence(at Place, c Column, printed, expected *calc.Num) Divergence {
	printed, expected = printed.Cell(), expected.Cell()
	return Divergence{Place: at, Column: c, Printed: printed, Expected: expected, Gap: toCent(printed.Sub(expected)).Cell()}
}

// cells returns the row as read, each figure in a cell of its own.
func (g *reading) cells() Row {
	row := g.read
	row.Factor = cell(row.Factor)
	for _, c := range amounts {
		*row.slot(c) = cell(row.Figure(c))
	}
	return row
}

// slips returns the row's misreadings, a wrong currency included.
func (g *reading) slips() []Misreading {
	var all []Misreading
	for _, c := range amounts {
		if g.rescaled && g.Figure(c) != nil {
			all = append(all, Misreading{Place: g.place(), Column: c, Printed: g.printed.Figure(c), Implied: g.Figure(c), Slip: OtherCurrency})
			break
		}
	}
	all = append(all, g.misreadings...)
	slices.SortStableFunc(all, func(x, y Misreading) int { return slices.Index(amounts, x.Column) - slices.Index(amounts, y.Column) })
	for i := range all {
		if all[i].Column == Factor {
			// It has no more digits than the amounts can tell.
			places := int32(known(g.opening, g.read.Balance, calc.One).WholeDigits()) + 1
			all[i].Implied = calc.Const(all[i].Implied.Value().Round(min(max(places, 4), 8)))
			continue
		}
		all[i].Implied = all[i].Implied.Cell()
	}
	return all
}

func (r *rules) redo(c carry, g *reading) *redone {
	d := &redone{reading: g, r: r, cl: r.at(g.N), in: r.reach(c, g.entry, g.facts.Instalment)}
	if d.in.balance == nil {
		d.in.balance, d.in.slack, d.ownOpening = g.opening, g.cent, true
	}
	d.expected, d.next = r.work(d.in, d.cl, &g.facts)
	d.due = d.next.instalment
	d.expected.Factor = cell(d.expected.Factor)
	if g.prepaid {
		d.expected.Balance, d.next.apart = r.prepay(d.expected.Balance, d.next.apart, d.cl.prepaid())
		d.next.pending = calc.Zero
	}
	d.expected.Balance = cell(rounded(r.Rounding, d.expected.Balance))
	// A balance that itself gave a figure cannot be checked by that figure.
	if d.ownOpening || d.expected.Correction == nil && !g.printsCorrection() ||
		d.expected.Instalment == nil && known(g.Instalment, g.Charge, g.Amortisation) == nil {
		d.expected.Balance = nil
	}
	if d.handOn(d.grant()); d.ownOpening {
		d.next.apart = r.apartAfter(g.N)
	}
	return d
}

// orResumed draws the row from the instalment that was due before it, if the lender
// left that one and now goes back to it: putting a fault right is no second fault.
func (d *redone) orResumed(c carry, before *redone) *redone {
	if d.cl.drawsFromBalance() || !far(d.facts.Instalment, d.expected.Instalment, d.slackOf(Instalment)) {
		return d
	}
	due := []*calc.Num{before.due}
	if row := before.cl.row; row != nil && before.cl.way != idle {
		due = append(due, row.Scheduled)
	}
	for _, c.instalment = range due {
		if other := d.r.redo(c, d.reading); near(d.facts.Instalment, other.expected.Instalment, other.slackOf(Instalment)) {
			return other
		}
	}
	return d
}

func (e *entry) printsCorrection() bool { return known(e.Correction, e.Corrected, e.Factor) != nil }

// uncorrected reports whether neither the contract nor the statement speaks of correction.
func (d *redone) uncorrected() bool { return d.r.Correction.Series == nil && !d.printsCorrection() }

// grant fills granted, and returns the separate account that goes with its balance.
func (d *redone) grant() (apart *calc.Num) {
	r, cl, facts := d.r, d.cl, &d.facts
	opening := known(d.opening, d.in.balance)
	correction := known(facts.Correction, d.expected.Correction)
	if d.uncorrected() {
		correction = calc.Zero
	}
	base := r.base(cl, opening, correction)
	d.granted.Interest = r.interest(cl, base)
	interest := known(facts.Interest, d.granted.Interest)
	apart = r.Rounding.Round(d.in.apart.Mul(known(cl.factor, calc.One)))
	d.granted.Instalment, _ = r.instalment(d.in, cl, base, apart, interest)
	d.granted.Amortisation = minus(known(facts.Instalment, d.granted.Instalment), interest)
	amortisation := known(facts.Amortisation, d.granted.Amortisation)

	d.granted.Correction = r.correction(opening, cl.factor)
	d.granted.Balance, apart = r.settle(r.Unpaid, r.base(cl, d.in.balance, correction), apart, amortisation)
	if r.AmortiseFirst {
		d.granted.Correction = r.correction(plus(d.granted.Balance, minus(opening, d.in.balance)), cl.factor)
		d.granted.Balance = plus(d.granted.Balance, correction)
	}
	d.granted.Balance, apart = r.join(cl, d.granted.Balance, apart)
	d.granted.Balance, apart = r.prepay(d.granted.Balance, apart, cl.prepaid().Sub(d.next.pending))
	return apart
}

// handOn makes the next row start from the lender's own figures.
func (d *redone) handOn(apart *calc.Num) {
	next := &d.next
	if d.facts.Instalment != nil {
		next.instalment, next.drift = d.r.inForce(d.in, d.cl, d.facts.Instalment), d.out.drift
	}
	if d.facts.Balance == nil {
		next.balance, next.apart, next.slack = d.granted.Balance, apart, d.slackOf(Balance).Sub(d.tolerance).Add(d.cent)
		return
	}
	// Unpaid interest that the lender put in the balance is not also owed apart.
	if extra := minus(d.facts.Balance, d.granted.Balance); apart.Sign() > 0 && far(extra, calc.Zero, d.slack) {
		apart = calc.Min(apart, calc.Max(apart.Sub(extra), calc.Zero))
	}
	next.balance, next.apart, next.assumed, next.slack = d.facts.Balance, apart, false, d.out.slack
}

// slackOf is the tolerance for a column, widened by what the rounding of
// bridged rows and of the index can explain.
func (d *redone) slackOf(c Column) decimal.Decimal {
	factor := known(d.cl.factor, calc.One)
	index := share(d.in.balance, d.cl.factorSlack)
	balance := share(factor, d.in.slack).Add(index)
	interest := share(d.cl.rate, balance)
	var instalment decimal.Decimal
	switch {
	case d.cl.way == clearing:
		instalment = balance.Add(interest)
	case d.cl.drawsFromBalance():
		instalment = interest.Add(share(over(d.expected.Instalment, d.in.balance), balance))
	case d.in.assumed || d.r.Rounding == calc.Exact:
		instalment = share(d.cl.raise, d.in.drift)
	}
	if d.r.Raise.Mode == engine.FollowBalance {
		instalment = instalment.Add(share(d.expected.Instalment, d.cl.factorSlack))
	}
	extra := balance.Add(interest).Add(instalment)
	switch c {
	case Correction:
		extra = share(factor.Sub(calc.One), d.in.slack).Add(index)
	case Interest:
		extra = interest
	case Instalment:
		extra = instalment
	case Amortisation:
		extra = interest.Add(instalment)
	}
	return d.tolerance.Add(extra.Round(2))
}

// divergences lists the row's. One that only carries another forward is left
// out when that other is within the tolerance, or when it is not even printed.
func (d *redone) divergences(read *Row) []Divergence {
	var all []Divergence
	arises := false
	for _, c := range checked {
		figure, slack := d.facts.Figure(c), d.slackOf(c)
		if !far(toCent(figure), toCent(d.expected.Figure(c)), slack) || c == Correction && d.uncorrected() {
			continue
		}
		follows := near(figure, d.granted.Figure(c), slack)
		if follows && read.Figure(c) == nil {
			continue
		}
		if figure == d.read.Figure(c) {
			figure = read.Figure(c)
		}
		v := newDivergence(d.place(), c, figure, d.expected.Figure(c))
		v.Follows, arises = follows, arises || !follows
		all = append(all, v)
	}
	switch {
	case arises:
	case len(all) > 0 && far(d.opening, d.in.balance, d.tolerance.Add(d.in.slack)):
		all[0].Follows = false
	default:
		all = nil
	}
	if sum := plus(d.facts.Instalment, read.Accessories); far(read.Charge, sum, d.slack) {
		all = append(all, newDivergence(d.place(), Charge, read.Charge, sum))
	}
	return all
}

// noteUnchecked records what could not be checked in a row, and reports whether
// some figure was, and whether every printed one was.
func (res *Result) noteUnchecked(d *redone) (some, every bool) {
	var absent, unreached []Column
	for _, c := range checked {
		switch {
		case c == Correction && d.uncorrected():
		case d.facts.Figure(c) == nil:
			absent = append(absent, c)
		case d.expected.Figure(c) == nil:
			unreached = append(unreached, c)
		default:
			some = true
		}
	}
	res.addUnchecked(d.N, absent, NotPrinted)
	res.addUnchecked(d.N, unreached, d.obstacle())
	return some, len(unreached) == 0
}

func (d *redone) obstacle() Reason {
	switch {
	case d.cl.factor == nil || d.cl.row != nil && d.cl.raise == nil:
		return BeyondSeries
	case d.cl.row == nil:
		return OutOfTerm
	}
	return NoOpening
}

// addUnchecked extends the stretch that ended on the row before, if it is alike.
func (res *Result) addUnchecked(n int, columns []Column, reason Reason) {
	if len(columns) == 0 {
		return
	}
	for i := len(res.Unchecked) - 1; i >= 0 && len(res.Lines) > 0; i-- {
		u := &res.Unchecked[i]
		if u.Last == res.Lines[len(res.Lines)-1].N && u.Reason == reason && slices.Equal(u.Columns, columns) {
			u.Last = n
			return
		}
	}
	res.Unchecked = append(res.Unchecked, Unchecked{First: n, Last: n, Columns: columns, Reason: reason})
}
