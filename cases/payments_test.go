package cases

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"laudo/engine/fault"
	"laudo/engine/record"
)

// fourInstalments is 3.000,00 at 1% a month: 768,84 on the 10th of February to May 2024.
const fourInstalments = "contrato:\n  assinatura: 10/01/2024\n  valor: 3.000,00\n  prazo: 4\n  juros: 1% a.m.\n"

// paymentTable is a file, the keys beside arquivo, and what must come of it.
type paymentTable struct {
	keys, file string
	want       string // each payment as instalment@day=amount, or part of the error's message
	codes      string // of the faults, but for the rows that any table leaves out
}

func paymentsShown(c *Case) string {
	var parts []string
	for _, p := range c.Engine.Payments {
		day := ""
		if p.Date != 0 {
			day = "@" + p.Date.String()[:5]
		}
		parts = append(parts, fmt.Sprintf("%d%s=%s", p.N, day, p.Amount.Value()))
	}
	return strings.Join(parts, " ")
}

func checkPaymentTables(t *testing.T, contract string, tables map[string]paymentTable) {
	t.Helper()
	for name, x := range tables {
		t.Run(name, func(t *testing.T) {
			c, faults := Read(source(contract+"pagamentos: {arquivo: t.csv, "+x.keys+"}\n", folder{"t.csv": x.file}))
			got := slices.DeleteFunc(codes(faults), func(code string) bool {
				return slices.Contains([]string{fault.TitleRow, fault.NoteRow, fault.TotalRow, fault.HeadingRow, fault.UndatedPayment}, code)
			})
			if slices.Sort(got); !slices.Equal(slices.Compact(got), slices.Sorted(slices.Values(strings.Fields(x.codes)))) {
				t.Errorf("want the codes %s, got:\n%s", x.codes, faults)
			}
			if c == nil {
				if !strings.Contains(fmt.Sprint(faults), x.want) {
					t.Errorf("want %q, got:\n%s", x.want, faults)
				}
				return
			}
			wantShown(t, paymentsShown(c), x.want)
			if x.keys == "" && !strings.Contains(contract, "prestacao") {
				checkPaymentsListed(t, contract, x.file, c)
			}
		})
	}
}

// checkPaymentsListed reads a file's listing in its place.
func checkPaymentsListed(t *testing.T, contract, file string, c *Case) {
	t.Helper()
	list, faults := ListTable(TableRequest{File: "t.csv", Files: folder{"t.csv": file}, Kind: "pagamentos"})
	if faults.Failed() {
		t.Fatal(faults)
	}
	again, faults := Read(source(contract+"pagamentos: {arquivo: t.csv}\n", folder{"t.csv": listingText(list)}))
	if again == nil {
		t.Fatal(faults)
	}
	sorted := func(c *Case) []string { return slices.Sorted(slices.Values(strings.Fields(paymentsShown(c)))) }
	wantShown(t, sorted(again), show(sorted(c)))
}

func listingText(list *record.Listing) string {
	lines := []string{strings.Join(list.Keys, ";")}
	for _, r := range list.Rows {
		var cells []string
		for _, c := range r.Cells {
			cells = append(cells, c.Text)
		}
		lines = append(lines, strings.Join(cells, ";"))
	}
	return strings.Join(lines, "\n") + "\n"
}

// withStatuses is a table of the four instalments with no day of payment.
func withStatuses(title string, statuses ...string) string {
	text := "Parcela;Vencimento;Valor;" + title + "\n"
	for i, status := range statuses {
		text += fmt.Sprintf("%d;10/%02d/2024;768,84;%s\n", i+1, i+2, status)
	}
	return text
}

