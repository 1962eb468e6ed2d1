package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"laudo/cases"
)

var extensions = []string{"pdf", "xlsx", "docx", "json"}

func TestEverySampleGivesTheSameBytesTwice(t *testing.T) {
	list := succeed(t, "novo")
	for _, s := range cases.Samples() {
		t.Run(s.Name, func(t *testing.T) {
			t.Parallel()
			contains(t, list, s.Name)
			path, first, second := filepath.Join(t.TempDir(), s.Name+".yaml"), t.TempDir(), t.TempDir()
			succeed(t, "novo", s.Name, path)
			contains(t, succeed(t, "validar", path), "válido")
			for _, dir := range []string{first, second} {
				contains(t, succeed(t, "gerar", path, "--saida", dir, "--formatos", strings.Join(extensions, ",")), filepath.Join(dir, s.Name+".pdf"))
			}
			for _, ext := range extensions {
				if name := s.Name + "." + ext; read(t, filepath.Join(first, name)) != read(t, filepath.Join(second, name)) {
					t.Errorf("%s differs between two runs", name)
				}
			}
			if read(t, filepath.Join(first, s.Name+".json")) != succeed(t, "calcular", path, "--json") {
				t.Error("gerar and calcular give different JSON")
			}
		})
	}
}

func names(t *testing.T, dir string) (list []string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range entries {
		list = append(list, e.Name())
	}
	return list
}

func TestANewCaseIsNamedAfterItsSample(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "novo", "veiculo")
	folderHolds(t, ".", "veiculo.yaml")
}

func TestGenerateDefaults(t *testing.T) {
	t.Chdir(t.TempDir())
	contains(t, succeed(t, "novo", "Veículo", "Ação nº 1.yaml"), `laudo gerar "Ação nº 1.yaml"`)
	succeed(t, "gerar", "Ação nº 1.yaml")
	if got := strings.Join(names(t, "saida"), "|"); got != ".laudo-lote|Ação nº 1.pdf|Ação nº 1.xlsx" {
		t.Errorf("wrote %s", got)
	}
}

func TestABadCaseGetsAllItsFaultsAndNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	got := laudo(t, "gerar", save(t, "caso.yaml", "contrato:\n  assinatura: 31/02/2020\n  valor: 1,000\n  praso: 12\n  juros: 12% a.a.\n"))
	contains(t, got.stderr, "caso.yaml:2:15: contrato.assinatura: ", "caso.yaml:3:10: contrato.valor: ", "caso.yaml:4:3: ", "prazo", "caso.yaml:5:10: contrato.juros: ")
	if got.status != atFault || got.stdout != "" || len(names(t, ".")) != 1 {
		t.Errorf("exit %d, output %q, files %v", got.status, got.stdout, names(t, "."))
	}
}

func TestNothingOfTheUsersIsOverwritten(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "meu.yaml", "meu trabalho")
	save(t, "caso.json", loan)
	for _, args := range []string{"novo veiculo meu.yaml", "gerar caso.json --saida . --formatos json"} {
		if got := laudo(t, strings.Fields(args)...); got.status != atFault {
			t.Errorf("laudo %s: exit %d", args, got.status)
		}
	}
	if read(t, "meu.yaml") != "meu trabalho" || read(t, "caso.json") != loan {
		t.Error("a file was overwritten")
	}
}

func TestAFileThatCannotBeWrittenLeavesNoOther(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.MkdirAll("saida/caso.xlsx/ocupado", 0o700); err != nil {
		t.Fatal(err)
	}
	got := laudo(t, "gerar", save(t, "caso.yaml", loan))
	contains(t, got.stderr, "caso.xlsx")
	if got.status != atFault || len(names(t, "saida")) != 1 {
		t.Errorf("exit %d, files %v", got.status, names(t, "saida"))
	}
}

func TestWrongUsageIsExitTwoInPortuguese(t *testing.T) {
	for args, want := range map[string]string{
		"gerra": "gerar", "caso.yaml": "laudo gerar caso.yaml", "gerar": "indique o arquivo", "gerar a b": "Uso:",
		"gerar a --saida": "--saida", "gerar a --pasta x": "--pasta", "gerar a --formatos odt": "odt",
		"novo casa": "veiculo", "corrigir 10": "--indice",
	} {
		got := laudo(t, strings.Fields(args)...)
		contains(t, got.stderr, want)
		if got.status != wrongUsage || strings.Contains(got.stderr, "flag") {
			t.Errorf("laudo %s: exit %d\n%s", args, got.status, got.stderr)
		}
	}
}

func TestHelpIsInPortuguese(t *testing.T) {
	for _, cmd := range rootCommand().Commands() {
		if help := succeed(t, cmd.Name(), "--help"); !strings.Contains(help, "Uso:") || strings.Contains(help, "default") {
			t.Errorf("laudo %s --help:\n%s", cmd.Name(), help)
		}
	}
}

func TestAnOfficeReadsBackItsTemplates(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "modelos", "escritorio")
	succeed(t, "gerar", save(t, "caso.yaml", loan), "--modelos", "escritorio", "--saida", "a")
	succeed(t, "gerar", "caso.yaml", "--saida", "b")
	if read(t, "a/caso.pdf") != read(t, "b/caso.pdf") {
		t.Error("unedited templates changed the laudo")
	}
}
