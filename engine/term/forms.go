package term

// The page's fields of the terms whose forms are too long to stand in their declarations.

// ofPeriods is the field of a key that holds one value or a list of periods. The first
// field of a period holds what the key does by itself.
func ofPeriods(label, alone, first, others string) string {
	return `{type: either, label: ` + label + `, fields: [{action: Voltar a um só período, ` + alone + `},
		{type: list, action: Dividir em períodos, label: "` + label + `, por períodos", item: Período, fields: [` + first + `,
			{key: ate, label: Até, example: mm/aaaa, hint: "O último mês, ou dia. Em branco, até o período seguinte ou o fim."},
			{type: fold, label: Início e outros detalhes, fields: [
				{key: de, label: Desde, example: mm/aaaa, hint: "Em branco, logo após o período anterior."}` + others + `]}]}]}`
}

const lagField = `{key: defasagem, label: Defasagem, example: none,
	hint: "Em meses. Padrão: 1 nas séries oficiais; 0 nas do caso, nas tabelas dos tribunais, na ORTN e na OTN."}`

// applyingFields say how a contract applies a series.
const applyingFields = lagField + `,
	{key: periodicidade, label: Aplicação do índice, hint: Os meses se acumulam até serem aplicados.,
		options: ["= Mensal ou, com o mês abaixo, anual (padrão)", mensal = Mensal, trimestral = Trimestral, semestral = Semestral, anual = Anual]},
	{key: anual_em, label: Mês da aplicação anual, hint: "Como a data-base da categoria. Em branco, conta-se da assinatura ou do começo do período."},
	{key: negativos, label: Meses negativos, hint: Na cláusula do índice., options: [= Reduzem o valor (padrão), aplicar = Reduzem o valor, ignorar = Contam como zero]}`

// indexForm is the field of an index of the contract. The options are those besides the series.
func indexForm(label, hint, options string) string {
	return ofPeriods(label,
		`type: group, fields: [{key: serie, short: true, label: `+label+`, hint: `+hint+`, more: [own, indices], options: [`+options+`]},
			{type: fold, label: "Defasagem, periodicidade e meses negativos", fields: [`+applyingFields+`]}]`,
		`{key: serie, label: Índice, hint: "O período é o dos meses da variação, e não o dos vencimentos.", more: [own, indices], options: [= Escolha…, nenhum = Nenhum]}`,
		", "+applyingFields)
}

const courtIndices = `nenhuma = Sem correção, selic = Selic somada, selic_composta = Selic composta`

var courtIndexForm = ofPeriods("Correção das diferenças",
	`type: group, fields: [{key: serie, short: true, label: Correção das diferenças, hint: No dispositivo da sentença., more: [own, indices],
			options: [= Pelo índice do saldo (padrão), `+courtIndices+`]},
		{type: fold, label: Defasagem da correção, fields: [`+lagField+`]}]`,
	`{key: serie, label: Índice, hint: No dispositivo da sentença., more: [own, indices], options: [= Escolha…, `+courtIndices+`]}`,
	", "+lagField)

func courtInterestForm(hint string) string {
	return ofPeriods("Juros sobre as diferenças", `label: Juros sobre as diferenças, hint: "`+hint+`"`,
		`{key: taxa, label: Taxa, hint: "Uma taxa, selic, taxa_legal ou nenhuma."}`, "")
}

// The subkeys of juros.
const (
	floatingFields = `{key: percentual, label: Parte da série, hint: "Sem ela nem a sobretaxa, a taxa não flutua: fica a do mês da assinatura."},
		{key: mais, label: Sobretaxa, hint: "A taxa fixa que se compõe com a série, se houver."}`
	rateLagField = `{key: defasagem, label: Defasagem, example: none,
		hint: "Em meses. Padrão: na taxa flutuante, 1, antes de cada vencimento; nas outras, 0. A série diária não tem."}`
	multipleField  = `{key: multiplo, label: Múltiplo, hint: "Multiplica a taxa mensal. Em branco, 1."}`
	atMostField    = `{key: limitada_a_cobrada, label: "Manter a cobrada, se menor", hint: Súmula 530 do STJ., ` + noByDefault + `}`
	thresholdField = `{key: acima_de, label: Tolerância da taxa cobrada, hint: "Ela só é trocada se passa de tantas vezes a de referência. Em branco, sempre."}`
)

