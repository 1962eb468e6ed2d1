package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/specimen"
)

// printEvolution saves a loan's statement with two rows on each page. The last but one overcharges 10,00 of interest.
func printEvolution(t *testing.T, path string, change *strings.Replacer) {
	t.Helper()
	s := specimen.Statement{Above: []string{"Banco Fictício"}, Style: specimen.Style{Font: "Helvetica", Size: 9, Gap: 2.5, Leading: 0.9, Repeated: true, RowsInPage: 2}}
	for _, title := range []string{"Parcela", "Vencimento", "Juros", "Amortização", "Prestação", "Saldo"} {
		s.Columns = append(s.Columns, specimen.Column{Title: title, Align: specimen.Right})
	}
	for _, row := range []string{
		"1 10/02/2024 30,00 738,84 768,84 2.261,16", "2 10/03/2024 22,61 746,23 768,84 1.514,93",
		"3 10/04/2024 25,15 743,69 768,84 771,24", "4 10/05/2024 7,71 761,13 768,84 10,11",
	} {
		s.Rows = append(s.Rows, specimen.Row{Cells: strings.Fields(change.Replace(row))})
	}
	data, err := s.PDF()
	if err != nil {
		t.Fatal(err)
	}
	save(t, path, string(data))
}

func TestTheAuditAndTheFaultsCiteAPDFsPage(t *testing.T) {
	path := saveCase(t, `contratos:
  - {id: A, tipo: bancario, assinatura: 10/01/2024, valor: 3000, prazo: 4, juros: 1% a.m.}
  - {id: B, tipo: bancario, assinatura: 10/01/2024, valor: 3000, prazo: 4, juros: 1% a.m., planilha_do_credor: {arquivo: autos.pdf}}
`)
	pdf := filepath.Join(filepath.Dir(path), "autos.pdf")
	printEvolution(t, pdf, strings.NewReplacer())
	var got struct {
		Contratos []struct {
			Auditoria struct{ Divergencias []struct{ N, Pagina int } }
		}
		Leituras []struct {
			Contrato, Arquivo, SHA256, Conferencia string
			Paginas                                []int
		}
	}
	if err := json.Unmarshal([]byte(succeed(t, "calcular", path, "--json")), &got); err != nil {
		t.Fatal(err)
	}
	if d := got.Contratos[1].Auditoria.Divergencias; len(d) == 0 || d[0].N != 3 || d[0].Pagina != 2 {
		t.Errorf("divergences %+v", d)
	}
	if r := got.Leituras; len(r) != 1 || r[0].Contrato != "B" || r[0].Arquivo != "autos.pdf" || len(r[0].SHA256) != 64 || len(r[0].Paginas) != 2 || r[0].Conferencia != "fecha" {
		t.Errorf("readings %+v", r)
	}
	succeed(t, "gerar", path, "--saida", filepath.Dir(path), "--formatos", "pdf,docx,xlsx")
	contains(t, laudo(t, "ler", pdf).stderr, "(PDF, páginas 1 e 2): 4 linhas de planilha do credor")
	contains(t, laudo(t, "ler", pdf, "--paginas", "2").stderr, "(PDF, página 2): 2 linhas")

	printEvolution(t, pdf, strings.NewReplacer("10/05/2024", "40/05/2024"))
	contains(t, laudo(t, "validar", path).stderr, "autos.pdf, página 2, linha ")
}

func TestASumOfColumnsIsNotCalledATranscription(t *testing.T) {
	path := saveCase(t, "contrato: {assinatura: 10/01/2024, valor: 3000, prazo: 4, juros: 1% a.m.}\nplanilha_do_credor: {arquivo: evolucao.csv}\n")
	folder := filepath.Dir(path)
	save(t, filepath.Join(folder, "evolucao.csv"), "Parcela;Juros;Amortização;MIP;DFI;Encargo\n1;30,00;738,84;9,00;5,00;782,84\n2;22,61;746,23;8,00;5,00;781,84\n")
	succeed(t, "gerar", path, "--saida", folder, "--formatos", "pdf")
	runOutside(t, "pdftotext", filepath.Join(folder, "caso.pdf"))
	text := read(t, filepath.Join(folder, "caso.txt"))
	contains(t, text, "entendida como diz o anexo", "Leitura dos documentos")
	if strings.Contains(text, "sem nenhuma emenda") {
		t.Error("the accessories are a sum, which the statement does not print")
	}
}

func TestAStatementWithAWrongRowFootsOnlyInPart(t *testing.T) {
	contains(t, laudo(t, "ler", saveTable(t, loanEvolution)).stderr, "As contas fecham.")
	contains(t, laudo(t, "ler", saveTable(t, strings.Replace(loanEvolution, "15,15", "25,15", 1))).stderr, "As contas fecham só em parte.", "2 de 3 linhas")
}
