package extract

import (
	"encoding/binary"
	"math"
	"strings"
	"unicode"
	"unicode/utf16"
)

// run is one of PDFium's text objects: characters that one operator draws.
type run struct {
	order     int // among the page's objects
	clip      rect
	font      uint64 // 0 until the run is described
	angle     float64
	size      float64
	ink       ink
	invisible bool // by its render mode, as in a scan's text layer
}

// glyph is a character that is not a space.
type glyph struct {
	char   rune
	origin point
	box    rect
	run    *run
	spaced bool // the file has a space after it
}

// unknown stands for a character whose font does not say what it is.
const unknown = unicode.ReplacementChar

func (m *module) glyphs(c *content, page uint64) {
	text := m.handle("FPDFText_LoadPage", page)
	defer m.call("FPDFText_ClosePage", text)
	type fontChar struct {
		font uint64
		char rune
	}
	unmapped := map[fontChar]bool{}
	count := max(m.number("FPDFText_CountChars", text), 0)
	c.glyphs = make([]glyph, 0, count)
	for i := range uint64(count) {
		char := rune(m.number("FPDFText_GetUnicode", text, i))
		if unicode.IsSpace(char) && m.number("FPDFText_HasUnicodeMapError", text, i) != 1 {
			if len(c.glyphs) > 0 && m.number("FPDFText_IsGenerated", text, i) == 0 {
				c.glyphs[len(c.glyphs)-1].spaced = true
			}
			continue
		}
		object := m.handle("FPDFText_GetTextObject", text, i)
		r := c.runs[object]
		if r == nil {
			continue
		}
		if r.font == 0 {
			m.describe(r, object, text, i)
		}
		key := fontChar{r.font, char}
		if _, seen := unmapped[key]; !seen {
			unmapped[key] = m.number("FPDFText_HasUnicodeMapError", text, i) == 1
		}
		g := glyph{char: plain(char), run: r}
		if unmapped[key] {
			g.char = unknown
		}
		m.call("FPDFText_GetCharOrigin", text, i, m.out, m.out+8)
		g.origin = point{m.outDouble(0), m.outDouble(1)}
		m.call("FPDFText_GetLooseCharBox", text, i, m.out)
		g.box = m.outRect()
		if g.char >= 0 && r.size > 0 && !g.box.empty() {
			c.glyphs = append(c.glyphs, g)
		}
	}
}

// describe fills in a run from its first character.
func (m *module) describe(r *run, object, text, i uint64) {
	const stroke, invisible, strokeAndClip, clipOnly = 1, 3, 5, 7
	r.font = m.handle("FPDFTextObj_GetFont", object)
	size := math.Float64frombits(m.call("FPDFText_GetFontSize", text, i))
	m.call("FPDFText_GetMatrix", text, i, m.out)
	t := m.outMatrix()
	r.angle = math.Atan2(t.b*size, t.a*size)
	r.size = math.Abs(size * (t.a*t.d - t.b*t.c) / math.Hypot(t.a, t.b))
	switch m.number("FPDFTextObj_GetTextRenderMode", object) {
	case invisible:
		r.invisible = true
	case clipOnly:
		r.ink = ink{alpha: 255}
	case stroke, strokeAndClip:
		r.ink = m.ink("FPDFPageObj_GetStrokeColor", object)
	default:
		r.ink = m.ink("FPDFPageObj_GetFillColor", object)
	}
}

// plain gives the usual form of a character, or -1 for one that shows nothing.
func plain(char rune) rune {
	switch {
	case ' ' <= char && char <= '~':
		return char
	case strings.ContainsRune("\x02\uFFFE\u00AD\u2010\u2011\u2012\u2212\uFE63\uFF0D", char):
		return '-' // PDFium gives the first two for a hyphen at the end of a line
	case unicode.Is(unicode.Cf, char):
		return -1
	case unicode.IsSpace(char):
		return char
	case !unicode.IsGraphic(char):
		return unknown
	}
	return char
}

func (m *module) plainText(page uint64) string {
	text := m.handle("FPDFText_LoadPage", page)
	defer m.call("FPDFText_ClosePage", text)
	count := max(m.number("FPDFText_CountChars", text), 0)
	buffer := m.allocate(2*count + 2)
	defer m.call("free", buffer)
	units := make([]uint16, max(m.number("FPDFText_GetText", text, 0, uint64(count), buffer)-1, 0))
	view := m.bytes(buffer, 2*len(units))
	for i := range units {
		units[i] = binary.LittleEndian.Uint16(view[2*i:])
	}
	return strings.Map(plain, strings.ReplaceAll(string(utf16.Decode(units)), "\r\n", "\n"))
}
