package table

import (
	"fmt"
	"strings"
	"testing"

	"laudo/engine/fault"
)

var paymentColumns = []Column{
	{Name: "parcela", Kind: Integer, Headings: []string{"nº", "nº da parcela"}},
	{Name: "data", Kind: Date, Required: true, Headings: []string{"data do pagamento"}, Fallbacks: []string{"vencimento"}},
	{Name: "valor", Kind: Amount, Required: true, Headings: []string{"valor pago"}},
}

const (
	head  = "parcela;data;valor\n"
	body  = "1;07/07/1995;286,14\n2;17/08/1995;1.240,90\n3;07/09/1995;-1,06\n"
	clean = head + body
	paid  = "1 07/07/1995 286.14|2 17/08/1995 1240.9|3 07/09/1995 -1.06"
)

func value(c Cell, kind Kind) (string, error) {
	switch kind {
	case Amount:
		return printed(c.Amount(0))
	case Level:
		return printed(c.Level())
	case Integer:
		return printed(c.Integer())
	case Date:
		return printed(c.Date())
	case Month:
		return printed(c.Month())
	case Number:
		number, percent, err := c.Number()
		if percent {
			return number.String() + "%", err
		}
		return printed(number, err)
	}
	return c.Text()
}

func printed[T any](v T, err error) (string, error) { return fmt.Sprint(v), err }

// dump reads every cell as a caller would. It writes rows parted by |, and ? for a cell at fault.
func dump(t *Table, faults fault.List) (string, fault.List) {
	if t == nil {
		return "", faults
	}
	var rows []string
	for _, r := range t.Rows {
		var cells []string
		for i, c := range t.columns {
			text, err := value(r.At(i), c.kind)
			if err != nil {
				text, faults = "?", append(faults, r.At(i).Fault(err))
			}
			cells = append(cells, text)
		}
		rows = append(rows, strings.Join(cells, " "))
	}
	return strings.Join(rows, "|"), faults
}

