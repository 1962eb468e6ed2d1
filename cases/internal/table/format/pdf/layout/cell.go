package layout

import (
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

// continues reports whether a part of a cell can only be the rest of the amount or date that starts above it.
func continues(start, rest string) bool {
	start, rest = squeezed(start), squeezed(rest)
	whole := start + rest
	switch {
	case !hasDigit(start) || !hasDigit(rest) || len(whole) > longestFigure:
		return false
	case isDate(whole):
		return !isDate(rest) && strings.ContainsAny(start, "/.-")
	case isAmount(start):
		return oneDecimal().MatchString(start) && len(rest) == 1
	case isAmount(whole):
		return isCurrency(start) && !isCurrency(rest) || strings.ContainsAny(start, ".,") && !groupedWhole().MatchString(start) || strings.ContainsAny(rest[:1], ".,")
	}
	// The middle of three lines.
	return !isAmount(rest) && !isDate(rest) && !isDate(start) && !isCurrency(rest) && (isCurrency(start) || strings.Contains(start, "/")) && (kindOf(whole) == amount || kindOf(whole) == date)
}

var (
	oneDecimal   = typed.Pattern(`[.,]\d$`)
	groupedWhole = typed.Pattern(`\.\d{3}$`)
)

func hasTime(s string) bool { return strings.Contains(s, ":") }

// cellOf joins the parts that a cell has on several lines.
func cellOf(parts []string, c column) string {
	if len(parts) < 2 {
		return strings.Join(parts, "")
	}
	closed := strings.Join(parts, "")
	oneWord := !strings.Contains(closed, " ")
	switch {
	case c.kind == amount && isAmount(closed):
		if isSign(parts[0]) || isSign(parts[len(parts)-1]) {
			return signedCell(parts)
		}
		return closed
	case c.kind == text && !(oneWord && !slices.ContainsFunc(parts, func(p string) bool { return !hasDigit(p) })):
		return joinWrapped(parts)
	case isDate(closed) && !isDate(parts[1]), oneWord && c.kind != date && c.kind != amount && hasDigit(parts[0]):
		return closed
	}
	return joinWrapped(parts)
}

// signedCell joins the parts of an amount, with a space between its digits and a sign.
func signedCell(parts []string) string {
	var b strings.Builder
	for i, part := range parts {
		if i > 0 && (isSign(part) || isSign(parts[i-1])) {
			b.WriteByte(' ')
		}
		b.WriteString(part)
	}
	return b.String()
}

// datesOf returns the date that a cell starts with, and the second date, time or flag letter after it.
func datesOf(parts []string, c column) (first, rest string) {
	for n := len(parts); n > 0; n-- {
		first = cellOf(parts[:n], c)
		if isDate(first) && (n == 1 || isDate(strings.Join(parts[:n], "")) || !isDate(parts[0])) {
			rest = strings.Join(parts[n:], " ")
			if strings.HasPrefix(rest, "a ") {
				break // a period
			}
			return first, rest
		}
	}
	whole := cellOf(parts, c)
	if at := strings.LastIndexByte(whole, ' '); at > 0 && at == len(whole)-2 && !hasDigit(whole[at:]) && isDate(whole[:at]) {
		return whole[:at], whole[at+1:]
	}
	return whole, ""
}
