package payments

import (
	"fmt"
	"strings"
	"testing"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/table"
	"laudo/cases/internal/tree"
)

// readScanned reads a table as if it had been recognised in a picture. It returns the amounts, and the counts of what was mended or doubted.
func readScanned(t *testing.T, text string, scan bool) (amounts, faults string) {
	t.Helper()
	whole, found := table.Open(table.Source{File: "t.csv", Data: []byte(text)}, paymentColumns)
	if whole == nil {
		t.Fatal(found)
	}
	for i := range whole.Rows {
		whole.Rows[i].Scanned = scan
	}
	file := bound.NewFile("caso.yaml", nil, nil)
	v := file.BindAlone(keys.File.Field("pagamentos"), "pagamentos", &tree.Node{Kind: tree.Mapping}, nil)
	paid, _ := newSource(v, nil).read(whole)
	for _, p := range paymentsIn(paid, readAlone) {
		amounts += p.Amount.Value().String() + " "
	}
	return fmt.Sprintf("%smended=%d doubts=%d failed=%v", amounts, len(v.Reading().Mended), len(v.Reading().Doubts), file.Faults.Failed()), fmt.Sprint(file.Result())
}

func TestAScannedAmountIsMendedOnlyWhenTheSumsDetermineIt(t *testing.T) {
	const instalments = "Nº;Data Pagamento;Amortização + Juros;Seguro;Devido;Pago;Diferença\n" +
		"1;10/02/2024;700,00;10,00;710,00;710,00;0,00\n2;10/03/2024;690,00;10,00;700,00;700,00;0,00\n3;10/04/2024;680,00;10,00;690,00;690,00;0,00\n4;10/05/2024;"
	block := func(month int, amount string) string {
		return fmt.Sprintf("Competência;Valor Líquido;Status;Data do Pagamento\n0%d/2024;R$ 883,26;Pago;05/0%d/2024\nCódigo;Descrição Rubrica;Valor\n"+
			"101;VALOR TOTAL;R$ 1.000,00\n216;CONSIGNACAO EMPRESTIMO BANCARIO;R$ %s\n", month, month+1, amount)
	}
	for name, c := range map[string]struct{ text, want, says string }{
		"a digit":            {instalments + "670,00;10,00;680,00;630,00;0,00", "710 700 690 680 mended=1 doubts=0 failed=false", `"630,00" foi lido como 680,00`},
		"a lost comma":       {instalments + "670,00;10,00;680,00;68000;0,00", "710 700 690 680 mended=1 doubts=0 failed=false", "68000"},
		"a letter":           {instalments + "670,00;10,00;680,00;68O,00;0,00", "710 700 690 680 mended=1 doubts=0 failed=false", "68O,00"},
		"the amount due":     {instalments + "670,00;10,00;630,00;680,00;0,00", "710 700 690 680 mended=0 doubts=0 failed=false", "digitalizado"},
		"no such misreading": {instalments + "670,00;10,00;680,00;125,40;0,00", "710 700 690 mended=0 doubts=1 failed=true", "dá 680,00"},
		"either may be off":  {instalments + "600,00;10,00;680,00;630,00;0,00", "710 700 690 mended=0 doubts=1 failed=true", "dá 680,00"},
		"no sum":             {"Data;Valor\n10/02/2024;710,00\n", "710 mended=0 doubts=0 failed=false", "não foram conferidos"},
		"a deduction":        {block(1, "116,74") + block(2, "118,74"), "116.74 116.74 mended=1 doubts=0 failed=false", "valor líquido"},
		"a lone deduction":   {block(1, "118,74"), "mended=0 doubts=1 failed=true", "não somam"},
	} {
		if got, faults := readScanned(t, c.text, true); got != c.want || !strings.Contains(faults, c.says) {
			t.Errorf("%s: got %s, want %s and %q in:\n%s", name, got, c.want, c.says, faults)
		}
	}
	if got, faults := readScanned(t, instalments+"670,00;10,00;680,00;630,00;0,00", false); got != "710 700 690 630 mended=0 doubts=0 failed=false" {
		t.Errorf("a file that is no scan gave %s:\n%s", got, faults)
	}
}
