package docx

import (
	"bufio"
	"fmt"
	"io"

	"laudo/report/internal/doc"
	"laudo/report/internal/layout"
)

// body writes the document's text.
type body struct {
	markup    // what has yet to be sent
	out       *bufio.Writer
	book      *layout.Book
	headings  []doc.Heading
	cellSizes map[float64]bool
	sheet     layout.Sheet
	width     float64
	boxed     bool

	// last is held back, since what comes next may change its spacing, keep it
	// on the same page or end the section in it. It is nil after a table.
	last      *paragraph
	lastAfter float64
	// spaceBelow is the space that the table just written wants below it. Word's
	// tables have none of their own.
	spaceBelow float64
	atTop      bool

	bookmarks, drawings int // how many so far
}

func (b *body) document(w io.Writer, letterhead []string, sections []doc.Section) error {
	b.out = bufio.NewWriterSize(w, 64<<10)
	b.raw(prolog, `<w:document`, wordNS, ` xmlns:r="`, relation, `"`, drawingNS, `><w:body>`)
	for i, s := range sections {
		b.sheet, b.atTop = layout.SheetFor(s.Landscape), true
		b.width = b.sheet.TextWidth()
		if i == 0 {
			b.letterhead(letterhead)
		}
		for j, block := range s.Blocks {
			if b.last != nil && layout.KeepsPrevious(s.Blocks, j) {
				b.last.keepNext = true
			}
			b.block(block)
		}
		b.endInParagraph()
		if i < len(sections)-1 {
			b.last.section = sectionProperties(b.sheet, i+1)
		}
		b.endParagraph()
	}
	b.raw(sectionProperties(b.sheet, len(sections)), `</w:body></w:document>`)
	b.send()
	return b.out.Flush()
}

// send passes the markup written so far to the output, so that a long table's
// is never held whole. The output keeps its first error for Flush to return.
func (b *body) send() {
	_, _ = b.out.Write(b.Bytes())
	b.Reset()
}

// sectionProperties describes section n, counted from 1.
func sectionProperties(s layout.Sheet, n int) string {
	orientation, titlePage := "portrait", ""
	if s.Width > s.Height {
		orientation = "landscape"
	}
	if n == 1 {
		titlePage = `<w:titlePg/>`
	}
	return fmt.Sprintf(`<w:sectPr><w:headerReference w:type="default" r:id="header%d"/><w:headerReference w:type="first" r:id="header0"/>`+
		`<w:footerReference w:type="default" r:id="footer1"/><w:footerReference w:type="first" r:id="footer2"/>`+
		`<w:type w:val="nextPage"/><w:pgSz w:w="%d" w:h="%d" w:orient="%s"/>`+
		`<w:pgMar w:top="%d" w:right="%d" w:bottom="%d" w:left="%d" w:header="%d" w:footer="%d" w:gutter="0"/>%s</w:sectPr>`,
		n, twips(s.Width), twips(s.Height), orientation, twips(s.Top), twips(s.Right), twips(s.Bottom), twips(s.Left),
		twips(s.Top-layout.RunningOffset), twips(s.Bottom-layout.RunningOffset), titlePage)
}

// endParagraph writes the paragraph that was held back.
func (b *body) endParagraph() {
	if b.last != nil {
		b.paragraph(b.last)
		b.last = nil
	}
}

// add starts a paragraph.
func (b *body) add(s style) *paragraph {
	b.endParagraph()
	b.last, b.lastAfter = &paragraph{style: s.id}, s.After
	if b.atTop && s.Before > 0 {
		b.last.before = new(0.0)
	} else if b.spaceBelow > s.Before {
		b.last.before = new(b.spaceBelow)
	}
	b.spaceBelow, b.atTop = 0, false
	return b.last
}

// addOnNewPage is add for a block that may ask for a page of its own.
func (b *body) addOnNewPage(s style, newPage bool) *paragraph {
	newPage = newPage && !b.atTop
	b.atTop = b.atTop || newPage
	b.add(s).newPage = newPage
	return b.last
}

