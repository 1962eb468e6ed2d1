package extract

import "math"

// content is what a page draws, in the PDF's own space.
type content struct {
	bounds   rect    // the crop box
	rotation float64 // the angle of text that a viewer shows upright
	glyphs   []glyph
	runs     map[uint64]*run // by PDFium's handle
	rules    []rect
	patches  []patch
	curves   int // filled shapes that may be letters
	objects  int
}

// patch is an area that is painted: a filled shape or a picture.
type patch struct {
	rect
	order   int
	picture bool
	white   bool
	opaque  bool // a rectangle that hides what was drawn before it
}

// The types of PDFium's page objects.
const (
	textObject = iota + 1
	pathObject
	imageObject
	shadingObject
	formObject
)

func (m *module) content(page uint64) *content {
	c := &content{runs: map[uint64]*run{}, rotation: float64(m.number("FPDFPage_GetRotation", page)) * math.Pi / 2}
	m.call("FPDF_GetPageBoundingBox", page, m.out)
	c.bounds = m.outRect()
	for i := range m.number("FPDFPage_CountObjects", page) {
		m.object(c, m.handle("FPDFPage_GetObject", page, uint64(i)), identity, c.bounds)
	}
	m.glyphs(c, page)
	return c
}

// object adds a page object, which the forms around it have moved by toPage and clipped.
func (m *module) object(c *content, object uint64, toPage matrix, clip rect) {
	c.objects++
	kind := m.number("FPDFPageObj_GetType", object)
	clip = m.clipped(object, toPage, clip)
	switch kind {
	case textObject:
		c.runs[object] = &run{order: c.objects, clip: clip}
	case pathObject:
		m.path(c, object, toPage, clip)
	case imageObject, shadingObject:
		c.patches = append(c.patches, patch{rect: m.bounds(object, toPage).meet(clip), order: c.objects, picture: kind == imageObject})
	case formObject:
		inner := m.matrix(object).then(toPage)
		for i := range m.number("FPDFFormObj_CountObjects", object) {
			m.object(c, m.handle("FPDFFormObj_GetObject", object, uint64(i)), inner, clip)
		}
	}
}

func (m *module) matrix(object uint64) matrix {
	m.call("FPDFPageObj_GetMatrix", object, m.out)
	return m.outMatrix()
}

func (m *module) bounds(object uint64, toPage matrix) rect {
	m.call("FPDFPageObj_GetBounds", object, m.out, m.out+4, m.out+8, m.out+12)
	return toPage.rect(m.outRect())
}

// clipped narrows clip by the bounds of an object's clipping paths.
func (m *module) clipped(object uint64, toPage matrix, clip rect) rect {
	const mostPoints = 40
	paths := m.handle("FPDFPageObj_GetClipPath", object)
	for i := range m.number("FPDFClipPath_CountPaths", paths) {
		count := m.number("FPDFClipPath_CountPathSegments", paths, uint64(i))
		if count < 1 || count > mostPoints {
			continue
		}
		points := make([]point, count)
		for j := range points {
			points[j] = toPage.point(m.point(m.handle("FPDFClipPath_GetPathSegment", paths, uint64(i), uint64(j))))
		}
		clip = clip.meet(around(points...))
	}
	return clip
}

func (m *module) point(segment uint64) point {
	m.call("FPDFPathSegment_GetPoint", segment, m.out, m.out+4)
	return point{m.outFloat(0), m.outFloat(1)}
}

// ink is a colour, with each measure from 0 to 255.
type ink struct{ darkest, alpha uint32 }

func (i ink) white() bool { return i.darkest >= 250 || i.alpha == 0 }
func (i ink) faint() bool { return i.darkest >= 150 || i.alpha < 200 }

// ink reads an object's colour with FPDFPageObj_GetFillColor or FPDFPageObj_GetStrokeColor.
func (m *module) ink(getter string, object uint64) ink {
	if m.number(getter, object, m.out, m.out+4, m.out+8, m.out+12) == 0 {
		return ink{alpha: 254}
	}
	return ink{min(m.outInt(0), m.outInt(1), m.outInt(2)), m.outInt(3)}
}
