package pdf

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"strings"
	"sync"
	"testing"

	"laudo/report/internal/doc"
	"laudo/report/internal/fonts"
	"laudo/report/internal/layout"
	"laudo/report/internal/specimen"
	"laudo/report/internal/testtool"
)

var writer = specimen.Writer(Write)

func TestWriter(t *testing.T)     { writer.Check(t) }
func BenchmarkWrite(b *testing.B) { writer.Benchmark(b) }

// written is a document and its file. The large ones are made once, for every
// test that reads them.
type written struct {
	doc  *doc.Document
	file []byte
}

func writeOnce(document func() *doc.Document) func(*testing.T) written {
	write := sync.OnceValues(func() (written, error) {
		var file bytes.Buffer
		d := document()
		err := Write(&file, d)
		return written{d, file.Bytes()}, err
	})
	return func(t *testing.T) written {
		t.Helper()
		w, err := write()
		if err != nil {
			t.Fatal(err)
		}
		return w
	}
}

var (
	usual   = writeOnce(specimen.Laudo)
	hostile = writeOnce(specimen.Hostile)
)

func (w written) save(t *testing.T) string { return testtool.Save(t, "laudo.pdf", w.file) }

func save(t *testing.T, d *doc.Document) string {
	return testtool.Save(t, "laudo.pdf", writer.Bytes(t, d))
}

func text(t *testing.T, path string) string {
	return strings.Join(strings.Fields(testtool.Run(t, "pdftotext", "-raw", path, "-")), " ")
}

func TestTextIsSearchable(t *testing.T) {
	t.Parallel()
	for path, wants := range map[string][]string{
		usual(t).save(t): {
			"a diferença de R$ 1.234,56 recebe", "₢$ 1.000,00", "÷ [1 − (1 + i)", "Anexo II – Evolução do cenário 2",
			"Este laudo tem 62 páginas", "página 1 de 62", "página 62 de 62", "Meses de amortização negativa",
		},
		hostile(t).save(t): {`<script>alert(1)</script> & "aspas" (a\b) {nb} ]]> [U+1F600] [U+4E2D] [U+0007][U+0000] [U+FFFD] [U+202E] é Σ≤₢ fim`},
	} {
		got := text(t, path)
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("no %q", want)
			}
		}
	}
}

// printable returns the characters in a range that the type draws, each followed by a space.
func printable(first, last rune) string {
	var all strings.Builder
	for r := first; r <= last; r++ {
		if s := string(r); fonts.Printable(s) == s {
			all.WriteString(s + " ")
		}
	}
	return all.String()
}

func inEveryFace(s string) *doc.Document {
	runs := []doc.Run{{Text: s}, {Text: s, Bold: true}, {Text: s, Italic: true}, {Text: s, Bold: true, Italic: true}}
	return &doc.Document{Sections: []doc.Section{{Blocks: []doc.Block{doc.Paragraph{Style: doc.Note, Runs: runs}}}}}
}

func TestEveryLetterOfEveryFaceReadsBack(t *testing.T) {
	t.Parallel()
	s := printable('¡', 'ʯ') + printable('Α', 'Ԯ') // between them lie the accents
	got := text(t, save(t, inEveryFace(s)))
	for letter := range strings.FieldsSeq(s) {
		if n := strings.Count(got, letter); n < fonts.Faces {
			t.Errorf("%s is there %d times", letter, n)
		}
	}
}

func TestWordsKeepWithinTheMarginsAndTheFileWithinLimits(t *testing.T) {
	t.Parallel()
	checkFit(t, usual(t).file)
	checkFit(t, hostile(t).file)
}

