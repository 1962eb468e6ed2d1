package entries_test

import (
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/listing"
	"laudo/engine/fault"
	"laudo/engine/record"
)

type oneFile string

func (f oneFile) ReadFile(string, int64) ([]byte, error) { return []byte(f), nil }

// list reads a file with some keys, as in "debitos=positivos". It returns the rows as "date text amount", with the balance on the first alone.
func list(file, keys string) (*record.Listing, string, fault.List) {
	req := listing.Request{File: "t", Files: oneFile(strings.TrimPrefix(file, "\n")), Kind: "lancamentos", Keys: map[string][]string{}}
	for pair := range strings.FieldsSeq(keys) {
		key, value, _ := strings.Cut(pair, "=")
		req.Keys[key] = []string{value}
	}
	got, faults := listing.Read(req)
	if got == nil {
		return nil, "", faults
	}
	var rows []string
	for _, r := range got.Rows {
		figure := r.Cells[2].Text
		if figure == "" {
			figure = "=" + r.Cells[3].Text
		}
		rows = append(rows, r.Cells[0].Text+" "+r.Cells[1].Text+" "+figure)
	}
	return got, strings.Join(rows, "|"), faults
}

// saved is a listing as a CSV.
func saved(l *record.Listing) string {
	lines := []string{strings.Join(l.Keys, ";")}
	for _, r := range l.Rows {
		var texts []string
		for _, c := range r.Cells {
			texts = append(texts, c.Text)
		}
		lines = append(lines, strings.Join(texts, ";"))
	}
	return strings.Join(lines, "\n")
}

// example is a file, the keys that it is read with, its rows, and a warning that must be given.
type example struct{ file, keys, want, warning string }

// readEach also reads each listing again, which must give the same rows.
func readEach(t *testing.T, examples map[string]example) {
	t.Helper()
	for name, e := range examples {
		t.Run(name, func(t *testing.T) {
			first, got, faults := list(e.file, e.keys)
			if got != e.want || faults.Failed() {
				t.Fatalf("got  %s\nwant %s\n%s", got, e.want, faults)
			}
			if e.warning != "" && !slices.ContainsFunc(faults, func(f fault.Fault) bool { return f.Code == e.warning }) {
				t.Errorf("no warning %s in\n%s", e.warning, faults)
			}
			if _, again, faults := list(saved(first), ""); again != got || faults.Failed() {
				t.Errorf("read again, it gives %s\n%s", again, faults)
			}
		})
	}
}

// A debt of 1.000,00 falls to 700,00, rises to 750,00 and ends at 830,00.
const (
	movements = "10/03/2024 PIX RECEBIDO 300,00|10/03/2024 SAQUE -50,00|31/03/2024 JUROS -80,00"
	account   = "29/02/2024 Saldo anterior =-1000,00|" + movements
)

