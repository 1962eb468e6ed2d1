package layout

import (
	"cmp"
	"math"
	"slices"

	"laudo/cases/internal/table/format/pdf/page"
)

// rule is a straight line: where it stands one way, and how far it runs the other.
type rule struct {
	at float64
	span
}

// rules are a page's lines, each list by rising position.
type rules struct{ level, upright []rule }

func newRules(boxes []page.Box) rules {
	var r rules
	for _, b := range boxes {
		switch width, height := b.Right-b.Left, b.Bottom-b.Top; {
		case math.IsNaN(width + height):
		case width > height:
			r.level = append(r.level, rule{(b.Top + b.Bottom) / 2, span{b.Left, b.Right}})
		default:
			r.upright = append(r.upright, rule{(b.Left + b.Right) / 2, span{b.Top, b.Bottom}})
		}
	}
	return rules{continuous(r.level), continuous(r.upright)}
}

// continuous joins the borders of neighbouring cells into one rule.
func continuous(parts []rule) []rule {
	slices.SortFunc(parts, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	var whole []rule
	for _, same := range runs(parts, func(last, next rule) bool { return next.at-last.at < 0.3 }) {
		at, first := same[0].at, len(whole)
		slices.SortFunc(same, func(a, b rule) int { return cmp.Compare(a.left, b.left) })
		for _, r := range same {
			if n := len(whole); n > first && r.left <= whole[n-1].right+2.5 {
				whole[n-1].span = whole[n-1].with(r.span)
			} else {
				whole = append(whole, rule{at, r.span})
			}
		}
	}
	return whole
}

// within returns the rules that stand between two positions.
func within(list []rule, from, to float64) []rule {
	position := func(r rule, at float64) int { return cmp.Compare(r.at, at) }
	first, _ := slices.BinarySearchFunc(list, from, position)
	end, _ := slices.BinarySearchFunc(list, to, position)
	return list[first:max(first, end)]
}

// parts reports whether an upright rule runs between two positions at a height.
func (r rules) parts(left, right, y float64) bool {
	return slices.ContainsFunc(within(r.upright, left-0.5, right+0.5), func(u rule) bool { return u.holds(y) })
}

// cellAround returns the stretch between the upright rules on each side of a text.
func (r rules) cellAround(s span, y float64) (cell span, ok bool) {
	cell = span{math.Inf(-1), math.Inf(1)}
	for _, u := range r.upright {
		switch {
		case !u.holds(y):
		case u.at <= s.left+1:
			cell.left = u.at
		case u.at >= s.right-1:
			cell.right = u.at
			return cell, !math.IsInf(cell.left, 0)
		}
	}
	return cell, false
}

// ruledOff reports whether level rules run between two lines of a page, along most of a stretch.
func ruledOff(above, below *line, along span) bool {
	if above.page != below.page {
		return false
	}
	covered := 0.0
	for _, r := range within(above.page.rules.level, above.middle()+0.2*above.height(), below.middle()-0.2*below.height()) {
		covered += max(r.overlap(along), 0)
	}
	return covered > 0.7*along.width()
}

// boxedTogether reports whether two lines stand in one frame of ruled cells.
func boxedTogether(above, below *line) bool {
	n := 0
	for _, u := range above.page.rules.upright {
		if u.holds(above.middle()) && u.holds(below.middle()) {
			n++
		}
	}
	return n >= 3
}
