package payments

import (
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

var (
	// remarksTitle matches the label of a column in which users say how or when they paid.
	remarksTitle = anyWord(`obs|observac\w+|notas?|anotac\w+|comentarios?|forma|meio|comprovantes?|conferencia|historico|descricao|notes?|remarks?`)
	// plainlyOpen matches the words of a remark that cannot be about a payment.
	plainlyOpen = typed.Pattern(`\b(?:abert[oa]s?|nao|not|a vencer|a pagar|vincend[oa]s?|inadimpl\w+|open|unpaid)\b`)
	// madeAgain matches those of a bill or a cheque that was cancelled or returned, and then met.
	madeAgain = typed.Pattern(`\b(?:reemitid|reapresentad|substituid|refeit)[oa]s?\b|\b(?:e|depois|mas) (?:pag|quitad)[oa]s?\b`)
)

// weighRemarks keeps a remark beside a day and an amount, such as "em atraso" or "boleto cancelado e reemitido",
// from undoing that payment. The remark stands if it is plain, or if nothing was paid after it.
func (s *source) weighRemarks(list []marked) {
	if s.t == nil || s.named("situacao") {
		return
	}
	if c, ok := s.column("situacao"); !ok || !remarksTitle().MatchString(c.Label) {
		return
	}
	days := make([]calendar.Date, len(list))
	var lastPayment calendar.Date
	for i, m := range list {
		day, err := m.Cell("data").Date()
		if err != nil || m.blank || !m.Has("data") || !m.Has("situacao") && m.status != unstated {
			continue
		}
		if days[i] = day; !m.status.isUnpaid() {
			lastPayment = max(lastPayment, day)
		}
	}
	for i := range list {
		if m := &list[i]; days[i] != 0 {
			m.onlyRemark = m.status == unknown || m.status.isUnpaid() && (days[i] < lastPayment || m.status == undone) && !m.plainlyUnpaid()
		}
	}
}

func (m marked) plainlyUnpaid() bool {
	return plainlyOpen().MatchString(wordsOf(m.word)) || m.status == undone && !madeAgain().MatchString(wordsOf(m.word))
}
