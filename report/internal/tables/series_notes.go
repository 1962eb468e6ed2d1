package tables

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
	"laudo/engine/money"
	"laudo/engine/series"
)

// GivenEntries returns the values read that the case gave over an official series.
func GivenEntries(use *series.Use) []*series.Entry {
	return slices.DeleteFunc(use.Entries(), func(e *series.Entry) bool { return !use.Series.Amendment.Amends(e.Month) })
}

// SeriesValue writes a month's value as a sentence quotes it; "" if there is none.
func SeriesValue(s *series.Series, m calendar.Month) string {
	value, ok := s.Values[m]
	if !ok {
		return ""
	}
	figure := money.FormatShort(value, 2, 12)
	if s.Unit == series.Percent {
		return figure + "%"
	}
	return figure
}

func origin(a *series.Amendment, m calendar.Month) string {
	switch official := SeriesValue(a.Base, m); {
	case !a.Amends(m):
		return "oficial"
	case official != "":
		return "informado, em lugar de " + official
	}
	return "informado"
}

// seriesNote says how the values were read, and whence came those that the case gave.
func seriesNote(use *series.Use) string {
	s := use.Series
	note := unitNotes[s.Unit]
	entries := use.Entries()
	for i, e := range entries {
		switch m := e.Month; {
		case s.Unit == series.Amount && s.Currency(m) != money.On(m.First()):
			note += fmt.Sprintf(" O de %s foi lido em %s, moeda que começou em %s, como mostra a razão para o valor vizinho.", m, s.Currency(m).Symbol(), s.Currency(m).From())
		case s.Unit == series.Multiplier && i > 0 && e.Factor != nil:
			if divisor := s.Divisor(entries[i-1].Month, m); divisor > 1 {
				note += fmt.Sprintf(" A de %s foi multiplicada por %s, porque a tabela já contém a troca de moeda, que o cálculo faz à parte.", m, money.Format(decimal.NewFromInt(divisor), 0))
			}
		}
	}
	switch {
	case len(GivenEntries(use)) == 0:
		return note
	case s.Amendment.Source == "":
		return note + " Os valores informados para este cálculo não trazem indicação de fonte."
	}
	return note + " Fonte dos valores informados para este cálculo: " + strings.TrimRight(s.Amendment.Source, ".; ") + "."
}
