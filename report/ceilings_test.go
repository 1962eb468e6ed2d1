package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"laudo/engine/record"
	result "laudo/report/json"
)

// measured is one field of the JSON's analise on one line, without its quotes.
func measured(t *testing.T, in Input, field string) string {
	t.Helper()
	var whole, line bytes.Buffer
	if err := result.Write(&whole, result.Input{Result: in.Result}); err != nil {
		t.Fatal(err)
	}
	var out struct {
		Analysis map[string]json.RawMessage `json:"analise"`
	}
	if err := json.Unmarshal(whole.Bytes(), &out); err != nil {
		t.Fatal(err)
	}
	if raw := out.Analysis[field]; raw != nil {
		if err := json.Compact(&line, raw); err != nil {
			t.Fatal(err)
		}
	}
	return strings.ReplaceAll(line.String(), `"`, "")
}

// finding is a case, a stretch of its field in the JSON, and words that the laudo,
// the memória and the answer on the topic all have. With neither, the field is absent.
type finding struct{ name, yaml, json, says string }

func checkFindings(t *testing.T, field string, topic record.Topic, list []finding) {
	for _, c := range list {
		t.Run(c.name, func(t *testing.T) {
			in := computed(t, c.yaml)
			if got := measured(t, in, field); !strings.Contains(got, c.json) || c.json == "" && got != "" {
				t.Errorf("%s:\n got %s\nwant %s", field, got, c.json)
			}
			answer, _ := ask(t, in, record.Quesito{Topic: topic})
			for where, text := range map[string]string{
				"laudo":   transcript(compose(t, in)),
				"memória": transcript(compose(t, with(in, func(r *record.Record) { r.Kind = record.Memoria }))),
				"answer":  answer,
			} {
				if !strings.Contains(text, c.says) {
					t.Errorf("the %s does not say %q", where, c.says)
				}
			}
		})
	}
}

// accountCase returns the case of an overdraft or a card, from rows of "date text amount".
func accountCase(kind, terms string, rows ...string) string {
	yaml := "contrato: {tipo: " + kind + terms + "}\nlancamentos:\n  historicos_de_juros: Juros\n  tabela: |\n    Data;Histórico;Valor\n"
	for _, row := range rows {
		yaml += "    " + strings.ReplaceAll(row, " ", ";") + "\n"
	}
	return yaml
}

// 1.000,00 for 30 days bears 80,00 at 8% a month.
func TestOverdraftClosingsAgainstEightPercent(t *testing.T) {
	month := func(from, to, interest string) string {
		return accountCase("cheque_especial", "", from+" Saque -1.000,00", to+" Juros -"+interest)
	}
	checkFindings(t, "teto_cheque_especial", "taxas", []finding{
		{"the eve", month("06/12/2019", "05/01/2020", "120,00"), "", ""},
		{"the first day", month("07/12/2019", "06/01/2020", "120,00"),
			"conferidos:1,nao_conferidos:0,acima:[{data:2020-01-06,taxa:12.00000000,juros:120.00,juros_no_teto:80.00,excesso:40.00}],excesso:40.00",
			"passaram de 8,00% ao mês em 1 de 1 fechamento com juros e saldo devedor; o que excede essa taxa soma R$ 40,00"},
		{"at the cap", month("01/04/2021", "01/05/2021", "80,00"), "acima:[],excesso:0.00", "não passaram de 8,00% ao mês no único fechamento"},
		{"a cent above", month("01/04/2021", "01/05/2021", "80,01"), "}],excesso:0.01", "não se examinou se o correntista é um deles"},
		// 1.000 × 8% × 31/30 = 82,666…
		{"31 days", month("01/03/2021", "01/04/2021", "82,67"), "acima:[],excesso:0.00", "não passaram"},
		// April: 100 − 80. May: 1.100 × 8% × 31/30 = 90,93, above the 50 charged.
		// June: (1.150 × 10 + 650 × 20) × 8% / 30 = 65,33, and 70 − 65,33 = 4,67.
		{"a cheap month offsets nothing", accountCase("cheque_especial", "", "01/04/2021 Saque -1.000,00", "01/05/2021 Juros -100,00",
			"01/06/2021 Juros -50,00", "11/06/2021 Depósito 500,00", "01/07/2021 Juros -70,00"),
			"juros_no_teto:65.33,excesso:4.67}],excesso:24.67", "em 2 de 3 fechamentos"},
		{"no debt", accountCase("cheque_especial", "", "01/04/2021 Depósito 500,00", "01/05/2021 Juros -70,00"),
			"conferidos:0,nao_conferidos:1,acima:[]", "Não foi conferido 1 fechamento"},
		{"a card", accountCase("cartao", "", "01/04/2021 Compra -1.000,00", "01/05/2021 Juros -120,00"), "", ""},
	})
}

