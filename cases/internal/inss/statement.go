// Package inss reshapes the two documents of the INSS into plain tables: the statement of a
// benefit's credits (HISCRE), which is printed in blocks, and the list of its loans (HISCON).
package inss

import (
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// StatementColumns are headings that help to find a statement among a file's pages or sheets.
var StatementColumns = []table.Column{{Name: "descricao_rubrica", Headings: []string{"rubrica"}}, {Name: "valor_liquido"}}

// Credit is one block of a statement: what was paid for a month, with each of its lines.
type Credit struct {
	Month   calendar.Month
	Benefit string // its number, if the statement gives it
	// Checked tells that the net amount and every line could be read. Excess is then by how much the lines add up to more than it.
	Checked bool
	Excess  decimal.Decimal

	row                 *grid.Row
	paidOn, status, net string
	lines               []line
}

// line is one heading's amount in a Credit, as printed.
type line struct {
	row                       *grid.Row
	code, description, amount string
}

// Statement is a statement as one table.
type Statement struct {
	// Sheet has a row for each line of each block, which keeps its page and line.
	Sheet   *grid.Sheet
	Credits []*Credit      // of each row of Sheet after the heading
	Repeats []reading.Note // blocks that were printed twice
}

var (
	// printedLine is a code, its description and its amount.
	printedLine   = typed.Pattern(`^(\w{3}) (\d{0,2}\pL.*?) ((?:R ?[$S] ?)?-?[\d\pL.,]*\d[\d\pL.,]*[.,] ?\w\w|R\$ ?\S+)$`)
	printedMonth  = typed.Pattern(`^(\d\d/\d{4})(?: |$)`)
	printedDay    = typed.Pattern(`\d\d/\d\d/\d{4}`)
	printedAmount = typed.Pattern(`(?:R ?[$S] ?)?\d[\d.]*, ?\d\d\b`)
	benefitNumber = typed.Pattern(`\bNB:? ?(\d[\d.-]+)`)
)

// headsLines reports whether a row is "Código | Descrição Rubrica | Valor" and no more.
func headsLines(r *grid.Row) bool {
	if len(r.Cells) > 4 || len(r.Cells[0].Text) > 60 || r.Cells[0].Text[0]|' ' != 'c' && r.Cells[0].Text[0]|' ' != 'r' {
		return false
	}
	return slices.Contains([]string{"codigodescricaorubricavalor", "codigodescricaodarubricavalor", "rubricadescricaorubricavalor", "codigorubricavalor"}, strings.TrimSuffix(letters(joined(r)), "r$"))
}

func headsCredit(r *grid.Row) bool {
	return strings.HasPrefix(letters(r.Cells[0].Text), "competencia") && !slices.ContainsFunc(r.Cells, grid.IsValue)
}

// ReadStatement returns the blocks of a statement as one table, or nil if the cells hold none.
func ReadStatement(s *grid.Sheet) (*Statement, fault.List) {
	first := slices.IndexFunc(s.Rows, func(r grid.Row) bool { return headsLines(&r) })
	if first < 0 || !slices.ContainsFunc(s.Rows, func(r grid.Row) bool { return headsCredit(&r) }) {
		return nil, nil
	}
	p := parser{sheet: s}
	copies := copiedPages(s)
	for i := range s.Rows {
		if r := &s.Rows[i]; !copies[r.Page] {
			p.read(r)
		} else if r.Page == p.page+1 {
			p.page = r.Page
		}
	}
	// A block with no line is a row of some other table of months.
	p.credits = slices.DeleteFunc(p.credits, func(c *Credit) bool { return len(c.lines) == 0 })
	if len(p.credits) == 0 && !p.faults.Failed() {
		p.fail(&s.Rows[first])
	}
	st := p.statement()
	for i := range s.Rows {
		if r := &s.Rows[i]; copies[r.Page] && isCredit(joined(r)) {
			st.Repeats = append(st.Repeats, reading.Note{Place: s.Place(r, -1), Text: r.Shown(), Reason: "de uma página repetida"})
		}
	}
	return st, p.faults
}

func isCredit(text string) bool {
	return printedMonth().MatchString(text) && printedAmount().MatchString(text)
}

// copiedPages are those that print an earlier page's credits and lines again. Their first lines would otherwise join the wrong block.
// A page of lines alone may rightly be like another, unless it follows a copy.
func copiedPages(s *grid.Sheet) map[int]bool {
	contents, credited, benefit := map[int]string{}, map[int]bool{}, ""
	for i := range s.Rows {
		r := &s.Rows[i]
		text := joined(r)
		if m := benefitNumber().FindStringSubmatch(text); m != nil {
			benefit = m[1]
		}
		if r.Page > 0 && (isCredit(text) || printedLine().MatchString(text)) {
			contents[r.Page] += benefit + " " + text + "\n"
			credited[r.Page] = credited[r.Page] || isCredit(text)
		}
	}
	copies, seen := map[int]bool{}, map[string]bool{}
	for _, page := range slices.Sorted(maps.Keys(contents)) {
		copies[page] = seen[contents[page]] && (credited[page] || copies[page-1])
		seen[contents[page]] = true
	}
	return copies
}

// parser goes through a statement's rows. A block may continue on the next page.
type parser struct {
	sheet   *grid.Sheet
	credits []*Credit
	faults  fault.List

	heading *grid.Row // of the last block
	current *Credit   // nil between a block's heading and its row
	benefit string
	inLines bool
	page    int // the last that had a part of a block
}

func (p *parser) read(r *grid.Row) {
	text := joined(r)
	if m := benefitNumber().FindStringSubmatch(text); m != nil {
		p.benefit = m[1]
	}
	if r.Page > p.page+1 { // the statement ended, and this is another document of the file
		p.heading, p.current, p.inLines = nil, nil, false
	}
	switch {
	case headsCredit(r) && !strings.Contains(text, ":"):
		p.heading, p.current, p.inLines, p.page = r, nil, false, r.Page
	case headsLines(r):
		if p.inLines, p.page = true, r.Page; p.current == nil && p.heading != nil {
			p.fail(r)
		}
	case p.heading != nil && isCredit(text):
		p.current, p.inLines, p.page = p.credit(r, text), false, r.Page
		p.credits = append(p.credits, p.current)
	case p.inLines:
		m := printedLine().FindStringSubmatch(text)
		switch {
		case m == nil || !misread.Numeric(m[1]):
		case p.current != nil:
			p.page = r.Page
			p.current.lines = append(p.current.lines, line{r, misread.Digits(m[1]), m[2], m[3]})
		case p.heading == nil && len(p.faults) == 0:
			p.faults = append(p.faults, grid.Warn(p.sheet.Place(r, -1), fault.UnreadableBenefit, "as rubricas a partir daqui vêm antes da primeira competência e não foram lidas; se ela está na página anterior, inclua-a em paginas"))
		}
	}
}

func (p *parser) fail(r *grid.Row) {
	p.faults = append(p.faults, grid.Fail(p.sheet.Place(r, -1), fault.UnreadableBenefit,
		"a competência destas rubricas, com o valor líquido e a data do pagamento, não pôde ser lida; digite numa tabela a data e o valor de cada desconto"))
}

// credit reads a block's own row by its heading or, if the two are not in the same columns, by the order of its days.
func (p *parser) credit(r *grid.Row, text string) *Credit {
	c := &Credit{row: r, Benefit: p.benefit}
	c.Month, _ = typed.Month(printedMonth().FindStringSubmatch(text)[1])
	under := func(test func(title string) bool) (string, bool) {
		i := slices.IndexFunc(p.heading.Cells, func(h grid.Cell) bool { return test(letters(h.Text)) })
		if i < 0 || r.At(int(p.heading.Cells[i].Column)).Empty() {
			return "", i >= 0
		}
		return r.At(int(p.heading.Cells[i].Column)).Text, true
	}
	net, _ := under(func(title string) bool { return strings.HasSuffix(strings.TrimSuffix(title, "r"), "liquido") })
	paidOn, hasDay := under(func(title string) bool {
		return title == "datadopagamento" || title == "datapagamento" || title == "datadepagamento"
	})
	status, hasStatus := under(func(title string) bool { return title == "status" || title == "situacao" })
	invalid, _ := under(func(title string) bool { return strings.HasSuffix(title, "invalidado") })
	if c.net, c.paidOn, c.status = net, strings.ReplaceAll(paidOn, " ", ""), status; !hasDay || !hasStatus || !misread.Numeric(net) || r.Table != p.heading.Table || r.Unsure != "" {
		invalid = c.readInOrder(text)
	}
	switch yes, _ := typed.YesNo(invalid); {
	case yes:
		c.status = "Invalidado"
	case c.status == "" && c.paidOn == "":
		c.status = "Não pago"
	}
	return c
}

var (
	printedStatus = typed.Pattern(`(?i)\b(?:n[ãa]o pago|pago|bloqueado|cancelado|suspenso|rejeitado)\b`)
	printedAnswer = typed.Pattern(`(?i)\b(sim|n[ãa]o)(?: |$)`)
)

// readInOrder takes what follows the net amount: the status, the expected day, the day of payment, and whether
// the credit was invalidated, which it returns. A single day is only the expected one.
func (c *Credit) readInOrder(text string) (invalid string) {
	at := printedAmount().FindStringIndex(text)
	c.net, text = text[at[0]:at[1]], text[at[1]:]
	c.status, c.paidOn = printedStatus().FindString(text), ""
	if days := printedDay().FindAllString(text, -1); len(days) == 2 {
		c.paidOn = days[1]
	}
	if m := printedAnswer().FindStringSubmatch(printedStatus().ReplaceAllString(text, "")); m != nil {
		return m[1]
	}
	return ""
}

// foot checks the net amount against the credits less the deductions.
func (c *Credit) foot() {
	net, ok := Amount(c.net, c.row.Scanned)
	c.Checked, c.Excess = ok, net.Neg()
	for _, l := range c.lines {
		amount, ok := Amount(l.amount, l.row.Scanned)
		c.Checked = c.Checked && ok
		switch ClassOf(l.code) {
		case Earning:
			c.Excess = c.Excess.Add(amount)
		case Deduction:
			c.Excess = c.Excess.Sub(amount.Abs())
		}
	}
}

// Amount reads a printed amount. Of a scan, it guesses one whose separators or letters were misread.
func Amount(text string, scanned bool) (decimal.Decimal, bool) {
	if scanned {
		return misread.Amount(text)
	}
	amount, _, err := typed.Amount(strings.Replace(text, ", ", ",", 1))
	return amount, err == nil
}

// content is the same for a block and its copy.
func (c *Credit) content() string {
	parts := []string{c.Month.String(), c.Benefit, c.paidOn, c.status, c.net}
	for _, l := range c.lines {
		parts = append(parts, l.code, l.amount)
	}
	return strings.Join(parts, "|")
}

func (p *parser) statement() *Statement {
	st := &Statement{Sheet: emptied(p.sheet)}
	if len(p.credits) == 0 {
		return st
	}
	add(st.Sheet, *p.credits[0].row, "Competência", "Data do Pagamento", "Status", "Código", "Descrição Rubrica", "Valor")
	seen := map[string]bool{}
	for _, c := range p.credits {
		if seen[c.content()] {
			st.Repeats = append(st.Repeats, reading.Note{Place: p.sheet.Place(c.row, -1), Text: c.row.Shown(), Reason: "a repetição de um crédito da competência " + c.Month.String()})
			continue
		}
		seen[c.content()] = true
		c.foot()
		for _, l := range c.lines {
			add(st.Sheet, *l.row, c.Month.String(), c.paidOn, c.status, l.code, l.description, l.amount)
			st.Credits = append(st.Credits, c)
		}
	}
	return st
}
