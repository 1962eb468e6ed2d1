package tables

import (
	"fmt"
	"slices"
	"strings"

	"laudo/engine/audit"
	"laudo/report/internal/words"
)

// Coverage names, in sentences, the columns that an audit checked, those that
// it did not, and those of the table that were not read.
func Coverage(a *audit.Result) string {
	var checked, implied, unchecked []string
	accessories := slices.ContainsFunc(a.Coverage, func(c audit.Coverage) bool { return c.Column == audit.Accessories })
	for _, c := range a.Coverage {
		name, rows := columnName(c.Column), c.Checked+c.Implied
		if c.Column == audit.Charge && accessories && rows > 0 {
			name = "soma do encargo"
		}
		if rows > 0 && rows < len(a.Lines) {
			name += fmt.Sprintf(" (em %d das %d linhas)", rows, len(a.Lines))
		}
		switch {
		case c.Checked > 0:
			checked = append(checked, name)
		case c.Implied > 0:
			implied = append(implied, name)
		default:
			unchecked = append(unchecked, name)
		}
	}
	text := labelled(checked, "Coluna conferida", "Colunas conferidas") +
		labelled(implied, "Deduzida das demais e conferida", "Deduzidas das demais e conferidas")
	if text == "" {
		text = labelled(unchecked, "Coluna não conferida", "Colunas não conferidas")
	} else {
		text += labelled(unchecked, "Não conferida", "Não conferidas")
	}
	return strings.TrimSpace(text + unreadNote(a))
}

// labelled is a sentence that lists names, after a space; empty if there are none.
func labelled(names []string, one, many string) string {
	if len(names) == 0 {
		return ""
	}
	if len(names) == 1 {
		return " " + one + ": " + names[0] + "."
	}
	return " " + many + ": " + words.List(names) + "."
}

// mostUnread is how many unread columns a sentence names. The table of what was not checked has them all.
const mostUnread = 12

func unreadNote(a *audit.Result) string {
	var names []string
	for _, h := range a.Unread {
		names = append(names, headingName(h))
	}
	if len(names) > mostUnread+1 {
		names = append(names[:mostUnread], fmt.Sprint("outras ", len(names)-mostUnread))
	}
	return labelled(names, "Coluna da planilha que não foi lida", "Colunas da planilha que não foram lidas")
}

func headingName(h audit.Heading) string {
	const longest = 60
	switch title := []rune(h.Title); {
	case len(title) == 0:
		return h.Letter + " (sem título)"
	case len(title) > longest:
		return "“" + string(title[:longest]) + "…”"
	}
	return "“" + h.Title + "”"
}

func columnName(c audit.Column) string { return strings.ToLower(auditColumns[c]) }

func reasonName(a *audit.Result, reason audit.Reason) string {
	switch reason {
	case audit.NoOpening:
		return "falta a linha anterior"
	case audit.BeyondSeries:
		return "as séries do " + AuditBasis(a) + " não alcançam a parcela"
	case audit.OutOfTerm:
		return "o recálculo não tem essa parcela"
	case audit.AfterDefault:
		return "a linha é posterior ao vencimento antecipado, que encerrou as parcelas"
	case audit.NotPrinted:
	}
	if len(a.Unread) > 0 {
		return "as colunas lidas não trazem o valor nem permitem deduzi-lo"
	}
	return "a planilha não traz o valor nem permite deduzi-lo"
}

// omission is a row of the table of what was not checked.
type omission struct{ rows, columns, reason string }

func omissions(a *audit.Result) []omission {
	var list []omission
	for _, u := range a.Unchecked {
		rows, names := fmt.Sprint(u.First), make([]string, len(u.Columns))
		if u.First != u.Last {
			rows = fmt.Sprintf("%d a %d", u.First, u.Last)
		}
		for i, c := range u.Columns {
			names[i] = columnName(c)
		}
		list = append(list, omission{rows, strings.Join(names, ", "), reasonName(a, u.Reason)})
	}
	for _, c := range a.Coverage {
		missed := c.Printed - c.Checked
		for _, l := range pointers(a.Lines) {
			if l.Printed.Figure(c.Column) != nil && a.Defaulted(l) {
				missed-- // listed above
			}
		}
		if reason := uncheckedReasons[c.Column]; reason != "" && missed > 0 {
			rows := "todas"
			if missed < len(a.Lines) {
				rows = fmt.Sprintf("%d das %d", missed, len(a.Lines))
			}
			list = append(list, omission{rows, columnName(c.Column), reason})
		}
	}
	for _, h := range a.Unread {
		list = append(list, omission{"todas", headingName(h), "os valores da coluna não entraram na conferência"})
	}
	return list
}

// uncheckedReasons says why a printed column that no row needs may go unchecked.
var uncheckedReasons = map[audit.Column]string{
	audit.Factor:      "a correção da linha não pôde ser refeita",
	audit.Corrected:   "a correção da linha não pôde ser refeita",
	audit.Accessories: "o valor dos seguros e das taxas não é refeito nesta conferência",
	audit.Charge:      "falta a prestação, ou faltam os acessórios que completam o encargo",
}

func auditUnchecked(a *audit.Result) Table {
	return build("O que não pôde ser conferido na planilha do credor", pointers(omissions(a)), []column[omission]{
		{title: "Parcelas", when: keyColumn, cell: func(o *omission) Cell { return text(o.rows) }},
		{title: "Colunas", cell: func(o *omission) Cell { return text(o.columns) }},
		{title: "Motivo", cell: func(o *omission) Cell { return text(o.reason) }},
	}, "")
}