const rateForm = `{type: either, only: loan, fields: [
	{action: Escrever a taxa numa linha, label: Taxa de juros, optional: schedule,
		hint: "No quadro-resumo, com o período: a.m., a.a. Se flutua: cdi + 0,5% a.m., 120% do cdi."},
	{type: group, only: formula account, action: Escolher a série da taxa flutuante, start: {percentual: 100%}, fields: [
		{key: serie, label: Série da taxa de juros, hint: Na cláusula dos encargos., options: [= Escolha…], more: [own, rates, indices]},
		` + floatingFields + `, ` + rateLagField + `,
		{type: fold, label: "Taxa média, em lugar da série", fields: [
			{key: taxa_media, label: Modalidade de crédito, hint: Se o contrato não traz a taxa., options: [= Nenhuma], more: [averages]}, ` + multipleField + `]}]}]}`

const scenarioRateForm = `{example: 1% a.m., hint: "A do pedido ou da decisão; cdi + 0,5% a.m.; media, a com que o contrato é comparado; 1,5 x media; teto_inss."},
	{type: group, label: Taxa média do Banco Central, fields: [
		{key: taxa_media, label: Modalidade de crédito, hint: "A que corresponde ao contrato. Sem escolha, a com que ele é comparado.", more: [averages]},
		` + atMostField + `, ` + multipleField + `, ` + thresholdField + `,
		{type: fold, label: Média de outro mês, fields: [` + rateLagField + `]}]},
	{type: group, label: Taxa flutuante ou teto do INSS, start: {serie: "", percentual: 100%}, fields: [
		{key: serie, label: Série da taxa de juros, ` + claimed + `, options: [teto_inss = Teto do INSS], more: [own, rates, indices]},
		` + atMostField + `,
		{type: fold, label: Taxa flutuante, fields: [` + floatingFields + `, ` + rateLagField + `]},
		{type: fold, label: Múltiplo da taxa que não flutua, fields: [` + multipleField + `, ` + thresholdField + `]}]}`

const promisesForm = `{type: group, only: schedule, fields: [
	{key: lista, short: true, type: grid, open: true, label: Parcelas pactuadas, item: Parcela,
		hint: "Uma linha para cada parcela avulsa (sinal, balão, chaves) ou sequência de parcelas iguais. Valores da assinatura, sem correção.", fields: [
		{key: vencimento, label: Vencimento},
		{key: valor, label: Valor de cada},
		{key: quantidade, label: Quantidade, example: none},
		{key: periodicidade, label: Intervalo, options: [= Mensal (padrão), mensal = Mensal, trimestral = Trimestral, semestral = Semestral, anual = Anual]}]},
	{type: fold, label: Parcelas coladas do Excel ou em arquivo, fields: [
		{key: tabela, type: paste, label: Parcelas coladas do Excel, hint: Do quadro de pagamentos do contrato. Copie também a linha de títulos.,
			example: "Vencimento\tValor\tQuantidade\n10/02/2020\t1.500,00\t24"},
		{key: arquivo, type: file, label: Parcelas em arquivo, hint: "PDF, XLSX, XLS ou CSV. Valem, juntas, as linhas digitadas, as coladas e as do arquivo."},
		{type: fold, label: "Se a aba, as páginas ou as colunas não forem reconhecidas", fields: [
			{key: aba, label: Aba da planilha, hint: "O nome dela, se mais de uma servir."},
			{key: paginas, label: Páginas do PDF, example: "3-9, 12", hint: "Contadas desde a primeira do arquivo. Em branco, o programa as procura."},
			{key: colunas.vencimento, label: Coluna do vencimento, hint: &column O título ou a letra.},
			{key: colunas.valor, label: Coluna do valor, hint: *column},
			{key: colunas.quantidade, label: Coluna da quantidade, hint: *column},
			{key: colunas.periodicidade, label: Coluna do intervalo, hint: *column}]}]}]}`