// codes writes each fault as code@cell or code@line, with ! before those that are not warnings.
func codes(faults fault.List) string {
	var parts []string
	for _, f := range faults {
		part := f.Code
		if !f.Warning {
			part = "!" + part
		}
		if f.Key != "" {
			part += "@" + f.Key
		} else if f.Line > 0 {
			part += fmt.Sprint("@", f.Line)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

// example is a file with the rows and the faults that it must give; rows of * are not compared.
type example struct{ file, rows, faults string }

func expect(t *testing.T, columns []Column, examples ...example) {
	t.Helper()
	for _, e := range examples {
		rows, faults := dump(Read(Source{File: "tabela", Data: []byte(e.file)}, columns))
		e.compare(t, rows, faults)
	}
}

func (e example) compare(t *testing.T, rows string, faults fault.List) {
	t.Helper()
	if e.rows != "*" && rows != e.rows || codes(faults) != e.faults {
		if strings.HasPrefix(e.file, "PK") {
			e.file = "workbook"
		}
		t.Errorf("%.200q\n got %.300s; %.300s\nwant %s; %s\n%.600s", e.file, rows, codes(faults), e.rows, e.faults, faults)
	}
}

func TestHeadings(t *testing.T) {
	for _, heading := range []string{
		"PARCELA;Data;VALOR", "Nº;Dt. Pgto;Vlr. Pago (R$)", "N° da Parcela;Data de Pagamento;Valor em R$", "Parc.;Data (dd/mm/aaaa);Valor:",
		"Parcela;Vencimento;Valor", "Parcela;\"Data do\nPagamento\";Valor", "Parcela;Data do;Valor\n;Pagamento;Pago", ";Data do;Valor\nParcela;Pagamento;(R$)",
	} {
		expect(t, paymentColumns, example{heading + "\n" + body, paid, ""})
	}
	expect(t, paymentColumns,
		example{"Valor;Vencimento;Obs;Data\n5,00;01/07/1995;x;17/07/1995", "17/07/1995 5", ""},
		example{"Data;Valor;\n;Devido;Pago\n17/07/1995;1,00;2,00", "17/07/1995 2", ""},
		example{"Data;Valor;Valor\n;Devido;Pago\n17/07/1995;1,00;2,00", "17/07/1995 2", ""},
		example{"Data;Valor;\n;Bruto;Líquido\n17/07/1995;1,00;2,00", "", "!cabecalho-ambiguo@C2"},
		example{head + ";(dd/mm/aaaa);(R$)\n" + body, paid, "linha-de-nota@2"},
		example{"Data;Valor;Valor\n17/07/1995;1;2", "", "!cabecalho-repetido@C1"},
		example{"Data;Valor;Valor pago\n17/07/1995;1;2", "", "!cabecalho-ambiguo@C1"},
		example{"Data;Valor (R$ mil)\n17/07/1995;1", "", "!coluna-ausente@1"},
		example{body, "", "!cabecalho-ausente@1"},
		example{head, "", "!tabela-vazia@1"},
		example{"\n;;\n", "", "!tabela-vazia"},
	)
}

func TestColumnsChosenByTheUser(t *testing.T) {
	at := func(date, amount string) []Column {
		return []Column{{Name: "data", Kind: Date, At: date}, {Name: "valor", Kind: Amount, At: amount}}
	}
	const file, rows = "Quando;Valor;Quitado\n17/07/1995;1,00;2,00\n", "17/07/1995 2"
	expect(t, at("quando", "QUITADO"), example{file, rows, ""})
	expect(t, at("A", "coluna c"), example{file, rows, ""}, example{"17/07/1995;1,00;2,00", rows, ""}, example{"Extrato\n17/07/1995;1,00;2,00", rows, "linha-de-titulo@1"})
	expect(t, at("quando", "quitdo"), example{file, "", "!coluna-ausente@1"})
}

func TestRowsLeftOutAreReported(t *testing.T) {
	first, rest, _ := strings.Cut(body, "\n")
	first += "\n"
	expect(t, paymentColumns,
		example{"Banco Exemplo\nContrato 123, de 07/06/1995;;\n\n" + clean, paid, "linha-de-titulo@1 linha-de-titulo@2"},
		example{"Data:;07/06/1995;Valor:;24.046,96;Parcela:;3\n" + clean, paid, "linha-de-titulo@1"},
		example{head + first + "\n;;\n" + rest, paid, ""},
		example{clean + "Total;;1.525,98", paid, "linha-de-total@5"},
		example{clean + ";TOTAL GERAL:;9,99", paid, "linha-de-total@5"},
		example{clean + ";;1.525,98", paid, "linha-de-total@5"},
		example{clean + "\nFonte: Banco Exemplo, 2020\n(1) Valores de 1995\n3 registros\n------;-------;-----", paid, "linha-de-nota@6 linha-de-nota@7 linha-de-nota@8 linha-de-nota@9"},
		example{"Extrato;1995\n" + head + first + "Subtotal;;286,14\nPágina 1 de 2\nExtrato;1995\n" + head + rest, paid,
			"linha-de-titulo@1 linha-de-total@4 linha-de-nota@5 linha-de-titulo@6 cabecalho-de-novo@7"},
		example{"parcela;data;valor;obs\n" + body + ";;;fls. 12", paid, "linha-de-nota@5"},
	)
}

func TestDoubtfulRowsAreFaults(t *testing.T) {
	const noted = "data;obs;valor\n17/07/1995;;10,00\n17/08/1995;Total;20,00\n"
	expect(t, paymentColumns,
		example{"9;07/06/1995;5,00\n" + clean, paid, "!dados-antes-do-cabecalho@1"},
		example{clean + ";;7,00", paid + "|? ? 7", "!valor-ausente@A5 !valor-ausente@B5"},
		example{clean + "4;O7/1O/1995;7,00", paid + "|4 ? 7", "!data-invalida@B5"},
		example{clean + "4;07/10/1995;pago", paid + "|4 07/10/1995 ?", "!valor-invalido@C5"},
		example{clean + "4 07/10/1995 7,00", "*", "!inteiro-invalido@A5 !valor-ausente@B5 !valor-ausente@C5"},
		example{clean + "\nparcela;data;multa\n1;17/07/1995;2,00", "*", "linha-de-nota@6 !outra-tabela@6"},
		example{noted, "17/07/1995 10|17/08/1995 20", ""},
		example{noted + "31/12/1995;Total;30,00\n", "*", "!total-com-data@B4"},
		example{noted + "31/12/1995;Total do ano;31,00\n", "*", "total-lido@B4"},
		example{noted + "31/12/1995;Total Express Ltda;30,00\n", "*", ""},
	)
}

func TestChecksOnAWholeColumn(t *testing.T) {
	dates := func(days ...string) string { return "data;valor\n" + strings.Join(days, ";1\n") + ";1\n" }
	expect(t, paymentColumns,
		example{dates("7/6/1995", "7/20/1995"), "*", "!coluna-mes-primeiro@A3 !data-mes-primeiro@A3"},
		example{dates("20/6/1995", "7/20/1995"), "*", "!data-mes-primeiro@A3"},
		example{dates("11/07/1995", "12/07/1995", "01/07/1996"), "*", "!coluna-mes-primeiro@A2"},
		example{dates("06/07/1995", "07/07/1995", "08/07/1995"), "*", "coluna-mes-primeiro@A2"},
		example{dates("10/02/2024", "11/02/2024", "10/03/2024"), "*", ""},
		example{dates("07/11/1995", "07/12/1995", "07/01/1996"), "*", ""},
		example{dates("34887", "34928,5"), "07/07/1995 1|17/08/1995 1", "data-serial@A2"},
		example{"data;valor\n17/07/1995;1.240\n17/08/1995;240.91", "*", "!separador-misto@B2"},
		example{"data;valor\n17/07/1995;1.240\n17/08/1995;R$ -", "17/07/1995 1240|17/08/1995 0", ""},
		example{"data;valor\n17/07/1995;1,240", "*", "!valor-ambiguo@B2"},
		example{head + "012/360;17/07/1995;1\n13 de 360;17/08/1995;1\n06/1995;17/09/1995;1", "12 17/07/1995 1|13 17/08/1995 1|? 17/09/1995 1", "!inteiro-invalido@A4"},
	)
	expect(t, []Column{{Name: "mes", Kind: Month}, {Name: "indice", Kind: Level}},
		example{"Mês;Índice\njun/95;998,5\njul/95;1.033\nFonte;IBGE", "06/1995 998.5|07/1995 1033", "linha-de-nota@4"},
		example{"Mês;Índice\njun/95;0.9985\njul/95;1.033", "06/1995 0.9985|07/1995 1.033", ""},
		example{"Mês;Índice\njun/95;1.033", "06/1995 ?", "!valor-ambiguo@B2"},
		example{"Mês;Índice\n06/01/1995;1\n07/01/1995;2\n08/01/1995;3", "*", "!coluna-mes-primeiro@A2"},
	)
}

func TestCellsFromElsewhere(t *testing.T) {
	cells := []Cell{NewCell(" 1.033 ", fault.Place{Line: 3}), NewCell("998,5", fault.Place{Line: 4})}
	if faults := Check(Level, cells); faults != nil {
		t.Fatal(faults)
	}
	if level, err := cells[0].Level(); err != nil || level.String() != "1033" {
		t.Errorf("got %s, %v", level, err)
	}
	c := NewCell("Cr$ 5,00", fault.Place{Key: "valor"})
	if _, err := c.Amount(35000); err == nil || codes(fault.List{c.Fault(err)}) != "!moeda-errada@valor" {
		t.Errorf("got %v", err)
	}
	if _, err := NewCell("34887", fault.Place{}).Date(); err == nil {
		t.Error("a number in a case file was taken for a date")
	}
}

func TestReadAll(t *testing.T) {
	const file, rows = "Nome;Valor financiado;Sistema\nAna;1.000,00;price\nRui;2,5;sac\n", "Ana 1.000,00 price|Rui 2,5 sac"
	for _, e := range []example{
		{file, rows, ""},
		{"Contratos\n\n" + file + "Total;1.002,50\nFonte: arquivo", rows, "linha-de-titulo@1 linha-de-total@6 linha-de-nota@7"},
		{"nome;sistema\nAna;price\nRui;sac", "Ana price|Rui sac", ""},
		{"nome;;valor\nAna;sac;1", "Ana 1", "coluna-sem-titulo@B2"},
		{"nome;NOME\na;1", "", "!cabecalho-repetido@B1"},
		{"1;2\n3;4", "", "!cabecalho-ausente@1"},
	} {
		rows, faults := dump(ReadAll(Source{Data: []byte(e.file)}))
		e.compare(t, rows, faults)
	}
	table, _ := ReadAll(Source{Data: []byte(file)}, "nome")
	if !table.Has("valor_financiado") || table.Has("prazo") || !table.Rows[0].Cell("prazo").Empty() || table.Rows[1].Cell("sistema").Place().Key != "C3" {
		t.Errorf("columns %v are not found by name", table.Headings)
	}
}

func TestManyAlikeAreSummedUp(t *testing.T) {
	_, faults := Read(Source{Data: []byte(strings.Repeat(clean, 151))}, paymentColumns)
	if last := faults[len(faults)-1]; len(faults) != 101 || !strings.HasSuffix(last.Message, "(o mesmo ocorre 50 vezes, desta linha até a 601)") {
		t.Errorf("got %d faults, ending in %v", len(faults), last)
	}
}
