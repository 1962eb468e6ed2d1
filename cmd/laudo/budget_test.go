package main

import (
	"fmt"
	"strings"
	"testing"
)

// manyPayments is a case of 50 scenarios, in which each payment gives 51 rows.
func manyPayments(payments int) string {
	var b strings.Builder
	b.WriteString("contrato: {assinatura: 10/01/2020, valor: 1000, prazo: 2, juros: 1% a.m.}\ncenarios:\n")
	for i := range 49 {
		fmt.Fprintf(&b, "  - {id: c%d, prazo: %d}\n", i, i+3)
	}
	return b.String() + "pagamentos:\n  tabela: |\n    parcela;data;valor\n" + strings.Repeat("    1;10/02/2020;0,10\n", payments)
}

func TestACasePastTheBudgetIsRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "longo.yaml", manyPayments(5_000))
	save(t, "enorme.yaml", manyPayments(20_000))
	const document = "longo.yaml: o documento teria ao menos 255.000 linhas de tabela, somados os cenários, e o limite é de 250.000"
	const figures = "enorme.yaml: o cálculo teria ao menos 1.020.000 linhas, somados os cenários, e o limite é de 1.000.000"
	for args, want := range map[string]string{
		"gerar longo.yaml": document, "validar longo.yaml": document,
		"calcular enorme.yaml": figures, "gerar enorme.yaml --formatos json": figures,
	} {
		got := laudo(t, strings.Fields(args)...)
		contains(t, got.stderr, want)
		if got.status != atFault {
			t.Errorf("laudo %s: exit %d", args, got.status)
		}
	}
	folderHolds(t, ".", "longo.yaml", "enorme.yaml")
}

func TestABatchGoesOnPastACaseThatIsTooLarge(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "a.yaml", loanOf(1000))
	save(t, "b.yaml", manyPayments(5_000))
	save(t, "c.yaml", loanOf(2000))
	got := laudo(t, "lote", ".", "--formatos", "xlsx")
	contains(t, got.stderr, "b.yaml: o documento teria")
	contains(t, got.stdout, "2 gerados, 1 com erro")
	if got.status != atFault {
		t.Errorf("exit %d", got.status)
	}
	folderHolds(t, "saida", "a.xlsx", "c.xlsx", "resumo.xlsx")
}