const recalculationForm = `{type: group, only: formula, fields: [
	{key: periodicidade, short: true, label: Recálculo da prestação, hint: Se o contrato a refaz sobre o saldo e o prazo restante.,
		options: [= Não há (padrão), anual = Anual, semestral = Semestral, trimestral = Trimestral, mensal = Mensal, nenhum = Não há]},
	{key: desde, label: Parcela do primeiro recálculo, hint: "Em branco, um intervalo após a primeira prestação: no anual, a 13. Num evento, a parcela dele."}]}`

const eventsForm = `{type: list, hint: "O que mudou durante o contrato, segundo os aditivos e a planilha do credor.", item: Evento,
	presets: [
		{label: Amortização extraordinária, value: {data: "", amortizacao_extra: "", reduzir: ""}},
		{label: Quitação, value: {data: "", quitacao: ""}},
		{label: Vencimento antecipado, value: {data: "", vencimento_antecipado: sim}},
		{label: Venda do bem, value: {data: "", venda_do_bem: "", despesas: ""}},
		{label: Nova taxa, value: {parcela: "", juros: ""}},
		{label: Pausa, only: formula, value: {parcela: "", pausa: ""}},
		{label: Novo prazo, only: formula, value: {parcela: "", parcelas_restantes: ""}},
		{label: Novo dia de vencimento, only: formula, value: {parcela: "", vencimento: ""}},
		{label: Novo sistema, only: formula, value: {parcela: "", sistema: ""}},
		{label: Novo índice, value: {parcela: "", correcao_saldo: ""}},
		{label: Novo seguro ou taxa, value: {parcela: "", acessorios: ""}},
		{label: Outro evento, value: {parcela: ""}}],
	fields: [{type: terms, partial: true, label: Acrescentar ao evento, fields: [
		{key: parcela, label: Parcela, hint: A primeira em que vale.},
		{key: data, label: Data, hint: "No aditivo, no recibo ou na notificação."},
		{key: juros, label: Nova taxa, example: "0,5% a.m.", hint: "No aditivo. Pode flutuar: cdi + 0,5% a.m."},
		{key: pausa, label: Parcelas de pausa, hint: Vencimentos sem prestação.},
		{key: prestacao, label: Prestação fixada, hint: No aditivo ou na decisão.},
		{key: incorporacao, label: Atraso incorporado, hint: "No aditivo, ou escreva calcular."},
		{key: amortizacao_extra, label: Amortização extraordinária, hint: No recibo.},
		{key: reduzir, label: O que ela reduz, hint: No recibo., options: [prazo = O prazo, prestacao = A prestação]},
		{key: quitacao, label: Valor da quitação, hint: No termo de quitação.},
		{key: vencimento_antecipado, label: Vencimento antecipado, hint: "Escreva sim, ou a data. Toda a dívida do dia vence, e sofre os encargos do atraso."},
		{key: venda_do_bem, label: Preço de venda do bem, hint: Na nota do leilão ou na prestação de contas.},
		{key: despesas, label: Despesas da venda, hint: "Abatidas do preço. Se não houve, remova o campo."},
		{key: valor_presente, label: Dívida a valor presente, hint: Soma ao saldo os juros dos dias corridos., options: [sim = Sim, não = Não]},
		{key: parcelas_restantes, label: Parcelas restantes, hint: "O novo prazo, desta parcela em diante."},
		{key: prazo, label: Novo total de parcelas, hint: Contadas as já vencidas.},
		{key: vencimento, label: Novo vencimento, hint: "O desta parcela, do qual se contam os seguintes."},
		{amended: ["*"]},
		{key: mora, label: Fim dos encargos do atraso, hint: No aditivo., options: [nenhuma = Afastados]}]}]}`
