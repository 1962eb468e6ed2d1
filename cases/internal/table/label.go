package table

import (
	"slices"
	"strings"
	"unicode"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

var (
	// units may follow a heading without changing it. One that changes the values, such as (R$ mil), is not here.
	units = typed.Pattern(`(?:^|[_(\[])(?:em_)?(?:n?c[rz]\$|r\$|reais|brl|dd/mm/(?:aa)?aa|mm/(?:aa)?aa)|%(?:_?(?:a\.?_?m\b\.?|[an]o_mes))?`)

	linkingWords = []string{"de", "da", "do", "das", "dos", "em"}

	abbreviations = map[string]string{
		"n": "numero", "no": "numero", "nr": "numero", "nro": "numero", "num": "numero",
		"dt": "data", "vl": "valor", "vlr": "valor", "parc": "parcela", "prest": "prestacao",
		"pgto": "pagamento", "pagto": "pagamento", "venc": "vencimento", "vencto": "vencimento", "vcto": "vencimento",
		"amort": "amortizacao", "hist": "historico", "lanc": "lancamento", "lancto": "lancamento",
		"sld": "saldo", "sdo": "saldo", "dev": "devedor", "corr": "correcao", "monet": "monetaria", "vct": "vencimento", "coef": "coeficiente",
	}
)

// label reduces a heading to the words that tell columns apart: "Vlr. da Parcela (R$)" gives valor_parcela.
// A heading with no such word, as % or #, stays as it is.
func label(heading string) string {
	folded := typed.Fold(heading[:min(len(heading), grid.LongestLabel)])
	unitless := folded
	if strings.ContainsAny(unitless, "$%(/[") || strings.Contains(unitless, "reais") {
		unitless = units().ReplaceAllString(unitless, "_")
	}
	var kept []string
	for _, word := range words(unitless) {
		if full, ok := abbreviations[word]; ok {
			word = full
		}
		if !slices.Contains(linkingWords, word) {
			kept = append(kept, word)
		}
	}
	if kept == nil {
		return folded
	}
	if strings.HasSuffix(folded, "_em") {
		kept = append(kept, "em") // "Pago em" is a date, and "Pago" an amount
	}
	return strings.Join(kept, "_")
}

func words(folded string) []string {
	return strings.FieldsFunc(folded, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func labels(headings []string) []string {
	out := make([]string, len(headings))
	for i, heading := range headings {
		out[i] = label(heading)
	}
	return out
}
