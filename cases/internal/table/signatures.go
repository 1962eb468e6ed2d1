package table

import (
	"bytes"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// These tell a file's format by how it starts.

// isCompound matches the container of the old Word and Excel formats, if it names a stream.
// An empty name matches any such container.
func isCompound(stream string) func(grid.File) bool {
	return func(f grid.File) bool {
		return bytes.HasPrefix(f.Data, []byte("\xd0\xcf\x11\xe0")) && bytes.Contains(f.Data, utf16Name(stream))
	}
}

// utf16Name writes ASCII as UTF-16, the way a compound file names its streams.
func utf16Name(s string) []byte { return []byte(strings.Join(strings.Split(s, ""), "\x00")) }

func isPDF(f grid.File) bool {
	return bytes.HasPrefix(bytes.TrimSpace(f.Data[:min(len(f.Data), 1024)]), []byte("%PDF-"))
}

func isZip(f grid.File) bool { return bytes.HasPrefix(f.Data, []byte("PK\x03\x04")) }

func isPicture(f grid.File) bool {
	return slices.ContainsFunc([]string{"\x89PNG", "\xff\xd8\xff", "II*\x00", "MM\x00*", "GIF87a", "GIF89a"}, func(start string) bool {
		return bytes.HasPrefix(f.Data, []byte(start))
	})
}

func isRichText(f grid.File) bool { return bytes.HasPrefix(f.Data, []byte(`{\rtf`)) }

func isOtherBinary(f grid.File) bool { return typed.Format(f.Data) != "" }

// textStart returns the start of a text in lower case.
func textStart(f grid.File) string {
	text := strings.TrimSpace(f.Text)
	return strings.ToLower(text[:min(len(text), 2048)])
}

func isOFX(f grid.File) bool {
	start := textStart(f)
	return strings.HasPrefix(start, "ofxheader") || strings.Contains(start, "<ofx>") && (start[0] == '<' || strings.Contains(start, "ofxsgml"))
}

// isArchive matches MHTML, whose headers are those of an e-mail.
func isArchive(f grid.File) bool {
	start := textStart(f)
	return strings.HasPrefix(start, "mime-version:") || strings.HasPrefix(start, "from:") && strings.Contains(start, "\nmime-version:")
}

// isXML matches a workbook, and any other XML that is not a page. A workbook names HTML too, as a namespace.
func isXML(f grid.File) bool {
	start := textStart(f)
	workbook := strings.HasPrefix(start, "<") && (strings.Contains(start, "<workbook") || strings.Contains(start, "<ss:workbook"))
	return !strings.Contains(start, "<html") && (workbook || strings.HasPrefix(start, "<?xml") && !strings.Contains(start, "<table"))
}

func isHTML(f grid.File) bool {
	start := textStart(f)
	return strings.HasPrefix(start, "<") && slices.ContainsFunc([]string{"</", "<html", "<table", "<style", "<meta", "<!doctype"}, func(tag string) bool {
		return strings.Contains(start, tag)
	})
}

// withoutStrayBytes blanks the control characters that banks' systems leave in an OFX or a page,
// where they cannot be the sign of a binary file.
func withoutStrayBytes(data []byte) []byte {
	start := grid.File{Text: string(data[:min(len(data), 2048)])}
	if !isOFX(start) && !isXML(start) && !isHTML(start) {
		return data
	}
	data = bytes.Clone(data)
	for i, b := range data {
		if b < ' ' && b != '\n' && b != '\r' || b == 0x7f {
			data[i] = ' '
		}
	}
	return data
}
