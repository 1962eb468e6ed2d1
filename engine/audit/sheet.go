package audit

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

var (
	defaultTolerance = decimal.New(2, -2)
	// leastSlack is what three figures, each rounded on its own, may fail to foot by.
	leastSlack = decimal.New(2, -2)
)

// amounts are the columns that hold money, in the order of a row's working.
var amounts = []Column{Correction, Corrected, Interest, Amortisation, Instalment, Accessories, Charge, Balance}

// sheet is a statement made ready for reading.
type sheet struct {
	schedule  *engine.Schedule
	tolerance *calc.Num
	opening   *printedRow // nil when no opening balance is printed
	rows      []*printedRow
	// defaulted are the rows that follow a default, when the loan no longer ran by instalments.
	defaulted []*printedRow
}

// lastDue is the due date of the last instalment printed.
func (s *sheet) lastDue() calendar.Date { return s.schedule.Due(s.last()) }

// last is the last instalment printed.
func (s *sheet) last() int {
	if len(s.rows) == 0 {
		return 0
	}
	return s.rows[len(s.rows)-1].N
}

// printedRow is a row of the statement, in the currency of its due date, with a factor clean
// of any currency divisor.
type printedRow struct {
	Row
	printed  Row
	currency money.Currency
	rescaled bool
	// tolerance separates a divergence from rounding; slack does the same when
	// the statement is compared with itself. Both widen for a rescaled row.
	tolerance, slack decimal.Decimal
	cent             decimal.Decimal // the last place printed
	factorStep       decimal.Decimal // the same for the factor
}

func (e *printedRow) place() Place {
	return Place{N: e.N, Due: e.Due, Currency: e.currency, Page: e.Page}
}

func newSheet(t *engine.Terms, st *Statement) *sheet {
	s := &sheet{schedule: engine.Resolve(t), tolerance: known(st.Tolerance, calc.Amount(defaultTolerance))}
	rows := slices.Clone(st.Rows)
	slices.SortStableFunc(rows, func(x, y Row) int { return cmp.Compare(x.N, y.N) })
	before := &printedRow{Row: Row{Balance: t.Amount}, currency: money.On(t.Signed)}
	step := decimal.New(1, -usualPlaces(rows))
	for _, row := range rows {
		e := s.prepare(row)
		if event := s.schedule.Accelerated(); event != nil && row.N > s.schedule.DueBy(event.Date) {
			s.defaulted = append(s.defaulted, e)
			continue
		}
		e.factorStep = step
		e.mendCurrency(s.schedule, before)
		e.cleanFactor(s.schedule)
		if row.N <= 0 {
			s.opening = e
		} else {
			s.rows = append(s.rows, e)
		}
		before = e
	}
	return s
}

func (s *sheet) prepare(row Row) *printedRow {
	due := s.schedule.Due(max(row.N, 0))
	e := &printedRow{
		Row: row, printed: row, currency: money.On(due), cent: cent,
		tolerance: s.tolerance.Value(), slack: decimal.Max(s.tolerance.Value(), leastSlack),
	}
	e.Due = cmp.Or(e.Due, due)
	return e
}

// mendCurrency takes a row that was printed in the currency of a few months
// later, or earlier, to its own.
func (e *printedRow) mendCurrency(s *engine.Schedule, before *printedRow) {
	const window = 6
	due := s.Due(max(e.N, 0))
	if up := money.Divisor(e.currency, money.On(due.AddMonths(window))); up > 1 && e.fitsScaled(before, up, 1) {
		e.rescale(func(x *calc.Num) *calc.Num { return x.Mul(calc.Int(up)) })
		unit := decimal.NewFromInt(up)
		e.tolerance, e.slack, e.cent = e.tolerance.Mul(unit), e.slack.Mul(unit), e.cent.Mul(unit)
	} else if down := money.Divisor(money.On(due.AddMonths(-window)), e.currency); down > 1 && e.fitsScaled(before, 1, down) {
		e.rescale(func(x *calc.Num) *calc.Num { return toCent(x.Div(calc.Int(down))) })
	}
}

// fitsScaled reports whether the row's figures are of the size of the row
// before only once multiplied by up/down.
func (e *printedRow) fitsScaled(before *printedRow, up, down int64) bool {
	least, most := decimal.New(5, -1), decimal.NewFromInt(20)
	scale := calc.Int(money.Divisor(before.currency, e.currency) * up).Div(calc.Int(down))
	compared := 0
	for _, c := range []Column{Balance, Interest, Instalment, Charge} {
		now, then := e.Figure(c), before.Figure(c)
		if !positive(now) || !positive(then) {
			continue
		}
		if growth := now.Mul(scale).Div(then).Value(); growth.LessThan(least) || growth.GreaterThan(most) {
			return false
		}
		compared++
	}
	return compared > 0
}

func (e *printedRow) rescale(scale func(*calc.Num) *calc.Num) {
	e.rescaled = true
	for _, c := range amounts {
		if x := e.slot(c); *x != nil {
			*x = scale(*x)
		}
	}
}

// cleanFactor takes out the divisor that some lenders fold into the factor of
// the month in which the currency changed.
func (e *printedRow) cleanFactor(s *engine.Schedule) {
	if e.Factor == nil || e.N < 1 {
		return
	}
	divisor := money.Divisor(money.On(s.At(e.N).From), e.currency)
	if divisor > 1 && e.Factor.Value().LessThan(decimal.New(1, -1)) {
		e.factorStep = decimal.New(divisor, e.Factor.Value().Exponent())
		e.Factor = e.Factor.Mul(calc.Int(divisor))
	}
}

// usualPlaces is the median, since a spreadsheet drops final zeros and a scan adds digits.
func usualPlaces(rows []Row) int32 {
	const least = 4
	var places []int32
	for _, row := range rows {
		if row.Factor != nil && !row.Factor.Value().Equal(one) {
			places = append(places, -row.Factor.Value().Exponent())
		}
	}
	if len(places) == 0 {
		return 8
	}
	slices.Sort(places)
	return max(least, places[len(places)/2])
}
