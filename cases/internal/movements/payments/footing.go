package payments

import (
	"fmt"
	"slices"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// binding reports whether the amount paid must equal its sum. Without a column for the difference, someone may just have paid less.
func (s *source) binding() bool {
	return len(s.sums) > 0 && (!s.amountPaid || len(s.withRole(difference)) > 0)
}

// checkSums records whether the amounts that were counted add up, and warns of those that do not.
func (s *source) checkSums(kept []*rows.Row) {
	account := s.v.Reading()
	if len(s.sums) == 0 {
		if slices.ContainsFunc(kept, scanned) {
			s.warnUnchecked(kept[0])
		}
		return
	}
	x, isKept := s.sums[0], make(map[*rows.Row]bool, len(kept))
	for _, r := range kept {
		isKept[r] = true
	}
	var off []*rows.Row
	for i, r := range s.all {
		if isKept[r] && !x.holds(i) {
			off = append(off, r)
		}
	}
	text := fmt.Sprintf("%s = %s em %s de %s", typed.Quote(x.total.Text), x.formula(), phrase.Count(len(kept)-len(off)), phrase.Plural(len(kept), "linha paga", "linhas pagas"))
	switch {
	case len(off) == 0:
		account.Footing, account.FootingText = reading.Foots, text
	case !s.binding():
		s.remark(text + "; nas outras, consta outro valor pago, que foi o usado.")
	default:
		account.Footing, account.FootingText = reading.DoesNotFoot, text
		differs := fmt.Sprintf(" em %s um valor diferente de %s; valeu o dessa coluna", typed.Quote(x.total.Text), x.formula())
		rows.Warn(off, fault.PaymentsDoNotFoot, "traz"+differs, "trazem"+differs)
	}
	if slices.ContainsFunc(kept, scanned) {
		kept[0].Warn("", fault.ScannedPayments, "o arquivo é digitalizado: os valores pagos foram conferidos pelas somas de cada linha, mas as datas e os números das parcelas, não; confira-os no original")
	}
}

func scanned(r *rows.Row) bool { return r.Scanned() }

func (s *source) warnUnchecked(first *rows.Row) {
	const text = "arquivo é digitalizado, e a tabela não tem soma que confira os valores e as datas"
	s.remark("O " + text + ": eles não foram conferidos.")
	first.Warn("", fault.ScannedPayments, "o %s; eles não foram conferidos, e o reconhecimento pode ter trocado algarismos. Confira-os no original", text)
}

// mendScan checks each amount paid of a scanned table against its row's sum.
func (s *source) mendScan() {
	if len(s.sums) == 0 {
		s.reviewByNeighbours()
		return
	}
	x := s.sums[0]
	for i, r := range s.all {
		if !scanned(r) || x.holds(i) || !r.Has("valor") || s.paid.cents[i] == 0 && !s.paid.unreadable[i] {
			continue
		}
		cents, ok := x.at(i)
		text, expected := textOf(r.Cell("valor")), amountOf(cents)
		cost := misread.OfAmount(text, expected)
		switch {
		case ok && (cost == 0 || cost.Likely() && (s.binding() || s.paid.unreadable[i]) && s.termsConfirmed(i)):
			s.mend(r, money.Format(expected, 2), "é o que dá "+x.formula())
			s.paid.cents[i], s.paid.unreadable[i] = cents, false
		case s.paid.unreadable[i]: // its own cell reports it
		case s.confirmedByParts(i):
		case ok && (s.binding() || cost.Likely()):
			s.doubt(r, fmt.Sprintf("%s dá %s", x.formula(), money.Format(expected, 2)), true)
		default:
			s.doubt(r, "as outras colunas da linha não o confirmam", false)
		}
	}
}

// termsConfirmed reports whether a row's amount due is itself the sum of its parts, so that it is the amount paid that is off.
func (s *source) termsConfirmed(row int) bool {
	if len(s.sums) < 2 || !s.sums[1].holds(row) {
		return false
	}
	return !s.sums[0].has(func(f *figures) bool { return f != s.sums[1].total && f.cents[row] != 0 })
}

// confirmedByParts reports whether the amount paid is the sum of the parts, so that it is the amount due that was misread.
func (s *source) confirmedByParts(row int) bool {
	if len(s.sums) < 2 {
		return false
	}
	cents, ok := s.sums[1].at(row)
	due := s.sums[1].total
	if ok = ok && cents == s.paid.cents[row] && !s.sums[0].has(func(f *figures) bool { return f != due && (f.cents[row] != 0 || f.unreadable[row]) }); ok {
		due.cents[row], due.unreadable[row] = cents, false
	}
	return ok
}

// mend replaces a row's amount, as it was recognised, by the one that the sums give.
func (s *source) mend(r *rows.Row, amount, why string) {
	text, account := textOf(r.Cell("valor")), s.v.Reading()
	account.Mended = append(account.Mended, reading.Note{Place: r.At("valor"), Text: text, Reason: "lido como " + amount + ", que " + why})
	r.Warn("valor", fault.MendedPayment, "na digitalização, %s foi lido como %s, que %s; confira no original", typed.Quote(text), amount, why)
	r.Set("valor", amount)
}

// doubt records an amount of a scan that the sums do not confirm. It is an error if they contradict it.
func (s *source) doubt(r *rows.Row, why string, contradicted bool) {
	text, account := textOf(r.Cell("valor")), s.v.Reading()
	account.Doubts = append(account.Doubts, reading.Note{Place: r.At("valor"), Text: text, Reason: why})
	if contradicted {
		r.Fail("valor", fault.DoubtfulPayment, "na digitalização, o valor pago foi reconhecido como %s, mas %s; salve a tabela com laudo ler --mesmo-com-erros, corrija-a pelo original e use-a em arquivo", typed.Quote(text), why)
		return
	}
	r.Warn("valor", fault.DoubtfulPayment, "na digitalização, o valor pago foi reconhecido como %s, e %s; confira no original", typed.Quote(text), why)
}
