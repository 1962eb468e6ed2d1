package tables_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/report/internal/tables"
)

func TestAuditTablesOfALenderWhoDeparts(t *testing.T) {
	data, err := os.ReadFile("../../json/testdata/credor.yaml")
	if err != nil {
		t.Fatal(err)
	}
	c, found := cases.Read(cases.Source{Name: "credor.yaml", Data: data})
	if c == nil {
		t.Fatal(found)
	}
	res, _ := engine.Run(c.Engine)
	var lines []string
	for _, table := range tables.Audit(audit.Run(res, c.Statement, c.Candidates)) {
		shown := table.Doc("")
		for _, row := range shown.Rows {
			if len(row.Cells) != len(shown.Columns) {
				t.Errorf("%s: %d cells under %d headings", table.Title, len(row.Cells), len(shown.Columns))
			}
			lines = append(lines, strings.Join(row.Cells, "|"))
		}
	}
	for _, want := range []string{
		"Taxa de juros do período|2,0000%|1,5000%|4 de 4|diverge",
		"0|10/01/2020||||1.000,00",
		"1|10/02/2020|Juros|20,00|15,00|5,00|origem",
		"1|10/02/2020|Saldo|757,38|755,56|1,82|reflexo",
		"2|10/03/2020|Saldo|569,91|509,91|um algarismo",
	} {
		if !slices.Contains(lines, want) {
			t.Errorf("no row %s among\n%s", want, strings.Join(lines, "\n"))
		}
	}
}
