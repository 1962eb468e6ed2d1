package indicescmd

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/shopspring/decimal"
	"github.com/spf13/cobra"

	"laudo/cases/indices"
	"laudo/cases/table"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// span is the months to show, both included. A zero bound is open.
type span struct{ from, to calendar.Month }

func (p span) has(m calendar.Month) bool { return m >= p.from && (p.to == 0 || m <= p.to) }

func showCommand() *cobra.Command {
	var from, to string
	var months span
	cmd := &cobra.Command{
		Use:     "mostrar NOME",
		Short:   "Mostra os valores de uma série, sua fonte e suas ressalvas",
		Example: "  laudo indices mostrar tr\n  laudo indices mostrar veiculos --de 01/2020 --ate 12/2020",
		Args: cobra.MatchAll(exactly("o nome da série"), func(*cobra.Command, []string) (err error) {
			months, err = parseSpan(from, to)
			return err
		}),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := indices.Open(indices.DataDir()).Lookup(args[0])
			if err != nil {
				return err
			}
			return show(cmd.OutOrStdout(), s, months)
		},
	}
	cmd.Flags().StringVar(&from, "de", "", "primeiro `MÊS` a mostrar, como 01/2020")
	cmd.Flags().StringVar(&to, "ate", "", "último `MÊS` a mostrar")
	return cmd
}

func parseSpan(from, to string) (p span, err error) {
	p.from, err = parseMonth("--de", from)
	if err != nil {
		return p, err
	}
	p.to, err = parseMonth("--ate", to)
	if err == nil && p.to != 0 && p.to < p.from {
		err = fmt.Errorf("--de (%s) vem depois de --ate (%s); inverta os dois", p.from, p.to)
	}
	return p, err
}

func parseMonth(flag, text string) (calendar.Month, error) {
	if text == "" {
		return 0, nil
	}
	return table.NewCell(text, fault.Place{Key: flag}).Month()
}

var unitWords = map[series.Unit]string{
	series.Percent: "% no mês",
	series.Factor:  "fator do mês",
	series.Level:   "número-índice",
	series.Amount:  "moeda da época",
}

func show(out io.Writer, s *series.Series, p span) error {
	first, last := extent(s)
	lines, months := values(s, p)
	if len(lines) == 0 {
		text := fmt.Sprintf("%s não tem valores no período pedido; a série vai de %s a %s", s.Name, first, last)
		if command := indices.UpdateCommand(s.Name); command != "" {
			text += ". Para trazer outros meses, execute `" + command + "`"
		}
		return fault.Fault{Code: fault.SeriesWithoutValues, Message: text}
	}
	var b bytes.Buffer
	fmt.Fprintf(&b, "%s: %s\nFonte: %s", s.Name, s.Title, s.Source)
	if s.Code != 0 {
		fmt.Fprintf(&b, ", série %d do SGS", s.Code)
	}
	fmt.Fprintf(&b, "\nUnidade: %s\nAlcance: %s a %s\n\n", unitWords[s.Unit], first, last)
	heading := "Mês\tValor"
	if s.Daily != nil {
		heading = "Início\tValor"
	}
	writeTable(&b, heading, lines)
	title := "\nRessalvas:\n"
	for _, c := range s.Caveats {
		if slices.ContainsFunc(months, c.Touches) {
			fmt.Fprintf(&b, "%s- %s\n", title, c.Text)
			title = ""
		}
	}
	_, err := b.WriteTo(out)
	return err
}

// values returns a line for each value in the span, and the months they are of.
func values(s *series.Series, p span) (lines []string, months []calendar.Month) {
	add := func(when fmt.Stringer, m calendar.Month, value decimal.Decimal) {
		if p.has(m) {
			lines, months = append(lines, when.String()+"\t"+indices.Figure(value)), append(months, m)
		}
	}
	for _, m := range slices.Sorted(maps.Keys(s.Values)) {
		add(m, m, s.Values[m])
	}
	for _, d := range slices.Sorted(maps.Keys(s.Daily)) {
		add(d, d.Month(), s.Daily[d])
	}
	return lines, months
}
