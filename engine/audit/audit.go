package audit

import (
	"cmp"
	"slices"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/series"
)

// Run audits a statement against the contract of res, and against each of
// st.Scenarios. It returns nil for an account or a loan by its flows, which have no
// such statement, and passes over a void scenario.
//
// Each candidate index is tried at its own lag and at lags 0 to 3, and none is
// added to res.Book. Months of the terms' own index past the base date are.
func Run(res *engine.Result, st *Statement, candidates []series.Index) *Result {
	if st == nil || !res.Case.OneContract() || res.Scenarios[0].Schedule == nil {
		return nil
	}
	out := against(res, res.Scenarios[0], st, candidates)
	for _, sc := range res.Scenarios[1:] {
		if slices.Contains(st.Scenarios, sc.ID) && !sc.Terms.Void {
			out.Others = append(out.Others, against(res, sc, st, candidates))
		}
	}
	return out
}

// against audits the statement with a scenario's terms standing for the contract.
func against(res *engine.Result, sc *engine.Scenario, st *Statement, candidates []series.Index) *Result {
	s := newSheet(&sc.Terms, st)
	rate, first := signedAs(res, sc)
	arranged := inLendersOrder(res, sc, s)
	contract := newRules(&arranged.Terms, &res.Scenarios[0].Terms, s.last(), res.Book, runsThrough(res, arranged, s.last())...).atPrinted(rate)
	p := s.infer(contract, rate, candidates)

	out := &Result{Scenario: sc, Tolerance: s.tolerance, Unread: st.Unread, Renumbered: st.Renumbered, Mended: st.Mended, Interpreted: st.Interpreted,
		Rate: p.rate, Order: p.order, Index: p.index}
	rows := contract.redoAll(p.opening, p.rows)
	out.checkOpening(contract, p.opening)
	out.record(rows)
	out.Coverage, out.Raises = cover(rows), contract.inferRaises(rows)
	out.ByRate = contract.rateEffect(out, p, rows, first)
	out.weighDepartures(rows, p.otherRates)
	if p.lender.otherOrder != (Stretch{}) {
		// An instalment drawn from the balance moves with the order, and that is no CES.
		rows = contract.withOtherOrder(p.lender.otherOrder).redoAll(p.opening, p.rows)
	}
	out.CES = contract.inferCES(first, rows, p)
	out.System = contract.inferSystem(rows, p)
	out.System.Assumed = st.SystemAssumed && sc == res.Scenarios[0] && out.System.First <= 1
	if out.System.Departs() {
		// Another system's instalments are neither a CES nor raises of the contract's.
		out.CES, out.Raises = CESFinding{Contract: contract.CES}, RaiseFinding{}
		out.System.Effect = out.systemEffect(rows)
	}
	out.Negative = p.lender.inferNegative(p.rows)
	out.Final = final(arranged, p.rows, out.Negative.Capitalised)
	out.recordDefaulted(s.defaulted)
	return out
}

// contractRate is the printed rate: of a period, or of a month with interest by actual days.
func contractRate(res *engine.Result) *calc.Num {
	if res.Scenarios[0].Terms.ActualDays {
		return res.Analysis.Rates.Monthly
	}
	if res.Scenarios[0].Terms.Practised != nil {
		return res.Analysis.Rates.Period
	}
	return res.Scenarios[0].Rate
}

// practice is what the lender did, and the statement read in that light.
type practice struct {
	lender  *rules
	opening *reading
	rows    []*reading

	rate       RateFinding
	otherRates []RateFinding
	order      OrderFinding
	index      IndexFinding
}

// infer reads a statement that departs from the contract twice. The first reading goes by its own sums alone,
// so that a lender who ignores the contract is not taken for a bad scan; the
// second also leans on what the first showed the lender to have done.
func (s *sheet) infer(contract *rules, rate *calc.Num, candidates []series.Index) *practice {
	p := &practice{lender: contract}
	p.opening, p.rows = s.readAsAgreed(contract)
	if p.opening != nil {
		p.learn(contract, rate, candidates)
		return p
	}
	var cost int
	p.opening, p.rows, cost = s.read(contract.blind())
	if slices.ContainsFunc(s.rows, func(e *printedRow) bool { return e.Factor != nil || e.Corrected != nil }) && cost > 0 {
		other := contract.withOrder(!contract.AmortiseFirst)
		if opening, rows, otherCost := s.read(other.blind()); otherCost < cost {
			p.lender, p.opening, p.rows = other, opening, rows
		}
	}
	flipped := &practice{lender: p.lender}
	p.learn(contract, rate, candidates)
	if !p.index.Determined && slices.ContainsFunc(p.rows, (*reading).hidesUnpaid) {
		// Those rows were read the contract's way. An index that explains them the other way decides.
		flipped.opening, flipped.rows, _ = s.read(flipped.lender.withOtherUnpaid().blind())
		flipped.learn(contract, rate, candidates)
		if flipped.index.Determined {
			p = flipped
		}
	}
	first := p.rows
	p.opening, p.rows, _ = s.read(p.lender)
	if !slices.EqualFunc(first, p.rows, sameFacts) {
		p.learn(contract, rate, candidates)
	}
	return p
}

func sameFacts(x, y *reading) bool {
	same := func(a, b *calc.Num) bool { return a == b || a != nil && b != nil && a.Value().Equal(b.Value()) }
	return same(x.opening, y.opening) && x.keptApart == y.keptApart && x.prepaid == y.prepaid &&
		same(x.read.Factor, y.read.Factor) &&
		!slices.ContainsFunc(amounts, func(c Column) bool { return !same(x.facts.Figure(c), y.facts.Figure(c)) })
}

func (p *practice) learn(contract *rules, rate *calc.Num, candidates []series.Index) {
	reversed := p.lender.otherOrder
	p.order = contract.inferOrder(p.rows, rate)
	switch {
	case p.order.AsAgreed:
		reversed = Stretch{}
	case p.order.Determined:
		reversed = cmp.Or(p.order.Stretch, everyRow)
	}
	p.rate, p.otherRates, p.lender = contract.withOtherOrder(reversed).inferRate(p.rows, rate)
	p.index = p.lender.inferIndex(p.rows, candidates)
	if p.index.Determined && p.index.Best.Series == nil {
		p.order = OrderFinding{Contract: contract.AmortiseFirst} // with no correction there is no order
	}
	if p.index.Determined && (!p.index.AsAgreed || p.index.Fit > p.index.Contract.Fit) {
		p.lender = p.lender.withIndex(p.index.Best)
	}
}

// final compares the last balance that both the statement and the recalculation have.
func final(sc *engine.Scenario, rows []*reading, capitalised bool) *Final {
	recalculated := slices.Concat(sc.Rows, sc.Spare)
	for _, g := range slices.Backward(rows) {
		at := slices.IndexFunc(recalculated, func(row engine.Row) bool { return row.N == g.N })
		if g.read.Balance == nil || at < 0 {
			continue
		}
		row := &recalculated[at]
		debt := row.Balance
		if capitalised || !positive(g.apart) {
			debt = debt.Add(row.Separate) // the lender keeps nothing apart
		}
		if !g.prepaid {
			debt = debt.Add(prepaidAfter(row)) // the lender's balance does not show it yet
		}
		f := &Final{Place: g.place(), Lender: g.read.Balance.Cell(), Misread: g.read.Balance != g.printed.Balance, Recalculated: debt.Cell()}
		f.Gap = toCent(f.Lender.Sub(f.Recalculated)).Cell()
		return f
	}
	return nil
}
