package indextable

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// down is a block whose rows have the periods. Each column of months starts a lane, which runs up to the next.
type down struct {
	titles  map[int]string // by column
	labels  map[int]string
	heading line // its last line; none if the block has no heading
	table   int  // of a PDF
	fields  int
	lanes   []int // the columns of months
	yearAt  int   // from a lane's column to that of its years; 0 if they have none
	year    int   // from a line of its own, for the next row
}

// stub is a row's month in one lane, with its figures.
type stub struct {
	line
	cell        cell
	year        int
	block, lane int
	points      []point
	titles      []string // of each point
	keys        []string
}

// mostHeadingLines bounds the height of a heading.
const mostHeadingLines = 6

// readDown reads a line that has a month or a day of its own, and reports whether it has.
func (l *layout) readDown(ln line) bool {
	first := slices.IndexFunc(ln.cells, cell.isMonth)
	if first < 0 || footer().MatchString(table.Label(ln.cells[0].Text)) || first > 0 && strings.HasSuffix(ln.cells[first-1].Text, ":") {
		return false
	}
	inLane := l.down != nil && l.down.table == ln.Table && slices.Contains(l.down.lanes, ln.cells[first].column())
	if !inLane && !slices.ContainsFunc(ln.cells[first:], cell.isFigure) && (len(l.pending) == 0 || !l.pending[len(l.pending)-1].has(isPeriodTitle)) {
		return false
	}
	year := l.takeSectionYear()
	if heading := l.takeHeading(ln); heading != nil || l.down == nil || l.down.table != ln.Table {
		l.open()
		l.across, l.down = nil, newDown(heading, ln, l.down)
	}
	b := l.down
	b.year = year
	l.findLanes(ln)
	l.checkFields(ln, b.fields)
	for i := range b.lanes {
		l.readLane(ln, i)
	}
	return true
}

// takeSectionYear takes from the lines above a row one that has only a year.
func (l *layout) takeSectionYear() (year int) {
	for i := len(l.pending) - 1; i >= max(len(l.pending)-mostHeadingLines, 0); i-- {
		if ln := l.pending[i]; len(ln.cells) == 1 && ln.cells[0].isYear() && (!ln.isLoose() || l.mayFollow(ln.cells[0].year)) {
			l.pending = slices.Delete(l.pending, i, i+1)
			return ln.cells[0].year
		}
	}
	return 0
}

// mayFollow reports whether a year is next to the last one read, which the number of a court's page seldom is.
func (l *layout) mayFollow(year int) bool {
	for _, s := range slices.Backward(l.stubs) {
		if s.year > 0 {
			return (year-s.year)*(year-s.year) <= 1
		}
	}
	return true
}

// takeHeading takes from the lines above a row those that title its columns.
func (l *layout) takeHeading(row line) []line {
	end := len(l.pending)
	for end > 0 && (l.pending[end-1].isLoose() || len(l.pending[end-1].cells) == 1 && l.pending[end-1].cells[0].column() <= row.where(cell.isMonth)[0].column()) {
		end--
	}
	start := end
	for start > max(end-mostHeadingLines, 0) && mayBeHeading(l.pending[start-1], row) {
		start--
		if l.pending[start].has(isPeriodTitle) {
			for start > 0 && mayBeHeading(l.pending[start-1], row) && isGroupLine(l.pending[start-1]) {
				start--
			}
			break
		}
	}
	heading := slices.Clone(l.pending[start:end])
	if !slices.ContainsFunc(heading, func(ln line) bool { return len(ln.cells) > 1 }) && (l.down != nil || len(heading) == 0 || len(row.cells) > 2) {
		return nil
	}
	l.pending = slices.Delete(l.pending, start, end)
	return heading
}

// mayBeHeading reports whether a line has only titles, among which 3, 6 and 12 may count months.
func mayBeHeading(ln, row line) bool {
	first := table.Label(ln.cells[0].Text)
	return ln.Table == row.Table && !footer().MatchString(first) && !continuation().MatchString(first) && !summary().MatchString(first) &&
		!ln.has(func(c cell) bool { return c.figure && !c.mayBeName() && c.Text != "24" })
}

// isGroupLine reports whether a line above the titles of the periods belongs to the heading, and is not the table's title.
func isGroupLine(ln line) bool {
	return ln.Heading || ln.cells[0].column() > 0 && (len(ln.cells) > 1 || len(strings.Fields(ln.cells[0].Text)) <= 3)
}

var periodTitle = typed.Pattern(`^(?:ano|year|mes|month|competencia|referencia|periodo|period|data|date|dia|vigencia|vencimento)(?:_|$)`)

// isPeriodTitle reports whether a cell titles the months. A heading's last line may also have "MÊS", under "NO".
func isPeriodTitle(c cell) bool {
	return c.column() <= 2 && periodTitle().MatchString(table.Label(c.Text))
}

