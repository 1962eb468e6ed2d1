package xls

import (
	"encoding/binary"
	"math"
	"strings"
	"unicode/utf16"
)

// These write files as [MS-XLS] and [MS-CFB] describe them.

func u16(numbers ...int) (s string) {
	for _, n := range numbers {
		s += string(binary.LittleEndian.AppendUint16(nil, uint16(n)))
	}
	return s
}

func u32(numbers ...int64) (s string) {
	for _, n := range numbers {
		s += string(binary.LittleEndian.AppendUint32(nil, uint32(n)))
	}
	return s
}

func f64(x float64) string { return string(binary.LittleEndian.AppendUint64(nil, math.Float64bits(x))) }

func wide(text string) (s string) {
	for _, unit := range utf16.Encode([]rune(text)) {
		s += u16(int(unit))
	}
	return s
}

func rec(kind int, fields ...string) string {
	data := strings.Join(fields, "")
	return u16(kind, len(data)) + data
}

func substream(version, kind int, records string) string {
	return rec(0x809, u16(version, kind, 0, 0)) + records + rec(0x0A)
}

// The styles of book, by their formats.
const (
	plain = iota
	date
	percent
	debit
)

// sheet is a name, with a dot before it if the sheet is hidden, and some records.
type sheet struct{ name, records string }

// book writes the stream of a workbook in BIFF8 (version 0x600) or BIFF5 (0x500).
func book(version int, globals string, sheets ...sheet) string {
	const debits = `#,##0.00" D"`
	flags, format := "", "\x0c"+debits
	if version == 0x600 {
		flags, format = "\x00", u16(len(debits))+"\x00"+debits
	}
	globals += rec(0x41E, u16(164), format)
	for _, number := range []int{0, 14, 10, 164} {
		globals += rec(0xE0, u16(0, number, 0, 0, 0, 0, 0, 0), strings.Repeat("\x00\x00\x00\x00", len(flags)))
	}
	head := func(offset int) string {
		list := ""
		for _, s := range sheets {
			name := strings.TrimPrefix(s.name, ".")
			list += rec(0x85, u32(int64(offset)), u16(len(s.name)-len(name)), string(rune(len(name))), flags, name)
			offset += len(substream(version, 0x10, s.records))
		}
		return substream(version, 5, globals+list)
	}
	stream := head(len(head(0)))
	for _, s := range sheets {
		stream += substream(version, 0x10, s.records)
	}
	return stream
}

func label(row, column int, text string) string {
	return rec(0x204, u16(row, column, plain, len([]rune(text))), "\x01", wide(text))
}

func number(row, column, style int, x float64) string {
	return rec(0x203, u16(row, column, style), f64(x))
}

func formula(column, flags int, result string) string {
	return rec(0x06, u16(0, column, plain), result, u16(flags, 0, 0, 0))
}

// compound puts a stream of under 60 kB in a container: a sector for the FAT, one for the directory, then the stream's.
func compound(name, stream string) string {
	const free, end, fat = 0xFFFFFFFF, 0xFFFFFFFE, 0xFFFFFFFD
	pad := func(s, with string, size int) string { return s + strings.Repeat(with, size-len(s)) }
	sectors := int64(max(8, (len(stream)+511)/512))
	table := u32(fat, end)
	for i := range sectors - 1 {
		table += u32(i + 3)
	}
	entry := func(name, kind string, child, start, size int64) string {
		return pad(wide(name), "\x00", 64) + u16(2*len(name)+2) + kind + "\x01" + u32(free, free, child) + pad("", "\x00", 36) + u32(start, size, 0)
	}
	header := pad("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "\x00", 24) + u16(0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0) + u32(0, 1, 1, 0, 4096, end, 0, end, 0, 0)
	return pad(header, "\xff", 512) + pad(table+u32(end), "\xff", 512) +
		pad(entry("Root Entry", "\x05", 1, end, 0)+entry(name, "\x02", free, 2, sectors*512), "\x00", 512) + pad(stream, "\x00", int(sectors)*512)
}
