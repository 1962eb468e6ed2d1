package doc

import "strings"

// Paragraph is a run of text in one style. Lines break at ordinary spaces and
// at "\n", never at a no-break space.
type Paragraph struct {
	Style Style
	Runs  []Run
	// KeepNext keeps the paragraph on the page where the next block begins.
	KeepNext bool
}

// Style is the role of a paragraph.
type Style uint8

// The styles of paragraph.
const (
	Body       Style = iota // justified, with its first line indented
	Plain                   // justified, not indented
	Addressing              // the court addressed: bold, with room below
	Title                   // the paper's name: centred, large and bold
	Centered                // centred, such as a subtitle
	Formula                 // centred and set apart
	Quote                   // transcribed text, such as a quesito: italic, behind a rule
	Note                    // small print
	Bullet                  // an item of a list; the writer adds the bullet
)

// Run is a stretch of text in one face.
type Run struct {
	Text         string
	Bold, Italic bool
	// Super and Sub raise or lower the text, for exponents and indices.
	Super, Sub bool
	// Pending highlights what the expert has yet to complete.
	Pending bool
	// PageCount prints the document's number of pages in place of Text.
	PageCount bool
}

// Text returns s as a single plain run.
func Text(s string) []Run { return []Run{{Text: s}} }

// P returns a paragraph of plain text.
func P(style Style, s string) Paragraph { return Paragraph{Style: style, Runs: Text(s)} }

// PlainText returns the runs' text without their faces.
func PlainText(runs []Run) string {
	var b strings.Builder
	for _, r := range runs {
		b.WriteString(r.Text)
	}
	return b.String()
}
