package evolution

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/misread"
)

// mender checks a scan's figures against the sums that hold on most of its rows.
type mender struct {
	*sheet
	sums   []scanSum
	habits []habit
}

// scanSum is a check, and by how many cents this table's rounding makes it miss.
type scanSum struct {
	check
	slack int64
}

// instance is a sum on one line.
type instance struct{ sum, line int }

// spot is a cell, by its line's position.
type spot struct {
	*column
	line int
}

// habit is what a figure usually is, such as the interest at the rate of the rows around. It does
// not make a figure right, but tells which of two is the misread one.
type habit struct {
	of      *column
	touches sum
	expect  func(i int) (units, slack int64, ok bool)
}

// The prices of an account of some rows.
const (
	priceOfChange  = 4 // besides its misread.Cost
	priceOfFailure = 7
	priceOfHabit   = 5
	leastMargin    = 3 // between the cheapest account and the next
	mostChanges    = 5
	window         = mostChanges + 2 // lines
)

func (s *sheet) mendFigures() {
	m := &mender{sheet: s}
	m.findSums()
	m.findHabits()
	// The plainest slips go first, as a row's habits may be known only once its neighbours are mended.
	for _, margin := range []int{3 * leastMargin, 2 * leastMargin, leastMargin, leastMargin} {
		for i := range s.lines {
			m.fillIllegible(i)
			for k := range m.sums {
				if at := (instance{k, i}); m.fails(at) && !m.allCleared(at) {
					m.mend(at, margin)
				}
			}
		}
	}
	m.judge()
}

func (m *mender) findSums() {
	all := m.checks(m.layout)
	for _, c := range m.columns {
		if r := m.repeated(m.layout, c); r != noRole {
			all = append(all, check{sum: of(m.layout.at[r]).minus(of(c))})
		} else if r := m.paidInFull(c); r != noRole {
			all = append(all, check{sum: of(m.layout.at[r]).minus(of(c)), excused: func(int) bool { return true }}) // it may confirm a figure, and never deny it
		}
	}
	for _, c := range all {
		t, _ := m.failing(c)
		exact := 0
		for i := range m.lines {
			if gap, _, ok := m.gap(c.sum, i); ok && gap == 0 {
				exact++
			}
		}
		switch {
		case !t.recurs():
		case 10*exact >= 8*t.held && !slices.ContainsFunc(c.sum, func(t term) bool { return t.by != nil }):
			m.sums = append(m.sums, scanSum{c, 0})
		default:
			m.sums = append(m.sums, scanSum{c, m.slack})
		}
	}
}

// paidInFull is the role whose figures a column of payments repeats, if any.
func (m *mender) paidInFull(c *column) role {
	for _, r := range []role{charge, instalment} {
		if c.family == ofPayment && m.layout.at[r] != nil && m.twins(m.layout.at[r], c) {
			return r
		}
	}
	return noRole
}

func (m *mender) findHabits() {
	for _, c := range append([]*column{m.layout.at[instalment], m.layout.at[charge], m.layout.at[amortisation]}, m.layout.parts...) {
		if c != nil {
			m.habits = append(m.habits, habit{c, of(c), func(i int) (int64, int64, bool) { return m.steady(c, i) }})
		}
	}
	y := m.layout
	bases := []sum{of(y.at[corrected])}
	if y.at[corrected] == nil && y.start() != nil && (y.at[correction] != nil || y.at[factor] != nil) {
		bases[0] = y.grown(y.start())
	}
	if y.at[corrected] == nil && y.at[balance] != nil && y.amortised != nil {
		bases = append(bases, of(y.at[balance]).plus(y.amortised))
	}
	for _, base := range bases {
		if j := y.at[interest]; j != nil && base != nil {
			m.habits = append(m.habits, habit{j, of(j).plus(base), func(i int) (int64, int64, bool) { return m.usualInterest(j, base, i) }})
		}
	}
}

// around lists the lines nearest to line i.
func (m *mender) around(i, reach int) (all []int) {
	for k := max(i-reach, 0); k <= min(i+reach, len(m.lines)-1); k++ {
		if k != i {
			all = append(all, k)
		}
	}
	return all
}

// steady is the figure that a column has on both sides of line i, or on the two nearest lines at an end.
func (m *mender) steady(c *column, i int) (units, slack int64, ok bool) {
	near := m.around(i, 1)
	if len(near) < 2 {
		near = m.around(i, 2)
	}
	if len(near) < 2 {
		return 0, 0, false
	}
	a, b := c.at(m.lines[near[0]]), c.at(m.lines[near[1]])
	return a.units, 0, a.ok && b.ok && a.units == b.units
}

