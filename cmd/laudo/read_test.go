package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const (
	readLoan    = "contrato:\n  tipo: bancario\n  assinatura: 10/01/2024\n  valor: 3.000,00\n  prazo: 4\n  juros: 1% a.m.\n"
	readAccount = "contrato:\n  tipo: cheque_especial\napuracao:\n  data: 30/04/2024\n"

	// The newest entry comes first, and three texts would be formulas in a spreadsheet.
	bankStatement = `Banco Exemplo - extrato
Data;Descrição;Débito;Crédito;Saldo
31/03/2024;JUROS;80,00;;780,00 D
20/03/2024;"=SOMA(A1;A2)";200,00;;700,00 D
10/03/2024;"@PIX ""DE"" JOÃO";;1.500,00;500,00 D
01/03/2024;+SAQUE;1.000,00;;2.000,00 D
29/02/2024;Saldo anterior;;;1.000,00 D
Total;;1.280,00;1.500,00;
`
	listedStatement = `data;historico;valor;saldo
29/02/2024;Saldo anterior;;-1000,00
01/03/2024;" +SAQUE";-1000,00;-2000,00
10/03/2024;" @PIX ""DE"" JOÃO";1500,00;-500,00
20/03/2024;" =SOMA(A1;A2)";-200,00;-700,00
31/03/2024;JUROS;-80,00;-780,00
`
	loanEvolution = `Nº;Vencimento;Fator;Juros;Amortização;Prestação;Saldo devedor
1;10/02/2024;1,00000000;30,00;738,84;768,84;2.261,16
2;10/03/2024;1,00000000;22,61;746,23;768,84;1.514,93
3;10/04/2024;1,00000000;15,15;753,69;768,84;761,24
`
	loanReceipts = "Parcela;Vencimento;Data do pagamento;Valor pago\n1;10/02/2024;15/02/2024;R$ 768,84\n2;10/03/2024;10/03/2024;R$ 1.000,00\n"
	monthlyIndex = "Mês;Variação\njan/24;0,50%\nfev/24;-0,25%\nmar/24;1,00%\nabr/24;0,10%\nmai/24;0,20%\n"
)

func saveTable(t *testing.T, text string) string {
	t.Helper()
	return save(t, filepath.Join(t.TempDir(), "tabela.csv"), text)
}

func TestReadPrintsRowsApartFromItsAccount(t *testing.T) {
	got := laudo(t, "ler", saveTable(t, bankStatement))
	if got.status != done || got.stdout != listedStatement {
		t.Errorf("exit %d:\n%s%s", got.status, got.stdout, got.stderr)
	}
	contains(t, got.stderr, "(CSV): 5 linhas de lançamentos, de 29/02/2024 a 31/03/2024.", "O tipo foi deduzido", "debito = “Débito”",
		"linha 8: Total | 1.280,00 | 1.500,00", "1 linha, por ser um título", "As contas fecham.")
}

func TestReadTellsTheKindOrAsks(t *testing.T) {
	for table, want := range map[string]string{
		loanEvolution: "de planilha do credor", loanReceipts: "de pagamentos", monthlyIndex: "de série",
		"Data;Valor\n10/02/2024;768,84\n12/03/2024;768,84\n11/04/2024;768,84\n": "de pagamentos",
	} {
		got := laudo(t, "ler", saveTable(t, table))
		if got.status != done || !strings.Contains(got.stderr, want) {
			t.Errorf("want rows %s; exit %d:\n%s", want, got.status, got.stderr)
		}
	}
	both := saveTable(t, "Nº;Vencimento;Juros;Amortização;Saldo;Data do pagamento;Valor pago\n"+
		"1;10/02/2024;30,00;738,84;2.261,16;15/02/2024;775,00\n2;10/03/2024;22,61;746,23;1.514,93;10/03/2024;768,84\n")
	contains(t, laudo(t, "ler", both).stderr, "de planilha do credor", "--como pagamentos")
	both = saveTable(t, "Nº;Vencimento;Juros;Amortização;Data do pagamento;Valor pago\n"+
		"1;10/02/2024;30,00;738,84;15/02/2024;775,00\n2;10/03/2024;22,61;746,23;10/03/2024;768,84\n")
	got := laudo(t, "ler", both)
	if got.status != atFault || got.stdout != "" {
		t.Errorf("exit %d:\n%s", got.status, got.stdout)
	}
	contains(t, got.stderr, "--como pagamentos", "--como planilha")
	contains(t, succeed(t, "ler", both, "--como", "pagamentos"), "15/02/2024;775,00")
}

