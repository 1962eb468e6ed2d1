package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"io"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// parts are the files inside one of the program's workbooks, by path. The recalculation
// tests read and edit them as text, since parsing so much XML would take most of their time.
type parts map[string]string

const bookPart = "xl/workbook.xml"

func unpack(t testing.TB, data []byte) parts {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	p := parts{}
	for _, f := range archive.File {
		content, err := fs.ReadFile(archive, f.Name)
		must(t, err)
		p[f.Name] = string(content)
	}
	return p
}

func (p parts) pack(t testing.TB) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		must(t, err)
		_, err = io.WriteString(w, p[name])
		must(t, err)
	}
	must(t, archive.Close())
	return out.Bytes()
}

var sheetName = regexp.MustCompile(`<sheet name="([^"]*)"`)

// sheets gives the path of each sheet, by its name.
func (p parts) sheets() map[string]string {
	paths := map[string]string{}
	for i, match := range sheetName.FindAllStringSubmatch(p[bookPart], -1) {
		paths[match[1]] = fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1)
	}
	return paths
}

// between is the text from the first opening to the closing after it; "" if there is no opening.
func between(text, opening, closing string) string {
	_, text, _ = strings.Cut(text, opening)
	text, _, _ = strings.Cut(text, closing)
	return text
}

// storedCell is a cell, and its XML from after "<c " to the next cell.
type storedCell struct {
	row, col int
	xml      string
}

func (c storedCell) hasFormula() bool { return strings.Contains(c.xml, "<f>") }

func (c storedCell) value() string {
	if _, text, found := strings.Cut(c.xml, "<is><t"); found {
		return html.UnescapeString(between(text, ">", "</t>"))
	}
	return between(c.xml, "<v>", "</v>")
}

// withValue is the XML of a cell that holds a number, with another number.
func (c storedCell) withValue(value string) string {
	return strings.Replace(c.xml, "<v>"+c.value()+"</v>", "<v>"+value+"</v>", 1)
}

// rewrite replaces the XML of each cell of a sheet with what edit returns.
func (p parts) rewrite(t testing.TB, path string, edit func(storedCell) string) {
	t.Helper()
	pieces := strings.Split(p[path], "<c ")
	for i, xml := range pieces[1:] {
		col, row, err := excelize.CellNameToCoordinates(between(xml, `r="`, `"`))
		if err != nil {
			t.Fatal(err)
		}
		pieces[i+1] = edit(storedCell{row - 1, col - 1, xml})
	}
	p[path] = strings.Join(pieces, "<c ")
}

func (p parts) values(t testing.TB) grid {
	t.Helper()
	g := grid{}
	for name, path := range p.sheets() {
		var rows [][]string
		p.rewrite(t, path, func(c storedCell) string {
			if value := c.value(); value != "" {
				rows = append(rows, make([][]string, c.row+1-len(rows))...)
				rows[c.row] = append(append(rows[c.row], make([]string, c.col-len(rows[c.row]))...), value)
			}
			return c.xml
		})
		g[name] = rows
	}
	return g
}

// falsifyValues plants a wrong cached value in every formula, so that only a recalculation gives the right ones.
func (p parts) falsifyValues(t testing.TB) {
	t.Helper()
	formulas, planted := 0, 0
	for _, path := range p.sheets() {
		p.rewrite(t, path, func(c storedCell) string {
			if c.hasFormula() {
				return c.withValue("-777")
			}
			return c.xml
		})
		formulas, planted = formulas+strings.Count(p[path], "</f>"), planted+strings.Count(p[path], "</f><v>-777</v>")
	}
	if formulas == 0 || planted != formulas {
		t.Fatalf("%d formulas, of which %d had a cached value", formulas, planted)
	}
}

func TestPartsReadAsExcelizeDoes(t *testing.T) {
	data := workbook(t, bankLoan("22.000,00", "1.215,40", "", "20/09/2022"))
	got, want := unpack(t, data).values(t), values(t, data)
	if wrong := slices.Concat(everyCell(got, want), everyCell(want, got)); len(wrong) > 0 {
		t.Error(strings.Join(wrong, "\n"))
	}
}
