// Package calendar holds civil dates, months and the national bank holidays.
// It knows no clock and no time zone.
package calendar

import (
	"strconv"
	"time"
)

// Date is a civil day, numbered as spreadsheets number it (30/12/1899 is 0).
// The zero value means "no date". Dates compare and subtract as integers.
type Date int32

// unixEpoch is 01/01/1970.
const unixEpoch = 25569

const secondsPerDay = 86400

// NewDate returns the given day. Values out of range roll over as in
// time.Date; Valid tells whether they would.
func NewDate(year, month, day int) Date {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return Date(t.Unix()/secondsPerDay + unixEpoch)
}

// Valid reports whether the day exists.
func Valid(year, month, day int) bool {
	return month >= 1 && month <= 12 && day >= 1 && day <= NewMonth(year, month).Days()
}

func (d Date) utc() time.Time { return time.Unix((int64(d)-unixEpoch)*secondsPerDay, 0).UTC() }

// Parts returns the year, the month (1 to 12) and the day.
func (d Date) Parts() (year, month, day int) {
	y, m, dd := d.utc().Date()
	return y, int(m), dd
}

// Day returns the day of the month.
func (d Date) Day() int { return d.utc().Day() }

// Month returns the month that holds d.
func (d Date) Month() Month {
	y, m, _ := d.Parts()
	return NewMonth(y, m)
}

// AddMonths moves d by n months, stopping at the end of a shorter month.
func (d Date) AddMonths(n int) Date {
	y, m, day := d.Parts()
	return (NewMonth(y, m) + Month(n)).On(day)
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
