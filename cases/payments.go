package cases

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/typed"
	"laudo/cases/table"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/money"
)

var instalmentHeadings = []string{"numero", "numero da parcela", "parcela numero", "numero da prestacao", "prestacao numero"}

var paymentColumns = []table.Column{
	{Name: "parcela", Kind: table.Integer, Headings: instalmentHeadings},
	{Name: "data", Kind: table.Date, Headings: []string{"data do pagamento", "pago em", "data paga", "data da baixa", "data do deposito", "data do recebimento"}, Fallbacks: []string{"pagamento", "baixa"}},
	{Name: "valor", Kind: table.Amount, Required: true,
		Headings:  []string{"valor pago", "total pago", "pago", "valor do pagamento", "valor recebido", "valor depositado"},
		Fallbacks: []string{"valor da parcela", "valor da prestacao", "prestacao", "encargo", "total"}},
	{Name: "deposito", Kind: table.Text, Headings: []string{"deposito judicial", "em juizo"}},
}

// paid is a payment with the row that it came from.
type paid struct {
	engine.Payment
	row *row
	day calendar.Date // its own, or its instalment's
}

func (r *reader) readPayments(c *engine.Case) {
	v := r.root.get("pagamentos")
	if !v.given() || r.onlyFor(v, false) {
		return
	}
	contract := r.scenarios[0].draft
	last := 0
	for _, s := range r.scenarios {
		if last = max(last, s.last()); s.from.failed("prazo", "prorrogacao") {
			last = maxInstalments
		}
	}
	c.HasPayments = true
	through := v.get("em_dia_ate")
	if c.PaidThrough = through.integer(0, maxInstalments); contract.scheduled() && c.PaidThrough > contract.last() {
		through.fail("parcela-fora-do-prazo", "o contrato tem %d parcelas, e não %d; corrija o número", contract.last(), c.PaidThrough)
	}
	if through == nil && !v.hasSource() && !v.failed() {
		v.fail("chave-ausente", "falta dizer o que foi pago; acrescente lista, arquivo ou em_dia_ate. Se nada foi pago, escreva em_dia_ate: 0")
	}
	for _, p := range paymentsIn(v.rows(paymentColumns), contract, last) {
		c.Payments = append(c.Payments, p.Payment)
	}
}

func paymentsIn(rows []*row, contract *draft, last int) []paid {
	payments := make([]paid, 0, len(rows))
	var open, undated []*row
	for _, r := range rows {
		if unpaid(r) {
			open = append(open, r)
			continue
		}
		switch p, ok := readPayment(r, contract, last); {
		case !ok:
		case p.Amount.Sign() == 0:
			open = append(open, r)
		default:
			if payments = append(payments, p); p.Date == 0 && !r.listed() {
				undated = append(undated, r)
			}
		}
	}
	warnOfRows(open, "linha-sem-pagamento", "não traz valor pago e não foi contada como pagamento", "não trazem valor pago e não foram contadas como pagamentos")
	warnOfRows(undated, "pagamento-sem-data", "não tem data de pagamento reconhecida e foi tida por paga no vencimento",
		"não têm data de pagamento reconhecida e foram tidas por pagas no vencimento")
	checkRepeated(payments)
	checkMagnitudes(payments)
	return payments
}

// onlyFor reports a key that belongs to the other kind of case, and tells whether it did.
func (r *reader) onlyFor(v *value, account bool) bool {
	switch {
	case r.account == account:
		return false
	case r.kindUnknown:
	case account:
		v.fail("chave-fora-de-lugar", "%s só vale para contas (tipo cheque_especial ou cartao); num empréstimo, use pagamentos ou planilha_do_credor", v.name)
	default:
		v.fail("chave-fora-de-lugar", "%s só vale para empréstimos; numa conta, os créditos e os débitos vão em lancamentos", v.name)
	}
	return true
}

