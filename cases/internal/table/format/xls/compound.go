package xls

import (
	"bytes"
	"io"
	"strings"

	"github.com/richardlehane/mscfb"
)

// maxIndexBytes bounds what is read of a compound file's directory: mscfb's memory grows with the
// square of its entries, and a workbook has a few dozen.
const maxIndexBytes = 256 << 10

// container is a compound file whose reading is bounded while its directory is loaded.
type container struct {
	*bytes.Reader
	loading      bool
	index, links int
}

func (c *container) ReadAt(p []byte, offset int64) (int, error) {
	if c.loading {
		if len(p) > 4 {
			c.index += len(p)
		}
		if c.links++; c.index > maxIndexBytes || c.links > 1<<18 {
			return 0, errMalformed
		}
	}
	return c.Reader.ReadAt(p, offset)
}

// findStream returns a compound file's workbook, or nil if it holds something else.
// A file saved for both Excel 97 and Excel 95 has two, and the later one is taken.
func findStream(data []byte) (*mscfb.File, error) {
	c := &container{Reader: bytes.NewReader(data), loading: true}
	compound, err := mscfb.New(c)
	if err != nil {
		return nil, err
	}
	c.loading = false
	for _, name := range []string{"Workbook", "Book"} {
		for _, f := range compound.File {
			if len(f.Path) == 0 && strings.EqualFold(f.Name, name) {
				return f, nil
			}
		}
	}
	return nil, nil
}

// readStream reads a piece at a time, since mscfb's time grows with the square of one read's sectors.
func readStream(f *mscfb.File, fileSize int) ([]byte, error) {
	if f.Size > int64(fileSize) {
		return nil, errMalformed
	}
	const piece = 16 << 10
	stream := make([]byte, f.Size)
	for at := 0; at < len(stream); at += piece {
		if _, err := io.ReadFull(f, stream[at:min(at+piece, len(stream))]); err != nil {
			return nil, err
		}
	}
	return stream, nil
}
