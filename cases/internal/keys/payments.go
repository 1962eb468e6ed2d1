package keys

func payments() *Key {
	return tabular("pagamentos", "O que foi pago. Sem esta chave, nada é tido por pago nem por vencido.",
		group("", "Um pagamento, com `parcela`, `vencimento` ou `data`.",
			key("parcela", Integer, "1", "Parcela paga. Padrão: a de vencimento mais próximo."),
			key("vencimento", Date, "07/07/1995", "Vencimento da parcela paga, em lugar do número."),
			key("data", Date, "07/07/1995", "Dia do pagamento. Padrão: o vencimento da parcela."),
			key("competencia", Month, "07/1995", "Mês do desconto, se não se sabe o dia nem a parcela."),
			key("valor", Amount, "286,14", "Valor pago, na moeda do dia.").required(),
			key("deposito", YesNo, "sim", "Se foi depósito judicial.").also("deposito_judicial"),
			text("situacao", "`paga` ou `em aberto`, quando a tabela traz todas as parcelas.").like("paga"),
		),
		key("em_dia_ate", Integer, "55", "Até esta parcela, as que não têm pagamento listado foram pagas no vencimento, pelo encargo do contrato."),
		word("imputacao", "mais_proxima mais_antiga",
			"Que parcela o pagamento sem número paga primeiro: a de vencimento mais próximo e, com a sobra, as vencidas (padrão), ou a mais antiga em aberto."),
		text("situacoes_pagas", "As situações da tabela que querem dizer paga, além das conhecidas, ou `nenhuma`. As outras não são contadas.").like("Q").list(text("", "Uma situação.")),
		text("rubrica", "No histórico de créditos do INSS, o código ou palavras da rubrica deste contrato, se mais de uma servir.").like("216"),
		key("valor_do_desconto", Amount, "116,74", "Valor do desconto deste contrato, se a rubrica traz os de vários. Padrão: a `prestacao`.").list(key("", Amount, "116,74", "Um valor que o desconto teve.")),
		text("competencias", "Período do histórico de créditos que é deste contrato. Aceita `desde 03/2019` e `até 02/2023`.").like("03/2019 a 02/2023"),
		key("descontos_por_mes", Integer, "1", "Quantos descontos de uma mesma competência são deste contrato, se há mais de um."),
		firstYear(),
	)
}

// LoanList names the file of the INSS's list of loans. It is no key of a case, but the list is read as their tables are.
func LoanList() *Key {
	return group("emprestimos", "O histórico de empréstimos do INSS.", tableFields(nil)...)
}
