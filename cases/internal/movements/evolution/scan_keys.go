package evolution

import (
	"strconv"
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// guessDay reads a scan's date by its digits, whatever became of the slashes.
func (l *line) guessDay() {
	text := l.keyText("vencimento")
	if len(misread.Digits(text)) != len("070695") || strings.Count(text, "/") == 2 { // or else it may have lost two digits
		l.day, _ = typed.Date(misread.Date(text))
		l.dayGuessed = l.day != 0
	}
}

// mendKeys checks a scan's numbers and due dates against their neighbours', and against each other.
func (s *sheet) mendKeys() {
	number := func(l *line) (int, bool) { return l.n, l.n >= 0 }
	month := func(l *line) (int, bool) { return int(l.day.Month()), l.day != 0 }
	numbers, months := s.expected(number), s.expected(month)
	var leads []int // of the month over the number
	for _, l := range s.lines {
		if l.n >= 0 && l.day != 0 {
			leads = append(leads, int(l.day.Month())-l.n)
		}
	}
	lead, day := median(leads), s.usualDay()
	inStep := func(l *line) bool { return l.n >= 0 && l.day != 0 && int(l.day.Month())-l.n == lead }
	together := s.most(inStep)
	fixedDay := 4*s.count(func(l *line) bool { return l.day != 0 && l.day == l.day.Month().On(day) }) >= 3*s.count(func(l *line) bool { return l.day != 0 })
	for i, l := range s.lines {
		if !l.scanned {
			continue
		}
		n, m := numbers[i], calendar.Month(months[i])
		switch {
		case together && inStep(l):
			n, m = l.n, l.day.Month()
		case together && l.n < 0 && l.day != 0 && n >= 0 && abs(int(l.day.Month())-lead-n) == 1: // counting misleads beside a lost row
			n, m = int(l.day.Month())-lead, l.day.Month()
		case together && n < 0 && m < 0 && l.n > 0 && l.day != 0:
			s.doubt(l, table.IndexOf(s.table, "parcela"), s.strays(i), "o número e o vencimento não condizem, e um dos dois pode ter sido mal reconhecido")
		case together && n < 0 && m >= 0:
			n = int(m) - lead
		case together && n >= 0:
			m = calendar.Month(n + lead)
		}
		if (i == 0 || i+1 == len(s.lines)) && l.n < 0 && l.day != 0 && !s.chained(max(i, 1)) {
			m = l.day.Month() // the row beside it may have been lost
		}
		s.mendNumber(l, n, together && l.day != 0 && n == int(l.day.Month())-lead)
		if !l.monthOnly && !l.faulty {
			s.mendDate(l, m, day, fixedDay && l.n != 0 && (l.n > 0 || i > 0 && i+1 < len(s.lines) || s.layout.bills(l)))
		}
		if l.dayGuessed {
			l.set("vencimento", l.day.String())
			s.mended = append(s.mended, finding{line: l, column: table.IndexOf(s.table, "vencimento"), reason: "lido como " + l.day.String() + ", pelos seus algarismos"})
		}
	}
}

// doubtGaps points out where recognition may have lost a row, or a row's number or due date.
func (s *sheet) doubtGaps() {
	numbered, dated := s.most(func(l *line) bool { return l.n >= 0 }), s.most(func(l *line) bool { return l.day != 0 })
	for i, l := range s.lines {
		switch {
		case !l.scanned:
		case i > 0 && !l.follows && !s.chained(i), i == 0 && l.n == 2:
			s.doubt(l, -1, false, "falta a parcela anterior, que pode não ter sido reconhecida")
		case !s.layout.bills(l):
		case numbered && l.keyText("parcela") == "":
			s.doubt(l, table.IndexOf(s.table, "parcela"), false, "o número não foi reconhecido, ou falta no documento")
		case dated && l.keyText("vencimento") == "":
			s.doubt(l, table.IndexOf(s.table, "vencimento"), false, "a data não foi reconhecida, ou falta no documento")
		}
	}
}

// strays reports whether line i's number is not between those of its neighbours, so that it would be audited as another instalment.
func (s *sheet) strays(i int) bool {
	if i == 0 || i+1 == len(s.lines) {
		return false
	}
	before, n, after := s.lines[i-1].n, s.lines[i].n, s.lines[i+1].n
	return before >= 0 && before < after && (n < before || n > after)
}

// chained reports whether line i's balance follows from the one before, whatever their dates.
func (s *sheet) chained(i int) bool {
	if i >= len(s.lines) || s.layout.at[balance] == nil {
		return false
	}
	l := s.lines[i]
	defer func(was bool) { l.follows = was }(l.follows)
	l.follows = true
	holds, _ := s.holds(s.layout.chain(s.layout.at[balance], balance), i)
	return holds
}

// expected is, for each line, the key that the lines on both sides of it give by counting; −1 where they differ.
func (s *sheet) expected(key func(*line) (int, bool)) []int {
	const reach = 5
	// offset is the key less the position that most of some lines have, and how many have it.
	offset := func(from, to int) (best, most int) {
		counts := map[int]int{}
		for i := max(from, 0); i < min(to, len(s.lines)); i++ {
			if k, ok := key(s.lines[i]); ok {
				if counts[k-i]++; counts[k-i] > most {
					best, most = k-i, counts[k-i]
				}
			}
		}
		return best, most
	}
	all := make([]int, len(s.lines))
	for i := range all {
		left, before := offset(i-reach, i)
		right, after := offset(i+1, i+1+reach)
		switch {
		case before > 0 && after > 0 && left == right, before > 1 && after < 2 && i+2 >= len(all) && !s.agrees(key, i, i+1):
			all[i] = left + i
		case after > 1 && before < 2 && i < 2 && !s.agrees(key, i-1, i):
			all[i] = right + i
		default:
			all[i] = -1
		}
	}
	return all
}

// agrees reports whether two lines' keys count by one.
func (s *sheet) agrees(key func(*line) (int, bool), i, next int) bool {
	if i < 0 || next >= len(s.lines) {
		return false
	}
	a, okA := key(s.lines[i])
	b, okB := key(s.lines[next])
	return okA && okB && b-a == 1
}

// mendNumber takes the number that the sequence gives, or −1, and whether the due date gives it too.
func (s *sheet) mendNumber(l *line, n int, byDate bool) {
	text, column := l.keyText("parcela"), table.IndexOf(s.table, "parcela")
	own, _, _ := strings.Cut(text, "/")
	switch {
	case text == "" || n == l.n && n >= 0:
	case n >= 0 && (l.n < 0 || byDate || misread.OfInteger(own, n).Likely()):
		l.n = n
		l.set("parcela", strconv.Itoa(n))
		s.mended = append(s.mended, finding{line: l, column: column, reason: "lido como " + strconv.Itoa(n) + ", pela sequência das parcelas"})
	case l.n < 0 && l.day != 0:
		l.set("parcela", "")
		s.doubt(l, column, false, "o número está ilegível, e a linha foi situada pelo vencimento")
	case n >= 0:
		s.doubt(l, column, true, "o número %d está fora da sequência, que daria %d", l.n, n)
	}
}

// mendDate takes the month that the sequence gives, or −1, and the day that the other rows fall on, if they share one.
func (s *sheet) mendDate(l *line, month calendar.Month, day int, fixedDay bool) {
	text, column := l.keyText("vencimento"), table.IndexOf(s.table, "vencimento")
	if month < 0 || text == "" {
		return
	}
	want := month.On(day)
	if !fixedDay && l.day != 0 {
		want = month.On(l.day.Day())
	}
	cost := misread.OfDate(text, want)
	switch {
	case l.day == want, l.day == want.NextBusinessDay():
	case cost.Likely() && (fixedDay || l.day != 0 || cost == 0), l.day == 0 && fixedDay && l.n >= 0 && cost <= garbledCost:
		l.day, l.dayGuessed = want, false
		l.set("vencimento", want.String())
		s.mended = append(s.mended, finding{line: l, column: column, reason: "lido como " + want.String() + ", pela sequência dos vencimentos"})
	case l.day == 0 && l.n >= 0:
		l.set("vencimento", "")
		s.doubt(l, column, false, "a data está ilegível, e a linha foi situada pelo número")
	case l.day != 0:
		s.doubt(l, column, l.n < 0 && l.day.Month() != month, "a data %s está fora da sequência, que daria %s", l.day, want)
	}
}
