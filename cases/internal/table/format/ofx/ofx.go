// Package ofx reads the statement of an account or a card in OFX 1 (SGML) or 2 (XML), as Brazilian banks write it.
//
// It gives a sheet headed by the keys of lancamentos. Each amount has its D or C, so no convention of signs can change it.
package ofx

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// reader makes a sheet of one account's statements.
type reader struct {
	sheet *grid.Sheet
}

// Read is the grid.Reader of OFX. In a file of several accounts, the user names one as a sheet.
func Read(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
	all, err := parse(file)
	if err != nil {
		return nil, err
	}
	statements, err := ofAccount(file, all)
	if err != nil {
		return nil, err
	}
	r := reader{&grid.Sheet{File: file.Name, Format: "OFX"}}
	if len(statements) < len(all) {
		r.sheet.Name = statements[0].account
	}
	for _, s := range statements {
		if err := r.settle(s); err != nil {
			return nil, err
		}
	}
	list, err := r.join(statements, file.HasOpening)
	if err != nil {
		return nil, err
	}
	return r.sheet, r.fill(list)
}

// ofAccount returns the statements of the only account, or of the one named.
func ofAccount(file grid.File, all []*statement) ([]*statement, error) {
	var accounts []string
	for _, s := range all {
		if s.account = cmp.Or(s.account, "sem número"); !slices.Contains(accounts, s.account) {
			accounts = append(accounts, s.account)
		}
	}
	named := slices.DeleteFunc(slices.Clone(all), func(s *statement) bool { return typed.Fold(s.account) != typed.Fold(file.Sheet) })
	switch {
	case file.Sheet == "" && len(accounts) == 1:
		return all, nil
	case file.Sheet == "":
		return nil, grid.Refuse(file.Name, fault.AmbiguousSheet, "o arquivo OFX traz mais de uma conta: %s; indique qual, com a chave aba", grid.ListOf(accounts))
	case len(named) == 0:
		return nil, grid.Refuse(file.Name, fault.MissingSheet, "o arquivo OFX não tem lançamentos da conta %s, e sim de %s; corrija a chave aba", typed.Quote(file.Sheet), grid.ListOf(accounts))
	}
	return named, nil
}

// settle reads a statement's dates and amounts, and leaves in it, oldest first, the entries and the balances that count.
func (r *reader) settle(s *statement) error {
	for i := range s.transactions {
		t := &s.transactions[i]
		t.day, t.role = day(t.posted), roleOf(t.text())
		if t.day == 0 && t.role == entry && !t.pending {
			return r.refuse(t, fault.FormatOFX, "traz %s como data", typed.Quote(t.posted))
		}
	}
	if err := r.readAmounts(s); err != nil {
		return err
	}
	r.setAside(s)
	if len(s.transactions) > 0 {
		order(s.transactions)
	}
	r.checkRepeats(s)
	return nil
}

// setAside drops what has not moved the account.
func (r *reader) setAside(s *statement) {
	const longestHoliday = 5 // what is done on one is dated the next working day, and may be in the balance already
	today := max(s.written, s.balanceDay)
	// A file dated before all its entries has a wrong date, and a card's bill is made before it falls due.
	dated := s.written != 0 && !s.card && slices.ContainsFunc(s.transactions, func(t transaction) bool { return t.role == entry && t.day <= s.written })
	before := len(r.sheet.Aside)
	s.transactions = slices.DeleteFunc(s.transactions, func(t transaction) bool {
		var reason string
		switch {
		case t.pending:
			reason = "um lançamento pendente"
		case dated && t.day > today:
			reason = "um lançamento futuro, com data posterior à do arquivo (" + today.String() + ")"
			s.doubtful = s.doubtful || t.day-today <= longestHoliday
		case t.role == otherBalance:
			reason = "um saldo que não é o da conta"
		case t.role != entry && s.signsChanged:
			reason = "um saldo de sinal incerto"
		default:
			return false
		}
		r.sheet.Aside = append(r.sheet.Aside, reading.Note{Place: r.place(t.line), Text: t.shown(), Reason: reason})
		return true
	})
	if aside := r.sheet.Aside[before:]; len(aside) > 0 {
		r.warn(aside[0].Place.Line, "%s de fora, a começar por %s, por ser %s", phrase.Plural(len(aside), "registro ficou", "registros ficaram"), typed.Quote(aside[0].Text), aside[0].Reason)
	}
}

