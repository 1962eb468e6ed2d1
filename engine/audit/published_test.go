package audit_test

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/cases"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calc"
)

// sample returns a sample case without the lines that set the given keys.
func sample(t *testing.T, name string, without ...string) string {
	t.Helper()
	data, err := os.ReadFile("../../cases/" + name + ".yaml")
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range without {
		data = regexp.MustCompile(`(?m)^ +`+key+`:.*\n`).ReplaceAll(data, nil)
	}
	return string(data)
}

func auditCase(t *testing.T, text string) (*engine.Result, *audit.Result) {
	t.Helper()
	c, found := cases.Read(cases.Source{Name: "caso.yaml", Data: []byte(text), Files: cases.Dir("testdata")})
	if c == nil {
		t.Fatal(found)
	}
	res, notes := engine.Run(c.Engine)
	if res == nil {
		t.Fatal(c.Explain(notes))
	}
	return res, audit.Run(res, c.Statement, c.Candidates)
}

func wantFigure(t *testing.T, what string, got *calc.Num, want, slack string) {
	t.Helper()
	if got == nil {
		t.Errorf("%s is unknown, want %s", what, want)
	} else if got.Value().Sub(decimal.RequireFromString(want)).Abs().GreaterThan(decimal.RequireFromString(slack)) {
		t.Errorf("%s is %s, want %s", what, got.Value(), want)
	}
}

func misreading(a *audit.Result, n int, c audit.Column) *audit.Misreading {
	if i := slices.IndexFunc(a.Misreadings, func(m audit.Misreading) bool { return m.N == n && m.Column == c }); i >= 0 {
		return &a.Misreadings[i]
	}
	return nil
}

// The CEF's statement in Lima (2004), section 4.1, as scanned.
func TestLimaIsNotDerailedByTheScan(t *testing.T) {
	_, a := auditCase(t, sample(t, "auditoria"))
	wantAgreed(t, a, "Lima")
	if len(a.Lines) != 57 || len(a.Divergences)+len(a.Unchecked) > 0 {
		t.Errorf("%d lines, %d divergences, unchecked %v", len(a.Lines), len(a.Divergences), a.Unchecked)
	}
	wantFigure(t, "the last balance", a.Final.Lender, "37057.57", "0")
	wantFigure(t, "its gap", a.Final.Gap, "0", "0.10")

	// Each follows from the sums of its row.
	for _, want := range []struct {
		n      int
		column audit.Column
		value  string
	}{
		{1, audit.Corrected, "24741.02"}, {1, audit.Balance, "24685.67"}, {2, audit.Interest, "190.68"},
		{2, audit.Balance, "25373.66"}, {21, audit.Amortisation, "13.91"}, {27, audit.Interest, "235.34"},
		{30, audit.Interest, "241.97"}, {41, audit.Correction, "304.62"}, {48, audit.Correction, "207.56"},
	} {
		if m := misreading(a, want.n, want.column); m == nil {
			t.Errorf("row %d: %s is not pointed at", want.n, want.column)
		} else {
			wantFigure(t, fmt.Sprint(want.n, " ", want.column), m.Implied, want.value, "0.02")
		}
	}
}

// Lima's planilha 4 types the same factors again, and the scan reads those right.
func TestLimaFactorsAreMendedToTheTypedOnes(t *testing.T) {
	_, a := auditCase(t, sample(t, "auditoria"))
	for i, typed := range []string{
		"1.02886277", "1.02990493", "1.02604495", "1.01939222", "1.01654005", "1.01438691", "1.01339971", "1.01252572", "1.00962425",
		"1.00813933", "1.00659696", "1.00588733", "1.00609895", "1.00585098", "1.00627504", "1.00661973", "1.00741871", "1.00814597",
		"1.00871711", "1.00743937", "1.00661632", "1.00631563", "1.00621099", "1.00635369", "1.00653465", "1.00658", "1.00626961",
		"1.00647405", "1.00655237", "1.01533446", "1.01308494", "1.01145956", "1.00446054",
	} {
		line := a.Lines[i]
		wantFigure(t, fmt.Sprint("factor ", line.N), line.Read.Factor, typed, "0.000001")
		if line.Printed.Factor.Value().Equal(decimal.RequireFromString(typed)) && misreading(a, line.N, audit.Factor) != nil {
			t.Errorf("factor %d is right, and is said to be misread", line.N)
		}
	}
}

