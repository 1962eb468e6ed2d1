package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"laudo/cases/internal/table/format/pdf/page"
)

// These make a line's tokens of its words.

// isJustified reports whether some words are a line of prose, whose spaces were all widened alike.
func isJustified(words []token) bool {
	if len(words) < 6 {
		return false
	}
	lower, first := 0, words[1].left-words[0].right
	for i, w := range words {
		if i > 0 && !near(w.left-words[i-1].right, first, 0.05*w.size) {
			return false
		}
		if r, _ := utf8.DecodeRuneInString(w.text); unicode.IsLower(r) && len(w.text) > 1 {
			lower++
		}
	}
	return 2*lower > len(words)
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
		// Where all letters are equally wide a space is as wide too, and the blanks beside two letters add to it.
		wide := 1.5 * max(pitch(a), pitch(b))
		if strings.HasSuffix(a.Text, ".") {
			wide *= 1.2
		}
		endsCell := hasDigit(a.Text) && len(b.Text) > len("00-") // only its cents may follow a figure so far away
		return gap <= max(0.6*size, 1.4*min(pitch(a), pitch(b))) || gap <= min(wide, 1.05*size) && min(len(a.Text), len(b.Text)) > 1 && !endsCell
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
			case !letters[0].isFigure() && (len(letters) >= 4 || len(letters) >= 2 && closed || len(letters) == 3 && wordingOf(word.text).isTitle()):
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
