package cases

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

type sheet struct {
	name string
	rows [][]any
}

func workbook(t *testing.T, sheets ...sheet) string {
	t.Helper()
	f := excelize.NewFile()
	defer f.Close()
	for _, s := range sheets {
		if _, err := f.NewSheet(s.name); err != nil {
			t.Fatal(err)
		}
		for i, row := range s.rows {
			cell, _ := excelize.CoordinatesToCellName(1, i+1)
			if err := f.SetSheetRow(s.name, cell, &row); err != nil {
				t.Fatal(err)
			}
		}
	}
	b, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func day(year, month, d int) time.Time {
	return time.Date(year, time.Month(month), d, 0, 0, 0, 0, time.UTC)
}

// form is one way of giving a table: the keys under its own, the file t if they name it, and the warnings due.
type form struct {
	keys, file, warnings string
}

func eachForm(t *testing.T, head string, forms map[string]form, check func(*testing.T, *Case)) {
	for name, f := range forms {
		t.Run(name, func(t *testing.T) {
			check(t, mustRead(t, source(head+f.keys+"\n", folder{"t": f.file}), strings.Fields(f.warnings)...))
		})
	}
}

func TestPayments(t *testing.T) {
	const file = "{arquivo: t}"
	rows := [][]any{{"Parc.", "Vencimento", "Dt. Pagto", "Vlr. Pago (R$)"}, {1, day(2020, 2, 10), day(2020, 2, 10), 1066.19}, {2, day(2020, 3, 10), day(2020, 3, 13), 1000}}
	eachForm(t, loan+"pagamentos: ", map[string]form{
		"list":                    {keys: "\n  lista:\n    - parcela: 1\n      data: 10/02/2020\n      valor: 1.066,19\n    - {parcela: 2, data: 13/03/2020, valor: 1.000}"},
		"unquoted commas":         {keys: "[{parcela: 1, data: 10/2/20, valor: 1.066,19}, {parcela: 2, data: 2020-03-13, valor: R$ 1000,00}]"},
		"pasted":                  {keys: "\n  tabela: |\n    Nº\tData\tValor\n    1\t10/02/2020\t1.066,19\n    2\t13/03/2020\t1.000,00"},
		"list and CSV":            {"{arquivo: t, lista: [{parcela: 1, data: 10/02/2020, valor: 1066.19}]}", "parcela,data,valor\n2,2020-03-13,1000.00\n", ""},
		"Windows-1252":            {file, "Presta\xe7\xe3o n\xba;Data do Pagamento;Valor Pago\r\n001/012;10.02.2020;R$ 1.066,19\r\n002/012;13.03.2020;R$ 1.000,00\r\n", ""},
		"due and paid":            {file, "Parcela;Vencimento;Valor da parcela;Pagamento;Valor pago\n1;10/02/2020;1.066,19;10/02/2020;1.066,19\n2;10/03/2020;1.066,19;13/03/2020;1.000,00\n", "coluna-nao-lida"},
		"prestação is the number": {file, "Prestação;Data do pagamento;Valor pago\n1;10/02/2020;1.066,19\n2;13/03/2020;1.000,00\n", ""},
		"status":                  {file, "Nº;Data;Valor;Situação\n1;10/02/2020;1.066,19;Paga\n2;13/03/2020;1.000,00;Liquidada em atraso\n3;;1.066,19;A vencer\n", "linha-sem-pagamento"},
		"no day of payment": {
			file, "Vencimento;Dt. Liquidação;Prestação;Forma de pagamento\n10/02/2020;10/02/2020;1.066,19;boleto\n10/03/2020;13/03/2020;1.000,00;pix\n10/04/2020;;1.066,19;\n",
			"linha-sem-pagamento",
		},
		"by due date":             {file, "Vencimento;Pago em;Valor\n10/02/2020;10/02/2020;1.066,19\n10/03/2020;13/03/2020;1.000,00\n", ""},
		"prestação is the amount": {file, "Nº;Data;Prestação\n1;10/02/2020;1.066,19\n2;13/03/2020;1.000,00\n", ""},
		"a lender's report": {
			file, "BANCO\n\nNº;Pago em;Total pago\n1;10/02/2020;1.066,19\n\n2;13/03/2020;1.000,00\n3;;em aberto\nTotal;;2.066,19\nFonte: autos\n",
			"linha-de-titulo linha-sem-pagamento linha-de-total linha-de-nota",
		},
		"mapped":        {"{arquivo: t, colunas: {parcela: Seq, data: Quando, valor: D}}", "Seq;Quando;Valor;Quanto\n1;10/02/2020;1;1.066,19\n2;13/03/2020;1;1.000,00\n", "coluna-nao-lida"},
		"workbook":      {file, workbook(t, sheet{"Notas", [][]any{{"sem dados"}}}, sheet{"Pagos", rows}), ""},
		"sheet by name": {"{arquivo: t, aba: revisão}", workbook(t, sheet{"Antiga", rows[:2]}, sheet{"Revisão", rows}), ""},
	}, func(t *testing.T, c *Case) {
		wantShown(t, c.Engine.Payments, "[{N:1 Date:10/02/2020 Amount:1066.19} {N:2 Date:13/03/2020 Amount:1000}]")
	})
}

func TestPaidThroughAndDeposits(t *testing.T) {
	c := mustRead(t, source(loan+"pagamentos:\n  em_dia_ate: 3\n  lista: [{parcela: 4, valor: 10, deposito: sim}]\n  tabela: |\n    Data; Valor; Depósito judicial\n    10/06/2020; 20; x\n    10/07/2020; 30;\n", nil)).Engine
	wantShown(t, []any{c.HasPayments, c.PaidThrough, c.Payments}, "[true 3 [{N:4 Amount:10 Deposit:true} {Date:10/06/2020 Amount:20 Deposit:true} {Date:10/07/2020 Amount:30}]]")
}

func TestOwnSeries(t *testing.T) {
	const file = "{unidade: percentual, arquivo: t}"
	eachForm(t, loan+"  correcao_saldo: Índice próprio\nseries:\n  indice_proprio: ", map[string]form{
		"values":        {keys: "\n    unidade: percentual\n    valores:\n      02/2020: 0,5\n      2020-03: -0.25%"},
		"months' names": {keys: "{unidade: '%', valores: {fevereiro de 2020: 0,5%, Mar./20: -0,25%}}"},
		"CSV":           {file, "Competência;Variação (%)\nfev/20;0,5\nmar/20;-0,25\n", ""},
		"any heading":   {file, "Série do sindicato\nData;188 - INPC - Var. % mensal\n02/2020;0,5\n03/2020;-0,25\n", "linha-de-titulo"},
		"newest first":  {file, "Data;Índice próprio\n01/03/2020;-0,25\n01/02/2020;0,50\nFonte;IBGE\n", "linha-de-nota"},
		"mapped":        {"{unidade: percentual, arquivo: t, colunas: {valor: INPC}}", "Mês;IPCA;INPC\n02/2020;9;0,5\n03/2020;9;-0,25\n", "coluna-nao-lida"},
		"workbook":      {file, workbook(t, sheet{"Índices", [][]any{{"Mês", "Reajuste"}, {day(2020, 2, 1), 0.5}, {day(2020, 3, 1), -0.25}}}), ""},
	}, func(t *testing.T, c *Case) {
		wantShown(t, c.Engine.Theses[0].Terms.Correction, "{Series:percentualmap[02/2020:0.5 03/2020:-0.25]}")
	})
}

func TestEntries(t *testing.T) {
	const file = "{arquivo: t, historicos_de_juros: juros}"
	eachForm(t, "contrato: {tipo: cheque_especial}\nlancamentos: ", map[string]form{
		"list": {keys: "\n  saldo_inicial: -100\n  lista:\n    - {data: 15/03/2021, historico: Saque, valor: -1.000}\n    - {data: 20/03/2021, historico: Depósito, credito: 300}\n" +
			"    - {data: 31/03/2021, historico: Juros, debito: 41,06, tipo: juros}"},
		"signs": {file, "Data;Descrição;Valor;Saldo\n15/03/2021;Saldo anterior;;100,00-\n15/03/2021;Saque;(1.000,00);1.100,00 D\n20/03/2021;Depósito;300,00 C;-800,00\n31/03/2021;Juros;41,06-;-841,06\n", ""},
		"two columns": {file, "Data Mov.;Lançamento;Débito;Crédito;Saldo\n;Saldo anterior;;;-100,00\n15/03/2021;Saque;1.000,00;0,00;\n20/03/2021;Depósito;;300,00;\n" +
			"20/03/2021;SALDO DO DIA;;;-800,00\n31/03/2021;Juros;-41,06;;\n", ""},
		"balances among the amounts": {file, "Data;Histórico;Valor\n15/03/2021;Saldo anterior;-100,00\n15/03/2021;Saque;-1.000,00\n15/03/2021;SALDO DEVEDOR;-1.100,00\n" +
			"20/03/2021;Depósito;300,00\n20/03/2021;Saldo total disponível dia;-800,00\n31/03/2021;Juros;-41,06\n31/03/2021;S A L D O;-841,06\n", ""},
		"D/C column":   {"{arquivo: t, saldo_anterior: 100 D}", "Data;Histórico;Valor;D/C;Tipo\n15/03/2021;Saque;1.000,00;D;\n20/03/2021;Depósito;300,00;C;\n31/03/2021;Juros;41,06;D;juros\n", ""},
		"newest first": {file, "Data;Histórico;Valor;Saldo\n31/03/2021;Juros;-41,06;-841,06\n20/03/2021;Depósito;300,00;-800,00\n15/03/2021;Saque;-1.000,00;-1.100,00\n15/03/2021;Saldo anterior;;-100,00\n", ""},
		"a card's bill": {
			"{arquivo: t, historicos_de_juros: [juros], debitos: positivos, saldo_inicial: {data: 15/03/2021, valor: 100}}",
			"Data;Histórico;Valor;Saldo\n15/03/2021;Saque;1.000,00;1.100,00\n20/03/2021;Depósito;-300,00;800,00\n31/03/2021;Juros;41,06;841,06\n", "",
		},
		"workbook": {file, workbook(t, sheet{"Extrato", [][]any{
			{"Data", "Histórico", "Valor (R$)"}, {day(2021, 3, 15), "Saldo anterior", -100}, {day(2021, 3, 15), "Saque", -1000},
			{day(2021, 3, 20), "Depósito", 300}, {day(2021, 3, 31), "Juros", -41.06},
		}}), ""},
	}, func(t *testing.T, c *Case) {
		wantShown(t, c.Engine.Entries, "[{Date:15/03/2021 Text:Saldo anterior Amount:-100 Class:saldo_anterior} {Date:15/03/2021 Text:Saque Amount:-1000 Class:movimento}"+
			" {Date:20/03/2021 Text:Depósito Amount:300 Class:movimento} {Date:31/03/2021 Text:Juros Amount:-41.06 Interest:true Class:juros}]")
	})
}

func TestLendersStatement(t *testing.T) {
	const file = "{arquivo: t}"
	eachForm(t, loan+"planilha_do_credor: ", map[string]form{
		"list": {keys: "[{parcela: 1, fator: 1,01, correcao: 120, saldo_corrigido: 12.120, juros: 121,20, amortizacao: -1,20, prestacao: 120, acessorios: 5, encargo: 125, saldo: 12.121,20}]"},
		"a lender's headings": {file, "Vencto;Coeficiente;Correção Monetária;Saldo Atualizado;Juros;Amortização;Prestação (a+j);Seguro;Encargo Total;Saldo Devedor\n" +
			"10/02/2020;1,01;120,00;12.120,00;121,20;1,20-;120,00;5,00;125,00;12.121,20\n", ""},
		"abbreviated": {file, "Nº Parc.;Índice;Corr. Monet.;Sld. Corrigido;Vlr. Juros;Amort.;Prest.;Seguros;Total;Sld. Devedor\n" +
			"1;1%;120,00;12.120,00;121,20;(1,20);120,00;5,00;125,00;12.121,20\n", ""},
		"workbook": {file, workbook(t, sheet{"Evolução", [][]any{
			{"N.", "Data vct.", "Fator", "Correção", "Saldo corrigido", "Juros pagos", "Amortização", "Prestação", "Acessórios", "Encargo", "Saldo"},
			{1, day(2020, 2, 10), 1.01, 120, 12120, 121.2, -1.2, 120, 5, 125, 12121.2},
		}}), ""},
	}, func(t *testing.T, c *Case) {
		wantShown(t, c.Statement.Rows, "[{N:1 Due:10/02/2020 Factor:1.01 Correction:120 Corrected:12120 Interest:121.2 Amortisation:-1.2 Instalment:120 Accessories:5 Charge:125 Balance:12121.2}]")
		if len(c.Candidates) == 0 {
			t.Error("no official index to fit")
		}
	})
}

func TestFaultsOfATableNameItsFileAndCell(t *testing.T) {
	files := folder{
		"p.csv":  "Parcela;Data;Valor\n1;10/02/2020;1,000\n2;10/03/2020;abc\n",
		"e.xlsx": workbook(t, sheet{"E", [][]any{{"Parcela", "Saldo"}, {1, 100}, {99, 90}}}),
	}
	_, faults := Read(source(loan+"  ces: 9\npagamentos: {arquivo: p.csv}\nplanilha_do_credor: {arquivo: e.xlsx}\n", files))
	var got []string
	for _, f := range faults {
		got = append(got, f.Place.String()+" "+f.Code)
	}
	wantShown(t, got, "[caso.yaml:6:8: contrato.ces fora-do-limite e.xlsx:3: E!A3 parcela-fora-do-prazo p.csv:2: C2 valor-ambiguo p.csv:3: C3 valor-invalido]")
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	for content, word := range map[string]string{"%PDF-1.4\n": "PDF", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + strings.Repeat("\x00", 600): ".xls"} {
		if c, faults := Read(source(loan+"pagamentos: {arquivo: t}\n", folder{"t": content})); c != nil || len(faults) != 1 || !strings.Contains(faults[0].Message, word) {
			t.Errorf("%s: %s", word, faults)
		}
	}
}

func TestDirFindsAFileHoweverItIsSpelt(t *testing.T) {
	root := t.TempDir()
	if err := os.Mkdir(filepath.Join(root, "Anexos"), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(root, "Anexos", "Prestac\u0327o\u0303es.csv"), []byte("Parcela;Data;Valor\n1;10/02/2020;10\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		`anexos\PRESTAÇÕES.csv`: "[]", "Anexos/Prestações.cvs": "[arquivo-ausente]", "Anexos": "[arquivo-ilegivel]", "outra/p.csv": "[arquivo-ausente]",
	} {
		_, faults := Read(Source{Name: "caso.yaml", Data: []byte(loan + "pagamentos:\n  arquivo: " + name + "\n"), Files: Dir(root)})
		wantShown(t, codes(faults), want)
	}
}
