package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"laudo/engine/fault"
)

// sheet is a file's cells before any meaning is given to them. It holds only what is not blank, so
// its size follows the content and not the dimensions.
type sheet struct {
	file, name string
	prefix     string // Name! before a cell's reference, in a workbook of several sheets
	separator  byte   // of a text file; 0 for a workbook
	epoch      int    // days to add to a date's serial number
	rows       []row
	width      int // columns up to the last that holds anything
	cells      int
	merges     []merge
}

type row struct {
	line   int // in the file
	number int // as a spreadsheet shows it, which differs in text with line breaks inside quotes
	fields int // of a text file, blank ones included
	hidden bool
	broken bool   // it has line breaks inside quotes
	cells  []cell // by rising column
}

// cell holds text even for a workbook's numbers and dates, written so that it has only one reading.
type cell struct {
	text    string
	column  int16
	origin  origin
	formula bool
}

type origin uint8

const (
	fromText origin = iota
	fromNumber
	fromDate
	fromError       // #DIV/0! and the like
	fromBareFormula // a formula saved without its result
)

func (r *row) search(column int) (i int, found bool) {
	return slices.BinarySearchFunc(r.cells, column, func(c cell, column int) int { return int(c.column) - column })
}

func (r *row) at(column int) cell {
	i, found := r.search(column)
	if !found {
		return cell{column: int16(column)}
	}
	return r.cells[i]
}

// add keeps a row unless it is blank, within the limits.
func (s *sheet) add(r row) error {
	if len(r.cells) == 0 {
		return nil
	}
	s.cells += len(r.cells)
	if s.cells > maxCells {
		return tooManyCells(s.file)
	}
	if len(s.rows) == maxRawRows {
		return tooManyRows(s.file)
	}
	r.cells = slices.Clone(r.cells)
	s.rows = append(s.rows, r)
	s.width = max(s.width, int(r.cells[len(r.cells)-1].column)+1)
	return nil
}

// place names a cell, or the whole row when column is negative.
func (s *sheet) place(r *row, column int) fault.Place {
	p := fault.Place{File: s.file, Line: r.line, Key: strings.TrimSuffix(s.prefix, "!")}
	if column >= 0 {
		p.Key = s.prefix + letters(column) + strconv.Itoa(r.number)
	}
	return p
}

func letters(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return letters(column/26-1) + letters(column%26)
}

// columnIndex reads the letters that start a reference, as the B of B12; it is -1 if there are none or too many.
func columnIndex(reference string) int {
	n := 0
	for _, r := range reference {
		r = unicode.ToUpper(r)
		if r < 'A' || r > 'Z' {
			break
		}
		n = n*26 + int(r-'A') + 1
		if n > maxColumns {
			return -1
		}
	}
	return n - 1
}

func trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) })
}

func newFault(place fault.Place, code, format string, args ...any) fault.Fault {
	return fault.Fault{Place: place, Code: code, Message: fmt.Sprintf(format, args...)}
}

func newWarning(place fault.Place, code, format string, args ...any) fault.Fault {
	f := newFault(place, code, format, args...)
	f.Warning = true
	return f
}

// aboutRow makes "a linha" the subject of a fault's message.
func aboutRow(f fault.Fault) fault.Fault {
	f.Message, f.Hint.AboutRow = "a linha "+f.Message, true
	return f
}

func refusal(file, code, format string, args ...any) fault.Fault {
	return newFault(fault.Place{File: file}, code, format, args...)
}

func tooManyRows(file string) fault.Fault {
	return refusal(file, fault.TooManyRows, "a tabela passa do limite de 200.000 linhas; deixe nela só o período que interessa ao cálculo")
}

func tooManyCells(file string) fault.Fault {
	return refusal(file, fault.TooManyCells, "a tabela passa do limite de 5 milhões de células preenchidas; apague as colunas que o cálculo não usa")
}

// tally gathers faults, and sums up those of one code after the first hundred.
type tally struct {
	list  fault.List
	codes map[string]*codeTally
}

// codeTally counts the faults of one code. The last one listed stands for all that follow it.
type codeTally struct {
	count   int
	last    int    // its position in the list
	message string // its own, without the count
}

func (t *tally) add(f fault.Fault) {
	const most = 100
	if t.codes == nil {
		t.codes = map[string]*codeTally{}
	}
	if t.codes[f.Code] == nil {
		t.codes[f.Code] = &codeTally{}
	}
	c := t.codes[f.Code]
	c.count++
	if c.count <= most+1 {
		c.last, c.message = len(t.list), f.Message
		t.list = append(t.list, f)
		return
	}
	summary := &t.list[c.last]
	summary.Message = fmt.Sprintf("%s (o mesmo ocorre %d vezes, desta linha até a %d)", c.message, c.count-most, f.Line)
	summary.Warning = summary.Warning && f.Warning
}
