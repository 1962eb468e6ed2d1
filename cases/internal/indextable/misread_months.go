package indextable

import (
	"cmp"
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/engine/calendar"
)

// letterFor undoes what recognition makes of the letters of a month's name.
var letterFor = strings.NewReplacer("0", "o", "1", "i", "|", "i", "!", "i", "5", "s", "8", "b", "2", "z", "4", "a", "6", "g")

// classifyScanned also knows a year, a month or a figure in which letters and digits were confused.
func classifyScanned(raw grid.Cell) cell {
	c := classify(raw)
	if !c.isWords() || len(raw.Text) > longestCell {
		return c
	}
	text := strings.Trim(raw.Text, " |_.,:;'\"‘’“”")
	before, after, slashed := strings.Cut(text, "/")
	switch digits := misread.Digits(text); {
	case slashed && misread.Numeric(text):
		if whole := classify(grid.Cell{Text: misread.Digits(before) + "/" + misread.Digits(after)}); whole.isWhole() && !strings.Contains(after, "/") {
			c.year, c.month = whole.year, whole.month
		}
	case len(text) == 3 && !misread.Numeric(text):
		name := letterFor.Replace(strings.ToLower(text))
		c.month = max(monthNamed(name), monthNamed(strings.Replace(name, "mal", "mai", 1)))
	case misread.Numeric(text) && !slashed:
		c.figure = true
		if len(text) == 4 && len(digits) == 4 {
			c.year, _ = periodInFigure(digits)
		}
	}
	return c
}

// mendMonths gives a scan's unreadable months those that the rows above and below leave for them, and returns what it changed.
func mendMonths(s *grid.Sheet, lines []line) (mended []reading.Note) {
	const mostInARow = 3
	for i, above := range lines {
		if !above.Scanned {
			continue
		}
		for _, first := range above.where(cell.isMonth) {
			n := 1
			for n <= mostInARow && i+n < len(lines) && lines[i+n].Table == above.Table && lines[i+n].lacksMonthAt(first.column()) {
				n++
			}
			if n == 1 && i+2 < len(lines) && lines[i+1].Table == above.Table && misplaced(first, lines[i+1].at(first.column()), lines[i+2].at(first.column())) {
				n++
			}
			if n == 1 || i+n == len(lines) || lines[i+n].Table != above.Table {
				continue
			}
			for k, month := range monthsBetween(first, lines[i+n].at(first.column()), n) {
				ln := lines[i+1+k]
				j, _ := ln.Search(first.column())
				mended = append(mended, reading.Note{Place: s.Place(ln.Row, first.column()), Text: ln.cells[j].Text, Reason: "lido como " + month.named() + ", que fica entre os meses vizinhos"})
				month.Cell = ln.cells[j].Cell
				ln.cells[j] = month
			}
		}
	}
	return mended
}

// misplaced reports whether a month is not the one that those above and below it leave.
func misplaced(above, c, below cell) bool {
	between := monthsBetween(above, below, 2)
	return between != nil && c.isMonth() && c.day == 0 && c.isWhole() == above.isWhole() && (c.month != between[0].month || c.isWhole() && c.year != between[0].year)
}

func (c cell) named() string {
	if c.isWhole() {
		return c.whole().String()
	}
	return phrase.Months[c.month-1]
}

// lacksMonthAt reports whether a row of figures has something else than a month in a column.
func (ln line) lacksMonthAt(column int) bool {
	c := ln.at(column)
	return !c.Empty() && !c.isMonth() && ln.has(func(other cell) bool { return other.figure && other.column() > column })
}

// monthsBetween returns the months between two that are so many steps apart, or nil if they are not.
func monthsBetween(first, last cell, steps int) (between []cell) {
	if !last.isMonth() || first.isWhole() != last.isWhole() || first.day != 0 {
		return nil
	}
	start := calendar.NewMonth(cmp.Or(first.year, 2000), first.month)
	for _, step := range []calendar.Month{1, -1} {
		end := start + step*calendar.Month(steps)
		if numberOf(end) != last.month || last.isWhole() && end != last.whole() {
			continue
		}
		for m := start + step; m != end; m += step {
			c := cell{month: numberOf(m)}
			if first.isWhole() {
				c.year = m.Year()
			}
			between = append(between, c)
		}
	}
	return between
}

// lostItsMonth reports whether a row of a scanned table has only figures, one of which may have been its month.
func (ln line) lostItsMonth() bool {
	return ln.Scanned && !ln.isLoose() && !ln.Heading && len(ln.cells) > 1 && len(ln.where(cell.isFigure)) == len(ln.cells)
}
