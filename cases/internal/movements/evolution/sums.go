package evolution

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
	"laudo/engine/money"
)

// term is one figure of a sum.
type term struct {
	*column
	sign     int64
	before   bool // of the line before, in this line's currency
	optional bool // a blank cell is zero
	// by, if not nil, is the factor that multiplies it: this line's, unless byBefore.
	by       *column
	byBefore bool
}

// sum is terms that add up to zero in a row that foots.
type sum []term

func of(c *column) sum {
	if c == nil {
		return nil
	}
	return sum{{column: c, sign: 1}}
}

// orZero is the sum of columns whose cells may be blank.
func orZero(columns ...*column) (all sum) {
	for _, c := range columns {
		if c != nil {
			all = append(all, term{column: c, sign: 1, optional: true})
		}
	}
	return all
}

func (e sum) with(change func(*term)) sum {
	e = slices.Clone(e)
	for i := range e {
		change(&e[i])
	}
	return e
}

func (e sum) plus(other sum) sum { return slices.Concat(e, other) }

func (e sum) minus(other sum) sum { return e.plus(other.with(func(t *term) { t.sign = -t.sign })) }

func (e sum) times(factor *column) sum { return e.with(func(t *term) { t.by = factor }) }

// earlier is the same sum on the line before.
func (e sum) earlier() sum {
	return e.with(func(t *term) { t.before, t.byBefore = true, t.by != nil })
}

func (e sum) has(c *column) bool {
	return slices.ContainsFunc(e, func(t term) bool { return t.column == c || t.by == c })
}

// gap is by how much a sum misses zero on line i, and how much of that a rounded factor may explain.
func (s *sheet) gap(e sum, i int) (gap, loose int64, ok bool) {
	for _, t := range e {
		l := s.lines[i]
		if t.before {
			if i == 0 || !l.follows {
				return 0, 0, false
			}
			l = s.lines[i-1]
		}
		f := t.at(l)
		if !f.ok && (!t.optional || f.garbled || l.scanned && !t.sparse) {
			return 0, 0, false
		}
		if divisor := divisorBetween(l.day, s.lines[i].day); divisor > 1 {
			f.units, loose = (f.units+divisor/2)/divisor, loose+1
		}
		if t.by != nil {
			if !t.byBefore {
				l = s.lines[i]
			}
			growth, step, ok := t.by.growth(l)
			if !ok {
				return 0, 0, false
			}
			exact := decimal.NewFromInt(f.units)
			f.units, loose = exact.Mul(growth).Round(0).IntPart(), loose+exact.Abs().Mul(step).Ceil().IntPart()
		}
		gap += t.sign * f.units
	}
	return gap, loose, len(e) > 0
}

func divisorBetween(from, to calendar.Date) int64 {
	if from == 0 || to <= from || from >= money.Real.From() {
		return 1
	}
	return money.Divisor(money.On(from), money.On(to))
}

// holds tries a sum on line i.
func (s *sheet) holds(e sum, i int) (holds, tried bool) {
	gap, loose, ok := s.gap(e, i)
	return ok && abs(gap) <= s.slack+loose, ok
}

// tally counts the lines on which a sum could be tried, and those on which it holds.
type tally struct{ held, tried int }

// leastProof is how many rows must foot for a column of unknown title to be read.
const leastProof = 3

func (t tally) foots() bool { return 2*t.held > t.tried }

// recurs reports whether a sum holds too often for chance, as in a table that was badly copied.
func (t tally) recurs() bool { return t.foots() || t.held >= leastProof && 4*t.held >= t.tried }

func (t tally) failed() int { return t.tried - t.held }

// score is how many rows speak for a reading.
func (t tally) score() int {
	if t.foots() {
		return t.held
	}
	return 0
}

// beats reports whether a reading is to replace the one that the title gives, which a few wrong rows must not bring about.
func (t tally) beats(titled tally) bool {
	return t.foots() && (titled.held == 0 || t.held-titled.held >= leastProof && titled.failed() >= 2*t.failed())
}

// mostTried bounds the lines that a reading is chosen by. No loan has more.
const mostTried = 1200

func (s *sheet) tally(e sum) tally { return s.tallyWhere(e, func(*line) bool { return true }) }

