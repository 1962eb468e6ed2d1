package words

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"laudo/engine/money"
)

// Counted writes a number in figures with its noun: "1 parcela", "12 parcelas".
func Counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

// List joins items as "a, b e c".
func List(items []string) string {
	if n := len(items) - 1; n > 0 {
		return strings.Join(items[:n], ", ") + " e " + items[n]
	}
	return strings.Join(items, "")
}

// Capitalised returns a text with its first letter in upper case.
func Capitalised(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return s
	}
	return string(unicode.ToUpper(first)) + s[size:]
}

// Percent writes a fraction as a percentage, with the places that it has and at least two.
func Percent(fraction decimal.Decimal) string {
	return money.FormatShort(fraction.Shift(2), 2, 10) + "%"
}
