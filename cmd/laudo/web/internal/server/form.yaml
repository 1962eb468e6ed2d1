# The form of the page: a list of sections. A test holds it to the case file's schema.
#
# key       dotted, from the enclosing field that has one
# type      none (a line of text), choice, choices (one or several), long, lines (a list of texts), paste, file, case (another case file);
#           group and fold (a heading over fields; a fold starts closed);
#           list and named (a list, or a mapping whose names the user chooses; an item has the fields),
#           grid and pairs (the same two, a row for each item); terms (the fields that a scenario may replace);
#           contracts (the list of a lawsuit's contracts, and the fields of the open one) and refinanced;
#           either (a key that takes two shapes: its fields are one for each, a text, a group or a list)
# of        contract: the part is about the open contract, and is left out if there is none. Its keys are
#           written as in a case of one contract; in a case of several they are taken from the open item
# only      when the field is shown; any of several words will do, and a field that has a value is shown anyway.
#           Of the contracts that it is about: contract, account, loan, instalments, flows, system (a loan
#           other than a payroll card), and instalments by a formula or by a stated schedule.
#           Of the case: several (it lists its contracts), or its documento
# optional  when a required field is not, in the words of only
# short     the field is what its parent key holds in the short form, as in iof: 188,29
# options   "value = label", or {only, label} for a blank one; more adds own (the case's series), fees (the
#           contract's), scenarios, contracts, indices, rates or averages.
#           The items of a named field with more: [contracts] are each about one contract
# item      what one item is called; absent and emptied are said of a list without its key and
#           without items, and only with emptied is an empty list written
# presets   ready items: a value, a name in a mapping, and a key that it sets to that name
# action    the button that gives an either this shape; start is what a group holds when it is chosen
# open      a grid starts open even without rows
# partial   the terms are changes to the contract's, so a mapping does not start as a copy of its own
#
# The fields of the contract and of the settlement are declared with their terms, in
# engine/term. This file only places them:
#
# terms     stands for the Form of each term named;
#           * is every term that no list names, and apuracao.* is the same for the settlement
# replaced  likewise, for the ScenarioForm
# amended   likewise, for the terms that an event may replace; an event's own Form places them
#
# A term's field takes from the declaration its key (what it gives is a subkey), label, example,
# only and required, and is a choice if it has options. none leaves out the example.

- label: Processo
  hint: Tudo aqui é opcional. O que ficar em branco não aparece no documento.
  fields:
    - key: documento
      type: choice
      label: Documento
      hint: Conforme quem assina e a fase do processo.
      options:
        - = Laudo pericial (padrão)
        - laudo = Laudo pericial
        - parecer = Parecer do assistente técnico
        - memoria = Memória de cálculo do advogado
        - esclarecimentos = Esclarecimentos ao laudo
        - liquidacao = Cálculo de liquidação da sentença
        - cumprimento = Demonstrativo do cumprimento de sentença
    - {key: data, label: Data do documento, example: dd/mm/aaaa, hint: O dia em que será assinado.}
    - {key: processo.numero, label: Número do processo, hint: Na capa dos autos. O dígito é conferido.}
    - {key: processo.classe, label: Classe da ação, hint: Na capa dos autos.}
    - {key: processo.juizo, label: Juízo, hint: "A vara, no cabeçalho dos despachos."}
    - {key: processo.comarca, label: Comarca, hint: "Ou a subseção, no mesmo cabeçalho."}
    - {key: processo.autor, label: Parte autora, hint: Como está na petição inicial.}
    - {key: processo.reu, label: Parte ré, hint: Como está na petição inicial.}
    - type: fold
      label: Quem assina
      key: perito
      fields:
        - {key: nome, short: true, label: Nome, hint: Como deve sair sob a assinatura.}
        - {key: profissao, label: Profissão, hint: Como no termo de nomeação.}
        - {key: registro, label: Registro profissional, hint: O conselho e o número.}
        - {key: local, label: Cidade, hint: Onde o documento é assinado.}
        - {key: contato, label: Contato, hint: "Endereço, telefone ou e-mail."}
        - {key: parte, label: Parte por quem atua, hint: Só para o assistente ou o advogado.}
    - type: fold
      label: Documentos examinados e diligências
      fields:
        - {key: processo.documentos, type: lines, label: Documentos examinados, hint: "Um por linha, com as folhas dos autos."}
        - {key: processo.diligencias, type: lines, label: Diligências, hint: Uma por linha.}
    - type: fold
      label: Partes e bens, no cumprimento de sentença
      key: processo
      fields:
        - {key: exequente.nome, short: true, label: Exequente, hint: &partyName "O nome completo, ou autor ou reu, para repetir o dessa parte."}
        - {key: exequente.cpf_cnpj, label: CPF ou CNPJ do exequente, hint: &taxID "Os dígitos são conferidos. Se não foi possível obtê-lo, escreva desconhecido."}
        - {key: executado.nome, short: true, label: Executado, hint: *partyName}
        - {key: executado.cpf_cnpj, label: CPF ou CNPJ do executado, hint: *taxID}
        - {key: bens_penhoraveis, type: lines, label: Bens passíveis de penhora, hint: Um por linha.}
    - type: fold
      label: Itens da decisão, na liquidação
      fields:
        - key: dispositivo
          type: list
          item: Item
          presets:
            - {label: Item da decisão, value: {}}
          fields:
            - {key: item, label: Letra ou número, hint: "O da decisão. Em branco, segue a ordem."}
            - {key: fls, label: Folhas, hint: Onde o item está nos autos.}
            - {key: texto, type: long, label: Texto do item, hint: Transcrito da decisão.}
            - key: cumpre
              type: lines
              label: O que o cumpre
              hint: >-
                Um por linha: uma chave que a tese troca, como juros; uma da apuração, como apuracao.correcao;
                o título de uma verba; custas; honorarios.
            - {key: contrato, type: choices, only: several, label: Contrato, item: Mais um contrato…, hint: De quais o item trata., options: [= Todos], more: [contracts]}
            - {key: criterio, type: long, label: Seu critério, hint: "Opcional. Explica, por exemplo, o item que não muda valor."}