func (s *sheet) tallyWhere(e sum, counts func(*line) bool) (t tally) {
	const hopeless = 60
	for i, l := range s.lines[:min(len(s.lines), mostTried)] {
		if holds, tried := s.holds(e, i); tried && counts(l) {
			t.tried++
			if holds {
				t.held++
			}
		}
		if t.tried == hopeless && t.held == 0 {
			break
		}
	}
	return t
}

// proves reports whether a sum is ground enough to read each of its columns whose title is not.
func (s *sheet) proves(e sum) bool {
	return !slices.ContainsFunc(e, func(t term) bool { return !s.provesColumn(e, t.column) || t.by != nil && !s.provesColumn(e, t.by) })
}

func (s *sheet) provesColumn(e sum, c *column) bool {
	if c.sure() {
		return true
	}
	carried := slices.ContainsFunc(e, func(t term) bool { return t.column == c && t.before }) && 2*s.filled(c) > len(s.lines)
	t := s.tallyWhere(e, func(l *line) bool { return c.matters(l) || carried })
	if c.family == unknown {
		return t.held >= leastProof && 3*t.held >= 2*t.tried
	}
	return t.foots() || t.tried == 0 && s.tally(e).foots()
}

// matters reports whether a column's figure moves a sum.
func (c *column) matters(l *line) bool {
	if c.unit == noUnit {
		return c.at(l).units != 0
	}
	growth, _, ok := c.growth(l)
	return ok && !growth.Equal(decimal.NewFromInt(1))
}

// layout is a reading of the columns.
type layout struct {
	at [roleCount]*column // but for the accessories
	// parts are the columns that add up to the accessories.
	parts []*column
	// extras are what the printed instalment or charge holds beyond the case's, such as a fine.
	extras [roleCount]sum
	// paidCorrection is a correction that is billed with the instalment, and so amortises.
	paidCorrection *column
	// amortised is the amortisation, printed or worked out; nil if the row does not tell it.
	amortised sum
	present   *column     // one instalment's present value
	unread    []explained // columns left out for a reason of their own
	undecided []undecided
}

// explained is a column, and what follows its name in the warning that it was not read.
type explained struct {
	*column
	why string
}

// undecided is a key that several columns fit, or a column that fits several keys.
type undecided struct {
	role   role
	rivals []*column
}

func (y *layout) uses(c *column) bool {
	return slices.Contains(y.at[:], c) || slices.Contains(y.parts, c) || c == y.paidCorrection
}

// net is a role's figure as the case takes it.
func (y *layout) net(r role) sum {
	switch r {
	case accessories:
		return orZero(y.parts...)
	case amortisation:
		return of(y.at[r]).plus(orZero(y.paidCorrection))
	}
	return of(y.at[r]).minus(y.extras[r])
}

// split is interest plus amortisation, or nil.
func (y *layout) split() sum {
	if y.at[interest] == nil || y.at[amortisation] == nil {
		return nil
	}
	return of(y.at[interest]).plus(y.net(amortisation))
}

// core is the instalment without accessories, printed or added up, or nil.
func (y *layout) core() sum {
	if y.at[instalment] != nil {
		return y.net(instalment)
	}
	return y.split()
}

// grown is a balance after the row's correction.
func (y *layout) grown(start sum) sum {
	if y.at[correction] == nil {
		return start.times(y.at[factor])
	}
	return start.plus(orZero(y.at[correction]))
}

// chain takes a column of balances from one row to the next, as it runs in a role. It is nil if the amortisation is unknown.
func (y *layout) chain(c *column, as role) sum {
	switch {
	case y.amortised == nil:
		return nil
	case as == opening:
		return y.grown(of(c)).minus(y.amortised).earlier().minus(of(c))
	case as == corrected:
		return y.grown(of(c).minus(y.amortised).earlier()).minus(of(c))
	}
	return y.grown(of(c).earlier()).minus(y.amortised).minus(of(c))
}

// start is the balance that a row starts from, or nil.
func (y *layout) start() sum {
	if y.at[opening] != nil {
		return of(y.at[opening])
	}
	return of(y.at[balance]).earlier()
}
