# Every fact of the record, fees, a rate that diverges, late payments and a judgment's settlement.
documento: parecer
data: 01/03/2025
tese: revisto
processo:
  juizo: 2ª Vara Cível
  comarca: Exemplo
  numero: 123/2022
  classe: Ação revisional
  autor: Autora de Exemplo
  reu: Banco de Exemplo S.A.
  documentos: [Contrato, Comprovantes de pagamento]
  diligencias: [Pedido do extrato à parte ré]
perito:
  nome: Assistente de Exemplo
  profissao: economista
  registro: Corecon 0000
  local: Exemplo
  contato: assistente@example.com
  parte: autora
contrato:
  tipo: bancario
  numero: 42-A
  credor: Banco de Exemplo S.A.
  devedor: Autora de Exemplo
  assinatura: 10/01/2021
  primeiro_vencimento: 25/02/2021
  contagem: dias_corridos
  valor: 20.000,00
  prazo: 12
  juros: 2,5% a.m.
  prestacao: 2.050,00
  taxa_anual_informada: 34,49%
  capitalizacao_pactuada: diaria
  vencimento_dos_juros: omisso
  taxa_media: veiculos
  tarifas:
    cadastro: 700,00
    avaliacao: 300,00
  iof:
    valor: 420,00
    aliquota_diaria: 0,0082%
    aliquota_adicional: 0,38%
  mora:
    multa: 2%
    comissao_permanencia: 12% a.m.
  clausulas:
    - assunto: Cláusula 3ª
      texto: Os juros serão capitalizados diariamente.
  fls:
    valor: 12
    pagamentos: 30-41
pagamentos:
  em_dia_ate: 8
  lista:
    - {parcela: 9, data: 10/11/2021, valor: "2.300,00"}
    - {parcela: 10, data: 25/11/2021, valor: "1.000,00", deposito: sim}
cenarios:
  - id: revisto
    titulo: Taxa média, sem tarifas
    juros:
      taxa_media: veiculos
      limitada_a_cobrada: sim
    excluir_tarifas: todas
    mora: nenhuma
  - id: simples
    contagem: mensal
    sistema: juros_simples
apuracao:
  data: 10/01/2025
  correcao: inpc
  juros: legal
  juros_desde: 15/05/2022
  devolucao: dobro
  dobro_desde: 30/03/2021
quesitos:
  - de: autor
    pergunta: Quanto foi cobrado a mais?
    resposta: A diferença é de {revisto.diferenca_para_o_contrato}, e os juros da parcela 1, de {juros.1}.
    tema: pagamento_a_maior
    cenario: revisto
  - de: Banco de Exemplo S.A.
    numero: 3-A
    pergunta: A autora leu o contrato?
textos:
  conclusao: O saldo sustentado é de {tese.saldo_final.absoluto} ({tese.saldo_final.absoluto.extenso}).