func TestColumnsByTheirFigures(t *testing.T) {
	readEach(t, map[string]example{
		"unknown titles": {`
Quando;O quê;Papel;Quanto;Posição
29/02/2024;Saldo anterior;;;-1.000,00
10/03/2024;PIX RECEBIDO;73.700;300,00;-700,00
10/03/2024;SAQUE;1.200;-50,00;-750,00
31/03/2024;JUROS;9.100;-80,00;-830,00`, "", account, fault.ColumnsByFigures},
		"no titles": {`
29/02/2024;Saldo anterior;;;-1.000,00
10/03/2024;PIX RECEBIDO;;300,00;-700,00
10/03/2024;SAQUE;50,00;;-750,00
31/03/2024;JUROS;80,00;;-830,00`, "", account, fault.ColumnsByFigures},
		"titles over the wrong columns": {`
Data;Histórico;Valor;Saldo
29/02/2024;Saldo anterior;-1.000,00;
10/03/2024;PIX RECEBIDO;-700,00;300,00
10/03/2024;SAQUE;-750,00;-50,00
31/03/2024;JUROS;-830,00;-80,00`, "", account, fault.ColumnsByFigures},
		"spaced letters": {`
d a t a;h i s t o r i c o;n.docto;v a l o r
29/02/24;S A L D O  A N T E R I O R;;1.000,00-
10/03/24;PIX RECEBIDO;0000123;300,00
;SAQUE;0000124;50,00-
;Saldo em 10/03/2024;;750,00-
31/03/24;JUROS;0000125;80,00-`, "", account, ""},
		"English, with US numbers": {`
Date,Description,Amount,Balance
2024-02-29,Opening balance,,"-1,000.00"
2024-03-10,PIX RECEBIDO,300.00,-700.00
2024-03-10,SAQUE,-50.00,-750.00
2024-03-31,JUROS,-80.00,-830.00`, "", account, ""},
		"untitled signs after both figures": {`
Data;Histórico;Valor;;Saldo;
29/02/2024;Saldo anterior;;;1.000,00;D
10/03/2024;PIX RECEBIDO;300,00;C;700,00;D
10/03/2024;SAQUE;50,00;D;750,00;D
31/03/2024;JUROS;80,00;D;830,00;D`, "", account, ""},
		"a minus in its own column": {"Data;Histórico;Valor;;Doc\n10/03/2024;PIX RECEBIDO;300,00;;-\n10/03/2024;SAQUE;50,00;-;-\n31/03/2024;JUROS;80,00;-;-", "", movements, ""},
		"the last column's signs are the amounts'": {`
Data;Histórico;Valor;Saldo;D/C
29/02/2024;Saldo anterior;;-1.000,00;
10/03/2024;PIX RECEBIDO;300,00;-700,00;C
10/03/2024;SAQUE;50,00;-750,00;D
31/03/2024;JUROS;80,00;-830,00;D`, "", account, ""},
		"the last column's signs are the balances'": {`
Data;Histórico;Valor;Saldo;D/C
29/02/2024;Saldo anterior;;1.000,00;D
10/03/2024;PIX RECEBIDO;300,00;700,00;D
10/03/2024;SAQUE;50,00;750,00;D
31/03/2024;JUROS;80,00;830,00;D`, "", account, fault.SignFromBalances},
		"a second date that is seldom filled": {`
Dt. balancete;Dt. movimento;Lote;Histórico;Documento;Valor R$;Saldo
29/02/2024;;00000;000 Saldo Anterior;;;1.000,00 D
10/03/2024;;14397;PIX;73.700;300,00 C;
;;;RECEBIDO;;;
10/03/2024;08/03/2024;13105;SAQUE;1.001;50,00 D;750,00 D
31/03/2024;;13601;JUROS;511.058;80,00 D;
31/03/2024;;00000;999 S A L D O;;;830,00 D`, "", account, ""},
		"two texts": {"Data;Histórico;Descrição;CNPJ;Valor\n10/03/2024;PIX;RECEBIDO;1;300,00\n10/03/2024;SAQUE;;2;-50,00\n31/03/2024;JUROS;JUROS;;-80,00", "", movements, ""},
		"text above and below the figures": {`
Data;Lançamento;Dcto.;Crédito;Débito;Saldo
29/02/2024;SALDO ANTERIOR;;;;-1.000,00
;PIX;;;;
10/03/2024;;1;300,00;;-700,00
;RECEBIDO;;;;
;SAQUE;;;;
;;2;;-50,00;-750,00
31/03/2024;JUROS;3;;-80,00;-830,00`, "", account, ""},
		"a payee that sounds like interest": {"Data;Histórico;Valor\n10/03/2024;PAGAMENTO DE BOLETO;-50,00\n;JUROS E FILHOS LTDA;", "", "10/03/2024 PAGAMENTO DE BOLETO -50,00", fault.InterestOrOtherCharge},
	})
}