// usualInterest is a line's interest at the rate that most lines around it agree on.
func (m *mender) usualInterest(j *column, base sum, i int) (units, slack int64, ok bool) {
	own, _, ok := m.gap(base, i)
	var all []int64
	for _, k := range m.around(i, 4) {
		if other, _, known := m.gap(base, k); ok && known && 2*other > own && other > 0 && j.at(m.lines[k]).ok {
			all = append(all, share(own, j.at(m.lines[k]).units, other))
		}
	}
	middle, agree := median(all), 0
	for _, one := range all {
		if abs(one-middle) <= 1 {
			agree++
		}
	}
	return middle, 1, agree >= 2 && 2*agree > len(all)
}

// keeps reports whether line i follows a habit, and whether that can be told.
func (m *mender) keeps(h habit, i int) (keeps, known bool) {
	units, slack, ok := h.expect(i)
	f := h.of.at(m.lines[i])
	return ok && f.ok && abs(f.units-units) <= slack, ok && f.ok
}

// state tells whether a sum holds on a line, and whether it could be tried.
func (m *mender) state(at instance) (holds, tried bool) {
	c := m.sums[at.sum]
	gap, loose, ok := m.gap(c.sum, at.line)
	if holds = ok && abs(gap) <= c.slack+loose; holds || !ok {
		return holds, ok
	}
	return false, m.lines[at.line].scanned && (c.excused == nil || !c.excused(at.line)) && !m.afterOperation(c, at.line)
}

// afterOperation reports whether something that is no instalment may have moved the balance next to a line.
func (m *mender) afterOperation(c scanSum, i int) bool {
	return m.lines[i].afterOperation && (c.chains || c.has(m.layout.at[opening]) && m.layout.at[opening] != nil)
}

func (m *mender) fails(at instance) bool {
	holds, tried := m.state(at)
	return tried && !holds
}

// spots are the cells that a sum reads on a line.
func spots(e sum, i int) (all []spot) {
	add := func(c *column, before bool) {
		at := spot{c, i}
		if before {
			at.line--
		}
		if c != nil && at.line >= 0 && !slices.Contains(all, at) {
			all = append(all, at)
		}
	}
	for _, t := range e {
		add(t.column, t.before)
		add(t.by, t.byBefore)
	}
	return all
}

// through lists the sums that read a cell.
func (m *mender) through(at spot) (all []instance) {
	for i := at.line; i < min(at.line+2, len(m.lines)); i++ {
		for k, c := range m.sums {
			if slices.Contains(spots(c.sum, i), at) {
				all = append(all, instance{k, i})
			}
		}
	}
	return all
}

func (m *mender) figure(at spot) *figure { return &at.figures[m.lines[at.line].index] }

// solve is the figure that would make a sum hold. Where rounding leaves a choice, it is the likeliest to be misread as the cell's text.
func (m *mender) solve(in instance, at spot) (units int64, ok bool) {
	const probe, widest = 1_000_000, 60
	c, f := m.sums[in.sum], m.figure(at)
	gap, loose, _ := m.gap(c.sum, in.line)
	step := int64(probe)
	if at.unit != noUnit {
		step = decimal.New(1, max(at.places-1, 0)).IntPart()
	}
	f.units += step
	moved, _, ok := m.gap(c.sum, in.line)
	f.units -= step
	if !ok || !f.ok || moved == gap {
		return 0, false
	}
	centre := f.units - share(gap, step, moved-gap)
	return m.likeliest(at, centre, min(abs(share(c.slack+loose, step, moved-gap)), widest)), true
}

func (m *mender) likeliest(at spot, centre, slack int64) int64 {
	best := centre
	for d := int64(1); d <= slack; d++ {
		for _, units := range []int64{centre - d, centre + d} {
			if m.cost(at, units) < m.cost(at, best) {
				best = units
			}
		}
	}
	return best
}

func (m *mender) cost(at spot, units int64) misread.Cost {
	if at.negated {
		units = -units
	}
	return misread.OfNumber(at.text(m.lines[at.line]), decimal.New(units, -at.places), at.places)
}

// support counts the sums and the habits that read a cell and hold.
func (m *mender) support(at spot) (sums, habits int) {
	for _, in := range m.through(at) {
		if holds, _ := m.state(in); holds {
			sums++
		}
	}
	for _, h := range m.habits {
		for i := at.line; i < min(at.line+2, len(m.lines)); i++ {
			if slices.Contains(spots(h.touches, i), at) {
				if keeps, _ := m.keeps(h, i); keeps {
					habits++
				}
			}
		}
	}
	return sums, habits
}

// cleared reports whether a cell cannot be what fails a sum, since changing it would undo another sum or a habit.
func (m *mender) cleared(in instance, at spot) bool {
	units, ok := m.solve(in, at)
	if !ok {
		return true
	}
	holding := slices.DeleteFunc(m.through(at), func(other instance) bool { holds, _ := m.state(other); return !holds })
	_, habits := m.support(at)
	f := m.figure(at)
	was := f.units
	f.units = units
	_, left := m.support(at)
	undone := slices.ContainsFunc(holding, m.fails)
	f.units = was
	return undone || left < habits
}