func TestOnlyAKnownStatusMakesAnUndatedRowPaid(t *testing.T) {
	const open, first, two = "linha-sem-pagamento", "1=768.84", "1=768.84 2=768.84"
	tables := map[string]paymentTable{
		"no status":        {"", withStatuses("Obs", "", ""), two, ""},
		"settled early":    {"", withStatuses("Situação", "PARCELA PAGA", "PARCELA LIQUIDADA ANTECIPADAMENTE"), two, "liquidacao-antecipada"},
		"reversed":         {"", withStatuses("Situação", "Paga", "ESTORNADA", "CANCELADA", "Pago - estornado"), first, "pagamento-desfeito"},
		"unknown":          {"", withStatuses("Situação", "Paga", "Q", "Z"), `as situações "Q" e "Z"`, "situacao-desconhecida"},
		"refinanced":       {"", withStatuses("Situação", "Paga", "Liquidada por refinanciamento"), "situacoes_pagas", "situacao-desconhecida"},
		"answered":         {"situacoes_pagas: q", withStatuses("Situação", "Paga", "Q", "Z"), two, open},
		"none of them":     {"situacoes_pagas: nenhuma", withStatuses("Situação", "Paga", "Q", "Z"), first, open},
		"blank among paid": {"", withStatuses("Situação", "Paga", ""), first, open},
		"blank among open": {"", withStatuses("Situação", "", "Em aberto"), first, open},
		"another title":    {"", withStatuses("Posição", "Quitada", "A vencer"), first, open},
		"no title":         {"", withStatuses("", "Quitada", "A vencer"), first, open},
		"remarks":          {"", withStatuses("Obs", "pix", "", "não paga"), two, open},
		"yes or no":        {"", withStatuses("Pago?", "Sim", "Não"), first, open},
		"a legend":         {"", withStatuses("Sit.", "P", "V") + "Legenda: P - Paga, V - Vencida\n", first, open},
		"letters":          {"", withStatuses("Sit.", "P", "V"), `"P" e "V"`, "situacao-desconhecida"},
		"L, A and E":       {"", withStatuses("Sit.", "L", "E", "A"), first, open + " situacao-em-codigo"},
		"a due date":       {"", "Data;Valor;Status\n10/02/2024;768,84;Pago\n10/03/2024;768,84;A vencer\n", "0@10/02=768.84", open},
		"only booked":      {"", "Data do pagamento;Valor pago;Status\n10/02/2024;768,84;Pago\n10/03/2024;768,84;Agendado\n", "0@10/02=768.84", open},
		"in part": {"", "Nº;Valor pago;Situação\n1;768,84;Paga\n2;300,00;Em aberto\n3;768,84;Em aberto\n4;750,00;A vencer\n",
			"1=768.84 2=300", "situacao-duvidosa"},
		"some have a day": {"", "Nº;Vencimento;Pago em;Valor;Situação\n1;10/02/2024;;768,84;Paga\n2;10/03/2024;12/03/2024;768,84;Paga\n", "1=768.84 2@12/03=768.84", ""},
		"how much":        {"", "Parcela;Situação;Valor a Liquidar (R$)\n1;LIQUIDADO;0,00\n2;NORMAL;760,00\n", "não diz por quanto", open + " paga-sem-valor"},
	}
	for _, word := range []string{"Emitida", "Projetada", "Programada", "NORMAL", "PARCELA A VENCER", "NÃO PAGA", "Vencida", "Unpaid"} {
		tables[word] = paymentTable{"", withStatuses("Situação da Parcela", "LIQUIDADO", word), first, open}
	}
	checkPaymentTables(t, fourInstalments, tables)
}

func TestASectionsTitleIsAStatus(t *testing.T) {
	const heading, paid, due = "Parcela;Vencimento;Valor\n", "1;10/02/2024;768,84\n", "2;10/03/2024;768,84\n3;10/04/2024;768,84\n"
	const first, open = "1=768.84", "linha-sem-pagamento"
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"one heading":   {"", heading + paid + "PARCELAS A VENCER\n" + due, first, open},
		"two headings":  {"", "Movimentações Efetuadas\n" + heading + paid + "PARCELAS A VENCER\n" + heading + due + "Total;;(1.537,68)\n", first, open},
		"unpaid first":  {"", "PARCELAS A VENCER\nVencimento;Nº;Valor\n10/03/2024;2;768,84\nPARCELAS PAGAS\n" + heading + paid, first, open},
		"only unpaid":   {"", "Parcelas em aberto\n" + heading + due, "em_dia_ate: 0", "tabela-sem-pagamentos " + open},
		"both kinds":    {"", "Parcelas pagas e a vencer\n" + withStatuses("Situação", "Paga", "A vencer"), first, open},
		"a label":       {"", "Parcelas a vencer\n3\n" + heading + paid, first, ""},
		"fallen due":    {"", "Parcelas vencidas\n" + heading + paid, "situacoes_pagas", "situacao-desconhecida"},
		"an operation":  {"", heading + paid + "Operação: Amortização extra Data: 15/02/2024 Valor: 500,00\n", first, "linha-de-outra-operacao"},
		"a release":     {"", "Lanç.;Data;Valor\nLiberação;10/01/2024;3.000,00\nPrestação;10/02/2024;768,84\n", "0@10/02=768.84", "linha-de-outra-operacao"},
		"a reversal":    {"", "Histórico;Data;Valor\nPrestação;10/02/2024;768,84\nEstorno;11/02/2024;768,84\n", "desfaz", "pagamento-desfeito"},
		"two contracts": {"", "Número do título;Parcela;Valor\nC1-1;1;9,00\nC1-1;2;9,00\nC2-2;1;7,00\nC2-2;2;7,00\n", `"C1-1" e "C2-2"`, "tabela-de-varios-contratos"},
	})
}

