# A card on which no interest was charged.
contrato:
  tipo: cartao
  dia_fechamento: 10
lancamentos:
  tabela: |
    Data; Histórico; Valor
    02/01/2019; Compra; -100,00
    20/01/2019; Pagamento; 100,00
cenarios: []
