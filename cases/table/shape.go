package table

import (
	"regexp"
	"slices"
	"strings"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

const quoteCommas = `salve o arquivo com ponto e vírgula entre as colunas, ou ponha os valores entre aspas ("240,91")`

// checkShape catches a data row of a text file whose fields do not line up with the heading's.
func (s *sorter) checkShape(r *row) {
	separator := s.sheet.separator
	if separator == 0 {
		return
	}
	fields, titled := 0, 0
	for _, h := range s.sheet.rows[s.head.start:s.head.end] {
		fields, titled = max(fields, h.fields), max(titled, int(h.cells[len(h.cells)-1].column)+1)
	}
	last := int(r.cells[len(r.cells)-1].column)
	if separator == ',' {
		if i := s.splitNumber(r, fields > 0 && (r.fields > fields || last >= titled)); i >= 0 {
			f := newFault(s.sheet.place(r, int(r.cells[i].column)), fault.NumberSplitByComma, "%s parece um só valor, partido em duas colunas pela vírgula; %s",
				typed.Quote(r.cells[i].text+","+r.cells[i+1].text), quoteCommas)
			f.Warning = fields > 0 && r.fields <= fields && last < titled
			s.found.add(f)
			return
		}
	}
	if fields > 0 && last >= fields {
		s.found.add(aboutRow(newFault(s.sheet.place(r, last), fault.TooManyFields, "tem %d campos, e o cabeçalho, %d; se um texto contém o separador, ponha-o entre aspas; se é outra coluna, dê-lhe um título", last+1, fields)))
	}
	for _, c := range r.cells {
		if r.broken && s.holdsRow(c.text, fields) {
			s.found.add(newFault(s.sheet.place(r, int(c.column)), fault.UnclosedQuote, "o campo entre aspas %s ocupa mais de uma linha e parece conter outras linhas da tabela; apague as aspas soltas ou, se é um só texto, escreva-o em uma linha", typed.Quote(c.text)))
		}
	}
}

// holdsRow reports whether a text has a line shaped like a data row, as when two ditto marks (")
// enclose the row between them.
func (s *sorter) holdsRow(text string, fields int) bool {
	for line := range strings.Lines(text) {
		parts := strings.SplitN(line, string(s.sheet.separator), widestHeading)
		if len(parts) >= max(2, fields-1) && slices.ContainsFunc(s.columns, func(c column) bool {
			raw := cell{}
			if c.index < len(parts) {
				raw.text = trim(parts[c.index])
			}
			return Cell{raw: raw}.holds(c.kind)
		}) {
			return true
		}
	}
	return false
}

var (
	wholePart = regexp.MustCompile(`^[-−(]?(?:[A-Za-z]{1,3}\$)?[-− \x{a0}]*\d[\d.]*$`)
	centsPart = regexp.MustCompile(`^\d+(?:\.\d\d)?[ %)DC-]*$`)
)

// splitNumber returns the position in r.cells of a number that a comma may have cut, or -1. Unless the
// row overflows, that takes a figure with no decimals followed by digits in a column that holds no figure.
func (s *sorter) splitNumber(r *row, overflows bool) int {
	kindAt := func(c cell) Kind {
		if i := slices.IndexFunc(s.typedColumns, func(t column) bool { return t.index == int(c.column) }); i >= 0 {
			return s.typedColumns[i].kind
		}
		return Text
	}
	found := -1
	for i, next := range r.cells[1:] {
		c := r.cells[i]
		kind := kindAt(c)
		figure := kind == Amount || kind == Number || kind == Level
		suspect := overflows || figure && kindAt(next) == Text && (len(next.text) == 2 || s.head.start == s.head.end)
		if !suspect || next.column != c.column+1 || !wholePart.MatchString(c.text) || !centsPart.MatchString(next.text) {
			continue
		}
		if mark, _ := typed.Separators(c.text); mark == '.' {
			continue
		}
		found = i
		if figure {
			break
		}
	}
	return found
}
