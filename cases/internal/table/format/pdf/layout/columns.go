package layout

import (
	"cmp"
	"math"
	"slices"
)

// column is a title with the stripes under it. Either may be missing.
type column struct {
	span    // of both
	title   *title
	stripes stripes
	kind    kind   // text if it is empty
	rival   string // another title that its amounts might as well belong to
}

// columnsOf gives each stripe its title.
func columnsOf(titles []*title, body stripes, rows []*line) []column {
	owners := ownersByOverlap(titles, body)
	columns := make([]column, len(titles))
	for i, t := range titles {
		columns[i] = column{span: t.span, title: t}
	}
	byOrder(owners, titles, body)
	for i, s := range body {
		if owners[i] < 0 {
			var rival string
			if owners[i], rival = freeNeighbour(i, owners, titles, body); owners[i] >= 0 {
				columns[owners[i]].rival = rival
			}
		}
		if owners[i] >= 0 {
			columns[owners[i]].take(s)
		}
	}
	for i, s := range body {
		if owners[i] >= 0 {
			continue
		}
		host, sure := hostStripe(i, body, rows)
		if host >= 0 && owners[host] < 0 && host > i {
			owners[host], columns = len(columns), append(columns, column{span: body[host].span})
			columns[owners[host]].take(body[host])
		}
		if host >= 0 && owners[host] >= 0 {
			owners[i] = owners[host]
		} else {
			owners[i], columns = len(columns), append(columns, column{span: s.span})
		}
		columns[owners[i]].take(s)
		if !sure {
			columns[owners[i]].rival = neighbour
		}
	}
	slices.SortStableFunc(columns, func(a, b column) int { return cmp.Compare(a.centre(), b.centre()) })
	for i, c := range columns {
		for _, s := range c.stripes {
			s.column = i
		}
	}
	return columns
}

func (c *column) take(s *stripe) {
	c.span, c.stripes = c.with(s.span), append(c.stripes, s)
	all := stripe{}
	worded := false
	for _, one := range c.stripes {
		for k, n := range one.count {
			all.count[k] += n
		}
		worded = worded || one.kind() == text && one.width() > 2*one.height
	}
	if c.kind = all.kind(); worded && 2*all.count[text] >= all.count[c.kind] || c.kind == sign {
		c.kind = text
	}
}

// ownersByOverlap gives a stripe the title that it is most under, or -1. A title has at most one stripe of amounts or dates.
func ownersByOverlap(titles []*title, body stripes) []int {
	owners := make([]int, len(body))
	for i, s := range body {
		owners[i] = -1
		for j, t := range titles {
			if t.cell.meets(s.span) && (owners[i] < 0 || t.cell.overlap(s.span) > titles[owners[i]].cell.overlap(s.span)) {
				owners[i] = j
			}
		}
	}
	for i, s := range body {
		for j, other := range body[:i] {
			if owners[i] < 0 || owners[i] != owners[j] {
				continue
			}
			t := titles[owners[i]]
			switch {
			case other.kind() == date && isFlag(s):
				owners[i] = -1
			case !s.hasValues() && !other.hasValues(), 2*s.follows > s.pieces() && (!s.hasValues() || !other.hasValues()):
			case t.cell != t.span && (!s.hasValues() || !other.hasValues()), s.kind() == sign, other.kind() == sign:
			case t.overlap(s.span) > t.overlap(other.span):
				owners[j] = -1
			default:
				owners[i] = -1
			}
		}
	}
	return owners
}

// isFlag reports whether a stripe is one letter wide.
func isFlag(s *stripe) bool { return !s.hasValues() && s.kind() != number && s.width() < 1.1*s.height }

// byOrder pairs the stripes that are under no title with the titles that have no stripe, where there are as many of each in a row.
func byOrder(owners []int, titles []*title, body stripes) {
	var loose []int
	lastTitle := -1
	for i := 0; i <= len(body); i++ {
		next := len(titles)
		if i < len(body) {
			next = owners[i]
		}
		if next < 0 {
			if s := body[i]; s.kind() != sign && !isFlag(s) && (s.hasValues() || 2*s.follows <= s.pieces() || i > 0 && body[i-1].hasValues()) {
				loose = append(loose, i)
			}
			continue
		}
		fits := next-lastTitle-1 == len(loose)
		for n, j := range loose {
			t := lastTitle + 1 + n
			fits = fits && (t == 0 || titles[t-1].centre() < body[j].right) && (t+1 >= len(titles) || titles[t+1].centre() > body[j].left)
		}
		for n, j := range loose {
			if fits {
				owners[j] = lastTitle + 1 + n
			}
		}
		loose, lastTitle = nil, next
	}
}

