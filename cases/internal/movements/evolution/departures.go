package evolution

import (
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// These find the figures that are not those of the loan's plan, though nothing is wrong with them.

// markDiscounted marks the rows that show what an instalment costs when it is paid early, and not what it is.
func (s *sheet) markDiscounted(y *layout) {
	billed := y.at[instalment]
	if billed == nil {
		billed = y.at[charge]
	}
	if billed == nil {
		return
	}
	atPresent := func(l *line) bool {
		return y.present != nil && y.present.at(l).units > 0 && abs(y.present.at(l).units-billed.at(l).units) <= s.slack
	}
	listed, paid := s.listedAsOpen(), s.where(func(c *column) bool { return c.family == ofPayment && !says(c.Label, "diferenca") })
	ahead := func(l *line) bool {
		return atPresent(l) || listed[table.RawRow(l.Row)] || len(paid) > 0 && paid[0].at(l).units == 0 || l.words == "a" || says(l.words, "vencer vincenda aberto aberta programada normal antecipada antecipado antecipadamente antecipacao")
	}
	face := s.fixedInstalment(billed, ahead)
	allAtPresent := s.fallsThroughout(billed, atPresent) && s.fallsThroughout(y.at[amortisation], atPresent)
	for i, l := range s.lines {
		// Each is worth less than the one before, which tells them from a new fixed instalment and from the SAC's.
		falls := i > 0 && ahead(s.lines[i-1]) && s.drops(billed, s.lines[i-1], l) || i+1 < len(s.lines) && ahead(s.lines[i+1]) && s.drops(billed, l, s.lines[i+1])
		rebated := slices.ContainsFunc(y.extras[instalment], func(t term) bool {
			return t.sign*t.at(l).units > 0 && says(t.Label, "desconto descontos abatimento rebate discount")
		})
		below := billed.at(l).ok && billed.at(l).units < face-s.slack
		free := y.at[interest].at(l).ok && y.at[interest].at(l).units == 0 && !y.amortisesNothing(l)
		// The last one alone may differ by what rounding left.
		last := i == len(s.lines)-1 && atPresent(l) && billed.at(l).units < face-face/500
		switch {
		case l.reason != kept:
		case rebated, last, below && strings.Contains(l.words, "antecipa"), below && ahead(l) && (falls || free), allAtPresent && atPresent(l):
			l.reason = discounted
		}
	}
}

// listedAsOpen tells the rows that stand under a title such as "PARCELAS A VENCER".
func (s *sheet) listedAsOpen() map[*grid.Row]bool {
	all, listed, open := table.SheetOf(s.table).Rows, map[*grid.Row]bool{}, false
	for i := range all {
		if r := &all[i]; len(r.Cells) > 1 {
			listed[r] = open
		} else if words := wordsOf(r); says(words, "parcelas prestacoes movimentacoes") && !hasAmount(r.Cells[0].Text) {
			open = says(words, "vencer vincendas aberto") && !says(words, "pagas vencidas")
		}
	}
	return listed
}

// defersInterest reports whether line i prints zeros for what it bills, as in a pause, while its balance takes the interest.
// Those zeros are then not the period's interest and amortisation.
func (s *sheet) defersInterest(y *layout, i int) bool {
	l, zero := s.lines[i], figure{ok: true}
	if y.at[interest].at(l) != zero || y.at[amortisation].at(l) != zero || y.at[balance] == nil || y.start() == nil {
		return false
	}
	gap, loose, ok := s.gap(y.grown(y.start()).minus(of(y.at[balance])), i)
	return ok && gap < -s.slack-loose
}

// fixedInstalment is the figure that most lines have, of those that are not still ahead; or zero.
func (s *sheet) fixedInstalment(billed *column, ahead func(*line) bool) int64 {
	var all []int64
	for _, l := range s.lines {
		if billed.at(l).units > 0 && !ahead(l) {
			all = append(all, billed.at(l).units)
		}
	}
	usual := median(all)
	if same := slices.DeleteFunc(slices.Clone(all), func(units int64) bool { return abs(units-usual) > s.slack }); len(same) < 2 || 2*len(same) <= len(all) {
		return 0
	}
	return usual
}

// fallsThroughout reports whether a column falls from each of some lines to the next, as no plan's amortisation does.
func (s *sheet) fallsThroughout(c *column, among func(*line) bool) bool {
	steps := 0
	for i, l := range s.lines[1:] {
		if before := s.lines[i]; among(before) && among(l) {
			if steps++; !s.drops(c, before, l) {
				return false
			}
		}
	}
	return steps >= 2
}

func (s *sheet) drops(c *column, before, l *line) bool {
	return c.at(l).units < c.at(before).units-s.slack
}

// markJumps marks the lines whose balance has risen by whole instalments and later falls back, as when it counts those
// that are overdue. One such balance alone may be a slip of copying, unless the next line opens with it.
func (s *sheet) markJumps(y *layout) {
	const longest = 12
	b := y.at[balance]
	if b == nil || y.amortised == nil || y.core() == nil || y.at[corrected] != nil && !s.twins(y.at[corrected], b) {
		return
	}
	chain := s.correctedEitherWay(y, of(b).earlier(), of(b))
	var jumps, unfinished []*line
	count, confirmed := 0, false
	for i := 0; i < len(s.lines); i++ {
		above, end := int64(0), i
		for ; end < min(len(s.lines), i+longest); end++ {
			gap, _, ok := s.gap(chain, end)
			if end == 0 {
				gap, _, ok = s.gap(y.grown(y.start()).minus(y.amortised).minus(of(b)), 0)
			}
			billed := s.billed(y, end)
			if above -= gap; end > i && ok && abs(above) <= billed/10 {
				jumps, count = append(jumps, s.lines[i:end]...), count+1
				confirmed = confirmed || y.at[opening].at(s.lines[end]).units == b.at(s.lines[end-1]).units
				i = end
				break
			}
			if !ok || billed <= 0 || 3*above < 2*billed || 3*abs(gap) > 4*billed && gap < 0 {
				break
			}
		}
		if end == len(s.lines) && end > i {
			unfinished, i = s.lines[i:], end
		}
	}
	if count >= 2 || confirmed {
		for _, l := range slices.Concat(jumps, unfinished) {
			l.jumped = true
		}
	}
}

// billed is the instalment of line i, with its accessories.
func (s *sheet) billed(y *layout, i int) int64 {
	total, _, _ := s.gap(y.core().plus(y.net(accessories)), i)
	return total
}

// nearJump reports whether line i starts from, or ends in, a balance that jumped.
func (s *sheet) nearJump(i int) bool { return s.lines[i].jumped || i > 0 && s.lines[i-1].jumped }

func (s *sheet) explainJumps() {
	jumped := outOf(slices.DeleteFunc(slices.Clone(s.lines), func(l *line) bool { return !l.jumped }))
	if jumped == nil {
		return
	}
	const what = " um saldo que sobe cerca de uma prestação, ou mais, e depois volta, como quando a prestação ainda não paga é somada à dívida; esse saldo não foi conferido"
	rows.Warn(jumped, fault.RowNotAudited, "traz"+what, "trazem"+what)
	verb := " trazem"
	if len(jumped) == 1 {
		verb = " traz"
	}
	account := s.key.Reading()
	account.Remarks = append(account.Remarks, phrase.Sentence(rows.Lines(jumped)+verb+what))
}
