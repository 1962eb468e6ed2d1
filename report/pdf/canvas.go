package pdf

import (
	"bytes"
	"strings"

	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// canvas is a [layout.Canvas] that draws with gofpdf. It remembers the font and
// the fill colour, because gofpdf writes a change of either even when nothing changes.
type canvas struct {
	file *gofpdf.Fpdf
	logo doc.Logo
	// added tells which faces gofpdf has been given. It embeds all of those, so
	// each is added only when it is first used.
	added [fonts.Faces]bool
	face  fonts.Face
	size  float64 // zero before the first text
	fill  chart.Colour
}

func newCanvas(file *gofpdf.Fpdf, logo doc.Logo) *canvas {
	file.SetLineJoinStyle("round")
	return &canvas{file: file, logo: logo, fill: layout.Black}
}

// addPage starts a page, to which gofpdf carries the font and the colours.
func (c *canvas) addPage(sheet layout.Sheet) {
	orientation := "P"
	if sheet.Width > sheet.Height {
		orientation = "L"
	}
	c.file.AddPageFormat(orientation, upright())
}

func (c *canvas) setFont(face fonts.Face, size float64) {
	if face == c.face && size == c.size {
		return
	}
	if !c.added[face] {
		// gofpdf writes into the bytes of a font, so each document has its own copy.
		c.file.AddUTF8FontFromBytes(family(face), "", face.File())
		c.added[face] = true
	}
	c.file.SetFont(family(face), "", size)
	c.face, c.size = face, size
}

// family returns the name by which gofpdf knows a face.
func family(face fonts.Face) string { return strings.ToLower(face.Name()) }

func (c *canvas) setFill(colour chart.Colour) {
	if colour != c.fill {
		c.file.SetFillColor(rgb(colour))
		c.fill = colour
	}
}

func rgb(c chart.Colour) (red, green, blue int) {
	return int(c >> 16), int(c >> 8 & 0xff), int(c & 0xff)
}

// Text draws s, which must be [fonts.Printable]: gofpdf panics on emoji and on
// invalid UTF-8, and draws an empty box for a character that the font lacks.
func (c *canvas) Text(x, y float64, face fonts.Face, size float64, s string) {
	if s == "" {
		return
	}
	c.setFont(face, size)
	c.setFill(layout.Black) // with any other, gofpdf would switch colours around each text
	// A plain space is what a reader types to search for "R$ 100".
	s = strings.ReplaceAll(s, "\u00a0", " ")
	// Only a pile of accents, which have no width, can make a line this long.
	for len(s) > longestString {
		start := strings.ToValidUTF8(s[:longestString], "")
		c.file.Text(x, y, start)
		x, s = x+face.Width(start)*size, s[len(start):]
	}
	c.file.Text(x, y, s)
}

func (c *canvas) Rect(x, y, width, height float64, colour chart.Colour) {
	c.setFill(colour)
	c.file.Rect(x, y, width, height, "F")
}

func (c *canvas) Path(x, y float64, p chart.Path) {
	style := "F"
	if p.Width == 0 {
		c.setFill(p.Colour)
	} else {
		style = "D"
		c.file.SetDrawColor(rgb(p.Colour))
		c.file.SetLineWidth(p.Width)
		c.file.SetDashPattern(p.Dash, 0)
	}
	for i, point := range p.Points {
		if i == 0 {
			c.file.MoveTo(x+point.X, y+point.Y)
		} else {
			c.file.LineTo(x+point.X, y+point.Y)
		}
	}
	c.file.DrawPath(style)
}

func (c *canvas) Link(x, y, width, height float64, to layout.Anchor) {
	target := c.file.AddLink()
	c.file.SetLink(target, to.Y-headroom, to.Page)
	c.file.Link(x, y, width, height, target)
}

func (c *canvas) Logo(x, y float64) {
	options := gofpdf.ImageOptions{ImageType: "JPG"}
	c.file.RegisterImageOptionsReader("logo", options, bytes.NewReader(c.logo.JPEG))
	c.file.ImageOptions("logo", x, y, c.logo.Width, c.logo.Height, false, options, 0, "")
}
