package ofx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// statement is one period of one account, as the file has it. A date is 0 if absent or impossible.
type statement struct {
	line         int
	account      string
	card         bool
	currency     string
	start, end   calendar.Date
	written      calendar.Date // the day on which the bank made the file
	balance      string        // LEDGERBAL
	balanceDay   calendar.Date
	balanceLine  int
	transactions []transaction

	signsChanged bool // its signs are not those of the format
	doubtful     bool // what was set aside may be in the balance
}

// transaction is a STMTTRN.
type transaction struct {
	line              int
	kind, id          string
	posted, figure    string // as written
	name, memo        string
	currency          string // if the figure is not in the statement's
	pending, corrects bool

	day    calendar.Date
	amount decimal.Decimal
	role   role
}

// text joins the name and the memo, unless one has all of the other.
func (t *transaction) text() string {
	switch name, memo := strings.ToLower(t.name), strings.ToLower(t.memo); {
	case strings.Contains(memo, name):
		return t.memo
	case strings.Contains(name, memo):
		return t.name
	}
	return t.name + " - " + t.memo
}

// parser gathers a file's statements.
type parser struct {
	file       string
	statements []*statement
	open       *statement
	entry      *transaction
	within     string // the group whose own fields may have the names of another's
	written    calendar.Date
	count      int
	closed     bool
}

func parse(file grid.File) ([]*statement, error) {
	p := parser{file: file.Name}
	for e := range elements(file.Text) {
		if err := p.take(e); err != nil {
			return nil, err
		}
	}
	switch {
	case p.open != nil, !p.closed:
		return nil, p.incomplete()
	case p.count == 0:
		return nil, grid.Refuse(file.Name, fault.EmptyTable, "o arquivo OFX não traz nenhum lançamento de conta ou de cartão; baixe o extrato de novo, conferindo o período")
	}
	return slices.DeleteFunc(p.statements, func(s *statement) bool { return s.transactions == nil }), nil
}

func (p *parser) incomplete() error {
	return grid.Refuse(p.file, fault.FileDamaged, "o arquivo OFX está incompleto, e podem faltar lançamentos; baixe o extrato de novo")
}

func (p *parser) take(e element) error {
	switch e.name {
	case "OFX":
		p.closed = false
	case "/OFX":
		p.closed, p.open, p.entry = true, nil, nil
	case "DTSERVER":
		p.written = day(e.text)
	case "STMTRS", "CCSTMTRS":
		if p.open != nil {
			return p.incomplete()
		}
		if len(p.statements) == spreadsheet.MaxSheets {
			return grid.Refuse(p.file, fault.TooManySheets, "o arquivo OFX passa do limite de 1.000 extratos; baixe só o da conta que interessa")
		}
		p.open, p.within = &statement{line: e.line, card: e.name == "CCSTMTRS", written: p.written}, ""
		p.statements = append(p.statements, p.open)
	case "/STMTRS", "/CCSTMTRS", "/STMTTRNRS", "/CCSTMTTRNRS":
		p.open, p.entry = nil, nil
	case "STMTTRN", "STMTTRNP":
		if p.open == nil {
			return grid.Refuse(p.file, fault.FormatOFX, "o arquivo OFX traz lançamentos que não são de conta nem de cartão, como os de investimentos; baixe o extrato só da conta")
		}
		if p.count++; p.count > grid.MaxDataRows {
			return grid.TooManyRows(p.file)
		}
		p.open.transactions = append(p.open.transactions, transaction{line: e.line, pending: e.name == "STMTTRNP"})
		p.entry, p.within = &p.open.transactions[len(p.open.transactions)-1], ""
	case "/STMTTRN", "/STMTTRNP", "/BANKTRANLIST":
		p.entry = nil
	case "LEDGERBAL", "AVAILBAL", "BALLIST":
		p.entry, p.within = nil, e.name
	case "CURRENCY", "ORIGCURRENCY":
		p.within = e.name
	default:
		return p.takeField(e)
	}
	return nil
}

func (p *parser) takeField(e element) error {
	text := spreadsheet.Tidy(e.text)
	switch {
	case text == "" || p.open == nil:
	case e.name == "TRNAMT" && (p.entry == nil || p.entry.figure != ""): // its transaction lost its start
		return p.incomplete()
	case p.entry != nil:
		p.entry.take(e.name, strings.Join(strings.Fields(text), " "), p.within)
	default:
		p.open.take(e.name, text, e.line, p.within)
	}
	return nil
}

func (t *transaction) take(name, text, within string) {
	switch name {
	case "TRNTYPE":
		t.kind = strings.ToUpper(text)
	case "DTPOSTED", "DTTRAN":
		t.posted = text
	case "TRNAMT":
		t.figure = text
	case "FITID":
		t.id = text
	case "NAME":
		t.name = text
	case "MEMO":
		t.memo = text
	case "CORRECTFITID":
		t.corrects = true
	case "CURSYM":
		if within == "CURRENCY" {
			t.currency = strings.ToUpper(text)
		}
	}
}

func (s *statement) take(name, text string, line int, within string) {
	switch {
	case name == "ACCTID":
		s.account = cmp.Or(s.account, text)
	case name == "CURDEF":
		s.currency = strings.ToUpper(text)
	case name == "DTSTART":
		s.start = day(text)
	case name == "DTEND":
		s.end = day(text)
	case name == "BALAMT" && within == "LEDGERBAL":
		s.balance, s.balanceLine = text, line
	case name == "DTASOF" && within == "LEDGERBAL":
		s.balanceDay = day(text)
	}
}

// day returns the day that is written, whatever the hour and the time zone after it, or 0.
func day(text string) calendar.Date {
	text = strings.TrimSpace(text)
	if _, err := strconv.Atoi(text[:min(len(text), 8)]); err == nil && len(text) >= 8 {
		text = text[:4] + "-" + text[4:6] + "-" + text[6:8]
	}
	d, err := typed.Date(text[:min(len(text), 10)])
	if err != nil || d <= calendar.NewDate(1970, 1, 1) { // programs write that day, or the year 1, for none
		return 0
	}
	return d
}
