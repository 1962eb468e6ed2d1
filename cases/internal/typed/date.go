package typed

import (
	"regexp"
	"strings"

	"laudo/engine/calendar"
	"laudo/engine/fault"
)

const (
	// pivot is the first two-digit year of the twentieth century: 64 is 1964, when the SFH was
	// created, and 63 is 2063. It is fixed, so that a file means the same on any day.
	pivot     = 64
	firstYear = 1900
	lastYear  = 2199
)

// Date reads a day, always day first unless the year leads with four digits: 07/06/1995, 7/6/95,
// 07.06.1995, 1995-06-07, 07/jun/95, 7 de junho de 1995, 07061995. A time after it is ignored.
// Two-digit years run from 1964 to 2063.
func Date(s string) (calendar.Date, error) {
	s, err := prepare(s, fault.InvalidDate, "uma data como 07/06/1995")
	if err != nil {
		return 0, err
	}
	return dateOf(s, dateParts(s))
}

func dateOf(s string, parts []string) (calendar.Date, error) {
	if len(parts) == 2 {
		if _, err := monthOf(s, parts); err == nil {
			return 0, fail(fault.IncompleteDate, "%s não traz dia, mês e ano; escreva a data inteira, como 07/06/1995", Quote(s))
		}
	}
	if len(parts) != 3 {
		return 0, notDate(s)
	}
	d, m, y := parts[0], parts[1], parts[2]
	switch {
	case !allDigits(d):
		d, m = m, d // a named month cannot be mistaken: jun 7, 1995
	case len(d) == 4:
		d, y = y, d
	}
	year, month, day := yearNumber(y), monthNumber(m), atoi(d)
	switch {
	case year < 0 || month < 0 || len(d) > 2 || !allDigits(d):
		return 0, notDate(s)
	case year < firstYear || year > lastYear:
		return 0, badYear(s)
	case calendar.Valid(year, month, day):
		return calendar.NewDate(year, month, day), nil
	case calendar.Valid(year, day, month):
		return 0, fail(fault.MonthFirstDate, "%s parece trazer o mês antes do dia; escreva o dia primeiro: %s", Quote(s), calendar.NewDate(year, day, month))
	}
	return 0, fail(fault.NonexistentDate, "a data %s não existe no calendário; confira o dia e o mês", Quote(s))
}

// Month reads 06/1995, 6/95, 1995-06, jun/95, Jun./95, junho de 1995, 199506, or the month of a full date.
func Month(s string) (calendar.Month, error) {
	s, err := prepare(s, fault.InvalidMonth, "um mês como 06/1995")
	if err != nil {
		return 0, err
	}
	if len(s) == 6 && allDigits(s[:4]) && (s[4:] == ".1" || s[4:] == ",1") {
		return 0, fail(fault.AmbiguousMonth, "%s pode ser janeiro ou outubro (%s.10 sem o zero); escreva 01/%[2]s ou 10/%[2]s", Quote(s), s[:4])
	}
	parts := dateParts(s)
	if len(parts) != 3 {
		return monthOf(s, parts)
	}
	day, err := dateOf(s, parts)
	if err != nil {
		return 0, err
	}
	return day.Month(), nil
}

func monthOf(s string, parts []string) (calendar.Month, error) {
	if len(parts) == 1 && len(parts[0]) == 6 {
		parts = cutMonth(parts[0])
	}
	if len(parts) == 2 {
		m, y := parts[0], parts[1]
		if len(m) == 4 && allDigits(m) {
			m, y = y, m
		}
		if year, month := yearNumber(y), monthNumber(m); year >= 0 && month >= 1 && month <= 12 {
			if year < firstYear || year > lastYear {
				return 0, badYear(s)
			}
			return calendar.NewMonth(year, month), nil
		}
	}
	return 0, fail(fault.InvalidMonth, "%s não é um mês; escreva como 06/1995 ou jun/95", Quote(s))
}

// cutMonth parts 199506 and 061995. A year starts with 19 or more, so it cannot be taken for a month.
func cutMonth(s string) []string {
	if atoi(s[:2]) > 12 {
		return []string{s[:4], s[4:]}
	}
	return []string{s[:2], s[2:]}
}

