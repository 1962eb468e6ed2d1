package keys

import (
	"slices"

	"laudo/cases/internal/table"
	"laudo/engine/record"
)

// File is the whole case file.
var File = group("", "Um caso do laudo: o contrato, o que foi pago, as teses e o documento a emitir.",
	key("formato", Integer, "1", "Versão do formato do arquivo. Só existe a 1, que é o padrão."),
	word("documento", "laudo parecer memoria esclarecimentos liquidacao cumprimento memoria_de_calculo=memoria impugnacao=cumprimento",
		"Laudo do perito (padrão), parecer do assistente técnico, memória de cálculo do advogado, esclarecimentos ao laudo (CPC, art. 477), cálculo de liquidação da sentença ou demonstrativo do cumprimento (CPC, art. 524)."),
	key("data", Date, "15/03/2024", "Data do documento."),
	text("tese", "`id` do cenário que o documento sustenta, de que saem a prestação incontroversa e o valor pedido.").like("sem_capitalizacao"),
	lawsuit(), signer(), Contract, contracts(), ownSeries(), paymentsKey, statementKey, entriesKey, scenarios(), Settlement, closing(), orders(), quesitos(), clarifications(), texts(),
)

// The movements of a contract, which stand beside contrato or within an item of contratos.
var (
	paymentsKey  = payments()
	statementKey = statement()
	entriesKey   = entries()
)

func lawsuit() *Key {
	return group("processo", "Identificação do processo. O que faltar fica fora do documento.",
		text("juizo", "Vara ou juízo.").also("vara"),
		text("comarca", "Comarca ou subseção judiciária."),
		text("numero", "Número do processo. No padrão do CNJ, o dígito verificador é conferido."),
		text("classe", "Classe da ação.").also("acao"),
		text("autor", "Parte autora.").also("autora", "requerente"),
		text("reu", "Parte ré.").also("re", "requerido", "requerida"),
		party("exequente", "Quem cobra, em `documento: cumprimento`: só o nome, as subchaves, ou uma lista. Padrão do nome: o que o contrato dá a essa parte."),
		party("executado", "De quem se cobra, do mesmo modo."),
		text("bens_penhoraveis", "Bens passíveis de penhora, para o demonstrativo do cumprimento.").also("bens").list(text("", "Um bem.")),
		text("documentos", "Documentos examinados.").list(text("", "Um documento.")),
		text("diligencias", "Diligências feitas.").list(text("", "Uma diligência.")),
	)
}

func signer() *Key {
	return text("perito", "Quem assina o documento: só o nome, ou as subchaves.").with(
		text("nome", "Nome."),
		text("profissao", "Profissão."),
		text("registro", "Registro profissional, com o conselho."),
		text("local", "Cidade em que assina.").also("cidade"),
		text("contato", "Endereço, telefone ou e-mail."),
		text("parte", "Parte por quem atua o assistente ou o advogado."),
	)
}

// tableFields are the ways to give a table with these columns, besides a list.
func tableFields(columns []string) []*Key {
	mapped := group("colunas", "Título ou letra da coluna que traz cada dado, quando o programa não a reconhece.")
	for _, name := range columns {
		mapped.with(text(name, "Título ou letra da coluna."))
	}
	return []*Key{
		text("arquivo", "Tabela em CSV, XLSX, XLS, OFX ou PDF, a partir da pasta do caso.").like("tabela.xlsx"),
		text("aba", "Aba da planilha, se mais de uma servir.").also("planilha"),
		text("paginas", "Páginas do PDF que trazem a tabela, contadas desde a primeira do arquivo. Padrão: o programa as procura.").like("3-9, 12").also("pagina"),
		text("tabela", "A tabela colada no próprio caso, após `|`, com a linha de títulos."),
		mapped,
	}
}

func firstYear() *Key {
	return key("ano", Integer, "2019", "Ano da data mais antiga, se a tabela traz só dia e mês e o arquivo não diz o período.")
}

// tabular is a key whose rows come from a list, a file or pasted text. The list may stand right under it.
func tabular(name, about string, row *Key, others ...*Key) *Key {
	rows := group("lista", "As linhas, escritas no caso.").list(row).upTo(table.MaxRows)
	return group(name, about, slices.Concat([]*Key{rows}, tableFields(row.Names()), others)...).list(row).upTo(table.MaxRows)
}

