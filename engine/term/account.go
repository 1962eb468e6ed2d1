package term

import (
	"slices"

	"laudo/engine"
)

// accountTerms are those of an overdraft or a card.
var accountTerms = []Term{
	{
		Key: Key{
			Name: "limite", Kind: amount, Example: "10.000,00", Long: true, Removable: true, About: "Limite de crédito, ou a lista dos que vigoraram.",
			Item: &Key{About: "Um limite.", Fields: []Key{
				{Name: "desde", Kind: date, Example: "01/10/2004", About: "Primeiro dia. Pode faltar só no primeiro limite."},
				{Name: "valor", Kind: amount, Example: "10.000,00", Required: true, About: "Limite, na moeda desse dia."},
			}},
		},
		Label: "Limite de crédito", AccountOnly: true,
		Form: `{hint: No contrato ou no cabeçalho do extrato.}`,
		same: func(a, b *engine.Terms) bool {
			return slices.EqualFunc(a.Account.Limits, b.Account.Limits, func(a, b engine.Limit) bool { return a.From == b.From && sameFigure(a.Amount, b.Amount) })
		},
	},
	{
		Key: Key{
			Name: "fechamentos", Long: true, Removable: true, About: "Datas de fechamento, além daquelas em que houve cobrança de juros.",
			Item: &Key{Kind: date, Example: "04/10/2004", About: "Um fechamento."},
		},
		Label: "Fechamentos", AccountOnly: true,
		Form: `{type: lines, label: Outros fechamentos, example: dd/mm/aaaa, hint: "Os das faturas sem juros cobrados, um por linha."}`,
		same: func(a, b *engine.Terms) bool { return slices.Equal(a.Account.Closings, b.Account.Closings) },
	},
	{
		Key:   Key{Name: "dia_fechamento", Kind: integer, Example: "10", Removable: true, About: "Dia de todo mês em que a conta fecha."},
		Label: "Fechamento", AccountOnly: true,
		Form: `{label: Dia do fechamento, hint: "Na fatura, se for o mesmo todo mês."}`,
		same: func(a, b *engine.Terms) bool { return a.Account.ClosingDay == b.Account.ClosingDay },
	},
	{
		Key:   Key{Name: "remunerar_saldo_credor", Kind: yesNo, Example: "sim", About: "Se o saldo a favor do cliente rende a taxa do cenário. Padrão: não."},
		Label: "Saldo credor", Absent: "não remunerado", AccountOnly: true,
		Form:         `{label: Remunerar o saldo credor, hint: Se o saldo do cliente rende a mesma taxa., ` + noByDefault + `}`,
		ScenarioForm: sameForm,
		same:         func(a, b *engine.Terms) bool { return a.Account.CreditEarns == b.Account.CreditEarns },
	},
}
