package payments

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/inss"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

// benefitLine is a line of a benefit's statement or of a payslip.
type benefitLine struct {
	*rows.Row
	code, description string
	month             calendar.Month // its competência or, without one, that of its day; zero if neither can be read
	amount            decimal.Decimal
	credit            *inss.Credit // nil in a table with no blocks
}

// item names the line's rubrica.
func (l *benefitLine) item() string { return strings.TrimSpace(l.code + " " + l.description) }

// itemID is the same for the lines of one rubrica.
func (l *benefitLine) itemID() string {
	if l.code != "" {
		return l.code
	}
	return wordsOf(l.description)
}

// benefitKey returns one of the keys that choose among a statement's lines, or nil.
func benefitKey(v *bound.Value) *bound.Value {
	return v.Get("rubrica").Or(v.Get("valor_do_desconto"), v.Get("competencias"), v.Get("descontos_por_mes"))
}

// flattened returns a statement in blocks as one table, any other cells as they are, and nil for a statement at fault.
func (s *source) flattened(whole *grid.Sheet) *grid.Sheet {
	st, faults := inss.ReadStatement(whole)
	if st == nil {
		return whole
	}
	if s.v.ReportAll(faults); faults.Failed() {
		return nil
	}
	if chosen := s.v.Get("colunas"); chosen != nil {
		chosen.Fail(fault.MisplacedKey, "o histórico de créditos vem em blocos, e não em colunas; retire colunas e escolha o desconto com rubrica")
		return nil
	}
	if s.hasOtherTable(whole, st.Sheet) {
		return nil
	}
	s.credits = map[position]*inss.Credit{}
	for i, c := range st.Credits {
		s.credits[positionOf(&st.Sheet.Rows[i+1])] = c
	}
	account := s.v.Reading()
	account.Aside = append(account.Aside, st.Repeats...)
	if len(st.Repeats) > 0 {
		s.v.File.Faults.Warn(st.Repeats[0].Place, fault.RepeatedRow, "o histórico repete %s, com a mesma data e as mesmas rubricas; a repetição não foi lida", phrase.Plural(len(st.Repeats), "crédito", "créditos"))
	}
	return st.Sheet
}

// hasOtherTable asks which pages are meant if a PDF has, apart from a statement, another table that may be of payments.
func (s *source) hasOtherTable(whole, statement *grid.Sheet) bool {
	var pages []int
	for _, r := range statement.Rows {
		pages = append(pages, r.Page)
	}
	if pages = slices.Compact(pages); pages[0] == 0 || benefitKey(s.v) != nil {
		return false
	}
	rest := *whole
	rest.Rows = slices.DeleteFunc(slices.Clone(whole.Rows), func(r grid.Row) bool { return slices.Contains(pages, r.Page) })
	if len(rest.Rows) == 0 {
		return false
	}
	other, _ := table.ReadSheet(&rest, paymentColumns)
	if other == nil || len(other.Rows) < 2 || len(other.Headings) < 2 {
		return false
	}
	s.v.Report(grid.Refuse(whole.File, fault.AmbiguousPages, "o PDF traz um histórico de créditos do INSS, %s, e outra tabela que pode ser de pagamentos, a partir da página %d; indique em paginas as que devem ser lidas",
		grid.OnPages(pages), other.Rows[0].Place().Page))
	return true
}

var (
	// These match a title's label.
	namesItem    = anyWord(`rubrica|codigo|cod|descricao|verba`)
	invalidation = anyWord(`invalidado`)

	leadingCode = typed.Pattern(`^(\d{3,6})(?:$|[ -]+(.*))`)
)

// benefitLines returns the rows as lines of a statement, if the table has rubricas and one of them is a payroll loan.
func (s *source) benefitLines() ([]*benefitLine, bool) {
	columns := slices.DeleteFunc(s.free(), func(c table.Titled) bool { return !namesItem().MatchString(c.Label) })
	chosen := benefitKey(s.v) != nil
	if len(columns) == 0 || !chosen && !s.t.Has("competencia") && !slices.ContainsFunc(columns, func(c table.Titled) bool { return strings.Contains(c.Label, "rubrica") }) {
		return nil, false
	}
	lines := make([]*benefitLine, len(s.all))
	for i, r := range s.all {
		l := &benefitLine{Row: r, credit: s.credits[positionOf(r.Raw())]}
		for _, c := range columns {
			text := textOf(table.CellAt(s.t.Rows[i], c.Index))
			if m := leadingCode().FindStringSubmatch(text); m != nil && l.code == "" {
				l.code, text = m[1], m[2]
			}
			l.description = strings.TrimSpace(l.description + " " + text)
		}
		lines[i] = l
	}
	if !chosen && s.credits == nil && !slices.ContainsFunc(lines, func(l *benefitLine) bool { return inss.IsPayrollLoan(l.code, l.description) }) {
		return nil, false
	}
	s.place(lines)
	return lines, true
}

