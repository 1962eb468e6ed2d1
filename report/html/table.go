package html

import (
	"cmp"

	"laudo/report/internal/doc"
)

func (p *page) facts(f doc.Facts) {
	p.raw(`<table class="facts">`)
	p.optional("<caption>", f.Caption, "</caption>")
	p.raw("<tbody>\n")
	for _, row := range f.Rows {
		p.raw(`<tr><th scope="row">`, text(row.Label), "</th><td>")
		p.runs(row.Value)
		p.raw("</td></tr>\n")
	}
	p.raw("</tbody></table>\n")
}

// Right is the default, since nearly every cell is a figure.
var (
	alignClass = map[doc.Align]string{doc.Left: ` class="left"`, doc.Center: ` class="center"`}
	rowClass   = map[doc.RowKind]string{doc.Total: ` class="total"`, doc.Marked: ` class="marked"`, doc.Band: ` class="band"`}
)

// table is never split: a wide one scrolls, also by keyboard.
func (p *page) table(t doc.Table) {
	p.raw(`<div class="scroll" role="group" tabindex="0" aria-label="`, attribute(cmp.Or(t.Caption, "Tabela")), `"><table class="data">`)
	p.optional("<caption>", t.Caption, "</caption>")
	p.raw("<thead><tr>")
	classes := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		classes[i] = alignClass[c.Align]
		p.raw(`<th scope="col"`, classes[i], ">", text(c.Title), "</th>")
	}
	p.raw("</tr></thead><tbody>\n")
	for _, row := range t.Rows {
		p.raw("<tr", rowClass[row.Kind], ">")
		if row.Kind == doc.Band {
			p.format(`<td colspan="%d">%s</td>`, max(len(classes), 1), text(row.Cell(0)))
		} else {
			p.cells(row, classes)
		}
		p.raw("</tr>\n")
	}
	p.raw("</tbody></table></div>\n")
	p.optional(`<p class="source">`, t.Note, "</p>")
}

func (p *page) cells(row doc.Row, classes []string) {
	for i, class := range classes {
		if i == 0 {
			p.raw(`<th scope="row"`, class, ">", text(row.Cell(i)), "</th>")
		} else {
			p.raw("<td", class, ">", text(row.Cell(i)), "</td>")
		}
	}
}
