package cases

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"laudo/engine"
	"laudo/engine/fault"
	"laudo/engine/series"
)

const stated = "cenarios: []\ncontrato:\n  tipo: civil\n  assinatura: 10/01/2020\n"

// A builder's statement numbers each kind of instalment from one, and lists the kinds in turn.
const buildersStatement = `Parcela;Tipo;Série;Vencimento;Valor Original;Correção;Data Pagamento;Valor Pago
001/003;Mensal;A;10/02/2020;500,00;0,00;10/02/2020;500,00
002/003;Mensal;A;10/03/2020;500,00;0,00;10/03/2020;500,00
003/003;Mensal;A;10/04/2020;500,00;0,00;25/04/2020;510,00
001/001;Balão;B;20/03/2020;8.000,00;0,00;12/03/2020;8.000,00
001/001;Chaves;C;10/04/2020;60.000,00;0,00;09/04/2020;60.000,00
Total;;;;69.500,00;;;69.510,00
`

func promisesText(t *engine.Terms) string {
	var parts []string
	for _, p := range t.Promises {
		parts = append(parts, p.Due.String()+"="+p.Amount.Value().String())
	}
	return strings.Join(parts, " ")
}

// paidText lists the instalment and the amount of each payment, or part of one, by date.
func paidText(res *engine.Result) string {
	var parts []string
	for _, p := range res.Payments {
		parts = append(parts, fmt.Sprintf("%d=%s", p.N, p.Amount.Value()))
	}
	return strings.Join(parts, " ")
}

func TestBuildersStatementGivesTheScheduleAndThePayments(t *testing.T) {
	text := stated + "  valor: 69.500,00\n  parcelas: {arquivo: extrato.csv}\npagamentos: {arquivo: extrato.csv}\n"
	res, faults := compute(source(text, folder{"extrato.csv": buildersStatement}))
	if res == nil || slices.ContainsFunc(faults, func(f fault.Fault) bool { return f.Code != fault.TotalRow && f.Code != fault.UnreadColumn }) {
		t.Fatal(faults)
	}
	terms := &res.Scenarios[0].Terms
	wantShown(t, promisesText(terms), "10/02/2020=500 10/03/2020=500 20/03/2020=8000 10/04/2020=500 10/04/2020=60000")
	wantShown(t, paidText(res), "1=500 2=500 3=8000 5=60000 4=510")
	if terms.Promises[0].Amount != terms.Promises[3].Amount {
		t.Error("the monthly rows do not share one amount")
	}
}

func TestScheduleFromAContractsSummary(t *testing.T) {
	const want = "10/02/2020=1500 10/03/2020=1500 20/06/2020=6000 20/12/2020=6000 20/01/2022=40000"
	for _, table := range []string{
		"Série;Qtde. de Parcelas;Periodicidade;1º Vencimento;Valor da Parcela;Valor Total\nA;2;Mensais;10/02/2020;R$ 1.500,00;R$ 3.000,00\n" +
			"B;2;Semestrais;20/06/2020;R$ 6.000,00;R$ 12.000,00\nC;1;Única;20/01/2022;R$ 40.000,00;R$ 40.000,00\nTOTAL;5;;;;R$ 55.000,00\n",
		"Tipo;Qtd;Vencimento;Valor\nParcelas mensais;2;10/02/2020;1500\nBalão semestral;2;20/06/2020;6000\nChaves;1;20/01/2022;40000\n",
		"Tipo;Parcelas;Vencimento;Valor\nMensais;2;10/02/2020;1500\nSemestrais;2;20/06/2020;6000\nChaves;1;20/01/2022;40000\n",
		"Tipo;Parcelas;Vencimento;Valor\nChaves;1;20/01/2022;40000\nMensais;2;10/02/2020;1500\nSemestral;1;20/06/2020;6000\nSemestral;1;20/12/2020;6000\n",
		"Parcelas;Qtd;Vencimento;Valor\nMensais;2;10/02/2020;1500\nSemestrais;2;20/06/2020;6000\nChaves;1;20/01/2022;40000\n",
		"Parcelas;Vencimento;Valor\n1;10/02/2020;1500\n2;10/03/2020;1500\n1;20/06/2020;6000\n2;20/12/2020;6000\n1;20/01/2022;40000\n",
	} {
		res := mustCompute(t, source(stated+"  valor: 55.000,00\n  parcelas: {arquivo: quadro.csv}\n", folder{"quadro.csv": table}))
		wantShown(t, promisesText(&res.Scenarios[0].Terms), want)
	}
	unclear := folder{"quadro.csv": "Tipo;Qtd;Vencimento;Valor\nIntermediárias;2;20/06/2020;6000\n"}
	if _, faults := Read(source(stated+"  valor: 12.000,00\n  parcelas: {arquivo: quadro.csv}\n", unclear)); !slices.Equal(codes(faults), []string{fault.UnknownValue}) {
		t.Errorf("balloons of no stated interval gave %v", faults)
	}
}