// place gives each line its month and its amount. A table may show a credit's month, day and status only on its first line.
func (s *source) place(lines []*benefitLine) {
	invalid := slices.DeleteFunc(s.free(), func(c table.Titled) bool { return !invalidation().MatchString(c.Label) })
	for i, l := range lines {
		for _, c := range invalid {
			if yes, _ := typed.YesNo(textOf(table.CellAt(s.t.Rows[i], c.Index))); yes {
				l.Set("situacao", "Invalidado")
			}
		}
		if i > 0 && s.t.Has("competencia") && !l.Has("competencia") && !l.Has("data") && !l.Has("situacao") {
			for _, column := range []string{"competencia", "data", "situacao"} {
				l.Set(column, textOf(lines[i-1].Cell(column)))
			}
		}
		for _, column := range []string{"competencia", "data", "vencimento"} {
			if l.month == 0 && l.Has(column) {
				l.month, _ = l.Cell(column).Month()
			}
		}
		l.amount, _ = inss.Amount(textOf(l.Cell("valor")), scanned(l.Row))
		if l.amount.IsNegative() && inss.ClassOf(l.code) == inss.Deduction && !slices.ContainsFunc(lines, l.opposes) {
			l.amount = l.amount.Neg()
			l.Set("valor", money.FormatShort(l.amount, 2, 30))
		}
	}
}

// opposes reports whether another line of the rubrica has no minus, so that this one's is not the mere sign of a deduction.
func (l *benefitLine) opposes(other *benefitLine) bool {
	if other.code != l.code {
		return false
	}
	row, _ := other.InTable()
	amount, err := row.Cell("valor").Amount(0)
	return err == nil && amount.IsPositive()
}

// deductions returns the rows of the one loan or card that the case is about.
func (s *source) deductions(lines []*benefitLine) []*rows.Row {
	lines = s.ofOneItem(s.withinMonths(lines))
	if len(lines) == 0 {
		return nil
	}
	isPaid := map[*rows.Row]bool{}
	for _, r := range s.onlyPaid(rowsOf(lines)) {
		isPaid[r] = true
	}
	lines = slices.DeleteFunc(lines, func(l *benefitLine) bool { return !isPaid[l.Row] })
	if len(lines) == 0 {
		return nil
	}
	s.mendDeductions(lines)
	own := s.ofOneLoan(lines)
	if len(own) == 0 || !s.checkTerm(own) {
		return nil
	}
	s.checkCredits(own)
	s.checkMonths(own)
	return rowsOf(own)
}

func rowsOf(lines []*benefitLine) []*rows.Row {
	list := make([]*rows.Row, len(lines))
	for i, l := range lines {
		list[i] = l.Row
	}
	return list
}

// keep returns the lines that pass a test, and sets the others aside.
func keep(lines []*benefitLine, test func(*benefitLine) bool, reason string) (kept []*benefitLine) {
	for _, l := range lines {
		if test(l) {
			kept = append(kept, l)
		} else {
			l.SetAside(reason)
		}
	}
	return kept
}

var monthRange = typed.Pattern(`^(?:de )?(\S+) (?:a|até|ate|-) (\S+)$|^(?:desde|a partir de) (\S+)$|^(?:até|ate) (\S+)$`)

// withinMonths applies the key competencias.
func (s *source) withinMonths(lines []*benefitLine) []*benefitLine {
	key := s.v.Get("competencias")
	if key == nil {
		return lines
	}
	m := monthRange().FindStringSubmatch(strings.ToLower(typed.Tidy(key.Text())))
	ends, ok := [2]calendar.Month{0, calendar.NewMonth(9999, 12)}, m != nil
	for i := 0; i < len(ends) && ok; i++ {
		if text := m[1+i] + m[3+i]; text != "" {
			month, err := typed.Month(text)
			ends[i], ok = month, err == nil
		}
	}
	if !ok || ends[0] > ends[1] {
		key.Fail(fault.InvalidMonth, "%s não é um período; escreva como 03/2019 a 02/2023, desde 03/2019 ou até 02/2023", key.Quoted())
		return nil
	}
	kept := keep(lines, func(l *benefitLine) bool { return l.month == 0 || l.month >= ends[0] && l.month <= ends[1] }, "de uma competência fora do período indicado")
	if len(kept) == 0 {
		key.Fail(fault.NoSuchDeduction, "o histórico não traz nenhuma competência desse período; ele vai %s", periodOf(lines))
	}
	return kept
}

