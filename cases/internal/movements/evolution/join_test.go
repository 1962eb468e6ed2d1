package evolution

import (
	"strings"
	"testing"

	"laudo/cases/internal/table/grid"
)

func TestOpenInstalmentsJoinThePaidOnes(t *testing.T) {
	row := func(number int, heading bool, cells string) grid.Row {
		r := grid.Row{Page: 1, Table: number, Heading: heading}
		for i, text := range strings.Split(cells, ";") {
			r.Cells = append(r.Cells, grid.Cell{Text: text, Column: int16(i)})
		}
		return r
	}
	for heading, want := range map[string]string{"Vencimento;Nº;Prestação;Seguro": "14,00", "Vencimento;Nº;Prestação;Multa": ""} {
		joined := joinOpenInstalments(&grid.Sheet{Rows: []grid.Row{
			row(1, true, "Vencimento;Pagamento;Nº;Prestação;Seguro"), row(1, false, "10/02/2024;10/02/2024;1;768,84;14,00"),
			row(2, true, heading), row(2, false, "10/03/2024;2;768,84;14,00"),
		}})
		if last := joined.Rows[3]; last.At(4).Text != want || (last.Table == 1) != (want != "") {
			t.Errorf("under %s, the last row is %v", heading, last)
		}
	}
}
