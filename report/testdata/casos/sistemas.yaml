# Each system, against a contract by Gauss.
contrato:
  tipo: civil
  assinatura: 10/01/2018
  valor: 12.000,00
  prazo: 4
  periodicidade: semestral
  sistema: gauss
  juros: 6% a.s.
  correcao_saldo: inpc
cenarios:
  - {id: simples, sistema: juros_simples, capitalizacao: anual}
  - {id: alemao, sistema: alemao}
  - {id: price, sistema: price}
  - {id: sac, sistema: sac}
  - {id: sam, sistema: sam}
  - {id: sacre, sistema: sacre}
  - {id: americano, sistema: americano}
  - {id: unico, sistema: pagamento_unico}
  - {id: variavel, sistema: variavel, amortizacoes: [1000, 2000, 4000, 5000]}
apuracao:
  data: 20/03/2019
