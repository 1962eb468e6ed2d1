package extract

import (
	"math"

	"laudo/cases/internal/table/format/pdf/page"
)

type point struct{ x, y float64 }

// rect has x0 <= x1 and y0 <= y1, unless it is empty.
type rect struct{ x0, y0, x1, y1 float64 }

// around is the least rectangle that holds the points.
func around(points ...point) rect {
	r := rect{points[0].x, points[0].y, points[0].x, points[0].y}
	for _, p := range points[1:] {
		r = r.with(p)
	}
	return r
}

func (r rect) with(p point) rect {
	return rect{min(r.x0, p.x), min(r.y0, p.y), max(r.x1, p.x), max(r.y1, p.y)}
}

func (r rect) meet(o rect) rect {
	return rect{max(r.x0, o.x0), max(r.y0, o.y0), min(r.x1, o.x1), min(r.y1, o.y1)}
}

func (r rect) holds(p point) bool { return r.x0 <= p.x && p.x <= r.x1 && r.y0 <= p.y && p.y <= r.y1 }
func (r rect) empty() bool        { return !(r.x0 <= r.x1 && r.y0 <= r.y1) }
func (r rect) width() float64     { return r.x1 - r.x0 }
func (r rect) height() float64    { return r.y1 - r.y0 }
func (r rect) centre() point      { return point{(r.x0 + r.x1) / 2, (r.y0 + r.y1) / 2} }
func (r rect) area() float64      { return max(r.width(), 0) * max(r.height(), 0) }

func (r rect) box() page.Box { return page.Box{Left: r.x0, Top: r.y0, Right: r.x1, Bottom: r.y1} }

// matrix is a PDF's [a b c d e f].
type matrix struct{ a, b, c, d, e, f float64 }

var identity = matrix{a: 1, d: 1}

func (m matrix) point(p point) point {
	return point{m.a*p.x + m.c*p.y + m.e, m.b*p.x + m.d*p.y + m.f}
}

func (m matrix) rect(r rect) rect {
	return around(m.point(point{r.x0, r.y0}), m.point(point{r.x1, r.y0}), m.point(point{r.x0, r.y1}), m.point(point{r.x1, r.y1}))
}

// then applies m and next o.
func (m matrix) then(o matrix) matrix {
	origin := o.point(point{m.e, m.f})
	return matrix{m.a*o.a + m.b*o.c, m.a*o.b + m.b*o.d, m.c*o.a + m.d*o.c, m.c*o.b + m.d*o.d, origin.x, origin.y}
}

// upright takes a PDF's space to one in which text at the angle runs to the right,
// and the origin is at the top left corner of the bounds.
func upright(angle float64, bounds rect) matrix {
	sin, cos := math.Sincos(angle)
	m := matrix{a: cos, b: sin, c: sin, d: -cos}
	turned := m.rect(bounds)
	m.e, m.f = -turned.x0, -turned.y0
	return m
}

// apart is the angle from b to a, between -π and π.
func apart(a, b float64) float64 { return math.Remainder(a-b, 2*math.Pi) }

// rotation turns an upright page clockwise about a point.
func rotation(angle float64, about point) matrix {
	sin, cos := math.Sincos(angle)
	m := matrix{a: cos, b: sin, c: -sin, d: cos}
	moved := m.point(about)
	m.e, m.f = about.x-moved.x, about.y-moved.y
	return m
}
