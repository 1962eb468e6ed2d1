package layout

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

const (
	// tallestHeading bounds the lines of a heading. Titles centred in their cells stand at twice as many heights as they have lines.
	tallestHeading = 13
	// mostColumns bounds a table's columns, and so the work on a line.
	mostColumns = 80
)

// band is lines[start:end] of a page.
type band struct{ start, end int }

// headingsIn finds the headings among the lines of a page, from top to bottom.
func headingsIn(lines []*line) []band {
	var found []band
	for start := 0; start < len(lines); start++ {
		end := start
		for end < len(lines) && mayBeHeading(lines[end]) && (end == start || !lines[end].opensPart && !isRowOfPeriods(lines[end-1])) {
			end++
		}
		if end == start {
			continue
		}
		below := firstRows(lines[end:])
		best, bestScore := -1, 0
		for i := max(start, end-2*tallestHeading); i < end; i++ {
			if score := headingScore(withOverlapping(lines[i:end]), below, end-i); score > 0 && score >= bestScore {
				best, bestScore = i, score
			}
		}
		if best >= 0 {
			found = append(found, grown(lines, best, band{start, end}, below))
		}
		start = end - 1
	}
	return found
}

// withOverlapping returns the first of some lines together with the next, if that stands only half a line lower, as centred titles do.
func withOverlapping(lines []*line) *line {
	if len(lines) < 2 || lines[0].gapTo(lines[1]) > -0.3*lines[0].height() {
		return lines[0]
	}
	both := *lines[0]
	both.words = slices.Concat(lines[0].words, lines[1].words)
	slices.SortStableFunc(both.words, func(a, b token) int { return cmp.Compare(a.left, b.left) })
	return &both
}

func mayBeHeading(l *line) bool {
	if len(l.words) > 4*mostColumns {
		return false
	}
	if isRowOfPeriods(l) {
		return true
	}
	titled := wordingOf(l.text())
	return !slices.ContainsFunc(l.words, func(w token) bool {
		switch w.kind {
		case amount:
			return !w.clings || !strings.HasSuffix(w.text, "%")
		case date: // Saldo em 31/12/2020
			return !w.clings || titled.known < 3
		case number: // a footnote's mark, or 12 meses
			long := len(strings.Trim(w.text, "()")) > 3
			return (!w.clings || long) && (long && !yearPattern().MatchString(w.text) || titled.known < 3)
		}
		return false
	})
}

// isRowOfPeriods reports whether a line is years or months side by side, as over a grid.
func isRowOfPeriods(l *line) bool {
	years, months, last := 0, 0, ""
	for _, w := range l.words {
		switch {
		case w.kind == number && yearPattern().MatchString(w.text) && w.text != last && !w.clings:
			years, last = years+1, w.text
		case w.kind == date && monthOfYear().MatchString(w.text):
			months++
		case w.isFigure(), w.kind == sign, years+months > 0 && !wordingOf(w.text).isTitle():
			return false
		}
	}
	return years >= 2 && months == 0 || months >= 3 && years == 0
}

var monthOfYear = typed.Pattern(`^(?:\d\d/\d{4}|\pL.*)$`)

// firstRows returns the first few lines with figures that follow a heading.
func firstRows(lines []*line) []*line {
	var rows []*line
	for i, l := range lines[:min(len(lines), 12)] {
		if l.opensPart || i > 0 && lines[i-1].gapTo(l) > 3*l.height() {
			break
		}
		if l.isData() && len(rows) < 6 {
			rows = append(rows, l)
		}
	}
	return rows
}

// overFigures reports whether a stretch stands over a figure of some rows.
func overFigures(s span, rows []*line) bool {
	return slices.ContainsFunc(rows, func(l *line) bool {
		return slices.ContainsFunc(l.words, func(w token) bool { return w.isFigure() && (!w.clings || w.isValue()) && w.meets(s) })
	})
}

func overText(s span, rows []*line) bool {
	return slices.ContainsFunc(rows, func(l *line) bool {
		return slices.ContainsFunc(l.words, func(w token) bool { return w.kind == text && w.meets(s) })
	})
}

