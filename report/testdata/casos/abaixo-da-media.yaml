# A rate below the market's, and a lender's statement that agrees.
contrato:
  tipo: bancario
  assinatura: 10/01/2021
  valor: 10.000,00
  prazo: 24
  juros: 1% a.m.
  taxa_media: veiculos
  vencimento_dos_juros: com_a_parcela
planilha_do_credor:
  tabela: |
    Parcela; Vencimento; Juros; Amortização; Prestação; Saldo
    1; 10/02/2021; 100,00; 370,73; 470,73; 9.629,27
    2; 10/03/2021; 96,29; 374,44; 470,73; 9.254,83
