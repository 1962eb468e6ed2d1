# O credor cobra 2% ao mês, e não 1,5%; o saldo da parcela 2 (509,91) foi mal copiado.
formato: 1
contrato:
  assinatura: 10/01/2020
  valor: 1.000,00
  prazo: 4
  sistema: price
  juros: 1,5% a.m.
planilha_do_credor:
  tabela: |
    Nº; Juros; Amortização; Prestação; Saldo
    0;      ;       ;       ; 1.000,00
    1; 20,00; 242,62; 262,62; 757,38
    2; 15,15; 247,47; 262,62; 569,91
    3; 10,20; 252,42; 262,62; 257,49
    4;  5,15; 257,49; 262,64; 0,00
