package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"
	"testing"
)

// parts is a workbook's files by name.
type parts map[string]string

const (
	relationKinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	firstSheet    = "xl/worksheets/sheet1.xml"
)

// book lays out sheets named Plan1, Plan2… Its styles are 0 general, 1 date, 2 percentage and 3 custom.
func book(sheets ...string) parts {
	p := parts{"xl/styles.xml": styles("General")}
	tabs, relations := "", ""
	for i, rows := range sheets {
		tabs += fmt.Sprintf(`<sheet name="Plan%d" sheetId="%[1]d" r:id="rId%[1]d"/>`, i+1)
		relations += fmt.Sprintf(`<Relationship Id="rId%d" Type="%s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, i+1, relationKinds)
		p[fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1)] = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` +
			`<worksheet><dimension ref="A1:XFD1048576"/><sheetData>` + rows + `</sheetData></worksheet>`
	}
	p["xl/workbook.xml"] = `<workbook xmlns:r="` + relationKinds + `"><workbookPr/><sheets>` + tabs + `</sheets><calcPr/></workbook>`
	p["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>"
	return p
}

func styles(custom string) string {
	return `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="` + html.EscapeString(custom) + `"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
		`<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/></cellXfs><dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>`
}

func (p parts) with(name, content string) parts {
	p[name] = content
	return p
}

func (p parts) replace(name, old, text string) parts {
	return p.with(name, strings.Replace(p[name], old, text, 1))
}

func (p parts) zip() string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		part, _ := w.Create(name) // writing to memory does not fail
		_, _ = part.Write([]byte(p[name]))
	}
	_ = w.Close()
	return b.String()
}

// line writes a row; a cell that is not XML is an inline string.
func line(cells ...string) string {
	for i, c := range cells {
		if !strings.HasPrefix(c, "<") {
			cells[i] = `<c t="inlineStr"><is><t>` + c + `</t></is></c>`
		}
	}
	return "<row>" + strings.Join(cells, "") + "</row>"
}

func number(style int, stored string) string {
	return fmt.Sprintf(`<c s="%d"><v>%s</v></c>`, style, stored)
}

var (
	titles  = line("Data", "Valor")
	july17  = number(1, "34897")
	payment = line(july17, number(0, "286.14"))
)

const onePayment = "17/07/1995 286.14"

func TestWaysOfWritingAWorkbook(t *testing.T) {
	const shared = `<sst><si><r><t>Da</t></r><r><rPr><b/></rPr><t xml:space="preserve">ta </t></r><rPh><t>x</t></rPh></si><si><t/></si><si><t>Valor_x000D_
pago</t></si></sst>`
	plain := func() parts { return book(titles + payment) }
	for _, p := range []parts{
		plain(),
		book(`<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="AA3" t="s"><v>2</v></c></row>`+
			`<row r="9"><c r="B9" s="1"><v>34897.0</v></c><c r="C9" s="1"/><c r="AA9"><v>286.13999999999999</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>`).
			with("xl/sharedStrings.xml", shared).replace(firstSheet, "</sheetData>", "</sheetData><controls><xdr:row>3</xdr:row></controls>"),
		book(titles+line(number(1, "33435"), "R$ 286,14")).replace("xl/workbook.xml", "<workbookPr", `<workbookPr date1904="1"`),
		book(titles + line(number(1, "34897.75"), `<c><f>10286.14-10000</f><v>286.139999999999418</v></c>`)),
		book(titles + line(number(1, "34896.99999999999"), `<c t="str"><f>A1</f><v>286,14</v></c>`) + line(`<c t="str"><f>""</f><v></v></c>`)),
		book(titles + line(`<c t="d"><v>1995-07-17T00:00:00</v></c>`, `<c t="n"><v>2.8614E2</v></c>`)),
		book(strings.NewReplacer("</", "</x:", "<", "<x:").Replace(titles + payment)),
		plain().replace("xl/_rels/workbook.xml.rels", `"worksheets/`, `"/xl/worksheets/`).replace(firstSheet, "<?xml", "\ufeff<?xml"),
		book("", line("Notas"), titles+payment),
		book(titles+line(july17, "9"), titles+payment).replace("xl/workbook.xml", `name="Plan1"`, `name="Plan1" state="hidden"`),
	} {
		expect(t, paymentColumns, example{p.zip(), onePayment, ""})
	}
}

func TestNumberFormats(t *testing.T) {
	for _, c := range [][3]string{
		{"General", "1.234", "1,2340"}, {"General", "0.30000000000000004", "0,3"}, {"General", "1E-5", "0,00001"}, {"General", "-2.2E-16", "0"},
		{"General", "123456789012345", "123456789012345"}, {"#,##0", "1234", "1234"}, {"0.00", "1.02886277", "1,02886277"},
		{"0.00%", "3.3700000000000001E-2", "3,37%"}, {`0.00"%"`, "3.37", "3,37%"}, {`0.00\%`, "3.37", "3,37%"}, {`0.00%" a.m."`, "0.01", "1%"},
		{`_-"R$"\ * #,##0.00_-;\-"R$"\ * #,##0.00_-;_-"R$"\ * "-"??_-;_-@_-`, "5.5", "5,5"},
		{`[$R$-416]\ #,##0.00;[Red]\-[$R$-416]\ #,##0.00`, "-5.5", "-5,5"}, {`0" dias"`, "34897", "34897"},
		{`#,##0.00" C";#,##0.00" D"`, "-5", "-5"}, {`#,##0.00" D"`, "5", "-5"}, {`#,##0.00" D";#,##0.00" C"`, "5", "-5"}, {`#,##0.00" D";#,##0.00" C"`, "-5", "5"},
		{`dd/mm/yyyy`, "34897", "17/07/1995"}, {`[$-416]mmm\-yy;@`, "34897", "17/07/1995"}, {`m/d/yyyy h:mm:ss`, "34897.5", "17/07/1995"},
		{`[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`, "34897", "17/07/1995"}, {`dd/mm/yyyy`, "12", "12"},
	} {
		file := book(line("x")+line(number(3, c[1]))).with("xl/styles.xml", styles(c[0])).zip()
		expect(t, []Column{{Name: "x"}}, example{file, c[2], ""})
	}
	expect(t, []Column{{Name: "taxa", Kind: Number}}, example{book(line("Taxa (%)") + line(number(2, "0.0337")) + line(number(0, "1.033"))).zip(), "3.37%|1.033", ""})
}

func TestCellsWithNoUsableValue(t *testing.T) {
	const zero = `<c><f>1+1</f><v>0</v></c>`
	for cell, code := range map[string]string{
		`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`: "celula-com-erro",
		`<c t="e"><v>#N/A</v></c>`:              "celula-com-erro",
		number(0, "1e999999"):                   "celula-com-erro",
		`<c><f>1+1</f></c>`:                     "formula-sem-valor",
		`<c><f>1+1</f><v/></c>`:                 "formula-sem-valor",
		`<c t="str"><f t="shared" si="0"/></c>`: "formula-sem-valor",
		`<c t="b"><v>1</v></c>`:                 "valor-invalido",
		july17:                                  "valor-invalido",
		number(2, "0.5"):                        "valor-invalido",
		number(0, "1e18"):                       "valor-grande-demais",
	} {
		expect(t, paymentColumns, example{book(titles + line(july17, cell)).zip(), "17/07/1995 ?", "!" + code + "@B2"})
	}
	uncalculated := func(rows string) string {
		return book(titles+rows).replace("xl/workbook.xml", "<calcPr", `<calcPr fullCalcOnLoad="1"`).zip()
	}
	expect(t, paymentColumns,
		example{uncalculated(line(july17, zero)), "17/07/1995 ?", "!formula-sem-valor@B2"},
		example{uncalculated(line(july17, zero, `<c><f>1+1</f><v>2</v></c>`)), "17/07/1995 0", ""},
		example{book(titles + line(july17, zero)).zip(), "17/07/1995 0", ""},
	)
}

func TestLayoutOfASheet(t *testing.T) {
	merged := func(rows, reference string) string {
		return book(rows).replace(firstSheet, "</sheetData>", `</sheetData><mergeCells><mergeCell ref="`+reference+`"/></mergeCells>`).zip()
	}
	expect(t, paymentColumns,
		example{book(titles + strings.Replace(payment, "<row", `<row hidden="1"`, 1)).zip(), onePayment, "linha-oculta@2"},
		example{book(titles + payment + line("Total", `<c><f>SUM(B2)</f></c>`)).zip(), onePayment, "linha-de-total@3"},
		example{merged(titles+line("", "Devido", "Pago")+line(july17, "1", "286,14"), "B1:C1"), onePayment, ""},
		example{merged(titles+payment+line("", "5"), "A2:A3"), onePayment + "|17/07/1995 5", ""},
		example{merged(titles+payment+line(july17), "B2:B3"), onePayment + "|17/07/1995 ?", "!valor-ausente@B3"},
		// 07/06, 20/06 and 01/07 of 1995, opened by a spreadsheet set to English.
		example{book(titles + line(number(1, "34886"), "1") + line("20/06/1995", "1") + line("25/06/1995", "1") + line(number(1, "34706"), "1") + line("21/07/1995", "1")).zip(),
			"*", "!coluna-mes-primeiro@A2"},
	)
}

func TestChoiceOfSheet(t *testing.T) {
	file := book(titles+payment, titles+line(july17, "x")).zip()
	for name, e := range map[string]example{
		"":      {faults: "!aba-ambigua"},
		"PLAN1": {rows: onePayment},
		"Plan2": {rows: "17/07/1995 ?", faults: "!valor-invalido@Plan2!B2"},
		"Plan3": {faults: "!aba-ausente"},
	} {
		rows, faults := dump(Read(Source{Data: []byte(file), Sheet: name}, paymentColumns))
		e.compare(t, rows, faults)
	}
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	const compound = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	whole := book(titles + payment).zip()
	for file, code := range map[string]string{
		compound: "arquivo-corrompido",
		compound + string(utf16Name("EncryptedPackage")): "arquivo-com-senha",
		compound + string(utf16Name("WordDocument")):     "formato-documento",
		"%PDF-1.7":                                "arquivo-corrompido",
		"\x89PNG":                                 "formato-desconhecido",
		"<html><table>":                           "formato-html",
		`<?xml version="1.0"?><NFe/>`:             "formato-xml",
		"OFXHEADER:100":                           "arquivo-corrompido",
		parts{"mimetype": "x"}.zip():              "formato-ods",
		parts{"xl/workbook.bin": ""}.zip():        "formato-xlsb",
		parts{"word/document.xml": ""}.zip():      "formato-documento",
		parts{"tabela.csv": clean}.zip():          "formato-desconhecido",
		whole[:len(whole)/2]:                      "arquivo-corrompido",
		book(titles + "<row><c>").zip():           "arquivo-corrompido",
		book(line(`<c t="s"><v>7</v></c>`)).zip(): "arquivo-corrompido",
		book(`<row r="2"/><row r="1"/>`).zip():    "arquivo-corrompido",
	} {
		expect(t, paymentColumns, example{file, "", "!" + code})
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(titles+payment+line(`<c t="s"><v>0</v></c>`, `<c r="C3" s="3"><f>1</f><v>1e3</v></c>`), `0.00" D";[Red]0%`, "A2:A3")
	f.Fuzz(func(t *testing.T, rows, format, merged string) {
		p := book(rows).with("xl/styles.xml", styles(format)).with("xl/sharedStrings.xml", "<sst><si><t>Total</t></si></sst>")
		checkNoRowIsLost(t, []byte(p.replace(firstSheet, "</worksheet>", `<mergeCell ref="`+merged+`"/></worksheet>`).zip()))
	})
}

func FuzzArchive(f *testing.F) {
	f.Add([]byte(book(titles+payment, "").zip()))
	f.Fuzz(checkNoRowIsLost)
}
