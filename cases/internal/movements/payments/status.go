package payments

import (
	"regexp"
	"slices"
	"strings"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// status is what a lender's word for an instalment means.
type status uint8

const (
	unstated status = iota
	unknown
	paid
	paidEarly
	paidInPart
	open      // and perhaps paid in part
	late      // overdue or, beside a day of payment, paid late
	notYetDue // and so not paid
	scheduled // its day of payment, if it has one, is only expected
	undone    // reversed or cancelled
)

func (x status) known() bool { return x > unknown }

func (x status) isPaid() bool { return x == paid || x == paidEarly }

func (x status) isUnpaid() bool { return x >= open }

const paidWords = `pag[oa]s?|pg|quitad[oa]s?|liquidad[oa]s?|baixad[oa]s?|recebid[oa]s?|depositad[oa]s?|descontad[oa]s?|debitad[oa]s?|adimplid[oa]s?|` +
	`efetuad[oa]s?|efetivad[oa]s?|realizad[oa]s?|ok|paid|settled`

var (
	// statusSubject may open a status without changing it, as may its code.
	statusSubject = typed.Pattern(`^(?:\d+ )?(?:(?:parcelas?|prestac(?:ao|oes)|titulos?|boletos?|encargos?|credito|pagamentos?) )?`)

	// statusWords are tried in order on the words of a status.
	statusWords = []struct {
		status status
		words  func() *regexp.Regexp
	}{
		{open, typed.Pattern(`^(?:nao|not) (?:` + paidWords + `|retornado)\b`)},
		{undone, typed.Pattern(`\b(?:(?:estornad|cancelad|devolvid|invalidad|anulad|rejeitad|recusad|excluid)[oa]s?|cancell?ed|reversed|refunded)\b`)},
		// An instalment that another contract or a write-off settled was not paid in cash.
		{unknown, typed.Pattern(`\b(?:renegoc|refin|portab|prejuizo|perda|incorpor|cessao|estorno|cancelamento|sem pagamento|nao\b)`)},
		{paidInPart, typed.Pattern(`\b(?:parcial|parcialmente|em parte|a menor|partially)\b`)},
		{paidEarly, typed.Pattern(`^(?:(?:` + paidWords + `|liquidacao|quitacao) (?:.* )?)?(?:antecipad[oa]s?|antecipadamente|antecipacao|prepaid)$`)},
		{paid, typed.Pattern(`^(?:` + paidWords + `)\b`)},
		{scheduled, typed.Pattern(`^(?:(?:agendad|programad|projetad|previst|simulad|futur)[oa]s?|scheduled|projected)$`)},
		{notYetDue, typed.Pattern(`^(?:(?:em )?abert[oa] )?(?:a vencer|vincend[oa]s?|emitid[oa]s?|gerad[oa]s?|a emitir|normal|no prazo de pagamento|upcoming|not due)$`)},
		{late, typed.Pattern(`^(?:em atraso|atrasad[oa]s?|late)$`)},
		{open, typed.Pattern(`^(?:(?:em )?abert[oa]s?(?: vencid[oa])?|a pagar|a receber|a liquidar|pendentes?|vencid[oa]s?(?: e nao pag[oa]s?| em aberto)?|inadimplentes?|` +
			`inadimplid[oa]s?|aguardando pagamento|open|unpaid|overdue|pending|due|past due|outstanding)$`)},
	}
)

func wordsOf(text string) string {
	return strings.TrimSpace(typed.WholeWords(text[:min(len(text), grid.LongestLabel)]))
}

func statusOf(text string) status {
	if text == "" {
		return unstated
	}
	words := statusSubject().ReplaceAllString(wordsOf(text), "")
	for _, x := range statusWords {
		if x.words().MatchString(words) {
			return x.status
		}
	}
	return unknown
}

// meaning is statusOf with this table's codes.
func (s *source) meaning(text string) status {
	x, seen := s.statuses[text]
	if !seen {
		x = statusOf(text)
		s.statuses[text] = x
	}
	return x
}

var paidOrNot = typed.Pattern(`^(?:parcela_|foi_)?(?:pag[oa]|quitad[oa]|liquidad[oa]|baixad[oa]|paid)$`)

// yesOrNo reads the cell of a column titled "Pago?".
func yesOrNo(text string) status {
	switch yes, err := typed.YesNo(text); {
	case yes || typed.Fold(text) == "x":
		return paid
	case err == nil:
		return open
	}
	return statusOf(text)
}

// chooseStatus finds the column that says which rows were paid, by its title or by its words.
func (s *source) chooseStatus() {
	isKnown := func(c table.Cell) bool { return s.meaning(textOf(c)).known() }
	if rivals := table.Rivals(s.t, "situacao"); rivals != nil {
		s.settle("situacao", table.Text, preferring(rivals, func(c table.Titled) bool { return s.mostly(c.Index, isKnown) }))
	}
	if !s.named("situacao") {
		s.chooseYesOrNo()
	}
	if !s.t.Has("situacao") {
		s.chooseByWords()
	}
	if !s.t.Has("situacao") && !s.dayOfPayment {
		s.chooseByLetters()
	}
	if c, ok := s.column("situacao"); ok {
		s.readCodes(c)
	}
}

func (s *source) chooseYesOrNo() {
	isAnswer := func(c table.Cell) bool { return textOf(c)[0] > '9' && yesOrNo(textOf(c)).known() }
	for _, c := range table.Titles(s.t) {
		if !paidOrNot().MatchString(c.Label) || c.Name == "valor" && s.named("valor") || !s.mostly(c.Index, isAnswer) {
			continue
		}
		amounts := slices.DeleteFunc(table.Titles(s.t), func(x table.Titled) bool {
			return x.Index == c.Index || x.Name != "" && x.Name != "valor" || rankOf(x) == len(amountHeadings)
		})
		if len(amounts) == 0 && !s.named("valor") {
			return
		}
		s.assign("situacao", table.Text, c.Index)
		if !s.named("valor") {
			table.Unassign(s.t, "valor")
			s.assign("valor", table.Amount, amounts[0].Index)
			s.amountRivals = amounts
		}
		return
	}
}

// chooseByWords takes a column with another title, or with none, whose cells are statuses. If only some are, it holds
// remarks, and is taken only if one of them says that a row was not paid.
func (s *source) chooseByWords() {
	titles := table.Titles(s.t)
	best, most := -1, 0
	for index := range min(table.SheetOf(s.t).Width, 64) {
		if slices.ContainsFunc(titles, func(c table.Titled) bool { return c.Index == index && c.Name != "" }) {
			continue
		}
		ofKinds := slices.ContainsFunc(titles, func(c table.Titled) bool { return c.Index == index && describesRow().MatchString(c.Label) })
		known, telling := 0, 0
		for _, r := range s.t.Rows {
			text := textOf(table.CellAt(r, index))
			if len(text) < 2 || text[0] <= '9' && !strings.Contains(text, " ") || len(text) > 60 {
				continue
			}
			if x := s.meaning(text); x.known() && !isKind(text, ofKinds) {
				known++
				if x.isUnpaid() || x == paidEarly {
					telling++
				}
			}
		}
		if score := known + telling; score > most && (telling > 0 || 2*known >= len(s.t.Rows)) {
			best, most, s.remarksOnly = index, score, 2*known < len(s.t.Rows)
		}
	}
	if best >= 0 {
		s.assign("situacao", table.Text, best)
	}
}

// chooseByLetters takes a column of any title in which each row has one letter: A, for aberta, or one that may stand for paid.
func (s *source) chooseByLetters() {
	for index := range min(table.SheetOf(s.t).Width, 64) {
		letters := ""
		for _, r := range s.t.Rows {
			if text := textOf(table.CellAt(r, index)); !strings.Contains(letters, " "+text+" ") && len(letters) < 40 {
				letters += " " + text + " "
			}
		}
		all := strings.Fields(letters)
		if slices.Contains(all, "A") && strings.ContainsAny(letters, "LPQ") && !slices.ContainsFunc(all, func(text string) bool { return len(text) > 1 }) {
			s.assign("situacao", table.Text, index)
			return
		}
	}
}

// isKind reports whether a status may only be a kind of instalment. "Antecipada" is one under a title such as "Tipo".
func isKind(text string, underKinds bool) bool {
	word := typed.Fold(text)
	return word == "normal" || underKinds && slices.Contains([]string{"antecipada", "antecipado", "antecipacao"}, word)
}

// legendEntry finds "L - Liquidada" and "(A) Aberta" in a note.
var legendEntry = typed.Pattern(`(?:^|[\s(;,|])([A-Z]{1,2})(?:\) ?[-=:–]?| ?[-=:–]) ?`)

// readCodes learns what the short codes of the status column mean.
func (s *source) readCodes(c table.Titled) {
	codes := map[string]bool{}
	for _, r := range s.t.Rows {
		text := textOf(table.CellAt(r, c.Index))
		if paidOrNot().MatchString(c.Label) && text != "" {
			s.statuses[text] = yesOrNo(text)
		}
		if s.meaning(text) == unknown {
			codes[text] = true
		}
	}
	if len(codes) == 0 {
		return
	}
	for i := range s.whole.Rows {
		s.readLegend(strings.Join(s.whole.Rows[i].Texts(), " | "), codes)
	}
	// The credit unions' statements mark each instalment L, for liquidada, or else A or E.
	if s.meaning("L") == unknown && codes["L"] && len(codes) == count([]string{"L", "A", "E"}, func(code string) bool { return codes[code] }) {
		s.statuses["L"], s.statuses["A"], s.statuses["E"] = paid, notYetDue, notYetDue
		s.warnOfCodes(c)
	}
}

func (s *source) readLegend(text string, codes map[string]bool) {
	found := legendEntry().FindAllStringSubmatchIndex(text, 20)
	for i, at := range found {
		end := len(text)
		if i+1 < len(found) {
			end = found[i+1][0]
		}
		words, _, _ := strings.Cut(text[at[1]:end], "|")
		if code := text[at[2]:at[3]]; codes[code] && statusOf(words).known() {
			s.statuses[code] = statusOf(words)
		}
	}
}
