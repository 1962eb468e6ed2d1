package indextable

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/misread"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// cell is a cell with all that it may mean. A figure such as 2013, 3 or 1948.01 may also be a year or
// a month, which only its neighbours tell.
type cell struct {
	grid.Cell
	figure      bool
	year, month int // 0 where it tells none
	day         calendar.Date
}

func (c cell) column() int { return int(c.Column) }

func (c cell) isYear() bool { return c.year > 0 && c.month == 0 }

// isName reports whether the cell is a month without its year.
func (c cell) isName() bool { return !c.figure && c.month > 0 && c.year == 0 }

// isWhole reports whether the cell is a month with its year, or a day.
func (c cell) isWhole() bool { return !c.figure && c.month > 0 && c.year > 0 }

func (c cell) isMonth() bool { return !c.figure && c.month > 0 }

func (c cell) isFigure() bool { return c.figure }

func (c cell) isWords() bool { return !c.figure && c.month == 0 && c.year == 0 && !c.Empty() }

// mayBeWhole reports whether the cell is a figure such as 1948.01 or 194801.
func (c cell) mayBeWhole() bool { return c.figure && c.month > 0 && c.year > 0 }

// mayBeName reports whether the cell is a number from 1 to 12.
func (c cell) mayBeName() bool { return c.figure && c.month > 0 && c.year == 0 }

func (c cell) whole() calendar.Month { return calendar.NewMonth(c.year, c.month) }

// The range of a table's years.
const firstYear, lastYear = 1900, 2199

var (
	yearAndMonth = regexp.MustCompile(`^(\d{4})(?:[.,]?(\d\d)|[.,](1))$`)
	yearInWords  = regexp.MustCompile(`^(?:ano|year|exercicio)(?:_de)?:?_?(\d{4})$`)
	// statisticalMonth is 2012M03.
	statisticalMonth = regexp.MustCompile(`^(\d{4})_?m(\d\d)$`)
	monthName        = regexp.MustCompile(`^[a-z]{3,9}\.?$`)
)

func classify(raw grid.Cell) cell {
	c := cell{Cell: raw}
	switch {
	case raw.Origin == grid.FromError || raw.Origin == grid.FromUncalculated:
		c.figure = true // reading it says what is wrong
	case raw.Empty() || len(raw.Text) > longestCell:
	case !raw.MayBeValue():
		if name := typed.Fold(raw.Text); monthName.MatchString(name) {
			c.month = monthNamed(name)
		}
	case !strings.Contains(raw.Text, "/") && isNumber(raw.Text):
		c.figure = true
		c.year, c.month = periodInFigure(raw.Text)
	default:
		c.readPeriod()
	}
	return c
}

func isNumber(text string) bool {
	if _, _, err := typed.Number(text); err == nil {
		return true
	}
	_, err := typed.Level(text, ',')
	return err == nil
}

// monthNamed returns the number of a month's name in Portuguese or in English, or 0.
func monthNamed(name string) int {
	m, err := typed.Month(strings.TrimSuffix(name, ".") + "/2000")
	if err != nil {
		return 0
	}
	return numberOf(m)
}

// numberOf is 1 for January.
func numberOf(m calendar.Month) int { return int(m-calendar.NewMonth(m.Year(), 1)) + 1 }

// periodInFigure reads a figure as a year, a month's number, or both. A workbook keeps October's 1948.10 as 1948,1.
func periodInFigure(text string) (year, month int) {
	if m := yearAndMonth.FindStringSubmatch(text); m != nil {
		year, _ = strconv.Atoi(m[1])
		month, _ = strconv.Atoi(m[2] + strings.Replace(m[3], "1", "10", 1))
		if year < firstYear || year > lastYear || month < 1 || month > 12 {
			return 0, 0
		}
		return year, month
	}
	switch n, err := strconv.ParseUint(text, 10, 16); {
	case err != nil:
	case len(text) == 4 && n >= firstYear && n <= lastYear:
		year = int(n)
	case len(text) <= 2 && n <= 12:
		month = int(n)
	}
	return year, month
}

func (c *cell) readPeriod() {
	text := c.Text
	if text[0] > '9' || len(text) > 4 && text[4] != '/' && text[2] != '/' {
		folded := typed.Fold(text)
		if m := yearInWords.FindStringSubmatch(folded); m != nil {
			c.year, _ = periodInFigure(m[1])
			return
		}
		if m := statisticalMonth.FindStringSubmatch(folded); m != nil {
			text = m[2] + "/" + m[1]
		}
	}
	if month, err := typed.Month(text); err == nil {
		c.year, c.month = month.Year(), numberOf(month)
		c.day, _ = typed.Date(text)
	}
}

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
