package cases

import (
	"fmt"
	"strings"
	"testing"
)

// credit is a block of a benefit of 2.000,00. Each line is a code and an amount in cents.
func credit(month, status, paidOn, invalid string, lines ...int) string {
	names := map[int]string{201: "IMPOSTO DE RENDA", 216: "CONSIGNACAO EMPRESTIMO BANCARIO", 217: "EMPRESTIMO SOBRE A RMC", 322: "RESERVA DE MARGEM CONSIGNAVEL (RMC)"}
	text, net := "101;VALOR TOTAL DE MR DO PERIODO;R$ 2.000,00\n", 200000
	for i := 0; i < len(lines); i += 2 {
		text += fmt.Sprintf("%d;%s;R$ %d,%02d\n", lines[i], names[lines[i]], lines[i+1]/100, lines[i+1]%100)
		if lines[i] < 300 {
			net -= lines[i+1]
		}
	}
	return "Competência;Período;Valor Líquido;Meio de Pagamento;Status;Previsão do Pagamento;Data do Pagamento;Crédito Invalidado;Isento IR\n" +
		fmt.Sprintf("%s;01/%[1]s a 28/%[1]s;R$ %d,%02d;CONTA CORRENTE;%s;28/%[1]s;%[5]s;%s;Sim\n", month, net/100, net%100, status, paidOn, invalid) +
		"Código;Descrição Rubrica;Valor\n" + text
}

// credits are the paid blocks of January 2024 onwards, each paid on the 5th of the next month.
func credits(months ...[]int) (text string) {
	for i, lines := range months {
		text += credit(fmt.Sprintf("%02d/2024", i+1), "Pago", fmt.Sprintf("05/%02d/2024", i+2), "Não", lines...)
	}
	return text
}

func TestDeductionsOfABenefitStatement(t *testing.T) {
	own, withCard, withLoan, twice := []int{201, 5000, 216, 76884}, []int{216, 76884, 217, 6000, 322, 6000}, []int{216, 76884, 216, 9000}, []int{216, 76884, 216, 76884}
	const two, asked = "0@05/02=768.84 0@05/03=768.84", "desconto-ambiguo"
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"one loan":        {"", credits(own, own), two, ""},
		"and a card":      {"", credits(withCard, withCard), "217 EMPRESTIMO SOBRE A RMC (R$ 60,00, 2 vezes, de 01/2024 a 02/2024)", asked},
		"by its code":     {"rubrica: 216", credits(withCard, withCard), two, ""},
		"by words":        {"rubrica: rmc", credits(withCard, withCard), "0@05/02=60 0@05/03=60", ""},
		"only a notice":   {"rubrica: 322", credits(withCard), "não foi descontada", "desconto-ausente"},
		"not there":       {"rubrica: 268", credits(withCard), "não traz a rubrica", "desconto-ausente"},
		"two loans":       {"", credits(withLoan, own), "R$ 768,84, 2 vezes, de 01/2024 a 02/2024; R$ 90,00, 1 vez, em 01/2024", asked},
		"by the amount":   {"valor_do_desconto: 768.84", credits(withLoan, own), two, "descontos-lidos"},
		"no such amount":  {"valor_do_desconto: 768", credits(withLoan, own), "não traz desconto de 768,00", "desconto-ausente"},
		"one after other": {"", credits(own, own, own, []int{216, 9000}, []int{216, 9000}, []int{216, 9000}), "valor_do_desconto", asked},
		"a short month":   {"", credits(own, []int{216, 50000}), "0@05/02=768.84 0@05/03=500", "descontos-lidos"},
		"equal lines":     {"", credits(own, twice), "descontos_por_mes: 1", asked},
		"one of them":     {"descontos_por_mes: 1", credits(own, twice), two, "descontos-lidos"},
		"both of them":    {"descontos_por_mes: 2", credits(own, twice), two + " 0@05/03=768.84", "linha-repetida"},
		"a missing month": {"", credits(own, nil, own), "0@05/02=768.84 0@05/04=768.84", "mes-sem-desconto"},
		"printed twice":   {"", credits(own, own) + credits(own), two, "linha-repetida"},
		"not paid":        {"", credits(own, own) + credit("03/2024", "", "", "Não", own...), two, "linha-sem-pagamento"},
		"issued again":    {"", credit("02/2024", "Pago", "01/03/2024", "Sim", own...) + credits(own, own), two, "pagamento-desfeito"},
		"a lost line":     {"", strings.Replace(credits(own, own), "201;IMPOSTO DE RENDA;R$ 50,00\n", "", 1), two, "pagamento-nao-confere"},
		"before signing":  {"", credit("12/2023", "Pago", "05/01/2024", "Não", own...) + credits(own, own), "competencias: desde 01/2024", asked},
		"a period":        {"competencias: desde 01/2024", credit("12/2023", "Pago", "05/01/2024", "Não", own...) + credits(own, own), two, ""},
		"flat": {"", "Competência;Data do Pagamento;Rubrica;Valor\n01/2024;05/02/2024;101 - VALOR TOTAL;2.000,00\n;;216 - CONSIGNACAO EMPRESTIMO BANCARIO;-768,84\n" +
			"02/2024;05/03/2024;216 - CONSIGNACAO EMPRESTIMO BANCARIO;-768,84\n13/2024;05/03/2024;104 - DECIMO-TERCEIRO;1.000,00\n", two, ""},
		"no rubricas": {"rubrica: 216", "Data;Valor\n05/02/2024;768,84\n", "retire a chave", "chave-fora-de-lugar"},
	})
	checkPaymentTables(t, fourInstalments+"  prestacao: 768,84\n", map[string]paymentTable{"by the instalment": {"", credits(withLoan, withLoan), two, "descontos-lidos"}})
	checkPaymentTables(t, "contrato:\n  tipo: rmc\n  juros: 3% a.m.\n  liberacoes: [{data: 10/01/2024, valor: 900}]\n", map[string]paymentTable{
		"a card varies":    {"", credits([]int{217, 4000}, []int{217, 4100}), "0@05/02=40 0@05/03=41", ""},
		"a card, by month": {"", "Competência;Código;Valor\n02/2024;217;40,00\n02/2024;322;45,00\n", "0@29/02=40", "pagamento-so-com-mes"},
	})
}
