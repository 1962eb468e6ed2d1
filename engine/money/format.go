package money

import (
	"bytes"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/engine/calc"
)

// Format writes d the Brazilian way, rounded half up: -1.234,56.
func Format(d decimal.Decimal, places int) string { return Figure(calc.Const(d), 0, places) }

// Figure is Format for x·10^shift.
func Figure(x *calc.Num, shift, places int) string {
	var plain, out [64]byte
	digits, negative := bytes.CutPrefix(x.AppendFixed(plain[:0], shift, places), []byte("-"))
	whole, fraction, _ := bytes.Cut(digits, []byte("."))
	text := out[:0]
	if negative {
		text = append(text, '-')
	}
	for i, digit := range whole {
		if i > 0 && (len(whole)-i)%3 == 0 {
			text = append(text, '.')
		}
		text = append(text, digit)
	}
	if places > 0 {
		text = append(append(text, ','), fraction...)
	}
	return string(text)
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
