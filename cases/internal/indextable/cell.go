package indextable

import (
	"strconv"
	"strings"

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
	yearAndMonth = typed.Pattern(`^(\d{4})(?:[.,]?(\d\d)|[.,](1))$`)
	yearInWords  = typed.Pattern(`^(?:ano|year|exercicio)(?:_de)?:?_?(\d{4})$`)
	// statisticalMonth is 2012M03.
	statisticalMonth = typed.Pattern(`^(\d{4})_?m(\d\d)$`)
	monthName        = typed.Pattern(`^[a-z]{3,9}\.?$`)
)

func classify(raw grid.Cell) cell {
	c := cell{Cell: raw}
	switch {
	case raw.Origin == grid.FromError || raw.Origin == grid.FromUncalculated:
		c.figure = true // reading it says what is wrong
	case raw.Empty() || len(raw.Text) > longestCell:
	case !raw.MayBeValue():
		if name := typed.Fold(raw.Text); monthName().MatchString(name) {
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
	if m := yearAndMonth().FindStringSubmatch(text); m != nil {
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
		if m := yearInWords().FindStringSubmatch(folded); m != nil {
			c.year, _ = periodInFigure(m[1])
			return
		}
		if m := statisticalMonth().FindStringSubmatch(folded); m != nil {
			text = m[2] + "/" + m[1]
		}
	}
	if month, err := typed.Month(text); err == nil {
		c.year, c.month = month.Year(), numberOf(month)
		c.day, _ = typed.Date(text)
	}
}
