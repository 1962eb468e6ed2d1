package spreadsheet

import (
	"math"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// Format is what a cell's number format changes in the meaning of its number.
type Format uint8

// The formats.
const (
	Plain       Format = iota
	Date               // a serial number of days
	Percent            // 0.0337 shown as 3,37%
	PercentSign        // 3.37 shown as 3,37%, the sign being mere text
	Debit              // 1.06 shown as 1,06 D or -1,06
	Inverted           // also -1.06 shown as 1,06 C or 1,06
)

// BuiltInFormat follows the numbering of ECMA-376.
func BuiltInFormat(n int) Format {
	switch {
	case n == 9 || n == 10:
		return Percent
	case n >= 14 && n <= 17, n == 22, n >= 27 && n <= 31, n == 36, n >= 50 && n <= 58:
		return Date
	}
	return Plain
}

// formatPiece matches literal text, padding, colours and locales: all that is not a placeholder.
var formatPiece = typed.Pattern(`"[^"]*"|\\.|[_*].|\[[^\]]*\]|(?i:general)|;.*`)

// section is the part of a format for one sign: its placeholders in lower case, and its literal text.
type section struct{ placeholders, literal string }

func cutSection(code string) (first section, rest string) {
	first.placeholders = strings.ToLower(formatPiece().ReplaceAllStringFunc(code, func(piece string) string {
		switch piece[0] {
		case '"', '\\':
			first.literal += strings.Trim(piece, `"\ `)
		case ';':
			rest = piece[1:]
		}
		return ""
	}))
	first.literal = strings.TrimSpace(strings.Replace(first.literal, "R$", "", 1))
	return first, rest
}

func (s section) showsDebit() bool {
	return s.literal == "D" || strings.Contains(s.placeholders, ".00") && (s.literal == "-" || strings.HasPrefix(s.placeholders, "-"))
}

// ParseFormat goes by a format's first section, the one for positive numbers.
func ParseFormat(code string) Format {
	positive, rest := cutSection(code[:min(len(code), grid.LongestLabel)])
	negative, _ := cutSection(rest)
	switch placeholders, literal := positive.placeholders, positive.literal; {
	case strings.ContainsAny(placeholders, "dy"), strings.Contains(placeholders, "m") && !strings.ContainsAny(placeholders, "hs"):
		return Date
	case strings.Contains(placeholders, "%"):
		return Percent
	case strings.Contains(literal, "%"):
		return PercentSign
	case strings.Contains(code, "[<"): // a condition, so the section is not for positive numbers
	case positive.showsDebit() && negative.placeholders != "" && !negative.showsDebit():
		return Inverted
	case positive.showsDebit():
		return Debit
	}
	return Plain
}

// ParseCell is Cell for a number stored as text.
func (f Format) ParseCell(stored string, epoch int) grid.Cell {
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return grid.Cell{Text: stored, Origin: grid.FromError}
	}
	return f.Cell(x, epoch)
}

// Cell writes a stored number as the text that a user would type for it, to the 15 digits that a
// spreadsheet shows: the digits after those are binary noise.
func (f Format) Cell(x float64, epoch int) grid.Cell {
	if math.IsNaN(x) || math.Abs(x) > 1e30 {
		return grid.Cell{Text: strconv.FormatFloat(x, 'G', -1, 64), Origin: grid.FromError}
	}
	const halfSecond = 0.5 / 86400
	if f == Date && x > 366 && x < 2958466 { // a small number in a date's format is just a number
		return grid.Cell{Text: calendar.Date(int(x+halfSecond) + epoch).String(), Origin: grid.FromDate}
	}
	if math.Abs(x) < 1e-15 {
		x = 0
	}
	d := decimal.RequireFromString(strconv.FormatFloat(x, 'e', 14, 64))
	suffix := ""
	switch f {
	case Percent:
		d, suffix = d.Shift(2), "%"
	case PercentSign:
		suffix = "%"
	case Debit:
		d = d.Abs().Neg()
	case Inverted:
		d = d.Neg()
	}
	text := strings.Replace(d.String(), ".", ",", 1)
	if _, doubt := typed.Separators(text); doubt != 0 {
		text += "0"
	}
	return grid.Cell{Text: text + suffix, Origin: grid.FromNumber}
}
