package misread

import (
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

func TestOfAmount(t *testing.T) {
	for _, c := range []struct {
		text, printed string
		want          Cost
	}{
		{"1.024,50", "1024.5", 0},
		{"l.O24.5O", "1024.5", 0},
		{"102450", "1024.5", 0},
		{"RS 1 024,50", "1024.5", 0},
		{"- R$ 43,23", "-43.23", 0},
		{"R$ -43,23", "-43.23", 0},
		{"9,19 D", "-9.19", 0},
		{"9,19D", "-9.19", 0},
		{"9,1D", "9.1", 0},
		{",50", "0.5", 0},
		{"5.631,87", "-5631.87", Sign},
		{"1.024,58", "1024.5", LookAlike},
		{"1.024,52", "1024.5", OtherDigit},
		{"1.04,50", "1024.5", OtherDigit},
		{"7.024,52", "1024.5", Most},
		{"2.024,52", "1024.5", 2 * OtherDigit},
		{"", "0", 3 * OtherDigit},
	} {
		if got := OfAmount(c.text, decimal.RequireFromString(c.printed)); got != c.want {
			t.Errorf("%q for %s costs %d, want %d", c.text, c.printed, got, c.want)
		}
	}
}

func TestOfDateAndInteger(t *testing.T) {
	day := calendar.NewDate(2004, 3, 17)
	for text, want := range map[string]Cost{
		"17/O3/2004": 0, "17/03/04": 0, "17/03": 0, "17/08/2004": LookAlike, "1710372004": LookAlike, "17/0312004": OtherDigit, "25/11/2004": 12,
	} {
		if got := OfDate(text, day); got != want && (want.Likely() || got.Likely()) {
			t.Errorf("%q costs %d, want %d", text, got, want)
		}
	}
	for text, want := range map[string]Cost{"O13": 0, "13": 0, "018": LookAlike, "3": OtherDigit, "813": LookAlike} {
		if got := OfInteger(text, 13); got != want {
			t.Errorf("%q costs %d, want %d", text, got, want)
		}
	}
}

func TestAmount(t *testing.T) {
	for text, want := range map[string]string{"1.O24.5O": "1024.5", "5.631,87-": "-5631.87", "Saldo": "", "SOL 1": "", "": ""} {
		if got, ok := Amount(text); ok != (want != "") || ok && got.String() != want {
			t.Errorf("%q is %s, %v; want %q", text, got, ok, want)
		}
	}
}
