// Package fonts measures text in Liberation Serif, the type of every document,
// and tells which characters it lacks. Its widths are those of Times New Roman,
// so what is measured here also holds in Word and in a browser.
//
// gofpdf measures only inside a PDF being written, and is silent on a missing
// glyph, so the widths and the character map are read here from the font files.
package fonts

import (
	"bytes"
	"encoding/binary"
	"sort"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifbolditalic"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
)

// Face is a weight and a slant. Bold and Italic combine as bits.
type Face uint8

// The faces.
const (
	Regular Face = iota
	Bold
	Italic
	BoldItalic
)

// Faces is how many faces there are.
const Faces = 4

var files = [Faces][]byte{
	liberationserifregular.TTF, liberationserifbold.TTF, liberationserifitalic.TTF, liberationserifbolditalic.TTF,
}

// Each face is parsed on first use, and never changed after that.
var loaded = [Faces]func() *font{
	sync.OnceValue(func() *font { return parse(files[Regular]) }),
	sync.OnceValue(func() *font { return parse(files[Bold]) }),
	sync.OnceValue(func() *font { return parse(files[Italic]) }),
	sync.OnceValue(func() *font { return parse(files[BoldItalic]) }),
}

// File returns a copy of the face's TrueType file, which the caller may change.
func (f Face) File() []byte { return bytes.Clone(files[f]) }

// Name returns the face's PostScript name.
func (f Face) Name() string {
	return "LiberationSerif" + [Faces]string{"", "-Bold", "-Italic", "-BoldItalic"}[f]
}

// Width returns the width of s in ems.
func (f Face) Width(s string) float64 {
	font, sum := loaded[f](), 0
	for _, r := range s {
		sum += font.advance(r)
	}
	return float64(sum) / 1000
}

// font is a TrueType file. The files are the embedded ones, so their offsets
// are trusted.
type font struct {
	tables map[string][]byte
	cmap   []byte // the Unicode subtable, in format 4
	latin  [256]int16
}

func u16(b []byte, at int) int { return int(binary.BigEndian.Uint16(b[at:])) }
func u32(b []byte, at int) int { return int(binary.BigEndian.Uint32(b[at:])) }

func parse(file []byte) *font {
	f := &font{tables: map[string][]byte{}}
	for i := range u16(file, 4) {
		entry := file[12+16*i:]
		start, end := u32(entry, 8), u32(entry, 8)+u32(entry, 12)
		f.tables[string(entry[:4])] = file[start:end:end]
	}
	cmap := f.tables["cmap"]
	for i := range u16(cmap, 2) {
		if sub := cmap[u32(cmap, 8+8*i):]; u16(sub, 0) == 4 {
			f.cmap = sub
		}
	}
	for r := range f.latin {
		f.latin[r] = int16(f.lookUpAdvance(rune(r)))
	}
	return f
}

// advance returns the width of r in thousandths of an em.
func (f *font) advance(r rune) int {
	if r < 256 {
		return int(f.latin[r])
	}
	return f.lookUpAdvance(r)
}

func (f *font) lookUpAdvance(r rune) int {
	// The glyphs past the last width listed all have that width.
	listed := u16(f.tables["hhea"], 34)
	advance := u16(f.tables["hmtx"], 4*min(f.glyph(r), listed-1))
	em := u16(f.tables["head"], 18)
	return (advance*1000 + em/2) / em
}

// glyph returns the glyph that draws r, or zero when there is none.
func (f *font) glyph(r rune) int {
	code, size := int(r), u16(f.cmap, 6)
	at := 2 * sort.Search(size/2, func(i int) bool { return u16(f.cmap, 14+2*i) >= code })
	if at == size || u16(f.cmap, 16+size+at) > code {
		return 0
	}
	start, delta, offsetAt := u16(f.cmap, 16+size+at), u16(f.cmap, 16+2*size+at), 16+3*size+at
	if offset := u16(f.cmap, offsetAt); offset != 0 {
		code = u16(f.cmap, offsetAt+offset+2*(code-start))
		if code == 0 {
			return 0
		}
	}
	return (code + delta) & 0xffff
}
