package pdf

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

func TestNamedPages(t *testing.T) {
	for text, want := range map[string]string{
		"3-9, 12": "3-9, 12", "3 a 9 e 12": "3-9, 12", "12-": "12-15", "5;3;4;3": "3-5", "3 – 4": "3-4", "15": "15", "1 até 2": "1-2",
		"0": "", "9-3": "", "16": "", "14-16": "", "16-": "", "fls. 3": "", "3,,4": "", "-3": "", "3 4": "", "99999999999999999999": "",
	} {
		pages, err := namedPages(grid.File{Pages: text}, 15)
		if got := grid.PageList(pages); got != want || (want == "") != (err != nil) || err != nil && typed.Code(err) != fault.InvalidPages {
			t.Errorf("%q gives %q and %v, want %q", text, got, err, want)
		}
	}
}

// sketch is a file with a letter for each page: p for prose, h for rows under a heading, r for rows alone and s for a scan of rows.
type sketch struct {
	pages        string
	noRecogniser bool
	laidOut      int
}

func (d *sketch) Count() int { return len(d.pages) }

func (d *sketch) lines(n int, kind byte) []string {
	var lines []string
	switch kind {
	case 'p':
		return slices.Repeat([]string{"A parte autora sustenta que os encargos não foram pactuados."}, 30)
	case 'h':
		lines = []string{"Data Histórico Valor"}
	case 's':
		return nil
	}
	for day := range 4 {
		lines = append(lines, fmt.Sprintf("%02d/01/2020 SAQUE %d,00", day+1, n))
	}
	return lines
}

func (d *sketch) Text(n int) (string, error) {
	return strings.Join(d.lines(n, d.pages[n-1]), "\n"), nil
}

func (d *sketch) page(n int, kind byte) *page.Page {
	p := &page.Page{Number: n, Picture: kind == 's'}
	for i, line := range d.lines(n, kind) {
		for j, word := range strings.Fields(line) {
			x, y := float64(100*j), float64(12*i)
			p.Words = append(p.Words, page.Word{Text: word, Size: 10, Box: page.Box{Left: x, Right: x + 50, Top: y, Bottom: y + 10}})
		}
	}
	return p
}

func (d *sketch) Page(n int) (*page.Page, error) {
	d.laidOut++
	return d.page(n, d.pages[n-1]), nil
}

func (d *sketch) Recognise(n int) (*page.Page, error) {
	if d.noRecogniser {
		return nil, fault.Fault{Code: fault.RecogniserMissing}
	}
	return d.page(n, 'h'), nil
}

func TestPagesThatAreRead(t *testing.T) {
	prose := strings.Repeat("p", 30)
	for _, c := range []struct {
		name  string
		doc   sketch
		named string
		want  string // the pages with rows, and the codes of the faults
	}{
		{"a long file", sketch{pages: prose + "hrr" + prose}, "", "31-33"},
		{"a picture amid the table", sketch{pages: prose + "hsr"}, "", "31-33"},
		{"one that cannot be recognised", sketch{pages: prose + "hsh", noRecogniser: true}, "", fault.RecogniserMissing},
		{"pictures elsewhere", sketch{pages: "ss" + prose + "hr"}, "", "33-34 " + fault.UnreadPictures},
		{"nothing but pictures", sketch{pages: prose + "ss"}, "", "31-32"},
		{"too many of them", sketch{pages: strings.Repeat("s", 101)}, "", fault.TooManyScans},
		{"named pictures", sketch{pages: "ss" + prose + "hr"}, "1-2", "1-2"},
		{"a short file", sketch{pages: "hps"}, "", "1, 3"},
		{"a short file with no recogniser", sketch{pages: "hps", noRecogniser: true}, "", "1 " + fault.UnreadPictures},
		{"no table", sketch{pages: prose}, "", fault.FormatPDF},
	} {
		s, err := read(&c.doc, grid.File{Pages: c.named}, func(s *grid.Sheet) grid.Rating {
			return grid.Rating{Complete: slices.ContainsFunc(s.Rows, func(r grid.Row) bool { return r.Heading })}
		})
		var refusal fault.Fault
		got := ""
		if errors.As(err, &refusal) {
			got = refusal.Code
		} else {
			var pages []int
			for _, r := range s.Rows {
				if r.Table > 0 {
					pages = append(pages, r.Page)
				}
			}
			got = grid.PageList(pages)
			for _, w := range s.Warnings {
				got += " " + w.Code
			}
		}
		if got != c.want || c.doc.laidOut > 6 && c.want != fault.TooManyScans {
			t.Errorf("%s: %q from %d pages, want %q", c.name, got, c.doc.laidOut, c.want)
		}
	}
}
