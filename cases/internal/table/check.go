package table

import (
	"iter"
	"slices"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// Check returns the faults that only a whole column shows: dates written month first, and a 1.234
// among numbers whose point is decimal. It also sets in each cell its column's decimal separator,
// for Level. Read does all this itself; Check is for cells made by NewCell.
func Check(kind Kind, cells []Cell) fault.List {
	mark, faults := check(kind, slices.Values(cells))
	for i := range cells {
		cells[i].mark = mark
	}
	return faults
}

func check(kind Kind, cells iter.Seq[Cell]) (mark byte, faults fault.List) {
	switch kind {
	case Amount, Level:
		return checkSeparators(kind, cells)
	case Date, Month:
		return 0, checkDates(kind, cells)
	}
	return 0, nil
}

func checkSeparators(kind Kind, cells iter.Seq[Cell]) (byte, fault.List) {
	proofs := map[byte]string{}
	var doubtful []Cell
	for c := range cells {
		if c.raw.Origin != grid.FromText {
			continue
		}
		if mark, doubt := typed.Separators(c.raw.Text); doubt != 0 {
			doubtful = append(doubtful, c)
		} else if mark != 0 && proofs[mark] == "" {
			proofs[mark] = c.raw.Text
		}
	}
	var mark byte
	if len(proofs) == 1 {
		for mark = range proofs {
			break
		}
	}
	var found tally
	for _, c := range doubtful {
		// The readers refuse by themselves an amount of 1,234 and a level of 1.234 with no mark.
		_, doubt := typed.Separators(c.raw.Text)
		if kind == Amount && doubt == '.' && proofs['.'] != "" || kind == Level && doubt == ',' && len(proofs) == 2 {
			found.add(grid.Fail(c.Place(), fault.MixedSeparators, "%s é ambíguo, porque a mesma coluna traz %s, com ponto decimal; escreva a coluna toda do mesmo modo, como 1.234,00",
				typed.Quote(c.raw.Text), typed.Quote(proofs['.'])))
		}
	}
	return mark, found.list
}

// dateReading is a date as read, and as it would be with day and month swapped; either is 0 if impossible.
type dateReading struct {
	day, swapped calendar.Date
	stored       bool // a workbook's own date
}

const dayFirst = "escreva as datas com o dia primeiro (07/06/1995 é 7 de junho) ou como 1995-06-07"

func checkDates(kind Kind, cells iter.Seq[Cell]) (faults fault.List) {
	var readings []dateReading
	var first Cell
	for c := range cells {
		if _, serial := c.serial(); serial {
			if faults == nil {
				day, _ := c.Date()
				faults = append(faults, grid.Warn(c.Place(), fault.SerialDates, "a coluna traz números no lugar de datas, lidos como datas de planilha: %s é %s; formate a coluna como data para conferir", c.raw.Text, day))
			}
			continue
		}
		r := dateReading{stored: c.raw.Origin == grid.FromDate}
		r.day, _ = typed.Date(c.raw.Text)
		r.swapped, _ = typed.Swapped(c.raw.Text)
		if r.day == 0 && r.swapped == 0 {
			continue
		}
		readings = append(readings, r)
		if first.raw.Text == "" || r.day == 0 && first.holds(Date) {
			first = c
		}
	}
	place, text := first.Place(), typed.Quote(first.raw.Text)
	switch monthly, sure := monthlyIfSwapped(readings); {
	case onlyMonthFirst(readings):
		return append(faults, grid.Fail(place, fault.MonthFirstColumn, "a coluna traz o mês antes do dia, como em %s, e as outras datas seriam lidas trocadas; %s", text, dayFirst))
	case halfConverted(readings):
		return append(faults, grid.Fail(place, fault.MonthFirstColumn, "a planilha parece ter trocado dia e mês nas datas até o dia 12, e deixado as outras como texto; importe os dados de novo, com o idioma em português, ou %s", dayFirst))
	case monthly && (sure || kind == Month):
		return append(faults, grid.Fail(place, fault.MonthFirstColumn, "a coluna que começa em %s só avança de mês em mês se o mês vier antes do dia; %s", text, dayFirst))
	case monthly:
		return append(faults, grid.Warn(place, fault.MonthFirstColumn, "as datas a partir de %s foram lidas como dias seguidos de um só mês; se são meses seguidos, %s", text, dayFirst))
	}
	return faults
}

// onlyMonthFirst reports whether some date exists only month first and none only day first.
// With both, the odd dates are typing mistakes, which their own cells report.
func onlyMonthFirst(readings []dateReading) bool {
	return slices.ContainsFunc(readings, func(r dateReading) bool { return r.day == 0 }) &&
		!slices.ContainsFunc(readings, func(r dateReading) bool { return r.swapped == 0 })
}

// monthlyIfSwapped recognises 06/07/95, 07/07/95, 08/07/95: consecutive days as read, but consecutive
// months if swapped. It is sure once December is followed by January.
func monthlyIfSwapped(readings []dateReading) (monthly, sure bool) {
	steps := map[calendar.Month]int{} // forwards and backwards
	for i, r := range readings {
		if r.swapped == 0 {
			return false, false
		}
		if i == 0 {
			continue
		}
		last := readings[i-1].swapped
		if gap := r.swapped.Month() - last.Month(); gap == 1 || gap == -1 {
			steps[gap]++
			sure = sure || r.swapped.Month().Year() != last.Month().Year()
		}
	}
	oneWay := max(steps[1], steps[-1])
	return oneWay >= 2 && oneWay*5 >= (len(readings)-1)*4, sure
}

// halfConverted recognises Brazilian dates opened by a spreadsheet set to English, which stores those
// up to the 12th swapped and leaves the rest as text. Swapping back must put the column in order.
func halfConverted(readings []dateReading) bool {
	var asRead, swappedBack []calendar.Date
	stored := 0
	for _, r := range readings {
		if r.stored != (r.swapped != 0) {
			return false
		}
		day := r.day
		if r.stored {
			day = r.swapped
			stored++
		}
		asRead, swappedBack = append(asRead, r.day), append(swappedBack, day)
	}
	return stored > 0 && stored < len(readings) && !inOrder(asRead) && inOrder(swappedBack)
}

func inOrder(days []calendar.Date) bool {
	return slices.IsSorted(days) || slices.IsSortedFunc(days, func(a, b calendar.Date) int { return int(b - a) })
}
