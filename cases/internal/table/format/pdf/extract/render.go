package extract

import (
	"image"
	"math"
)

// maxPixels holds an A3 sheet at 300 dpi.
const maxPixels = 18_000_000

// size is a page's width and height in points, as a viewer shows it.
func (m *module) size(page uint64) (width, height float64) {
	measure := func(name string) float64 { return float64(math.Float32frombits(uint32(m.call(name, page)))) }
	return measure("FPDF_GetPageWidthF"), measure("FPDF_GetPageHeightF")
}

// render draws a page without its annotations, at a lower resolution if it would pass maxPixels.
// The scale is in pixels to a point.
func (m *module) render(page uint64, dpi float64) (picture *image.Gray, scale float64) {
	const formatGray, white = 1, 0xFFFFFFFF
	width, height := m.size(page)
	if !(width*height > 0) {
		width, height = 1, 1
	}
	scale = min(dpi/72, math.Sqrt(maxPixels/(width*height)), 20_000/max(width, height))
	w, h := max(int(math.Round(width*scale)), 1), max(int(math.Round(height*scale)), 1)
	picture = image.NewGray(image.Rect(0, 0, w, h))
	pixels := m.allocate(w * h)
	bitmap := m.handle("FPDFBitmap_CreateEx", uint64(w), uint64(h), formatGray, pixels, uint64(w))
	m.call("FPDFBitmap_FillRect", bitmap, 0, 0, uint64(w), uint64(h), white)
	m.call("FPDF_RenderPageBitmap", bitmap, page, 0, 0, uint64(w), uint64(h), 0, 0)
	copy(picture.Pix, m.bytes(pixels, w*h))
	m.call("FPDFBitmap_Destroy", bitmap)
	m.call("free", pixels)
	return picture, scale
}
