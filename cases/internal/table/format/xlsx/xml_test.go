package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

func TestMarkupIsBounded(t *testing.T) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	part, err := archive.Create("sheet.xml")
	if err != nil {
		t.Fatal(err)
	}
	_, err = io.WriteString(part, "<worksheet><sheetData>"+strings.Repeat("<row><c/></row>", 1000)+"</sheetData></worksheet>")
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	for left, want := range map[int]string{1000: fault.TooManyCells, 5000: ""} {
		w := &workbook{parts: map[string]*zip.File{}, budget: maxUnzipped, tokens: maxTokens - left}
		if err := w.unzip(data.Bytes()); err != nil {
			t.Fatal(err)
		}
		if _, err := w.readSheet(tab{part: "sheet.xml"}, grid.MaxRows); typed.Code(err) != want || (err == nil) != (want == "") {
			t.Errorf("with %d tokens left, got %v", left, err)
		}
	}
}
