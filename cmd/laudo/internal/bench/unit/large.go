package unit

import (
	"fmt"

	"laudo/engine/calendar"
)

// MostPayments is the most rows that a table may have.
const MostPayments = 200_000

const latePaymentsHead = `# Caso fictício, para medir a memória do programa.
contrato:
  tipo: bancario
  assinatura: 10/01/1995
  valor: 1.000.000,00
  prazo: 360
  juros: 1% a.m.
  mora: {juros_remuneratorios: sim, juros: 1% a.m., multa: 2%}
apuracao: {data: 10/06/2025, correcao: inpc, juros: 1% a.m.}
cenarios:
  - {id: taxa_menor, juros: "0,8% a.m."}
  - {id: gauss, sistema: gauss}
pagamentos:
  tabela: |
    parcela;data;valor
`

// LatePayments returns a case file with late charges and three scenarios, the
// contract's included. Its 360 instalments are paid late, in so many parts in all.
func LatePayments(payments int) []byte {
	const months, instalmentCents = 360, 1_028_613
	signed := calendar.NewDate(1995, 1, 10)
	cents := instalmentCents * months / payments
	text := []byte(latePaymentsHead)
	for i := range payments {
		instalment := 1 + i*months/payments
		daysLate := 1 + i*months%payments*25/payments
		day := signed.AddMonths(instalment) + calendar.Date(daysLate)
		paid := cents + i%97
		text = fmt.Appendf(text, "    %d;%s;%d,%02d\n", instalment, day, paid/100, paid%100)
	}
	return text
}

const monthlyRatesHead = `# Caso fictício, para medir o tamanho da planilha.
cenarios: []
contrato:
  tipo: bancario
  assinatura: 10/01/1995
  valor: 100.000,00
  prazo: %d
  juros: 1%% a.m.
  sistema: juros_simples
  eventos:
`

// MonthlyRates returns a case file at simple interest whose rate changes at every instalment.
func MonthlyRates(months int) []byte {
	text := fmt.Appendf(nil, monthlyRatesHead, months)
	for n := 2; n <= months; n++ {
		text = fmt.Appendf(text, "    - {parcela: %d, juros: \"0,%d%% a.m.\"}\n", n, 500+n*37%400)
	}
	return text
}
