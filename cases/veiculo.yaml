# Financiamento de veículo, pela Tabela Price e pelo método de Gauss.
#
# Contrato real, de GONDIM FILHO, J. G. O anatocismo dos sistemas de amortização, seção 3.
# A fonte não dá o dia da assinatura: adotou-se um mês antes do primeiro vencimento.
# O cenário sem a TAC e os quesitos são ilustrativos.
formato: 1

contrato:
  tipo: bancario
  assinatura: 13/01/2003
  primeiro_vencimento: 13/02/2003
  valor: 15.188,29               # o total financiado, com a TAC e o IOF
  liberado: 14.850,00            # o preço, de 30.000,00, menos a entrada, de 15.150,00
  tarifas:
    TAC: 150,00
  iof: 188,29
  prazo: 24
  sistema: price
  juros: 3,37% a.m.
  taxa_anual_informada: 48,84%
  prestacao: 932,95              # como consta do contrato; dela sai a taxa implícita
  acessorios:
    Tarifa de boleto: 1,83
  # Para comparar com a média do Banco Central, retire o # da linha abaixo.
  # `laudo indices` mostra os meses que cada série alcança.
  # taxa_media: veiculos

pagamentos:
  em_dia_ate: 24                 # todas pagas no vencimento, pelo valor cobrado

cenarios:
  - id: gauss
    titulo: Método de Gauss
    sistema: gauss
  - id: sem_tac
    titulo: Tabela Price sem a TAC
    excluir_tarifas: TAC         # saem a tarifa e os juros que incidiram sobre ela

apuracao:
  data: 13/01/2005
  # Conforme a sentença, acrescente, por exemplo:
  # correcao: inpc
  # juros: 1% a.m.
  # juros_desde: 10/08/2004

quesitos:
  - de: autor
    pergunta: A taxa de juros aplicada é a que consta do contrato?
    tema: taxas
  - de: autor
    pergunta: Qual seria a prestação a juros simples?
    tema: juros_simples
    cenario: gauss
  - de: réu
    pergunta: Quais tarifas foram financiadas e qual é o custo efetivo total?
    tema: tarifas_e_cet