// freeNeighbour returns the title with no stripe that stands on one side of a stripe, or -1. If both sides have one,
// the alignment tells: a cell's title starts before the right edge of its figures, and ends after the left edge of its text.
func freeNeighbour(i int, owners []int, titles []*title, body stripes) (owner int, rival string) {
	s := body[i]
	after := slices.IndexFunc(titles, func(t *title) bool { return t.centre() > s.centre() })
	if after < 0 {
		after = len(titles)
	}
	free := func(t int) bool {
		if t < 0 || t >= len(titles) || slices.Contains(owners, t) || titles[t].cell != titles[t].span {
			return false
		}
		return s.kind() != text || wordingOf(titles[t].text()).sums == 0
	}
	before, left, right := after-1, free(after-1), free(after)
	switch {
	case s.kind() == sign:
		return titleOfSigns(i, body, titles, before, left, right), ""
	case isFlag(s), !s.hasValues() && 2*s.follows > s.pieces() && i > 0 && !body[i-1].hasValues():
		return -1, ""
	case left && right && s.rightAligned():
		return before, ""
	case left && right && (s.leftAligned() || s.kind() == text):
		return after, ""
	case left && right && s.kind() == amount:
		switch sumBefore, sumAfter := wordingOf(titles[before].text()).sums > 0, wordingOf(titles[after].text()).sums > 0; {
		case sumAfter && !sumBefore:
			return after, ""
		case !sumAfter, titlesLeadFigures(owners, titles, body):
			return before, ""
		}
		return before, titles[after].text()
	case left && (!right || titles[before].overlap(s.span) > titles[after].overlap(s.span)):
		return before, ""
	case right && (s.kind() != amount || !s.rightAligned() || titles[after].left-s.right < s.height):
		return after, ""
	}
	return -1, ""
}

// titleOfSigns returns the free title before or after a stripe of signs, if that is nearer than any amounts, or -1.
func titleOfSigns(i int, body stripes, titles []*title, before int, left, right bool) int {
	s, owner, nearest := body[i], -1, math.Inf(-1)
	for _, j := range []int{i - 1, i + 1} {
		if j >= 0 && j < len(body) && body[j].kind() == amount {
			nearest = max(nearest, body[j].overlap(s.span))
		}
	}
	// A dash at the right end of an empty cell is nearer to the next column than to its own title.
	if left && (titles[before].overlap(s.span) > nearest || wordingOf(titles[before].text()).sums > 0 && nearest < -0.8*s.height) {
		owner, nearest = before, max(nearest, titles[before].overlap(s.span))
	}
	if right && titles[before+1].overlap(s.span) > nearest {
		owner = before + 1
	}
	return owner
}

// titlesLeadFigures reports whether another column shows that titles stand to the left of amounts aligned at the right.
func titlesLeadFigures(owners []int, titles []*title, body stripes) bool {
	for i, s := range body {
		if owners[i] >= 0 && s.kind() == amount && s.rightAligned() && titles[owners[i]].right < s.right-s.height {
			return true
		}
	}
	return false
}

// hostStripe returns the neighbour that a stripe with no title is a part of, or -1 if it is a column by itself.
func hostStripe(i int, body stripes, rows []*line) (host int, sure bool) {
	s := body[i]
	is := func(j int, k kind) bool { return j >= 0 && j < len(body) && body[j].kind() == k }
	follows := func(j int) bool { return j < len(body) && 2*body[j].follows > body[j].pieces() }
	switch {
	case s.kind() == sign:
		return hostOfSigns(i, body, rows)
	case isFlag(s) && is(i-1, date):
	case is(i-1, text) && (follows(i) || s.kind() == text), follows(i) && s.kind() != amount && is(i-1, number):
		return i - 1, true
	case !s.hasValues() && is(i+1, text) && (follows(i+1) || s.kind() == text):
		return i + 1, true
	case !s.hasValues() && follows(i+1) && s.kind() == number && !is(i+1, date) && !is(i+1, amount):
		return i + 1, true
	}
	return -1, true
}

// hostOfSigns places a stripe of signs that stand far from any figure. Dashes may also mark a neighbour's empty cells.
func hostOfSigns(i int, body stripes, rows []*line) (host int, sure bool) {
	s := body[i]
	var filled [2]int
	n, letters := 0, false
	for _, l := range rows {
		at := slices.IndexFunc(l.words, func(w token) bool { return w.kind == sign && s.meets(w.span) })
		if at < 0 {
			continue
		}
		n, letters = n+1, letters || l.words[at].text == "D" || l.words[at].text == "C" || l.words[at].text == "*"
		for side, j := range []int{i - 1, i + 1} {
			if j >= 0 && j < len(body) && slices.ContainsFunc(l.words, func(w token) bool { return w.kind != sign && body[j].meets(w.span) }) {
				filled[side]++
			}
		}
	}
	left := i > 0 && body[i-1].kind() == amount
	right := i+1 < len(body) && body[i+1].kind() == amount
	switch {
	case letters && left && filled[0] > 0:
		return i - 1, true
	case letters && right && (i == 0 || body[i-1].kind() != date):
		return i + 1, true
	case letters:
		return -1, true
	case i > 0 && filled[0] == 0 && body[i-1].kind() != sign && (!right || s.left-body[i-1].right < body[i+1].left-s.right || left):
		return i - 1, true
	case i+1 < len(body) && filled[1] == 0:
		return i + 1, true
	case left && right:
		before, after := s.left-body[i-1].right, body[i+1].left-s.right
		if after < before {
			return i + 1, 2*after < before
		}
		return i - 1, 2*before < after && filled[0] == n && filled[1] < n || 3*before < after
	case left:
		return i - 1, true
	case right:
		return i + 1, true
	}
	return -1, true
}
