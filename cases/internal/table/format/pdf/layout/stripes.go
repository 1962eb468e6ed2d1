package layout

import (
	"cmp"
	"slices"
	"strings"
)

// stripe is a stretch down a table that pieces of its lines fill, with blanks on each side.
// A column is one stripe or, like a code and its description, several.
type stripe struct {
	span
	height  float64       // of its lines
	count   [sign + 1]int // its pieces of each kind
	lefts   span          // where its pieces start
	rights  span          // and end
	follows int           // how many are only a space after another piece
	column  int
}

func newStripe(p token, height float64) *stripe {
	s := &stripe{span: p.span, height: height, lefts: span{p.left, p.left}, rights: span{p.right, p.right}}
	s.add(p)
	return s
}

func (s *stripe) add(p token) {
	s.span, s.lefts, s.rights = s.with(p.span), s.lefts.with(span{p.left, p.left}), s.rights.with(span{p.right, p.right})
	s.count[p.kind]++
	if p.tight {
		s.follows++
	}
}

func (s *stripe) pieces() int {
	return s.count[text] + s.count[number] + s.count[amount] + s.count[date] + s.count[sign]
}

// kind is what the stripe holds. The ends of wrapped amounts and dates are numbers, so those count for less.
func (s *stripe) kind() kind {
	switch {
	case s.count[amount] > 0 && s.count[amount] >= s.count[date] && 4*s.count[amount] >= s.count[number]:
		return amount
	case s.count[date] > 0 && 4*s.count[date] >= s.count[number]:
		return date
	case s.count[number] > s.count[text]:
		return number
	case s.count[text] > 0:
		return text
	}
	return sign
}

func (s *stripe) hasValues() bool { return s.kind() == amount || s.kind() == date }

// leftAligned and rightAligned are both false when the pieces are equally wide.
func (s *stripe) leftAligned() bool  { return s.rights.width() > s.lefts.width()+0.3*s.height }
func (s *stripe) rightAligned() bool { return s.lefts.width() > s.rights.width()+0.3*s.height }

// takes reports whether a figure is aligned with those of the stripe.
func (s *stripe) takes(p token, slack float64) bool {
	return s.meets(p.span) && s.alignedWith(p.span, slack)
}

// stripes are kept from left to right.
type stripes []*stripe

func (all stripes) met(s span) stripes {
	var found stripes
	for _, one := range all {
		if one.meets(s) {
			found = append(found, one)
		}
	}
	return found
}

// place adds a piece to the one stripe that it meets, or to a new one. One that meets several, or is out of line, is left out.
func (all *stripes) place(p token, height float64) {
	switch met := all.met(p.span); {
	case len(met) == 1 && (met[0].pieces() < 3 || met[0].alignedWith(p.span, height) || met[0].holds(p.left) && met[0].holds(p.right)):
		met[0].add(p)
	case len(met) == 0 && len(*all) < 3*mostColumns:
		at, _ := slices.BinarySearchFunc(*all, p.left, func(s *stripe, left float64) int { return cmp.Compare(s.left, left) })
		*all = slices.Insert(*all, at, newStripe(p, height))
	}
}

// figureStripes are made by the figures that stand apart from words. The commonest
// shapes of line go first, so that an odd one, such as a total, does not set the columns.
func figureStripes(lines []*line) stripes {
	shapes, often := map[*line]int{}, map[int]int{}
	for _, l := range lines {
		for _, w := range l.words {
			if w.isFigure() && !w.clings {
				shapes[l]++
			}
		}
		often[shapes[l]] += shapes[l]
	}
	lines = slices.Clone(lines)
	slices.SortStableFunc(lines, func(a, b *line) int { return often[shapes[b]] - often[shapes[a]] })
	var all stripes
	for _, l := range lines {
		for _, w := range l.words {
			if w.isFigure() && !w.clings {
				all.place(w, l.height())
			}
		}
	}
	return all
}

// valueStripes are those of amounts and dates, for comparing one page with another.
func valueStripes(lines []*line) stripes {
	lines = slices.DeleteFunc(slices.Clone(lines), func(l *line) bool { return !l.isData() })
	all := figureStripes(lines)
	for _, l := range lines {
		if first := l.words[0]; first.kind == date && first.clings {
			all.place(first, l.height())
		}
	}
	return slices.DeleteFunc(all, func(s *stripe) bool { return !s.hasValues() })
}

// stripesOf finds the stripes of a frame's body, and turns into text the figures that are a part of one.
func stripesOf(f *frame) stripes {
	markDatesInTexts(f.body)
	var rows []*line
	for _, l := range f.body {
		if l.isData() && len(l.words) <= 4*mostColumns {
			rows = append(rows, l)
		}
	}
	for _, l := range rows {
		// A day that is spelt out over its entries runs past the column of dates.
		if first := &l.words[0]; first.kind == date && strings.Contains(first.text, " ") {
			if under := titlesUnder(first.span, f.heading); len(under) > 1 {
				first.right = max(under[0].right, first.left+1)
			}
		}
	}
	all := slices.DeleteFunc(figureStripes(rows), func(s *stripe) bool { return f.crossings(s, rows) > s.pieces() })
	f.addClinging(&all, rows)
	for _, l := range f.body {
		for i := range l.words {
			w := &l.words[i]
			if met := all.met(w.span); w.isFigure() && (len(met) == 0 && (w.clings || !l.isData() && w.kind == number || f.isAmongTexts(*w)) ||
				w.clings && !slices.ContainsFunc(met, func(s *stripe) bool { return s.takes(*w, l.slack()) })) {
				w.kind = text
			}
		}
		markSigns(l.words)
	}
	f.addTexts(&all, rows)
	for _, l := range rows {
		for i, w := range l.words {
			if w.kind == sign && hostOf(l.words, i) == noHost && len(all.met(w.span)) == 0 {
				all.place(w, l.height())
			} else if met := all.met(w.span); w.kind == sign && len(met) == 1 && met[0].kind() == sign {
				met[0].add(w)
			}
		}
	}
	return all
}

