package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"laudo/engine/calc"
	"laudo/report/internal/tables"
)

// bytesPerCell is about what a cell with a formula takes.
const bytesPerCell = 72

// scratch holds the rows of a whole workbook, which are a batch's largest allocation.
var scratch = sync.Pool{New: func() any { return new([]byte) }}

// room makes the scratch large enough for the sheets, and empty.
func (b *book) room(buf []byte) []byte {
	cells := 0
	for _, s := range b.sheets {
		for _, line := range s.rows {
			cells += len(line.cells)
		}
	}
	return slices.Grow(buf[:0], cells*bytesPerCell)
}

// rowsOf writes the XML of a sheet's rows. excelize writes the rest of the file:
// its stream writer took more time on these than the whole laudo does.
func (w *writer) rowsOf(s *sheet, widths []int) []byte {
	out, start := w.xml, len(w.xml)
	for r := 0; r < len(s.rows); r++ { // the working sheet grows as it is printed
		line := s.rows[r]
		out = strconv.AppendInt(append(out, `<row r="`...), int64(r+1), 10)
		if height := line.height(widths[:s.printed]); height > 0 {
			out = strconv.AppendInt(append(out, `" customHeight="1" ht="`...), int64(height), 10)
		}
		out = append(out, `">`...)
		for col, c := range line.cells {
			if !c.Blank() || line.role == total {
				out = w.appendCell(out, address{s, int32(r), int32(col)}, line.role, c)
			}
		}
		out = append(out, "</row>"...)
	}
	w.xml = out
	return out[start:]
}

// height is the room, in points, of a row that wraps; 0 for an ordinary one.
func (r row) height(widths []int) int {
	const line, titleLine, tallest = 13, 19, 400
	lines := 0
	switch r.role {
	case heading:
		lines = 3
	case note, title:
		room, letters := 0, utf8.RuneCountInString(r.cells[0].Text)
		for _, w := range widths {
			room += w
		}
		if r.role == title {
			return min((letters*3/2/max(room, 1)+1)*titleLine, tallest)
		}
		lines = letters/max(room, 1) + 1
	case body:
		for _, c := range r.cells {
			if len(c.Text) > widest-2 {
				lines = max(lines, utf8.RuneCountInString(c.Text)/(widest-2)+1)
			}
		}
	}
	return min(lines*line, tallest)
}

func (w *writer) appendCell(out []byte, at address, r role, c tables.Cell) []byte {
	l := look{role: r, format: c.Format}
	var formula []byte
	if c.Num != nil {
		formula = w.formula(at, c.Num)
		l.places, l.input = places(c), len(formula) == 0 && c.Num.Op() == calc.OpInput
	} else if c.Text != "" {
		l.wrap, l.indent = r == note || r == title || r == body && len(c.Text) > widest-2, r == body && at.col > 0
	}
	out = at.appendTo(append(out, `<c r="`...))
	out = strconv.AppendInt(append(out, `" s="`...), int64(w.styles.id(l)), 10)
	switch {
	case len(formula) > 0:
		out = appendValue(append(append(append(out, `"><f>`...), formula...), "</f><v>"...), c.Num)
	case c.Num != nil:
		out = appendValue(append(out, `"><v>`...), c.Num)
	case c.Format != tables.Text:
		out = strconv.AppendInt(append(out, `"><v>`...), int64(c.Whole), 10)
	case c.Text != "":
		return append(appendText(append(out, `" t="inlineStr"><is><t xml:space="preserve">`...), c.Text), "</t></is></c>"...)
	default:
		return append(out, `"/>`...)
	}
	return append(out, "</v></c>"...)
}

// mostDigits is what a spreadsheet keeps of a number.
const mostDigits = 15

func appendValue(out []byte, x *calc.Num) []byte {
	switch places := max(x.Places(), 0); {
	case x.Sign() == 0:
		return append(out, '0')
	case x.WholeDigits()+places <= mostDigits:
		return x.AppendFixed(out, 0, places)
	}
	return strconv.AppendFloat(out, x.Float(), 'f', -1, 64)
}

// longestText is a cell's limit in UTF-16 units, less room for an ellipsis.
const longestText = 32767 - 2

// coded is how a workbook spells a character by its number, which a user's text must not be taken for.
var coded = regexp.MustCompile(`^_x[0-9A-Fa-f]{4}_`)

func appendText(out []byte, text string) []byte {
	units := 0
	for i, r := range text {
		if units++; r > 0xFFFF {
			units++
		}
		switch {
		case units > longestText:
			return append(out, "…"...)
		case strings.ContainsRune("<>&", r):
			out = append(strconv.AppendInt(append(out, "&#"...), int64(r), 10), ';')
		case r == '_' && coded.MatchString(text[i:]):
			out = append(out, "_x005F_"...)
		case r < ' ' && r != '\n' && r != '\t', r == 0xFFFE, r == 0xFFFF:
			out = append(out, ' ')
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return out
}
