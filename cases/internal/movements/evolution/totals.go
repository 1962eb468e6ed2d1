package evolution

import (
	"cmp"
	"slices"
)

// fit is how a total is made of the instalment and other columns.
type fit struct {
	total  *column
	parts  []*column // accessories
	extras sum       // fines, late interest and subsidies
	tally
}

// chooseTotals tells the instalment from the charge, and finds the columns that stand between them.
func (s *sheet) chooseTotals(y *layout) {
	y.parts = s.titledAccessories()
	if y.at[instalment] == nil {
		if y.split() != nil {
			s.instalmentBySplit(y)
		} else {
			s.instalmentByTitle(y)
		}
	}
	if y.at[charge] == nil {
		s.chooseCharge(y)
	}
	if y.amortised == nil && y.at[amortisation] == nil && y.at[interest] != nil && y.at[instalment] != nil {
		y.amortised = y.net(instalment).minus(of(y.at[interest]))
	}
}

// titledAccessories are those that the titles give, with a subtotal in place of its parts.
func (s *sheet) titledAccessories() []*column {
	all := s.ofFamily(ofAccessory)
	if len(all) > 0 && all[0].rank <= plain {
		return all[:1]
	}
	for i, c := range all {
		if others := slices.Delete(slices.Clone(all), i, i+1); (len(others) > 1 || says(c.Label, "total")) && s.tallyWhere(orZero(others...).minus(of(c)), c.matters).foots() {
			return all[i : i+1]
		}
	}
	return all
}

// instalmentBySplit finds the total that is interest plus amortisation, with no accessories.
func (s *sheet) instalmentBySplit(y *layout) {
	var footing []fit
	var titled []*column
	insured := slices.ContainsFunc(y.parts, func(c *column) bool { return s.filled(c) > 0 })
	for _, c := range s.totals(y) {
		f := s.fitTotal(y, c, y.split())
		switch bare := f.foots() && len(f.parts) == 0; {
		case c.rank == named && c.role == instalment:
			y.at[instalment] = c
			return
		case c.rank == named, c.sure() && c.role == charge && !insured:
		case bare:
			footing = append(footing, f)
		case c.sure() && c.role == instalment && (!f.foots() || s.named("encargo")):
			titled = append(titled, c)
		}
	}
	slices.SortStableFunc(footing, func(a, b fit) int {
		return cmp.Or(cmp.Compare(claim(a.total, instalment), claim(b.total, instalment)), len(a.extras)-len(b.extras))
	})
	footing = s.withoutLookAlikes(footing)
	// An instalment that does not foot is the lender's error, unless a title as plain has one that does.
	if len(footing) > 0 && (titled == nil || claim(footing[0].total, instalment) <= claim(titled[0], instalment)) {
		y.at[instalment], y.extras[instalment] = footing[0].total, footing[0].extras
	} else {
		s.takePlainest(y, instalment, titled)
	}
}

// withoutLookAlikes drops the totals of unknown title if they differ, as one may be the amount paid.
func (s *sheet) withoutLookAlikes(all []fit) []fit {
	if len(all) > 1 && all[0].total.family == unknown && all[1].total.family == unknown && len(all[0].extras) == len(all[1].extras) && !s.twins(all[0].total, all[1].total) {
		return nil
	}
	return all
}

// instalmentByTitle is for a table that does not split the instalment. Of two totals, it is the one that the other includes.
func (s *sheet) instalmentByTitle(y *layout) {
	totals := s.totals(y)
	titled := slices.DeleteFunc(slices.Clone(totals), func(c *column) bool { return c.role != instalment || !c.sure() })
	if len(titled) == 0 || titled[0].rank != named {
		for _, small := range totals {
			for _, large := range totals {
				if small == large || small.rank == named || small.family == unknown || large.family == unknown && !small.sure() || large.role != instalment && len(titled) > 0 && !slices.Contains(titled, small) {
					continue
				}
				y.at[instalment] = small
				if f := s.fitTotal(y, large, of(small)); f.foots() && len(f.parts) > 0 {
					return
				}
				y.at[instalment] = nil
			}
		}
	}
	s.takePlainest(y, instalment, titled)
}

