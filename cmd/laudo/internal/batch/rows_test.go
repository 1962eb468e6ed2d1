package batch

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"laudo/cmd/laudo/internal/output"
)

const byRows = "t.csv --modelo m.yaml --formatos json"

func newTable(t *testing.T, csv string) *workspace {
	return newWorkspace(t, map[string]string{"m.yaml": loan(1000), "t.csv": csv})
}

func TestRowsReplaceKeysOfTheModel(t *testing.T) {
	w := newTable(t, "Clientes\r\nNome;Valor;contrato.prazo;Autor;# telefone\r\n"+
		"Jo\xe3o;R$ 2.000,00;10;=1+1;9\r\nAna;abc;10;Ana;\r\nBia;3.000,00;;Bia;\r\n;4.000;20;Caio;\r\nDora;1;10;D;1;2\r\n")
	w.lote(byRows, 1, "5 casos: 3 gerados, 2 com erro; 1 tem avisos.", "Autor → processo.autor", "t.csv:4: B4", "não traz contrato.prazo", "t.csv:7: F7: a linha tem 6")
	w.holds("João.json", "Bia.json", "linha-6.json")
	w.owed("João.json", "1200.00")
	w.owed("Bia.json", "1800.00")
	w.owed("linha-6.json", "3200.00")
	w.column("Situação", "Gerado", "Erro", "Gerado, com avisos", "Gerado", "Erro")
	w.column("Devedor ou parte autora", "=1+1", "", "Bia", "Caio", "")
}

func TestRowsOfAWorkbook(t *testing.T) {
	w := newTable(t, "")
	w.workbook("t.xlsx", []any{"caso", "valor", "assinatura"},
		[]any{7, 1234.5, time.Date(2020, 3, 10, 0, 0, 0, 0, time.UTC)}, []any{"serial", 1000, 43871})
	w.lote("t.xlsx --modelo m.yaml --formatos json", 0)
	w.owed("7.json", "987.60")
	w.owed("serial.json", "700.00")
}

func TestFaultOfTheWholeTableStopsIt(t *testing.T) {
	for csv, want := range map[string]string{
		"nome;valr\na;1000\n":                           "quis dizer valor?",
		"valor;contrato.valor\n1000;1000\n":             "a mesma chave",
		"nome;caso;valor\na;b;1000\n":                   "dariam o nome",
		"nome;#x\na;1\n":                                "nenhuma coluna",
		"nome;valor\n":                                  "não há linhas",
		"nome;assinatura\na;01/13/2020\nb;01/02/2020\n": "mês antes do dia",
	} {
		w := newTable(t, csv)
		w.lote(byRows, 1, want)
		if _, err := os.Stat("saida"); err == nil {
			t.Errorf("%q: something was written", csv)
		}
	}
}

func TestNoMisshapenRowIsTakenPastTheListedFaults(t *testing.T) {
	newTable(t, "nome;valor\n"+strings.Repeat("a;1000\n", 200)+strings.Repeat("b;1;000\n", 150)).lote(byRows, 1, "campos")
	if _, err := os.Stat("saida"); err == nil {
		t.Error("something was written")
	}
}

func TestFilesOfARowLieBesideTheTable(t *testing.T) {
	w := newWorkspace(t, map[string]string{
		"modelo/m.yaml": loan(1000), "lista/t.csv": "nome;pagamentos.arquivo\na;pagos\\a.csv\n",
		"lista/pagos/a.csv": "data;valor\n10/02/2020;100,00\n",
	})
	const args = "lista/t.csv --modelo modelo/m.yaml --formatos json"
	if out := w.lote(args, 0); strings.Contains(out, "aviso") {
		t.Error(out)
	}
	w.owed("a.json", "900.00")
	w.put("modelo/m.yaml", loan(1000)+"pagamentos:\n  - {parcela: 2, valor: 100}\n")
	w.lote(args, 0, "o modelo traz 1 pagamento")
	w.owed("a.json", "800.00")
}

func TestOneRowChangesOneCaseAndItsLaudoRecordsIt(t *testing.T) {
	w := newTable(t, "nome;valor\na;1000\nb;2000\n")
	w.lote(byRows+",docx", 0, "2 gerados")
	w.put("t.csv", "nome;valor\nnovo;500\na;1000\nb;3000\n")
	w.lote(byRows+",docx", 0, "2 gerados, 1 sem mudança")
	w.owed("b.json", "1800.00")
	archive, err := zip.OpenReader("saida/b.docx")
	w.must(err)
	defer archive.Close()
	body, err := fs.ReadFile(archive, "word/document.xml")
	w.must(err)
	if sum := output.Digest([]byte("contrato.valor: 3000\n")); !strings.Contains(string(body), sum[:16]) {
		t.Errorf("the laudo does not record %s", sum)
	}
}

