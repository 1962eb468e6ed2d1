package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"laudo/cases/internal/typed"
)

// titleRun is the titles of one table on one line, which may also hold a part of what stands beside that table.
type titleRun struct {
	span
	line   int
	text   string
	titles int
}

// inReadingOrder puts what stands to the left of a gutter before what stands to its right, as a
// card's bill needs. Depth bounds how many times a page may still be parted.
func inReadingOrder(lines []*line, depth int) []*line {
	if depth == 0 {
		return lines
	}
	found := titleRuns(lines)
	for _, run := range found[:min(len(found), 20)] {
		gutter, ok := gutterBeside(run, found, lines)
		if !ok {
			continue
		}
		b := uncrossed(lines, run.line, gutter)
		left, right := partedAt(lines[b.start:b.end], gutter)
		if len(left) < 2 || len(right) < 2 {
			continue
		}
		right[0].opensPart = true
		rest := lines[b.end:]
		if len(rest) > 0 {
			rest[0].opensPart = true
		}
		return slices.Concat(lines[:b.start], left, inReadingOrder(right, depth-1), inReadingOrder(rest, depth-1))
	}
	return lines
}

// titleRuns finds the runs of titles that start with a key and have a sum.
func titleRuns(lines []*line) []titleRun {
	var found []titleRun
	for i, l := range lines {
		var phrases []token
		for _, words := range runs(l.words, isSpaced) {
			phrases = append(phrases, joined(words, " ", words[len(words)-1].kind))
		}
		isTitle := func(t token) bool {
			w := wordingOf(t.text)
			return !hasDigit(t.text) && (w.isTitle() || w.words == 0)
		}
		labels := func(i int) bool {
			return i+1 < len(phrases) && strings.Contains(phrases[i+1].text, ",") && hasDigit(phrases[i+1].text)
		}
		for start := 0; start < len(phrases); start++ {
			if !isTitle(phrases[start]) || wordingOf(phrases[start].text).keys == 0 {
				continue
			}
			end := start + 1
			for end < len(phrases) && isTitle(phrases[end]) && phrases[end].text != phrases[start].text && !labels(end) {
				end++
			}
			if all := joined(phrases[start:end], " ", text); end-start >= 2 && wordingOf(all.text).sums > 0 {
				found = append(found, titleRun{all.span, i, typed.Fold(all.text), end - start})
			}
			start = end - 1
		}
	}
	return found
}

func isSpaced(_, next token) bool { return next.spaced }

// gutterBeside returns where a table ends and another like it, or a box of labels and values, begins.
func gutterBeside(run titleRun, all []titleRun, lines []*line) (float64, bool) {
	height := lines[run.line].height()
	for _, twin := range all {
		if twin.text == run.text && twin.left > run.right {
			gutter := freeBefore(twin.left, run.right, lines[twin.line:])
			return gutter, twin.line != run.line || !titledApart(lines, run.line, gutter)
		}
	}
	if run.titles < 3 || slices.ContainsFunc(all, func(o titleRun) bool { return o.text == run.text && o.right < run.left }) {
		return 0, false
	}
	below := lines[run.line:min(len(lines), run.line+40)]
	if first, ok := boxIn(span{run.right + height, math.Inf(1)}, lines, run.line); ok {
		return freeBefore(first, run.right, below), true
	}
	if _, ok := boxIn(span{math.Inf(-1), run.left - 2*height}, lines, run.line); ok {
		return freeBefore(run.left, run.left-4*height, below), true
	}
	return 0, false
}

// freeBefore returns a position just left of what starts at x, in the lines below it.
func freeBefore(x, limit float64, lines []*line) float64 {
	for _, l := range lines[:min(len(lines), 6)] {
		for _, w := range l.words {
			if w.left < x && w.right > x && w.left > limit {
				x = w.left
			}
		}
	}
	return max(x-0.3*lines[0].height(), (x+limit)/2)
}

// titledApart reports whether the line above or below a heading has other titles on each side of a
// gutter. The sides are then one table, as with Data and Valor under both Vencimento and Pagamento.
func titledApart(lines []*line, at int, gutter float64) bool {
	for _, i := range []int{at - 2, at - 1, at + 1, at + 2} {
		if i < 0 || i >= len(lines) || !mayBeHeading(lines[i]) || !near(lines[i].middle(), lines[at].middle(), 2.5*lines[at].height()) {
			continue
		}
		left, right := partedAt(lines[i:i+1], gutter)
		if left != nil && right != nil && left[0].text() != right[0].text() && wordingOf(lines[i].text()).isTitle() && !strings.Contains(lines[i].text(), ":") {
			return true
		}
	}
	return false
}

// boxIn reports whether a side of a heading has labels with amounts and no titles, and where the labels start.
func boxIn(side span, lines []*line, at int) (first float64, ok bool) {
	first, pairs := math.Inf(1), 0
	for i := max(at-2, 0); i < min(len(lines), at+40); i++ {
		l := lines[i]
		inside := slices.DeleteFunc(l.pieces(), func(t token) bool { return !side.holds(t.left) || !side.holds(t.right) })
		label := slices.IndexFunc(inside, func(t token) bool { return t.kind == text && len(t.text) > 3 })
		switch {
		case label < 0:
		case near(l.middle(), lines[at].middle(), 2*l.height()) && mayBeHeading(l) && (len(inside) > 1 || len(strings.Fields(inside[label].text)) <= 2):
			return 0, false
		case i > at && !farApart(lines[i-1], l) && slices.ContainsFunc(inside[label:], func(t token) bool { return t.kind == amount }):
			first, pairs = min(first, inside[label].left), pairs+1
		}
		if i > at && farApart(lines[i-1], l) {
			break
		}
	}
	return first, pairs >= 2
}

// farApart reports whether a blank of some lines parts two lines.
func farApart(above, below *line) bool { return above.gapTo(below) > 2.5*below.height() }

// uncrossed returns the lines around one that have no phrase across a gutter.
func uncrossed(lines []*line, at int, gutter float64) band {
	free := func(l *line) bool {
		return !slices.ContainsFunc(runs(l.words, isSpaced), func(words []token) bool {
			return words[0].left < gutter-1 && words[len(words)-1].right > gutter+1
		})
	}
	b := band{at, at}
	for b.end < len(lines) && free(lines[b.end]) {
		b.end++
	}
	for b.start > 0 && b.end > at && free(lines[b.start-1]) {
		b.start--
	}
	return b
}

func partedAt(lines []*line, gutter float64) (left, right []*line) {
	for _, l := range lines {
		n := slices.IndexFunc(l.words, func(w token) bool { return w.centre() > gutter })
		if n < 0 {
			n = len(l.words)
		}
		if before := *l; n > 0 {
			before.words = l.words[:n:n]
			left = withLine(left, &before)
		}
		if after := *l; n < len(l.words) {
			after.words, after.opensPart = l.words[n:], false
			right = withLine(right, &after)
		}
	}
	return left, right
}

// withLine adds one side of a line to others. It joins the last if only the words of the other side kept the two apart.
func withLine(lines []*line, l *line) []*line {
	l.measure()
	if len(lines) == 0 || !near(lines[len(lines)-1].middle(), l.middle(), 0.28*l.height()) {
		return append(lines, l)
	}
	last := lines[len(lines)-1]
	last.words = slices.Concat(last.words, l.words)
	slices.SortStableFunc(last.words, func(a, b token) int { return cmp.Compare(a.left, b.left) })
	return lines
}
