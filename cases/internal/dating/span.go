// Package dating gives their year to dates printed without one, from what a document says of its own period.
package dating

import (
	"regexp"
	"slices"
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// Span is what a document has said so far about the days that it covers. What it has not said is zero.
type Span struct {
	From, To calendar.Date // its period, or its month of reference
	Due      calendar.Date // of a card's bill
	Closing  calendar.Date // of that bill
	Issued   calendar.Date // the day it was printed
}

// These match folded text, in which a space or a hyphen is an underscore.
const (
	day   = `(\d\d?[/.]\d\d?[/.]\d\d(?:\d\d)?|\d{4}_\d\d_\d\d|\d\d?[/_](?:de_)?[a-z]{3,9}\.?[/_](?:de_)?\d{4})`
	month = `([a-z]{3,9}\.?_?/_?\d\d(?:\d\d)?|[a-z]{3,9}_(?:de_)?\d{4}|\d\d?/\d{4})`
	gap   = `[_:|.]*`
)

// The patterns are compiled on first use, since most tables have no need of them.
var (
	period    = typed.Pattern(day + gap + `(?:(?:a|ate|e|ao|to|data_final)` + gap + `)?` + day)
	shortFrom = typed.Pattern(`(\d\d?/\d\d?)_(?:a|ate)_` + day)
	reference = typed.Pattern(`(?:^|[_|/])(?:referencia|referente(?:_a|_ao_mes_de)?|ref|mes|mes/ano|competencia|periodo|extrato(?:_mensal)?(?:_de)?|resumo|movimentacao_de|movimentos)` + gap + month + `(?:$|[_|])`)
	monthly   = typed.Pattern(`^extrato_mensal(?:_(?:ag|agencia|cc|conta|\d+)\.?:?)+_` + month + `(?:$|[_|])`)
	onlyMonth = typed.Pattern(`^` + month + `$`)
	due       = typed.Pattern(`(?:vencimento|vencto|venc|vence)(?:_d[ae]|_desta|_fatura|_em)*` + gap + day)
	billMonth = typed.Pattern(`^fatura_(?:de_)?` + month + `(?:$|[_|])`)
	closing   = typed.Pattern(`(?:fechamento|fechada)(?:_d[ae]|_desta|_fatura|_em)*` + gap + day)
	issued    = typed.Pattern(`(?:emissao|emitido|gerado|geracao|impresso|data_do_extrato|posicao|^data)(?:_em)?` + gap + day)
	otherDay  = typed.Pattern(`proxim|anterior|previs|limite|cheque|contrato`)
	ofPeriod  = typed.Pattern(`periodo|extrato|entre|lancamentos|moviment|inicial|statement|^(?:de` + gap + `)?\d`)
)

// Read takes in a line that is no row of a table, and reports whether it starts another period or bill.
func (s *Span) Read(line string) (started bool) {
	if len(line) > 4*grid.LongestLabel || !strings.ContainsAny(line, grid.Digits) {
		return false
	}
	text, before := typed.Fold(line), *s
	if from, to := periodIn(text); from != 0 && from <= to {
		s.From, s.To = from, to
	}
	if d := ownDay(due(), text); d != 0 {
		s.Due = d
	} else if m := monthIn(billMonth(), text); m != 0 && s.Due.Month() != m {
		s.Due = m.On(m.Days())
	}
	if d := ownDay(closing(), text); d != 0 {
		s.Closing = d
	}
	if d := ownDay(issued(), text); d != 0 {
		s.Issued = d
	}
	return s.From != before.From || s.To != before.To || s.Due != before.Due
}

func periodIn(text string) (from, to calendar.Date) {
	if ofPeriod().MatchString(text) {
		if m := period().FindStringSubmatch(text); m != nil {
			from, _ = typed.Date(m[1])
			to, _ = typed.Date(m[2])
			return from, to
		}
		if m := shortFrom().FindStringSubmatch(text); m != nil {
			to, _ = typed.Date(m[2])
			if p, ok := typed.Partial(m[1]); ok && to != 0 {
				return Latest(p, to), to
			}
		}
	}
	for _, pattern := range []*regexp.Regexp{reference(), monthly(), onlyMonth()} {
		if m := monthIn(pattern, text); m != 0 {
			return m.First(), m.On(m.Days())
		}
	}
	return 0, 0
}

// ownDay returns the day after a label, unless the words before it speak of another bill or of a contract.
func ownDay(pattern *regexp.Regexp, text string) calendar.Date {
	const near = 24
	for _, at := range pattern.FindAllStringSubmatchIndex(text, -1) {
		words := text[max(0, at[0]-near):at[0]]
		if !otherDay().MatchString(words[strings.LastIndexAny(words, grid.Digits)+1:]) {
			d, _ := typed.Date(text[at[2]:at[3]])
			return d
		}
	}
	return 0
}

func monthIn(pattern *regexp.Regexp, text string) (m calendar.Month) {
	if found := pattern.FindStringSubmatch(text); found != nil {
		m, _ = typed.Month(found[1])
	}
	return m
}

// Line returns the text of a row outside a table. If the row above has only labels, one for
// each of this row's values, as the boxes of a letterhead do, each value follows its label.
func Line(rows []grid.Row, i int) string {
	texts := rows[i].Texts()
	if i > 0 && len(rows[i-1].Cells) == len(texts) && rows[i-1].Page == rows[i].Page && slices.ContainsFunc(rows[i].Cells, grid.IsValue) {
		labels := rows[i-1].Texts()
		heading := typed.Fold(labels[0]) == "data" && typed.HasWord(strings.Join(labels, " "), "valor", "historico", "descricao") // of another table
		if !heading && !strings.ContainsAny(strings.Join(labels, ""), grid.Digits) && (misread.Numeric(texts[0]) || grid.IsValue(rows[i].Cells[0]) || grid.IsValue(rows[i].Cells[len(texts)-1]) && len(texts) > 2) {
			for j := range texts {
				texts[j] = labels[j] + " " + texts[j]
			}
		}
	}
	return strings.Join(texts, " ")
}
