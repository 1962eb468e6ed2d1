package entries

import (
	"cmp"

	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// checkEnds warns of a busy statement that starts long after its period does, or stops long before its end. Its balances foot all the same.
func (s *lineReader) checkEnds(lines []line) {
	const fewestDays, week = 8, 7
	var first, last *line
	var quiet calendar.Date // the longest stretch with no row
	days := 0
	for i := range lines {
		if l := &lines[i]; l.span != nil && !l.undated && (last == nil || l.Date > last.Date) {
			if last != nil {
				quiet = max(quiet, l.Date-last.Date)
			}
			first, last, days = cmp.Or(first, l), l, days+1
		}
	}
	if s.card || days < fewestDays {
		return
	}
	long := max(2*quiet, week)
	if from := first.span.From; from != 0 && first.Date-from > long && (!opens(lines) || lines[0].is(deduced)) {
		first.row.Warn("data", fault.StatementsApart, "o período começa em %s, mas o extrato só começa em %s; confira se não falta uma página", from, first.Date)
	}
	closed := lines[len(lines)-1].loose && lines[len(lines)-1].hasBalance
	if to := min(last.span.To, cmp.Or(last.span.Issued, last.span.To)); to-last.Date > long && !closed {
		last.row.Warn("data", fault.StatementsApart, "o período vai até %s, mas o extrato para em %s; confira se não falta uma página", to, last.Date)
	}
}
