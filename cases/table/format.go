package table

import (
	"encoding/xml"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
)

// format is what a cell's number format changes in the meaning of its number.
type format uint8

const (
	plainFormat   format = iota
	dateFormat           // a serial number of days
	percentFormat        // 0.0337 shown as 3,37%
	percentSign          // 3.37 shown as 3,37%, the sign being mere text
	debitFormat          // 1.06 shown as 1,06 D or -1,06
)

const maxStyles = 1 << 17 // twice what a spreadsheet allows

func (w *workbook) readFormats(part string) error {
	custom := map[string]format{}
	section := ""
	return w.eachElement(part, func(e xml.StartElement) error {
		switch name := e.Name.Local; {
		case len(custom) > maxStyles || len(w.formats) > maxStyles:
			return errMalformed
		case name == "numFmts" || name == "cellStyleXfs" || name == "cellXfs" || name == "dxfs":
			section = name
		case name == "numFmt" && section == "numFmts":
			custom[attribute(e, "numFmtId")] = parseFormat(attribute(e, "formatCode"))
		case name == "xf" && section == "cellXfs":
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

// parseFormat looks at a format's first section, the one for positive numbers.
func parseFormat(code string) format {
	literal := ""
	bare := strings.ToLower(formatPiece.ReplaceAllStringFunc(code[:min(len(code), longestLabel)], func(piece string) string {
		if piece[0] == '"' || piece[0] == '\\' {
			literal += strings.Trim(piece, `"\ `)
		}
		return ""
	}))
	switch literal = strings.TrimSpace(strings.Replace(literal, "R$", "", 1)); {
	case strings.ContainsAny(bare, "dy"), strings.Contains(bare, "m") && !strings.ContainsAny(bare, "hs"):
		return dateFormat
	case strings.Contains(bare, "%"):
		return percentFormat
	case strings.Contains(literal, "%"):
		return percentSign
	case strings.Contains(code, "[<"): // a condition, so the section is not for positive numbers
	case literal == "D", strings.Contains(bare, ".00") && (literal == "-" || strings.HasPrefix(bare, "-")):
		return debitFormat
	}
	return plainFormat
}

// cell writes a stored number as the text that a user would type for it, to the 15 digits that a
// spreadsheet shows: the digits after those are binary noise.
func (f format) cell(stored string, epoch int) cell {
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsNaN(x) || math.Abs(x) > 1e30 {
		return cell{text: stored, origin: fromError}
	}
	const halfSecond = 0.5 / 86400
	if f == dateFormat && x > 366 && x < 2958466 { // a small number in a date's format is just a number
		return cell{text: calendar.Date(int(x+halfSecond) + epoch).String(), origin: fromDate}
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
		if d.IsPositive() {
			d = d.Neg()
		}
	}
	text := strings.Replace(d.String(), ".", ",", 1)
	if _, doubt := typed.Separators(text); doubt != 0 {
		text += "0"
	}
	return cell{text: text + suffix, origin: fromNumber}
}
