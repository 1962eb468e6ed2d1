package report

import (
	"regexp"
	"strings"
	"testing"
)

func TestEachContractIsGivenItsOwnRules(t *testing.T) {
	loan := func(kind, signed, more string) string {
		return "contrato: {" + kind + "assinatura: " + signed + `, valor: "10.000,00", prazo: 12, juros: 2% a.m.` + more + "}\n"
	}
	refund := func(settlement string) string {
		return loan("tipo: bancario, ", "10/01/2023", "") + "pagamentos: {em_dia_ate: 12}\ncenarios: [{id: menor, juros: 1% a.m.}]\napuracao: {data: 10/01/2025, " + settlement + "}\n"
	}
	const convention = "é uma convenção deste cálculo"
	for name, c := range map[string]struct{ yaml, has, lacks string }{
		"bank note":  {loan("tipo: ccb, ", "24/06/2016", ""), "Lei 10.931/2004, art. 28|Súmula 539|Súmula 541|Tema 953", "Súmula 93 |Tema 654|Súmula 121|espécie do contrato"},
		"rural note": {loan("tipo: cedula, ", "24/06/2016", ""), "Súmula 93 |Tema 654", "Lei 10.931|Súmula 539"},
		"no kind": {loan("", "24/06/2016", ", taxa_media: veiculos, mora: {multa: 10%}"),
			"A espécie do contrato não foi informada|Tema 572", "22.626|Súmula|Tema 27|Defesa do Consumidor"},
		"before the 2002 code": {loan("tipo: civil, ", "10/01/2003", ""), "firmados de 11/01/2003 a 29/08/2024; este, de 10/01/2003, é anterior", "Súmula 539"},
		"before Lei 8.692":     {loan("tipo: sfh, ", "27/07/1993", ""), "a partir de 28/07/1993; este, de 27/07/1993, é anterior|Súmula 422", "Súmula 382"},
		"eve of Lei 11.977":    {loan("tipo: sfh, ", "07/07/2009", ""), "até 07/07/2009; este, de 07/07/2009, está no período|art. 15-A", "Súmula 539"},
		"CET and IOF":          {loan("tipo: bancario, ", "10/01/2023", `, iof: {valor: "300,00"}`), "O critério é o da Resolução CMN 4.881/2020|Tema 621", "Súmula 566"},
		"legal rates":          {refund("juros: legal"), convention + "|Resolução CMN 5.171|Tema 1368|Tema 968", "art. 42"},
		"taxa legal alone":     {refund("juros: legal, juros_desde: 01/09/2024"), "Resolução CMN 5.171", convention},
		"Selic alone":          {strings.Replace(refund("juros: legal"), "10/01/2025", "29/08/2024", 1), "Tema 1368", convention + "|5.171"},
		"double refund":        {refund("devolucao: dobro"), "art. 42, parágrafo único|Tema 929", "5.171|Tema 1368"},
	} {
		text := transcript(compose(t, computed(t, c.yaml)))
		for want := range strings.SplitSeq(c.has, "|") {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %q", name, want)
			}
		}
		for wrong := range strings.SplitSeq(c.lacks, "|") {
			if strings.Contains(text, wrong) {
				t.Errorf("%s: has %q", name, wrong)
			}
		}
	}
}

var (
	citation      = regexp.MustCompile(`^~ (Súmula|Tema|Código) `)
	transcription = regexp.MustCompile(`“[^”]*”`)
)

// ownWords drops what a cited rule transcribes, which is the court's or the law's.
func ownWords(line string) string {
	if citation.MatchString(line) {
		return transcription.ReplaceAllString(line, "")
	}
	return line
}
