# A PES/CP with a gradient and an income cap, which leaves a residual.
contrato:
  tipo: sfh
  assinatura: 10/01/1995
  valor: 30.000,00
  prazo: 48
  juros: 10% a.a. nominal
  correcao_saldo: tr
  reajuste_prestacao:
    serie: salario-minimo
    anual_em: junho
  limite_de_renda:
    limite: 30%
    rendas:
      01/1995: 2.000,00
  gradiente:
    desconto: 20%
    acrescimo: 0,5%
    desde: 13
  fcvs: sim
  garantia: 40.000,00
  acessorios:
    DFI:
      valor: 4,00
      conferir: 0,01% da garantia
pagamentos:
  em_dia_ate: 48
cenarios:
  - id: prorrogado
    fcvs: não
    prorrogacao: 12
apuracao:
  data: 25/03/2000