// newDown starts a block. In a PDF, one without a heading may go on with that of the block before.
func newDown(heading []line, row line, before *down) *down {
	b := &down{titles: map[int]string{}, labels: map[int]string{}, table: row.Table}
	for _, ln := range heading {
		for _, c := range ln.cells {
			b.titles[c.column()] = strings.TrimSpace(b.titles[c.column()] + " " + typed.Tidy(c.Text))
		}
		b.heading, b.fields = ln, max(b.fields, ln.Fields)
	}
	if len(heading) == 0 && before != nil && len(before.lanes) > 0 && row.at(before.lanes[0]).isMonth() &&
		row.cells[len(row.cells)-1].column() == slices.Max(append(slices.Collect(maps.Keys(before.titles)), -1)) {
		b.titles, b.heading = before.titles, before.heading
	}
	for column, title := range b.titles {
		b.labels[column] = table.Label(title)
	}
	return b
}

// findLanes adds the columns in which a row has months, if they have the same title as the first.
func (l *layout) findLanes(ln line) {
	b := l.down
	months := ln.where(cell.isMonth)
	if b.lanes == nil {
		main, ok := l.mainPeriod(ln, months)
		if !ok {
			return
		}
		b.lanes, b.yearAt = []int{main.column()}, b.yearOffset(ln, main)
		for column, label := range b.labels {
			if label == b.labels[main.column()] && column > main.column() {
				b.lanes = append(b.lanes, column)
			}
		}
	}
	for _, c := range months {
		if b.labels[c.column()] == b.labels[b.lanes[0]] && !slices.Contains(b.lanes, c.column()) {
			b.lanes = append(b.lanes, c.column())
		}
	}
	slices.Sort(b.lanes)
	if b.yearAt == 0 {
		b.yearAt = b.yearOffset(ln, ln.at(b.lanes[0]))
	}
	for i := 1; i < len(b.lanes); i++ {
		if b.lanes[i] == b.lanes[i-1]+1 {
			l.askForPeriod(ln, b.lanes[i-1], b.lanes[i])
		}
	}
}

// mainPeriod chooses among a row's months: by the user's word, or by their titles.
func (l *layout) mainPeriod(ln line, months []cell) (cell, bool) {
	b, when := l.down, l.want.When()
	titled := func(titles ...string) []cell {
		return slices.DeleteFunc(slices.Clone(months), func(c cell) bool {
			return !slices.ContainsFunc(titles, func(t string) bool { return table.Label(t) == b.labels[c.column()] || isLetterOf(t, c.column()) })
		})
	}
	if when.At != "" {
		if months = titled(when.At); len(months) == 0 {
			if !l.printed {
				l.faults = append(l.faults, grid.Fail(l.place(ln, -1), fault.MissingColumn, "a coluna %s não traz os meses; corrija, em colunas, o título ou a letra de %s", typed.Quote(when.At), when.Name))
			}
			return cell{}, false
		}
	} else if usual := titled(append(when.Headings, when.Name)...); len(usual) > 0 {
		months = usual
	}
	if i := slices.IndexFunc(months, func(c cell) bool { return b.labels[c.column()] != b.labels[months[0].column()] }); i >= 0 && !isPeriodsEnd(b.labels[months[i].column()]) {
		l.askForPeriod(ln, months[0].column(), months[i].column())
	}
	return months[0], true
}

func isPeriodsEnd(label string) bool {
	return strings.Contains(label, "fim") || strings.Contains(label, "final") || strings.Contains(label, "divulgacao")
}

func isLetterOf(text string, column int) bool {
	return strings.EqualFold(strings.TrimPrefix(typed.Fold(text), "coluna_"), grid.Letters(column))
}

// askForPeriod is a doubt of the block alone, since in a PDF it may be any other table.
func (l *layout) askForPeriod(ln line, one, other int) {
	if _, asked := l.doubts[l.blocks]; !asked {
		l.doubts[l.blocks] = grid.Fail(l.place(ln, other), fault.AmbiguousHeading, "tanto a coluna %s quanto a %s podem dizer o mês de cada valor; indique a certa no caso, em colunas (mes: %[1]s ou mes: %[2]s), ou apague a outra",
			grid.Letters(one), grid.Letters(other))
	}
}

// yearOffset finds the column of years beside that of the months: by its title, or else to its left.
func (b *down) yearOffset(ln line, month cell) int {
	for _, offset := range []int{-1, 1, -2} {
		if slices.Contains(yearTitles, b.labels[month.column()+offset]) {
			return offset
		}
	}
	if month.isName() && ln.at(month.column()-1).isYear() {
		return -1
	}
	return 0
}

