package extract

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/engine/fault"
)

// drawing is a page written in PDF's own operators, on an A4 sheet with the fonts /H (Helvetica) and /C (Courier).
type drawing struct {
	content  string
	page     string   // more entries of the page's dictionary
	fonts    string   // more entries of its /Font
	xobjects string   // the entries of its /XObject
	objects  []string // numbered from 3
}

func stream(dictionary, data string) string {
	return fmt.Sprintf("<< %s /Length %d >>\nstream\n%s\nendstream", dictionary, len(data), data)
}

// pdfOf writes a file with a page for each drawing. Only the first one's objects are written.
func pdfOf(drawings ...drawing) []byte {
	objects := append([]string{"<< /Type /Catalog /Pages 2 0 R >>", ""}, drawings[0].objects...)
	var kids string
	for _, d := range drawings {
		const font = "<< /Type /Font /Subtype /Type1 /Encoding /WinAnsiEncoding /BaseFont /%s >>"
		resources := fmt.Sprintf("/Font << /H "+font+" /C "+font+" %s >> /XObject << %s >> /ExtGState << /Half << /ca 0.5 >> >>", "Helvetica", "Courier", d.fonts, d.xobjects)
		objects = append(objects, stream("", d.content),
			fmt.Sprintf("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents %d 0 R /Resources << %s >> %s >>", len(objects)+1, resources, d.page))
		kids += fmt.Sprintf("%d 0 R ", len(objects))
	}
	objects[1] = fmt.Sprintf("<< /Type /Pages /Count %d /Kids [%s] >>", len(drawings), kids)
	file, table := []byte("%PDF-1.7\n"), fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		table = fmt.Appendf(table, "%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(slices.Concat(file, table), "trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n", len(objects)+1, len(file))
}

// text writes in Helvetica of 10 points.
func text(x, y float64, s string) string {
	return fmt.Sprintf("BT /H 10 Tf %g %g Td (%s) Tj ET\n", x, y, s)
}

func open(t testing.TB, data []byte) *Document {
	t.Helper()
	d, err := Open("autos.pdf", data)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(d.Close)
	return d
}

func firstPage(t testing.TB, data []byte) *page.Page {
	t.Helper()
	p, err := open(t, data).Page(1)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// linesOf groups a page's words by their level, each from left to right.
func linesOf(p *page.Page) (all [][]page.Word) {
	words := slices.SortedStableFunc(slices.Values(p.Words), func(a, b page.Word) int { return cmp.Compare(a.Bottom, b.Bottom) })
	for i, w := range words {
		if i == 0 || math.Abs(w.Bottom-words[i-1].Bottom) > 2 {
			all = append(all, nil)
		}
		all[len(all)-1] = append(all[len(all)-1], w)
	}
	for _, line := range all {
		slices.SortStableFunc(line, func(a, b page.Word) int { return cmp.Compare(a.Left, b.Left) })
	}
	return all
}

// typed writes a page's words with " " for the file's own space, "|" for any other gap, and "\n" between lines.
func typed(p *page.Page) string {
	var lines []string
	for _, line := range linesOf(p) {
		var s string
		for _, w := range line {
			s += w.Text + map[bool]string{true: " ", false: "|"}[w.SpaceAfter]
		}
		lines = append(lines, s[:len(s)-1])
	}
	return strings.Join(lines, "\n")
}

func wantFault(t *testing.T, err error, code string, page int, words ...string) {
	t.Helper()
	var f fault.Fault
	if !errors.As(err, &f) || f.Code != code || f.Page != page || f.File != "autos.pdf" {
		t.Fatalf("want %s on page %d, got %s: %v", code, page, f.Code, err)
	}
	for _, word := range words {
		if !strings.Contains(f.Message, word) {
			t.Errorf("%q is not in: %s", word, f.Message)
		}
	}
}

// need skips a test without an outside program, except in CI.
func need(t *testing.T, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("%s is required when CI=true", program)
	} else if err != nil {
		t.Skipf("%s is not installed", program)
	}
}

// output runs an outside program and returns what it printed.
func output(t *testing.T, program string, args ...string) []byte {
	t.Helper()
	need(t, program)
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &complaints)
	}
	return out
}

func saved(t *testing.T, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file.pdf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
