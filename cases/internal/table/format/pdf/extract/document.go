// Package extract takes a PDF's bytes to pages of words, with PDFium compiled to WebAssembly.
// PDFium sees only those bytes, within limits of time and memory, and each document has its own instance of it.
package extract

import (
	"context"
	"crypto/sha256"
	"image"
	"runtime"
	"slices"
	"sync"
	"time"

	"laudo/cases/internal/table/format/pdf/ocr"
	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// Document is an open PDF. Its pages count from 1, its errors are fault.Fault,
// and several goroutines may use it. After an error on one page the others can still be read.
type Document struct {
	name  string
	data  []byte
	hash  [sha256.Size]byte
	count int

	mu         sync.Mutex
	m          *module // nil until it is needed, and after a failure
	renewAt    uint32  // the size of the module's memory
	drawTime   time.Duration
	timeLeft   time.Duration
	recognised map[int]bool
}

// Open reads a PDF's list of pages. The name is for the faults. The data must not change until Close.
func Open(name string, data []byte) (*Document, error) {
	if len(data) > MaxBytes {
		return nil, grid.Refuse(name, fault.FileTooLarge, "o PDF passa do limite de 200 MB; %s", splitIt)
	}
	d := &Document{name: name, data: data, hash: sha256.Sum256(data), drawTime: drawTime, timeLeft: documentTime, recognised: map[int]bool{}}
	known, err := d.remembered(pageCount, 0, func() (r result, err error) {
		err = d.step(0, stepTime, func(m *module) { r.count = m.number("FPDF_GetPageCount", m.document) })
		return r, err
	})
	switch d.count = known.count; {
	case err != nil:
	case d.count < 1:
		err = d.refusal(0, errMalformed)
	case d.count > MaxPages:
		err = grid.Refuse(name, fault.TooManyPages, "o PDF passa do limite de 5.000 páginas; %s", splitIt)
	default:
		return d, nil
	}
	d.Close()
	return nil, err
}

// Count is the number of pages.
func (d *Document) Count() int { return d.count }

// Close frees what PDFium holds.
func (d *Document) Close() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.stop()
}

// Page returns a page's words and rules. It recognises nothing: see page.Page.Picture.
func (d *Document) Page(n int) (*page.Page, error) {
	known, err := d.remembered(pageWords, n, func() (r result, err error) {
		err = d.withPage(n, stepTime, func(m *module, handle uint64) {
			if c := m.content(handle); m.err == nil {
				r.page = c.page(n)
			}
		})
		return r, err
	})
	return copyOf(known.page), err
}

// Text returns a page's text in the file's own order, for about half of what Page costs.
// It is empty, as a scan's is, if the fonts do not say what their characters are.
func (d *Document) Text(n int) (string, error) {
	known, err := d.remembered(pageText, n, func() (r result, err error) {
		err = d.withPage(n, stepTime, func(m *module, handle uint64) { r.text = m.plainText(handle) })
		return r, err
	})
	return known.text, err
}

// Picture draws a page in grey, as a viewer shows it.
func (d *Document) Picture(n, dpi int) (picture *image.Gray, err error) {
	err = d.withPage(n, d.drawTime, func(m *module, handle uint64) { picture, _ = m.render(handle, float64(dpi)) })
	return picture, err
}

// Recognise reads a page from its picture, which takes seconds and needs tesseract (see ocr.Installed).
// Calls from several goroutines run side by side, on as many cores as there are.
func (d *Document) Recognise(n int) (*page.Page, error) {
	d.mu.Lock()
	allowed := d.recognised[n] || len(d.recognised) < MaxRecognised
	if allowed {
		d.recognised[n] = true
	}
	d.mu.Unlock()
	if !allowed {
		return nil, grid.Refuse(d.name, fault.TooManyScans, "o PDF passa do limite de 100 páginas digitalizadas a reconhecer; indique em paginas só as da tabela")
	}
	known, err := d.remembered(pageRecognised, n, func() (r result, err error) {
		var stamps []string
		r.page, err = ocr.Read(func() (picture *image.Gray, scale float64, err error) {
			err = d.withPage(n, d.drawTime, func(m *module, handle uint64) {
				stamps = m.hideStamps(m.content(handle))
				picture, scale = m.render(handle, ocr.DPI)
			})
			return picture, scale, err
		})
		if err != nil {
			return r, d.refusal(n, err)
		}
		r.page.Number, r.page.Askew = n, stamps
		return r, nil
	})
	return copyOf(known.page), err
}

func copyOf(p *page.Page) *page.Page {
	if p == nil {
		return nil
	}
	c := *p
	c.Words, c.Rules, c.Askew = slices.Clone(p.Words), slices.Clone(p.Rules), slices.Clone(p.Askew)
	return &c
}

func (d *Document) withPage(n int, limit time.Duration, read func(m *module, handle uint64)) error {
	return d.step(n, limit, func(m *module) {
		handle := m.handle("FPDF_LoadPage", m.document, uint64(uint32(n-1)))
		if handle == 0 {
			m.fail(errMalformed)
			return
		}
		read(m, handle)
		m.call("FPDF_ClosePage", handle)
	})
}

// step does some work on page n within the limits, and starts PDFium first if need be.
func (d *Document) step(n int, limit time.Duration, work func(*module)) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.timeLeft <= 0 {
		return d.refusal(n, errDocumentTime)
	}
	if d.m != nil && d.m.memory.Size() > d.renewAt {
		d.stop()
		runtime.GC() // beside a large file, the collector would let several old instances pile up
	}
	if d.m == nil {
		if err := d.start(); err != nil {
			return err
		}
	}
	return d.timed(n, limit, work)
}

func (d *Document) start() error {
	pool, err := compiled()
	if err == nil {
		d.m, err = newModule(pool)
	}
	if err != nil {
		return grid.Refuse(d.name, fault.FileUnreadable, "não foi possível iniciar o leitor de PDF (%v); feche outros programas e repita o comando", err)
	}
	return d.timed(0, stepTime, func(m *module) {
		const passwordError, securityError = 4, 5
		if m.load(d.data) {
			d.renewAt = m.memory.Size() + renewAfter
			return
		}
		switch m.number("FPDF_GetLastError") {
		case passwordError:
			m.fail(errLocked)
		case securityError:
			m.fail(errProtected)
		default:
			m.fail(errMalformed)
		}
	})
}

// timed drops the instance if the work fails, since a trap may leave it in any state.
func (d *Document) timed(n int, limit time.Duration, work func(*module)) error {
	began := time.Now()
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	d.m.ctx = ctx
	work(d.m)
	d.timeLeft -= time.Since(began)
	err := d.m.err
	if err == nil {
		return nil
	}
	if ctx.Err() != nil {
		err = ctx.Err()
	} else if d.m.memory.Size() > maxMemory/2 {
		err = errTooComplex // PDFium traps when it is refused memory
	}
	d.stop()
	return d.refusal(n, err)
}

func (d *Document) stop() {
	if d.m != nil {
		d.m.close()
		d.m = nil
	}
}
