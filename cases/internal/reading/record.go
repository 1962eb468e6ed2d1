package reading

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/typed"
	"laudo/engine/record"
)

// Record returns the reading as the documents take it, with its pages and notes in the file's order.
func (r *Reading) Record() record.Reading {
	out := record.Reading{
		Key: r.Key, File: record.Input{Name: r.File}, Format: r.Format, Sheet: r.Sheet, Pages: slices.Compact(slices.Sorted(slices.Values(r.Pages))), Scanned: r.Scanned,
		Aside: recordNotes(r.Aside), Mended: recordNotes(r.Mended), Doubts: recordNotes(r.Doubts), Remarks: r.Remarks,
		Footing:     [...]record.Footing{NothingToFoot: record.NothingToFoot, Foots: record.Foots, DoesNotFoot: record.DoesNotFoot}[r.Footing],
		FootingText: r.FootingText,
	}
	if r.Footing == Foots && r.Exceptions {
		out.Footing = record.FootsInPart
	}
	for i, n := range out.Aside {
		out.Aside[i].Figures = hasAmount(n.Text)
	}
	for _, c := range r.Columns {
		if column := (record.ReadColumn{Key: c.Key, Title: strings.Join(strings.Fields(c.Title), " "), Letter: c.Letter}); !slices.Contains(out.Columns, column) {
			out.Columns = append(out.Columns, column)
		}
	}
	slices.SortStableFunc(out.Columns, func(a, b record.ReadColumn) int {
		return cmp.Or(len(a.Letter)-len(b.Letter), strings.Compare(a.Letter, b.Letter))
	})
	return out
}

func recordNotes(notes []Note) []record.RowNote {
	var out []record.RowNote
	for _, n := range notes {
		out = append(out, record.RowNote{Place: n.Place, Text: n.Text, Reason: n.Reason})
	}
	slices.SortStableFunc(out, func(a, b record.RowNote) int { return cmp.Or(a.Place.Page-b.Place.Page, a.Place.Line-b.Place.Line) })
	return out
}

// amountInRow finds a decimal comma; a point before the cents, as no date or law's number has;
// or a whole number in a cell of its own after the first, as a workbook gives 1.200,00.
var amountInRow = typed.Pattern(`\d,\d|(?:^|[^\d./])[\d,]+\.\d\d(?:$|[^\d./-])| \| -?[1-9]\d{2,}(?:$| \|)`)

func hasAmount(row string) bool { return amountInRow().MatchString(row) }
