package tables

import (
	"fmt"
	"slices"
	"strings"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/calc"
	"laudo/engine/money"
	"laudo/report/internal/terms"
)

// AuditPart is one table of the audit.
type AuditPart struct {
	Table
	Tab string // a name short enough for a sheet
}

// AuditParts describes the audits of a lender's statement for the workbook: the
// contract's, and then each scenario's, numbered as that scenario's own sheets are.
func AuditParts(res *engine.Result, a *audit.Result) []AuditPart {
	parts := auditParts(a, a.Divergences)
	parts[0].Note += " Nesta aba e nas do credor, as conclusões e as listas são as do caso gerado: alterar uma célula muda só os valores."
	for _, other := range a.Others {
		number := slices.Index(res.Scenarios, other.Scenario) + 1
		for _, part := range auditParts(other, other.Divergences) {
			part.Tab, part.Title = fmt.Sprint(number, " ", strings.Replace(part.Tab, "amortização", "amort.", 1)), terms.ScenarioName(other.Scenario)+": "+strings.ToLower(part.Title)
			parts = append(parts, part)
		}
	}
	return parts
}

// auditParts gives no rows to a part with nothing to show. A scenario's audit
// leaves out the transcription, which is the contract's.
func auditParts(a *audit.Result, divergences []audit.Divergence) []AuditPart {
	mixed := slices.ContainsFunc(a.Lines, func(l audit.Line) bool { return l.Currency != money.Real })
	parts := []AuditPart{
		{auditFindings(a), "Auditoria"},
		{auditPrinted(a, mixed), "Credor - planilha"},
		{auditLines(a, mixed), "Credor - conferência"},
		{auditDivergences(a, divergences, mixed), "Credor - divergências"},
		{auditMisreadings(a), "Credor - erros de cópia"},
		{auditUnchecked(a), "Credor - não conferido"},
		{auditIndices(a), "Credor - índices"},
		{auditRaises(a, mixed), "Credor - reajustes"},
		{auditNegative(&a.Negative, mixed), "Credor - amortização negativa"},
	}
	for i, part := range parts {
		if slices.ContainsFunc(part.Columns, func(c Column) bool { return c.Title == pageTitle }) {
			parts[i].Note = strings.TrimSpace(part.Note + " " + pageTitle + " é a página do arquivo PDF, e não a folha dos autos.")
		}
	}
	if a.Scenario.ID != engine.ContractID {
		return slices.Delete(parts, 1, 2)
	}
	return parts
}

// mostRepeated is how many rows may diverge by one rate before the laudo stops
// listing each. The table of lines still shows them, and the workbook lists all.
const mostRepeated = 6

// Audit describes one audit for the laudo.
func Audit(a *audit.Result) []Table {
	divergences := a.Divergences
	if a.ByRate != nil && len(a.ByRate.Rows) > mostRepeated {
		divergences = slices.DeleteFunc(slices.Clone(divergences), func(d audit.Divergence) bool { return d.ByRate })
	}
	var list []Table
	for _, part := range auditParts(a, divergences) {
		list = append(list, part.Table)
	}
	return list
}

