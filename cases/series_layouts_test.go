package cases

import (
	"testing"

	"laudo/engine/calendar"
)

// The figures are the TJSP's own, which prints 02/1967 and 01/1989 in the currencies that began within them.
func TestAGridKeepsTheChangesOfCurrency(t *testing.T) {
	const grid = `;1967;1986;1988;1989
JAN;23.230,00;80.047,66;596,94;6,170000
FEV;23,78;93.039,40;695,50;8,805824
MAR;24,28;106,40;820,42;9,698734
DEZ;----------;----------;4.790,89;----------
`
	text := "contrato: {assinatura: 10/12/1988, valor: 1000000, prazo: 2, juros: 1% a.m., correcao_saldo: x}\ncenarios: []\nseries:\n  x: {unidade: valor, arquivo: t}\n"
	res := mustCompute(t, source(text, folder{"t": grid}))
	wantShown(t, res.Scenarios[0].Rows[0].Factor.Value().StringFixed(8), "1.28786092") // 6,17 × 1.000 ÷ 4.790,89
	wantShown(t, res.Scenarios[0].Rows[1].Factor.Value().StringFixed(8), "1.42720000") // 8,805824 ÷ 6,17
	s := res.Scenarios[0].Terms.Correction.Series
	for m, want := range map[calendar.Month]int64{calendar.NewMonth(1967, 2): 1000, calendar.NewMonth(1967, 3): 1, calendar.NewMonth(1986, 2): 1, calendar.NewMonth(1986, 3): 1000} {
		if got := s.Divisor(m-1, m); got != want {
			t.Errorf("the divisor of %s is %d, want %d", m, got, want)
		}
	}
}

func TestASeriesKeepsItsExponents(t *testing.T) {
	const row = "Sigla;2020.10;2020.11;2020.12;2021.01;2021.02\nSP;2.3E-12;2.53E-12;2.53E-12;5.06E-12;5.06E-12\n" // invented
	res := mustCompute(t, source(gridCase+"{unidade: indice, arquivo: t}\n", folder{"t": row}))
	wantShown(t, res.Scenarios[0].Rows[0].Factor.Value().StringFixed(8), "1.10000000")
	wantShown(t, res.Scenarios[0].Rows[2].Factor.Value().StringFixed(8), "2.00000000")
}
