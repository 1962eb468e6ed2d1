package layout

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/table/grid"
)

// printed lays out a text in a font of fixed pitch. A line "\f" starts a page, and a line that starts with ~ stands only half a line below the last.
func printed(text string) []page.Page {
	const size, pitch, leading = 10, 6, 12
	var pages []page.Page
	for n, sheet := range strings.Split(text, "\f\n") {
		p, y := page.Page{Number: n + 1, Width: 842, Height: 842}, 20.0
		for line := range strings.Lines(sheet) {
			letters := []rune(strings.TrimSuffix(line, "\n") + "  ")
			if y += leading; letters[0] == '~' {
				y, letters[0] = y-leading/2, ' '
			}
			for start, i := 0, 0; i < len(letters)-1; i++ {
				if letters[i] != ' ' {
					continue
				}
				if i > start {
					box := page.Box{Left: float64(20 + start*pitch), Right: float64(20 + i*pitch), Top: y, Bottom: y + size}
					p.Words = append(p.Words, page.Word{Text: string(letters[start:i]), Box: box, Size: size, SpaceAfter: letters[i+1] != ' '})
				}
				start = i + 1
			}
		}
		pages = append(pages, p)
	}
	return pages
}

// shown writes a row a line: # before a heading, > before a line outside any table, and ? before a row that is unsure.
func shown(rows []grid.Row) string {
	var b strings.Builder
	for _, r := range rows {
		texts := make([]string, r.Cells[len(r.Cells)-1].Column+1)
		for _, c := range r.Cells {
			texts[c.Column] = c.Text
		}
		switch {
		case r.Unsure != "":
			b.WriteString("?")
		case r.Heading:
			b.WriteString("#")
		case r.Table == 0:
			b.WriteString(">")
		}
		b.WriteString(strings.Join(texts, "|") + "\n")
	}
	return b.String()
}

const pageBreak = "\f"

