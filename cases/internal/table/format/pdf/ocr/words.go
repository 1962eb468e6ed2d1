package ocr

import (
	"cmp"
	"image"
	"slices"

	"laudo/cases/internal/table/format/pdf/page"
)

// restore takes the words found in an arranged picture back to their places on the page.
func restore(all []found, strips []strip, scale float64) (words []page.Word) {
	for _, s := range strips {
		var line []found
		for _, w := range all {
			if y := (w.box.Min.Y + w.box.Max.Y) / 2; s.top <= y && y < s.bottom {
				line = append(line, w)
			}
		}
		line = append(line, s.unread(line)...)
		slices.SortStableFunc(line, func(a, b found) int { return a.box.Min.X - b.box.Min.X })
		var last *phrase
		for _, w := range line {
			p := slices.MaxFunc(s.phrases, func(a, b *phrase) int {
				return cmp.Compare(sharedWidth(a.Rectangle, w.box), sharedWidth(b.Rectangle, w.box))
			})
			if sharedWidth(p.Rectangle, w.box) <= 0 {
				continue // there is no ink there
			}
			if s.onlyDashes(w.box) {
				w.text = "-"
			}
			w.text = p.withSigns(w, line)
			w.text = p.withSeparators(w)
			const capHeight = 0.72 // of the font's size
			size, baseline := float64(p.height)/capHeight/scale, float64(p.baseline)/scale
			box := page.Box{Left: float64(w.box.Min.X) / scale, Top: baseline - 0.8*size, Right: float64(w.box.Max.X) / scale, Bottom: baseline + 0.2*size}
			if p == last {
				words[len(words)-1].SpaceAfter = box.Left-words[len(words)-1].Right < 0.6*size
			}
			words, last = append(words, page.Word{Text: w.text, Box: box, Size: size, Confidence: w.confidence}), p
		}
	}
	return words
}

// unread returns the phrases that tesseract passed over, which it often does with a lone dash.
// Any other that looks like a word is marked as illegible, so that its cell is not taken for an empty one.
func (s strip) unread(line []found) (missed []found) {
	for _, p := range s.phrases {
		if slices.ContainsFunc(line, func(w found) bool { return sharedWidth(p.Rectangle, w.box) > 0 }) {
			continue
		}
		if len(p.blots) == 1 && p.isDash(p.blots[0]) {
			missed = append(missed, found{text: "-", box: p.Rectangle, confidence: 50})
		} else if len(p.blots) >= 3 {
			missed = append(missed, found{text: "\uFFFD", box: p.Rectangle, confidence: 1})
		}
	}
	return missed
}

func sharedWidth(a, b image.Rectangle) int { return min(a.Max.X, b.Max.X) - max(a.Min.X, b.Min.X) }