// Swapped reads a date written only in numbers, year last, as if its month came first.
// It serves to notice a column saved the American way.
func Swapped(s string) (calendar.Date, bool) {
	if len(s) > longestValue {
		return 0, false
	}
	parts := dateParts(tidyValue(s))
	if len(parts) != 3 || len(parts[0]) > 2 || !allDigits(parts[0]) || !allDigits(parts[1]) {
		return 0, false
	}
	if atoi(parts[0]) > 12 {
		return 0, false // most dates end here, without the cost of wording an error
	}
	day, err := dateOf(s, []string{parts[1], parts[0], parts[2]})
	return day, err == nil
}

func notDate(s string) error {
	return fail(fault.InvalidDate, "%s não é uma data; escreva dia, mês e ano, como 07/06/1995", Quote(s))
}

func badYear(s string) error {
	return fail(fault.InvalidYear, "o ano de %s está fora do intervalo de %d a %d; confira os algarismos", Quote(s), firstYear, lastYear)
}

var timeOfDay = regexp.MustCompile(`(?i)(?:T|,? (?:às |- )?)\d\d?[:h]\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|z|utc|[+-]\d\d(?::?\d\d)?)?$`)

// dateParts returns the runs of digits and the words of a date, or nil if anything else is in it.
func dateParts(s string) []string {
	if len(s) == 10 && s[2] == '/' && s[5] == '/' && allDigits(s[:2]) && allDigits(s[3:5]) && allDigits(s[6:]) {
		return []string{s[:2], s[3:5], s[6:]} // the usual form, at a tenth of the cost
	}
	if strings.ContainsAny(s, ":h") {
		s = timeOfDay.ReplaceAllString(s, "")
	}
	if len(s) == 8 && allDigits(s) {
		if atoi(s[4:6]) > 12 {
			return []string{s[:2], s[2:4], s[4:]}
		}
		return []string{s[:4], s[4:6], s[6:]}
	}
	if strings.HasPrefix(s, "-") || isFigureWithComma(s) {
		return nil
	}
	s = Fold(ordinalMarks.Replace(s))
	if s != "" && !isDigit(s[0]) {
		s = weekday.ReplaceAllString(s, "")
	}
	parts := make([]string, 0, 3)
	for s != "" {
		n := 0
		for n < len(s) && (isDigit(s[n]) || s[n] >= 'a' && s[n] <= 'z') && isDigit(s[n]) == isDigit(s[0]) {
			n++
		}
		switch {
		case n == 0 && !strings.ContainsAny(s[:1], "/._,"):
			return nil
		case n == 0:
			n = 1
		case s[:n] != "de":
			parts = append(parts, s[:n])
		}
		s = s[n:]
	}
	return parts
}

// isFigureWithComma keeps 10,50 from being October 2050 and 1.10,50 from being a day.
// It lets 1995,06 pass, which is what a spreadsheet makes of the month 1995.06.
func isFigureWithComma(s string) bool {
	comma := strings.IndexByte(s, ',')
	return comma >= 0 && strings.Trim(s, "0123456789.,") == "" && (comma != 4 || !allDigits(s[:4]))
}

// weekday starts a spreadsheet's long date, once folded.
var weekday = regexp.MustCompile(`^(?:(?:segunda|terca|quarta|quinta|sexta)(?:_feira)?|sabado|domingo|seg|ter|qua|qui|sex|sab|dom|[a-z]{3,6}day)[_,.]+`)

var ordinalMarks = strings.NewReplacer("º", " ", "°", " ")

// yearNumber returns -1 for anything but two or four digits.
func yearNumber(s string) int {
	switch n := atoi(s); {
	case !allDigits(s) || len(s) != 2 && len(s) != 4:
		return -1
	case len(s) == 4:
		return n
	case n >= pivot:
		return 1900 + n
	default:
		return 2000 + n
	}
}

// monthNames has English beside Portuguese, for spreadsheets saved on a system set to English.
var monthNames = [12][2]string{
	{"janeiro", "january"}, {"fevereiro", "february"}, {"marco", "march"}, {"abril", "april"},
	{"maio", "may"}, {"junho", "june"}, {"julho", "july"}, {"agosto", "august"},
	{"setembro", "september"}, {"outubro", "october"}, {"novembro", "november"}, {"dezembro", "december"},
}

// monthNumber reads one or two digits, or three or more letters of a name; otherwise it returns -1.
func monthNumber(s string) int {
	if len(s) <= 2 && allDigits(s) {
		return atoi(s)
	}
	for i, names := range monthNames {
		if len(s) >= 3 && (strings.HasPrefix(names[0], s) || strings.HasPrefix(names[1], s)) {
			return i + 1
		}
	}
	return -1
}
