package indextable

import (
	"fmt"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

var (
	one  = decimal.NewFromInt(1)
	half = decimal.New(5, -1)
)

// workingPlaces bounds the digits of the products and quotients that are only compared.
const workingPlaces = 14

// span is the range of values that a printed figure may have been rounded or cut from.
type span struct{ low, high decimal.Decimal }

func spanOf(d decimal.Decimal) span {
	// A workbook drops final zeros, and no table gives fewer than two decimals.
	unit := decimal.New(1, max(min(d.Exponent(), -2), -workingPlaces+2))
	if d.Abs().LessThan(decimal.New(1, -6)) && !d.IsZero() {
		unit = decimal.New(1, d.Exponent())
	}
	slack := unit.Mul(decimal.New(6, -1))
	return span{d.Sub(slack), d.Add(slack)}
}

func (a span) times(b span) span {
	return span{a.low.Mul(b.low).Round(workingPlaces), a.high.Mul(b.high).Round(workingPlaces)}
}

func (a span) meets(b span) bool { return !a.low.GreaterThan(b.high) && !b.low.GreaterThan(a.high) }

// scale is how a track's figures give a change.
type scale uint8

const (
	asPercent scale = iota
	asFactor
	asLevel
	asMultiplier
)

// view is a track taken in one scale.
type view struct {
	*track
	scale scale
}

// factorAt is the change that the track gives a month, as a factor.
func (v view) factorAt(m calendar.Month) (span, bool) {
	value, ok := v.values[m]
	now := spanOf(value)
	switch {
	case !ok:
		return span{}, false
	case v.scale == asPercent:
		return span{one.Add(now.low.Shift(-2)), one.Add(now.high.Shift(-2))}, true
	case v.scale == asFactor:
		return now, true
	}
	before := spanOf(v.values[m-1])
	if v.scale == asMultiplier {
		now, before = before, now
	}
	if !before.low.IsPositive() || !now.low.IsPositive() {
		return span{}, false
	}
	ratio := span{now.low.DivRound(before.high, workingPlaces), now.high.DivRound(before.low, workingPlaces)}
	return ratio, ratio.high.GreaterThan(half) && ratio.low.LessThan(decimal.New(2, 2)) // or the currency changed
}

// The windows that are not a number of months.
const (
	sinceJanuary = -1
	addedInYear  = -2 // as tables of interest add up their months
)

// relation says that the changes of one track, compounded over a window, give the figures of another.
type relation struct {
	from, to view
	window   int
	lag      calendar.Month // a court's index of one month holds the change of the month before
	agree    []calendar.Month
	differ   []calendar.Month
}

// expected compounds the window that ends in a month. It is partial if the year's first months are missing.
func (r *relation) expected(m calendar.Month) (total span, ok, partial bool) {
	m += r.lag
	first := m - calendar.Month(r.window) + 1
	if r.window < 0 {
		first = calendar.NewMonth(m.Year(), 1)
	}
	total = span{one, one}
	for ; first <= m; first++ {
		f, known := r.from.factorAt(first)
		switch {
		case !known && (r.window > 0 || ok):
			return total, false, false
		case !known:
			partial = true
		case r.window == addedInYear:
			total, ok = span{total.low.Add(f.low).Sub(one), total.high.Add(f.high).Sub(one)}, true
		default:
			total, ok = total.times(f), true
		}
	}
	return total, ok, partial
}

// try sorts some months into those that agree and those that differ. It gives up on a relation that plainly fails.
func (r *relation) try(months []calendar.Month, persist bool) {
	r.agree, r.differ = nil, nil
	for _, m := range months {
		printed, known := r.to.factorAt(m)
		switch total, ok, partial := r.expected(m); {
		case !known || !ok:
		case total.meets(printed):
			r.agree = append(r.agree, m)
		case !partial:
			r.differ = append(r.differ, m)
		}
		if !persist && len(r.differ) > 3+len(r.agree) {
			return
		}
	}
}

// holds reports whether two months in three agree, and not only because they hardly changed or have few digits.
func (r *relation) holds() bool {
	return len(r.agree) >= 2*len(r.differ) && slices.ContainsFunc(r.agree, func(m calendar.Month) bool {
		printed, _ := r.to.factorAt(m)
		total, _, _ := r.expected(m)
		vagueness := total.high.Sub(total.low).Add(printed.high).Sub(printed.low)
		return printed.low.Sub(one).Abs().GreaterThan(vagueness.Mul(decimal.New(4, 0)))
	})
}

// proves reports whether the relation holds in too many months for chance.
func (r *relation) proves() bool { return r.holds() && len(r.agree) >= 2 }

func (t *track) months() []calendar.Month { return slices.Sorted(maps.Keys(t.values)) }

// mostCompared bounds the tracks that are compared in pairs, and sampled the months that tell a relation.
const mostCompared, sampled = 12, 36

// relate returns the best account of one track's figures by another's, or nil.
func relate(from, to *track) *relation {
	var best *relation
	months := to.months()
	months = months[max(len(months)-sampled, 0):]
	for _, r := range possibleRelations(from, to) {
		if r.try(months, false); r.holds() && (best == nil || len(r.agree)-len(r.differ) > len(best.agree)-len(best.differ)) {
			best = r
		}
	}
	return best
}

// possibleRelations lists the likeliest first.
func possibleRelations(from, to *track) (list []*relation) {
	windows := []int{3, 6, 12, sinceJanuary, addedInYear}
	if n := monthsIn(typed.WholeWords(to.name())); n > 1 && n <= 60 {
		windows = []int{n}
	}
	for _, target := range []scale{asPercent, asFactor} {
		for _, source := range []scale{asPercent, asFactor, asLevel, asMultiplier} {
			f, t := view{from, source}, view{to, target}
			if from.percent && source != asPercent || to.percent && target != asPercent || from.shape == inSummary {
				continue
			}
			if source >= asLevel && to.shape != inSummary {
				list = append(list, &relation{from: f, to: t, window: 1}, &relation{from: f, to: t, window: 1, lag: 1})
			}
			for _, window := range windows {
				list = append(list, &relation{from: f, to: t, window: window})
			}
		}
	}
	return list
}

// relations compares every pair of tracks, once.
func (l *layout) relations() []*relation {
	if l.related == nil && len(l.tracks) <= mostCompared {
		l.related = []*relation{}
		for _, from := range l.tracks {
			for _, to := range l.tracks {
				if from != to && from.qualifier == to.qualifier || from != to && from.title == to.title {
					if r := relate(from, to); r != nil {
						l.related = append(l.related, r)
					}
				}
			}
		}
	}
	return l.related
}

// footing is what the other tracks say of the chosen one.
type footing struct {
	chosen    *track
	relations []*relation
	used      []*track
}

// check tries, in every month, each relation that the chosen track has or that the titles say it should have.
func (l *layout) check(chosen *track) footing {
	f := footing{chosen: chosen}
	for _, other := range l.tracks {
		i := slices.IndexFunc(l.relations(), func(r *relation) bool {
			return r.from.track == chosen && r.to.track == other || r.from.track == other && r.to.track == chosen
		})
		r := l.promised(chosen, other)
		if i >= 0 {
			r = l.relations()[i]
		}
		if r == nil {
			continue
		}
		if r.try(r.to.months(), true); len(r.agree)+len(r.differ) > 0 {
			f.relations, f.used = append(f.relations, r), append(f.used, other)
		}
	}
	return f
}

// promised is the relation that titles alone give two tracks of a table with one series, or nil.
func (l *layout) promised(chosen, other *track) *relation {
	alone := func(r role) bool { return len(filter(l.tracks, func(t *track) bool { return t.role() == r })) == 1 }
	scale, known := unitScales[l.want.Unit]
	switch {
	case other == chosen || other.qualifier != chosen.qualifier || !known:
	case other.shape == inSummary && chosen.shape == inGrid && roleOf(other.title) == accumulated && scale == asPercent:
		window := sinceJanuary
		if n := monthsIn(typed.WholeWords(other.title)); n > 1 && n <= 60 {
			window = n
		}
		return &relation{from: view{chosen, scale}, to: view{other, asPercent}, window: window}
	case !alone(level) || !alone(change) || !ofLevel().MatchString(typed.WholeWords(chosen.title+" "+other.title)) || l.want.Daily:
	case scale == asPercent && chosen.role() == change && other.role() == level && typed.HasWord(other.title, "indice", "index"):
		return &relation{from: view{other, asLevel}, to: view{chosen, asPercent}, window: 1}
	case scale == asLevel && chosen.role() == level && other.role() == change:
		return &relation{from: view{chosen, asLevel}, to: view{other, asPercent}, window: 1}
	}
	return nil
}

// report enters the footing in the Reading, and warns of the months that differ.
func (f footing) report(l *layout) {
	var sums []string
	for _, r := range f.relations {
		sums = append(sums, fmt.Sprintf("%s confere com %s em %s de %s", r.to.describe(), r.rule(), phrase.Count(len(r.agree)), phrase.Plural(len(r.agree)+len(r.differ), "mês", "meses")))
		if len(r.differ) == 0 {
			l.reading.Footing = max(l.reading.Footing, reading.Foots)
			continue
		}
		l.reading.Footing = reading.DoesNotFoot
		at := r.to.points[slices.IndexFunc(r.to.points, func(p point) bool { return p.month == r.differ[0] })]
		l.faults = append(l.faults, grid.Warn(at.cell.Place(), fault.SeriesDoesNotFoot, "em %s, %s não confere com %s; valeu %s, como está; confira esses meses na fonte",
			listMonths(r.differ), r.to.describe(), r.rule(), f.chosen.describe()))
	}
	l.reading.FootingText = phrase.List(sums, "e")
}

// rule words what a relation compares a track with.
func (r *relation) rule() string {
	switch {
	case r.window == 1 && r.lag > 0:
		return "a variação de " + r.from.describe() + " para o mês seguinte"
	case r.window == 1:
		return "a variação de " + r.from.describe()
	case r.window == addedInYear:
		return "a soma dos meses do ano"
	case r.window == sinceJanuary:
		return "o acumulado dos meses do ano"
	}
	return fmt.Sprintf("o acumulado de %d meses", r.window)
}

func listMonths(months []calendar.Month) string {
	const most = 8
	var names []string
	for _, m := range months[:min(len(months), most)] {
		names = append(names, m.String())
	}
	if len(months) > most {
		names = append(names, "mais "+phrase.Plural(len(months)-most, "mês", "meses"))
	}
	return phrase.List(names, "e")
}
