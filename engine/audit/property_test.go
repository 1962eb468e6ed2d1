package audit_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// wantClean fails if the audit holds anything against the lender.
func wantClean(t *testing.T, a *audit.Result, about string) {
	t.Helper()
	if divergences, misreadings := faults(a); len(a.Divergences)+len(misreadings) > 0 {
		t.Fatalf("%s: divergences %q, misreadings %q", about, divergences[:min(len(divergences), 4)], misreadings[:min(len(misreadings), 4)])
	}
	if a.Final == nil || a.Final.Gap.Cents().Abs().GreaterThan(decimal.New(1, -2)) {
		t.Errorf("%s: the last balance is not the recalculation's", about)
	}
	wantAgreed(t, a, about)
}

// wantAgreed fails if any finding has the lender depart from the contract.
func wantAgreed(t *testing.T, a *audit.Result, about string) {
	t.Helper()
	for name, departs := range map[string]bool{
		"rate": a.Rate.Determined && !a.Rate.AsAgreed, "order": a.Order.Determined && !a.Order.AsAgreed,
		"CES": a.CES.Determined && !a.CES.AsAgreed, "index": a.Index.Determined && !a.Index.AsAgreed,
		"raises": a.Raises.Above+a.Raises.Below > 0, "unpaid interest": a.Negative.Determined && !a.Negative.AsAgreed,
	} {
		if departs {
			t.Errorf("%s: the %s is said to depart from the contract", about, name)
		}
	}
}

func TestFaithfulStatementIsClean(t *testing.T) {
	forSeeds(t, 150, func(t *testing.T, d dice) {
		terms, columns := d.anyLoan(), pick(d, layouts...)
		a := audit.Run(compute(t, terms), printed(t, terms, columns), nil)
		wantClean(t, a, fmt.Sprint(describe(terms), columns))
		if slices.ContainsFunc(a.Lines, func(l audit.Line) bool { return l.Verdict != audit.Agrees }) {
			t.Errorf("%s %v: not every row was checked: %v", describe(terms), columns, a.Unchecked)
		}
	}, 2861, 3254)
}

func TestFaithfulStatementWithAbsentRowsIsClean(t *testing.T) {
	forSeeds(t, 80, func(t *testing.T, d dice) {
		terms, columns := d.anyLoan(), pick(d, layouts...)
		st, step, from := printed(t, terms, columns), 1+d.IntN(4), d.IntN(10)
		st.Rows = slices.DeleteFunc(st.Rows, func(r audit.Row) bool { return r.N%step != 0 || r.N < from })
		wantClean(t, audit.Run(compute(t, terms), st, nil), fmt.Sprint(describe(terms), columns, " step ", step, " from ", from))
	}, 1303, 1524, 1924, 3835)
}

// The first row whose interest is not covered has no row before it to show where
// that interest went, and a yearly capitalisation may fall on that same row.
func TestStatementResumingAtUnpaidInterestIsClean(t *testing.T) {
	forSeeds(t, 60, func(t *testing.T, d dice) {
		terms, columns := d.plainLoan(), pick(d, layouts...)
		terms.System, terms.Count, terms.Period, terms.Raise = engine.Price, 80, pick(d, 3, 6), engine.Raise{Mode: engine.NoRaise}
		terms.Unpaid, terms.SeparateFirst = pick(d, engine.CapitaliseYearly, engine.SeparateAccount), d.oneIn(2)
		terms.AmortiseFirst = !d.oneIn(4)
		st, step, kept := printed(t, terms, columns), 1+d.IntN(4), d.IntN(2)
		from := 1 + slices.IndexFunc(st.Rows, func(r audit.Row) bool { return r.Interest.Sub(r.Instalment).Sign() > 0 })
		st.Rows = slices.DeleteFunc(st.Rows, func(r audit.Row) bool { return r.N > kept && (r.N < from || (r.N-from)%step != 0) })
		wantClean(t, audit.Run(compute(t, terms), st, nil), fmt.Sprint(describe(terms), columns, " step ", step, " from ", from, " kept ", kept))
	}, 449, 836)
}

