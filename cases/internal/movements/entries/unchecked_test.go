package entries_test

import (
	"testing"

	"laudo/engine/fault"
)

// No sum catches a slip in these bills.
func TestBillsWithNoTotal(t *testing.T) {
	const card, head = "debitos=positivos", "Vencimento 10/03/2024\nData;Descrição;Valor\n15/02;TV;100,00\n"
	const want = "15/02/2024 TV -100,00|16/02/2024 BAR -5,00|18/02/2024 TV 30,00|20/02/2024 POSTO -7,00"
	readEach(t, map[string]example{
		"a plus on the credits": {head + "16/02;BAR;R$ 5,00\n18/02;TV;+ R$ 30,00\n20/02;POSTO;R$ 7,00", card, want, fault.SignFromBalances},
		"a plus on the debits":  {"Data;Descrição;Valor\n15/02/2024;TV;+100,00\n16/02/2024;BAR;5,00\n18/02/2024;TV;-30,00\n20/02/2024;POSTO;+7,00", card, want, ""},
		"a mark on the credits": {printedOn(t, `
Vencimento 10/03/2024

Data    Descrição      Valor
15/02   TV            100,00
16/02   BAR             5,00
18/02   TV             30,00 CR
20/02   POSTO           7,00`), card, want, ""},
		"a second card":         {head + "16/02;BAR;5,00\nFULANO;;1234\nData;Descrição;Valor\n18/02;TV;-30,00\n20/02;POSTO;7,00", card, want, fault.EntrySetAside},
		"a refund with no sign": {head + "16/02;ESTORNO TV;5,00", card, "15/02/2024 TV -100,00|16/02/2024 ESTORNO TV -5,00", fault.UnsignedDebits},
		"a payment with no sign": {head + "16/02;Pagamento da fatura;5,00\n17/02;TV;-1,00", card,
			"15/02/2024 TV -100,00|16/02/2024 Pagamento da fatura -5,00|17/02/2024 TV 1,00", fault.UnsignedDebits},
		"a title of credits under the heading": {printedOn(t, `
Vencimento 10/03/2024
Data    Descrição                   Valor
Pagamentos e créditos
10/02   CASHBACK                     3,00
Compras
15/02   TV                         100,00`), card, "10/02/2024 CASHBACK -3,00|15/02/2024 TV -100,00", fault.UnsignedDebits},
		"a card's total without its credits": {head + "16/02;BAR;5,00\n18/02;TV;-30,00\n20/02;POSTO;7,00\n;Total CARTÃO 1234;112,00", card, want, fault.EntrySetAside},
		"amounts under the title of signs":   {"Data;Descrição;Crédito/Débito\n15/02/2024;TV;100,00D\n16/02/2024;BAR;5,00D\n18/02/2024;TV;30,00C\n20/02/2024;POSTO;7,00D", card, want, ""},
		"an instalment in capitals":          {head + "20/11;LOJA 04 DE 06;5,00", card, "15/02/2024 TV -100,00|20/02/2024 LOJA 04 DE 06 -5,00", fault.InstalmentMoved},
		"a day after the bill":               {head + "11/03;BAR;5,00", card, "11/03/2023 BAR -5,00|15/02/2024 TV -100,00", fault.OutOfOrder},
		"an instalment with a dash": {
			"Data;Descrição;Valor\n02/12/2023;TV PARC 2-3;20,00\n05/01/2024;BAR 2-3;10,00\n28/01/2024;POSTO;40,00", card,
			"02/01/2024 TV PARC 2-3 -20,00|05/01/2024 BAR 2-3 -10,00|28/01/2024 POSTO -40,00", fault.InstalmentMoved,
		},
		"a reversed purchase": {"Data;Descrição;Valor;Status\n05/01/2024;BAR;10,00;Estornado", card, "05/01/2024 BAR -10,00", fault.DoubtfulStatus},
		"an instalment that opens the bill": {
			"Data;Descrição;Valor;Parcela\n02/09/2023;TV;20,00;5 de 10\n05/01/2024;BAR;10,00;-\n28/01/2024;POSTO;40,00;-", card,
			"02/01/2024 TV 5 de 10 -20,00|05/01/2024 BAR -10,00|28/01/2024 POSTO -40,00", fault.InstalmentMoved,
		},
	})
}

func TestStatementsWithFewBalances(t *testing.T) {
	const want = "15/12/2023 TARIFA 11/2022 -8,00|20/12/2023 BOLETO 10/12/2023 ORIGINAL -20,00|02/01/2024 SAQUE -30,00"
	readEach(t, map[string]example{
		"dates that go on with a text": {printedOn(t, `
Período: 01/12/2023 a 31/01/2024

Data    Histórico                 Valor
15/12   TARIFA                    -8,00
        11/2022
20/12   BOLETO                   -20,00
        10/12/2023 ORIGINAL
02/01   SAQUE                    -30,00`), "", want, ""},
		"a month in a detail": {
			"Período: 01/12/2023 a 31/01/2024\nData;Histórico;Valor\n15/12;TARIFA;-8,00\n;REF 11/2022;\n20/12;SAQUE;-20,00", "",
			"15/12/2023 TARIFA REF 11/2022 -8,00|20/12/2023 SAQUE -20,00", "",
		},
		"a lost letter": {"Data;Histórico;Valor\n13/03/2024;A;1,00 D\n14/03/2024;B;2,00 C\n15/03/2024;C1;3,00", "",
			"13/03/2024 A -1,00|14/03/2024 B 2,00|15/03/2024 C1 3,00", fault.UnsignedDebits},
		"a transfer that failed":    {"Data;Histórico;Valor;Status\n13/03/2024;PIX;-1,00;Concluído\n14/03/2024;PIX;-2,00;Rejeitado", "", "13/03/2024 PIX -1,00", fault.EntrySetAside},
		"a balance taken elsewhere": {"Data;Histórico;Valor\n10/03/2024;Saldo transferido para poupança;-8,00", "", "10/03/2024 Saldo transferido para poupança -8,00", fault.BalanceAsEntry},
		"days as titles, and no table": {printedOn(t, `
3 de Março de 2024 Saldo do dia: R$ 50,00
Pix enviado              -R$ 10,00     R$ 50,00
4 de Março de 2024 Saldo do dia: R$ 80,00
Pix recebido              R$ 40,00     R$ 90,00
Padaria                  -R$ 10,00     R$ 80,00`), "",
			"03/03/2024 Saldo anterior =60,00|03/03/2024 Pix enviado -10,00|04/03/2024 Pix recebido 40,00|04/03/2024 Padaria -10,00", ""},
	})
}
