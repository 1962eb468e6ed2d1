# Cartão de crédito, de 2001 a 2005, recalculado pela Selic.
#
# Faturas reais, de KOVALCZUK, A. C. P. Juros compostos, anatocismo e o sistema Price de
# amortização no sistema financeiro do Brasil. UFPR, 2006, seção 5.1 e anexos 5 e 6.
# Os quesitos são ilustrativos.
#
# Como no anexo 5, a taxa cobrada é de 10,90% nos ciclos 1, 3 e 4, e o cliente termina credor
# de R$ 47,82. As taxas só diferem nos ciclos em que o anexo conta os dias a seu modo:
# - 2 e 28: ignora os dois dias entre o vencimento e um pagamento parcial. Aqui eles contam.
# - 29 e 30: lança no ciclo 30, que fica com 33 dias, o pagamento de 02/09/2003. Aqui ele
#   abate o saldo no próprio dia, ainda no ciclo 29.
# O recálculo não repete os R$ 6.537,04 do anexo 6, que conta os dias do mesmo modo que o 5
# e segue remunerando o saldo credor até 31/08/2006.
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
  tipo: cartao
  # Cada cobrança de encargos fecha um ciclo. Estas são as faturas que vieram sem eles;
  # quando o dia é sempre o mesmo, basta dia_fechamento: 5.
  fechamentos: [
    05/09/2001, 05/10/2001, 05/11/2001, 05/12/2001, 05/01/2002, 05/02/2002, 05/05/2002,
    05/06/2002, 05/07/2002, 05/08/2002, 05/09/2002, 05/10/2002, 05/11/2002, 05/12/2002,
    05/01/2003, 05/03/2003, 05/02/2004, 05/07/2004, 05/08/2004, 05/09/2004, 05/01/2005,
    05/02/2005, 05/03/2005]

# O cenário contratual mantém os encargos das faturas. Os outros os retiram e lançam os seus.
cenarios:
  - id: selic
    titulo: Juros pela Selic de agosto de 2006
    juros: 14,75% a.a. efetiva
    remunerar_saldo_credor: sim  # o saldo a favor do cliente rende a mesma taxa, como no anexo 6

# Com um tema, o programa redige a resposta a partir dos números. Use resposta para a sua.
quesitos:
  - de: juízo
    pergunta: Quais foram as taxas de juros efetivamente cobradas em cada fatura?
    tema: taxas
  - de: autor
    pergunta: Os encargos de uma fatura renderam novos juros nas seguintes?
    tema: capitalizacao
  - de: autor
    pergunta: Qual seria o saldo do cartão com os juros pela taxa Selic?
    tema: saldo_final
    cenario: selic

