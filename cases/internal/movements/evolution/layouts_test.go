package evolution_test

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/listing"
	"laudo/engine/fault"
	"laudo/engine/record"
)

type oneFile string

func (f oneFile) ReadFile(name string, _ int64) ([]byte, error) {
	if name != "t.csv" {
		return nil, fs.ErrNotExist
	}
	return []byte(f), nil
}

// list reads a table as a lender's statement, and writes it back as a CSV. Each choice is a key and its column.
func list(text string, choices ...string) (csv string, l *record.Listing, faults fault.List) {
	req := listing.Request{File: "t.csv", Files: oneFile(text), Kind: "planilha", Keys: map[string][]string{}}
	for pair := range slices.Chunk(choices, 2) {
		req.Keys["colunas."+pair[0]] = pair[1:]
	}
	if l, faults = listing.Read(req); l == nil {
		return "", nil, faults
	}
	lines := []string{strings.Join(l.Keys, ";")}
	for _, r := range l.Rows {
		var cells []string
		for _, c := range r.Cells {
			cells = append(cells, c.Text)
		}
		lines = append(lines, strings.Join(cells, ";"))
	}
	return strings.Join(lines, "\n"), l, faults
}

func unindented(text string) string { return strings.ReplaceAll(strings.TrimSpace(text), "\t", "") }

