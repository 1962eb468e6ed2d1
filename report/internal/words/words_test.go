package words

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
	"laudo/engine/money"
)

func TestAmountInReais(t *testing.T) {
	for figures, want := range map[string]string{
		"0":          "zero real",
		"-0.004":     "zero real",
		"0.01":       "um centavo",
		"0.5":        "cinquenta centavos",
		"0.995":      "um real",
		"1.01":       "um real e um centavo",
		"6.5":        "seis reais e cinquenta centavos",
		"-2":         "menos dois reais",
		"100":        "cem reais",
		"101":        "cento e um reais",
		"1000":       "mil reais",
		"1001":       "mil e um reais",
		"1101":       "mil cento e um reais",
		"14100":      "catorze mil e cem reais",
		"499999":     "quatrocentos e noventa e nove mil novecentos e noventa e nove reais",
		"1000000.10": "um milhão de reais e dez centavos",
		"1000001":    "um milhão e um reais",
		"1001000":    "um milhão e mil reais",
		"1200000":    "um milhão e duzentos mil reais",
		"1230400":    "um milhão, duzentos e trinta mil e quatrocentos reais",
		"100000000":  "cem milhões de reais",
		"2500000000": "dois bilhões e quinhentos milhões de reais",
		"1e18":       "um quintilhão de reais",
		"1e36":       "1.000.000.000.000.000.000.000.000.000.000.000.000 reais",
	} {
		if got := Amount(money.Real, decimal.RequireFromString(figures)); got != want {
			t.Errorf("%s: got %q, want %q", figures, got, want)
		}
	}
}

func TestAmountInOldCurrencies(t *testing.T) {
	for _, c := range []struct {
		year          int
		figures, want string
	}{
		{1968, "1", "um cruzeiro novo"},
		{1987, "2000000", "dois milhões de cruzados"},
		{1990, "0.25", "vinte e cinco centavos de cruzado novo"},
		{1994, "3.02", "três cruzeiros reais e dois centavos"},
	} {
		if got := Amount(money.On(calendar.NewDate(c.year, 1, 1)), decimal.RequireFromString(c.figures)); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestCardinalsAndDates(t *testing.T) {
	for _, c := range [][2]string{
		{Cardinal(0), "zero"},
		{Cardinal(-212), "menos duzentos e doze"},
		{Date(calendar.NewDate(2020, 3, 1)), "1º de março de 2020"},
		{Date(calendar.NewDate(1995, 12, 21)), "21 de dezembro de 1995"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestNoTwoNumbersShareTheirWords(t *testing.T) {
	seen := map[string]int{}
	for n := 0; n < 3_000_000; n += 1 + n/5000 {
		text := Cardinal(n)
		if other, ok := seen[text]; ok {
			t.Fatalf("%d and %d are both %q", other, n, text)
		}
		seen[text] = n
	}
}
