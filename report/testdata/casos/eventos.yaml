# A loan to which everything happens, and which is paid off.
contrato:
  tipo: sfi
  assinatura: 10/01/2015
  valor: 100.000,00
  prazo: 60
  juros: 12% a.a. efetiva
  correcao_saldo: ipca
  ordem: amortizar_antes
  arredondamento: abnt
  capitalizacao_pactuada: nao_pactuada
  vencimento_dos_juros: sobre_o_saldo
  carencia:
    parcelas: 3
    juros: nao_pagos
  pagamento_antecipado: deflacionar
  eventos:
    - {parcela: 8, incorporacao: calcular}
    - {parcela: 12, juros: 1% a.m.}
    - {parcela: 14, prestacao: "2.600,00"}
    - {data: 20/06/2016, amortizacao_extra: "5.000,00", reduzir: prazo}
    - {data: 20/09/2016, quitacao: "90.000,00", valor_presente: sim}
pagamentos:
  lista:
    - {parcela: 4, data: 05/05/2015, valor: "2.500,00"}
    - {parcela: 8, valor: "2.900,00"}
cenarios:
  - id: anual
    amortizacao_negativa: capitalizacao_anual
    sobra: conta_apartada
  - id: ordem
    ordem: corrigir_antes
    pagamento_a_maior: amortizar
    arredondamento: truncar
apuracao:
  data: 10/01/2018
  juros: 1% a.m.