func statement() *Key {
	return tabular("planilha_do_credor", "A evolução da dívida segundo o credor, a conferir linha a linha. Podem faltar linhas e colunas.",
		group("", "Uma linha, com `parcela`, `vencimento` ou ambos, na moeda do vencimento.",
			key("parcela", Integer, "1", "Número da parcela; 0 para o saldo inicial."),
			key("vencimento", Date, "07/07/1995", "Vencimento.").also("data"),
			key("fator", Number, "1,02886277", "Fator de correção do saldo, ou a variação com %."),
			key("correcao", Amount, "694,06", "Valor da correção."),
			key("saldo_corrigido", Amount, "24.741,02", "Saldo após a correção."),
			key("juros", Amount, "185,56", "Juros."),
			key("amortizacao", Amount, "55,35", "Amortização; negativa quando os juros não foram cobertos."),
			key("prestacao", Amount, "240,91", "Prestação, sem acessórios."),
			key("acessorios", Amount, "45,23", "Seguros e taxas.").also("seguros"),
			key("encargo", Amount, "286,14", "Prestação mais acessórios."),
			key("saldo", Amount, "24.685,67", "Saldo após a amortização.").also("saldo_devedor"),
		),
		key("ano", Integer, "2019", "Ano do vencimento mais antigo, se a tabela traz só dia e mês e o arquivo não diz o período."),
		key("tolerancia", Amount, "0,05", "Diferença, em cada valor, tida por arredondamento. Padrão: 0,02."),
		text("cenario", "O `id` de um cenário com que a planilha também é conferida, além do contrato.").like("sem_capitalizacao"),
	)
}

func entries() *Key {
	return tabular("lancamentos", "O extrato do cheque especial ou as faturas do cartão.",
		group("", "Um lançamento, com `valor`, `debito` ou `credito`.",
			key("data", Date, "15/09/2004", "Dia do lançamento.").required(),
			text("historico", "Descrição."),
			key("valor", Amount, "-47,88", "Valor; os débitos são negativos ou marcados com D."),
			key("debito", Amount, "47,88", "Valor a débito, com ou sem sinal."),
			key("credito", Amount, "700,00", "Valor a crédito."),
			text("natureza", "D ou C, quando o sinal vem à parte.").like("D"),
			text("tipo", "`juros` nos juros cobrados ou estornados.").like("juros").suggest("juros"),
			key("saldo", Amount, "-10.087,11", "Saldo que o extrato mostra, a conferir."),
		),
		key("saldo_inicial", Amount, "-1.200,00", "Saldo antes do primeiro lançamento. O devedor leva D ou o sinal dos débitos: é negativo ou, com `debitos: positivos`, positivo. Vale desde a `data` ou, sem ela, desde o começo do extrato.").with(
			key("data", Date, "01/09/2004", "Dia do saldo.").required(),
			key("valor", Amount, "-1.200,00", "Saldo; o devedor leva D ou o sinal dos débitos.").required(),
		).also("saldo_anterior"),
		text("historicos_de_juros", "Palavras do histórico que identificam os juros cobrados, em lugar de `tipo`.").like("JUROS").list(text("", "Palavras de um histórico.")),
		entryClasses(),
		firstYear(),
		word("debitos", "negativos positivos", "Sinal dos débitos e do saldo devedor na tabela; as faturas de cartão usam `positivos`. Padrão: `negativos`."),
		key("conferir_saldo", YesNo, "não", "Com `não`, um saldo que não fecha é aviso, e não erro."),
	)
}

var ownSettlement = group("apuracao", "As chaves de `apuracao` que este cenário troca, menos `data`.", replaceableInSettlement()...)

func scenarios() *Key {
	one := group("", "Um cenário: o contrato com algumas chaves trocadas.",
		text("id", "Nome curto, de letras, algarismos, `_` e `-`.").like("sem_ces").required(),
		text("titulo", "Nome do cenário no documento."),
		ownSettlement,
		group("contratos", "Num caso com `contratos`, as chaves que valem só para um deles, sob o seu `id`.").upTo(MaxContracts).each(
			group("", "As chaves trocadas nesse contrato.", ownSettlement).with(Contract.Fields...)),
	).with(Contract.Fields...)
	return group("cenarios", "As teses a calcular, além de `contratual`; até 50. Sem esta chave, um empréstimo ganha `sem_capitalizacao`.").list(one).upTo(maxScenarios)
}

func texts() *Key {
	all := group("textos", "Texto do perito para cada seção do documento.")
	for _, section := range record.Sections() {
		all.with(text(string(section), "Texto acrescentado ao fim da seção.").with(
			text("texto", "O texto; pode citar valores calculados entre chaves.").required(),
			key("substituir", YesNo, "sim", "Substitui o texto do programa em vez de segui-lo."),
		))
	}
	return all
}
