// Package lender reads planilha_do_credor, and gives the scenarios the factors and raises inferred from it.
package lender

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/engine/series"
)

var statementColumns = []table.Column{
	rows.InstalmentColumn,
	{Name: "vencimento", Kind: table.Date, Headings: rows.DueHeadings, Fallbacks: []string{"data"}},
	{Name: "fator", Kind: table.Number, Headings: []string{"coeficiente", "fator de correcao", "indice de correcao", "fator de atualizacao", "coeficiente de atualizacao"}, Fallbacks: []string{"indice"}},
	{Name: "correcao", Kind: table.Amount, Headings: []string{"correcao monetaria", "valor da correcao", "atualizacao", "atualizacao monetaria"}},
	{Name: "saldo_corrigido", Kind: table.Amount, Headings: []string{"saldo atualizado", "saldo devedor corrigido", "saldo devedor atualizado"}},
	{Name: "juros", Kind: table.Amount, Headings: []string{"valor dos juros", "juros do mes", "juros remuneratorios"}, Fallbacks: []string{"juros devidos", "juros pagos", "juros cobrados"}},
	{Name: "amortizacao", Kind: table.Amount, Headings: []string{"valor da amortizacao", "valor amortizado"}, Fallbacks: []string{"principal", "capital"}},
	{Name: "prestacao", Kind: table.Amount, Headings: []string{"valor da prestacao", "valor da parcela", "a+j", "prestacao (a+j)"}},
	{Name: "acessorios", Kind: table.Amount, Fallbacks: []string{"seguro", "seguros"}},
	{Name: "encargo", Kind: table.Amount, Headings: []string{"encargo total", "encargo mensal", "total do encargo"}, Fallbacks: []string{"total devido", "total"}},
	{Name: "saldo", Kind: table.Amount, Headings: []string{"saldo devedor", "saldo final", "saldo devedor final", "saldo apos amortizacao"}},
}

// Section is the lender's statement of a loan.
type Section struct {
	Audit *audit.Statement // nil if the case has none

	source *bound.Value // the key planilha_do_credor
	loan   *contract.Contract

	askedBy         map[*bound.Value]bool // the keys of scenarios that take the lender's series
	inferred        bool
	factors, raises *series.Series
}

// Read reads the key planilha_do_credor, which may be absent.
func Read(v *bound.Value, loan *contract.Contract) *Section {
	l := &Section{source: v, loan: loan, askedBy: map[*bound.Value]bool{}}
	if !v.Given() {
		return l
	}
	st := &audit.Statement{Tolerance: v.Get("tolerancia").Amount(0), SystemAssumed: !loan.Source.Get("sistema").Given() && !loan.Source.Get("parcelas").Given()}
	l.Audit = st
	seen := map[int]*rows.Row{}
	all := rows.Read(v, statementColumns, l.noteUnread)
	dated := placeByDates(all, loan.Agreed)
	for _, row := range all {
		line, ok := readStatementRow(row, loan.Agreed, dated)
		if !ok {
			continue
		}
		if earlier := seen[line.N]; earlier != nil {
			row.Fail("parcela", fault.RepeatedInstalment, "a parcela %d já está na %s; a planilha deve ter uma só linha por parcela%s", line.N, earlier.Where(row), remedyForRepeats(row, loan.Agreed))
		}
		if n, placed := dated[row]; placed && row.Has("parcela") && row.Text("parcela") != strconv.Itoa(n) {
			st.Renumbered = true
		}
		seen[line.N] = row
		st.Rows = append(st.Rows, line)
	}
	slices.SortStableFunc(st.Rows, func(a, b audit.Row) int { return cmp.Compare(a.N, b.N) })
	if len(st.Rows) == 0 && !v.Failed() && loan.Agreed.Scheduled() {
		if len(st.Unread) > 0 {
			v.Fail(fault.MissingColumn, "nenhuma coluna de valores da planilha foi reconhecida; aponte-as em planilha_do_credor.colunas, como em juros: %s", st.Unread[0].Letter)
		} else {
			v.Fail(fault.MissingKey, "a planilha não tem nenhuma linha; acrescente lista ou arquivo")
		}
	}
	return l
}

// Columns are those that a table of a loan's evolution may have.
func Columns() []table.Column { return slices.Clone(statementColumns) }

func (l *Section) noteUnread(t *table.Table) {
	NoteUnread(t, l.Audit, l.source, "a coluna %s da planilha do credor não foi reconhecida nem conferida; para conferi-la, aponte-a em planilha_do_credor.colunas")
}

