package main

import (
	"io/fs"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) {
	return 0, &fs.PathError{Op: "write", Path: "/dev/stdout", Err: syscall.ENOSPC}
}

func TestAFailedWriteToStandardOutputIsExitOne(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "caso.yaml", loanOf(1000))
	const update = "corrigir 100 --de 01/01/2020 --ate 01/01/2021 --indice inpc"
	for _, args := range []string{
		"", "--help", "--version", "ajuda gerar", "indices mostrar --help", "esquema", "validar caso.yaml", "calcular caso.yaml",
		"calcular caso.yaml --json", "gerar caso.yaml --formatos json", "lote . --formatos json", "novo", "novo veiculo", "modelos escritorio",
		update, update + " --json", "indices", "indices mostrar inpc", "indices remover inpc", "web --porta 0 --sem-navegador",
	} {
		var stderr strings.Builder
		status := run(t.Context(), strings.Fields(args), fullDisk{}, &stderr)
		said := stderr.String()
		if status != atFault || strings.Count(said, "saída padrão: o disco está cheio") != 1 || strings.Contains(said, "space") {
			t.Errorf("laudo %s: exit %d\n%s", args, status, said)
		}
	}
}

func TestDiskErrorsAreInPortuguese(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows gives other codes for these paths")
	}
	t.Chdir(t.TempDir())
	t.Setenv("LAUDO_DADOS", t.TempDir())
	save(t, "caso.yaml", loanOf(1000))
	save(t, "tabela.yaml", loanOf(1000)+"pagamentos: {arquivo: caso.yaml/a.csv}\n")
	long := strings.Repeat("a", 300)
	const notFolder, tooLong = "parte do caminho é um arquivo", "longo demais"
	check := func(args, want string) {
		t.Helper()
		got := laudo(t, strings.Fields(args)...)
		contains(t, got.stderr, want)
		if got.status != atFault || strings.Contains(got.stderr, "directory") || strings.Contains(got.stderr, "too long") {
			t.Errorf("laudo %s: exit %d\n%s", args, got.status, got.stderr)
		}
	}
	check("gerar caso.yaml --formatos json --saida caso.yaml/x", notFolder)
	check("gerar caso.yaml --formatos json --saida "+long, tooLong)
	check("novo veiculo "+long, tooLong)
	check("modelos caso.yaml", notFolder)
	check("calcular caso.yaml/x", notFolder)
	check("calcular "+long, tooLong)
	check("calcular tabela.yaml", notFolder)
	check("indices importar inpc "+long, tooLong)
	t.Setenv("LAUDO_DADOS", "caso.yaml")
	check("indices", notFolder)
	check("indices remover inpc", notFolder)
}
