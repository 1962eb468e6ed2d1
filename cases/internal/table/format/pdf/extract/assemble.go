package extract

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"laudo/cases/internal/table/format/pdf/page"
)

// How far from the page's direction its text may run: typeset text, and the text layer of a scan.
const (
	mostTilt = 2 * math.Pi / 180
	mostSkew = 8 * math.Pi / 180
)

// page turns what is drawn into upright words.
func (c *content) page(number int) *page.Page {
	c.correctSizes()
	angle := c.direction()
	turn := upright(angle, c.bounds)
	sheet := turn.rect(c.bounds)
	p := &page.Page{Number: number, Width: sheet.width(), Height: sheet.height()}
	var typeset, layer, askew []glyph
	tilt := c.tilt(angle, false)
	for _, g := range c.glyphs {
		switch off := apart(g.run.angle, angle); {
		case g.run.invisible:
			if math.Abs(off) <= mostSkew {
				layer = append(layer, g)
			}
		case math.Abs(off-tilt) <= mostTilt:
			typeset = append(typeset, g)
		default:
			askew = append(askew, g)
		}
	}
	centre := sheet.centre()
	level := turn.then(rotation(tilt, centre))
	words, marks := withoutWatermarks(c.words(typeset, level))
	p.Askew = append(c.phrases(askew), lines(marks)...)
	scanned := c.layerWords(layer, turn.then(rotation(c.tilt(angle, true), centre)), words, centre)
	p.Scanned = len(scanned) > 0
	p.Picture = c.illegible() || !p.Scanned && c.onlyPicture(words, sheet)
	if c.illegible() {
		words, scanned, p.Scanned = nil, nil, false
	}
	p.Words = make([]page.Word, 0, len(words)+len(scanned))
	for _, w := range slices.Concat(words, scanned) {
		p.Words = append(p.Words, w.Word)
	}
	for _, r := range c.rules {
		p.Rules = append(p.Rules, level.rect(r).box())
	}
	return p
}

// direction is the quarter turn in which the page's own text runs. Text along an edge, where courts stamp, hardly counts.
func (c *content) direction() float64 {
	var votes [4]float64
	votes[quarter(c.rotation)] = 0.5
	for _, g := range c.glyphs {
		q := quarter(g.run.angle)
		if math.Abs(apart(g.run.angle, float64(q)*math.Pi/2)) > mostSkew || !g.run.clip.holds(g.origin) {
			continue
		}
		across := (g.origin.y - c.bounds.y0) / c.bounds.height()
		if q%2 == 1 {
			across = (g.origin.x - c.bounds.x0) / c.bounds.width()
		}
		if across < 0.08 || across > 0.92 {
			votes[q] += 0.02
		} else {
			votes[q]++
		}
	}
	return float64(slices.Index(votes[:], slices.Max(votes[:]))) * math.Pi / 2
}

// quarter is the nearest number of quarter turns to an angle, from 0 to 3.
func quarter(angle float64) int { return int(math.Round(angle/(math.Pi/2))) & 3 }

// tilt is how far from the direction most of the visible text runs, or most of the invisible.
func (c *content) tilt(direction float64, invisible bool) float64 {
	var angles []float64
	for _, g := range c.glyphs {
		if off := apart(g.run.angle, direction); g.first && g.run.invisible == invisible && math.Abs(off) <= mostSkew {
			angles = append(angles, off)
		}
	}
	return median(angles)
}

// median sorts the values. It is 0 for none.
func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// correctSizes takes the size of a font from its glyphs when the stated one is in other units, as a Type 3 font's may be.
func (c *content) correctSizes() {
	heights := map[uint64][]float64{}
	for _, g := range c.glyphs {
		if g.first {
			heights[g.run.font] = append(heights[g.run.font], max(g.box.width(), g.box.height())/g.run.size)
		}
	}
	factors := map[uint64]float64{}
	for font, all := range heights {
		if usual := median(all); usual > 3 || usual > 0 && usual < 0.1 {
			factors[font] = usual
		}
	}
	for _, r := range c.runs {
		if factor, ok := factors[r.font]; ok {
			r.size *= factor
		}
	}
}

