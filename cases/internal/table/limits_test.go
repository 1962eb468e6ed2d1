package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"laudo/engine/calendar"
)

// declaring returns a workbook whose sheet claims a size that it does not have.
func declaring(t *testing.T, size uint64, p parts) string {
	t.Helper()
	data := p.zip()
	r, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, part := range r.File {
		if part.Name == firstSheet {
			part.UncompressedSize64 = size
		}
		if err := w.Copy(part); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestLimits(t *testing.T) {
	long := "<sst><si><t>" + strings.Repeat("9", 500_000) + "-</t></si></sst>"
	const repeated = `<c t="s"><v>0</v></c>`
	for name, c := range map[string]struct{ file, code string }{
		"bytes":              {strings.Repeat("x", MaxBytes+1), "arquivo-grande-demais"},
		"one row too many":   {"data;valor\n" + strings.Repeat("34897;1\n", MaxRows+1), "linhas-demais"},
		"millions of rows":   {"data;valor\n" + strings.Repeat("1;1\n", 3_000_000), "linhas-demais"},
		"columns":            {"data;valor\n" + strings.Repeat("1;", 20_000), "colunas-demais"},
		"zip bomb":           {declaring(t, 250<<20+1, book("")), "arquivo-grande-demais"},
		"zip bomb that lies": {declaring(t, 1000, book(strings.Repeat("<row/>", 1<<20))), "arquivo-corrompido"},
		"endless text":       {book(line(strings.Repeat("x", 8<<20))).zip(), "arquivo-corrompido"},
		"deep nesting":       {book(strings.Repeat("<a>", 1<<20)).zip(), "arquivo-corrompido"},
		"entities":           {book(line("&b;")).replace(firstSheet, "<worksheet>", `<!DOCTYPE w [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><worksheet>`).zip(), "arquivo-corrompido"},
		"one long string":    {book(titles+strings.Repeat(line(repeated, repeated), 2000)).with("xl/sharedStrings.xml", long).zip(), "data-invalida"},
	} {
		var before, after runtime.MemStats
		src := Source{Data: []byte(c.file)}
		runtime.ReadMemStats(&before)
		_, faults := dump(Read(src, paymentColumns))
		runtime.ReadMemStats(&after)
		if len(faults) == 0 || faults[0].Code != c.code {
			t.Errorf("%s: want %s, got %.200s", name, c.code, faults)
		}
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; used > 200 {
			t.Errorf("%s: took %d MB", name, used)
		}
	}
}

// longTable returns n entries as text and as a workbook.
func longTable(n int) (text string, workbook parts) {
	var csv, rows strings.Builder
	for i := range n {
		day := calendar.Date(34897 + i/20)
		fmt.Fprintf(&csv, "%s;Compra no cartão;%d,14\n", day, i%5000)
		fmt.Fprintf(&rows, `<row r="%d"><c r="A%[1]d" s="1"><v>%d</v></c><c r="B%[1]d" t="s"><v>0</v></c><c r="C%[1]d"><v>%[3]d.14</v></c></row>`, i+2, day, i%5000)
	}
	return "data;historico;valor\n" + csv.String(),
		book(line("data", "historico", "valor")+rows.String()).with("xl/sharedStrings.xml", "<sst><si><t>Compra no cartão</t></si></sst>")
}

func TestTheLongestTableIsRead(t *testing.T) {
	text, _ := longTable(MaxRows)
	if table, faults := Read(Source{Data: []byte(text)}, paymentColumns); faults != nil || len(table.Rows) != MaxRows {
		t.Fatal(faults)
	}
}

func BenchmarkRead(b *testing.B) {
	for _, n := range []int{300, 20_000, MaxRows} {
		text, workbook := longTable(n)
		for _, src := range []Source{{File: "csv", Data: []byte(text)}, {File: "xlsx", Data: []byte(workbook.zip())}} {
			b.Run(fmt.Sprint(src.File, "/", n), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, faults := Read(src, paymentColumns); faults != nil {
						b.Fatal(faults)
					}
				}
			})
		}
	}
}
