package batch

import (
	"context"
	"fmt"
	"maps"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"laudo/cases"
	"laudo/cmd/laudo/internal/job"
)

const inJSON = "casos --formatos json"

func TestFolderIsMirroredAndSummedUp(t *testing.T) {
	w := newWorkspace(t, map[string]string{
		"casos/c10.yaml": loan(1000), "casos/c2.YML": loan(2000), "casos/São João/ação.yaml": loan(3000),
		"casos/c3.yaml": "contrato:\n  valr: 1\n", "casos/notas.txt": "x", "casos/._c2.yaml": "x", "casos/.git/x.yaml": "x",
		"casos/novo.yaml.txt": loan(1),
	})
	out := w.lote("casos", 1, "4 casos: 3 gerados, 1 com erro.", "casos/c3.yaml:2:3:", "retire o .txt")
	if strings.Contains(out, "\r") {
		t.Error("a progress bar was drawn off a terminal")
	}
	w.holds("c10.pdf", "c10.xlsx", "c2.pdf", "c2.xlsx", "São João/ação.pdf", "São João/ação.xlsx")
	w.column("Caso", "c2.YML", "c3.yaml", "c10.yaml", "São João/ação.yaml")
	w.column("Situação", "Gerado", "Erro", "Gerado", "Gerado")
	w.column("Saldo final: Contratual", "1200", "", "600", "1800")
	w.column("Saldo final: Em cinco vezes", "400", "", "200", "600")
	w.column("Valor controvertido", "800", "", "400", "1200")
	w.column("Data-base", "43961", "", "43961", "43961")
	if got := w.summary()[1]["Avisos e erros"]; !strings.Contains(got, "c3.yaml:") {
		t.Errorf("the summary gives the fault as %q", got)
	}
}

// Under the race detector this is what takes every writer through every sample at once.
func TestSamplesGiveTheBytesOfOneCaseAtATime(t *testing.T) {
	w := newWorkspace(t, nil)
	for _, s := range cases.Samples() {
		w.put("casos/"+s.Name+".yaml", string(s.Data))
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	w.lote("casos --formatos pdf,xlsx,docx,json", 0)
	for _, s := range cases.Samples() {
		src, _ := job.Open("casos/"+s.Name+".yaml", nil)
		j, _ := job.Compute(src)
		formats := []job.Format{job.PDF, job.XLSX, job.DOCX, job.JSON}
		contents, _ := j.Render(formats, nil)
		for i, f := range formats {
			if w.get("saida/"+s.Name+"."+string(f)) != string(contents[i]) {
				t.Errorf("%s.%s differs from the case done alone", s.Name, f)
			}
		}
	}
}

func TestTheOrderOfTheWorkLeavesNoTrace(t *testing.T) {
	w := newWorkspace(t, numbered(12))
	w.put("casos/c5.yaml", "contrato: {}\n")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	w.lote("casos --formatos json,xlsx", 1)
	runtime.GOMAXPROCS(1)
	w.lote("casos --formatos json,xlsx --saida outra", 1)
	if !maps.Equal(w.tree("saida"), w.tree("outra")) {
		t.Error("two runs differ")
	}
}

func TestWrongUse(t *testing.T) {
	w := newWorkspace(t, map[string]string{"casos/a.yaml": loan(1000), "t.csv": "valor\n1000\n", "vazia/leia.txt": ""})
	w.lote("", 2, "indique a pasta")
	w.lote("casos --formatos odt", 2, "formato desconhecido")
	w.lote("casos --modelo casos/a.yaml", 2, "--modelos")
	w.lote("casos/a.yaml", 2, "laudo gerar")
	w.lote("t.csv", 2, "--modelo")
	w.lote("nada", 1, "não encontrada")
	w.lote("vazia", 1, "não há casos")
	w.lote("t.csv --modelo nada.yaml", 1, "nada.yaml: arquivo não encontrado")
	w.lote("casos --modelos nada", 1, "pasta de modelos")
	if _, err := os.Stat("saida"); err == nil {
		t.Error("something was written")
	}
	w.lote("casos --saida t.csv", 1, "é um arquivo, não uma pasta")
}

func TestOutputFolderAndLinkedFoldersAreNotRead(t *testing.T) {
	w := newWorkspace(t, map[string]string{"a.yaml": loan(1000), "saida/velho.yaml": "x"})
	if err := os.Symlink(".", "volta"); err != nil {
		t.Skip(err)
	}
	w.lote(". --formatos json", 0, "1 caso: 1 gerado", "atalho")
}

func numbered(n int) map[string]string {
	files := map[string]string{}
	for i := 1; i <= n; i++ {
		files[fmt.Sprintf("casos/c%d.yaml", i)] = loan(1000 * i)
	}
	return files
}

func TestPanicSpoilsOneCase(t *testing.T) {
	w := newWorkspace(t, numbered(3))
	w.onWrite("c2", func() error { panic("estouro") })
	w.lote(inJSON, 1, "2 gerados, 1 com erro", "erro interno", "estouro")
	w.holds("c1.json", "c3.json")
	w.column("Situação", "Gerado", "Erro", "Gerado")
}

func TestStoppedBatchLeavesWholeFilesAndResumes(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, reason := range []string{"interrompido", "disco está cheio"} {
		w := newWorkspace(t, numbered(4))
		ctx, interrupt := context.WithCancel(w.ctx)
		w.ctx = ctx
		if reason == "interrompido" {
			w.onWrite("c2.xlsx", func() error { interrupt(); return nil })
		} else {
			w.onWrite("c3.xlsx", func() error { return syscall.ENOSPC })
		}
		w.lote("casos --formatos json,xlsx", 1, reason, "2 gerados, 2 não processados")
		w.holds("c1.json", "c1.xlsx", "c2.json", "c2.xlsx")
		w.column("Situação", "Gerado", "Gerado", "Não processado", "Não processado")
		w.ctx, w.rename = t.Context(), os.Rename
		w.lote("casos --formatos json,xlsx", 0, "2 gerados, 2 sem mudança")
		interrupt()
	}
}

func TestLitterOfAKilledBatchIsSwept(t *testing.T) {
	w := newWorkspace(t, map[string]string{"casos/x/a.yaml": loan(1000), "saida/x/.laudo-OLD.tmp": "", "saida/x/.laudo-NEW.tmp": ""})
	w.must(os.Chtimes("saida/x/.laudo-OLD.tmp", time.Time{}, time.Now().Add(-time.Hour)))
	w.lote(inJSON, 0)
	w.holds("x/a.json", "x/.laudo-NEW.tmp")
}

func TestProgressBarFitsAndLeavesNoTrace(t *testing.T) {
	var out strings.Builder
	bar := &progress{out: &out, columns: 20, total: 2, start: time.Now()}
	bar.advance()
	bar.print([]string{"erro"})
	bar.advance()
	bar.clear()
	blank := "\r" + strings.Repeat(" ", 19) + "\r"
	if want := "\r1 de 2 [███████████" + blank + "erro\n\r2 de 2 [███████████" + blank; out.String() != want {
		t.Errorf("drew %q, want %q", &out, want)
	}
}
