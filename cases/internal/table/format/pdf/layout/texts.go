package layout

import (
	"math"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
)

// habit is where a table's rows have their amounts, when a description takes several lines.
type habit uint8

const (
	atTop habit = iota
	inMiddle
	atBottom
)

// looseRun is the lines of words alone that stand before a row, or after the last. It may have none.
type looseRun struct {
	texts     []band
	row       band // empty if no row follows
	afterRow  bool // its first line is within reach of a row above
	beforeRow bool
}

// joinTexts gives the lines that have only words to the row above or below them. With even spacing nothing
// local tells which, so each habit is tried on the whole frame, and the one that explains most of it is taken.
func (s *stacker) joinTexts() {
	s.partGroupTitles()
	loose := s.looseRuns()
	if !slices.ContainsFunc(loose, func(r looseRun) bool { return r.texts != nil }) {
		return
	}
	starts := s.startWords(loose)
	var best []int
	bestScore := math.MinInt
	for _, h := range []habit{atTop, inMiddle, atBottom} {
		ups, score := s.share(loose, h, starts)
		if h == atTop {
			score++ // it is by far the commonest
		}
		if score > bestScore {
			best, bestScore = ups, score
		}
	}
	spaced := s.isToldBySpacing(loose)
	for i, r := range loose {
		if spaced && r.afterRow && math.IsNaN(s.gaps[r.texts[0].start-1]) {
			best[i] = len(r.texts) // they open a page, a row's gap above the next row
		}
		for _, b := range r.texts[:best[i]] {
			if !r.afterRow || !s.isWithinReach(b.start-1) || !s.join(b.start-1) {
				break
			}
		}
		for _, b := range slices.Backward(r.texts[best[i]:]) {
			if at := b.end - 1; !r.beforeRow || s.ruled[at] || !s.isWithinReach(at) || !s.join(at) {
				break
			}
		}
	}
}

// isToldBySpacing reports whether the lines of a row stand closer than rows do, so that only page breaks left any loose.
func (s *stacker) isToldBySpacing(loose []looseRun) bool {
	if slices.ContainsFunc(loose, func(r looseRun) bool {
		return r.afterRow && r.beforeRow && !slices.ContainsFunc(s.gaps[r.texts[0].start-1:r.row.start], math.IsNaN)
	}) {
		return false
	}
	for i, gap := range s.gaps {
		if gap < -0.25 { // half a line
			gap = 2*gap + 1
		}
		if s.joined[i] && gap < s.rowGap-s.margin {
			return true
		}
	}
	return false
}

// partGroupTitles keeps from the rows around them the lines that head groups of entries, in a table that has several.
// One that stood closer to a row than rows do is already a part of it.
func (s *stacker) partGroupTitles() {
	var titles []int
	names := map[string]bool{}
	for _, b := range s.groups() {
		if l := s.lines[b.start]; b.end == b.start+1 && s.isLooseText(b) && grid.IsGroupTitle(l.text()) {
			titles, names[l.text()] = append(titles, b.start), true
		}
	}
	if len(names) < 2 {
		return
	}
	for _, i := range titles {
		s.gaps[max(i-1, 0)], s.gaps[i] = math.Inf(1), math.Inf(1)
	}
}

func (s *stacker) looseRuns() []looseRun {
	var all []looseRun
	var r looseRun
	last := band{} // the group before this one, if it is a row
	for _, b := range append(s.groups(), band{}) {
		if b.end > 0 && s.isLooseText(b) && (r.texts == nil || s.isWithinReach(b.start-1)) {
			if r.texts == nil {
				r.afterRow = last.end > 0 && s.isWithinReach(b.start-1)
			}
			r.texts = append(r.texts, b)
			continue
		}
		if last = (band{}); b.end > 0 && s.isRow(b) {
			last, r.row = b, b
			r.beforeRow = r.texts != nil && s.isWithinReach(b.start-1)
		}
		all, r = append(all, r), looseRun{}
		if b.end > 0 && s.isLooseText(b) {
			r.texts = []band{b}
		}
	}
	return all
}

