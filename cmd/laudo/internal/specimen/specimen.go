// Package specimen invents lenders' statements in random layouts, for the tests of the readers.
// It shares no code with them: each statement carries the rows that it was printed from.
package specimen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"
)

// Statement is a table as a lender would print it, and what it means.
type Statement struct {
	Kind    string // as laudo ler --como takes it
	Above   []string
	Columns []Column
	Rows    []Row
	Below   []string
	Style   Style

	// Want has the true rows, oldest first, by the case's keys. Amounts are written as -1234,56.
	Want []map[string]string
	// Needed are the keys that a reading must give. It may give the others.
	Needed []string
}

// Column is a column's heading. A line break in Title stacks it.
type Column struct {
	Title string
	Group string // a title over several neighbours
	Align Align
}

// Align is where a text stands in its cell.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Row is a row's cells, which may have line breaks, or one text across them all.
type Row struct {
	Cells   []string
	Across  string
	Heading bool // it opens another block of a grid
}

// Draw returns the statement of a seed. The kinds take turns.
func Draw(seed uint64) *Statement {
	d := dice{rand.New(rand.NewPCG(seed, 0x5ec1))}
	kinds := []func(dice) *Statement{account, evolution, account, payments, account, evolution, series}
	s := kinds[seed%uint64(len(kinds))](d)
	s.Style = drawStyle(d)
	return s
}

type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

func (d dice) day() time.Time {
	return time.Date(d.between(2003, 2021), time.Month(d.between(1, 12)), d.between(1, 28), 0, 0, 0, 0, time.UTC)
}

// cents is money in its smallest unit.
type cents int

// plain writes -1234,56.
func (c cents) plain() string {
	if c < 0 {
		return "-" + (-c).plain()
	}
	return fmt.Sprintf("%d,%02d", c/100, c%100)
}

// notation is how a statement writes an amount.
type notation struct {
	american, currency bool
}

func drawNotation(d dice) notation {
	american := d.oneIn(8)
	return notation{american: american, currency: !american && d.oneIn(3)}
}

// unsigned writes an amount's size.
func (n notation) unsigned(c cents) string {
	text := max(c, -c).plain()
	for at := len(text) - len("000,00"); at > 0; at -= 3 {
		text = text[:at] + "." + text[at:]
	}
	if n.american {
		text = strings.NewReplacer(".", ",", ",", ".").Replace(text)
	}
	if n.currency {
		return "R$ " + text
	}
	return text
}

// signed writes an amount by a pattern for debits and one for credits.
func (n notation) signed(c cents, patterns [2]string) string {
	if c < 0 {
		return fmt.Sprintf(patterns[0], n.unsigned(c))
	}
	return fmt.Sprintf(patterns[1], n.unsigned(c))
}

const fullDate = "02/01/2006"

var monthNames = strings.Fields("JAN FEV MAR ABR MAI JUN JUL AGO SET OUT NOV DEZ")

// drawDates returns one way of writing dates that have their year.
func drawDates(d dice) func(time.Time) string {
	if d.oneIn(10) {
		return func(t time.Time) string {
			return fmt.Sprintf("%d/%s/%d", t.Day(), strings.ToLower(monthNames[t.Month()-1]), t.Year())
		}
	}
	layout := pick(d, fullDate, fullDate, fullDate, "02/01/06", "02.01.2006")
	return func(t time.Time) string { return t.Format(layout) }
}

// field is a column with the text that it shows for each of a statement's records.
type field[T any] struct {
	Column
	text func(T) string
}

// tabulate fills a statement's columns and rows.
func tabulate[T any](s *Statement, fields []field[T], records []T) {
	for _, f := range fields {
		s.Columns = append(s.Columns, f.Column)
	}
	for _, record := range records {
		var row Row
		for _, f := range fields {
			row.Cells = append(row.Cells, f.text(record))
		}
		s.Rows = append(s.Rows, row)
	}
}

// sometimesNewestFirst returns records in the order of printing.
func sometimesNewestFirst[T any](d dice, records []T) []T {
	if d.oneIn(5) {
		records = slices.Clone(records)
		slices.Reverse(records)
	}
	return records
}

func letterhead(d dice, title string) []string {
	return []string{"Banco Fictício", title, fmt.Sprintf("Cliente de exemplo    Agência %04d    Contrato %d-%d", d.IntN(9999), d.between(10000, 99999), d.IntN(10))}
}
