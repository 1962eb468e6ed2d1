package payments

import (
	"regexp"
	"slices"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

var (
	// These match a title's label.
	describesRow  = anyWord(`historico|descricao|lancamento|tipo|operacao|evento|movimento|movimentacao|natureza|description`)
	namesContract = typed.Pattern(`^(?:numero_)?(?:contrato|operacao|cedula)$|^numero_titulo$`)

	// These match the words of a description.
	notFromTheBorrower = typed.Pattern(`^(?:liberacao|liberado|desembolso|contratacao|implantacao|(?:credito|valor) (?:liberado|financiado)|saldo (?:anterior|inicial)|` +
		`capitalizacao|incorporacao|juros (?:capitalizados|incorporados|apropriados)|apropriacao|disbursement)\b`)
	reversal = typed.Pattern(`^(?:estorno|devolucao|cancelamento|reembolso|restituicao|refund|reversal)\b`)
	// towardsTheDebt is what is released or given back to the lender, and so pays it.
	towardsTheDebt = typed.Pattern(`^(?:liberacao|devolucao) (?:amigavel )?(?:d[aeo] )?(?:fgts|bem|veiculo|imovel|alvara|deposito)\b`)
)

// withoutOtherEntries drops, from a loan's ledger, the rows described as something other than a payment.
func (s *source) withoutOtherEntries(all []*rows.Row) []*rows.Row {
	columns := slices.DeleteFunc(s.free(), func(c table.Titled) bool { return !describesRow().MatchString(c.Label) })
	if len(columns) == 0 {
		return all
	}
	var kept, others []*rows.Row
	for _, r := range all {
		row, _ := r.InTable()
		says := func(words func() *regexp.Regexp) int {
			return slices.IndexFunc(columns, func(c table.Titled) bool { return words().MatchString(wordsOf(textOf(table.CellAt(row, c.Index)))) })
		}
		if says(towardsTheDebt) >= 0 {
			kept = append(kept, r)
		} else if i := says(reversal); i >= 0 && r.Has("valor") {
			r.Fail("", fault.UndonePayment, "%s devolve ou desfaz um pagamento, e não é um; retire da tabela essa linha e o pagamento que ela desfaz",
				typed.Quote(textOf(table.CellAt(row, columns[i].Index))))
		} else if !s.amountPaid && says(notFromTheBorrower) >= 0 {
			others = append(others, r)
		} else {
			kept = append(kept, r)
		}
	}
	setAside(others, "um lançamento do credor, e não um pagamento", fault.NotAPayment,
		"é, pela descrição, uma liberação, um saldo ou juros lançados, e não foi contada como pagamento",
		"são, pela descrição, liberações, saldos ou juros lançados, e não foram contadas como pagamentos")
	return kept
}

// checkOneContract refuses a table in which several contracts have each their own instalments 1, 2, 3.
func (s *source) checkOneContract() {
	for _, c := range s.free() {
		if !namesContract().MatchString(c.Label) || !s.t.Has("parcela") {
			continue
		}
		var ids []string
		size, owner, shared := map[string]int{}, map[string]string{}, false
		for _, r := range s.t.Rows {
			id, n := textOf(table.CellAt(r, c.Index)), textOf(r.Cell("parcela"))
			if id == "" || n == "" || id[0] > '9' && !slices.ContainsFunc([]byte(id), func(b byte) bool { return b >= '0' && b <= '9' }) {
				continue
			}
			if size[id]++; size[id] == 2 {
				ids = append(ids, typed.Quote(id))
			}
			shared, owner[n] = shared || owner[n] != "" && owner[n] != id, id
		}
		if len(ids) < 2 {
			continue
		}
		place, list := table.TitlePlace(s.t, c.Index), phrase.List(ids[:min(len(ids), 10)], "e")
		if !shared {
			s.v.File.Faults.Warn(place, fault.SeveralContracts, "a coluna %s traz %s, e os pagamentos de todos foram contados neste contrato", typed.Quote(c.Text), list)
			continue
		}
		s.v.File.Faults.Fail(place, fault.SeveralContracts, "a tabela traz as parcelas de mais de um contrato: %s; deixe nela só as deste", list)
		s.refuse()
	}
}
