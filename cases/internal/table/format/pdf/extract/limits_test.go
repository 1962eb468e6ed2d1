package extract

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf8"

	"laudo/engine/fault"
)

var plainPage = drawing{content: text(100, 700, "Saldo 1,00")}

func wantPlainPage(t *testing.T, d *Document, n int) {
	t.Helper()
	if p, err := d.Page(n); err != nil || typed(p) != "Saldo 1,00" || p.Number != n {
		t.Errorf("page %d: %+v, %v", n, p, err)
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	good := pdfOf(plainPage)
	for name, c := range map[string]struct {
		data       []byte
		code, says string
	}{
		"empty":        {nil, fault.FileDamaged, "danificado"},
		"only a start": {good[:60], fault.FileDamaged, "baixe-o de novo"},
		"no pages":     {bytes.Replace(good, []byte("/Pages 2 0 R"), []byte("/Pages 9 0 R"), 1), fault.FileDamaged, "danificado"},
		"too large":    {make([]byte, MaxBytes+1), fault.FileTooLarge, "200 MB"},
		"too long":     {pdfOf(make([]drawing, MaxPages+1)...), fault.TooManyPages, "5.000 páginas"},
		"a certificate": {bytes.Replace(good, []byte("/Root"), []byte("/Encrypt << /Filter /Adobe.PubSec /V 4 >> /Root"), 1),
			fault.FileEncrypted, "certificado"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Open("autos.pdf", c.data)
			wantFault(t, err, c.code, 0, c.says)
		})
	}
}

func TestOnlyAPasswordToOpenLocksAFile(t *testing.T) {
	path := saved(t, pdfOf(plainPage))
	wantPlainPage(t, open(t, output(t, "qpdf", "--encrypt", "", "dono", "256", "--extract=n", "--print=none", "--", path, "-")), 1)
	_, err := Open("autos.pdf", output(t, "qpdf", "--encrypt", "leitor", "dono", "256", "--", path, "-"))
	wantFault(t, err, fault.FileEncrypted, 0, "senha")
}

func TestAPagePastTheLimitsIsRefusedAndTheNextIsRead(t *testing.T) {
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	for range maxMemory>>20 + 1 {
		_, _ = w.Write(make([]byte, 1<<20))
	}
	_ = w.Close()
	var crowded string
	for i := range maxCharacters/500 + 1 {
		crowded += fmt.Sprintf("BT /H 1 Tf 10 %d Td (%s) Tj ET\n", 10+2*i, strings.Repeat("0123456789", 50))
	}
	for name, heavy := range map[string]drawing{
		"characters": {content: crowded},
		"memory":     {content: "/Big Do", xobjects: "/Big 3 0 R", objects: []string{stream("/Subtype /Form /BBox [0 0 9 9] /Filter /FlateDecode", packed.String())}},
	} {
		t.Run(name, func(t *testing.T) {
			d := open(t, pdfOf(heavy, plainPage))
			err := d.withPage(1, drawTime, func(m *module, handle uint64) { m.content(handle) }) // a busy machine must not hit the limit of time first
			wantFault(t, err, fault.PageTooComplex, 1, "paginas")
			wantPlainPage(t, d, 2)
		})
	}
}

func TestAPageThatTakesTooLongIsStopped(t *testing.T) {
	// Each of these fills the sheet, and drawing them all would take minutes.
	d := open(t, pdfOf(drawing{content: "/Half gs " + strings.Repeat("0 0 m 595 9 l 590 842 l 0 830 l f\n", 5000)}, plainPage))
	d.drawTime = 300 * time.Millisecond
	_, err := d.Picture(1, 300)
	wantFault(t, err, fault.ReadingTooSlow, 1, "2 minutos")
	wantPlainPage(t, d, 2)

	d.timeLeft = 0
	_, err = d.Picture(2, 10)
	wantFault(t, err, fault.ReadingTooSlow, 0, "10 minutos")
}

