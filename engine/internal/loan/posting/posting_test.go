package posting_test

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
	"laudo/engine/internal/loan/posting"
	"laudo/engine/internal/model"
)

func num(text string) *calc.Num {
	if text == "?" {
		return nil
	}
	return calc.Amount(decimal.RequireFromString(text))
}

func text(x *calc.Num) string {
	if x == nil {
		return "?"
	}
	return x.Cents().StringFixed(2)
}

// onePercent charges 1% of the base and a given instalment.
type onePercent struct {
	rules      posting.Rules
	instalment *calc.Num
}

func (onePercent) Correction(computed, _ *calc.Num) *calc.Num { return computed }
func (onePercent) Arrears(*model.Row) *calc.Num               { return calc.Zero }
func (onePercent) Amortisation(computed *calc.Num) *calc.Num  { return computed }

func (s onePercent) Charge(row *model.Row) {
	row.Interest, row.Instalment = s.rules.Interest(row.Base, calc.Input(decimal.New(1, -2))), s.instalment
}

// Each row starts from 1.000,00 with 100,00 apart, and a correction of 10%.
func TestARowFollowsFromTheOneBefore(t *testing.T) {
	apart := posting.Rules{Rounding: calc.HalfUp, Unpaid: model.SeparateAccount}
	with := func(change func(*posting.Rules)) posting.Rules {
		rules := apart
		change(&rules)
		return rules
	}
	yearly := with(func(r *posting.Rules) { r.Unpaid = model.CapitaliseYearly })
	for _, c := range []struct {
		name                        string
		rules                       posting.Rules
		month                       int
		opening, instalment         string
		interest, balance, separate string
	}{
		{"1100 − (61 − 11)", apart, 1, "1000", "61", "11.00", "1050.00", "110.00"},
		{"110 − (61 − 11)", with(func(r *posting.Rules) { r.SeparateFirst = true }), 1, "1000", "61", "11.00", "1100.00", "60.00"},
		{"(1000 − (61 − 10)) × 1,1", with(func(r *posting.Rules) { r.AmortiseFirst = true }), 1, "1000", "61", "10.00", "1043.90", "110.00"},
		{"110 + (11 − 5)", apart, 1, "1000", "5", "11.00", "1100.00", "116.00"},
		{"1100 + (11 − 5)", with(func(r *posting.Rules) { r.Unpaid = model.Capitalise }), 1, "1000", "5", "11.00", "1106.00", "110.00"},
		{"the eleventh month keeps it apart", yearly, 11, "1000", "5", "11.00", "1100.00", "116.00"},
		{"the twelfth joins it", yearly, 12, "1000", "5", "11.00", "1216.00", "0.00"},
		{"1150 takes the balance and 50 more", apart, 1, "1000", "1161", "11.00", "0.00", "60.00"},
		{"a lender takes 90 over the debt", with(func(r *posting.Rules) { r.SeparateFirst = true }), 1, "1000", "1311", "11.00", "0.00", "-90.00"},
		{"no opening balance", apart, 1, "?", "61", "?", "?", "110.00"},
		{"no instalment", apart, 1, "1000", "?", "11.00", "?", "110.00"},
	} {
		row := &model.Row{Factor: calc.Input(decimal.New(11, -1))}
		period := &model.DuePeriod{MonthsBefore: c.month - 1, MonthsRun: c.month}
		c.rules.Post(row, period, posting.Balances{Main: num(c.opening), Separate: num("100")}, onePercent{c.rules, num(c.instalment)})
		got, want := [...]string{text(row.Interest), text(row.Balance), text(row.Separate)}, [...]string{c.interest, c.balance, c.separate}
		if got != want {
			t.Errorf("%s: interest, balance and separate account are %v, want %v", c.name, got, want)
		}
	}
}
