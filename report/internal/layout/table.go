package layout

import (
	"slices"
	"strings"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

const (
	// ShortTable is the most rows of a table that is kept on one page.
	ShortTable = 8
	// UnbrokenLines is the most lines of a row that is kept on one page.
	UnbrokenLines = 10
	// TallestHead is the height past which a table's headings are not repeated.
	TallestHead = 200.0

	hairline = 0.25
	rule     = 0.75
)

// placedGrid is a grid in its place on the page.
type placedGrid struct {
	Grid
	col column
}

// rowStyle is how a row is drawn: its face, its background and its rules.
type rowStyle struct {
	face         fonts.Face
	background   chart.Colour // zero is none
	above, below bool         // rules in black
	marked       bool
	heading      bool // its cells sit on the row's last line
	band         bool
}

func (s *typesetter) table(t doc.Table, col column) []strip {
	grids := Grids(t, col.width)
	if len(grids) == 0 {
		return s.captioned(t.Caption, nil, t.Note, col)
	}
	var strips []strip
	for _, grid := range grids {
		g := &placedGrid{grid, col}
		head := bind(g.appendRow(nil, t.Titles(), rowStyle{face: fonts.Bold, background: HeadGrey, above: true, below: true, heading: true}), firm)
		body := append(make([]strip, 0, len(head)+len(t.Rows)), head...)
		body = s.appendRows(body, g, s.repeated(g.Caption, head, col))
		if len(t.Rows) <= ShortTable {
			bind(body, whole)
		}
		body[len(body)-1].bond = loose
		part := s.captioned(g.Caption, body, t.Note, col)
		if strips == nil {
			strips = part
		} else {
			strips = append(strips, part...)
		}
	}
	return strips
}

// repeated returns what opens each further page of a table.
func (s *typesetter) repeated(caption string, head []strip, col column) []strip {
	if caption != "" && s.repeatCaptions {
		if both := slices.Concat(s.plain(caption+" (continuação)", Caption, col), head); heightOf(both) <= TallestHead {
			return both
		}
	}
	if heightOf(head) <= TallestHead {
		return head
	}
	return nil
}

// KeepsNext reports whether row i shares its page with the next one: a band
// with its first row, a total with the last, and no row alone at either end.
func KeepsNext(rows []doc.Row, i int) bool {
	last := len(rows) - 1
	return i < last && (i == 0 || i == last-1 || rows[i].Kind == doc.Band || rows[i+1].Kind == doc.Total && rows[i].Kind != doc.Total)
}

// appendRows lays out the rows. A page that opens with one of them repeats head
// and the last [doc.Row.Lasting] above it, so that each page states its currency.
func (s *typesetter) appendRows(strips []strip, g *placedGrid, head []strip) []strip {
	rows, repeat := g.table.Rows, head
	for i, row := range rows {
		l := rowStyle{face: RowFace(row.Kind), above: row.Kind == doc.Total, below: i == len(rows)-1}
		switch row.Kind {
		case doc.Marked:
			l.background, l.marked = MarkedGrey, true
		case doc.Band:
			l.background, l.band, l.above, l.below = HeadGrey, true, true, true
			if row.Lasting != "" {
				repeat = head
			}
		default:
		}
		start := len(strips)
		strips = g.appendRow(strips, row, l)
		if KeepsNext(rows, i) {
			strips[len(strips)-1].bond = firm
		}
		for j := start; j < len(strips); j++ {
			strips[j].head = repeat
		}
		if l.band && row.Lasting != "" && s.repeatCaptions {
			both := g.appendRow(slices.Clone(head), doc.Row{Cells: []string{row.Lasting}}, l)
			if heightOf(both) <= TallestHead {
				repeat = both
			}
		}
	}
	return strips
}

// plainRow reports whether every cell can be drawn as it is, on one line. Nearly
// all rows can, and are then drawn straight from the document.
func (g Grid) plainRow(row doc.Row, face fonts.Face) bool {
	for n, i := range g.Columns {
		cell := row.Cell(i)
		if fonts.Printable(cell) != cell || strings.Contains(cell, "\n") || face.Fit(cell, g.room(n)) < len(cell) {
			return false
		}
	}
	return true
}

// wrap breaks a row into rows of one line each.
func (g Grid) wrap(row doc.Row, l rowStyle) []doc.Row {
	var lines []doc.Row
	if l.band {
		room := -2 * inset
		for _, width := range g.Widths {
			room += width / g.Size
		}
		for _, text := range l.face.Wrap(fonts.Printable(row.Cell(0)), room) {
			lines = append(lines, doc.Row{Cells: []string{text}})
		}
		return lines
	}
	cells := make([][]string, len(g.Columns))
	for n, i := range g.Columns {
		cells[n] = l.face.Wrap(fonts.Printable(row.Cell(i)), g.room(n))
		for len(lines) < len(cells[n]) {
			lines = append(lines, doc.Row{Cells: make([]string, len(g.table.Columns))})
		}
	}
	for n, i := range g.Columns {
		for j, text := range cells[n] {
			if l.heading {
				j += len(lines) - len(cells[n])
			}
			lines[j].Cells[i] = text
		}
	}
	return lines
}

func (g *placedGrid) appendRow(strips []strip, row doc.Row, l rowStyle) []strip {
	if !l.band && g.plainRow(row, l.face) {
		return append(strips, g.line(row, l, true, true))
	}
	start, lines := len(strips), g.wrap(row, l)
	for j, line := range lines {
		strips = append(strips, g.line(line, l, j == 0, j == len(lines)-1))
	}
	keepRow(strips[start:])
	return strips
}

// line sets one line of a row; the first and the last carry its padding and rules.
func (g *placedGrid) line(row doc.Row, l rowStyle, first, last bool) strip {
	height, drop := g.Leading(), baseline(g.Size, g.Leading())
	if first {
		height, drop = height+g.Padding(), drop+g.Padding()
	}
	if last {
		height += g.Padding() + hairline
	}
	if first && l.above {
		height, drop = height+rule-hairline, drop+rule-hairline
	}
	if last && l.below {
		height += rule - hairline
	}
	return strip{height: height, draw: func(c Canvas, y float64) {
		left, width := g.col.left, g.col.width
		if l.background != 0 {
			c.Rect(left, y, width, height, l.background)
		}
		switch {
		case last && l.below:
			c.Rect(left, y+height-rule, width, rule, Black)
		case last:
			c.Rect(left, y+height-hairline, width, hairline, HairGrey)
		}
		if first && l.above {
			c.Rect(left, y, width, rule, Black)
		}
		if l.marked { // a photocopy may lose the grey, so the row also has a bar
			c.Rect(left, y, 1.5, height, Black)
		}
		g.drawCells(c, row, l, y+drop)
	}}
}

func (g *placedGrid) drawCells(c Canvas, row doc.Row, l rowStyle, y float64) {
	if l.band {
		c.Text(g.col.left+(g.col.width-l.face.Width(row.Cell(0))*g.Size)/2, y, l.face, g.Size, row.Cell(0))
		return
	}
	x := g.col.left + g.Inset()
	for n, i := range g.Columns {
		cell := row.Cell(i)
		spare := (g.room(n) - l.face.Width(cell)) * g.Size
		c.Text(x+g.Gutter(n)+aligned(g.table.Columns[i].Align, spare), y, l.face, g.Size, cell)
		x += g.Widths[n]
	}
}