// Instalments 2 and 3, of 500,00 and 60.000,00, fall on 10/03/2020.
func TestAmountDecidesBetweenInstalmentsOfOneDay(t *testing.T) {
	const text = stated + `  valor: 61.000,00
  parcelas: [{vencimento: 10/02/2020, valor: 500, quantidade: 2}, {vencimento: 10/03/2020, valor: 60000}]
pagamentos: `
	for payments, want := range map[string]string{
		"[{vencimento: 10/03/2020, valor: 60000}]":                                                               "3=60000",
		"[{vencimento: 10/03/2020, data: 20/05/2020, valor: 530}]":                                               "2=530",
		"[{vencimento: 10/03/2020, valor: 60500}]":                                                               "2=500 3=60000",
		"[{vencimento: 10/03/2020, valor: 61000}]":                                                               "2=500 3=60500", // not the first, which it does not name
		"[{vencimento: 10/03/2020, valor: 500}, {vencimento: 10/03/2020, valor: 600}]":                           "2=500 3=600",
		"[{data: 09/03/2020, valor: 60000}]":                                                                     "3=60000",
		"[{data: 11/03/2020, valor: 500}]":                                                                       "2=500",
		"[{data: 11/03/2020, valor: 61000}]":                                                                     "1=500 2=500 3=60000",
		"[{parcela: 2, vencimento: 10/03/2020, valor: 4000}]":                                                    "2=4000",
		"{em_dia_ate: 2, lista: [{vencimento: 10/03/2020, data: 12/03/2020, valor: 60000}]}":                     "1=500 2=500 3=60000",
		"{em_dia_ate: 3, lista: [{vencimento: 10/03/2020, data: 20/05/2020, valor: 530}]}":                       "1=500 3=60000 2=530",
		"{em_dia_ate: 3, lista: [{data: 12/03/2020, valor: 400}]}":                                               "1=500 3=60000 2=400",
		"{em_dia_ate: 3, lista: [{data: 12/03/2020, valor: 60500}]}":                                             "1=500 2=500 3=60000",
		"{em_dia_ate: 3, lista: [{vencimento: 10/03/2020, valor: 490}, {vencimento: 10/03/2020, valor: 59000}]}": "1=500 2=490 3=59000",
	} {
		res, faults := compute(source(text+payments+"\napuracao: {data: 30/06/2020}\n", nil))
		if res == nil || slices.Contains(codes(faults), fault.DisproportionatePayment) {
			t.Fatalf("%s: %v", payments, faults)
		}
		if got := paidText(res); got != want {
			t.Errorf("%s met %s, want %s", payments, got, want)
		}
	}
}

// The INCC-DI of 03/2019 is 0,31%. The IGP-M of 03/2021 is 2,94%, and the 36 monthly instalments
// left after the keys, by their days at 1% a month, are worth 1 ÷ 1,199016 of their sum.
func TestSampleOfBuildersPlan(t *testing.T) {
	res := sample(t, "construtora")
	rows := res.Scenarios[0].Rows
	wantNear(t, "the first instalment", rows[0].Instalment, "2507.75", "0")
	wantNear(t, "the first with interest", rows[27].Instalment, "3573.77", "0")
	wantNear(t, "the first when corrected yearly", res.Scenarios[2].Rows[0].Instalment, "2500", "0")
	read := func(ix series.Index, n int) string {
		list := engine.IndexReadings(ix, res.Scenarios[0].Schedule.At(n))
		if list == nil {
			return "none"
		}
		return fmt.Sprint(list[0].Index.Series.Name, " ", list[0].Month(), " ", len(list))
	}
	monthly, yearly := res.Scenarios[0].Terms.Correction, res.Scenarios[2].Terms.Correction
	wantShown(t, []string{read(monthly, 26), read(monthly, 27), read(monthly, 28), read(yearly, 12), read(yearly, 13)},
		"[incc 02/2021 1 none igp-m 03/2021 1 none incc 03/2019 12]")
}

