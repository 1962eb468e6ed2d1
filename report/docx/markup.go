package docx

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// markup is XML being written. Word refuses a file whose elements are out of
// the schema's order, so the order of every list of properties here matters.
type markup struct{ bytes.Buffer }

func (m *markup) raw(xml ...string) {
	for _, s := range xml {
		m.WriteString(s)
	}
}

func (m *markup) format(xml string, values ...any) { fmt.Fprintf(m, xml, values...) }

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

func escape(text string) string { return escaper.Replace(fonts.Legible(text)) }

// twips converts points to Word's twentieths of a point.
func twips(points float64) int { return int(math.Round(points * 20)) }

func shading(c chart.Colour) string {
	return fmt.Sprintf(`<w:shd w:val="clear" w:color="auto" w:fill="%06X"/>`, c)
}

// border describes one side's rule, with its width and distance in points.
func border(side string, width float64, distance int, c chart.Colour) string {
	return fmt.Sprintf(`<w:%s w:val="single" w:sz="%.0f" w:space="%d" w:color="%06X"/>`, side, width*8, distance, c)
}

const bold = `<w:rPr><w:b/></w:rPr>`

func (m *markup) run(properties, text string) {
	if text == "" {
		return
	}
	m.raw(`<w:r>`, properties, `<w:t xml:space="preserve">`,
		strings.ReplaceAll(escape(text), "\n", `</w:t><w:br/><w:t xml:space="preserve">`), `</w:t></w:r>`)
}

func (m *markup) beginField(properties, instruction string) {
	m.raw(`<w:r>`, properties, `<w:fldChar w:fldCharType="begin"/></w:r>`,
		`<w:r>`, properties, `<w:instrText xml:space="preserve"> `, instruction, ` </w:instrText></w:r>`,
		`<w:r>`, properties, `<w:fldChar w:fldCharType="separate"/></w:r>`)
}

func (m *markup) endField() { m.raw(`<w:r><w:fldChar w:fldCharType="end"/></w:r>`) }

// field writes a number that Word works out, with what to show until it does.
func (m *markup) field(properties, instruction string, cached int) {
	m.beginField(properties, instruction)
	m.run(properties, strconv.Itoa(cached))
	m.endField()
}

func runProperties(r doc.Run) string {
	var p string
	if r.Bold {
		p += `<w:b/>`
	}
	if r.Italic {
		p += `<w:i/>`
	}
	if r.Pending {
		p += `<w:highlight w:val="yellow"/>`
	}
	switch {
	case r.Super:
		p += `<w:vertAlign w:val="superscript"/>`
	case r.Sub:
		p += `<w:vertAlign w:val="subscript"/>`
	}
	if p == "" {
		return ""
	}
	return `<w:rPr>` + p + `</w:rPr>`
}

// paragraph is a paragraph and what sets it apart from its style.
type paragraph struct {
	style             string
	keepNext, newPage bool
	// before and after replace the style's spacing when they are set.
	before, after *float64
	tabs, indent  string
	// section holds the properties of the section that the paragraph ends.
	section string
	content markup
}

func (m *markup) paragraph(p *paragraph) {
	m.raw(`<w:p><w:pPr><w:pStyle w:val="`, p.style, `"/>`)
	if p.keepNext {
		m.raw(`<w:keepNext/>`)
	}
	if p.newPage {
		m.raw(`<w:pageBreakBefore/>`)
	}
	m.raw(p.tabs)
	if p.before != nil || p.after != nil {
		m.raw(`<w:spacing`)
		if p.before != nil {
			m.format(` w:before="%d"`, twips(*p.before))
		}
		if p.after != nil {
			m.format(` w:after="%d"`, twips(*p.after))
		}
		m.raw(`/>`)
	}
	m.raw(p.indent, p.section, `</w:pPr>`)
	m.Write(p.content.Bytes())
	m.raw(`</w:p>`)
}

func indent(s layout.Style, right float64) string {
	first := "firstLine"
	if s.First < 0 {
		first = "hanging"
	}
	return fmt.Sprintf(`<w:ind w:left="%d" w:right="%d" w:%s="%d"/>`, twips(s.Indent), twips(right), first, twips(math.Abs(s.First)))
}
