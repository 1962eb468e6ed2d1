package layout

import (
	"slices"
)

// frame is a heading and the lines that are printed in its columns, on any pages.
// The words of those lines have been moved to where they would stand under that very heading.
type frame struct {
	heading  []*line // none for rows that follow no heading
	repeats  [][]*line
	body     []*line
	samples  []token // one for each place where the body has had a piece
	lastPage int

	columns []column
}

// framer shares the lines of some pages among frames.
type framer struct {
	frames []*frame
	recent []*frame // the last used first
}

// framesOf finds the frames of a document, whose stamps have been taken out.
func framesOf(pages [][]*line) []*frame {
	var f framer
	for _, lines := range pages {
		at := 0
		var current *frame
		var shift float64
		for _, b := range append(headingsIn(lines), band{len(lines), len(lines)}) {
			f.addLines(lines[at:b.start], current, shift)
			if at = b.end; b.end > b.start {
				current, shift = f.frameFor(lines[b.start:b.end])
			}
		}
	}
	return f.frames
}

func (f *framer) use(one *frame, page int) {
	const remembered = 6
	one.lastPage = page
	f.recent = slices.Insert(slices.DeleteFunc(f.recent, func(o *frame) bool { return o == one }), 0, one)
	f.recent = f.recent[:min(len(f.recent), remembered)]
}

// frameFor returns the frame of a heading, and how far this printing of it must move to stand over the first.
func (f *framer) frameFor(heading []*line) (*frame, float64) {
	for _, one := range f.recent {
		if shift, same := sameHeading(one.heading, heading); same {
			one.repeats = append(one.repeats, heading)
			f.use(one, heading[0].page.number)
			return one, shift
		}
	}
	one := &frame{heading: heading, repeats: [][]*line{heading}}
	f.frames = append(f.frames, one)
	f.use(one, heading[0].page.number)
	return one, 0
}

func sameHeading(a, b []*line) (shift float64, same bool) {
	if len(a) != len(b) {
		return 0, false
	}
	shift = a[0].words[0].left - b[0].words[0].left
	return shift, slices.EqualFunc(a, b, func(x, y *line) bool {
		return slices.EqualFunc(x.words, y.words, func(v, w token) bool { return v.text == w.text && near(v.left, w.left+shift, 0.4*x.slack()) })
	})
}

// addLines takes the lines between two headings. The first block with figures is the
// heading's own; each later one goes to the frame that it fits, if any.
func (f *framer) addLines(lines []*line, headed *frame, shift float64) {
	for i, block := range blocksOf(lines) {
		hasData := slices.ContainsFunc(block, (*line).isData)
		if headed != nil && (block[0].opensPart || i > 2) {
			headed = nil
		}
		switch {
		case headed != nil:
			headed.add(block, shifted(shift))
			if hasData {
				headed = nil
			}
		case hasData:
			f.addUnheaded(block, shift)
		case block[0].opensPart && len(f.recent) > 0 && f.recent[0].lastPage >= block[0].page.number-1 && len(block) <= 3 &&
			!slices.ContainsFunc(block, func(l *line) bool { return !f.recent[0].mayContinue(l, shifted(0)) }):
			f.recent[0].add(block, shifted(0)) // the end of a row that the page break cut
		}
	}
}

// blocksOf cuts lines at the blanks that are wider than those between their rows.
func blocksOf(lines []*line) [][]*line {
	var gaps []float64
	for i := 1; i < len(lines); i++ {
		gaps = append(gaps, lines[i-1].gapTo(lines[i]))
	}
	usual := 0.0
	if len(gaps) >= 4 {
		usual = quantile(gaps, 0.7)
	}
	return runs(lines, func(above, below *line) bool {
		height := min(above.height(), below.height())
		return !below.opensPart && above.gapTo(below) <= min(max(2*height, usual+height), 5*height)
	})
}

func (f *framer) addUnheaded(block []*line, shift float64) {
	page := block[0].page.number
	var best *frame
	var bestMove mover
	bestScore := 0
	for _, one := range f.recent {
		if page-one.lastPage > 2 {
			continue
		}
		if move, score := one.bestMove(block, shift); score > bestScore+bestScore/4 {
			best, bestMove, bestScore = one, move, score
		}
	}
	if best != nil {
		rows := best.rowsAmong(block, bestMove)
		best.add(block[rows.start:rows.end], bestMove)
		f.use(best, page)
		return
	}
	if rows := alikeRows(block); rows != nil {
		one := &frame{}
		one.add(rows, shifted(0))
		f.frames = append(f.frames, one)
		f.use(one, page)
	}
}

// alikeRows returns the lines of a block that make a table with no heading: at least three that start with a figure and have a date and an amount.
func alikeRows(block []*line) []*line {
	first, last, n := 0, 0, 0
	for i, l := range block {
		has := func(k kind) bool { return slices.ContainsFunc(l.words, func(w token) bool { return w.kind == k }) }
		if l.words[0].isFigure() && l.isData() && has(date) && has(amount) {
			if n++; n == 1 {
				first = i
			}
			last = i
		}
	}
	if n < 3 {
		return nil
	}
	return block[first : last+1]
}

// mover takes a stretch of one page to its place on another.
type mover func(span) span

func shifted(by float64) mover {
	return func(s span) span { return span{s.left + by, s.right + by} }
}

func (f *frame) add(lines []*line, move mover) {
	const mostSamples = 400
	for _, l := range lines {
		for i := range l.words {
			l.words[i].span = move(l.words[i].span)
		}
		f.body = append(f.body, l)
		if !l.isData() {
			continue
		}
		for _, p := range l.pieces() {
			if p.kind != sign && len(f.samples) < mostSamples && !slices.ContainsFunc(f.samples, func(s token) bool {
				return s.kind == p.kind && near(s.left, p.left, 1) && (p.kind == text || near(s.right, p.right, 1))
			}) {
				f.samples = append(f.samples, p)
			}
		}
	}
}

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
	return found && !slices.ContainsFunc(f.samples, func(sample token) bool { return sample.isFigure() && !sample.clings && sample.meets(last.with(s)) })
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
		if !slices.ContainsFunc(f.samples, func(s token) bool {
			if worded {
				return s.kind == text && (s.alignedWith(phrase.span, l.slack()) || phrase.left > s.left && phrase.left < s.left+2*l.height())
			}
			return s.overlap(phrase.span) > -l.height()
		}) {
			return false
		}
	}
	return true
}
