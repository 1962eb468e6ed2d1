package table

import (
	"bytes"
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

func isOtherBinary(f grid.File) bool { return typed.Format(f.Data) != "" }

// textStart returns the start of a text in lower case.
func textStart(f grid.File) string {
	return strings.ToLower(strings.TrimSpace(f.Text[:min(len(f.Text), 2048)]))
}

func isOFX(f grid.File) bool {
	start := textStart(f)
	return strings.HasPrefix(start, "ofxheader") || strings.HasPrefix(start, "<") && strings.Contains(start, "<ofx>")
}

func isXML(f grid.File) bool {
	start := textStart(f)
	return strings.HasPrefix(start, "<?xml") && !strings.Contains(start, "<html")
}

func isHTML(f grid.File) bool {
	start := textStart(f)
	tagged := strings.Contains(start, "</") || strings.Contains(start, "<html") || strings.Contains(start, "<table")
	return strings.HasPrefix(start, "mime-version:") || strings.HasPrefix(start, "<") && tagged
}
