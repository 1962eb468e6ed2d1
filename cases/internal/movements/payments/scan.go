package payments

import (
	"slices"
	"strconv"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// numberOf is a row's instalment, or -1.
func numberOf(r *rows.Row) int {
	if n, err := r.Cell("parcela").Integer(); err == nil && r.Has("parcela") {
		return n
	}
	return -1
}

// dueOf is a row's due date, or zero.
func dueOf(r *rows.Row) calendar.Date {
	day, _ := r.Cell("vencimento").Date()
	return day
}

// reviewScannedKeys checks a scan's numbers and due dates against those around them, and points out what recognition may have lost.
func (s *source) reviewScannedKeys() {
	if !slices.ContainsFunc(s.all, (*rows.Row).Scanned) {
		return
	}
	account := s.v.Reading()
	for i := 1; i+1 < len(s.all); i++ {
		if s.all[i].Scanned() {
			reviewBetween(s.all[i-1], s.all[i], s.all[i+1])
		}
	}
	rows.MendDatesByOrder(s.all, "vencimento")
	for i, r := range s.all {
		if !r.Scanned() {
			continue
		}
		if i > 0 && skips(s.all[i-1], r) {
			r.Doubt("", "entre esta linha e a de cima falta uma parcela, que pode não ter sido reconhecida")
		}
		status := s.meaning(textOf(r.Cell("situacao")))
		switch {
		case !r.Has("valor") && (status.isPaid() || s.dayOfPayment && r.Has("data")):
			r.Doubt("valor", "a parcela consta como paga, e o valor não foi reconhecido")
		case s.t.Has("situacao") && !s.remarksOnly && !s.amountPaid && !r.Has("situacao") && !r.Has("data") && r.Has("valor"):
			r.Doubt("situacao", "a situação não foi reconhecida, ou falta no documento")
		}
	}
	rows.Warn(noted(s.all, account.Mended), fault.MendedPayment, "teve o número ou uma data corrigidos na digitalização; confira no original", "tiveram o número ou uma data corrigidos na digitalização; confira no original")
	rows.Warn(noted(s.all, account.Doubts), fault.DoubtfulPayment, "tem, na digitalização, uma falha ou uma quebra da sequência, que laudo ler mostra; confira no original",
		"têm, na digitalização, falhas ou quebras da sequência, que laudo ler mostra; confira no original")
}

// noted returns the rows that some notes are about.
func noted(all []*rows.Row, notes []reading.Note) []*rows.Row {
	return slices.DeleteFunc(slices.Clone(all), func(r *rows.Row) bool {
		at := r.Place()
		return !slices.ContainsFunc(notes, func(n reading.Note) bool { return n.Place.Page == at.Page && n.Place.Line == at.Line })
	})
}

// reviewBetween compares a row with the instalment that its neighbours leave for it.
func reviewBetween(above, r, below *rows.Row) {
	first, last := min(dueOf(above), dueOf(below)), max(dueOf(above), dueOf(below))
	due := first.AddMonths(1)
	monthly := first != 0 && first.AddMonths(2) == last
	low, high := min(numberOf(above), numberOf(below)), max(numberOf(above), numberOf(below))
	counted := low >= 0 && high-low == 2
	switch n := numberOf(r); {
	case !counted || n == low+1:
	case monthly && dueOf(r) == due, n < 0 && r.Has("parcela"):
		r.Mend("parcela", strconv.Itoa(low+1), "lido como "+strconv.Itoa(low+1)+", pela sequência das parcelas")
	default:
		r.Doubt("parcela", "a sequência das parcelas daria "+strconv.Itoa(low+1))
	}
	switch day := dueOf(r); {
	case !monthly || day == due || day == due.NextBusinessDay():
	case misread.OfDate(r.Text("vencimento"), due).Likely() && (day == 0 || day.Month() != due.Month() && counted && numberOf(r) == low+1):
		r.Mend("vencimento", due.String(), "lida como "+due.String()+", pela sequência dos vencimentos")
	default:
		r.Doubt("vencimento", "a sequência dos vencimentos daria "+due.String())
	}
}

// skips reports whether one instalment, or a few, would stand between two rows.
func skips(a, b *rows.Row) bool {
	const few = 3
	apart := func(x, y int) bool { return max(x-y, y-x) > 1 && max(x-y, y-x) <= few+1 }
	numbered, dated := numberOf(a) >= 0 && numberOf(b) >= 0, dueOf(a) != 0 && dueOf(b) != 0
	return (numbered || dated) && (!numbered || apart(numberOf(a), numberOf(b))) && (!dated || apart(int(dueOf(a).Month()), int(dueOf(b).Month())))
}

var withCents = typed.Pattern(`\d[.,]\d\d(?:\D|$)`)

// reviewByNeighbours is all that can be done for scanned amounts that enter no sum: each must have its cents, and be like those around it.
func (s *source) reviewByNeighbours() {
	if s.paid == nil {
		return
	}
	sound := func(i int) bool {
		return !s.paid.unreadable[i] && s.paid.cents[i] > 0 && withCents().MatchString(textOf(s.all[i].Cell("valor")))
	}
	near := func(a, b, percent int64) bool { return 100*max(a-b, b-a) <= percent*min(a, b) }
	for i, r := range s.all {
		text := textOf(r.Cell("valor"))
		if !r.Scanned() || !misread.Numeric(text) || !s.paid.unreadable[i] && s.paid.cents[i] == 0 {
			continue
		}
		var around []int64
		for _, k := range []int{i - 1, i + 1, i - 2, i + 2} {
			if k >= 0 && k < len(s.all) && len(around) < 2 && sound(k) {
				around = append(around, s.paid.cents[k])
			}
		}
		guess, ok := misread.Amount(text)
		cents := guess.Abs().Shift(2).IntPart()
		switch {
		case sound(i):
			if len(around) == 2 && near(around[0], around[1], 5) && !near(around[0], s.paid.cents[i], 20) {
				s.doubt(r, "destoa dos valores vizinhos", false)
			}
		case ok && around != nil && near(around[0], cents, 20) && near(around[len(around)-1], cents, 20):
			s.mend(r, money.Format(guess.Abs(), 2), "tem os mesmos algarismos e é próximo dos valores vizinhos")
			s.paid.cents[i], s.paid.unreadable[i] = cents, false
		case !s.paid.unreadable[i] && s.paid.cents[i] > 0:
			s.doubt(r, "faltam-lhe os centavos", true)
		}
	}
}
