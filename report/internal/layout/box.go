package layout

import (
	"slices"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

const (
	// ShortBox is the tallest box that is kept on one page. A taller one starts
	// where it is, so that the result is on the first page however long it runs.
	ShortBox = 200.0

	frameWidth = 0.75
)

// box frames its blocks. One that runs over pages stays open at the breaks.
func (s *typesetter) box(b doc.Box, col column) []strip {
	inner := column{left: col.left + BoxPadding, width: col.width - 2*BoxPadding, boxed: true}
	edge := strip{height: frameWidth, bond: firm, draw: func(c Canvas, y float64) {
		c.Rect(col.left, y, col.width, frameWidth, Black)
	}}
	title := bind(s.plain(b.Title, BoxTitle, inner), firm)
	if len(title) > 0 {
		title[0].pad(BoxTitlePad, 0)
		title[len(title)-1].pad(0, BoxTitlePad)
	}
	for i := range title {
		height := title[i].height
		title[i].drawBeneath(func(c Canvas, y float64) { c.Rect(col.left, y, col.width, height, HeadGrey) })
	}
	var body []strip
	for _, block := range b.Blocks {
		body = append(body, s.block(block, inner)...)
	}
	if len(body) > 0 {
		body[0].before, body[len(body)-1].after, body[len(body)-1].bond = BoxPadding-3, BoxPadding-3, firm
	}
	strips := framed(slices.Concat([]strip{edge}, title, body, []strip{edge}), col)
	if heightOf(strips) <= ShortBox {
		bind(strips, whole)
	}
	strips[len(strips)-1].bond = loose
	return spaced(strips, col)
}

// framed returns the strips between two upright rules. The space between
// strips becomes part of them, so that the rules have no gaps.
func framed(strips []strip, col column) []strip {
	out := slices.Clone(strips)
	for i := range out {
		s := &out[i]
		if i+1 < len(out) {
			s.height += max(s.after, strips[i+1].before)
		}
		s.before, s.after, s.head = 0, 0, framed(s.head, col)
		height, content := s.height, s.draw
		s.draw = func(c Canvas, y float64) {
			if content != nil {
				content(c, y)
			}
			c.Rect(col.left, y, frameWidth, height, Black)
			c.Rect(col.left+col.width-frameWidth, y, frameWidth, height, Black)
		}
	}
	return out
}

// LabelWidth returns the width of the labels' column of f, insets included.
func LabelWidth(f doc.Facts, width float64) float64 {
	widest := 0.0
	for _, row := range f.Rows {
		widest = max(widest, fonts.Bold.Width(fonts.Printable(row.Label))*Fact.Size)
	}
	return min(max(widest+4*FactInset, 0.22*width), 0.42*width)
}

func (s *typesetter) facts(f doc.Facts, col column) []strip {
	split := LabelWidth(f, col.width)
	labels := column{left: col.left + FactInset, width: split - 2*FactInset}
	values := column{left: col.left + split + FactInset, width: col.width - split - 2*FactInset}
	var strips []strip
	for i, fact := range f.Rows {
		label, _ := s.text([]doc.Run{{Text: fact.Label, Bold: true}}, Fact, labels)
		value, _ := s.text(fact.Value, Fact, values)
		row := make([]strip, max(len(label), len(value)))
		for j := range row {
			row[j] = strip{height: Fact.Leading, draw: func(c Canvas, y float64) {
				for _, cell := range [][]strip{label, value} {
					if j < len(cell) {
						cell[j].draw(c, y)
					}
				}
			}}
		}
		row[0].pad(FactPadding, 0)
		last := &row[len(row)-1]
		last.pad(0, FactPadding+hairline)
		foot := last.height - hairline
		last.drawBeneath(func(c Canvas, y float64) { c.Rect(col.left, y+foot, col.width, hairline, HairGrey) })
		if i == 0 {
			row[0].drawBeneath(func(c Canvas, y float64) { c.Rect(col.left, y, col.width, hairline, HairGrey) })
		}
		strips = append(strips, keepRow(row)...)
	}
	if len(f.Rows) > 0 && len(f.Rows) <= ShortTable {
		bind(strips[:len(strips)-1], whole)
	}
	return s.captioned(f.Caption, noStrayLines(strips), "", col)
}

// keepRow keeps the lines of a row on one page, unless they are many.
func keepRow(lines []strip) []strip {
	if len(lines) <= UnbrokenLines {
		bind(lines[:len(lines)-1], whole)
	}
	return noStrayLines(lines)
}
