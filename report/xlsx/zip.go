package xlsx

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"
)

// sortedZip writes its parts in order of name, since excelize hands over the
// streamed sheets in the order of a map.
type sortedZip struct {
	out   io.Writer
	parts []*part
	flate *flate.Writer
}

// part is one file of the archive, compressed as it arrives.
type part struct {
	header zip.FileHeader
	data   bytes.Buffer
}

var compressors = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(io.Discard, flate.BestSpeed) // fails only on a bad level
	return w
}}

func newSortedZip(out io.Writer) excelize.ZipWriter {
	return &sortedZip{out: out, flate: compressors.Get().(*flate.Writer)}
}

// firstDOSDay is 01/01/1980, the earliest date that a zip file holds.
const firstDOSDay = 1<<5 | 1

func (z *sortedZip) Create(name string) (io.Writer, error) {
	if err := z.finish(); err != nil {
		return nil, err
	}
	p := &part{header: zip.FileHeader{Name: name, Method: zip.Deflate, ReaderVersion: 20, CreatorVersion: 20}}
	p.header.ModifiedDate = firstDOSDay //nolint:staticcheck // CreateRaw reads no other date
	z.parts = append(z.parts, p)
	z.flate.Reset(&p.data)
	return z, nil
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

func (z *sortedZip) Write(data []byte) (int, error) {
	h := &z.parts[len(z.parts)-1].header
	if h.Name == "[Content_Types].xml" {
		data = sortTypes(data) // it arrives whole
	}
	h.CRC32 = crc32.Update(h.CRC32, crc32.IEEETable, data)
	h.UncompressedSize64 += uint64(len(data))
	return z.flate.Write(data)
}

func (z *sortedZip) finish() error {
	if len(z.parts) == 0 {
		return nil
	}
	return z.flate.Close()
}

func (*sortedZip) AddFS(fs.FS) error { return errors.ErrUnsupported }

func (z *sortedZip) Close() error {
	defer compressors.Put(z.flate)
	if err := z.finish(); err != nil {
		return err
	}
	slices.SortFunc(z.parts, func(x, y *part) int { return strings.Compare(x.header.Name, y.header.Name) })
	archive := zip.NewWriter(z.out)
	for _, p := range z.parts {
		p.header.CompressedSize64 = uint64(p.data.Len())
		w, err := archive.CreateRaw(&p.header)
		if err != nil {
			return err
		}
		if _, err := p.data.WriteTo(w); err != nil {
			return err
		}
	}
	return archive.Close()
}
