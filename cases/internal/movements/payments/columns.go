package payments

import (
	"regexp"
	"slices"

	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
)

// The headings of an amount, as labels, from those that best tell what was paid to those that least do.
var (
	paidHeadings = []string{
		"valor_pago", "total_pago", "pago", "valor_pagamento", "valor_recebido", "valor_depositado", "valor_liquidado", "valor_efetivamente_pago",
		"valor_total_pago", "total_recebido", "valor_quitado", "valor_debitado", "amount_paid", "paid_amount", "total_paid", "paid", "payment_amount",
	}
	plainHeadings = []string{"valor", "amount", "value"}
	dueHeadings   = []string{"valor_parcela", "valor_prestacao", "prestacao", "encargo", "total"}
	rareHeadings  = []string{
		"valor_total", "total_parcela", "total_prestacao", "valor_total_parcela", "valor_total_prestacao", "prestacao_total", "parcela_total",
		"encargo_total", "encargo_mensal", "valor_encargo", "total_encargo", "devido", "valor_devido", "total_devido", "valor_cobrado",
		"valor_a_pagar", "total_a_pagar", "valor_a_liquidar", "valor_original", "valor_nominal", "valor_rubrica", "valor_descontado",
		"amount_due", "total_due", "total_amount", "installment_amount", "instalment_amount",
	}
	amountHeadings = [][]string{paidHeadings, plainHeadings, dueHeadings, rareHeadings}
)

var paymentColumns = []table.Column{
	{Name: "parcela", Kind: table.Integer, Undecided: true,
		Headings: rows.InstalmentColumn.Headings, Counters: slices.Concat(rows.InstalmentColumn.Counters, []string{"installment", "instalment", "#"}),
		Fallbacks: []string{"installment number", "instalment number", "installment no", "instalment no"}},
	{Name: "vencimento", Kind: table.Date, Headings: rows.DueHeadings,
		Fallbacks: []string{"vencimento da parcela", "vencimento da prestacao", "data de vencimento da parcela", "due date"}},
	{Name: "data", Kind: table.Date, Undecided: true,
		Headings: []string{"data do pagamento", "pago em", "paga em", "data paga", "data da baixa", "data do deposito", "data do recebimento",
			"data da liquidacao", "data da quitacao", "payment date", "date paid", "paid date", "paid on"},
		Fallbacks: []string{"pagamento", "baixa", "liquidacao", "quitacao", "date"}},
	{Name: "competencia", Kind: table.Month, Headings: []string{"mes de competencia"}},
	{Name: "valor", Kind: table.Amount, Required: true, Undecided: true,
		Headings: slices.Concat(paidHeadings, plainHeadings), Fallbacks: slices.Concat(dueHeadings, rareHeadings)},
	{Name: "deposito", Kind: table.Text, Headings: []string{"deposito judicial", "em juizo"}},
	{Name: "situacao", Kind: table.Text, Undecided: true, Headings: []string{"status", "situacao da parcela"},
		Fallbacks: []string{"status da parcela", "situacao da prestacao", "situacao do pagamento", "status do pagamento", "sit", "payment status"}},
}

// These match a title's label.
var (
	paidWord  = anyWord(`pag[oa]s?|pagamentos?|pagt\w*|pg\w*|receb[ie]d[oa]s?|recebimento|recebt\w*|rec(?:eb|to)|liquidad[oa]s?|quitad[oa]s?|deposit\w+|debitad[oa]|descontad[oa]|paid`)
	toBeWord  = anyWord(`a_pagar|a_receber|nao|previs\w+|prevista|limite|proximo|agendad[oa]|agendamento|expected|scheduled`)
	paidOnDay = anyWord(`baixa|liquidacao|liquid|liq|quitacao|debito|desconto|efetiva|efetivacao|payment`)
)

// anyWord matches a label that has one of some words.
func anyWord(words string) func() *regexp.Regexp {
	return typed.Pattern(`(?:^|_)(?:` + words + `)(?:_|$)`)
}

func saysPaid(label string) bool {
	return paidWord().MatchString(label) && !toBeWord().MatchString(label)
}

// fullLabel is a title's label after that of the group above it.
func fullLabel(c table.Titled) string {
	if c.Group == "" {
		return c.Label
	}
	return c.Group + "_" + c.Label
}

func titled(c table.Titled, labels []string) bool {
	return slices.Contains(labels, c.Label) || slices.Contains(labels, fullLabel(c))
}

// column returns the title that was taken for a key.
func (s *source) column(name string) (table.Titled, bool) {
	titles := table.Titles(s.t)
	if i := slices.IndexFunc(titles, func(c table.Titled) bool { return c.Name == name }); i >= 0 {
		return titles[i], true
	}
	return table.Titled{}, false
}

// free lists the titles that no key took.
func (s *source) free() []table.Titled {
	return slices.DeleteFunc(table.Titles(s.t), func(c table.Titled) bool { return c.Name != "" })
}

// named reports whether the user chose a key's column.
func (s *source) named(name string) bool { return s.v.Get("colunas").Get(name) != nil }

func (s *source) assign(name string, kind table.Kind, index int) {
	if c, ok := s.column(name); !ok || c.Index != index {
		s.v.ReportAll(table.Assign(s.t, name, kind, index))
	}
}

// mostly reports whether most of the first filled cells of a column pass a test.
func (s *source) mostly(index int, test func(table.Cell) bool) bool {
	const enough = 30
	filled, passed := 0, 0
	for i := 0; i < len(s.t.Rows) && filled < enough; i++ {
		if cell := table.CellAt(s.t.Rows[i], index); !cell.Empty() {
			filled++
			if test(cell) {
				passed++
			}
		}
	}
	return 2*passed > filled
}

// alike reports whether two columns have the same text in every row.
func (s *source) alike(a, b int) bool {
	return !slices.ContainsFunc(s.t.Rows, func(r table.Row) bool { return textOf(table.CellAt(r, a)) != textOf(table.CellAt(r, b)) })
}

// settle gives a key the first of some titles if the others only repeat it, and otherwise asks which.
func (s *source) settle(name string, kind table.Kind, fit []table.Titled) {
	if i := slices.IndexFunc(fit, func(c table.Titled) bool { return !s.alike(c.Index, fit[0].Index) }); i >= 0 {
		s.askWhich(name, fit[0], fit[i])
		return
	}
	s.assign(name, kind, fit[0].Index)
}

// chooseNumber tells the instalment's number from its amount, which lenders also title "Parcela".
func (s *source) chooseNumber() {
	rivals := table.Rivals(s.t, "parcela")
	if taken, ok := s.column("parcela"); rivals == nil && ok && !s.named("parcela") {
		rivals = []table.Titled{taken}
	}
	if rivals == nil {
		return
	}
	if numbers := slices.DeleteFunc(rivals, func(c table.Titled) bool { return s.mostly(c.Index, hasCents) }); len(numbers) > 0 {
		s.settle("parcela", table.Integer, numbers)
		return
	}
	table.Unassign(s.t, "parcela")
}

func textOf(c table.Cell) string {
	if c.Empty() {
		return ""
	}
	text, _ := c.Text()
	return text
}

// hasCents reports whether a cell is an amount that no count or date could be.
func hasCents(c table.Cell) bool {
	amount, _, err := typed.Amount(textOf(c))
	return err == nil && (!amount.IsInteger() || amount.Exponent() < 0 && amount.IntPart() > 1200)
}
