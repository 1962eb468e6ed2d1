package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"laudo/cases"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/templates"
)

// create writes files that do not exist yet: the user may have edited the ones that do.
func create(cmd *cobra.Command, files []output.File) error {
	for _, f := range files {
		if _, err := os.Lstat(f.Path); err == nil {
			return fmt.Errorf("%s: já existe, e nada foi gravado; escolha outro nome", f.Path)
		}
	}
	return output.Write(cmd.Context(), files)
}

// asArgument writes a path as it must be typed in a command.
func asArgument(path string) string {
	if strings.ContainsAny(path, " &();'") {
		return `"` + path + `"`
	}
	return path
}

func newCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "novo [MODELO] [ARQUIVO]",
		Short:   "Lista os casos de exemplo, ou grava um deles para preencher",
		Example: "  laudo novo\n  laudo novo veiculo meu-caso.yaml",
		Args:    usage.Args(0, 2, ""),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return listSamples(cmd)
			}
			sample, err := findSample(args[0])
			if err != nil {
				return usage.Wrong(err)
			}
			path := sample.Name + ".yaml"
			if len(args) > 1 {
				path = args[1]
			}
			if err := create(cmd, []output.File{{Path: path, Data: sample.Data}}); err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Caso gravado em %s. Edite-o e depois use: laudo gerar %s\n", path, asArgument(path))
			return nil
		},
	}
}

func listSamples(cmd *cobra.Command) error {
	w := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "Modelos de caso:")
	for _, s := range cases.Samples() {
		fmt.Fprintf(w, "  %s\t%s\n", s.Name, s.Title)
	}
	fmt.Fprintln(w, "\nPara gravar um deles: laudo novo MODELO [ARQUIVO]")
	return w.Flush()
}

func findSample(name string) (cases.Sample, error) {
	samples := cases.Samples()
	var names []string
	for _, s := range samples {
		names = append(names, s.Name)
	}
	plain := strings.NewReplacer("_", "-", " ", "-", "í", "i", "ã", "a", "á", "a").Replace(strings.ToLower(name))
	if i := slices.Index(names, strings.TrimSuffix(plain, ".yaml")); i >= 0 {
		return samples[i], nil
	}
	return cases.Sample{}, fmt.Errorf("modelo desconhecido: %q; os modelos são %s", name, strings.Join(names, ", "))
}

func templatesCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "modelos PASTA",
		Short:   "Grava os textos do laudo, para o escritório adaptar e timbrar",
		Example: "  laudo modelos escritorio\n  laudo gerar caso.yaml --modelos escritorio",
		Args:    usage.Args(1, 1, "indique a pasta onde gravar os modelos"),
		RunE: func(cmd *cobra.Command, args []string) error {
			var files []output.File
			err := fs.WalkDir(templates.FS(), ".", func(name string, file fs.DirEntry, err error) error {
				if err != nil || file.IsDir() {
					return err
				}
				data, err := fs.ReadFile(templates.FS(), name)
				files = append(files, output.File{Path: filepath.Join(args[0], filepath.FromSlash(name)), Data: data})
				return err
			})
			if err != nil {
				return err
			}
			if err := create(cmd, files); err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Modelos gravados em %s. Leia LEIA-ME.txt, edite-os e use a opção --modelos %s\n", args[0], asArgument(args[0]))
			return nil
		},
	}
}

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "esquema",
		Short:   "Mostra o JSON Schema do caso, que dá autocompletar aos editores",
		Example: "  laudo esquema > caso.schema.json",
		Args:    usage.Args(0, 0, ""),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := cmd.OutOrStdout().Write(cases.Schema())
			return err
		},
	}
}
