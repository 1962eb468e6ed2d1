package entries

import (
	"fmt"
	"slices"

	"laudo/cases/internal/movements/entries/printed"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// checkBalances names the first line whose balance is not the one before it plus the entries between them, and records whether the statement foots.
func (s *lineReader) checkBalances(lines []line) {
	held, failed, last := 0, 0, -1
	var first link
	for k := range links(lines) {
		switch {
		case k.from == 0 && lines[0].is(deduced): // it gave the opening balance, and checks nothing
		case !k.holds:
			// A first balance may differ only for want of the opening one, which is deduced once the others hold.
			if failed++; failed == 1 || failed == 2 && first.from < 0 && lines[first.at].span != nil && !lines[first.at].balance.Equal(first.sum.Neg()) {
				first = *k
			}
		case k.from < 0 || k.from < k.at-1 || isEntry(lines[k.at]) || k.upTo > k.at || lines[k.at].role == printed.Opening:
			held++
		}
		if last = k.upTo; k.holds {
			s.checked = last + 1
		}
	}
	s.recordFooting(held, failed, countEntries(lines[last+1:]))
	if failed > 0 {
		s.reportBalance(lines, first, held, failed)
	}
}

func (s *lineReader) recordFooting(held, failed, after int) {
	account := s.Reading()
	checked := phrase.Plural(held+failed, "saldo do extrato foi comparado", "saldos do extrato foram comparados") + " com a soma dos lançamentos"
	switch {
	case held+failed == 0:
		account.FootingText = "O extrato não traz saldos com que conferir os lançamentos."
		return
	case failed > 0:
		account.Footing, account.FootingText = reading.DoesNotFoot, checked+", e "+phrase.Plural(failed, "não fecha", "não fecham")+"."
	case held == 1:
		account.Footing, account.FootingText = reading.Foots, checked+", e fecha."
	default:
		account.Footing, account.FootingText = reading.Foots, checked+", e todos fecham."
	}
	if after > 0 {
		account.FootingText += " Depois do último saldo há " + phrase.Plural(after, "lançamento, que não foi conferido", "lançamentos, que não foram conferidos") + "."
	}
}

func (s *lineReader) reportBalance(lines []line, k link, held, failed int) {
	l := &lines[k.at]
	format, when := money.On(max(l.Date, lines[max(k.at-1, 0)].Date)).Format, ""
	if l.Date != 0 {
		when = ", de " + l.Date.String()
	}
	message := fmt.Sprintf("o extrato não fecha na %s%s: mostra saldo de %s, e os lançamentos somam %s (diferença de %s)",
		l.row.Line(), when, format(l.balance), format(k.sum), format(l.balance.Sub(k.sum).Abs()))
	f := fault.Fault{Place: l.row.At("saldo"), Code: fault.BalanceDiffers, Message: message + "; o cálculo segue os lançamentos", Warning: true}
	if !s.checksBalances() {
		s.File.Faults.Add(f)
		return
	}
	if l.scan != nil {
		s.doubt(l.row, l.scan.balance.column, l.scan.balance.text, "o saldo não fecha, e as somas não dizem qual valor foi mal reconhecido")
	}
	f.Warning, f.Message = false, message+"; "+s.remedy(lines, k, held, failed)
	l.row.Report(f)
}

// remedy says what may be wrong. It names a key only where that key would give the right figures.
func (s *lineReader) remedy(lines []line, k link, held, failed int) string {
	l, between := &lines[k.at], lines[k.from+1:k.at+1]
	gap := l.balance.Sub(k.sum)
	turned := slices.IndexFunc(between, func(e line) bool { return isEntry(e) && gap.Equal(e.amount().Add(e.amount()).Neg()) })
	spare := slices.IndexFunc(between, func(e line) bool { return isEntry(e) && gap.Equal(e.amount().Neg()) })
	stated := k.from == 0 && lines[0].row == nil
	switch {
	case stated && (l.balance.Equal(k.sum.Sub(lines[0].balance).Sub(lines[0].balance))):
		return "lancamentos.saldo_inicial está com o sinal trocado; escreva o saldo devedor com D, e o credor, com C"
	case stated && !slices.ContainsFunc(between, isEntry):
		return "esse é o saldo anterior do próprio extrato; corrija ou retire lancamentos.saldo_inicial"
	case l.role == printed.Opening && k.at > 1 && !isEntry(*l):
		return betweenStatements(lines, k)
	case l.balance.Equal(k.sum.Neg()):
		return "o saldo está com o sinal trocado; marque o saldo devedor com - ou D"
	case l.scan != nil:
		return "a página é digitalizada, e algum valor até essa linha foi mal reconhecido ou se perdeu; " + scanRemedy
	case turned >= 0 && between[turned].row == l.row:
		return "o lançamento parece estar com o sinal trocado"
	case turned >= 0:
		return "o lançamento da " + between[turned].row.Where(l.row) + " parece estar com o sinal trocado"
	case l.role == printed.BillTotal:
		return "confira se foram lidos o saldo da fatura anterior, os pagamentos e os encargos, e acrescente o que faltar"
	case failed > 2 && failed > held:
		return "a maior parte dos saldos também não fecha; confira se as colunas de valor e de saldo são as certas, e indique-as em lancamentos.colunas"
	case k.from < 0 && failed == 1 && (held > 0 || l.Date == lines[0].Date):
		if s.inverted {
			gap = gap.Neg()
		}
		return "se a conta já tinha saldo, informe lancamentos.saldo_inicial: " + money.Format(gap, 2)
	case spare >= 0:
		return "a diferença é o valor da " + between[spare].row.Where(l.row) + ", que pode estar repetida ou não ter movido a conta"
	case k.from < 0:
		return "pode faltar o saldo anterior ou um lançamento; procure os dois no extrato e, se a conta já tinha saldo, copie-o para lancamentos.saldo_inicial"
	case stated:
		return "confira lancamentos.saldo_inicial e os lançamentos até essa linha"
	case lines[k.from].row != nil && lines[k.from].row.Place().Page != l.row.Place().Page:
		return "o saldo anterior a esse está na " + lines[k.from].row.Line() + "; confira se não falta uma página entre os dois, ou se um lançamento falta, sobra ou tem valor errado"
	}
	return "procure, até essa linha, um lançamento que falte, sobre ou tenha valor errado. Se o erro é do próprio extrato, use conferir_saldo: não"
}

// betweenStatements names the gap or the overlap before a statement whose opening balance is not the last one's closing balance.
func betweenStatements(lines []line, k link) string {
	var until calendar.Date
	for _, l := range lines[:k.at] {
		if isEntry(l) {
			until = max(until, l.Date)
		}
	}
	next := slices.IndexFunc(lines[k.at:], isEntry)
	if next < 0 {
		return "esse é o saldo anterior de outro extrato, que não continua o de cima"
	}
	from := lines[k.at+next].Date
	if from <= until {
		return fmt.Sprintf("ali começa outro extrato, que repete dias do anterior (de %s a %s); deixe cada lançamento uma só vez", from, until)
	}
	return fmt.Sprintf("ali começa outro extrato, que não continua o anterior; junte o extrato ou os lançamentos que faltam entre %s e %s", until, from)
}
