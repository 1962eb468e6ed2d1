package table

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

var (
	// anyTotal is enough in a column of dates or figures. Where any text may stand, as in an account's
	// "Total Express Ltda", only plainTotal is.
	anyTotal   = typed.Pattern(`^(?:valor_)?(?:(?:sub_?)?tota(?:l|is)|soma|somas|somatorio|media)(?:_|$)`)
	plainTotal = typed.Pattern(`^(?:valor_)?(?:(?:sub_?)?tota(?:l|is)|soma|somas|somatorio)(?:_(?:geral|gerais|final|pagos?|mes|ano|dia|periodo|pagina|numero|\d+))*$`)
)

// isTotal reports whether a row is a total, which one with a date never is.
// firstWords is the first column that has words in place of a value, or -1.
func (s *classifier) isTotal(r *grid.Row, firstWords int) bool {
	if s.typedColumns == nil {
		return plainTotal().MatchString(label(r.Cells[0].Text)) && !slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return Cell{raw: c}.holds(Date) })
	}
	if s.count(r, Date, Month) > 0 {
		return false
	}
	if firstWords >= 0 && anyTotal().MatchString(label(r.At(firstWords).Text)) {
		return true
	}
	return s.keysEmpty(r) && slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return isWords(c) && plainTotal().MatchString(label(c.Text)) })
}

// dropUnlabelledTotal drops a last row that has only amounts, one of them the sum of its column.
func (s *classifier) dropUnlabelledTotal() {
	n := len(s.Rows) - 1
	if n < 2 || !s.keyed() || !s.keysEmpty(s.Rows[n].raw) || slices.ContainsFunc(s.Rows[n].raw.Cells, isWords) {
		return
	}
	for i, c := range s.columns {
		total, err := s.Rows[n].At(i).Amount(0)
		if c.kind != Amount || err != nil {
			continue
		}
		var sum runningSum
		for _, r := range s.Rows[:n] {
			if value, err := r.At(i).Amount(0); err == nil {
				sum.add(value)
			}
		}
		if sum.is(total) {
			s.drop(s.Rows[n].raw, fault.TotalRow, "a soma das anteriores")
			s.Rows = s.Rows[:n]
			return
		}
	}
}

// totalWord returns the cell of a row that says "Total" or the like, if any.
func totalWord(r *grid.Row) (grid.Cell, bool) {
	for _, c := range r.Cells {
		if len(c.Text) < 40 && strings.IndexByte("TtSsVv", c.Text[0]) >= 0 && plainTotal().MatchString(label(c.Text)) {
			return c, true
		}
	}
	return grid.Cell{}, false
}

// checkDatedTotals looks at the data rows that say "Total". That may be how an instalment was paid,
// so it is a fault only if the amount is also the sum of the rows above, or of those since the last total.
func (s *classifier) checkDatedTotals() {
	if !slices.ContainsFunc(s.Rows, func(r Row) bool { _, says := totalWord(r.raw); return says }) {
		return
	}
	all, recent := make([]runningSum, len(s.columns)), make([]runningSum, len(s.columns))
	for _, r := range s.Rows {
		word, says := totalWord(r.raw)
		sums := false
		for i, c := range s.columns {
			if value, err := r.At(i).Amount(0); c.kind == Amount && err == nil {
				if says && (all[i].is(value) || recent[i].is(value)) {
					sums = true
				} else {
					all[i].add(value)
					recent[i].add(value)
				}
			}
		}
		place := s.sheet.Place(r.raw, int(word.Column))
		switch {
		case sums:
			s.found.add(grid.AboutRow(grid.Fail(place, fault.DatedTotal, "diz %s e traz a soma das anteriores, mas tem data ou número, como um lançamento; se é um total, exclua-a; se não, mude esse texto", typed.Quote(word.Text))))
		case says && label(word.Text) != "total":
			s.found.add(grid.AboutRow(grid.Warn(place, fault.TotalReadAsData, "diz %s, mas foi lida como as outras; se é um total, exclua-a", typed.Quote(word.Text))))
		}
		if says {
			clear(recent)
		}
	}
}

type runningSum struct {
	sum   decimal.Decimal
	terms int
}

func (r *runningSum) add(value decimal.Decimal) { r.sum, r.terms = r.sum.Add(value), r.terms+1 }

func (r *runningSum) is(total decimal.Decimal) bool {
	return r.terms >= 2 && !total.IsZero() && r.sum.Round(2).Equal(total.Round(2))
}