var layouts = []struct{ name, text, want string }{
	{"columns a space apart", `
DATA     HISTORICO            DOCTO     DEBITO    CREDITO      SALDO
01/02/16 SALDO ANTERIOR                                     1.000,00 C
01/02/16 PAGAMENTO DE TITULOS 123456 10.000,00              9.000,00 D
02/02/16 TARIFA REF 01/2016   000012     10,00              9.010,00 D
04/02/16 DEPOSITO             000014           100.000,00  90.990,00 C`, `
#DATA|HISTORICO|DOCTO|DEBITO|CREDITO|SALDO
01/02/16|SALDO ANTERIOR||||1.000,00 C
01/02/16|PAGAMENTO DE TITULOS|123456|10.000,00||9.000,00 D
02/02/16|TARIFA REF 01/2016|000012|10,00||9.010,00 D
04/02/16|DEPOSITO|000014||100.000,00|90.990,00 C`},

	{"spaced letters and a detail line", `
d a t a   h i s t o r i c o          v a l o r
          Saldo anterior           540.165,49-
01/02/16  TED RECEBIDA               1.000,00
          REMET. EMPRESA
          TARIFA                        10,00-
          Saldo em 01/02/2016      539.175,49-`, `
#data|historico|valor
|Saldo anterior|540.165,49-
01/02/16|TED RECEBIDA REMET. EMPRESA|1.000,00
|TARIFA|10,00-
|Saldo em 01/02/2016|539.175,49-`},

	{"stacked titles, a group and a note across the columns", `
     DATA DE       COMPONENTES DA PARCELA        SALDO
NR.  VENCIMENTO       JUROS   AMORTIZACAO      DEVEDOR
------------------------------------------------------
001  20/06/1988   20.199,27      4.073,62   881.536,38
   *** MUDANCA DE MOEDA: DE Cz$ PARA NCz$ ......881,54
002  20/07/1988       24,11         70,26-      951,80`, `
#NR.|DATA DE VENCIMENTO|COMPONENTES DA PARCELA||SALDO DEVEDOR
#||JUROS|AMORTIZACAO
001|20/06/1988|20.199,27|4.073,62|881.536,38
>*** MUDANCA DE MOEDA: DE Cz$ PARA NCz$|881,54
002|20/07/1988|24,11|70,26-|951,80`},

	{"titles at the left of figures, and a column that is empty for a page", `
Data        Histórico    Crédito             Débito              Saldo
01/01/2020  SAQUE                                     1.496,24            1.298,66
02/01/2020  SAQUE                                        39,08              826,11
` + pageBreak + `
03/01/2020  DEPOSITO               200,00                                 1.026,11`, `
#Data|Histórico|Crédito|Débito|Saldo
01/01/2020|SAQUE||1.496,24|1.298,66
02/01/2020|SAQUE||39,08|826,11
03/01/2020|DEPOSITO|200,00||1.026,11`},

	{"a page that is shifted by the width of a column", `
Data        Histórico    Crédito    Débito     Saldo
01/01/2020  DEPOSITO      100,00              100,00
02/01/2020  SAQUE                    39,00     61,00
` + pageBreak + `
          03/01/2020  DEPOSITO       20,00               81,00
          04/01/2020  DEPOSITO       10,00               91,00`, `
#Data|Histórico|Crédito|Débito|Saldo
01/01/2020|DEPOSITO|100,00||100,00
02/01/2020|SAQUE||39,00|61,00
03/01/2020|DEPOSITO|20,00||81,00
04/01/2020|DEPOSITO|10,00||91,00`},

	{"a page with other widths", `
Data        Histórico      Valor     Saldo
01/01/2020  DEPOSITO    1.100,00  1.100,00
02/01/2020  SAQUE         -39,00  1.061,00
` + pageBreak + `
03/01/2020  TRANSFERENCIA RECEBIDA     20,00      1.081,00
04/01/2020  SAQUE                    -100,00        981,00`, `
#Data|Histórico|Valor|Saldo
01/01/2020|DEPOSITO|1.100,00|1.100,00
02/01/2020|SAQUE|-39,00|1.061,00
03/01/2020|TRANSFERENCIA RECEBIDA|20,00|1.081,00
04/01/2020|SAQUE|-100,00|981,00`},

	{"amounts between two empty columns", `
Data        Histórico    Crédito           Débito
01/01/2020  SAQUE                  10,00
02/01/2020  SAQUE                  20,00`, `
#Data|Histórico|Crédito|Débito
?01/01/2020|SAQUE|10,00 (?)
?02/01/2020|SAQUE|20,00 (?)`},

	{"a second date, and a minus above its amount", `
Data
~               Histórico          Valor          Saldo
~Data Efetiva

01/04/2024                              -
~               JUROS                     R$ 3.505,68 D
~01/04 10:15                  R$ 3.505,68

02/04/2024
~               TARIFA         - R$ 43,23 R$ 3.548,91 D
~02/04 11:00`, `
#Data|Histórico|Valor|Saldo|Data Efetiva
01/04/2024|JUROS|- R$ 3.505,68|R$ 3.505,68 D|01/04 10:15
02/04/2024|TARIFA|- R$ 43,23|R$ 3.548,91 D|02/04 11:00`},

	{"a minus between two amounts, in a table whose signs lead", `
Data        Histórico       Valor
01/04/2024  TARIFA         -10,00
02/04/2024  DEPOSITO       500,00
                                -
03/04/2024  JUROS        3.505,68`, `
#Data|Histórico|Valor
01/04/2024|TARIFA|-10,00
02/04/2024|DEPOSITO|500,00
03/04/2024|JUROS|- 3.505,68`},

	{"a minus that either row might have", `
Data        Histórico       Valor
02/04/2024  DEPOSITO       500,00
                                -
03/04/2024  JUROS        3.505,68`, `
#Data|Histórico|Valor
?02/04/2024|DEPOSITO|500,00 - (?)
03/04/2024|JUROS|3.505,68`},

	{"dashes for empty cells", `
Data        Histórico    Crédito    Débito
01/01/2020  DEPOSITO      100,00         -
            SAQUE              -     39,00
            DEPOSITO       10,00         -`, `
#Data|Histórico|Crédito|Débito
01/01/2020|DEPOSITO|100,00|-
|SAQUE|-|39,00
|DEPOSITO|10,00|-`},

	{"a flag after the date, and signs as words", `
Data     Lançamento             Valor          Saldo
02/01    SALDO ANTERIOR                   420.558,19 -
02/01 D  CH COMPENSADO 001   1.000,00 -
03/01    TED                 5.000,00     416.558,19 -`, `
#Data||Lançamento|Valor|Saldo
02/01||SALDO ANTERIOR||420.558,19 -
02/01|D|CH COMPENSADO 001|1.000,00 -
03/01||TED|5.000,00|416.558,19 -`},

	{"descriptions above and below the amounts", `
Data        Lançamento            Valor
01/01/2025  SAQUE                -10,00
            PAGTO COBRANCA
02/01/2025  EMPRESA X            -20,00
            NF 123
03/01/2025  TARIFA                -5,00`, `
#Data|Lançamento|Valor
01/01/2025|SAQUE|-10,00
02/01/2025|PAGTO COBRANCA EMPRESA X NF 123|-20,00
03/01/2025|TARIFA|-5,00`},

	{"amounts on a row's last line", `
Data        Lançamento            Valor
            JUROS DO LIMITE
01/01/2025  DE DEZEMBRO          -10,00
02/01/2025  SAQUE                -20,00
            TARIFA DE
03/01/2025  MANUTENCAO            -5,00`, `
#Data|Lançamento|Valor
01/01/2025|JUROS DO LIMITE DE DEZEMBRO|-10,00
02/01/2025|SAQUE|-20,00
03/01/2025|TARIFA DE MANUTENCAO|-5,00`},

	{"cells that wrap inside figures, and over a page", `
CONTRATO  DATA     PARCELA  EMPRES
          INCLUSÃO          TADO
1234567   09/04/2  R$13     R$1.777
89        5        ,67      ,73
9876543   10/05/2  R$200,0  R$9.000,
` + pageBreak + `
21        4        1        00`, `
#CONTRATO|DATA INCLUSÃO|PARCELA|EMPRESTADO
123456789|09/04/25|R$13,67|R$1.777,73
987654321|10/05/24|R$200,01|R$9.000,00`},

	{"stamps and a footer right under the rows", `
Data        Histórico                      Valor
01/01/2020  SAQUE                          10,00
            Assinado eletronicamente por: PARTE
` + pageBreak + `
                                         fls. 52
02/01/2020  TARIFA                         20,00
            https://exemplo.invalid/extrato
Lançamentos futuros
03/02/2020  JUROS                          30,00`, `
#Data|Histórico|Valor
01/01/2020|SAQUE|10,00
>Assinado eletronicamente por: PARTE
>fls. 52
02/01/2020|TARIFA|20,00
>Lançamentos futuros
03/02/2020|JUROS|30,00
>https://exemplo.invalid/extrato`},

	{"two tables side by side, and a box under one", `
DATA   ESTABELECIMENTO    VALOR     Compras parceladas
08/03  MERCADO           714,33     DATA   ESTABELECIMENTO    VALOR
05/03  LOJA X 03/03      792,57     18/03  POSTO             252,32
16/03  POSTO              62,33     Encargos cobrados nesta fatura
17/03  FARMACIA           12,00     Juros do rotativo        120,33`, `
#DATA|ESTABELECIMENTO|VALOR
08/03|MERCADO|714,33
05/03|LOJA X 03/03|792,57
16/03|POSTO|62,33
17/03|FARMACIA|12,00
>Compras parceladas
#DATA|ESTABELECIMENTO|VALOR
18/03|POSTO|252,32
>Encargos cobrados nesta fatura
>Juros do rotativo|120,33`},

	{"blocks of a grid", `
        1995      1996
NOV   ------    767,85
DEZ   747,15    774,15

        1997      1998
NOV   808,37
DEZ`, `
#|1995|1996
NOV||767,85
DEZ|747,15|774,15
#|1997|1998
NOV|808,37
DEZ`},

	{"a letterhead over a page with no heading", `
Nº  Vencimento     Valor  Situação
 1  10/01/2020    100,00  Paga
` + pageBreak + `
Banco Fictício    Limite 500,00
Emitido em 15/03/2024         2
 2  10/02/2020    100,00  Paga
 3  10/03/2020            A vencer`, `
#Nº|Vencimento|Valor|Situação
1|10/01/2020|100,00|Paga
>Banco Fictício|Limite 500,00
>Emitido em 15/03/2024|2
2|10/02/2020|100,00|Paga
3|10/03/2020||A vencer`},

	{"cells ruled with bars", `
+----------+---------+-------+
|Data      |Histórico|Valor  |
+----------+---------+-------+
|5/mai/2026|SAQUE    |  10,00|
|6/mai/2026|TARIFA   |1000,00|`, `
#Data|Histórico|Valor
5/mai/2026|SAQUE|10,00
6/mai/2026|TARIFA|1000,00`},
}

