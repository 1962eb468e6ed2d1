package table

import (
	"os"
	"os/exec"
	"path/filepath"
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
	source := filepath.Join(folder, "a.xlsx")
	must(t, lenderWorkbook(t).SaveAs(source))
	for format, e := range map[string]example{
		"xlsx":                  {rows: rows, faults: "linha-de-titulo@1 linha-oculta@6 linha-de-total@7"},
		"xls":                   {rows: rows, faults: "linha-de-titulo@1 linha-oculta@6 linha-de-total@7"},
		"xml:MS Excel 2003 XML": {rows: rows, faults: "linha-de-titulo@1 linha-oculta@6 linha-de-total@7"},
		"html":                  {rows: rows, faults: "linha-de-titulo@1 linha-de-total@7"},
		"csv:Text - txt - csv (StarCalc):59,34,76": {rows: rows, faults: "linha-de-titulo@1 linha-de-total@7"},
	} {
		convert := exec.CommandContext(t.Context(), "soffice", "-env:UserInstallation=file://"+filepath.ToSlash(folder)+"/profile",
			"--headless", "--convert-to", format, "--outdir", filepath.Join(folder, "out"), source)
		if output, err := convert.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		extension, _, _ := strings.Cut(format, ":")
		data, err := os.ReadFile(filepath.Join(folder, "out", "a."+extension))
		must(t, err)
		e.file = string(data)
		expect(t, lenderColumns, e)
	}
}
