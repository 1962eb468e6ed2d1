package audit_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// dice makes the random choices of one seeded trial.
type dice struct{ *rand.Rand }

// forSeeds runs a property on n seeds, or on LAUDO_SEEDS of them, and on any
// further ones that draw a rare case.
func forSeeds(t *testing.T, n int, property func(*testing.T, dice), rare ...int) {
	t.Parallel()
	if more, err := strconv.Atoi(os.Getenv("LAUDO_SEEDS")); err == nil {
		n = more
	}
	run := func(seed int) {
		t.Run(strconv.Itoa(seed), func(t *testing.T) { property(t, dice{rand.New(rand.NewPCG(uint64(seed), 6))}) })
	}
	for seed := range n {
		run(seed)
	}
	for _, seed := range rare {
		if seed >= n {
			run(seed)
		}
	}
}

func pick[T any](d dice, all ...T) T { return all[d.IntN(len(all))] }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// between returns from low to high units of the given decimal place.
func (d dice) between(low, high int, places int32) decimal.Decimal {
	return decimal.New(int64(low+d.IntN(high-low+1)), -places)
}

// index has a value in one month out of every few.
func (d dice) index(name string, around calendar.Date, every int) series.Index {
	s := &series.Series{Name: name, Unit: series.Percent, Values: map[calendar.Month]decimal.Decimal{}}
	for m := around.Month() - 6; m < around.Month()+240; m++ {
		s.Values[m] = decimal.Zero
		if int(m)%every == 0 {
			s.Values[m] = d.between(1000*every, 15000*every, 4)
		}
	}
	return series.Index{Series: s, Lag: d.IntN(3)}
}

func monthly(rate decimal.Decimal) engine.Rate {
	return engine.Rate{Value: calc.Input(rate), Span: 1, Reading: engine.Effective}
}

// plainLoan is a corrected loan in reais, by Price or SAC, with no event.
func (d dice) plainLoan() engine.Terms {
	t := engine.DefaultTerms()
	t.Signed = calendar.NewDate(1996+d.IntN(20), 1+d.IntN(12), 1+d.IntN(28))
	t.Amount, t.Count = calc.Amount(d.between(20_000_00, 400_000_00, 2)), 60+d.IntN(180)
	t.System, t.Rate = pick(d, engine.Price, engine.Price, engine.SAC), monthly(d.between(40, 180, 4))
	t.Correction = d.index("saldo", t.Signed, 1)
	t.AmortiseFirst = d.oneIn(3)
	t.Rounding = pick(d, calc.HalfUp, calc.HalfUp, calc.HalfEven, calc.Truncate, calc.Exact)
	if d.oneIn(2) {
		t.Raise = engine.Raise{Mode: engine.BySeries, Index: d.index("pes", t.Signed, 12)}
	}
	return t
}

// anyLoan draws on every term that moves a row.
func (d dice) anyLoan() engine.Terms {
	for {
		t := d.plainLoan()
		t.Count = 18 + d.IntN(pick(d, 20, 200))
		t.System = pick(d, engine.Price, engine.Price, engine.Price, engine.SAC, engine.SAC, engine.SAM, engine.SACRE,
			engine.American, engine.Bullet, engine.German, engine.Gauss, engine.SimpleInterest)
		t.Unpaid = pick(d, engine.Capitalise, engine.Capitalise, engine.SeparateAccount, engine.CapitaliseYearly)
		t.SeparateFirst = d.oneIn(3)
		for _, vary := range []func(){
			func() { t.Correction = series.Index{} },
			func() { t.Raise = engine.Raise{Mode: engine.NoRaise} },
			func() { t.CES = calc.Input(d.between(105, 120, 2)) },
			func() { t.ActualDays, t.FirstDue = true, t.Signed+calendar.Date(20+d.IntN(30)) },
			func() { t.Period = 3 },
			func() { t.Grace = engine.Grace{Count: 1 + d.IntN(4), InterestPaid: d.oneIn(2)} },
			func() { t.Extension = 12 },
			func() {
				t.Accessories = []engine.Accessory{{Name: "mip", Value: calc.Amount(d.between(1000, 9000, 2))}}
			},
			func() { t.Events = []engine.Event{d.event(&t)} },
			func() { t.Events = []engine.Event{d.event(&t)} },
		} {
			if d.oneIn(7) {
				vary()
			}
		}
		if len(engine.Check(&t)) == 0 {
			return t
		}
	}
}

