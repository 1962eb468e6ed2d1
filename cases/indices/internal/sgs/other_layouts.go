package sgs

import (
	"slices"

	"laudo/cases/internal/indextable"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/engine/fault"
)

// IsOwn reports whether the file shows that it came from the SGS: it is JSON, or has codes or a column of end dates.
func (x *Export) IsOwn() bool {
	return x.source.Data == nil || x.table != nil && (x.end >= 0 || slices.ContainsFunc(x.Columns, func(c Column) bool { return c.Code != 0 }))
}

// Find reads a table of any layout as a case's own series is read.
func (x *Export) Find(w indextable.Want) (Column, error) {
	found, faults := indextable.Read(x.source, w)
	if faults.Failed() {
		headless := func(f fault.Fault) bool { return f.Code == fault.MissingHeading || f.Code == fault.MissingColumn }
		if x.unusual != nil && w.ValueAt == "" && slices.ContainsFunc(faults, headless) {
			return Column{}, x.unusual
		}
		for i := range faults {
			if faults[i].Code == fault.SeriesNotChosen {
				faults[i].Code = fault.SeriesNotInExport
			}
		}
		return Column{}, join(faults)
	}
	if found.Table != nil {
		faults = withoutSiteFooter(found.Table, faults)
		if unread := rows.Unread(found.Table); len(unread) > 0 {
			faults = append(faults, rows.UnreadWarning(unread, unreadAdvice))
		}
	}
	x.Warnings = faults
	c := columnTitled(found.Title, 0)
	c.found = found
	return c, nil
}

const unreadAdvice = "confira se a série importada é a certa"

func (x *Export) foundRows(found *indextable.Series, layout Layout) ([]Row, error) {
	var list []Row
	var faults fault.List
	for _, p := range found.All() {
		list, faults = layout.appendRow(list, faults, p.When, table.Cell{}, p.Value)
	}
	return x.conclude(list, faults)
}

// WarnOfUnread names the series of one of the SGS's own files that Rows was not asked for.
func (x *Export) WarnOfUnread() {
	var unread []table.Ignored
	for _, c := range x.Columns {
		if x.read != nil && !slices.Contains(x.read, c.index) {
			if column, holds := table.AmountsAt(x.table, c.index); holds {
				unread = append(unread, column)
			}
		}
	}
	if unread != nil {
		x.Warnings = append(x.Warnings, rows.UnreadWarning(unread, "para ler cada série do arquivo do site, use laudo indices importar todas"))
	}
}
