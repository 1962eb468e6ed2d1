package pdf

import (
	"bytes"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/jung-kurt/gofpdf"
	"golang.org/x/text/encoding/charmap"

	"laudo/report/internal/fonts"
)

// font is a face in one of two encodings. Portuguese fits Windows-1252, at one
// byte a character, and such a font costs gofpdf next to nothing. A Unicode
// font costs it milliseconds, so it is kept for the likes of ₢ and Σ.
type font struct {
	face    fonts.Face
	unicode bool
}

func (f font) family() string {
	if f.unicode {
		return "liberationserif" + strconv.Itoa(int(f.face))
	}
	return f.face.Name()
}

// The minus sign, which every formula has, takes a code that Windows-1252 leaves free.
const (
	minus      = '−'
	minusCode  = 129
	minusNamed = "129 /minus"
)

// oneByte returns r in Windows-1252. A no-break space becomes a plain one,
// which is what a reader types to search for "R$ 100".
func oneByte(r rune) (code byte, ok bool) {
	switch {
	case r < utf8.RuneSelf:
		return byte(r), true
	case r == '\u00a0':
		return ' ', true
	case r == minus:
		return minusCode, true
	}
	return charmap.Windows1252.EncodeRune(r)
}

// fontFor returns the font that s starts in, and how many bytes of s it draws.
func fontFor(face fonts.Face, s string) (f font, end int) {
	f.face = face
	for i, r := range s {
		wide := false
		if r >= utf8.RuneSelf {
			_, ok := oneByte(r)
			wide = !ok
		}
		if i == 0 {
			f.unicode = wide
		} else if wide != f.unicode {
			return f, i
		}
	}
	return f, len(s)
}

// repertoire records the characters drawn in each face.
type repertoire [fonts.Faces]struct {
	codes [256]bool
	runes map[rune]bool
}

// appendString writes s as a PDF string in the font's encoding.
func (u *repertoire) appendString(b []byte, f font, s string) []byte {
	used := &u[f.face]
	if f.unicode {
		if used.runes == nil {
			used.runes = map[rune]bool{}
		}
		b = append(b, '<')
		for _, r := range s {
			used.runes[r] = true
			b = fmt.Appendf(b, "%04X", r)
		}
		return append(b, '>')
	}
	b = append(b, '(')
	for _, r := range s {
		code := byte(r)
		if r >= utf8.RuneSelf {
			code, _ = oneByte(r)
		}
		used.codes[code] = true
		if code == '(' || code == ')' || code == '\\' {
			b = append(b, '\\')
		}
		b = append(b, code)
	}
	return append(b, ')')
}

// embed adds each font that was used, cut down to its characters.
func (u *repertoire) embed(file *gofpdf.Fpdf, p *packer) error {
	for face := range fonts.Face(fonts.Faces) {
		if runes := slices.Sorted(maps.Keys(u[face].runes)); len(runes) > 0 {
			family := font{face, true}.family()
			file.AddUTF8FontFromBytes(family, "", face.Subset(runes))
			// Measuring is not enough: gofpdf keeps only the characters that it drew.
			// Before the first page, what it draws lands in a template that is dropped.
			file.SetFont(family, "", 1)
			file.CreateTemplate(func(t *gofpdf.Tpl) { t.Text(0, 0, string(runes)) })
		}
		def, runes := define(face, &u[face].codes)
		if len(runes) == 0 {
			continue
		}
		subset := face.Subset(runes)
		def.OriginalSize, def.Name = len(subset), subsetTag(subset)+"+"+face.Name()
		text, err := json.Marshal(def)
		if err != nil {
			return err
		}
		file.AddFontFromBytes(font{face: face}.family(), "", text, bytes.Clone(p.deflate(subset)))
	}
	return nil
}

// definition is how gofpdf is told of a one-byte font.
type definition struct {
	Tp, Name, File, Diff string
	Desc                 gofpdf.FontDescType
	Cw                   [256]int
	OriginalSize         int
}

// define describes a face and lists, in order, the characters of the codes used.
func define(face fonts.Face, codes *[256]bool) (def definition, runes []rune) {
	def = definition{Tp: "TrueType", File: face.Name() + ".z", Desc: gofpdf.FontDescType{
		Ascent: 891, Descent: -216, CapHeight: 655, StemV: 80,
		Flags: gofpdf.FontFlagSerif | gofpdf.FontFlagNonsymbolic,
	}}
	box := &def.Desc.FontBBox
	box.Xmin, box.Ymin, box.Xmax, box.Ymax = -544, -303, 1344, 1008
	if face&fonts.Bold != 0 {
		def.Desc.StemV = 140
	}
	if face&fonts.Italic != 0 {
		def.Desc.ItalicAngle, def.Desc.Flags = -16, def.Desc.Flags|gofpdf.FontFlagItalic
	}
	for code, used := range codes {
		if used {
			r := charmap.Windows1252.DecodeByte(byte(code))
			if code == minusCode {
				r, def.Diff = minus, minusNamed
			}
			def.Cw[code], runes = face.Advance(r), append(runes, r)
		}
	}
	slices.Sort(runes)
	return def, runes
}

// subsetTag returns the six letters that tell one subset from another, which
// matters when a court's system joins several PDFs into one.
func subsetTag(subset []byte) string {
	tag, n := make([]byte, 6), crc32.ChecksumIEEE(subset)
	for i := range tag {
		tag[i], n = byte('A'+n%26), n/26
	}
	return string(tag)
}
