package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"

	"laudo/cases"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/report/internal/testtool"
	"laudo/report/xlsx"
)

func compute(text string) (xlsx.Input, error) {
	c, found := cases.Read(cases.Source{Name: "caso.yaml", Data: []byte(text)})
	if found.Failed() {
		return xlsx.Input{}, fmt.Errorf("%v", found)
	}
	res, notes := engine.Run(c.Engine)
	if res == nil {
		return xlsx.Input{}, fmt.Errorf("%v", c.Explain(notes))
	}
	in := xlsx.Input{Result: res, Record: c.Record, Version: "teste"}
	if c.Statement != nil {
		in.Audit = audit.Run(res, c.Statement, c.Candidates)
	}
	return in, nil
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func workbook(t testing.TB, text string) []byte {
	t.Helper()
	in, err := compute(text)
	must(t, err)
	var out bytes.Buffer
	must(t, xlsx.Write(&out, in))
	return out.Bytes()
}

// grid is a workbook's stored values, by sheet.
type grid map[string][][]string

func open(t testing.TB, data []byte) *excelize.File {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	must(t, err)
	t.Cleanup(func() { must(t, f.Close()) })
	return f
}

func values(t testing.TB, data []byte) grid {
	t.Helper()
	f, g := open(t, data), grid{}
	for _, name := range f.GetSheetList() {
		rows, err := f.GetRows(name, excelize.Options{RawCellValue: true})
		must(t, err)
		g[name] = rows
	}
	return g
}

func (g grid) at(sheet string, row, col int) string {
	if rows := g[sheet]; row < len(rows) && col < len(rows[row]) {
		return rows[row][col]
	}
	return ""
}

func cellName(row, col int) string {
	name, _ := excelize.CoordinatesToCellName(col+1, row+1) // both are positive
	return name
}

// agree reports whether two stored values are the same text, or figures closer
// than a hundredth of a cent. Past 10¹⁰ a spreadsheet has no digits for that.
func agree(x, y string) bool {
	if x == y {
		return true
	}
	a, errA := decimal.NewFromString(x)
	b, errB := decimal.NewFromString(y)
	return errA == nil && errB == nil && a.Sub(b).Abs().LessThan(decimal.Max(decimal.New(1, -4), a.Abs().Shift(-14)))
}

// rewriteSheets passes each sheet's XML through edit.
func rewriteSheets(t testing.TB, data []byte, edit func([]byte) []byte) []byte {
	t.Helper()
	in, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range in.File {
		r, err := f.Open()
		must(t, err)
		content, err := io.ReadAll(r)
		must(t, err)
		if filepath.Dir(f.Name) == filepath.FromSlash("xl/worksheets") {
			content = edit(content)
		}
		w, err := archive.CreateHeader(&zip.FileHeader{Name: f.Name})
		must(t, err)
		_, err = w.Write(content)
		must(t, err)
	}
	must(t, archive.Close())
	return out.Bytes()
}

var cached = regexp.MustCompile(`</f><v>[^<]*</v>`)

// spoil plants a wrong cached value in every formula, so that only a recalculation gives the right ones.
func spoil(t testing.TB, data []byte) []byte {
	t.Helper()
	const wrong = "</f><v>-777</v>"
	formulas, planted := 0, 0
	data = rewriteSheets(t, data, func(sheet []byte) []byte {
		sheet = cached.ReplaceAll(sheet, []byte(wrong))
		formulas, planted = formulas+bytes.Count(sheet, []byte("</f>")), planted+bytes.Count(sheet, []byte(wrong))
		return sheet
	})
	if formulas == 0 || planted != formulas {
		t.Fatalf("%d formulas, of which %d had a cached value", formulas, planted)
	}
	return data
}

const alwaysRecalculate = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
</oor:items>`

// recalculate has LibreOffice compute the workbooks from nothing.
func recalculate(t *testing.T, books [][]byte) []grid {
	t.Helper()
	dir := t.TempDir()
	must(t, os.MkdirAll(filepath.Join(dir, "profile", "user"), 0o700))
	must(t, os.WriteFile(filepath.Join(dir, "profile", "user", "registrymodifications.xcu"), []byte(alwaysRecalculate), 0o600))
	args := []string{
		"-env:UserInstallation=file://" + filepath.ToSlash(filepath.Join(dir, "profile")),
		"--headless", "--convert-to", "xlsx", "--outdir", filepath.Join(dir, "out"),
	}
	for i, data := range books {
		args = append(args, filepath.Join(dir, fmt.Sprintf("%d.xlsx", i)))
		must(t, os.WriteFile(args[len(args)-1], spoil(t, data), 0o600))
	}
	testtool.Run(t, "soffice", args...)
	grids := make([]grid, len(books))
	for i := range books {
		data, err := os.ReadFile(filepath.Join(dir, "out", fmt.Sprintf("%d.xlsx", i)))
		must(t, err)
		grids[i] = values(t, data)
	}
	return grids
}
