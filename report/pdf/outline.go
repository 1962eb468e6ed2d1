package pdf

import (
	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
)

// headroom is what a viewer shows above the heading that it jumps to.
const headroom = 8

// outline adds the bookmarks, page by page.
type outline struct {
	headings []doc.Heading
	book     *layout.Book
	next     int // the first heading that has no bookmark yet
	// open holds the depths of the last heading and of those it falls under. A
	// bookmark may be only one level below the one before.
	open []int
}

// addTo adds the bookmarks of the page just drawn. gofpdf encodes a title as
// it does the text of the current font, so a title is worded as on the page.
func (o *outline) addTo(file *gofpdf.Fpdf, page int) {
	// gofpdf measures every bookmark from the foot of the last page.
	shift := o.book.Pages[len(o.book.Pages)-1].Sheet.Height - o.book.Pages[page-1].Sheet.Height
	for ; o.next < len(o.headings) && o.book.Anchors[o.next].Page == page; o.next++ {
		h := o.headings[o.next]
		for len(o.open) > 0 && o.open[len(o.open)-1] >= h.Depth() {
			o.open = o.open[:len(o.open)-1]
		}
		file.Bookmark(shortLine(fonts.Printable(h.Label())), len(o.open), o.book.Anchors[o.next].Y-headroom+shift)
		o.open = append(o.open, h.Depth())
	}
}
