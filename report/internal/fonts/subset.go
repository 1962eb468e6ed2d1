package fonts

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"
)

// Subset returns a new TrueType file with only the given characters, which
// must be sorted, distinct and [Printable]. Hinting is left out: it is most of
// a glyph's size, and printers and PDF viewers do without it.
func (f Face) Subset(runes []rune) []byte {
	s := subset{font: loaded[f](), glyphs: []int{0}, index: map[int]int{0: 0}}
	cmap := s.characterMap(runes)
	var glyf, loca, hmtx []byte
	for i := 0; i < len(s.glyphs); i++ { // composite glyphs lengthen the list
		loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
		glyf = pad(s.appendOutline(glyf, s.glyphs[i]))
		advance, bearing := s.metrics(s.glyphs[i])
		hmtx = append16(hmtx, advance, bearing)
	}
	loca = binary.BigEndian.AppendUint32(loca, uint32(len(glyf)))
	const longOffsets, noGlyphNames = 1, 3
	return assemble(map[string][]byte{
		"cmap": cmap, "glyf": glyf, "loca": loca, "hmtx": hmtx,
		"name": s.tables["name"], "OS/2": s.tables["OS/2"],
		"head": with16(with16(s.tables["head"], 8, 0, 0), 50, longOffsets),
		"hhea": with16(s.tables["hhea"], 34, len(s.glyphs)),
		"maxp": with16(s.tables["maxp"], 4, len(s.glyphs)),
		"post": with16(s.tables["post"][:32], 0, noGlyphNames, 0),
	})
}

// subset renumbers the glyphs that are kept.
type subset struct {
	*font
	glyphs []int       // old numbers, in the new order
	index  map[int]int // old number to new
}

func (s *subset) keep(glyph int) int {
	if _, ok := s.index[glyph]; !ok {
		s.index[glyph] = len(s.glyphs)
		s.glyphs = append(s.glyphs, glyph)
	}
	return s.index[glyph]
}

// characterMap writes a format 4 cmap with one segment for each character.
func (s *subset) characterMap(runes []rune) []byte {
	var codes, deltas []byte
	for _, r := range runes {
		codes = append16(codes, int(r))
		deltas = append16(deltas, s.keep(s.glyph(r))-int(r))
	}
	codes, deltas = append16(codes, 0xffff), append16(deltas, 1)
	n := len(runes) + 1
	header := append16(nil, 0, 1, 3, 1, 0, 12, 4, 16+8*n, 0, 2*n)
	return slices.Concat(appendSearchHints(header, n, 2), codes, []byte{0, 0}, codes, deltas, make([]byte, 2*n))
}

// The flags of a composite glyph's component.
const (
	wordArguments = 1 << 0
	oneScale      = 1 << 3
	moreFollow    = 1 << 5
	twoScales     = 1 << 6
	fourScales    = 1 << 7
	hinted        = 1 << 8
)

func (s *subset) outline(glyph int) []byte {
	loca, glyf := s.tables["loca"], s.tables["glyf"]
	if u16(s.tables["head"], 50) == 0 {
		return glyf[2*u16(loca, 2*glyph) : 2*u16(loca, 2*glyph+2)]
	}
	return glyf[u32(loca, 4*glyph):u32(loca, 4*glyph+4)]
}

func (s *subset) appendOutline(out []byte, glyph int) []byte {
	data := s.outline(glyph)
	if len(data) == 0 {
		return out
	}
	if contours := int(int16(u16(data, 0))); contours >= 0 {
		hints := 10 + 2*contours
		out = append16(append(out, data[:hints]...), 0)
		return append(out, data[hints+2+u16(data, hints):]...)
	}
	out, data = append(out, data[:10]...), data[10:]
	for {
		flags := u16(data, 0)
		size := 6 + 2*(flags&wordArguments)
		switch {
		case flags&oneScale != 0:
			size += 2
		case flags&twoScales != 0:
			size += 4
		case flags&fourScales != 0:
			size += 8
		}
		out = append(append16(out, flags&^hinted, s.keep(u16(data, 2))), data[4:size]...)
		if flags&moreFollow == 0 {
			return out
		}
		data = data[size:]
	}
}

func assemble(tables map[string][]byte) []byte {
	file := appendSearchHints(append16(nil, 1, 0, len(tables)), len(tables), 16)
	var body []byte
	start, head := 12+16*len(tables), 0
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		at := len(body)
		if tag == "head" {
			head = start + at
		}
		body = pad(append(body, tables[tag]...))
		file = binary.BigEndian.AppendUint32(append(file, tag...), checksum(body[at:]))
		file = binary.BigEndian.AppendUint32(file, uint32(start+at))
		file = binary.BigEndian.AppendUint32(file, uint32(len(tables[tag])))
	}
	file = append(file, body...)
	binary.BigEndian.PutUint32(file[head+8:], 0xb1b0afba-checksum(file))
	return file
}

func checksum(b []byte) (sum uint32) {
	for ; len(b) > 0; b = b[4:] {
		sum += binary.BigEndian.Uint32(b)
	}
	return sum
}

// appendSearchHints writes the three figures that precede a sorted list.
func appendSearchHints(b []byte, entries, size int) []byte {
	log := bits.Len(uint(entries)) - 1
	return append16(b, size<<log, log, size*entries-size<<log)
}

func append16(b []byte, values ...int) []byte {
	for _, v := range values {
		b = append(b, byte(v>>8), byte(v))
	}
	return b
}

// with16 returns a copy of a table with some of its fields replaced.
func with16(table []byte, at int, values ...int) []byte {
	table = slices.Clone(table)
	copy(table[at:], append16(nil, values...))
	return table
}

func pad(b []byte) []byte { return append(b, make([]byte, -len(b)&3)...) }