func TestSignsAndBalances(t *testing.T) {
	const head = "Data;Histórico;Valor;Saldo\n"
	rows := func(opening string, figures ...string) string {
		return head + "29/02/2024;Saldo anterior;;" + opening + "\n10/03/2024;PIX RECEBIDO;" + figures[0] + "\n10/03/2024;SAQUE;" + figures[1] + "\n31/03/2024;JUROS;" + figures[2]
	}
	readEach(t, map[string]example{
		"unsigned amounts":        {rows("-1.000,00", "300,00;", "50,00;-750,00", "80,00;-830,00"), "", account, fault.SignFromBalances},
		"unsigned balances":       {rows("1.000,00", "300,00;700,00", "-50,00;750,00", "-80,00;830,00"), "", account, fault.SignFromBalances},
		"nothing signed":          {rows("1.000,00", "300,00;700,00", "50,00;750,00", "80,00;830,00"), "", account, fault.SignFromBalances},
		"an opening without sign": {rows("1.000,00", "300,00;-700,00", "-50,00;-750,00", "-80,00;-830,00"), "", account, fault.SignFromBalances},
		"the balance before":      {rows("-1.000,00", "300,00;-1.000,00", "-50,00;-700,00", "-80,00;-750,00"), "", account, ""},
		"the day's end on each":   {rows("-1.000,00", "300,00;-750,00", "-50,00;-750,00", "-80,00;-830,00"), "", account, ""},
		"debits positive":         {rows("1.000,00", "-300,00;700,00", "50,00;750,00", "80,00;830,00"), "debitos=positivos", account, ""},
		"only amounts inverted":   {rows("-1.000,00", "-300,00;-700,00", "50,00;-750,00", "80,00;-830,00"), "debitos=positivos", account, fault.SignFromBalances},
		"texts that tell nothing": {
			head + "01/03/2024;Saldo anterior;;100,00\n02/03/2024;A;30,00;\n02/03/2024;B;200,00;-70,00\n03/03/2024;A;5,00;", "",
			"01/03/2024 Saldo anterior =100,00|02/03/2024 A 30,00|02/03/2024 B -200,00|03/03/2024 A 5,00", "",
		},
		"the balance before, with no opening row": {
			head + "10/03/2024;PIX RECEBIDO;300,00;-1.000,00\n10/03/2024;SAQUE;-50,00;-700,00\n31/03/2024;JUROS;-80,00;-750,00", "", "10/03/2024 Saldo anterior =-1000,00|" + movements, "",
		},
		"a refund among the debits": {
			"Data;Histórico;Débito;Crédito\n01/03/2024;SAQUE;-100,00;\n02/03/2024;ESTORNO;40,00;\n03/03/2024;JUROS;-8,00;", "",
			"01/03/2024 SAQUE -100,00|02/03/2024 ESTORNO 40,00|03/03/2024 JUROS -8,00", fault.SignFromBalances,
		},
		"a refund that only the balance shows": {
			"Data;Histórico;Débito;Crédito;Saldo\n01/03/2024;SAQUE;100,00;;-100,00\n02/03/2024;ACERTO;-40,00;;-60,00", "", "01/03/2024 SAQUE -100,00|02/03/2024 ACERTO 40,00", fault.SignFromBalances,
		},
		"a balance by another name": {`
Data;Histórico;Valor
29/02/2024;POSIÇÃO;-1.000,00
10/03/2024;PIX RECEBIDO;300,00
10/03/2024;SAQUE;-50,00
10/03/2024;POSIÇÃO;-750,00
31/03/2024;JUROS;-80,00
31/03/2024;POSIÇÃO;-830,00`, "", account, fault.BalanceAsEntry},
		"another balance among the entries": {
			rows("-1.000,00", "300,00;", "-50,00;\n10/03/2024;SDO CTA/APL AUTOMATICAS;4.250,00;\n10/03/2024;FECHAMENTO;-750,00;", "-80,00;-830,00"), "", account, fault.EntrySetAside,
		},
		"newest first, each day under its balance": {`
Data;Histórico;Valor
31/03/2024;Saldo do dia Cc;- R$ 830,00
31/03/2024;JUROS;- R$ 80,00
10/03/2024;Saldo do dia Cc;- R$ 750,00
10/03/2024;SAQUE;- R$ 50,00
10/03/2024;PIX RECEBIDO;R$ 300,00`, "", "10/03/2024 Saldo anterior =-1000,00|" + movements, fault.OpeningDeduced},
		"oldest first, each day under its balance": {`
Data;Histórico;Valor
10/03/2024;Saldo do dia;-750,00
10/03/2024;PIX RECEBIDO;300,00
10/03/2024;SAQUE;-50,00
31/03/2024;Saldo do dia;-830,00
31/03/2024;JUROS;-80,00`, "", "10/03/2024 Saldo anterior =-1000,00|" + movements, fault.OpeningDeduced},
		"days under headings of their own": {`
Data;Histórico;Valor
;Saldo anterior;-1.000,00
10 de março de 2024;;
;PIX RECEBIDO;300,00
;SAQUE;-50,00
31 de março de 2024;;
;JUROS;-80,00`, "", "10/03/2024 Saldo anterior =-1000,00|" + movements, ""},
	})
}