func TestNamesStayInsideAndApart(t *testing.T) {
	long := strings.Repeat("é", 150)
	pairs := [][2]string{
		{"../../fora", "-..-fora"}, {`C:\Windows\x`, "C--Windows-x"}, {"/etc/x", "-etc-x"}, {"..", "sem-nome"},
		{"Resumo", "Resumo (2)"}, {"CON", "CON_"}, {"nul.txt", "nul_.txt"}, {"com¹", "com¹_"}, {"Conde", "Conde"},
		{"ana", "ana"}, {"ANA", "ANA (3)"}, {"ana (2)", "ana (2)"}, {"ana.", "ana (4)"},
		{"José", "José"}, {"JOSE\u0301", "JOSÉ (2)"}, {"CONTRA~1", "CONTRA-1"}, {"~$a", "-$a"}, {output.HistoryFile, "laudo-lote"},
		{long + "1", long[:200]}, {long + "2", long[:200] + " (2)"},
	}
	csv, want := "nome;valor\n", []string{}
	for i, p := range pairs {
		csv, want = csv+fmt.Sprintf("%s;%d\n", p[0], 1000*(i+1)), append(want, p[1]+".json")
	}
	w := newTable(t, csv)
	w.lote(byRows, 0, "já tem este nome", "não serve")
	w.holds(want...)
	for i, name := range want {
		w.owed(name, fmt.Sprintf("%d.00", 600*(i+1)))
	}
	if n := len(w.tree(".")); n != len(want)+4 {
		t.Errorf("%d files in all", n)
	}
}

func TestAnyNamesAreLocalAndDistinct(t *testing.T) {
	pieces := []string{"a", "A", ".", "..", "/", `\`, " ", " (2)", "é", "e\u0301", "ß", "SS", "resumo", "aux", ".pdf", "\x00", "\xff", "\u202e", ":"}
	part := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 3), func(s []string) string { return strings.Join(s, "") })
	rapid.Check(t, func(t *rapid.T) {
		var items []*item
		for _, wanted := range rapid.SliceOfN(rapid.SliceOfN(part, 1, 2), 1, 40).Draw(t, "names") {
			items = append(items, &item{wanted: wanted})
		}
		allocate(items)
		files := names{fold(summaryName + ".pdf"): true}
		for _, it := range items {
			if !filepath.IsLocal(it.name) || strings.Count(it.name, "/") != len(it.wanted)-1 || strings.ContainsAny(it.name, "\\:\x00") || !files.take(it.name+".pdf") {
				t.Fatalf("%q became %q", it.wanted, it.name)
			}
		}
		for _, it := range items {
			if folder, _, ok := strings.Cut(it.name, "/"); ok && files[fold(folder)] {
				t.Fatalf("the folder %q is also a document", folder)
			}
		}
	})
}

func TestSummaryOfUnlikeCases(t *testing.T) {
	many := strings.Replace(loan(1000), "apuracao", "  - {id: p8, prazo: 8}\n  - {id: p20, prazo: 20}\napuracao", 1)
	w := newWorkspace(t, map[string]string{
		"casos/a.yaml": many, "casos/b.yaml": many + "tese: p8\n",
		"casos/c.yaml": strings.Replace(loan(1000), "\n  - {id: curto, titulo: Em cinco vezes, prazo: 5}", " []", 1),
		"casos/d.yaml": strings.Replace(loan(1000), "1000,00", "100000000000000,10", 1),
	})
	w.lote(inJSON, 0)
	w.column("Valor controvertido", "400", "100", "", "40.000.000.000.000,04")
	if got := w.summary()[0]["Tese"]; !strings.Contains(got, "não indica a tese") {
		t.Errorf("the thesis is %q", got)
	}
	for i := range 3 {
		w.put(fmt.Sprintf("casos/e%d.yaml", i), strings.Replace(loan(1000), "Em cinco vezes", fmt.Sprint("Tese ", i), 1))
	}
	w.lote(inJSON, 0)
	w.column("Cenário 2", "Em cinco vezes", "Em cinco vezes", "", "Em cinco vezes", "Tese 0", "Tese 1", "Tese 2")
	w.column("Saldo final: cenário 4", "800", "800", "", "", "", "", "")
	w.column("Documentos", "a", "b", "c", "d", "e0", "e1", "e2")
}
