package entries

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/typed"
	"laudo/engine/calc"
	"laudo/engine/money"
)

// link is a balance against the one before it and the entries between them.
type link struct {
	from  int // the line of the balance before, or -1
	at    int // the line that shows the balance
	upTo  int // the last line that it includes: at, or the last of its day
	sum   decimal.Decimal
	holds bool
}

// links goes through the balances after the opening one. Past one that does not hold, it goes on from that balance.
// A caller may mend the lines of a link, and then sets its holds.
func links(lines []line) iter.Seq[*link] {
	return func(yield func(*link) bool) {
		k := link{from: -1}
		var sum decimal.Decimal
		currency, converted := money.On(firstDay(lines)), false
		for i := range lines {
			l := &lines[i]
			if now := money.On(l.Date); l.Date != 0 && now > currency {
				sum = calc.Quotient(sum, decimal.NewFromInt(money.Divisor(currency, now))).Round(2)
				currency, converted = now, true
			}
			if l.Amount != nil {
				sum = sum.Add(l.Amount.Value())
			}
			if !l.hasBalance {
				continue
			}
			if i > 0 || l.Amount != nil {
				k.at, k.upTo, k.sum, k.holds = i, i, sum, l.balance.Equal(sum)
				if !k.holds {
					gap := l.balance.Sub(sum).Round(2)
					k.holds = gap.IsZero() || converted && gap.Abs().Equal(decimal.New(1, -2))
					if !k.holds {
						k.upTo, k.holds = closesTheDay(lines, i, gap)
					}
				}
				if !yield(&k) {
					return
				}
				if k.upTo > i || !l.hasBalance {
					continue
				}
			}
			sum, converted, k.from = l.balance, false, i
		}
	}
}

// closesTheDay reports whether a balance is that of the day's end, as some banks print on every line, and where that day ends.
func closesTheDay(lines []line, at int, gap decimal.Decimal) (end int, closes bool) {
	const mostInADay = 500
	for end = at; end+1 < min(len(lines), at+mostInADay) && lines[end+1].Date == lines[at].Date; end++ {
		if l := &lines[end+1]; l.Amount != nil {
			gap = gap.Sub(l.amount())
		}
	}
	if !gap.IsZero() {
		return at, false
	}
	return end, true
}

// footing counts the links of some lines. With no opening balance, the first is counted only if it holds.
type footing struct {
	held, failed int
	mended       int  // figures of a scan that were changed so that links hold
	after        int  // entries past the last balance
	first        link // at is -1 if there is no balance to check
}

func footingOf(lines []line) footing {
	f := footing{first: link{at: -1}, mended: mendsIn(lines)}
	last := -1
	for k := range links(lines) {
		if last = k.upTo; f.first.at < 0 {
			f.first = *k
		}
		switch {
		case k.holds:
			f.held++
		case k.from >= 0:
			f.failed++
		}
	}
	f.after = countEntries(lines[last+1:])
	return f
}

func countEntries(lines []line) (n int) {
	for i := range lines {
		if lines[i].Amount != nil {
			n++
		}
	}
	return n
}

// beats reports whether a reading foots where another does not, or fails far less, without leaving more entries unchecked.
func (f footing) beats(other footing, sums int) bool {
	if f.after > other.after || f.mended > other.mended && f.mended+f.failed >= other.mended+other.failed {
		return false
	}
	return f.failed == 0 && f.held >= sums && (other.failed > 0 || other.held == 0 || 2*f.mended < other.mended) || f.failed*2 < other.failed && f.held > 2*f.failed+1
}

// variant is a way in which a bank may have printed its balances. It changes the lines to the usual way.
type variant struct {
	change func([]line) []line
	remark string
	sums   int // how many must hold for it to be believed
}

var (
	orders = []variant{
		{func(lines []line) []line { return lines }, "", 1},
		{func(lines []line) []line { reverseEachDay(lines); return lines }, "Dentro de cada dia, os lançamentos foram tomados na ordem que os saldos mostram.", 1},
		{sortedByDay, "Os saldos foram conferidos com os lançamentos na ordem das datas.", 1},
	}
	positions = []variant{
		orders[0],
		{withBalancesAtDayEnd, "O saldo mostrado é o do fim de cada dia.", 1},
		{withBalancesAfter, "O saldo de cada linha é o de antes do seu lançamento.", 2},
	}
	signs = []variant{
		orders[0],
		{withBalancesTurned, "", 1},
	}
)

// settle returns the lines, from their opening balance on, in the reading that foots; or else in the one that comes nearest.
func (s *lineReader) settle(lines []line) []line {
	lines = s.withStatedOpening(lines)
	if !slices.ContainsFunc(lines, func(l line) bool { return l.span != nil }) {
		return lines // a list is taken as typed
	}
	findBalancesByTheirSums(lines)
	plain := footingOf(lines)
	if plain.failed == 0 && (plain.first.at < 0 || plain.first.holds) && !slices.ContainsFunc(lines, func(l line) bool { return l.is(signUnknown) }) {
		return lines
	}
	best, remarks := s.bestReading(lines, plain)
	for _, remark := range remarks {
		if remark != "" {
			printed.Remark(s.Value, remark)
		}
	}
	return s.withDeducedOpening(best)
}