func TestLimaRevealsWhatTheCaseDoesNotSay(t *testing.T) {
	text := regexp.MustCompile(`(?m)^  correcao_saldo: tr\b`).ReplaceAllString(sample(t, "auditoria", "ces", "prestacao"), "  correcao_saldo: inpc")
	_, a := auditCase(t, text)
	wantFigure(t, "the CES", a.CES.Value, "1.15", "0")
	wantFigure(t, "the formula's instalment", a.CES.Formula, "209.49", "0.005")
	wantFigure(t, "the nominal rate", a.Rate.Nominal, "0.09", "0")
	if !a.CES.Unstated || !a.Order.Determined || a.Order.AmortiseFirst {
		t.Errorf("CES %+v, order %+v", a.CES, a.Order)
	}
	if f := a.Index; !f.Determined || f.AsAgreed || f.Best.Series.Name != "tr" || f.Best.Lag != 1 || f.Fit != 57 {
		t.Errorf("index %+v", f)
	}
	var months []string
	for _, m := range a.Negative.Months {
		months = append(months, fmt.Sprint(m.N, " ", m.Unpaid.Cents()))
	}
	if want := []string{"30 1.06", "31 4.23", "32 7.07"}; !slices.Equal(months, want) || !a.Negative.Capitalised {
		t.Errorf("negative amortisation %q, capitalised %t; want %q", months, a.Negative.Capitalised, want)
	}
	if list := a.Raises.List; len(list) != 1 || list[0].N != 33 || !list[0].Agrees {
		t.Errorf("raises %+v", list)
	}
}

func TestLimaScenarioOnTheLendersFactors(t *testing.T) {
	res, _ := auditCase(t, sample(t, "auditoria", "amortizacao_negativa"))
	last := res.Scenarios[1].Rows[56]
	wantFigure(t, "the instalment", last.Instalment, "279.02", "0")
	// The CEF's interest is often a cent away from the rate's, and no factor carries that.
	wantFigure(t, "the balance", last.Balance, "37057.57", "0.57")
}

// Table 5.5 of Alves, after Rezende (2003), which prints every third row.
const alvesStatement = "planilha_do_credor:\n  arquivo: alves-tabela-5.5.csv\n"

func TestAlvesRevealsItsCES(t *testing.T) {
	_, a := auditCase(t, sample(t, "sfh-1988", "ces")+alvesStatement)
	wantFigure(t, "the CES", a.CES.Value, "1.18", "0")
	wantFigure(t, "the nominal rate", a.Rate.Nominal, "0.06", "0")
	if !a.CES.Unstated || a.CES.Fit != 60 || a.Raises.Fit != 59 || len(a.Negative.Months) != 57 || !a.Negative.Capitalised {
		t.Errorf("CES %+v, raises %+v, %d negative months", a.CES, a.Raises.Evidence, len(a.Negative.Months))
	}
}

func TestAlvesIsBridgedWithTheCasesSeries(t *testing.T) {
	_, a := auditCase(t, sample(t, "sfh-1988")+alvesStatement)
	wantAgreed(t, a, "Alves")
	if a.Index.Fit != 60 || a.Rate.Fit != 60 {
		t.Errorf("index %+v, rate %+v", a.Index.Evidence, a.Rate.Evidence)
	}
	wantFigure(t, "the last balance", a.Final.Lender, "32163.53", "0")
	wantFigure(t, "its gap", a.Final.Gap, "0", "0.10")
	for _, line := range a.Lines {
		if line.Bridged != 2 || line.Verdict == audit.NotChecked || line.N > 63 && line.Verdict != audit.Agrees {
			t.Errorf("row %d: %d bridged, %s", line.N, line.Bridged, line.Verdict)
		}
		// The source's index starts at 100,00, with too few digits to give its own cents.
		if gap := line.Read.Balance.Div(line.Expected.Balance).Sub(calc.One); gap.Value().Abs().GreaterThan(decimal.New(1, -5)) {
			t.Errorf("row %d: the balance is off by a share of %s", line.N, gap.Value())
		}
	}
	// The row of 01/01/1989 is printed in cruzados novos, two weeks before there were any.
	if len(a.Misreadings) != 1 || a.Misreadings[0].N != 12 || a.Misreadings[0].Slip != audit.OtherCurrency {
		t.Errorf("misreadings %+v", a.Misreadings)
	}
}
