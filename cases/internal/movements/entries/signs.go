package entries

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/fault"
)

// The words of a text that tell which side an entry is on.
var (
	creditWords = strings.Fields("recebido recebida recebimento deposito salario resgate rendimento rendimentos")
	debitWords  = strings.Fields("saque compra enviado enviada emitido emitida compensado")
)

func (s *lineReader) isReversal(l *line) bool { return nameOf(s.words.of(l.Text)).reversal }

// hint is -1 if an entry's text is that of a debit, 1 if it is that of a credit, and 0 if it does not tell.
func (s *lineReader) hint(l *line) int {
	side, known := s.hints[l.Text]
	if !known {
		side = s.hintOf(s.words.of(l.Text))
		s.hints[l.Text] = side
	}
	if side == 0 && l.Interest {
		return -1
	}
	return side
}

func (s *lineReader) hintOf(text string) int {
	words, n := strings.Fields(text), nameOf(text)
	credit, debit := firstOf(words, creditWords) >= 0, firstOf(words, debitWords) >= 0
	payment := len(words) > 0 && slices.Contains([]string{"pagamento", "pagto", "pgto"}, words[0])
	switch {
	case n.reversal && (n.charge || debit):
		return 1
	case n.reversal, credit && debit:
		return 0
	case s.card && payment, credit && (!s.card || words[0] != "deposito"):
		return 1
	case debit, n.class != "" && n.class != engine.Movement, payment && slices.Contains(words, "boleto"):
		return -1
	}
	return 0
}

// findRefunds makes credits of the figures in a column of debits whose sign is not that of the others, if their text
// says so or they are rare. A charge is a debit with either sign. The balances, where there are any, have the last word.
func (s *lineReader) findRefunds(lines []line) {
	var bySign [2][]*line
	for i := range lines {
		l := &lines[i]
		if l.Amount == nil || !l.sided || l.Amount.Sign() >= 0 || l.row.Listed() || !l.row.Has("debito") {
			continue
		}
		if text := l.row.Text("debito"); misread.Negative(text) {
			bySign[1] = append(bySign[1], l)
		} else {
			bySign[0] = append(bySign[0], l)
		}
	}
	for i, odd := range bySign {
		usual := bySign[1-i]
		if len(odd) > len(usual) || len(odd) > 0 && odd[0].scan != nil {
			continue
		}
		for _, l := range odd {
			l.unsure = true
			if s.isReversal(l) || len(odd)*3 <= len(usual) && s.hint(l) >= 0 {
				l.turn()
			}
		}
	}
}

// findPlusCredits makes credits of the amounts with a plus, in a table whose debits are positive and have no sign at all.
func (s *lineReader) findPlusCredits(lines []line) {
	if !s.inverted {
		return
	}
	var marked []*line
	bare := false
	for i := range lines {
		switch l := &lines[i]; {
		case l.Amount == nil || l.loose || l.row.Listed() || l.Amount.Sign() == 0:
		case strings.Contains(asTyped(l.row, "valor")+asTyped(l.row, "natureza"), "+"):
			marked = append(marked, l)
		case !l.sided && isBare(asTyped(l.row, "valor")):
			bare = true
		case l.Amount.Sign() > 0: // credits have another mark
			return
		}
	}
	if !bare || marked == nil {
		return
	}
	var all []*rows.Row
	for _, l := range marked {
		l.Amount, l.sided, all = calc.Amount(l.amount().Abs()), true, append(all, l.row)
	}
	printed.Remark(s.Value, "Os débitos vêm sem sinal, e os valores com + foram lidos como créditos.")
	rows.Warn(all, fault.SignFromBalances, "traz um + entre débitos sem sinal, e foi lida como crédito", "trazem um + entre débitos sem sinal, e foram lidas como créditos")
}

// findUnsigned notices a table whose amounts all lack a sign, and gives each the one that its text suggests, for the balances to judge.
func (s *lineReader) findUnsigned(lines []line) {
	balances := 0
	for i := range lines {
		l := &lines[i]
		if l.Amount != nil && !l.loose && (l.sided || l.row.Listed() || !isBare(l.row.Text("valor"))) {
			return
		}
		if l.hasBalance && !l.loose {
			balances++
		}
	}
	s.unsigned = true
	if balances < 2 {
		return
	}
	for i := range lines {
		if l := &lines[i]; l.Amount != nil && !l.loose && l.Amount.Sign() != 0 {
			l.unsure, l.changes = true, l.changes|signUnknown
			if s.hint(l)*l.Amount.Sign() < 0 {
				l.turn()
			}
		}
	}
}

// signByText signs the entries that no two balances enclose: as the others with the same text, or else as that text says.
func (s *lineReader) signByText(lines []line) {
	const both = 2
	seen := map[string]int{}
	for i := range lines {
		if l := &lines[i]; l.Amount != nil && !l.is(signUnknown) {
			if sign, ok := seen[l.Text]; ok && sign != l.Amount.Sign() {
				seen[l.Text] = both
			} else {
				seen[l.Text] = l.Amount.Sign()
			}
		}
	}
	for i := range lines {
		l := &lines[i]
		if !l.is(signUnknown) {
			continue
		}
		if sign := cmp.Or(seen[l.Text], s.hint(l)); sign != 0 && sign != both && l.Text != "" {
			if l.changes &^= signUnknown; sign != l.Amount.Sign() {
				l.turn()
			}
		}
	}
}