func TestFaithfulStatementAcrossCurrenciesIsClean(t *testing.T) {
	forSeeds(t, 30, func(t *testing.T, d dice) {
		terms, columns := d.plainLoan(), pick(d, layouts...)
		terms.Signed = calendar.NewDate(pick(d, 1985, 1987, 1992), 1+d.IntN(12), 1+d.IntN(28))
		terms.Amount = calc.Amount(terms.Amount.Value().Shift(6))
		terms.Correction = d.index("saldo", terms.Signed, 1)
		if terms.Raise.Mode == engine.BySeries {
			terms.Raise.Index = d.index("pes", terms.Signed, 12)
		}
		wantClean(t, audit.Run(compute(t, terms), printed(t, terms, columns), nil), fmt.Sprint(describe(terms), columns))
	})
}

// The lender departs from the contract in up to five terms at once.
func TestLendersTermsAreInferred(t *testing.T) {
	forSeeds(t, 30, func(t *testing.T, d dice) {
		contract, columns := d.plainLoan(), pick(d, layouts...)
		lender, other := contract, d.index("outro", contract.Signed, 1)
		for _, depart := range []func(){
			func() { lender.Rate = monthly(contract.Rate.Value.Value().Add(d.between(1, 30, 4))) },
			func() { lender.AmortiseFirst = !contract.AmortiseFirst },
			func() { lender.CES = calc.Input(d.between(105, 120, 2)) },
			func() { lender.Correction = other },
			func() { contract.Unpaid = engine.SeparateAccount },
		} {
			if d.oneIn(2) {
				depart()
			}
		}
		st := printed(t, lender, columns)
		a := audit.Run(compute(t, contract), st, []series.Index{d.index("alheio", contract.Signed, 1), {Series: other.Series, Lag: 1}})
		about := fmt.Sprint(describe(lender), columns)

		same := func(x, y *calc.Num) bool { return x != nil && x.Value().Equal(y.Value()) }
		if f := a.Rate; !same(f.Period, lender.Rate.Value) || f.AsAgreed != same(lender.Rate.Value, contract.Rate.Value) {
			t.Errorf("%s: rate %+v, want %s", about, f, lender.Rate.Value.Value())
		}
		if f := a.Order; !f.Determined || f.AmortiseFirst != lender.AmortiseFirst {
			t.Errorf("%s: order %+v", about, f)
		}
		if f := a.CES; !same(f.Value, lender.CES) || f.Unstated != lender.HasCES() {
			t.Errorf("%s: CES %+v", about, f)
		}
		if f := a.Index; f.Best != lender.Correction || f.AsAgreed != (lender.Correction == contract.Correction) {
			t.Errorf("%s: index %+v", about, f)
		}
		if f, want := a.Negative, compute(t, lender).Scenarios[0].Summary.NegativeMonths; len(f.Months) != want || want > 1 && !f.Capitalised {
			t.Errorf("%s: %d negative months, capitalised %t (%+v); want %d", about, len(f.Months), f.Capitalised, f.Evidence, want)
		}
		if _, misreadings := faults(a); len(misreadings) > 0 {
			t.Errorf("%s: the lender's ways were taken for misreadings: %q", about, misreadings)
		}
	}, 1152, 4313, 4992)
}

// With an index that nobody knows, a statement may not show where the unpaid
// interest went. The audit then says nothing, rather than what the contract says.
func TestUnpaidInterestIsNeverPlacedByGuess(t *testing.T) {
	forSeeds(t, 40, func(t *testing.T, d dice) {
		contract, columns := d.plainLoan(), pick(d, layouts...)
		contract.System, contract.Count, contract.Raise = engine.Price, 240, engine.Raise{Mode: engine.NoRaise}
		lender := contract
		lender.Correction, lender.AmortiseFirst = d.index("outro", contract.Signed, 1), d.oneIn(2)
		for _, terms := range []*engine.Terms{&contract, &lender} {
			terms.Unpaid = pick(d, engine.Capitalise, engine.SeparateAccount)
		}
		f := audit.Run(compute(t, contract), printed(t, lender, columns), nil).Negative
		if f.Determined && f.Capitalised != (lender.Unpaid == engine.Capitalise) {
			t.Errorf("%s %v: capitalised is %t, by %+v", describe(lender), columns, f.Capitalised, f.Evidence)
		}
		if shown := slices.Contains(columns, audit.Correction); shown && len(f.Months) > 2 && !f.Determined {
			t.Errorf("%s %v: the statement shows it, and the audit does not", describe(lender), columns)
		}
	})
}

