# Financiamento imobiliário atual, pelo SAC, com TR, seguros e amortização extraordinária.
#
# Exemplo fictício: valores, alíquotas, datas e teses são ilustrativos. A TR é a oficial.
formato: 1

contrato:
  tipo: sfh
  assinatura: 15/03/2021
  valor: 280.000,00
  garantia: 350.000,00           # valor de avaliação do imóvel
  prazo: 360
  sistema: sac
  juros: 8,16% a.a. nominal      # o contrato costuma trazer a nominal e a efetiva: use uma delas
  correcao_saldo: tr             # a TR do dia 1º; para a do dia do vencimento, tr_aniversario
  acessorios:
    MIP: 0,0210% do saldo        # morte e invalidez
    DFI: 0,0070% da garantia     # danos ao imóvel
    Administração: 25,00
  capitalizacao_pactuada: mensal
  eventos:
    - parcela: 14                # três meses sem prestação; os seguros continuam devidos
      pausa: 3
    - data: 15/09/2023
      amortizacao_extra: 30.000,00
      reduzir: prestacao         # ou prazo
  mora:
    juros: 1% a.m.
    multa: 2%

pagamentos:
  em_dia_ate: 45                 # pagas no vencimento, pelo encargo do contrato

cenarios:
  - id: sem_capitalizacao
    titulo: Juros da pausa em conta apartada
    amortizacao_negativa: conta_apartada
  - id: sem_administracao
    titulo: Sem a taxa de administração
    acessorios:                  # a chave é trocada inteira: repita o que permanece
      MIP: 0,0210% do saldo
      DFI: 0,0070% da garantia

apuracao:
  data: 15/12/2024               # vencimento da parcela 45
  correcao: ipca

quesitos:
  - de: juízo
    pergunta: Qual é o sistema de amortização do contrato?
    tema: sistema
  - de: autor
    pergunta: Houve juros incorporados ao saldo devedor?
    tema: amortizacao_negativa
  - de: autor
    pergunta: Como foram calculados os seguros?
    tema: seguros
