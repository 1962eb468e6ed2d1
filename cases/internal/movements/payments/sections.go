package payments

import (
	"slices"
	"strings"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// These match the words of a line that stands outside a table.
var (
	sectionSubject = typed.Pattern(`^(?:\d+ )?(?:(?:relacao|descricao|demonstrativo|lista) d[aeo]s? )?(?:ultim[oa]s |proxim[oa]s )?` +
		`(?:parcelas|prestacoes|encargos|pagamentos|movimentacoes|lancamentos|titulos|boletos|a vencer$|em aberto$|pagas$|vencidas$|vincendas$)`)
	unpaidSection = typed.Pattern(`\b(?:a vencer|em aberto|abert[oa]s|vincend[oa]s|nao (?:pag|liquidad|quitad)[oa]s|a pagar|pendentes|em atraso|futur[oa]s|proxim[oa]s|` +
		`(?:projetad|programad|agendad|previst|cancelad|estornad)[oa]s)\b`)
	paidSection = typed.Pattern(`\b(?:pag|liquidad|quitad|efetuad|realizad|baixad)[oa]s\b`)
	// operationLine is an extra amortisation, printed between two instalments.
	operationLine = typed.Pattern(`^operacao .*\bdata\b|^amortizacao (?:extra|antecipada|com )`)
	hasCentsOrDay = typed.Pattern(`\d,\d\d|\d/\d\d/\d`)
)

// sectionOf returns what a title such as "PARCELAS A VENCER" says of the rows below it.
func sectionOf(r *grid.Row) (x status, isTitle bool) {
	if len(r.Cells) != 1 || strings.Contains(strings.TrimSuffix(r.Cells[0].Text, ":"), ":") {
		return unstated, false
	}
	words := wordsOf(r.Cells[0].Text)
	if !sectionSubject().MatchString(words) || strings.Contains(r.Cells[0].Text, "$") || words[len(words)-1] <= '9' && !hasCentsOrDay().MatchString(r.Cells[0].Text) {
		return unstated, false
	}
	rest := unpaidSection().ReplaceAllString(words, "")
	switch isPaid := paidSection().MatchString(rest); {
	case isPaid && (rest == words || strings.HasSuffix(words, "as em atraso")):
		if strings.Contains(words, "antecipa") {
			return paidEarly, true
		}
		return paid, true
	case isPaid, rest != words && strings.Contains(rest, "vencid") && strings.Contains(words, "a vencer"):
		return unstated, true // both kinds
	case rest != words:
		return notYetDue, true
	case strings.HasSuffix(words, "vencidas"):
		return unknown, true // they fell due, and may have been paid
	}
	return unstated, true
}

// position is where a row stands in its file.
type position struct{ page, line int }

func positionOf(r *grid.Row) position { return position{r.Page, r.Line} }

// section is the title that some rows stand under.
type section struct {
	title  string
	status status
}

func isHeading(r *grid.Row) bool {
	return r.Heading || r.Page == 0 && len(r.Cells) > 1 && !slices.ContainsFunc(r.Cells, grid.IsValue) && !hasCentsOrDay().MatchString(strings.Join(r.Texts(), " "))
}

func isDataRow(r *grid.Row) bool {
	return (r.Page == 0 || r.Table > 0) && count(r.Cells, grid.IsValue) > 1
}

// readSections notes the title that each row stands under. It returns the cells without the tables of
// unpaid instalments that have a heading of their own, and without the lines of other operations.
func (s *source) readSections(whole *grid.Sheet) *grid.Sheet {
	var current section
	var heading *grid.Row
	var cut, operations []*grid.Row
	cutting, filled := false, false // of the current section
	for i := range whole.Rows {
		r := &whole.Rows[i]
		if x, isTitle := sectionOf(r); isTitle && opensRows(whole.Rows[i+1:]) {
			if !strings.HasPrefix(r.Cells[0].Text, current.title) || current.title == "" { // or else it is repeated on a new page
				current, cutting, filled = section{r.Cells[0].Text, x}, false, false
			}
		} else if isHeading(r) {
			if filled && heading != nil && (r.Table != heading.Table || r.Page == 0 && len(r.Cells) >= 3 && !repeatsAbove(r, whole.Rows[:i])) {
				current, cutting = section{}, false
			}
			if !filled && current.status.isUnpaid() {
				cutting = !slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return tellsPayment(c.Text) })
			}
			heading = r
		} else if isDataRow(r) {
			filled = true
		}
		switch {
		case isOperation(r):
			operations = append(operations, r)
		case cutting && (r.Page == 0 || r.Table > 0):
			cut = append(cut, r)
		case current.status != unstated:
			s.sections[positionOf(r)] = current
		}
	}
	s.leaveOut(whole, operations, "uma operação fora das parcelas", fault.NotAPayment,
		"esta operação, fora das parcelas, não foi contada; se é uma amortização extraordinária, leve-a para contrato.eventos")
	s.leaveOut(whole, slices.DeleteFunc(slices.Clone(cut), func(r *grid.Row) bool { return isHeading(r) || len(r.Cells) == 1 }), "da tabela das parcelas não pagas", fault.UnpaidRow,
		"ficou de fora a tabela das parcelas não pagas, que começa aqui")
	return without(whole, slices.Concat(cut, operations))
}

