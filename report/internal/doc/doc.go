// Package doc is the neutral document that the PDF, DOCX and HTML writers
// draw. It knows nothing of loans: every figure arrives already written, and
// every heading already numbered. Writers never change a document, so one may
// be drawn by several at once.
package doc

import "laudo/engine/calendar"

// Document is a whole paper.
type Document struct {
	// Title, Author and Subject go to the file's metadata only.
	Title, Author, Subject string
	// Date is the file's creation date, so that the clock never enters it.
	Date calendar.Date
	// Header runs at the top of every page but the first, cut to one line
	// that it shares with [Section.Title].
	Header string
	// Letterhead, when not empty, opens the first page.
	Letterhead Letterhead
	Sections   []Section
}

// Letterhead is the office's identification.
type Letterhead struct {
	// Lines are the office's name, set in bold, then its address and the like.
	Lines []string
	// Logo holds a PNG or JPEG file, or nothing. See [DecodeLogo].
	Logo []byte
}

// Section is a run of pages of one orientation. It starts on a new page.
type Section struct {
	Landscape bool
	Blocks    []Block
}

// Title returns the heading that spans the whole section, as an annex's does, or "".
func (s Section) Title() (title string) {
	for i, b := range s.Blocks {
		if h, ok := b.(Heading); ok && h.Depth() == 1 {
			if i > 0 {
				return ""
			}
			title = h.Label()
		}
	}
	return title
}

// Block is one of [Heading], [Paragraph], [Box], [Facts], [Table], [Chart],
// [Contents] and [Signature], by value.
type Block interface{ block() }

// Heading opens a part of the document. It is never left at the foot of a page.
type Heading struct {
	Level int // 1 to 3
	// Number is printed as given, before the text: "3.1", "Anexo II –" or nothing.
	Number, Text string
	// NewPage starts a page, unless the heading is already at the top of one.
	NewPage bool
	// Unlisted keeps the heading out of the contents, though not of the bookmarks.
	Unlisted bool
}

// Label returns the number and the text together.
func (h Heading) Label() string {
	if h.Number == "" {
		return h.Text
	}
	return h.Number + " " + h.Text
}

// Depth returns Level, brought within 1 to 3.
func (h Heading) Depth() int { return min(max(h.Level, 1), 3) }

// Box frames the summary of a result. A short one stays on one page.
type Box struct {
	Title string
	// Blocks are paragraphs, facts and tables.
	Blocks []Block
}

// Contents lists the document's headings with their pages.
type Contents struct {
	Title string
	// Depth is the deepest level listed; zero means 2.
	Depth int
	// NewPage starts a page before the list.
	NewPage bool
}

// Lists reports whether h has a line in the contents.
func (c Contents) Lists(h Heading) bool {
	depth := c.Depth
	if depth == 0 {
		depth = 2
	}
	return !h.Unlisted && h.Depth() <= depth
}

// Signature is the place to sign. It shares its page with the text before it.
type Signature struct {
	// Place is the line above the rule: "Curitiba, 1º de março de 2020."
	Place []Run
	// Lines go under the rule, centred: the name, set in bold, then the titles.
	Lines [][]Run
}

func (Heading) block()   {}
func (Paragraph) block() {}
func (Box) block()       {}
func (Facts) block()     {}
func (Table) block()     {}
func (Chart) block()     {}
func (Contents) block()  {}
func (Signature) block() {}

// Headings returns the headings of every section, in order.
func (d *Document) Headings() []Heading {
	var all []Heading
	for _, s := range d.Sections {
		for _, b := range s.Blocks {
			if h, ok := b.(Heading); ok {
				all = append(all, h)
			}
		}
	}
	return all
}
