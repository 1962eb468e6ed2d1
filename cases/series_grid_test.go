package cases

import (
	"slices"
	"testing"

	"laudo/cases/internal/phrase"
	"laudo/engine/calendar"
)

const (
	gridCase   = "contrato: {assinatura: 10/10/2020, valor: 1000, prazo: 4, juros: 1% a.m., correcao_saldo: x}\nseries:\n  x: "
	gridFile   = "{unidade: percentual, arquivo: t}"
	gridMonths = "Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
	gridYears  = "2020;;;;;;;;;;-;0,11;0,12\n2021;0,01;-0,02\n"
)

func TestASeriesMayBeAGridOfYearsAndMonths(t *testing.T) {
	heading := []any{"ANO"}
	for _, name := range phrase.Months {
		heading = append(heading, name)
	}
	first := append(append([]any{2020}, make([]any, 10)...), 0.11, 0.12)
	eachForm(t, gridCase, map[string]form{
		"short names":  {gridFile, "Ano;" + gridMonths + "\n" + gridYears, ""},
		"blank corner": {gridFile, "Tabela prática\n;" + gridMonths + "\n" + gridYears + "Fonte: tribunal\n", "linha-de-titulo linha-de-nota"},
		"newest first, with a total": {
			gridFile, "Ano/Mês;" + gridMonths + ";Acumulado\n2021;0,01%;-0,02%;;;;;;;;;;;-0,01%\n2020;;;;;;;;;;;0,11%;0,12%;0,23%\n", "",
		},
		"workbook": {gridFile, workbook(t, sheet{"Índices", [][]any{heading, first, {2021, 0.01, -0.02}}}), ""},
	}, func(t *testing.T, c *Case) {
		got := c.Engine.Theses[0].Terms.Correction.Series.Values
		for i, want := range []string{"0.11", "0.12", "0.01", "-0.02"} {
			if m := calendar.NewMonth(2020, 11+i); got[m].String() != want || len(got) != 4 {
				t.Errorf("%s is %s, want %s, in %v", m, got[m], want, got)
			}
		}
	})
}

func TestAGridsFaultsNameTheirCell(t *testing.T) {
	for rows, want := range map[string][2]string{
		"20;0,01\n":   {"ano-invalido", "A4"},
		";0,01\n":     {"ano-invalido", ""},
		"2021;;0,5\n": {"mes-repetido", "C4"},
		"2022;0,1x\n": {"numero-invalido", "B4"},
	} {
		_, found := Read(source(gridCase+gridFile+"\n", folder{"t": "Ano;" + gridMonths + "\n" + gridYears + rows}))
		if !slices.Equal(codes(found), want[:1]) || found[0].Key != want[1] || found[0].Line != 4 {
			t.Errorf("%q gives %v %v, want %v", rows, codes(found), found, want)
		}
	}
}
