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
	order     int  // among the page's objects
	previous  *run // in that order
	clip      rect
	font      uint64 // 0 if the run has nothing but spaces
	angle     float64
	size      float64
	ink       ink
	invisible bool // by its render mode, or because a scan lies over it
}

// glyph is a character that is not a space.
type glyph struct {
	char   rune
	origin point // on its baseline
	first  bool  // the origin is its own, and not that of an earlier glyph of its run
	box    rect
	run    *run
	spaced bool // the file has a space after it
}

// unknown stands for a character whose font does not say what it is.
const unknown = unicode.ReplacementChar

// textPage is PDFium's list of a page's characters, among which it has put spaces and line ends of its own.
type textPage struct {
	*module
	address uint64
	count   int
}

func (m *module) loadText(page uint64) textPage {
	t := textPage{module: m, address: m.handle("FPDFText_LoadPage", page)}
	if t.count = max(m.number("FPDFText_CountChars", t.address), 0); t.count > maxCharacters {
		m.fail(errTooComplex)
		t.count = 0
	}
	return t
}

func (t textPage) close() { t.call("FPDFText_ClosePage", t.address) }

// ask calls a function about the i-th character.
func (t textPage) ask(name string, i int) int { return t.number(name, t.address, uint64(i)) }

// all is the whole text in one call. It lacks the control characters.
func (t textPage) all() []rune {
	buffer := t.allocate(2*t.count + 2)
	defer t.call("free", buffer)
	units := make([]uint16, max(t.number("FPDFText_GetText", t.address, 0, uint64(t.count), buffer)-1, 0))
	view := t.bytes(buffer, 2*len(units))
	for i := range units {
		units[i] = binary.LittleEndian.Uint16(view[2*i:])
	}
	return utf16.Decode(units)
}

// characters has one for each that PDFium counts.
func (t textPage) characters() []rune {
	chars := t.all()
	if len(chars) != t.count {
		chars = make([]rune, t.count)
		for i := range chars {
			chars[i] = rune(t.ask("FPDFText_GetUnicode", i))
		}
	}
	return chars
}

// glyphs reads a page's characters. Calls are most of its cost, so it asks once for what holds for a word or a font.
func (m *module) glyphs(c *content, page uint64) {
	t := m.loadText(page)
	defer t.close()
	chars := t.characters()
	c.glyphs = make([]glyph, 0, len(chars))
	unmapped := map[fontChar]bool{}
	for i := 0; i < len(chars); {
		if unicode.IsSpace(chars[i]) {
			if chars[i] != '\r' && chars[i] != '\n' && len(c.glyphs) > 0 && t.ask("FPDFText_IsGenerated", i) == 0 {
				c.glyphs[len(c.glyphs)-1].spaced = true
			}
			i++
			continue
		}
		end := i + 1
		for end < len(chars) && !unicode.IsSpace(chars[end]) {
			end++
		}
		object := t.ask("FPDFText_GetTextObject", i)
		for i < end {
			next, following := t.endOfRun(object, i, end)
			if r := c.runs[uint64(object)]; r != nil {
				if r.font == 0 {
					m.describe(r, uint64(object), t.address, uint64(i))
				}
				c.glyphs = t.appendGlyphs(c.glyphs, r, chars[i:next], i, unmapped)
			}
			i, object = next, following
		}
	}
}

// endOfRun finds where the characters from i to end leave an object, and the object that follows.
func (t textPage) endOfRun(object, i, end int) (next, following int) {
	for next = i + 1; next < end; next++ {
		if following = t.ask("FPDFText_GetTextObject", next); following != object {
			break
		}
		if next == i+1 && next+1 < end && t.ask("FPDFText_GetTextObject", end-1) == object {
			return end, 0
		}
	}
	return next, following
}

type fontChar struct {
	font uint64
	char rune
}

// appendGlyphs adds characters of one run, of which the first is the page's start-th.
func (t textPage) appendGlyphs(glyphs []glyph, r *run, chars []rune, start int, unmapped map[fontChar]bool) []glyph {
	t.call("FPDFText_GetCharOrigin", t.address, uint64(start), t.out, t.out+8)
	origin := point{t.outDouble(0), t.outDouble(1)}
	for i, char := range chars {
		key := fontChar{r.font, char}
		if _, seen := unmapped[key]; !seen {
			unmapped[key] = t.ask("FPDFText_HasUnicodeMapError", start+i) == 1
		}
		t.call("FPDFText_GetLooseCharBox", t.address, uint64(start+i), t.out)
		g := glyph{char: plain(char), origin: origin, first: i == 0, box: t.outRect(), run: r}
		if unmapped[key] {
			g.char = unknown
		}
		if g.char >= 0 && r.size > 0 && g.box.area() < math.MaxFloat32 { // neither holds for a NaN
			glyphs = append(glyphs, g)
		}
	}
	return glyphs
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
	case char == '\uF02D':
		return '-' // the minus of the Symbol font, as Word maps it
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
	t := m.loadText(page)
	defer t.close()
	text := strings.Map(plain, strings.ReplaceAll(string(t.all()), "\r\n", "\n"))
	const samples = 40
	unnamed := 0
	for i := range min(samples, t.count) {
		if t.ask("FPDFText_HasUnicodeMapError", i*t.count/min(samples, t.count)) == 1 {
			unnamed++
		}
	}
	if unnamed > samples/10 || strings.Count(text, string(unknown)) > t.count/10 {
		return ""
	}
	return text
}
