package evolution

import (
	"slices"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
)

// joinOpenInstalments returns the cells with a table of the open instalments made part of that of the paid ones above it.
// It is one on the same page, or sheet, that has only titles of the first, and lacks some, such as the amount paid.
func joinOpenInstalments(s *grid.Sheet) *grid.Sheet {
	const leastTitles = 4
	joined, cloned := *s, false
	var above *grid.Row // the last heading of another table
	moves, into := map[int]map[int16]int16{}, map[int]int{}
	for i := range s.Rows {
		r := &s.Rows[i]
		typedHeading := r.Page == 0 && len(r.Cells) >= leastTitles && !slices.ContainsFunc(r.Cells, grid.Cell.MayBeValue)
		if r.Heading && moves[r.Table] == nil || typedHeading {
			if above != nil && (above.Table != r.Table || typedHeading) && above.Page == r.Page && len(r.Cells) >= leastTitles {
				moves[r.Table], into[r.Table] = columnsWithin(r, above), above.Table
			}
			if moves[r.Table] == nil {
				above = r
			}
		}
		to := moves[r.Table]
		if to == nil || r.Page == 0 && !typedHeading && !grid.IsValue(r.Cells[0]) {
			continue
		}
		if !cloned {
			joined.Rows, cloned = slices.Clone(s.Rows), true
		}
		moved := &joined.Rows[i]
		switch {
		case typedHeading: // which becomes a repetition of the first
			moved.Cells, moved.Fields = above.Cells, above.Fields
			continue
		case r.Heading:
			moved.Table, moved.Heading = 0, false
			continue
		}
		moved.Table, moved.Cells, moved.Fields = into[r.Table], nil, above.Fields
		for _, c := range r.Cells {
			column, titled := to[c.Column]
			switch last := len(moved.Cells) - 1; {
			case !titled:
				return s
			case last >= 0 && moved.Cells[last].Column == column:
				moved.Cells[last].Text += " " + c.Text
			default:
				c.Column = column
				moved.Cells = append(moved.Cells, c)
			}
		}
	}
	return &joined
}

// columnsWithin maps the columns of a heading to those of a wider one with the same titles in the same order, or is nil.
// One title may have been cut into two columns.
func columnsWithin(narrow, wide *grid.Row) map[int16]int16 {
	to, rest, matched := map[int16]int16{}, wide.Cells, 0
	find := func(title string) int {
		return slices.IndexFunc(rest, func(c grid.Cell) bool { return table.Label(c.Text) == table.Label(title) })
	}
	for cells := narrow.Cells; len(cells) > 0; matched++ {
		i, width := find(cells[0].Text), 1
		if i < 0 && len(cells) > 1 {
			i, width = find(cells[0].Text+" "+cells[1].Text), 2
		}
		if i < 0 {
			return nil
		}
		for _, c := range cells[:width] {
			to[c.Column] = rest[i].Column
		}
		cells, rest = cells[width:], rest[i+1:]
	}
	if matched == len(wide.Cells) {
		return nil // it may be another contract's
	}
	return to
}