// computedFrom gives a case's JSON, less what tells of the file, and its warnings apart.
func computedFrom(t *testing.T, caseText, table string) (figures map[string]json.RawMessage, warnings []string) {
	t.Helper()
	path := save(t, filepath.Join(filepath.Dir(table), "caso.yaml"), strings.ReplaceAll(caseText, "ARQUIVO", filepath.Base(table)))
	if err := json.Unmarshal([]byte(succeed(t, "calcular", path, "--json")), &figures); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(figures["avisos"], &warnings); err != nil {
		t.Fatal(err)
	}
	delete(figures, "avisos")
	delete(figures, "leituras")
	return figures, warnings
}

func TestASavedListingGivesTheSameCase(t *testing.T) {
	for kind, c := range map[string]struct{ table, caseText string }{
		"lancamentos": {bankStatement, readAccount + "lancamentos:\n  arquivo: ARQUIVO\n  historicos_de_juros: JUROS\nquesitos:\n  - {de: autor, pergunta: Relacione-os., tema: lancamentos}\n"},
		"planilha":    {loanEvolution, readLoan + "planilha_do_credor:\n  arquivo: ARQUIVO\n"},
		"pagamentos":  {loanReceipts, readLoan + "pagamentos:\n  arquivo: ARQUIVO\n"},
		"serie":       {monthlyIndex, readLoan + "  correcao_saldo: nossa\nseries:\n  nossa:\n    unidade: percentual\n    arquivo: ARQUIVO\n"},
	} {
		table := saveTable(t, c.table)
		want, known := computedFrom(t, c.caseText, table)
		for _, name := range []string{"lida.csv", "lida.xlsx"} {
			saved := filepath.Join(filepath.Dir(table), name)
			if out := succeed(t, "ler", table, "--como", kind, "--saida", saved); out != "" {
				t.Errorf("%s: printed %q", kind, out)
			}
			got, warnings := computedFrom(t, c.caseText, saved)
			for field := range want {
				if !bytes.Equal(got[field], want[field]) {
					t.Errorf("%s, %s: %s is\n%s\nand was\n%s", kind, name, field, got[field], want[field])
				}
			}
			if added := slices.DeleteFunc(warnings, func(w string) bool { return slices.Contains(known, w) }); len(added) > 0 {
				t.Errorf("%s, %s: new warnings %q", kind, name, added)
			}
		}
	}
}

func TestTheListingOpensInExcel(t *testing.T) {
	table := saveTable(t, bankStatement)
	csv, book := table+".csv", table+".xlsx"
	succeed(t, "ler", table, "--saida", csv)
	if got := read(t, csv); got != "\ufeff"+listedStatement {
		t.Errorf("saved %q", got)
	}
	succeed(t, "ler", table, "--saida", book)
	f, err := excelize.OpenFile(book)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	rows, err := f.GetRows("Linhas", excelize.Options{RawCellValue: true})
	if want := []string{"45371", "=SOMA(A1;A2)", "-200", "-700", "linha 4"}; err != nil || !reflect.DeepEqual(rows[4], want) {
		t.Errorf("rows %q, want %q among them: %v", rows, want, err)
	}
	if formula, _ := f.GetCellFormula("Linhas", "B5"); formula != "" {
		t.Errorf("a text became the formula %s", formula)
	}
	rows, _ = f.GetRows("Leitura")
	contains(t, strings.Join(slices.Concat(rows...), "\n"), "As contas fecham.", "“Débito” foi lida como debito.", "linha 8\nPor ser uma linha de totais: Total")
}