// allCleared reports whether a failing sum is the author's own, as each of its figures is borne out elsewhere.
func (m *mender) allCleared(in instance) bool {
	return !slices.ContainsFunc(spots(m.sums[in.sum].sum, in.line), func(at spot) bool { return !m.cleared(in, at) })
}

// change is a cell read anew.
type change struct {
	spot
	units int64
}

// account is some changes that leave no failure in the sums that they touch.
type account struct {
	changes []change
	price   int
}

// mend makes the changes that best account for a failing sum, if no others do nearly as well.
func (m *mender) mend(in instance, margin int) {
	var all []account
	budget := 4000
	var search func(changes []change, price int)
	search = func(changes []change, price int) {
		next, failing := m.firstFailure(in, changes)
		if budget--; !failing {
			if m.plausible(changes) {
				all = append(all, account{slices.Clone(changes), price + m.priceAround(in.line)})
			}
			return
		}
		if len(changes) == mostChanges || budget < 0 {
			return
		}
		for _, at := range spots(m.sums[next.sum].sum, next.line) {
			if !m.lines[at.line].scanned || slices.ContainsFunc(changes, func(c change) bool { return c.spot == at }) {
				continue
			}
			f := m.figure(at)
			for _, units := range m.readings(at) {
				was := f.units
				f.units = units
				search(append(changes, change{at, units}), price+priceOfChange+int(m.cost(at, units)))
				f.units = was
			}
		}
	}
	search(nil, 0)
	slices.SortStableFunc(all, func(a, b account) int { return a.price - b.price })
	if len(all) == 0 || budget < 0 || all[0].price > m.priceAround(in.line)+priceOfFailure {
		return
	}
	// A change is made only if every account that is nearly as good makes it too.
	for _, c := range all[0].changes {
		if !slices.ContainsFunc(all[1:], func(other account) bool {
			return other.price < all[0].price+margin && !slices.Contains(other.changes, c)
		}) {
			f := m.figure(c.spot)
			f.units, f.reread = c.units, true
		}
	}
}

// fillIllegible gives a cell that could not be read the figure of a sum, if another sum or a habit agrees.
func (m *mender) fillIllegible(i int) {
	for _, c := range m.figuresTaken() {
		at := spot{c, i}
		f := m.figure(at)
		if !f.garbled || !m.lines[i].scanned {
			continue
		}
		for _, in := range m.through(at) {
			*f = figure{ok: true, reread: true}
			units, ok := m.solve(in, at)
			f.units = units
			if sums, habits := m.support(at); ok && sums > 0 && sums+habits >= 2 && !slices.ContainsFunc(m.through(at), m.fails) {
				break
			}
			*f = figure{garbled: true}
		}
	}
}

// garbledCost is the dearest misreading that is mended, and only when two sums or habits agree on the figure.
const garbledCost = 3 * misread.OtherDigit

func (m *mender) plausible(changes []change) bool {
	return !slices.ContainsFunc(changes, func(c change) bool {
		sums, habits := m.support(c.spot)
		return !m.cost(c.spot, c.units).Likely() && sums+habits < 2
	})
}

// readings are the figures that a cell may have had: those that its failing sums and its habits give.
func (m *mender) readings(at spot) (all []int64) {
	add := func(units int64) {
		if units != m.figure(at).units && m.cost(at, units) <= garbledCost && !slices.Contains(all, units) {
			all = append(all, units)
		}
	}
	for _, in := range m.through(at) {
		if m.fails(in) {
			if units, ok := m.solve(in, at); ok {
				add(units)
			}
		}
	}
	for _, h := range m.habits {
		if h.of != at.column {
			continue
		}
		if keeps, known := m.keeps(h, at.line); known && !keeps {
			units, slack, _ := h.expect(at.line)
			add(m.likeliest(at, units, slack))
		}
	}
	return all
}

func (m *mender) firstFailure(in instance, changes []change) (instance, bool) {
	all := []instance{in}
	for _, c := range changes {
		all = append(all, m.through(c.spot)...)
	}
	if i := slices.IndexFunc(all, m.fails); i >= 0 {
		return all[i], true
	}
	return in, false
}

// priceAround is what the failures near a line cost.
func (m *mender) priceAround(line int) (price int) {
	for i := max(line-2, 0); i < min(line+window, len(m.lines)); i++ {
		for k := range m.sums {
			if m.fails(instance{k, i}) {
				price += priceOfFailure
			}
		}
		for _, h := range m.habits {
			if keeps, known := m.keeps(h, i); known && !keeps {
				price += priceOfHabit
			}
		}
	}
	return price
}
