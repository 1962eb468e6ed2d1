package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/typed"
)

// line is the words that stand at one height.
type line struct {
	page        *leaf
	number      int // from 1 at the top of its page
	top, bottom float64
	words       []token // from left to right
	stamp       bool    // it was put on the page by a court's system or a browser, or repeats in every margin
	opensPart   bool    // it is the first of its page, or of a part of the page that is read after another
}

// leaf is what lines need of their page.
type leaf struct {
	number  int
	scanned bool
	rules   rules
}

func (l *line) height() float64 { return l.bottom - l.top }
func (l *line) middle() float64 { return (l.top + l.bottom) / 2 }
func (l *line) extent() span    { return l.words[0].with(l.words[len(l.words)-1].span) }
func (l *line) text() string    { return joined(l.words, " ", text).text }

// slack is how far apart two edges may be and still count as aligned.
func (l *line) slack() float64 {
	if l.page.scanned {
		return 0.7 * l.height()
	}
	return 0.3 * l.height()
}

// gapTo is the blank between a line and one below it.
func (l *line) gapTo(below *line) float64 { return below.top - l.bottom }

// isData reports whether a line has an amount or a date that is not within a sentence.
func (l *line) isData() bool {
	if l.stamp {
		return false
	}
	opensWithFigure := l.words[0].isFigure()
	for i, w := range l.words {
		if w.isValue() && (!w.clings || opensWithFigure && w.kind == amount && i >= len(l.words)-3) {
			return true
		}
	}
	return false
}

// phrases joins the words that are only a space apart.
func (l *line) phrases() [][]token {
	return runs(l.words, func(_, next token) bool { return next.tight })
}

// pieces are a line's figures and signs, each by itself, and the texts between them.
func (l *line) pieces() []token { return withTextsJoined(l.words) }

func withTextsJoined(words []token) []token {
	var pieces []token
	for _, run := range runs(words, func(last, next token) bool { return next.tight && last.kind == text && next.kind == text }) {
		pieces = append(pieces, joined(run, " ", run[0].kind))
	}
	return pieces
}

// runs cuts a list wherever two neighbours do not go together.
func runs[T any](list []T, together func(last, next T) bool) [][]T {
	var all [][]T
	for start, i := 0, 1; i <= len(list); i++ {
		if i == len(list) || !together(list[i-1], list[i]) {
			all, start = append(all, list[start:i:i]), i
		}
	}
	return all
}

// linesOf returns a page's lines from top to bottom.
func linesOf(p page.Page) []*line {
	words, drawn := usableWords(p)
	sheet := &leaf{number: p.Number, scanned: p.Scanned, rules: newRules(append(drawn, p.Rules...))}
	words, stamps := withoutStamps(words, sheet)
	var lines []*line
	for _, group := range byHeight(words, p.Scanned) {
		if l := newLine(group, sheet); len(l.words) > 0 {
			lines = append(lines, l)
		}
	}
	lines = append(withPeriodsWhole(lines), stamps...)
	slices.SortStableFunc(lines, func(a, b *line) int { return cmp.Compare(a.middle(), b.middle()) })
	for i, l := range lines {
		l.number = i + 1
	}
	return lines
}

// usableWords leaves out specks, and turns the rules that were typed with dashes and bars into drawn ones.
func usableWords(p page.Page) (words []page.Word, drawn []page.Box) {
	for _, whole := range p.Words {
		whole.Text = typed.Tidy(whole.Text)
		if sum := whole.Left + whole.Right + whole.Top + whole.Bottom + whole.Size; whole.Text == "" || math.IsNaN(sum) || math.IsInf(sum, 0) || whole.Right < whole.Left || whole.Bottom <= whole.Top {
			continue
		}
		if whole.Size <= 0 {
			whole.Size = whole.Bottom - whole.Top
		}
		for _, w := range cutAtFillers(whole) {
			x, y := (w.Left+w.Right)/2, middleOf(w)
			switch {
			case w.Text == "|" || w.Text == "│":
				drawn = append(drawn, page.Box{Left: x, Right: x, Top: w.Top, Bottom: w.Bottom})
			case len(w.Text) >= 3 && strings.Trim(w.Text, "-=_+─═┼┬┴├┤┌┐└┘") == "":
				drawn = append(drawn, page.Box{Left: w.Left, Right: w.Right, Top: y, Bottom: y})
			case strings.HasPrefix(w.Text, "..") && strings.Trim(w.Text, ".") == "", p.Scanned && isSpeck(w.Text):
			default:
				words = append(words, w)
			}
		}
	}
	return words, drawn
}

