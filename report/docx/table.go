package docx

import (
	"fmt"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// gap returns the space around a table, a chart or a box.
func (b *body) gap() float64 {
	if b.boxed {
		return layout.BlockGap / 2
	}
	return layout.BlockGap
}

// above writes the caption of a block or, without one, makes room for the block.
func (b *body) above(text string) {
	switch {
	case text != "":
		p := b.add(caption)
		p.content.run("", text)
		if b.boxed {
			p.before = new(b.gap())
		}
	case b.last != nil:
		b.last.after = new(max(b.lastAfter, b.gap()))
	case !b.atTop: // Word would join two tables that touch
		b.spaceBelow = b.gap() - spacer.Leading
		b.add(spacer)
	}
	b.spaceBelow = 0
}

// below writes the note of a block or, without one, asks for room after it.
func (b *body) below(note string) {
	b.spaceBelow = 0
	if note != "" {
		b.add(sourceNote).content.run("", note)
	} else {
		b.spaceBelow = b.gap()
	}
}

// beginTable opens a table of fixed columns, with the room around each cell's text.
func (b *body) beginTable(widths []float64, borders string, padding, inset float64) {
	b.endParagraph()
	b.atTop = false
	b.format(`<w:tbl><w:tblPr><w:tblW w:w="%d" w:type="dxa"/><w:tblInd w:w="0" w:type="dxa"/><w:tblBorders>%s</w:tblBorders>`+
		`<w:tblLayout w:type="fixed"/><w:tblCellMar><w:top w:w="%[3]d" w:type="dxa"/><w:left w:w="%[4]d" w:type="dxa"/>`+
		`<w:bottom w:w="%[3]d" w:type="dxa"/><w:right w:w="%[4]d" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>`,
		twips(b.width), borders, twips(padding), twips(inset))
	for _, w := range widths {
		b.format(`<w:gridCol w:w="%d"/>`, twips(w))
	}
	b.raw(`</w:tblGrid>`)
}

// beginRow opens a row. Only one that fits a page may be kept whole: Word
// would crop any other.
func (b *body) beginRow(whole, repeated bool) {
	b.send()
	b.raw(`<w:tr><w:trPr>`)
	if whole {
		b.raw(`<w:cantSplit/>`)
	}
	if repeated {
		b.raw(`<w:tblHeader/>`)
	}
	b.raw(`</w:trPr>`)
}

func cellStart(width float64) string {
	return fmt.Sprintf(`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/>`, twips(width))
}

// cell writes a cell of one paragraph.
func (b *body) cell(start, properties string, p *paragraph) {
	b.raw(start, properties, `</w:tcPr>`)
	b.paragraph(p)
	b.raw(`</w:tc>`)
}

func blackRule(side string) string { return border(side, 0.75, 0, layout.Black) }
func hairline(side string) string  { return border(side, 0.25, 0, layout.HairGrey) }

func cellBorders(sides string) string { return `<w:tcBorders>` + sides + `</w:tcBorders>` }

var (
	bandFormat   = cellBorders(blackRule("top")+blackRule("bottom")) + shading(layout.HeadGrey)
	headFormat   = bandFormat + `<w:vAlign w:val="bottom"/>`
	totalFormat  = cellBorders(blackRule("top"))
	markedFormat = shading(layout.MarkedGrey)
	markedBar    = cellBorders(border("left", 1.5, 0, layout.Black))
)

// grid writes the rows of a table. What its cells share is worked out once.
type grid struct {
	*body
	layout.Grid
	starts []string
	cells  []paragraph
}

func (b *body) table(t doc.Table) {
	grids := layout.Grids(t, b.width)
	if len(grids) == 0 {
		b.above(t.Caption)
		b.below(t.Note)
	}
	for _, part := range grids {
		g := grid{body: b, Grid: part}
		for n, i := range g.Columns {
			p := paragraph{style: cellStyle(g.Size, t.Columns[i].Align).id}
			if g.Gutter(n) > 0 {
				p.indent = indent(layout.Style{Indent: g.Gutter(n)}, 0)
			}
			g.starts, g.cells = append(g.starts, cellStart(g.Widths[n])), append(g.cells, p)
		}
		b.cellSizes[g.Size] = true
		b.above(g.Caption)
		b.beginTable(g.Widths, blackRule("top")+blackRule("bottom")+hairline("insideH"), g.Padding(), g.Inset())
		g.rows(t)
		b.raw(`</w:tbl>`)
		b.below(t.Note)
	}
}

func (g *grid) rows(t doc.Table) {
	short := float64(g.Lines(t.Titles(), fonts.Bold))*g.Leading() <= layout.TallestHead
	g.beginRow(short, short)
	g.row(t.Titles(), headFormat, bold, len(t.Rows) > 0)
	for i, row := range t.Rows {
		keep := layout.KeepsNext(t.Rows, i) || len(t.Rows) <= layout.ShortTable
		if i == len(t.Rows)-1 {
			keep = t.Note != ""
		}
		whole := g.Lines(row, layout.RowFace(row.Kind)) <= layout.UnbrokenLines
		g.beginRow(whole, false)
		keep = keep && whole
		switch row.Kind {
		case doc.Band:
			p := paragraph{style: cellStyle(g.Size, doc.Center).id, keepNext: keep}
			p.content.run(bold, row.Cell(0))
			g.cell(cellStart(g.width), fmt.Sprintf(`<w:gridSpan w:val="%d"/>`, len(g.Columns))+bandFormat, &p)
			g.raw(`</w:tr>`)
		case doc.Total:
			g.row(row, totalFormat, bold, keep)
		case doc.Marked:
			g.row(row, markedFormat, "", keep)
		default:
			g.row(row, "", "", keep)
		}
	}
}

func (g *grid) row(row doc.Row, format, face string, keep bool) {
	for n, i := range g.Columns {
		p, properties := &g.cells[n], format
		if n == 0 && row.Kind == doc.Marked {
			properties = markedBar + format
		}
		p.keepNext = keep
		p.content.Reset()
		p.content.run(face, row.Cell(i))
		g.cell(g.starts[n], properties, p)
	}
	g.raw(`</w:tr>`)
}

func (b *body) facts(f doc.Facts) {
	if f.Caption == "" && len(f.Rows) == 0 {
		return
	}
	b.above(f.Caption)
	if len(f.Rows) == 0 {
		return
	}
	split := layout.LabelWidth(f, b.width)
	b.beginTable([]float64{split, b.width - split}, hairline("top")+hairline("bottom")+hairline("insideH"), layout.FactPadding, layout.FactInset)
	for i, row := range f.Rows {
		whole := layout.Height(doc.Facts{Rows: f.Rows[i : i+1]}, b.width) <= (layout.UnbrokenLines+1)*fact.Leading
		keep := whole && i < len(f.Rows)-1 && (i == 0 || i == len(f.Rows)-2 || len(f.Rows) <= layout.ShortTable)
		label, value := paragraph{style: fact.id, keepNext: keep}, paragraph{style: fact.id, keepNext: keep}
		label.content.run(bold, row.Label)
		b.runs(&value.content, row.Value)
		b.beginRow(whole, false)
		b.cell(cellStart(split), "", &label)
		b.cell(cellStart(b.width-split), "", &value)
		b.raw(`</w:tr>`)
	}
	b.raw(`</w:tbl>`)
	b.below("")
}

// box is a table of one column: the title's row, then one for all the blocks.
func (b *body) box(box doc.Box) {
	b.above("")
	b.beginTable([]float64{b.width}, blackRule("top")+blackRule("left")+blackRule("bottom")+blackRule("right"), layout.BoxTitlePad, layout.BoxPadding)
	whole := layout.Height(box, b.width) <= layout.ShortBox
	if box.Title != "" {
		title := paragraph{style: boxTitle.id}
		title.content.run("", box.Title)
		b.beginRow(whole, false)
		b.cell(cellStart(b.width), shading(layout.HeadGrey), &title)
		b.raw(`</w:tr>`)
	}
	b.beginRow(whole, false)
	b.raw(cellStart(b.width), `</w:tcPr>`)
	width, boxed := b.width, b.boxed
	b.width, b.boxed = width-2*layout.BoxPadding, true
	b.spaceBelow = layout.BoxTitlePad
	for _, block := range box.Blocks {
		b.block(block)
	}
	b.endInParagraph()
	b.last.keepNext, b.last.after = false, new(layout.BoxTitlePad)
	b.endParagraph()
	b.width, b.boxed = width, boxed
	b.raw(`</w:tc></w:tr></w:tbl>`)
	b.below("")
}
