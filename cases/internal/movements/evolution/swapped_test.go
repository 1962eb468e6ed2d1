package evolution_test

import (
	"strings"
	"testing"

	"laudo/engine/record"
)

// 3.000,00 at 1% by the SAC: the balance falls by the 750,00 that stand under Juros.
func TestSwappedTitlesDoNotFoot(t *testing.T) {
	const table = "Parcela;Amortização;Juros;Prestação;Saldo\n1;30,00;750,00;780,00;2.250,00\n2;22,50;750,00;772,50;1.500,00\n3;15,00;750,00;765,00;750,00\n4;7,50;750,00;757,50;0,00\n"
	if _, l, faults := list(table); l.Footing != record.DoesNotFoot || len(faults) != 1 || !strings.Contains(faults[0].Message, "juros: B e amortizacao: C") {
		t.Errorf("%s, with %v", l.Footing, faults)
	}
	if _, l, faults := list(table, "juros", "B", "amortizacao", "C"); l.Footing != record.Foots || len(faults) != 0 {
		t.Errorf("as advised: %s, with %v", l.Footing, faults)
	}
}
