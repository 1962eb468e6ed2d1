package job

import (
	"os"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/cmd/laudo/internal/bench/unit"
	"laudo/engine/fault"
)

// A count above the true one would refuse a case that fits.
func TestRowsCountedBeforeComputingAreNeverTooMany(t *testing.T) {
	files := map[string][]byte{"unit": unit.Unit.YAML(), "late": unit.LatePayments(1000)}
	for _, sample := range cases.Samples() {
		files[sample.Name] = sample.Data
	}
	for name, data := range files {
		j, found := Compute(cases.Source{Name: name, Data: data})
		if j == nil {
			t.Fatal(found)
		}
		if least, rows := leastRows(j.Case.Engine), j.rows(); least > rows {
			t.Errorf("%s: at least %d rows were expected, and it has %d", name, least, rows)
		}
	}
}

func TestTheManualStatesTheBudgets(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/guia.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, budget := range []Budget{ForDocuments, ForFigures} {
		if !strings.Contains(string(manual), "| "+thousands(int(budget))+" |") {
			t.Errorf("the budget of %d rows is not in the manual", budget)
		}
	}
}

func TestTheBudgetHoldsToTheRow(t *testing.T) {
	// With no payments, the rows are known only after computing.
	src := cases.Source{Name: "caso.yaml", Data: []byte("contrato: {assinatura: 10/01/2020, valor: 1000, prazo: 2, juros: 1% a.m.}\ncenarios: []\n")}
	j, found := Compute(src)
	if j == nil {
		t.Fatal(found)
	}
	for budget, fits := range map[Budget]bool{Budget(j.rows()): true, Budget(j.rows() - 1): false} {
		used := false
		found := Within(budget, src, func(*Job) fault.List { used = true; return nil })
		if used != fits || found.Failed() == fits {
			t.Errorf("a budget of %d for %d rows: %v", budget, j.rows(), found)
		}
	}
}
