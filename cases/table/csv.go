package table

import (
	"regexp"
	"slices"
	"strings"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// separators are in order of preference: the earlier, the less likely inside a value.
const separators = "\t;|,"

var separatorLine = regexp.MustCompile(`^(?i)"?sep=([\t;|,])"?[\t;|, ]*\n`)

func openText(src Source, f finder) (*sheet, fault.List, error) {
	text, warnings, err := typed.Decode(src.Data)
	if err != nil {
		return nil, nil, err
	}
	for i := range warnings {
		warnings[i].File = src.File
	}
	if err := refuseMarkup(src.File, text); err != nil {
		return nil, nil, err
	}
	p := csvParser{text: text, line: 1}
	if m := separatorLine.FindStringSubmatch(text[:min(len(text), 1024)]); m != nil {
		p = csvParser{text: text[len(m[0]):], line: 2, separator: m[1][0]}
	} else {
		p.separator = chooseSeparator(text, f)
	}
	s := &sheet{file: src.File, separator: p.separator}
	return s, warnings, p.read(s, maxRawRows+1)
}

// chooseSeparator takes the one that finds the most wanted headings and, of those, parts the most rows.
func chooseSeparator(text string, f finder) byte {
	text = strings.TrimLeft(text, "\n")
	text = text[:min(len(text), 1<<20)]
	best, bestScore := byte(';'), []int{0, 0}
	for i := range len(separators) {
		p, s := csvParser{text: text, separator: separators[i]}, &sheet{}
		_ = p.read(s, headRows) // the rows before an error are sample enough
		parted := 0
		for _, r := range s.rows {
			if isParted(r, separators[:i], p.separator) {
				parted++
			}
		}
		if parted == 0 {
			continue
		}
		if score := []int{f.find(s).score, parted}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = p.separator, score
		}
	}
	return best
}

// isParted does not count a row that holds a likelier separator, or is one number with a decimal comma.
func isParted(r row, likelier string, separator byte) bool {
	if separator == ',' && r.fields == 2 && len(r.cells) == 2 && isValue(cell{text: r.cells[0].text + "," + r.cells[1].text}) {
		return false
	}
	if separator == '\t' && strings.HasSuffix(r.cells[0].text, ";") {
		return false // the tabs only align the columns
	}
	return r.fields > 1 && !slices.ContainsFunc(r.cells, func(c cell) bool { return strings.ContainsAny(c.text, likelier) })
}

// csvParser differs from encoding/csv in keeping no blank field, in taking spaces around quotes and
// quotes inside a text, and in never letting a stray quote swallow the rows below it.
type csvParser struct {
	text      string // what is left to read
	line      int
	separator byte
}

func (p *csvParser) read(s *sheet, most int) error {
	var cells []cell
	for number := 1; p.text != "" && len(s.rows) < most; number++ {
		r := row{line: p.line, number: number, cells: cells[:0]}
		for more := true; more; r.fields++ {
			text, ok := p.field()
			if !ok {
				return newFault(fault.Place{File: s.file, Line: p.line}, fault.UnclosedQuote,
					`as aspas abertas na coluna %s não se fecham no fim do campo; feche-as ou apague-as (dentro de um campo entre aspas, escreva "" para cada aspa)`, letters(r.fields))
			}
			text = trim(text)
			if text != "" {
				if r.fields >= maxColumns {
					return aboutRow(newFault(fault.Place{File: s.file, Line: p.line}, fault.TooManyColumns, "passa do limite de 16.384 colunas; confira se o arquivo é mesmo uma tabela"))
				}
				r.cells = append(r.cells, cell{text: text, column: int16(r.fields)})
			}
			more = p.text != "" && p.text[0] == p.separator
			p.text = p.text[min(1, len(p.text)):]
		}
		r.broken = p.line > r.line
		p.line++
		cells = r.cells
		if err := s.add(r); err != nil {
			return err
		}
	}
	return nil
}

// field reads up to the next separator or line end, which it leaves unread.
func (p *csvParser) field() (text string, ok bool) {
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
