// Package readings words how a file was read, alike for the terminal, the workbook and the laudo.
package readings

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
	"laudo/engine/record"
)

// Count writes a number with its noun: 1 linha, 1.200 linhas.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return money.Format(decimal.NewFromInt(int64(n)), 0) + " " + many
}

// Join writes "a, b e c".
func Join(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " e " + items[last]
	}
	return strings.Join(items, "")
}

// Pages writes pages that are in order as "página 3" or "páginas 3 a 9 e 12".
func Pages(pages []int) string { return numbered("página", pages, len(pages)) }

// numbered writes a noun and some rising numbers, or nothing if they make more than so many runs.
func numbered(noun string, numbers []int, mostRuns int) string {
	var runs []string
	for i := 0; i < len(numbers); i++ {
		last := i
		for last+1 < len(numbers) && numbers[last+1] == numbers[last]+1 {
			last++
		}
		run := strconv.Itoa(numbers[i])
		if last > i+1 {
			run, i = run+" a "+strconv.Itoa(numbers[last]), last
		}
		runs = append(runs, run)
	}
	switch {
	case len(runs) == 0 || len(runs) > mostRuns:
		return ""
	case len(numbers) == 1:
		return noun + " " + runs[0]
	}
	return noun + "s " + Join(runs)
}

// Row names a row as "página 3, linha 12" or "linha 12". It is empty for a place in no row.
func Row(p fault.Place) string {
	switch {
	case p.Page > 0 && p.Line > 0:
		return fmt.Sprintf("página %d, linha %d", p.Page, p.Line)
	case p.Page > 0:
		return fmt.Sprintf("página %d", p.Page)
	case p.Line > 0:
		return fmt.Sprintf("linha %d", p.Line)
	}
	return ""
}

// Column names a column by its title, or else by its letter.
func Column(c record.ReadColumn) string {
	if c.Title == "" {
		return c.Letter + ", sem título"
	}
	return "“" + c.Title + "”"
}

// ColumnAt names the column of a PDF's cell, or is empty for a whole row.
func ColumnAt(r *record.Reading, cell fault.Place) string {
	letter, ok := strings.CutPrefix(cell.Key, "coluna ")
	if !ok {
		return ""
	}
	if i := slices.IndexFunc(r.Columns, func(c record.ReadColumn) bool { return c.Letter == letter }); i >= 0 && r.Columns[i].Title != "" {
		return r.Columns[i].Title
	}
	return letter
}

// Unread names the columns of figures that were not read.
func Unread(r *record.Reading) []string {
	var names []string
	for _, c := range r.Columns {
		if c.Key == "" {
			names = append(names, Column(c))
		}
	}
	return names
}

// Group is the rows that were set aside for one reason.
type Group struct {
	Reason string
	Rows   []record.RowNote
}

// Where names the pages of the rows, or their lines in a file without pages. It is empty if they are too scattered.
func (g Group) Where() string {
	const mostRuns = 8
	var pages, lines []int
	for _, n := range g.Rows {
		pages, lines = append(pages, n.Place.Page), append(lines, n.Place.Line)
	}
	if pages[0] > 0 {
		return numbered("página", slices.Compact(pages), mostRuns)
	}
	return numbered("linha", slices.Compact(lines), mostRuns)
}

// Aside groups the rows set aside that have figures, or those that have none, in the order of the file.
func Aside(r *record.Reading, figures bool) []Group {
	var groups []Group
	index := map[string]int{}
	for _, n := range r.Aside {
		if n.Figures != figures {
			continue
		}
		i, ok := index[n.Reason]
		if !ok {
			i, index[n.Reason], groups = len(groups), len(groups), append(groups, Group{Reason: n.Reason})
		}
		groups[i].Rows = append(groups[i].Rows, n)
	}
	return groups
}

// Sentence starts a text with a capital and ends it with a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(text[size:], ".") + "."
}

// Footing says whether the table's own sums confirm it.
func Footing(r *record.Reading) string {
	verdict := "Nenhuma conta do documento confirmou a leitura; compare-a com ele."
	switch r.Footing {
	case record.Foots:
		verdict = "As contas fecham."
	case record.FootsInPart:
		verdict = "As contas fecham só em parte."
	case record.DoesNotFoot:
		verdict = "AS CONTAS NÃO FECHAM."
	}
	return strings.TrimSpace(verdict + " " + Sentence(r.FootingText))
}

var kindNames = map[string]string{"planilha": "planilha do credor", "lancamentos": "lançamentos", "serie": "série", "emprestimos": "empréstimos"}

// Overview says in one sentence what was read, and from where.
func Overview(l *record.Listing) string {
	var source []string
	for _, part := range []string{l.Format, Pages(l.Pages)} {
		if part != "" {
			source = append(source, part)
		}
	}
	if l.Sheet != "" {
		source = append(source, "aba “"+l.Sheet+"”")
	}
	if l.Scanned {
		source = append(source, "por reconhecimento de caracteres")
	}
	name, ok := kindNames[l.Kind]
	if !ok {
		name = l.Kind
	}
	read := slices.DeleteFunc(slices.Clone(l.Rows), func(r record.ListedRow) bool { return r.Unreadable })
	text := l.File.Name
	if source != nil {
		text += " (" + strings.Join(source, ", ") + ")"
	}
	return text + ": " + Count(len(read), "linha", "linhas") + " de " + name + period(l) + "."
}

// period gives the span of the first of the keys that date the rows.
func period(l *record.Listing) string {
	for _, key := range []string{"data", "vencimento", "mes", "competencia"} {
		column := slices.Index(l.Keys, key)
		var first, last calendar.Date
		var from, to string
		for i := 0; column >= 0 && i < len(l.Rows); i++ {
			text := l.Rows[i].Cells[column].Text
			day, _ := Day(text)
			if day != 0 && (first == 0 || day < first) {
				first, from = day, text
			}
			if day > last {
				last, to = day, text
			}
		}
		switch {
		case first != last:
			return ", de " + from + " a " + to
		case first != 0:
			return ", de " + from
		}
	}
	return ""
}

// Day reads a listed date, or a listed month as its first day. It is zero for any other text.
func Day(text string) (day calendar.Date, isMonth bool) {
	if isMonth = len(text) == len("01/2006"); isMonth {
		text = "01/" + text
	}
	t, err := time.Parse("02/01/2006", text)
	if err != nil || t.Year() <= 1900 {
		return 0, false
	}
	return calendar.NewDate(t.Year(), int(t.Month()), t.Day()), isMonth
}

// Note words a figure that was mended or is in doubt.
func Note(n record.RowNote) string {
	if n.Text == "" {
		return n.Reason
	}
	return "lê-se “" + n.Text + "”; " + n.Reason
}