const plainRows = `
Data;Histórico;Valor;Saldo
10/03/2024;PIX RECEBIDO;300,00;-700,00
10/03/2024;SAQUE;-50,00;-750,00
31/03/2024;JUROS;-80,00;-830,00`

func TestOpeningBalance(t *testing.T) {
	const period = "Período: 01/03/2024 a 31/03/2024"
	from := func(day string) string { return day + " Saldo anterior =-1000,00|" + movements }
	readEach(t, map[string]example{
		"deduced":                  {plainRows, "", from("10/03/2024"), fault.OpeningDeduced},
		"deduced, with a period":   {period + plainRows, "", from("01/03/2024"), fault.OpeningDeduced},
		"stated":                   {period + plainRows, "saldo_inicial=-1.000,00", from("01/03/2024"), fault.OpeningUndated},
		"above the table":          {period + "\nSaldo anterior ao período;R$ 1.000,00 D" + plainRows, "", from("01/03/2024"), ""},
		"above, and stated":        {"Saldo anterior: 1.000,00" + plainRows, "saldo_inicial=1.000,00D", from("10/03/2024"), ""},
		"above, with its day":      {"Limite 5.000,00 Saldo em 29/02/2024: -R$ 1.000,00" + plainRows, "", account, ""},
		"above, without its minus": {"Conta;Saldo anterior\n123-4;R$ 1.000,00" + plainRows, "", from("10/03/2024"), fault.SignFromBalances},
		"above, newest first": {
			period + "\nSaldo anterior;-1.000,00\nData;Histórico;Valor\n31/03/2024;JUROS;-80,00\n10/03/2024;SAQUE;-50,00\n10/03/2024;PIX RECEBIDO;300,00", "", from("01/03/2024"), "",
		},
		"a first row, and stated": {strings.Replace(plainRows, "Saldo\n", "Saldo\n29/02/2024;Saldo anterior;;-1.000,00\n", 1), "saldo_inicial=-1.000,00", account, ""},
		"a card's": {
			"Data;Histórico;Valor\n10/03/2024;PIX RECEBIDO;-300,00\n10/03/2024;SAQUE;50,00\n31/03/2024;JUROS;80,00", "debitos=positivos saldo_inicial=1.000,00", from("10/03/2024"), "",
		},
	})
}

