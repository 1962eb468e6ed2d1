package entries_test

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// Lines of statements in any order make no sense, and must still be refused or listed so that the listing reads back the same.
func TestShuffledLines(t *testing.T) {
	pool := strings.Split(`Data;Histórico;Valor;Saldo
Período: 01/03/2024 a 31/03/2024
Mês de referência: 04/2024
Vencimento: 10/04/2024
Vencimento: 10/05/2024
Saldo anterior: 100,00
Saldo final;-100,00
Total da fatura;100,00
Juros do rotativo;50,00
Lançamentos futuros
Últimos lançamentos
Resumo
Total;;50,00;
05/03/2024;;;
;detalhe;;
;Saldo anterior;;-100,00
;Saldo disponível;900,00;
;SAQUE;-50,00;
00/00/0000;Saldo do dia;-100,00;
02/03;SAQUE;-100,00;
02/03/2024;SAQUE;-100,00;-100,00
03/03/2024;A;50,00;-50,00
03/03/2024;B;50,00;150,00
04/03/2024;JUROS;-50,00;-150,00
04/03/2024;SDO CTA/APL;-100,00;
06/03/2024;Saldo do dia;;-100,00
10/01/2024;LOJA 03/03;50,00;
02/04/2024;C;0,00;`, "\n")
	dice, read := rand.New(rand.NewPCG(1, 2)), 0
	for range 500 {
		lines := []string{pool[dice.IntN(len(pool)/3)], pool[0]}
		for range 1 + dice.IntN(7) {
			lines = append(lines, pool[dice.IntN(len(pool))])
		}
		file := strings.Join(lines, "\n")
		keys := []string{"", "", "debitos=positivos", "saldo_inicial=-100", "ano=2024"}[dice.IntN(5)]
		first, got, faults := list(file, keys)
		if faults.Failed() {
			continue
		}
		read++
		if _, again, faults := list(saved(first), ""); again != got && !faults.Failed() {
			t.Errorf("with %q,\n%s\ngives %s\nthen  %s", keys, file, got, again)
		}
	}
	if read < 50 {
		t.Errorf("only %d were read", read)
	}
}