func TestAPageWhoseContentIsLostIsRefused(t *testing.T) {
	d := open(t, bytes.Replace(pdfOf(plainPage), []byte("/Count 1"), []byte("/Count 2"), 1))
	_, err := d.Page(2)
	wantFault(t, err, fault.FileDamaged, 2)
	wantPlainPage(t, d, 1)
}

func TestPDFiumCannotOpenAFile(t *testing.T) {
	path := filepath.ToSlash(saved(t, pdfOf(plainPage)))
	pool, err := compiled()
	if err != nil {
		t.Fatal(err)
	}
	m, err := newModule(pool)
	if err != nil {
		t.Fatal(err)
	}
	defer m.close()
	name := m.allocate(len(path) + 1)
	copy(m.bytes(name, len(path)+1), path+"\x00")
	const fileError = 2
	if document := m.handle("FPDF_LoadDocument", name, 0); document != 0 || m.number("FPDF_GetLastError") != fileError {
		t.Errorf("PDFium was asked for %s, and gave %d, %v", path, document, m.err)
	}
}

func TestALongScanIsReadInBoundedMemory(t *testing.T) {
	const pages, side = 40, 2000
	drawings := slices.Repeat([]drawing{{content: "q 9 0 0 9 0 0 cm /Scan Do Q " + plainPage.content}}, pages)
	image := stream(fmt.Sprintf("/Subtype /Image /Width %d /Height %[1]d /ColorSpace /DeviceGray /BitsPerComponent 8", side), strings.Repeat("x", side*side))
	drawings[0].objects = slices.Repeat([]string{image}, pages/2)
	for i := range drawings {
		drawings[i].xobjects = fmt.Sprintf("/Scan %d 0 R", 3+i%(pages/2))
	}
	d := open(t, pdfOf(drawings...))
	fresh := d.m.memory.Size()
	for n := 1; n <= pages; n++ {
		wantPlainPage(t, d, n)
		if grown := d.m.memory.Size() - fresh; grown > renewAfter+4*side*side {
			t.Fatalf("by page %d the memory has grown by %d MB", n, grown>>20)
		}
	}
}

func TestPagesAreRememberedByTheFilesContent(t *testing.T) {
	data := pdfOf(plainPage, drawing{content: text(100, 700, t.Name())})
	first := firstPage(t, data)
	first.Words[0].Text = "changed by its reader"
	again := open(t, slices.Clone(data))
	if wantPlainPage(t, again, 1); again.m != nil {
		t.Error("PDFium was started for a page that had been read")
	}
	if p := firstPage(t, bytes.Replace(data, []byte("1,00"), []byte("2,00"), 1)); typed(p) != "Saldo 2,00" {
		t.Errorf("an edited file gave %q", typed(p))
	}
}

func TestWhatIsRememberedIsBounded(t *testing.T) {
	c := recent{limit: 10_000}
	for n := range 100 {
		c.put(question{page: n}, result{text: strings.Repeat("x", 800)})
		if _, kept := c.get(question{page: 0}); !kept || len(c.newer)+len(c.older) > 20 {
			t.Fatalf("after %d: the page in use is kept: %v; %d and %d are held", n, kept, len(c.newer), len(c.older))
		}
	}
}

func TestSeveralGoroutinesReadAtOnce(t *testing.T) {
	var all sync.WaitGroup
	for file := range 3 {
		d := open(t, pdfOf(plainPage, plainPage, plainPage, drawing{content: text(9, 9, fmt.Sprint(t.Name(), file))}))
		for i := range 6 {
			all.Go(func() { wantPlainPage(t, d, 1+i%3) })
		}
	}
	all.Wait()
}

func TestOnlySoManyPagesAreRecognised(t *testing.T) {
	d := open(t, pdfOf(plainPage))
	for n := range MaxRecognised {
		d.recognised[n+2] = true
	}
	_, err := d.Recognise(1)
	wantFault(t, err, fault.TooManyScans, 0, "100 páginas", "paginas")
}

