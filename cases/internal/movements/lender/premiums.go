package lender

import (
	"slices"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/movements/payments"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/fault"
)

// SettleInstalment takes a table's instalment for the charge if it includes the contract's accessories, which no column shows.
func (l *Section) SettleInstalment(run payments.Runner) {
	st, agreed := l.Audit, l.loan.Agreed
	if st == nil || len(agreed.Accessories) == 0 || l.source.Failed() || l.loan.Source.Failed() || engine.Failed(agreed.Check()) ||
		slices.ContainsFunc(st.Rows, func(r audit.Row) bool { return r.Accessories != nil || r.Charge != nil }) {
		return
	}
	account := l.source.Reading()
	at := slices.IndexFunc(account.Columns, func(c reading.Column) bool { return c.Key == "prestacao" })
	if at < 0 {
		return
	}
	column := &account.Columns[at]
	name := rows.ColumnNames([]table.Ignored{{Title: column.Title, Letter: column.Letter}})
	if l.source.Get("colunas").Get("prestacao") != nil || l.source.Get("lista") != nil || !l.billsAccessories(run) {
		if l.padded {
			l.source.Warn(fault.StatementDoesNotFoot, "a coluna %s traz mais que os juros e a amortização, e não foi tida por incluir os acessórios do contrato. "+
				"Se ela inclui seguros ou taxas, indique em colunas encargo: %s; do contrário, a diferença é de quem fez a tabela", name, column.Letter)
		}
		return
	}
	for i := range st.Rows {
		st.Rows[i].Charge, st.Rows[i].Instalment = st.Rows[i].Instalment, nil
	}
	column.Key = "encargo"
	const why = " foi lida como o encargo, pois os seus valores incluem os acessórios do contrato"
	account.Remarks = append(account.Remarks, "A coluna "+name+why+".")
	l.source.Warn(fault.InstalmentWithPremiums, "a coluna %s%s; se não incluem, indique em colunas prestacao: %s", name, why, column.Letter)
}

// billsAccessories reports whether most of the first instalments pass, by the contract's accessories,
// their own interest and amortisation or, if they lack those, the contract's instalment.
func (l *Section) billsAccessories(run payments.Runner) bool {
	const tried = 6
	first := slices.DeleteFunc(slices.Clone(l.Audit.Rows), func(r audit.Row) bool { return r.N < 1 || r.Instalment == nil })
	if first = first[:min(len(first), tried)]; len(first) == 0 {
		return false
	}
	agreed := l.loan.Agreed
	res, _ := run(&engine.Case{
		Theses:     []engine.Thesis{{ID: engine.ContractID, Terms: agreed.Terms}},
		Settlement: engine.Settlement{Date: agreed.Due(first[len(first)-1].N)},
	})
	if res == nil {
		return false
	}
	matched, plan := 0, res.Scenarios[0].Rows
	for _, r := range first {
		i := slices.IndexFunc(plan, func(p engine.Row) bool { return p.N == r.N })
		if i < 0 || plan[i].Accessories == nil || plan[i].Accessories.CentsSign() <= 0 {
			continue
		}
		bare, premiums := plan[i].Instalment.Cents(), plan[i].Accessories.Cents()
		if r.Interest != nil && r.Amortisation != nil {
			bare = r.Interest.Cents().Add(r.Amortisation.Cents())
		}
		if r.Instalment.Cents().Sub(bare).Sub(premiums).Abs().LessThanOrEqual(premiums.Mul(decimal.New(2, -2))) {
			matched++
		}
	}
	return 2*matched > len(first)
}
