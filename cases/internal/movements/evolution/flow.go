package evolution

import "slices"

// choose tries the readings of the columns, and keeps the one that foots.
func (s *sheet) choose() *layout {
	y := s.chooseFlow()
	s.chooseBalances(y)
	s.chooseTotals(y)
	s.chooseFactor(y)
	s.dropDiscountedSplit(y)
	return y
}

// flow is a reading of what moves the balance: the correction, the interest and the amortisation.
type flow struct {
	layout
	negated bool // the amortisation is printed with the other sign
	score   int  // rows on which its sums hold
	sums    []sum
	debt    *column // the balance that it chains, if any
}

// candidates are the columns that may play a role: those of the plainest title, if any is sure.
// Otherwise they are none at all, and each that the sums might prove.
func (s *sheet) candidates(r role) []*column {
	members := s.ofFamily(familyOf[r])
	if sure := plainest(members); len(sure) > 0 {
		return sure
	}
	return slices.Concat([]*column{nil}, members, s.unknowns())
}

func (s *sheet) chooseFlow() *layout {
	var all []*flow
	for _, a := range s.candidates(amortisation) {
		if a == nil {
			all = append(all, s.flowsWithoutAmortisation()...)
			continue
		}
		all = append(all, s.flowsWith(a, false)...)
		a.negate()
		turned := s.flowsWith(a, true)
		a.negate()
		// A lender who drops the sign of a negative amortisation has rows that foot as printed.
		all = append(all, slices.DeleteFunc(turned, func(f *flow) bool {
			return f.score == 0 || slices.ContainsFunc(f.sums, func(e sum) bool { return 10*s.tallyWhere(e, a.matters).held > f.score })
		})...)
	}
	slices.SortStableFunc(all, func(a, b *flow) int { return slices.Compare(a.order(), b.order()) })
	best := all[0]
	for _, r := range []role{correction, interest, amortisation} {
		s.settleRivals(best, all, r)
	}
	if best.negated && best.at[amortisation] != nil {
		best.at[amortisation].negate()
	}
	return &best.layout
}

// order puts first the flow with most rows that foot, and then the one that assumes least.
func (f *flow) order() []int {
	assumed := 0
	for _, c := range f.at {
		if c != nil && !c.sure() {
			assumed += 2
		}
		if c != nil && c.family == unknown {
			assumed++
		}
	}
	if f.negated || f.paidCorrection != nil {
		assumed++
	}
	return []int{-f.score, assumed}
}

// settleRivals leaves a role undecided if another flow is as good with other figures in it.
func (s *sheet) settleRivals(best *flow, all []*flow, r role) {
	chosen := best.at[r]
	for _, f := range all[1:] {
		if chosen == nil || f.score != all[0].score {
			return
		}
		if other := f.at[r]; other != nil && other.rank == chosen.rank && (other.family == unknown) == (chosen.family == unknown) && !s.twins(other, chosen) {
			if chosen.sure() {
				best.undecided = append(best.undecided, undecided{r, []*column{chosen, other}})
			}
			if best.at[r] = nil; best.amortised.has(chosen) {
				best.amortised = nil
			}
			return
		}
	}
}

// flowsWith lists the flows that take a column for the amortisation.
func (s *sheet) flowsWith(a *column, negated bool) (all []*flow) {
	for _, paid := range append([]*column{nil}, s.ofFamily(ofCorrection)...) {
		start := flow{negated: negated}
		start.at[amortisation], start.paidCorrection = a, paid
		start.amortised = start.net(amortisation)
		for _, chained := range s.withEachCorrection(start) {
			for _, j := range s.candidates(interest) {
				if j != nil && (chained.uses(j) || slices.ContainsFunc(chained.sums, func(e sum) bool { return e.has(j) })) {
					continue
				}
				f := *chained
				f.at[interest] = j
				split := s.bestSplit(&f)
				switch c := f.at[correction]; {
				case split != nil:
					f.score, f.sums = f.score+s.tally(split).held, append(slices.Clip(f.sums), split)
				case paid != nil, j != nil && !j.sure(), !a.sure() && f.score == 0:
					continue
				case a.family == unknown && c != nil && c.family == unknown:
					continue // they may as well be the instalment and the interest
				}
				all = append(all, &f)
			}
		}
	}
	return all
}

// bestSplit is the sum that best shows a total to be a flow's interest plus its amortisation, or nil if none foots.
func (s *sheet) bestSplit(f *flow) (best sum) {
	split, most := f.split(), 0
	if split == nil {
		return nil
	}
	insured := split.plus(orZero(s.ofFamily(ofAccessory)...))
	ways := []sum{split, insured, insured.plus(orZero(s.ofFamily(ofLateness)...))}
	if f.at[interest].family != unknown && (f.at[amortisation].family != unknown || f.score > 0) {
		for _, accessory := range slices.DeleteFunc(s.unknowns(), f.uses) {
			ways = append(ways, insured.plus(of(accessory)))
		}
	}
	for _, total := range s.totals(&f.layout) {
		if slices.ContainsFunc(f.sums, func(e sum) bool { return e.has(total) }) || total.family == unknown && !s.anchored(f) {
			continue
		}
		for _, parts := range ways {
			e := parts.minus(of(total))
			if score := s.tally(e).score(); score > most && !parts.has(total) && s.provesColumn(e, total) && s.provesColumn(e, f.at[interest]) && s.provesColumn(e, f.at[amortisation]) {
				best, most = e, score
			}
		}
	}
	return best
}

