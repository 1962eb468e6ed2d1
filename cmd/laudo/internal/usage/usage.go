// Package usage is what all commands share: help and errors of use in
// Portuguese, and the meaning of the exit status.
package usage

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"laudo/engine/fault"
)

// Error is a wrong use of a command: exit status 2.
type Error struct{ error }

// Wrong marks an error as one of use.
func Wrong(err error) error { return Error{err} }

// ErrReported ends a command with exit status 1 after it has told why.
var ErrReported = errors.New("há erros")

// ErrDoesNotFoot ends ler with exit status 3, after it has written rows whose sums do not hold and said so.
var ErrDoesNotFoot = errors.New("as contas não fecham")

// Report prints faults and warnings to standard error, and returns ErrReported if there is a fault.
func Report(cmd *cobra.Command, found fault.List) error {
	if len(found) > 0 {
		cmd.PrintErrln(found.String())
	}
	if found.Failed() {
		return ErrReported
	}
	return nil
}

// Args accepts from least to most arguments, most being negative for no limit.
// missing says what to give when there are too few.
func Args(least, most int, missing string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return errors.New(missing)
		case most >= 0 && len(args) > most:
			return fmt.Errorf("argumento a mais: %q; ponha entre aspas um nome que tenha espaços", args[most])
		}
		return nil
	}
}

const template = `Uso:
  {{.UseLine}}{{if .HasAvailableSubCommands}}

Comandos:{{range .Commands}}{{if .IsAvailableCommand}}
  {{rpad .Name .NamePadding}} {{.Short}}{{end}}{{end}}{{end}}{{if .HasExample}}

Exemplos:
{{.Example}}{{end}}

Opções:
{{options .LocalFlags}}{{if .HasAvailableSubCommands}}
Para saber mais sobre um comando: {{.CommandPath}} COMANDO --help
{{end}}`

// Translate puts the help and the errors of use of a whole tree of commands in Portuguese.
func Translate(root *cobra.Command) {
	root.SilenceErrors, root.SilenceUsage = true, true
	root.CompletionOptions.DisableDefaultCmd = true
	root.SetUsageTemplate(template)
	root.SetHelpFunc(help)
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return Wrong(flagError(err)) })
	root.SetHelpCommand(&cobra.Command{
		Use: "ajuda [COMANDO]", Aliases: []string{"help"}, Short: "Explica um comando",
		RunE: func(_ *cobra.Command, args []string) error {
			cmd, rest, err := root.Find(args)
			if err != nil || len(rest) > 0 {
				return Wrong(fmt.Errorf("comando desconhecido: %q", strings.Join(args, " ")))
			}
			return cmd.Help()
		},
	})
	translate(root)
}

// help prints what cobra's own would, but not its complaint, in English, about a failed write.
func help(cmd *cobra.Command, _ []string) {
	if about := strings.TrimSpace(cmp.Or(cmd.Long, cmd.Short)); about != "" {
		fmt.Fprint(cmd.OutOrStdout(), about, "\n\n")
	}
	fmt.Fprint(cmd.OutOrStdout(), cmd.UsageString())
}

func init() { cobra.AddTemplateFunc("options", options) }

func translate(cmd *cobra.Command) {
	cmd.DisableFlagsInUseLine = true
	cmd.Flags().BoolP("help", "h", false, "mostra esta ajuda")
	if check := cmd.Args; check != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			if err := check(cmd, args); err != nil {
				return Wrong(err)
			}
			return nil
		}
	}
	for _, sub := range cmd.Commands() {
		translate(sub)
	}
}

// options lists flags. A word in backquotes in a flag's text names its value.
func options(flags *pflag.FlagSet) string {
	var b strings.Builder
	flags.VisitAll(func(f *pflag.Flag) {
		value, text := pflag.UnquoteUsage(f)
		if !strings.Contains(f.Usage, "`") && value != "" {
			value = "VALOR"
		}
		if value != "" && f.DefValue != "" && f.DefValue != "0" {
			text += " (padrão: " + f.DefValue + ")"
		}
		if !f.Hidden {
			fmt.Fprintf(&b, "  %-24s %s\n", "--"+f.Name+" "+strings.ToUpper(value), text)
		}
	})
	return b.String()
}

func flagError(err error) error {
	var unknown *pflag.NotExistError
	var empty *pflag.ValueRequiredError
	var invalid *pflag.InvalidValueError
	switch {
	case errors.As(err, &unknown) && unknown.GetSpecifiedShortnames() != "":
		return fmt.Errorf("opção desconhecida: -%s; as opções começam com dois traços, e um valor negativo vai entre parênteses", unknown.GetSpecifiedShortnames())
	case errors.As(err, &unknown):
		return fmt.Errorf("opção desconhecida: --%s", unknown.GetSpecifiedName())
	case errors.As(err, &empty):
		return fmt.Errorf("falta o valor da opção --%s", empty.GetFlag().Name)
	case errors.As(err, &invalid):
		return fmt.Errorf("valor inválido para --%s: %q", invalid.GetFlag().Name, invalid.GetValue())
	}
	return errors.New("opção mal escrita; use --nome VALOR")
}

// Count writes a number with its noun: 1 caso, 2 casos.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
