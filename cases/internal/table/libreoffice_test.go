package table

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// lenderWorkbook has a title, a merged heading of two rows, formulas with no result, a hidden row and a total.
func lenderWorkbook(t *testing.T) *excelize.File {
	t.Helper()
	const sheet = "Sheet1"
	f, from1904 := excelize.NewFile(), true
	must(t, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
	for corner, cells := range map[string][]string{"A1": {"Evolução do contrato"}, "A3": {"Data", "Taxa", "Valor"}, "C4": {"Devido", "Pago"}, "A7": {"Total"}} {
		must(t, f.SetSheetRow(sheet, corner, &cells))
	}
	must(t, f.SetSheetRow(sheet, "A5", &[]float64{33435, 0.0337, 300, 286.14}))
	must(t, f.SetSheetRow(sheet, "A6", &[]float64{33466, 0.07, 1300}))
	must(t, f.SetCellFormula(sheet, "D6", "C6-59.1"))
	must(t, f.SetCellFormula(sheet, "D7", "SUM(D5:D6)"))
	must(t, f.SetRowVisible(sheet, 6, false))
	for _, corners := range [][2]string{{"A1", "D1"}, {"A3", "A4"}, {"B3", "B4"}, {"C3", "D3"}} {
		must(t, f.MergeCell(sheet, corners[0], corners[1]))
	}
	for column, code := range map[string]string{"A": "dd/mm/yyyy", "B": "0.00%", "D": `[$R$-416]\ #,##0.00`} {
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &code})
		must(t, err)
		must(t, f.SetCellStyle(sheet, column+"5", column+"6", style))
	}
	return f
}

var lenderColumns = []Column{paymentColumns[1], {Name: "taxa", Kind: Number}, paymentColumns[2]}

func TestFilesSavedByALibrary(t *testing.T) {
	for password, e := range map[string]example{
		"":      {rows: "17/07/1995 3.37% 286.14|17/08/1995 7% ?", faults: "linha-de-titulo@1 linha-oculta@6 linha-de-total@7 !formula-sem-valor@D6"},
		"senha": {faults: "!arquivo-com-senha"},
	} {
		path := filepath.Join(t.TempDir(), "a.xlsx")
		must(t, lenderWorkbook(t).SaveAs(path, excelize.Options{Password: password}))
		data, err := os.ReadFile(path)
		must(t, err)
		e.file = string(data)
		expect(t, lenderColumns, e)
	}
}

func TestFilesSavedByLibreOffice(t *testing.T) {
	if _, err := exec.LookPath("soffice"); err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil || testing.Short() {
		t.Skip("needs LibreOffice, and a few seconds")
	}
	const rows = "17/07/1995 3.37% 286.14|17/08/1995 7% 1240.9"
	folder := t.TempDir()
	must(t, lenderWorkbook(t).SaveAs(filepath.Join(folder, "a.xlsx")))
	must(t, wordyWorkbook(t).SaveAs(filepath.Join(folder, "b.xlsx")))
	content := func(name string) string {
		data, err := os.ReadFile(filepath.Join(folder, name))
		must(t, err)
		return string(data)
	}
	whole := example{rows: rows, faults: "linha-de-titulo@1 linha-oculta@6 linha-de-total@7"}
	for _, c := range []struct {
		from, filter, format string
		want                 example
	}{
		{"?.xlsx", "Calc MS Excel 2007 XML", "xlsx", whole},
		{"?.xlsx", "Calc MS Excel 2007 XML", "xls", whole},
		{"?.xlsx", "Calc MS Excel 2007 XML", "csv:Text - txt - csv (StarCalc):59,34,76", example{rows: rows, faults: "linha-de-titulo@1 linha-de-total@7"}},
		{"?.xlsx", "Calc MS Excel 2007 XML", "html", example{rows: "17/07/1995 3.37% 286.14", faults: "linha-de-titulo@1 linha-de-total@6"}},
		// LibreOffice fails to write this format from a workbook. The way through HTML loses the count of days from 1904, and some percentages' format.
		{"out/b.html", "HTML (StarCalc)", "xml:MS Excel 2003 XML", example{}},
	} {
		sources, err := filepath.Glob(filepath.Join(folder, c.from))
		must(t, err)
		convert := exec.CommandContext(t.Context(), "soffice", append([]string{"-env:UserInstallation=file://" + filepath.ToSlash(folder) + "/profile",
			"--headless", "--infilter=" + c.filter, "--convert-to", c.format, "--outdir", filepath.Join(folder, "out")}, sources...)...)
		if output, err := convert.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		extension, _, _ := strings.Cut(c.format, ":")
		if c.want.rows != "" {
			expect(t, lenderColumns, example{content("out/a." + extension), c.want.rows, c.want.faults})
		}
		if extension == "csv" { // which keeps only the digits that are shown
			continue
		}
		columns := append([]Column{{Name: "historico"}}, lenderColumns...)
		if extension == "xml" {
			columns = slices.DeleteFunc(columns, func(c Column) bool { return c.Name == "taxa" })
		}
		wordy, _ := dump(Read(Source{Data: []byte(content("b.xlsx"))}, columns))
		if n := strings.Count(wordy, "|") + 1; n != wordyRows {
			t.Fatalf("the source has %d rows", n)
		}
		table, faults := Read(Source{Data: []byte(content("out/b." + extension))}, columns)
		if got, faults := dump(table, faults); got != wordy || faults.Failed() || SheetOf(table).Format != strings.ToUpper(extension) {
			t.Errorf("%s is not read as its source: %.300s\n%.300s", extension, got, faults)
		}
	}
}

const wordyRows = 200

// wordyWorkbook has texts enough, narrow and wide, to fill several records of an XLS, and numbers with more digits than they show.
func wordyWorkbook(t *testing.T) *excelize.File {
	t.Helper()
	const sheet = "Sheet1"
	f := excelize.NewFile()
	must(t, f.SetSheetRow(sheet, "A1", &[]string{"Data", "Taxa", "Valor", "Histórico"}))
	for i := range wordyRows {
		must(t, f.SetSheetRow(sheet, fmt.Sprint("A", i+2), &[]float64{float64(34897 + i), float64(i) / 8000, float64(i*i*137-900_000) / []float64{1, 100, 1000}[i%3]}))
		must(t, f.SetCellStr(sheet, fmt.Sprint("D", i+2), strings.Repeat([]string{"Cartão <A&B> ", "Saque – € "}[i%2], 1+i%23)+fmt.Sprint(i)))
	}
	for column, code := range map[string]string{"A": "mm/dd/yyyy", "B": "0.00%", "C": `#,##0.00;(#,##0.00)`} {
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &code})
		must(t, err)
		must(t, f.SetCellStyle(sheet, column+"2", fmt.Sprint(column, wordyRows+1), style))
	}
	return f
}