func TestRevolvingPastTheNextBill(t *testing.T) {
	// 800,00 of the first bill goes unpaid, and the second is met with paid.
	bills := func(day, paid string) string {
		return accountCase("cartao", "", day+"/04/2017 Compra -1.000,00", day+"/04/2017 Pagamento 200,00",
			day+"/05/2017 Juros -80,00", day+"/05/2017 Compra -500,00", "12/05/2017 Pagamento "+paid, day+"/06/2017 Juros -60,00")
	}
	checkFindings(t, "rotativo", "taxas", []finding{
		{"the first day", bills("03", "300,00"),
			"conferidas:1,faturas:[{data:2017-04-03,seguinte:2017-05-03,nao_pago:800.00,pago_na_seguinte:300.00,resto:500.00,juros:60.00}]",
			"Os lançamentos não mostram se ele ficou no rotativo ou foi parcelado"},
		{"the eve", bills("02", "300,00"), "conferidas:0,faturas:[]", "não foi conferido: são precisas três faturas a partir de 03/04/2017"},
		{"only new purchases are left", bills("03", "800,00"), "conferidas:1,faturas:[]", "não se encontrou saldo que continuasse em aberto"},
		{"a cent is left", bills("03", "799,99"), "resto:0.01", "Em 1 de 1 fatura conferida"},
		{"interest posted twice in a cycle", accountCase("cartao", "", "05/04/2018 Compra -1.000,00", "05/05/2018 Juros -100,00",
			"08/05/2018 Juros -5,00", "10/05/2018 Pagamento 1.105,00", "05/06/2018 Juros -9,00"), "conferidas:1,faturas:[]", "não se encontrou saldo"},
		{"before the rule", accountCase("cartao", "", "02/01/2017 Compra -1.000,00", "02/02/2017 Juros -100,00", "02/03/2017 Juros -110,00", "02/04/2017 Juros -121,00"), "", ""},
	})
}

func TestCardInterestAgainstTheOriginalDebt(t *testing.T) {
	// 800,00 goes unpaid, and bears 300,00, 400,00 and last.
	bills := func(day, last string, more ...string) string {
		return accountCase("cartao", "", append([]string{day + "/01/2024 Compra -1.000,00", day + "/01/2024 Pagamento 200,00",
			day + "/02/2024 Juros -300,00", day + "/03/2024 Juros -400,00", day + "/04/2024 Juros -" + last}, more...)...)
	}
	checkFindings(t, "teto_cartao", "taxas", []finding{
		{"at the cap", bills("03", "100,00"), "original:800.00,original_maxima:800.00,juros:800.00,excesso:0.00", "não passaram da dívida original"},
		{"a cent above", bills("03", "100,01"), "de:2024-01-03,ate:2024-04-03,pode_ser_anterior:true,original:800.00,original_maxima:800.00,juros:800.01,excesso:0.01",
			"os juros somam R$ 800,01, R$ 0,01 a mais que a dívida original, apurada em R$ 800,00"},
		// The count starts at February's bill, of 800 + 300.
		{"the eve", bills("02", "100,01"), "de:2024-02-02,ate:2024-04-02,pode_ser_anterior:true,original:1100.00,original_maxima:1100.00,juros:500.01,excesso:0.00",
			"A primeira dívida pode ter começado antes"},
		{"a later purchase hides nothing", bills("03", "150,00", "03/04/2024 Compra -5.000,00", "03/05/2024 Juros -600,00"),
			"ate:2024-04-03,pode_ser_anterior:true,original:800.00,original_maxima:800.00,juros:850.00,excesso:50.00", "R$ 50,00 a mais"},
		{"purchases left unpaid are new debt", accountCase("cartao", "", "03/01/2024 Compra -800,00", "20/01/2024 Compra -250,00",
			"03/02/2024 Juros -500,00", "03/03/2024 Juros -500,00"), "original:1050.00,original_maxima:1050.00,juros:1000.00,excesso:0.00", "não passaram"},
		{"a payment that may have been late", accountCase("cartao", "", "03/01/2024 Compra -1.000,00", "28/01/2024 Pagamento 990,00", "03/02/2024 Juros -120,00"),
			"original:10.00,original_maxima:1000.00,juros:120.00,excesso:110.00,excesso_minimo:0.00", "ela chega a R$ 1.000,00, e não há excesso"},
		{"a bill paid in full ends the debt", accountCase("cartao", ", dia_fechamento: 3", "03/01/2024 Compra -100,00", "03/02/2024 Juros -90,00", "03/02/2024 Pagamento 190,00",
			"03/03/2024 Compra -200,00", "03/04/2024 Juros -150,00"),
			"juros:90.00,excesso:0.00,excesso_minimo:0.00},{de:2024-03-03,ate:2024-04-03,pode_ser_anterior:false,original:200.00,original_maxima:200.00,juros:150.00,excesso:0.00", "não passaram"},
		{"before the rule", accountCase("cartao", "", "02/12/2023 Compra -100,00", "02/01/2024 Juros -150,00"), "", ""},
	})
}

