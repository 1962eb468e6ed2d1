package tables

import (
	"fmt"
	"slices"
	"strings"

	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/money"
)

// AuditPart is one table of the audit.
type AuditPart struct {
	Table
	Tab string // a name short enough for a sheet
}

// AuditParts describes the audit of a lender's statement for the workbook.
func AuditParts(a *audit.Result) []AuditPart {
	parts := auditParts(a)
	parts[0].Note += " Nesta aba e nas do credor, as conclusões e as listas são as do caso gerado: alterar uma célula muda só os valores."
	return parts
}

// auditParts gives no rows to a part with nothing to show.
func auditParts(a *audit.Result) []AuditPart {
	mixed := slices.ContainsFunc(a.Lines, func(l audit.Line) bool { return l.Currency != money.Real })
	return []AuditPart{
		{auditFindings(a), "Auditoria"},
		{auditPrinted(a, mixed), "Credor - planilha"},
		{auditLines(a, mixed), "Credor - conferência"},
		{auditDivergences(a, mixed), "Credor - divergências"},
		{auditMisreadings(a), "Credor - erros de cópia"},
		{auditUnchecked(a), "Credor - não conferido"},
		{auditIndices(&a.Index), "Credor - índices"},
		{auditRaises(&a.Raises, mixed), "Credor - reajustes"},
		{auditNegative(&a.Negative, mixed), "Credor - amortização negativa"},
	}
}

// Audit describes the same for the laudo.
func Audit(a *audit.Result) []Table {
	var list []Table
	for _, part := range auditParts(a) {
		list = append(list, part.Table)
	}
	return list
}

var auditColumns = map[audit.Column]string{
	audit.Factor: "Fator", audit.Correction: "Correção", audit.Corrected: "Saldo corrigido", audit.Interest: "Juros",
	audit.Amortisation: "Amortização", audit.Instalment: "Prestação", audit.Accessories: "Acessórios",
	audit.Charge: "Encargo", audit.Balance: "Saldo",
}

func auditFormat(c audit.Column) Format {
	if c == audit.Factor {
		return Number // with the digits that it has
	}
	return Money
}

// placed puts a row's number, due date and currency before its columns.
func placed[T any](mixed bool, at func(*T) audit.Place, columns ...column[T]) []column[T] {
	return append([]column[T]{
		{title: "Nº", format: Integer, when: key, cell: func(x *T) Cell { return whole(at(x).N) }},
		{title: "Vencimento", format: Date, when: key, cell: func(x *T) Cell { return day(at(x).Due) }},
		{title: "Moeda", when: ifUsed, cell: func(x *T) Cell { return currencyIf(mixed, at(x).Currency) }},
	}, columns...)
}

func linePlace(l *audit.Line) audit.Place { return l.Place }

func auditPrinted(a *audit.Result, mixed bool) Table {
	lines := pointers(a.Lines)
	if a.Opening != nil {
		lines = slices.Insert(lines, 0, a.Opening)
	}
	columns := placed(mixed, linePlace)
	for _, c := range audit.Columns() {
		if slices.ContainsFunc(lines, func(l *audit.Line) bool { return l.Printed.Figure(c) != nil }) {
			columns = append(columns, figures(auditColumns[c], auditFormat(c), always, func(l *audit.Line) *calc.Num { return l.Printed.Figure(c) }))
		}
	}
	t := build("Planilha do credor, como transcrita", lines, columns, "")
	t.Note = "Valores como foram transcritos, sem nenhuma emenda."
	return t
}

var verdictNames = map[audit.Verdict]string{
	audit.Agrees: "confere", audit.PartlyChecked: "confere em parte", audit.Misread: "confere, com emenda",
	audit.NotChecked: "não conferida", audit.Diverges: "diverge",
}