// checkRepeats warns of entries alike in everything. An identifier alone proves nothing, as banks repeat them.
func (r *reader) checkRepeats(s *statement) {
	seen := map[[4]string]bool{}
	var repeated []transaction
	for _, t := range s.transactions {
		key := [4]string{t.id, t.posted, t.figure, t.text()}
		if seen[key] && t.role == entry && strings.Trim(t.id, "0") != "" {
			repeated = append(repeated, t)
		}
		seen[key] = true
	}
	if repeated != nil {
		r.remark(repeated[0].line, compare, "%s o identificador, a data, o histórico e o valor de outro, a começar por %s; todos foram computados",
			phrase.Plural(len(repeated), "lançamento repete", "lançamentos repetem"), repeated[0].quote())
	}
}

// join lists the statements one after the other, with their balances.
func (r *reader) join(statements []*statement, opened bool) ([]transaction, error) {
	statements = slices.DeleteFunc(statements, func(s *statement) bool { return len(s.transactions) == 0 })
	slices.SortStableFunc(statements, func(a, b *statement) int { return cmp.Compare(a.transactions[0].day, b.transactions[0].day) })
	var list []transaction
	var lastEntry, end calendar.Date
	for _, s := range statements {
		first := slices.IndexFunc(s.transactions, func(t transaction) bool { return t.role == entry })
		if first >= 0 && s.transactions[first].day <= lastEntry {
			return nil, grid.Fail(r.place(s.line), fault.FormatOFX, "o arquivo OFX traz dois extratos da mesma conta com dias em comum, e os lançamentos poderiam contar em dobro; baixe um só extrato, de todo o período")
		}
		if end != 0 && s.start > end+1 {
			r.remark(s.line, "Confira se houve lançamentos neles", "o OFX não traz os dias entre %s e %s", end, s.start)
		}
		for _, t := range s.transactions {
			if t.role == entry {
				lastEntry = t.day
			}
		}
		list, end = append(list, r.withBalances(s, opened || list != nil)...), s.end
	}
	return list, nil
}

// fill writes the rows. Each is known by its line in the file or, in a file of few long lines, by its position.
func (r *reader) fill(list []transaction) error {
	lines, ownLines := map[int]bool{}, true
	heading := grid.Row{Line: 1, Number: 1, Cells: []grid.Cell{{Text: "data"}, {Text: "historico", Column: 1}, {Text: "valor", Column: 2}}}
	for _, t := range list {
		ownLines, lines[t.line] = ownLines && !lines[t.line], true
		if t.role != entry && len(heading.Cells) == 3 {
			heading.Cells = append(heading.Cells, grid.Cell{Text: "saldo", Column: 3})
		}
	}
	err := r.sheet.Add(heading)
	for i := 0; i < len(list) && err == nil; i++ {
		row := grid.Row{Line: i + 2, Number: i + 2, Cells: list[i].cells()}
		if ownLines {
			row.Line = list[i].line
		}
		err = r.sheet.Add(row)
	}
	return err
}

func (t *transaction) cells() []grid.Cell {
	var cells []grid.Cell
	if t.day != 0 {
		cells = append(cells, grid.Cell{Text: t.day.String(), Origin: grid.FromDate})
	}
	if text := t.text(); text != "" {
		cells = append(cells, grid.Cell{Text: text, Column: 1})
	}
	figure := grid.Cell{Text: money.Format(t.amount.Abs(), 2) + " C", Column: 2}
	if t.amount.IsNegative() {
		figure.Text = money.Format(t.amount.Abs(), 2) + " D"
	}
	if t.role != entry {
		figure.Column++
	}
	return append(cells, figure)
}

func (t *transaction) shown() string { return (&grid.Row{Cells: t.cells()}).Shown() }

func (t *transaction) quote() string { return typed.Quote(t.shown()) }

func (r *reader) place(line int) fault.Place { return fault.Place{File: r.sheet.File, Line: line} }

func (r *reader) refuse(t *transaction, code, format string, args ...any) error {
	return grid.Fail(r.place(t.line), code, "o lançamento %s %s; baixe o extrato em outro formato, como CSV ou PDF", typed.Quote(t.text()), fmt.Sprintf(format, args...))
}

const compare = "Confira com o extrato"

// remark records a fact for the laudo to cite, and warns of it with some advice.
func (r *reader) remark(line int, advice, format string, args ...any) {
	fact := fmt.Sprintf(format, args...)
	r.sheet.Remarks = append(r.sheet.Remarks, phrase.Sentence(fact))
	r.warn(line, "%s. %s", fact, advice)
}

func (r *reader) warn(line int, format string, args ...any) {
	r.sheet.Warnings = append(r.sheet.Warnings, grid.Warn(r.place(line), fault.OFXReading, format, args...))
}