- label: Contratos
  hint: Uma ação pode discutir vários contratos. Os cenários, a apuração e a liquidação valem para todos.
  fields:
    - key: contratos
      type: contracts
      fields:
        - {key: id, label: Nome curto, example: consignado_2019, hint: Como o contrato é chamado no documento.}
        - key: refinancia
          type: refinanced
          only: loan
          label: Contratos que este refinancia
          hint: Terminam no dia da assinatura deste. O valor quitado é o que o credor declara; informe o de todos ou o de nenhum.

- label: Contrato
  of: contract
  hint: Copie as condições como foram assinadas. O que se discute entra depois, em Cenários.
  key: contrato
  fields:
    - terms: [tipo, numero, credor, devedor, assinatura, valor, prazo, juros, sistema, primeiro_vencimento, prestacao, ces, parcelas]
    - terms: [taxa_anual_informada, liberacoes, garantia, limite, dia_fechamento, fechamentos, acessorios]
    - type: fold
      only: instalments
      label: Tarifas, IOF e valor liberado
      fields:
        - terms: [liberado, iof, tarifas, restituir_seguro]
    - terms: [mora, posicao_inicial]
    - type: fold
      only: instalments
      label: Carência e saldo residual
      fields:
        - terms: [carencia, fcvs, prorrogacao]
    - type: fold
      only: instalments
      label: "Eventos: aditivos, quitação, vencimento antecipado e venda do bem"
      fields:
        - terms: [eventos]
    - type: fold
      label: Capitalização, taxa média e convenções
      fields:
        - terms: [capitalizacao_pactuada, taxa_media, amortizacao_negativa, ordem, periodicidade, contagem, prevalece, sobra]
        - terms: [pagamento_a_maior, arredondamento, "*"]
    - type: fold
      label: Cláusulas transcritas e folhas dos autos
      fields:
        - terms: [clausulas, fls]