func auditLines(a *audit.Result, mixed bool) Table {
	type line = audit.Line
	columns := placed(mixed, linePlace,
		figures("Saldo anterior", Money, working, func(l *line) *calc.Num { return l.Opening }),
		figures("Fator do contrato", Factor, working, func(l *line) *calc.Num { return l.Expected.Factor }),
	)
	for _, c := range []audit.Column{audit.Correction, audit.Corrected, audit.Interest, audit.Instalment, audit.Amortisation, audit.Balance} {
		when := onlyIf(c != audit.Corrected && c != audit.Amortisation)
		columns = append(columns,
			figures(auditColumns[c]+" (credor)", Money, when, func(l *line) *calc.Num { return l.Read.Figure(c) }),
			figures(auditColumns[c]+" (contrato)", Money, when, func(l *line) *calc.Num { return l.Expected.Figure(c) }),
		)
	}
	columns = append(columns, column[line]{title: "Situação", cell: func(l *line) Cell { return text(verdictNames[l.Verdict]) }})
	t := build("Conferência da planilha do credor, linha a linha", pointers(a.Lines), columns, "")
	t.Note = "Cada linha é refeita pelo contrato a partir da linha anterior do próprio credor. Diferenças de até " +
		amount(a.Tolerance).String() + " são tidas por arredondamento."
	if slices.ContainsFunc(a.Lines, func(l line) bool { return l.Margin != nil }) {
		t.Note += " A tolerância é ampliada pelo que o arredondamento do índice publicado, ou das linhas ausentes, pode explicar."
	}
	if slices.ContainsFunc(a.Lines, func(l line) bool { return l.Bridged > 0 }) {
		t.Note += " As linhas que a planilha não traz foram supridas pelo contrato."
	}
	if len(a.Misreadings) > 0 {
		t.Note += " Os valores do credor já trazem as emendas dos prováveis erros de cópia."
	}
	return t
}

func auditDivergences(a *audit.Result, mixed bool) Table {
	type row = audit.Divergence
	t := build("Divergências entre a planilha do credor e o contrato", pointers(a.Divergences), placed(mixed, func(d *row) audit.Place { return d.Place },
		column[row]{title: "Coluna", cell: func(d *row) Cell { return text(auditColumns[d.Column]) }},
		figures("Pelo credor", Money, always, func(d *row) *calc.Num { return d.Printed }),
		figures("Pelo contrato", Money, always, func(d *row) *calc.Num { return d.Expected }),
		figures("Diferença", Money, always, func(d *row) *calc.Num { return d.Gap }),
		column[row]{title: "Natureza", cell: func(d *row) Cell {
			if d.Follows {
				return text("reflexo")
			}
			return text("origem")
		}},
	), "")
	t.Note = "Diferença é o valor do credor menos o do contrato. Reflexo é o valor que só diverge por causa de outro da mesma linha."
	if slices.ContainsFunc(a.Lines, func(l audit.Line) bool { return l.Bridged > 0 && l.Verdict == audit.Diverges }) {
		t.Note += " Depois de linhas ausentes, a divergência pode ter nascido numa delas."
	}
	return t
}

var slipNames = map[audit.Slip]string{
	audit.OneDigit: "um algarismo", audit.ManyDigits: "vários algarismos", audit.WrongSign: "sinal",
	audit.WrongScale: "vírgula", audit.OtherCurrency: "linha em outra moeda",
}

func auditMisreadings(a *audit.Result) Table {
	type row = audit.Misreading
	t := build("Prováveis erros de cópia na planilha do credor", pointers(a.Misreadings), placed(false, func(m *row) audit.Place { return m.Place },
		column[row]{title: "Coluna", cell: func(m *row) Cell { return text(auditColumns[m.Column]) }},
		column[row]{title: "Transcrito", format: Money, cell: func(m *row) Cell { return Figure(auditFormat(m.Column), m.Printed) }},
		column[row]{title: "Valor provável", format: Money, cell: func(m *row) Cell { return Figure(auditFormat(m.Column), m.Implied) }},
		column[row]{title: "O que difere", cell: func(m *row) Cell { return text(slipNames[m.Slip]) }},
	), "")
	t.Note = "Valores que as demais contas da própria planilha contradizem. Não são imputados ao credor e devem ser cotejados com o original."
	return t
}

var reasonNames = map[audit.Reason]string{
	audit.NotPrinted:   "a planilha não traz o valor nem permite deduzi-lo",
	audit.NoOpening:    "falta a linha anterior",
	audit.BeyondSeries: "as séries do contrato não alcançam a parcela",
	audit.OutOfTerm:    "o recálculo não tem essa parcela",
}

func auditUnchecked(a *audit.Result) Table {
	type row = audit.Unchecked
	return build("O que não pôde ser conferido na planilha do credor", pointers(a.Unchecked), []column[row]{
		{title: "Parcelas", when: key, cell: func(u *row) Cell {
			if u.First == u.Last {
				return text(fmt.Sprint(u.First))
			}
			return text(fmt.Sprintf("%d a %d", u.First, u.Last))
		}},
		{title: "Colunas", cell: func(u *row) Cell {
			names := make([]string, len(u.Columns))
			for i, c := range u.Columns {
				names[i] = strings.ToLower(auditColumns[c])
			}
			return text(strings.Join(names, ", "))
		}},
		{title: "Motivo", cell: func(u *row) Cell { return text(reasonNames[u.Reason]) }},
	}, "")
}
