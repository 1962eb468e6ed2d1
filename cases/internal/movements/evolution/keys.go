package evolution

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// findKeys settles the columns of the instalment's number and due date by what they hold.
func (s *sheet) findKeys() {
	t := s.table
	if !s.named("parcela") && t.Has("parcela") {
		rivals := table.Rivals(t, "parcela")
		if rivals == nil {
			rivals = []table.Titled{{Index: table.IndexOf(t, "parcela")}}
		}
		numbers := slices.DeleteFunc(slices.Clone(rivals), func(c table.Titled) bool { return s.holdsAmounts(c.Index) })
		if counting := slices.DeleteFunc(slices.Clone(numbers), func(c table.Titled) bool { return !s.counts(c.Index) }); len(counting) > 0 {
			numbers = counting
		}
		switch {
		case len(numbers) == 0:
			table.Unassign(t, "parcela")
		case len(numbers) > 1:
			s.key.Report(table.Ambiguity(t, "parcela"))
		case len(rivals) > 1:
			table.Assign(t, "parcela", table.Integer, numbers[0].Index)
		}
	}
	if s.named("vencimento") {
		return
	}
	dated := slices.DeleteFunc(table.Titles(t), func(c table.Titled) bool {
		return c.Name != "" && c.Name != "vencimento" || says(c.Label, "pagamento pago baixa liquidacao quitacao emissao contratacao paid") || !s.holdsDates(c.Index)
	})
	due := slices.DeleteFunc(slices.Clone(dated), func(c table.Titled) bool { return !says(c.Group+"_"+c.Label, "vencimento vencimentos due") })
	if len(due) == 0 && !t.Has("vencimento") && !t.Has("parcela") {
		due = dated
	}
	if len(due) == 1 && due[0].Name == "" {
		s.key.ReportAll(table.Assign(t, "vencimento", table.Date, due[0].Index))
	}
}

func (s *sheet) holdsAmounts(index int) bool {
	return s.most(func(l *line) bool {
		_, err := table.CellAt(l.Row, index).Amount(0)
		return err == nil && decimalsOf(table.RawRow(l.Row).At(index).Text) == 2
	}) && !s.counts(index)
}

func (s *sheet) holdsDates(index int) bool {
	return s.most(func(l *line) bool {
		text := table.RawRow(l.Row).At(index).Text
		_, err := typed.Month(text)
		day, _ := typed.Partial(text)
		return (err == nil || day.Month != 0) && strings.Trim(text, "0123456789,") != "" && (strings.Count(text, ".") != 1 || strings.ContainsAny(text, "/ "))
	})
}

// counts reports whether a column mostly goes by ones.
func (s *sheet) counts(index int) bool {
	steps := 0
	for i, l := range s.lines[1:] {
		n, err := table.CellAt(l.Row, index).Integer()
		if before, beforeErr := table.CellAt(s.lines[i].Row, index).Integer(); err == nil && beforeErr == nil && abs(n-before) == 1 {
			steps++
		}
	}
	return steps > 0 && 2*steps >= len(s.lines)-1
}

// readKeys gives each line its number and its day, where they can be read. The caller reports those that cannot.
func (s *sheet) readKeys() {
	monthly, dated := s.onlyMonths(), make([]*rows.Row, len(s.lines))
	for i, l := range s.lines {
		dated[i] = &rows.Row{Cells: &s.table.Rows[i], Owner: s.key}
		if n, err := l.Cell("parcela").Integer(); err == nil && n >= 0 {
			l.n = n
		}
	}
	if !monthly && s.most(func(l *line) bool {
		day, _ := typed.Partial(l.keyText("vencimento"))
		return day.Month != 0
	}) && (!s.scanned || !s.most(func(l *line) bool { _, err := l.Cell("vencimento").Date(); return err == nil })) {
		rows.CompleteDates(dated, "vencimento", rows.Spans(s.table), false)
	}
	for i, l := range s.lines {
		cell := dated[i].Cell("vencimento")
		if text, _ := cell.Text(); text != l.keyText("vencimento") {
			l.set("vencimento", text)
		}
		l.faulty = dated[i].Faulty
		if day, err := cell.Date(); err == nil {
			l.day = day
		} else if month, err := cell.Month(); err == nil && monthly {
			l.day, l.monthOnly = month.On(month.Days()), true
			l.set("vencimento", month.String())
		} else if l.scanned && !l.faulty {
			l.guessDay()
		}
	}
}

func (l *line) keyText(key string) string {
	text, _ := l.Cell(key).Text()
	return text
}

// onlyMonths reports whether the due dates have no day. 02/05 and 03/05 are months, and 10/02 and 10/03 are days.
func (s *sheet) onlyMonths() bool {
	var months []calendar.Month
	days, steps := 0, 0
	for _, l := range s.lines {
		month, err := l.Cell("vencimento").Month()
		if _, notDay := l.Cell("vencimento").Date(); err != nil || notDay == nil {
			continue
		}
		if day, _ := typed.Partial(l.keyText("vencimento")); day.Month != 0 {
			days++
		}
		if len(months) > 0 && abs(month-months[len(months)-1]) == 1 {
			steps++
		}
		months = append(months, month)
	}
	return 2*len(months) > len(s.lines) && (days == 0 || 2*steps >= len(months))
}

// putInOrder puts the oldest line first. Lines of one day, and those with no day, stay as the balance runs.
func (s *sheet) putInOrder() {
	day := func(l *line) (int, bool) { return int(l.day), l.day != 0 }
	number := func(l *line) (int, bool) { return l.n, l.n >= 0 }
	key := number
	if s.most(func(l *line) bool { return l.day != 0 }) {
		key = day
	}
	if up, down := s.steps(key); down > up {
		slices.Reverse(s.lines)
	}
	// A date out of order among numbers in order is a mistyped one; so is any key out of order in a scan.
	if up, down := s.steps(number); !s.scanned && (down > 0 || up == 0) {
		at, last := make([]int, len(s.table.Rows)), 0
		for _, l := range s.lines {
			if k, ok := key(l); ok {
				last = k
			}
			at[l.index] = last
		}
		slices.SortStableFunc(s.lines, func(a, b *line) int { return cmp.Compare(at[a.index], at[b.index]) })
	}
	s.link()
}

// steps counts how often a key rises and falls from one line to the next that has it.
func (s *sheet) steps(key func(*line) (int, bool)) (up, down int) {
	last, started := 0, false
	for _, l := range s.lines {
		k, ok := key(l)
		switch {
		case !ok:
			continue
		case started && k > last:
			up++
		case started && k < last:
			down++
		}
		last, started = k, true
	}
	return up, down
}

// usualStep is the median of the days between two lines, or zero.
func (s *sheet) usualStep() calendar.Date {
	var steps []calendar.Date
	for i, l := range s.lines[1:] {
		if before := s.lines[i]; before.day != 0 && l.day > before.day {
			steps = append(steps, l.day-before.day)
		}
	}
	return median(steps)
}

// link tells each line whether it comes right after the one before.
func (s *sheet) link() {
	step := s.usualStep()
	for i, l := range s.lines[1:] {
		switch before := s.lines[i]; {
		case l.n >= 0 && before.n >= 0 && l.n-before.n == 1:
			l.follows = true
		case l.day != 0 && before.day != 0:
			l.follows = l.day >= before.day && 2*(l.day-before.day) <= 3*step && (l.n < 0 || before.n < 0 || l.day-before.day < 45)
		default:
			l.follows = l.n < 0 || before.n < 0 || l.n == before.n
		}
	}
}