func TestLayouts(t *testing.T) {
	for _, l := range layouts {
		t.Run(l.name, func(t *testing.T) {
			if got := "\n" + shown(Rows(printed(l.text))); got != l.want+"\n" {
				t.Errorf("got%swant%s", got, l.want)
			}
		})
	}
}

func TestTablesAreNumberedByTheirTitles(t *testing.T) {
	month := `
Competência   Valor Líquido   Status
02/2019         R$ 2.610,83   Pago

Código   Descrição Rubrica         Valor
216      EMPRESTIMO            R$ 116,74
`
	var numbers []int
	for _, r := range Rows(printed(month + month + pageBreak + month)) {
		if !r.Heading {
			numbers = append(numbers, r.Table)
		}
	}
	if want := []int{1, 2, 1, 2, 1, 2}; !slices.Equal(numbers, want) {
		t.Errorf("tables %v, want %v", numbers, want)
	}
}

func TestScanWithJitterAndSpecks(t *testing.T) {
	const clean = `
Parcela   Vencimento      Juros   Saldo devedor
  001     17/03/2004     369,41       54.023,07
  002     17/04/2004     368,01       53.816,78
  003     17/05/2004   1.366,27       53.561,21
  004     17/06/2004     364,78        3.340,95`
	want := shown(Rows(printed(clean)))
	for seed := range uint64(50) {
		dice, pages := rand.New(rand.NewPCG(seed, 1)), printed(strings.Replace(clean, "368,01    ", "368,01  . ", 1))
		pages[0].Scanned = true
		for i := range pages[0].Words {
			b, x, y := &pages[0].Words[i].Box, 3*dice.Float64(), 3*dice.Float64()
			*b = page.Box{Left: b.Left + x, Right: b.Right + x, Top: b.Top + y, Bottom: b.Bottom + y}
		}
		rows := Rows(pages)
		if got := shown(rows); got != want || !rows[1].Scanned {
			t.Fatalf("seed %d: got\n%swant\n%s", seed, got, want)
		}
	}
}