func TestWhatIsSetAside(t *testing.T) {
	opened := strings.Replace(plainRows, "Saldo\n", "Saldo\n29/02/2024;Saldo anterior;;-1.000,00\n", 1)
	examples := map[string]example{}
	for name, below := range map[string]string{
		"future":          "Lançamentos futuros (próximos 30 dias)\nData;Descrição;Valor\n10/04/2024;LUZ;-90,00",
		"scheduled":       ";Agendamentos;;\n10/04/2024;LUZ;-90,00;-920,00",
		"latest":          "Total;;170,00;-830,00\nÚltimos Lançamentos\nData;Histórico;Valor;Saldo\n18/05/2024;SALDO ANTERIOR;;-10,00\n20/05/2024;TARIFA;-1,00;-11,00",
		"blocked":         "31/03/2024;DEP.CHEQUE BLOQ.1D;500,00*;\n31/03/2024;SALDO BLOQUEADO;500,00;",
		"summary":         "\nRESUMO\nSaldo em conta;;830,00 D\nLimite;;2.000,00\nJuros do mês;;12,00\nVencimento do limite;10/10/2024",
		"in the columns":  ";Limite de crédito;2.000,00;\n;Saldo disponível;1.170,00;\n;Juros acumulados;-3,00;",
		"after the close": "31/03/2024;SALDO FINAL;;-830,00\n;Cheque especial contratado;2.000,00;",
	} {
		examples[name] = example{opened + "\n" + below, "", account, fault.EntrySetAside}
	}
	examples["by its status"] = example{
		"Data;Histórico;Valor;Situação\n10/03/2024;PIX RECEBIDO;300,00;Efetivado\n10/03/2024;SAQUE;-50,00;Efetivado\n31/03/2024;JUROS;-80,00;\n02/04/2024;LUZ;-9,00;Agendado", "", movements, fault.EntrySetAside,
	}
	examples["future first"] = example{
		"Data;Histórico;Valor\nLançamentos futuros\n10/04/2024;LUZ;-90,00\nLançamentos\n31/03/2024;JUROS;-80,00\n10/03/2024;SAQUE;-50,00\n10/03/2024;PIX RECEBIDO;300,00", "", movements, fault.EntrySetAside,
	}
	readEach(t, examples)
}

const (
	december = "Mês de referência: DEZEMBRO/2023\nData;Histórico;Valor;Saldo\n30/11;Saldo anterior;;-100,00\n05/12 D;SAQUE;-50,00;\n28/12;JUROS;-9,00;-159,00\n"
	january  = "Mês de referência: JANEIRO/2024\nData;Histórico;Valor;Saldo\n28/12;Saldo anterior;;-159,00\n02/01 10:15;SAQUE;-1,00;-160,00\n"
)

func TestDatesAndMonthlyStatements(t *testing.T) {
	const both = "30/11/2023 Saldo anterior =-100,00|05/12/2023 SAQUE -50,00|28/12/2023 JUROS -9,00|02/01/2024 SAQUE -1,00"
	readEach(t, map[string]example{
		"month after month":            {december + january, "", both, ""},
		"past an empty future section": {december + "Lançamentos futuros\nNada consta\n" + january, "", both, ""},
		"latest month first":           {january + december, "", both, ""},
		"only days":                    {strings.NewReplacer("/11;", ";", "/12;", ";", "/12 D", "", "/01 10:15", "").Replace(december + january), "", both, ""},
		"the year stated":              {"Data;Histórico;Valor\n02/01;SAQUE;-1,00\n28/12;JUROS;-9,00\n05/12;SAQUE;-50,00\n30/11;Saldo anterior;-100,00", "ano=2023", both, ""},
		"a month with no statement": {
			december + strings.NewReplacer("JANEIRO", "FEVEREIRO", "28/12", "31/01", "02/01", "02/02").Replace(january), "", strings.Replace(both, "02/01", "02/02", 1), fault.StatementsApart,
		},
	})
}

