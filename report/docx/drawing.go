package docx

import (
	"math"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
)

const (
	groupURI   = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"
	pictureURI = schemas + "drawingml/2006/picture"
	drawingNS  = ` xmlns:wp="` + schemas + `drawingml/2006/wordprocessingDrawing" xmlns:a="` + schemas + `drawingml/2006/main"` +
		` xmlns:pic="` + pictureURI + `" xmlns:mc="` + schemas + `markup-compatibility/2006" xmlns:wpg="` + groupURI + `"` +
		` xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"`

	rectangle = `<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`
	unpainted = `<a:noFill/><a:ln><a:noFill/></a:ln>`

	// A label's box is wider than its text, so that the text never wraps.
	labelSlack  = 6.0
	labelHeight = 11.0
	labelAscent = 9.0
)

// emu converts points to the units of drawings.
func emu(points float64) int { return int(math.Round(points * 12700)) }

// nextID numbers a drawing or a shape; Word wants no two alike.
func (b *body) nextID() int {
	b.drawings++
	return b.drawings
}

func (b *body) beginDrawing(m *markup, width, height float64, name, description, uri string) {
	m.format(`<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="%d" cy="%d"/>`+
		`<wp:effectExtent l="0" t="0" r="0" b="0"/><wp:docPr id="%d" name="%s" descr="%s"/><wp:cNvGraphicFramePr/>`+
		`<a:graphic><a:graphicData uri="%s">`, emu(width), emu(height), b.nextID(), name, escape(description), uri)
}

const endDrawing = `</a:graphicData></a:graphic></wp:inline></w:drawing>`

func (m *markup) place(x, y, width, height float64) {
	m.format(`<a:xfrm><a:off x="%d" y="%d"/><a:ext cx="%d" cy="%d"/></a:xfrm>`, emu(x), emu(y), emu(width), emu(height))
}

func (b *body) logo(logo doc.Logo) {
	p := b.add(picture)
	p.after = new(4.0)
	m := &p.content
	m.raw(`<w:r>`)
	b.beginDrawing(m, logo.Width, logo.Height, "Logotipo", "Logotipo do escritório", pictureURI)
	m.raw(`<pic:pic><pic:nvPicPr><pic:cNvPr id="0" name="logo.jpg"/><pic:cNvPicPr/></pic:nvPicPr>`,
		`<pic:blipFill><a:blip r:embed="logo"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>`)
	m.place(0, 0, logo.Width, logo.Height)
	m.raw(rectangle, `</pic:spPr></pic:pic>`, endDrawing, `</w:r>`)
}

// chart draws a group of shapes: as sharp as the PDF's and the same picture,
// which Word's own charts, with no shading by date, could not give.
func (b *body) chart(c doc.Chart) {
	b.above(c.Caption)
	figures := chart.Draw(c, b.width-labelSlack)
	for i, f := range figures {
		p := b.add(picture)
		p.keepNext = i == len(figures)-1 && c.Note != ""
		m := &p.content
		m.raw(`<w:r><mc:AlternateContent><mc:Choice Requires="wpg">`)
		b.beginDrawing(m, b.width, f.Height, "Gráfico", chart.Describe(c), groupURI)
		m.format(`<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%[1]d" cy="%[2]d"/>`+
			`<a:chOff x="0" y="0"/><a:chExt cx="%[1]d" cy="%[2]d"/></a:xfrm></wpg:grpSpPr>`, emu(b.width), emu(f.Height))
		// A group takes the size of its shapes, so an unseen one spans it.
		b.beginShape(m, `<wps:cNvSpPr/>`, 0, 0, b.width, f.Height)
		m.raw(rectangle, unpainted, `</wps:spPr><wps:bodyPr/></wps:wsp>`)
		for _, path := range f.Paths {
			b.path(m, path)
		}
		for _, label := range f.Labels {
			b.label(m, label)
		}
		m.raw(`</wpg:wgp>`, endDrawing, `</mc:Choice><mc:Fallback><w:t>[O gráfico requer o Word 2010 ou mais recente.]</w:t>`,
			`</mc:Fallback></mc:AlternateContent></w:r>`)
	}
	b.below(c.Note)
}

func (b *body) beginShape(m *markup, kind string, x, y, width, height float64) {
	m.format(`<wps:wsp><wps:cNvPr id="%[1]d" name="Forma %[1]d"/>%s<wps:spPr>`, b.nextID(), kind)
	m.place(x, y, width, height)
}

func (b *body) path(m *markup, p chart.Path) {
	low, high := p.Points[0], p.Points[0]
	for _, point := range p.Points {
		low = doc.Point{X: min(low.X, point.X), Y: min(low.Y, point.Y)}
		high = doc.Point{X: max(high.X, point.X), Y: max(high.Y, point.Y)}
	}
	const thinnest = 0.05 // a path is scaled by its size, which cannot be zero
	width, height := max(high.X-low.X, thinnest), max(high.Y-low.Y, thinnest)
	b.beginShape(m, `<wps:cNvSpPr/>`, low.X, low.Y, width, height)
	m.format(`<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/>`+
		`<a:pathLst><a:path w="%d" h="%d">`, emu(width), emu(height))
	step := "moveTo"
	for _, point := range p.Points {
		m.format(`<a:%s><a:pt x="%d" y="%d"/></a:%[1]s>`, step, emu(point.X-low.X), emu(point.Y-low.Y))
		step = "lnTo"
	}
	const endPath, paint = `</a:path></a:pathLst></a:custGeom>`, `<a:solidFill><a:srgbClr val="%06X"/></a:solidFill>`
	if p.Width == 0 {
		m.format(`<a:close/>`+endPath+paint+`<a:ln><a:noFill/></a:ln>`, p.Colour)
	} else {
		m.format(endPath+`<a:noFill/><a:ln w="%d" cap="flat">`+paint, emu(p.Width), p.Colour)
		m.dash(p)
		m.raw(`<a:round/></a:ln>`)
	}
	m.raw(`</wps:spPr><wps:bodyPr/></wps:wsp>`)
}

// dash writes a path's dashes, in thousandths of a percent of its width.
func (m *markup) dash(p chart.Path) {
	if len(p.Dash) == 0 {
		return
	}
	m.raw(`<a:custDash>`)
	for i := 0; i+1 < len(p.Dash); i += 2 {
		m.format(`<a:ds d="%.0f" sp="%.0f"/>`, p.Dash[i]/p.Width*1e5, p.Dash[i+1]/p.Width*1e5)
	}
	m.raw(`</a:custDash>`)
}

func (b *body) label(m *markup, l chart.Label) {
	b.beginShape(m, `<wps:cNvSpPr txBox="1"/>`, l.Left(), l.Y-labelAscent, l.Width()+labelSlack, labelHeight+1)
	m.raw(rectangle, unpainted, `</wps:spPr><wps:txbx><w:txbxContent>`)
	p := paragraph{style: chartLabel.id}
	p.content.run("", l.Text)
	m.paragraph(&p)
	m.raw(`</w:txbxContent></wps:txbx><wps:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t">`,
		`<a:noAutofit/></wps:bodyPr></wps:wsp>`)
}
