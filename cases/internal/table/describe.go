package table

import (
	"slices"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
)

// Describe adds to a reading what the table knows of itself: its format, pages and columns, and the rows left out.
func Describe(t *Table, r *reading.Reading) {
	r.File, r.Format, r.Sheet = t.sheet.File, t.sheet.Format, t.Sheet
	for _, row := range t.Rows {
		if page := row.raw.Page; page > 0 && !slices.Contains(r.Pages, page) {
			r.Pages = append(r.Pages, page)
		}
		r.Scanned = r.Scanned || row.raw.Scanned
	}
	for _, c := range slices.Concat(t.columns, t.used) {
		r.Columns = append(r.Columns, reading.Column{Key: c.name, Title: c.heading, Letter: grid.Letters(c.index)})
	}
	r.Aside = slices.Concat(r.Aside, t.sheet.Aside, t.aside)
	r.Remarks = append(r.Remarks, t.sheet.Remarks...)
}
