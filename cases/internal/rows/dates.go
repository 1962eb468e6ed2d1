package rows

import (
	"fmt"
	"slices"

	"laudo/cases/internal/dating"
	"laudo/cases/internal/table"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Spans returns, for each row of a table, what the lines above it say of the document's period.
func Spans(t *table.Table) []dating.Span {
	var span dating.Span
	spans, all := make([]dating.Span, 0, len(t.Rows)), table.SheetOf(t).Rows
	for i := 0; i < len(all) && len(spans) < len(t.Rows); i++ {
		if &all[i] == table.RawRow(t.Rows[len(spans)]) {
			spans = append(spans, span)
		} else {
			span.Read(dating.Line(all, i))
		}
	}
	return spans
}

// CompleteDates sets the whole date in each cell of a column that lacks the year, or the month too, or that has a flag
// or a time beside it. There is a span for each row. The year comes from the key ano, the period, the neighbours or the
// day of issue; where nothing tells it, the rows are Faulty and one error asks. bills says that they are a card's.
func CompleteDates(all []*Row, column string, spans []dating.Span, bills bool) {
	if !slices.ContainsFunc(all, func(r *Row) bool { return LacksDate(r, column) }) {
		return
	}
	owner, days := all[0].Owner, make([]dating.Day, len(all))
	for i, r := range all {
		text, _ := r.Cell(column).Text()
		if p, ok := typed.Partial(text); ok {
			days[i] = dating.Day{PartialDate: p, Span: spans[i]}
		}
		if days[i].Year != 0 {
			days[i].Source = dating.Printed
		}
	}
	year := 0
	if stated := owner.Get("ano"); stated.Given() {
		year = stated.Integer(1900, 2199)
	}
	dating.Complete(days, year, bills)
	seen := map[dating.Source]bool{dating.Printed: true}
	for i, d := range days {
		r := all[i]
		if d.Day == 0 || !LacksDate(r, column) {
			continue
		}
		if !seen[d.Source] {
			seen[d.Source] = true
			explainYear(r, column, d)
		}
		if d.Source == dating.Unknown {
			r.Faulty = true
			r.Set(column, "")
		} else {
			r.Set(column, fmt.Sprintf("%02d/%02d/%d", d.Day, d.Month, d.Year))
		}
	}
}

// LacksDate reports whether a cell holds something that is not a whole date.
func LacksDate(r *Row, column string) bool {
	cell := r.Cell(column)
	if text, _ := cell.Text(); cell.Empty() || len(text) == len("07/06/1995") && text[2] == '/' && text[5] == '/' {
		return false
	}
	_, err := cell.Date()
	return err != nil
}

var yearSources = map[dating.Source]string{
	dating.Stated:     "pelo ano informado no caso",
	dating.Period:     "pelo período que o documento indica",
	dating.Bill:       "pelo vencimento da fatura",
	dating.Neighbours: "pelas datas vizinhas",
	dating.Issue:      "pelo dia em que o documento foi emitido",
}

// explainYear says, at the first row that it applies to, where the years came from or that nothing tells them.
func explainYear(r *Row, column string, d dating.Day) {
	remedy := "escreva a data inteira, como 07/06/1995"
	if d.Month != 0 && slices.Contains(r.Owner.Key.Names(), "ano") {
		remedy = "informe em " + r.Owner.Name + ".ano o ano da data mais antiga"
	}
	switch {
	case d.Source == dating.Unknown && d.Month == 0:
		r.Fail(column, fault.IncompleteDate, "%s traz só o dia, e o arquivo não diz de que mês; %s, ou ponha acima dos dados uma linha como \"Mês de referência: 06/1995\"", r.Quoted(column), remedy)
		return
	case d.Source == dating.Unknown:
		r.Fail(column, fault.IncompleteDate, "%s não traz o ano, e o arquivo não o indica com certeza; %s", r.Quoted(column), remedy)
		return
	case d.Source == dating.Issue:
		r.Warn(column, fault.IncompleteDate, "%s não traz o ano, e foi lida como de %d porque o documento foi emitido em %s; se ele trata de anos anteriores, %s", r.Quoted(column), d.Year, d.Span.Issued, remedy)
	}
	account := r.Owner.Reading()
	account.Remarks = append(account.Remarks, "As datas incompletas foram completadas "+yearSources[d.Source]+".")
}
