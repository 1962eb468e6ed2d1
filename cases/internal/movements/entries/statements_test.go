package entries_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/jung-kurt/gofpdf"

	"laudo/engine/fault"
)

// printedOn returns a PDF with each text on a page, in a font of fixed pitch. A line that starts with ~ stands half a line below the last.
func printedOn(t *testing.T, pages ...string) string {
	t.Helper()
	doc := gofpdf.New("P", "pt", "A4", "")
	doc.SetFont("Courier", "", 8)
	for _, text := range pages {
		doc.AddPage()
		y := 30.0
		for line := range strings.SplitSeq(doc.UnicodeTranslatorFromDescriptor("")(text), "\n") {
			if y += 11; strings.HasPrefix(line, "~") {
				y, line = y-6, " "+line[1:]
			}
			doc.Text(30, y, line)
		}
	}
	var out bytes.Buffer
	if err := doc.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWhatStandsAroundTheEntries(t *testing.T) {
	const opened = "Data;Histórico;Valor;Saldo\n29/02/2024;Saldo anterior;;-1.000,00\n"
	const rest = "10/03/2024;PIX RECEBIDO;300,00;-700,00\n10/03/2024;SAQUE;-50,00;-750,00\n31/03/2024;JUROS;-80,00;-830,00\n"
	readEach(t, map[string]example{
		"signs in parentheses": {`
Dia;Histórico;Valor
29/02/2024;Saldo Anterior;1.000,00 (-)
10/03/2024;PIX RECEBIDO;300,00 (+)
10/03/2024;SAQUE;50,00 (-)
31/03/2024;JUROS;80,00 (-)`, "", account, ""},
		"a summary under the oldest row": {`
Data;Histórico;Valor;Saldo
31/03/2024;JUROS;-80,00;-830,00
10/03/2024;SAQUE;-50,00;-750,00
10/03/2024;PIX RECEBIDO;300,00;-700,00
29/02/2024;Saldo anterior;;-1.000,00
Saldo de Conta Corrente;;;-830,00`, "", account, ""},
		"a last balance with the investments": {opened + rest + ";Saldo em C/C;;-830,00\n;Saldo final;;170,00", "", account, fault.EntrySetAside},
		"a table of daily balances":           {opened + rest + "Saldos por Período\nDia;Saldo;Bloqueado;Disponível\n10;-750,00;0,00;-750,00", "", account, fault.EntrySetAside},
		"future entries under their total":    {opened + rest + "\nLançamentos futuros - R$ 9,00\nData;Histórico;Valor (R$)\n10/04/2024;CESTA;-9,00", "", account, fault.EntrySetAside},
		"a title and a description":           {"Data;Título;Descrição;Valor\n31/03/2024;JUROS;Conta;-80,00", "", "31/03/2024 JUROS Conta -80,00", ""},
		"the month in the letterhead":         {"extrato mensal ag 1234 cc 12345-6 mar 2024\ndata;descrição;entradas R$ (créditos);saídas R$ (débitos)\n31/03;JUROS;;80,00-", "", "31/03/2024 JUROS -80,00", ""},
		"days over totals that give the sign": {`
Saldo inicial;-1.000,00
10 MAR 2024;Total de entradas;+ 300,00
;PIX RECEBIDO;300,00
;Total de saídas;- 50,00
;SAQUE;50,00
;Saldo do dia;-750,00
31 MAR 2024;Total de saídas;- 80,00
;JUROS;80,00
;Saldo do dia;-830,00`, "", "10/03/2024 Saldo anterior =-1000,00|" + movements, ""},
		"days with their balances": {printedOn(t, `
Saldo total      Saldo disponível     Saldo bloqueado
-R$ 830,00       R$ 0,00              R$ 0,00



10 de Março de 2024 Saldo do dia: -R$ 750,00
PIX                                       R$ 300,00     -R$ 700,00
RECEBIDO
SAQUE                                     -R$ 50,00     -R$ 750,00
31 de Março de 2024 Saldo do dia: -R$ 830,00
JUROS                                     -R$ 80,00     -R$ 830,00`), "", "10/03/2024 Saldo anterior =-1000,00|" + movements, fault.OpeningDeduced},
		"a page's number before a row with no date": {printedOn(t, `
Data        Histórico            Valor        Saldo
29/02/2024  Saldo anterior                -1.000,00
10/03/2024  PIX RECEBIDO        300,00      -700,00




about:blank                                                  1/2`, `
Data        Histórico            Valor        Saldo
            SAQUE               -50,00      -750,00
31/03/2024  JUROS               -80,00      -830,00




about:blank                                                  2/2`), "", account, ""},
		"a centred row cut by the page": {printedOn(t, `
Data         Histórico            Valor
~
             PIX
~01/03/2024                       30,00
~            RECEBIDO
~
             TARIFA
~02/03/2024                       -1,00
~            MENSAL
~
 03/03/2024  COBRANCA DE         -80,00`, `
Data         Histórico            Valor
~
             JUROS
~
 04/03/2024  SAQUE               -50,00
~
 05/03/2024  SAQUE                -5,00`), "",
			"01/03/2024 PIX RECEBIDO 30,00|02/03/2024 TARIFA MENSAL -1,00|03/03/2024 COBRANCA DE JUROS -80,00|04/03/2024 SAQUE -50,00|05/03/2024 SAQUE -5,00", ""},
		"a balance named beside its figure": {"Data;Histórico;Doc;Valor\n29/02/2024;Saldo anterior;;-1.000,00\n10/03/2024;PIX RECEBIDO;1;300,00\n;SAQUE;2;-50,00\n" +
			"31/03/2024;JUROS;3;-80,00\n;;Saldo em 31/03/2024;-830,00", "", account, ""},
	})
}

func TestGroupsOfABill(t *testing.T) {
	const card, want = "debitos=positivos", "10/02/2024 PAGAMENTO 40,00|15/02/2024 TV -100,00|16/02/2024 BAR -5,00|28/02/2024 JUROS -6,00"
	bill := func(month int) string {
		return fmt.Sprintf("Vencimento 10/%02d/2024\n\nData    Descrição     Valor\n15/%02d   TV           100,00\n16/%02[2]d   BAR            5,00", month+1, month)
	}
	readEach(t, map[string]example{
		"each card's sum": {`
Vencimento 10/03/2024
Data;Descrição;Valor
10/02;PAGAMENTO;-40,00
;FULANO (final 1234);105,00
15/02;TV;100,00
16/02;BAR;5,00
;Cartão adicional;105,00
;Encargos;
28/02;JUROS;6,00
;Lançamentos no cartão;6,00`, card, want, fault.EntrySetAside},
		"titles among the descriptions": {printedOn(t, `
Vencimento 10/03/2024

Data    Descrição               Valor
10/02   PAGAMENTO              -40,00
        Compras diversas
15/02   TV                     100,00
16/02   BAR                      5,00
        Encargos
28/02   JUROS                    6,00`), card, want, ""},
		"payees that sound like titles": {printedOn(t, `
Data        Descrição               Valor
10/02/2024  PIX                    -40,00
            SERVICOS ALFA
15/02/2024  TED                     -5,00
            PAGAMENTOS BETA
16/02/2024  SAQUE                   -1,00`), "", "10/02/2024 PIX SERVICOS ALFA -40,00|15/02/2024 TED PAGAMENTOS BETA -5,00|16/02/2024 SAQUE -1,00", ""},
		"bills with a page between them": {printedOn(t, bill(2), "Aviso ao cliente", bill(3)), card,
			"15/02/2024 TV -100,00|16/02/2024 BAR -5,00|15/03/2024 TV -100,00|16/03/2024 BAR -5,00", ""},
	})
}

// daily is an account that falls by 1,00 and by the day's number on each of some days of March, from a debt of 100,00.
// Each day ends with its balance among the amounts, under a text that says nothing.
func daily(days, lost int) string {
	text, balance := "Data;Histórico;Valor\n", 100
	for day := 1; day <= days; day++ {
		if balance += 1 + day; day != lost {
			text += fmt.Sprintf("%02d/03/2024;TARIFA;-1,00\n%02[1]d/03/2024;SAQUE;-%[1]d,00\n%02[1]d/03/2024;Posição;-%d,00\n", day, balance)
		}
	}
	return text
}

func TestWhatIsMissingIsToldWhereItIs(t *testing.T) {
	for name, c := range map[string]struct {
		file, says string
		warning    bool
	}{
		"a day among unnamed balances": {daily(12, 6), "de 07/03/2024", false},
		"the last days":                {"Período: 01/03/2024 a 31/03/2024\n" + daily(12, 0), "para em 12/03/2024", true},
		"the first days":               {"Período: 01/02/2024 a 12/03/2024\n" + daily(12, 0), "só começa em 01/03/2024", true},
		"the last page": {printedOn(t, "Data        Histórico      Valor\n10/03/2024  SAQUE         -50,00\n11/03/2024  SAQUE          -5,00\n\n\n\nPágina 1 de 2"),
			"a 2 não está ao seu lado", true},
	} {
		_, _, faults := list(c.file, "")
		if !slices.ContainsFunc(faults, func(f fault.Fault) bool { return f.Warning == c.warning && strings.Contains(f.Message, c.says) }) {
			t.Errorf("%s: want %q, got\n%s", name, c.says, faults)
		}
	}
}
