package typed

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"laudo/engine/fault"
)

const saveAsUTF8 = "salve o arquivo como texto em UTF-8"

// Decode turns the bytes of a text file into UTF-8 in NFC, with \n for every line end. It reads UTF-8
// and UTF-16, with or without a byte-order mark, and Windows-1252. The warnings, which have a line
// but no file, are about accents garbled before the file got here.
func Decode(data []byte) (text string, warnings fault.List, err error) {
	if name := Format(data); name != "" {
		return "", nil, fail(fault.FileNotText, "o arquivo é %s, e não um texto; %s", name, saveAsUTF8)
	}
	mixed := false
	if order := utf16Order(data); order != nil {
		if len(data)%2 != 0 {
			return "", nil, fail(fault.FileNotText, "o arquivo parece estar em UTF-16, mas termina no meio de um caractere; %s", saveAsUTF8)
		}
		text = fromUTF16(data, order)
	} else if utf8.Valid(data) {
		text = string(data)
	} else {
		text, mixed = fromWindows(data)
	}
	text = withPlainLineEnds(strings.TrimRight(text, "\x1a"))
	if i := strings.IndexFunc(text, isControl); i >= 0 {
		r, _ := utf8.DecodeRuneInString(text[i:])
		return "", nil, fault.Fault{Place: lineOf(text, i), Code: fault.FileNotText,
			Message: fmt.Sprintf("há um caractere de controle (código %d), que não cabe em um texto; apague-o ou %s", r, saveAsUTF8)}
	}
	text = norm.NFC.String(text)
	if mixed {
		warnings = append(warnings, fault.Fault{Code: fault.MixedEncodings, Warning: true,
			Message: "o arquivo mistura UTF-8 e Windows-1252; confira os acentos e " + saveAsUTF8})
	}
	return text, append(warnings, garbledAccents(text)...), nil
}

// lineEnds pairs each way to end a line with \n. It also drops byte-order marks, which joined files have in the middle, and page breaks.
var lineEnds = []string{
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\v", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\ufeff", "", "\f", "",
}

var lineEndReplacer = strings.NewReplacer(lineEnds...)

// withPlainLineEnds searches before it replaces, which is much faster on the usual file that has nothing to replace.
func withPlainLineEnds(text string) string {
	for pair := range slices.Chunk(lineEnds, 2) {
		if strings.Contains(text, pair[0]) {
			return lineEndReplacer.Replace(text)
		}
	}
	return text
}

func isControl(r rune) bool { return r < ' ' && r != '\n' && r != '\t' || r == 0x7f }

func lineOf(text string, offset int) fault.Place {
	return fault.Place{Line: 1 + strings.Count(text[:offset], "\n")}
}

// Format names, in Portuguese, the kind of file that data is when its first bytes show it is not plain
// text: "um PDF". Otherwise it returns "".
func Format(data []byte) string {
	for _, f := range []struct{ start, name string }{
		{"%PDF-", "um PDF"},
		{"PK\x03\x04", "um documento do Word, uma planilha ou um arquivo compactado"},
		{"\xd0\xcf\x11\xe0", "um documento antigo do Word ou do Excel"},
		{`{\rtf`, "um documento formatado (RTF)"},
		{"\x89PNG", "uma imagem"}, {"\xff\xd8\xff", "uma imagem"}, {"II*\x00", "uma imagem"},
		{"\x1f\x8b", "um arquivo compactado"}, {"Rar!\x1a", "um arquivo compactado"}, {"7z\xbc\xaf", "um arquivo compactado"},
	} {
		if bytes.HasPrefix(data, []byte(f.start)) {
			return f.name
		}
	}
	return ""
}

// utf16Order knows UTF-16 by its mark or, in Latin text, by a zero in every other byte.
func utf16Order(data []byte) binary.ByteOrder {
	head := data[:min(len(data), 1024)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(head, []byte{0xff, 0xfe}):
		return binary.LittleEndian
	case bytes.HasPrefix(head, []byte{0xfe, 0xff}), zeros[0] > len(head)/4:
		return binary.BigEndian
	case zeros[1] > len(head)/4:
		return binary.LittleEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	var b strings.Builder
	b.Grow(len(data) / 2)
	for ; len(data) >= 2; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) && len(data) >= 4 {
			r = utf16.DecodeRune(r, rune(order.Uint16(data[2:])))
			if r != utf8.RuneError {
				data = data[2:]
			}
		}
		b.WriteRune(r)
	}
	return b.String()
}

// fromWindows reads Windows-1252, but keeps the UTF-8 of a file that two editors wrote to.
// Two-byte sequences outside Latin-1 are more likely a capital and a quotation mark, as in É”.
func fromWindows(data []byte) (text string, mixed bool) {
	var b strings.Builder
	b.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 2 || size == 2 && r <= 0xff {
			mixed = true
		} else {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		b.WriteRune(r)
		data = data[size:]
	}
	return b.String(), mixed
}

// garbled matches UTF-8 that was once read as Windows-1252 (Ã§ for ç), the replacement character,
// and the accents of DOS and old Mac files read as Windows-1252 (‡Æo for ção).
var garbled = regexp.MustCompile(`^(?:Ã[¡-£§©ª\x{ad}³-µº‡‰ƒ]|Â[ºª°§]|â€|\x{fffd}|[‡Æ‚ˆŽ‹¢][a-zÆä])`)

func garbledAccents(text string) fault.List {
	for i, r := range text {
		if r < utf8.RuneSelf || !strings.ContainsRune("ÃÂâ\ufffd‡Æ‚ˆŽ‹¢", r) {
			continue
		}
		if found := garbled.FindString(text[i:min(len(text), i+8)]); found != "" {
			return fault.List{{Place: lineOf(text, i), Code: fault.GarbledAccents, Warning: true,
				Message: fmt.Sprintf("%s parece um acento corrompido por troca de codificação; corrija o texto e %s", Quote(found), saveAsUTF8)}}
		}
	}
	return nil
}
