package calendar

import "strconv"

// Month is a calendar month, counted from year 0, so that m+1 is the next one.
// The zero value means "no month".
type Month int32

// NewMonth returns the given month (1 to 12) of a year.
func NewMonth(year, month int) Month { return Month(year*12 + month - 1) }

// Year returns the month's year.
func (m Month) Year() int { return int(m) / 12 }

// Number returns 1 for January to 12 for December.
func (m Month) Number() int { return int(m)%12 + 1 }

// First returns the month's first day.
func (m Month) First() Date { return NewDate(m.Year(), m.Number(), 1) }

// Days returns the month's length.
func (m Month) Days() int { return int((m + 1).First() - m.First()) }

// On returns the given day of the month, or its last day if it is shorter.
func (m Month) On(day int) Date {
	if day > 28 {
		day = min(day, m.Days())
	}
	return NewDate(m.Year(), m.Number(), day)
}

// String writes the month as 06/1995.
func (m Month) String() string { return twoDigits(m.Number()) + "/" + strconv.Itoa(m.Year()) }

// ISO writes the month as 1995-06.
func (m Month) ISO() string { return strconv.Itoa(m.Year()) + "-" + twoDigits(m.Number()) }
