// Package layout typesets a document: it breaks lines, sizes tables and fills
// pages. The PDF draws those pages; the DOCX takes from here its styles, its
// column widths and the page numbers of its contents. Lengths are in points,
// from the top left corner of the page.
package layout

import (
	"strconv"

	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

// Canvas is what a page is drawn on.
type Canvas interface {
	// Text draws [fonts.Printable] text in black, with its baseline at y.
	Text(x, y float64, face fonts.Face, size float64, s string)
	// Rect fills a rectangle. Where two overlap, the darker one shows.
	Rect(x, y, width, height float64, c chart.Colour)
	// Path draws a path of a figure whose corner is at x, y.
	Path(x, y float64, p chart.Path)
	// Link makes an area lead to a place in the document.
	Link(x, y, width, height float64, to Anchor)
	// Logo draws [Book.Logo].
	Logo(x, y float64)
}

// Book is a typeset document.
type Book struct {
	Pages []Page
	// Anchors has the place of each of [doc.Document.Headings].
	Anchors []Anchor
	// Logo is the letterhead's picture; without one, its JPEG is nil.
	Logo doc.Logo
}

// Page is one page of a [Book].
type Page struct {
	Sheet  Sheet
	strips []placed
	header Header
}

// Anchor is a place in a [Book]. Pages count from 1.
type Anchor struct {
	Page int
	Y    float64
}

// typesetter holds what blocks need to know of the whole document.
type typesetter struct {
	book           *Book
	headings       []doc.Heading
	repeatCaptions bool
	pageCount      int  // as the last pass gave it
	countPrinted   bool // whether some text printed pageCount
}

// column is the part of the page's width where a block goes.
type column struct {
	left, width float64
	boxed       bool
}

// laidBlock is a block laid out in strips, not yet broken into pages.
type laidBlock struct {
	strips []strip
	// final is false until the block is set, and for one that prints the count of pages.
	final bool
}

// Typeset lays out a document. It fails only on a logo that cannot be read.
func Typeset(d *doc.Document) (*Book, error) { return typeset(d, true) }

// TypesetAsWord is [Typeset] as a word processor would do it, which repeats a table's
// headings on each page but not its caption or its bands.
func TypesetAsWord(d *doc.Document) (*Book, error) { return typeset(d, false) }

// Height returns how tall a block is when set to a width, breaks aside.
func Height(block doc.Block, width float64) float64 {
	s := typesetter{book: &Book{}}
	return heightOf(s.block(block, column{width: width}))
}

func typeset(d *doc.Document, repeatCaptions bool) (*Book, error) {
	s := typesetter{headings: d.Headings(), pageCount: 1, repeatCaptions: repeatCaptions}
	s.book = &Book{Anchors: make([]Anchor, len(s.headings))}
	if len(d.Letterhead.Logo) > 0 {
		var err error
		if s.book.Logo, err = doc.DecodeLogo(d.Letterhead.Logo); err != nil {
			return nil, err
		}
	}
	sections := d.Sections
	if len(sections) == 0 {
		sections = []doc.Section{{}}
	}
	laid := make([][]laidBlock, len(sections))
	// The count of pages is part of the text and may move a line, so the pages
	// are filled until it holds. Only a longer number can change it again.
	const passes = 6
	for range passes {
		s.fill(d, sections, laid)
		if !s.countPrinted || s.pageCount == len(s.book.Pages) {
			break
		}
		s.pageCount = len(s.book.Pages)
	}
	return s.book, nil
}

// fill makes one pass: it lays out the blocks that are not final, and breaks
// all of them into pages.
func (s *typesetter) fill(d *doc.Document, sections []doc.Section, laid [][]laidBlock) {
	s.book.Pages = nil
	heading, countPrinted := 0, false
	for i, section := range sections {
		sheet := SheetFor(section.Landscape)
		col := column{left: sheet.Left, width: sheet.TextWidth()}
		if laid[i] == nil {
			laid[i] = make([]laidBlock, len(section.Blocks))
		}
		var opening []strip
		if i == 0 {
			opening = s.letterhead(d.Letterhead.Lines, col)
		}
		flow := appendRefs(nil, opening)
		for j, block := range section.Blocks {
			b := &laid[i][j]
			if !b.final {
				s.countPrinted = false
				b.strips = s.block(block, col)
				b.final, countPrinted = !s.countPrinted, countPrinted || s.countPrinted
			}
			switch block.(type) {
			case doc.Heading:
				b.strips[0].anchor = &s.book.Anchors[heading]
				heading++
			case doc.Signature:
				keepLastLines(flow)
			}
			if len(flow) > 0 && KeepsPrevious(section.Blocks, j) {
				flow[len(flow)-1].bond = firm
			}
			flow = appendRefs(flow, b.strips)
		}
		s.book.paginate(flow, sheet, HeaderFor(fonts.Printable(d.Header), fonts.Printable(section.Title()), sheet.TextWidth()))
	}
	s.countPrinted = countPrinted
	if len(s.book.Pages) == 0 {
		s.book.Pages = []Page{{Sheet: SheetFor(sections[0].Landscape)}}
	}
}

// Header is the line at the top of a page.
type Header struct{ Left, Right string }

// HeaderFor cuts the document's header and a section's title to share a width.
// Each may take half, and what the other leaves.
func HeaderFor(header, title string, width float64) Header {
	const apart = 2 // ems
	face, room := fonts.Regular, width/Running.Size
	if title != "" {
		title = face.Shorten(title, max(room/2, room-face.Width(header)-apart))
		room -= face.Width(title) + apart
	}
	return Header{face.Shorten(header, room), title}
}

// Draw draws page i, counted from 0, with its header and its number.
func (b *Book) Draw(i int, c Canvas) {
	sheet, size := b.Pages[i].Sheet, Running.Size
	if h := b.Pages[i].header; i > 0 && h != (Header{}) {
		top := sheet.Top - RunningOffset
		c.Text(sheet.Left, top+size, fonts.Regular, size, h.Left)
		c.Text(sheet.Width-sheet.Right-fonts.Regular.Width(h.Right)*size, top+size, fonts.Regular, size, h.Right)
		c.Rect(sheet.Left, top+Running.Leading+1, sheet.TextWidth(), 0.4, RuleGrey)
	}
	for _, p := range b.Pages[i].strips {
		if p.draw != nil {
			p.draw(c, p.y)
		}
	}
	number := "página " + strconv.Itoa(i+1) + " de " + strconv.Itoa(len(b.Pages))
	x := sheet.Width - sheet.Right - fonts.Regular.Width(number)*size
	c.Text(x, sheet.Height-sheet.Bottom+RunningOffset-2, fonts.Regular, size, number)
}
