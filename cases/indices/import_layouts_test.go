package indices

import (
	"testing"

	"laudo/engine/fault"
)

// The values are invented. By hand: 1.000 × 1,0051 = 1.005,10, and that × 0,999 = 1.004,09.
func TestImportTakesTheLayoutsOfACasesSeries(t *testing.T) {
	for form, c := range map[string]struct{ content, column string }{
		"history": {content: "ANO;MÊS;NÚMERO ÍNDICE;VARIAÇÃO (%);\n;;;NO;12\n;;;MÊS;MESES\n2026;NOV;1.005,10;0,51;4,00\n;DEZ;1.004,09;-0,10;3,50\n"},
		"grid":    {content: ";2026;2027\nNOV;0,51\nDEZ;-0,10\n"},
		"HTML":    {content: "<table><tr><td>Mês<td>Variação<tr><td>11/2026<td>0,51<tr><td>12/2026<td>-0,10</table>"},
		"regions": {";novembro 2026;dezembro 2026\nRecife;0,70;0,20\nBrasil;0,51;-0,10\n", "Brasil"},
	} {
		t.Run(form, func(t *testing.T) {
			u := updater(t)
			u.Column = c.column
			if _, _, err := u.Import(t.Context(), "inpc", exportAt(t, c.content, noon)); err != nil {
				t.Fatal(err)
			}
			wantValues(t, lookup(t, u.Dir, "inpc"), "2026-11 0.51", "2026-12 -0.10")
		})
	}
}

func TestImportRefusesAnAccumulatedColumn(t *testing.T) {
	_, _, err := updater(t).Import(t.Context(), "inpc", exportAt(t, "Data;Acumulado em 12 meses\n11/2026;4,00\n12/2026;3,50\n", noon))
	wantFault(t, err, fault.AccumulatedSeries, "Acumulado")
}