// Whatever stands on the pages, the layout ends soon, loses no digit and gives rows that a sheet can take.
func FuzzRows(f *testing.F) {
	for i, l := range layouts {
		f.Add(l.text, uint64(i%3))
	}
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		pages, dice := printed(text[:min(len(text), 4000)]), rand.New(rand.NewPCG(seed, 2))
		digits := map[rune]bool{}
		for n := range pages {
			p := &pages[n]
			p.Scanned = seed%4 == 3
			for i, w := range p.Words {
				if seed > 0 && dice.IntN(8) == 0 {
					x, y := 40*dice.NormFloat64(), 4*dice.NormFloat64()
					p.Words[i].Box = page.Box{Left: w.Left + x, Right: w.Right + x, Top: w.Top + y, Bottom: w.Bottom + y}
					p.Rules = append(p.Rules, page.Box{Left: w.Left, Right: w.Left, Top: 0, Bottom: w.Top}, page.Box{Left: 0, Right: w.Right, Top: w.Top, Bottom: w.Top})
				}
				for _, r := range w.Text {
					digits[r] = r >= '0' && r <= '9'
				}
			}
		}
		start := time.Now()
		rows := Rows(pages)
		if took := time.Since(start); took > 5*time.Second {
			t.Errorf("took %v", took)
		}
		for _, r := range rows {
			for i, c := range r.Cells {
				if c.Text == "" || i > 0 && c.Column <= r.Cells[i-1].Column {
					t.Fatalf("cells %v", r.Cells)
				}
			}
		}
		all := shown(rows)
		for r, isDigit := range digits {
			if isDigit && !strings.ContainsRune(all, r) {
				t.Errorf("%c is in no row of\n%s", r, all)
			}
		}
	})
}

func TestCrowdedPageEndsSoon(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 3))
	words := strings.Fields("Data Valor Saldo 01/02/2020 1.234,56 - R$ 12 texto")
	p := page.Page{Number: 1}
	for range 20_000 {
		x, y := 3000*dice.Float64(), 3000*dice.Float64()
		p.Words = append(p.Words, page.Word{Text: words[dice.IntN(len(words))], Box: page.Box{Left: x, Right: x + 20, Top: y, Bottom: y + 6}, Size: 6})
		p.Rules = append(p.Rules, page.Box{Left: x, Right: x, Top: y, Bottom: y + 30})
	}
	start := time.Now()
	if rows := Rows([]page.Page{p}); len(rows) == 0 || time.Since(start) > 20*time.Second {
		t.Errorf("%d rows in %v", len(rows), time.Since(start))
	}
}