// takePlainest gives a role to the column of the plainest title, unless another as plain has other figures.
func (s *sheet) takePlainest(y *layout, r role, titled []*column) {
	titled = plainest(titled)
	if i := slices.IndexFunc(titled, func(c *column) bool { return !s.twins(c, titled[0]) }); i > 0 {
		y.undecided = append(y.undecided, undecided{r, []*column{titled[0], titled[i]}})
	} else if len(titled) > 0 {
		y.at[r] = titled[0]
	}
}

func (s *sheet) chooseCharge(y *layout) {
	var footing []fit
	var titled []*column
	insured := slices.ContainsFunc(y.parts, func(c *column) bool { return s.filled(c) > 0 })
	for _, c := range s.totals(y) {
		f := s.fitTotal(y, c, y.core())
		if split := y.split(); split != nil && y.at[instalment] != nil {
			if other := s.fitTotal(y, c, split); other.held > f.held {
				f = other
			}
		}
		isTitled := c.sure() && c.role == charge
		switch {
		case s.named("encargo") && c.rank != named:
		case f.foots() && (len(f.parts) > 0 || isTitled && !insured):
			footing = append(footing, f)
		case isTitled && (!f.foots() || c.rank == named):
			titled = append(titled, c)
		}
	}
	slices.SortStableFunc(footing, func(a, b fit) int {
		return cmp.Or(cmp.Compare(claim(a.total, charge), claim(b.total, charge)), len(b.parts)-len(a.parts), len(a.extras)-len(b.extras))
	})
	footing = s.withoutLookAlikes(footing)
	if len(footing) == 0 || titled != nil && titled[0].rank < footing[0].total.rank {
		s.takePlainest(y, charge, titled)
		return
	}
	f := footing[0]
	y.at[charge] = f.total
	if f.total.rank != named {
		y.extras[charge] = f.extras
	}
	if len(f.parts) > 0 && !s.named("acessorios") {
		y.parts = slices.Concat(f.parts, slices.DeleteFunc(y.parts, func(c *column) bool { return s.filled(c) > 0 }))
		slices.SortFunc(y.parts, func(a, b *column) int { return a.Index - b.Index })
	}
}

// addend is a column that a total may include, and the signs to try for it, the likeliest first.
type addend struct {
	*column
	signs []int64
}

func (s *sheet) addends(y *layout, total *column, core sum) (all []addend) {
	const most = 10
	for _, c := range slices.Concat(s.ofFamily(ofAccessory), s.ofFamily(ofLateness), s.ofFamily(ofRelief), s.unknowns()) {
		switch {
		case c == total || core.has(c) || slices.Contains(y.at[:], c) || s.filled(c) == 0:
		case c.family == ofRelief:
			all = append(all, addend{c, []int64{-1, 0, 1}})
		case c.family == ofLateness || slices.Contains(y.parts, c):
			all = append(all, addend{c, []int64{1, 0}})
		case c.family == ofAccessory || 2*s.filled(c) > s.filled(total): // an unknown column that is mostly zero may be a fine
			all = append(all, addend{c, []int64{0, 1}})
		}
	}
	return all[:min(len(all), most)]
}

// fitTotal finds the columns that, with the core, give a total in most rows.
func (s *sheet) fitTotal(y *layout, total *column, core sum) fit {
	best := fit{total: total}
	if core == nil {
		return best
	}
	var try func(rest []addend, taken sum)
	try = func(rest []addend, taken sum) {
		switch {
		case best.tried > 0 && best.failed() == 0:
		case len(rest) > 0:
			for _, sign := range rest[0].signs {
				if sign == 0 {
					try(rest[1:], taken)
				} else {
					try(rest[1:], taken.plus(sum{{column: rest[0].column, sign: sign, optional: true}}))
				}
			}
		default:
			e := core.plus(taken).minus(of(total))
			if t := s.tally(e); t.score() > best.held && s.provesColumn(e, total) && !slices.ContainsFunc(taken, func(t term) bool { return !s.provesColumn(e, t.column) }) {
				best = fitOf(total, taken, t)
			}
		}
	}
	try(s.addends(y, total, core), nil)
	return best
}

func fitOf(total *column, taken sum, t tally) fit {
	f := fit{total: total, tally: t}
	for _, one := range taken {
		if one.family == ofAccessory || one.family == unknown {
			f.parts = append(f.parts, one.column)
		} else {
			f.extras = append(f.extras, one)
		}
	}
	return f
}
