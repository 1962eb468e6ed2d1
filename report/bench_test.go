package report

import (
	"testing"

	"laudo/cases"
)

const longCase = `
contrato:
  tipo: sfh
  assinatura: 10/01/1995
  valor: 50.000,00
  prazo: 360
  juros: 10% a.a. nominal
  correcao_saldo: tr
  reajuste_prestacao: {serie: inpc, anual_em: maio}
  acessorios: {MIP: 30}
pagamentos: {em_dia_ate: 300}
cenarios:
  - {id: apartada, amortizacao_negativa: conta_apartada}
  - {id: gauss, sistema: gauss, amortizacao_negativa: conta_apartada}
apuracao: {data: 10/01/2025}
`

func BenchmarkCompose(b *testing.B) {
	in := input(b, cases.Source{Name: "longo.yaml", Data: []byte(longCase)})
	b.ReportAllocs()
	for b.Loop() {
		compose(b, in)
	}
}

// The first document of a process also parses the templates that it uses.
func BenchmarkComposeCold(b *testing.B) {
	in := input(b, cases.Source{Name: "longo.yaml", Data: []byte(longCase)})
	b.ReportAllocs()
	for b.Loop() {
		in.Templates = readEmbedded()
		compose(b, in)
	}
}
