package entries

import (
	"slices"
	"strings"

	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/fault"
)

const noSuchText = "nenhum lançamento tem %s no histórico; copie palavras inteiras do extrato"

// checkInterest reports the historicos_de_juros that match no entry, and the entries that look like interest and are not marked.
func (s *lineReader) checkInterest(lines []line) {
	for _, v := range s.Get("historicos_de_juros").OneOrMany() {
		if !s.matched[typed.WholeWords(v.Text())] {
			v.Fail(fault.NoSuchEntryText, noSuchText, v.Quoted())
		}
	}
	var doubtful []line
	marked := false
	for _, l := range lines {
		marked = marked || l.Interest
		if l.Amount != nil && !l.Interest && l.row != nil && soundsLikeInterest(l) {
			doubtful = append(doubtful, l)
		}
	}
	if len(doubtful) == 0 || s.Failed() {
		return
	}
	l := doubtful[0]
	if !marked {
		l.row.Fail("historico", fault.UnmarkedInterest, "%s parece cobrança de juros, mas nenhum lançamento está marcado; acrescente tipo: juros a cada um, ou lancamentos.historicos_de_juros com as palavras do histórico. Se não são juros, use tipo: outro",
			typed.Quote(l.Text))
		return
	}
	l.row.Warn("historico", fault.UnmarkedInterest, "o histórico de %s menciona juros ou encargos, a começar por %s, de %s; sem a marca tipo: juros, o valor foi mantido em todos os cenários",
		phrase.Plural(len(doubtful), "lançamento", "lançamentos"), typed.Quote(l.Text), l.Date)
}

func soundsLikeInterest(l line) bool {
	text := strings.ToLower(l.Text + " " + l.row.Text("tipo"))
	if !strings.Contains(text, "jur") && !strings.Contains(text, "enc") || slices.Contains(otherKinds, typed.Fold(l.row.Text("tipo"))) {
		return false
	}
	m, found := mentionIn(typed.WholeWords(text))
	return found && m != inPassing
}

// reportChanges says what the balances showed of the rows, and warns of those that may be no entries.
func (s *lineReader) reportChanges(lines []line) {
	with := func(c change) []*rows.Row { return rowsWhere(lines, func(l *line) bool { return l.is(c) }) }
	say := func(all []*rows.Row, code, singular, many, remark string) {
		if all != nil {
			rows.Warn(all, code, singular, many)
			printed.Remark(s.Value, remark)
		}
	}
	if turned := with(amountTurned); !s.unsigned {
		say(turned, fault.SignFromBalances, "tem, na coluna de débitos, o sinal contrário ao dos outros, e foi lida como estorno, a crédito",
			"têm, na coluna de débitos, o sinal contrário ao dos outros, e foram lidas como estornos, a crédito",
			"Na coluna de débitos, o valor de sinal contrário ao dos outros foi lido como estorno.")
	} else if turned != nil {
		turned[0].Warn("valor", fault.SignFromBalances, "os valores vêm sem sinal; cada um foi lido como débito ou crédito pelo que faz ao saldo ou, fora de dois saldos, pelo histórico")
		printed.Remark(s.Value, "Os valores vêm sem sinal, e o de cada um foi tirado dos saldos ou, fora de dois saldos, do histórico.")
	}
	say(with(balanceTurned), fault.SignFromBalances, "mostra um saldo que só fecha com o sinal contrário, e assim foi lido",
		"mostram saldos que só fecham com o sinal contrário, e assim foram lidos", "Há saldo impresso sem o seu sinal, que foi tirado dos lançamentos e dos outros saldos.")
	say(with(onlyBalance), fault.BalanceAsEntry, "traz como valor o próprio saldo da conta, e não foi somada", "trazem como valor o próprio saldo da conta, e não foram somadas",
		"As linhas cujo valor é o próprio saldo da conta só serviram de conferência.")
	const reason = "um saldo ou um total que não é o saldo da conta"
	for _, r := range with(leftOut) {
		s.Reading().Aside = append(s.Reading().Aside, reading.Note{Place: r.Place(), Text: r.Text("historico") + " | " + r.Text("valor") + r.Text("saldo"), Reason: reason})
	}
	printed.WarnAside(with(leftOut), reason)
	s.reportScan(lines)
	s.checkDoubtfulEntries(lines)
	s.checkBareAmounts(lines[s.checked:])
}

// checkDoubtfulEntries warns of the entries that no balance checks and that may be a balance, a repetition or a schedule.
func (s *lineReader) checkDoubtfulEntries(lines []line) {
	var balances, repeated, late []*rows.Row
	for i := range lines {
		l := &lines[i]
		if l.Amount == nil || l.hasBalance || i < s.checked && !l.row.Listed() {
			continue
		}
		switch {
		case l.role == printed.MaybeBalance || l.role == printed.OtherBalance:
			balances = append(balances, l.row)
		case i > 0 && sameEntry(lines[i-1].Entry, l.Entry):
			repeated = append(repeated, l.row)
		case l.span != nil && !s.card && l.span.To != 0 && l.Date > l.span.To:
			late = append(late, l.row)
		}
	}
	rows.Warn(balances, fault.BalanceAsEntry, "fala em saldo, mas foi somada como lançamento; se só mostra o saldo, apague-a",
		"falam em saldo, mas foram somadas como lançamentos; se só mostram o saldo, apague-as")
	rows.Warn(repeated, fault.RepeatedRow, "repete a data, o histórico e o valor do lançamento vizinho; os dois foram computados",
		"repetem a data, o histórico e o valor do lançamento vizinho; todos foram computados")
	rows.Warn(late, fault.OutOfOrder, "é de depois do período do extrato, e foi computada; se é um agendamento, apague-a ou encerre antes a apuração, em apuracao.data",
		"são de depois do período do extrato, e foram computadas; se são agendamentos, apague-as ou encerre antes a apuração, em apuracao.data")
}

func sameEntry(a, b engine.Entry) bool {
	return a.Amount != nil && a.Date == b.Date && a.Text == b.Text && a.Amount.Value().Equal(b.Amount.Value())
}