func TestTheAmountPaidIsToldByTheSums(t *testing.T) {
	const lastTwelve = "DESCRIÇÃO DAS ÚLTIMAS PRESTAÇÕES/DEVOLUÇÕES\n" +
		"Data Vencimento;Data Pagamento;Nº;Tipo;Amortização + Juros;Seguro;FGTS Quota/ Valor;Mora/ Multa;Devido;Pago;Diferença de Pagamento\n" +
		"10/04/2024;10/04/2024;3;310;768,84;10,00;0 / 0,00;0,00;778,84;778,84;0,00\n" +
		"10/03/2024;15/03/2024;2;310;768,84;10,00;0 / 0,00;16,00;794,84;790,00;-4,84\n" +
		"10/02/2024;10/02/2024;1;310;768,84;10,00;1 / 100,00;0,00;678,84;678,84;0,00\n" +
		"TOTAL DA DIFERENÇA ATUALIZADA;;;;;;;;;;-4,84\n\nENCARGOS GERADOS E EM ABERTO (15 ÚLTIMAS PRESTAÇÕES)\n" +
		"Data Vencimento;Nº;Tipo;Amortização + Juros;Seguro;Devido\n10/05/2024;4;310;768,85;10,00;778,85\nQUANTIDADE DE ENCARGOS EM ABERTO;1;TOTAL A PAGAR;778,85\n"
	const schedule = "Nº;Vencimento;Prestação;Seguro/FGHAB;Tarifas;Encargo;Saldo Devedor\n" +
		"1;10/02/2024;R$ 768,84;R$ 10,00;R$ 25,00;R$ 803,84;R$ 2.261,16\n2;10/03/2024;R$ 768,84;R$ 9,00;R$ 25,00;R$ 802,84;R$ 1.514,93\n"
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"due, paid and their difference": {"", lastTwelve, "3@10/04=778.84 2@15/03=790 1@10/02=678.84", "linha-sem-pagamento"},
		"a difference that is off": {"", strings.Replace(lastTwelve, "778,84;0,00", "770,00;0,00", 1),
			"3@10/04=770 2@15/03=790 1@10/02=678.84", "linha-sem-pagamento pagamento-nao-confere"},
		"a total after the charges": {"", "Data;Valor;Multa;Mora;Desconto;Total\n10/02/2024;768,84;0,00;0,00;8,84;760,00\n20/03/2024;768,84;15,38;2,56;-;786,78\n",
			"0@10/02=760 0@20/03=786.78", ""},
		"a net amount": {"", "Data;Prestação;Desconto;Valor líquido\n10/02/2024;768,84;8,84;760,00\n", "0@10/02=760", ""},
		"discounted while open": {"", "Nº;Valor da parcela;Desconto;Total;Situação\n1;768,84;0,00;768,84;Paga\n2;768,84;8,84;760,00;A vencer\n",
			"1=768.84", "valor-devido coluna-nao-lida linha-sem-pagamento"},
		"payments brought up to date": {"", "Data;Valor;Correção;Total\n10/02/2024;768,84;30,00;798,84\n10/03/2024;768,84;20,00;788,84\n",
			"0@10/02=768.84 0@10/03=768.84", "coluna-nao-lida"},
		"plain and paid": {"", "Data;Valor;Valor pago\n10/02/2024;768,84;700,00\n", "0@10/02=700", "coluna-nao-lida"},
		"two paid":       {"", "Data;Valor pago;Multa;Total pago\n20/02/2024;768,84;15,38;784,22\n", "0@20/02=784.22", "coluna-nao-lida"},
		"two unrelated":  {"", "Data;Valor pago;Total pago\n10/02/2024;768,84;768,84\n10/03/2024;768,84;1.537,68\n", "podem ser a coluna valor", "cabecalho-ambiguo"},
		"a present value": {"", "Nro Parcela;Vencimento da Parcela;Valor Parcela;Valor Principal da Parcela;Valor dos Juros /Encargos;Saldo Devedor Atual da Parcela;Situação da Parcela\n" +
			"1;10/02/2024;R$ 768,84;R$ 738,84;R$ 30,00;R$ 0,00;PARCELA PAGA\n2;10/03/2024;R$ 768,84;R$ 746,23;R$ 22,61;R$ 761,23;PARCELA A VENCER\n",
			"1=768.84", "valor-devido coluna-nao-lida linha-sem-pagamento"},
		"a schedule":         {"", schedule, "escreva em colunas valor: F", "valor-devido coluna-nao-lida"},
		"a schedule, chosen": {"colunas: {valor: F}", schedule, "1=803.84 2=802.84", "coluna-nao-lida"},
		"parcela is money":   {"", "Nº;Parcela;Valor pago\n1;768,84;768,84\n", "1=768.84", ""},
		"a list of loans":    {"", "Contrato;Data Inclusão;Parcela;Emprestado;Valor Pago\n12;10/01/24;R$768,84;R$3.000,00;R$900,00\n", "laudo lote", "historico-de-emprestimos"},
	})
}

