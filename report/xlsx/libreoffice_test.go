package xlsx_test

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"laudo/report/internal/testtool"
)

// profile is LibreOffice's settings folder. The tests share it, since filling one takes seconds.
var profile string

// settings have every workbook recalculated as it is opened, and numbers written with a dot.
const settings = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>en-US</value></prop></item>
</oor:items>`

func TestMain(m *testing.M) {
	var err error
	profile, err = os.MkdirTemp("", "laudo-soffice-")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(profile)
	user := filepath.Join(profile, "user")
	if err := errors.Join(os.Mkdir(user, 0o700), os.WriteFile(filepath.Join(user, "registrymodifications.xcu"), []byte(settings), 0o600)); err != nil {
		panic(err)
	}
	m.Run()
}

// convert has LibreOffice compute the workbooks from nothing, and save them in a format.
// It returns the folder of the files, each of which is named by its workbook's index.
func convert(t *testing.T, books []parts, format string) string {
	t.Helper()
	in, out := t.TempDir(), t.TempDir()
	args := []string{"-env:UserInstallation=file://" + filepath.ToSlash(profile), "--headless", "--convert-to", format, "--outdir", out}
	for i, book := range books {
		book.spoil(t)
		args = append(args, filepath.Join(in, fmt.Sprintf("%d.xlsx", i)))
		must(t, os.WriteFile(args[len(args)-1], book.pack(t), 0o600))
	}
	testtool.Run(t, "soffice", args...)
	return out
}

// recalculateWhole has LibreOffice open the workbooks as a user gets them, and save them again.
func recalculateWhole(t *testing.T, books []parts) []grid {
	t.Helper()
	dir, grids := convert(t, books, "xlsx"), make([]grid, len(books))
	for i := range books {
		data, err := os.ReadFile(filepath.Join(dir, fmt.Sprintf("%d.xlsx", i)))
		must(t, err)
		grids[i] = values(t, data)
	}
	return grids
}

// eachSheetAsCSV is commas, double quotes and UTF-8, with whole values rather than those shown.
const eachSheetAsCSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1"

// recalculateCells gives LibreOffice the cells alone, on which it spends a third of the time.
func recalculateCells(t *testing.T, books []parts) []grid {
	t.Helper()
	for _, book := range books {
		book.dropLooks(t)
	}
	dir, grids := convert(t, books, eachSheetAsCSV), make([]grid, len(books))
	for i, book := range books {
		grids[i] = grid{}
		for name := range book.sheets() {
			data, err := os.ReadFile(filepath.Join(dir, fmt.Sprintf("%d-%s.csv", i, name)))
			must(t, err)
			grids[i][name], err = csv.NewReader(strings.NewReader(string(data))).ReadAll()
			must(t, err)
		}
	}
	return grids
}