// overcharged is the statement of a Price loan under PES whose lender adds an
// amount to one figure of row at, and goes on from there.
func overcharged(t *testing.T, terms engine.Terms, at int, column audit.Column, extra decimal.Decimal) *audit.Statement {
	st, balance := &audit.Statement{}, terms.Amount.Value()
	for _, r := range compute(t, terms).Scenarios[0].Rows {
		plus := func(c audit.Column, x decimal.Decimal) decimal.Decimal {
			if r.N == at && c == column {
				x = x.Add(extra)
			}
			return x.Round(2)
		}
		correction := plus(audit.Correction, balance.Mul(r.Factor.Value()).Round(2).Sub(balance))
		interest := plus(audit.Interest, balance.Add(correction).Mul(r.Rate.Value()))
		instalment := plus(audit.Instalment, r.Instalment.Value())
		balance = plus(audit.Balance, balance.Add(correction).Add(interest).Sub(instalment))
		st.Rows = append(st.Rows, audit.Row{
			N: r.N, Correction: calc.Amount(correction), Interest: calc.Amount(interest), Instalment: calc.Amount(instalment),
			Amortisation: calc.Amount(instalment.Sub(interest)), Balance: calc.Amount(balance),
		})
	}
	return st
}

func TestPlantedErrorIsFoundAloneWithItsSize(t *testing.T) {
	forSeeds(t, 80, func(t *testing.T, d dice) {
		terms := d.plainLoan()
		terms.System, terms.AmortiseFirst, terms.Rounding = engine.Price, false, calc.HalfUp
		at, column := 1+d.IntN(months-1), pick(d, audit.Correction, audit.Interest, audit.Instalment, audit.Balance)
		extra := pick(d, d.between(3, 99, 2), d.between(100, 9999, 2), decimal.New(1, int32(d.IntN(3)))).Mul(decimal.NewFromInt(pick[int64](d, 1, -1)))
		divergences, misreadings := faults(audit.Run(compute(t, terms), overcharged(t, terms, at, column, extra), nil))
		want := []string{fmt.Sprintf("%d %s %s", at, column, extra.StringFixed(2))}
		if !slices.Equal(divergences, want) || len(misreadings) > 0 {
			t.Errorf("%s: divergences %q, misreadings %q; want %q", describe(terms), divergences, misreadings, want)
		}
	})
}

func TestMiscopiedDigitIsNotChargedToTheLender(t *testing.T) {
	forSeeds(t, 80, func(t *testing.T, d dice) {
		terms := d.plainLoan()
		st := printed(t, terms, pick(d, layouts[:2]...))
		row := &st.Rows[d.IntN(len(st.Rows)-1)]
		column := pick(d, layouts[1]...)
		slot := map[audit.Column]**calc.Num{
			audit.Correction: &row.Correction, audit.Interest: &row.Interest, audit.Amortisation: &row.Amortisation,
			audit.Instalment: &row.Instalment, audit.Balance: &row.Balance,
		}[column]
		right := *slot
		*slot = calc.Amount(right.Value().Add(decimal.New(int64(1+d.IntN(8)), int32(d.IntN(3)-1))))

		a := audit.Run(compute(t, terms), st, nil)
		divergences, misreadings := faults(a)
		if want := []string{fmt.Sprintf("%d %s", row.N, column)}; !slices.Equal(misreadings, want) || len(divergences) > 0 {
			t.Fatalf("%s: divergences %q, misreadings %q; want %q misread", describe(terms), divergences, misreadings, want)
		}
		if got := a.Misreadings[0].Implied; got.Sub(right).Cents().Abs().GreaterThan(decimal.New(2, -2)) {
			t.Errorf("mended to %s, want %s", got.Value(), right.Value())
		}
	})
}