// NoteUnread warns of each column that was not recognised, with a message that takes its name.
// No column is required, so nothing else would tell that one is left out.
func NoteUnread(t *table.Table, st *audit.Statement, source *bound.Value, message string) {
	for _, c := range table.IgnoredIn(t) {
		name := typed.Quote(c.Title)
		if c.Title == "" {
			name = c.Letter + ", sem título,"
		}
		source.File.Faults.Warn(c.Place, fault.ColumnNotAudited, message, name)
		if heading := (audit.Heading{Title: strings.Join(strings.Fields(c.Title), " "), Letter: c.Letter}); !slices.Contains(st.Unread, heading) {
			st.Unread = append(st.Unread, heading)
		}
	}
}

// ChooseAudited lists the scenarios to audit the statement against: the one that
// it names, which is returned, and those of the quesitos on it.
func (l *Section) ChooseAudited(rec *record.Record, scenarioID func(*bound.Value) string) string {
	if l.Audit == nil {
		return ""
	}
	named := scenarioID(l.source.Get("cenario"))
	ids := []string{named}
	for _, q := range rec.Quesitos {
		if q.Asks("planilha_do_credor") {
			ids = append(ids, q.Scenario)
		}
	}
	l.Audit.Scenarios = slices.DeleteFunc(ids, func(id string) bool { return id == "" })
	return named
}

func readStatementRow(r *rows.Row, agreed *contract.Version, dated map[*rows.Row]int) (line audit.Row, ok bool) {
	if line.N, ok = dated[r]; ok {
		line.Due = r.Date("vencimento")
	} else {
		line.N, line.Due, ok = statementInstalment(r, agreed)
	}
	figures := 0
	for _, c := range []struct {
		column string
		target **calc.Num
	}{
		{"correcao", &line.Correction}, {"saldo_corrigido", &line.Corrected}, {"juros", &line.Interest},
		{"amortizacao", &line.Amortisation}, {"prestacao", &line.Instalment}, {"acessorios", &line.Accessories},
		{"encargo", &line.Charge}, {"saldo", &line.Balance},
	} {
		if amount, ok := r.Amount(c.column, line.Due); ok {
			*c.target = calc.Amount(amount)
			figures++
		}
	}
	if factor, ok := rows.ReadCell(r, "fator", statementFactor); ok {
		line.Factor = calc.Input(factor)
		if factor.Sign() <= 0 {
			r.Fail("fator", fault.WrongUnit, "%s não serve de fator, que é sempre positivo (sem correção, 1); se é um percentual, escreva-o com %%", r.Quoted("fator"))
		}
	} else if figures == 0 && !r.Faulty {
		r.WarnRow(fault.RowWithoutData, "da planilha do credor não traz nenhum valor e não foi conferida")
		return line, false
	}
	return line, ok && !r.Faulty
}

func statementFactor(c table.Cell) (decimal.Decimal, error) {
	d, percent, err := c.Number()
	if percent {
		d = decimal.NewFromInt(1).Add(d.Shift(-2))
	}
	return d, err
}

// statementInstalment returns a row's number and due date, each deduced from the other if need be.
func statementInstalment(r *rows.Row, agreed *contract.Version) (n int, due calendar.Date, ok bool) {
	count := agreed.Count
	if agreed.LastNumber() != count+agreed.Extension {
		count = 0 // the total in "13/48" changes with the term
	}
	n, numbered := r.Instalment("parcela", count)
	due = r.Date("vencimento")
	switch {
	case r.Faulty:
	case !numbered && due == 0:
		r.FailRow("parcela", fault.MissingKey, "não tem parcela nem vencimento; informe um deles (numa tabela, aponte a coluna em planilha_do_credor.colunas)")
	case !agreed.Scheduled():
	case numbered && (n < 0 || n > agreed.LastNumber()):
		r.Fail("parcela", fault.InstalmentOutOfTerm, "não há parcela %d, pois o contrato vai da 1 à %d; corrija o número ou o prazo", n, agreed.LastNumber())
	case numbered:
		if contractual := agreed.Due(n); due != 0 && !contract.SameDue(due, contractual) {
			r.Warn("vencimento", fault.DueDateDiffers, "a planilha do credor dá à parcela %d o vencimento %s; pelo contrato, ela vence em %s", n, due, contractual)
		}
		return n, cmp.Or(due, agreed.Due(n)), true
	case due <= agreed.Signed && contract.SameDue(due, agreed.Signed):
		return 0, due, true
	case agreed.DueNear(due) > 0:
		return agreed.DueNear(due), due, true
	default:
		r.Fail("vencimento", fault.InstalmentOutOfTerm, contract.NoneDueNear, due)
	}
	return 0, due, false
}
