package cases

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"laudo/engine/fault"
	"laudo/engine/record"
)

// listPages prints each text on a page of a PDF, in a font of fixed pitch, and lists it.
func listPages(t *testing.T, kind string, pages ...string) (*record.Listing, fault.List) {
	t.Helper()
	doc := gofpdf.New("L", "pt", "A4", "")
	doc.SetFont("Courier", "", 9)
	for _, text := range pages {
		doc.AddPage()
		for i, line := range strings.Split(text, "\n") {
			doc.Text(40, float64(40+11*i), line)
		}
	}
	var out bytes.Buffer
	if err := doc.Output(&out); err != nil {
		t.Fatal(err)
	}
	return ListTable(TableRequest{File: "t.pdf", Files: folder{"t.pdf": out.String()}, Kind: kind})
}

func TestALostPageDoesNotFoot(t *testing.T) {
	page := func(first int) string {
		text := "Parcela   Vencimento    Juros   Amortizacao   Prestacao   Valor pago\n"
		for n := first; n < first+3; n++ {
			text += fmt.Sprintf("%7d   10/%02[1]d/2024    %d,00        100,00      1%[2]d,00       1%[2]d,00\n", n, 22-n)
		}
		return text
	}
	for _, kind := range []string{"planilha", "pagamentos"} {
		for second, want := range map[int]record.Footing{4: record.Foots, 7: record.DoesNotFoot} {
			list, faults := listPages(t, kind, page(1), page(second))
			if list == nil || list.Footing != want || strings.Contains(faults.String(), "salta de 10/03/2024 para 10/07/2024") != (second == 7) {
				t.Errorf("%s, going on at %d: %+v\n%s", kind, second, list, faults)
			}
		}
	}
}

func TestALostLastPageIsToldByItsCounter(t *testing.T) {
	const page = "Parcela   Vencimento    Juros   Valor pago\n      1   10/02/2024    30,00       768,84\n      2   10/03/2024    22,61       768,84\n\n\n\nMod. 10    1 / "
	for _, kind := range []string{"planilha", "pagamentos"} {
		for _, pages := range []string{"1", "2"} {
			if _, faults := listPages(t, kind, page+pages); slices.Contains(codes(faults), fault.StatementsApart) != (pages == "2") {
				t.Errorf("%s, of %s pages:\n%s", kind, pages, faults)
			}
		}
	}
}

func TestAnInstalmentOnTwoLines(t *testing.T) {
	const table = `
NR    VENCIMENTO    PRESTACAO    AMORTIZACAO
      PAGAMENTO         JUROS          SALDO

001   10/02/2024       780,00         750,00
      12/02/2024        30,00       2.250,00

002   10/03/2024       772,50         750,00
      10/03/2024        22,50       1.500,00`
	list, faults := listPages(t, "planilha", table)
	if list == nil || faults.Failed() {
		t.Fatal(faults)
	}
	wantShown(t, strings.TrimSpace(listingText(list)), "parcela;vencimento;juros;amortizacao;prestacao;saldo\n1;10/02/2024;30,00;750,00;780,00;2250,00\n2;10/03/2024;22,50;750,00;772,50;1500,00")
	if _, faults = listPages(t, "planilha", strings.Replace(table, "JUROS", "RENDA", 1)); !strings.Contains(faults.String(), "o valor de cima e o de baixo") {
		t.Errorf("an unknown lower title gives:\n%s", faults)
	}
}

func TestAPageOfABenefitStatementFiledTwice(t *testing.T) {
	const (
		block = "Competencia   Valor Liquido   Status   Previsao do Pagamento   Data do Pagamento\n" +
			"%02d/2024           R$ 900,00   Pago     05/%02d/2024              05/%02[2]d/2024\n\n" +
			"Codigo   Descricao Rubrica                       Valor\n101      VALOR TOTAL DE MR DO PERIODO      R$ 1.000,00\n"
		loan = "216      CONSIGNACAO EMPRESTIMO BANCARIO     R$ 100,00\n\n\n"
	)
	second := loan + fmt.Sprintf(block, 2, 3) + loan
	list, faults := listPages(t, "pagamentos", fmt.Sprintf(block, 1, 2), second, second)
	if list == nil || faults.Failed() || len(list.Rows) != 2 || list.Footing != record.Foots || !slices.Contains(codes(faults), fault.RepeatedRow) {
		t.Errorf("%+v\n%s", list, faults)
	}
}