- label: Índices
  hint: O que corrige o saldo e reajusta a prestação, e as séries que o programa não traz.
  fields:
    - type: group
      of: contract
      only: instalments
      key: contrato
      fields:
        - terms: [correcao_saldo, reajuste_prestacao, recalculo]
        - terms: [limite_de_renda, gradiente]
    - key: series
      type: named
      label: Séries do caso
      hint: Os aumentos da categoria profissional, ou índices que só constam da planilha do credor.
      item: Série
      presets:
        - {label: Reajustes do PES/CP, only: formula, name: pes, sets: contrato.reajuste_prestacao.serie, value: {titulo: Reajustes da prestação pelo PES/CP, unidade: percentual}}
        - {label: Fatores de correção do saldo, only: instalments, name: indice_do_saldo, sets: contrato.correcao_saldo.serie, value: {titulo: Fatores de correção do saldo devedor, unidade: fator}}
        - {label: Série oficial com meses trocados, name: indice_alterado, value: {base: poupanca}}
        - {label: Tabela de multiplicadores do tribunal, name: tabela_do_tribunal, sets: apuracao.correcao.serie, value: {titulo: Tabela de atualização do tribunal, unidade: multiplicador}}
        - {label: Taxas diárias, only: formula, name: taxa_diaria, value: {unidade: percentual_ao_dia}}
        - {label: Outra série, value: {}}
      fields:
        - key: unidade
          type: choice
          label: Unidade
          hint: Como os valores estão escritos. Com uma série de base, deixe em branco.
          options: [= Escolha…, "percentual = Percentual (2,46)", "fator = Fator (1,0246)", indice = Número-índice, valor = Valor na moeda de cada mês (salário), multiplicador = Multiplicador até uma data (cai até 1),
            "percentual_ao_dia = Taxa de cada dia útil, ao dia (0,050788)", "percentual_ao_ano_252 = Taxa de cada dia útil, ao ano (13,65)"]
        - key: base
          type: choice
          label: Série oficial de base
          hint: Para trocar ou acrescentar alguns meses, ou dias, dela. Informe só esses, cada um no mês a que o índice se refere.
          options: [= Nenhuma]
          more: [indices, rates]
        - {key: titulo, label: Título, hint: Como a série é chamada no documento.}
        - {key: fonte, label: Fonte, hint: "O documento de onde veio, com a folha."}
        - {key: valores, type: pairs, label: Valores digitados, hint: "Numa série diária, escreva o dia no lugar do mês.", item: Mês, example: mm/aaaa, emptied: A série não tem valores digitados., fields: [{label: Valor}]}
        - key: tabela
          type: paste
          label: Valores colados do Excel
          hint: Da declaração do sindicato ou da planilha do credor, com os títulos. Sem série de base, o mês é o do vencimento em que o valor se aplica.
          example: "Mês\tValor\n03/1998\t15,82%"
        - &arquivo {key: arquivo, type: file, label: Tabela em arquivo, hint: "PDF, XLSX, XLS, OFX ou CSV. Valem, juntas, as linhas digitadas, as coladas e as do arquivo."}
        - type: fold
          label: &unrecognised Se a aba, as páginas ou as colunas não forem reconhecidas
          fields:
            - &aba {key: aba, label: Aba da planilha, hint: "O nome dela, se mais de uma servir."}
            - &paginas {key: paginas, label: Páginas do PDF, example: "3-9, 12", hint: "Contadas desde a primeira do arquivo. Em branco, o programa as procura."}
            - {key: colunas.mes, label: Coluna do mês, hint: &column O título ou a letra.}
            - {key: colunas.data, label: "Coluna do dia, na série diária", hint: *column}
            - &colunaValor {key: colunas.valor, label: Coluna do valor, hint: *column}

- label: Pagamentos
  of: contract
  hint: Sem pagamentos, o laudo compara os saldos e não diz quem é credor.
  only: loan
  fields:
    - type: group
      key: pagamentos
      fields:
        - {key: em_dia_ate, only: instalments, label: Em dia até a parcela, example: "55", hint: "Pagas no vencimento, pelo valor do contrato."}
        - key: imputacao
          only: instalments
          type: choice
          label: Pagamento sem número de parcela
          hint: Qual parcela ele paga primeiro.
          options: [= A mais próxima (padrão), mais_proxima = A mais próxima, mais_antiga = A mais antiga em aberto]
        - key: lista
          short: true
          type: grid
          label: Pagamentos digitados
          item: Pagamento
          fields:
            - {key: parcela, label: Parcela}
            - {key: data, label: Data, example: dd/mm/aaaa}
            - {key: valor, label: Valor pago}
            - {key: deposito, type: choice, label: Depósito judicial, options: [= —, sim = Sim, não = Não]}
        - key: tabela
          type: paste
          label: Pagamentos colados do Excel
          hint: Dos recibos ou da planilha do credor. Copie também a linha de títulos.
          example: "Parcela\tData\tValor pago\n1\t07/07/1995\t286,14"
        - *arquivo
        - type: fold
          label: *unrecognised
          fields:
            - *aba
            - *paginas
            - &colunaParcela {key: colunas.parcela, label: Coluna da parcela, hint: *column}
            - &colunaVencimento {key: colunas.vencimento, label: Coluna do vencimento, hint: *column}
            - &colunaData {key: colunas.data, label: Coluna da data, hint: *column}
            - *colunaValor
            - {key: colunas.situacao, label: Coluna da situação, hint: *column}
            - {key: colunas.deposito, label: Coluna do depósito judicial, hint: *column}
            - {key: colunas.competencia, label: Coluna da competência, hint: *column}
            - {key: situacoes_pagas, type: lines, label: Situações que querem dizer paga, hint: "Uma por linha, como estão na tabela. Se nenhuma das desconhecidas quer, escreva nenhuma."}
            - {key: ano, label: Ano da data mais antiga, example: "2019", hint: Se as datas vêm sem o ano e o arquivo não diz o período.}
        - type: fold
          label: Se o arquivo é o histórico de créditos do INSS
          fields:
            - {key: rubrica, label: Rubrica, example: "216", hint: "O código: 216 no empréstimo, 217 ou 268 no cartão."}
            - {key: valor_do_desconto, type: lines, label: Valor do desconto, hint: "Se a rubrica traz vários contratos. Se o valor mudou, um por linha."}
            - {key: competencias, label: Competências deste contrato, example: 03/2019 a 02/2023, hint: "Em branco, todas."}
            - {key: descontos_por_mes, label: Descontos deste contrato por mês, example: "1", hint: Se há mais de um igual na mesma competência.}
    - type: fold
      label: Planilha do credor, para conferir linha a linha
      only: instalments
      key: planilha_do_credor
      fields:
        - key: tabela
          type: paste
          label: Planilha colada do Excel
          hint: A evolução da dívida juntada pelo credor, como está. Podem faltar linhas e colunas.
          example: "Parcela\tCorreção\tJuros\tPrestação\tSaldo\n1\t694,06\t185,56\t240,91\t24.685,67"
        - *arquivo
        - {key: tolerancia, label: Tolerância, example: "0,02", hint: A diferença tida por arredondamento.}
        - {key: cenario, type: choice, label: Conferir também com, hint: "Um cenário, como o da sentença.", options: [= Só com o contrato], more: [scenarios]}
        - type: fold
          label: *unrecognised
          fields:
            - *aba
            - *paginas
            - {key: ano, label: Ano do vencimento mais antigo, example: "2019", hint: Se as datas vêm sem o ano e o arquivo não diz o período.}
            - *colunaParcela
            - *colunaVencimento
            - {key: colunas.fator, label: Coluna do fator, hint: *column}
            - &colunaCorrecao {key: colunas.correcao, label: Coluna da correção, hint: *column}
            - {key: colunas.saldo_corrigido, label: Coluna do saldo corrigido, hint: *column}
            - &colunaJuros {key: colunas.juros, label: Coluna dos juros, hint: *column}
            - &colunaAmortizacao {key: colunas.amortizacao, label: Coluna da amortização, hint: *column}
            - &colunaPrestacao {key: colunas.prestacao, label: Coluna da prestação, hint: *column}
            - &colunaAcessorios {key: colunas.acessorios, label: Coluna dos seguros e taxas, hint: *column}
            - &colunaEncargo {key: colunas.encargo, label: Coluna do encargo, hint: *column}
            - &colunaSaldo {key: colunas.saldo, label: Coluna do saldo, hint: *column}

