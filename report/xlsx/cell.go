package xlsx

import (
	"regexp"
	"strconv"
	"strings"

	"laudo/engine/calc"
)

// mostDigits is what a spreadsheet keeps of a number.
const mostDigits = 15

// storedNumber is a figure as a cell stores it. It is rounded here because
// excelize would cut off the digits past the fifteenth.
func storedNumber(x *calc.Num) float64 {
	value := x.Float()
	if value == 0 {
		return 0 // and never −0
	}
	if x.WholeDigits()+max(x.Places(), 0) <= mostDigits {
		return value
	}
	var buf [32]byte
	// Out of range it is infinite, which checkNumber refuses.
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(buf[:0], value, 'e', mostDigits-1, 64)), 64)
	return rounded
}

// joinedCodes matches two character codes that share an underscore, as in _x0041_x0042_.
// A workbook reads _x0041_ as the letter A.
var joinedCodes = regexp.MustCompile(`(x[0-9A-Fa-f]{4}_)(x[0-9A-Fa-f]{4})`)

// storedText is a text as a cell stores it, with a space for each character that XML forbids.
func storedText(text string) string {
	// excelize escapes a text that looks like a character code, but misses a second one
	// that shares its underscore. An invisible word joiner keeps that one from being decoded.
	for strings.Contains(text, "_x") && joinedCodes.MatchString(text) {
		text = joinedCodes.ReplaceAllString(text, "$1\u2060$2")
	}
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text)
}
