package chart

import (
	"math"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

// pen is the look of one line.
type pen struct {
	colour Colour
	dash   []float64
	// The marker is a regular polygon, turned by a share of a full circle.
	sides        int
	turn, radius float64
}

var pens = [...]pen{
	{0x16365c, nil, 12, 0, 2.3},
	{0xb3421a, []float64{5, 2.5}, 4, 0.125, 3},
	{0x1e7345, []float64{1.3, 1.7}, 3, 0, 3.2},
	{0x6b3fa0, []float64{7, 2, 1.3, 2}, 4, 0, 3},
	{0x8a6d00, []float64{11, 3}, 3, 0.5, 3.2},
	{0x222222, []float64{3, 3}, 3, 0.25, 3.2},
}

// penFor returns the pen of line i. Past the list, markers pair with other dashes.
func penFor(i int) pen {
	p := pens[i%len(pens)]
	p.dash = pens[(i+i/len(pens))%len(pens)].dash
	return p
}

func (p pen) stroke(points []doc.Point) Path {
	return Path{Points: points, Colour: p.colour, Width: 1.2, Dash: p.dash}
}

func (p pen) marker(at doc.Point) Path {
	corners := make([]doc.Point, p.sides)
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * (p.turn + float64(i)/float64(p.sides)))
		corners[i] = doc.Point{X: at.X + p.radius*sin, Y: at.Y - p.radius*cos}
	}
	return Path{Points: corners, Colour: p.colour}
}

const (
	sampleWidth = 30.0
	nameOffset  = sampleWidth + 5
	entryGap    = 16.0
)

// legendItem is a name in the legend, with the pen of its line or nil for the shade.
type legendItem struct {
	name string
	pen  *pen
}

func (e legendItem) sample(row *Figure, x float64) {
	const middle = LabelSize - 3
	if e.pen == nil {
		row.rectangle(x, middle-4, x+sampleWidth, middle+4, shade)
		return
	}
	ends := []doc.Point{{X: x, Y: middle}, {X: x + sampleWidth, Y: middle}}
	row.Paths = append(row.Paths, e.pen.stroke(ends), e.pen.marker(doc.Point{X: x + sampleWidth/2, Y: middle}))
}

func legendItems(c doc.Chart) []legendItem {
	var all []legendItem
	for i, line := range c.Lines {
		if line.Name != "" {
			all = append(all, legendItem{fonts.OneLine(fonts.Printable(line.Name)), new(penFor(i))})
		}
	}
	if c.ShadeName != "" && len(c.Shades) > 0 {
		all = append(all, legendItem{name: fonts.OneLine(fonts.Printable(c.ShadeName))})
	}
	return all
}

// legend centres the names on one row, or else lists them in as many equal
// columns as fit.
func legend(c doc.Chart, width float64) []Figure {
	all := legendItems(c)
	total, widest := -entryGap, 0.0
	for _, e := range all {
		w := nameOffset + textWidth(e.name) + entryGap
		total, widest = total+w, max(widest, w)
	}
	columns := len(all)
	if total > width {
		columns = max(1, int((width+entryGap)/widest))
	}
	rows := []Figure{{Height: 3}}
	var x float64
	for i, e := range all {
		if i%columns == 0 {
			rows = append(rows, Figure{Height: leading})
			x = max(0, width+entryGap-float64(columns)*widest) / 2
			if total <= width {
				x = (width - total) / 2
			}
		}
		e.sample(&rows[len(rows)-1], x)
		for n, line := range fonts.Regular.Wrap(e.name, (width-nameOffset)/LabelSize) {
			if n > 0 {
				rows = append(rows, Figure{Height: leading})
			}
			rows[len(rows)-1].label(x+nameOffset, LabelSize, doc.Left, line)
		}
		if total <= width {
			x += nameOffset + textWidth(e.name) + entryGap
		} else {
			x += widest
		}
	}
	return rows
}
