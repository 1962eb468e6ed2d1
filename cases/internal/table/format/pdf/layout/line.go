package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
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
	lines = append(lines, stamps...)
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

var filler = pattern(`[|│]|\.{4,}`)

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
		slack = 0.5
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
	tops, bottoms := make([]float64, len(words)), make([]float64, len(words))
	for i, w := range words {
		tops[i], bottoms[i] = w.Top, w.Bottom
	}
	l.top, l.bottom = quantile(tops, 0.5), quantile(bottoms, 0.5)
	for i, w := range words {
		t := token{span: span{w.Left, w.Right}, text: w.Text, kind: kindOf(w.Text), size: w.Size}
		if i > 0 {
			last := words[i-1]
			t.tight = aSpaceApart(last, w, sheet.scanned) && !sheet.rules.parts(last.Right, w.Left, l.middle())
			t.spaced = t.tight && last.SpaceAfter
		}
		l.words = append(l.words, t)
	}
	l.words = withFiguresWhole(withLettersClosedUp(l.words))
	markSigns(l.words)
	return l
}

// quantile sorts some values, and returns the one that a share of them is below.
func quantile(values []float64, share float64) float64 {
	slices.Sort(values)
	return values[min(int(share*float64(len(values))), len(values)-1)]
}

func aSpaceApart(a, b page.Word, scanned bool) bool {
	gap, size := b.Left-a.Right, min(a.Size, b.Size)
	pitch := func(w page.Word) float64 { return (w.Right - w.Left) / float64(utf8.RuneCountInString(w.Text)) }
	switch {
	case a.SpaceAfter:
		return gap <= size
	case scanned:
		return gap <= max(0.6*size, 1.4*min(pitch(a), pitch(b)))
	}
	return gap <= 0.34*size || near(pitch(a), pitch(b), 0.01*size) && near(gap, pitch(a), 0.02*size)
}

// withLettersClosedUp makes one word of S A L D O, and of a year written so.
func withLettersClosedUp(words []token) []token {
	single := func(t token) bool {
		r, n := utf8.DecodeRuneInString(t.text)
		return n == len(t.text) && (unicode.IsLetter(r) || unicode.IsDigit(r))
	}
	var out []token
	closed := false // the last word was, so one of two letters may follow it
	for _, run := range runs(words, func(last, next token) bool {
		return single(last) && single(next) && last.isFigure() == next.isFigure() && (next.tight || next.left-last.right < 0.7*next.size)
	}) {
		for _, letters := range cutAtWideGaps(run) {
			word := joined(letters, "", text)
			switch {
			case len(letters) == 4 && yearPattern().MatchString(word.text):
				word.kind, closed = number, false
			case !letters[0].isFigure() && (len(letters) >= 3 || len(letters) == 2 && closed):
				word.tight = word.tight || closed && word.left-out[len(out)-1].right < 1.9*word.size
				closed = true
			default:
				out, closed = append(out, letters...), false
				continue
			}
			out = append(out, word)
		}
	}
	return out
}

// cutAtWideGaps parts spaced letters into their words.
func cutAtWideGaps(letters []token) [][]token {
	narrowest := math.Inf(1)
	for i := 1; i < len(letters); i++ {
		narrowest = min(narrowest, letters[i].left-letters[i-1].right)
	}
	return runs(letters, func(last, next token) bool { return next.left-last.right <= 1.5*narrowest+0.15*next.size })
}

// withFiguresWhole joins the words of one date or amount: 5 de maio de 2026, 5/ mai/ 2026, 1.234, 56.
func withFiguresWhole(words []token) []token {
	var out []token
	for i := 0; i < len(words); {
		t, n := wholeFigure(words[i:])
		out, i = append(out, t), i+n
	}
	return out
}

// wholeFigure returns the first token of some words, and how many of them it takes.
func wholeFigure(words []token) (token, int) {
	const mostWords = 5
	first, n := words[0], 1
	for n < min(len(words), mostWords) && words[n].tight {
		n++
	}
	if n == 1 || !hasDigit(first.text) && (len(first.text) > 9 || words[1].kind == text && words[1].text != "de" || !monthPattern().MatchString(strings.TrimSuffix(first.text, "/"))) {
		return first, 1
	}
	for ; n > 1; n-- {
		spelt := joined(words[:n], " ", date)
		closed := closedUp.Replace(spelt.text)
		whole := !strings.Contains(closed, " ")
		switch {
		case isDate(spelt.text) && !yearPattern().MatchString(first.text):
			return spelt, n
		case whole && isDate(closed) && (n > 3 || words[1].text != "/"):
			spelt.text = closed
			return spelt, n
		case whole && isAmount(closed):
			spelt.text, spelt.kind = closed, amount
			return spelt, n
		}
	}
	return first, 1
}

var closedUp = strings.NewReplacer(" / ", "/", "/ ", "/", " /", "/", ", ", ",", " ,", ",", ". ", ".", " .", ".")

// markSigns turns into text the signs that stand among words, and marks the figures that do.
func markSigns(words []token) {
	for _, phrase := range runs(words, func(_, next token) bool { return next.tight }) {
		isKind := func(i int, kinds ...kind) bool {
			return i >= 0 && i < len(phrase) && slices.Contains(kinds, phrase[i].kind)
		}
		for i := range phrase {
			before := isKind(i+1, amount) || isKind(i+1, sign) && isKind(i+2, amount)
			if letter := phrase[i].text == "D" || phrase[i].text == "C"; letter && isKind(i-1, text) {
				before = false
			}
			if isKind(i, sign) && !before && !isKind(i-1, amount) && (isKind(i-1, text) || isKind(i+1, text)) {
				phrase[i].kind = text
			}
		}
		for i := range phrase {
			phrase[i].clings = phrase[i].isFigure() && (isKind(i-1, text) || isKind(i+1, text) || isKind(i-1, sign) && isKind(i-2, text))
		}
	}
}
