package payments

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// verdict is what becomes of a row. Lenders list every instalment, paid or not.
type verdict uint8

const (
	counted        verdict = iota
	countedEarly           // at its face value, although it was settled ahead of time
	countedInDoubt         // its day or its amount shows a payment, and its status does not
	notPaid
	contradicted // not paid by its status, although its amount is under a title that says paid
	reversed
	noAmount // paid by its status, but the table does not say how much
	asked
	verdicts
)

// marked is a row with what its status and its amount say.
type marked struct {
	*rows.Row
	status status
	word   string // the status, or the section's title, as typed
	amount decimal.Decimal
	blank  bool // its amount is blank or zero

	onlyRemark bool // its status is a user's remark on a payment: see weighRemarks
}

// evidence is what the rows of a table show together.
type evidence struct {
	daysArePayments bool // a filled data is a day of payment, and not a due date
	anyPaid         bool // some row's status says so
	undatedAtOneEnd bool // some rows have a date, and all the others stand before or after them
	lastPaid        decimal.Decimal
	saidPaid        []string // the words of situacoes_pagas
}

func (s *source) hasStatus() bool { return s.t.Has("situacao") || len(s.sections) > 0 }

func (s *source) mark(r *rows.Row, saidPaid []string) marked {
	m := marked{Row: r, word: textOf(r.Cell("situacao"))}
	if m.status = s.meaning(m.word); m.status == unknown && s.remarksOnly {
		m.status = unstated
	}
	if raw := r.Raw(); m.status == unstated && raw != nil {
		under := s.sections[positionOf(raw)]
		m.status, m.word = under.status, under.title
	}
	if len(saidPaid) > 0 && m.status != unstated && m.status != paidEarly && slices.Contains(saidPaid, wordsOf(m.word)) {
		m.status = paid
	}
	for _, column := range []string{"valor", "data"} { // "em aberto" may stand in place of either
		if text := textOf(r.Cell(column)); text != "" && text[0] > '9' && !strings.Contains(text, "$") && s.meaning(text).isUnpaid() {
			m.status, m.word, m.blank = open, text, true
		}
	}
	if m.blank || !r.Has("valor") {
		m.blank = m.blank || !r.Listed()
		return m
	}
	amount, err := r.Cell("valor").Amount(0)
	m.amount, m.blank = amount, err == nil && amount.IsZero()
	return m
}

// onlyPaid returns the rows that were paid. It sets the others aside, and asks about a status that it does not know.
func (s *source) onlyPaid(all []*rows.Row) []*rows.Row {
	e := evidence{}
	for _, word := range s.v.Get("situacoes_pagas").Texts() {
		e.saidPaid = append(e.saidPaid, wordsOf(word))
	}
	list := make([]marked, len(all))
	for i, r := range all {
		list[i] = s.mark(r, e.saidPaid)
	}
	s.weighRemarks(list)
	s.gather(&e, list)
	kept := make([]*rows.Row, 0, len(all))
	var by [verdicts][]*rows.Row
	var questions []marked
	for _, m := range list {
		x := s.judge(m, &e)
		if x != counted {
			by[x] = append(by[x], m.Row)
		}
		switch x {
		case counted, countedEarly:
			kept, e.lastPaid = append(kept, m.Row), m.amount
		case countedInDoubt:
			kept = append(kept, m.Row)
			m.Warn("situacao", fault.DoubtfulStatus, "a situação da %s é %s, mas o valor foi contado como pago; se não foi pago, apague-o", m.Line(), typed.Quote(m.word))
		case asked:
			questions = append(questions, m)
		case notPaid:
			m.SetAside(m.whyNotPaid())
		}
	}
	s.ask(questions)
	s.warnOfVerdicts(by, len(kept))
	return kept
}

func (s *source) gather(e *evidence, list []marked) {
	dated := func(m marked) bool { return m.Has("data") }
	e.anyPaid = slices.ContainsFunc(list, func(m marked) bool { return m.status.isPaid() })
	e.daysArePayments = s.dayOfPayment || s.amountPaid ||
		!slices.ContainsFunc(list, func(m marked) bool {
			return dated(m) && !m.blank && !m.onlyRemark && (m.status == open || m.status == notYetDue || m.status == scheduled)
		})
	n := count(list, dated)
	e.undatedAtOneEnd = n > 0 && (count(list[:n], dated) == n || count(list[len(list)-n:], dated) == n)
}

func (s *source) judge(m marked, e *evidence) verdict {
	switch {
	case m.Faulty || m.amount.IsNegative():
		return counted // to be reported when it is read
	case m.onlyRemark:
		return countedInDoubt
	case m.blank && m.status.isPaid():
		return noAmount
	case m.blank || m.status == scheduled:
		return notPaid
	case m.status == undone:
		return reversed
	case m.status == paidEarly && !s.amountPaid && !m.Listed():
		return countedEarly
	case m.status.isPaid():
		return counted
	case m.status == unstated:
		return s.judgeUnstated(m, e)
	case m.Has("data") && e.daysArePayments:
		if !m.Has("situacao") { // only its section's title is against it
			return counted
		}
		return countedInDoubt
	}
	return s.judgeUndated(m, e)
}

// judgeUnstated decides a row with no status. A plain list of instalments and amounts is of payments.
func (s *source) judgeUnstated(m marked, e *evidence) verdict {
	switch {
	case m.Listed() || s.amountPaid || m.Has("data") && e.daysArePayments:
		return counted
	case e.anyPaid && s.t.Has("situacao") && !s.remarksOnly,
		!m.Has("data") && s.t.Has("data") && (m.Has("vencimento") || s.dayOfPayment && e.undatedAtOneEnd):
		return notPaid
	}
	return counted
}

