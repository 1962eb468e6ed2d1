package typed

import (
	"strings"
	"unicode"

	"laudo/engine/calendar"
)

// PartialDate is a day as a statement prints it. Year is zero if it was left out, and so may Month be.
type PartialDate struct{ Day, Month, Year int }

var (
	// leadingDate is a date followed by anything that does not go on with its digits.
	leadingDate = Pattern(`^(\d\d?(?: ?[/.-] ?(?:\d\d?|\pL{3,9}\.?)(?: ?[/.-] ?\d\d(?:\d\d)?)?| ?(?:de )?\pL{3,9}\.?(?: (?:de )?\d{4})?))(?:[ ,]+\D.*| ?[\pL*]| \d\d?[:h/].*)$`)
	// leadingWeekday is the "Seg," or "Quinta-feira," before one.
	leadingWeekday = Pattern(`(?i)^(?:seg|ter|qua|qui|sex|s[aá]b|dom)[\pL-]*[., ]+`)
)

// Partial reads what Date does, and also 07/06, 7 jun, and 07 alone. A weekday before the date is
// passed over, and so is a flag, a time or a second date after it: 07/06 D, 07/06/1995 08/06 10:15.
func Partial(s string) (PartialDate, bool) {
	if s == "" || len(s) > longestValue {
		return PartialDate{}, false
	}
	s = tidyValue(s)
	if p, ok := partialOf(s); ok {
		return p, true
	}
	if !strings.ContainsFunc(s, unicode.IsDigit) || strings.Trim(s, "0123456789.,-") == "" { // mere words, or an amount
		return PartialDate{}, false
	}
	if s = leadingWeekday().ReplaceAllString(s, ""); s == "" || !allDigits(s[:1]) {
		return PartialDate{}, false
	}
	if m := leadingDate().FindStringSubmatch(s); m != nil {
		return partialOf(m[1])
	}
	return PartialDate{}, false
}

func partialOf(s string) (p PartialDate, ok bool) {
	parts := dateParts(s)
	switch len(parts) {
	case 1:
		p.Day = atoi(parts[0])
		return p, len(s) <= 2 && allDigits(s) && p.Day >= 1 && p.Day <= 31
	case 2:
		const leapYear = 2000
		d, m := parts[0], parts[1]
		p = PartialDate{Day: atoi(d), Month: monthNumber(m)}
		return p, len(d) <= 2 && allDigits(d) && !strings.HasSuffix(s, "/") && calendar.Valid(leapYear, p.Month, p.Day)
	case 3:
		if day, err := dateOf(s, parts); err == nil {
			p.Year, p.Month, p.Day = day.Parts()
			return p, true
		}
	}
	return p, false
}
