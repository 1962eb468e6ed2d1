package layout

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

// title is what a heading says over one column.
type title struct {
	span           // of its words
	cell  span     // of its ruled cell, or else of its words
	lines []string // from top to bottom
	group string   // the title that it shares with its neighbours
	level int      // of its top line in the heading
}

func (t *title) text() string { return joinWrapped(t.lines) }

// titlesOf reads a heading from its bottom line up. The body's stripes tell where titles that are only a space apart end.
func titlesOf(heading []*line, body stripes) []*title {
	var titles []*title
	for level, l := range slices.Backward(heading) {
		below := slices.Clone(titles)
		for _, words := range l.phrases() {
			whole := joined(words, " ", text)
			cell, ruled := l.page.rules.cellAround(whole.span, l.middle())
			if !ruled || slices.ContainsFunc(l.words, func(w token) bool { return cell.holds(w.centre()) && !whole.holds(w.centre()) }) || cell.left < extentOf(heading).left && cell.right > extentOf(heading).right {
				cell = whole.span
			}
			parts := partedByStripes(words, body)
			if members := groupUnder(whole, cell, parts, below, body, heading[level:]); members != nil {
				for _, t := range members {
					t.group = strings.TrimSpace(whole.text + " " + t.group)
				}
				continue
			}
			for _, part := range parts {
				if len(parts) > 1 {
					cell = part.span
				}
				titles = stackedOn(titles, part, cell, level, body)
			}
		}
		slices.SortStableFunc(titles, func(a, b *title) int { return cmp.Compare(a.left, b.left) })
	}
	for i, t := range titles { // a ruled cell with several titles bounds none of them
		if i > 0 && t.cell.holds(titles[i-1].centre()) || i+1 < len(titles) && t.cell.holds(titles[i+1].centre()) {
			t.cell = t.span
		}
		for j := 0; j < len(t.lines) && heading[0].page.scanned; j++ {
			t.lines[j] = respeltTitle(t.lines[j])
		}
	}
	return titles
}

// stackedOn puts a phrase on top of the title that it stands over, or makes it a new one.
func stackedOn(titles []*title, phrase token, cell span, level int, body stripes) []*title {
	var under *title
	for _, t := range titles {
		sameStripe := slices.ContainsFunc(body, func(s *stripe) bool { return s.hasValues() && s.meets(t.span) && s.meets(phrase.span) })
		if t.level > level && (t.meets(cell) || sameStripe) && (under == nil || t.overlap(phrase.span) > under.overlap(phrase.span)) {
			under = t
		}
	}
	if under == nil {
		return append(titles, &title{span: phrase.span, cell: cell, lines: []string{phrase.text}, level: level})
	}
	under.span, under.cell, under.level = under.with(phrase.span), under.cell.with(phrase.span), level
	under.lines = slices.Insert(under.lines, 0, phrase.text)
	return titles
}

// groupUnder returns the titles that a phrase stands over, if it is the name of their group. Lines are the heading's, from the phrase's own down.
func groupUnder(phrase token, cell span, parts []token, below []*title, body stripes, lines []*line) []*title {
	l := lines[0]
	if len(lines) > 1 && cell == phrase.span {
		for _, r := range within(l.page.rules.level, l.middle(), lines[1].middle()) {
			if r.holds(phrase.centre()) && !slices.ContainsFunc(l.words, func(w token) bool { return r.holds(w.centre()) && !phrase.holds(w.centre()) }) {
				cell = cell.with(r.span)
			}
		}
	}
	members := slices.DeleteFunc(slices.Clone(below), func(t *title) bool { return !t.meets(cell) })
	stacked := func(part token) bool {
		return slices.ContainsFunc(members, func(t *title) bool { return t.alignedWith(part.span, l.slack()) })
	}
	if len(members) >= 2 {
		if len(parts) >= len(members) && !slices.ContainsFunc(parts, func(p token) bool {
			return !stacked(p) && slices.ContainsFunc(members, func(t *title) bool { return t.meets(p.span) })
		}) {
			return nil
		}
		return members
	}
	if len(members) == 1 && stacked(phrase) && !groupWord().MatchString(phrase.text) || len(members) == 0 && len(body.met(cell)) > 0 || cell != phrase.span {
		return nil
	}
	return centredOver(phrase, below, len(members), lines)
}

// centredOver returns the titles that a phrase is centred over, though it reaches only one of them or none.
func centredOver(phrase token, below []*title, reached int, lines []*line) []*title {
	const most = 6
	l := lines[0]
	if len(below) < 2 || reached == 0 && !slices.ContainsFunc(lines[1:], func(o *line) bool { return l.gapTo(o) > -0.2*l.height() }) {
		return nil
	}
	for n := 2; n <= most && (n == 2 || reached == 1); n++ {
		for first := 0; first+n <= len(below); first++ {
			all := below[first].with(below[first+n-1].span)
			if near(all.centre(), phrase.centre(), max(2*l.height(), all.width()/8)) && all.holds(phrase.left) && all.holds(phrase.right) &&
				!slices.ContainsFunc(l.words, func(w token) bool { return all.meets(w.span) && !phrase.holds(w.centre()) }) {
				return below[first : first+n]
			}
		}
	}
	return nil
}

var groupWord = typed.Pattern(`(?i)^(?:componentes|composi)`)

// partedByStripes cuts a phrase between the words that stand over different columns.
func partedByStripes(words []token, body stripes) []token {
	var parts []token
	start, lastWord := 0, 0
	var last *stripe
	for i, w := range words {
		var under *stripe
		for _, s := range body.met(w.span) {
			if s.kind() != sign && (under == nil || s.overlap(w.span) > under.overlap(w.span)) {
				under = s
			}
		}
		if under == nil || isLinking(w.text) && w.spaced && i > 0 && i+1 < len(words) || isCurrency(w.text) {
			continue
		}
		if last != nil && under != last && areColumns(last, under, w) {
			cut := bestCut(words, lastWord+1, i, last)
			parts, start = append(parts, joined(words[start:cut], " ", text)), cut
		}
		last, lastWord = under, i
	}
	return append(parts, joined(words[start:], " ", text))
}

// areColumns reports whether two stripes are different columns, given the word of the heading over the second.
func areColumns(a, b *stripe, over token) bool {
	if 2*b.follows < b.pieces() {
		return true
	}
	if a.kind() != text && b.kind() != text {
		return a.right > b.left-1.2*b.height // nothing stands between them, as the bar of 0 / 0,00 does
	}
	return (wordingOf(over.text).isTitle() || !over.spaced || a.kind() == amount && b.count[text] == b.pieces() && !isLinking(over.text)) && b.alignedWith(over.span, 0.3*b.height)
}

// bestCut chooses before which of words[from:to+1] a title ends: at a gap that is no space, or else where its stripe ends.
func bestCut(words []token, from, to int, left *stripe) int {
	best, bestRank := from, []float64(nil)
	for i := from; i <= to; i++ {
		gap := words[i].left - words[i-1].right
		rank := []float64{
			oneIf(!words[i].spaced), float64(int(gap / (0.08 * words[i].size))), oneIf(!isLinking(words[i-1].text) && !isLinking(words[i].text) && !isCurrency(words[i].text)),
			oneIf(wordingOf(words[i].text).keys+wordingOf(words[i].text).sums > 0), oneIf(left.kind() == text && i == to),
		}
		if slices.Compare(rank, bestRank) > 0 {
			best, bestRank = i, rank
		}
	}
	return best
}

func oneIf(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
