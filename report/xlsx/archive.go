package xlsx

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"io"
	"io/fs"
	"path"
	"slices"
	"sort"
	"strings"

	"github.com/xuri/excelize/v2"
)

// save writes the file that excelize built, with two repairs that it has no option
// for: a fixed order, so that the same input gives the same bytes, and the charts' anchors.
func save(out io.Writer, f *excelize.File) error {
	// excelize takes both the content types and the streamed sheets from maps.
	types := f.ContentTypes.Defaults
	sort.Slice(types, func(i, j int) bool { return types[i].Extension < types[j].Extension })

	compressor, err := flate.NewWriter(io.Discard, flate.BestSpeed)
	if err != nil {
		return err
	}
	f.SetZipWriter(func(w io.Writer) excelize.ZipWriter { return newZip(w, compressor) })
	built, err := f.WriteToBuffer()
	if err != nil {
		return err
	}
	unsorted, err := zip.NewReader(bytes.NewReader(built.Bytes()), int64(built.Len()))
	if err != nil {
		return err
	}
	sorted := newZip(out, compressor)
	for _, part := range slices.SortedFunc(slices.Values(unsorted.File), byName) {
		part.ModifiedDate = firstDOSDay //nolint:staticcheck // Modified would add a field for the time zone
		if path.Dir(part.Name) == "xl/drawings" {
			err = copyDrawing(sorted, unsorted, part)
		} else {
			err = sorted.Copy(part)
		}
		if err != nil {
			return err
		}
	}
	return sorted.Close()
}

// firstDOSDay is 01/01/1980, the earliest date that a zip file holds.
const firstDOSDay = 1<<5 | 1

func byName(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) }

func newZip(out io.Writer, compressor *flate.Writer) *zip.Writer {
	archive := zip.NewWriter(out)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		compressor.Reset(w)
		return compressor, nil
	})
	return archive
}

func copyDrawing(to *zip.Writer, from fs.FS, part *zip.File) error {
	drawing, err := fs.ReadFile(from, part.Name)
	if err != nil {
		return err
	}
	//nolint:staticcheck // as in save
	w, err := to.CreateHeader(&zip.FileHeader{Name: part.Name, Method: zip.Deflate, ModifiedDate: firstDOSDay})
	if err != nil {
		return err
	}
	_, err = w.Write(anchorByExtent(drawing))
	return err
}
