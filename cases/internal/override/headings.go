package override

import (
	"laudo/cases/internal/typed"
)

// usualHeadings are those of an office's own list of contracts that can stand for only one key.
var usualHeadings = map[string]string{
	"numero_do_contrato":          "contrato.numero",
	"numero_do_processo":          "processo.numero",
	"tipo_de_contrato":            "contrato.tipo",
	"banco":                       "contrato.credor",
	"instituicao_financeira":      "contrato.credor",
	"data_da_assinatura":          "contrato.assinatura",
	"data_de_assinatura":          "contrato.assinatura",
	"data_do_contrato":            "contrato.assinatura",
	"data_da_contratacao":         "contrato.assinatura",
	"data_do_primeiro_vencimento": "contrato.primeiro_vencimento",
	"numero_de_parcelas":          "contrato.prazo",
	"quantidade_de_parcelas":      "contrato.prazo",
	"valor_da_parcela":            "contrato.prestacao",
	"valor_da_prestacao":          "contrato.prestacao",
	"data_da_citacao":             "apuracao.juros_desde",
}

// numberSign is nº, n.º, n° or núm. at the start of a folded heading.
var numberSign = typed.Pattern(`^(n\.?[o°]?|num)\.?_`)

// usualPath returns the path that a heading usually stands for, or else the heading.
func usualPath(heading string) string {
	if path, ok := usualHeadings[numberSign().ReplaceAllString(typed.Fold(heading), "numero_")]; ok {
		return path
	}
	return heading
}

// headingPeriod is the period that ends a heading such as Taxa (a.m.) or Juros ao ano.
var headingPeriod = typed.Pattern(`(?i)\s+\(?%?\s*(?:(a\.?\s?m\.?|ao m[eê]s|mensa(?:l|is))|a\.?\s?a\.?|ao ano|anua(?:l|is))\)?\s*$`)

// cutPeriod returns a heading without the period that it ends in, and that period as a case file writes it.
func cutPeriod(heading string) (rest, period string) {
	switch at := headingPeriod().FindStringSubmatchIndex(heading); {
	case at == nil:
		return heading, ""
	case at[2] >= 0:
		return heading[:at[0]], "a.m."
	default:
		return heading[:at[0]], "a.a."
	}
}