// headingScore is positive for a line that may be the main one of a heading. Distance counts the lines to the first figures.
func headingScore(l *line, rows []*line, distance int) int {
	if isRowOfPeriods(l) {
		return 100 * min(len(rows), 1)
	}
	phrases := l.phrases()
	titles, over, labels := 0, 0, 0
	for _, words := range phrases {
		phrase := joined(words, " ", text)
		if strings.Contains(phrase.text, ":") {
			labels++
		}
		if wordingOf(phrase.text).isTitle() {
			titles++
		}
		if overFigures(phrase.span, rows) && slices.ContainsFunc(words, func(w token) bool { return w.kind == text }) {
			over++
		}
	}
	aligned := func(a, b []token) bool { return joined(a, "", text).alignedWith(joined(b, "", text).span, l.slack()) }
	all := wordingOf(l.text())
	known := all.isTitle() && all.keys+all.sums > 0
	switch {
	case 2*labels >= len(phrases) && labels > 0, len(phrases) > mostColumns:
		return 0
	case known && titles >= 2 && over > 0,
		known && titles >= 3 && all.keys > 0 && all.sums > 0,
		known && titles >= 2 && all.keys > 0 && all.sums > 0 && len(rows) > 0 && distance == 1,
		known && all.known >= 3 && all.keys > 0 && all.sums > 0 && len(rows) > 0 && 4*all.known >= 3*all.words && wordsOverFigures(l, rows[0]) >= 2:
		return 2*all.known + over + len(phrases)
	case over >= 2 && len(rows) > 0 && distance <= 3 && all.words <= 4*len(phrases) && 3*len(phrases) >= 2*len(rows[0].phrases()):
		return over
	case over == 1 && distance == 1 && len(phrases) >= 3 && len(rows) >= 2 && slices.EqualFunc(phrases, rows[0].phrases(), aligned):
		return 1
	}
	return 0
}

// wordsOverFigures counts the figures of a row that have a word of a line above them.
func wordsOverFigures(l, row *line) int {
	n := 0
	for _, figure := range row.words {
		if figure.isValue() && slices.ContainsFunc(l.words, func(w token) bool { return w.meets(figure.span) }) {
			n++
		}
	}
	return n
}

// grown extends a heading from its main line to those that are stacked with it.
func grown(lines []*line, main int, limits band, rows []*line) band {
	b := band{main, main + 1}
	if isRowOfPeriods(lines[main]) {
		return b
	}
	for b.end < limits.end && b.end-b.start < tallestHeading && continuesBelow(lines[b.start:b.end], lines[b.end:], rows) {
		b.end++
	}
	for b.start > limits.start && b.end-b.start < tallestHeading && continuesAbove(lines[b.start-1], lines[b.start:b.end]) {
		b.start--
	}
	return b
}

// continuesBelow reports whether the first of some lines is still a heading's, and not the top of its first row.
func continuesBelow(heading, lines, rows []*line) bool {
	last, l := heading[len(heading)-1], lines[0]
	gap, height := last.gapTo(l), l.height()
	ruled := ruledOff(last, l, l.extent())
	switch {
	case gap < -0.3*height:
		return true
	case boxedTogether(last, l) && !ruledOff(last, l, extentOf(heading)) && isRuledOffFrom(lines, rows, extentOf(heading)):
		return true
	case gap > 1.2*height, isSection(l), slices.ContainsFunc(l.words, token.isFigure) && !wordingOf(l.text()).isTitle():
		return false
	case headsGroup(l, heading):
		return false
	case ruled: // under a group's title
		return len(l.phrases()) >= 2 && wordingOf(l.text()).isTitle() && (boxedTogether(last, l) || overFigures(l.extent(), rows)) && !ruledOff(last, l, extentOf(heading))
	case !slices.ContainsFunc(l.words, func(w token) bool { return w.kind == text || len(w.text) > 1 }):
		return false // the minus of the first amount
	}
	over, stacked, across := 0, 0, false
	for _, words := range l.phrases() {
		phrase := joined(words, " ", text)
		if overFigures(phrase.span, rows) {
			over++
		}
		under, titled := titlesUnder(phrase.span, heading), wordingOf(phrase.text).isTitle()
		across = across || len(under) > 1 && !titled
		if len(under) == 1 && titled && under[0].alignedWith(phrase.span, l.slack()) && !overText(phrase.span, rows) && !namesText(heading, phrase.span) {
			stacked++
		}
	}
	closer := len(lines) > 1 && gap < l.gapTo(lines[1])-0.15*height
	worded := wordingOf(l.text())
	return !across && (over >= 2 || stacked == len(l.phrases()) && gap < 0.7*height || gap < 0.7*height && (over == 1 && (worded.isTitle() || worded.words == 0 || worded.words == 1 && gap < 0.4*height && len(titlesUnder(l.extent(), heading)) == 1) || closer && (over == 1 || worded.isTitle() || gap < 0.3*height)))
}

