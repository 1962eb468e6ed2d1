package extract

import "math"

const (
	thickestRule = 2.5 // points
	shortestRule = 3
)

// path adds the rules that a path draws and the areas that it paints.
func (m *module) path(c *content, object uint64, within frame) {
	toPage, clip := within.toPage, within.clip
	m.call("FPDFPath_GetDrawMode", object, m.out, m.out+4)
	filled, stroked := m.outInt(0) != 0, m.outInt(1) != 0
	stroked = stroked && !m.ink("FPDFPageObj_GetStrokeColor", object).white()
	var fill ink
	if filled {
		fill = m.ink("FPDFPageObj_GetFillColor", object)
		filled = fill.alpha > 0
	}
	if !filled && !stroked {
		return
	}
	figures, curved := m.figures(object, m.matrix(object).then(toPage))
	if filled && curved {
		c.curves += len(figures)
	}
	for _, f := range figures {
		if stroked {
			for _, side := range f.sides {
				c.addRule(side, clip)
			}
		}
		if !filled {
			continue
		}
		if min(f.width(), f.height()) <= thickestRule {
			if !fill.white() && !curved {
				c.addRule(f.rect, clip)
			}
			continue
		}
		opaque := len(figures) == 1 && f.rectangular() && fill.alpha == 255 && (fill.white() || fill.black()) && !within.veiled && !m.translucent(object)
		c.patches = append(c.patches, patch{rect: f.meet(clip), order: c.objects, white: fill.white(), opaque: opaque})
	}
}

func (c *content) addRule(r, clip rect) {
	if r = r.meet(clip); !r.empty() && max(r.width(), r.height()) >= shortestRule {
		c.rules = append(c.rules, r)
	}
}

// figure is a part of a path that is drawn without lifting the pen.
type figure struct {
	rect
	sides   []rect // its level and plumb lines
	slanted bool   // it has others too
}

func (f *figure) rectangular() bool { return !f.slanted && len(f.sides) >= 3 && len(f.sides) <= 4 }

func (f *figure) line(from, to point) {
	f.rect = f.with(to)
	switch dx, dy := math.Abs(to.x-from.x), math.Abs(to.y-from.y); {
	case dx+dy < 0.01:
	case min(dx, dy) <= min(1, max(dx, dy)/20):
		f.sides = append(f.sides, around(from, to))
	default:
		f.slanted = true
	}
}

// figures follows a path. PDFium has already added the line that closes each figure.
func (m *module) figures(object uint64, toPage matrix) (figures []figure, curved bool) {
	const lineTo, moveTo = 0, 2
	var last point
	for i := range m.number("FPDFPath_CountSegments", object) {
		segment := m.handle("FPDFPath_GetPathSegment", object, uint64(i))
		at := toPage.point(m.point(segment))
		switch kind := m.number("FPDFPathSegment_GetType", segment); {
		case kind == moveTo || i == 0:
			figures = append(figures, figure{rect: around(at)})
		case kind == lineTo:
			figures[len(figures)-1].line(last, at)
		default:
			f := &figures[len(figures)-1]
			f.rect, f.slanted, curved = f.with(at), true, true
		}
		last = at
	}
	return figures, curved
}
