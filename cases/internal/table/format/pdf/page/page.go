// Package page is a printed page as words with their boxes. It lies between what
// extracts the words (PDFium, tesseract) and what finds tables among them.
package page

// Page is upright: its text runs left to right, whatever the file's /Rotate or the skew of a scan.
// Measures are points, from the top left corner.
type Page struct {
	Number        int // from 1
	Width, Height float64
	Words         []Word   // in no particular order
	Rules         []Box    // the lines and cell borders drawn on it, each thin one way
	Askew         []string // text that runs another way, such as a court's stamp in the margin or a watermark
	Scanned       bool     // the words were recognised in a picture, by us or by whoever made the file
	// Picture says that what the page shows must be recognised (extract.Document.Recognise): it is a scan
	// with no text layer, or its letters are drawings. Words then holds only the text around it, such as a court's footer.
	Picture bool
}

// Word is a run of characters with no space or gap within it.
type Word struct {
	Text string
	// Box spans the characters' advance, and 0.8 of Size above the baseline and 0.2 below, so
	// that a lone "-" is as tall as the digits beside it.
	Box
	Size       float64 // of the font
	SpaceAfter bool    // the file has one space between it and the next word of the same run of text
	Confidence int     // from 1 to 100 if it was recognised here; otherwise 0
}

// Box is a rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }
