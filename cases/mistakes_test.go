package cases

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

func TestWhatOnlyLooksLikeAMistakeGivesNoWarning(t *testing.T) {
	const mortgage = "contrato: {assinatura: 10/01/2000, valor: 100000, prazo: 360, juros: 1% a.m.}\n" // 1.028,61 a month
	pes := func(day, use, series string) string {
		return signed(day, "  reajuste_prestacao: "+use+"\nseries:\n  pes: {"+series+"}\n")
	}
	fees := loan + "  iof: 188,29\n  tarifas: {cadastro: 188.29}\n  acessorios: {mip: 12, taxa: 25}\ncenarios:\n"
	for name, text := range map[string]string{
		"ordinary raises":         pes("10/01/2020", "pes", "unidade: percentual, valores: {03/2020: 1.5, 05/2020: 4.2, 09/2020: 6}"),
		"small raises with %":     pes("10/01/2020", "pes", "unidade: percentual, valores: {03/2020: 1.5%, 05/2020: 1.2%}"),
		"raises of 1993":          pes("10/12/1992", "pes", "unidade: percentual, valores: {01/1993: 139.49, 03/1993: 36.67, 05/1993: 93.24, 09/1993: 190.1}"),
		"a raise that caught up":  pes("10/04/1994", "pes", "unidade: percentual, valores: {06/1994: 42, 09/1994: 120}"),
		"a salary before signing": pes("10/01/2020", "pes", "unidade: valor, valores: {05/2018: 1800, 05/2019: 1900, 05/2020: 2000}"),
		"a raise at signing, lag": pes("10/01/2020", "{serie: pes, defasagem: 2}", "unidade: percentual, valores: {01/2020: 4%}"),
		"a falling average rate":  loan + "  taxa_media: m\nseries:\n  m: {unidade: percentual, valores: {01/2020: 2.1, 02/2020: 2.05, 03/2020: 1.9, 04/2020: 1.8, 05/2020: 1.7}}\n",
		"a payoff":                mortgage + "pagamentos: {em_dia_ate: 2, lista: [{data: 10/04/2000, valor: 100940.50}]}\n",
		"years of arrears":        mortgage + "pagamentos: [{data: 10/01/2008, valor: 110000}, {data: 10/02/2008, valor: 1028.61}]\n",
		"a change of currency": "contrato: {assinatura: 10/05/1994, valor: 27500000, prazo: 10, juros: 0% a.m.}\n" +
			"pagamentos: [{parcela: 1, valor: 2750000}, {parcela: 2, valor: 1000}]\n",
		"fees by name":         fees + "  - {id: a, excluir_tarifas: cadastro}\n",
		"accessories restated": fees + "  - {id: a, excluir_tarifas: todas, acessorios: {mip: 12}}\n",
		"only premiums left":   strings.Replace(fees, "taxa", "seguro_dfi", 1) + "  - {id: a, excluir_tarifas: todas}\n",
		"a double refund":      loan + "apuracao: {devolucao: dobro, dobro_desde: 30/03/2021}\n",
		"untitled scenarios":   loan + "cenarios: [{id: a, sistema: sac}, {id: b, sistema: sam}]\n",
	} {
		t.Run(name, func(t *testing.T) { mustRead(t, source(text, nil)) })
	}
}

func TestAnEntryIsInterestByWhatItNamesFirst(t *testing.T) {
	const doubt = "juros-ou-outro-encargo"
	for _, c := range []struct {
		text, words string
		interest    bool
		warning     string
	}{
		{"JUROS S/ SALDO DEVEDOR", "juros", true, ""},
		{"JUROS S/ IOF", "juros", true, ""},
		{"ENCARGOS S/ JUROS", "juros", true, ""},
		{"ESTORNO DE JUROS", "juros", true, ""},
		{"IOF S/ JUROS", "juros", false, doubt},
		{"DEB. IOF SOBRE OS JUROS", "juros", false, doubt},
		{"IOF-JUROS CHEQ ESP", "juros", false, doubt},
		{"IRRF S/JUROS", "juros", false, doubt},
		{"MULTA S/ JUROS", "juros", false, doubt},
		{"LOJA 3X S/ JUROS", "juros", false, doubt},
		{"PARCELADO SEM JUROS", "juros", false, doubt},
		{"IOF LIMITE", "[juros, limite]", false, doubt},
		{"IOF E JUROS", "juros", true, doubt},
		{"JUROS/IOF", "juros", true, doubt},
		{"MULTA/JUROS", "juros", true, doubt},
		{"IOF S/ JUROS", "[juros, iof s/ juros]", true, ""},
		{"IOF S/ JUROS", "juros do mes", false, ""},
	} {
		t.Run(c.text, func(t *testing.T) {
			text := fmt.Sprintf("contrato: {tipo: cheque_especial}\nlancamentos:\n  historicos_de_juros: %s\n  lista:\n"+
				"    - {data: 01/03/2021, historico: Saque, valor: -1000}\n    - {data: 30/03/2021, historico: Juros do mês, valor: -80}\n"+
				"    - {data: 31/03/2021, historico: %s, valor: -3}\n", c.words, c.text)
			if got := mustRead(t, source(text, nil), strings.Fields(c.warning)...).Engine.Entries[2].Interest; got != c.interest {
				t.Errorf("interest is %t", got)
			}
		})
	}
}

func allPrintable(string) []rune { return nil }

func TestTheKindOfContractIsAskedFor(t *testing.T) {
	for key, want := range map[string]string{"": "[1 tipo-ausente]", "cedula": "[6 cedula-ambigua]", "ccb": "[]", "civil": "[]", "Cédula rural": "[]", "cedula_comercial": "[]"} {
		text := loan
		if key != "" {
			text += "  tipo: " + key + "\n"
		}
		c := mustRead(t, source(text, nil))
		var got []string
		for _, f := range c.Proofread(allPrintable) {
			got = append(got, fmt.Sprint(f.Line, " ", f.Code))
		}
		wantShown(t, got, want)
		if strings.HasPrefix(typed.Fold(key), "cedula") {
			wantShown(t, c.Engine.Theses[0].Terms.Kind, "cedula")
		}
	}
}

func TestABaseDateAfterToday(t *testing.T) {
	base := calendar.NewDate(2021, 1, 10)
	for keys, want := range map[string][]int{
		"apuracao:\n  data: 10/01/2021\n": {7},
		"pagamentos: {em_dia_ate: 3}\n":   {6},
		"":                                nil, // a plan, in which nothing is overdue
	} {
		c := mustRead(t, source(loan+keys, nil))
		var lines []int
		for _, f := range c.CheckBase(base, base-1) {
			lines = append(lines, f.Line)
		}
		if !slices.Equal(lines, want) || c.CheckBase(base, base) != nil {
			t.Errorf("%q: warned at %v, and on the day itself %v", keys, lines, c.CheckBase(base, base))
		}
	}
}

func TestADateAloneStillDoublesTheRefund(t *testing.T) {
	c := mustRead(t, source(loan+"apuracao: {dobro_desde: 30/03/2021}\n", nil), "dobro-sem-devolucao")
	wantShown(t, c.Engine.Settlement, "{Double:true DoubleFrom:30/03/2021}")
}
