package csv

import (
	"bytes"
	"encoding/csv"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"laudo/cases/internal/table/grid"
)

func TestReadsWhatEncodingCSVWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		field := rapid.StringOf(rapid.RuneFrom([]rune("aç1;,|\"= \t\n")))
		records := rapid.SliceOf(rapid.SliceOfN(field, 1, 5)).Draw(t, "records")
		var file bytes.Buffer
		w := csv.NewWriter(&file)
		w.Comma = rapid.SampledFrom([]rune(separators)).Draw(t, "separator")
		p, s := parser{separator: byte(w.Comma)}, &grid.Sheet{}
		if err := w.WriteAll(records); err != nil {
			t.Fatal(err)
		}
		p.text = file.String()
		if err := p.read(s, grid.MaxRows); err != nil {
			t.Fatal(err)
		}
		for i, record := range records {
			var r grid.Row
			if at := slices.IndexFunc(s.Rows, func(r grid.Row) bool { return r.Number == i+1 }); at >= 0 {
				r = s.Rows[at]
			}
			for j, want := range record {
				if got := r.At(j).Text; got != grid.Trim(want) {
					t.Fatalf("%q: row %d, field %d is %q", file.String(), i+1, j+1, got)
				}
			}
		}
	})
}
