package html

import (
	"math"
	"strconv"
	"strings"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// value is a cell's text or, if that is a way of showing the number stored with it, that number.
// The text tells the format, whose own code may be in any language.
func (c cell) value() grid.Cell {
	shown := c.content[0].cells[0].Text
	if len(c.content) > 1 || len(c.content[0].cells) > 1 {
		shown = joined(c.content, "\n")
	}
	value := grid.Cell{Text: shown}
	if x, err := strconv.ParseFloat(c.stored, 64); err == nil && len(shown) <= grid.LongestLabel {
		if day, ok := storedDate(x, shown); ok {
			value = day
		} else if number, ok := storedNumber(x, shown); ok {
			value = number
		}
	}
	value.Column = int16(c.column)
	return value
}

// storedDate settles which comes first in a date as shown, the day or the month.
func storedDate(x float64, shown string) (grid.Cell, bool) {
	if !strings.ContainsAny(strings.TrimLeft(shown, "-"), "/-") {
		return grid.Cell{}, false
	}
	day, dayErr := typed.Date(shown)
	swapped, _ := typed.Swapped(shown)
	month, monthErr := typed.Month(shown)
	for _, epoch := range []int{0, spreadsheet.Epoch1904} {
		c := spreadsheet.Date.Cell(x, epoch)
		if stored, err := typed.Date(c.Text); err == nil && (stored == day || stored == swapped || dayErr != nil && monthErr == nil && stored.Month() == month) {
			return c, true
		}
	}
	return grid.Cell{}, false
}

// storedNumber gives a number with all its digits, and with the sign that is shown, if any is.
func storedNumber(x float64, shown string) (grid.Cell, bool) {
	if strings.Trim(shown, "#") == "" { // its column was too narrow
		return spreadsheet.Plain.Cell(x, 0), true
	}
	figure := strings.Trim(strings.Replace(shown, "R$", "", 1), " ()+-−%DC")
	if figure == "" || strings.Trim(figure, grid.Digits+".,") != "" {
		return grid.Cell{}, false
	}
	switch {
	case strings.ContainsAny(shown, "(-−D"):
		x = -math.Abs(x)
	case strings.Contains(shown, "C"):
		x = math.Abs(x)
	}
	switch {
	case !strings.Contains(shown, "%"):
		return spreadsheet.Plain.Cell(x, 0), roundsTo(x, figure)
	case roundsTo(x*100, figure):
		return spreadsheet.Percent.Cell(x, 0), true
	}
	return spreadsheet.PercentSign.Cell(x, 0), roundsTo(x, figure)
}

// roundsTo reports whether a figure shows a number, whichever of its separators is decimal.
func roundsTo(x float64, figure string) bool {
	digits, err := strconv.ParseFloat(strings.ReplaceAll(strings.ReplaceAll(figure, ".", ""), ",", ""), 64)
	near := func(places int) bool { return math.Abs(math.Abs(x)*math.Pow10(places)-digits) <= 0.500001 }
	last := strings.LastIndexAny(figure, ".,")
	if last < 0 {
		return err == nil && near(0)
	}
	places := len(figure) - 1 - last
	return err == nil && (near(places) || places == 3 && near(0))
}
