package extract

import "math"

// content is what a page draws, in the PDF's own space.
type content struct {
	bounds   rect    // the crop box
	rotation float64 // the angle of text that a viewer shows upright
	glyphs   []glyph
	runs     map[uint64]*run // by PDFium's handle
	rules    []rect
	lastRun  *run
	patches  []patch
	pictures []picture
	curves   int // filled shapes that may be letters
	objects  int
}

// patch is an area that is painted: a filled shape or a gradient.
type patch struct {
	rect
	order  int
	white  bool
	opaque bool // a white or black rectangle, which hides what was drawn before it
}

// The types of PDFium's page objects.
const (
	textObject = iota + 1
	pathObject
	imageObject
	shadingObject
	formObject
)

// frame is what the forms and clipping paths around an object do to it.
type frame struct {
	toPage matrix
	clip   rect
	veiled bool // it may not paint all of its area: it is translucent, or its clip is no rectangle
}

func (m *module) content(page uint64) *content {
	c := &content{runs: map[uint64]*run{}, rotation: float64(m.number("FPDFPage_GetRotation", page)) * math.Pi / 2}
	m.call("FPDF_GetPageBoundingBox", page, m.out)
	c.bounds = m.outRect()
	for i := range m.number("FPDFPage_CountObjects", page) {
		m.object(c, m.handle("FPDFPage_GetObject", page, uint64(i)), frame{toPage: identity, clip: c.bounds})
	}
	m.glyphs(c, page)
	m.findCovers(c, page)
	if m.removeUnseen(c) {
		m.glyphs(c, page)
	}
	return c
}

// removeUnseen takes off the page the runs of which nothing shows, and reports whether there was one.
// PDFium would take the letters of a figure that is typed over such a run for repeats, and drop them.
func (m *module) removeUnseen(c *content) (removed bool) {
	seen := map[*run]bool{}
	for i := range c.glyphs {
		g := &c.glyphs[i]
		seen[g.run] = seen[g.run] || c.visible(g)
	}
	for object, r := range c.runs {
		if shows, drawn := seen[r]; drawn && !shows {
			m.call("FPDFPageObj_SetIsActive", object, 0)
			removed = true
		}
	}
	return removed
}

func (m *module) object(c *content, object uint64, f frame) {
	if c.objects++; c.objects > maxObjects {
		m.fail(errTooComplex)
	}
	kind := m.number("FPDFPageObj_GetType", object)
	f = m.clipped(object, f)
	switch kind {
	case textObject:
		r := &run{order: c.objects, clip: f.clip, previous: c.lastRun}
		c.runs[object], c.lastRun = r, r
	case pathObject:
		m.path(c, object, f)
	case imageObject:
		c.pictures = append(c.pictures, picture{rect: m.bounds(object, f), object: object, order: c.objects, veiled: f.veiled})
	case shadingObject:
		c.patches = append(c.patches, patch{rect: m.bounds(object, f), order: c.objects})
	case formObject:
		f.toPage = m.matrix(object).then(f.toPage)
		f.veiled = f.veiled || m.translucent(object)
		for i := range m.number("FPDFFormObj_CountObjects", object) {
			m.object(c, m.handle("FPDFFormObj_GetObject", object, uint64(i)), f)
		}
	}
}

func (m *module) translucent(object uint64) bool {
	return m.number("FPDFPageObj_HasTransparency", object) != 0
}

func (m *module) matrix(object uint64) matrix {
	m.call("FPDFPageObj_GetMatrix", object, m.out)
	return m.outMatrix()
}

func (m *module) bounds(object uint64, f frame) rect {
	m.call("FPDFPageObj_GetBounds", object, m.out, m.out+4, m.out+8, m.out+12)
	return f.toPage.rect(m.outRect()).meet(f.clip)
}

// clipped narrows a frame by the bounds of an object's clipping paths.
func (m *module) clipped(object uint64, f frame) frame {
	const rectanglePoints, mostPoints = 5, 40
	paths := m.handle("FPDFPageObj_GetClipPath", object)
	for i := range m.number("FPDFClipPath_CountPaths", paths) {
		count := m.number("FPDFClipPath_CountPathSegments", paths, uint64(i))
		f.veiled = f.veiled || count > rectanglePoints
		if count < 1 || count > mostPoints {
			continue
		}
		points := make([]point, count)
		for j := range points {
			points[j] = f.toPage.point(m.point(m.handle("FPDFClipPath_GetPathSegment", paths, uint64(i), uint64(j))))
		}
		f.clip = f.clip.meet(around(points...))
	}
	return f
}

func (m *module) point(segment uint64) point {
	m.call("FPDFPathSegment_GetPoint", segment, m.out, m.out+4)
	return point{m.outFloat(0), m.outFloat(1)}
}

// ink is a colour, by the least and the greatest of its red, green and blue. Each measure is from 0 to 255.
type ink struct{ darkest, lightest, alpha uint32 }

func (i ink) white() bool { return i.darkest >= 250 || i.alpha == 0 }
func (i ink) black() bool { return i.lightest <= 20 }
func (i ink) faint() bool { return i.darkest >= 150 || i.alpha < 200 }

// ink reads an object's colour with FPDFPageObj_GetFillColor or FPDFPageObj_GetStrokeColor.
func (m *module) ink(getter string, object uint64) ink {
	if m.number(getter, object, m.out, m.out+4, m.out+8, m.out+12) == 0 {
		return ink{alpha: 254} // unknown: it shows, and hides nothing
	}
	return ink{min(m.outInt(0), m.outInt(1), m.outInt(2)), max(m.outInt(0), m.outInt(1), m.outInt(2)), m.outInt(3)}
}