# Cole aqui as faturas, copiadas do Excel, ou troque a tabela por arquivo: faturas.xlsx. Se as
# compras vêm positivas e os pagamentos negativos numa só coluna, acrescente debitos: positivos.
# As compras de cada fatura entram somadas, no dia do vencimento dela.
lancamentos:
  historicos_de_juros: Encargos  # vale também para os estornos, que têm a mesma palavra
  tabela: |
    Data;       Histórico;              Débito;  Crédito
    05/04/2001; Utilização;           2.941,57;
    05/04/2001; Pagamento;                    ;   588,31
    05/05/2001; Encargos;               256,50;
    05/05/2001; Utilização;           2.081,14;
    07/05/2001; Pagamento;                    ; 2.000,00
    05/06/2001; Encargos;                 9,85;
    05/06/2001; Utilização;           1.450,47;
    05/06/2001; Pagamento;                    ; 2.151,22
    05/07/2001; Encargos;               217,99;
    05/07/2001; Utilização;           1.424,93;
    05/07/2001; Pagamento;                    ; 2.000,00
    05/08/2001; Encargos;               185,04;
    05/08/2001; Utilização;           1.359,23;
    06/08/2001; Pagamento;                    ; 3.187,19
    05/09/2001; Utilização;             381,31;
    05/09/2001; Pagamento;                    ;   381,31
    05/10/2001; Utilização;           1.181,48;
    05/10/2001; Pagamento;                    ; 1.181,48
    05/11/2001; Utilização;           1.531,61;
    05/11/2001; Pagamento;                    ; 1.531,61
    05/12/2001; Utilização;           1.395,79;
    05/12/2001; Pagamento;                    ; 1.395,79
    05/01/2002; Utilização;           1.561,99;
    07/01/2002; Pagamento;                    ; 1.561,99
    05/02/2002; Utilização;           3.708,33;
    05/02/2002; Pagamento;                    ; 2.500,00
    05/03/2002; Encargos;               122,92;
    05/03/2002; Utilização;           1.269,12;
    05/03/2002; Pagamento;                    ;   600,37
    05/04/2002; Encargos;               225,26;
    05/04/2002; Utilização;             819,68;
    23/04/2002; Pagamento;                    ; 3.044,94
    23/04/2002; Pagamento;                    ; 4.015,30
    05/05/2002; Utilização;           3.833,29;
    05/06/2002; Utilização;           5.594,48;
    05/06/2002; Pagamento;                    ; 5.412,47
    03/07/2002; Pagamento;                    ;   566,51
    05/07/2002; Utilização;             566,51;
    05/08/2002; Utilização;           1.690,54;
    05/08/2002; Pagamento;                    ; 1.690,54
    05/09/2002; Utilização;           1.541,23;
    05/09/2002; Pagamento;                    ; 1.541,23
    05/10/2002; Utilização;           2.853,12;
    07/10/2002; Pagamento;                    ; 2.853,12
    05/11/2002; Utilização;           2.061,93;
    05/11/2002; Pagamento;                    ; 2.061,93
    05/12/2002; Utilização;           4.466,58;
    05/12/2002; Pagamento;                    ; 4.466,58
    05/01/2003; Utilização;           1.861,62;
    16/01/2003; Pagamento;                    ; 1.861,62
    05/02/2003; Encargos;               116,41;
    05/02/2003; Utilização;           1.824,59;
    05/02/2003; Pagamento;                    ; 1.941,00
    05/03/2003; Utilização;           4.949,35;
    05/03/2003; Pagamento;                    ; 2.949,35
    05/04/2003; Encargos;               239,73;
    05/04/2003; Utilização;           1.134,75;
    09/04/2003; Pagamento;                    ;   700,00
    05/05/2003; Encargos;               348,55;
    05/05/2003; Utilização;             756,69;
    05/05/2003; Pagamento;                    ;   800,00
    05/06/2003; Encargos;               357,16;
    05/06/2003; Utilização;              49,50;
    05/06/2003; Pagamento;                    ; 1.386,38
    05/07/2003; Encargos;               231,99;
    05/07/2003; Utilização;             888,85;
    07/07/2003; Pagamento;                    ; 1.120,84
    05/08/2003; Encargos;               239,73;
    05/08/2003; Utilização;           2.515,28;
    08/08/2003; Pagamento;                    ; 1.755,01
    02/09/2003; Pagamento;                    ; 1.613,18
    05/09/2003; Encargos;               433,49;
    05/09/2003; Utilização;             179,69;
    05/10/2003; Encargos;               214,36;
    05/10/2003; Utilização;             336,36;
    14/10/2003; Pagamento;                    ; 1.000,00
    05/11/2003; Encargos;               227,88;
    05/11/2003; Utilização;           1.377,39;
    06/11/2003; Pagamento;                    ;   650,00
    05/12/2003; Encargos;               320,04;
    05/12/2003; Utilização;           1.019,68;
    16/12/2003; Pagamento;                    ; 1.000,00
    19/12/2003; Pagamento;                    ; 3.951,60
    05/01/2004; Encargos;               211,01;
    05/01/2004; Utilização;             681,01;
    05/02/2004; Utilização;             600,87;
    25/02/2004; Pagamento;                    ;   387,00
    05/03/2004; Encargos;                53,91;
    05/03/2004; Estorno de encargos;          ;    12,61
    05/03/2004; Utilização;             600,89;
    05/04/2004; Encargos;                74,32;
    05/05/2004; Encargos;                81,73;
    10/05/2004; Pagamento;                    ;   798,24
    02/06/2004; Pagamento;                    ;    66,00
    05/06/2004; Encargos;                16,50;
    05/06/2004; Utilização;              49,50;
    05/09/2004; Utilização;             793,75;
    24/09/2004; Pagamento;                    ;   793,75
    05/10/2004; Encargos;                98,24;
    05/10/2004; Estorno de encargos;          ;    27,61
    05/10/2004; Utilização;             793,75;
    26/10/2004; Pagamento;                    ;   685,74
    05/11/2004; Encargos;               100,03;
    05/11/2004; Estorno de encargos;          ;    24,51
    05/11/2004; Utilização;           1.397,42;
    19/11/2004; Pagamento;                    ; 3.466,93
    05/12/2004; Encargos;                69,73;
    05/12/2004; Utilização;           1.079,05;
    05/01/2005; Utilização;             206,25;
    05/02/2005; Utilização;             206,25;
    05/03/2005; Utilização;             206,25;
