package xmlss

import (
	"strings"
	"testing"

	"laudo/cases/internal/table/format/sheettest"
)

func book(content string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?><Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
<Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style><Style ss:ID="rate"><NumberFormat ss:Format="Percent"/></Style>
<Style ss:ID="heir" ss:Parent="rate"/><Style ss:ID="usual"><NumberFormat ss:Format="Standard"/></Style>
<Style ss:ID="debit"><NumberFormat ss:Format="0.00&quot; D&quot;"/></Style></Styles>` + content + `</Workbook>`
}

func sheet(name, table string) string {
	return `<Worksheet ss:Name="` + name + `"><Table>` + table + `</Table></Worksheet>`
}

func row(cells ...string) string { return book(sheet("a", "<Row>"+strings.Join(cells, "")+"</Row>")) }

func cell(attributes, kind, text string) string {
	return "<Cell " + attributes + `><Data ss:Type="` + kind + `">` + text + "</Data></Cell>"
}

func examples() map[string]sheettest.Example {
	x, data := cell("", "String", "x"), "<Row>"+cell("", "String", "data")+"</Row>"
	hidden := strings.Replace(sheet("velha", data), "</Table>", "</Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>", 1)
	several := book(sheet("capa", "<Row>"+x+"</Row>") + hidden + sheet("extrato", "<Row/>"+data))
	return map[string]sheettest.Example{
		"types": {File: row(cell("", "DateTime", "1995-07-17T23:59:00.000"), cell("", "Number", "1.033"), cell("", "Number", "1.234,56"),
			cell("", "Boolean", "1"), cell("", "Error", "#DIV/0!"), `<Cell ss:Formula="=1"/>`, cell(`ss:Formula="=2"`, "Number", "2")),
			Want: "A1=17/07/1995 B1=1,0330 C1=1.234,56 D1=sim E1=#DIV/0!! F1=(fórmula)! G1=2"},
		"styles": {File: row(cell(`ss:StyleID="day"`, "Number", "34897"), cell(`ss:StyleID="heir"`, "Number", "0.0337"),
			cell(`ss:StyleID="usual"`, "Number", "34897"), cell(`ss:StyleID="debit"`, "Number", "1.06")), Want: "A1=17/07/1995 B1=3,37% C1=34897 D1=-1,06"},
		"a column's style": {File: book(sheet("a", `<Column ss:Index="2" ss:Span="1" ss:StyleID="rate"/><Row>`+strings.Repeat(cell("", "Number", "0.5"), 4)+"</Row>")),
			Want: "A1=0,5 B1=50% C1=50% D1=0,5"},
		"places": {File: book(sheet("a", `<Row ss:Index="2" ss:Hidden="1">`+cell(`ss:MergeAcross="1" ss:MergeDown="1"`, "String", "a")+x+`<Cell/>`+x+
			`</Row><Row ss:Span="1"/><Row>`+cell(`ss:Index="3"`, "String", "b")+"</Row>")), Want: "A2=a C2=x E2=x (hidden) C5=b A2:3"},
		"under a merged cell":     {File: book(sheet("a", "<Row>"+cell(`ss:MergeDown="1"`, "String", "a")+"</Row><Row>"+x+"</Row><Row>"+x+"</Row>")), Want: "A1=a B2=x A3=x A1:2"},
		"rich text and a comment": {File: row(`<Cell><ss:Data ss:Type="String"><B>A</B> & B&#231;</ss:Data><Comment><ss:Data>nota</ss:Data></Comment></Cell>`), Want: "A1=A & Bç"},
		"an entity stays text":    {File: strings.Replace(row(cell("", "String", "&a;")), "<Workbook", `<!DOCTYPE w [<!ENTITY a SYSTEM "outro.txt">]><Workbook`, 1), Want: "A1=&a;"},
		"the right sheet":         {File: several, Want: "A2=data"},
		"a named sheet":           {File: several, Sheet: "capa", Want: "A1=x"},
		"cut":                     {File: strings.TrimSuffix(row(x), "</Table></Worksheet></Workbook>"), Want: "!arquivo-corrompido"},
		"a row left open":         {File: book(sheet("a", "<Row>"+x+data)), Want: "!arquivo-corrompido"},
		"a cell that goes back":   {File: row(x, x, cell(`ss:Index="1"`, "String", "x")), Want: "!arquivo-corrompido"},
		"a far column":            {File: row(cell(`ss:Index="999999"`, "String", "x")), Want: "!arquivo-corrompido"},
		"an endless tag":          {File: row("<Cell " + strings.Repeat("a ", 1<<20) + "/>"), Want: "!arquivo-corrompido"},
		"too many sheets":         {File: book(strings.Repeat(sheet("a", ""), 1001)), Want: "!abas-demais"},
		"another XML":             {File: `<?xml version="1.0"?><NFe/>`, Want: "!formato-xml"},
	}
}

func TestRead(t *testing.T) { sheettest.Expect(t, Read, examples()) }

func FuzzRead(f *testing.F) { sheettest.Fuzz(f, Read, examples()) }
