package html

import (
	"strings"
	"testing"

	"laudo/cases/internal/table/format/sheettest"
	"laudo/engine/fault"
)

// tableOf writes rows whose cells are parted by |, leaving out the closing tags that HTML allows to.
func tableOf(rows ...string) string {
	return "<table><tr><td>" + strings.ReplaceAll(strings.Join(rows, "<tr><td>"), "|", "<td>") + "</table>"
}

func stored(number, shown string) string { return `<td x:num="` + number + `">` + shown + "</td>" }

const frameset = `<html><head><!--[if gte mso 9]><xml><x:ExcelWorksheet><x:Name>Capa</x:Name><x:WorksheetSource HRef="a_arquivos/sheet001.htm"/></x:ExcelWorksheet>
<x:ExcelWorksheet><x:Name>Extrato</x:Name><x:WorksheetSource HRef="a_arquivos/sheet002.htm"/></x:ExcelWorksheet></xml><![endif]-->
<script>document.write("<table><tr><td>x</table>")</script></head><frameset><frame src="a_arquivos/sheet001.htm"></frameset></html>`

func pages() map[string]sheettest.Example {
	statement := tableOf("data|histórico|valor", "01/03/2021|Saque|-10,00")
	const read = "A1=data B1=histórico C1=valor A2=01/03/2021 B2=Saque C2=-10,00"
	return map[string]sheettest.Example{
		"text": {File: "<title>t</title><style>td{}</style><h1>Banco <b>Exemplo</b></h1>Conta 1<br>" + tableOf("Cart&atilde;o\n  A&B|&nbsp;|um<br>dois") + "Fim",
			Want: "A1=Banco Exemplo A2=Conta 1 A3=Cartão A&B C3=um\ndois A4=Fim"},
		"spans": {File: `<table><tr><td rowspan=2>a<td colspan=2>b<td rowspan=9>c<tr><td>d<td>e<td>f<tr><tr><td>g</table>` + tableOf("h"),
			Want: "A1=a B1=b D1=c B2=d C2=e E2=f A4=g A5=h A1:2 D1:4"},
		"laid out in tables":  {File: tableOf("|" + tableOf(statement) + "|menu"), Want: read + " A3=menu"},
		"a table for a sign":  {File: tableOf("01/03/2021|" + tableOf("10,00|D") + "|x"), Want: "A1=01/03/2021 B1=10,00 D C1=x"},
		"a table for a row":   {File: tableOf(tableOf("data|histórico|valor"), tableOf("01/03/2021|Saque|-10,00")), Want: read},
		"a table continued":   {File: statement + tableOf("|Tarifa|-1,00"), Want: read + " B3=Tarifa C3=-1,00"},
		"a summary below":     {File: statement + tableOf("Limite|500,00"), Want: read + " A3=Limite 500,00"},
		"a named table":       {File: tableOf("capa") + statement + statement, Sheet: "Tabela 2", Want: read},
		"no such table":       {File: statement, Sheet: "tabela 2", Want: "!aba-ausente"},
		"hidden":              {File: `<table><tr style="display: none"><td><span hidden><span>0</span>9</span>10,00<td>5,00<sup>1</sup></table>`, Want: "A1=10,00 B1=5,00 (1) (hidden)"},
		"stored dates":        {File: "<table>" + stored("34887", "07/07/1995") + stored("34886", "7/6/1995") + stored("33435", "07/17/95") + stored("34897", "jul/95") + "</table>", Want: "A1=07/07/1995 B1=06/07/1995 C1=17/07/1995 D1=17/07/1995"},
		"stored numbers":      {File: "<table>" + stored("1234.5678", "R$ 1.234,57") + stored("1234", "1,234") + stored("0.0337", "3,4%") + stored("3.37", "3,37%") + stored("7.5", "###") + "</table>", Want: "A1=1234,5678 B1=1234 C1=3,37% D1=3,37% E1=7,5"},
		"stored signs":        {File: "<table>" + stored("1.06", "1,06 D") + stored("-1.06", "1,06 C") + stored("-1.06", "1,06") + stored("-1.06", "(1,06)") + "</table>", Want: "A1=-1,06 B1=1,06 C1=-1,06 D1=-1,06"},
		"what is shown wins":  {File: "<table>" + stored("99", "10,00") + stored("", "7") + stored("1", "01/03/2021") + "</table>", Want: "A1=10,00 B1=7 C1=01/03/2021"},
		"cut inside a figure": {File: strings.TrimSuffix(statement, ",00</table>"), Want: "!arquivo-corrompido"},
		"frameset":            {File: frameset, Want: "!formato-html"},
		"no table":            {File: "<html><p>Sessão expirada</html>", Want: "!formato-html"},
	}
}

func archives() map[string]sheettest.Example {
	part := func(name, encoding, content string) string {
		return "--fim\nContent-Location: file:///C:/a_arquivos/" + name + "\nContent-Transfer-Encoding: " + encoding + "\nContent-Type: text/html\n\n" + content + "\n"
	}
	const header = "MIME-Version: 1.0\nContent-Type: multipart/related; boundary=\"fim\"\n\n"
	sheet := part("sheet002.htm", "quoted-printable", "<table><td colspan=3D2>data<td>Cart=E3o de cr=\n=E9dito</table>")
	workbook := header + part("a.htm", "8bit", frameset) + part("sheet001.htm", "base64", "PHRhYmxlPjx0ZD5jYXBhPC90YWJsZT4=") + sheet
	return map[string]sheettest.Example{
		"one page":        {File: header + sheet + "--fim--", Want: "A1=data C1=Cartão de crédito"},
		"the right sheet": {File: workbook + "--fim--", Want: "A1=data C1=Cartão de crédito"},
		"a named sheet":   {File: workbook + "--fim--", Sheet: "Capa", Want: "A1=capa"},
		"cut":             {File: workbook, Want: "!arquivo-corrompido"},
	}
}

func TestRead(t *testing.T) { sheettest.Expect(t, Read, pages()) }

func TestReadArchive(t *testing.T) { sheettest.Expect(t, ReadArchive, archives()) }

func TestATableLeftOpenIsReadWithAWarning(t *testing.T) {
	s, err := sheettest.Read(t, Read, "<table><tr><td>a</td></tr>", "")
	if err != nil || len(s.Rows) != 1 || len(s.Warnings) != 1 || s.Warnings[0].Code != fault.FileDamaged {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestLimits(t *testing.T) {
	wide := "<tr>" + strings.Repeat("<td colspan=1000 rowspan=0>", 16)
	sheettest.Expect(t, Read, map[string]sheettest.Example{
		"nesting":        {File: strings.Repeat("<table><td>", 100_000), Want: "!formato-html"},
		"columns":        {File: "<table>" + strings.Repeat("<td colspan=99999>", 100), Want: "!colunas-demais"},
		"rows":           {File: "<table>" + strings.Repeat("<tr><td>1", 600_000), Want: "!linhas-demais"},
		"spanned cells":  {File: "<table>" + wide + strings.Repeat("<tr><td>", 60_000), Want: "!celulas-demais"},
		"an endless tag": {File: "<table " + strings.Repeat("a", 5<<20), Want: "!arquivo-corrompido"},
	})
}

func FuzzRead(f *testing.F) { sheettest.Fuzz(f, Read, pages()) }

func FuzzReadArchive(f *testing.F) { sheettest.Fuzz(f, ReadArchive, archives()) }
