# Financiamento imobiliário atual, pelo SAC, com TR, seguros e amortização extraordinária.
#
# Exemplo fictício: valores, alíquotas, datas e teses são ilustrativos. A TR é a oficial.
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
  assinatura: 15/03/2021
  valor: 280.000,00              # valor financiado
  garantia: 350.000,00           # valor de avaliação do imóvel
  prazo: 360                     # número de parcelas
  sistema: sac
  juros: 8,16% a.a. nominal      # o contrato costuma trazer a nominal e a efetiva: use uma delas
  correcao_saldo: tr             # a TR do dia 1º; para a do dia do vencimento, tr_aniversario
  acessorios:
    MIP: 0,0210% do saldo        # morte e invalidez
    DFI: 0,0070% da garantia     # danos ao imóvel
    Administração: 25,00
  capitalizacao_pactuada: mensal # o que o contrato diz; não muda o cálculo
  eventos:                       # o que aconteceu depois da assinatura; apague se nada houve
    - parcela: 14                # três meses sem prestação; os seguros continuam devidos
      pausa: 3
    - data: 15/09/2023
      amortizacao_extra: 30.000,00
      reduzir: prestacao         # ou prazo
  mora:                          # encargos do atraso
    juros: 1% a.m.
    multa: 2%

pagamentos:
  em_dia_ate: 45                 # pagas no vencimento, pelo encargo do contrato
  # arquivo: pagamentos.xlsx     # os demais, com as colunas Parcela, Data e Valor pago

# Cada cenário é o contrato com algumas chaves trocadas. O contratual sempre é calculado.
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
  correcao: ipca                 # índice que atualiza as diferenças até essa data

# Com um tema, o programa redige a resposta a partir dos números. Use resposta para a sua.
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