func TestReadReplacesNoFile(t *testing.T) {
	table := saveTable(t, bankStatement)
	mended := save(t, table+".csv", "corrigido à mão")
	for target, why := range map[string]string{table: "é o próprio arquivo", mended: "já existe"} {
		before := read(t, target)
		if got := laudo(t, "ler", table, "--saida", target); got.status != atFault || !strings.Contains(got.stderr, why) || read(t, target) != before {
			t.Errorf("%s: exit %d\n%s", target, got.status, got.stderr)
		}
	}
}

func TestAStatementThatDoesNotFootIsPlain(t *testing.T) {
	table := saveTable(t, strings.Replace(bankStatement, ";200,00;", ";290,00;", 1))
	got := laudo(t, "ler", table, "--saida", table+".csv")
	if _, err := os.Stat(table + ".csv"); got.status != atFault || err == nil {
		t.Errorf("exit %d, and the file: %v", got.status, err)
	}
	contains(t, got.stderr, "NÃO FECHAM", "--mesmo-com-erros", "--conferir-saldo")
	got = laudo(t, "ler", table, "--conferir-saldo", "não")
	if got.status != notFooting {
		t.Errorf("exit %d\n%s", got.status, got.stderr)
	}
	contains(t, got.stdout, "-290,00;-700,00")
}

func TestARowThatCannotBeReadIsNotLostFromAForcedListing(t *testing.T) {
	table := saveTable(t, loanReceipts+"3;10/04/2024;10/04/2024;7b8,84\n4;10/05/2024;10/05/2024;768,84\n")
	got := laudo(t, "ler", table, "--mesmo-com-erros")
	if lines := strings.Split(got.stdout, "\n"); got.status != atFault || len(lines) != 6 || !strings.HasPrefix(lines[3], "? (linha 4);") {
		t.Fatalf("exit %d:\n%s%s", got.status, got.stdout, got.stderr)
	}
	path := save(t, filepath.Join(filepath.Dir(table), "caso.yaml"), readLoan+"pagamentos:\n  arquivo: tabela.csv\n")
	save(t, table, got.stdout)
	if got = laudo(t, "calcular", path); got.status != atFault || !strings.Contains(got.stderr, "tabela.csv:4") {
		t.Errorf("a case took the unread row: exit %d\n%s", got.status, got.stderr)
	}
}

func TestTheKeysOfAReadingAreFlags(t *testing.T) {
	card := saveTable(t, "Quando;Onde;Quanto;Outro\n05/03/2024;LOJA;200,00;40,00\n10/03/2024;PAGAMENTO;-50,00;7,00\n")
	contains(t, laudo(t, "ler", card, "--como", "lancamentos").stderr, "--coluna CHAVE=TÍTULO")
	columns := []string{"ler", card, "--coluna", "data=Quando", "--coluna", "historico=B", "--coluna", "valor=Quanto"}
	contains(t, succeed(t, append(columns, "--debitos", "positivos")...), "05/03/2024;LOJA;-200,00", "10/03/2024;PAGAMENTO;50,00")
	for why, args := range map[string][]string{
		"quis dizer planilha":      {"--como", "planilia"},
		"só a lancamentos":         {"--como", "serie", "--debitos", "positivos"},
		"--coluna valr: não há":    {"--coluna", "valr=C"},
		"--coluna pede":            {"--coluna", "C"},
		"--debitos: ":              {"--debitos", "talvez"},
		"duas vezes":               {"--aba", "A", "--aba", "B"},
		"terminado em .csv ou .xl": {"--saida", "x.pdf"},
	} {
		if got := laudo(t, append([]string{"ler", card}, args...)...); got.status != wrongUsage || !strings.Contains(got.stderr, why) {
			t.Errorf("%q: exit %d\n%s", args, got.status, got.stderr)
		}
	}
}
