package table

import (
	"slices"

	"laudo/cases/internal/table/grid"
)

// spreadMerges gives a date or an instalment's number, merged down several rows, to each of them.
// An amount is never spread, since that would count it twice.
func (s *classifier) spreadMerges() {
	rows, merges := s.sheet.Rows[s.head.end:], s.sheet.Merges
	slices.SortStableFunc(merges, func(a, b grid.Merge) int { return a.Top - b.Top })
	for _, c := range s.typedColumns {
		i := 0 // never goes back, so overlapping ranges cost nothing
		for _, m := range merges {
			if m.Column != c.index || !isKey(c) {
				continue
			}
			for i < len(rows) && rows[i].Number < m.Top {
				i++
			}
			if i == len(rows) || rows[i].Number != m.Top || !s.cell(&rows[i], c).holds(c.kind) {
				continue
			}
			key := rows[i].At(c.index)
			for i++; i < len(rows) && rows[i].Number <= m.Bottom; i++ {
				if at, found := rows[i].Search(c.index); !found {
					rows[i].Cells = slices.Insert(rows[i].Cells, at, key)
				}
			}
		}
	}
}
