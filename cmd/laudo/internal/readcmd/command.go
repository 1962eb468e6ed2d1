// Package readcmd is the command ler, which shows how a lender's file is read.
package readcmd

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"laudo/cases"
	"laudo/cmd/laudo/internal/interrupt"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/output"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/report/text"
	"laudo/report/xlsx"
)

// command is what the user asked for, besides the options that are keys of a case.
type command struct {
	*cobra.Command
	options       options
	kind, target  string
	despiteErrors bool
}

// Command returns ler.
func Command() *cobra.Command {
	c := &command{Command: &cobra.Command{
		Use:   "ler ARQUIVO",
		Short: "Mostra como um extrato ou uma planilha do credor é lido",
		Long: "Lê um PDF, mesmo digitalizado, um OFX, um XLS, um XLSX ou um CSV, como um caso o leria, e escreve as\n" +
			"linhas em CSV, com as chaves do caso por títulos. À parte, na saída de erros, diz o que leu, o que\n" +
			"deixou de fora e se as contas do documento fecham.\n\n" +
			"Termina com 0 se leu; com 1 se recusou o arquivo; com 3 se escreveu as linhas, mas as contas não fecham.",
		Example: "  laudo ler extrato.pdf\n" +
			"  laudo ler autos.pdf --paginas 112-119 --saida conferir.xlsx\n" +
			"  laudo ler evolucao.xls --como pagamentos --coluna \"valor=Total pago\" --saida pagos.csv",
		Args: usage.Args(1, 1, "indique o arquivo a ler"),
	}}
	flags := c.Flags()
	flags.SortFlags = false
	c.options = cases.TableOptions()
	flags.StringVar(&c.kind, "como", "", "`TIPO` da tabela: "+strings.Join(c.options.kinds(), ", ")+". Sem esta opção, é deduzido")
	flags.StringVar(&c.target, "saida", "", "`ARQUIVO` a gravar: .csv, ou .xlsx para conferir com o documento")
	flags.BoolVar(&c.despiteErrors, "mesmo-com-erros", false, "escreve as linhas de um arquivo recusado, para corrigir à mão")
	c.options.addFlags(flags)
	c.RunE = func(_ *cobra.Command, args []string) error { return c.run(args[0]) }
	return c.Command
}

func (c *command) run(path string) error {
	keys, err := c.options.typed(c.Flags())
	if err != nil {
		return usage.Wrong(err)
	}
	if err := c.checkPaths(path); err != nil {
		return err
	}
	type result struct {
		listing *record.Listing
		faults  fault.List
	}
	got, err := interrupt.Await(c.Context(), func() (r result) {
		r.listing, r.faults = cases.ListTable(cases.TableRequest{File: path, Files: cases.Dir("."), Kind: c.kind, Keys: keys})
		return r
	})
	if err != nil {
		return output.Interrupted(err)
	}
	if err := c.options.misused(got.faults); err != nil {
		return usage.Wrong(err)
	}
	return c.deliver(got.listing, got.faults)
}

// checkPaths refuses, before a long reading, a file that is not there and a target that cannot be used.
// No file is replaced: it may be the input, or a listing that the user mended by hand.
func (c *command) checkPaths(path string) error {
	if kind := strings.ToLower(filepath.Ext(c.target)); c.Flags().Changed("saida") && kind != ".csv" && kind != ".xlsx" {
		return usage.Wrong(errors.New("--saida pede um nome de arquivo terminado em .csv ou .xlsx"))
	}
	input, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%s: arquivo não encontrado; confira o nome e a pasta", path)
	case err == nil && input.IsDir():
		return fmt.Errorf("%s: é uma pasta; indique um arquivo", path)
	}
	if old, err := os.Stat(c.target); err == nil && os.SameFile(input, old) {
		return fmt.Errorf("%s: é o próprio arquivo a ler, e nada foi gravado; escolha outro nome", c.target)
	}
	return c.checkTargetIsFree()
}

func (c *command) checkTargetIsFree() error {
	if _, err := os.Lstat(c.target); err == nil {
		return fmt.Errorf("%s: já existe, e nada foi gravado; apague-o ou escolha outro nome", c.target)
	}
	return nil
}

// deliver writes the rows, if they may be had, and then tells of them, so that the verdict is the last thing on the screen.
func (c *command) deliver(l *record.Listing, faults fault.List) error {
	faults = untold(l, faults)
	hasRows := l != nil && len(l.Rows) > 0
	written := hasRows && (!faults.Failed() || c.despiteErrors)
	if written {
		if err := c.write(l, faults); err != nil {
			return err
		}
	}
	if l != nil {
		_ = text.WriteReading(c.ErrOrStderr(), l) // a failure of standard error cannot be reported
	}
	failed := usage.Report(c.Command, faults)
	if advice := c.options.advice(faults); advice != "" {
		c.PrintErrln(advice)
	}
	if written && c.target != "" {
		c.PrintErrln("Gravado em " + c.target + ".")
	}
	switch {
	case failed != nil && written:
		c.PrintErrln("Há erros: corrija as linhas apontadas antes de usá-las num caso.")
	case failed != nil && hasRows:
		c.PrintErrln("Há erros, e nada foi escrito. Para ter as linhas e corrigi-las à mão, acrescente --mesmo-com-erros.")
	case failed == nil && l.Footing == record.DoesNotFoot:
		return usage.ErrDoesNotFoot
	}
	return failed
}

func (c *command) write(l *record.Listing, faults fault.List) error {
	if c.target == "" {
		return text.WriteListing(c.OutOrStdout(), l)
	}
	var data bytes.Buffer
	var err error
	if strings.EqualFold(filepath.Ext(c.target), ".xlsx") {
		err = xlsx.WriteListing(&data, l, faults, job.Version())
	} else {
		data.WriteString("\ufeff") // without it, Excel takes the file for Windows-1252
		err = text.WriteListing(&data, l)
	}
	if err = errors.Join(err, c.checkTargetIsFree()); err != nil {
		return err
	}
	return output.Write(c.Context(), []output.File{{Path: c.target, Data: data.Bytes()}})
}

// untold drops the warnings that only repeat what the account of a reading says.
func untold(l *record.Listing, faults fault.List) fault.List {
	var told []string
	if l != nil && len(l.Aside) > 0 {
		told = append(told, fault.TitleRow, fault.HeadingRow, fault.TotalRow, fault.NoteRow)
	}
	if l != nil && len(l.Mended) > 0 {
		told = append(told, fault.EntryMended, fault.ScannedStatementMended, fault.MendedPayment, fault.SeriesValueMended)
	}
	if l != nil && len(l.Doubts) > 0 {
		told = append(told, fault.EntryInDoubt, fault.ScannedStatementInDoubt, fault.DoubtfulPayment, fault.SeriesValueInDoubt)
	}
	return slices.DeleteFunc(faults, func(f fault.Fault) bool { return f.Warning && slices.Contains(told, f.Code) })
}
