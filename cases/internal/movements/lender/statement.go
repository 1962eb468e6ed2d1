// Package lender reads planilha_do_credor, and gives the scenarios the factors and raises inferred from it.
package lender

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/contract"
	"laudo/cases/internal/movements/evolution"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/engine/series"
)

// Section is the lender's statement of a loan.
type Section struct {
	Audit *audit.Statement // nil if the case has none

	source *bound.Value // the key planilha_do_credor
	loan   *contract.Contract
	padded bool // every instalment is more than its interest and amortisation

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
	t := understand(v, len(loan.Agreed.Accessories) > 0)
	st.Unread, l.padded = t.Unread, t.Padded
	all := withoutPrepayments(withDays(t.Rows, loan.Agreed), loan.Agreed)
	var paused []*rows.Row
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
		if unagreedPause(line, loan.Agreed) {
			paused = append(paused, row)
		}
		seen[line.N] = row
		st.Rows = append(st.Rows, line)
	}
	warnOfPauses(paused)
	slices.SortStableFunc(st.Rows, func(a, b audit.Row) int { return cmp.Compare(a.N, b.N) })
	if len(st.Rows) == 0 && !v.Failed() && loan.Agreed.Scheduled() {
		failEmpty(v, t)
	}
	return l
}

func understand(v *bound.Value, insured bool) *evolution.Table {
	return evolution.Read(v, evolution.Options{Insured: insured, Of: "da planilha do credor", Remedy: "para conferi-la, aponte-a em planilha_do_credor.colunas"})
}

// failEmpty says why a statement has no figure to audit.
func failEmpty(v *bound.Value, t *evolution.Table) {
	switch {
	case t.Example != "":
		v.Fail(fault.MissingColumn, "nenhuma coluna de valores da planilha foi reconhecida; aponte-as em planilha_do_credor.colunas, como em %s", t.Example)
	case len(t.Unread) > 0:
		v.Fail(fault.MissingColumn, "a tabela não traz juros, amortização, prestação nem saldo devedor, e não há o que conferir; "+
			"se ela mostra o que foi pago, indique-a em pagamentos, e peça ao credor a planilha de evolução da dívida")
	default:
		v.Fail(fault.MissingKey, "a planilha não tem nenhuma linha; acrescente lista ou arquivo")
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
	line.Page = r.Place().Page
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
