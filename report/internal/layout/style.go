package layout

import (
	"laudo/report/internal/chart"
	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
)

// Sheet is an A4 page and its margins.
type Sheet struct {
	Width, Height            float64
	Left, Right, Top, Bottom float64
}

// SheetFor returns the page of a section. Upright pages have the margins usual
// in court papers: 3 cm on the left and 2 cm on the right.
func SheetFor(landscape bool) Sheet {
	if landscape {
		return Sheet{Width: 841.9, Height: 595.3, Left: 42.5, Right: 42.5, Top: 68, Bottom: 54}
	}
	return Sheet{Width: 595.3, Height: 841.9, Left: 85, Right: 56.7, Top: 76, Bottom: 62}
}

// TextWidth returns the width between the margins.
func (s Sheet) TextWidth() float64 { return s.Width - s.Left - s.Right }

// TextHeight returns the height between the margins.
func (s Sheet) TextHeight() float64 { return s.Height - s.Top - s.Bottom }

// Style is how a paragraph is set. Between two paragraphs goes the larger of
// the first one's After and the second one's Before.
type Style struct {
	Face          fonts.Face
	Size, Leading float64
	Before, After float64
	// Indent moves every line in, and First moves the first one further.
	Indent, First float64
	Align         doc.Align
	Justify       bool
}

var paragraphs = [...]Style{
	doc.Body:       {Size: 11.5, Leading: 16, After: 7, First: 35.4, Justify: true},
	doc.Plain:      {Size: 11.5, Leading: 16, After: 7, Justify: true},
	doc.Addressing: {Face: fonts.Bold, Size: 11.5, Leading: 16, After: 22, Justify: true},
	doc.Title:      {Face: fonts.Bold, Size: 16, Leading: 20, Before: 14, After: 10, Align: doc.Center},
	doc.Centered:   {Size: 11.5, Leading: 16, After: 7, Align: doc.Center},
	doc.Formula:    {Size: 11.5, Leading: 17, Before: 8, After: 10, Align: doc.Center},
	doc.Quote:      {Face: fonts.Italic, Size: 11, Leading: 15, Before: 4, After: 7, Indent: 35.4, Justify: true},
	doc.Note:       {Size: 9, Leading: 11.5, Before: 3, After: 7, Justify: true},
	doc.Bullet:     {Size: 11.5, Leading: 16, After: 5, Indent: 35.4, Justify: true},
}

// ParagraphStyle returns how a paragraph is set, in the text or inside a box.
func ParagraphStyle(s doc.Style, boxed bool) Style {
	if int(s) >= len(paragraphs) {
		s = doc.Body
	}
	style := paragraphs[s]
	if boxed && s != doc.Title && s != doc.Note {
		style.Size, style.Leading, style.After = 11, 14, 5
		style.First, style.Indent = 0, style.Indent/2
	}
	return style
}

// HeadingStyle returns how a heading of depth 1 to 3 is set.
func HeadingStyle(depth int) Style {
	return [...]Style{
		{Face: fonts.Bold, Size: 13, Leading: 17, Before: 20, After: 8},
		{Face: fonts.Bold, Size: 11.5, Leading: 16, Before: 14, After: 6},
		{Face: fonts.BoldItalic, Size: 11.5, Leading: 16, Before: 11, After: 4},
	}[depth-1]
}

// ContentsStyle returns how the contents list a heading of depth 1 to 3.
func ContentsStyle(depth int) Style {
	if depth == 1 {
		return Style{Face: fonts.Bold, Size: 11, Leading: 15, Before: 5}
	}
	return Style{Size: 11, Leading: 15, Indent: 16 * float64(depth-1)}
}

// The styles of the other parts of a document.
var (
	ContentsTitle = Style{Face: fonts.Bold, Size: 13, Leading: 17, Before: 20, After: 8, Align: doc.Center}
	Caption       = Style{Face: fonts.Bold, Size: 10, Leading: 13, Before: BlockGap, After: 4}
	SourceNote    = Style{Size: 8.5, Leading: 11, Before: 4, After: BlockGap}
	BoxTitle      = Style{Face: fonts.Bold, Size: 11.5, Leading: 15, Align: doc.Center}
	Fact          = Style{Size: 10.5, Leading: 13}
	Place         = Style{Size: 11.5, Leading: 16, Before: 14, Align: doc.Right}
	Signer        = Style{Size: 11, Leading: 14, Align: doc.Center}
	Office        = Style{Size: 9, Leading: 12, Align: doc.Center}
	OfficeName    = Style{Face: fonts.Bold, Size: 12, Leading: 15, Align: doc.Center}
	Running       = Style{Size: 8.5, Leading: 11}
)

// Distances that the PDF and the DOCX share.
const (
	BlockGap       = 11.0 // around tables, charts and boxes
	BoxPadding     = 9.0
	BoxTitlePad    = 3.0
	FactPadding    = 2.0
	FactInset      = 4.0
	MarkOffset     = 12.0 // from a bullet or a quotation's rule to the text
	PageNumberRoom = 30.0 // for a page number in the contents
	SigningRoom    = 46.0
	SigningRule    = 250.0
	LetterheadGap  = 20.0
	RunningOffset  = 24.0 // from the top of the text up to that of the header
)

// The greys. All stay apart from white and from each other on a laser printer.
const (
	Black      chart.Colour = 0x000000
	RuleGrey   chart.Colour = 0x808080
	HairGrey   chart.Colour = 0xc8c8c8
	HeadGrey   chart.Colour = 0xdedede
	MarkedGrey chart.Colour = 0xebebeb
	Highlight  chart.Colour = 0xffec80
)