// bestReading tries the variants, the usual ones first.
func (s *lineReader) bestReading(lines []line, plain footing) (best []line, remarks []string) {
	const long = 5_000 // past this many lines, a variant is first tried on so many
	var least footing
	for _, sign := range signs {
		for _, position := range positions {
			for _, order := range orders {
				read := func(lines []line) ([]line, footing) {
					lines = sign.change(position.change(order.change(slices.Clone(lines))))
					s.repair(lines)
					return lines, footingOf(lines)
				}
				if best != nil && len(lines) > long {
					if _, f := read(lines[:long]); f.failed > f.held/100+1 || plain.failed*100 < plain.held {
						continue
					}
				}
				got, f := read(lines)
				if best == nil || f.beats(least, position.sums) {
					best, least, remarks = got, f, []string{order.remark, position.remark}
				}
				if least.failed == 0 && least.held > 2*least.mended {
					return best, remarks
				}
			}
		}
	}
	return best, remarks
}

func sortedByDay(lines []line) []line {
	rest := lines
	if opens(lines) {
		rest = lines[1:]
	}
	if !slices.ContainsFunc(rest, func(l line) bool { return l.Date == 0 }) {
		slices.SortStableFunc(rest, func(a, b line) int { return cmp.Compare(a.Date, b.Date) })
	}
	return lines
}

// withBalancesAtDayEnd leaves one balance for each day, after its last entry, on the days that show only one figure.
func withBalancesAtDayEnd(lines []line) []line {
	for start, end := 0, 0; start < len(lines); start = end {
		for end++; end < len(lines) && lines[end].Date == lines[start].Date && lines[start].role != printed.Opening && lines[end].role != printed.Opening; {
			end++
		}
		day := lines[start:end]
		at := slices.IndexFunc(day, func(l line) bool { return l.hasBalance })
		if at < 0 || slices.ContainsFunc(day, func(l line) bool { return l.hasBalance && !l.balance.Equal(day[at].balance) }) {
			continue
		}
		shown := day[at]
		copy(day[at:], day[at+1:])
		day[len(day)-1] = shown
		if isEntry(shown) { // the entries keep their order
			copy(day[at+1:], day[at:len(day)-1])
			day[at] = shown
		}
		for i := range day {
			day[i].hasBalance = !isEntry(day[i])
		}
		last := &day[len(day)-1]
		last.balance, last.hasBalance, last.bare = shown.balance, true, shown.bare
	}
	return lines
}

// withBalancesAfter adds to each entry's balance the entry itself.
func withBalancesAfter(lines []line) []line {
	first := lines[0]
	for i := range lines {
		if l := &lines[i]; l.hasBalance && l.Amount != nil {
			l.balance, l.bare = l.balance.Add(l.amount()), false
		}
	}
	if first.Amount == nil || !first.hasBalance {
		return lines
	}
	first.Amount, first.Interest, first.Text, first.undated, first.role = nil, false, openingText, true, printed.Opening
	return slices.Insert(lines, 0, first)
}

// withBalancesTurned is for a column that shows a debt as positive, beside debits that are negative.
func withBalancesTurned(lines []line) []line {
	for i := range lines {
		if l := &lines[i]; l.hasBalance && l.row != nil && !hasSide(l.row.Text("saldo")) {
			l.balance, l.changes = l.balance.Neg(), l.changes^balanceTurned
		}
	}
	return lines
}

// findBalancesByTheirSums finds the rows that show the balance among the amounts, under any wording:
// from each row with that text to the next, the amount changes by just the entries between them.
// A few may fail, as where a page is missing; added up as entries, they would hide that.
func findBalancesByTheirSums(lines []line) {
	type trail struct {
		offset decimal.Decimal // its last amount, less the sum of all the amounts up to it
		last   int
		links  int // that hold, or -1 once it is plainly an entry's text
		failed int
	}
	if !slices.ContainsFunc(lines, func(l line) bool { return isEntry(l) && !l.hasBalance }) {
		return
	}
	trails, byText := map[string]*trail{}, map[string]*trail{}
	var sum decimal.Decimal
	for i := range lines {
		l := &lines[i]
		if l.Amount == nil {
			continue
		}
		t := byText[l.Text]
		if t == nil {
			name := strings.TrimRight(l.Text, "0123456789/ ")
			if trails[name] == nil {
				trails[name] = &trail{last: -1}
			}
			t, byText[l.Text] = trails[name], trails[name]
		}
		switch {
		case t.links < 0:
		case l.hasBalance, l.Text == "", t.failed > t.links+2:
			t.links = -1
		case t.last < 0:
		case t.last < i-1 && l.amount().Sub(sum).Equal(t.offset):
			t.links++
		default:
			t.failed++
		}
		if sum = sum.Add(l.amount()); t.links >= 0 {
			t.offset, t.last = l.amount().Sub(sum), i
		}
	}
	for i := range lines {
		l := &lines[i]
		if l.Amount == nil || l.Interest {
			continue
		}
		if t := byText[l.Text]; (t.links >= 2+3*t.failed || t.links > t.failed && l.role == printed.MaybeBalance) && nameOf(typed.WholeWords(l.Text)).class == "" {
			l.showBalance()
		}
	}
}

// showBalance makes a line's amount the balance that it shows.
func (l *line) showBalance() {
	l.balance, l.hasBalance, l.Amount, l.unsure = l.amount(), true, nil, false
	l.changes = l.changes&^signUnknown | onlyBalance
}
