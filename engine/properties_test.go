package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"laudo/engine"
	"laudo/engine/calc"
)

func TestEveryRowFoots(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := anyLoan(t)
		sc := compute(t, withPayments(t, caseOf(terms))).Scenarios[0]
		before := sc.Opening
		for _, r := range sc.Rows {
			at := fmt.Sprintf("row %d: ", r.N)
			converted := func(x *calc.Num) *calc.Num { return terms.Rounding.Round(x.Div(calc.Int(r.Divisor))) }
			debt := converted(before.Balance).Add(converted(before.Separate)).Add(r.Correction).Add(r.SeparateCorrection)
			same(t, at+"debt", r.Balance.Add(r.Separate), debt.Add(r.Arrears).Sub(r.Amortisation).Sub(r.Prepaid))
			same(t, at+"instalment", r.Instalment, r.Interest.Add(r.Amortisation))
			same(t, at+"charge", r.Charge, r.Instalment.Add(r.Accessories))
			for name, x := range map[string]*calc.Num{"balance": r.Balance, "separate account": r.Separate, "instalment": r.Instalment, "interest": r.Interest} {
				if same(t, at+name+" rounded", x, terms.Rounding.Round(calc.Const(x.Value()))); x.CentsSign() < 0 {
					t.Fatalf("%s%s is %s", at, name, x.Value())
				}
			}
			before = r
		}
	})
}

func TestTheFinalAccountFoots(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := withPayments(t, caseOf(anyLoan(t)))
		c.Settlement.Double = sometimes(t, "double")
		res := compute(t, c)
		sc := res.Scenarios[0]
		open, differences, counted := calc.Zero, calc.Zero, 0
		for _, item := range slices.Concat(sc.Items, sc.SpareItems) {
			if item.Open {
				open = open.Add(item.Total)
				continue
			}
			same(t, "difference", item.Difference, item.Paid.Sub(item.Owed).Sub(item.Amortised))
			differences = differences.Add(item.Total)
			if item.Payment >= 0 {
				counted++
			}
			if item.Short != nil {
				differences = differences.Sub(item.Short.Total)
			}
		}
		if counted != len(res.Payments) {
			t.Fatalf("%d of %d payments were counted", counted, len(res.Payments))
		}
		if sc.Payoff != nil {
			differences = differences.Add(sc.Payoff.Total)
		}
		s := sc.Summary
		same(t, "final balance", s.Final, s.Balance.Add(s.Separate).Add(s.Accrued).Add(open).Sub(differences))
	})
}

func TestABalancedPlanEndsAtZero(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := plainLoan(t)
		terms.Correction, terms.Unpaid = randomIndex(t, terms.Signed.Month(), 1), pick(t, "unpaid", treatments...)
		terms.AmortiseFirst = sometimes(t, "amortise first")
		c := caseOf(terms)
		c.HasPayments, c.PaidThrough = true, terms.Count
		same(t, "final balance", compute(t, c).Scenarios[0].Summary.Final, calc.Zero)
	})
}

func TestEachSystemRepaysThePrincipal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := plainLoan(t)
		sc := compute(t, caseOf(terms)).Scenarios[0]
		repaid := calc.Zero
		for _, r := range sc.Rows {
			repaid = repaid.Add(r.Amortisation)
		}
		same(t, "amortised", repaid, terms.Amount)
		same(t, "instalments less interest", sc.Summary.TotalInstalments.Sub(sc.Summary.TotalInterest), terms.Amount)
	})
}

// Without this, the last instalment could hide a wrong formula by clearing the debt.
func TestAnUnroundedPlanNeedsNoLastAdjustment(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := plainLoan(t)
		terms.Rounding = calc.Exact
		if terms.System == engine.SACRE {
			terms.System = engine.SAC // SACRE holds its instalment, and does leave a rest
		}
		rows := compute(t, caseOf(terms)).Scenarios[0].Rows
		last := rows[len(rows)-1]
		same(t, "last instalment", last.Instalment, last.Scheduled)
	})
}

func TestTheInstalmentsAreWorthTheLoan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := plainLoan(t)
		terms.Rounding = calc.Exact
		if !terms.System.InterestOnBalance() {
			terms.System, terms.Compounding = engine.Price, 0
		}
		worth, growth := calc.Zero, calc.One
		for _, r := range compute(t, caseOf(terms)).Scenarios[0].Rows {
			growth = growth.Mul(calc.One.Add(r.Rate))
			worth = worth.Add(r.Instalment.Div(growth))
		}
		same(t, "present value", worth, terms.Amount)
	})
}