func TestAppliedSeriesRebuildTheStatement(t *testing.T) {
	forSeeds(t, 20, func(t *testing.T, d dice) {
		contract, columns := d.plainLoan(), pick(d, layouts...)
		contract.Rounding = pick(d, calc.HalfUp, calc.HalfEven, calc.Truncate)
		contract.Raise = engine.Raise{Mode: engine.BySeries, Index: d.index("pes", contract.Signed, 12)}
		lender := contract
		lender.Correction, lender.Raise.Index = d.index("outro", contract.Signed, 1), d.index("reajustes", contract.Signed, 6)
		for m := contract.Signed.Month() - 2; m <= contract.Due(1).Month(); m++ {
			// A raise of the very first instalment cannot be told from a CES.
			lender.Raise.Index.Series.Values[m] = decimal.Zero
		}
		st := printed(t, lender, columns)

		factors, raises := audit.Applied(&contract, st)
		contract.Correction, contract.Raise.Index = series.Index{Series: factors}, series.Index{Series: raises}
		slack := map[audit.Column]decimal.Decimal{}
		if contract.System != engine.Price {
			// The plan's own cents are not printed, and the balance gathers what each instalment misses by.
			slack[audit.Instalment], slack[audit.Balance] = decimal.New(2, -2), decimal.New(2*months, -2)
		}
		for i, row := range compute(t, contract).Scenarios[0].Rows {
			for c, got := range map[audit.Column]*calc.Num{audit.Instalment: row.Instalment, audit.Balance: row.Balance} {
				if want := st.Rows[i].Figure(c); got.Sub(want).Cents().Abs().GreaterThan(slack[c]) {
					t.Fatalf("%s %v: row %d: %s is %s, want %s", describe(lender), columns, row.N, c, got.Value(), want.Value())
				}
			}
		}
	})
}

// Any figures at all give a result with a line for each row, and series that the engine can take.
func TestNonsenseIsAudited(t *testing.T) {
	forSeeds(t, 30, func(t *testing.T, d dice) {
		terms := d.anyLoan()
		figure := func() *calc.Num {
			return pick(d, nil, nil, calc.Amount(decimal.Zero), calc.Amount(d.between(-999, 999, 2)),
				calc.Amount(d.between(0, 9_999_999, 2)), calc.Amount(d.between(-999, 999, -12)))
		}
		st := &audit.Statement{Tolerance: pick(d, nil, calc.Amount(decimal.Zero), calc.Amount(decimal.New(1000, 0)))}
		for n := 1 + d.IntN(3); n <= terms.Count+terms.Extension && len(st.Rows) < 5; n += pick(d, 1, 1, 2, 40) {
			st.Rows = append(st.Rows, audit.Row{
				N: n, Factor: pick(d, nil, calc.Input(d.between(1, 30000, 4))), Correction: figure(), Corrected: figure(), Interest: figure(),
				Amortisation: figure(), Instalment: figure(), Accessories: figure(), Charge: figure(), Balance: figure(),
			})
		}
		if a := audit.Run(compute(t, terms), st, []series.Index{d.index("outro", terms.Signed, 1)}); len(a.Lines) != len(st.Rows) {
			t.Errorf("%d lines for %d rows", len(a.Lines), len(st.Rows))
		}
		factors, raises := audit.Applied(&terms, st)
		for _, s := range []*series.Series{factors, raises} {
			if s != nil && slices.ContainsFunc(slices.Collect(maps.Values(s.Values)), func(f decimal.Decimal) bool { return f.Sign() <= 0 }) {
				t.Errorf("%s has a factor that is not positive: %v", s.Name, s.Values)
			}
		}
	})
}