// illegible reports whether the fonts leave too many characters unnamed for the text to be used.
// Fewer, such as icons, stay in the words as unknown, and no figure that holds one can be read.
func (c *content) illegible() bool {
	count := 0
	for _, g := range c.glyphs {
		if g.char == unknown {
			count++
		}
	}
	return count >= 20 && count > len(c.glyphs)/10
}

var amount = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\D{0,4}[\d.,]*\d(,\d{2,}|\.\d\d)\D{0,2}$`) })

func hasAmount(words []word) bool {
	return slices.ContainsFunc(words, func(w word) bool { return amount().MatchString(w.Text) })
}

// onlyPicture reports whether a page shows much that is not text, and has no text that could be a table's.
// Text over a picture is a stamp if it is short or along an edge; otherwise the picture is only its background.
func (c *content) onlyPicture(words []word, sheet rect) bool {
	const manyCurves, longestStamp = 100, 400
	drawn := c.curves >= manyCurves
	if !drawn && !(c.pictured() >= 0.15) || hasAmount(words) {
		return false
	}
	length := 0
	for _, w := range words {
		if w.Top > 0.12*sheet.y1 && w.Bottom < 0.88*sheet.y1 && (drawn || c.onPicture(w.at)) {
			length += len(w.Text)
		}
	}
	return length < longestStamp
}

// layerWords returns a scan's text layer, made level. It is empty when the invisible
// text only repeats what is typeset, or is some hidden note on a typeset page.
func (c *content) layerWords(layer []glyph, turn matrix, typeset []word, centre point) []word {
	if len(layer) == 0 {
		return nil
	}
	figures, taken := hasAmount(typeset), newRows(typeset)
	words := slices.DeleteFunc(c.words(layer, turn), func(w word) bool { return figures && (taken.overlap(w) || !c.onPicture(w.at)) })
	if !hasAmount(words) && (figures || len(words) < max(len(typeset)/2, 10)) {
		return nil
	}
	// Some programs keep each word level and let the line climb.
	feet, sizes := make([]page.Point, len(words)), make([]float64, len(words))
	for i, w := range words {
		feet[i], sizes[i] = page.Point{X: (w.Left + w.Right) / 2, Y: w.baseline()}, w.Size
	}
	level := rotation(-page.Skew(feet, median(sizes)/8), centre)
	for i, foot := range feet {
		to, w := level.point(point{foot.X, foot.Y}), &words[i]
		dx, dy := to.x-foot.X, to.y-foot.Y
		w.Box = page.Box{Left: w.Left + dx, Top: w.Top + dy, Right: w.Right + dx, Bottom: w.Bottom + dy}
	}
	return words
}

// withoutWatermarks sets apart the words that are far larger than the page's text, and faint or written across it.
func withoutWatermarks(words []word) (text, marks []word) {
	sizes := make([]float64, len(words))
	for i, w := range words {
		sizes[i] = w.Size
	}
	large := 2.2 * median(sizes)
	if len(words) == 0 || slices.Max(sizes) < large {
		return words, nil
	}
	small := newRows(slices.DeleteFunc(slices.Clone(words), func(w word) bool { return w.Size >= large }))
	marked := map[*run]bool{}
	for _, w := range words {
		if w.Size >= large && (w.run.ink.faint() && !w.run.ink.white() || small.overlap(w)) {
			marked[w.run] = true
		}
	}
	for _, w := range words {
		if marked[w.run] {
			marks = append(marks, w)
		} else {
			text = append(text, w)
		}
	}
	return text, marks
}

// phrases gives the lines of text that runs any way.
func (c *content) phrases(glyphs []glyph) (all []string) {
	byDegrees := map[int][]glyph{}
	for _, g := range glyphs {
		degrees := int(math.Round(g.run.angle * 180 / math.Pi))
		byDegrees[degrees] = append(byDegrees[degrees], g)
	}
	for _, degrees := range slices.Sorted(maps.Keys(byDegrees)) {
		group := byDegrees[degrees]
		all = append(all, lines(c.words(group, upright(group[0].run.angle, c.bounds)))...)
	}
	return all
}

// lines joins the words that follow each other on a baseline.
func lines(words []word) (all []string) {
	var line []string
	for i, w := range words {
		line = append(line, w.Text)
		if i+1 == len(words) || math.Abs(words[i+1].baseline()-w.baseline()) > w.Size/2 {
			all, line = append(all, strings.Join(line, " ")), nil
		}
	}
	return all
}
