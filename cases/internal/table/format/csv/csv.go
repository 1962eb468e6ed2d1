// Package csv reads text whose fields are parted by tabs, semicolons, bars or commas.
package csv

import (
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// separators are in order of preference: the earlier, the less likely inside a value.
const separators = "\t;|,"

var separatorLine = typed.Pattern(`^(?i)"?sep=([\t;|,])"?[\t;|, ]*\n`)

// Read is the grid.Reader of CSV. Unless a first line such as sep=; names the separator, it tries each.
func Read(file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	text := file.Text
	p := parser{text: text, line: 1}
	if m := separatorLine().FindStringSubmatch(text[:min(len(text), 1024)]); m != nil {
		p = parser{text: text[len(m[0]):], line: 2, separator: m[1][0]}
	} else {
		p.separator = chooseSeparator(text, rate)
	}
	s := &grid.Sheet{File: file.Name, Format: "CSV", Separator: p.separator}
	s.Rows = make([]grid.Row, 0, min(strings.Count(text, "\n")+1, grid.MaxRows))
	return s, p.read(s, grid.MaxRows+1)
}

// chooseSeparator takes the one that finds the most wanted headings and, of those, parts the most rows.
func chooseSeparator(text string, rate grid.Rater) byte {
	text = strings.TrimLeft(text, "\n")
	text = text[:min(len(text), 1<<20)]
	best, bestScore := byte(';'), []int{0, 0}
	for i := range len(separators) {
		p, s := parser{text: text, separator: separators[i]}, &grid.Sheet{}
		_ = p.read(s, grid.HeadRows) // the rows before an error are sample enough
		parted := 0
		for _, r := range s.Rows {
			if isParted(r, separators[:i], p.separator) {
				parted++
			}
		}
		if parted == 0 {
			continue
		}
		if score := []int{rate(s).Headings, parted}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = p.separator, score
		}
	}
	return best
}

// isParted reports whether a separator splits a row. It does not if the row holds a likelier separator, or is one number with a decimal comma.
func isParted(r grid.Row, likelier string, separator byte) bool {
	if separator == ',' && r.Fields == 2 && len(r.Cells) == 2 && grid.IsValue(grid.Cell{Text: r.Cells[0].Text + "," + r.Cells[1].Text}) {
		return false
	}
	if separator == '\t' && strings.HasSuffix(r.Cells[0].Text, ";") {
		return false // the tabs only align the columns
	}
	return r.Fields > 1 && !slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return strings.ContainsAny(c.Text, likelier) })
}

// parser differs from encoding/csv in keeping no blank field, in taking spaces around quotes and
// quotes inside a text, and in never letting a stray quote swallow the rows below it.
type parser struct {
	text      string // what is left to read
	line      int
	separator byte
}

func (p *parser) read(s *grid.Sheet, most int) error {
	var cells []grid.Cell
	for number := 1; p.text != "" && len(s.Rows) < most; number++ {
		r := grid.Row{Line: p.line, Number: number, Cells: cells[:0]}
		for more := true; more; r.Fields++ {
			text, ok := p.field()
			if !ok {
				return grid.Fail(fault.Place{File: s.File, Line: p.line}, fault.UnclosedQuote,
					`as aspas abertas na coluna %s não se fecham no fim do campo; feche-as ou apague-as (dentro de um campo entre aspas, escreva "" para cada aspa)`, grid.Letters(r.Fields))
			}
			text = grid.Trim(text)
			if text != "" {
				if r.Fields >= grid.MaxColumns {
					return grid.AboutRow(grid.Fail(fault.Place{File: s.File, Line: p.line}, fault.TooManyColumns, "passa do limite de 16.384 colunas; confira se o arquivo é mesmo uma tabela"))
				}
				r.Cells = append(r.Cells, grid.Cell{Text: text, Column: int16(r.Fields)})
			}
			more = p.text != "" && p.text[0] == p.separator
			p.text = p.text[min(1, len(p.text)):]
		}
		r.Multiline = p.line > r.Line
		p.line++
		cells = r.Cells
		if err := s.Add(r); err != nil {
			return err
		}
	}
	return nil
}

// field reads up to the next separator or line end, which it leaves unread.
func (p *parser) field() (text string, ok bool) {
	// ="0123" is how exports keep a spreadsheet from reading a text as a number.
	if inner, quoted := strings.CutPrefix(strings.TrimPrefix(strings.TrimLeft(p.text, " "), "="), `"`); quoted {
		end := closingQuote(inner)
		if end < 0 {
			return "", false
		}
		breaks := strings.Count(inner[:end], "\n")
		if rest := strings.TrimLeft(inner[end+1:], " "); rest == "" || rest[0] == p.separator || rest[0] == '\n' {
			p.text, p.line = rest, p.line+breaks
			return strings.ReplaceAll(inner[:end], `""`, `"`), true
		}
		if breaks > 0 || strings.IndexByte(inner[:end], p.separator) >= 0 {
			return "", false
		}
	}
	end := 0
	for end < len(p.text) && p.text[end] != p.separator && p.text[end] != '\n' {
		end++
	}
	text, p.text = p.text[:end], p.text[end:]
	return text, true
}

func closingQuote(s string) int {
	for i := 0; i < len(s); i++ {
		if s[i] != '"' {
			continue
		}
		if i+1 == len(s) || s[i+1] != '"' {
			return i
		}
		i++
	}
	return -1
}
