package extract

import (
	"math"
	"slices"
	"strings"
	"unicode"
)

// letter is a glyph on the upright page.
type letter struct {
	*glyph
	left, right, baseline float64
	accent                rune // a combining mark, if one was drawn over it
	blankAfter            bool // the file has a space after it
}

func (l letter) size() float64 { return l.run.size }

// gap is the distance to the next letter, in ems. It is infinite if that is on another line.
func (l letter) gap(next letter) float64 {
	size := min(l.size(), next.size())
	if math.Abs(next.baseline-l.baseline) > 0.2*size {
		return math.Inf(1)
	}
	if l.run == next.run && l.box == next.box {
		return 0 // the parts of a ligature
	}
	return (next.left - l.right) / size
}

// letters places glyphs on the page, leaving out those that a reader cannot see and those drawn again.
func (c *content) letters(glyphs []glyph, turn matrix) []letter {
	all := make([]letter, 0, len(glyphs))
	for i := range glyphs {
		g := &glyphs[i]
		origin := turn.point(g.origin)
		l := letter{glyph: g, baseline: origin.y, blankAfter: g.spaced}
		l.left, l.right = g.advance(turn)
		if g.first {
			l.left = origin.x // the box also holds any ink that overhangs
		}
		l.right = max(l.left, l.right)
		// PDFium passes over a run that is only a space.
		if between := g.run.previous; i > 0 && between != nil && between.font == 0 && between.previous == glyphs[i-1].run && all[i-1].gap(l) > 0.1 {
			all[i-1].blankAfter = true
		}
		all = append(all, l)
	}
	return withAccents(withoutRepeats(c.shown(all)))
}

// advance is where a glyph starts and ends. PDFium's box is square to the page, and so too wide for a glyph that is not.
func (g *glyph) advance(turn matrix) (left, right float64) {
	sin, cos := math.Sincos(g.run.angle)
	sin, cos = math.Abs(sin), math.Abs(cos)
	width := (g.box.width() - 1.1*g.run.size*sin) / cos // near the diagonal, the height must be guessed
	if squared := cos*cos - sin*sin; math.Abs(squared) > 0.3 {
		width = (g.box.width()*cos - g.box.height()*sin) / squared
	}
	middle := turn.point(g.box.centre()).x
	return middle - width/2, middle + width/2
}

// middle is a point within a glyph's ink, in the PDF's space. A font's box may be far taller than its letters.
func (g *glyph) middle() point {
	sin, cos := math.Sincos(g.run.angle)
	centre := g.box.centre()
	along, up := (centre.x-g.origin.x)*cos+(centre.y-g.origin.y)*sin, 0.35*g.run.size
	return point{g.origin.x + along*cos - up*sin, g.origin.y + along*sin + up*cos}
}

// shown drops the words of which nothing can be seen. One that shows in part is kept whole, lest a figure lose a digit.
func (c *content) shown(all []letter) []letter {
	kept := all[:0]
	for start, end := 0, 0; start < len(all); start = end {
		for end = start + 1; end < len(all) && !all[end-1].blankAfter && math.Abs(all[end-1].gap(all[end])) < widestKern; {
			end++
		}
		if slices.ContainsFunc(all[start:end], func(l letter) bool { return c.visible(l.glyph) }) {
			kept = append(kept, all[start:end]...)
		}
	}
	return kept
}

// visible reports whether a glyph is within its clip, is not white on white, and is not painted over.
// A scan's text layer counts as visible.
func (c *content) visible(g *glyph) bool {
	const mostPatches = 20_000
	at := g.middle()
	switch {
	case !g.run.clip.holds(at):
		return false
	case g.run.invisible || len(c.patches) > mostPatches:
		return true
	case g.run.ink.alpha == 0:
		return false
	}
	contrast := !g.run.ink.white() || c.onPicture(at)
	for _, p := range slices.Backward(c.patches) {
		if p.order < g.run.order && contrast {
			break
		}
		if p.holds(at) {
			if p.order > g.run.order && p.opaque && p.height() > 0.7*g.run.size && p.width() > 0.5*g.run.size {
				return false
			}
			contrast = contrast || !p.white
		}
	}
	return contrast
}

// withoutRepeats drops the letters drawn again a little to the side, for bold or for a shadow.
func withoutRepeats(all []letter) []letter {
	const cell = 8 // points
	type spot struct{ char, x, y int32 }
	spotOf := func(char rune, x, y float64) spot {
		return spot{char, int32(math.Floor(x / cell)), int32(math.Floor(y / cell))}
	}
	latest := make(map[spot]int, len(all)) // one more than an index of kept
	earlier := make([]int, 0, len(all))    // the same, for the one before it in its spot
	kept := all[:0]
	for _, l := range all {
		dx, dy := min(0.2*l.size(), 0.45*(l.right-l.left), cell/2), min(0.2*l.size(), cell/2)
		from, to := spotOf(l.char, l.left-dx, l.baseline-dy), spotOf(l.char, l.left+dx, l.baseline+dy)
		repeat := false
		for _, s := range slices.Compact([]spot{from, {l.char, from.x, to.y}, {l.char, to.x, from.y}, to}) {
			for i := latest[s]; i > 0 && !repeat; i = earlier[i-1] {
				o := &kept[i-1]
				ligature := o.run == l.run && o.box == l.box
				if repeat = !ligature && math.Abs(o.left-l.left) <= dx && math.Abs(o.baseline-l.baseline) <= dy; repeat {
					o.blankAfter = o.blankAfter || l.blankAfter
				}
			}
		}
		if !repeat {
			s := spotOf(l.char, l.left, l.baseline)
			kept, earlier = append(kept, l), append(earlier, latest[s])
			latest[s] = len(kept)
		}
	}
	return kept
}

// withAccents puts on its letter each accent that was drawn as a character of its own.
func withAccents(all []letter) []letter {
	const spacing, combining = "´`ˆ^˜~¸¨", "\u0301\u0300\u0302\u0302\u0303\u0303\u0327\u0308"
	kept := all[:0]
	for i, l := range all {
		if strings.ContainsRune(spacing, l.char) {
			mark := []rune(combining)[slices.Index([]rune(spacing), l.char)]
			under := func(base letter) bool {
				middle := (l.left + l.right) / 2
				return unicode.IsLetter(base.char) && base.left < middle && middle < base.right && math.Abs(base.baseline-l.baseline) < base.size()/2
			}
			if n := len(kept) - 1; n >= 0 && under(kept[n]) {
				kept[n].accent, kept[n].blankAfter = mark, kept[n].blankAfter || l.blankAfter
				continue
			}
			if i+1 < len(all) && under(all[i+1]) {
				all[i+1].accent = mark
				continue
			}
		}
		kept = append(kept, l)
	}
	return kept
}
