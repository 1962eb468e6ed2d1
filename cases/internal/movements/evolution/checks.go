package evolution

import "slices"

// check is one of the sums of the reading that was kept.
type check struct {
	sum
	says string // what holds, as a sentence without its stop
	// silent tells that it fails when the table merely omits a column, so that failing on most rows says nothing.
	silent bool
	chains bool // it ties a row to the one before
	// excused are the rows in which a lender may rightly depart from it; nil for none.
	excused func(i int) bool
}

// checks lists the sums that a reading gives.
func (s *sheet) checks(y *layout) (all []check) {
	add := func(c check, needs ...sum) {
		if !slices.ContainsFunc(needs, func(e sum) bool { return len(e) == 0 }) {
			c.chains = slices.ContainsFunc(c.sum, func(t term) bool { return t.before })
			all = append(all, c)
		}
	}
	o, k, b := of(y.at[opening]), of(y.at[corrected]), of(y.at[balance])
	uncovered := func(i int) bool { return s.uncovered(y, i) }
	add(check{sum: y.split().minus(y.net(instalment)), says: "a prestação é a soma dos juros e da amortização", excused: uncovered}, y.split(), y.net(instalment))
	add(check{
		sum: y.core().plus(y.net(accessories)).minus(y.net(charge)), says: "o encargo é a soma da prestação e dos acessórios", silent: len(y.parts) == 0, excused: uncovered,
	}, y.core(), y.net(charge))

	closing := check{says: "o saldo decorre do anterior", silent: y.at[correction] == nil && y.at[factor] == nil}
	switch {
	case b != nil && k != nil && !s.twins(y.at[corrected], y.at[balance]):
		closing = check{sum: k.minus(y.amortised).minus(b), says: "o saldo é o corrigido menos a amortização"}
	case b != nil:
		closing.sum = s.correctedEitherWay(y, y.start(), b)
	case o != nil:
		closing.sum = y.chain(y.at[opening], opening)
	case k != nil:
		closing.sum = y.chain(y.at[corrected], corrected)
	}
	closing.excused = func(i int) bool { return s.nearJump(i) || s.defersInterest(y, i) || s.keptApart(y, closing.sum, i) }
	add(closing, closing.sum, y.amortised)
	add(check{sum: o.minus(b.earlier()), says: "o saldo anterior é o da linha anterior", excused: s.nearJump}, o, b)
	if k != nil && !s.twins(y.at[corrected], y.at[balance]) {
		add(check{sum: y.start().plus(orZero(y.at[correction])).minus(k), says: "o saldo corrigido é o anterior mais a correção"}, y.start(), of(y.at[correction]))
	}
	if f := y.at[factor]; f != nil && (y.at[correction] != nil || k != nil) {
		e, _ := s.factorSum(y, f)
		add(check{sum: e, says: "a correção é a do fator", excused: s.nearJump}, e)
	}
	return all
}

// correctedEitherWay takes a balance to the next. With only a factor, it tries the correction before the amortisation and after it.
func (s *sheet) correctedEitherWay(y *layout, start, end sum) sum {
	first := y.grown(start).minus(y.amortised).minus(end)
	if last := y.grown(start.minus(y.amortised)).minus(end); s.tally(last).held > s.tally(first).held {
		return last
	}
	return first
}

// uncovered reports whether a row prints no amortisation because its instalment does not cover the interest.
func (s *sheet) uncovered(y *layout, i int) bool {
	l, billed := s.lines[i], y.at[instalment]
	if billed == nil {
		billed = y.at[charge]
	}
	gap, _, ok := s.gap(of(billed).minus(of(y.at[interest])).minus(orZero(y.parts...)), i)
	if y.at[instalment] != nil {
		gap, _, ok = s.gap(of(billed).minus(of(y.at[interest])), i)
	}
	return ok && gap < -s.slack && y.at[amortisation] != nil && y.at[amortisation].at(l).units == 0
}

// keptApart reports whether the balance misses a sum only by the interest left unpaid, which a lender may add to it or keep apart.
func (s *sheet) keptApart(y *layout, e sum, i int) bool {
	gap, loose, _ := s.gap(e, i)
	amortised, _, ok := s.gap(y.amortised, i)
	return ok && (amortised < 0 && abs(gap+amortised) <= s.slack+loose || s.uncovered(y, i) || amortised == 0 && abs(gap+y.at[interest].at(s.lines[i]).units) <= s.slack+loose)
}

// try is holds for a check. A row that departs with an excuse is not tried.
func (s *sheet) try(c check, i int) (holds, tried bool) {
	holds, tried = s.holds(c.sum, i)
	return holds, tried && (holds || c.excused == nil || !c.excused(i))
}

// failing returns a check's tally and the lines that fail it.
func (s *sheet) failing(c check) (t tally, lines []*line) {
	for i, l := range s.lines {
		switch holds, tried := s.try(c, i); {
		case holds:
			t.held, t.tried = t.held+1, t.tried+1
		case tried:
			t.tried, lines = t.tried+1, append(lines, l)
		}
	}
	return t, lines
}
