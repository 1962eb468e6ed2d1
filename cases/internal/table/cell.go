package table

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// Cell is one value and its place. The error of each reader is a fault.Fault that names that place.
// An empty cell is an error to all of them but Text.
type Cell struct {
	raw   grid.Cell
	sheet *grid.Sheet // nil for a cell made by NewCell
	row   *grid.Row
	place fault.Place // of a cell made by NewCell
	mark  byte
}

// NewCell makes a Cell of text from elsewhere, such as a value of the case file,
// so that one piece of code reads both.
func NewCell(text string, place fault.Place) Cell {
	return Cell{raw: grid.Cell{Text: grid.Trim(text)}, place: place}
}

// Place is where the cell stands; in a table its Key is a reference such as B12.
func (c Cell) Place() fault.Place {
	if c.sheet == nil {
		return c.place
	}
	return c.sheet.Place(c.row, int(c.raw.Column))
}

// Fault returns an error as a fault at this cell.
func (c Cell) Fault(err error) fault.Fault { return typed.At(c.Place(), err) }

// Empty reports whether the cell is blank or holds only the dash that stands for no value.
func (c Cell) Empty() bool { return c.raw.Empty() }

// Text returns the cell's text. A workbook's numbers and dates are written the Brazilian way,
// in a form with only one reading: 1234,5 or 3,37% or 07/06/1995.
func (c Cell) Text() (string, error) {
	switch c.raw.Origin {
	case grid.FromError:
		return "", grid.Fail(c.Place(), fault.CellWithError, "a célula mostra o erro %s; corrija a fórmula ou digite o valor", typed.Quote(c.raw.Text))
	case grid.FromUncalculated:
		return "", grid.Fail(c.Place(), fault.FormulaWithoutResult, "a fórmula da célula foi salva sem o resultado; abra a planilha no Excel ou no LibreOffice, recalcule e salve de novo")
	}
	return c.raw.Text, nil
}

func readCell[T any](c Cell, parse func(string) (T, error)) (value T, err error) {
	text, err := c.Text()
	if err != nil {
		return value, err
	}
	if value, err = parse(text); err != nil {
		return value, c.Fault(err)
	}
	return value, nil
}

// Amount reads a sum of money. If a currency sign was typed with it, it must be that of the given
// day; a zero day takes any.
func (c Cell) Amount(on calendar.Date) (decimal.Decimal, error) {
	return readCell(c, func(text string) (decimal.Decimal, error) {
		if sign, dashed := strings.CutSuffix(text, "-"); dashed && typed.Sign(sign) != "" {
			return decimal.Zero, nil // R$ - is zero in the accounting format
		}
		value, sign, err := typed.Amount(text)
		if err != nil {
			return value, err
		}
		if c.raw.Origin == grid.FromNumber {
			value = withoutResidue(value)
		}
		return value, typed.CheckSign(sign, on)
	})
}

// withoutResidue drops what binary subtraction leaves in an amount, as in 0,0599999999999454.
func withoutResidue(d decimal.Decimal) decimal.Decimal {
	if cents := d.Round(2); d.Exponent() < -6 && d.Round(6).Equal(cents) {
		return cents
	}
	return d
}

// Number reads a rate or a factor, in which a lone separator is decimal. percent tells whether the cell
// shows %, typed or by its format; the value is the one shown, so 3,37% gives 3.37.
func (c Cell) Number() (value decimal.Decimal, percent bool, err error) {
	value, err = readCell(c, func(text string) (d decimal.Decimal, err error) {
		d, percent, err = typed.Number(text)
		return d, err
	})
	return value, percent, err
}

// Level reads the level of an index. 1.033 is read as the rest of its column shows, or is a fault.
func (c Cell) Level() (decimal.Decimal, error) {
	return readCell(c, func(text string) (decimal.Decimal, error) { return typed.Level(text, c.mark) })
}

var oneOfMany = typed.Pattern(`^(\d{1,4})(?: ?/ ?| de )(\d{1,3})$`)

// Integer reads a whole number. In a table, 012/360 is 12, as lenders number instalments.
func (c Cell) Integer() (int, error) {
	n, err := readCell(c, typed.Integer)
	if err == nil || c.sheet == nil {
		return n, err
	}
	if m := oneOfMany().FindStringSubmatch(c.raw.Text); m != nil {
		one, _ := strconv.Atoi(m[1])
		if many, _ := strconv.Atoi(m[2]); one <= many {
			return one, nil
		}
	}
	return 0, err
}

// Date reads a day. In a table it may be a spreadsheet's serial number that lost its format.
func (c Cell) Date() (calendar.Date, error) {
	if day, ok := c.serial(); ok {
		return day, nil
	}
	return readCell(c, typed.Date)
}

// Month reads a month, or the month of what Date reads.
func (c Cell) Month() (calendar.Month, error) {
	if day, ok := c.serial(); ok {
		return day.Month(), nil
	}
	return readCell(c, typed.Month)
}

// serial takes a plain number for a date only from 1964 to 2063, the span of two-digit years.
func (c Cell) serial() (calendar.Date, bool) {
	text := c.raw.Text
	if c.sheet == nil || len(text) < 5 || len(text) > grid.LongestLabel || len(text) > 5 && (text[5] != ',' && text[5] != '.' || strings.Trim(text[6:], grid.Digits) != "") {
		return 0, false
	}
	n, err := strconv.Atoi(text[:5])
	day := calendar.Date(n + c.sheet.Epoch)
	return day, err == nil && day >= calendar.NewDate(1964, 1, 1) && day < calendar.NewDate(2064, 1, 1)
}

// holds reports whether the cell can be read as a kind.
func (c Cell) holds(kind Kind) bool {
	if !c.raw.MayBeValue() {
		return false
	}
	var err error
	switch kind {
	case Date:
		_, err = c.Date()
	case Month:
		_, err = c.Month()
	case Integer:
		_, err = c.Integer()
	default:
		if _, _, err = c.Number(); err != nil {
			_, err = c.Amount(0)
		}
	}
	return err == nil
}
