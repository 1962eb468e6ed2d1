package evolution

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"
)

// chooseBalances tells which balance is the opening, the corrected and the closing one.
func (s *sheet) chooseBalances(y *layout) {
	members := slices.DeleteFunc(append(s.ofFamily(ofBalance), s.unknowns()...), func(c *column) bool {
		return y.uses(c) || y.amortised.has(c) || s.setApartPresentValue(y, c)
	})
	roles := map[*column]role{}
	for _, c := range members {
		roles[c] = s.roleByChain(y, c)
	}
	paired := s.pairBalances(y, members, roles)
	if lone := slices.DeleteFunc(slices.Clone(members), func(c *column) bool { return roles[c] == noRole && !s.chains(y, c) }); len(lone) == 1 && !paired {
		roles[lone[0]] = s.loneRole(y, lone[0], roles[lone[0]])
	}
	// A column that keeps the role of its title has the first claim to it.
	slices.SortStableFunc(members, func(a, b *column) int { return cmp.Compare(claim(a, roles[a]), claim(b, roles[b])) })
	for _, c := range members {
		r := roles[c]
		if y.at[r] != nil && c.sure() {
			r = c.role
		}
		switch holder := y.at[r]; {
		case r == noRole:
		case holder == nil:
			y.at[r] = c
		case holder.rank == c.rank && c.sure() && holder.role == c.role && !s.twins(holder, c):
			s.settleBalance(y, r, c)
		}
	}
}

// claim orders the columns that would play a role: the lower, the better its title suits it.
func claim(c *column, r role) int {
	if c.role == r {
		return int(c.rank)
	}
	if c.family == unknown {
		return 2 * int(guessed+1)
	}
	return int(guessed) + 1 + int(c.rank)
}

// settleBalance chooses between a role's holder and a rival of as plain a title.
func (s *sheet) settleBalance(y *layout, r role, rival *column) {
	held, other := s.tally(y.chain(y.at[r], r)), s.tally(y.chain(rival, r))
	switch {
	case other.beats(held):
		y.at[r] = rival
	case !held.beats(other):
		y.undecided = append(y.undecided, undecided{r, []*column{y.at[r], rival}})
	}
}

// chains reports whether a column runs from row to row as some balance does.
func (s *sheet) chains(y *layout, c *column) bool {
	return slices.ContainsFunc([]role{balance, opening, corrected}, func(as role) bool { return s.chainTally(y, c, as).foots() })
}

func (s *sheet) chainTally(y *layout, c *column, as role) tally {
	if e := y.chain(c, as); e != nil && s.provesColumn(e, c) {
		return s.tally(e)
	}
	return tally{}
}

// roleByChain is the role of a column's title, unless its figures run from row to row as another's.
func (s *sheet) roleByChain(y *layout, c *column) role {
	if c.rank == named {
		return c.role
	}
	closing, early := s.chainTally(y, c, balance), opening
	if c.role == corrected || s.chainTally(y, c, corrected).held > s.chainTally(y, c, opening).held {
		early = corrected
	}
	if early == corrected && s.chainTally(y, c, opening).beats(s.chainTally(y, c, corrected)) {
		early = opening
	}
	before := s.chainTally(y, c, early)
	switch {
	case closing.beats(before):
		return balance
	case before.beats(closing), c.sure() && c.role != balance && before.foots():
		return early
	case c.sure():
		return c.role
	}
	return noRole
}

// pairBalances finds a column that is another before the amortisation, or on the row before.
// That holds even if the correction is not printed, or the balance jumps.
func (s *sheet) pairBalances(y *layout, members []*column, roles map[*column]role) (found bool) {
	for _, last := range members {
		for _, first := range members {
			if first == last || first.rank == named && first.role == balance || last.rank == named && last.role != balance ||
				last.family == unknown && !s.chains(y, last) && first.family == unknown {
				continue
			}
			try := func(e sum) tally {
				if t := s.tallyWhere(e, func(l *line) bool { return first.at(l).units != last.at(l).units }); t.foots() && s.proves(e) {
					return t
				}
				return tally{}
			}
			carried, amortised := try(of(first).minus(of(last).earlier())), tally{}
			if y.amortised != nil {
				amortised = try(of(first).minus(y.amortised).minus(of(last)))
			}
			switch {
			case first.rank == named && carried.held+amortised.held > 0:
			case amortised.held > 0 && (amortised.failed() < carried.failed() || carried.held == 0 || first.role == corrected && !carried.beats(amortised)):
				roles[first] = corrected
			case carried.held > 0:
				roles[first] = opening
			default:
				continue
			}
			roles[last], found = balance, true
		}
	}
	return found
}

