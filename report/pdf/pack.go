package pdf

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"sync"

	"github.com/jung-kurt/gofpdf"
)

// packer compresses streams. gofpdf can do it too, but makes a compressor of
// over a megabyte for each page, which took more time than all the rest. So it
// is asked for an uncompressed file, which is packed here with a single one.
type packer struct {
	zlib   *zlib.Writer
	packed bytes.Buffer
	// plain receives gofpdf's file, and stream is where a page is drawn.
	plain  bytes.Buffer
	stream []byte
	// drawn is the pages' content, in stretches. gofpdf would copy it four
	// times over, so it is given a placeholder for each.
	drawn []string
}

const placeholder = "%drawn"

// hold gives gofpdf a stretch of the current page.
func (p *packer) hold(file *gofpdf.Fpdf, content string) {
	if content != "" {
		p.drawn = append(p.drawn, content)
		file.RawWriteStr(placeholder)
	}
}

// restore puts the stretches in place of a stream's placeholders.
func (p *packer) restore(stream []byte) []byte {
	p.stream = p.stream[:0]
	for {
		before, after, found := bytes.Cut(stream, []byte(placeholder))
		if p.stream = append(p.stream, before...); !found {
			return p.stream
		}
		p.stream, p.drawn, stream = append(p.stream, p.drawn[0]...), p.drawn[1:], after
	}
}

var packers = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only on an unknown level
	return &packer{zlib: w}
}}

// deflate returns data compressed. The result lasts until the next call.
func (p *packer) deflate(data []byte) []byte {
	p.packed.Reset()
	p.zlib.Reset(&p.packed)
	_, _ = p.zlib.Write(data) // writing to memory cannot fail
	_ = p.zlib.Close()
	return p.packed.Bytes()
}

// The cross-reference table has one entry of a fixed size for each object,
// which starts with the object's offset.
const entrySize, offsetDigits = 20, 10

var errStructure = errors.New("estrutura interna inesperada")

// pack returns a copy of gofpdf's file with its streams compressed and its
// cross-reference table mended to match.
func (p *packer) pack(file []byte) ([]byte, error) {
	start, end := bytes.LastIndex(file, []byte("\nxref\n"))+1, bytes.LastIndex(file, []byte("startxref\n"))
	if start == 0 || end < start {
		return nil, errStructure
	}
	tail := slices.Clone(file[start:end])
	objects := listObjects(tail)
	if len(objects) == 0 {
		return nil, errStructure
	}
	size := 0
	for _, content := range p.drawn {
		size += len(content)
	}
	out := append(make([]byte, 0, len(file)+size/4), file[:objects[0].offset]...)
	for i, o := range objects {
		next := start
		if i+1 < len(objects) {
			next = objects[i+1].offset
		}
		copy(o.entry, fmt.Sprintf("%0*d", offsetDigits, len(out)))
		out = p.appendObject(out, file[o.offset:next])
	}
	if len(p.drawn) > 0 {
		return nil, errStructure
	}
	return fmt.Appendf(append(out, tail...), "startxref\n%d\n%%%%EOF\n", len(out)), nil
}

type object struct {
	offset int
	entry  []byte
}

// listObjects reads a cross-reference table, in the order of the file.
func listObjects(table []byte) []object {
	var objects []object
	_, table, _ = bytes.Cut(table, []byte(" f \n"))
	for ; len(table) > entrySize; table = table[entrySize:] {
		offset, err := strconv.Atoi(string(table[:offsetDigits]))
		if err != nil {
			break // the trailer
		}
		objects = append(objects, object{offset, table[:offsetDigits]})
	}
	slices.SortFunc(objects, func(a, b object) int { return cmp.Compare(a.offset, b.offset) })
	return objects
}

func (p *packer) appendObject(out, object []byte) []byte {
	const catalog, endStream = "<<\n/Type /Catalog\n", "\nendstream\nendobj\n"
	name, body, _ := bytes.Cut(object, []byte("\n"))
	out = append(append(out, name...), '\n')
	if rest, ok := bytes.CutPrefix(body, []byte(catalog)); ok {
		// For screen readers; gofpdf has no call for it.
		return append(append(out, catalog+"/Lang (pt-BR)\n"...), rest...)
	}
	rest, ok := bytes.CutPrefix(body, []byte("<</Length "))
	if rest, bare := bytes.CutPrefix(bytes.TrimLeft(rest, "0123456789"), []byte(">>\nstream\n")); ok && bare {
		data := p.deflate(p.restore(bytes.TrimSuffix(rest, []byte(endStream))))
		out = fmt.Appendf(out, "<</Filter /FlateDecode /Length %d>>\nstream\n", len(data))
		return append(append(out, data...), endStream...)
	}
	return append(out, body...)
}
