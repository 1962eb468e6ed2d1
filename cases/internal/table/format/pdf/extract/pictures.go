package extract

import (
	"math"
	"slices"
	"strings"
)

// picture is an image drawn on a page.
type picture struct {
	rect
	object uint64
	order  int
	veiled bool
}

// pictured is the share of the page that pictures take. A scanner may save a page as many strips.
func (c *content) pictured() (share float64) {
	for _, p := range c.pictures {
		share += p.area() / c.bounds.area()
	}
	return share
}

func (c *content) onPicture(at point) bool {
	return slices.ContainsFunc(c.pictures, func(p picture) bool { return p.holds(at) })
}

// findCovers marks as invisible the text that a scan is drawn over, which is how some programs save its text layer.
func (m *module) findCovers(c *content, page uint64) {
	for _, p := range c.pictures {
		if p.veiled || p.area() < c.bounds.area()/2 {
			continue
		}
		under := func(g glyph) bool { return !g.run.invisible && g.run.order < p.order && p.holds(g.box.centre()) }
		if !slices.ContainsFunc(c.glyphs, under) || !m.opaque(p.object, page) {
			continue
		}
		for _, g := range c.glyphs {
			if under(g) {
				g.run.invisible = true
			}
		}
	}
}

// opaque tells a scan from a watermark, through which the text shows.
func (m *module) opaque(image, page uint64) bool {
	if m.translucent(image) {
		return false
	}
	// Drawing the image is slow, and one that is fine and compressed as scanners do needs no test.
	m.call("FPDFImageObj_GetImagePixelSize", image, m.out, m.out+4)
	fine := min(m.outInt(0), m.outInt(1)) >= 1000
	last := m.number("FPDFImageObj_GetImageFilterCount", image) - 1
	length := m.number("FPDFImageObj_GetImageFilter", image, uint64(uint32(last)), m.out, 64)
	filter := strings.TrimRight(string(m.bytes(m.out, min(max(length, 0), 64))), "\x00")
	if fine && slices.Contains([]string{"DCTDecode", "JPXDecode", "JBIG2Decode", "CCITTFaxDecode"}, filter) {
		return true
	}
	bitmap := m.handle("FPDFImageObj_GetRenderedBitmap", m.document, page, image)
	if bitmap == 0 {
		return false
	}
	defer m.call("FPDFBitmap_Destroy", bitmap)
	size := m.number("FPDFBitmap_GetStride", bitmap) * m.number("FPDFBitmap_GetHeight", bitmap)
	pixels, solid := m.bytes(m.handle("FPDFBitmap_GetBuffer", bitmap), size), 0
	for alpha := 3; alpha < len(pixels); alpha += 4 {
		if pixels[alpha] == 255 {
			solid++
		}
	}
	return solid > len(pixels)/4*8/10
}

// hideStamps keeps out of a page's picture, and returns, the text that would only hinder recognition:
// all that is legible on a scan, and elsewhere what runs another way.
func (m *module) hideStamps(c *content) []string {
	angle, scan := c.direction(), c.pictured() >= 0.5 && !c.illegible()
	var stamps []glyph
	hidden := map[*run]bool{}
	for _, g := range c.glyphs {
		if !g.run.invisible && (scan || math.Abs(apart(g.run.angle, angle)) > mostSkew) {
			stamps, hidden[g.run] = append(stamps, g), true
		}
	}
	for object, r := range c.runs {
		if hidden[r] {
			m.call("FPDFPageObj_SetIsActive", object, 0)
		}
	}
	return c.phrases(stamps)
}
