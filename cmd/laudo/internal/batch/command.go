// Package batch is `laudo lote`: the documents of many cases, and a workbook
// that sums them up.
package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/fault"
)

// system is what a test replaces to fill the disk, hold a file open or panic.
type system struct {
	rename func(from, to string) error
	// buildName names the build, for telling which documents are up to date.
	buildName func() string
}

// Command returns `laudo lote`.
func Command() *cobra.Command { return command(system{os.Rename, buildName}) }

type options struct {
	model, pages, out, formats, office string
	redo                               bool
}

func command(sys system) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lote PASTA|TABELA",
		Short: "Gera os documentos de muitos casos e um resumo de todos",
		Long: "Gera os documentos de cada caso de uma pasta e de suas subpastas ou, com --modelo, de cada\n" +
			"linha de uma tabela cujas colunas trocam chaves do modelo. Se ela tem a coluna cliente, as\n" +
			"linhas de cada um são os contratos de um só caso. O resultado de todos fica em\n" +
			summaryFile + ". Ao repetir o comando, só se refaz o que mudou.\n\n" +
			"A tabela pode ser o PDF do histórico de empréstimos consignados do INSS.",
		Example: "  laudo lote casos\n  laudo lote clientes.xlsx --modelo modelo.yaml --formatos pdf,docx",
		Args:    usage.Args(1, 1, "indique a pasta dos casos, ou uma tabela e o --modelo"),
	}
	var o options
	flags := cmd.Flags()
	flags.StringVar(&o.model, "modelo", "", "`CASO` que as linhas da tabela alteram")
	flags.StringVar(&o.pages, "paginas", "", "`PÁGINAS` do PDF que trazem a tabela, como 3-9, 12")
	job.OutputFlags(flags, &o.out, &o.formats)
	job.TemplatesFlag(flags, &o.office)
	flags.BoolVar(&o.redo, "refazer", false, "refaz também os casos que não mudaram")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		b, err := prepare(cmd, sys, args[0], o)
		if err != nil {
			return err
		}
		return b.execute(cmd.Context(), cmd.OutOrStdout(), cmd.ErrOrStderr())
	}
	return cmd
}

// prepare reads all that the cases share. A fault here stops the batch before anything is written.
func prepare(cmd *cobra.Command, sys system, path string, o options) (*batch, error) {
	formats, err := job.ParseFormats(o.formats)
	if err != nil {
		return nil, usage.Wrong(err)
	}
	b := &batch{system: sys, formats: formats, redo: o.redo, library: indices.Open(indices.DataDir())}
	b.plan, err = list(path, o, b.library)
	if err != nil {
		return nil, err
	}
	var found fault.List
	b.templates, found = job.Templates(o.office)
	if err := usage.Report(cmd, append(found, b.found...)); err != nil {
		return nil, err
	}
	b.sharedDigest, err = sharedDigest(sys.buildName(), o.office, b.library)
	if err != nil {
		return nil, err
	}
	taken := allocate(b.items)
	b.folder = output.Open(o.out)
	b.folder.Rename = sys.rename
	b.folder.Reserved = func(name string) bool { return taken[fold(name)] }
	return b, nil
}

func list(path string, o options, library *indices.Library) (plan, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, os.ErrPermission):
		return plan{}, fmt.Errorf("%s: sem permissão de leitura", path)
	case err != nil:
		return plan{}, fmt.Errorf("%s: pasta ou tabela não encontrada; confira o nome", path)
	case info.IsDir() && o.model != "":
		return plan{}, usage.Wrong(fmt.Errorf("%s é uma pasta, e --modelo só vale para uma tabela; para os textos do escritório, use --modelos", path))
	case info.IsDir() && o.pages != "":
		return plan{}, usage.Wrong(fmt.Errorf("%s é uma pasta, e --paginas só vale para uma tabela em PDF", path))
	case info.IsDir():
		return listFolder(path, o.out), nil
	case isCase(path):
		return plan{}, usage.Wrong(fmt.Errorf("%s é um caso só; use laudo gerar, ou indique a pasta em que ele está", path))
	case o.model == "":
		return plan{}, usage.Wrong(errors.New("com uma tabela, indique em --modelo o caso que as linhas alteram"))
	}
	return listRows(path, o, library), nil
}

func (b *batch) execute(ctx context.Context, stdout, stderr io.Writer) error {
	if b.legend != "" {
		fmt.Fprintln(stdout, b.legend)
	}
	b.sweep()
	outcomes, stopped := b.run(ctx, stderr)
	// After an interrupt too: the summary then tells which cases are missing.
	ctx = context.WithoutCancel(ctx)
	summary := b.writeSummary(ctx, outcomes, stderr)
	if err := b.folder.Close(1); err != nil && summary == nil {
		fmt.Fprintf(stderr, "aviso: a próxima execução refará os casos desta (%v)\n", err)
	}
	line, failed := tally(outcomes)
	fmt.Fprintln(stdout, line)
	if summary == nil {
		fmt.Fprintln(stdout, "Resumo: "+b.folder.Path(summaryFile))
	}
	if err := errors.Join(stopped, summary); err != nil {
		return err
	}
	if failed {
		return usage.ErrReported
	}
	return nil
}

// sweep clears what a batch that was killed left in the folders that this one writes to.
func (b *batch) sweep() {
	folders := map[string]bool{b.folder.Path("."): true}
	for _, it := range b.items {
		folders[filepath.Dir(b.folder.Path(it.name))] = true
	}
	for folder := range folders {
		output.Sweep(folder)
	}
}

func tally(outcomes []outcome) (line string, failed bool) {
	var counts [statuses]int
	warned := 0
	for _, o := range outcomes {
		counts[o.status]++
		if len(o.found) > 0 && !o.found.Failed() {
			warned++
		}
	}
	words := [statuses][2]string{
		written: {"gerado", "gerados"}, current: {"sem mudança", "sem mudança"},
		faulty: {"com erro", "com erro"}, pending: {"não processado", "não processados"},
	}
	var parts []string
	for _, s := range []status{written, current, faulty, pending} {
		if counts[s] > 0 {
			parts = append(parts, usage.Count(counts[s], words[s][0], words[s][1]))
		}
	}
	line = usage.Count(len(outcomes), "caso", "casos") + ": " + strings.Join(parts, ", ")
	if warned > 0 {
		line += "; " + usage.Count(warned, "tem avisos", "têm avisos")
	}
	return line + ".", counts[faulty]+counts[pending] > 0
}
