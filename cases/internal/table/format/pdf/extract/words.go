package extract

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"laudo/cases/internal/table/format/pdf/page"
)

// Gaps between letters, in ems.
const (
	widestKern     = 0.15 // within a word; a space is at least 0.2
	widestTracking = 0.7  // within a word whose letters are all set apart; a typewriter's space is 0.6
	touching       = 0.04
)

type word struct {
	page.Word
	run *run  // of its first letter
	at  point // of that letter, in the PDF's space
}

func (w word) baseline() float64 { return w.Bottom - 0.2*w.Size }

// words makes words of glyphs, which turn makes upright.
func (c *content) words(glyphs []glyph, turn matrix) []word {
	letters := c.letters(glyphs, turn)
	spacing := tracking(letters)
	var words []word
	start := 0
	for i, l := range letters {
		if i+1 < len(letters) && joins(l, letters[i+1], spacing[i]) {
			continue
		}
		w := newWord(letters[start : i+1])
		if i+1 < len(letters) && l.blankAfter {
			gap := l.gap(letters[i+1])
			w.SpaceAfter = gap > -widestKern && gap < widestSpace(letters[start:i+1], letters[i+1])+2*spacing[i]
		}
		words, start = append(words, w), i+1
	}
	return joinSpacedLetters(joinTouching(words))
}

// widestSpace is the most, in ems, that one space can take after a word. PDFium gives several spaces as one.
func widestSpace(before []letter, next letter) float64 {
	advance := next.right - next.left
	fixed := !slices.ContainsFunc(before, func(l letter) bool { return math.Abs(l.right-l.left-advance) > 0.03*advance })
	if width := advance / next.size(); fixed && width > 0.58 || next.run.invisible {
		return 0.9
	}
	return 0.65
}

// joins reports whether the next letter belongs to the same word, where letters are set so many ems apart.
func joins(l, next letter, spacing float64) bool {
	gap := l.gap(next)
	switch {
	case l.blankAfter:
		return math.Abs(gap) < touching && l.run == next.run && !l.run.invisible
	case gap >= widestKern+spacing:
		return false
	case l.run == next.run || unicode.IsLetter(l.char) && unicode.IsLetter(next.char):
		return gap > -0.45
	}
	return gap > -widestKern // further back, one cell's text runs into the next
}

// tracking gives for each letter the gap, in ems, that is usual in its stretch of text.
func tracking(letters []letter) []float64 {
	spacing := make([]float64, len(letters))
	var gaps, known []float64
	var pairs []int
	start := 0
	for i, l := range letters {
		if i+1 < len(letters) && !l.blankAfter {
			if gap := l.gap(letters[i+1]); gap > -0.45 && gap < widestTracking {
				gaps = append(gaps, gap)
				continue
			}
		}
		slices.Sort(gaps)
		if len(gaps) == 1 && gaps[0] >= widestKern {
			pairs = append(pairs, start)
		} else if len(gaps) > 1 && gaps[(len(gaps)-1)/4] > touching {
			usual := gaps[(len(gaps)-1)/4]
			for j := start; j <= i; j++ {
				spacing[j] = usual
			}
			known = append(known, usual)
		}
		gaps, start = gaps[:0], i+1
	}
	// Two letters alone are one word only if longer words are set the same way.
	slices.Sort(known)
	for _, i := range pairs {
		gap := letters[i].gap(letters[i+1])
		if j := sort.SearchFloat64s(known, gap-0.02); j < len(known) && known[j] < gap+0.02 {
			spacing[i], spacing[i+1] = gap, gap
		}
	}
	return spacing
}

func newWord(letters []letter) word {
	first := letters[0]
	var text strings.Builder
	size, right := 0.0, first.right
	for _, l := range letters {
		if '\uFB00' <= l.char && l.char <= '\uFB06' || '\uFF01' <= l.char && l.char <= '\uFF5E' { // ligatures and full-width forms
			text.WriteString(norm.NFKC.String(string(l.char)))
		} else {
			text.WriteRune(l.char)
		}
		if l.accent != 0 {
			text.WriteRune(l.accent)
		}
		size, right = max(size, l.size()), max(right, l.right)
	}
	box := page.Box{Left: first.left, Top: first.baseline - 0.8*size, Right: right, Bottom: first.baseline + 0.2*size}
	return word{Word: page.Word{Text: norm.NFC.String(text.String()), Box: box, Size: size}, run: first.run, at: first.middle()}
}

func (w *word) extend(next word) {
	w.Text, w.Right, w.SpaceAfter = w.Text+next.Text, next.Right, next.SpaceAfter
}

// joinTouching joins the parts of a word that the file draws out of order.
func joinTouching(words []word) []word {
	order := make([]int, len(words))
	for i := range order {
		order[i] = i
	}
	level := func(i int) float64 { return math.Round(words[i].baseline() * 4) }
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(level(a), level(b)), cmp.Compare(words[a].Left, words[b].Left), a-b)
	})
	for i, j := 0, 1; j < len(order); j++ {
		w, next := &words[order[i]], &words[order[j]]
		if level(order[i]) == level(order[j]) && order[j] != order[j-1]+1 && !w.SpaceAfter && !w.run.invisible && math.Abs(next.Left-w.Right) < touching*w.Size {
			w.extend(*next)
			next.Text = ""
		} else {
			i = j
		}
	}
	return slices.DeleteFunc(words, func(w word) bool { return w.Text == "" })
}

// joinSpacedLetters makes one word of "d a t a" and of "1 9 9 5", where a wider gap parts the words.
func joinSpacedLetters(words []word) []word {
	single := func(i int) bool { return utf8.RuneCountInString(words[i].Text) == 1 }
	gap := func(i int) float64 { return (words[i+1].Left - words[i].Right) / words[i].Size }
	kept := words[:0]
	spacedLine := math.Inf(1) // the baseline of the last word joined
	for start, end := 0, 0; start < len(words); start = end {
		for end = start + 1; end < len(words) && single(end-1) && single(end) && words[end-1].SpaceAfter && math.Abs(gap(end-1)-gap(start)) < 0.12; {
			end++
		}
		w := words[start]
		for _, next := range words[start+1 : end] {
			w.extend(next)
		}
		// Among ordinary words, as in "e a o" or "1 a 3", single letters are words.
		alone := !w.SpaceAfter || end < len(words) && single(end)
		letters, digits := strings.ContainsFunc(w.Text, unicode.IsLetter), strings.ContainsFunc(w.Text, unicode.IsDigit)
		count, besideAnother := end-start, math.Abs(w.baseline()-spacedLine) < 0.2*w.Size
		if count >= 5 && alone || count >= 4 && letters != digits || letters && !digits && alone && (count == 3 || count == 2 && besideAnother) {
			kept, spacedLine = append(kept, w), w.baseline()
		} else {
			kept = append(kept, words[start:end]...)
		}
	}
	return kept
}

// rows are words from top to bottom, to find those at a place.
type rows []word

func newRows(words []word) rows {
	return slices.SortedFunc(slices.Values(words), func(a, b word) int { return cmp.Compare(a.Top+a.Bottom, b.Top+b.Bottom) })
}

// overlap reports whether the middle of some word's height is within w, and they share some width.
func (r rows) overlap(w word) bool {
	for i := sort.Search(len(r), func(i int) bool { return r[i].Top+r[i].Bottom > 2*w.Top }); i < len(r) && r[i].Top+r[i].Bottom < 2*w.baseline(); i++ {
		if r[i].Left < w.Right && w.Left < r[i].Right {
			return true
		}
	}
	return false
}
