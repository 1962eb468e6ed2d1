package xls

import (
	"encoding/binary"
	"errors"
	"unicode/utf16"
)

// The records that are read, by their names in [MS-XLS]. A digit marks the form of an early BIFF.
const (
	recBOF2        = 0x0009
	recBOF3        = 0x0209
	recBOF4        = 0x0409
	recBOF         = 0x0809
	recEOF         = 0x000A
	recContinue    = 0x003C
	recFilePass    = 0x002F
	recCodePage    = 0x0042
	recDate1904    = 0x0022
	recBoundSheet  = 0x0085
	recSST         = 0x00FC
	recFormat2     = 0x001E
	recFormat      = 0x041E
	recXF3         = 0x0243
	recXF4         = 0x0443
	recXF          = 0x00E0
	recUncalced    = 0x005E
	recRow         = 0x0208
	recMergeCells  = 0x00E5
	recInteger2    = 0x0002
	recNumber2     = 0x0003
	recLabel2      = 0x0004
	recBoolErr2    = 0x0005
	recString2     = 0x0007
	recFormula     = 0x0006
	recFormula3    = 0x0206
	recFormula4    = 0x0406
	recNumber      = 0x0203
	recLabel       = 0x0204
	recBoolErr     = 0x0205
	recString      = 0x0207
	recRK          = 0x027E
	recMulRK       = 0x00BD
	recRString     = 0x00D6
	recLabelSST    = 0x00FD
	recordOverhead = 4 // the bytes of a record's kind and length
)

var errMalformed = errors.New("malformed workbook")

// record reads one record's fields in turn, through the CONTINUE records that follow it.
// Past its end every field is zero, and short is set.
type record struct {
	kind  int
	data  []byte // what is left of the current piece
	more  []byte // the CONTINUE records, with their headers
	short bool
}

// cutRecord takes the first record off a stream.
func cutRecord(stream []byte) (r record, rest []byte, err error) {
	kind, data, rest, ok := cutPiece(stream)
	if !ok {
		return r, nil, errMalformed
	}
	r = record{kind: kind, data: data, more: rest}
	for {
		kind, _, after, ok := cutPiece(rest)
		if !ok || kind != recContinue || r.kind == recEOF {
			break
		}
		rest = after
	}
	r.more = r.more[:len(r.more)-len(rest)]
	return r, rest, nil
}

func cutPiece(stream []byte) (kind int, data, rest []byte, ok bool) {
	if len(stream) < recordOverhead {
		return 0, nil, nil, false
	}
	end := recordOverhead + int(binary.LittleEndian.Uint16(stream[2:]))
	if end > len(stream) {
		return 0, nil, nil, false
	}
	return int(binary.LittleEndian.Uint16(stream)), stream[recordOverhead:end], stream[end:], true
}

func isBOF(kind int) bool {
	return kind == recBOF || kind == recBOF4 || kind == recBOF3 || kind == recBOF2
}

// left reports whether any byte is left, and moves to the piece that has it.
func (r *record) left() bool {
	for len(r.data) == 0 && len(r.more) > 0 {
		_, r.data, r.more, _ = cutPiece(r.more)
	}
	return len(r.data) > 0
}

func (r *record) byte() byte {
	if !r.left() {
		r.short = true
		return 0
	}
	b := r.data[0]
	r.data = r.data[1:]
	return b
}

// bits reads a little-endian number of some bytes.
func (r *record) bits(size int) (n uint64) {
	for i := range size {
		n |= uint64(r.byte()) << (8 * i)
	}
	return n
}

// int reads a count or an index. One of four bytes is kept within what any int holds.
func (r *record) int(size int) int { return int(min(r.bits(size), 1<<30)) }

func (r *record) skip(n int) {
	for n > 0 && r.left() {
		step := min(n, len(r.data))
		r.data, n = r.data[step:], n-step
	}
	r.short = r.short || n > 0
}

// bytes reads a text of BIFF5 or earlier, whose length takes lengthSize bytes.
func (r *record) bytes(lengthSize int) []byte {
	var text []byte
	for n := r.int(lengthSize); n > 0 && !r.short; n-- {
		text = append(text, r.byte())
	}
	return text
}

// unicode reads a text of BIFF8. Where its characters cross into a CONTINUE, a byte says again how wide they are.
func (r *record) unicode(lengthSize int) string {
	const wide, phonetic, rich = 1, 4, 8
	length := r.int(lengthSize)
	if length == 0 && !r.left() {
		return ""
	}
	flags, extra := r.byte(), 0
	if flags&rich != 0 {
		extra += 4 * r.int(2)
	}
	if flags&phonetic != 0 {
		extra += r.int(4)
	}
	units := make([]uint16, 0, min(length, len(r.data)))
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.byte()
			continue
		}
		units = append(units, uint16(r.bits(1+int(flags&wide))))
	}
	r.skip(extra)
	return string(utf16.Decode(units))
}