func isSpeck(s string) bool {
	return strings.Trim(s, ".,:;'`´‘’“”\"_~^°º·•!¡[]{}\\") == ""
}

var filler = typed.Pattern(`[|│]|\.{4,}`)

// cutAtFillers parts a word at its bars and rows of dots, as if its characters were equally wide.
func cutAtFillers(w page.Word) []page.Word {
	if !strings.ContainsAny(w.Text, "|│") && !strings.Contains(w.Text, "....") {
		return []page.Word{w}
	}
	var parts []page.Word
	pitch, at, left := (w.Right-w.Left)/float64(utf8.RuneCountInString(w.Text)), 0, w.Left
	cutTo := func(end int) {
		if end > at {
			part := w
			part.Text, part.Left = w.Text[at:end], left
			part.Right = left + pitch*float64(utf8.RuneCountInString(part.Text))
			parts, at, left = append(parts, part), end, part.Right
		}
	}
	for _, found := range filler().FindAllStringIndex(w.Text, -1) {
		cutTo(found[0])
		cutTo(found[1])
	}
	cutTo(len(w.Text))
	return parts
}

func middleOf(w page.Word) float64 { return (w.Top + w.Bottom) / 2 }

// byHeight groups words into lines, each from left to right.
func byHeight(words []page.Word, scanned bool) [][]page.Word {
	slack := 0.28
	if scanned {
		slack = 0.38
	}
	slices.SortStableFunc(words, func(a, b page.Word) int { return cmp.Compare(middleOf(a), middleOf(b)) })
	var groups [][]page.Word
	for start := 0; start < len(words); {
		end, middles, heights := start, 0.0, 0.0
		for ; end < len(words); end++ {
			w, n := words[end], float64(end-start)
			if n > 0 && middleOf(w)-middles/n > slack*max(heights/n, min(w.Bottom-w.Top, 1.5*heights/n)) {
				break
			}
			middles, heights = middles+middleOf(w), heights+w.Bottom-w.Top
		}
		group := words[start:end:end]
		slices.SortStableFunc(group, func(a, b page.Word) int { return cmp.Compare(a.Left, b.Left) })
		groups, start = append(groups, group), end
	}
	return groups
}

func newLine(words []page.Word, sheet *leaf) *line {
	words = slices.CompactFunc(words, func(a, b page.Word) bool { // bold, made by printing twice
		return a.Text == b.Text && near(a.Left, b.Left, 0.15*a.Size)
	})
	l := &line{page: sheet}
	for i, w := range words {
		t := token{span: span{w.Left, w.Right}, text: w.Text, kind: kindOf(w.Text), size: w.Size, top: w.Top, bottom: w.Bottom}
		if i > 0 {
			last := words[i-1]
			t.tight = aSpaceApart(last, w, sheet.scanned) && !sheet.rules.parts(last.Right, w.Left, middleOf(w))
			t.spaced = t.tight && last.SpaceAfter
		}
		l.words = append(l.words, t)
	}
	l.measure()
	if isJustified(l.words) {
		for i := 1; i < len(l.words); i++ {
			l.words[i].tight = true
		}
	}
	l.words = withFiguresWhole(withLettersClosedUp(l.words))
	if sheet.scanned {
		l.words = withCentsJoined(l.words)
	}
	markSigns(l.words)
	return l
}

// measure sets a line's top and bottom from those of its words.
func (l *line) measure() {
	tops, bottoms := make([]float64, len(l.words)), make([]float64, len(l.words))
	for i, w := range l.words {
		tops[i], bottoms[i] = w.top, w.bottom
	}
	l.top, l.bottom = quantile(tops, 0.5), quantile(bottoms, 0.5)
}
