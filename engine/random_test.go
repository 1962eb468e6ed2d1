package engine_test

import (
	"flag"
	"slices"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

// The command line may give others.
func init() { _, _ = flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "300") }

var (
	systems = []engine.System{
		engine.Price, engine.SAC, engine.SAM, engine.SACRE, engine.American, engine.German,
		engine.Bullet, engine.Variable, engine.Gauss, engine.SimpleInterest,
	}
	treatments = []engine.Unpaid{engine.Capitalise, engine.SeparateAccount, engine.CapitaliseYearly}
	roundings  = []calc.Rounding{calc.HalfUp, calc.HalfEven, calc.Truncate, calc.Exact}
)

func cents(n int64) *calc.Num { return calc.Amount(decimal.New(n, -2)) }

func pick[T comparable](t *rapid.T, name string, list ...T) T {
	return rapid.SampledFrom(list).Draw(t, name)
}

func sometimes(t *rapid.T, name string) bool { return rapid.IntRange(0, 3).Draw(t, name) == 3 }

func randomRate(t *rapid.T) engine.Rate {
	return engine.Rate{
		Value: calc.Input(decimal.New(rapid.Int64Range(0, 3000).Draw(t, "rate"), -4)), Span: 12,
		Reading: pick(t, "reading", engine.Nominal, engine.Effective),
	}
}

// plainLoan is a balanced plan in reais, with no correction.
func plainLoan(t *rapid.T) engine.Terms {
	terms := engine.DefaultTerms()
	terms.Signed = calendar.NewDate(1995, 1, 1) + calendar.Date(rapid.IntRange(0, 4000).Draw(t, "signed"))
	amount := rapid.Int64Range(1e6, 1e11).Draw(t, "amount")
	terms.Amount, terms.Rate = cents(amount), randomRate(t)
	terms.Period = pick(t, "period", 1, 1, 3, 6, 12)
	terms.Count = rapid.IntRange(1, 96/terms.Period).Draw(t, "count")
	terms.System, terms.Rounding = pick(t, "system", systems...), pick(t, "rounding", roundings...)
	terms.ActualDays = terms.System.InterestOnBalance() && sometimes(t, "days")
	if terms.Count > 3 && sometimes(t, "grace") {
		terms.Grace = engine.Grace{Count: 2, InterestPaid: rapid.Bool().Draw(t, "paid")}
	}
	switch terms.System {
	case engine.SimpleInterest:
		terms.Compounding = pick(t, "compounding", 0, 12)
	case engine.Variable:
		for range terms.Count - terms.Grace.Count - 1 {
			part := rapid.Int64Range(0, amount/2).Draw(t, "part")
			terms.Amortisations, amount = append(terms.Amortisations, cents(part)), amount-part
		}
		terms.Amortisations = append(terms.Amortisations, cents(amount))
	}
	return terms
}

// randomIndex has a value in one month out of every, for longer than any loan here lasts.
func randomIndex(t *rapid.T, from calendar.Month, every int) series.Index {
	s := &series.Series{Name: "teste", Unit: series.Percent, Values: map[calendar.Month]decimal.Decimal{}}
	cycle := rapid.SliceOfN(rapid.Int64Range(-50, 400), 5, 5).Draw(t, "index")
	for m := 0; m < 200; m += every {
		s.Values[from+calendar.Month(m)] = decimal.New(cycle[m%len(cycle)], -2)
	}
	return series.Index{Series: s}
}