// endInParagraph gives a section or a cell the last paragraph that Word requires.
func (b *body) endInParagraph() {
	if b.last == nil {
		b.spaceBelow = 0
		b.add(spacer)
	}
}

func (b *body) runs(m *markup, runs []doc.Run) {
	for _, r := range runs {
		if r.PageCount {
			m.field(runProperties(r), "NUMPAGES", len(b.book.Pages))
		} else {
			m.run(runProperties(r), r.Text)
		}
	}
}

func (b *body) block(block doc.Block) {
	switch v := block.(type) {
	case doc.Heading:
		b.heading(v)
	case doc.Paragraph:
		p := b.add(textStyle(v.Style, b.boxed))
		p.keepNext = v.KeepNext
		b.runs(&p.content, v.Runs)
	case doc.Box:
		b.box(v)
	case doc.Facts:
		b.facts(v)
	case doc.Table:
		b.table(v)
	case doc.Chart:
		b.chart(v)
	case doc.Contents:
		b.contents(v)
	case doc.Signature:
		b.signature(v)
	}
}

func bookmark(heading int) string { return fmt.Sprintf("_Toc%09d", heading+1) }

func (b *body) heading(h doc.Heading) {
	s := headingStyle(h.Depth(), h.Unlisted || b.boxed)
	p := b.addOnNewPage(s, h.NewPage)
	p.indent = indent(layout.Hanging(s.Style, h), 0)
	if b.boxed {
		p.content.run("", h.Label())
		return
	}
	p.content.format(`<w:bookmarkStart w:id="%d" w:name="%s"/>`, b.bookmarks, bookmark(b.bookmarks))
	p.content.run("", h.Label())
	p.content.format(`<w:bookmarkEnd w:id="%d"/>`, b.bookmarks)
	b.bookmarks++
}

// contents writes a field that Word can update. Until then it shows the pages
// that [layout.TypesetAsWord] gives.
func (b *body) contents(c doc.Contents) {
	if c.Title != "" {
		b.addOnNewPage(contentsTitle, c.NewPage).content.run("", c.Title)
		c.NewPage = false
	}
	depth := 3
	for depth > 1 && !c.Lists(doc.Heading{Level: depth}) {
		depth--
	}
	var p *paragraph
	for i, h := range b.headings {
		if !c.Lists(h) {
			continue
		}
		s, first := contentsStyle(h.Depth()), p == nil
		p = b.addOnNewPage(s, first && c.NewPage)
		p.indent = indent(layout.Hanging(s.Style, h), 0)
		if first {
			p.content.beginField("", fmt.Sprintf(`TOC \o "1-%d" \h \z`, depth))
		}
		p.content.raw(`<w:hyperlink w:anchor="`, bookmark(i), `">`)
		p.content.run("", h.Label())
		p.content.raw(`<w:r><w:tab/></w:r>`)
		p.content.field("", "PAGEREF "+bookmark(i)+` \h`, b.book.Anchors[i].Page)
		p.content.raw(`</w:hyperlink>`)
	}
	if p != nil {
		// The field ends in a paragraph of its own, which an update leaves in place.
		b.add(spacer).content.endField()
		b.spaceBelow = 2*layout.BlockGap - spacer.Leading
	}
}

func (b *body) signature(s doc.Signature) {
	if b.last != nil {
		b.last.keepNext = true
	}
	b.runs(&b.add(place).content, s.Place)
	side := (b.width - layout.SigningRule) / 2
	b.add(signingRule).indent = indent(layout.Style{Indent: side}, side)
	for i, line := range s.Lines {
		p := b.add(signer)
		p.keepNext = true
		for _, r := range line {
			r.Bold = r.Bold || i == 0
			b.runs(&p.content, []doc.Run{r})
		}
	}
	b.last.keepNext, b.spaceBelow = false, layout.BlockGap
}

func (b *body) letterhead(lines []string) {
	if b.book.Logo.JPEG != nil {
		b.logo(b.book.Logo)
	}
	for i, line := range lines {
		s := office
		if i == 0 {
			s = officeName
		}
		if line != "" {
			b.add(s).content.run("", line)
		}
	}
	if b.last != nil {
		b.add(officeRule)
	}
}
