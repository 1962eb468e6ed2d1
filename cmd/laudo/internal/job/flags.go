package job

import "github.com/spf13/pflag"

// OutputFlags adds --saida and --formatos to a command that writes documents.
func OutputFlags(flags *pflag.FlagSet, dir, formats *string) {
	flags.StringVar(dir, "saida", "saida", "`PASTA` onde gravar os arquivos")
	flags.StringVar(formats, "formatos", "pdf,xlsx", "`LISTA` de formatos: pdf, xlsx, docx, json")
}

// TemplatesFlag adds --modelos, whose value Templates takes.
func TemplatesFlag(flags *pflag.FlagSet, dir *string) {
	flags.StringVar(dir, "modelos", "", "`PASTA` com os textos e o timbre do escritório (veja laudo modelos)")
}
