// Command laudo recomputes loans and writes expert reports on them.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"laudo/cmd/laudo/internal/batch"
	"laudo/cmd/laudo/internal/indicescmd"
	"laudo/cmd/laudo/internal/interrupt"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/readcmd"
	"laudo/cmd/laudo/internal/usage"
	"laudo/cmd/laudo/web"
)

// The exit statuses.
const (
	done       = 0
	atFault    = 1
	wrongUsage = 2
	notFooting = 3
)

func main() {
	job.TuneCollector()
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // a closed pipe is then a failed write like any other
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second interrupt ends the process at once
	os.Exit(web.Launch(os.Args[1:], func(args []string) int {
		status, ended := interrupt.Limit(ctx, func() int { return run(ctx, args, os.Stdout, os.Stderr) })
		if !ended {
			fmt.Fprintln(os.Stderr, interrupted)
			return atFault
		}
		return status
	}))
}

const interrupted = "interrompido; nenhum arquivo ficou pela metade"

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	out := &checkedWriter{out: stdout}
	root := rootCommand()
	root.SetArgs(append([]string{}, args...))
	root.SetOut(out)
	root.SetErr(stderr)
	cmd, err := root.ExecuteContextC(ctx)
	if out.err != nil {
		out.complain(stderr)
		if err == nil || errors.Is(err, out.err) {
			return atFault
		}
	}
	switch {
	case err == nil:
		return done
	case errors.As(err, new(usage.Error)):
		fmt.Fprintf(stderr, "%v\nUso: %s\nPara saber mais: %s --help\n", err, cmd.UseLine(), cmd.CommandPath())
		return wrongUsage
	case errors.Is(err, usage.ErrDoesNotFoot):
		return notFooting
	case !errors.Is(err, usage.ErrReported):
		fmt.Fprintln(stderr, err)
	}
	return atFault
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:     "laudo COMANDO",
		Long:    "Recalcula financiamentos, cheque especial e cartão de crédito, e escreve o laudo pericial\ne a planilha com fórmulas.",
		Example: "  laudo web\n  laudo novo sfh-cef-1995 caso.yaml\n  laudo gerar caso.yaml",
		Version: job.Version(),
		Args:    unknownCommand,
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },

		SuggestionsMinimumDistance: 2,
	}
	root.Flags().Bool("version", false, "mostra a versão do programa")
	root.SetVersionTemplate("laudo {{.Version}}\n")
	root.AddCommand(
		generateCommand(), calculateCommand(), validateCommand(), compareCommand(), newCommand(), updateCommand(),
		readcmd.Command(), batch.Command(),
		indicescmd.Command(), templatesCommand(), schemaCommand(), web.Command(),
	)
	usage.Translate(root)
	return root
}

func unknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	hint := ""
	if near := root.SuggestionsFor(args[0]); len(near) > 0 {
		hint = "; você quis dizer " + near[0] + "?"
	} else if name := strings.ToLower(args[0]); strings.HasSuffix(name, ".yaml") || strings.HasSuffix(name, ".yml") {
		hint = "; para gerar o laudo desse caso, use laudo gerar " + args[0]
	}
	return fmt.Errorf("comando desconhecido: %q%s", args[0], hint)
}
