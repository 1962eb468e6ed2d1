package html

import (
	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/layout"
)

var textAnchor = map[doc.Align]string{doc.Left: "start", doc.Right: "end", doc.Center: "middle"}

func (p *page) chart(c doc.Chart) {
	p.raw("<figure>")
	p.optional("<figcaption>", c.Caption, "</figcaption>")
	for _, f := range chart.Draw(c, layout.SheetFor(false).TextWidth()) {
		p.format(`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="%s" viewBox="0 0 %.1f %.1f" stroke-linejoin="round"`+
			` font-family="'Times New Roman', 'Liberation Serif', Times, serif" font-size="%g">`+"\n",
			attribute(chart.Describe(c)), f.Width, f.Height, chart.LabelSize)
		for _, path := range f.Paths {
			p.path(path)
		}
		for _, l := range f.Labels {
			p.format(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`+"\n", l.X, l.Y, textAnchor[l.Align], attribute(l.Text))
		}
		p.raw("</svg>")
	}
	p.optional(`<p class="source">`, c.Note, "</p>")
	p.raw("</figure>\n")
}

func (p *page) path(path chart.Path) {
	if path.Width == 0 {
		p.format(`<polygon fill="#%06x"`, path.Colour)
	} else {
		p.format(`<polyline fill="none" stroke="#%06x" stroke-width="%g"`, path.Colour, path.Width)
	}
	if len(path.Dash) > 0 {
		p.format(` stroke-dasharray="%g`, path.Dash[0])
		for _, length := range path.Dash[1:] {
			p.format(" %g", length)
		}
		p.raw(`"`)
	}
	p.raw(` points="`)
	for _, point := range path.Points {
		p.format("%.2f,%.2f ", point.X, point.Y)
	}
	p.raw(`"/>`, "\n")
}