// AuditBasis is the word for what a statement was audited against. Both are masculine.
func AuditBasis(a *audit.Result) string {
	if a.Scenario.ID == engine.ContractID {
		return "contrato"
	}
	return "cenário"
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

const pageTitle = "Pág."

func pageCell(page int) Cell {
	if page == 0 {
		return Cell{}
	}
	return whole(page)
}

// withPlace puts a row's number, due date, page and currency before its columns.
func withPlace[T any](mixed bool, at func(*T) audit.Place, columns ...column[T]) []column[T] {
	return append([]column[T]{
		{title: "Nº", format: Integer, when: keyColumn, cell: func(x *T) Cell { return whole(at(x).N) }},
		{title: "Vencimento", format: Date, when: keyColumn, cell: func(x *T) Cell { return day(at(x).Due) }},
		{title: pageTitle, format: Integer, when: ifUsed, cell: func(x *T) Cell { return pageCell(at(x).Page) }},
		{title: "Moeda", when: ifUsed, cell: func(x *T) Cell { return currencyIf(mixed, at(x).Currency) }},
	}, columns...)
}

func linePlace(l *audit.Line) audit.Place { return l.Place }

func auditPrinted(a *audit.Result, mixed bool) Table {
	lines := pointers(a.Lines)
	if a.Opening != nil {
		lines = slices.Insert(lines, 0, a.Opening)
	}
	columns := withPlace(mixed, linePlace)
	for _, c := range audit.Columns() {
		if slices.ContainsFunc(lines, func(l *audit.Line) bool { return l.Printed.Figure(c) != nil }) {
			columns = append(columns, figures(auditColumns[c], auditFormat(c), always, func(l *audit.Line) *calc.Num { return l.Printed.Figure(c) }))
		}
	}
	t := build("Planilha do credor, como transcrita", lines, columns, "")
	switch {
	case a.Mended:
		t.Note = "Valores lidos por reconhecimento de caracteres, já com as correções de leitura, que o laudo relaciona uma a uma."
	case a.Interpreted:
		t.Note = "Valores da planilha, entendida como diz o anexo sobre a leitura dos documentos."
	default:
		t.Note = "Valores como foram transcritos, sem nenhuma emenda."
	}
	t.Note += unreadNote(a)
	if a.Renumbered {
		t.Note += " As linhas foram numeradas pela ordem dos vencimentos; na planilha do credor, a numeração é outra."
	}
	return t
}

var verdictNames = map[audit.Verdict]string{
	audit.Agrees: "confere", audit.PartlyChecked: "confere em parte", audit.Misread: "confere, com emenda",
	audit.NotChecked: "não conferida", audit.Diverges: "diverge",
}

// verdictName does not let "confere" stand alone beside a column that was not checked.
func verdictName(a *audit.Result, l *audit.Line) string {
	lacks := slices.ContainsFunc(a.Unchecked, func(u audit.Unchecked) bool { return u.First <= l.N && l.N <= u.Last })
	if l.Verdict == audit.Agrees && (lacks || len(a.Unread) > 0) {
		return "confere no que foi lido"
	}
	if a.ByRate != nil && slices.Contains(a.ByRate.Rows, l.N) {
		return "diverge pela taxa"
	}
	return verdictNames[l.Verdict]
}

func auditLines(a *audit.Result, mixed bool) Table {
	type line = audit.Line
	basis := AuditBasis(a)
	columns := withPlace(mixed, linePlace,
		figures("Saldo anterior", Money, working, func(l *line) *calc.Num { return l.Opening }),
		figures("Fator do "+basis, Factor, working, func(l *line) *calc.Num { return l.Expected.Factor }),
	)
	for _, c := range []audit.Column{audit.Correction, audit.Corrected, audit.Interest, audit.Instalment, audit.Amortisation, audit.Balance} {
		when := onlyIf(c != audit.Corrected && c != audit.Amortisation)
		columns = append(columns,
			figures(auditColumns[c]+" (credor)", Money, when, func(l *line) *calc.Num { return l.Read.Figure(c) }),
			figures(auditColumns[c]+" ("+basis+")", Money, when, func(l *line) *calc.Num { return l.Expected.Figure(c) }),
		)
	}
	columns = append(columns, column[line]{title: "Situação", cell: func(l *line) Cell { return text(verdictName(a, l)) }})
	t := build("Conferência da planilha do credor, linha a linha", pointers(a.Lines), columns, "")
	t.Note = "Cada linha é refeita pelo " + basis + " a partir da linha anterior do próprio credor, inclusive a prestação: cada divergência aparece só onde nasce. Diferenças de até " +
		amount(a.Tolerance).String() + " são tidas por arredondamento. A situação vale só para as colunas conferidas. " + Coverage(a)
	if slices.ContainsFunc(a.Lines, func(l line) bool { return l.Margin != nil }) {
		t.Note += " A tolerância é ampliada pelo que o arredondamento do índice publicado, ou dos valores ausentes, pode explicar."
	}
	if slices.ContainsFunc(a.Lines, func(l line) bool { return l.Bridged > 0 }) {
		t.Note += " As linhas que a planilha não traz foram supridas pelo " + basis + "."
	}
	if e := a.ByRate; e != nil && a.Rate.Floating != nil {
		t.Note += " Diverge pela taxa a linha que conferiria se refeita a " + strings.TrimSuffix(AppliedRate(a), ".") + "."
	} else if e != nil {
		t.Note += " Diverge pela taxa a linha que conferiria se refeita a " + Figure(Percent, e.Rate).String() + ", e não a " + Figure(Percent, a.Rate.Contract).String() + "."
	}
	if len(a.Misreadings) > 0 {
		t.Note += " Os valores do credor já trazem as emendas dos prováveis erros de cópia."
	}
	return t
}

func auditDivergences(a *audit.Result, list []audit.Divergence, mixed bool) Table {
	type row = audit.Divergence
	basis := AuditBasis(a)
	t := build("Divergências entre a planilha do credor e o "+basis, pointers(list), withPlace(mixed, func(d *row) audit.Place { return d.Place },
		column[row]{title: "Coluna", cell: func(d *row) Cell { return text(auditColumns[d.Column]) }},
		figures("Pelo credor", Money, always, func(d *row) *calc.Num { return d.Printed }),
		figures("Pelo "+basis, Money, always, func(d *row) *calc.Num { return d.Expected }),
		figures("Diferença", Money, always, func(d *row) *calc.Num { return d.Gap }),
		column[row]{title: "Natureza", cell: func(d *row) Cell {
			if d.Follows {
				return text("reflexo")
			}
			return text("origem")
		}},
	), "")
	t.Note = "Diferença é o valor do credor menos o do " + basis + ". Reflexo é o valor que só diverge por causa de outro da mesma linha."
	if len(list) < len(a.Divergences) {
		t.Note += " As que decorrem só da taxa estão na conferência linha a linha, e não se repetem aqui."
	}
	if slices.ContainsFunc(a.Lines, func(l audit.Line) bool { return l.Bridged > 0 && l.Verdict == audit.Diverges }) {
		t.Note += " Depois de linhas ausentes, a divergência pode ter nascido numa delas."
	}
	return t
}

var misreadingNames = map[audit.Slip]string{
	audit.OneDigit: "um algarismo", audit.ManyDigits: "vários algarismos", audit.WrongSign: "sinal",
	audit.WrongScale: "vírgula", audit.OtherCurrency: "linha em outra moeda",
}

func auditMisreadings(a *audit.Result) Table {
	type row = audit.Misreading
	t := build("Prováveis erros de cópia na planilha do credor", pointers(a.Misreadings), withPlace(false, func(m *row) audit.Place { return m.Place },
		column[row]{title: "Coluna", cell: func(m *row) Cell { return text(auditColumns[m.Column]) }},
		column[row]{title: "Transcrito", format: Money, cell: func(m *row) Cell { return Figure(auditFormat(m.Column), m.Printed) }},
		column[row]{title: "Valor provável", format: Money, cell: func(m *row) Cell { return Figure(auditFormat(m.Column), m.Implied) }},
		column[row]{title: "O que difere", cell: func(m *row) Cell { return text(misreadingNames[m.Slip]) }},
	), "")
	t.Note = "Valores que as demais contas da própria planilha contradizem. Não são imputados ao credor e devem ser cotejados com o original."
	return t
}