- label: Extrato
  of: contract
  hint: Os lançamentos da conta ou das faturas, com os juros que o banco cobrou.
  only: account
  key: lancamentos
  fields:
    - key: tabela
      type: paste
      label: Lançamentos colados do Excel
      hint: Com a linha de títulos. Se houver coluna de saldo, ela é conferida.
      example: "Data\tHistórico\tValor\n15/09/2004\tCheque\t-47,88"
    - *arquivo
    - {key: historicos_de_juros, type: lines, label: Históricos que são juros, example: JUROS, hint: "As palavras com que o extrato lança os juros, uma expressão por linha."}
    - {key: saldo_inicial.valor, short: true, label: Saldo inicial, example: "-1.200,00", hint: "O saldo anterior. Se devedor, leva D ou o sinal dos débitos."}
    - {key: saldo_inicial.data, label: Dia do saldo inicial, example: dd/mm/aaaa, hint: "Em branco, o começo do extrato."}
    - {key: conferir_saldo, type: choice, label: Saldo que não fecha, hint: Se o extrato tem coluna de saldo., options: [= É um erro (padrão), sim = É um erro, não = É só um aviso]}
    - {key: debitos, type: choice, label: Sinal dos débitos, hint: As faturas de cartão usam positivos., options: [= Negativos (padrão), negativos = Negativos, positivos = Positivos]}
    - type: fold
      label: *unrecognised
      fields:
        - *aba
        - *paginas
        - *colunaData
        - {key: ano, label: Ano da data mais antiga, example: "2019", hint: Se as datas vêm sem o ano e o arquivo não diz o período.}
        - {key: colunas.historico, label: Coluna do histórico, hint: *column}
        - *colunaValor
        - {key: colunas.debito, label: Coluna dos débitos, hint: *column}
        - {key: colunas.credito, label: Coluna dos créditos, hint: *column}
        - {key: colunas.natureza, label: Coluna de D ou C, hint: *column}
        - {key: colunas.tipo, label: Coluna que marca os juros, hint: *column}
        - *colunaSaldo
    - type: fold
      label: Se o documento não classificar um histórico
      fields:
        - {key: classes.movimento, type: lines, label: "Compras, saques e pagamentos", hint: &classWords "Palavras do histórico, uma expressão por linha. Não mudam nenhum saldo."}
        - {key: classes.juros, type: lines, label: Juros remuneratórios, hint: *classWords}
        - {key: classes.juros_de_mora, type: lines, label: Juros de mora lançados, hint: *classWords}
        - {key: classes.multa, type: lines, label: Multas lançadas, hint: *classWords}
        - {key: classes.comissao_de_permanencia, type: lines, label: Comissão de permanência lançada, hint: *classWords}
        - {key: classes.encargos_de_atraso, type: lines, label: Outros encargos de atraso, hint: *classWords}
        - {key: classes.parcelamento, type: lines, label: Encargos de parcelamento, hint: *classWords}
        - {key: classes.correcao_monetaria, type: lines, label: Correção monetária lançada, hint: *classWords}
        - {key: classes.iof, type: lines, label: IOF lançado, hint: *classWords}
        - {key: classes.outros_tributos, type: lines, label: Outros tributos, hint: *classWords}
        - {key: classes.seguro, type: lines, label: Seguros lançados, hint: *classWords}
        - {key: classes.anuidade, type: lines, label: Anuidade, hint: *classWords}
        - {key: classes.tarifa, type: lines, label: Outras tarifas, hint: *classWords}

