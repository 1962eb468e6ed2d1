package pdf

import (
	"math"
	"strconv"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// canvas writes the content stream of a page. It does so itself because
// gofpdf formats every number through fmt, which a table of thousands of
// cells cannot afford.
type canvas struct {
	sheet layout.Sheet
	used  *repertoire
	// stream is the page as it is drawn, and content the page once finished.
	stream  []byte
	content string
	// changes are the places in stream where gofpdf must select a font: only
	// it knows their names.
	changes []fontChange
	links   []link
	logo    *doc.Point

	fill   chart.Colour
	inText bool
	x, y   int // where the last text started, in hundredths of a point
}

type fontChange struct {
	at   int
	font font
	size float64
}

type link struct {
	x, y, width, height float64
	to                  layout.Anchor
}

func hundredths(v float64) int { return int(math.Floor(v*100 + 0.5)) }

// number writes a count of hundredths as a decimal, and a space.
func (c *canvas) number(n int) {
	b := c.stream
	if n < 0 {
		b, n = append(b, '-'), -n
	}
	b = strconv.AppendInt(b, int64(n/100), 10)
	if n %= 100; n != 0 {
		b = append(b, '.', byte('0'+n/10), byte('0'+n%10))
	}
	b = append(b, ' ')
	c.stream = b
}

// op writes an operator after its operands.
func (c *canvas) op(operator string, operands ...float64) {
	for _, v := range operands {
		c.number(hundredths(v))
	}
	c.stream = append(append(c.stream, operator...), '\n')
}

func (c *canvas) colour(colour chart.Colour, grey, rgb string) {
	r, g, b := float64(colour>>16)/255, float64(colour>>8&0xff)/255, float64(colour&0xff)/255
	if r == g && g == b {
		c.op(grey, r)
	} else {
		c.op(rgb, r, g, b)
	}
}

func (c *canvas) setFill(colour chart.Colour) {
	if c.fill != colour {
		c.fill = colour
		c.colour(colour, "g", "rg")
	}
}

func (c *canvas) endText() {
	if c.inText {
		c.op("ET")
		c.inText = false
	}
}

// Text draws s in stretches, each in the font that has its characters.
func (c *canvas) Text(x, y float64, face fonts.Face, size float64, s string) {
	for s != "" {
		f, end := fontFor(face, s)
		c.moveTo(x, y, f, size)
		c.stream = append(c.used.appendString(c.stream, f, s[:end]), "Tj\n"...)
		if end < len(s) {
			x += face.Width(s[:end]) * size
		}
		s = s[end:]
	}
}

// moveTo readies a font and a position. Moves are relative, so that the rows
// of a table look alike and compress well.
func (c *canvas) moveTo(x, y float64, f font, size float64) {
	if n := len(c.changes); n == 0 || c.changes[n-1].font != f || c.changes[n-1].size != size {
		c.endText()
		c.changes = append(c.changes, fontChange{len(c.stream), f, size})
	}
	if !c.inText {
		c.setFill(layout.Black)
		c.op("BT")
		c.inText, c.x, c.y = true, 0, 0
	}
	toX, toY := hundredths(x), hundredths(c.sheet.Height-y)
	c.number(toX - c.x)
	c.number(toY - c.y)
	c.stream, c.x, c.y = append(c.stream, "Td"...), toX, toY
}

func (c *canvas) Rect(x, y, width, height float64, colour chart.Colour) {
	c.endText()
	c.setFill(colour)
	c.op("re f", x, c.sheet.Height-y-height, width, height)
}

func (c *canvas) Path(x, y float64, p chart.Path) {
	c.endText()
	paint := "f"
	if p.Width == 0 {
		c.setFill(p.Colour)
	} else {
		paint = "S"
		c.colour(p.Colour, "G", "RG")
		c.op("w 1 j [", p.Width)
		c.op("] 0 d", p.Dash...)
	}
	operator := "m"
	for _, point := range p.Points {
		c.op(operator, x+point.X, c.sheet.Height-y-point.Y)
		operator = "l"
	}
	c.op(paint)
}

func (c *canvas) Link(x, y, width, height float64, to layout.Anchor) {
	c.links = append(c.links, link{x, y, width, height, to})
}

func (c *canvas) Logo(x, y float64) { c.logo = &doc.Point{X: x, Y: y} }
