package layout

import (
	"slices"

	"laudo/cases/internal/typed"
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
	pages  []int    // those so far that are not blank
}

// framesOf finds the frames of a document, whose stamps have been taken out.
func framesOf(pages [][]*line) []*frame {
	var f framer
	for _, lines := range pages {
		if len(lines) > 0 {
			f.pages = append(f.pages, lines[0].page.number)
		}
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
	if headed == nil {
		lines = lines[f.addRestOfRow(lines):]
	}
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
		case i > 0 && len(f.recent) > 0 && len(block) <= 3 && f.recent[0].endsJustAbove(block[0]) &&
			!slices.ContainsFunc(block, func(l *line) bool { return !f.recent[0].mayContinue(l, shifted(shift)) }):
			f.recent[0].add(block, shifted(shift)) // in a table with wide blanks, the start of a row that ends on the next page
		}
	}
}

// addRestOfRow takes the first lines of a page if they may end a row that the page break cut, and returns how many.
func (f *framer) addRestOfRow(lines []*line) int {
	const most = 3
	if len(lines) == 0 || len(f.recent) == 0 || f.recent[0].lastPage != lines[0].page.number-1 {
		return 0
	}
	last, n := f.recent[0], 0
	for n < min(len(lines), most) && last.mayContinue(lines[n], shifted(0)) && !last.fitOf(lines[n], shifted(0)).isRow() && !isSection(lines[n]) {
		n++
	}
	if n < len(lines) && !last.fitOf(lines[n], shifted(0)).isRow() && lines[max(n-1, 0)].gapTo(lines[n]) < lines[n].height() {
		return 0 // a letterhead follows, and they are a part of it
	}
	last.add(lines[:n], shifted(0))
	return n
}

// blocksOf cuts lines at the blanks that are wider than those between their rows.
func blocksOf(lines []*line) [][]*line {
	var gaps []float64
	for i := 1; i < len(lines); i++ {
		gaps = append(gaps, lines[i-1].gapTo(lines[i]))
	}
	usual := 0.0
	if len(gaps) >= 6 {
		usual = quantile(gaps, 0.8)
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
		if last, _ := slices.BinarySearch(f.pages, one.lastPage); len(f.pages)-1-last > 2 {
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
		if l.words[0].isFigure() && l.isData() && has(date) && has(amount) && !dayWithBalance().MatchString(l.text()) {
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

// dayWithBalance is the title of a day's entries, which are not in its columns.
var dayWithBalance = typed.Pattern(`(?i)\d{4} saldo do dia:`)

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

func (f *frame) endsJustAbove(l *line) bool {
	if len(f.body) == 0 {
		return false
	}
	last := f.body[len(f.body)-1]
	return last.page == l.page && last.number+1 == l.number && last.gapTo(l) < 4*l.height()
}
