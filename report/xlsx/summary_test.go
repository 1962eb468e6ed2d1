package xlsx_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"strings"
	"testing"
)

func TestTheSummaryNamesWhoSigns(t *testing.T) {
	const signer = "perito: {nome: Perita de Exemplo, profissao: contadora, registro: CRC 00000, parte: autora}\n"
	for keys, want := range map[string]string{
		signer:                          "Responsável pelo laudo pericial: Perita de Exemplo, contadora, CRC 00000",
		signer + "documento: parecer\n": "Responsável pelo parecer técnico: Perita de Exemplo, contadora, CRC 00000, na assistência técnica da parte autora",
		signer + "documento: memoria\n": "Responsável pela memória de cálculo: Perita de Exemplo, contadora, CRC 00000, em nome da parte autora",

		"perito: Perito de Exemplo\ndocumento: memoria\n": "Responsável pela memória de cálculo: Perito de Exemplo",
		"perito: {profissao: contadora}\n":                "",
		"documento: parecer\n":                            "",
	} {
		got := ""
		for _, row := range values(t, workbook(t, loan+keys))["Resumo"] {
			if len(row) > 0 && strings.HasPrefix(row[0], "Responsável") {
				got += row[0]
			}
		}
		if got != want {
			t.Errorf("%sgives %q, want %q", keys, got, want)
		}
	}
}

func TestEachChartHasItsOwnExtentBelowTheSummary(t *testing.T) {
	data := workbook(t, loan+"perito: Perito de Exemplo\n")
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	content, err := fs.ReadFile(archive, "xl/drawings/drawing1.xml")
	must(t, err)
	var drawing struct {
		TwoCorners []struct{} `xml:"twoCellAnchor"`
		Charts     []struct {
			Row    int `xml:"from>row"`
			Extent struct {
				Width  int `xml:"cx,attr"`
				Height int `xml:"cy,attr"`
			} `xml:"ext"`
			Chart *struct{} `xml:"graphicFrame>graphic>graphicData>chart"`
		} `xml:"oneCellAnchor"`
	}
	must(t, xml.Unmarshal(content, &drawing))
	if len(drawing.TwoCorners) != 0 || len(drawing.Charts) != 2 {
		t.Fatalf("want two charts anchored by one corner: %s", content)
	}
	const pixel, rowHeight = 9525, 20 * 9525 // in the drawing's units
	firstFree := len(values(t, data)["Resumo"])
	for i, c := range drawing.Charts {
		if c.Chart == nil || c.Extent.Width != 700*pixel || c.Extent.Height != 360*pixel || c.Row < firstFree {
			t.Errorf("chart %d is %+v, and the first free row is %d", i, c, firstFree)
		}
		firstFree = c.Row + c.Extent.Height/rowHeight
	}
}
