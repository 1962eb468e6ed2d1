package main

import (
	"slices"
	"strings"
	"testing"
)

const (
	// fixedLoan is loan with instalments of 1.100,00, which imply 1,77154269% a month
	// and leave 7.182,13 after the third.
	fixedLoan = loan + "  prestacao: 1.100,00\n"
	fined     = loan + "  mora: {juros: 1% a.m., multa: 2%}\n"
	// steepLoan has a first period of 46 days, 15 more than a month.
	steepLoan = "contrato:\n  assinatura: 10/01/2023\n  valor: 10.000,00\n  prazo: 12\n  juros: 8% a.m.\n  primeiro_vencimento: 25/02/2023\n"
)

// irregular are the rules for instalments that miss the formula and payments that miss
// the instalment, each worked out apart from the program.
var irregular = []workedCase{
	{"the last interest takes the rounding", fixedLoan, "3.saldo=7182.13 10.juros=19.16 10.prestacao=1100.00 10.saldo=0.00"},
	// 7.182,13 grows one month, and is spread over six at 1,77154269%.
	{"an event redraws at the practised rate", fixedLoan + "  eventos: [{parcela: 4, pausa: 1}]", "5.prestacao=1294.87 10.saldo=0.00"},
	// 1.400 · a(8; i) / (1 + i)² = 10.000 at 1,77147621%.
	{"grace is outside the fixed instalments", loan + "  prestacao: 1400\n  carencia: {parcelas: 2, juros: nao_pagos}",
		"1.taxa=1.77147621 2.prestacao=0.00 3.prestacao=1400.00 10.prestacao=1400.00 10.saldo=0.00"},
	// At 24,30794802% the first amortisation is under a cent. The last interest is 1.215,40 − 1.215,40 / 1,2430794802.
	{"rounding does not outgrow a steep loan", "contrato: {assinatura: 10/01/2023, valor: 5000, prazo: 60, juros: 22% a.m., prestacao: 1215.40}",
		"60.juros=237.67 60.prestacao=1215.40 60.saldo=0.00 resumo.total_prestacoes=72924.00"},
	{"500% a month", "contrato: {assinatura: 10/01/2023, valor: 100, prazo: 1, juros: 9% a.m., prestacao: 600}", "1.taxa=500.00000000"},
	{"a ceiling above the practised rate changes nothing", fixedLoan + "pagamentos: {em_dia_ate: 10}\nseries:\n  teto: {unidade: percentual, valores: {01/2023: 2}}\n" +
		"cenarios: [{id: x, juros: {serie: teto, limitada_a_cobrada: sim}}]", "10.prestacao=1100.00 resumo.saldo_final=0.00"},
	{"a ceiling between the printed and the practised rate", fixedLoan + "series:\n  teto: {unidade: percentual, valores: {01/2023: 1.5}}\n" +
		"cenarios: [{id: x, juros: {serie: teto, limitada_a_cobrada: sim}}]", "1.juros=150.00"},
	{"naming the printed rate replaces the instalment", fixedLoan + "cenarios: [{id: x, juros: 1% a.m.}]", "1.prestacao=1055.82"},
	{"the instalments declared paid outlast the printed rate", loan + "  prestacao: 1300\n  prevalece: taxa\npagamentos: {em_dia_ate: 10}", "resumo.total_pago=13000.00"},
	// 10.000 · (1,01^(20/30) − 1), and 10.000 · 1,01^(−10/30) / a(10; 1%).
	{"a short first period", loan + "  primeiro_vencimento: 31/01/2023\n  contagem: pro_rata", "1.juros=66.56 1.prestacao=1052.32"},
	// 10.000 · 1,12 / 1,08 / a(12; 8%), where pro rata gives 1.379,01 and actual days 1.384,27.
	{"a linear first period fits", steepLoan + "  prestacao: 1.376,10", "analise.contagem_que_confere=linear analise.taxa_diverge=false analise.contagem=mensal"},
	{"days over 365 fit", steepLoan + "  prestacao: 1.375,34", "analise.contagem_que_confere=dias_365 analise.taxa_diverge=false"},
	{"a stated count alone decides", steepLoan + "  prestacao: 1.379,01\n  contagem: mensal", "analise.taxa_diverge=true"},

	// 500,00 bear 15 days and the fine, 12,50; the other 555,82 bear 27 days, 5,00, and the fine, 11,12.
	{"a late partial payment bears one fine", fined + "pagamentos: [{parcela: 1, data: 25/02/2023, valor: 500}]\napuracao: {data: 09/03/2023}",
		"acerto1.mora=12.50 1.diferenca=-568.32 acerto1.total=-584.44"},
	// The second payment meets the fine of 21,12 that the first left, and only 8,88 are doubled.
	{"paying the late charges afterwards is no overpayment", loan + "  mora: {multa: 2%}\npagamentos: [{parcela: 1, data: 20/02/2023, valor: 1055.82}, {parcela: 1, data: 27/02/2023, valor: 30}]\n" +
		"apuracao: {data: 09/03/2023, devolucao: dobro}", "acerto1.dobra=8.88 resumo.vencido=-17.76"},
	{"no late charges beyond the contract's charge", loan + "  mora: {multa: 2%}\npagamentos: {em_dia_ate: 0}\napuracao: {data: 09/03/2023}\ncenarios: [{id: x, sistema: sac}]",
		"acerto1.encargo=1100.00 acerto1.mora=21.12"},
	{"an overpayment covers no earlier delay", loan + "  mora: {multa: 2%}\npagamentos: [{parcela: 1, data: 20/04/2023, valor: 2200}]\napuracao: {data: 20/04/2023}", "acerto2.mora=21.12"},
	// Only the 44,18 beyond the instalment are doubled.
	{"an advance is not an overpayment", loan + "pagamentos: {em_dia_ate: 1, lista: [{parcela: 5, data: 10/02/2023, valor: 1100}]}\napuracao: {data: 09/03/2023, devolucao: dobro}",
		"acerto5.adiantado=1055.82 acerto5.total=1144.18"},
	{"a lump pays the late charges before it is overpaid", loan + "  mora: {multa: 2%}\npagamentos: [{data: 10/03/2023, valor: 2150}]\napuracao: {data: 10/03/2023, devolucao: dobro}",
		"1.pago=1076.94 1.diferenca=0.00 2.diferenca=17.24 resumo.vencido=-34.48"},
	{"the oldest first", loan + "pagamentos: {imputacao: mais_antiga, lista: [{data: 10/04/2023, valor: 1500}]}\napuracao: {data: 10/04/2023}",
		"1.pago=1055.82 2.pago=444.18 3.situacao=em_aberto"},
	// 7.103,77 + 35,43 of interest, and the third instalment with 5,28 of interest and 21,12 of fine.
	{"a payoff meets the late charges", fined + "  eventos: [{data: 25/04/2023, quitacao: 8300}]\npagamentos: {em_dia_ate: 2}",
		"quitacao.vencido=1082.22 quitacao.diferenca=78.58 3.situacao=quitada resumo.parcelas_em_aberto=0.00"},
	// SAC asks 1.100,00 and 1.090,00; the lender's arrears held 1.055,82 of each.
	{"stated arrears close only the contract's charge", loan + "  eventos: [{parcela: 3, incorporacao: 2111.64}]\npagamentos: {em_dia_ate: 0}\napuracao: {data: 10/04/2023}\n" +
		"cenarios: [{id: x, sistema: sac}]", "acerto1.total=44.18 acerto2.total=34.18"},
	{"what an event paid stays paid without it", loan + "  eventos: [{data: 10/04/2023, amortizacao_extra: 3000, reduzir: prazo}]\napuracao: {data: 10/04/2023}\n" +
		"cenarios: [{id: x, eventos: nenhum}]", "resumo.total_pago=3000.00 resumo.saldo_final=4103.77"},
	// 500,00 are 605,00 in March. The 395,00 left bear one month.
	{"set-off on the due date", flat + "pagamentos: [{parcela: 1, valor: 1500}]\napuracao: {data: 10/04/2023, correcao: indice, juros: 1% a.m., devolucao: dobro, compensacao: nos_vencimentos}",
		"acerto1.compensado=500.00 acerto1.total=0.00 acerto2.compensado=605.00 acerto2.total=398.95"},
	// Nothing was paid on the second due date, so the debt is 99.000,00 corrected by 21%.
	{"an unpaid amortisation spares no correction", flat + "  correcao_saldo: indice\n  ordem: amortizar_antes\npagamentos: {em_dia_ate: 1}\napuracao: {data: 10/03/2023}",
		"acerto2.correcao_da_amortizacao=254.10 resumo.saldo_final=119790.00"},
	// The first period has 56 days and 21%, of which half is 10%.
	{"a broken first period shares its own correction", strings.Replace(flat, "10/01/2023", "13/01/2023", 1) + "  correcao_saldo: indice\n  primeiro_vencimento: 10/03/2023\napuracao: {data: 10/02/2023}",
		"resumo.saldo_devedor=110000.00"},
	{"an advance that is to amortise is not doubled", loan + "  pagamento_a_maior: amortizar\npagamentos: [{parcela: 1, data: 05/02/2023, valor: 5000}]\napuracao: {data: 09/02/2023, devolucao: dobro}",
		"resumo.saldo_final=5000.00"},
	{"an advance is measured by the corrected instalment", flat + "  correcao_saldo: indice\npagamentos: {em_dia_ate: 1, lista: [{parcela: 2, data: 08/03/2023, valor: 1210}]}\n" +
		"apuracao: {data: 09/03/2023, devolucao: dobro}", "acerto2.adiantado=1210.00 acerto2.total=1210.00"},
	{"an earlier calendar bears the contract's late charges", loan + "  mora: {multa: 2%}\npagamentos: {em_dia_ate: 0}\napuracao: {data: 09/02/2023}\ncenarios: [{id: x, primeiro_vencimento: 01/02/2023}]",
		"acerto1.mora=21.12"},
	{"a payoff keeps its day in another calendar", loan + "  eventos: [{parcela: 2, quitacao: 8000}]\ncenarios: [{id: x, primeiro_vencimento: 01/03/2023}]", "quitacao.data=2023-03-10"},
	// The plan's instalment is 10.000 / (1/1,1 + 1/1,2) = 5.739,13, and its second slice 4.782,61.
	{"only open slices accrue", "contrato: {assinatura: 10/01/2023, valor: 10000, prazo: 2, juros: 10% a.m., sistema: juros_simples, prestacao: 1000}\napuracao: {data: 10/02/2023}",
		"1.saldo=9521.74 resumo.juros_corridos=478.26"},

	// On 11/05 the account is 210,00 better off than the statement, and on 31/05 another 53,30.
	{"an account's own credit is not doubled", overdraft + "cenarios: [{id: x, juros: 3% a.m.}]\napuracao: {devolucao: dobro}",
		"resumo.saldo_devedor=-2936.00 resumo.diferencas_atualizadas=526.60"},
	{"an account's overpayment prescribes by its day", overdraft + "cenarios: [{id: x, juros: 3% a.m.}]\napuracao: {prescricao: 20/05/2023}",
		"resumo.total_prescrito=210.00 resumo.saldo_final=-2989.30"},
	// 280,00 − 70,00 and 64,00 − 12,80 on the lender's balances, and the fee.
	{"refund by entry", overdraft + "cenarios: [{id: x, juros: 3% a.m., excluir_tarifas: tarifa, restituicao: por_lancamento}]",
		"2.juros=12.80 2.juros_lancados=64.00 resumo.diferencas_atualizadas=311.20"},
}