// ofOneItem keeps the lines of the rubrica that the case names or, if it names none, of the only one that may be a loan.
func (s *source) ofOneItem(lines []*benefitLine) []*benefitLine {
	if len(lines) == 0 {
		return nil
	}
	key := s.v.Get("rubrica")
	deducted := slices.DeleteFunc(slices.Clone(lines), func(l *benefitLine) bool { return !inss.Deducts(l.code, l.description) })
	named := func(l *benefitLine) bool {
		if key == nil {
			return inss.MayBeLoan(l.code, l.description)
		}
		return l.code == key.Text() || !leadingCode().MatchString(key.Text()) && strings.Contains(typed.WholeWords(l.description), typed.WholeWords(key.Text())) ||
			l.code != "" && strings.HasPrefix(key.Text(), l.code+" ")
	}
	fit := groupBy(slices.DeleteFunc(slices.Clone(deducted), func(l *benefitLine) bool { return !named(l) }), (*benefitLine).itemID)
	switch at := key.Or(s.v.Get("arquivo"), s.v); {
	case len(fit) == 1:
		chosen := fit[0][0]
		s.remark(fmt.Sprintf("Do histórico, foram lidos os descontos da rubrica %s.", typed.Quote(chosen.item())))
		return keep(lines, func(l *benefitLine) bool { return l.itemID() == chosen.itemID() }, "de outra rubrica")
	case len(fit) > 1:
		at.Fail(fault.AmbiguousDeduction, "mais de uma rubrica pode ser a deste contrato: %s. Indique o código dela em rubrica", describeItems(fit))
	case key != nil && slices.ContainsFunc(lines, named):
		at.Fail(fault.NoSuchDeduction, "a rubrica %s é um crédito ou só informa um valor, e não foi descontada; os descontos são: %s", key.Quoted(), describeItems(groupBy(deducted, (*benefitLine).itemID)))
	case key != nil:
		at.Fail(fault.NoSuchDeduction, "o histórico não traz a rubrica %s; os descontos são: %s", key.Quoted(), describeItems(groupBy(deducted, (*benefitLine).itemID)))
	default:
		at.Fail(fault.NoSuchDeduction, "nenhuma rubrica do histórico parece de empréstimo ou cartão; os descontos são: %s. Se um deles é deste contrato, indique o código em rubrica", describeItems(groupBy(deducted, (*benefitLine).itemID)))
	}
	return nil
}

// groupBy gathers lines by some text of theirs, in the order of each group's first.
func groupBy(lines []*benefitLine, text func(*benefitLine) string) (groups [][]*benefitLine) {
	at := map[string]int{}
	for _, l := range lines {
		i, seen := at[text(l)]
		if !seen {
			i, groups = len(groups), append(groups, nil)
			at[text(l)] = i
		}
		groups[i] = append(groups[i], l)
	}
	return groups
}

func byAmount(l *benefitLine) string { return l.amount.StringFixed(2) }

func byMonth(l *benefitLine) string { return l.month.String() }

// mostNamed bounds the rubricas, amounts or months that one message lists.
const mostNamed = 20

func describeItems(groups [][]*benefitLine) string {
	if len(groups) == 0 {
		return "nenhum"
	}
	return describeEach(groups, "; ", func(lines []*benefitLine) string {
		amounts := groupBy(lines, byAmount)
		if len(amounts) > 4 {
			order := func(a, b *benefitLine) int { return a.amount.Cmp(b.amount) }
			return fmt.Sprintf("%s (%s, de %s a %s, %s)", lines[0].item(), phrase.Plural(len(lines), "desconto", "descontos"),
				slices.MinFunc(lines, order).money(), slices.MaxFunc(lines, order).money(), periodOf(lines))
		}
		return lines[0].item() + " (" + describeAmounts(amounts) + ")"
	})
}

func describeAmounts(groups [][]*benefitLine) string {
	return describeEach(groups, "; ", func(lines []*benefitLine) string {
		return fmt.Sprintf("%s, %s, %s", lines[0].money(), phrase.Plural(len(lines), "vez", "vezes"), periodOf(lines))
	})
}

func describeEach(groups [][]*benefitLine, separator string, describe func([]*benefitLine) string) string {
	var texts []string
	for _, lines := range groups[:min(len(groups), mostNamed)] {
		texts = append(texts, describe(lines))
	}
	if len(groups) > mostNamed {
		texts = append(texts, "e mais "+phrase.Count(len(groups)-mostNamed))
	}
	return strings.Join(texts, separator)
}

func (l *benefitLine) money() string { return "R$ " + money.Format(l.amount, 2) }

// monthsOf returns the first and the last month that can be read, or zeros.
func monthsOf(lines []*benefitLine) (first, last calendar.Month) {
	for _, l := range lines {
		if l.month != 0 && (first == 0 || l.month < first) {
			first = l.month
		}
		last = max(last, l.month)
	}
	return first, last
}

func periodOf(lines []*benefitLine) string {
	first, last := monthsOf(lines)
	switch first {
	case 0:
		return "sem data"
	case last:
		return "em " + first.String()
	}
	return "de " + first.String() + " a " + last.String()
}
