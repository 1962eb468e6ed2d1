package xlsx_test

import (
	"fmt"
	"strings"
	"testing"

	"laudo/report/internal/testtool"
)

// bankLoan is a loan of fixed instalments, some paid short, late, in a lump, ahead or never.
func bankLoan(amount, instalment, contract, base string) string {
	return fmt.Sprintf(`contrato:
  tipo: bancario
  assinatura: 05/03/2021
  valor: %s
  prazo: 24
  juros: 2,1%% a.m.
  prestacao: %s
  tarifas: {cadastro: 900}
  %s
pagamentos:
  em_dia_ate: 6
  lista:
    - {parcela: 7, valor: 400}
    - {parcela: 8, data: 28/11/2021, valor: 1300}
    - {parcela: 9, data: 20/12/2021, valor: 600}
    - {parcela: 9, data: 14/02/2022, valor: 300}
    - {parcela: 11, data: 01/02/2022, valor: 4000}
    - {parcela: 22, data: 03/06/2022, valor: 1500}
apuracao:
  data: %s
  correcao: inpc
  juros: 1%% a.m.
  juros_desde: 10/01/2022
cenarios:
  - {id: apartada, amortizacao_negativa: conta_apartada}
  - {id: tarifa, excluir_tarifas: cadastro, apuracao: {devolucao: dobro, dobro_desde: 01/07/2021}}
  - {id: taxa, juros: 1%% a.m., apuracao: {compensacao: nos_vencimentos, juros: legal}}
  - {id: media, juros: {taxa_media: credito_pessoal, limitada_a_cobrada: sim}}
  - {id: sac, sistema: sac, apuracao: {prescricao: 01/03/2022, correcao: ipca}}
  - {id: impressa, prevalece: taxa}
  - {id: amortiza, pagamento_a_maior: amortizar}
  - {id: outra, prestacao: 1100}
  - {id: sem_mora, mora: nenhuma}
`, amount, instalment, contract, base)
}

func TestFixedInstalmentsRecalculate(t *testing.T) {
	t.Parallel()
	testtool.Need(t, "soffice")
	const late = "mora: {juros_remuneratorios: sim, juros: 1% a.m., multa: 2%}\n  "
	var trials []trial
	for _, c := range []struct{ name, contract, base string }{
		{"in arrears", late, "20/09/2022"},
		{"past its term", "", "20/09/2024"},
		{"pro rata", late + "primeiro_vencimento: 20/04/2021\n  contagem: pro_rata", "20/09/2024"},
		{"by days, after grace", "contagem: dias_corridos\n  carencia: {parcelas: 2, juros: nao_pagos}", "20/09/2024"},
		{"paid off", late + "eventos: [{data: 25/08/2022, quitacao: 15000}]", "20/09/2024"},
		{"with arrears added", late + "eventos: [{parcela: 14, incorporacao: calcular}, {parcela: 19, incorporacao: 5000}]", "20/09/2024"},
	} {
		book := unchanged(t, c.name, bankLoan("22.000,00", "1.215,40", c.contract, c.base))
		trials = append(trials, book, book.editedTo(t, c.name+" with another amount and instalment", bankLoan("20.350,17", "1.391,08", c.contract, c.base)))
	}
	lump := strings.Replace(bankLoan("22.000,00", "1.215,40", late, "20/09/2022"), "parcela: 22, ", "", 1)
	steep := strings.NewReplacer("prazo: 24", "prazo: 60", "2,1%", "22%").Replace(bankLoan("5.000,00", "1.215,40", "", "20/09/2026"))
	run(t, append(trials, unchanged(t, "with a lump payment", lump), unchanged(t, "at 24% a month", steep)))
}

// overdraft is an account that goes into credit, and back, under a lower rate.
func overdraft(rate string) string {
	var b strings.Builder
	b.WriteString("contrato: {tipo: cheque_especial}\nlancamentos:\n  - {data: 03/01/2019, valor: -4000}\n")
	for m := 2; m <= 12; m++ {
		fmt.Fprintf(&b, "  - {data: 01/%02d/2019, valor: -%d, tipo: juros}\n", m, 470-30*m)
		fmt.Fprintf(&b, "  - {data: 01/%02d/2019, historico: Tarifa, valor: -35}\n", m)
		fmt.Fprintf(&b, "  - {data: 06/%02d/2019, valor: %d}\n", m, 1500-m%4*520)
	}
	fmt.Fprintf(&b, `apuracao: {data: 10/10/2024, correcao: inpc, juros: legal, juros_desde: 10/03/2022, devolucao: dobro, dobro_desde: 01/10/2019}
cenarios:
  - {id: saldo, juros: %[1]s, excluir_tarifas: Tarifa}
  - {id: art_354, juros: %[1]s, capitalizacao: anual, sobra: conta_apartada}
  - {id: lancamento, juros: %[1]s, excluir_tarifas: Tarifa, restituicao: por_lancamento, apuracao: {prescricao: 01/05/2019}}
  - {id: remunerado, juros: %[1]s, remunerar_saldo_credor: sim}
`, rate)
	return b.String()
}

func TestAnAccountsRefundsRecalculate(t *testing.T) {
	t.Parallel()
	testtool.Need(t, "soffice")
	book := unchanged(t, "overdraft", overdraft("6% a.m."))
	run(t, []trial{book, book.editedTo(t, "overdraft at another rate", overdraft("0,5% a.m."))})
}
