package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"laudo/cmd/laudo/internal/specimen"
)

// printTable writes a PDF of one table, given as lines of cells parted by semicolons. A bar in a title stacks it.
func printTable(t *testing.T, path string, lines ...string) {
	t.Helper()
	s := specimen.Statement{Above: []string{"DOCUMENTO FICTÍCIO"}, Style: specimen.Style{Font: "Helvetica", Size: 9, Gap: 2, Leading: 0.5, RowsInPage: 40}}
	for title := range strings.SplitSeq(lines[0], ";") {
		s.Columns = append(s.Columns, specimen.Column{Title: strings.ReplaceAll(title, "|", "\n"), Align: specimen.Right})
	}
	for _, line := range lines[1:] {
		s.Rows = append(s.Rows, specimen.Row{Cells: strings.Split(line, ";")})
	}
	data, err := s.PDF()
	if err != nil {
		t.Fatal(err)
	}
	save(t, path, string(data))
}

// The series is invented: 200 × 1,01 = 202; × 1,02 = 206,04; × 0,995 = 205,01.
func TestAPrintedSeriesIsReadInItsUnit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "serie.pdf")
	printTable(t, path, "ANO;MÊS;NÚMERO|ÍNDICE;NO|MÊS;NO|ANO", "2012;OUT;200,00;0,30;4,00", ";NOV;202,00;1,00;5,04", ";DEZ;206,04;2,00;7,14", "2013;JAN;205,01;-0,50;-0,50")
	for unit, want := range map[string]string{
		"percentual": "mes;valor 10/2012;0,30 11/2012;1,00 12/2012;2,00 01/2013;-0,50",
		"indice":     "mes;valor 10/2012;200,00 11/2012;202,00 12/2012;206,04 01/2013;205,01",
	} {
		if got := strings.Join(strings.Fields(succeed(t, "ler", path, "--como", "serie", "--unidade", unit)), " "); got != want {
			t.Errorf("%s: got %s", unit, got)
		}
	}
}

func TestABuildersPrintedStatementGivesTheSchedule(t *testing.T) {
	lines := []string{"Parcela;Tipo;Vencimento;Valor|Original;Correção"}
	for n := 1; n <= 3; n++ {
		lines = append(lines, fmt.Sprintf("%d;Mensal;10/0%d/2020;1.%d00,00;5,00", n, n+1, n))
	}
	const text = "cenarios: []\ncontrato:\n  tipo: civil\n  assinatura: 10/01/2020\n  valor: 3.600,00\n  parcelas: {arquivo: obra.pdf, paginas: %d}\n"
	path := saveCase(t, fmt.Sprintf(text, 1))
	printTable(t, filepath.Join(filepath.Dir(path), "obra.pdf"), lines...)
	contains(t, succeed(t, "calcular", path, "--json"), "1100.00", "1200.00", "1300.00", "2020-04-10")
	save(t, path, fmt.Sprintf(text, 9))
	if out := laudo(t, "calcular", path); out.status == 0 {
		t.Error("a page that the file lacks was taken")
	}
}
