// Package misread knows what the recognition of a scanned page confuses. It says whether a text is
// a likely misreading of a figure, a date or a number; whether that figure is the right one is for
// the caller's arithmetic to say.
package misread

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

// Cost is how unlikely a misreading is. It is zero when only separators, spaces, specks or letters
// that look like digits are wrong, as in "l.O24.50" for 1.024,50.
type Cost int

// The costs of each slip, which add up.
const (
	LookAlike  Cost = 2 // a digit for one of like shape, as 3 for 8
	Sign       Cost = 2 // a minus lost, or made of a speck
	OtherDigit Cost = 3 // a digit for any other, or one lost or added
	// Most is the dearest misreading that is likely: two slips, of which at most one is an OtherDigit.
	Most = LookAlike + OtherDigit
)

// Likely reports whether recognition makes such a change.
func (c Cost) Likely() bool { return c <= Most }

// longest bounds the texts that are compared.
const longest = 64

// OfAmount is the cost of reading as text an amount printed with two decimals.
func OfAmount(text string, amount decimal.Decimal) Cost { return OfNumber(text, amount, 2) }

// OfNumber is OfAmount for a figure printed with any number of decimals.
func OfNumber(text string, value decimal.Decimal, places int32) Cost {
	printed := strings.Replace(value.Abs().StringFixed(places), ".", "", 1)
	read := Digits(text)
	cost := min(distance(read, printed), distance(unpadded(read), unpadded(printed)))
	if read == "" {
		cost = OtherDigit * Cost(len(printed))
	}
	if Negative(text) != value.IsNegative() && !value.IsZero() {
		cost += Sign
	}
	return cost
}

// OfInteger is the cost of reading a whole number as text, with or without leading zeros.
func OfInteger(text string, n int) Cost {
	read, printed := Digits(text), strconv.Itoa(n)
	cost := distance(read, printed)
	for len(printed) <= len(read) {
		printed = "0" + printed
		cost = min(cost, distance(read, printed))
	}
	return cost
}

// OfDate is the cost of reading as text a day printed in numbers, with a year of four digits, of two or of none.
func OfDate(text string, day calendar.Date) Cost {
	read, full := Digits(text), Digits(day.String())
	cost := min(distance(read, full), distance(read, full[:4]+full[6:]))
	if len(read) <= 4 {
		cost = min(cost, distance(read, full[:4]))
	}
	if len(read) == len("07/06/1995") && strings.Trim(read[2:3]+read[5:6], "17") == "" { // both slashes as digits
		cost = min(cost, LookAlike+distance(read[:2]+read[3:5]+read[6:], full))
	}
	return cost
}

// DayBetween returns the only day of a stretch that one slip turns into a text.
func DayBetween(text string, from, to calendar.Date) (found calendar.Date, ok bool) {
	for day := from; day <= to; day++ {
		if OfDate(text, day) > OtherDigit {
			continue
		}
		if found != 0 {
			return 0, false
		}
		found = day
	}
	return found, found != 0
}

// Date writes a text as the date that its characters show, whatever became of its separators. It may be no day.
func Date(text string) string {
	parts := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '|' && r != '!' })
	if len(parts) > 1 && len(parts[1]) >= len("jan") && !Numeric(parts[1]) { // the month's name
		parts[1] = strings.NewReplacer("0", "o", "1", "l", "5", "s").Replace(parts[1])
		return strings.Join(parts, "/")
	}
	digits := Digits(text)
	if len(digits) == len("07/06/1995") && strings.Trim(digits[2:3]+digits[5:6], "17") == "" { // both slashes as digits
		digits = digits[:2] + digits[3:5] + digits[6:]
	}
	if len(digits) < len("0706") || len(parts) > 1 && len(parts[0])%2 == 1 {
		return text
	}
	return strings.TrimSuffix(digits[:2]+"/"+digits[2:4]+"/"+digits[4:], "/")
}