- label: Cenários
  only: contract
  hint: Cada cenário é o contrato com alguma condição trocada, conforme a inicial ou a decisão. O contratual sempre é calculado.
  fields:
    - key: cenarios
      type: list
      item: Cenário
      absent: Sem escolha, um empréstimo é comparado com os juros não pagos em conta apartada.
      emptied: Só o cenário contratual será calculado.
      presets:
        - {label: Sem capitalização, value: {id: sem_capitalizacao, titulo: Juros não pagos em conta apartada, amortizacao_negativa: conta_apartada}}
        - {label: Capitalização anual, value: {id: capitalizacao_anual, titulo: Juros capitalizados uma vez por ano, amortizacao_negativa: capitalizacao_anual}}
        - {label: Sem o CES, only: formula, value: {id: sem_ces, titulo: Sem o CES, ces: 1}}
        - {label: Método de Gauss, only: instalments, value: {id: gauss, titulo: Método de Gauss, sistema: gauss}}
        - {label: Juros simples, only: instalments, value: {id: juros_simples, titulo: Juros simples, sistema: juros_simples}}
        - {label: SAC, only: instalments, value: {id: sac, titulo: Amortização constante (SAC), sistema: sac}}
        - {label: Outra taxa, value: {id: outra_taxa, titulo: Taxa de juros revista, juros: ""}}
        - {label: Taxa média do Banco Central, value: {id: taxa_media, titulo: Taxa média do Banco Central, juros: {taxa_media: "", limitada_a_cobrada: sim}}}
        - {label: Média de cada contrato, only: several, value: {id: media, titulo: Taxa média do Banco Central, juros: {limitada_a_cobrada: sim}}}
        - {label: Múltiplo da taxa média, value: {id: multiplo_da_media, juros: {taxa_media: "", multiplo: "1,5", limitada_a_cobrada: sim}}}
        - {label: Teto do INSS, only: loan, value: {id: teto_inss, juros: {serie: teto_inss, limitada_a_cobrada: sim}}}
        - {label: Cartão convertido em empréstimo, only: flows, value: {id: conversao, titulo: Conversão em empréstimo consignado, juros: ""}}
        - {label: Contrato nulo, only: loan, value: {id: nulidade, titulo: Nulidade do contrato, nulidade: sim}}
        - {label: Outro índice no saldo, only: instalments, value: {id: outro_indice, titulo: Saldo corrigido por outro índice, correcao_saldo: ""}}
        - {label: Amortizar antes de corrigir, only: instalments, value: {id: amortizar_antes, titulo: Amortização antes da correção, ordem: amortizar_antes}}
        - {label: Sem tarifas, only: instalments account, value: {id: sem_tarifas, titulo: Sem as tarifas, excluir_tarifas: ""}}
        - {label: Sem encargos do atraso, only: instalments, value: {id: sem_mora, titulo: Sem os encargos do atraso, mora: nenhuma}}
        - {label: Devolução em dobro, value: {id: em_dobro, apuracao: {devolucao: dobro}}}
        - {label: Outro cenário, value: {id: cenario}}
      fields:
        - {key: titulo, label: Título, hint: Como o cenário é chamado no documento.}
        - {key: id, label: Nome curto, hint: Os quesitos e a tese o citam por este nome.}
        - type: terms
          label: Trocar também
          fields: &replaceable
            - replaced: [amortizacao_negativa, sistema, juros, ces, correcao_saldo, reajuste_prestacao, ordem, valor, prazo, prestacao]
            - replaced: [acessorios, excluir_tarifas, mora, capitalizacao, sobra, pagamento_a_maior, contagem, prevalece, restituicao]
            - {key: apuracao, type: group, label: Apuração própria, fields: [replaced: [apuracao.*]]}
            - replaced: [nulidade, "*"]
        - key: contratos
          type: named
          only: several
          label: Só em um contrato
          hint: O que estiver acima vale para todos os contratos em que faz sentido. O que estiver aqui prevalece.
          item: Exceção
          more: [contracts]
          fields: [{type: terms, label: Trocar neste contrato, fields: *replaceable}]
    - {key: tese, type: choice, label: Tese sustentada, hint: O cenário que o documento defende., options: [= Nenhuma], more: [scenarios]}

- label: Apuração
  hint: Como as diferenças são trazidas à data-base, conforme a sentença ou o pedido.
  key: apuracao
  fields:
    - terms: [apuracao.*]