func (d dice) event(t *engine.Terms) engine.Event {
	n := 6 + d.IntN(8)
	part := func(divisor int64) *calc.Num { return calc.Amount(t.Amount.Div(calc.Int(divisor)).Cents()) }
	return pick(d,
		engine.Event{Kind: engine.NewRate, N: n, Rate: monthly(d.between(40, 180, 4))},
		engine.Event{Kind: engine.Pause, N: n, Count: 2},
		engine.Event{Kind: engine.SetInstalment, N: n, Amount: part(40)},
		engine.Event{Kind: engine.AddArrears, N: n, Amount: part(20)},
		engine.Event{Kind: engine.Prepayment, Date: t.Due(n), Amount: part(10), LowerInstalment: d.oneIn(2)},
	)
}

// months is how many rows a random statement has, at most.
const months = 36

func compute(t *testing.T, terms engine.Terms) *engine.Result {
	t.Helper()
	res, notes := engine.Run(&engine.Case{
		Theses:     []engine.Thesis{{ID: engine.ContractID, Terms: terms}},
		Settlement: engine.Settlement{Date: terms.Due(min(months, terms.Count+terms.Extension))},
	})
	if res == nil {
		t.Fatalf("the engine refused %s: %+v", describe(terms), notes)
	}
	return res
}

// layouts are the columns that lenders print.
var layouts = [][]audit.Column{
	audit.Columns(),
	{audit.Correction, audit.Interest, audit.Amortisation, audit.Instalment, audit.Balance},
	{audit.Factor, audit.Interest, audit.Amortisation, audit.Instalment, audit.Balance},
	{audit.Interest, audit.Amortisation, audit.Instalment, audit.Balance},
	{audit.Interest, audit.Instalment, audit.Balance},
}

// printed is the statement of a lender who follows the terms.
func printed(t *testing.T, terms engine.Terms, columns []audit.Column) *audit.Statement {
	t.Helper()
	st := &audit.Statement{}
	for _, r := range compute(t, terms).Scenarios[0].Rows {
		show := func(c audit.Column, x *calc.Num) *calc.Num {
			switch {
			case !slices.Contains(columns, c):
				return nil
			case c == audit.Factor:
				return calc.Input(x.Value().Round(8))
			}
			return calc.Amount(x.Cents())
		}
		row := audit.Row{
			N: r.N, Due: r.Due, Factor: show(audit.Factor, r.Factor), Correction: show(audit.Correction, r.Correction),
			Interest: show(audit.Interest, r.Interest), Amortisation: show(audit.Amortisation, r.Amortisation),
			Instalment: show(audit.Instalment, r.Instalment), Accessories: show(audit.Accessories, r.Accessories),
			Charge: show(audit.Charge, r.Charge), Balance: show(audit.Balance, r.Balance),
		}
		if !terms.AmortiseFirst {
			row.Corrected = show(audit.Corrected, r.Base)
		}
		st.Rows = append(st.Rows, row)
	}
	return st
}

func describe(t engine.Terms) string {
	s := fmt.Sprintf("%s %dx%d ces=%s corrected=%t raise=%s amortiseFirst=%t %s separateFirst=%t %s days=%t grace=%v extension=%d",
		t.System, t.Count, t.Period, t.CES.Value(), t.Correction.Series != nil, t.Raise.Mode, t.AmortiseFirst,
		t.Unpaid, t.SeparateFirst, t.Rounding, t.ActualDays, t.Grace, t.Extension)
	for _, e := range t.Events {
		s += fmt.Sprintf(" %s@%d", e.Kind, e.N)
	}
	return s
}

// faults lists the divergences that arise, and the misreadings.
func faults(a *audit.Result) (divergences, misreadings []string) {
	for _, v := range a.Divergences {
		if !v.Follows {
			divergences = append(divergences, fmt.Sprintf("%d %s %s", v.N, v.Column, v.Gap.Cents().StringFixed(2)))
		}
	}
	for _, m := range a.Misreadings {
		misreadings = append(misreadings, fmt.Sprintf("%d %s", m.N, m.Column))
	}
	return divergences, misreadings
}
