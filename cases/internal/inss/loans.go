package inss

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// loanList is the list of a benefit's loans, as it is being read.
type loanList struct {
	sheet    *grid.Sheet
	account  *reading.Reading
	loans    []*loan
	headings []*loanHeading // of the tables of loans
	faults   fault.List
	seen     map[[fields]string]bool
	repeats  []*grid.Row // as when the list was filed twice
}

// ReadContracts is table.ReadAll, except that a list of loans comes as the table that Listing prints.
func ReadContracts(src table.Source, expected ...string) (*table.Table, fault.List) {
	s, faults := table.OpenAll(src, slices.Concat(expected, LoanHeadings)...)
	if s == nil {
		return nil, faults
	}
	if list := readLoans(s, &reading.Reading{}); list != nil {
		if faults = append(faults, list.faults...); faults.Failed() {
			return nil, faults
		}
		s = list.asSheet()
	}
	t, found := table.ReadAllOf(s, expected...)
	return t, append(faults, found...)
}

// Listing returns the list of loans that a key's file holds, as a batch's table.
func Listing(v *bound.Value) (listing reading.Listing) {
	rows.EachTable(v, func(src table.Source) []*rows.Row {
		s, faults := table.OpenAll(src, LoanHeadings...)
		if v.ReportAll(faults); s == nil {
			return nil
		}
		list := readLoans(s, v.Reading())
		if list == nil {
			v.Report(grid.Refuse(s.File, fault.MissingHeading, "o arquivo não traz a tabela de empréstimos do INSS, com as colunas Contrato, Data Inclusão, Parcela e Emprestado"))
			return nil
		}
		v.ReportAll(list.faults)
		listing = list.listing()
		return nil
	})
	return listing
}

// IsText reports whether a column of Listing holds text, and not a day or a figure.
func IsText(key string) bool {
	return slices.ContainsFunc(loanKeys, func(k loanKey) bool { return k.name == key && k.isText })
}

// readLoans returns nil if the cells hold no table of loans.
func readLoans(s *grid.Sheet, account *reading.Reading) *loanList {
	list := &loanList{sheet: s, account: account, seen: map[[fields]string]bool{}}
	var h *loanHeading
	var others []*grid.Row // the first row of each table that is not of loans
	var aside []reading.Note
	for i := 0; i < len(s.Rows) && (i < grid.HeadRows || s.Rows[i].Page > 0 || list.headings != nil); i++ {
		r := &s.Rows[i]
		figures := len(slices.DeleteFunc(slices.Clone(r.Cells), func(c grid.Cell) bool { return !c.MayBeValue() }))
		switch {
		case isHeading(r):
			var lower *grid.Row
			if i+1 < len(s.Rows) && isHeading(&s.Rows[i+1]) && s.Rows[i+1].Table == r.Table {
				i, lower = i+1, &s.Rows[i+1]
			}
			if h = headingOf(r, lower); h.ofLoans() {
				list.headings = append(list.headings, h)
			}
		case h != nil && h.ofLoans() && r.Unsure != "" && r.Table == h.row.Table:
			list.faults = append(list.faults, grid.Fail(s.Place(r, -1), fault.LoanList, "não é certo em que colunas ficam as células de %s; digite numa planilha os contratos dessa página", r.Quote()))
		case h != nil && h.ofLoans() && figures >= 3 && r.Table == h.row.Table:
			list.add(h, r)
		case h != nil && h.ofLoans() && (figures >= 6 || figures >= 3 && strings.Count(joined(r), "R$") >= 2):
			list.faults = append(list.faults, grid.Fail(s.Place(r, -1), fault.LoanList, "%s parece um contrato, mas não pôde ser posto nas colunas da tabela; digite numa planilha os contratos dessa página", r.Quote()))
		case h != nil && h.has(number) && figures >= 3 && r.Table == h.row.Table:
			aside = append(aside, reading.Note{Place: s.Place(r, -1), Text: r.Shown(), Reason: "de uma tabela que não é a de empréstimos, como as dos cartões"})
			if !slices.Contains(others, h.row) {
				others = append(others, h.row)
			}
		}
	}
	if list.headings == nil {
		return nil
	}
	account.File, account.Format, account.Sheet, account.Aside = s.File, s.Format, s.Name, aside
	if len(list.loans) == 0 {
		list.faults = append(list.faults, grid.Fail(s.Place(list.headings[0].row, -1), fault.EmptyTable, "a tabela de empréstimos não traz nenhum contrato"))
		return list
	}
	list.describeColumns()
	for _, r := range others {
		list.warn(r, "a tabela que começa em %s não é de empréstimos e não foi lida; um cartão consignado (RMC ou RCC) pede um caso próprio, com os saques e os descontos", r.Quote())
	}
	for _, r := range list.repeats {
		account.Aside = append(account.Aside, reading.Note{Place: s.Place(r, -1), Text: r.Shown(), Reason: "a repetição de um contrato"})
	}
	if n := len(list.repeats); n > 0 {
		list.warn(list.repeats[0], "a partir daqui, o arquivo repete %s, com os mesmos dados; a repetição não foi lida", phrase.Plural(n, "contrato", "contratos"))
	}
	list.explain()
	list.check()
	return list
}

