package payments

import (
	"regexp"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Lenders list every instalment, paid or not, and the amount due beside the amount paid.
// These match folded text.
var (
	openStatus = regexp.MustCompile(`^(?:(?:em_)?abert[oa]|nao_pag[oa]|a_vencer|a_pagar|vincend[oa]|pendente|vencid[oa]|em_atraso|atrasad[oa]|inadimplente)$`)
	paidStatus = regexp.MustCompile(`^(?:pag[oa]|pg|quitad[oa]|liquidad[oa]|baixad[oa]|recebid[oa]|depositad[oa]|ok)(?:$|[^a-z])`)
	saysPaid   = regexp.MustCompile(`(?:^|[^a-z])(?:pag[oat]|pg|receb|liquidad|quitad|deposit)`)
)

func cellMatches(r *rows.Row, column string, words *regexp.Regexp) bool {
	text, err := r.Cell(column).Text()
	return err == nil && text != "" && text[0] > '9' && words.MatchString(typed.Fold(text))
}

// unpaid reports whether a row is an open instalment, in a table that lists both paid and open ones.
func unpaid(r *rows.Row) bool {
	switch {
	case r.Faulty:
		return false
	case cellMatches(r, "valor", openStatus) || cellMatches(r, "data", openStatus) || !r.Has("valor") && !r.Listed():
		return true
	case r.Has("data") || saysPaid.MatchString(typed.Fold(r.Heading("valor"))):
		return false
	}
	// The amount may be only what was due. The row is open if its status says so, or if it has a due date and a blank day of payment.
	return cellMatches(r, "situacao", openStatus) || r.Has("vencimento") && r.Heading("data") != "" && !r.Has("situacao")
}

// checkStatus warns of a payment whose status does not say that it was paid.
func checkStatus(r *rows.Row) {
	if r.Has("situacao") && !cellMatches(r, "situacao", paidStatus) {
		r.Warn("situacao", fault.DoubtfulStatus, "a situação da linha %d é %s, mas o valor foi contado como pago; se não foi pago, apague-o", r.Place().Line, r.Quoted("situacao"))
	}
}

// checkPaidColumn refuses to take the amount due for the amount paid when another column may hold that.
func checkPaidColumn(v *bound.Value, t *table.Table) {
	taken := t.Rows[0].Heading("valor")
	if v.Get("colunas").Get("valor") != nil || saysPaid.MatchString(typed.Fold(taken)) {
		return
	}
	for _, cell := range t.Unread {
		if heading, _ := cell.Text(); saysPaid.MatchString(typed.Fold(heading)) {
			v.File.Faults.Fail(cell.Place(), fault.AmbiguousHeading, "tanto %s quanto %s podem trazer o valor pago; indique uma delas em pagamentos.colunas, como valor: %s",
				typed.Quote(taken), typed.Quote(heading), heading)
			v.MarkFailed()
		}
	}
}
