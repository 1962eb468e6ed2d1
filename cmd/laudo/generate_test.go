package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/output"
)

func loanOf(amount int) string {
	return fmt.Sprintf("contrato: {assinatura: 10/01/2020, valor: %d, prazo: 2, juros: 1%% a.m.}\ncenarios: []\n", amount)
}

func makeFolder(t *testing.T, path string) {
	t.Helper()
	if err := os.MkdirAll(path, 0o700); err != nil {
		t.Fatal(err)
	}
}

// folderHolds checks all that is in a folder, but for its history.
func folderHolds(t *testing.T, dir string, want ...string) {
	t.Helper()
	got := slices.DeleteFunc(names(t, dir), func(name string) bool { return name == output.HistoryFile })
	if !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("%s holds %q, want %q", dir, got, want)
	}
}

func TestGenerateKeepsOnlyWhatTheUserEdited(t *testing.T) {
	t.Chdir(t.TempDir())
	generate := func(amount int) string {
		got := laudo(t, "gerar", save(t, "caso.yaml", loanOf(amount)), "--formatos", "pdf,docx,xlsx")
		if got.status != done {
			t.Fatal(got.stderr)
		}
		return got.stderr
	}
	for _, amount := range []int{1000, 1000, 2000, 3000} {
		if said := generate(amount); strings.Contains(said, "guardado") {
			t.Error(said)
		}
	}
	folderHolds(t, "saida", "caso.docx", "caso.pdf", "caso.xlsx")

	original := read(t, "saida/caso.docx")
	save(t, "saida/caso.docx", "retocado")
	contains(t, generate(3000), "foi editado", "guardado como caso (anterior).docx")
	if read(t, "saida/caso.docx") != original {
		t.Error("the document was not written again")
	}
	save(t, "saida/caso.docx", "retocado de novo")
	save(t, "saida/caso.xlsx", "outras premissas")
	contains(t, generate(4000), "guardado como caso (anterior 2).docx", "guardado como caso (anterior).xlsx")
	generate(5000)
	folderHolds(t, "saida", "caso.docx", "caso.pdf", "caso.xlsx", "caso (anterior).docx", "caso (anterior 2).docx", "caso (anterior).xlsx")
	for name, want := range map[string]string{"(anterior).docx": "retocado", "(anterior 2).docx": "retocado de novo", "(anterior).xlsx": "outras premissas"} {
		if got := read(t, "saida/caso "+name); got != want {
			t.Errorf("caso %s holds %.20q", name, got)
		}
	}
}

func TestGenerateKeepsAFileOfUnknownOrigin(t *testing.T) {
	t.Chdir(t.TempDir())
	generate := func(amount int) { succeed(t, "gerar", save(t, "caso.yaml", loanOf(amount)), "--formatos", "json") }
	forget := func() {
		if err := os.Remove(filepath.Join("saida", output.HistoryFile)); err != nil {
			t.Fatal(err)
		}
	}
	generate(1000)
	forget()
	generate(1000) // the same bytes show whose it is
	generate(2000)
	folderHolds(t, "saida", "caso.json")
	unknown := read(t, "saida/caso.json")
	forget()
	generate(3000)
	if read(t, "saida/caso (anterior).json") != unknown {
		t.Error("the file was lost")
	}
}

func TestGenerateAndBatchShareAFolder(t *testing.T) {
	for _, sub := range []string{".", "2024"} {
		t.Chdir(t.TempDir())
		out := filepath.Join("saida", sub)
		makeFolder(t, filepath.Join("casos", sub))
		save(t, filepath.Join("casos", sub, "caso.yaml"), loanOf(1000))
		succeed(t, "lote", "casos", "--formatos", "json")
		ofBatch := read(t, filepath.Join(out, "caso.json"))
		succeed(t, "gerar", save(t, "caso.yaml", loanOf(2000)), "--formatos", "json", "--saida", out)
		// The file is the program's, but it is no longer that of the batch's case.
		contains(t, succeed(t, "lote", "casos", "--formatos", "json"), "1 gerado")
		if read(t, filepath.Join(out, "caso.json")) != ofBatch || slices.Contains(names(t, out), "caso (anterior).json") {
			t.Errorf("%s holds %q", out, names(t, out))
		}
	}
}

// testdata/released-batch is the output folder that the first release left for loanOf(1000).
func TestFolderOfTheReleasedBatchIsKnown(t *testing.T) {
	for _, args := range []string{"gerar caso.yaml", "lote ."} {
		t.Run(args, func(t *testing.T) {
			dir := t.TempDir()
			if err := os.CopyFS(filepath.Join(dir, "saida"), os.DirFS("testdata/released-batch")); err != nil {
				t.Fatal(err)
			}
			t.Chdir(dir)
			before := read(t, "saida/caso.json")
			save(t, "caso.yaml", loanOf(2000))
			succeed(t, strings.Fields(args+" --formatos json")...)
			if read(t, "saida/caso.json") == before || slices.Contains(names(t, "saida"), "caso (anterior).json") {
				t.Errorf("saida holds %q", names(t, "saida"))
			}
		})
	}
}

func TestHistoryDoesNotGrowWithReruns(t *testing.T) {
	t.Chdir(t.TempDir())
	makeFolder(t, "saida")
	history := save(t, filepath.Join("saida", output.HistoryFile), strings.Repeat(`{"Files":{"outro.pdf":"0"}}`+"\n", mostHistoryLines))
	succeed(t, "gerar", save(t, "caso.yaml", loanOf(1000)), "--formatos", "json")
	if got := read(t, history); strings.Count(got, "outro.pdf") != 1 || strings.Count(got, "caso.json") != 1 {
		t.Errorf("the history is %s", got)
	}
}
