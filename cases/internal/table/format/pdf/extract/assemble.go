package extract

import (
	"math"

	"laudo/cases/internal/table/format/pdf/page"
)

// page turns what is drawn into upright words.
func (c *content) page(number int) *page.Page {
	angle := c.direction()
	turn := upright(angle, c.bounds)
	sheet := turn.rect(c.bounds)
	p := &page.Page{Number: number, Width: sheet.width(), Height: sheet.height()}
	var last *glyph
	var askew []rune
	for i := range c.glyphs {
		g := &c.glyphs[i]
		if math.Abs(apart(g.run.angle, angle)) > 0.09 {
			if askew = append(askew, g.char); g.spaced {
				askew = append(askew, ' ')
			}
			continue
		}
		p.Scanned = p.Scanned || g.run.invisible
		at, box, size := turn.point(g.origin), turn.rect(g.box), g.run.size
		if last != nil && math.Abs(turn.point(last.origin).y-at.y) < 0.2*size {
			w := &p.Words[len(p.Words)-1]
			gap := at.x - w.Right
			if !last.spaced && gap > -0.5*size && gap < 0.15*size {
				w.Text, w.Right, last = w.Text+string(g.char), box.x1, g
				continue
			}
			w.SpaceAfter = last.spaced && gap < 0.75*size
		}
		last = g
		p.Words = append(p.Words, page.Word{Text: string(g.char), Size: size, Box: rect{at.x, at.y - 0.8*size, box.x1, at.y + 0.2*size}.box()})
	}
	if len(askew) > 0 {
		p.Askew = []string{string(askew)}
	}
	for _, r := range c.rules {
		p.Rules = append(p.Rules, turn.rect(r).box())
	}
	for _, patch := range c.patches {
		p.Picture = p.Picture || patch.picture && patch.area() > c.bounds.area()/3 && len(p.Words) < 60
	}
	return p
}

// direction is the quarter turn in which the page's own text runs. Text along an edge, where courts stamp, hardly counts.
func (c *content) direction() float64 {
	var votes [4]float64
	votes[quarter(c.rotation)] = 0.5
	for _, g := range c.glyphs {
		q := quarter(g.run.angle)
		if math.Abs(apart(g.run.angle, float64(q)*math.Pi/2)) > 0.09 {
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
	best := 0
	for q := range votes {
		if votes[q] > votes[best] {
			best = q
		}
	}
	return float64(best) * math.Pi / 2
}

// quarter is the nearest number of quarter turns to an angle, from 0 to 3.
func quarter(angle float64) int { return int(math.Round(angle/(math.Pi/2))) & 3 }
