package xlsx_test

import (
	"bytes"
	"html"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// stack gives each sheet of a workbook a band of rows in a single sheet.
type stack map[string]band

type band struct{ offset, rows int }

func stackOf(p parts) stack {
	s, paths, offset := stack{}, p.sheets(), 0
	for _, name := range slices.Sorted(maps.Keys(paths)) {
		xml := p[paths[name]]
		rows, _ := strconv.Atoi(between(xml[strings.LastIndex(xml, "<row "):], `r="`, `"`))
		s[name] = band{offset, rows}
		offset += rows
	}
	return s
}

// workbook returns the stacked cells of p, without their formats.
func (s stack) workbook(t testing.TB, p parts) parts {
	t.Helper()
	var data strings.Builder
	paths := p.sheets()
	for _, name := range slices.Sorted(maps.Keys(s)) {
		for _, row := range strings.Split(between(p[paths[name]], "<sheetData>", "</sheetData>"), "<row ")[1:] {
			n, _ := strconv.Atoi(between(row, `r="`, `"`))
			data.WriteString(`<row r="` + strconv.Itoa(n+s[name].offset) + `">`)
			for _, cell := range strings.Split(strings.TrimSuffix(row, "</row>"), "<c ")[1:] {
				data.WriteString(s.cell(t, name, cell))
			}
			data.WriteString("</row>")
		}
	}
	var empty bytes.Buffer
	must(t, excelize.NewFile().Write(&empty))
	stacked := unpack(t, empty.Bytes())
	stacked["xl/worksheets/sheet1.xml"] = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>` +
		data.String() + "</sheetData></worksheet>"
	return stacked
}

// cell moves the XML of a cell, from after "<c ", to its sheet's band.
func (s stack) cell(t testing.TB, sheet, xml string) string {
	tag, content, _ := strings.Cut(xml, ">")
	if formula, value, found := strings.Cut(content, "</f>"); found {
		content = "<f>" + html.EscapeString(s.moved(t, sheet, html.UnescapeString(strings.TrimPrefix(formula, "<f>")))) + "</f>" + value
	}
	kind := ""
	if strings.Contains(tag, `t="inlineStr"`) {
		kind = ` t="inlineStr"`
	}
	return `<c r="` + s.moved(t, sheet, between(tag, `r="`, `"`)) + `"` + kind + ">" + content
}

// moved rewrites each reference of a formula. One to a sheet or a row that does not exist fails the test.
func (s stack) moved(t testing.TB, own, formula string) string {
	var out strings.Builder
	sheet := own
	for rest := formula; rest != ""; {
		if rest[0] == '\'' {
			sheet, rest, _ = strings.Cut(rest[1:], "'!")
		}
		row := strings.TrimLeft(rest, "$ABCDEFGHIJKLMNOPQRSTUVWXYZ")
		after := strings.TrimLeft(row, "0123456789")
		if row == rest || after == row { // a number, an operator or a function
			size := max(len(rest)-len(after), 1)
			out.WriteString(rest[:size])
			rest = rest[size:]
			continue
		}
		n, _ := strconv.Atoi(row[:len(row)-len(after)])
		if n < 1 || n > s[sheet].rows {
			t.Fatalf("%s: %s reads row %d of %q, which has %d", own, formula, n, sheet, s[sheet].rows)
		}
		out.WriteString(rest[:len(rest)-len(row)] + strconv.Itoa(n+s[sheet].offset))
		rest = after
		if !strings.HasPrefix(rest, ":") {
			sheet = own
		}
	}
	return out.String()
}

// split returns the stacked rows to their sheets.
func (s stack) split(rows [][]string) grid {
	g := grid{}
	for name, b := range s {
		g[name] = rows[min(b.offset, len(rows)):min(b.offset+b.rows, len(rows))]
	}
	return g
}

func TestAStackMovesEveryReference(t *testing.T) {
	s := stack{"1 Contratual": {0, 40}, "Séries": {40, 10}, "Acerto": {50, 10}}
	got := s.moved(t, "Acerto", "ROUND(SUM('1 Contratual'!A4:B30)*'Séries'!$C$2+D10/2750,2)-SUM(E1:E3)")
	if want := "ROUND(SUM(A4:B30)*$C$42+D60/2750,2)-SUM(E51:E53)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
