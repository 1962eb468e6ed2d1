package cases

import (
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

const cleanCase = `contrato:
  tipo: sfh
  credor: Associação de Poupança
  assinatura: 07/06/1995
  valor: 24.046,96
  prazo: 264
  juros: 9% a.a. nominal
  ces: 1,15
  amortizacao_negativa: conta_apartada
  reajuste_prestacao: pes
series:
  pes:
    unidade: percentual
    valores:
      06/1996: 15,82
pagamentos:
  lista:
    - {parcela: 1, data: 07/07/1995, valor: "1.000,00"}
  tabela: |
    Nº; Data; Valor
    2; 07/08/1995; 286,14
`

func encoded(e encoding.Encoding) func(string) string {
	return func(s string) string {
		out, _ := e.NewEncoder().String(s) // a failure shows as an empty case
		return out
	}
}

func TestEveryWayOfTypingGivesTheSameCase(t *testing.T) {
	forms := map[string]func(string) string{
		"BOM":             encoded(unicode.UTF8BOM),
		"UTF-16 LE":       encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 BE":       encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16, no mark": encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"Windows-1252":    encoded(charmap.Windows1252),
		"split accents":   norm.NFD.String,
		"capital keys":    func(s string) string { return regexp.MustCompile(`\w+:`).ReplaceAllStringFunc(s, strings.ToUpper) },
	}
	for clean, others := range map[string][]string{
		"\n":                   {"\r\n", "\r", "  \n", "\n\n"},
		"24.046,96":            {"24046,96", "24046.96", "R$ 24.046,96", "R$24.046,96", "'24.046,96'", "R$\u00a024.046,96", "24,046.96"},
		`"1.000,00"`:           {"1.000", "1000", "1.000,00", "1000,00", "R$ 1.000"},
		"07/06/1995":           {"7/6/95", "07.06.1995", "1995-06-07", "07-06-1995", "7 de junho de 1995", "1995-06-07 00:00:00"},
		"06/1996":              {"1996-06", "jun/96", "Jun./96", "junho de 1996", "6/1996"},
		"264":                  {"0264", `"264"`, "264 meses"},
		"9% a.a. nominal":      {"9,0000 % a.a. (nominal)", "9% AO ANO, NOMINAL", "9.000% aa nominal", "9% nominal a.a."},
		"1,15":                 {"1.15", "1,150", "1.150"},
		"15,82":                {"15.82", "15,82%", "15,820", "15.820"},
		"amortizacao_negativa": {"Amortização Negativa", "amortização_negativa"},
		"reajuste_prestacao":   {"Reajuste da prestação"},
		"conta_apartada":       {"Conta Apartada", "CONTA_APARTADA"},
		"sfh":                  {"SFH"},
		"; ":                   {"\t", ";", " | "},
	} {
		for _, other := range others {
			forms[clean+" as "+other] = strings.NewReplacer(clean, other).Replace
		}
	}
	want := mustRead(t, source(cleanCase, nil))
	for name, form := range forms {
		t.Run(name, func(t *testing.T) {
			text := form(cleanCase)
			if text == cleanCase {
				t.Fatal("the form changes nothing")
			}
			got := mustRead(t, source(text, nil))
			wantShown(t, got.Engine, show(want.Engine))
			wantShown(t, got.Record.Contract, show(want.Record.Contract))
		})
	}
}
