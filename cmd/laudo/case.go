package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/interrupt"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/fault"
)

const missingCase = "indique o arquivo do caso"

func library() *indices.Library { return indices.Open(indices.DataDir()) }

// withCase computes a case file, hands it to use, and returns the faults of both
// steps. Its error is an interrupt, after which use may still be running.
func withCase(ctx context.Context, path string, budget job.Budget, use func(*job.Job) fault.List) (fault.List, error) {
	found, err := interrupt.Await(ctx, func() fault.List {
		src, found := job.Open(path, library())
		if found.Failed() {
			return found
		}
		return job.Within(budget, src, func(j *job.Job) fault.List { return append(j.Reminders(), use(j)...) })
	})
	if err != nil {
		return nil, output.Interrupted(err)
	}
	return found, nil
}

func printHeadline(cmd *cobra.Command, lines []string) {
	fmt.Fprintln(cmd.OutOrStdout(), strings.Join(lines, "\n"))
}

func calculateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "calcular CASO",
		Short:   "Mostra o resultado de um caso, sem gravar arquivos",
		Example: "  laudo calcular caso.yaml\n  laudo calcular caso.yaml --json",
		Args:    usage.Args(1, 1, missingCase),
	}
	asJSON := cmd.Flags().Bool("json", false, "escreve o resultado completo em JSON")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		var headline []string
		var content io.WriterTo
		found, err := withCase(cmd.Context(), args[0], job.ForFigures, func(j *job.Job) (found fault.List) {
			if *asJSON {
				content, found = j.RenderJSON()
			} else {
				headline = j.Headline()
			}
			return found
		})
		if err != nil {
			return err
		}
		if err := usage.Report(cmd, found); err != nil {
			return err
		}
		if !*asJSON {
			printHeadline(cmd, headline)
			return nil
		}
		_, err = content.WriteTo(cmd.OutOrStdout())
		return err
	}
	return cmd
}

func validateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "validar CASO...",
		Short:   "Aponta todos os erros e avisos de um ou mais casos",
		Example: "  laudo validar caso.yaml",
		Args:    usage.Args(1, -1, missingCase),
	}
	var office string
	job.TemplatesFlag(cmd.Flags(), &office)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		templates, found := job.Templates(office)
		failed := usage.Report(cmd, found)
		for _, path := range expand(args) {
			found, err := withCase(cmd.Context(), path, job.ForDocuments, func(j *job.Job) fault.List {
				_, found := j.Render(nil, templates)
				return found
			})
			if err != nil {
				return err
			}
			if err := usage.Report(cmd, found); err != nil {
				failed = err
			}
			fmt.Fprintln(cmd.OutOrStdout(), path+": "+verdict(found))
		}
		return failed
	}
	return cmd
}

// expand resolves patterns such as *.yaml, which Windows' shells pass on as typed.
func expand(args []string) []string {
	var paths []string
	for _, arg := range args {
		matches, _ := filepath.Glob(arg) // a bad pattern is just a name
		if _, err := os.Stat(arg); err == nil || len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}

func verdict(found fault.List) string {
	warnings := 0
	for _, f := range found {
		if f.Warning {
			warnings++
		}
	}
	s := "válido"
	if found.Failed() {
		s = usage.Count(len(found)-warnings, "erro", "erros")
	}
	if warnings > 0 {
		s += ", com " + usage.Count(warnings, "aviso", "avisos")
	}
	return s
}