func TestAnInstalmentThatIncludesTheContractsAccessories(t *testing.T) {
	for _, x := range []struct{ table, keys, code, instalment, charge string }{
		{"Parcela;Prestação;Saldo\n1;788,84;2.261,16\n2;788,84;1.514,93", "", fault.InstalmentWithPremiums, "nil", "788.84"},
		{"Parcela;Prestação;Saldo\n1;768,84;2.261,16\n2;768,84;1.514,93", "", "", "768.84", "nil"},
		{"Parcela;Prestação;Saldo\n1;788,84;2.261,16\n2;788,84;1.514,93", "colunas: {prestacao: B}", "", "788.84", "nil"},
		{"Parcela;Prestação;Juros;Amortização\n1;788,84;30,00;738,84\n2;788,84;22,61;746,23", "", fault.InstalmentWithPremiums, "nil", "788.84"},
		{"Parcela;Prestação;Juros;Amortização\n1;798,84;30,00;738,84\n2;798,84;22,61;746,23", "", fault.StatementDoesNotFoot, "798.84", "nil"},
	} {
		text := fourInstalments + "  acessorios: {seguro: 20}\nplanilha_do_credor: {arquivo: t.csv, " + x.keys + "}\n"
		row := mustRead(t, source(text, folder{"t.csv": x.table}), strings.Fields(x.code)...).Statement.Rows[0]
		wantShown(t, row.Instalment, x.instalment)
		wantShown(t, row.Charge, x.charge)
	}
}

func TestABalanceThatJumpsLeavesTheAuditPartial(t *testing.T) {
	const file = "Parcela;Saldo anterior;Juros;Amortização;Saldo\n1;3.000,00;30,00;738,84;2.261,16\n2;2.261,16;22,61;746,23;2.283,77\n3;2.283,77;15,15;753,69;761,24"
	st := mustRead(t, source(fourInstalments+"planilha_do_credor: {arquivo: t.csv}\n", folder{"t.csv": file}), fault.RowNotAudited).Statement
	if len(st.Unread) != 1 || st.Unread[0].Title != "Saldo (em 1 linha)" || st.Rows[1].Balance != nil {
		t.Errorf("unread %v, balance %v", st.Unread, st.Rows[1].Balance)
	}
}

func TestADayOfPaymentUnderAnotherTitle(t *testing.T) {
	const rows = ";Valor pago\n1;10/02/2024;12/02/2024;768,84\n"
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"abbreviated":          {"", "Parcela;Vencimento;Dt. recebto" + rows, "1@12/02=768.84", ""},
		"only in the paid row": {"", "Parcela;Vencimento;Caixa" + rows + "2;10/03/2024;;0,00", "1@12/02=768.84", fault.UntitledPaymentDay + " " + fault.UnpaidRow},
		"in every row":         {"", "Parcela;Vencimento;Caixa" + rows + "2;10/03/2024;01/03/2024;0,00", "1=768.84", fault.UntitledPaymentDay + " " + fault.UnpaidRow},
	})
}

func TestLettersOfAStatusUnderAnyTitle(t *testing.T) {
	const file = "Parcela;Valor;St\n1;768,84;L\n2;768,84;A"
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"known": {"", file, "1=768.84", fault.StatusCodes + " " + fault.UnpaidRow},
		"a total that is discounted in the open rows": {"", "Parcela;Valor;Multa;Total;St\n1;768,84;15,38;784,22;L\n2;768,84;0,00;761,23;A\n3;768,84;0,00;753,69;A",
			"1=784.22", fault.StatusCodes + " " + fault.UnpaidRow + " " + fault.AmountDue},
		"unknown": {"", strings.Replace(file, "L", "Q", 1), "situacoes_pagas", fault.UnknownStatus},
	})
}

func TestAStatementTooLongForItsSumsIsReadByItsTitles(t *testing.T) {
	file := "Parcela;Juros\n1;30,00\n" + strings.Repeat("2;-\n", 4000)
	c, faults := Read(source(fourInstalments+"planilha_do_credor: {arquivo: t.csv}\n", folder{"t.csv": file}))
	if c == nil || len(c.Statement.Rows) != 1 {
		t.Fatal(faults)
	}
	wantShown(t, c.Statement.Rows[0].Interest, "30")
}
