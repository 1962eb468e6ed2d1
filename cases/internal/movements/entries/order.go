package entries

import (
	"cmp"
	"slices"

	"laudo/cases/internal/dating"
	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// ordered returns the lines oldest first: each statement by its own dates, and the statements one after the other.
func (s *lineReader) ordered(lines []line) []line {
	parts := statementsOf(lines)
	forward, back := steps(lines)
	for i, part := range parts {
		ahead, behind := steps(part)
		if len(ahead) == len(behind) {
			ahead, behind = forward, back
		}
		// The purchases of a bill are in no order, and its instalments go back in time.
		newestFirst := len(behind) > len(ahead) && (!s.card || len(ahead) == 0 || !slices.ContainsFunc(part, isLaterInstalment))
		if newestFirst {
			reverse(part)
			closeWithFooter(part)
		}
		parts[i] = s.withEndsInPlace(part, newestFirst)
	}
	if parts = slices.DeleteFunc(parts, func(part []line) bool { return len(part) == 0 }); len(parts) > 1 {
		slices.SortStableFunc(parts, func(a, b []line) int { return cmp.Compare(startOf(a), startOf(b)) })
		s.checkPeriods(parts)
		lines = slices.Concat(parts...)
	} else {
		lines = parts[0]
	}
	if s.card {
		s.moveInstalments(lines)
	}
	s.checkOrder(lines)
	return lines
}

// statementsOf parts the lines where the period or the bill changes. Those of a list go with the first table's.
func statementsOf(lines []line) (parts [][]line) {
	start := 0
	for i := 1; i < len(lines); i++ {
		if a, b := lines[i-1].span, lines[i].span; a != nil && b != nil && a != b && (*a != dating.Span{} || *b != dating.Span{}) {
			parts, start = append(parts, lines[start:i:i]), i
		}
	}
	return append(parts, lines[start:])
}

func startOf(part []line) calendar.Date {
	if span := part[len(part)-1].span; span != nil && cmp.Or(span.Due, span.From) != 0 {
		return cmp.Or(span.Due, span.From)
	}
	return firstDay(part)
}

// firstDay is the earliest date of some lines, or zero.
func firstDay(lines []line) (first calendar.Date) {
	for i := range lines {
		if day := lines[i].Date; day != 0 && (first == 0 || day < first) {
			first = day
		}
	}
	return first
}

// steps returns the positions of the lines that are later, and of those that are earlier, than the one before.
func steps(lines []line) (forward, back []int) {
	var last calendar.Date
	for i := range lines {
		l := &lines[i]
		switch {
		case l.Date == 0 || l.loose || l.is(moved):
			continue
		case last == 0:
		case l.Date > last:
			forward = append(forward, i)
		case l.Date < last && (l.role != printed.Opening || last-l.Date > daysInMonth || i == len(lines)-1):
			back = append(back, i)
		}
		last = l.Date
	}
	return forward, back
}

const daysInMonth = 31

// reverse reorders lines that came newest first. Some banks reverse the days
// but not the entries of each day, which the balance column then shows.
func reverse(lines []line) {
	kept, turned := 0, 0
	for i := 1; i < len(lines); i++ {
		a, b := &lines[i-1], &lines[i]
		if a.Date != b.Date || !a.hasBalance || !b.hasBalance {
			continue
		}
		if b.Amount != nil && a.balance.Add(b.amount()).Equal(b.balance) {
			kept++
		}
		if a.Amount != nil && b.balance.Add(a.amount()).Equal(a.balance) {
			turned++
		}
	}
	slices.Reverse(lines)
	if kept > turned {
		reverseEachDay(lines)
	}
}

// closeWithFooter takes to the end of a reversed statement the balances of the summary printed below it, which are still the last.
func closeWithFooter(part []line) {
	n := slices.IndexFunc(part, func(l line) bool {
		return isEntry(l) || !l.undated || l.role == printed.Opening || typed.HasWord(l.Text, "dia")
	})
	if n <= 0 || !part[n-1].loose && isEntry(part[n]) {
		return
	}
	footer := slices.Clone(part[:n])
	copy(part, part[n:])
	for i, l := range footer {
		l.Date = part[len(part)-n-1].Date
		part[len(part)-1-i] = l
	}
}

// reverseEachDay reverses each run of entries of one day.
func reverseEachDay(lines []line) {
	for start, end := 0, 0; start < len(lines); start = end {
		for end++; end < len(lines) && lines[end].Date == lines[start].Date && isEntry(lines[end]) && isEntry(lines[start]); {
			end++
		}
		slices.Reverse(lines[start:end])
	}
}

// withEndsInPlace brings a statement's opening balance before its entries, wherever it was printed, and settles a bill's loose lines.
func (s *lineReader) withEndsInPlace(part []line, reversed bool) []line {
	first := slices.IndexFunc(part, func(l line) bool { return isEntry(l) && !l.loose })
	last := len(part) - 1
	for last > first && (!isEntry(part[last]) || part[last].loose) {
		last--
	}
	isOpening := func(l line) bool { return l.role == printed.Opening && !isEntry(l) }
	if at := slices.IndexFunc(part[last+1:], isOpening); first >= 0 && at >= 0 && !slices.ContainsFunc(part[:first], isOpening) {
		at += last + 1
		if l := part[at]; reversed || l.loose || l.Date <= part[first].Date && (!l.undated || part[last].Date == part[first].Date) {
			copy(part[1:at+1], part[:at])
			part[0] = l
		}
	}
	if s.card && slices.ContainsFunc(part, func(l line) bool { return l.loose }) {
		return s.settleBill(part)
	}
	return part
}

// checkOrder warns of the first line that is out of order. In a scan, its date was misread.
func (s *lineReader) checkOrder(lines []line) {
	_, back := steps(lines)
	if back == nil || s.card && (slices.ContainsFunc(lines, isLaterInstalment) || lines[back[0]].span != nil && lines[back[0]].span.Due != 0) {
		return
	}
	if l := &lines[back[0]]; l.scan != nil && !s.card {
		s.mendDates(lines)
	} else {
		l.row.Warn("data", fault.OutOfOrder, "o lançamento da %s, de %s, está fora da ordem das datas; foi computado no dia que indica", l.row.Line(), l.Date)
	}
}

// checkPeriods warns of days that no statement covers, or that two do.
func (s *lineReader) checkPeriods(parts [][]line) {
	const longestHoliday = 5 // some statements go from one working day to another
	for i := 1; i < len(parts); i++ {
		a, b := parts[i-1][len(parts[i-1])-1].span, parts[i][0].span
		switch at := parts[i][0].row; {
		case a == nil || b == nil:
		case a.Due != 0 && b.Due-a.Due > daysInMonth+daysInMonth/2:
			at.Warn("", fault.StatementsApart, "depois da fatura de %s vem a de %s; junte as que faltam entre elas", a.Due, b.Due)
		case a.To == 0 || b.From == 0 || a.Due != 0:
		case b.From-a.To > longestHoliday:
			at.Warn("", fault.StatementsApart, "nenhum extrato cobre os dias de %s a %s; se houve lançamentos neles, junte o que falta", a.To+1, b.From-1)
		case b.From < a.To:
			at.Warn("", fault.StatementsApart, "dois extratos cobrem os dias de %s a %s; confira se nenhum lançamento conta em dobro", b.From, min(a.To, b.To))
		}
	}
}
