package rows

import (
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// Scanned reports whether the row's text was recognised in a picture.
func (r *Row) Scanned() bool { return r.Raw() != nil && r.Raw().Scanned }

// Mend replaces a cell that recognition got wrong, and records it. The reason starts as in "lida como 07/06".
func (r *Row) Mend(column, text, reason string) {
	account := r.Owner.Reading()
	account.Mended = append(account.Mended, reading.Note{Place: r.At(column), Text: r.Text(column), Reason: reason})
	r.Set(column, text)
}

// Doubt records that a scanned cell may be wrong.
func (r *Row) Doubt(column, reason string) {
	account := r.Owner.Reading()
	account.Doubts = append(account.Doubts, reading.Note{Place: r.At(column), Text: r.Text(column), Reason: reason})
}

// MendDateShapes rewrites the scanned dates of a column that have all their digits, but a speck, a letter or a wrong separator, as in "l0,O3".
func MendDateShapes(all []*Row, column string) {
	for _, r := range all {
		if !r.Scanned() || !r.Has(column) {
			continue
		}
		if _, ok := typed.Partial(r.Text(column)); ok {
			continue
		}
		date := misread.Date(r.Text(column))
		if day, ok := typed.Partial(date); ok && day.Month != 0 {
			r.Mend(column, date, "lida como "+date+", pela forma dos caracteres")
		}
	}
}

// MendDatesByOrder settles the scanned dates that are no day, in a column that runs in order: each takes
// the one day between its neighbours that may have been misread as it.
func MendDatesByOrder(all []*Row, column string) {
	const widest = 70 // days
	var dated []*Row
	for _, r := range all {
		if r.Scanned() && r.Has(column) {
			dated = append(dated, r)
		}
	}
	dayAt := func(i int) calendar.Date {
		day, _ := dated[i].Cell(column).Date()
		return day
	}
	for i := 1; i+1 < len(dated); i++ {
		from, to, text := min(dayAt(i-1), dayAt(i+1)), max(dayAt(i-1), dayAt(i+1)), dated[i].Text(column)
		if dayAt(i) != 0 || from == 0 || to-from > widest || !strings.ContainsAny(text, "0123456789") {
			continue
		}
		if day, ok := misread.DayBetween(text, from, to); ok {
			dated[i].Mend(column, day.String(), "lida como "+day.String()+", pela ordem das datas")
		}
	}
}