// Amount reads the digits of a text as an amount with two decimals, whatever became of its
// separators: "1.O24.5O" and "102450" are 1.024,50. It is a guess, for the arithmetic to confirm.
func Amount(text string) (decimal.Decimal, bool) { return Number(text, 2) }

// Number is Amount for a figure printed with any number of decimals.
func Number(text string, places int32) (decimal.Decimal, bool) {
	units, err := strconv.ParseInt(Digits(text), 10, 64)
	if err != nil || !Numeric(text) {
		return decimal.Zero, false
	}
	if Negative(text) {
		units = -units
	}
	return decimal.New(units, -places), true
}

// Numeric reports whether a text may be a figure and not a word: at least half of its letters and digits are digits.
func Numeric(text string) bool {
	digits, letters := 0, 0
	for _, r := range body(text) {
		switch {
		case r >= '0' && r <= '9':
			digits++
		case r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' || r >= 'À' && r <= 'ÿ':
			letters++
		}
	}
	return digits > 0 && digits >= letters
}

// Negative reports whether a text has a minus at either end, a final D or parentheses.
func Negative(text string) bool {
	text = strings.TrimSpace(text)
	if _, rest, ok := strings.Cut(text, "$"); ok && strings.IndexAny(strings.TrimSpace(rest), dashes) == 0 {
		return true
	}
	return strings.Trim(text, dashes) != text || hasSide(text, 'D') || strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")")
}

const dashes = "-−–—~"

// hasSide reports whether a text ends in a bank's D or C, after its cents.
func hasSide(text string, side byte) bool {
	rest, ok := strings.CutSuffix(text, string(side))
	return ok && (strings.HasSuffix(rest, " ") || len(rest) > 3 && strings.ContainsAny(rest[len(rest)-3:len(rest)-2], ",."))
}

// body is a text without its currency sign and its side.
func body(text string) string {
	text = strings.TrimSpace(text[:min(len(text), longest)])
	if hasSide(text, 'D') || hasSide(text, 'C') {
		text = text[:len(text)-1]
	}
	text = strings.TrimLeft(text, dashes+"( ")
	if sign, rest, ok := strings.Cut(text, "$"); ok && sign != "" && len(sign) <= 3 && !strings.ContainsAny(sign, "0123456789") {
		return rest
	}
	if len(text) > 2 && text[0] == 'R' && (text[1] == 'S' || text[2] == ' ') { // R$ as RS, or as "R5 "
		return text[2:]
	}
	return text
}

// letterShapes gives, for each digit, the letters and marks that stand for it.
var letterShapes = [10]string{"OoQDUÓÔóº°", "lIi|!íÍ][", "Zz", "", "A", "Ss$§", "Gbé", "T?", "B&", "gq"}

// Digits returns the digits of a text, with each letter that looks like one as that digit.
func Digits(text string) string {
	var digits []byte
	for _, r := range body(text) {
		for digit, shapes := range letterShapes {
			if r == '0'+rune(digit) || strings.ContainsRune(shapes, r) {
				digits = append(digits, '0'+byte(digit))
			}
		}
	}
	return string(digits)
}

func unpadded(digits string) string { return strings.TrimLeft(digits, "0") }

// digitShapes gives, for each digit, those that it is taken for.
var digitShapes = [10]string{"689", "47", "7", "589", "1", "3689", "058", "12", "03569", "0358"}

// distance is the cheapest way to turn one run of digits into another.
func distance(read, printed string) Cost {
	above, row := make([]Cost, len(printed)+1), make([]Cost, len(printed)+1)
	for j := range row {
		row[j] = OtherDigit * Cost(j)
	}
	for i := range len(read) {
		above, row = row, above
		row[0] = above[0] + OtherDigit
		for j := range len(printed) {
			change := OtherDigit
			if read[i] == printed[j] {
				change = 0
			} else if strings.IndexByte(digitShapes[read[i]-'0'], printed[j]) >= 0 {
				change = LookAlike
			}
			row[j+1] = min(above[j]+change, above[j+1]+OtherDigit, row[j]+OtherDigit)
		}
	}
	return row[len(printed)]
}
