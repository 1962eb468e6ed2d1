# Financiamento habitacional da CEF de 1995, pelo PES/CP, com 57 meses de pagamentos.
#
# Contrato e planilha reais, transcritos em LIMA, F. A. P. Análise matemática da planilha
# de financiamento para aquisição da casa própria. UFSC, 2004, capítulos 3 e 4.
# Os cenários e os quesitos são ilustrativos.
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
  credor: Caixa Econômica Federal
  assinatura: 07/06/1995         # a primeira parcela vence um mês depois
  valor: 24.046,96
  prazo: 264
  sistema: price
  juros: 9% a.a. nominal         # nominal: 9% ÷ 12 = 0,75% ao mês
  taxa_anual_informada: 9,3806%  # a taxa efetiva impressa no contrato, para conferência
  ces: 1,15
  prestacao: 240,91              # como consta do contrato: com o CES e sem os seguros
  garantia: 30.058,77
  acessorios:                    # as alíquotas de conferência são as que Lima indica (4.2.1)
    MIP:
      valor: 37,43
      conferir: 0,04143% do valor
    DFI:
      valor: 7,80
      conferir: 0,0069% da garantia
  correcao_saldo: coeficiente_fgts  # cláusula 9ª; para usar a série oficial, escreva tr
  reajuste_prestacao: pes           # cláusula 10ª
  fcvs: não                      # a garantia passa do limite de cobertura, de R$ 23.000,00
  prorrogacao: 36                # para pagar o saldo residual; é o prazo do contrato (a planilha traz 69)
  mora:                          # cláusula 16ª
    correcao: sim
    juros_remuneratorios: sim
    juros: 0,033% ao dia

# Cada cenário é o contrato com algumas chaves trocadas. O contratual sempre é calculado.
cenarios:
  - id: sem_capitalizacao
    titulo: Juros não pagos em conta apartada
    amortizacao_negativa: conta_apartada
  - id: sem_ces
    titulo: Sem o CES e com conta apartada
    ces: 1                       # a prestação é recalculada
    amortizacao_negativa: conta_apartada

apuracao:
  data: 07/03/2000               # data-base: o último vencimento da planilha

# Com um tema, o programa redige a resposta a partir dos números. Use resposta para a sua.
quesitos:
  - de: juízo
    pergunta: Houve capitalização de juros na evolução do financiamento?
    tema: capitalizacao
  - de: juízo
    pergunta: Qual é o saldo do contrato na data-base?
    tema: saldo_final
  - de: autor
    pergunta: Em que meses a prestação não bastou para pagar os juros?
    tema: amortizacao_negativa
  - de: autor
    pergunta: Qual foi o efeito do CES sobre a prestação?
    tema: ces
    cenario: sem_ces
  - de: réu
    pergunta: As prestações foram pagas pelos valores e nas datas devidos?
    tema: pagamentos

# Séries do próprio caso. O mês é o do vencimento em que o valor se aplica.
series:
  pes:
    titulo: Reajustes da prestação pelo PES/CP
    unidade: percentual
    fonte: Planilha de evolução da CEF, em Lima (2004)
    valores:                     # só os meses em que houve reajuste
      03/1998: 15,82%
  coeficiente_fgts:
    titulo: Coeficiente de atualização das contas do FGTS
    unidade: fator
    fonte: Planilha da CEF, em Lima (2004), até 03/1998; depois, TR do Banco Central
    valores:
      07/1995: 1,02886277
      08/1995: 1,02990493
      09/1995: 1,02604495
      10/1995: 1,01939222
      11/1995: 1,01654005
      12/1995: 1,01438691
      01/1996: 1,01339971
      02/1996: 1,01252572
      03/1996: 1,00962425
      04/1996: 1,00813933
      05/1996: 1,00659696
      06/1996: 1,00588733
      07/1996: 1,00609895
      08/1996: 1,00585098
      09/1996: 1,00627504
      10/1996: 1,00661973
      11/1996: 1,00741871
      12/1996: 1,00814597
      01/1997: 1,00871711
      02/1997: 1,00743937
      03/1997: 1,00661632
      04/1997: 1,00631563
      05/1997: 1,00621099
      06/1997: 1,00635369
      07/1997: 1,00653465
      08/1997: 1,00658
      09/1997: 1,00626961
      10/1997: 1,00647405
      11/1997: 1,00655237
      12/1997: 1,01533446
      01/1998: 1,01308494
      02/1998: 1,01145956
      03/1998: 1,00446054
      # Daqui em diante a cópia da planilha traz algarismos mal lidos: o fator é
      # o da TR do dia 1º do mês anterior (Banco Central, série 226).
      04/1998: 1,008995
      05/1998: 1,00472
      06/1998: 1,004543
      07/1998: 1,004913
      08/1998: 1,005503
      09/1998: 1,003749
      10/1998: 1,004512
      11/1998: 1,008892
      12/1998: 1,006136
      01/1999: 1,007434
      02/1999: 1,005163
      03/1999: 1,008298
      04/1999: 1,011614
      05/1999: 1,006092
      06/1999: 1,005761
      07/1999: 1,003108
      08/1999: 1,002933
      09/1999: 1,002945
      10/1999: 1,002715
      11/1999: 1,002265
      12/1999: 1,001998
      01/2000: 1,002998
      02/2000: 1,002149
      03/2000: 1,002328

