package grid

import (
	"strings"
	"unicode"

	"laudo/cases/internal/typed"
)

// Cell holds text even for a workbook's numbers and dates, written so that it has only one reading.
type Cell struct {
	Text    string
	Column  int16 // from 0 for A
	Origin  Origin
	Formula bool
}

// Origin is what a file stored in a cell.
type Origin uint8

// The origins. A format that has only text gives only FromText.
const (
	FromText Origin = iota
	FromNumber
	FromDate
	FromError        // #DIV/0! and the like
	FromUncalculated // a formula saved without its result
)

// Digits are the ten digits, for the functions of package strings.
const Digits = "0123456789"

// Empty reports whether the cell is blank or holds only the dash that stands for no value.
func (c Cell) Empty() bool {
	return len(c.Text) <= 6 && c.Origin == FromText && strings.Trim(c.Text, "-–—−") == ""
}

// MayBeValue is the quick test that any number or date passes: it is short and has a digit.
func (c Cell) MayBeValue() bool {
	return len(c.Text) <= LongestLabel && strings.ContainsAny(c.Text, Digits) && c.Origin != FromError && c.Origin != FromUncalculated
}

// IsValue reports whether a cell is a number or a date, which no heading is.
func IsValue(c Cell) bool {
	if !c.MayBeValue() {
		return false
	}
	if _, _, err := typed.Number(c.Text); err == nil {
		return true
	}
	if _, _, err := typed.Amount(c.Text); err == nil {
		return true
	}
	_, err := typed.Month(c.Text)
	return err == nil
}

// Trim drops the spaces and the invisible characters around a cell's text.
func Trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) })
}
