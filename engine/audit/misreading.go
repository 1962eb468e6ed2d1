package audit

import (
	"strconv"

	"github.com/shopspring/decimal"
)

// misreadingKind says how printed differs from implied, which is known only to within
// slack, and how many keystrokes apart they are.
func misreadingKind(printed, implied, slack decimal.Decimal, places int32) (Slip, int) {
	const mostDigits = 18
	var units [3]int64 // of the last place
	for i, d := range [...]decimal.Decimal{printed, implied, slack} {
		d = d.Round(places)
		if d.NumDigits() > mostDigits {
			return ManyDigits, mostDigits
		}
		units[i] = d.CoefficientInt64()
	}
	return misreadingKindOfUnits(units[0], units[1], units[2])
}

func misreadingKindOfUnits(printed, implied, slack int64) (Slip, int) {
	within := func(n int64) bool { return n-implied <= slack && implied-n <= slack }
	if within(-printed) {
		return WrongSign, 1
	}
	for scale := int64(10); scale <= 1000 && printed != 0; scale *= 10 {
		if within(printed/scale) || printed*scale/scale == printed && within(printed*scale) {
			return WrongScale, 1
		}
	}
	text := strconv.FormatInt(printed, 10)
	count := edits(text, strconv.FormatInt(implied, 10))
	// The implied figure's last digits are uncertain, so one changed digit may look like more.
	if mended := printed - leading(printed-implied); count > 1 && within(mended) {
		count = min(count, edits(text, strconv.FormatInt(mended, 10)))
	}
	if count <= 1 {
		return OneDigit, 1
	}
	return ManyDigits, count
}

// leading rounds n to its first significant digit.
func leading(n int64) int64 {
	if n < 0 {
		return -leading(-n)
	}
	unit := int64(1)
	for n/unit >= 10 {
		unit *= 10
	}
	return (n + unit/2) / unit * unit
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
