package specimen

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// posting is a line of an account: an entry, or a balance alone.
type posting struct {
	day             time.Time
	text, detail    string
	document        int
	amount, balance cents // the amount is zero for a balance alone
	closesDay       bool
}

var (
	debitTexts  = []string{"SAQUE", "CHEQUE COMPENSADO", "PAGAMENTO DE TÍTULO", "TARIFA MENSAL", "JUROS DO LIMITE", "IOF", "COMPRA COM CARTÃO", "TED ENVIADA"}
	creditTexts = []string{"DEPÓSITO", "PIX RECEBIDO", "CRÉDITO DE SALÁRIO", "ESTORNO DE TARIFA"}
	details     = []string{"FAVORECIDO 1234", "AG 0001 CC 12345-6", "REF 03/2020", "LOJA EXEMPLO LTDA"}
	// signs are patterns for a debit and for a credit.
	signs = [][2]string{{"-%s", "%s"}, {"- %s", "%s"}, {"%s-", "%s"}, {"%s -", "%s"}, {"%s D", "%s C"}, {"%sD", "%sC"}}
)

// drawEntries returns an opening balance and the entries after it.
func drawEntries(d dice) []posting {
	day, balance := d.day(), cents(d.between(-900_000, 200_000)|1)
	all := []posting{{day: day, text: pick(d, "SALDO ANTERIOR", "Saldo Anterior", "SALDO INICIAL"), balance: balance}}
	day = day.AddDate(0, 0, 1)
	for range d.between(8, 70) {
		p := posting{day: day, text: pick(d, debitTexts...), document: d.between(1000, 999_999), amount: -cents(d.between(100, pick(d, 9000, 90_000, 400_000)))}
		if d.oneIn(3) {
			p.text, p.amount = pick(d, creditTexts...), cents(d.between(1000, 500_000))
		}
		balance += p.amount
		p.balance, p.closesDay = balance, !d.oneIn(3)
		if all = append(all, p); p.closesDay {
			day = day.AddDate(0, 0, d.between(1, 6))
		}
	}
	all[len(all)-1].closesDay = true
	return all
}

func account(d dice) *Statement {
	s := &Statement{Kind: "lancamentos", Above: letterhead(d, "Extrato de conta corrente"), Needed: []string{"data", "historico", "valor"}}
	entries := drawEntries(d)
	last := entries[len(entries)-1]
	s.Above = append(s.Above, "Período: "+entries[0].day.Format(fullDate)+" a "+last.day.Format(fullDate))
	s.Want = []map[string]string{{"valor": "", "saldo": entries[0].balance.plain()}}
	detailed, dailyRows := d.oneIn(3), d.oneIn(3)
	dailyText := pick(d, "SALDO DO DIA", "S A L D O", "SALDO DIA", "Saldo total disponível dia")
	lines := entries[:1:1]
	for _, p := range entries[1:] {
		if detailed && d.oneIn(2) {
			p.detail = pick(d, details...)
		}
		s.Want = append(s.Want, map[string]string{"data": p.day.Format(fullDate), "historico": strings.TrimSpace(p.text + " " + p.detail), "valor": p.amount.plain()})
		if lines = append(lines, p); dailyRows && p.closesDay {
			lines = append(lines, posting{day: p.day, text: dailyText, balance: p.balance})
		}
	}
	lines = sometimesNewestFirst(d, lines)
	n, sign := drawNotation(d), pick(d, signs...)
	tabulate(s, slices.Concat(accountTexts(d), accountAmounts(d, n, sign, dailyRows)), lines)
	if d.oneIn(4) {
		showEachDayOnce(s)
	}
	if d.oneIn(5) {
		scheduled := make([]string, len(s.Columns))
		model := slices.IndexFunc(lines, func(p posting) bool { return p.amount != 0 })
		copy(scheduled, s.Rows[model].Cells)
		scheduled[0] = last.day.AddDate(0, 0, 9).Format(fullDate)
		if strings.HasPrefix(s.Columns[len(scheduled)-1].Title, "Saldo") {
			scheduled[len(scheduled)-1] = ""
		}
		s.Rows = append(s.Rows, Row{Across: pick(d, "Lançamentos futuros", "LANÇAMENTOS FUTUROS", "Agendamentos")}, Row{Cells: scheduled})
	}
	if d.oneIn(3) {
		s.Below = []string{"Limite de crédito: " + n.unsigned(1_000_000), "Taxa do cheque especial: 7,99% ao mês", "Ouvidoria 0800 000 0000"}
	}
	return s
}

