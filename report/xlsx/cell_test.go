package xlsx

import (
	"bytes"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"laudo/engine/calc"
)

func TestNumbersAreRoundedToFifteenDigits(t *testing.T) {
	for figure, want := range map[string]float64{
		"0": 0, "-1234.56": -1234.56, "9999999999999.99": 9999999999999.99,
		"0.66666666666666666666": 0.666666666666667, "12.344999999999998": 12.345,
	} {
		if got := storedNumber(calc.Input(decimal.RequireFromString(figure))); got != want {
			t.Errorf("%s is stored as %v, want %v", figure, got, want)
		}
	}
}

func TestTextComesBackAsItWasStored(t *testing.T) {
	for typed, want := range map[string]string{
		" =1+1\t<a>&\n":        " =1+1\t<a>&\n",
		"a\x00b\rc\uffffd":     "a b c d",
		"_x0041_ _x005F_":      "_x0041_ _x005F_",
		"_x0041_x0042_x0043_.": "_x0041_\u2060x0042_\u2060x0043_.",
	} {
		b, s := oneSheet()
		b.addRow(s, body, text(typed))
		var out bytes.Buffer
		if err := b.write(&out); err != nil {
			t.Fatal(err)
		}
		f, err := excelize.OpenReader(&out)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := f.GetCellValue("Teste", "A2"); err != nil || got != want {
			t.Errorf("%q comes back as %q, want %q: %v", typed, got, want, err)
		}
	}
}