func TestBills(t *testing.T) {
	const card = "debitos=positivos"
	readEach(t, map[string]example{
		// 500 − 200 + 40 + 100 + 30 + 2 = 472.
		"boxes, instalments and next bills": {`
Vencimento: 10/02/2024;Fechamento: 03/02/2024
Resumo da fatura
Total da fatura anterior;500,00
Pagamento efetuado em 10/01/2024;-200,00
Encargos (financiamento + moratório);32,00
Total desta fatura;472,00
Pagamento mínimo;70,80
Lançamentos: compras e saques
DATA;ESTABELECIMENTO;VALOR EM R$;DATA;ESTABELECIMENTO;VALOR EM R$
20/11;LOJA03/03;100,00;15/01;MERCADO;40,00
Encargos cobrados nesta fatura
Juros do rotativo;10,00 %;30,00
Multa por atraso;2,00 %;0,00
;IOF de financiamento;2,00
Compras parceladas - próximas faturas
15/01;OUTRA02/02;70,00`, card,
			"10/01/2024 Saldo anterior =-500,00|10/01/2024 Pagamento efetuado em 10/01/2024 200,00|15/01/2024 MERCADO -40,00|20/01/2024 LOJA03/03 -100,00|" +
				"03/02/2024 Juros do rotativo -30,00|03/02/2024 IOF de financiamento -2,00", fault.BoxedCharge},
		"a box that no total confirms": {"Fatura de março/2024\nData;Descrição;Valor\n05/03;LOJA;100,00\nEncargos\nJuros do rotativo;;30,00", card, "05/03/2024 LOJA -100,00", fault.BoxedCharge},
		"one bill with no due date": {
			"Data de compra;Descrição;Parcela;Valor (em R$)\n20/12/2023;LOJA;3/4;100,00\n05/02/2024;POSTO;Única;10,00\n28/02/2024;BAR;1/2;5,00", card,
			"05/02/2024 POSTO -10,00|20/02/2024 LOJA 3/4 -100,00|28/02/2024 BAR 1/2 -5,00", fault.InstalmentMoved,
		},
		"instalments already in their bills": {
			"date,title,amount\n2024-01-03,Loja - Parcela 2/3,100.00\n2024-01-20,Posto,10.00\n2024-02-03,Loja - Parcela 3/3,100.00\n2024-03-20,Posto,10.00", card,
			"03/01/2024 Loja - Parcela 2/3 -100,00|20/01/2024 Posto -10,00|03/02/2024 Loja - Parcela 3/3 -100,00|20/03/2024 Posto -10,00", "",
		},
		// 100 − 40 + 6 = 66.
		"a bill with no purchases": {
			"Vencimento 10/03/2024\nTotal da fatura;100,00\nData;Descrição;Valor\n15/02;TV;100,00\nVencimento 10/04/2024\nPagamento efetuado em 10/03/2024;40,00\nJuros;6,00\nTotal da fatura;66,00", card,
			"15/02/2024 TV -100,00|10/03/2024 Pagamento efetuado em 10/03/2024 40,00|10/04/2024 Juros -6,00", fault.BoxedCharge,
		},
		"a charge as large as a refund": {
			"Vencimento 10/03/2024\nTotal da fatura;100,00\nData;Descrição;;Valor\n15/01;TV;02/03;100,00\n16/02;ESTORNO;;-30,00\nEncargos\n;Juros;;30,00", card,
			"15/02/2024 TV 02/03 -100,00|16/02/2024 ESTORNO 30,00|10/03/2024 Juros -30,00", fault.BoxedCharge,
		},
		"a purchase of over a year ago": {"Vencimento 10/03/2024\nData;Descrição;Valor\n15/12;TV 15/18;100,00", card, "15/02/2024 TV 15/18 -100,00", fault.InstalmentMoved},
	})
}