// The instalments of 1.100,00 are 44,18 above the printed rate's, and those at 0% another 55,82 lower.
func TestThePrintedRateIsAPartOfItsOwn(t *testing.T) {
	text := fixedLoan + "pagamentos: {em_dia_ate: 2}\napuracao: {data: 10/03/2023}\ncenarios: [{id: x, juros: 0% a.m.}]\n"
	out := strings.Join(strings.Fields(succeed(t, "calcular", saveCase(t, text), "--json")), "")
	_, parts, _ := strings.Cut(out, `"partes":`)
	contains(t, parts, `"chaves":["prestacao"]`, `"total_encargos":"88.36"`, `"taxa_impressa":true`, `"total_encargos":"111.64"`)
}

func TestWhichPremisesWeigh(t *testing.T) {
	paid := fixedLoan + "pagamentos: {em_dia_ate: 10}\ncenarios: []\n"
	unpaid := loan + "pagamentos: {em_dia_ate: 2}\ncenarios: []\n"
	for text, want := range map[string][]string{
		paid: {"contrato.prevalece=taxa"},
		strings.Replace(paid, "pagamentos", "  prevalece: prestacao\npagamentos", 1): nil,
		unpaid: {"pagamentos.em_dia_ate=10", "apuracao.data=10/03/2023"},
		unpaid + "apuracao: {data: 10/11/2025}\n": {"pagamentos.em_dia_ate=10", "apuracao.correcao=inpc"},
	} {
		var got []string
		for _, p := range calculate(t, saveCase(t, text)).Premises {
			got = append(got, p.get("chave")+"="+p.get("valor"))
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %v, want %v in\n%s", got, want, text)
		}
	}
}
