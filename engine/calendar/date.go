// Package calendar holds civil dates, months and the national bank holidays.
// It knows no clock and no time zone.
package calendar

import "strconv"

// Date is a civil day, numbered as spreadsheets number it (30/12/1899 is 0).
// The zero value means "no date". Dates compare and subtract as integers.
type Date int32

// The arithmetic counts years from March, so that a leap day ends its year, and
// from an origin so early that no count is negative. Package time gives the same
// answers, at several times the cost.
const (
	daysIn400Years = 146097
	daysIn4Years   = 1461
	originYear     = -400 * 15000
	originDay      = originYear/400*daysIn400Years - 693899 // 1 March of originYear, as a Date
)

// daysBefore counts the days from 1 March to a month, March being 0. The months'
// lengths repeat every five, in 153 days.
func daysBefore(month uint64) uint64 { return (153*month + 2) / 5 }

// NewDate returns the given day. Values out of range roll over as in
// time.Date; Valid tells whether they would.
func NewDate(year, month, day int) Date {
	months := uint64((year-originYear)*12 + month - 3)
	y := months / 12
	return Date(int64(y*365+y/4-y/100+y/400+daysBefore(months%12)) + int64(day) - 1 + originDay)
}

// Valid reports whether the day exists.
func Valid(year, month, day int) bool {
	return month >= 1 && month <= 12 && day >= 1 && day <= NewMonth(year, month).Days()
}

// split returns the month that holds d, and its day.
func (d Date) split() (Month, int) {
	quarters := 4*uint64(int64(d)-originDay) + 3 // of a day, which make a century and a year whole
	centuries := quarters / daysIn400Years
	quarters = quarters%daysIn400Years | 3
	year, day := 100*centuries+quarters/daysIn4Years, quarters%daysIn4Years/4
	month := (5*day + 2) / 153
	return NewMonth(int(year)+originYear, int(month)+3), int(day-daysBefore(month)) + 1
}

// Parts returns the year, the month (1 to 12) and the day.
func (d Date) Parts() (year, month, day int) {
	m, day := d.split()
	return m.Year(), m.Number(), day
}

// Day returns the day of the month.
func (d Date) Day() int {
	_, day := d.split()
	return day
}

// Month returns the month that holds d.
func (d Date) Month() Month {
	m, _ := d.split()
	return m
}

// AddMonths moves d by n months, stopping at the end of a shorter month.
func (d Date) AddMonths(n int) Date {
	m, day := d.split()
	return (m + Month(n)).On(day)
}

// MonthsUntil splits the time from d to a later day into whole months and days.
func (d Date) MonthsUntil(end Date) (months, days int) {
	months = int(end.Month() - d.Month())
	if d.AddMonths(months) > end {
		months--
	}
	return months, int(end - d.AddMonths(months))
}

// String writes the date as 07/06/1995.
func (d Date) String() string {
	y, m, day := d.Parts()
	return twoDigits(day) + "/" + twoDigits(m) + "/" + strconv.Itoa(y)
}

// ISO writes the date as 1995-06-07.
func (d Date) ISO() string {
	y, m, day := d.Parts()
	return strconv.Itoa(y) + "-" + twoDigits(m) + "-" + twoDigits(day)
}

func twoDigits(n int) string { return string([]byte{byte('0' + n/10), byte('0' + n%10)}) }