// accountTexts are the columns to the left of the amounts.
func accountTexts(d dice) []field[posting] {
	date := drawDates(d)
	if d.oneIn(4) {
		date = func(t time.Time) string { return t.Format("02/01") }
	}
	fields := []field[posting]{
		{Column{Title: pick(d, "Data", "DATA", "Data\nMov.", "Dt. movimento"), Align: pick(d, Left, Centre)}, func(p posting) string { return date(p.day) }},
		{Column{Title: pick(d, "Histórico", "Descrição", "Lançamento", "HISTÓRICO")}, func(p posting) string { return strings.TrimSpace(p.text + "\n" + p.detail) }},
	}
	if d.oneIn(3) {
		return fields
	}
	dotted := d.oneIn(2)
	return slices.Insert(fields, d.between(1, 2), field[posting]{Column{Title: pick(d, "Documento", "Nº Doc.", "Docto."), Align: pick(d, Left, Right)}, func(p posting) string {
		switch {
		case p.document == 0:
			return ""
		case dotted:
			return fmt.Sprintf("%d.%03d", p.document/1000, p.document%1000)
		}
		return fmt.Sprintf("%06d", p.document)
	}})
}

// accountAmounts are the columns of the entry and of the balance.
func accountAmounts(d dice, n notation, sign [2]string, dailyRows bool) []field[posting] {
	only := func(shown func(posting) bool, text func(posting) string) func(posting) string {
		return func(p posting) string {
			if shown(p) {
				return text(p)
			}
			return ""
		}
	}
	isEntry := func(p posting) bool { return p.amount != 0 }
	size := func(p posting) string { return n.unsigned(p.amount) }
	signed := func(p posting) string { return n.signed(p.amount, sign) }
	balance := func(p posting) string { return n.signed(p.balance, sign) }
	value := Column{Title: pick(d, "Valor", "Valor (R$)", "VALOR", "Valor R$"), Align: Right}
	var fields []field[posting]
	switch d.IntN(7) {
	case 0, 1:
		fields = []field[posting]{
			{Column{Title: pick(d, "Débito", "Saídas", "Débito (R$)"), Align: Right}, only(func(p posting) bool { return p.amount < 0 }, pick(d, size, signed))},
			{Column{Title: pick(d, "Crédito", "Entradas", "Crédito (R$)"), Align: Right}, only(func(p posting) bool { return p.amount > 0 }, size)},
		}
		if d.oneIn(2) {
			slices.Reverse(fields)
		}
	case 2:
		marks := pick(d, [2]string{"D", "C"}, [2]string{"(-)", "(+)"}, [2]string{"Débito", "Crédito"})
		fields = []field[posting]{{value, only(isEntry, size)}, {Column{Title: pick(d, "D/C", "Tipo", "Natureza"), Align: Centre}, only(isEntry, func(p posting) string {
			if p.amount < 0 {
				return marks[0]
			}
			return marks[1]
		})}}
	case 3: // the balances stand in the column of amounts
		return []field[posting]{{value, func(p posting) string {
			if isEntry(p) {
				return signed(p)
			}
			return balance(p)
		}}}
	case 4: // a wide debit wraps after its minus
		fields = []field[posting]{{value, only(isEntry, func(p posting) string {
			if p.amount <= -100_000 {
				return "-\n" + size(p)
			}
			return n.signed(p.amount, signs[1])
		})}}
	default:
		fields = []field[posting]{{value, only(isEntry, signed)}}
	}
	everyRow := d.oneIn(2)
	return append(fields, field[posting]{Column{Title: pick(d, "Saldo", "Saldo (R$)", "Saldo\natual"), Align: Right},
		only(func(p posting) bool { return everyRow || !isEntry(p) || p.closesDay && !dailyRows }, balance)})
}

// showEachDayOnce leaves the date only on a day's first row.
func showEachDayOnce(s *Statement) {
	previous := ""
	for _, r := range s.Rows {
		if r.Cells[0] == previous {
			r.Cells[0] = ""
		} else {
			previous = r.Cells[0]
		}
	}
}
