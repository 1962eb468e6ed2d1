// Package extract takes a PDF's bytes to pages of words, with PDFium compiled to WebAssembly.
package extract

import (
	"image"
	"sync"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

const maxMemory = 384 << 20

// Document is an open PDF. Its pages count from 1, its errors are fault.Fault,
// and several goroutines may use it.
type Document struct {
	name   string
	count  int
	mu     sync.Mutex
	m      *module
	handle uint64
}

// Open reads a PDF's list of pages. The name is for the faults.
func Open(name string, data []byte) (*Document, error) {
	m, err := newModule()
	if err != nil {
		return nil, grid.Refuse(name, fault.FileUnreadable, "não foi possível iniciar o leitor de PDF (%v)", err)
	}
	d := &Document{name: name, m: m}
	address := m.allocate(len(data) + 1)
	copy(m.bytes(address, len(data)), data)
	d.handle = m.handle("FPDF_LoadMemDocument", address, uint64(len(data)), 0)
	if d.handle == 0 {
		defer m.close()
		if m.number("FPDF_GetLastError") == 4 {
			return nil, grid.Refuse(name, fault.FileEncrypted, "o PDF só abre com senha; abra-o com a senha, imprima-o como um novo PDF e indique essa cópia")
		}
		return nil, d.damaged(0)
	}
	d.count = m.number("FPDF_GetPageCount", d.handle)
	return d, nil
}

func (d *Document) damaged(n int) error {
	return grid.Fail(fault.Place{File: d.name, Page: n}, fault.FileDamaged, "o PDF está danificado ou incompleto; baixe-o de novo")
}

// Count is the number of pages.
func (d *Document) Count() int { return d.count }

// Close frees the document.
func (d *Document) Close() { d.m.close() }

func (d *Document) withPage(n int, read func(m *module, handle uint64)) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	handle := d.m.handle("FPDF_LoadPage", d.handle, uint64(n-1))
	if handle == 0 {
		return d.damaged(n)
	}
	read(d.m, handle)
	if d.m.call("FPDF_ClosePage", handle); d.m.err != nil {
		return d.damaged(n)
	}
	return nil
}

// Page returns a page's words and rules. It recognises nothing: see page.Page.Picture.
// The result is shared, and must not be changed.
func (d *Document) Page(n int) (p *page.Page, err error) {
	err = d.withPage(n, func(m *module, handle uint64) { p = m.content(handle).page(n) })
	return p, err
}

// Text returns a page's text in the file's own order, for less than Page costs.
func (d *Document) Text(n int) (text string, err error) {
	err = d.withPage(n, func(m *module, handle uint64) { text = m.plainText(handle) })
	return text, err
}

// Picture draws a page in grey, as a viewer shows it.
func (d *Document) Picture(n, dpi int) (picture *image.Gray, err error) {
	err = d.withPage(n, func(m *module, handle uint64) { picture = m.render(handle, float64(dpi)) })
	return picture, err
}
