package layout

import "slices"

// These tell whether lines with no heading continue a frame.

// fit counts the pieces of a line that stand as others of the frame do, and those that stand where they should not.
type fit struct{ aligned, values, astray int }

func (t fit) isRow() bool { return t.values > 0 && t.aligned >= 2 && t.aligned > 2*t.astray }

func (f *frame) fitOf(l *line, move mover) fit {
	var t fit
	for _, p := range l.pieces() {
		p.span = move(p.span)
		aligned, overFigure := false, false
		for _, s := range f.samples {
			aligned = aligned || s.kind == p.kind && s.meets(p.span) && s.alignedWith(p.span, l.slack())
			overFigure = overFigure || s.isValue() && !s.clings && s.meets(p.span)
		}
		switch {
		case p.kind == sign:
		case aligned, p.isValue() && !p.clings && !overFigure && f.isUnderUnusedTitle(p.span):
			t.aligned++
			if p.isValue() {
				t.values++
			}
		case p.isValue() && !p.clings:
			t.astray++
		}
	}
	return t
}

// isUnderUnusedTitle reports whether a stretch is under, or next after, a title that has had nothing under it.
func (f *frame) isUnderUnusedTitle(s span) bool {
	var last span
	found := false
	for _, l := range f.heading {
		for _, words := range l.phrases() {
			if title := words[0].with(words[len(words)-1].span); title.left < s.right && (!found || title.left > last.left) {
				last, found = title, true
			}
		}
	}
	return found && !slices.ContainsFunc(f.samples, func(sample token) bool {
		return sample.isFigure() && !sample.clings && sample.meets(last.with(s)) || sample.alignedWith(last, 1)
	})
}

// bestMove finds how a block with no heading lies over the frame. The score is 0 if it does not.
func (f *frame) bestMove(block []*line, shift float64) (best mover, bestScore int) {
	const tried = 30
	var data []*line
	for _, l := range block {
		if l.isData() && len(data) < tried && len(l.words) <= 4*mostColumns {
			data = append(data, l)
		}
	}
	for i, move := range f.moves(data, shift) {
		score, rows, astray := 0, 0, 0
		for _, l := range data {
			if t := f.fitOf(l, move); t.isRow() {
				score, rows, astray = score+t.aligned, rows+1, astray+t.astray
			}
		}
		inPlace := i < 2
		if inPlace && 3*rows >= len(data) && score > bestScore || !inPlace && 2*rows > len(data) && score >= 3 && 10*astray < score && score > bestScore+bestScore/10 {
			best, bestScore = move, score
		}
		if inPlace && rows == len(data) && astray == 0 {
			break
		}
	}
	return best, bestScore
}

// moves lists the ways in which some rows may have been moved: as their page's heading, not at all, all alike, or column by column.
func (f *frame) moves(rows []*line, shift float64) []mover {
	moves := []mover{shifted(shift), shifted(0)}
	theirs, ours := valueStripes(rows), valueStripes(f.body[:min(len(f.body), 120)])
	if len(theirs) == 0 || len(ours) == 0 {
		return moves
	}
	first, last := theirs[0], theirs[len(theirs)-1]
	ourFirst, ourLast := ours[0], ours[len(ours)-1]
	if first.kind() != ourFirst.kind() {
		return moves
	}
	moves = append(moves, shifted(ourFirst.right-first.right), shifted(ourFirst.left-first.left))
	if len(theirs) < 2 || len(ours) < 2 {
		return moves
	}
	if scale := ourFirst.width() / first.width(); !near(scale, 1, 0.02) && near(scale, (ourLast.right-ourFirst.left)/(last.right-first.left), 0.03) {
		scale = (ourLast.right - ourFirst.left) / (last.right - first.left)
		moves = append(moves, func(s span) span {
			return span{ourFirst.left + (s.left-first.left)*scale, ourFirst.left + (s.right-first.left)*scale}
		})
	}
	if slices.EqualFunc(theirs, ours, func(a, b *stripe) bool { return a.kind() == b.kind() }) && !f.hasUnusedSum(ours) {
		moves = append(moves, columnByColumn(theirs, ours))
	}
	return moves
}

// hasUnusedSum reports whether the heading has more titles of amounts than the body has had columns of them.
// The order of another page's columns then does not tell which is which.
func (f *frame) hasUnusedSum(stripes []*stripe) bool {
	for _, l := range f.heading {
		for _, words := range l.phrases() {
			title := joined(words, " ", text)
			if wordingOf(title.text).sums > 0 && !slices.ContainsFunc(stripes, func(s *stripe) bool { return s.meets(title.span) }) {
				return true
			}
		}
	}
	return false
}

// columnByColumn moves each stripe onto its like, and what is between them with the stripe on its left.
func columnByColumn(from, to []*stripe) mover {
	return func(s span) span {
		at := 0
		for i, one := range from {
			if s.right > one.left-one.height && (s.overlap(one.span) > s.overlap(from[at].span) || s.left > one.left) {
				at = i
			}
		}
		if from[at].leftAligned() {
			return shifted(to[at].left - from[at].left)(s)
		}
		return shifted(to[at].right - from[at].right)(s)
	}
}

// rowsAmong leaves out of a block the letterhead above its first row and the footer below its last.
func (f *frame) rowsAmong(block []*line, move mover) band {
	isRow := func(l *line) bool { return l.isData() && f.fitOf(l, move).isRow() }
	b := band{slices.IndexFunc(block, isRow), len(block)}
	for !isRow(block[b.end-1]) {
		b.end--
	}
	for b.start > 0 && block[b.start-1].gapTo(block[b.start]) < 2*block[b.start].height() && f.mayContinue(block[b.start-1], move) {
		b.start--
	}
	for b.end < len(block) && (f.mayContinue(block[b.end], move) || f.fitOf(block[b.end], move).values > 0) {
		b.end++
	}
	return b
}

// mayContinue reports whether each phrase of a line stands in a column, as in the upper or lower line of a row.
func (f *frame) mayContinue(l *line, move mover) bool {
	for _, words := range l.phrases() {
		phrase := joined(words, " ", words[0].kind)
		phrase.span = move(phrase.span)
		worded := slices.ContainsFunc(words, func(w token) bool { return w.kind == text })
		if worded && slices.ContainsFunc(f.samples, func(s token) bool { return s.kind == amount && !s.clings && s.meets(phrase.span) }) {
			return false
		}
		if !slices.ContainsFunc(f.samples, func(s token) bool {
			if worded { // a description may start with a code
				return s.kind == text && (s.alignedWith(phrase.span, l.slack()) || phrase.left > s.left && phrase.left < s.left+2*l.height()) ||
					s.clings && near(s.left, phrase.left, l.slack())
			}
			return s.overlap(phrase.span) > -l.height()
		}) {
			return false
		}
	}
	return true
}