# Os pagamentos também podem vir de uma planilha (arquivo: pagamentos.xlsx).
# Numa lista, cada pagamento ocupa uma linha, entre { }.
# A partir da parcela 33 o mutuário seguiu pagando 286,14, e não os 331,40 cobrados.
# As parcelas 56 e 57 estão em aberto.
pagamentos:
  lista:
    - {parcela: 1, data: 07/07/1995, valor: "286,14"}
    # Parcela 2: a cópia traz 07/09/95; sem mora lançada, o mês é o do vencimento.
    - {parcela: 2, data: 07/08/1995, valor: "286,14"}
    - {parcela: 3, data: 08/09/1995, valor: "286,14"}
    - {parcela: 4, data: 09/10/1995, valor: "286,14"}
    - {parcela: 5, data: 07/11/1995, valor: "286,14"}
    - {parcela: 6, data: 07/12/1995, valor: "286,14"}
    - {parcela: 7, data: 08/01/1996, valor: "286,14"}
    - {parcela: 8, data: 07/02/1996, valor: "286,14"}
    - {parcela: 9, data: 07/03/1996, valor: "290,27"}
    # Parcela 10: a cópia traz 296,14; sem diferença lançada, o pago é igual ao devido.
    - {parcela: 10, data: 08/04/1996, valor: "286,14"}
    # Parcela 11: a cópia traz 07/06/96; sem mora lançada, o mês é o do vencimento.
    - {parcela: 11, data: 07/05/1996, valor: "286,14"}
    - {parcela: 12, data: 07/06/1996, valor: "286,14"}
    # Parcela 13: a cópia traz 05/07/96; a mora lançada, 0,44, é de dois dias (0,22 por dia na 14).
    - {parcela: 13, data: 09/07/1996, valor: "286,14"}
    - {parcela: 14, data: 08/08/1996, valor: "272,95"}
    - {parcela: 15, data: 09/09/1996, valor: "300,37"}
    - {parcela: 16, data: 07/10/1996, valor: "286,14"}
    - {parcela: 17, data: 07/11/1996, valor: "286,14"}
    - {parcela: 18, data: 09/12/1996, valor: "286,14"}
    - {parcela: 19, data: 07/01/1997, valor: "286,14"}
    - {parcela: 20, data: 07/02/1997, valor: "286,14"}
    - {parcela: 21, data: 07/03/1997, valor: "286,14"}
    - {parcela: 22, data: 07/04/1997, valor: "286,14"}
    - {parcela: 23, data: 07/05/1997, valor: "286,14"}
    - {parcela: 24, data: 09/06/1997, valor: "286,14"}
    - {parcela: 25, data: 07/07/1997, valor: "286,14"}
    - {parcela: 26, data: 08/08/1997, valor: "286,14"}
    - {parcela: 27, data: 08/09/1997, valor: "286,37"}
    - {parcela: 28, data: 07/10/1997, valor: "286,14"}
    - {parcela: 29, data: 07/11/1997, valor: "286,14"}
    - {parcela: 30, data: 08/12/1997, valor: "286,14"}
    - {parcela: 31, data: 07/01/1998, valor: "286,14"}
    - {parcela: 32, data: 09/02/1998, valor: "286,14"}
    - {parcela: 33, data: 10/03/1998, valor: "286,14"}
    - {parcela: 34, data: 07/04/1998, valor: "286,14"}
    - {parcela: 35, data: 07/05/1998, valor: "286,14"}
    - {parcela: 36, data: 08/06/1998, valor: "286,14"}
    - {parcela: 37, data: 07/07/1998, valor: "286,14"}
    - {parcela: 38, data: 07/08/1998, valor: "286,14"}
    - {parcela: 39, data: 08/09/1998, valor: "286,14"}
    - {parcela: 40, data: 07/10/1998, valor: "286,14"}
    - {parcela: 41, data: 08/11/1998, valor: "286,14"}
    - {parcela: 42, data: 07/12/1998, valor: "286,14"}
    - {parcela: 43, data: 07/01/1999, valor: "286,14"}
    # Parcela 44: a cópia traz 08/03/99; sem mora lançada, o mês é o do vencimento.
    - {parcela: 44, data: 08/02/1999, valor: "286,14"}
    - {parcela: 45, data: 08/03/1999, valor: "286,14"}
    # Parcela 46: a cópia traz 285,14; a diferença lançada segue a dos meses vizinhos, de 286,14.
    - {parcela: 46, data: 07/04/1999, valor: "286,14"}
    # Parcela 47: a cópia traz 10/06/99; a mora lançada, 0,77, é de três dias.
    - {parcela: 47, data: 10/05/1999, valor: "286,14"}
    - {parcela: 48, data: 10/06/1999, valor: "286,00"}
    - {parcela: 49, data: 07/07/1999, valor: "286,81"}
    - {parcela: 50, data: 09/08/1999, valor: "286,14"}
    - {parcela: 51, data: 08/09/1999, valor: "286,14"}
    - {parcela: 52, data: 07/10/1999, valor: "286,14"}
    - {parcela: 53, data: 08/11/1999, valor: "286,14"}
    - {parcela: 54, data: 07/12/1999, valor: "286,14"}
    - {parcela: 55, data: 07/01/2000, valor: "286,14"}
