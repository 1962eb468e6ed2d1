package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"laudo/cases"
	"laudo/cmd/laudo/internal/usage"
	"laudo/engine"
	"laudo/report/json"
	"laudo/report/text"
)

func updateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "corrigir VALOR --de DATA --ate DATA --indice NOME",
		Short: "Atualiza um valor por um índice, com ou sem juros",
		Long: "Atualiza um valor, convertendo a moeda. Como nas tabelas dos tribunais, entra o índice do mês\n" +
			"inicial e não entra o do mês final. Os juros são simples, sobre o valor corrigido.",
		Example: "  laudo corrigir 1.000,00 --de 01/01/2020 --ate 01/01/2021 --indice inpc\n" +
			"  laudo corrigir 1.000,00 --de 10/05/2015 --ate 10/05/2025 --indice inpc --juros \"1% a.m.\"",
		Args: usage.Args(1, 1, "indique o valor a corrigir"),
	}
	var req cases.UpdateRequest
	flags := cmd.Flags()
	flags.StringVar(&req.From, "de", "", "`DATA` do valor")
	flags.StringVar(&req.To, "ate", "", "`DATA` para a qual atualizar")
	flags.StringVar(&req.Index, "indice", "", "`NOME` do índice (veja laudo indices), ou nenhum")
	flags.StringVar(&req.Interest, "juros", "", "`TAXA`, como \"1% a.m.\", selic ou legal")
	flags.StringVar(&req.InterestFrom, "juros-desde", "", "`DATA` de início dos juros, se não for a do valor")
	asJSON := flags.Bool("json", false, "escreve o resultado em JSON")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		req.Amount = args[0]
		if req.From == "" || req.To == "" || req.Index == "" {
			return usage.Wrong(errors.New("indique as opções --de, --ate e --indice"))
		}
		amount, from, settlement, found := cases.ReadUpdate(req, library())
		if found.Failed() {
			return usage.Report(cmd, found)
		}
		updating, notes := engine.Update(amount, from, settlement)
		found = slices.Concat(found, cases.ExplainUpdate(notes))
		if err := usage.Report(cmd, found); err != nil {
			return err
		}
		if *asJSON {
			return json.WriteUpdate(cmd.OutOrStdout(), updating, found)
		}
		return text.WriteUpdate(cmd.OutOrStdout(), updating)
	}
	return cmd
}
