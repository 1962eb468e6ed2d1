package main

import (
	"archive/zip"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
	"laudo/engine/fault"
)

const bankLoan = "contrato: {tipo: bancario, assinatura: 10/01/2020, valor: 10000, prazo: 12, juros: 2% a.m.}\n"

// rendered returns a case's preview, which is empty if it fails, and all that was found.
func rendered(text string) (string, fault.List) {
	j, found := job.Compute(cases.Source{Name: "caso.yaml", Data: []byte(text)})
	if j == nil {
		return "", found
	}
	contents, more := j.Render([]job.Format{job.HTML}, nil)
	if contents == nil {
		return "", append(found, more...)
	}
	return string(contents[0]), append(found, more...)
}

// zippedText joins the parts of a workbook or of a Word document.
func zippedText(t *testing.T, path string) string {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	var all strings.Builder
	for _, f := range archive.File {
		part, err := f.Open()
		if err == nil {
			_, err = io.Copy(&all, part)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return all.String()
}

func TestNoSampleHasALikelyMistake(t *testing.T) {
	for _, s := range cases.Samples() {
		c, found := cases.Read(cases.Source{Name: s.Name, Data: s.Data})
		// The account's statement does hold two equal entries.
		found = slices.DeleteFunc(found, func(f fault.Fault) bool { return f.Code == fault.RepeatedRow })
		found = append(found, c.Proofread(func(string) []rune { return nil })...)
		if len(found) > 0 {
			t.Error(found)
		}
	}
}

func TestAFutureBaseDateReachesOnlyTheTerminal(t *testing.T) {
	const warning = "posterior a hoje"
	path, dir := saveCase(t, bankLoan+"pagamentos: {em_dia_ate: 3}\napuracao: {data: 10/01/2099}\n"), t.TempDir()
	contains(t, laudo(t, "gerar", path, "--saida", dir, "--formatos", "json,docx,xlsx").stderr, ":3:18: apuracao.data: aviso:", warning)
	contains(t, laudo(t, "lote", filepath.Dir(path), "--saida", filepath.Join(dir, "lote"), "--formatos", "json").stderr, warning)
	summaries, _ := filepath.Glob(filepath.Join(dir, "lote", "*.xlsx"))
	stem := filepath.Join(dir, job.Stem(path))
	for _, text := range []string{read(t, stem+".json"), zippedText(t, stem+".docx"), zippedText(t, stem+".xlsx"), zippedText(t, summaries[0])} {
		if strings.Contains(text, warning) {
			t.Error("a file depends on the clock")
		}
	}
}

func TestWordsBulletsBecomeCharactersInEveryOutput(t *testing.T) {
	text := bankLoan + "cenarios: [{id: a, titulo: \"\\uF0A7 SAC\", sistema: sac}]\n" +
		"textos:\n  conclusao: |\n    Em suma\n    \uf0b7\tprimeiro\n    \uf076 segundo\n"
	preview, found := rendered(text)
	contains(t, preview, ">• primeiro<", ">• segundo<")
	if found != nil {
		t.Error(found)
	}
	path, dir := saveCase(t, text), t.TempDir()
	succeed(t, "gerar", path, "--saida", dir, "--formatos", "json,docx,xlsx")
	stem := filepath.Join(dir, job.Stem(path))
	for _, output := range []string{read(t, stem+".json"), zippedText(t, stem+".docx"), zippedText(t, stem+".xlsx")} {
		contains(t, output, "• SAC")
		if strings.ContainsAny(output, "\uf0a7\uf0b7\uf076") {
			t.Error("a private character was left")
		}
	}
}

func TestACharacterThatThePDFLacksIsWarnedOfAtItsLine(t *testing.T) {
	_, found := rendered("contrato: {tipo: cheque_especial}\nlancamentos:\n  tabela: |\n    data;historico;valor;tipo\n    01/03/2021;Pix 🙂;-1000;\n    31/03/2021;Juros;-80;juros\n" +
		"processo: {autor: Łukasz “Ω” § 1º ≤ ½, reu: 王}\ntextos:\n  conclusao: >\n    Primeira linha,\n    e o fim ✔ e \uf06c\n")
	if len(found) != 4 || found.Failed() {
		t.Fatal(found)
	}
	contains(t, found.String(), ":5: lancamentos.tabela: aviso: o PDF não tem como desenhar o caractere U+1F642",
		"processo.reu: aviso: o PDF não tem como desenhar o caractere U+738B", ":11: textos.conclusao: aviso: o PDF não tem como desenhar o caractere U+2714", "[U+F06C]")
}

func TestBracesThatQuoteNoFigureAreReportedAtTheirLine(t *testing.T) {
	answer := func(text string) string {
		return bankLoan + "quesitos:\n  - de: autor\n    pergunta: Quanto?\n    resposta: |\n      De {valor_financiado},\n      são " + text + " ao todo.\n"
	}
	for _, text := range []string{
		"{total_juros * 0,10}", "{total_juros+iof}", "{iof * 2}", "{1.000,00 x 10%}", "{R$ 100 / 3}", "{saldo_final, extenso}", "{saldo_final",
		"{{saldo_final}}", "{juros[12]}", "{soma(juros)}", "{saldo_fnal}", "{cet}",
	} {
		if preview, found := rendered(answer(text)); preview != "" || len(found) != 1 || found[0].Line != 7 || found[0].Code != "valor-citado" {
			t.Errorf("%s: %v", text, found)
		}
	}
	for text, warnings := range map[string]int{"{[(1 + i)^n - 1] / i}": 1, "{n}": 1, `\{total_juros\}`: 0} {
		preview, found := rendered(answer(text))
		contains(t, preview, strings.ReplaceAll(text, `\`, ""))
		if len(found) != warnings || warnings > 0 && found[0].Line != 7 {
			t.Errorf("%s: %v", text, found)
		}
	}
}

func TestTheAnnexMarksTheMonthsGivenOverAnOfficialSeries(t *testing.T) {
	preview, found := rendered("contrato: {tipo: sfh, assinatura: 10/01/1990, valor: 500000, prazo: 12, juros: 1% a.m., correcao_saldo: poupanca}\n" +
		"series:\n  poupanca: {base: poupanca, fonte: Sentença, valores: {03/1990: 41.28}}\n")
	if found != nil {
		t.Error(found)
	}
	contains(t, preview, "Poupança com meses informados", "em 03/1990 (41,28%, em lugar de 84,32%). Fonte da série oficial", ">*41,28<", ">72,78<", "informados para este cálculo: Sentença.")
}