func TestTreatmentsAgreeWithoutNegativeAmortisation(t *testing.T) {
	compared := 0
	rapid.Check(t, func(t *rapid.T) {
		terms := anyLoan(t)
		terms.Late = nil // late interest spares the instalment's own where capitalisation is barred
		var theses []engine.Terms
		for _, terms.Unpaid = range treatments {
			theses = append(theses, terms)
		}
		scenarios := compute(t, withPayments(t, caseOf(theses...))).Scenarios
		for _, r := range slices.Concat(scenarios[0].Rows, scenarios[0].Spare) {
			if r.Amortisation.Sign() < 0 {
				return
			}
		}
		compared++
		for _, sc := range scenarios[1:] {
			same(t, "final balance", sc.Summary.Final, scenarios[0].Summary.Final)
			same(t, "interest", sc.Summary.TotalInterest, scenarios[0].Summary.TotalInterest)
		}
	})
	if compared < 50 {
		t.Errorf("only %d contracts had no negative amortisation", compared)
	}
}

func TestTheSeparateAccountNeverEarnsInterest(t *testing.T) {
	held := 0
	rapid.Check(t, func(t *rapid.T) {
		terms := anyLoan(t)
		terms.Unpaid, terms.Events = engine.SeparateAccount, nil
		if !terms.System.InterestOnBalance() {
			terms.System, terms.Compounding = engine.Price, 0
		}
		sc := compute(t, caseOf(terms)).Scenarios[0]
		before, round := sc.Opening, terms.Rounding.Round
		for _, r := range sc.Rows {
			corrected := func(x *calc.Num) *calc.Num { return round(round(x.Div(calc.Int(r.Divisor))).Mul(r.Factor)) }
			base := corrected(before.Balance)
			if terms.AmortiseFirst {
				base = round(before.Balance.Div(calc.Int(r.Divisor)))
			}
			same(t, "interest", r.Interest, round(base.Mul(r.Rate)))
			if r.Negative() {
				held++
				same(t, "separate account", r.Separate, corrected(before.Separate).Sub(r.Amortisation))
				same(t, "balance", r.Balance, corrected(before.Balance))
			}
			before = r
		}
	})
	if held < 100 {
		t.Errorf("only %d months had unpaid interest", held)
	}
}

func TestTheImpliedRateIsTheOneThatGaveTheInstalment(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		terms := plainLoan(t)
		terms.Rounding = calc.Exact
		if terms.System == engine.American || terms.System == engine.Bullet || terms.System == engine.Variable {
			terms.System, terms.Amortisations = engine.Price, nil
		}
		res := compute(t, caseOf(terms))
		terms.Instalment, terms.Rate = calc.Amount(res.Analysis.First.Computed.Value()), engine.Rate{Implied: true}
		if terms.System == engine.German && terms.Count-terms.Grace.Count == 1 {
			return // its one instalment is the principal at any rate
		}
		same(t, "rate", compute(t, caseOf(terms)).Scenarios[0].Rows[0].Rate, res.Scenarios[0].Rows[0].Rate)
	})
}

func TestThePartsOfAGapAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		contract := anyLoan(t)
		thesis := engine.Thesis{ID: "tese", Terms: contract}
		change := func(key string, apply func(*engine.Terms)) {
			alone := contract
			apply(&alone)
			apply(&thesis.Terms)
			thesis.Changes = append(thesis.Changes, engine.Change{Keys: []string{key}, Cumulative: thesis.Terms, Alone: &alone})
		}
		rate := randomRate(t)
		change("juros", func(x *engine.Terms) { x.Rate = rate })
		change("ces", func(x *engine.Terms) { x.CES = calc.Input(decimal.New(105, -2)) })
		change("ordem", func(x *engine.Terms) { x.AmortiseFirst = !contract.AmortiseFirst })
		c := withPayments(t, caseOf(contract))
		c.Theses = append(c.Theses, thesis)
		res := compute(t, c)
		sum := calc.Zero
		for _, part := range res.Scenarios[1].Gap.Parts {
			sum = sum.Add(part.Final)
		}
		same(t, "sum of the parts", sum, calc.Const(res.Scenarios[0].Summary.Final.Cents().Sub(res.Scenarios[1].Summary.Final.Cents())))
	})
}