// anyLoan may cross currencies and have any clause or event.
func anyLoan(t *rapid.T) engine.Terms {
	terms := plainLoan(t)
	terms.Signed -= calendar.Date(pick(t, "earlier", 0, 3500))
	terms.Correction = randomIndex(t, terms.Signed.Month(), 1)
	terms.Raise.Mode = pick(t, "raise", engine.FollowBalance, engine.NoRaise, engine.BySeries)
	if terms.Raise.Mode == engine.BySeries {
		terms.Raise.Index, terms.Raise.YearlyIn = randomIndex(t, terms.Signed.Month(), 7), pick(t, "yearly", 0, 5)
	}
	terms.Unpaid = pick(t, "unpaid", treatments...)
	terms.SeparateFirst, terms.AmortiseFirst = sometimes(t, "separate first"), sometimes(t, "amortise first")
	terms.AmortiseExcess, terms.DeflateEarly = sometimes(t, "excess"), sometimes(t, "deflate")
	if sometimes(t, "ces") {
		terms.CES = calc.Input(decimal.New(115, -2))
	}
	if sometimes(t, "accessories") {
		terms.Accessories = []engine.Accessory{{Name: "a", Value: cents(3743)}, {Name: "b", Basis: engine.OfBalance, Value: calc.Input(decimal.New(448, -6))}}
	}
	if sometimes(t, "late") {
		terms.Late = &engine.LateCharges{Correction: true, Contractual: true, Fine: calc.Input(decimal.New(2, -2))}
	}
	terms.Extension = pick(t, "extension", 0, 0, 5)
	for range rapid.IntRange(0, 3).Draw(t, "events") {
		with := terms
		with.Events = append(slices.Clone(terms.Events), randomEvent(t, &terms))
		if !engine.Failed(engine.Check(&with)) {
			terms = with
		}
	}
	return terms
}

func randomEvent(t *rapid.T, terms *engine.Terms) engine.Event {
	n, amount := rapid.IntRange(1, terms.Count).Draw(t, "n"), cents(rapid.Int64Range(1, 1e8).Draw(t, "event amount"))
	switch kind := pick(t, "event", engine.NewRate, engine.Pause, engine.SetInstalment, engine.AddArrears, engine.Prepayment, engine.Payoff); kind {
	case engine.NewRate:
		return engine.Event{Kind: kind, N: n, Rate: randomRate(t)}
	case engine.Pause:
		return engine.Event{Kind: kind, N: n, Count: 2}
	case engine.Prepayment, engine.Payoff:
		choice := rapid.Bool().Draw(t, "choice")
		day := terms.Due(n) - calendar.Date(rapid.IntRange(0, 20).Draw(t, "before"))
		return engine.Event{Kind: kind, Date: day, Amount: amount, LowerInstalment: choice, PresentValue: choice}
	default:
		return engine.Event{Kind: kind, N: n, Amount: amount}
	}
}

func caseOf(theses ...engine.Terms) *engine.Case {
	c := &engine.Case{}
	for i, terms := range theses {
		c.Theses = append(c.Theses, engine.Thesis{ID: string(rune('a' + i)), Terms: terms})
	}
	return c
}

func withPayments(t *rapid.T, c *engine.Case) *engine.Case {
	terms := &c.Theses[0].Terms
	c.HasPayments, c.PaidThrough = true, rapid.IntRange(0, terms.Count).Draw(t, "paid through")
	for range rapid.IntRange(0, 6).Draw(t, "payments") {
		n := rapid.IntRange(1, terms.Count).Draw(t, "paid n")
		day := terms.Due(n) + calendar.Date(rapid.IntRange(-20, 70).Draw(t, "delay"))
		c.Payments = append(c.Payments, engine.Payment{N: n, Date: day, Amount: cents(rapid.Int64Range(1, 1e9).Draw(t, "paid amount"))})
	}
	return c
}

func compute(t rapid.TB, c *engine.Case) *engine.Result {
	t.Helper()
	res, notes := engine.Run(c)
	if res == nil {
		t.Fatalf("refused: %+v", notes)
	}
	return res
}

// same compares to 10⁻¹⁵, which only the 38th digit of an unrounded figure can miss.
func same(t rapid.TB, what string, got, want *calc.Num) {
	t.Helper()
	if got.Sub(want).Value().Abs().GreaterThan(decimal.New(1, -15)) {
		t.Fatalf("%s = %s, want %s", what, got.Value(), want.Value())
	}
}
