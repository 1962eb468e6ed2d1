// Package unit writes the made-up case that speed is measured on.
package unit

import (
	"bytes"
	"fmt"

	"laudo/engine/calendar"
)

// Shape is the size of a case.
type Shape struct {
	Months    int
	Scenarios int // the contract's included
	Serial    int // tells the cases of a batch apart, by the amount lent
	// OwnIndex corrects the balance by a series of the case instead of the TR,
	// which reaches only some 370 months.
	OwnIndex bool
}

// Unit is a 360-month PES/CP contract with three scenarios and 300 payments.
var Unit = Shape{Months: 360, Scenarios: 3}

const head = `# Caso fictício, para medir o tempo do programa.
data: 15/12/2026
tese: sem_capitalizacao
processo: {juizo: 1ª Vara Federal, comarca: Cidade, autor: Mutuário %[1]d, reu: Banco}
perito: {nome: Perito, profissao: Economista, local: Cidade}
contrato:
  tipo: sfh
  assinatura: %[2]s
  valor: %[3]d,00
  prazo: %[4]d
  juros: 9%% a.a. nominal
  ces: 1,15
  acessorios: {MIP: "37,43", DFI: "7,80"}
  correcao_saldo: %[6]s
  reajuste_prestacao: pes
  mora: {correcao: sim, juros: "0,033%% ao dia"}
apuracao: {data: %[5]s}
quesitos:
  - {de: juizo, pergunta: "Houve capitalização de juros?", tema: capitalizacao}
  - {de: juizo, pergunta: "Qual é o saldo do contrato?", tema: saldo_final}
cenarios:
  - {id: sem_capitalizacao, amortizacao_negativa: conta_apartada}
`

// YAML returns the case file. Five instalments in six are paid, one in ten of them late.
func (s Shape) YAML() []byte {
	signed := calendar.NewDate(1995, 6, 7)
	var b bytes.Buffer
	index, own := "tr", ""
	if s.OwnIndex {
		index, own = "indice", ownIndex(signed.Month(), s.Months)
	}
	fmt.Fprintf(&b, head, s.Serial, signed, 60_000+s.Serial, s.Months, signed.AddMonths(s.Months), index)
	for i := range s.Scenarios - 2 {
		fmt.Fprintf(&b, "  - {id: tese_%d, ces: \"1,%02d\", amortizacao_negativa: conta_apartada}\n", i+3, i)
	}
	b.WriteString("series:\n" + own + "  pes:\n    unidade: percentual\n    fonte: Valores fictícios\n    valores:\n")
	var payments bytes.Buffer
	cents := 60_000
	for n := 1; n <= s.Months; n++ {
		due := signed.AddMonths(n)
		if n%12 == 0 {
			raise := 150 + n/12*37%200 // in hundredths of a per cent
			fmt.Fprintf(&b, "      %s: %d,%02d%%\n", due.Month(), raise/100, raise%100)
			cents += cents * raise / 10_000
		}
		if n%10 == 0 {
			due += 6
		}
		if n <= s.Months*5/6 {
			fmt.Fprintf(&payments, "    - {parcela: %d, data: %s, valor: \"%d,%02d\"}\n", n, due, cents/100, cents%100)
		}
	}
	b.WriteString("pagamentos:\n  lista:\n")
	return append(b.Bytes(), payments.Bytes()...)
}

func ownIndex(signed calendar.Month, months int) string {
	b := []byte("  indice:\n    unidade: percentual\n    valores:\n")
	for n := 1; n <= months; n++ {
		b = fmt.Appendf(b, "      %s: 0,%04d%%\n", signed+calendar.Month(n), 3000+n*137%1000)
	}
	return string(b)
}