- label: Liquidação
  hint: A conta final do processo, sobre a tese sustentada e na data-base. Deixe em branco se ainda não há decisão a cumprir.
  key: liquidacao
  fields:
    - key: exequente
      type: choice
      only: contract
      label: Quem cobra
      hint: Basta escolher para ter a conta.
      options: [= O cliente (padrão), "devedor = O cliente, pelo que pagou a maior", "credor = O credor, pela dívida"]
    - {key: compensar_vincendas, type: choice, only: loan, label: Compensar o que ainda não venceu, hint: Se a decisão manda abater o saldo devedor., options: [= Não (padrão), sim = Sim, não = Não]}
    - key: verbas
      type: list
      label: Verbas e custas
      hint: O que a decisão concede além da revisão.
      item: Verba
      presets:
        - {label: Dano moral, value: {titulo: Dano moral}}
        - {label: Custas, value: {titulo: Custas, tipo: custas}}
        - {label: Outra verba, value: {}}
      fields:
        - {key: titulo, label: Título, hint: Como a verba é chamada no documento.}
        - {key: tipo, type: choice, label: Espécie, hint: "As custas são só corrigidas, e ficam fora da base dos honorários.", options: [= Condenação (padrão), condenacao = Condenação, custas = Custas]}
        - {key: valor, label: Valor, example: "5.000,00", hint: Na decisão ou na guia.}
        - {key: data, label: Corrigida desde, example: dd/mm/aaaa, hint: "O arbitramento, ou o desembolso."}
        - type: fold
          label: Juros e índice próprios
          fields:
            - {key: juros_desde, label: Juros desde, example: dd/mm/aaaa, hint: "Como o dia do dano. Em branco, a data acima ou, se posterior, a da Apuração."}
            - key: juros
              type: either
              fields:
                - {action: &joined Voltar a um só período, label: Juros, example: 1% a.m., hint: "Uma taxa, legal, selic ou nenhum. Em branco, os da Apuração."}
                - type: list
                  action: &split Dividir em períodos
                  label: Juros, por períodos
                  item: Período
                  fields:
                    - {key: taxa, label: Taxa, example: 1% a.m., hint: "Uma taxa, selic, taxa_legal ou nenhuma."}
                    - &ate {key: ate, label: Até, example: mm/aaaa, hint: "O último mês, ou dia."}
                    - &de {key: de, label: Desde, example: mm/aaaa, hint: "Em branco, logo após o período anterior."}
            - key: correcao
              type: either
              fields:
                - type: group
                  action: *joined
                  fields:
                    - key: serie
                      short: true
                      type: choice
                      label: Correção
                      hint: No dispositivo da sentença.
                      options: [= Como na Apuração, nenhuma = Sem correção, selic = Selic somada, selic_composta = Selic composta]
                      more: [own, indices]
                    - &defasagem
                      key: defasagem
                      label: Defasagem da correção
                      hint: "Em meses. Padrão: 1 nas séries oficiais; 0 nas do caso, nas tabelas dos tribunais, na ORTN e na OTN."
                - type: list
                  action: *split
                  label: Correção, por períodos
                  item: Período
                  fields:
                    - key: serie
                      type: choice
                      label: Índice
                      hint: No dispositivo da sentença.
                      options: [= Escolha…, nenhuma = Sem correção, selic = Selic somada, selic_composta = Selic composta]
                      more: [own, indices]
                    - *ate
                    - *de
                    - *defasagem
    - type: fold
      label: Honorários de sucumbência
      key: honorarios
      fields:
        - {key: percentual, label: Percentual, example: 15%, hint: "Em branco, se foram fixados em quantia certa."}
        - {key: base, type: choice, label: Base do percentual, hint: No dispositivo da sentença., options: [= Nenhuma, condenacao = A condenação, proveito = O proveito econômico, causa = O valor da causa]}
        - {key: valor, label: Quantia certa ou valor da causa, example: "3.000,00", hint: Só nesses dois casos.}
        - {key: data, label: Quantia corrigida desde, example: dd/mm/aaaa, hint: "O arbitramento, ou o ajuizamento."}
        - {key: juros_desde, label: Juros sobre a quantia desde, example: dd/mm/aaaa, hint: "Em geral o trânsito em julgado. Em branco, não há juros."}
    - key: abatimentos
      type: list
      label: Pagamentos e depósitos por conta da condenação
      item: Abatimento
      presets:
        - {label: Pagamento da condenação, value: {}}
        - {label: Depósito em garantia ou penhora, value: {tipo: garantia}}
      fields:
        - {key: data, label: Data, example: dd/mm/aaaa, hint: No comprovante.}
        - {key: valor, label: Valor, example: "4.000,00", hint: No comprovante.}
        - {key: tipo, type: choice, label: Espécie, hint: A garantia não afasta a multa., options: [= Pagamento (padrão), pagamento = Pagamento, garantia = Garantia ou penhora]}
        - {key: saldo, label: Saldo da conta judicial, hint: Só na garantia. No extrato da data-base.}
        - {key: titulo, wide: true, label: Descrição, hint: "Opcional, como a folha do comprovante."}
    - {key: art_523, label: Último dia para pagar (art. 523), example: dd/mm/aaaa, hint: "Depois dele vêm a multa e os honorários de 10%. Se nada foi pago no prazo, basta escrever sim."}
    - {key: valor_executado, label: Valor que a outra parte cobra, example: "30.000,00", hint: "Na data-base, para apurar o excesso de execução."}