// readLane reads the month and the figures that a row has in one lane.
func (l *layout) readLane(ln line, lane int) {
	b := l.down
	column, from, to := b.lanes[lane], b.lanes[lane]+min(b.yearAt, 0), grid.MaxColumns
	if lane+1 < len(b.lanes) {
		to = b.lanes[lane+1]
		if b.labels[to+b.yearAt] == b.labels[b.lanes[0]+b.yearAt] {
			to += min(b.yearAt, 0)
		}
	}
	yearColumn := column + b.yearAt
	if lane == 0 {
		from = 0
	} else if b.labels[yearColumn] != b.labels[b.lanes[0]+b.yearAt] {
		from, yearColumn = column, b.lanes[0]+b.yearAt // the lanes share one column of years
	}
	cells := ln.where(func(c cell) bool {
		return c.column() >= from && c.column() < to && c.column() != column && c.column() != yearColumn
	})
	s := stub{line: ln, cell: ln.at(column), block: l.blocks, lane: lane}
	if !s.cell.isMonth() {
		if slices.ContainsFunc(cells, cell.isFigure) {
			l.failRow(ln, column, fault.UnplacedValues, "%s traz valores, mas a coluna %s não diz o mês deles; escreva-o como 06/1995 ou JAN", ln.Quote(), grid.Letters(column))
		}
		return
	}
	year := ln.at(yearColumn)
	if b.yearAt != 0 && !year.Empty() && !year.isYear() && s.cell.isName() && !ln.Scanned { // the run of months may tell a scan's
		l.failRow(ln, yearColumn, fault.InvalidYear, "não diz o ano; informe-o com quatro algarismos, como 1995")
	}
	s.year = cmp.Or(s.cell.year, year.year, b.year)
	label := wordsOf(cells)
	for _, c := range cells {
		if !c.isMonth() && !c.Empty() {
			s.points = append(s.points, l.newPoint(ln, c.column(), label))
			s.titles, s.keys = append(s.titles, b.titles[c.column()]), append(s.keys, b.keyOf(c.column(), from, column))
		}
	}
	l.stubs, l.widths[s.block] = append(l.stubs, s), max(l.widths[s.block], len(s.points))
}

// keyOf tells a column from those of its lane that have the same title, or none.
func (b *down) keyOf(column, from, months int) string {
	if b.labels[column] == "" {
		return "coluna" + strconv.Itoa(column-months)
	}
	twins := 0
	for other := from; other < column; other++ {
		if b.labels[other] == b.labels[column] {
			twins++
		}
	}
	return "titulo" + strconv.Itoa(twins)
}

// placeStubs gives the rows their years, in the order in which they are read, and their figures to the tracks.
func (l *layout) placeStubs() {
	if l.printed && (len(l.tracks) > 0 || slices.ContainsFunc(l.stubs, stub.isOfAMonth)) && !l.want.Daily {
		l.dropDatedBlocks()
	}
	slices.SortStableFunc(l.stubs, func(a, b stub) int { return cmp.Or(a.block-b.block, a.lane-b.lane) })
	l.giveYears(l.stubs)
	for _, s := range l.stubs {
		if doubt, ok := l.doubts[s.block]; ok {
			l.faults = append(l.faults, doubt)
			delete(l.doubts, s.block)
		}
		for i, p := range s.points {
			if s.year > 0 {
				l.trackOf(s, i).add(l.dated(p, calendar.NewMonth(s.year, s.cell.month), s.cell, s.cell.column()))
			}
		}
	}
}

// usualWords are those of a heading that names no index.
var usualWords = typed.Pattern(`^(?:(?:\d+|\(?%\)?|numero|indice|mes|meses|ano|varia\w*|mensal|acumulad[oa]|jan|dez)(?:_|$))*$`)

// trackOf returns the track of a row's figure. A PDF's tall heading may be cut differently on each page,
// and a scan's misread, so there a column also goes by its place, unless its titles disagree.
func (l *layout) trackOf(s stub, i int) *track {
	title := s.titles[i]
	if !l.printed || l.widths[s.block] < 2 || !s.Scanned && !usualWords().MatchString(table.Label(title)) {
		return l.trackFor(s.keys[i], title, inColumn)
	}
	place := fmt.Sprint("lugar ", s.points[i].column-s.cell.column(), " de ", l.widths[s.block])
	t := l.byTitle[place]
	switch {
	case t == nil:
		t = l.trackFor(s.keys[i], title, inColumn)
		l.byTitle[place] = t
	case t.title == title:
	case roleOf(t.title) == unstated && roleOf(title) != unstated:
		t.title = title
	case roleOf(title) != unstated && roleOf(title) != roleOf(t.title):
		return l.trackFor(s.keys[i], title, inColumn)
	}
	return t
}

func (s stub) isOfAMonth() bool { return s.cell.day == 0 }

// dropDatedBlocks leaves out a PDF's tables of days, such as statements, when it also has a table of months.
func (l *layout) dropDatedBlocks() {
	monthly := map[int]bool{}
	for _, s := range l.stubs {
		monthly[s.block] = monthly[s.block] || s.isOfAMonth()
	}
	l.stubs = slices.DeleteFunc(l.stubs, func(s stub) bool {
		if !monthly[s.block] && s.lane == 0 {
			l.leaveOut(s.line, fault.RowWithoutData, "de outra tabela")
		}
		return !monthly[s.block]
	})
}
