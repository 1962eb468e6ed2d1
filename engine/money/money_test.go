package money

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

func TestEachCurrencyStartsOnItsDay(t *testing.T) {
	for _, c := range []struct {
		day     calendar.Date
		symbol  string
		divisor int64
	}{
		{calendar.NewDate(1967, 2, 13), "NCr$", 1000}, {calendar.NewDate(1970, 5, 15), "Cr$", 1},
		{calendar.NewDate(1986, 2, 28), "Cz$", 1000}, {calendar.NewDate(1989, 1, 16), "NCz$", 1000},
		{calendar.NewDate(1990, 3, 16), "Cr$", 1}, {calendar.NewDate(1993, 8, 1), "CR$", 1000},
		{calendar.NewDate(1994, 7, 1), "R$", 2750},
	} {
		if eve, now := On(c.day-1), On(c.day); now != eve+1 || now.Symbol() != c.symbol || Divisor(eve, now) != c.divisor {
			t.Errorf("%s: %s to %s, by %d", c.day, eve.Symbol(), now.Symbol(), Divisor(eve, now))
		}
	}
	if got := Divisor(0, Real); got != 2_750_000_000_000_000 {
		t.Errorf("from the first cruzeiro to the real: %d", got)
	}
}

func TestFormat(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0,00", "-0.004": "0,00", "-0.005": "-0,01", "999.995": "1.000,00", "1e6": "1.000.000,00",
		"-123456.7": "-123.456,70", "999999999999999999.99": "999.999.999.999.999.999,99",
	} {
		if got := Format(decimal.RequireFromString(text), 2); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
	if got := FormatShort(decimal.New(11500, -4), 0, 6) + " " + Real.Format(decimal.New(-5, 0)); got != "1,15 -R$\u00a05,00" {
		t.Errorf("got %s", got)
	}
}
