package xlsx

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"sync"
)

// sortedZip writes its parts in order of name, since excelize hands over the
// streamed sheets in the order of a map.
type sortedZip struct {
	out   io.Writer
	rows  map[string][]byte // to put into the sheets that excelize wrote empty
	parts map[string]*bytes.Buffer
}

func (z *sortedZip) Create(name string) (io.Writer, error) {
	if z.parts == nil {
		z.parts = map[string]*bytes.Buffer{}
	}
	z.parts[name] = &bytes.Buffer{}
	return z.parts[name], nil
}

func (*sortedZip) AddFS(fs.FS) error { return errors.ErrUnsupported }

var compressors = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(io.Discard, flate.BestSpeed) // fails only on a bad level
	return w
}}

// firstDOSDay is 01/01/1980, the earliest date that a zip file holds.
const firstDOSDay = 1<<5 | 1

func (z *sortedZip) Close() error {
	compressor := compressors.Get().(*flate.Writer)
	defer compressors.Put(compressor)
	if buffer, ok := z.out.(*bytes.Buffer); ok {
		buffer.Grow(z.expectedSize())
	}
	archive := zip.NewWriter(z.out)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		compressor.Reset(w)
		return compressor, nil
	})
	for _, name := range slices.Sorted(maps.Keys(z.parts)) {
		pieces, err := z.content(name)
		if err != nil {
			return err
		}
		//nolint:staticcheck // Modified would add a field for the time zone
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, ModifiedDate: firstDOSDay})
		for i := 0; err == nil && i < len(pieces); i++ {
			_, err = w.Write(pieces[i])
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

// expectedSize is a little more than the archive takes: rows shrink to about a fifth.
func (z *sortedZip) expectedSize() int {
	size := 0
	for name, part := range z.parts {
		size += part.Len() + len(z.rows[name])
	}
	return size / 4
}

func (z *sortedZip) content(name string) ([][]byte, error) {
	xml := z.parts[name].Bytes()
	if name == "[Content_Types].xml" {
		xml = sortTypes(xml)
	}
	if z.rows[name] == nil {
		return [][]byte{xml}, nil
	}
	end := bytes.Index(xml, []byte("</sheetData>"))
	if end < 0 {
		return nil, fmt.Errorf("%s não tem lugar para as linhas", name)
	}
	return [][]byte{xml[:end], z.rows[name], xml[end:]}, nil
}

var defaultType = regexp.MustCompile(`<Default [^>]*></Default>`)

// sortTypes orders the content types, which excelize also takes from a map.
func sortTypes(xml []byte) []byte {
	types := defaultType.FindAll(xml, -1)
	slices.SortFunc(types, bytes.Compare)
	return defaultType.ReplaceAllFunc(xml, func([]byte) (next []byte) {
		next, types = types[0], types[1:]
		return next
	})
}