// opensRows tells a section's title from a label whose value is on the next line.
func opensRows(below []grid.Row) bool {
	for i := range below[:min(len(below), 8)] {
		r := &below[i]
		if _, isTitle := sectionOf(r); isTitle || len(r.Cells) == 1 && grid.IsValue(r.Cells[0]) {
			return false
		}
		if isHeading(r) || isDataRow(r) {
			return true
		}
	}
	return false
}

func repeatsAbove(r *grid.Row, above []grid.Row) bool {
	return slices.ContainsFunc(above[max(0, len(above)-200):], func(x grid.Row) bool {
		return slices.EqualFunc(r.Cells, x.Cells, func(a, b grid.Cell) bool { return a.Text == b.Text })
	})
}

// tellsPayment reports whether a heading is that of a status, or of a day or amount of payment.
func tellsPayment(heading string) bool {
	label := strings.ReplaceAll(wordsOf(heading), " ", "_")
	return saysPaid(label) || typed.HasWord(heading, "situacao", "status")
}

func isOperation(r *grid.Row) bool {
	if first := r.Cells[0].Text[0] | ' '; first != 'o' && first != 'a' || r.Heading {
		return false
	}
	text := strings.Join(r.Texts(), " ")
	return operationLine().MatchString(wordsOf(text)) && hasCentsOrDay().MatchString(text) && (strings.Contains(text, ":") || len(r.Cells) == 1)
}

// leaveOut records rows that the table reader will not see, and warns of them once.
func (s *source) leaveOut(sheet *grid.Sheet, list []*grid.Row, reason, code, what string) {
	if len(list) == 0 {
		return
	}
	account := s.v.Reading()
	for _, r := range list {
		account.Aside = append(account.Aside, reading.Note{Place: sheet.Place(r, -1), Text: r.Shown(), Reason: reason})
	}
	if code == fault.UnpaidRow {
		list = list[:1]
	}
	for _, r := range list {
		s.v.File.Faults.Warn(sheet.Place(r, -1), code, "%s: %s", what, r.Quote())
	}
}

// without returns a sheet less some of its rows.
func without(whole *grid.Sheet, list []*grid.Row) *grid.Sheet {
	if len(list) == 0 {
		return whole
	}
	gone := map[*grid.Row]bool{}
	for _, r := range list {
		gone[r] = true
	}
	rest := *whole
	rest.Rows = nil
	for i := range whole.Rows {
		if !gone[&whole.Rows[i]] {
			rest.Rows = append(rest.Rows, whole.Rows[i])
		}
	}
	return &rest
}
