package keys

import "laudo/cases/internal/table"

func ownSeries() *Key {
	return group("series", "Séries do próprio caso, por nome. Prevalecem sobre a oficial de mesmo nome.").each(group("", "Uma série.",
		word("unidade", "percentual fator indice valor multiplicador percentual_ao_dia percentual_ao_ano_252 porcentagem=percentual %=percentual numero_indice=indice multiplicadores=multiplicador",
			"Variação do mês em % (2,46) ou em fator (1,0246); número-índice; valor na moeda de cada mês, como um salário; ou multiplicador que leva cada mês a uma mesma data. Para a taxa de cada dia útil, como o CDI: em % ao dia (0,050788), ou em % ao ano, base 252 (13,65). Obrigatória, salvo com `base`."),
		text("base", "Série oficial de que esta é cópia, com os meses (ou dias) informados trocados ou acrescentados. A unidade e a defasagem são as dela.").like("poupanca"),
		text("titulo", "Nome por extenso."),
		text("fonte", "De onde vieram os valores."),
		group("valores", "Valor de cada mês, ou de cada dia útil.").each(key("", Number, "2,46", "Valor do mês, ou do dia.")).upTo(table.MaxRows),
	).with(tableFields([]string{"mes", "data", "valor"})...))
}