// checkFit holds a file to the limits of the courts' filing systems, and its words to the margins.
func checkFit(t *testing.T, file []byte) []testtool.Page {
	t.Helper()
	pages := testtool.Pages(t, file)
	if len(file) > 1_500_000 || len(file) > 100_000*len(pages) {
		t.Errorf("%d bytes in %d pages", len(file), len(pages))
	}
	for i, page := range pages {
		s := layout.SheetFor(page.Width > 600)
		for _, w := range page.Words {
			if w.Left < s.Left-0.1 || w.Right > s.Width-s.Right+0.1 ||
				w.Top < s.Top-layout.RunningOffset || w.Bottom > s.Height-s.Bottom+layout.RunningOffset {
				t.Fatalf("page %d: a word at %+v", i+1, w)
			}
		}
	}
	return pages
}

func TestFileIsSoundWithItsFontsEmbedded(t *testing.T) {
	t.Parallel()
	for _, path := range []string{usual(t).save(t), hostile(t).save(t), save(t, &doc.Document{})} {
		testtool.Run(t, "qpdf", "--check", path)
		listed := strings.Split(strings.TrimSpace(testtool.Run(t, "pdffonts", path)), "\n")[2:]
		for _, line := range listed {
			if !regexp.MustCompile(`^[A-Z]{6}\+LiberationSerif.* Identity-H +yes yes yes`).MatchString(line) {
				t.Errorf("not an embedded subset: %s", line)
			}
		}
	}
	info := testtool.Run(t, "pdfinfo", "-rawdates", usual(t).save(t))
	for _, want := range []string{"Revisão de financiamento", "D:20200301120000", "(A4)"} {
		if !strings.Contains(info, want) {
			t.Errorf("no %q in %s", want, info)
		}
	}
}

func TestOnlyTheFacesUsedAreEmbedded(t *testing.T) {
	d := &doc.Document{Sections: []doc.Section{{Blocks: []doc.Block{doc.P(doc.Body, "texto")}}}}
	if n := strings.Count(string(writer.Bytes(t, d)), "/FontFile2"); n != 1 {
		t.Errorf("%d fonts are embedded", n)
	}
}

type bookmark struct {
	Title string
	Page  int `json:"destpageposfrom1"`
	Dest  []json.RawMessage
	Kids  []bookmark
}

func flatten(marks []bookmark) (all []bookmark) {
	for _, m := range marks {
		all = append(append(all, m), flatten(m.Kids)...)
	}
	return all
}

// Both documents mix orientations, and one skips a level of headings.
func TestBookmarksAndLinksLeadToTheirHeadings(t *testing.T) {
	t.Parallel()
	for _, w := range []written{usual(t), hostile(t)} {
		d := w.doc
		book, err := layout.Typeset(d)
		if err != nil {
			t.Fatal(err)
		}
		var file struct{ Outlines []bookmark }
		if err := json.Unmarshal([]byte(testtool.Run(t, "qpdf", "--json", "--json-key=outlines", w.save(t))), &file); err != nil {
			t.Fatal(err)
		}
		marks, raw := flatten(file.Outlines), string(w.file)
		if len(marks) != len(d.Headings()) {
			t.Fatalf("%d bookmarks for %d headings", len(marks), len(d.Headings()))
		}
		for i, h := range d.Headings() {
			at := book.Anchors[i]
			want := book.Pages[at.Page-1].Sheet.Height - at.Y + headroom
			var y float64
			if err := json.Unmarshal(marks[i].Dest[3], &y); err != nil {
				t.Fatal(err)
			}
			if marks[i].Title != fonts.Printable(h.Label()) || marks[i].Page != at.Page || math.Abs(y-want) > 0.1 {
				t.Errorf("%q leads to page %d at %g, want %d at %g", marks[i].Title, marks[i].Page, y, at.Page, want)
			}
			link := fmt.Sprintf("/Border [0 0 0] /Dest [%d 0 R /XYZ 0 %d.", 1+2*at.Page, int(want+0.005))
			if h.Level < 3 && !strings.Contains(raw, link) {
				t.Errorf("no link to %q", h.Label())
			}
		}
	}
}
