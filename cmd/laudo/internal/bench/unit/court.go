package unit

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
)

// CourtFile is a made-up PDF: an account's statement, in the middle of pleadings and of other documents' scans.
type CourtFile struct{ Statement, Pleadings, Scans int }

const entriesAPage = 55

// Entries is how many the statement has.
func (c CourtFile) Entries() int { return c.Statement * entriesAPage }

// Write holds one page at a time. It does without gofpdf, which only the laudo's renderer may import.
func (c CourtFile) Write(to io.Writer) error {
	const scanWidth, scanHeight = 1150, 1630 // 1.9 MB
	w := pdfWriter{out: bufio.NewWriter(to)}
	w.printf("%%PDF-1.4\n")
	pages := c.Statement + c.Pleadings + c.Scans
	var kids strings.Builder
	for n := range pages {
		fmt.Fprintf(&kids, "%d 0 R ", 4+3*n)
	}
	w.object("<< /Type /Catalog /Pages 2 0 R >>", nil)
	w.object(fmt.Sprintf("<< /Type /Pages /Count %d /Kids [%s] /MediaBox [0 0 595 842] >>", pages, &kids), nil)
	w.object("<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>", nil)
	account := statement{random: rand.New(rand.NewPCG(1, 2))}
	for n := range pages {
		content, width, height := pleading(n), 1, 1
		if first := c.Pleadings / 2; n >= first && n < first+c.Statement {
			content = account.page()
		} else if n >= pages-c.Scans {
			content, width, height = "q 595 0 0 842 0 0 cm /Scan Do Q\n", scanWidth, scanHeight
		}
		content += fmt.Sprintf("BT /F 7 Tf 0 1 -1 0 580 60 Tm (Documento assinado digitalmente e juntado aos autos do processo 0000000-00.2023.0.00.0000, fls. %d) Tj ET", n+1)
		w.object(fmt.Sprintf("<< /Type /Page /Parent 2 0 R /Contents %d 0 R /Resources << /Font << /F 3 0 R >> /XObject << /Scan %d 0 R >> >> >>", 5+3*n, 6+3*n), nil)
		w.object("/Filter /FlateDecode", deflated(content))
		w.object(fmt.Sprintf("/Subtype /Image /Width %d /Height %d /ColorSpace /DeviceGray /BitsPerComponent 8", width, height), bytes.Repeat([]byte{240}, width*height))
	}
	return w.finish()
}

func written(x, y int, text string) string {
	return fmt.Sprintf("BT /F 9 Tf %d %d Td (%s) Tj ET\n", x, y, text)
}

func pleading(n int) (content string) {
	for line := range 36 {
		text := "A parte autora sustenta que os encargos cobrados pela parte contr\xe1ria dependem de prova pericial, como segue."
		if line%12 == 5 {
			text = fmt.Sprintf("A defesa afirma que o saldo devedor era de R$ %d,%02d em 10/03/2020, conforme os documentos que foram juntados.", 100+n, line)
		}
		content += written(70, 770-20*line, text)
	}
	return content
}

// statement prints five entries a day, in months of 28 days.
type statement struct {
	random       *rand.Rand
	entry, cents int
}

func (s *statement) page() string {
	y := 790
	row := func(cells ...string) (content string) {
		for i, cell := range cells {
			content += written([]int{40, 110, 300, 390, 480}[i], y, cell)
		}
		y -= 13
		return content + fmt.Sprintf("40 %d m 550 %[1]d l S\n", y+10)
	}
	content := row("Data", "Hist\xf3rico", "Documento", "Valor", "Saldo")
	for range entriesAPage {
		day, amount, history := s.entry/5, 100+s.random.IntN(90_000), "DEPOSITO EM DINHEIRO"
		if s.cents > 0 {
			amount, history = -amount, "PAGAMENTO DE BOLETO"
		}
		s.entry, s.cents = s.entry+1, s.cents+amount
		content += row(fmt.Sprintf("%02d/%02d/%d", 1+day%28, 1+day/28%12, 2020+day/336), history, fmt.Sprint(100_000+s.entry), reais(amount), reais(s.cents))
	}
	return content
}

func reais(cents int) string {
	if cents < 0 {
		return "-" + reais(-cents)
	}
	return fmt.Sprintf("%d,%02d", cents/100, cents%100)
}

func deflated(content string) []byte {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = io.WriteString(w, content) // a buffer takes all that it is given
	_ = w.Close()
	return packed.Bytes()
}

// pdfWriter numbers objects from 1. An error in writing shows at finish.
type pdfWriter struct {
	out     *bufio.Writer
	size    int
	offsets []int
}

func (w *pdfWriter) printf(format string, args ...any) {
	n, _ := fmt.Fprintf(w.out, format, args...)
	w.size += n
}

// object writes a dictionary, or a stream with those entries in its own.
func (w *pdfWriter) object(dictionary string, stream []byte) {
	w.offsets = append(w.offsets, w.size)
	if stream == nil {
		w.printf("%d 0 obj\n%s\nendobj\n", len(w.offsets), dictionary)
	} else {
		w.printf("%d 0 obj\n<< %s /Length %d >>\nstream\n%s\nendstream\nendobj\n", len(w.offsets), dictionary, len(stream), stream)
	}
}

func (w *pdfWriter) finish() error {
	table := w.size
	w.printf("xref\n0 %d\n0000000000 65535 f \n", len(w.offsets)+1)
	for _, offset := range w.offsets {
		w.printf("%010d 00000 n \n", offset)
	}
	w.printf("trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n", len(w.offsets)+1, table)
	return w.out.Flush()
}
