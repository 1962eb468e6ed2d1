package xlsx

import (
	"encoding/xml"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// format is what a cell's number format changes in the meaning of its number.
type format uint8

const (
	plainFormat    format = iota
	dateFormat            // a serial number of days
	percentFormat         // 0.0337 shown as 3,37%
	percentSign           // 3.37 shown as 3,37%, the sign being mere text
	debitFormat           // 1.06 shown as 1,06 D or -1,06
	invertedFormat        // also -1.06 shown as 1,06 C or 1,06
)

const maxStyles = 1 << 17 // twice what a spreadsheet allows

func (w *workbook) readFormats(part string) error {
	custom := map[string]format{}
	within := ""
	return w.eachElement(part, func(e xml.StartElement) error {
		switch name := e.Name.Local; {
		case len(custom) > maxStyles || len(w.formats) > maxStyles:
			return errMalformed
		case name == "numFmts" || name == "cellStyleXfs" || name == "cellXfs" || name == "dxfs":
			within = name
		case name == "numFmt" && within == "numFmts":
			custom[attribute(e, "numFmtId")] = parseFormat(attribute(e, "formatCode"))
		case name == "xf" && within == "cellXfs":
			id := attribute(e, "numFmtId")
			f, ok := custom[id]
			if !ok {
				f = builtInFormat(id)
			}
			w.formats = append(w.formats, f)
		}
		return nil
	})
}

// builtInFormat follows the numbering of ECMA-376.
func builtInFormat(id string) format {
	switch n, _ := strconv.Atoi(id); {
	case n == 9 || n == 10:
		return percentFormat
	case n >= 14 && n <= 17, n == 22, n >= 27 && n <= 31, n == 36, n >= 50 && n <= 58:
		return dateFormat
	}
	return plainFormat
}

// formatPiece matches literal text, padding, colours and locales: all that is not a placeholder.
var formatPiece = regexp.MustCompile(`"[^"]*"|\\.|[_*].|\[[^\]]*\]|(?i:general)|;.*`)

// section is the part of a format for one sign: its placeholders in lower case, and its literal text.
type section struct{ placeholders, literal string }

func cutSection(code string) (first section, rest string) {
	first.placeholders = strings.ToLower(formatPiece.ReplaceAllStringFunc(code, func(piece string) string {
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

// parseFormat goes by a format's first section, the one for positive numbers.
func parseFormat(code string) format {
	positive, rest := cutSection(code[:min(len(code), grid.LongestLabel)])
	negative, _ := cutSection(rest)
	switch placeholders, literal := positive.placeholders, positive.literal; {
	case strings.ContainsAny(placeholders, "dy"), strings.Contains(placeholders, "m") && !strings.ContainsAny(placeholders, "hs"):
		return dateFormat
	case strings.Contains(placeholders, "%"):
		return percentFormat
	case strings.Contains(literal, "%"):
		return percentSign
	case strings.Contains(code, "[<"): // a condition, so the section is not for positive numbers
	case positive.showsDebit() && negative.placeholders != "" && !negative.showsDebit():
		return invertedFormat
	case positive.showsDebit():
		return debitFormat
	}
	return plainFormat
}

// cell writes a stored number as the text that a user would type for it, to the 15 digits that a
// spreadsheet shows: the digits after those are binary noise.
func (f format) cell(stored string, epoch int) grid.Cell {
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsNaN(x) || math.Abs(x) > 1e30 {
		return grid.Cell{Text: stored, Origin: grid.FromError}
	}
	const halfSecond = 0.5 / 86400
	if f == dateFormat && x > 366 && x < 2958466 { // a small number in a date's format is just a number
		return grid.Cell{Text: calendar.Date(int(x+halfSecond) + epoch).String(), Origin: grid.FromDate}
	}
	if math.Abs(x) < 1e-15 {
		x = 0
	}
	d := decimal.RequireFromString(strconv.FormatFloat(x, 'e', 14, 64))
	suffix := ""
	switch f {
	case percentFormat:
		d, suffix = d.Shift(2), "%"
	case percentSign:
		suffix = "%"
	case debitFormat:
		d = d.Abs().Neg()
	case invertedFormat:
		d = d.Neg()
	}
	text := strings.Replace(d.String(), ".", ",", 1)
	if _, doubt := typed.Separators(text); doubt != 0 {
		text += "0"
	}
	return grid.Cell{Text: text + suffix, Origin: grid.FromNumber}
}