// loneRole settles a table's only balance when its chain does not: in the SAC it runs alike before and after
// the amortisation, and without the correction it does not run at all. The interest tells, as it is a share of one of the two.
func (s *sheet) loneRole(y *layout, c *column, r role) role {
	closing := s.chainTally(y, c, balance)
	before := tally{}
	for _, as := range []role{opening, corrected} {
		if t := s.chainTally(y, c, as); t.held >= before.held {
			before = t
		}
	}
	both := closing.foots() && before.foots() && !closing.beats(before) && !before.beats(closing)
	if c.rank == named || c.role == opening || y.amortised == nil || !both && (closing.foots() || before.foots() || r != corrected) {
		return r
	}
	first, last := s.lines[0], s.lines[len(s.lines)-1]
	paid, _, _ := s.gap(y.amortised, len(s.lines)-1)
	_, _, amortisesFirst := s.gap(y.amortised, 0)
	onItself, onEarlier := s.bearsInterest(y, of(c)), s.bearsInterest(y, of(c).plus(y.amortised))
	switch {
	case c.at(last).ok && c.at(last).units == 0 && paid > 0, r == balance && first.n == 0, r == balance && !amortisesFirst, onEarlier.beats(onItself) && onEarlier.held >= 2:
		return balance
	case onItself.beats(onEarlier) && onItself.held >= 2 && r != corrected:
		return opening
	case both && r == corrected && says(c.Label, "atualizado") && !onItself.beats(onEarlier):
		y.undecided = append(y.undecided, undecided{corrected, []*column{c}})
	}
	return r
}

// bearsInterest counts the rows whose interest is the same share of a base as in the first row that has both.
func (s *sheet) bearsInterest(y *layout, base sum) (best tally) {
	const references = 3 // one of them may be a broken period, or wrong
	var bases, interests []int64
	for i, l := range s.lines[:min(len(s.lines), mostTried)] {
		if b, _, ok := s.gap(base, i); ok && b > 0 && y.at[interest].at(l).units > 0 {
			bases, interests = append(bases, b), append(interests, y.at[interest].at(l).units)
		}
	}
	for k := range min(len(bases), references) {
		t := tally{tried: len(bases) - 1, held: -1}
		for i, b := range bases {
			if abs(share(b, interests[k], bases[k])-interests[i]) <= 1+b/bases[k]/2 {
				t.held++
			}
		}
		if k == 0 || t.held > best.held {
			best = t
		}
	}
	return best
}

// share is amount × part ÷ whole, rounded.
func share(amount, part, whole int64) int64 {
	return inUnits(decimal.NewFromInt(amount).Mul(decimal.NewFromInt(part)).DivRound(decimal.NewFromInt(whole), 0), 0).units
}

// setApartPresentValue reports whether a "balance" is what one instalment is worth today, and not the debt.
// A debt is under the instalment only in its last two rows.
func (s *sheet) setApartPresentValue(y *layout, c *column) bool {
	if c.family != ofBalance || s.chainTally(y, c, balance).foots() && s.filled(c) > 0 {
		return false
	}
	billed := y.split()
	if totals := s.ofFamily(ofTotal); len(totals) > 0 {
		billed = of(totals[0])
	}
	var under tally
	for i, l := range s.lines {
		if due, _, ok := s.gap(billed, i); ok && due > 0 && c.at(l).ok {
			under.tried++
			if units := c.at(l).units; units >= 0 && units <= due+due/10 {
				under.held++
			}
		}
	}
	if !c.present && (under.held < leastProof || !under.foots() || s.chains(y, c)) {
		return false
	}
	y.present = c
	return c.rank != named
}