// tally counts an account's entries by their signs.
type tally struct {
	debits, credits   int // other than interest
	charged, refunded int // interest
	agree, disagree   int // with their texts
	sided             int
	credit            *line // the first whose text is plainly that of a credit
}

func (s *lineReader) tally(lines []line) (t tally) {
	for i := range lines {
		switch l := &lines[i]; {
		case l.Amount == nil || l.Amount.Sign() == 0:
		case l.Interest && l.Amount.Sign() > 0:
			t.refunded++
		case l.Interest:
			t.charged++
		case l.Amount.Sign() < 0:
			t.debits++
		default:
			t.credits++
		}
	}
	if t.charged > 0 && !s.unsigned { // the interest has shown which way the signs go
		return t
	}
	for i := range lines {
		l := &lines[i]
		if l.Amount == nil || l.row.Listed() {
			continue
		}
		hint := s.hint(l)
		switch {
		case l.sided:
			t.sided++
		case hint*l.Amount.Sign() > 0:
			t.agree++
		case hint*l.Amount.Sign() < 0:
			t.disagree++
		}
		if hint > 0 && t.credit == nil {
			t.credit = l
		}
	}
	return t
}

// checkSigns refuses an account whose debits seem to have lost their sign, or to have the other one.
func (s *lineReader) checkSigns(lines []line) {
	t, stated := s.tally(lines), s.Get("debitos") != nil
	oneSided := s.unsigned && (t.debits+t.charged == 0 || t.credits+t.refunded == 0)
	backwards := t.refunded > 0 && t.charged == 0 ||
		t.charged == 0 && s.inverted && t.disagree > 1 && t.agree == 0 ||
		t.charged == 0 && t.sided == 0 && !stated && (t.disagree > t.agree || s.card && t.agree == 0 && t.credits > t.debits && !lines[len(lines)-1].row.Listed())
	unknown := rowsWhere(lines, func(l *line) bool { return l.is(signUnknown) })
	switch {
	case unknown != nil && (!s.card || !s.inverted):
		unknown[0].Fail("valor", fault.UnsignedDebits, "os valores vêm sem sinal, e os saldos não dizem se %s débito ou crédito; escreva - ou D nos débitos ou, se falta o saldo anterior, informe lancamentos.saldo_inicial",
			rows.Lines(unknown)+map[bool]string{true: " traz", false: " trazem"}[len(unknown) == 1])
	case oneSided && t.credit != nil && footingOf(lines).held == 0:
		t.credit.row.Fail("valor", fault.UnsignedDebits, "nenhum valor traz sinal, e %s parece um crédito entre débitos; marque cada valor com D ou C, ou aponte em lancamentos.colunas.natureza a coluna que os distingue", typed.Quote(t.credit.Text))
	case !backwards && t.debits+t.charged > 0:
	case t.sided > 0 && t.refunded == 0 && t.disagree == 0 && s.interestWords == nil: // a few days with only credits
	case s.inverted:
		s.Get("debitos").Fail(fault.UnsignedDebits, "com debitos: positivos, os débitos ou os juros da tabela viram créditos; se ela os traz negativos, retire esta chave")
	case t.sided > 0:
		s.Fail(fault.UnsignedDebits, "os juros, ou todos os lançamentos, estão como créditos; confira se as colunas de débito e de crédito, ou as marcas D e C, não estão trocadas")
	default:
		s.Fail(fault.UnsignedDebits, "os débitos ou os juros estão positivos, como créditos; escreva-os com - ou D, ou informe lancamentos.debitos: positivos se a tabela os traz assim e os créditos negativos")
	}
}

// checkBareAmounts warns of the amounts with no sign that no balance checks, if something suggests that one was lost.
func (s *lineReader) checkBareAmounts(lines []line) {
	var credits, unmarked []*rows.Row
	marked := map[int]int{} // by sign
	for i := range lines {
		switch l := &lines[i]; {
		case l.Amount == nil || l.Amount.Sign() == 0 || l.loose || l.row.Listed():
		case l.sided:
			marked[l.Amount.Sign()]++
		case !isBare(asTyped(l.row, "valor")):
		case l.Amount.Sign() < 0 && (l.underCredits || s.card && s.hint(l) > 0 || s.unsigned && s.isReversal(l)):
			credits = append(credits, l.row)
		default:
			unmarked = append(unmarked, l.row)
		}
	}
	rows.Warn(credits, fault.UnsignedDebits, "parece um pagamento ou um estorno, mas não tem sinal e foi lida como débito; se é crédito, escreva C depois do valor",
		"parecem pagamentos ou estornos, mas não têm sinal e foram lidas como débitos; se são créditos, escreva C depois do valor")
	if marked[1] > 0 && marked[-1] > 0 && len(unmarked) < marked[1]+marked[-1] {
		side := map[bool]string{true: "débito", false: "crédito"}[s.inverted]
		rows.Warn(unmarked, fault.UnsignedDebits, "não traz o D ou o C que as outras têm, e foi lida como "+side+"; confira o sinal",
			"não trazem o D ou o C que as outras têm, e foram lidas como "+side+"s; confira o sinal")
	}
}