// isLooseText reports whether a group has nothing but what may be the rest of a description.
func (s *stacker) isLooseText(b band) bool {
	other := func(part string) bool { return !isSign(part) && !timePattern().MatchString(part) }
	return s.lines[b.start].cells != nil && !s.isRow(b) && !s.has(b, amount, other) && !s.has(b, date, other) && (s.columns[0].kind != number || s.parts(b, 0) == nil)
}

// share returns, for each run, how many of its lines a habit gives to the row above, and how well that suits the frame.
func (s *stacker) share(loose []looseRun, h habit, starts map[string]bool) (ups []int, score int) {
	const likely, misfit = 2, 4
	above := 0 // how many lines the last row was given above its amounts
	for _, r := range loose {
		n := len(r.texts)
		up := n
		switch {
		case h == atTop && !r.afterRow && r.beforeRow:
			score -= misfit
		case h == atBottom && r.afterRow && !r.beforeRow:
			score -= misfit * len(loose)
			fallthrough
		case h == atBottom:
			up = 0
		case h == inMiddle:
			if up = s.shareUp(r, above); up != above {
				score -= misfit
			}
		}
		ups, above = append(ups, up), n-up
		if r.row.end == 0 {
			continue
		}
		first := r.row
		if up < n {
			first = r.texts[up]
		}
		if starts[s.firstWord(first)] {
			score += likely
		}
		if up < n && s.isDetail(first, r.row) {
			score -= misfit
		}
		if h == inMiddle && (s.isCentred(r.row) || up < n && !s.hasText(r.row)) {
			score += misfit
		}
	}
	return ups, score
}

// shareUp returns how many lines of a run go to the row above, when rows have such lines on both sides:
// those before the widest gap or, if none stands out, as many as that row has above its amounts.
func (s *stacker) shareUp(r looseRun, above int) int {
	switch {
	case !r.afterRow:
		return 0
	case !r.beforeRow:
		return len(r.texts)
	}
	gaps := []float64{s.gaps[r.texts[0].start-1]}
	for _, b := range r.texts {
		gaps = append(gaps, s.gaps[b.end-1])
	}
	if widest := slices.Max(gaps); widest > slices.Min(gaps)+s.margin { // false at a page break
		return slices.Index(gaps, widest)
	}
	return min(above, len(r.texts))
}

// isDetail reports whether a line is set in from a row's text, or in smaller letters, and so does not start a description.
func (s *stacker) isDetail(b, row band) bool {
	l, first := s.lines[b.start], s.lines[b.start].words[0]
	indented := slices.ContainsFunc(s.columns, func(c column) bool {
		return c.kind == text && len(c.stripes) == 1 && c.stripes[0].meets(first.span) && c.stripes[0].leftAligned() && first.left > c.stripes[0].lefts.right+l.slack()
	})
	return indented || !l.page.scanned && first.size < 0.93*s.lines[row.start].words[0].size
}

// isCentred reports whether a row has lines that stand half a line apart.
func (s *stacker) isCentred(b band) bool {
	return slices.ContainsFunc(s.gaps[b.start:b.end-1], func(gap float64) bool { return gap < -0.25 })
}

// startWords returns the words that descriptions start with: the usual ones, and those of the rows that have no loose line next to them.
func (s *stacker) startWords(loose []looseRun) map[string]bool {
	starts := map[string]bool{}
	for word := range strings.FieldsSeq(entryWords) {
		starts[word] = true
	}
	for i, r := range loose {
		if r.row.end > 0 && r.texts == nil && (i+1 == len(loose) || loose[i+1].texts == nil) {
			starts[s.firstWord(r.row)] = true
		}
	}
	delete(starts, "")
	return starts
}

// firstWord returns the first word of a group's first text, folded.
func (s *stacker) firstWord(b band) string {
	for i, c := range s.columns {
		if parts := s.parts(b, i); c.kind == text && parts != nil {
			if words := foldedWords(parts[0]); len(words) > 0 {
				return words[0]
			}
		}
	}
	return ""
}