func (f *frame) isAmongTexts(w token) bool {
	return slices.ContainsFunc(f.samples, func(s token) bool { return s.kind == text && s.meets(w.span) })
}

// crossings counts the rows in which a much wider text of one column runs over a stripe.
func (f *frame) crossings(s *stripe, rows []*line) int {
	n := 0
	for _, l := range rows {
		for i := 0; i < len(l.words) && l.words[i].left < s.right; i++ {
			if l.words[i].kind != text {
				continue
			}
			run := l.words[i].span
			for ; i+1 < len(l.words) && l.words[i+1].tight && l.words[i+1].kind == text; i++ {
				run.right = l.words[i+1].right
			}
			if run.meets(s.span) && run.with(s.span).width() > s.width()+2*s.height && len(titlesUnder(run.with(s.span), f.heading)) < 2 {
				n++
			}
		}
	}
	return n
}

// addClinging adds the figures that are only a space from words, if they make a column all the same.
func (f *frame) addClinging(all *stripes, rows []*line) {
	var others stripes
	for _, l := range rows {
		for i, w := range l.words {
			if !w.clings {
				continue
			}
			switch met := all.met(w.span); {
			case len(met) == 1 && met[0].takes(w, l.slack()):
				met[0].add(w)
			case len(met) > 0:
			case i == 0 && w.kind == date, w.kind == amount && f.hasOwnTitle(l.words, i):
				all.place(w, l.height())
			default:
				others.place(w, l.height())
			}
		}
	}
	for _, s := range others {
		aligned := min(s.lefts.width(), s.rights.width()) < s.height
		if aligned && 3*s.pieces() >= len(rows) && len(all.met(s.span)) == 0 && 10*f.crossings(s, rows) <= s.pieces() && !isBetweenWords(s, rows) {
			*all = append(*all, s)
		}
	}
	slices.SortFunc(*all, func(a, b *stripe) int { return cmp.Compare(a.left, b.left) })
}

// isBetweenWords reports whether every figure of a stripe has words on both sides, as in a sentence.
func isBetweenWords(s *stripe, rows []*line) bool {
	for _, l := range rows {
		for i, w := range l.words {
			if w.isFigure() && s.meets(w.span) && (!w.tight || i+1 == len(l.words) || !l.words[i+1].tight || l.words[i-1].kind != text || l.words[i+1].kind != text) {
				return false
			}
		}
	}
	return true
}

// hasOwnTitle reports whether a word stands aligned under a title of amounts that the words next to it do not reach.
func (f *frame) hasOwnTitle(words []token, i int) bool {
	for _, l := range f.heading {
		for _, title := range l.words {
			if title.meets(words[i].span) && title.alignedWith(words[i].span, l.slack()) && wordingOf(title.text).sums > 0 &&
				!slices.ContainsFunc(words, func(w token) bool { return w.kind == text && w.meets(title.span) }) {
				return true
			}
		}
	}
	return false
}

// addTexts adds the stripes of words. A text that runs over several columns makes none.
func (f *frame) addTexts(all *stripes, rows []*line) {
	var pieces []token
	height := 0.0
	for _, l := range rows {
		height = l.height()
		for _, p := range l.pieces() {
			met := all.met(p.span)
			switch {
			case p.kind != text:
			case len(met) == 0 && len(titlesUnder(p.span, f.heading)) < 2:
				pieces = append(pieces, p)
			case len(met) == 1 && met[0].kind() == number && len(titlesUnder(p.with(met[0].span), f.heading)) < 2:
				met[0].add(p)
			}
		}
	}
	slices.SortStableFunc(pieces, func(a, b token) int { return cmp.Compare(a.left, b.left) })
	var last *stripe
	for _, p := range pieces {
		switch {
		case last != nil && last.meets(p.span) && len(titlesUnder(last.with(p.span), f.heading)) < 2:
			last.add(p)
		case len(*all) < 3*mostColumns:
			if last != nil && last.right > p.left { // an overflowing text gives way to the next column
				last.right = p.left
			}
			last = newStripe(p, height)
			*all = append(*all, last)
		}
	}
	slices.SortStableFunc(*all, func(a, b *stripe) int { return cmp.Compare(a.left, b.left) })
}

// The answers of hostOf that are no word.
const noHost, twoHosts = -1, -2

// hostOf returns which word of a line a sign belongs to, as far as the line alone tells.
func hostOf(words []token, i int) int {
	isSum := func(j int) bool {
		return j >= 0 && j < len(words) && (words[j].kind == amount || words[j].kind == number)
	}
	before, after := i-1, i+1
	for before >= 0 && words[before].kind == sign && words[before+1].tight {
		before--
	}
	money, near := isCurrency(words[i].text), true
	for ; after < len(words); after++ {
		near = near && (words[after].tight || money) && (!money || !isCurrency(words[after].text))
		if words[after].kind != sign || !isCurrency(words[after].text) && !words[after].tight {
			break
		}
		money = money || isCurrency(words[after].text)
	}
	follows := isSum(before) && words[before].kind == amount && words[before+1].tight && words[i].tight && !isCurrency(words[i].text)
	leads := isSum(after) && near && (money || words[after].kind == amount)
	letter := words[i].text == "D" || words[i].text == "C" || words[i].text == "*"
	switch {
	case follows && (!leads || letter):
		return before
	case follows:
		return twoHosts
	case leads:
		return after
	}
	return noHost
}

func isCurrency(s string) bool { return strings.Contains(s, "$") }