- label: Quesitos
  hint: Escolha um tema e o programa redige a resposta com os números do caso, ou escreva a sua.
  fields:
    - key: quesitos
      type: list
      item: Quesito
      presets:
        - {label: Quesito do juízo, value: {de: juízo}}
        - {label: Quesito do autor, value: {de: autor}}
        - {label: Quesito do réu, value: {de: réu}}
      fields:
        - {key: de, label: Quem pergunta, hint: "Juízo, autor, réu ou outro."}
        - {key: numero, label: Número, hint: "O da petição. Em branco, segue a ordem."}
        - {key: pergunta, type: long, label: Pergunta, hint: Transcrita da petição ou do despacho.}
        - &tema
          key: tema
          type: choices
          label: Tema
          item: Mais um tema…
          hint: "O assunto que o programa responde; se forem vários, nesta ordem."
          options:
            - = Nenhum
            - contrato = Condições do contrato
            - taxas = Taxas de juros
            - sistema = Sistema de amortização
            - primeira_prestacao = Primeira prestação
            - ces = CES
            - capitalizacao = Capitalização de juros
            - amortizacao_negativa = Amortização negativa
            - conta_apartada = Conta apartada
            - juros_simples = Juros simples
            - reajustes = Reajustes da prestação
            - indice_do_saldo = Índice do saldo
            - ordem_de_correcao = Ordem da correção
            - seguros = Seguros
            - saldo_residual = Saldo residual
            - taxa_media = Taxa média de mercado
            - tarifas_e_cet = Tarifas e CET
            - encargos_de_mora = Encargos do atraso
            - pagamentos = Pagamentos
            - pagamento_a_maior = Pagamento a maior
            - saldo_final = Saldo final
            - prestacao_incontroversa = Prestação incontroversa
            - planilha_do_credor = Planilha do credor
            - encargos_da_conta = Encargos da conta, por espécie e por mês
            - lancamentos = Relação dos lançamentos
            - diferenca_entre_cenarios = Diferença entre dois cenários
            - indice_do_mes = Índice de um mês
            - reajuste_do_seguro = Se o seguro acompanhou a prestação
            - cadeia = Cadeia de refinanciamentos
            - liquidacao = Conta de liquidação
            - venda_do_bem = Vencimento antecipado e venda do bem
        - &cenarioDoTema {key: cenario, type: choice, label: Cenário, hint: "De qual o tema trata, se for de um só.", options: [= Nenhum em especial], more: [scenarios]}
        - &maisDoTema
          type: fold
          label: Contrato, mês, período ou outro cenário
          fields:
            - {key: contrato, type: choice, only: several, label: Contrato, hint: "De qual o quesito trata, se for de um só.", options: [= Todos], more: [contracts]}
            - {key: comparar_com, type: choice, label: Comparar com, hint: Na diferença entre dois cenários., options: [= Contratual (padrão)], more: [scenarios]}
            - {key: mes, label: Mês, example: mm/aaaa, hint: No índice de um mês.}
            - {key: periodo.de, label: Lançamentos desde, example: dd/mm/aaaa, hint: "Em branco, desde o primeiro."}
            - {key: periodo.ate, label: Lançamentos até, example: dd/mm/aaaa, hint: "Em branco, até o último."}
        - &resposta {key: resposta, type: long, label: Sua resposta, hint: "Opcional, se houver tema."}
    - type: fold
      label: Textos seus no documento
      key: textos
      fields:
        - {key: apresentacao.texto, short: true, type: long, label: Apresentação, hint: &added Acrescentado ao texto do programa nessa seção.}
        - {key: objeto.texto, short: true, type: long, label: Objeto, hint: *added}
        - {key: documentos.texto, short: true, type: long, label: Documentos, hint: *added}
        - {key: diligencias.texto, short: true, type: long, label: Diligências, hint: *added}
        - {key: contrato.texto, short: true, type: long, label: Contrato, hint: *added}
        - {key: metodologia.texto, short: true, type: long, label: Metodologia, hint: *added}
        - {key: analise.texto, short: true, type: long, label: Análise, hint: *added}
        - {key: conclusao.texto, short: true, type: long, label: Conclusão, hint: *added}
        - {key: encerramento.texto, short: true, type: long, label: Encerramento, hint: *added}