// headsGroup reports whether a line at a heading's left edge only names a month or a kind of entries.
func headsGroup(l *line, heading []*line) bool {
	return len(l.phrases()) == 1 && near(l.words[0].left, extentOf(heading).left, l.height()) && (grid.IsGroupTitle(l.text()) || monthPattern().MatchString(l.text()))
}

// isRuledOffFrom reports whether a rule closes a heading somewhere between the first of some lines and the first row.
func isRuledOffFrom(lines, rows []*line, along span) bool {
	return len(rows) > 0 && ruledOff(lines[0], rows[0], along)
}

// namesText reports whether the title over a stretch is that of descriptions, which use the words of headings too.
func namesText(heading []*line, s span) bool {
	return slices.ContainsFunc(heading, func(l *line) bool {
		return slices.ContainsFunc(l.words, func(w token) bool { return w.meets(s) && descriptionTitle().MatchString(w.text) })
	})
}

var descriptionTitle = typed.Pattern(`(?i)^(?:hist|descri|lan[cç]|estabelec|transa|opera|movimenta)`)

func extentOf(lines []*line) span {
	s := lines[0].extent()
	for _, l := range lines {
		s = s.with(l.extent())
	}
	return s
}

// titlesUnder returns the phrases of a heading that a stretch meets, from the line that has most.
func titlesUnder(s span, heading []*line) []span {
	var most []span
	for _, l := range heading {
		var met []span
		for _, words := range l.phrases() {
			if phrase := words[0].with(words[len(words)-1].span); phrase.meets(s) {
				met = append(met, phrase)
			}
		}
		if len(met) > len(most) {
			most = met
		}
	}
	return most
}

// continuesAbove reports whether a line is the top of a heading, and not a title over the table.
func continuesAbove(l *line, heading []*line) bool {
	first := heading[0]
	gap, height, whole := l.gapTo(first), first.height(), extentOf(heading)
	boxed, phrases, worded := boxedTogether(l, first), l.phrases(), wordingOf(l.text())
	switch {
	case gap < -0.3*height:
		return true
	case gap > 1.5*height, strings.Contains(l.text(), ":"), isSection(l) && len(phrases) == 1:
		return false
	case boxed && !ruledOff(l, first, l.extent()):
		return true
	case !l.page.scanned && !near(l.words[0].size, first.words[0].size, 0.15*first.words[0].size), ruledOff(l, first, whole) && !boxed:
		return false
	case unitsNote().MatchString(l.text()), hasDigit(l.text()) && len(phrases) < 3:
		return false
	case len(phrases) == 1 && l.words[0].left < whole.left+2*height:
		return len(titlesUnder(l.extent(), heading)) == 1 && worded.keys > 0 && worded.words == 1 && gap < 0.7*height
	}
	return !slices.ContainsFunc(phrases, func(words []token) bool {
		phrase := joined(words, " ", text)
		under, titled := titlesUnder(phrase.span, heading), wordingOf(phrase.text).isTitle()
		if stacked := len(under) == 1 && under[0].alignedWith(phrase.span, l.slack()); stacked && gap < 0.7*height {
			return !titled && len(phrases) == 1 && gap > 0.35*height
		}
		return !titled && !(worded.isTitle() && gap < 0.5*height) || gap > 0.7*height && !boxed && !groupWord().MatchString(phrase.text) && (len(under) < 2 || worded.known < worded.words)
	})
}

var unitsNote = typed.Pattern(`(?i)^\(?valores (?:expressos )?em `)
