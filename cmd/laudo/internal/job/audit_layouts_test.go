package job_test

import (
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
)

// The loan is of 3.000,00 at 1% by the SAC in four months: 750,00 of amortisation, and 30,00, 22,50, 15,00 and 7,50 of interest.
func TestLendersOwnLayoutsReachTheAudit(t *testing.T) {
	t.Parallel()
	const (
		opening = "Data;Saldo devedor;Saldo devedor atualizado;Valor da prestação;Capital;Juros;Acessórios;Mora\n"
		first   = "10/02/2024;3.000,00;2.250,00;790,00;750,00;30,00;10,00;0,00\n"
	)
	for _, c := range []struct {
		name, events, table string
		want                []string
		warning             string
	}{
		{"a late payment's row, and 5,00 too much of interest", "", opening + first + "17/02/2024;2.250,00;2.250,00;17,00;0,00;1,80;0,00;15,20\n" +
			"10/03/2024;2.250,00;1.500,00;787,50;750,00;27,50;10,00;0,00\n10/04/2024;1.500,00;750,00;775,00;750,00;15,00;10,00;0,00",
			[]string{"2 juros 5.00"}, "linha-nao-conferida"},
		// 750,00 more leave 1.500,00, which the shortened term pays in two instalments.
		{"an extra amortisation that the case tells", "{data: 13/02/2024, amortizacao_extra: 750, reduzir: prazo}", opening + first + "13/02/2024;2.250,00;1.500,00;750,00;750,00;0,00;0,00;0,00\n" +
			"10/03/2024;1.500,00;750,00;775,00;750,00;15,00;10,00;0,00", nil, "amortizacao-extra-na-planilha"},
		{"only months", "", "Competência;Juros;Amortização;Saldo\nfev/2024;30,00;750,00;2.250,00\nmar/2024;22,50;750,00;1.500,00", nil, ""},
		{"a pause that the case omits", "", opening + first + "10/03/2024;2.250,00;2.250,00;10,00;0,00;0,00;10,00;0,00", []string{"2 juros -22.50"}, "pausa-na-planilha"},
	} {
		text := "contrato: {assinatura: 10/01/2024, valor: 3000, prazo: 4, juros: 1% a.m., sistema: sac, eventos: [" + c.events + "]}\napuracao: {data: 10/05/2024}\n" +
			"planilha_do_credor:\n  tabela: |\n    " + strings.ReplaceAll(c.table, "\n", "\n    ")
		j, faults := job.Compute(cases.Source{Name: "caso.yaml", Data: []byte(text)})
		if j == nil {
			t.Errorf("%s: %s", c.name, faults)
			continue
		}
		warned := c.warning == ""
		for _, f := range faults {
			warned = warned || f.Code == c.warning
		}
		found := slices.DeleteFunc(charges(j.Audit), func(s string) bool { return !strings.Contains(s, ".") || strings.Contains(s, "prestacao") })
		if !slices.Equal(found, c.want) || !warned || len(j.Audit.Misreadings) > 0 {
			t.Errorf("%s: found %q and %d misreadings, want %q; %s", c.name, found, len(j.Audit.Misreadings), c.want, faults)
		}
	}
}
