# Financiamento habitacional de 1990, retomado no meio do prazo, com conta apartada.
#
# Contrato real, de KOVALCZUK, A. C. P. Juros compostos, anatocismo e o sistema Price de
# amortização no sistema financeiro do Brasil. UFPR, 2006, anexos 9 e 10.
# Na cópia consultada só as parcelas 47 a 115 estão legíveis. Por isso o cálculo parte da
# posição após a parcela 46 e não traz pagamentos: compara saldos, sem dizer quem é credor.
# Ficam de fora os seguros e a quitação de 05/05/2000. Os quesitos são ilustrativos.
#
# Troque os valores pelos do seu caso e confira com `laudo validar`. O que vem depois de #
# é comentário. O recuo das linhas faz parte do formato: use espaços.
formato: 1
documento: laudo                 # laudo, parecer ou memoria

# Retire o # das linhas abaixo e preencha. O que faltar fica fora do documento.
# data: 15/03/2024
# processo:
#   juizo:
#   comarca:
#   numero:
#   autor:
#   reu:
# perito:
#   nome:
#   profissao:
#   registro:
#   local:

contrato:
  tipo: sfh
  assinatura: 11/09/1990
  valor: Cr$ 3.880.200,00        # cada valor fica na moeda do seu dia
  prazo: 120
  sistema: price
  juros: 0,87497387% a.m.        # 11,02% ao ano, efetivos
  arredondamento: nenhum         # a fonte só arredonda o que imprime
  correcao_saldo: poupanca_dia_11
  reajuste_prestacao: pes
  posicao_inicial:               # em 11/07/1994, já em reais
    parcela: 46                  # a última já computada
    prestacao: 260,0524          # sem os seguros
    saldo: 37.048,06             # depois dessa parcela

# Cada cenário é o contrato com algumas chaves trocadas. O contratual sempre é calculado.
cenarios:
  - id: sem_capitalizacao
    titulo: Juros não pagos em conta apartada
    amortizacao_negativa: conta_apartada
    posicao_inicial:             # a do anexo 10, que aparta os juros desde a assinatura
      parcela: 46
      prestacao: 260,0524
      saldo: 34.231,82
      conta_apartada: 2.365,24

apuracao:
  data: 11/04/2000               # vencimento da parcela 115

# Com um tema, o programa redige a resposta a partir dos números. Use resposta para a sua.
quesitos:
  - de: juízo
    pergunta: Houve capitalização de juros na evolução do financiamento?
    tema: capitalizacao
  - de: autor
    pergunta: Qual seria a dívida se os juros não pagos ficassem em conta separada, só com correção?
    tema: conta_apartada
    cenario: sem_capitalizacao
  - de: réu
    pergunta: Que índice corrigiu o saldo devedor?
    tema: indice_do_saldo

# Séries do próprio caso, com os nomes que correcao_saldo e reajuste_prestacao usam.
series:
  pes:
    titulo: Reajustes da prestação pelo PES/CP
    unidade: fator
    fonte: Kovalczuk (2006), anexo 9
    valores:                     # só os meses em que a prestação mudou
      06/1995: 1,8687389
      10/1995: 0,8226389
      06/1996: 1,2256721
      06/1997: 1,0847081
      06/1998: 1,1011620
      06/1999: 1,0795831
  poupanca_dia_11:
    titulo: Índice de reajuste da poupança, aniversário no dia 11
    unidade: fator
    fonte: Kovalczuk (2006), anexo 9
    valores:                     # o mês é o do vencimento
      08/1994: 1,0432010
      09/1994: 1,0201140
      10/1994: 1,0252130
      11/1994: 1,0278310
      12/1994: 1,0293870
      01/1995: 1,0224610
      02/1995: 1,0237900
      03/1995: 1,0164050
      04/1995: 1,0397210
      05/1995: 1,0325520
      06/1995: 1,0315870
      07/1995: 1,0278140
      08/1995: 1,0315610
      09/1995: 1,0198630
      10/1995: 1,0206380
      11/1995: 1,0163960
      12/1995: 1,0138650
      01/1996: 1,0135930
      02/1996: 1,0125880
      03/1996: 1,0076870
      04/1996: 1,0085170
      05/1996: 1,0069360
      06/1996: 1,0058310
      07/1996: 1,0068180
      08/1996: 1,0051600
      09/1996: 1,0066490
      10/1996: 1,0062970
      11/1996: 1,0067970
      12/1996: 1,0085290
      01/1997: 1,0083870
      02/1997: 1,0070970
      03/1997: 1,0069520
      04/1997: 1,0071610
      05/1997: 1,0047800
      06/1997: 1,0068980
      07/1997: 1,0065500
      08/1997: 1,0054190
      09/1997: 1,0073070
      10/1997: 1,0059710
      11/1997: 1,0060440
      12/1997: 1,0180520
      01/1998: 1,0107780
      02/1998: 1,0138070
      03/1998: 1,0036630
      04/1998: 1,0063240
      05/1998: 1,0033120
      06/1998: 1,0068860
      07/1998: 1,0045270
      08/1998: 1,0039450
      09/1998: 1,0044670
      10/1998: 1,0144140
      11/1998: 1,0083460
      12/1998: 1,0062710
      01/1999: 1,0042430
      02/1999: 1,0089290
      03/1999: 1,0058430
      04/1999: 1,0085320
      05/1999: 1,0057720
      06/1999: 1,0050750
      07/1999: 1,0029630
      08/1999: 1,0031620
      09/1999: 1,0028310
      10/1999: 1,0019660
      11/1999: 1,0021790
      12/1999: 1,0023550
      01/2000: 1,0022740
      02/2000: 1,0028260
      03/2000: 1,0013640
      04/2000: 1,0021780
