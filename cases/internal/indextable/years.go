package indextable

import (
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// giveYears fills in the years of months that follow one another. A year is often printed once for its
// twelve months: beside January, beside the first one shown, or halfway down.
func (l *layout) giveYears(list []stub) {
	if !slices.ContainsFunc(list, func(s stub) bool { return s.year == 0 }) {
		return
	}
	step := direction(list)
	runs := yearRuns(list, step)
	years := make([]int, len(runs))
	for i, run := range runs {
		for _, s := range run {
			years[i] = max(years[i], s.year)
		}
	}
	for i, run := range runs {
		year := years[i]
		if year == 0 {
			year = l.inferYear(runs, years, i, step)
		}
		for j := range run {
			run[j].year = year
		}
	}
}

// direction is 1 if the months go forward, and -1 if the newest comes first.
func direction(list []stub) int {
	votes := 0
	for i := 1; i < len(list); i++ {
		switch gap := list[i].cell.month - list[i-1].cell.month; {
		case list[i].year != 0:
		case gap > 0 && gap < 11 || gap == -11:
			votes++
		case gap != 0:
			votes--
		}
	}
	if votes < 0 {
		return -1
	}
	return 1
}

// yearRuns cuts the months where they turn back, or where another year is printed.
func yearRuns(list []stub, step int) (runs [][]stub) {
	start, year := 0, list[0].year
	for i := 1; i < len(list); i++ {
		turned := (list[i].cell.month-list[i-1].cell.month)*step <= 0
		if turned || year != 0 && list[i].year != 0 && list[i].year != year {
			runs, start, year = append(runs, list[start:i]), i, 0
		}
		year = max(year, list[i].year)
	}
	return append(runs, list[start:])
}

// inferYear gives a run without a year the one that its neighbours leave, if December joins it to one of them.
func (l *layout) inferYear(runs [][]stub, years []int, i, step int) int {
	joined := func(before, after []stub) bool {
		return (before[len(before)-1].cell.month-after[0].cell.month)*step == 11
	}
	var found []int
	sure := false
	if i > 0 {
		found, sure = append(found, years[i-1]+step), joined(runs[i-1], runs[i])
	}
	if i+1 < len(runs) {
		found, sure = append(found, years[i+1]-step), sure || joined(runs[i], runs[i+1])
	}
	first := runs[i][0]
	if !sure || found[0] < firstYear || found[0] != found[len(found)-1] {
		l.failRow(first.line, first.cell.column(), fault.InvalidYear, "traz o mês %s, mas nada diz o ano; informe-o com quatro algarismos, ao lado do mês ou como em 06/1995", first.cell.Text)
		return 0
	}
	l.faults = append(l.faults, grid.AboutRow(grid.Warn(l.place(first.line, first.cell.column()), fault.InferredYear, "traz o mês %s sem o ano; pela sequência dos meses, é o de %d", first.cell.Text, found[0])))
	return found[0]
}
