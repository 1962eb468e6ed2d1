package table

import (
	"strings"
	"testing"
)

func TestAFormatIsToldByItsContent(t *testing.T) {
	const (
		page      = "<table><tr><td>data<td>valor<tr><td>17/07/1995<td>1,00</table>"
		statement = "<OFX><STMTRS><STMTTRN><DTPOSTED>19950717<TRNAMT>1<MEMO>Cart\xe3o\x00</STMTTRN></STMTRS></OFX>"
		workbook  = `<Workbook xmlns:html="http://www.w3.org/TR/REC-html40"><Worksheet><Table><Row><Cell><Data>data</Data></Cell><Cell><Data>valor</Data></Cell></Row>` +
			`<Row><Cell><Data>17/07/1995</Data></Cell><Cell><Data>1,00</Data></Cell></Row></Table></Worksheet></Workbook>`
		declaration = `<?xml version="1.0" encoding="UTF-8"?>`
	)
	for format, files := range map[string][]string{
		"CSV": {"data;valor\n17/07/1995;1,00", "data;valor;obs\n17/07/1995;1,00;<table></table>"},
		"HTML": {page, "\ufeff" + page, strings.Repeat("\r\n", 3000) + page, declaration + "<html>" + page, "\xff\xfe" + string(utf16Name(page)) + "\x00",
			"<style>" + strings.Repeat(" ", 3000) + "</style>" + page, "MIME-Version: 1.0\r\nContent-Type: text/html\r\n\r\n" + page},
		"XML": {workbook, declaration + workbook},
		"OFX": {statement, "OFXHEADER:100\r\nCHARSET:NONE\r\n" + statement, declaration + statement},
	} {
		for _, file := range files {
			table, faults := Read(Source{Data: []byte(file)}, paymentColumns)
			if rows, faults := dump(table, faults); rows != "17/07/1995 1" || faults.Failed() || SheetOf(table).Format != format {
				t.Errorf("%.80q is not read as %s: %s %s", file, format, rows, faults)
			}
		}
	}
}

func TestAPictureOrADocumentIsSentToPDF(t *testing.T) {
	for _, file := range []string{"\x89PNG", "\xff\xd8\xff", "II*\x00", "MM\x00*", `{\rtf1`, parts{"word/document.xml": ""}.zip()} {
		if _, faults := Read(Source{Data: []byte(file)}, paymentColumns); len(faults) != 1 || !strings.Contains(faults[0].Message, "PDF") {
			t.Errorf("%.20q: %s", file, faults)
		}
	}
}
