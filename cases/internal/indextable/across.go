package indextable

import (
	"slices"
	"strings"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// across is a block whose heading has the periods: years, months without their years, or whole months.
type across struct {
	heading line
	periods map[int]cell   // by column
	titles  map[int]string // what else stands over each column
	first   int            // the column of the first period
	fields  int
	filled  map[int]int // of a block of years, the last month of each that has a value
	year    cell        // of a block of months' names, that of the row above
}

func (b *across) ofYears() bool { return b.periods[b.first].isYear() }

func (b *across) ofNames() bool { return b.periods[b.first].isName() }

// acrossAt returns the block whose heading starts at a line, and how many lines that heading has.
func (l *layout) acrossAt(i int) (b *across, rows int) {
	ln, below := l.lines[i], l.lines[i+1:min(i+6, len(l.lines))]
	periods, rows := []cell(nil), 1
	switch years := yearsAcross(ln); {
	case ln.isLoose():
	case years != nil && len(below) > 0 && namesAcross(below[0]) != nil && (len(years) > 1 || len(below) > 1 && !below[1].cells[0].isYear()):
		periods, rows = l.wholeMonths(years, below[0]), 2
	case years != nil && headsRowsOfNames(years, below):
		periods = years
	case namesAcross(ln) != nil && len(below) > 0 && yearsUnder(namesAcross(ln), below[0]) != nil:
		periods, rows = yearsUnder(namesAcross(ln), below[0]), 2
	case namesAcross(ln) != nil:
		periods = namesAcross(ln)
	default:
		periods = wholesAcross(ln, below)
	}
	if len(periods) == 0 {
		return nil, 0
	}
	b = &across{heading: l.lines[i+rows-1], periods: map[int]cell{}, titles: map[int]string{}, filled: map[int]int{}, first: periods[0].column(), fields: ln.Fields}
	for _, c := range periods {
		b.periods[c.column()] = c
	}
	for _, c := range b.heading.cells {
		if _, taken := b.periods[c.column()]; !taken {
			b.titles[c.column()] = c.Text
		}
	}
	for ; i+rows < len(l.lines) && rows < 4 && b.isSubheading(l.lines[i+rows]); rows++ {
		b.addSubheading(l.lines[i+rows])
	}
	return b, rows
}

// yearsAcross returns the years of a line that has no other figure and no month.
func yearsAcross(ln line) []cell {
	if !ln.has(cell.isYear) || ln.has(cell.isMonth) {
		return nil
	}
	years := ln.where(cell.isYear)
	others := len(ln.where(func(c cell) bool { return c.figure && !c.isYear() }))
	if others > 0 && (!ln.Scanned || 3*others > len(years)) {
		return nil
	}
	return years
}

// headsRowsOfNames reports whether years stand over rows that start with a month. One year alone may
// instead be a section's title, over rows of several figures.
func headsRowsOfNames(years []cell, below []line) bool {
	i := slices.IndexFunc(below, func(ln line) bool { return ln.has(cell.isMonth) || ln.has(cell.isFigure) })
	if i < 0 || !below[i].has(cell.isName) || namesAcross(below[i]) != nil {
		return false
	}
	name, figures := below[i].where(cell.isName)[0], below[i].where(cell.isFigure)
	return len(years) > 1 || name.column() < years[0].column() && !slices.ContainsFunc(figures, func(c cell) bool { return c.Column != years[0].Column })
}

// namesAcross returns the months of a line that has neighbouring ones, and no value.
func namesAcross(ln line) []cell {
	if len(ln.cells) < 2 || ln.has(cell.isFigure) || ln.has(cell.isWhole) {
		return nil
	}
	names := ln.where(cell.isName)
	if len(names) < 2 || !neighbours(names[0].month, names[1].month) {
		return nil
	}
	return names
}

func neighbours(a, b int) bool { return (a-b+12)%12 == 1 || (b-a+12)%12 == 1 }

// wholesAcross returns the months of a line that has only those, if values stand below them.
func wholesAcross(ln line, below []line) []cell {
	if len(ln.cells) < 2 || ln.has(cell.isFigure) || ln.isLoose() {
		return nil
	}
	wholes := ln.where(cell.isWhole)
	i := slices.IndexFunc(below, func(next line) bool { return next.has(cell.isFigure) })
	if len(wholes) == 0 || i < 0 || below[i].has(cell.isMonth) || below[i].Table != ln.Table ||
		!slices.ContainsFunc(wholes, func(c cell) bool { return below[i].at(c.column()).figure }) {
		return nil
	}
	return wholes
}

// wholeMonths joins a line of years to the line of months under it.
func (l *layout) wholeMonths(years []cell, under line) []cell {
	names := namesAcross(under)
	list := make([]stub, len(names))
	for i, c := range names {
		list[i] = stub{line: under, cell: c}
		for len(years) > 0 && years[0].column() <= c.column() {
			list[i].year, years = years[0].year, years[1:]
		}
	}
	l.giveYears(list)
	for i := range names {
		names[i].year = list[i].year
	}
	return names
}

// yearsUnder gives each month the year below it, if a line has those and nothing else, as when "março 2012" wraps.
func yearsUnder(names []cell, under line) []cell {
	for i, c := range names {
		year := under.at(c.column())
		if !year.isYear() || len(under.where(cell.isFigure)) != len(names) {
			return nil
		}
		names[i].year = year.year
	}
	return names
}

// isSubheading reports whether a line has titles under the periods, as "Índice" and "%" under each year.
func (b *across) isSubheading(ln line) bool {
	titles := ln.where(func(c cell) bool { return c.isWords() && c.column() >= b.first })
	return !ln.isLoose() && !ln.has(cell.isFigure) && !ln.has(cell.isMonth) && len(titles) >= len(b.periods) && (len(titles) > 1 || len(ln.cells) > 1)
}

// addSubheading spreads each period, and each title above, over the columns up to the next.
func (b *across) addSubheading(ln line) {
	var period cell
	above := ""
	for column := b.first; column <= ln.cells[len(ln.cells)-1].column(); column++ {
		own, isPeriod := b.periods[column]
		switch title := b.titles[column]; {
		case isPeriod:
			period, above = own, title
		case !b.heading.at(column).Empty():
			period, above = cell{}, title
		case title != "":
			above = title
		}
		if c := ln.at(column); c.isWords() {
			b.titles[column] = strings.TrimSpace(above + " " + c.Text)
			if period.Text != "" {
				b.periods[column] = period
			}
		}
	}
	b.fields = max(b.fields, ln.Fields)
}

// isStub reports whether a cell of a row says the part of the month that the heading lacks.
func (b *across) isStub(c cell) bool {
	_, under := b.periods[c.column()]
	switch {
	case b.ofYears():
		return c.isName()
	case b.ofNames():
		return c.isYear() && !under && roleOf(b.titles[c.column()]) != accumulated
	}
	return false
}

// hasValues reports whether a line has a figure under some period.
func (b *across) hasValues(ln line) bool {
	return ln.has(func(c cell) bool { _, under := b.periods[c.column()]; return under && c.figure })
}

// readAcross reads a line as a row of the open block, and reports whether it is one.
func (l *layout) readAcross(ln line) bool {
	l.followLooseYears(ln)
	b := l.across
	label := wordsOf(ln.where(func(c cell) bool { return c.column() < b.first }))
	hasStub := ln.has(b.isStub)
	switch {
	case ln.Table != b.heading.Table || l.otherHeadingPending():
		l.across = nil
		return false
	case footer().MatchString(table.Label(label)) || ln.has(cell.isWhole) || !hasStub && !b.hasValues(ln):
		return false
	case hasStub || !b.ofYears() && !b.ofNames():
	case summary().MatchString(table.Label(label)) && b.ofNames():
		l.leaveOut(ln, fault.TotalRow, "uma linha de totais")
		return true
	case b.ofYears() && (summary().MatchString(table.Label(label)) || isYearsTotal(label)):
		l.readYearsTotals(ln, label)
		return true
	case b.ofYears():
		l.failRow(ln, -1, fault.UnplacedValues, "%s traz valores sob os anos, mas não diz o mês; escreva-o como JAN ou, se não é de um mês, apague-a", ln.Quote())
		return true
	case label == "" || b.year.year == 0 || ln.has(func(c cell) bool { return c.figure && c.column() < b.first }) || strings.ContainsAny(label, grid.Digits) && roleOf(label) != accumulated:
		column := -1
		if ln.cells[0].column() < b.first {
			column = ln.cells[0].column()
		}
		l.failRow(ln, column, fault.InvalidYear, "não diz o ano; informe-o com quatro algarismos, como 1995")
		return true
	}
	l.checkFields(ln, b.fields)
	l.readCellsAcross(ln, label)
	return true
}

// followLooseYears keeps a block from being read under the years of the one above, when a PDF's line of years
// was not taken for a heading. One year alone heads the first column of values.
func (l *layout) followLooseYears(ln line) {
	b := l.across
	if !b.ofYears() || len(l.pending) == 0 || !ln.cells[0].isName() || ln.cells[0].month != 1 {
		return
	}
	above := l.pending[len(l.pending)-1]
	switch years := yearsAcross(above); {
	case len(years) > 1:
		l.failRow(above, -1, fault.UnplacedValues, "%s traz anos que não se alinham com as colunas; copie a tabela para uma planilha, com cada ano sobre os seus valores", above.Quote())
	case len(years) == 1 && len(above.cells) == 1:
		l.pending = l.pending[:len(l.pending)-1]
		l.open()
		first := ln.cells[0].column() + 1
		l.across = &across{heading: line{Row: &grid.Row{Table: ln.Table}}, periods: map[int]cell{first: years[0]}, titles: map[int]string{}, filled: map[int]int{}, first: first}
	}
}

// otherHeadingPending reports whether a line of titles has come between the block's rows.
func (l *layout) otherHeadingPending() bool {
	return slices.ContainsFunc(l.pending[max(len(l.pending)-mostHeadingLines, 0):], func(ln line) bool {
		return !ln.isLoose() && len(ln.where(cell.isWords)) > 1 && !footer().MatchString(table.Label(ln.cells[0].Text)) &&
			ln.has(func(c cell) bool { _, under := l.across.periods[c.column()]; return under && c.isWords() })
	})
}

func (l *layout) readCellsAcross(ln line, label string) {
	b := l.across
	side, last := b.year, calendar.Month(0) // the row's own part of the month, and the last month that had a value
	for _, c := range ln.cells {
		period, under := b.periods[c.column()]
		switch title := b.titles[c.column()]; {
		case b.isStub(c):
			side, last = c, 0
			if b.ofNames() {
				b.year = c
			}
			if under && title == "" && !l.printed { // a PDF's year with no values has no column of its own
				l.failRow(ln, c.column(), fault.UnplacedValues, "traz %s sob o ano %d; alinhe cada ano com a coluna dos seus valores, deixando em branco a célula acima dos meses", c.Text, period.year)
			}
		case c.Empty() || c.column() < b.first:
		case under:
			year, month := max(period.year, side.year), max(period.month, side.month)
			if year == 0 || month == 0 {
				l.failRow(ln, c.column(), fault.UnplacedValues, "traz %s à esquerda do seu mês; ponha os meses na primeira coluna", c.Text)
				return
			}
			last = calendar.NewMonth(year, month)
			l.addAcross(l.dated(l.newPoint(ln, c.column(), label), last, period, c.column()), title)
		case !c.figure:
		case title == "" || ln.Scanned && !b.heading.at(c.column()).isWords() || isLikeAPeriod(title):
			l.failRow(ln, c.column(), fault.UnplacedValues, "traz %s na coluna %s, cujo título não é um ano nem um mês; corrija o título ou apague a coluna", c.Text, grid.Letters(c.column()))
		default:
			l.addSummary(l.dated(l.newPoint(ln, c.column(), label), last, cell{}, c.column()), title)
		}
	}
}

// isLikeAPeriod reports whether a title has nothing but digits and marks, as a mistyped year or month does.
func isLikeAPeriod(title string) bool {
	return strings.ContainsAny(title, grid.Digits) && len(strings.Trim(title, "0123456789/.,- ")) <= 1
}

// addAcross adds a point to its track. Under whole months each row is a series; in a grid, a row's label may only be a remark.
func (l *layout) addAcross(p point, title string) {
	b := l.across
	kind, shape := "grade", inGrid
	switch {
	case !b.ofYears() && !b.ofNames():
		kind, shape, title, p.label = "linha", inRow, strings.TrimSpace(p.label+" "+title), ""
	case roleOf(p.label) != unstated:
		title, p.label = strings.TrimSpace(p.label+" "+title), ""
	}
	l.trackFor(kind, title, shape).add(p)
	b.filled[p.month.Year()] = max(b.filled[p.month.Year()], numberOf(p.month))
}

// addSummary keeps a figure that sums up a year, at that year's last month.
func (l *layout) addSummary(p point, title string) {
	l.trackFor("resumo", title, inSummary).add(p)
}

func isYearsTotal(label string) bool {
	return roleOf(label) == accumulated || slices.Contains(yearTitles, table.Label(label))
}

// readYearsTotals reads a row such as "Acumulado" under a block of years.
func (l *layout) readYearsTotals(ln line, label string) {
	b := l.across
	for _, c := range ln.where(cell.isFigure) {
		year := b.periods[c.column()].year
		if month := b.filled[year]; month > 0 {
			l.addSummary(l.dated(l.newPoint(ln, c.column(), ""), calendar.NewMonth(year, month), cell{}, c.column()), label)
		}
	}
	l.leaveOut(ln, fault.TotalRow, "uma linha de totais")
}