// A refusal names the cause, and no key that would hide it.
func TestRefusals(t *testing.T) {
	const head = "Data;Histórico;Valor;Saldo\n01/03/2024;Saldo anterior;;-100,00\n"
	for name, c := range map[string]struct{ file, keys, says, omits string }{
		"a gap":               {december + strings.NewReplacer("-159,00", "-200,00", "-160,00", "-201,00").Replace(january), "", "faltam entre 28/12/2023 e 02/01/2024", "conferir_saldo"},
		"an overlap":          {december + strings.Replace(december, "Mês de referência: DEZEMBRO/2023\n", "", 1), "", "repete dias do anterior", "conferir_saldo"},
		"a repeated row":      {head + "02/03/2024;A;-5,00;\n02/03/2024;A;-5,00;-105,00", "", "pode estar repetida", "conferir_saldo"},
		"a wrong sign":        {head + "02/03/2024;A;5,00;\n02/03/2024;B;-7,00;-112,00", "", "da linha 3 parece estar com o sinal trocado", "saldo_inicial"},
		"a wrong opening":     {head + "02/03/2024;A;-5,00;-105,00", "saldo_inicial=-90", "corrija ou retire", "conferir_saldo"},
		"an opening's sign":   {plainRows, "saldo_inicial=1.000,00", "saldo_inicial está com o sinal trocado", "conferir_saldo"},
		"one late balance":    {"Data;Histórico;Valor;Saldo\n02/03/2024;A;-5,00;\n20/03/2024;B;-7,00;-50,00", "", "ou um lançamento", "saldo_inicial: "},
		"no sign at all":      {"Data;Histórico;Valor\n02/03/2024;SAQUE;5,00\n03/03/2024;PIX RECEBIDO;7,00", "", "nenhum valor traz sinal", "debitos: positivos"},
		"no sign, inverted":   {"Data;Histórico;Valor\n02/03/2024;SAQUE;5,00\n03/03/2024;PIX RECEBIDO;7,00", "debitos=positivos", "nenhum valor traz sinal", "saldo_inicial"},
		"two ways to sign":    {head + "02/03/2024;A;5,00;\n02/03/2024;B;5,00;-100,00", "", "os saldos não dizem", "debitos: positivos"},
		"a bill":              {"date,title,amount\n2024-03-01,Loja,10.00\n2024-03-02,Bar,5.00\n2024-03-10,Pagamento recebido,-3.00", "", "positivos", "saldo_inicial"},
		"needlessly inverted": {plainRows, "debitos=positivos", "retire", "saldo_inicial"},
		"no year":             {"Data;Histórico;Valor\n02/03;SAQUE;-5,00", "", "o ano da data mais antiga", "saldo_inicial"},
		"no reading foots":    {"Data;Histórico;A;B\n02/03/2024;X;-5,00;1,00\n03/03/2024;Y;-7,00;9,50", "", "nenhuma leitura", "saldo_inicial"},
		"a mistyped date":     {plainRows + "\nontem;SAQUE;-5,00;", "", "não é uma data", "saldo_inicial"},
		"a bill's total":      {"Vencimento 10/03/2024\nTotal da fatura;130,00\nData;Descrição;Valor\n15/02;TV;100,00", "debitos=positivos", "fatura anterior", "conferir_saldo"},
	} {
		_, _, faults := list(c.file, c.keys)
		i := slices.IndexFunc(faults, func(f fault.Fault) bool { return !f.Warning })
		if i < 0 || !strings.Contains(faults[i].Message, c.says) || strings.Contains(faults[i].Message, c.omits) {
			t.Errorf("%s: want an error with %q and without %q, got\n%s", name, c.says, c.omits, faults)
		}
	}
}

func TestFootingCountsWhatWasChecked(t *testing.T) {
	// The first of the three balances gave the opening one.
	got, _, _ := list(plainRows+"\n01/04/2024;SAQUE;-5,00;", "")
	if text := got.FootingText; got.Footing != record.Foots || !strings.Contains(text, "2 saldos") || !strings.Contains(text, "1 lançamento, que não foi conferido") {
		t.Errorf("%v: %s", got.Footing, text)
	}
	if got, _, _ = list("Data;Valor;Saldo\n01/04/2024;-5,00;-9,00", ""); got.Footing == record.Foots {
		t.Error("a balance that only gave the opening one is said to foot")
	}
}