func TestDaysAndMonthsOfPayments(t *testing.T) {
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"two days": {"", "Data;Dt. Pgto. Efetivo;Valor\n10/02/2024;28/02/2024;768,84\n10/03/2024;10/03/2024;768,84\n10/04/2024;;768,84\n",
			"1@28/02=768.84 2@10/03=768.84", "linha-sem-pagamento"},
		"recorded later": {"", "Data da baixa;Data do pagamento;Valor\n12/02/2024;10/02/2024;768,84\n", "0@10/02=768.84", ""},
		"English": {"", "Installment,Due date,Payment date,Amount paid,Status\n1,2024-02-10,2024-02-12,\"1,268.84\",Paid\n2,2024-03-10,-,-,Scheduled\n",
			"1@12/02=1268.84", "linha-sem-pagamento"},
		"spelt":         {"", "Parcela;Vencimento;Valor;Status\n1;10/ fev/ 2024;768,84;Paga\n2;10/mar/2024;768,84;Programada\n", "1=768.84", "linha-sem-pagamento"},
		"months":        {"", "Mês;Valor\nfev/24;768,84\nabr/24;700,00\n", "1=768.84 3=700", "pagamento-so-com-mes"},
		"a month ahead": {"", "Data;Valor\n01/2024;768,84\n02/2024;700,00\n", "1=768.84 2=700", "pagamento-so-com-mes"},
		"past the term": {"", "Competência;Valor\n07/2024;768,84\n", "nenhuma parcela do contrato vence em 07/2024", "parcela-fora-do-prazo"},
		"year by a key": {"ano: 2024", "Data;Valor\n10/02;768,84\n13/03;768,84\n", "0@10/02=768.84 0@13/03=768.84", ""},
	})
}

func TestALatePaymentsOwnRowIsCountedOnce(t *testing.T) {
	course := func(due, late string) string {
		return "Data;Saldo devedor;Valor da prestação;Encargos de inadimplência;Valor pago\n10/02/2024;3.000,00;768,84;" + due + "\n" +
			"28/02/2024;2.261,16;" + late + "\n10/03/2024;2.261,16;768,84;0,00;768,84\n10/04/2024;1.514,93;768,84;0,00;768,84\n"
	}
	const rest, codes = " 0@10/03=768.84 0@10/04=768.84", "linha-do-atraso coluna-nao-lida"
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"only the charges":    {"", course("0,00;768,84", "20,00;20,00;20,00"), "0@10/02=768.84 1@28/02=20" + rest, codes},
		"all of it":           {"", course("0,00;0,00", "768,84;20,00;788,84"), "1@28/02=788.84" + rest, codes + " linha-sem-pagamento"},
		"instalment in both":  {"", course("0,00;768,84", "768,84;20,00;788,84"), "1@28/02=788.84" + rest, codes},
		"the charges in both": {"", course("20,00;788,84", "0,00;20,00;20,00"), "0@10/02=788.84" + rest, codes},
	})
}
