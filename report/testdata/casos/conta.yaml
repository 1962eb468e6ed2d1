# An overdraft with a stated rate, fees and a balance carried to a later day.
contrato:
  tipo: cheque_especial
  assinatura: 01/01/2019
  juros: 8% a.m.
  limite: 5.000,00
  taxa_media: media
series:
  media:
    titulo: Taxa média de exemplo
    unidade: percentual
    valores: {02/2019: 9, 03/2019: 9, 04/2019: 9}
lancamentos:
  historicos_de_juros: JUROS
  tabela: |
    Data; Histórico; Valor
    02/01/2019; Saque; -1.000,00
    15/01/2019; Tarifa de pacote; -50,00
    01/02/2019; Juros; -82,27
    01/03/2019; Juros; -105,68
    01/04/2019; Juros; -127,92
    01/04/2019; Depósito; 1.365,87
cenarios:
  - {id: media, juros: {serie: media, limitada_a_cobrada: sim}, capitalizacao: anual}
  - {id: sem_tarifas, excluir_tarifas: tarifa}
apuracao:
  data: 01/04/2021
  correcao: inpc
  juros: selic
  devolucao: dobro
