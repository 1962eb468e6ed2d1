package typed

import (
	"strconv"
	"strings"

	"laudo/engine/fault"

	"github.com/shopspring/decimal"
)

const (
	mostWholeDigits = 18 // every figure is under 10¹⁸
	mostPlaces      = 30
)

// figure is an unsigned number as written, before anyone decides what a doubtful separator means.
type figure struct {
	whole, fraction string
	mark            byte // the decimal separator that the writing proves, or 0
	doubt           byte // the separator of 1.234 or 1,234, which may be either kind, or 0
	exponent        int
	scientific      bool
}

// scan takes a figure apart. Groups of thousands must be regular, so that a mistake such as
// 1.23,45 or 12 34 is refused.
func scan(s string) (f figure, ok bool) {
	if i := strings.IndexAny(s, "eE"); i > 0 {
		exponent, err := strconv.ParseInt(s[i+1:], 10, 16)
		if err != nil {
			return f, false
		}
		s, f.exponent, f.scientific = s[:i], int(exponent), true
	}
	f.whole = s
	last := strings.LastIndexAny(s, ".,")
	if last >= 0 && strings.IndexByte(s, s[last]) == last {
		f.whole, f.fraction, f.mark = s[:last], s[last+1:], s[last]
		if !allDigits(f.fraction) {
			return f, false
		}
		if f.whole == "" {
			f.whole = "0"
		}
		if len(f.fraction) == 3 && leadsGroups(f.whole) && !f.scientific {
			f.doubt, f.mark = f.mark, 0
		}
	} else if last >= 0 {
		f.mark = '.' + ',' - s[last]
	}
	f.whole, ok = ungroup(f.whole)
	return f, ok
}

// leadsGroups reports whether s can stand before a separator of thousands. Fixed-width exports pad
// with zeros, as in 001.240, but a separator after nothing but zeros is decimal.
func leadsGroups(s string) bool { return len(s) <= 3 && allDigits(s) && strings.Trim(s, "0") != "" }

func ungroup(s string) (string, bool) {
	i := strings.IndexAny(s, "., ")
	if i < 0 {
		return s, allDigits(s)
	}
	groups := strings.Split(s, s[i:i+1])
	for _, group := range groups[1:] {
		if len(group) != 3 || !allDigits(group) {
			return "", false
		}
	}
	return strings.Join(groups, ""), leadsGroups(groups[0]) || groups[0] == "000"
}

// grouped reads the doubtful separator as one of thousands.
func (f figure) grouped() figure { return figure{whole: f.whole + f.fraction} }

// value bounds the figure before it builds it, so that no exponent costs time or memory.
func (f figure) value(text string, negative bool) (decimal.Decimal, error) {
	digits := strings.TrimLeft(f.whole+f.fraction, "0")
	places := len(f.fraction) - f.exponent
	switch {
	case digits == "":
		return decimal.New(0, -int32(min(len(f.fraction), mostPlaces))), nil
	case len(digits)-places > mostWholeDigits:
		return decimal.Zero, fail(fault.TooManyDigits, "%s passa do limite de %d algarismos antes da vírgula; confira o valor", Quote(text), mostWholeDigits)
	case places > mostPlaces:
		return decimal.Zero, fail(fault.TooManyPlaces, "%s tem mais de %d casas decimais; arredonde o valor", Quote(text), mostPlaces)
	}
	if whole, err := strconv.ParseInt(digits, 10, 64); err == nil && places >= 0 {
		if negative {
			whole = -whole
		}
		return decimal.New(whole, -int32(places)), nil
	}
	d, err := decimal.NewFromString(digits + strings.Repeat("0", max(0, -places)))
	if negative {
		d = d.Neg()
	}
	return d.Shift(-int32(max(0, places))), err
}

// Separators tells what a written number shows of its author's convention. mark is the decimal
// separator it proves: a comma for 1,5 and for 1.234.567. doubt is the separator of a number such
// as 1.234, which proves nothing. Each is 0 when absent.
func Separators(s string) (mark, doubt byte) {
	if len(s) > longestValue {
		return 0, 0
	}
	_, body, _ := split(tidyValue(s))
	if f, ok := scan(body); ok {
		return f.mark, f.doubt
	}
	return 0, 0
}

// split cuts text into what stands before the figure, the figure, and what stands after it.
func split(s string) (before, body, after string) {
	start := strings.IndexAny(s, "0123456789")
	if start < 0 {
		return s, "", ""
	}
	if start > 0 && (s[start-1] == ',' || s[start-1] == '.') && !strings.HasSuffix(s[:start], "$.") {
		start--
	}
	end := strings.LastIndexAny(s, "0123456789") + 1
	return s[:start], s[start:end], s[end:]
}

// polarity reads the marks around a figure: at most one of -1, 1-, (1) and +1.
func polarity(before, after string) (negative, ok bool) {
	switch strings.ReplaceAll(before+"#"+after, " ", "") {
	case "#", "+#", "#+", "(+)#", "#(+)":
		return false, true
	case "-#", "#-", "(#)", "(-)#", "#(-)":
		return true, true
	}
	return false, false
}

// atoi reads a short run of digits that the caller has already checked.
func atoi(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}
