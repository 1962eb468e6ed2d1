package xlsx_test

import (
	"slices"
	"strings"
	"testing"
)

func TestScenariosNamedLikeTheProgramsSheetsKeepTheirOwn(t *testing.T) {
	const text = "contrato: {assinatura: 10/01/2020, valor: 10000, prazo: 12, juros: 2% a.m., mora: {multa: 2%}}\npagamentos: {em_dia_ate: 6}\n" +
		"cenarios: [{id: a, titulo: acerto, sistema: gauss}, {id: b, titulo: 'Mora!', sistema: sac}]\napuracao: {data: 10/01/2021}\n"
	g := values(t, workbook(t, text))
	for _, name := range []string{"2 Cenário acerto", "2 Acerto", "3 Cenário Mora", "3 Mora"} {
		if len(g[name]) == 0 {
			t.Errorf("no sheet %s", name)
		}
	}
	runBy(t, recalculateWhole, []trial{unchanged(t, "names", text)})
}

func TestAmendedSeriesAndCourtTablesRecalculate(t *testing.T) {
	const loan = "contrato: {assinatura: 20/11/1988, valor: 500000, prazo: 4, juros: 1% a.m., correcao_saldo: t}\nseries:\n  t: "
	var trials []trial
	for name, c := range map[string]struct{ series, from, to, says string }{
		"base":        {"{base: poupanca, valores: {01/1989: 42.72}}", "42.72", "70.28", "informado, em lugar de 22,36"},
		"court":       {"{unidade: valor, valores: {11/1988: 3774.73, 12/1988: 4790.89, 01/1989: 6.17, 02/1989: 8.805824, 03/1989: 9.698734}}", "6.17", "6.92", "O de 01/1989 foi lido em NCz$"},
		"multipliers": {"{unidade: multiplicador, valores: {11/1988: 0.00257, 12/1988: 0.00202, 01/1989: 1.57, 02/1989: 1.1, 03/1989: 1}}", "1.57", "1.41", "multiplicada por 1.000"},
	} {
		text := loan + c.series + "\n"
		book := unchanged(t, name, text)
		cells := slices.Concat(book.want["Séries"]...)
		if !strings.Contains(strings.Join(cells, "|"), c.says) {
			t.Errorf("%s: the sheet does not say %q: %q", name, c.says, cells)
		}
		trials = append(trials, book, book.editedTo(t, name+" edited", strings.Replace(text, c.from, c.to, 1)))
	}
	run(t, trials)
}
