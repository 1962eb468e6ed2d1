package audit_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/series"
)

func money(s string) *calc.Num { return calc.Amount(decimal.RequireFromString(s)) }

// carLoan is 30.000,00 in 48 months at 1,89%, uncorrected.
func carLoan() engine.Terms {
	t := engine.DefaultTerms()
	t.Signed, t.Amount, t.Count = calendar.NewDate(2019, 3, 10), money("30000.00"), 48
	t.Rate = monthly(decimal.New(189, -4))
	return t
}

var bankColumns = []audit.Column{audit.Interest, audit.Amortisation, audit.Instalment, audit.Balance}

func TestLargerLoanIsNoCES(t *testing.T) {
	lender := carLoan()
	lender.Amount = money("31500.00")
	a := audit.Run(compute(t, carLoan()), printed(t, lender, bankColumns), nil)
	if a.CES.Unstated || a.Order.Determined || !a.Rate.AsAgreed {
		t.Errorf("CES %+v, order %+v, rate %+v", a.CES, a.Order, a.Rate)
	}
	if divergences, _ := faults(a); !slices.Contains(divergences, "1 juros 28.35") || a.Lines[1].Verdict != audit.Agrees {
		t.Errorf("divergences %q", divergences)
	}
}

func TestToleranceIsInclusive(t *testing.T) {
	terms := carLoan()
	for _, c := range []struct {
		tolerance *calc.Num
		extra     int64
		want      []string
	}{
		{nil, 2, nil}, {nil, 3, []string{"5 juros 0.03"}},
		{money("0.00"), 1, []string{"5 juros 0.01"}},
		{money("1.00"), 100, nil}, {money("1.00"), 101, []string{"5 juros 1.01"}},
	} {
		st := overcharged(t, terms, 5, audit.Interest, decimal.New(c.extra, -2))
		st.Tolerance = c.tolerance
		if got, _ := faults(audit.Run(compute(t, terms), st, nil)); !slices.Equal(got, c.want) {
			t.Errorf("%d cents more: %q, want %q", c.extra, got, c.want)
		}
	}
}

func TestKindsOfSlip(t *testing.T) {
	for typed, want := range map[string]audit.Slip{
		"567.10": audit.OneDigit, "576.00": audit.OneDigit, "56.70": audit.WrongScale, "-567.00": audit.WrongSign, "981.34": audit.ManyDigits,
	} {
		st := printed(t, carLoan(), bankColumns)
		st.Rows[0].Interest = money(typed)
		a := audit.Run(compute(t, carLoan()), st, nil)
		if len(a.Misreadings) != 1 || a.Misreadings[0].Slip != want || len(a.Divergences) > 0 {
			t.Fatalf("%s: misreadings %+v, divergences %+v", typed, a.Misreadings, a.Divergences)
		}
		wantFigure(t, typed, a.Misreadings[0].Implied, "567", "0")
	}
}

func TestWhatCannotBeCheckedIsSaid(t *testing.T) {
	st := printed(t, carLoan(), []audit.Column{audit.Balance})
	st.Rows = st.Rows[9:12]
	a := audit.Run(compute(t, carLoan()), st, nil)
	if a.Lines[0].Verdict != audit.NotChecked || a.Lines[1].Verdict == audit.NotChecked || a.Rate.Determined || a.CES.Determined {
		t.Errorf("verdicts %s and %s, rate %+v, CES %+v", a.Lines[0].Verdict, a.Lines[1].Verdict, a.Rate, a.CES)
	}
	want := []audit.Unchecked{
		{First: 10, Last: 12, Columns: []audit.Column{audit.Interest, audit.Instalment, audit.Amortisation}, Reason: audit.NotPrinted},
		{First: 10, Last: 10, Columns: []audit.Column{audit.Balance}, Reason: audit.NoOpening},
	}
	if !reflect.DeepEqual(a.Unchecked, want) {
		t.Errorf("unchecked %v, want %v", a.Unchecked, want)
	}
}

func TestRaiseAboveTheCategorys(t *testing.T) {
	contract, lender := carLoan(), carLoan()
	raise := func(percent int64) engine.Raise {
		values := map[calendar.Month]decimal.Decimal{calendar.NewMonth(2020, 1): decimal.New(percent, 0)}
		return engine.Raise{Mode: engine.BySeries, Index: series.Index{Series: &series.Series{Name: "pes", Unit: series.Percent, Values: values}}}
	}
	contract.Raise, lender.Raise = raise(4), raise(7)
	f := audit.Run(compute(t, contract), printed(t, lender, bankColumns), nil).Raises
	if len(f.List) != 1 || f.Above != 1 || f.Below != 0 || f.List[0].N != 10 {
		t.Fatalf("raises %+v", f)
	}
	wantFigure(t, "the lender's raise", f.List[0].Applied, "1.07", "0.00001")
	wantFigure(t, "the category's", f.List[0].Agreed, "1.04", "0")
}
