package ofx

import (
	"strings"
	"testing"

	"laudo/cases/internal/table/format/sheettest"
)

// entries writes transactions given as type|day of March 2021|amount|memo.
func entries(list ...string) (text string) {
	for _, one := range list {
		f := strings.Split(one, "|")
		text += "<STMTTRN>\n<TRNTYPE>" + f[0] + "\n<DTPOSTED>202103" + f[1] + "230000[-3:BRT]\n<TRNAMT>" + f[2] + "\n<FITID>1\n<MEMO>" + f[3] + "\n</STMTTRN>\n"
	}
	return text
}

// march is a statement of that month, with a balance on a day.
func march(transactions, balance, day string) string {
	return "<STMTRS><CURDEF>BRL<BANKACCTFROM><ACCTID>1-9</BANKACCTFROM><BANKTRANLIST><DTSTART>20210301<DTEND>20210331\n" + transactions +
		"</BANKTRANLIST><LEDGERBAL><BALAMT>" + balance + "<DTASOF>" + day + "</LEDGERBAL><AVAILBAL><BALAMT>9999<DTASOF>20210331</AVAILBAL></STMTRS>\n"
}

func file(statements string) string {
	return "OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><SONRS><DTSERVER>20210610</SONRS>\n" + statements + "</OFX>"
}

// example is a file, its rows below the heading, and a part of each of its warnings, parted by |.
type example struct{ file, rows, warnings string }

func examples() map[string]example {
	usual := entries("DEBIT|02|-100.50|Saque", "CREDIT|10|30,5|Pix")
	const read = "02/03/2021 Saque 100,50 D; 10/03/2021 Pix 30,50 C"
	const deduced = "01/03/2021 Saldo anterior saldo 130,00 D; " + read // -200 = -130 - 100,50 + 30,50
	closed := file(march(usual, "-200.00", "20210331"))
	unknown := func(list ...string) string { return file(march(entries(list...), "", "")) }
	card := strings.NewReplacer("STMTRS", "CCSTMTRS")
	april := strings.NewReplacer("20210331", "20210430", "202103", "202104").Replace(march(entries("FEE|05|-5|Tarifa"), "-205", "20210331"))
	balances := entries("CREDIT|01|50|Saldo Anterior", "DEBIT|02|-100.50|Saque", "DEBIT|00|-50.50|Saldo do dia", "CREDIT|10|30,5|Pix")
	const stated = "01/03/2021 Saldo Anterior saldo 50,00 C; 02/03/2021 Saque 100,50 D; 02/03/2021 Saldo do dia saldo 50,50 D; 10/03/2021 Pix 30,50 C"
	return map[string]example{
		"opening deduced": {closed, deduced, "130,00, não consta"},
		"one line":        {strings.ReplaceAll(closed, "\n", ""), deduced, "deduzido do saldo de 31/03/2021"},
		"a card":          {card.Replace(closed), deduced, "deduzido"},
		"XML": {`<?xml version="1.0"?><?OFX OFXHEADER="200"?><OFX><STMTRS><BANKTRANLIST><!-- <STMTTRN> --><STMTTRN><DTPOSTED>20210302</DTPOSTED><TRNAMT>-.5</TRNAMT>` +
			`<NAME>A&amp;B &reg < 3</NAME><MEMO><![CDATA[<b>&amp;]]></MEMO><REFNUM/></STMTTRN></BANKTRANLIST></STMTRS></OFX>`, "02/03/2021 A&B &reg < 3 - <b>&amp; 0,50 D", "não traz o saldo final"},
		"name within memo":  {unknown("DEBIT|02|-1.234,56|Pix Fulano\n<NAME>PIX"), "02/03/2021 Pix Fulano 1.234,56 D", "não pôde"},
		"newest first":      {unknown("CREDIT|10|1|c", "CREDIT|02|1|b", "CREDIT|02|1|a"), "02/03/2021 a 1,00 C; 02/03/2021 b 1,00 C; 10/03/2021 c 1,00 C", "não pôde"},
		"three decimals":    {unknown("DEBIT|02|-100.500|Saque", "CREDIT|10|30.500|Pix"), read, "não pôde"},
		"balance of export": {file(march(usual, "-200", "20210610")), read, "depois do fim do extrato"},
		"early balance":     {file(march(usual, "-200", "20210301")), read, "antes do último lançamento"},
		"undated balance":   {file(march(usual, "-200", "00000000")), read, "não tem data"},
		"zero for balance":  {file(march(usual, "0.00", "20210331")), read, "saldo final zero"},
		"a bill's total":    {card.Replace(file(march(usual, "70", "20210331"))), read, "devedor ou credor"},

		"balances as entries":    {file(march(balances, "-20", "20210331")), stated + "; 31/03/2021 Saldo final saldo 20,00 D", ""},
		"balance with the limit": {file(march(balances, "980", "20210331")), stated, "pode incluir o limite"},
		"not a balance":          {unknown("DEBIT|02|-1|Saldo Materiais Ltda", "CREDIT|02|9|SALDO BLOQUEADO"), "02/03/2021 Saldo Materiais Ltda 1,00 D", "não é o da conta|não pôde"},
		"scheduled":              {strings.Replace(file(march(usual+entries("DEBIT|25|-9|Agendado"), "-200", "20210312")), "20210610", "20210312", 1), deduced, "futuro|deduzido do"},
		"two months":             {file(april + march(usual, "-200", "20210331")), deduced + "; 05/04/2021 Tarifa 5,00 D; 30/04/2021 Saldo final saldo 205,00 D", "deduzido"},
		"repeated":               {unknown("DEBIT|02|-1|a", "DEBIT|02|-1|a"), "02/03/2021 a 1,00 D; 02/03/2021 a 1,00 D", "repete|não pôde"},

		"no signs":          {file(march(entries("DEBIT|02|100.50|Saque", "CREDIT|10|30.5|Pix"), "200", "20210331")), read, "não têm sinal|devedor ou credor"},
		"signs turned":      {unknown("DEBIT|02|100.50|Saque", "CREDIT|10|-30.5|Pix"), read, "foram trocados|não pôde"},
		"one wrong type":    {unknown("DEBIT|02|-100.50|Saque", "DEBIT|10|30.5|Pix"), read, "valeu o sinal|não pôde"},
		"no sign, no type":  {file: unknown("DEBIT|02|100.50|Saque", "XFER|10|30.5|Pix"), rows: "!debitos-sem-sinal"},
		"perhaps thousands": {file: unknown("DEBIT|02|-1.500|Saque", "CREDIT|10|30,5|Pix"), rows: "!formato-ofx"},
		"no amount":         {file: unknown("DEBIT|02||Saque"), rows: "!formato-ofx"},
		"no date":           {file: unknown("DEBIT|32|-1|Saque"), rows: "!formato-ofx"},
		"in dollars":        {file: unknown("DEBIT|02|-1|Loja<CURRENCY><CURRATE>5<CURSYM>USD</CURRENCY>"), rows: "!formato-ofx"},
		"the same days":     {file: file(march(usual, "", "") + march(usual, "", "")), rows: "!formato-ofx"},
		"cut":               {file: closed[:strings.Index(closed, "30,5")+1], rows: "!arquivo-corrompido"},
		"a start lost":      {file: strings.Replace(closed, "<STMTTRN>", "", 1), rows: "!arquivo-corrompido"},
		"empty":             {file: unknown(), rows: "!tabela-vazia"},
	}
}

