// Package web is the command that serves the local page.
package web

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/job"
	"laudo/cmd/laudo/internal/usage"
	"laudo/cmd/laudo/web/internal/server"
)

// usualPort is fixed because a browser keeps each port's drafts apart.
const usualPort = 8417

// Command returns laudo web.
//
// Deprecated: it is exported only for the laudo command. Run that instead.
func Command() *cobra.Command { return command(usualPort, openBrowser) }

func command(usual int, open func(address string) error) *cobra.Command {
	cmd := &cobra.Command{
		Use:     "web",
		Short:   "Abre no navegador a página para preencher o caso e baixar o laudo",
		Example: "  laudo web\n  laudo web --porta 9000 --sem-navegador",
		Args:    usage.Args(0, 0, ""),
	}
	port := cmd.Flags().Int("porta", usual, "número `N` da porta; com 0, qualquer uma livre")
	quiet := cmd.Flags().Bool("sem-navegador", false, "só mostra o endereço, sem abrir o navegador")
	var office string
	job.TemplatesFlag(cmd.Flags(), &office)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if *port < 0 || *port > 65535 {
			return usage.Wrong(fmt.Errorf("a porta %d não existe; use um número de 0 a 65535", *port))
		}
		templates, found := job.Templates(office)
		if err := usage.Report(cmd, found); err != nil {
			return err
		}
		p, err := claim(*port, !cmd.Flags().Changed("porta"), indices.DataDir())
		if err != nil {
			return err
		}
		defer p.release()
		if p.listener == nil && office != "" {
			return fmt.Errorf("a página já está aberta em %s; encerre-a para usar estes modelos", p.address())
		}
		if err := announce(cmd, p, *port); err != nil {
			return err
		}
		if !*quiet && open(p.address()) != nil {
			cmd.PrintErrln("Não foi possível abrir o navegador; abra-o e digite o endereço acima.")
		}
		if p.listener == nil {
			return nil
		}
		return serve(cmd.Context(), p.listener, server.New(server.Config{Port: p.number, DataDir: indices.DataDir(), Templates: templates}))
	}
	return cmd
}

// announce fails if the address cannot be printed, since nobody might then find the page.
func announce(cmd *cobra.Command, p port, wanted int) error {
	if p.listener == nil {
		_, err := fmt.Fprintln(cmd.OutOrStdout(), "A página do laudo já estava aberta em", p.address())
		return err
	}
	if _, err := fmt.Fprintln(cmd.OutOrStdout(), "A página do laudo está em", p.address()); err != nil {
		return err
	}
	if wanted != 0 && p.number != wanted {
		cmd.PrintErrf("A porta %d está ocupada. Os rascunhos feitos nela voltam a aparecer quando ela estiver livre.\n", wanted)
	}
	cmd.PrintErrln("Deixe esta janela aberta enquanto usa a página. Para encerrar, feche-a ou tecle Ctrl+C.")
	return nil
}

// serve answers until the context ends.
func serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	s := &http.Server{
		Handler: handler, MaxHeaderBytes: 64 << 10,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: server.MaxTime, WriteTimeout: 2 * server.MaxTime, IdleTimeout: server.MaxTime,
	}
	defer context.AfterFunc(ctx, func() { _ = s.Close() })() // no request holds anything worth waiting for
	if err := s.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return fmt.Errorf("a página parou de responder; repita o comando%.0w", err)
	}
	return nil
}