func readPayment(r *row, contract *draft, last int) (p paid, ok bool) {
	p.row = r
	n, numbered := r.instalment("parcela", contract.Count)
	if numbered && (n < 1 || n > last) {
		r.fail("parcela", "parcela-fora-do-prazo", "não há parcela %d, pois o contrato vai da 1 à %d; corrija o número, ou deixe só a data", n, last)
		return p, false
	}
	p.N, p.Date = n, r.date("data")
	if p.day = p.Date; p.day == 0 && n > 0 && !r.faulty {
		p.day = contract.due(n)
	}
	p.Deposit, _ = readCell(r, "deposito", func(c table.Cell) (bool, error) {
		text, _ := c.Text()
		if fold(text) == "x" {
			return true, nil
		}
		return typed.YesNo(text)
	})
	amount, valued := r.amount("valor", p.day)
	switch {
	case r.faulty:
	case !valued:
		r.fail("valor", "valor-ausente", "o pagamento não tem valor; informe-o ou retire o item")
	case !numbered && p.Date == 0:
		r.fail("data", "chave-ausente", "o pagamento não tem parcela nem data; informe uma delas (numa tabela, aponte a coluna em pagamentos.colunas)")
	case amount.IsNegative():
		r.fail("valor", "valor-negativo", "%s é negativo; informe o valor pago sem sinal, e retire da lista o pagamento que foi estornado", r.quoted("valor"))
	default:
		p.Amount = calc.Amount(amount)
		p.checkDay(contract)
		return p, true
	}
	return p, false
}

// unpaid tells the rows that a table of all the instalments has for the open ones.
func unpaid(r *row) bool {
	if r.faulty {
		return false
	}
	open := func(column string) bool {
		text, err := r.Cell(column).Text()
		if err != nil || text == "" || text[0] <= '9' {
			return false
		}
		return slices.Contains([]string{"em_aberto", "aberto", "aberta", "nao_pago", "nao_paga", "a_vencer", "pendente"}, fold(text))
	}
	return open("valor") || open("data") || !r.has("valor") && !r.listed()
}

func (p paid) checkDay(contract *draft) {
	if p.Date == 0 {
		return
	}
	due := contract.due(p.N)
	switch {
	case p.Date < contract.Signed:
		p.row.warn("data", "pagamento-antes-da-assinatura", "o pagamento de %s é anterior à assinatura do contrato, em %s", p.Date, contract.Signed)
	case p.N > 0 && due != 0 && due.AddMonths(-11) > p.Date:
		p.row.warn("data", "pagamento-muito-antecipado", "a parcela %d vence em %s, mas consta como paga em %s, %d meses antes", p.N, due, p.Date, due.Month()-p.Date.Month())
	}
}

func checkRepeated(payments []paid) {
	type identity struct {
		n      int
		day    calendar.Date
		amount string
	}
	seen := make(map[identity]*row, len(payments))
	for _, p := range payments {
		id := identity{p.N, p.day, p.Amount.Value().String()}
		if earlier := seen[id]; earlier != nil {
			p.row.warn("", "linha-repetida", "o pagamento de %s, em %s, repete o da %s; os dois foram contados", p.money(), p.day, earlier.where(p.row))
		}
		seen[id] = p.row
	}
}

func (p paid) money() string { return money.On(p.day).Format(p.Amount.Value()) }

// checkMagnitudes warns of a payment that fits its neighbours only in the
// currency on the other side of a change.
func checkMagnitudes(payments []paid) {
	sorted := slices.DeleteFunc(slices.Clone(payments), func(p paid) bool { return p.day == 0 })
	slices.SortStableFunc(sorted, func(a, b paid) int { return int(a.day - b.day) })
	reference := -1
	for i, p := range sorted {
		before, after := money.On(p.day.AddMonths(-6)), money.On(p.day.AddMonths(6))
		if money.Divisor(before, after) == 1 || len(sorted) == 1 {
			reference = i
			continue
		}
		other := sorted[max(reference, 0)]
		if reference < 0 {
			other = median(sorted[:min(len(sorted), 5)])
		}
		ratio := calc.Quotient(p.inReais(), other.inReais())
		if between(ratio, "0.01", "200") || p.day-other.day > 400 {
			reference = i
			continue
		}
		p.row.warn("valor", "pagamento-em-outra-moeda", "o pagamento de %s, em %s, destoa do de %s, em %s, como se estivesse em outra moeda; foi lido na moeda do seu dia",
			p.money(), p.day, other.money(), other.day)
	}
}

func (p paid) inReais() decimal.Decimal {
	return calc.Quotient(p.Amount.Value(), decimal.NewFromInt(money.Divisor(money.On(p.day), money.Real)))
}

// median returns the payment of middle size; of two in the middle, the earlier.
func median(payments []paid) paid {
	if len(payments) < 3 {
		return payments[0]
	}
	bySize := slices.SortedStableFunc(slices.Values(payments), func(a, b paid) int { return a.inReais().Cmp(b.inReais()) })
	low, high := bySize[(len(bySize)-1)/2], bySize[len(bySize)/2]
	if high.day < low.day {
		return high
	}
	return low
}
