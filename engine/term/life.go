package term

import (
	"slices"

	"laudo/engine"
)

// lifeTerms say what happened to a loan, and how each payment is met.
var lifeTerms = []Term{
	{
		Key: Key{Name: "posicao_inicial", Removable: true, About: "Começa o cálculo no meio do contrato, sem refazer o que veio antes. Valores na moeda daquele vencimento.", Fields: []Key{
			{Name: "parcela", Kind: integer, Example: "46", Required: true, About: "Última parcela já computada."},
			{Name: "saldo", Kind: amount, Example: "37.048,06", Required: true, About: "Saldo devedor após essa parcela."},
			{Name: "conta_apartada", Kind: amount, Example: "2.365,24", About: "Juros em conta apartada após essa parcela."},
			{Name: "prestacao", Kind: amount, Example: "260,05", About: "Prestação dessa parcela, sem acessórios."},
		}},
		Label: "Posição inicial", LoanOnly: true,
		Form: `{type: fold, label: "Posição inicial, para começar no meio do contrato", fields: [
			{key: parcela, label: Última parcela já computada, hint: O cálculo começa na seguinte.},
			{key: saldo, label: Saldo após essa parcela, hint: "Na planilha do credor, na moeda daquele vencimento."},
			{key: conta_apartada, label: Conta apartada após essa parcela, hint: Se havia juros apartados.},
			{key: prestacao, label: Prestação dessa parcela, hint: Sem os seguros e as taxas.}]}`,
		same: func(a, b *engine.Terms) bool {
			return sameOptional(a.Start, b.Start, func(a, b *engine.Position) bool {
				return a.After == b.After && sameFigure(a.Balance, b.Balance) && sameFigure(a.Separate, b.Separate) && sameFigure(a.Instalment, b.Instalment)
			})
		},
	},
	{
		Key: Key{Name: "eventos", Long: true, Removable: true, About: "O que aconteceu durante o contrato.", Item: &Key{About: "Um evento, com `parcela` ou `data`.", Fields: []Key{
			{Name: "parcela", Kind: integer, Example: "22", About: "Parcela a partir da qual vale, ou em cujo vencimento ocorre."},
			{Name: "data", Kind: date, Example: "10/03/2021", About: "Dia do evento. `juros`, `pausa`, `prestacao` e `incorporacao` valem da primeira parcela que vence nesse dia ou depois."},
			{Name: "juros", Kind: rate, Example: "0,5025% a.m.", About: "Nova taxa de juros."},
			{Name: "pausa", Kind: integer, Example: "2", About: "Número de vencimentos sem prestação; o prazo não muda."},
			{Name: "prestacao", Kind: amount, Example: "1.500,00", About: "Prestação fixada a partir dessa parcela."},
			{Name: "incorporacao", Kind: amount, Example: "3.200,00", Words: "calcular", About: "Valor das parcelas em atraso somado à dívida, ou `calcular`."},
			{Name: "amortizacao_extra", Aliases: []string{"amortizacao_extraordinaria"}, Kind: amount, Example: "10.000,00", About: "Valor de uma amortização extraordinária."},
			{Name: "reduzir", Kind: word, Words: "prazo prestacao", About: "O que a amortização extraordinária reduz. Obrigatório com ela."},
			{Name: "quitacao", Kind: amount, Example: "48.000,00", About: "Valor pago para quitar o contrato."},
			{Name: "valor_presente", Kind: yesNo, Example: "sim", About: "Na quitação, compara o valor pago com as parcelas restantes descontadas pela taxa do contrato. Padrão: `sim` fora do SFH e sem correção do saldo; nos demais, `não`."},
		}}},
		Label: "Eventos", LoanOnly: true,
		Form: `{type: list, hint: "O que mudou durante o contrato, segundo os aditivos e a planilha do credor.", item: Evento,
			presets: [
				{label: Amortização extraordinária, value: {data: "", amortizacao_extra: "", reduzir: ""}},
				{label: Nova taxa, value: {parcela: "", juros: ""}},
				{label: Pausa, value: {parcela: "", pausa: ""}},
				{label: Quitação, value: {data: "", quitacao: ""}}],
			fields: [{type: terms, label: Acrescentar ao evento, fields: [
				{key: parcela, label: Parcela, hint: A primeira em que vale.},
				{key: data, label: Data, hint: No aditivo ou no recibo.},
				{key: juros, label: Nova taxa, example: "0,5% a.m.", hint: No aditivo.},
				{key: pausa, label: Parcelas de pausa, hint: Vencimentos sem prestação.},
				{key: prestacao, label: Prestação fixada, hint: No aditivo ou na decisão.},
				{key: incorporacao, label: Atraso incorporado, hint: "No aditivo, ou escreva calcular."},
				{key: amortizacao_extra, label: Amortização extraordinária, hint: No recibo.},
				{key: reduzir, label: O que ela reduz, hint: No recibo., options: [prazo = O prazo, prestacao = A prestação]},
				{key: quitacao, label: Valor da quitação, hint: No termo de quitação.},
				{key: valor_presente, label: Quitação a valor presente, hint: Soma ao saldo os juros dos dias corridos., options: [sim = Sim, não = Não]}]}]}`,
		same: func(a, b *engine.Terms) bool {
			return slices.EqualFunc(a.Events, b.Events, func(a, b engine.Event) bool {
				return a.Kind == b.Kind && a.N == b.N && a.Date == b.Date && sameRate(a.Rate, b.Rate) && a.Count == b.Count &&
					sameFigure(a.Amount, b.Amount) && a.LowerInstalment == b.LowerInstalment && a.PresentValue == b.PresentValue
			})
		},
	},
	{
		Key:   Key{Name: "pagamento_a_maior", Kind: word, Words: "restituir amortizar", About: "O excesso pago é restituído na apuração (padrão) ou abate o saldo no mês."},
		Label: "Pagamento a maior", Absent: "restituído", LoanOnly: true,
		Form: `{hint: "Conforme o contrato, o pedido ou a decisão.",
			options: [= Restituído na apuração (padrão), restituir = Restituído na apuração, amortizar = Abatido do saldo no mês]}`,
		ScenarioForm: sameForm,
		same:         func(a, b *engine.Terms) bool { return a.AmortiseExcess == b.AmortiseExcess },
	},
	{
		Key: Key{
			Name: "pagamento_antecipado", Kind: word, Words: "nominal deflacionar",
			About: "O pagamento antes do vencimento é comparado com a prestação inteira (padrão) ou deflacionada pro rata.",
		},
		Label: "Pagamento antes do vencimento", Absent: "sem deflação", LoanOnly: true,
		Form: `{hint: Com que valor ele é comparado.,
			options: [= A prestação inteira (padrão), nominal = A prestação inteira, deflacionar = A prestação deflacionada pro rata]}`,
		ScenarioForm: sameForm,
		same:         func(a, b *engine.Terms) bool { return a.DeflateEarly == b.DeflateEarly },
	},
	{
		Key: Key{Name: "mora", Aliases: []string{"encargos_de_mora"}, Removable: true, About: "Encargos do atraso. Num cenário, `nenhuma` os afasta.", Fields: []Key{
			{Name: "correcao", Kind: yesNo, Example: "sim", About: "Correção pro rata pelo índice do saldo."},
			{Name: "juros_remuneratorios", Kind: yesNo, Example: "sim", About: "Juros do contrato pelos dias de atraso."},
			{Name: "juros", Aliases: []string{"juros_de_mora", "juros_moratorios"}, Kind: rate, Example: "1% a.m.", Removable: true, About: "Juros de mora, simples: ao dia, ao mês ou ao ano."},
			{Name: "multa", Kind: percent, Example: "2%", Removable: true, About: "Multa, cobrada uma vez."},
			{Name: "comissao_permanencia", Kind: rate, Example: "12% a.m.", Removable: true, About: "Comissão de permanência, simples."},
		}},
		Label: "Encargos de mora", Subject: ofLateCharges, LoanOnly: true,
		Form: `{type: fold, label: Encargos do atraso, fields: [
			{key: juros, label: Juros de mora, hint: Na cláusula de impontualidade.},
			{key: multa, label: Multa, hint: Na cláusula de impontualidade.},
			{key: correcao, label: Correção pro rata, hint: Se a cláusula atualiza a parcela atrasada., ` + noByDefault + `},
			{key: juros_remuneratorios, label: Juros do contrato no atraso, hint: Se a cláusula os soma aos de mora., ` + noByDefault + `},
			{key: comissao_permanencia, label: Comissão de permanência, hint: Na cláusula ou no demonstrativo do débito.}]}`,
		ScenarioForm: `{label: Sem encargos do atraso, hint: Se a decisão afasta a mora., options: [nenhuma = Afastados]}`,
		same: func(a, b *engine.Terms) bool {
			return sameOptional(a.Late, b.Late, func(a, b *engine.LateCharges) bool {
				return a.Correction == b.Correction && a.Contractual == b.Contractual &&
					sameFigure(a.Default, b.Default) && sameFigure(a.Fine, b.Fine) && sameFigure(a.Permanence, b.Permanence)
			})
		},
	},
}
