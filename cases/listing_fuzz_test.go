package cases

import (
	"slices"
	"testing"

	"laudo/engine/record"
)

// Every kind of table is tried on the text, so this reaches all the code that gives rows their meaning.
func FuzzListTable(f *testing.F) {
	for _, seed := range []string{
		"Período: 01/12/2023 a 31/01/2024\nData;Histórico;Débito;Crédito;Saldo\n;Saldo anterior;;;100,00 D\n15/12;TARIFA;8,00;;108,00 D\n;REF 11/2023;;;\n02/01;PIX;;20,00;88,00 D\nLançamentos futuros\n05/02;LUZ;9,00;;\n",
		"Vencimento 10/03/2024\ndate,title,amount\n2024-01-15,TV 02/03,100.00\n2024-02-16,Pagamento,-5.00\n,Total da fatura,95.00\n",
		"Nº;Data;Saldo devedor;Capital;Juros;MIP;DFI;Prestação;Saldo atualizado\n1;10/02/2024;3.000,00;738,84;30,00;9,00;5,00;782,84;2.261,16\n;17/02/2024;;0,00;1,79;;;;\n2;10/03/2024;2.261,16;746,23;22,61;8,00;5,00;781,84;1.514,93\n",
		"Parcela;Vencimento;Devido;Mora;Pago;Pago em;Situação\n1/4;10/02/2024;768,84;1,00;769,84;12/02/2024;Paga\n2/4;10/03/2024;768,84;-;-;-;A vencer\n",
		"Competência;Código;Descrição Rubrica;Valor\n02/2024;101;VALOR TOTAL;2.000,00\n02/2024;216;EMPRESTIMO;76,84\n03/2024;216;EMPRESTIMO;76,84\n",
		"ANO;MÊS;NÚMERO ÍNDICE;NO MÊS;3 MESES\n2013;NOV;100,00;0,90;2,00\n;DEZ;100,50;0,50;2,00\n2014;JAN;101,10;0,60;2,01\n",
		";2012;2013\nJAN;90,0;102,0\nFEV;91,0;---\n;2014;2015\nJAN;110,0;\nFEV;111,0;\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		list, faults := ListTable(TableRequest{File: "t.csv", Files: folder{"t.csv": text}})
		if (list == nil || len(list.Rows) == 0) && !faults.Failed() {
			t.Fatal("no rows, and no error to say why")
		}
		if list != nil && slices.ContainsFunc(list.Rows, func(r record.ListedRow) bool { return len(r.Cells) != len(list.Keys) }) {
			t.Errorf("a row does not match the keys %v", list.Keys)
		}
	})
}