func (list *loanList) add(h *loanHeading, r *grid.Row) {
	l := &loan{row: r, heading: h}
	for f := range fields {
		l.texts[f] = h.text(r, f)
	}
	if typed.HasWord(l.texts[number], "total", "totais") {
		return
	}
	if list.seen[l.texts] {
		list.repeats = append(list.repeats, r)
		return
	}
	list.loans, list.seen[l.texts] = append(list.loans, l), true
	if r.Page > 0 && !slices.Contains(list.account.Pages, r.Page) {
		list.account.Pages = append(list.account.Pages, r.Page)
	}
	list.account.Scanned = list.account.Scanned || r.Scanned
}

func (list *loanList) warn(r *grid.Row, format string, args ...any) {
	list.faults = append(list.faults, grid.Warn(list.sheet.Place(r, -1), fault.LoanList, format, args...))
}

// describeColumns records which key each column gave, and warns of those that gave none.
func (list *loanList) describeColumns() {
	var seen, unused []string
	for _, h := range list.headings {
		for _, c := range h.titles {
			title := strings.Join(strings.Fields(c.Text), " ")
			if slices.Contains(seen, letters(title)) {
				continue
			}
			seen = append(seen, letters(title))
			column := reading.Column{Title: title, Letter: grid.Letters(int(c.Column))}
			if i := slices.IndexFunc(loanKeys[1:], func(k loanKey) bool { return h.has(k.from) && h.column[k.from] == int(c.Column) }); i >= 0 {
				column.Key = loanKeys[1+i].name
			}
			if column.Key == "" || column.Key[0] == '#' {
				unused = append(unused, typed.Quote(title))
			}
			if column.Key != "" || slices.ContainsFunc(list.loans, func(l *loan) bool { return l.heading == h && strings.Contains(l.row.At(int(c.Column)).Text, ",") }) {
				list.account.Columns = append(list.account.Columns, column)
			}
		}
	}
	if unused != nil {
		list.warn(list.headings[0].row, "do histórico de empréstimos, não viram chave do caso: %s", phrase.List(unused, "e"))
	}
}

// explain says what was assumed, and what the list does not tell.
func (list *loanList) explain() {
	say := func(test func(*loan) bool, text string) {
		var numbers []string
		var first *loan
		for _, l := range list.loans {
			if test(l) {
				if numbers = append(numbers, l.texts[number]); first == nil {
					first = l
				}
			}
		}
		const most = 12
		switch n := len(numbers); {
		case n == 0:
		case n == 1:
			list.warn(first.row, "no contrato %s, %s", numbers[0], text)
		case n == len(list.loans):
			list.warn(first.row, "em todos os contratos, %s", text)
		case n > most:
			list.warn(first.row, "nos contratos %s e mais %d, %s", strings.Join(numbers[:most], ", "), n-most, text)
		default:
			list.warn(first.row, "nos contratos %s, %s", phrase.List(numbers, "e"), text)
		}
	}
	say(func(l *loan) bool { return l.texts[includedOn] != "" }, "a data da inclusão no INSS foi tida pela da assinatura, que pode ser anterior; confira-a no contrato")
	say((*loan).firstDueIsAssumed, "o histórico só dá o mês do primeiro desconto; o primeiro vencimento foi suposto no mês seguinte, no mesmo dia da inclusão. Confira-o no contrato, pois ele muda a taxa praticada")
	say((*loan).settlesAnother, "parte do valor quitou outro contrato; o liberado é só o troco, e por isso não foi usado como base do CET")
	say((*loan).ended, "os descontos foram suspensos ou excluídos, e o histórico não diz quantas parcelas foram pagas nem por quanto se quitou")
	say(func(l *loan) bool { return l.amount(tax).IsPositive() && l.amount(lent).Equal(l.amount(released)) },
		"o emprestado é igual ao liberado, embora haja IOF; se ele foi financiado, some-o ao valor")
	say(func(l *loan) bool { _, holds := l.foots(); return !holds }, "os meses de desconto, o número de parcelas, a parcela, o valor e a taxa não combinam entre si; confira-os no original")
	say(func(l *loan) bool { return l.row.Scanned }, "os dados vêm de uma digitalização, e não há soma que confira cada algarismo; confira-os no original")
}

func (list *loanList) check() {
	tried, held := 0, 0
	for _, l := range list.loans {
		if was, holds := l.foots(); was {
			if tried++; holds {
				held++
			}
		}
	}
	if tried == 0 {
		return
	}
	if list.account.Footing = reading.Foots; held < tried {
		list.account.Footing = reading.DoesNotFoot
	}
	list.account.FootingText = fmt.Sprintf("os meses de desconto são tantos quantas as parcelas, e estas, à taxa, valem o emprestado, com folga de um quinto, em %s de %s",
		phrase.Count(held), phrase.Plural(tried, "contrato", "contratos"))
}

// listing has the keys that some loan fills.
func (list *loanList) listing() reading.Listing {
	out := reading.Listing{Rows: make([]reading.Row, len(list.loans))}
	for _, k := range loanKeys {
		if !slices.ContainsFunc(list.loans, func(l *loan) bool { return k.text(l, k.from) != "" }) {
			continue
		}
		out.Keys = append(out.Keys, k.name)
		for i, l := range list.loans {
			out.Rows[i] = reading.Row{Place: list.sheet.Place(l.row, -1), Cells: append(out.Rows[i].Cells, k.text(l, k.from))}
		}
	}
	return out
}

// asSheet is the listing as cells, each row in its own place.
func (list *loanList) asSheet() *grid.Sheet {
	out, listing := emptied(list.sheet), list.listing()
	add(out, *list.headings[0].row, listing.Keys...)
	for i, r := range listing.Rows {
		add(out, *list.loans[i].row, r.Cells...)
	}
	return out
}