func TestRead(t *testing.T) {
	for name, e := range examples() {
		s, err := sheettest.Read(t, Read, e.file, "")
		if err != nil {
			if got := sheettest.Show(s, err); got != e.rows {
				t.Errorf("%s: want %s, got %s %v", name, e.rows, got, err)
			}
			continue
		}
		var rows []string
		for _, r := range s.Rows[1:] {
			if balance := &r.Cells[len(r.Cells)-1]; balance.Column == 3 {
				balance.Text = "saldo " + balance.Text
			}
			rows = append(rows, strings.Join(r.Texts(), " "))
		}
		if got := strings.Join(rows, "; "); got != e.rows {
			t.Errorf("%s:\n got %s\nwant %s", name, got, e.rows)
		}
		want := strings.FieldsFunc(e.warnings, func(r rune) bool { return r == '|' })
		same := len(want) == len(s.Warnings)
		for i := 0; same && i < len(want); i++ {
			same = strings.Contains(s.Warnings[i].Message, want[i])
		}
		if !same {
			t.Errorf("%s: want the warnings %q, got %s", name, want, s.Warnings)
		}
	}
}

func TestAccountsAndLimits(t *testing.T) {
	first := march(entries("DEBIT|02|-1|a"), "-1", "20210331")
	two := file(first + strings.NewReplacer("1-9", "2-7", ">a", ">b").Replace(first))
	sheettest.Expect(t, Read, map[string]sheettest.Example{
		"two accounts":    {File: two, Want: "!aba-ambigua"},
		"a named account": {File: two, Sheet: "2-7", Want: "A1=data B1=historico C1=valor A2=02/03/2021 B2=b C2=1,00 D"},
		"another account": {File: two, Sheet: "3", Want: "!aba-ausente"},
		"entries":         {File: file(march(strings.Repeat("<STMTTRN>", 300_000), "", "")), Want: "!linhas-demais"},
		"statements":      {File: file(strings.Repeat("<STMTRS></STMTRS>", 2000)), Want: "!abas-demais"},
		"stray marks":     {File: "<OFX>" + strings.Repeat("<&", 1<<20), Want: "!arquivo-corrompido"},
	})
}

func FuzzRead(f *testing.F) {
	seeds := map[string]sheettest.Example{}
	for name, e := range examples() {
		seeds[name] = sheettest.Example{File: e.file}
	}
	sheettest.Fuzz(f, Read, seeds)
}