func TestScheduleThatFallsShortOfTheAmountNeedsARate(t *testing.T) {
	const short = stated + "  valor: 1.600,00\n  parcelas: [{vencimento: 10/02/2020, valor: 500, quantidade: 3}]\n"
	_, faults := Read(source(short, nil))
	if len(faults) != 1 || faults[0].Warning || !strings.Contains(faults[0].Message, "100,00 a menos que o valor") {
		t.Errorf("without a rate: %v", faults)
	}
	if res, faults := compute(source(short+"  juros: implicita\n", nil)); res == nil || res.Scenarios[0].Rate.Sign() >= 0 {
		t.Errorf("at the implied rate: %v", faults)
	}
}

// By 15/05/2020 the index has gathered 2% and 3%, and a fall that does not count: 5,06% of 10.000,00.
func TestMonthsGatheredAndNotAppliedAreTold(t *testing.T) {
	const text = stated + `  valor: 10.000,00
  parcelas: [{vencimento: 10/02/2021, valor: 10000}]
  correcao_saldo: {serie: indice, periodicidade: anual, negativos: ignorar}
%s
series:
  indice: {unidade: percentual, valores: {02/2020: 2, 03/2020: -1, 04/2020: 3, 05/2020: 0, 06/2020: 9}}
`
	for _, ending := range []string{
		"apuracao: {data: 15/05/2020}",
		"  eventos: [{data: 15/05/2020, quitacao: 10000}]\napuracao: {data: 15/06/2020, correcao: nenhuma}",
	} {
		_, faults := compute(source(fmt.Sprintf(text, ending), nil))
		i := slices.Index(codes(faults), string(engine.GatheredLeftOut))
		if i < 0 {
			t.Fatalf("%s: %v", ending, faults)
		}
		for _, want := range []string{"de 15/05/2020", "de 02/2020 a 05/2020, de 5,06%", "506,00 maior"} {
			if !strings.Contains(faults[i].Message, want) {
				t.Errorf("%s: %q lacks %q", ending, faults[i].Message, want)
			}
		}
	}
}

// The INCC of 03/2020 corrects May, so June takes the IGP-M of 05/2020.
func TestPeriodStartsAtTheMonthThatIsRead(t *testing.T) {
	res := mustCompute(t, source(stated+`  valor: 6.000,00
  parcelas: [{vencimento: 10/02/2020, valor: 1000, quantidade: 6}]
  correcao_saldo: [{serie: incc, defasagem: 2, ate: 03/2020}, {serie: igp-m}]
`, nil))
	sc := res.Scenarios[0]
	wantShown(t, engine.CountedPeriods(sc.Terms.Correction)[1].From, "01/05/2020")
	wantShown(t, engine.IndexReadings(sc.Terms.Correction, sc.Schedule.At(5))[0].Month(), "05/2020")
}

func TestAmountPlacesTheRowsOfOthersOnASharedDay(t *testing.T) {
	const text = stated + `  valor: 61.000,00
  parcelas: [{vencimento: 10/02/2020, valor: 500, quantidade: 2}, {vencimento: 10/03/2020, valor: 60000}]
`
	c, faults := Read(source("documento: esclarecimentos\n"+text+`planilha_do_credor: [{vencimento: 10/03/2020, prestacao: 60010}]
esclarecimentos:
  calculos: [{de: réu, cenario: contratual, lista: [{vencimento: 10/03/2020, prestacao: 60010}]}]
`, nil))
	if c == nil {
		t.Fatal(faults)
	}
	wantShown(t, []int{c.Statement.Rows[0].N, c.Calculations[0].Rows[0].N}, "[3 3]")
	_, faults = Read(source(text+"planilha_do_credor: [{vencimento: 10/03/2020, prestacao: 60000, saldo: 500}]\n", nil))
	if !slices.Contains(codes(faults), fault.DueDateDiffers) {
		t.Errorf("balances in another order gave %v", faults)
	}
}
