package xlsx_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"testing"

	"laudo/report/internal/testtool"
)

// profiles lends LibreOffice's settings folders. Filling one takes seconds, and each serves one process at a time.
var profiles = make(chan string, 2)

// settings have every workbook recalculated as it is opened, and numbers written with a dot.
const settings = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>en-US</value></prop></item>
</oor:items>`

func TestMain(m *testing.M) {
	root, err := os.MkdirTemp("", "laudo-soffice-")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(root)
	for i := range cap(profiles) {
		profile := filepath.Join(root, strconv.Itoa(i))
		user := filepath.Join(profile, "user")
		if err := errors.Join(os.MkdirAll(user, 0o700), os.WriteFile(filepath.Join(user, "registrymodifications.xcu"), []byte(settings), 0o600)); err != nil {
			panic(err)
		}
		profiles <- profile
	}
	debug.SetGCPercent(400) // the tests hold little and allocate much
	m.Run()
}

// convert has LibreOffice compute the workbooks from nothing, and save them in a format.
// It returns the folder of the files, each of which is named by its workbook's index.
func convert(t *testing.T, books []parts, format string) string {
	t.Helper()
	in, out := t.TempDir(), t.TempDir()
	args := []string{"--headless", "--convert-to", format, "--outdir", out}
	for i, book := range books {
		book.falsifyValues(t)
		args = append(args, filepath.Join(in, fmt.Sprintf("%d.xlsx", i)))
		must(t, os.WriteFile(args[len(args)-1], book.pack(t), 0o600))
	}
	profile := <-profiles
	defer func() { profiles <- profile }()
	testtool.Run(t, "soffice", append(args, "-env:UserInstallation=file://"+filepath.ToSlash(profile))...)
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

// asCSV is commas, double quotes and UTF-8, with whole values rather than those shown.
const asCSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false"

// recalculateCells gives LibreOffice the cells alone, stacked in one sheet. It spends
// far longer on opening a sheet and its formats than on the formulas.
func recalculateCells(t *testing.T, books []parts) []grid {
	t.Helper()
	stacks, stacked := make([]stack, len(books)), make([]parts, len(books))
	for i, book := range books {
		stacks[i] = stackOf(book)
		stacked[i] = stacks[i].workbook(t, book)
	}
	dir, grids := convert(t, stacked, asCSV), make([]grid, len(books))
	for i := range books {
		data, err := os.ReadFile(filepath.Join(dir, fmt.Sprintf("%d.csv", i)))
		must(t, err)
		rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
		must(t, err)
		grids[i] = stacks[i].split(rows)
	}
	return grids
}
