package table

import (
	"slices"
	"strconv"
	"strings"
)

// merge is a cell merged down one column, from one row's number to another's.
type merge struct{ column, top, bottom int }

// addMerge notes a range such as A2:A5. One within a row needs nothing: it is its first cell.
func (s *sheet) addMerge(reference string) {
	from, to, _ := strings.Cut(reference, ":")
	number := func(corner string) int {
		n, _ := strconv.Atoi(corner[len(strings.TrimRight(corner, digits)):])
		return n
	}
	if m := (merge{columnIndex(from), number(from), number(to)}); m.top < m.bottom && len(s.merges) < maxRawRows {
		s.merges = append(s.merges, m)
	}
}

// spreadMerges gives a date or an instalment's number, merged down several rows, to each of them.
// An amount is never spread, since that would count it twice.
func (s *sorter) spreadMerges() {
	rows, merges := s.sheet.rows[s.head.end:], s.sheet.merges
	slices.SortStableFunc(merges, func(a, b merge) int { return a.top - b.top })
	for _, c := range s.typedColumns {
		i := 0 // never goes back, so overlapping ranges cost nothing
		for _, m := range merges {
			if m.column != c.index || !isKey(c) {
				continue
			}
			for i < len(rows) && rows[i].number < m.top {
				i++
			}
			if i == len(rows) || rows[i].number != m.top || !s.cell(&rows[i], c).holds(c.kind) {
				continue
			}
			key := rows[i].at(c.index)
			for i++; i < len(rows) && rows[i].number <= m.bottom; i++ {
				if at, found := rows[i].search(c.index); !found {
					rows[i].cells = slices.Insert(rows[i].cells, at, key)
				}
			}
		}
	}
}
