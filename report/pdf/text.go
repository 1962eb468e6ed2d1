package pdf

import (
	"math"
	"strings"

	"github.com/jung-kurt/gofpdf"

	"laudo/report/internal/fonts"
)

// font is a face at a size in points.
type font struct {
	face fonts.Face
	size float64
}

// span is a text in one font, which starts at x with its baseline at y. The text
// must be [fonts.Printable]: gofpdf panics on emoji and on invalid UTF-8, and
// draws an empty box for a character that the font lacks.
type span struct {
	x, y float64
	font font
	text string
}

// textLayer gathers the text of each page in turn. Drawn apart from the rules
// and the shades, a table's text needs no change of colour from row to row.
type textLayer struct {
	spans []span
	// added tells which faces gofpdf has been given. It embeds all of those, so
	// each is added only when it is first used.
	added [fonts.Faces]bool
}

func (l *textLayer) add(s span) {
	// A plain space is what a reader types to search for "R$ 100".
	s.text = strings.ReplaceAll(s.text, "\u00a0", " ")
	// Only a pile of accents, which have no width, can make a line this long.
	for len(s.text) > longestString {
		start := s
		start.text = strings.ToValidUTF8(s.text[:longestString], "")
		l.spans = append(l.spans, start)
		s.x += s.font.face.Width(start.text) * s.font.size
		s.text = s.text[len(start.text):]
	}
	if s.text != "" {
		l.spans = append(l.spans, s)
	}
}

// flush draws the text gathered on the current page, and forgets it.
//
// The origin is moved to each baseline in turn, and all text is drawn at the
// height of the origin. The rows of a table then look alike to the compressor,
// which makes the file about a fifth smaller.
func (l *textLayer) flush(file *gofpdf.Fpdf) {
	_, foot := file.GetPageSize()
	origin := 0.0 // up from the foot
	var current font
	file.TransformBegin()
	for _, s := range l.spans {
		if s.font != current {
			l.setFont(file, s.font)
			current = s.font
		}
		// In hundredths of a point, as gofpdf writes every other position.
		if baseline := math.Round((foot-s.y)*100) / 100; baseline != origin {
			file.TransformTranslateY(origin - baseline)
			origin = baseline
		}
		file.Text(s.x, foot, s.text)
	}
	file.TransformEnd()
	l.spans = l.spans[:0]
}

func (l *textLayer) setFont(file *gofpdf.Fpdf, f font) {
	if !l.added[f.face] {
		// gofpdf writes into the bytes of a font, so each document has its own copy.
		file.AddUTF8FontFromBytes(family(f.face), "", f.face.File())
		l.added[f.face] = true
	}
	file.SetFont(family(f.face), "", f.size)
}

// family returns the name by which gofpdf knows a face.
func family(face fonts.Face) string { return strings.ToLower(face.Name()) }
