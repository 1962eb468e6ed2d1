// Package words spells numbers, amounts and dates in Brazilian Portuguese.
package words

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
	"laudo/engine/money"
)

var (
	units = [...]string{"zero", "um", "dois", "três", "quatro", "cinco", "seis", "sete", "oito", "nove", "dez",
		"onze", "doze", "treze", "catorze", "quinze", "dezesseis", "dezessete", "dezoito", "dezenove"}
	tens     = [...]string{2: "vinte", "trinta", "quarenta", "cinquenta", "sessenta", "setenta", "oitenta", "noventa"}
	hundreds = [...]string{2: "duzentos", "trezentos", "quatrocentos", "quinhentos", "seiscentos", "setecentos", "oitocentos", "novecentos"}
	// scales are the stems of "milhão" and above, by the number of groups of three digits below them.
	scales = [...]string{2: "milh", "bilh", "trilh", "quatrilh", "quintilh", "sextilh", "septilh", "octilh", "nonilh", "decilh"}
	months = [...]string{1: "janeiro", "fevereiro", "março", "abril", "maio", "junho",
		"julho", "agosto", "setembro", "outubro", "novembro", "dezembro"}
)

// Amount spells an amount, rounded half up to the cent as it is printed:
// "seis reais e cinquenta centavos", "cem milhões de cruzados". Centavos alone
// name their currency, unless it is the real. From 10³⁶ on, where the language
// has no settled names, the whole part stays in figures.
func Amount(c money.Currency, d decimal.Decimal) string {
	figures, negative := strings.CutPrefix(d.StringFixed(2), "-")
	whole, fraction, _ := strings.Cut(figures, ".")
	cents, _ := strconv.Atoi(fraction)
	singular, plural := c.Name()

	var parts []string
	switch {
	case whole == "0" && cents > 0:
	case whole == "0" || whole == "1":
		parts = append(parts, spell(whole)+" "+singular)
	case len(whole) > 3*len(scales):
		parts = append(parts, money.Format(decimal.RequireFromString(whole), 0)+" "+plural)
	case strings.HasSuffix(whole, "000000"):
		parts = append(parts, spell(whole)+" de "+plural)
	default:
		parts = append(parts, spell(whole)+" "+plural)
	}
	if cents == 1 {
		parts = append(parts, "um centavo")
	} else if cents > 1 {
		parts = append(parts, group(cents)+" centavos")
	}
	text := strings.Join(parts, " e ")
	if whole == "0" && cents > 0 && c != money.Real {
		text += " de " + singular
	}
	if negative {
		return "menos " + text
	}
	return text
}

// Cardinal spells n in the masculine: "duzentos e dois".
func Cardinal(n int) string {
	digits, negative := strings.CutPrefix(strconv.Itoa(n), "-")
	if negative {
		return "menos " + spell(digits)
	}
	return spell(digits)
}

// Date writes a day in full: "1º de março de 2020".
func Date(d calendar.Date) string {
	day := strconv.Itoa(d.Day())
	if day == "1" {
		day = "1º"
	}
	return day + " de " + Month(d.Month())
}

// Month writes a month in full: "março de 2020".
func Month(m calendar.Month) string {
	return months[m.Number()] + " de " + strconv.Itoa(m.Year())
}

// spell writes a whole number. The last group that is not zero follows an "e"
// when it is under a hundred or a round hundred: "mil e cem", but "mil cento e
// um". Otherwise a comma follows the millions and above, and nothing follows "mil".
func spell(digits string) string {
	if digits == "0" {
		return units[0]
	}
	digits = "00"[:(3-len(digits)%3)%3] + digits
	var b strings.Builder
	previous := 0
	for ; digits != ""; digits = digits[3:] {
		n, _ := strconv.Atoi(digits[:3])
		if n == 0 {
			continue
		}
		switch last := strings.Trim(digits[3:], "0") == ""; {
		case b.Len() == 0:
		case last && (n < 100 || n%100 == 0):
			b.WriteString(" e ")
		case previous > 1:
			b.WriteString(", ")
		default:
			b.WriteString(" ")
		}
		previous = len(digits)/3 - 1
		b.WriteString(scaled(n, previous))
	}
	return b.String()
}

// scaled writes a group with its scale.
func scaled(n, scale int) string {
	switch {
	case scale == 0:
		return group(n)
	case scale == 1 && n == 1:
		return "mil"
	case scale == 1:
		return group(n) + " mil"
	case n == 1:
		return "um " + scales[scale] + "ão"
	}
	return group(n) + " " + scales[scale] + "ões"
}

// group writes 1 to 999.
func group(n int) string {
	var head string
	var rest int
	switch {
	case n < 20:
		return units[n]
	case n < 100:
		head, rest = tens[n/10], n%10
	case n == 100:
		return "cem"
	case n < 200:
		head, rest = "cento", n%100
	default:
		head, rest = hundreds[n/100], n%100
	}
	if rest == 0 {
		return head
	}
	return head + " e " + group(rest)
}
