package pdf_test

import (
	"io"
	"testing"

	"laudo/report/internal/specimen"
	"laudo/report/pdf"
)

func BenchmarkWrite(b *testing.B) {
	d := specimen.Laudo()
	b.ReportAllocs()
	for b.Loop() {
		if err := pdf.Write(io.Discard, d); err != nil {
			b.Fatal(err)
		}
	}
}
