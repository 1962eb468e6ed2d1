package web

import (
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/specimen"
)

func TestAPDFIsAttachedAndItsFaultsCiteThePage(t *testing.T) {
	statement := specimen.Statement{
		Columns: []specimen.Column{{Title: "Data"}, {Title: "Histórico"}, {Title: "Valor", Align: specimen.Right}},
		Rows: []specimen.Row{
			{Cells: []string{"01/09/2004", "Cheque", "-700,00"}}, {Cells: []string{"02/09/2004", "Saque", "-300,00"}}, {Cells: []string{"30/09/2004", "Juros", "-80,00"}},
			{Cells: []string{"01/10/2004", "Cheque", "-10,00"}}, {Cells: []string{"32/10/2004", "Saque", "-20,00"}}, {Cells: []string{"31/10/2004", "Juros", "-90,00"}},
		},
		Style: specimen.Style{Font: "Helvetica", Size: 9, Gap: 2.5, Leading: 0.9, Repeated: true, RowsInPage: 3},
	}
	data, err := statement.PDF()
	if err != nil {
		t.Fatal(err)
	}
	b, _ := openPage(t)
	b.press("#blank")
	b.fill("contrato.tipo", "cheque_especial", "lancamentos.historicos_de_juros", "Juros")
	b.press(field("lancamentos.arquivo"))
	b.choose(writeFile(t, "extrato.pdf", string(data)))
	b.until("the page's fault", func() bool {
		return strings.Contains(b.description("lancamentos.arquivo"), "extrato.pdf, página 2, linha")
	})
	b.shot("pdf-fault")
	b.read(`document.querySelector(%s).closest("details").open = true`, field("lancamentos.paginas"))
	b.fill("lancamentos.paginas", "1")
	b.wantComputed()
	b.wantIn(b.text("#view"), "1.080,00")
	b.shot("pdf-read")
}
