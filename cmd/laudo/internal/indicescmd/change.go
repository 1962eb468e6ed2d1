package indicescmd

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/series"
)

// options are the flags that atualizar and importar share.
type options struct {
	unit    string
	replace bool
}

func (o *options) bind(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.unit, "unidade", "", "`UNIDADE` de um código que o programa não conhece: percentual, fator, indice ou valor")
	cmd.Flags().BoolVar(&o.replace, "substituir", false, "troca os valores conhecidos pelos recebidos, quando diferem")
}

func (o *options) check(*cobra.Command, []string) error {
	o.unit = strings.ReplaceAll(strings.ToLower(o.unit), "í", "i")
	if o.unit != "" && unitWords[series.Unit(o.unit)] == "" {
		return fmt.Errorf("--unidade: %q não é uma unidade. Use percentual, fator, indice ou valor", o.unit)
	}
	return nil
}

func (o *options) updater() indices.Updater {
	return indices.Updater{Dir: indices.DataDir(), Unit: series.Unit(o.unit), Replace: o.replace}
}

func updateCommand() *cobra.Command {
	var o options
	var address string
	var whole bool
	cmd := &cobra.Command{
		Use:   "atualizar [NOME|CÓDIGO…]",
		Short: "Baixa do Banco Central os valores que faltam",
		Long: `Baixa séries do SGS, o sistema de séries temporais do Banco Central. É o único comando que usa a internet.

Sem nomes, atualiza os índices que vêm com o programa, a TR de cada aniversário, as taxas médias
mais usadas e tudo o que você já baixou ou importou. Pede só os meses que faltam e os últimos já
conhecidos; com --tudo ou --substituir, a série inteira. Um valor diferente do já conhecido é sempre informado.

Cada série é gravada inteira, assim que chega. Se uma falhar, as outras ficam, e o comando termina com erro.`,
		Example: `  laudo indices atualizar
  laudo indices atualizar inpc tr_aniversario consignado_inss
  laudo indices atualizar 7478 --unidade percentual`,
		Args: cobra.MatchAll(o.check, func(cmd *cobra.Command, _ []string) error {
			if cmd.Flags().Changed("endereco") && address == "" {
				return errors.New("--endereco está vazio. Informe um endereço ou retire a opção")
			}
			return nil
		}),
		RunE: func(cmd *cobra.Command, names []string) error {
			if err := refuseLawTables(names...); err != nil {
				return err
			}
			u := o.updater()
			u.Address = cmp.Or(address, os.Getenv("LAUDO_SGS"), indices.ServiceAddress)
			u.Progress = func(line string) { fmt.Fprintln(cmd.ErrOrStderr(), line) }
			u.Whole = whole
			changes, err := u.Update(cmd.Context(), names...)
			return conclude(cmd, changes, err)
		},
	}
	o.bind(cmd)
	cmd.Flags().BoolVar(&whole, "tudo", false, "baixa a série inteira, para conferir também os meses antigos")
	cmd.Flags().StringVar(&address, "endereco", "", "`URL` do serviço; sem ela, vale LAUDO_SGS ou "+indices.ServiceAddress)
	return cmd
}

func importCommand() *cobra.Command {
	var o options
	var sheet, pages, column string
	cmd := &cobra.Command{
		Use:   "importar NOME ARQUIVO",
		Short: "Lê uma série de um arquivo do SGS, do IBGE ou de outra fonte",
		Long: `Lê uma série de um arquivo, sem usar a internet: o CSV do site do SGS, o CSV ou o JSON do
serviço, ou qualquer tabela que sirva em series, como a série histórica do IBGE, em planilha ou PDF.

NOME é o nome ou o código da série. Com "todas", lê cada série que o arquivo do site trouxer.
Cada série é gravada inteira ou não é gravada. Um valor diferente do já conhecido é sempre informado.`,
		Example: "  laudo indices importar inpc exportado.csv\n  laudo indices importar todas exportado.csv",
		Args:    cobra.MatchAll(exactly("o nome da série", "o arquivo"), o.check),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := refuseLawTables(args[0]); err != nil {
				return err
			}
			u := o.updater()
			u.Sheet, u.Pages, u.Column = sheet, pages, column
			changes, warnings, err := u.Import(cmd.Context(), args[0], args[1])
			for _, w := range warnings {
				fmt.Fprintln(cmd.ErrOrStderr(), w)
			}
			return conclude(cmd, changes, err)
		},
	}
	o.bind(cmd)
	cmd.Flags().StringVar(&sheet, "aba", "", "`ABA` da planilha que traz a série")
	cmd.Flags().StringVar(&pages, "paginas", "", "`PÁGINAS` do PDF que trazem a série, como 3-9")
	cmd.Flags().StringVar(&column, "coluna", "", "`TÍTULO` ou letra da coluna, ou nome da linha, numa tabela sem os códigos do SGS")
	return cmd
}

func removeCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "remover NOME",
		Short:   "Apaga o que foi baixado ou importado de uma série",
		Long:    "Apaga o que foi baixado ou importado de uma série. Os valores que vêm com o programa permanecem.",
		Example: "  laudo indices remover 7478",
		Args:    exactly("o nome da série"),
		RunE: func(cmd *cobra.Command, args []string) error {
			n, err := indices.Updater{Dir: indices.DataDir()}.Remove(cmd.Context(), args[0])
			if err != nil {
				return failure{error: err}
			}
			result := "não havia valores baixados ou importados"
			if n > 0 {
				result = usage.Count(n, "valor removido", "valores removidos")
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: %s\n", args[0], result)
			return err
		},
	}
}

// conclude reports the series that were saved, and then those that failed.
func conclude(cmd *cobra.Command, changes []indices.Change, err error) error {
	reportErr := report(cmd, changes)
	if err != nil {
		return failure{err, len(changes)}
	}
	return reportErr
}

// failure is an error that also says what became of the store.
type failure struct {
	error
	saved int // series
}

func (f failure) Unwrap() error { return f.error }

func (f failure) Error() string {
	outcome := "Os índices guardados não foram alterados."
	if f.saved > 0 {
		outcome = usage.Count(f.saved, "série foi atualizada", "séries foram atualizadas") + "; o resto ficou como estava."
	}
	text := f.error.Error()
	for _, interrupt := range []error{context.Canceled, context.DeadlineExceeded} {
		if errors.Is(f.error, interrupt) { // it comes last, after any series that had failed
			return text[:strings.LastIndex(text, "\n")+1] + "operação interrompida. " + outcome
		}
	}
	return text + "\n" + outcome
}

// report writes what became of each series, with every value that differed.
func report(cmd *cobra.Command, changes []indices.Change) error {
	var b bytes.Buffer
	kept := false
	for _, c := range changes {
		name := c.Name
		if info, _ := indices.Describe(name); info.CreditType != "" {
			name = fmt.Sprintf("%s (%s)", info.CreditType, name)
		}
		fmt.Fprintf(&b, "%s: %s\n", name, summary(c))
		for _, d := range c.Differences {
			outcome := "passa a valer o recebido"
			if !d.Replaced {
				outcome, kept = "continua valendo o conhecido", true
			}
			fmt.Fprintf(&b, "  %s difere: conhecido %s, recebido %s; %s\n", d.Period, indices.Figure(d.Held), indices.Figure(d.Received), outcome)
		}
		for _, note := range c.Notes {
			fmt.Fprintf(cmd.ErrOrStderr(), "aviso: %s: %s\n", name, note)
		}
	}
	if kept {
		b.WriteString("Para adotar os valores recebidos, repita o comando, só para essa série, com --substituir.\n")
	}
	_, err := b.WriteTo(cmd.OutOrStdout())
	return err
}

func summary(c indices.Change) string {
	text := usage.Count(c.Added, "valor novo", "valores novos")
	switch {
	case c.Received+c.Vacant == 0:
		text = "nenhum valor recebido"
	case c.Added == 0:
		text = "nenhum valor novo"
	}
	if c.Last != "" {
		text += "; vai até " + c.Last
	}
	return text
}
