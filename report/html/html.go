// Package html writes a document as a fragment of a web page. It uses no
// script and no inline style, so that a strict content security policy can
// serve it; a letterhead's logo needs "img-src data:".
package html

import (
	"bufio"
	_ "embed" // for the stylesheet
	"encoding/base64"
	"fmt"
	"html"
	"io"
	"strconv"
	"strings"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// Stylesheet dresses what [Write] and [Chart] give. Its every rule is scoped
// under the class "laudo".
//
//go:embed laudo.css
var Stylesheet string

// Write writes d to w as one article, whose headings start at h2. The count of
// pages, where the text gives it, is that of the PDF.
func Write(w io.Writer, d *doc.Document) error {
	book, err := layout.Typeset(d)
	if err != nil {
		return err
	}
	p := page{Writer: bufio.NewWriter(w), headings: d.Headings(), pageCount: len(book.Pages)}
	p.raw(`<article class="laudo" lang="pt-BR">`, "\n")
	p.letterhead(d.Letterhead.Lines, book.Logo)
	for _, section := range d.Sections {
		if section.Landscape {
			p.raw(`<section class="wide">`, "\n")
		} else {
			p.raw("<section>\n")
		}
		p.blocks(section.Blocks, false)
		p.raw("</section>\n")
	}
	p.raw("</article>\n")
	return p.finish()
}

// page writes markup. Its buffer remembers the first error until finish.
type page struct {
	*bufio.Writer
	headings  []doc.Heading
	written   int // how many of the headings
	pageCount int
}

func (p *page) finish() error {
	if err := p.Flush(); err != nil {
		return fmt.Errorf("não foi possível gravar a página: %w", err)
	}
	return nil
}

func (p *page) raw(markup ...string) {
	for _, s := range markup {
		_, _ = p.WriteString(s)
	}
}

func (p *page) format(markup string, values ...any) { _, _ = fmt.Fprintf(p, markup, values...) }

// attribute escapes text for use between double quotes.
func attribute(s string) string { return html.EscapeString(fonts.Legible(s)) }

// text escapes text for use between tags.
func text(s string) string { return strings.ReplaceAll(attribute(s), "\n", "<br>") }

// optional writes s between two tags, unless it is empty.
func (p *page) optional(start, s, end string) {
	if s != "" {
		p.raw(start, text(s), end, "\n")
	}
}

func (p *page) runs(runs []doc.Run) {
	for _, r := range runs {
		s := text(r.Text)
		if r.PageCount {
			s = strconv.Itoa(p.pageCount)
		}
		for _, tag := range []struct {
			name string
			on   bool
		}{{"sup", r.Super}, {"sub", r.Sub && !r.Super}, {"i", r.Italic}, {"strong", r.Bold}, {"mark", r.Pending}} {
			if tag.on {
				s = "<" + tag.name + ">" + s + "</" + tag.name + ">"
			}
		}
		p.raw(s)
	}
}

func (p *page) letterhead(lines []string, logo doc.Logo) {
	if len(lines) == 0 && logo.JPEG == nil {
		return
	}
	p.raw(`<header class="letterhead">`)
	if logo.JPEG != nil {
		const pixelsPerPoint = 4.0 / 3
		p.format(`<img alt="Logotipo do escritório" width="%.0f" height="%.0f" src="data:image/jpeg;base64,%s">`,
			logo.Width*pixelsPerPoint, logo.Height*pixelsPerPoint, base64.StdEncoding.EncodeToString(logo.JPEG))
	}
	for _, line := range lines {
		p.optional("<p>", line, "</p>")
	}
	p.raw("</header>\n")
}

func isBullet(blocks []doc.Block, i int) bool {
	if i < 0 || i >= len(blocks) {
		return false
	}
	p, ok := blocks[i].(doc.Paragraph)
	return ok && p.Style == doc.Bullet
}

func (p *page) blocks(blocks []doc.Block, boxed bool) {
	for i, block := range blocks {
		if isBullet(blocks, i) && !isBullet(blocks, i-1) {
			p.raw("<ul>\n")
		}
		p.block(block, boxed)
		if isBullet(blocks, i) && !isBullet(blocks, i+1) {
			p.raw("</ul>\n")
		}
	}
}

func (p *page) block(block doc.Block, boxed bool) {
	switch b := block.(type) {
	case doc.Heading:
		p.format("<h%d", b.Depth()+1)
		if !boxed {
			p.written++
			p.format(` id="laudo-%d"`, p.written)
		}
		p.format(">%s</h%d>\n", text(b.Label()), b.Depth()+1)
	case doc.Paragraph:
		p.paragraph(b)
	case doc.Box:
		p.raw(`<div class="box">`)
		p.optional(`<h2 class="box-title">`, b.Title, "</h2>")
		p.blocks(b.Blocks, true)
		p.raw("</div>\n")
	case doc.Facts:
		p.facts(b)
	case doc.Table:
		p.table(b)
	case doc.Chart:
		p.chart(b)
	case doc.Contents:
		p.contents(b)
	case doc.Signature:
		p.signature(b)
	}
}

var paragraphTags = [...]struct{ name, class string }{
	doc.Body:       {"p", "body"},
	doc.Plain:      {"p", "plain"},
	doc.Addressing: {"p", "addressing"},
	doc.Title:      {"p", "title"},
	doc.Centered:   {"p", "centered"},
	doc.Formula:    {"p", "formula"},
	doc.Quote:      {"blockquote", "quote"},
	doc.Note:       {"p", "note"},
	doc.Bullet:     {"li", "plain"},
}

func (p *page) paragraph(paragraph doc.Paragraph) {
	tag := paragraphTags[doc.Body]
	if int(paragraph.Style) < len(paragraphTags) {
		tag = paragraphTags[paragraph.Style]
	}
	p.raw("<", tag.name, ` class="`, tag.class, `">`)
	p.runs(paragraph.Runs)
	p.raw("</", tag.name, ">\n")
}

func (p *page) contents(c doc.Contents) {
	p.raw(`<nav class="contents" aria-label="Sumário do documento">`)
	p.optional("<h2>", c.Title, "</h2>")
	p.raw("<ol>\n")
	for i, h := range p.headings {
		if c.Lists(h) {
			p.format(`<li class="depth-%d"><a href="#laudo-%d">%s</a></li>`+"\n", h.Depth(), i+1, text(h.Label()))
		}
	}
	p.raw("</ol></nav>\n")
}

func (p *page) signature(s doc.Signature) {
	p.raw(`<div class="signature"><p class="place">`)
	p.runs(s.Place)
	p.raw(`</p><div class="signer">`)
	for _, line := range s.Lines {
		p.raw("<p>")
		p.runs(line)
		p.raw("</p>")
	}
	p.raw("</div></div>\n")
}
