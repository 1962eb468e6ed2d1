package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/fault"
)

func generateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "gerar CASO",
		Short:   "Escreve o laudo e a planilha de um caso",
		Example: "  laudo gerar caso.yaml\n  laudo gerar caso.yaml --formatos pdf,docx,xlsx --saida entregas",
		Args:    usage.Args(1, 1, missingCase),
	}
	var dir, list, office string
	job.OutputFlags(cmd.Flags(), &dir, &list)
	job.TemplatesFlag(cmd.Flags(), &office)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		formats, err := job.ParseFormats(list)
		if err != nil {
			return usage.Wrong(err)
		}
		templates, found := job.Templates(office)
		if err := usage.Report(cmd, found); err != nil {
			return err
		}
		var contents [][]byte
		var headline, inputs []string
		found, err = withCase(cmd.Context(), args[0], job.BudgetFor(formats), func(j *job.Job) (found fault.List) {
			headline, inputs = j.Headline(), inputPaths(args[0], j)
			contents, found = j.Render(formats, templates)
			return found
		})
		if err != nil {
			return err
		}
		if err := usage.Report(cmd, found); err != nil {
			return err
		}
		documents := make([]output.Document, len(formats))
		for i, f := range formats {
			documents[i] = output.Document{Name: job.Stem(args[0]), Extension: string(f), Data: contents[i]}
		}
		folder := output.Open(dir)
		output.Sweep(folder.Path("."))
		if err := place(cmd, folder, documents, inputs); err != nil {
			return err
		}
		printHeadline(cmd, headline)
		fmt.Fprintln(cmd.OutOrStdout(), "\nArquivos gravados:")
		for _, d := range documents {
			fmt.Fprintln(cmd.OutOrStdout(), "  "+folder.Path(d.File()))
		}
		return nil
	}
	return cmd
}

// mostHistoryLines makes it rare for gerar to rewrite a folder's history, to
// which other runs may be adding at the same moment.
const mostHistoryLines = 200

// place writes the documents, but never over one of the inputs.
func place(cmd *cobra.Command, folder *output.Folder, documents []output.Document, inputs []string) error {
	kept, err := folder.Place(cmd.Context(), documents, func(old output.Existing) error {
		for _, input := range inputs {
			if sameFile(input, old.Path) {
				return fmt.Errorf("%s: este arquivo é lido pelo caso e seria sobrescrito; escolha outra pasta com --saida", old.Path)
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if err := folder.Close(mostHistoryLines); err != nil {
		cmd.PrintErrf("aviso: a próxima execução tomará estes arquivos por editados (%v)\n", err)
	}
	return usage.Report(cmd, kept)
}

// inputPaths lists a case file and the tables that it reads.
func inputPaths(path string, j *job.Job) []string {
	paths := []string{path}
	for _, in := range j.Case.Record.Inputs {
		paths = append(paths, filepath.Join(filepath.Dir(path), in.Name))
	}
	return paths
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