// anchored reports whether a flow's interest and amortisation are known well enough to identify their total.
// Two balances differ by the amortisation too, and what was paid is the charge plus a fine.
func (s *sheet) anchored(f *flow) bool {
	j, a := f.at[interest], f.at[amortisation]
	if j.family != unknown && a.family != unknown {
		return true
	}
	return f.debt != nil && 2*s.filled(a) > len(s.lines) && 2*s.size(j) < s.size(f.debt)
}

// size is a column's median figure, without its sign.
func (s *sheet) size(c *column) int64 {
	var all []int64
	for _, l := range s.lines[:min(len(s.lines), mostTried)] {
		all = append(all, abs(c.at(l).units))
	}
	return median(all)
}

// totals are the free columns that may be the instalment or the charge.
func (s *sheet) totals(y *layout) []*column {
	return slices.DeleteFunc(append(s.ofFamily(ofTotal), s.unknowns()...), y.uses)
}

// flowsWithoutAmortisation lists the flows in which the amortisation is a total less the interest, or is unknown.
func (s *sheet) flowsWithoutAmortisation() (all []*flow) {
	for _, j := range s.candidates(interest) {
		var start flow
		if start.at[interest] = j; j == nil || j.sure() {
			all = append(all, s.withEachCorrection(start)...)
		}
		if j == nil {
			continue
		}
		for _, total := range s.totals(&start.layout) {
			if j.family == unknown && total.family == unknown {
				continue
			}
			all = append(all, s.flowsByTotal(start, total, instalment)...)
			if len(s.ofFamily(ofAccessory)) > 0 {
				all = append(all, s.flowsByTotal(start, total, charge)...)
			}
		}
	}
	return all
}

func (s *sheet) flowsByTotal(start flow, total *column, as role) []*flow {
	if total.rank == named && total.role != as {
		return nil
	}
	start.amortised = of(total).minus(of(start.at[interest]))
	if as == charge {
		start.amortised = start.amortised.minus(orZero(s.ofFamily(ofAccessory)...))
	}
	if as == charge && s.filled(s.ofFamily(ofAccessory)[0]) > 0 || !total.sure() {
		start.at[as] = total
	}
	return slices.DeleteFunc(s.withEachCorrection(start), func(f *flow) bool {
		c := f.at[correction]
		return f.score == 0 || c != nil && c.family == unknown // which may as well be an accessory
	})
}

// withEachCorrection lists a flow with each column that may be the correction, scored by the balance that it best chains.
func (s *sheet) withEachCorrection(start flow) (all []*flow) {
	for _, c := range s.candidates(correction) {
		if c != nil && c != start.paidCorrection && (start.uses(c) || start.amortised.has(c)) {
			continue
		}
		f := start
		f.at[correction] = c
		s.scoreChain(&f)
		if c == nil {
			for _, by := range s.factors() {
				if by.family == unknown {
					continue
				}
				grown := start
				grown.at[factor] = by
				if s.scoreChain(&grown); grown.score > f.score {
					f = grown
				}
			}
		}
		if c == nil || c.sure() || f.score > 0 {
			all = append(all, &f)
		}
	}
	return all
}

func (s *sheet) scoreChain(f *flow) {
	if f.amortised == nil {
		return
	}
	for _, c := range append(s.ofFamily(ofBalance), s.unknowns()...) {
		if f.uses(c) || f.amortised.has(c) {
			continue
		}
		for _, as := range []role{balance, opening, corrected} {
			if e := f.chain(c, as); s.tally(e).score() > f.score && s.proves(e) {
				f.score, f.sums, f.debt = s.tally(e).held, []sum{e}, c
			}
		}
	}
}

// dropDiscountedSplit leaves out the principal and the interest of a table that discounts each instalment
// to the day of the loan. Its interest rises from row to row, and is not that of the period.
func (s *sheet) dropDiscountedSplit(y *layout) {
	j, a, p := y.at[interest], y.at[amortisation], y.at[instalment]
	if y.present == nil || y.at[balance] != nil || j == nil || a == nil || p == nil || j.rank == named || a.rank == named || len(s.lines) < leastProof {
		return
	}
	for i, l := range s.lines[1:] {
		if before := s.lines[i]; j.at(l).units <= j.at(before).units || abs(p.at(l).units-p.at(before).units) > p.at(l).units/100 {
			return
		}
	}
	const why = "reparte cada parcela pelo seu valor presente na contratação, e não pelos juros do período sobre a dívida"
	y.unread = append(y.unread, explained{j, why}, explained{a, why})
	y.at[interest], y.at[amortisation], y.amortised = nil, nil, nil
}
