package facts

import (
	"laudo/engine/series"
	"laudo/report/internal/doc"
	"laudo/report/internal/tables"
)

// Indice is a series as it is applied.
type Indice struct {
	Nome                string
	Defasagem           int
	Oficial, Diario, TR bool
}

func newIndex(ix series.Index) *Indice {
	s := ix.Series
	if s == nil {
		return nil
	}
	return &Indice{tables.SeriesName(s), ix.Lag, s.Official, s.Daily != nil, s.Official && (s.Name == "tr" || s.Name == "tr_aniversario" || s.Name == "poupanca")}
}

func (i *Indice) String() string { return i.Nome }

// Serie is what was read of one series.
type Serie struct {
	Nome, Fonte        string
	Oficial            bool
	Codigo             int
	De, Ate, UltimoMes string
	Ressalvas          []string // those that touch a month used

	use *series.Use
}

func newSeries(u *series.Use) *Serie {
	entries := u.Entries()
	s := &Serie{
		use: u, Nome: tables.SeriesName(u.Series), Fonte: item(u.Series.Source), Oficial: u.Series.Official, Codigo: u.Series.Code,
		De: entries[0].Month.String(), Ate: entries[len(entries)-1].Month.String(), UltimoMes: u.Last.String(),
	}
	for _, caveat := range u.Series.Caveats {
		for _, e := range entries {
			if caveat.Touches(e.Month) {
				s.Ressalvas = append(s.Ressalvas, caveat.Text)
				break
			}
		}
	}
	return s
}

// Tabela is the values used.
func (s *Serie) Tabela() *doc.Table { return table(tables.Series(s.use)) }
