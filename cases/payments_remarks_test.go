package cases

import "testing"

// A user's own list says how each payment was made, in words that a lender uses for what was not paid.
func TestARemarkDoesNotUndoAPayment(t *testing.T) {
	list := func(title, first, second, third string) string {
		return "Parcela;Data;Valor;" + title + "\n1;10/02/2024;768,84;" + first + "\n2;25/03/2024;790,00;" + second + "\n3;10/04/2024;768,84;" + third + "\n"
	}
	const (
		all       = "1@10/02=768.84 2@25/03=790 3@10/04=768.84"
		notSecond = "1@10/02=768.84 3@10/04=768.84"
		doubt     = "situacao-duvidosa"
	)
	checkPaymentTables(t, fourInstalments, map[string]paymentTable{
		"overdue":    {"", list("Observação", "em atraso", "vencida", "pago"), all, doubt},
		"scheduled":  {"", list("Forma", "Agendado", "AGENDAMENTO PIX", "Debitado"), all, doubt},
		"no receipt": {"", list("Comprovante", "ok", "pendente", "ok"), all, doubt},
		"reissued":   {"", list("Obs", "pago no caixa", "pago", "boleto cancelado e reemitido"), all, doubt},
		"kinds":      {"", list("Tipo", "Normal", "Normal", "Antecipada"), all, ""},
		"FGTS":       {"", list("Descrição", "Parcela", "Liberação do FGTS", "Devolução do veículo"), all, ""},
		"folios":     {"", list("Fls.", "123", "131", "140"), all, ""},
		"open":       {"", list("Observação", "pago", "em aberto", "pago"), notSecond, "linha-sem-pagamento"},
		"bounced":    {"", list("Observação", "pago", "cheque devolvido", "pago"), notSecond, "pagamento-desfeito"},
		"still due":  {"", list("Observação", "pago", "vencida", "vencida"), "1@10/02=768.84", "linha-sem-pagamento"},
	})
}
