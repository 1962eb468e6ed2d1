# O que um cenário pede além do contrato fica em aberto após a incorporação, e não vira crédito na seguinte.
#   parcela  contrato                          cenário
#   1        10.000 ÷ 10 = 1.000               12.000 ÷ 10 = 1.200
#   2        (9.000 + 900) ÷ 9 = 1.100         (10.800 + 900) ÷ 9 = 1.300
#   3 e 4    (8.800 + 800) ÷ 8 = 1.200         (10.400 + 800) ÷ 8 = 1.400
#   multa da parcela 3, sobre o que o contrato também pede: 2% × 1.200 = 24
#   contrato: 7.200 + 2 × 1.200 + 24 = 9.624
#   cenário: 8.400 + 200 + 200 + 2 × 1.400 + 24 = 11.624
contrato:
  assinatura: 10/01/2023
  valor: 10.000,00
  prazo: 10
  juros: 0% a.m.
  mora: {multa: 2%}
  eventos:
    - {parcela: 2, incorporacao: 900}
    - {parcela: 3, incorporacao: 800}
pagamentos: []
apuracao:
  data: 10/05/2023
cenarios:
  - {id: maior, valor: 12000}