// judgeUndated decides a row with no day of payment, whose status does not say that it was paid.
func (s *source) judgeUndated(m marked, e *evidence) verdict {
	switch {
	case s.amountPaid && (m.status == paidInPart || (m.status == open || m.status == late) && s.fallsShort(m, e)):
		return countedInDoubt
	case !m.status.isUnpaid() && e.saidPaid == nil:
		return asked
	case s.amountPaid:
		return contradicted
	}
	return notPaid
}

// fallsShort reports whether an amount is less than the row's instalment or, if the table lacks that, well below the last one paid.
func (s *source) fallsShort(m marked, e *evidence) bool {
	if due := s.withRole(owed); len(due) > 0 {
		row, _ := m.InTable()
		amount, err := table.CellAt(row, due[0].Index).Amount(0)
		return err == nil && m.amount.LessThan(amount)
	}
	return m.amount.LessThan(e.lastPaid.Mul(decimal.New(99, -2)))
}

func (m marked) whyNotPaid() string {
	switch {
	case m.status > unstated:
		return "uma parcela não paga (" + typed.Quote(m.word) + ")"
	case m.blank:
		return "uma linha sem valor pago"
	}
	return "uma parcela sem data de pagamento"
}

// ask reports, once, the statuses whose meaning is not known.
func (s *source) ask(questions []marked) {
	if len(questions) == 0 {
		return
	}
	const most = 10
	var words []string
	for _, m := range questions {
		if word := typed.Quote(m.word); !slices.Contains(words, word) && len(words) < most {
			words = append(words, word)
		}
	}
	question, remedy := "a situação "+words[0]+" quer", "se quer, escreva situacoes_pagas: "+words[0]+"; se não, situacoes_pagas: nenhuma"
	if len(words) > 1 {
		question, remedy = "as situações "+phrase.List(words, "e")+" querem", "liste em situacoes_pagas as que querem, ou escreva situacoes_pagas: nenhuma"
	}
	questions[0].Fail("situacao", fault.UnknownStatus, "não se sabe se %s dizer que a parcela foi paga pelo valor da tabela (%s sem data de pagamento); %s",
		question, phrase.Plural(len(questions), "linha", "linhas"), remedy)
}

func (s *source) warnOfVerdicts(by [verdicts][]*rows.Row, kept int) {
	rows.Warn(by[notPaid], fault.UnpaidRow, "está em aberto ou sem valor pago e não foi contada como pagamento", "estão em aberto ou sem valor pago e não foram contadas como pagamentos")
	const ifPaid = "; se houve pagamento, informe a data dele, ou ponha essa situação em situacoes_pagas"
	setAside(by[contradicted], "uma parcela sem data de pagamento, cuja situação não é de paga", fault.DoubtfulStatus,
		"traz valor pago, mas não tem data nem situação de paga, e não foi contada"+ifPaid, "trazem valor pago, mas não têm data nem situação de paga, e não foram contadas"+ifPaid)
	setAside(by[reversed], "um pagamento estornado, cancelado ou invalidado", fault.UndonePayment,
		"consta como estornada, cancelada ou invalidada e não foi contada como pagamento", "constam como estornadas, canceladas ou invalidadas e não foram contadas como pagamentos")
	const howMuch = "; informe em lista o que foi pago ou, se foi o encargo do contrato, use em_dia_ate"
	if lost := by[noAmount]; len(lost) > 0 && kept == 0 && s.v.Get("em_dia_ate") == nil && !lost[0].Listed() && s.v.Get("lista") == nil {
		lost[0].Fail("situacao", fault.PaidWithoutAmount, "a tabela diz que parcelas foram pagas, mas a coluna %s não diz por quanto%s", typed.Quote(lost[0].Heading("valor")), howMuch)
	} else {
		setAside(lost, "uma parcela dada por paga, mas sem valor", fault.PaidWithoutAmount,
			"consta como paga, mas não traz o valor e não foi contada"+howMuch, "constam como pagas, mas não trazem o valor e não foram contadas"+howMuch)
	}
	const discount = ", mas a tabela só mostra o valor de face, pelo qual a conta foi feita; é provável que se tenha pago menos, pelo desconto dos juros. " +
		"Informe a data e o valor do recibo ou, se foi uma quitação, leve-a para contrato.eventos e retire da tabela essas parcelas"
	rows.Warn(by[countedEarly], fault.SettledEarly, "foi liquidada antes do vencimento"+discount, "foram liquidadas antes do vencimento"+discount)
	if n := len(by[countedEarly]); n > 0 {
		s.remark(fmt.Sprintf("De %s, a tabela só mostra o valor de face, que pode ser maior que o pago.", phrase.Plural(n, "parcela liquidada antecipadamente", "parcelas liquidadas antecipadamente")))
	}
}

func (s *source) warnOfCodes(c table.Titled) {
	const text = "sem legenda no arquivo, só a situação L foi tida por paga (liquidada); A e E não foram"
	s.remark("Na coluna da situação, " + text + ".")
	s.v.File.Faults.Warn(table.TitlePlace(s.t, c.Index), fault.StatusCodes, "%s. Se outra letra quer dizer paga, escreva-a em situacoes_pagas", text)
}
