package evolution

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
)

// unit is how a column writes a correction of 1,5%.
type unit uint8

const (
	noUnit     unit = iota // the column is of money
	asFactor               // 1,015
	asPercent              // 1,5
	asFraction             // 0,015
)

// growth is the factor of a line, and the worth of its last place.
func (c *column) growth(l *line) (growth, step decimal.Decimal, ok bool) {
	f, places := c.at(l), c.places
	if c.unit == asPercent {
		places += 2
	}
	if growth = decimal.New(f.units, -places); c.unit != asFactor {
		growth = growth.Add(decimal.NewFromInt(1))
	}
	return growth, decimal.New(1, -places), f.ok && growth.Abs().LessThan(decimal.NewFromInt(10))
}

// factors lists each column that may be the factor, in each unit that its figures allow.
func (s *sheet) factors() []*column {
	if s.factorColumns != nil {
		return s.factorColumns
	}
	s.factorColumns = []*column{}
	members := s.ofFamily(ofFactor)
	if len(members) > 0 && members[0].rank == named {
		members = members[:1]
	}
	// Of two that are alike, that of the balance is the one to cite.
	slices.SortStableFunc(members, func(a, b *column) int {
		return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(strings.Count(b.Label, "saldo"), strings.Count(a.Label, "saldo")))
	})
	for _, c := range append(members, s.ofFamily(unknown)...) {
		var places []int32
		for _, l := range s.lines {
			if n := decimalsOf(c.text(l)); n > 0 {
				places = append(places, n)
			}
		}
		usual, signed := min(median(places), 12), s.most(func(l *line) bool { return strings.HasSuffix(c.text(l), "%") })
		if !s.scanned && len(places) > 0 {
			usual = max(usual, min(slices.Max(places), 8)) // a spreadsheet drops final zeros
		}
		for _, u := range []unit{asFactor, asPercent, asFraction} {
			if (u == asPercent || !signed) && (c.family != unknown || usual > 2) {
				in := &column{Titled: c.Titled, meaning: c.meaning, places: usual, unit: u}
				s.readFigures(in)
				s.factorColumns = append(s.factorColumns, in)
			}
		}
	}
	return s.factorColumns
}

// factorSums are the ways in which a factor may give the row's correction: before the amortisation, or after.
func (y *layout) factorSums(f *column) (all []sum) {
	start := y.start()
	if y.at[corrected] != nil && y.at[correction] != nil && start == nil {
		start = of(y.at[corrected]).minus(of(y.at[correction]))
	}
	if start == nil {
		return nil
	}
	bases := []sum{start}
	if y.amortised != nil {
		bases = append(bases, start.minus(y.amortised))
	}
	for i, base := range bases {
		switch grown := base.times(f); {
		case y.at[correction] != nil:
			all = append(all, grown.minus(base).minus(orZero(y.at[correction])))
		case y.at[corrected] != nil:
			all = append(all, grown.minus(of(y.at[corrected])))
		case y.at[balance] == nil && y.amortised != nil && i == 0:
			all = append(all, grown.minus(y.amortised).earlier().minus(start))
		case y.at[balance] == nil || y.amortised == nil:
		case i == 0:
			all = append(all, grown.minus(y.amortised).minus(of(y.at[balance])))
		default:
			all = append(all, grown.minus(of(y.at[balance])))
		}
	}
	return all
}

// factorSum is the one of those that holds on most rows.
func (s *sheet) factorSum(y *layout, f *column) (best sum, most tally) {
	for _, e := range y.factorSums(f) {
		if t := s.tallyWhere(e, f.matters); best == nil || t.held > most.held {
			best, most = e, t
		}
	}
	return best, most
}

// chooseFactor finds the column, and the unit, that give the correction.
func (s *sheet) chooseFactor(y *layout) {
	y.at[factor] = nil
	var titled []*column
	most := 0
	for _, f := range s.factors() {
		if slices.ContainsFunc(s.columns, func(c *column) bool { return c.Index == f.Index && y.uses(c) }) {
			continue
		}
		if e, t := s.factorSum(y, f); t.score() > most && s.provesColumn(e, f) && s.moves(e, f) {
			y.at[factor], most = f, t.held
		}
		if f.sure() && !slices.ContainsFunc(titled, func(c *column) bool { return c.Index == f.Index }) {
			titled = append(titled, f)
		}
	}
	if len(titled) == 0 || y.at[factor] != nil && (y.at[factor].rank <= titled[0].rank || titled[0].rank > plain) {
		return
	}
	y.at[factor] = nil
	if why := s.whyNoFactor(y, titled[0]); why != "" && titled[0].rank != named {
		y.unread = append(y.unread, explained{titled[0], why})
	} else {
		s.takePlainest(y, factor, titled)
	}
}

// moves reports whether a factor's effect is more than what its rounding excuses.
func (s *sheet) moves(e sum, f *column) bool {
	without := e.times(nil)
	return s.tallyWhere(without, f.matters).held < s.tallyWhere(e, f.matters).held && s.most(func(l *line) bool { return !f.matters(l) || abs(f.at(l).units) >= 10 })
}

// whyNoFactor says why a column under a factor's title is not the month's factor, or "".
func (s *sheet) whyNoFactor(y *layout, f *column) string {
	ratio := &column{Titled: f.Titled, places: 5, unit: asFactor, figures: make([]figure, len(f.figures))}
	for i, l := range s.lines[1:] {
		if now, before := f.at(l).units, f.at(s.lines[i]).units; before > 0 {
			ratio.figures[l.index] = figure{units: share(now, 1e5, before), ok: true}
		}
	}
	if e, t := s.factorSum(y, ratio); t.foots() && t.held >= 2 && s.moves(e, ratio) {
		return "traz o índice acumulado, e não o fator do mês"
	}
	if f.rank > plain && f.unit == asFactor && s.most(func(l *line) bool {
		growth, _, ok := f.growth(l)
		return f.at(l).ok && (!ok || growth.LessThan(decimal.New(5, -1)) || growth.GreaterThan(decimal.NewFromInt(3)))
	}) {
		return "não traz fatores de correção, e as somas da planilha não dizem em que unidade está"
	}
	return ""
}
