package batch

import (
	"strings"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/specimen"
	"laudo/report/text"
)

// The list of loans as the INSS prints it. A bar parts the cells, and ¶ breaks a line within one.
const (
	loanTitles = "CONTRATO|BANCO|SITUAÇÃO|ORIGEM DA¶AVERBAÇÃO|DATA¶INCLUSÃO|INÍCIO DE¶DESCONTO|FIM DE¶DESCONTO|QTDE¶PARCELAS|PARCELA|EMPRESTADO|LIBERADO|IOF|" +
		"CET¶MENSAL|CET¶ANUAL|TAXA¶JUROS¶MENSAL|TAXA¶JUROS¶ANUAL|VALOR¶PAGO**|PRIMEIRO¶DESCONTO|SUSPENS.¶BANCO|SUSPENS.¶INSS"
	printedLoans = "001234¶5678|901 -¶BANCO¶FICTICIO|Ativo|Averbação¶nova|09/04/2¶1|05/2021|04/2028|84|R$41¶,21|R$1.777¶,73|R$1.724¶,06|R$53¶,67|1,91|25,49|1,80|23,87||07/06/2¶1||\n" +
		"998877|902 -¶BANCO¶EXEMPLO|Ativo|Averbação por¶Refinanciamento|15/01/2¶2|02/2022|01/2028|72|R$263¶,26|R$10.000¶,00|R$1.500¶,00|R$50¶,00|2,10|28,32|2,00|26,82|R$8.450¶,00|||\n" +
		"445566¶7788|901 -¶BANCO¶FICTICIO|Ativo|Averbação¶nova|20/03/2¶3|04/2023|03/2025|24|R$99¶,85|R$2.000¶,00|R$1.945¶,00|R$55¶,00|1,75|23,14|1,50|19,56||08/05/2¶3||"

	listedLoans = "nome;numero;credor;assinatura;primeiro_vencimento;prazo;prestacao;valor;liberado;iof;juros;taxa_anual_informada;" +
		"# situação;# origem;# início do desconto;# fim do desconto;# pago a outro contrato;# troco\n" +
		"0012345678;0012345678;BANCO FICTICIO;09/04/2021;07/06/2021;84;41,21;1777,73;1724,06;53,67;1,80% a.m.;23,87%;Ativo;Averbação nova;05/2021;04/2028;;\n" +
		"998877;998877;BANCO EXEMPLO;15/01/2022;15/03/2022;72;263,26;10000,00;;50,00;2,00% a.m.;26,82%;Ativo;Averbação por Refinanciamento;02/2022;01/2028;8450,00;1500,00\n" +
		"4455667788;4455667788;BANCO FICTICIO;20/03/2023;08/05/2023;24;99,85;2000,00;1945,00;55,00;1,50% a.m.;19,56%;Ativo;Averbação nova;04/2023;03/2025;;\n"

	loansModel = "contrato: {tipo: bancario}\ncenarios: []\napuracao: {data: 10/05/2024}\n"
)

func printLoans(t *testing.T, style specimen.Style) string {
	cells := func(row string) []string { return strings.Split(strings.ReplaceAll(row, "¶", "\n"), "|") }
	s := specimen.Statement{Above: []string{"HISTÓRICO DE EMPRÉSTIMO CONSIGNADO", "CONTRATOS ATIVOS E SUSPENSOS*"}, Below: []string{"*Contratos que comprometem a margem."}, Style: style}
	for i, title := range cells(loanTitles) {
		s.Columns = append(s.Columns, specimen.Column{Title: title, Align: specimen.Centre})
		if i == 5 || i == 6 {
			s.Columns[i].Group = "COMPETÊNCIA"
		}
	}
	for row := range strings.SplitSeq(printedLoans, "\n") {
		s.Rows = append(s.Rows, specimen.Row{Cells: cells(row)})
	}
	data, err := s.PDF()
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func listLoans(w *workspace, file, kind string) string {
	w.Helper()
	list, faults := cases.ListTable(cases.TableRequest{File: file, Files: cases.Dir("."), Kind: kind})
	if faults.Failed() {
		w.Fatal(faults)
	}
	var out strings.Builder
	w.must(text.WriteListing(&out, list))
	return strings.ReplaceAll(out.String(), "\r", "")
}

func TestThePrintedListOfLoansIsABatch(t *testing.T) {
	w := newWorkspace(t, map[string]string{"m.yaml": loansModel})
	style := specimen.Style{Font: "Helvetica", Size: 6, Gap: 1, Leading: 0.9, CentredTitles: true, Middle: true, Repeated: true}
	for _, style.Ruled = range []bool{false, true} {
		for _, style.RowsInPage = range []int{20, 2} {
			style.Turned, style.Filed = style.Ruled, style.RowsInPage == 2
			w.put("hiscon.pdf", printLoans(t, style))
			if got := listLoans(w, "hiscon.pdf", ""); got != listedLoans {
				t.Errorf("%+v:\ngot  %swant %s", style, got, listedLoans)
			}
		}
	}
	w.lote("hiscon.pdf --modelo m.yaml --formatos json", 0, "3 casos: 3 gerados", "a data da inclusão no INSS foi tida pela da assinatura",
		"no contrato 998877, o histórico só dá o mês do primeiro desconto", "o liberado é só o troco", `"CET MENSAL"`)
	w.holds("0012345678.json", "4455667788.json", "998877.json")
	w.lote("hiscon.pdf --modelo m.yaml --formatos json --paginas 3 --saida outra", 0, "1 caso: 1 gerado")
	w.lote(". --paginas 3", 2, "--paginas só vale para uma tabela em PDF")
}

func TestTheListOfLoansAsASheet(t *testing.T) {
	const cards = "CARTÃO DE CRÉDITO - RMC\nCONTRATO;BANCO;SITUAÇÃO;DATA INCLUSÃO;LIMITE DE CARTÃO;RESERVADO\n777;BANCO EXEMPLO;Ativo;03/02/20;R$1.500,00;R$52,25\n"
	sheet := strings.NewReplacer("|", ";", "¶", " ").Replace(loanTitles + "\n" + printedLoans + "\n")
	w := newWorkspace(t, map[string]string{"m.yaml": loansModel, "t.csv": sheet + cards + sheet, "off.csv": strings.Replace(sheet, ";72;", ";12;", 1), "listed.csv": listedLoans})
	if got := listLoans(w, "t.csv", "emprestimos"); got != listedLoans {
		t.Errorf("got  %swant %s", got, listedLoans)
	}
	w.lote(byRows+" --formatos json", 0, "3 casos: 3 gerados", "não é de empréstimos e não foi lida", "repete 3 contratos")
	w.lote("listed.csv --modelo m.yaml --formatos json --saida lida", 0, "3 casos: 3 gerados")
	w.lote("off.csv --modelo m.yaml --formatos json --saida errada", 0, "no contrato 998877, os meses de desconto")
}