- label: Esclarecimentos
  hint: O que foi dito contra o laudo. Os quesitos suplementares vão em Quesitos; os que o laudo já respondeu não se repetem.
  only: esclarecimentos
  key: esclarecimentos
  fields:
    - {key: laudo.arquivo, short: true, type: case, label: Caso do laudo entregue, hint: "O arquivo .yaml de que o laudo saiu, junto com as suas tabelas. Com ele, o documento diz se o laudo é mantido ou retificado."}
    - {key: laudo.fls, label: Folhas do laudo, example: 210/260, hint: &pages Onde está nos autos.}
    - key: impugnacoes
      type: list
      label: Impugnações
      item: Ponto
      presets:
        - {label: Ponto do autor, value: {de: autor}}
        - {label: Ponto do réu, value: {de: réu}}
        - {label: Dúvida do juízo, value: {de: juízo}}
      fields:
        - {key: de, label: Quem impugna, hint: "Autor, réu, juízo ou outro."}
        - {key: numero, label: Número, hint: "O da petição. Em branco, segue a ordem."}
        - {key: fls, label: Folhas, hint: *pages}
        - {key: assunto, label: Assunto, hint: Em poucas palavras.}
        - {key: texto, type: long, label: Impugnação, hint: Transcrita da petição ou do parecer.}
        - *tema
        - *cenarioDoTema
        - *maisDoTema
        - *resposta
    - key: calculos
      type: list
      label: Cálculos das partes
      item: Cálculo
      presets:
        - {label: Cálculo do autor, value: {de: autor}}
        - {label: Cálculo do réu, value: {de: réu}}
      fields:
        - {key: de, label: Quem o apresenta, hint: "Autor, réu ou outro."}
        - {key: fls, label: Folhas, hint: *pages}
        - {key: cenario, type: choice, only: contract, label: Cenário que diz seguir, hint: É com ele que o cálculo é conferido., options: [= Escolha], more: [scenarios]}
        - {key: contrato, type: choice, only: several, label: Contrato, hint: "De qual o cálculo trata; as linhas são sempre de um só.", options: [= Todos], more: [contracts]}
        - {key: tolerancia, label: Tolerância, example: "0,02", hint: A diferença tida por arredondamento.}
        - key: tabela
          type: paste
          only: contract
          label: Linhas coladas do Excel
          hint: A planilha da parte, com a linha de títulos. Podem faltar linhas e colunas.
          example: "Parcela\tJuros\tPrestação\tSaldo\n1\t185,56\t240,91\t24.685,67"
        - {key: arquivo, type: file, only: contract, label: Linhas em arquivo, hint: "PDF, XLSX, XLS ou CSV."}
        - type: fold
          only: contract
          label: *unrecognised
          fields:
            - *aba
            - *paginas
            - *colunaParcela
            - *colunaVencimento
            - *colunaCorrecao
            - *colunaJuros
            - *colunaAmortizacao
            - *colunaPrestacao
            - *colunaAcessorios
            - *colunaEncargo
            - *colunaSaldo
            - {key: debitos, type: choice, label: Sinal do saldo devedor, hint: Como a parte o escreve., options: [= Positivo (padrão), positivos = Positivo, negativos = Negativo]}
        - {key: data_base, label: Data dos totais, example: dd/mm/aaaa, hint: O dia a que a parte os leva.}
        - type: fold
          only: contract
          label: Totais do contrato
          key: totais
          fields:
            - {key: valor_financiado, label: Valor financiado, hint: &stated Como a parte o apura.}
            - {key: prestacao, label: Primeira prestação, hint: Sem seguros nem taxas.}
            - {key: total_juros, label: Total dos juros, hint: Até a data dos totais.}
            - {key: total_pago, label: Total pago, hint: Sem atualização.}
            - {key: saldo_devedor, label: Saldo devedor, hint: Antes de abater o pago a maior.}
            - {key: conta_apartada, label: Conta apartada, hint: *stated}
            - {key: parcelas_em_aberto, label: Parcelas em aberto, hint: Com os seus encargos.}
            - {key: diferencas_atualizadas, label: Pago a maior, hint: Atualizado.}
            - {key: vencido, label: Vencido, hint: &signed "Negativo, se é crédito do cliente."}
            - {key: a_vencer, label: A vencer, hint: *stated}
            - {key: saldo_final, label: Saldo final, hint: *signed}
        - type: fold
          label: Totais da conta de liquidação
          key: totais
          fields:
            - {key: credito, label: Crédito da revisão, hint: *stated}
            - {key: condenacao, label: Condenação, hint: *stated}
            - {key: custas, label: Custas, hint: *stated}
            - {key: honorarios, label: Honorários de sucumbência, hint: *stated}
            - {key: debito, label: Débito, hint: *stated}
            - {key: multa_523, label: Multa do art. 523, hint: *stated}
            - {key: honorarios_523, label: Honorários do art. 523, hint: *stated}
            - {key: abatimentos, label: Abatimentos, hint: *stated}
            - {key: total, label: Total, hint: *stated}
