package audit

import (
	"github.com/shopspring/decimal"
)

// slipOf says how printed differs from implied, which is known only to within
// slack, and how many keystrokes apart they are.
func slipOf(printed, implied, slack decimal.Decimal, places int32) (Slip, int) {
	within := func(d decimal.Decimal) bool { return d.Sub(implied).Abs().Cmp(slack) <= 0 }
	if within(printed.Neg()) {
		return WrongSign, 1
	}
	for _, shift := range []int32{-1, 1, -2, 2, -3, 3} {
		if !printed.IsZero() && within(printed.Shift(shift)) {
			return WrongScale, 1
		}
	}
	text := digits(printed, places)
	count := edits(text, digits(implied, places))
	// The implied figure's last digits are uncertain, so one changed digit may look like more.
	if mended := printed.Sub(leading(printed.Sub(implied))); within(mended) {
		count = min(count, edits(text, digits(mended, places)))
	}
	if count <= 1 {
		return OneDigit, 1
	}
	return ManyDigits, count
}

func digits(d decimal.Decimal, places int32) string {
	return d.Round(places).Shift(places).StringFixed(0)
}

// leading rounds d to its first significant digit.
func leading(d decimal.Decimal) decimal.Decimal {
	return d.Round(1 - int32(d.NumDigits()) - d.Exponent())
}

// edits counts the characters changed, added, dropped or swapped between a and b.
func edits(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			change := old[j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			row[j] = min(change, old[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
