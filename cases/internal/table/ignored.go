package table

import (
	"maps"
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// Ignored is a column that holds figures and that no wanted column took.
type Ignored struct {
	Title  string // as typed; empty if it has none
	Letter string
	Place  fault.Place // of its title, or else of its first figure
}

// IgnoredIn lists such columns from left to right. Unlike Unread, it looks at
// every row, and under blank titles too.
func IgnoredIn(t *Table) []Ignored {
	found, seen := map[int]Ignored{}, map[int]bool{}
	for _, c := range t.columns {
		seen[c.index] = true
	}
	for _, r := range t.Rows {
		for _, raw := range r.raw.Cells[:min(len(r.raw.Cells), widestHeading)] {
			if index := int(raw.Column); !seen[index] && (Cell{sheet: t.sheet, row: r.raw, raw: raw}).holds(Number) {
				seen[index], found[index] = true, Ignored{Letter: grid.Letters(index), Place: t.sheet.Place(r.raw, index)}
			}
		}
	}
	for _, other := range t.otherTitles() {
		if c, ok := found[other.index]; ok && other.text != "" {
			c.Title, c.Place = other.text, t.sheet.Place(&t.sheet.Rows[max(t.heading.end-1, 0)], other.index)
			found[other.index] = c
		}
	}
	var list []Ignored
	for _, index := range slices.Sorted(maps.Keys(found)) {
		list = append(list, found[index])
	}
	return list
}