func TestADamagedEntryOfTheCodeCacheIsDropped(t *testing.T) {
	dir := t.TempDir()
	write := func(name, content string) string {
		path := filepath.Join(dir, "wazero-v1", name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	sound, _, old := write("a", "code"), write("b", "code"), write("c.1.tmp", "co")
	if err := os.Chtimes(old, time.Time{}, time.Now().AddDate(0, -2, 0)); err != nil {
		t.Fatal(err)
	}
	if !sealNew(dir) || sealNew(dir) {
		t.Error("want the entries sealed, once")
	}
	write("b", "coda")
	if !dropDamaged(dir) || !slices.Equal(cacheFiles(dir), []string{sound, sound + sealSuffix}) {
		t.Errorf("left: %v", cacheFiles(dir))
	}
}

func TestPDFsAreReadWhateverStateTheCodeCacheIsIn(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles PDFium")
	}
	firstPage(t, pdfOf(drawing{content: text(9, 9, t.Name())})) // fills the shared cache
	dir := t.TempDir()
	for _, path := range cacheFiles(cacheDir()) {
		// With no seal, it is wazero that finds the damage.
		if to := filepath.Join(dir, strings.TrimPrefix(path, cacheDir())); isEntry(path) && (os.MkdirAll(filepath.Dir(to), 0o700) != nil || os.WriteFile(to, []byte("half"), 0o600) != nil) {
			t.Fatal("cannot write", to)
		}
	}
	pool, err := compile(dir)
	if err != nil {
		t.Fatal(err)
	}
	defer pool.Close()
	m, err := newModule(pool)
	if err != nil || !m.load(pdfOf(plainPage)) {
		t.Fatal("the file did not open:", err)
	}
	m.close()
	if files := cacheFiles(dir); len(files) != 2 || !dropDamaged(dir) || len(cacheFiles(dir)) != 2 {
		t.Errorf("want a new entry and its seal, got %v", files)
	}
}

func FuzzDamagedPDF(f *testing.F) {
	for _, d := range []drawing{
		withPicture(text(100, 700, "1,00") + "q 595 0 0 842 0 0 cm /Veil Do Q 9 9 90 90 re W B 3 Tr " + text(20, 20, "2,00 a b c")),
		mapped("BT /M 10 Tf 0 1 -1 0 100 700 Tm 2 Tc [(ab) -900 (c)] TJ ET", "<61> <FB01> <62> <D83DDE00>"),
		{content: "BT /T 0.1 Tf 0 0 0 0 9 9 Tm (11) Tj 99999999 0 0 0.000001 9 9 Tm (1) Tj ET", fonts: typeThree, page: "/CropBox [0 0 0 0] /Rotate 45", objects: []string{stream("", "60 0 d0"), "null"}},
		{content: "/Self Do", xobjects: "/Self 3 0 R", objects: []string{stream("/Subtype /Form /BBox [0 0 99 99]", "/Self Do "+text(9, 9, "x"))}},
	} {
		data := pdfOf(d)
		f.Add(data)
		for i := 1; i < 8; i++ {
			at := len(data) * i / 8
			f.Add(data[:at])
			f.Add(slices.Concat(data[:at], data[at+20:]))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		worded := func(err error) bool {
			if f := (fault.Fault{}); err != nil && (!errors.As(err, &f) || f.File == "" || f.Code == "") {
				t.Fatalf("not a fault: %v", err)
			}
			return err != nil
		}
		d, err := Open("autos.pdf", data)
		if worded(err) {
			return
		}
		defer d.Close()
		_, err = d.Text(1)
		worded(err)
		p, err := d.Page(1)
		if worded(err) {
			return
		}
		for _, w := range p.Words {
			if w.Text == "" || !utf8.ValidString(w.Text) || !(w.Left <= w.Right && w.Top <= w.Bottom && w.Size > 0) || math.IsInf(w.Right-w.Left+w.Bottom-w.Top, 0) {
				t.Errorf("word %+v", w)
			}
		}
	})
}
