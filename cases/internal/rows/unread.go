package rows

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Unread lists a table's columns of amounts that were neither read nor given to table.Use.
func Unread(t *table.Table) []table.Ignored {
	return slices.DeleteFunc(table.IgnoredIn(t), func(c table.Ignored) bool { return !c.Amounts })
}

// noteUnread enters such columns in the key's Reading, and warns of them once.
// It leaves out of the warning those that the key has itself reported as not audited.
func noteUnread(v *bound.Value, t *table.Table) {
	var silent []table.Ignored
	for _, c := range Unread(t) {
		account := v.Reading()
		account.Columns = append(account.Columns, reading.Column{Title: c.Title, Letter: c.Letter})
		if !v.File.Faults.Has(fault.ColumnNotAudited, c.Place) {
			silent = append(silent, c)
		}
	}
	if silent != nil && !v.Failed() {
		v.File.Faults.Add(UnreadWarning(silent, "confira se o cálculo não depende disso"))
	}
}

// UnreadWarning is the one warning of a table's unread columns. The advice ends it.
func UnreadWarning(columns []table.Ignored, advice string) fault.Fault {
	format := "a coluna %s traz valores, mas não foi lida; %s"
	if len(columns) > 1 {
		format = "as colunas %s trazem valores, mas não foram lidas; %s"
	}
	return fault.Fault{Place: columns[0].Place, Code: fault.UnreadColumn, Message: fmt.Sprintf(format, ColumnNames(columns), advice), Warning: true}
}

// ColumnNames names columns in a message, by title and letter. After twenty, it only counts the rest.
func ColumnNames(columns []table.Ignored) string {
	const most = 20
	var names []string
	for _, c := range columns[:min(len(columns), most)] {
		if c.Title == "" {
			names = append(names, c.Letter+" (sem título)")
		} else {
			names = append(names, typed.Quote(strings.Join(strings.Fields(c.Title), " "))+" ("+c.Letter+")")
		}
	}
	if len(columns) > most {
		names = append(names, "mais "+phrase.Count(len(columns)-most))
	}
	return phrase.List(names, "e")
}
