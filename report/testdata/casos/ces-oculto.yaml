# A stated instalment that holds a CES, and a lender's statement that diverges.
contrato:
  tipo: sfh
  assinatura: 10/01/2010
  valor: 10.000,00
  prazo: 24
  juros: 1% a.m.
  prestacao: 541,34
planilha_do_credor:
  tabela: |
    Parcela; Vencimento; Juros; Amortização; Prestação; Saldo
    1; 10/02/2010; 120,00; 421,34; 541,34; 9.578,66
    2; 10/03/2010; 114,94; 426,40; 541,34; 9.152,26
    3; 10/04/2010; 109,83; 431,51; 541,34; 8.720,75
    4; 10/05/2010; 104,65; 436,69; 541,34; 8.284,06
cenarios: []
