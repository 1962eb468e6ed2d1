package pdf

import (
	"bytes"

	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/chart"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// canvas is a [layout.Canvas] that draws with gofpdf. Paths and the logo are
// drawn as they come. A page's rectangles are drawn after them, and its text last.
type canvas struct {
	file  *gofpdf.Fpdf
	book  *layout.Book
	rects []rect
	text  textLayer
	// fill is the current colour. gofpdf writes a change even to the same one.
	fill chart.Colour
}

func newCanvas(file *gofpdf.Fpdf, book *layout.Book) *canvas {
	file.SetLineJoinStyle("round")
	return &canvas{file: file, book: book, fill: layout.Black}
}

// addPage draws page i of the book, counted from 0.
func (c *canvas) addPage(i int) {
	orientation := "P"
	if sheet := c.book.Pages[i].Sheet; sheet.Width > sheet.Height {
		orientation = "L"
	}
	c.file.AddPageFormat(orientation, upright())
	c.rects = c.rects[:0]
	c.book.Draw(i, c)
	for _, r := range layered(c.rects) {
		c.setFill(r.colour)
		c.file.Rect(r.x, r.y, r.width, r.height, "F")
	}
	c.setFill(layout.Black) // with any other, gofpdf would switch colours around each text
	c.text.flush(c.file)
}

func (c *canvas) setFill(colour chart.Colour) {
	if colour != c.fill {
		c.file.SetFillColor(rgb(colour))
		c.fill = colour
	}
}

func rgb(c chart.Colour) (red, green, blue int) {
	return int(c >> 16), int(c >> 8 & 0xff), int(c & 0xff)
}

func (c *canvas) Text(x, y float64, face fonts.Face, size float64, s string) {
	c.text.add(span{x, y, font{face, size}, s})
}

func (c *canvas) Rect(x, y, width, height float64, colour chart.Colour) {
	c.rects = append(c.rects, rect{x, y, width, height, colour})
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
	logo := c.book.Logo
	options := gofpdf.ImageOptions{ImageType: "JPG"}
	c.file.RegisterImageOptionsReader("logo", options, bytes.NewReader(logo.JPEG))
	c.file.ImageOptions("logo", x, y, logo.Width, logo.Height, false, options, 0, "")
}
