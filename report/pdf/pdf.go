// Package pdf writes a document as a PDF: A4, with embedded type, searchable
// text, bookmarks and vector charts.
package pdf

import (
	"bytes"
	"fmt"
	"io"
	"time"
	"unicode/utf16"

	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// Write writes d to w. The same document always gives the same bytes, and
// several may be written at once.
func Write(w io.Writer, d *doc.Document) error {
	book, err := layout.Typeset(d)
	if err != nil {
		return err
	}
	p := packers.Get().(*packer)
	defer packers.Put(p)
	defer func() { p.drawn = nil }()
	file, err := p.assemble(d, book)
	if err == nil {
		_, err = w.Write(file)
	}
	if err != nil {
		return fmt.Errorf("não foi possível gravar o PDF: %w", err)
	}
	return nil
}

func (p *packer) assemble(d *doc.Document, book *layout.Book) ([]byte, error) {
	// All pages are drawn first, since a font is cut to the characters used.
	var used repertoire
	pages := make([]canvas, len(book.Pages))
	for i := range pages {
		c := &pages[i]
		*c = canvas{sheet: book.Pages[i].Sheet, used: &used, stream: p.stream[:0]}
		book.Draw(i, c)
		c.endText()
		p.stream, c.content, c.stream = c.stream, string(c.stream), nil
	}
	file := newFile(d)
	if err := used.embed(file, p); err != nil {
		return nil, err
	}
	marks := outline{headings: d.Headings(), book: book}
	for i := range pages {
		p.addPage(file, &pages[i], book.Logo)
		marks.addTo(file, i+1)
	}
	p.plain.Reset()
	if err := file.Output(&p.plain); err != nil {
		return nil, err
	}
	return p.pack(p.plain.Bytes())
}

func upright() gofpdf.SizeType {
	sheet := layout.SheetFor(false)
	return gofpdf.SizeType{Wd: sheet.Width, Ht: sheet.Height}
}

func newFile(d *doc.Document) *gofpdf.Fpdf {
	file := gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: upright()})
	file.SetAutoPageBreak(false, 0)
	file.SetCompression(false) // see packer
	file.SetCatalogSort(true)
	year, month, day := d.Date.Parts()
	// gofpdf reads the clock when given the zero time; noon is never that.
	date := time.Date(max(year, 1), time.Month(month), day, 12, 0, 0, 0, time.UTC)
	file.SetCreationDate(date)
	file.SetModificationDate(date)
	file.SetTitle(textString(d.Title), false)
	file.SetAuthor(textString(d.Author), false)
	file.SetSubject(textString(d.Subject), false)
	file.SetCreator("laudo", false)
	return file
}

// textString encodes metadata and bookmarks in UTF-16. gofpdf's own conversion
// panics on emoji.
func textString(s string) string {
	if s == "" {
		return ""
	}
	out := []byte{0xfe, 0xff}
	for _, unit := range utf16.Encode([]rune(fonts.OneLine(fonts.Legible(s)))) {
		out = append(out, byte(unit>>8), byte(unit))
	}
	return string(out)
}

func (p *packer) addPage(file *gofpdf.Fpdf, c *canvas, logo doc.Logo) {
	orientation := "P"
	if c.sheet.Width > c.sheet.Height {
		orientation = "L"
	}
	file.AddPageFormat(orientation, upright())
	if c.logo != nil {
		options := gofpdf.ImageOptions{ImageType: "JPG"}
		file.RegisterImageOptionsReader("logo", options, bytes.NewReader(logo.JPEG))
		file.ImageOptions("logo", c.logo.X, c.logo.Y, logo.Width, logo.Height, false, options, 0, "")
	}
	written := 0
	for _, change := range c.changes {
		p.hold(file, c.content[written:change.at])
		file.SetFont(change.font.family(), "", change.size)
		written = change.at
	}
	p.hold(file, c.content[written:])
	for _, l := range c.links {
		target := file.AddLink()
		file.SetLink(target, l.to.Y-headroom, l.to.Page)
		file.Link(l.x, l.y, l.width, l.height, target)
	}
}

// headroom is what a viewer shows above the heading that it jumps to.
const headroom = 8

// outline adds the bookmarks, page by page.
type outline struct {
	headings []doc.Heading
	book     *layout.Book
	next     int
	// open holds the depths of the last heading and of those it falls under. A
	// bookmark may be only one level below the one before.
	open []int
}

// addTo must follow the page's number, which leaves a one-byte font selected:
// with a Unicode one, gofpdf would encode the titles a second time.
func (o *outline) addTo(file *gofpdf.Fpdf, page int) {
	// gofpdf measures every bookmark from the foot of the last page.
	shift := o.book.Pages[len(o.book.Pages)-1].Sheet.Height - o.book.Pages[page-1].Sheet.Height
	for ; o.next < len(o.headings) && o.book.Anchors[o.next].Page == page; o.next++ {
		h := o.headings[o.next]
		for len(o.open) > 0 && o.open[len(o.open)-1] >= h.Depth() {
			o.open = o.open[:len(o.open)-1]
		}
		file.Bookmark(textString(h.Label()), len(o.open), o.book.Anchors[o.next].Y-headroom+shift)
		o.open = append(o.open, h.Depth())
	}
}
