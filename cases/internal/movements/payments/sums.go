package payments

import (
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
)

// role is what a column of amounts is to a payment, by its title.
type role uint8

const (
	part       role = iota // of an instalment, as its interest
	accessory              // insurance or a fee
	lateCharge             // a fine, or interest on arrears
	relief                 // a discount or a subsidy, which is taken off
	difference             // between what was paid and what was due, in either order
	owed                   // a whole instalment
	received               // said to be paid
	standing               // a balance, a present value or an index, which is no part of a payment
)

// roleWords are tried in order on a title's label.
var roleWords = []struct {
	role  role
	words func() *regexp.Regexp
}{
	{standing, anyWord(`saldo|balance|presente|present|indice|fator|coeficiente|cotacao|acumulad[oa]`)},
	{difference, anyWord(`diferenca|difference`)},
	{relief, anyWord(`descontos?|abatimentos?|subsidio|bonus|fgts|rebate|discount`)},
	{lateCharge, anyWord(`multas?|mora|moratorios|inadimplencia|atraso|permanencia|acrescimos?|fine|late|penalty`)},
	{accessory, anyWord(`seguros?|mip|dfi|taxas?|tarifas?|tca|acessorios|fghab|fcvs|insurance|fees?`)},
	{part, anyWord(`juros|amortizacao|capital|principal|correcao|iof|interest`)},
}

var wholeInstalment = anyWord(`total|parcela|prestacao|encargo|devido`)

func roleOf(c table.Titled) role {
	for _, r := range roleWords {
		if r.words().MatchString(c.Label) {
			return r.role
		}
	}
	switch {
	case saysPaid(fullLabel(c)):
		return received
	case rankOf(c) < len(amountHeadings) || wholeInstalment().MatchString(c.Label):
		return owed
	}
	return part
}

// rankOf is the position in amountHeadings of a title's list, or their number if it is in none.
func rankOf(c table.Titled) int {
	if i := slices.IndexFunc(amountHeadings, func(labels []string) bool { return titled(c, labels) }); i >= 0 {
		return i
	}
	return len(amountHeadings)
}

// figures is a column of amounts. They are held in whole cents, since many sums of them are tried.
type figures struct {
	table.Titled
	role       role
	cents      []int64 // of each row
	unreadable []bool
	unpaid     []bool // such a row may show what it would cost today, which is no sum
}

func (s *source) figuresOf(c table.Titled) *figures {
	f := &figures{Titled: c, role: roleOf(c), cents: make([]int64, len(s.t.Rows)), unreadable: make([]bool, len(s.t.Rows))}
	for i, r := range s.t.Rows {
		f.unpaid = append(f.unpaid, s.meaning(textOf(r.Cell("situacao"))).isUnpaid() || s.sections[positionOf(table.RawRow(r))].status.isUnpaid())
		cell := table.CellAt(r, c.Index)
		if cell.Empty() {
			continue
		}
		amount, err := cell.Amount(0)
		if _, last, cut := strings.Cut(textOf(cell), "/"); err != nil && cut { // a quota and its amount: "0 / 0,00"
			amount, _, err = typed.Amount(last)
		}
		cents := amount.Shift(2).Round(0)
		if f.unreadable[i] = err != nil || cents.NumDigits() > 16; !f.unreadable[i] {
			f.cents[i] = cents.IntPart()
		}
	}
	return f
}

func (f *figures) allZero() bool {
	return !slices.ContainsFunc(f.cents, func(c int64) bool { return c != 0 })
}

func amountOf(cents int64) decimal.Decimal { return decimal.New(cents, -2) }

// term is a column in a sum.
type term struct {
	*figures
	sign int64
}

func (t term) at(row int) int64 {
	if c := t.cents[row]; t.role == relief {
		return -max(c, -c) // printed with its minus or without
	}
	return t.sign * t.cents[row]
}

// sum says that a column is the total of some others.
type sum struct {
	total *figures
	terms []term
}

// at adds up a row's terms, unless one cannot be read.
func (x *sum) at(row int) (cents int64, ok bool) {
	for _, t := range x.terms {
		if t.unreadable[row] {
			return 0, false
		}
		cents += t.at(row)
	}
	return cents, true
}

func (x *sum) holds(row int) bool {
	cents, ok := x.at(row)
	return ok && !x.total.unreadable[row] && cents == x.total.cents[row]
}

func (x *sum) has(test func(*figures) bool) bool {
	return x != nil && slices.ContainsFunc(x.terms, func(t term) bool { return test(t.figures) })
}

func (x *sum) includes(f *figures) bool { return x.has(func(g *figures) bool { return g == f }) }

// formula writes the terms, as in "Devido" + "Multa" − "Desconto".
func (x *sum) formula() string {
	var text strings.Builder
	for _, t := range x.terms {
		if t.sign < 0 || t.role == relief {
			text.WriteString(" − ")
		} else {
			text.WriteString(" + ")
		}
		text.WriteString(typed.Quote(t.Text))
	}
	return strings.TrimSpace(strings.TrimPrefix(text.String(), " +"))
}

// findSum returns the columns that add up to a total in most of the paid rows where it is not zero, or nil.
// Of the sums that hold in as many rows, it takes the shortest.
func findSum(total *figures, columns []*figures) *sum {
	const mostTerms = 14
	columns = slices.DeleteFunc(slices.Clone(columns), func(f *figures) bool { return f == total || f.role == standing || f.role == received || f.allZero() })
	columns = columns[:min(len(columns), mostTerms)]
	var filled []int
	for row, cents := range total.cents {
		if cents != 0 {
			filled = append(filled, row)
		}
	}
	filled = preferring(filled, func(row int) bool { return !total.unpaid[row] })
	sample := sampleOf(filled, columns)
	var best *sum
	var try func(terms []term, next int)
	mostHeld, tries := 0, 0
	try = func(terms []term, next int) {
		x := sum{total, terms}
		if held := count(sample, x.holds); held > mostHeld || held == mostHeld && best != nil && len(terms) < len(best.terms) {
			best, mostHeld = &sum{total, slices.Clone(terms)}, held
		}
		tries++
		for i := next; i < len(columns) && tries < 2<<mostTerms; i++ {
			try(append(terms, term{columns[i], 1}), i+1)
			if columns[i].role == difference {
				try(append(terms, term{columns[i], -1}), i+1)
			}
		}
	}
	try(make([]term, 0, len(columns)), 0)
	if best == nil || 2*count(filled, best.holds) <= len(filled) {
		return nil
	}
	return best
}

// sampleOf picks rows from all over a table, and some in which each column is not zero.
func sampleOf(rows []int, columns []*figures) (sample []int) {
	const spread, each = 12, 2
	for i := 0; i < len(rows); i += len(rows)/spread + 1 {
		sample = append(sample, rows[i])
	}
	for _, f := range columns {
		for i, found := 0, 0; i < len(rows) && found < each; i++ {
			if f.cents[rows[i]] != 0 {
				sample, found = append(sample, rows[i]), found+1
			}
		}
	}
	slices.Sort(sample)
	return slices.Compact(sample)
}

func count[T any](list []T, test func(T) bool) (n int) {
	for _, x := range list {
		if test(x) {
			n++
		}
	}
	return n
}
