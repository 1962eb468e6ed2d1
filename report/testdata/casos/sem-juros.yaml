# No interest, and no instalment due yet.
contrato:
  assinatura: 10/01/2020
  valor: 1.200,00
  prazo: 12
  juros: 0% a.m.
apuracao:
  data: 20/01/2020