// lateLoan is 1.000,00 at 2% a month, in one instalment of 1.020,00 that is still open on the base date.
func lateLoan(kind, signed, base, late string) string {
	if kind != "" {
		kind = "tipo: " + kind + ", "
	}
	return fmt.Sprintf("contrato: {%sassinatura: %s, valor: \"1.000,00\", prazo: 1, juros: 2%% a.m., mora: {%s}}\n"+
		"pagamentos: {em_dia_ate: 0}\napuracao: {data: %s}\n", kind, signed, late, base)
}

func TestTheFineAgainstTwoPercent(t *testing.T) {
	checkFindings(t, "multa", "encargos_de_mora", []finding{
		// 1.020 × 10% = 102,00, less 1.020 × 2% = 20,40.
		{"the first day", lateLoan("bancario", "02/08/1996", "02/10/1996", "multa: 10%"),
			"contrato_no_periodo:true,taxa:10.00000000,supera:true,atrasos:1,atrasos_acima:1,total:102.00,excesso:81.60", "soma R$ 102,00 em 1 atraso, dos quais R$ 81,60 excedem"},
		{"the eve", lateLoan("bancario", "01/08/1996", "02/10/1996", "multa: 10%"), "contrato_no_periodo:false", "o contrato, de 01/08/1996, é anterior a 02/08/1996"},
		{"at the limit", lateLoan("ccb", "10/03/2020", "10/05/2020", "multa: 2%"), "supera:false,atrasos:1,atrasos_acima:0,total:20.40,excesso:0.00", "de 2,00%, não supera os 2,00%"},
		// 1.020 × 2,01% = 20,502.
		{"just above", lateLoan("sfh", "10/03/2020", "10/05/2020", `multa: "2,01%"`), "total:20.50,excesso:0.10", "de 2,01%, supera os 2,00%"},
		{"between persons", lateLoan("civil", "10/03/2020", "10/05/2020", "multa: 10%"), "", ""},
		{"no kind", lateLoan("", "10/03/2020", "10/05/2020", "multa: 10%"), "", ""},
	})
}

func TestTheComissaoAgainstTheContractsCharges(t *testing.T) {
	const others = ", juros: 1% a.m., multa: 2%"
	loan := func(late string) string { return lateLoan("bancario", "10/03/2015", "09/06/2015", late) } // 60 days late
	checkFindings(t, "comissao_permanencia", "encargos_de_mora", []finding{
		// 1.020 × 12% × 2 = 244,80, less 1.020 × 3% × 2 = 61,20 and the fine of 20,40.
		{"above", loan("comissao_permanencia: 12% a.m." + others),
			"contrato_no_periodo:false,taxa:12.00000000,supera:true,atrasos:1,atrasos_acima:1,total:244.80,excesso:163.20,soma_dos_juros:3.00000000", "o excesso é de R$ 163,20"},
		{"equal to the rates", loan("comissao_permanencia: 3% a.m." + others), "supera:false,atrasos:1,atrasos_acima:0,total:61.20,excesso:0.00", "não supera a soma"},
		// 1.020 × 4% × 2 = 81,60 = 61,20 + 20,40.
		{"equal with the fine", loan("comissao_permanencia: 4% a.m." + others), "supera:true,atrasos:1,atrasos_acima:0,total:81.60,excesso:0.00", "sem ultrapassar o valor desses juros mais a multa"},
		// 1.020 × 2,01% × 2 = 41,004, less 40,80.
		{"alone", loan(`comissao_permanencia: "2,01% a.m."`), "total:41.00,excesso:0.20,soma_dos_juros:2.00000000", "não constam juros de mora a somar"},
		{"the eve", lateLoan("ccb", "31/08/2017", "30/11/2017", "comissao_permanencia: 1% a.m."), "desde:2017-09-01,contrato_no_periodo:false", "não supera"},
		{"the first day", lateLoan("ccb", "01/09/2017", "30/11/2017", "comissao_permanencia: 1% a.m."), "contrato_no_periodo:true",
			"O contrato é de 01/09/2017, e nos firmados desde 01/09/2017 a comissão não está entre os encargos de atraso"},
		// Paid 15 days late: 1.020 × 12% / 2 = 61,20, less 1.020 × 2% / 2 = 10,20.
		{"on a payment", strings.Replace(loan("comissao_permanencia: 12% a.m."), "em_dia_ate: 0", `lista: [{parcela: 1, data: 25/04/2015, valor: "1.081,20"}]`, 1),
			"total:61.20,excesso:51.00", "o excesso é de R$ 51,00"},
		// At 5% from the first instalment, it is 1.050,00: 1.050 × (12% − 5%) × 2 = 147,00.
		{"after a new rate", strings.Replace(loan("comissao_permanencia: 12% a.m."), "prazo: 1,", "prazo: 1, eventos: [{parcela: 1, juros: 5% a.m.}],", 1),
			"total:252.00,excesso:147.00", "o excesso é de R$ 147,00"},
		{"none", loan("multa: 2%"), "", ""},
	})
}
