package money

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

// Format writes d the Brazilian way, rounded half up: -1.234,56.
func Format(d decimal.Decimal, places int) string {
	digits, negative := fixedDigits(d, places)
	whole := len(digits) - places
	out := make([]byte, 0, 48)
	if negative {
		out = append(out, '-')
	}
	for i := range whole {
		if i > 0 && (whole-i)%3 == 0 {
			out = append(out, '.')
		}
		out = append(out, digits[i])
	}
	if places > 0 {
		out = append(append(out, ','), digits[whole:]...)
	}
	return string(out)
}

// FormatShort is Format with as few places as d needs, between least and most.
func FormatShort(d decimal.Decimal, least, most int) string {
	s := Format(d, most)
	for places := most; places > least && strings.HasSuffix(s, "0"); places-- {
		s = s[:len(s)-1]
	}
	return strings.TrimSuffix(s, ",")
}

// Format writes an amount with its sign, joined by a no-break space: R$ 1.234,56.
func (c Currency) Format(d decimal.Decimal) string {
	s := Format(d, 2)
	if rest, negative := strings.CutPrefix(s, "-"); negative {
		return "-" + c.Symbol() + "\u00a0" + rest
	}
	return c.Symbol() + "\u00a0" + s
}

// fixedDigits returns the digits of |d| rounded to places, at least one of
// them before the comma.
func fixedDigits(d decimal.Decimal, places int) (digits string, negative bool) {
	if int(d.Exponent()) != -places {
		d = d.Round(int32(places))
	}
	if d.NumDigits() <= 18 {
		digits = strconv.FormatInt(d.CoefficientInt64(), 10)
	} else {
		digits = d.Coefficient().String()
	}
	digits, negative = strings.CutPrefix(digits, "-")
	if len(digits) <= places {
		digits = strings.Repeat("0", places+1-len(digits)) + digits
	}
	return digits, negative
}
