package indextable

import (
	"slices"
	"strings"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
)

// line is a row of the sheet, as cells with meanings.
type line struct {
	*grid.Row
	cells []cell
}

func linesOf(s *grid.Sheet) []line {
	lines := make([]line, len(s.Rows))
	for i := range s.Rows {
		r := &s.Rows[i]
		meaning := classify
		if r.Scanned {
			meaning = classifyScanned
		}
		lines[i] = line{r, make([]cell, len(r.Cells))}
		for j, raw := range r.Cells {
			lines[i].cells[j] = meaning(raw)
		}
	}
	settleNumberedMonths(lines)
	return lines
}

func (ln line) has(test func(cell) bool) bool { return slices.ContainsFunc(ln.cells, test) }

func (ln line) where(test func(cell) bool) []cell {
	return slices.DeleteFunc(slices.Clone(ln.cells), func(c cell) bool { return !test(c) })
}

// at returns a column's cell, which may be blank.
func (ln line) at(column int) cell {
	if i, found := ln.Search(column); found {
		return ln.cells[i]
	}
	return cell{Cell: grid.Cell{Column: int16(column)}}
}

// isLoose reports whether the line of a PDF stands outside any table, so that its columns mean nothing.
func (ln line) isLoose() bool { return ln.Page > 0 && ln.Table == 0 }

var (
	monthTitles = []string{"mes", "meses", "month", "mes_ano", "ano_mes", "mes_referencia"}
	yearTitles  = []string{"ano", "anos", "year", "exercicio"}
)

// settleNumberedMonths takes figures for months where their titles or their run show that they are.
func settleNumberedMonths(lines []line) {
	titled, dotted := map[int]bool{}, -1
	for i, ln := range lines {
		if figures := ln.where(cell.isFigure); isRunOfMonths(figures) {
			for j := range ln.cells {
				ln.cells[j].figure = false
			}
			continue
		}
		if ln.has(cell.isMonth) {
			continue
		}
		if j := slices.IndexFunc(ln.cells, cell.isFigure); j >= 0 && ln.cells[j].mayBeWhole() {
			c := &ln.cells[j]
			if c.column() == dotted || i+1 < len(lines) && follows(*c, lines[i+1].at(c.column())) {
				c.figure, dotted = false, c.column()
				continue
			}
		}
		if ln.has(func(c cell) bool { return c.isWords() && slices.Contains(monthTitles, table.Label(c.Text)) }) && len(titled) == 0 {
			for _, c := range ln.cells {
				titled[c.column()] = slices.Contains(monthTitles, table.Label(c.Text))
			}
			continue
		}
		if ln.has(cell.isYear) && len(ln.where(cell.isYear)) == len(ln.cells) && len(ln.cells) > 1 && ln.cells[0].column() == 1 {
			titled[0] = true // the blank corner of a grid
		}
		for j := range ln.cells {
			if c := &ln.cells[j]; titled[c.column()] && c.mayBeName() && !isHeadingOfWindows(ln) {
				c.figure = false
			}
		}
	}
}

// isHeadingOfWindows knows the line "NO | 3 | 6" that stands over "MÊS | MESES | MESES".
func isHeadingOfWindows(ln line) bool {
	return ln.has(func(c cell) bool { return strings.EqualFold(c.Text, "no") })
}

// follows reports whether two figures are neighbouring months.
func follows(a, b cell) bool {
	if !a.mayBeWhole() || !b.mayBeWhole() {
		return false
	}
	gap := a.whole() - b.whole()
	return gap*gap == 1
}

// isRunOfMonths reports whether all the figures of a line are 1 to 12, or months such as 1948.01, one after the other.
func isRunOfMonths(figures []cell) bool {
	numbered, dotted, steps := len(figures) == 12, len(figures) > 1, 0
	for i, c := range figures {
		numbered, dotted = numbered && c.mayBeName() && c.month == i+1, dotted && c.mayBeWhole()
		if i > 0 && follows(figures[i-1], c) {
			steps++
		}
	}
	return numbered || dotted && 2*steps >= len(figures)
}

func (ln line) labelOfLast() string { return table.Label(ln.cells[len(ln.cells)-1].Text) }
