package layout

import "testing"

func TestAScansSplitAmountsAndMisreadTitles(t *testing.T) {
	pages := printed(`
Dt. Veto      Pagoem        Valor pago    Hora
10/01/2020    10/01/2020      4.578 11    Manhã
10/02/2020    12/02/2020      4.566 93    Manhã
10/03/2020    10/03/2020      4.555,76    Tarde`)
	pages[0].Scanned = true
	const want = `#Dt. Vcto|Pago em|Valor pago|Hora
10/01/2020|10/01/2020|4.578 11|Manhã
10/02/2020|12/02/2020|4.566 93|Manhã
10/03/2020|10/03/2020|4.555,76|Tarde
`
	if got := shown(Rows(pages)); got != want {
		t.Errorf("got\n%s", got)
	}
}