// Most tables are of 3.000,00 at 1% in four instalments: of 768,84 by Price, or of 750,00 plus interest by the SAC.
// Those that are corrected are of 1.000,00 at 1%, corrected by 2%, 1% and 0,5%, with instalments of 110,00.
var layouts = []struct {
	name, table, want string
	said              []string // each is in some message
	choices           []string
}{
	{name: "an opening balance called the balance, and an instalment with insurance", table: `
		Data;Saldo devedor;Correção monetária saldo devedor;Saldo devedor atualizado;Valor da prestação;Componentes da prestação;;;;Encargos de inadimplência;Valor pago
		;;;;;Capital;Juros;Acessórios;Correção monetária;;
		10/02/2024;1.000,00;20,00;920,20;115,00;99,80;10,20;5,00;20,00;0,00;115,00
		17/02/2024;920,20;0,00;920,20;2,55;0,00;0,25;0,00;0,00;2,30;2,55
		10/03/2024;920,20;9,20;828,69;115,00;100,71;9,29;5,00;9,20;0,00;115,00
		10/04/2024;828,69;4,14;731,16;115,00;101,67;8,33;5,00;4,14;0,00;115,00`, want: `
		vencimento;correcao;juros;amortizacao;acessorios;encargo;saldo
		10/02/2024;20,00;10,20;99,80;5,00;115,00;920,20
		10/03/2024;9,20;9,29;100,71;5,00;115,00;828,69
		10/04/2024;4,14;8,33;101,67;5,00;115,00;731,16`,
		said: []string{"a linha 4 traz só os encargos de um pagamento em atraso", "repete os valores", `"Valor pago" da planilha do credor não foi conferida`}},
	{name: "accessories apart, and a fine and a subsidy in the total", table: `
		Data Vencimento;Data Pagamento;Nº;Tipo;Amortização + Juros;Seguro;Taxas Administração;Subsídio Governo/ Bônus;FGTS Quota/ Valor;Mora/ Multa;Devido;Pago
		10/04/2024;20/04/2024;3;310;768,84;14,00;25,00;0,00;1 / 100,00;17,00;724,84;724,84
		10/03/2024;10/03/2024;2;310;768,84;14,00;25,00;50,00;0 / 0,00;0,00;757,84;757,84
		10/02/2024;10/02/2024;1;310;768,84;2x(14,00);25,00;0,00;0 / 0,00;0,00;821,84;821,84`, want: `
		parcela;vencimento;prestacao;acessorios;encargo
		1;10/02/2024;768,84;53,00;821,84
		2;10/03/2024;768,84;39,00;807,84
		3;10/04/2024;768,84;39,00;807,84`, said: []string{"leva em conta", "os encargos de atraso ficam fora"}},
	{name: "open instalments at their present value", table: `
		Parcela;Valor Parcela;Principal;Juros;Saldo a Liquidar;Sit.
		1;768,84;738,84;30,00;0,00;L
		2;768,84;746,23;22,61;0,00;L
		3;761,23;753,69;7,54;761,23;A
		4;753,69;746,23;7,46;753,69;A`, want: `
		parcela;juros;amortizacao;prestacao
		1;30,00;738,84;768,84
		2;22,61;746,23;768,84`, said: []string{"as linhas 4 e 5 trazem as parcelas com o desconto"}},
	{name: "the SAC's open instalments, at their face value", table: `
		Parcela;Valor Parcela;Principal;Juros;Saldo a Liquidar;Sit.
		1;780,00;750,00;30,00;0,00;L
		2;772,50;750,00;22,50;772,50;A
		3;765,00;750,00;15,00;765,00;A
		4;757,50;750,00;7,50;757,50;A`, want: `
		parcela;juros;amortizacao;prestacao
		1;30,00;750,00;780,00
		2;22,50;750,00;772,50
		3;15,00;750,00;765,00
		4;7,50;750,00;757,50`},
	{name: "a balance that counts the unpaid instalment", table: `
		Parcela;Saldo anterior;Juros;Amortização;Saldo
		1;3.000,00;30,00;738,84;2.261,16
		2;2.261,16;22,61;746,23;2.283,77
		3;2.283,77;15,15;753,69;761,24
		4;761,24;7,61;761,24;0,00`, want: `
		parcela;juros;amortizacao;saldo
		1;30,00;738,84;2261,16
		2;22,61;746,23;
		3;15,15;753,69;761,24
		4;7,61;761,24;0,00`, said: []string{"a linha 3 traz um saldo que sobe"}},
	{name: "open instalments that only their section tells, with no interest", table: `
		Parcela;Valor Parcela;Principal;Juros
		1;768,84;738,84;30,00
		2;768,84;746,23;22,61
		PARCELAS A VENCER
		3;753,69;753,69;0,00
		4;761,24;761,24;0,00`, want: `
		parcela;juros;amortizacao;prestacao
		1;30,00;738,84;768,84
		2;22,61;746,23;768,84`, said: []string{"as linhas 5 e 6 trazem as parcelas com o desconto"}},
	{name: "a pause, whose interest goes unprinted to the balance", table: `
		Parcela;Juros;Amortização;Prestação;Saldo
		1;30,00;750,00;780,00;2.250,00
		2;0,00;0,00;0,00;2.272,50
		3;22,73;1.136,25;1.158,98;1.136,25`, want: `
		parcela;juros;amortizacao;prestacao;saldo
		1;30,00;750,00;780,00;2250,00
		2;;;0,00;2272,50
		3;22,73;1136,25;1158,98;1136,25`},
	{name: "a second table, of the open instalments", table: `
		Vencimento;Pagamento;Nº;Prestação;Seguro
		10/02/2024;10/02/2024;1;768,84;14,00
		ENCARGOS EM ABERTO
		Vencimento;Nº;Prestação;Seguro
		10/03/2024;2;768,84;13,00`, want: `
		parcela;vencimento;prestacao;acessorios
		1;10/02/2024;768,84;14,00
		2;10/03/2024;768,84;13,00`},
	{name: "a simulation, with no split", table: `
		Nº;Vencimento;Prestação;Seguro/FGHAB;Taxa de Administração (TA);Encargo;Saldo Devedor
		1;10/02/2024;R$ 780,00;R$ 14,00;R$ 25,00;R$ 819,00;R$ 2.250,00
		2;10/03/2024;R$ 772,50;R$ 13,00;R$ 25,00;R$ 810,50;R$ 1.500,00`, want: `
		parcela;vencimento;prestacao;acessorios;encargo;saldo
		1;10/02/2024;780,00;39,00;819,00;2250,00
		2;10/03/2024;772,50;38,00;810,50;1500,00`},
	{name: "a present value", table: `
		Nro Parcela;Vencimento da Parcela;Valor Parcela;Valor Principal da Parcela;Valor dos Juros /Encargos;Saldo Devedor Atual da Parcela;Situação da Parcela
		1;10/02/2024;R$ 768,84;R$ 738,84;R$ 30,00;R$ 0,00;PARCELA PAGA
		2;10/03/2024;R$ 768,84;R$ 746,23;R$ 22,61;R$ 761,23;PARCELA A VENCER`, want: `
		parcela;vencimento;juros;amortizacao;prestacao
		1;10/02/2024;30,00;738,84;768,84
		2;10/03/2024;22,61;746,23;768,84`, said: []string{"o valor presente de cada parcela"}},
	{name: "a present value called the balance, and each instalment discounted", table: `
		Parcela;Prestação;Principal;Juros;Saldo devedor
		1;768,84;761,23;7,61;0,00
		2;768,84;753,69;15,15;761,23
		3;768,84;746,23;22,61;753,69`, want: "parcela;prestacao\n1;768,84\n2;768,84\n3;768,84", said: []string{"o valor presente de cada parcela", "reparte cada parcela"}},
	{name: "English, with US numbers", table: `
		Payment No.,Payment Date,Beginning Balance,Scheduled Payment,Principal,Interest,Ending Balance
		1,2024-02-10,"3,000.00",780.00,750.00,30.00,"2,250.00"
		2,2024-03-10,"2,250.00",772.50,750.00,22.50,"1,500.00"
		3,2024-04-10,"1,500.00",765.00,750.00,15.00,750.00`, want: `
		vencimento;juros;amortizacao;prestacao;saldo
		10/02/2024;30,00;750,00;780,00;2250,00
		10/03/2024;22,50;750,00;772,50;1500,00
		10/04/2024;15,00;750,00;765,00;750,00`},
	{name: "abbreviations, with late charges in the total", table: `
		Lanç.;Data;Valor;Cap.;Juros;Enc.
		PREST;10.02.2024;768,84;738,84;30,00;0,00
		PREST;10.03.2024;784,22;746,23;22,61;15,38`, want: `
		vencimento;juros;amortizacao;prestacao
		10/02/2024;30,00;738,84;768,84
		10/03/2024;22,61;746,23;768,84`},
	{name: "the other sign, months alone, and a percentage with no sign", table: `
		Mês/Ano;TR;Juros;Amortização;Saldo
		01/2024;;;;1.000,00
		02/2024;2,0000;10,20;-99,80;920,20
		03/2024;1,0000;9,29;-100,71;828,69
		04/2024;0,5000;8,33;-101,67;731,16`, want: `
		vencimento;fator;juros;amortizacao;saldo
		01/2024;;;;1000,00
		02/2024;1,020000;10,20;99,80;920,20
		03/2024;1,010000;9,29;100,71;828,69
		04/2024;1,005000;8,33;101,67;731,16`, said: []string{"sinal trocado", "em porcentagem"}},
	{name: "an accumulated index", table: `
		Parcela;Índice;Correção;Saldo
		0;1,000000;;1.000,00
		1;1,020000;20,00;920,20
		2;1,030200;9,20;828,69
		3;1,035351;4,14;731,16`, want: "parcela;correcao;saldo\n0;;1000,00\n1;20,00;920,20\n2;9,20;828,69\n3;4,14;731,16", said: []string{"índice acumulado"}},
	{name: "titles of two lines", table: `
		Nr.;Índice;Correção;Amortização;;Saldo
		;Correção;Monetária;;Juros;Devedor
		1;1,020000;20,00;99,80;10,20;920,20
		2;1,010000;9,20;100,71;9,29;828,69`, want: "parcela;fator;correcao;juros;amortizacao;saldo\n1;1,020000;20,00;10,20;99,80;920,20\n2;1,010000;9,20;9,29;100,71;828,69"},
	{name: "titles that say nothing", table: `
		Nº;Col. 1;Col. 2;Col. 3;Col. 4
		1;2.261,16;30,00;768,84;738,84
		2;1.514,93;22,61;768,84;746,23
		3;761,24;15,15;768,84;753,69
		4;0,00;7,61;768,85;761,24`, want: `
		parcela;juros;amortizacao;prestacao;saldo
		1;30,00;738,84;768,84;2261,16
		2;22,61;746,23;768,84;1514,93
		3;15,15;753,69;768,84;761,24
		4;7,61;761,24;768,85;0,00`},
	{name: "in the SAC, the interest tells an updated balance to be the closing one", table: `
		Parcela;Amortização;Juros;Saldo devedor atualizado
		1;750,00;30,00;2.250,00
		2;750,00;22,50;1.500,00
		3;750,00;15,00;750,00`, want: "parcela;juros;amortizacao;saldo\n1;30,00;750,00;2250,00\n2;22,50;750,00;1500,00\n3;15,00;750,00;750,00"},
	{name: "and a balance to be the opening one", table: `
		Parcela;Saldo devedor;Amortização;Juros
		1;3.000,00;750,00;30,00
		2;2.250,00;750,00;22,50
		3;1.500,00;750,00;15,00`, want: "parcela;juros;amortizacao;saldo\n1;30,00;750,00;2250,00\n2;22,50;750,00;1500,00\n3;15,00;750,00;"},
	{name: "with no interest, nothing tells", table: `
		Parcela;Saldo atualizado;Amortização
		1;2.250,00;750,00
		2;1.500,00;750,00`, said: []string{"saldo_corrigido: B se é antes, ou saldo: B se é depois"}},
	{name: "a wrong last row does not turn the reading", table: `
		Parcela;Amortização;Saldo
		1;750,00;2.250,00
		2;750,00;1.500,00
		3;700,00;750,00`, want: "parcela;amortizacao;saldo\n1;750,00;2250,00\n2;750,00;1500,00\n3;700,00;750,00"},
	{name: "an instalment that never foots is left to the audit", table: `
		Parcela;Juros;Amortização;Prestação
		1;30,00;750,00;790,00
		2;22,50;750,00;782,50
		3;15,00;750,00;775,00`, want: "parcela;juros;amortizacao;prestacao\n1;30,00;750,00;790,00\n2;22,50;750,00;782,50\n3;15,00;750,00;775,00",
		said: []string{"só em 0 de 3 linhas", "encargo: D"}},
	{name: "a named column is not overruled", choices: []string{"saldo", "B"}, table: `
		Parcela;Saldo devedor;Saldo devedor atualizado;Capital
		1;3.000,00;2.261,16;738,84
		2;2.261,16;1.514,93;746,23`, want: "parcela;saldo_corrigido;amortizacao;saldo\n1;2261,16;738,84;3000,00\n2;1514,93;746,23;2261,16"},
	{name: "two interests that no sum tells apart", table: "Parcela;Juros devidos;Juros pagos\n1;30,00;20,00", said: []string{"(juros: B ou juros: C)"}},
	{name: "a correction that is billed", table: `
		Parcela;Principal;Correção;Juros;Valor da parcela;Saldo
		1;750,00;60,00;30,60;840,60;2.250,00
		2;750,00;22,50;22,73;795,23;1.500,00`, want: "parcela;correcao;juros;amortizacao;prestacao;saldo\n1;60,00;30,60;810,00;840,60;2250,00\n2;22,50;22,73;772,50;795,23;1500,00"},
	{name: "a change of currency", table: `
		Nr.;Vencimento;Correção;Amortização;Saldo;Obs
		7;20/12/1988;2.000.000,00;48.000,00-;10.485.477,91;
		;;;;10.485,48;Saldo convertido
		8;20/01/1989;3.018,77;70,26-;13.574,51;`, want: `
		parcela;vencimento;correcao;amortizacao;saldo
		7;20/12/1988;2000000,00;-48000,00;10485477,91
		8;20/01/1989;3018,77;-70,26;13574,51`, said: []string{"a linha 3 só mostra ou converte o saldo"}},
	{name: "operations and projections", table: `
		Nº;Vencimento;Amortização;Juros;MIP;DFI;TCA;Multa;Índice do saldo;Situação;Total;Saldo
		1;10/02/2024;99,80;10,20;3,00;2,00;1,00;2,32;1,020000;Paga;118,32;920,20
		2;10/03/2024;100,71;9,29;2,90;2,00;1,00;0,00;1,010000;Paga;115,90;828,69
		3;10/04/2024;101,67;8,33;2,80;2,00;1,00;0,00;1,005000;Emitida;115,80;731,16
		Operação: Amortização com FGTS Data: 20/04/2024 Valor: 100,00
		4;10/05/2024;103,69;6,31;2,70;2,00;1,00;0,00;1,000000;Projetada;115,70;527,47`, want: `
		parcela;vencimento;fator;juros;amortizacao;acessorios;encargo;saldo
		1;10/02/2024;1,020000;10,20;99,80;6,00;116,00;920,20
		2;10/03/2024;1,010000;9,29;100,71;5,90;115,90;828,69
		3;10/04/2024;1,005000;8,33;101,67;5,80;115,80;731,16`, said: []string{"contrato.eventos (data, amortizacao_extra e reduzir)", "a linha 6 é só uma projeção"}},
	{name: "the construction phase", table: `
		Data;Capital;Juros;Saldo
		10/11/2023;0,00;5,00;1.000,00
		10/12/2023;0,00;10,00;2.000,00
		10/01/2024;0,00;20,00;3.000,00
		10/02/2024;738,84;30,00;2.261,16`, want: "vencimento;juros;amortizacao;saldo\n10/02/2024;30,00;738,84;2261,16", said: []string{"as linhas 2 a 4 são da fase de obra"}},
	{name: "grace is no late payment", table: `
		Data;Capital;Juros;Mora;Saldo
		10/01/2024;0,00;30,00;0,60;3.000,00
		10/02/2024;738,84;30,00;0,00;2.261,16`, want: "vencimento;juros;amortizacao;saldo\n10/01/2024;30,00;0,00;3000,00\n10/02/2024;30,00;738,84;2261,16"},
	{name: "an instalment printed again when it is paid late", table: `
		Nº;Data;Capital;Juros;Multa
		1;10/02/2024;738,84;30,00;0,00
		1;27/02/2024;738,84;30,00;15,38
		2;10/03/2024;746,23;22,61;0,00`, want: "parcela;vencimento;juros;amortizacao\n1;10/02/2024;30,00;738,84\n2;10/03/2024;22,61;746,23", said: []string{"pagamento em atraso"}},
	{name: "an amount that may be anything", table: "Parcela;Vencimento;Valor;Status\n1;5/mai/2026;R$ 768,84;Paga", said: []string{"como em prestacao: C"}},
	{name: "no year", table: `
		Período: 01/12/2023 a 31/01/2024
		Vencimento;Juros
		10/12;30,00
		10/01;22,61`, want: "vencimento;juros\n10/12/2023;30,00\n10/01/2024;22,61"},
	{name: "nothing to audit", table: "Parcela;Situação;Valor a Liquidar (R$);Data Vencimento\n1;NORMAL;761,23;10/02/2024", said: []string{"não há o que conferir"}},
	{name: "commas, and a last column with no title", table: "Parcela,Correção,Juros,\n1,0,30,0.25\n2,0,22.61,0.5", want: "parcela;correcao;juros\n1;0,00;30,00\n2;0,00;22,61"},
	{name: "thousands cut by a comma", table: "Parcela,Saldo,\n1,2,261.16\n2,1,514.93", said: []string{"partido em duas colunas"}},
}

func TestLayouts(t *testing.T) {
	for _, c := range layouts {
		got, _, faults := list(unindented(c.table), c.choices...)
		if want := unindented(c.want); faults.Failed() != (want == "") || want != "" && got != want {
			t.Errorf("%s: want\n%s\ngot\n%s\n%s", c.name, want, got, faults)
			continue
		}
		for _, said := range c.said {
			if !strings.Contains(faults.String(), said) {
				t.Errorf("%s: want %q in\n%s", c.name, said, faults)
			}
		}
		if c.want == "" || c.choices != nil {
			continue
		}
		if again, _, faults := list(got); again != got {
			t.Errorf("%s: read again, the listing gives\n%s\n%s", c.name, again, faults)
		}
	}
}

func TestTheReadingCountsTheRowsThatFoot(t *testing.T) {
	_, l, _ := list("Parcela;Juros;Amortização;Prestação\n1;30,00;750,00;780,00\n2;22,50;750,00;782,50\n3;15,00;750,00;765,00")
	if want := "a prestação é a soma dos juros e da amortização em 2 de 3 linhas (salvo na linha 3)"; l.Footing != record.FootsInPart || l.FootingText != want {
		t.Errorf("%v: %s", l.Footing, l.FootingText)
	}
}
