// Package chart turns a [doc.Chart] into paths and labels, so that every
// writer draws the same picture. Lengths are in points, with Y growing down.
package chart

import "laudo/report/internal/doc"

// Figure is a picture that is never broken across pages. Labels go over paths.
type Figure struct {
	Width, Height float64
	Paths         []Path
	Labels        []Label
}

// Colour is 0xRRGGBB.
type Colour uint32

// Path is a line through some points or, when Width is zero, a filled polygon.
type Path struct {
	Points []doc.Point
	Colour Colour
	Width  float64
	// Dash alternates the lengths of strokes and gaps; empty is a solid line.
	Dash []float64
}

// LabelSize is the size of a label's type, in the regular face.
const LabelSize = 9.0

// Label is a line of text. Y is its baseline.
type Label struct {
	X, Y float64
	// Align says whether X is the text's left end, right end or middle.
	Align doc.Align
	Text  string
}

// Left returns where the label starts.
func (l Label) Left() float64 {
	switch l.Align {
	case doc.Right:
		return l.X - l.Width()
	case doc.Center:
		return l.X - l.Width()/2
	default:
		return l.X
	}
}

// Width returns the width of the label's text.
func (l Label) Width() float64 { return textWidth(l.Text) }

func (f *Figure) line(x1, y1, x2, y2, width float64, c Colour) {
	f.Paths = append(f.Paths, Path{Points: []doc.Point{{X: x1, Y: y1}, {X: x2, Y: y2}}, Colour: c, Width: width})
}

func (f *Figure) rectangle(x1, y1, x2, y2 float64, c Colour) {
	corners := []doc.Point{{X: x1, Y: y1}, {X: x2, Y: y1}, {X: x2, Y: y2}, {X: x1, Y: y2}}
	f.Paths = append(f.Paths, Path{Points: corners, Colour: c})
}

func (f *Figure) label(x, y float64, align doc.Align, text string) {
	f.Labels = append(f.Labels, Label{X: x, Y: y, Align: align, Text: text})
}

// stack moves the content of below to the foot of f.
func (f *Figure) stack(below Figure) {
	for _, p := range below.Paths {
		for i := range p.Points {
			p.Points[i].Y += f.Height
		}
		f.Paths = append(f.Paths, p)
	}
	for _, l := range below.Labels {
		l.Y += f.Height
		f.Labels = append(f.Labels, l)
	}
	f.Height += below.Height
}
