package table

import (
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

const quoteCommas = `salve o arquivo com ponto e vírgula entre as colunas, ou ponha os valores entre aspas ("240,91")`

// checkShape catches a data row of a text file whose fields do not line up with the heading's.
func (s *classifier) checkShape(r *grid.Row) {
	separator := s.sheet.Separator
	if separator == 0 {
		return
	}
	fields, titled := 0, 0
	for _, h := range s.sheet.Rows[s.head.start:s.head.end] {
		fields, titled = max(fields, h.Fields), max(titled, int(h.Cells[len(h.Cells)-1].Column)+1)
	}
	last := int(r.Cells[len(r.Cells)-1].Column)
	if separator == ',' {
		if i := s.splitNumber(r, fields > 0 && (r.Fields > fields || last >= titled)); i >= 0 && (r.Fields != fields || last < titled || !s.hasUntitledColumn(fields)) {
			f := grid.Fail(s.sheet.Place(r, int(r.Cells[i].Column)), fault.NumberSplitByComma, "%s parece um só valor, partido em duas colunas pela vírgula; %s",
				typed.Quote(r.Cells[i].Text+","+r.Cells[i+1].Text), quoteCommas)
			f.Warning = fields > 0 && r.Fields <= fields && last < titled
			s.found.add(f)
			return
		}
	}
	if fields > 0 && last >= fields {
		s.found.add(grid.AboutRow(grid.Fail(s.sheet.Place(r, last), fault.TooManyFields, "tem %d campos, e o cabeçalho, %d; se um texto contém o separador, ponha-o entre aspas; se é outra coluna, dê-lhe um título", last+1, fields)))
	}
	for _, c := range r.Cells {
		if r.Multiline && s.holdsRow(c.Text, fields) {
			s.found.add(grid.Fail(s.sheet.Place(r, int(c.Column)), fault.UnclosedQuote, "o campo entre aspas %s ocupa mais de uma linha e parece conter outras linhas da tabela; apague as aspas soltas ou, se é um só texto, escreva-o em uma linha", typed.Quote(c.Text)))
		}
	}
}

// hasUntitledColumn reports whether the last field of a file of commas is a column with no title, and not what a cut number pushed
// there. It is so if some row fills it and has a decimal point, and no two of its cells could be the thousands of one number.
func (s *classifier) hasUntitledColumn(fields int) bool {
	rows := s.sheet.Rows[s.head.end:]
	return slices.ContainsFunc(rows[:min(len(rows), grid.HeadRows)], func(r grid.Row) bool {
		pointed := false
		for i, c := range r.Cells {
			if i > 0 && thousands(r.Cells[i-1].Text, c.Text) {
				return false
			}
			mark, _ := typed.Separators(c.Text)
			pointed = pointed || mark == '.'
		}
		return pointed && r.Fields == fields && int(r.Cells[len(r.Cells)-1].Column) == fields-1
	})
}

// thousands reports whether two fields, joined by a comma, are one number such as 2,261.16.
func thousands(first, second string) bool {
	group, _, _ := strings.Cut(second, ".")
	_, _, err := typed.Amount(strings.Trim(first, "(") + "," + strings.TrimRight(group, " )DC-") + ".00")
	return err == nil
}

// holdsRow reports whether a text has a line shaped like a data row, as when two ditto marks (")
// enclose the row between them.
func (s *classifier) holdsRow(text string, fields int) bool {
	for line := range strings.Lines(text) {
		parts := strings.SplitN(line, string(s.sheet.Separator), widestHeading)
		if len(parts) >= max(2, fields-1) && slices.ContainsFunc(s.columns, func(c column) bool {
			raw := grid.Cell{}
			if c.index < len(parts) {
				raw.Text = grid.Trim(parts[c.index])
			}
			return Cell{raw: raw}.holds(c.kind)
		}) {
			return true
		}
	}
	return false
}

var (
	wholePart = typed.Pattern(`^[-−(]?(?:[A-Za-z]{1,3}\$)?[-− \x{a0}]*\d[\d.]*$`)
	centsPart = typed.Pattern(`^\d+(?:\.\d\d)?[ %)DC-]*$`)
)

// splitNumber returns the position in r.cells of a number that a comma may have cut, or -1. Unless the
// row overflows, that takes a figure with no decimals followed by digits in a column that holds no figure.
func (s *classifier) splitNumber(r *grid.Row, overflows bool) int {
	kindAt := func(c grid.Cell) Kind {
		if i := slices.IndexFunc(s.typedColumns, func(t column) bool { return t.index == int(c.Column) }); i >= 0 {
			return s.typedColumns[i].kind
		}
		return Text
	}
	found := -1
	for i, next := range r.Cells[1:] {
		c := r.Cells[i]
		kind := kindAt(c)
		figure := kind == Amount || kind == Number || kind == Level
		suspect := overflows || figure && kindAt(next) == Text && (len(next.Text) == 2 || s.head.start == s.head.end)
		if !suspect || next.Column != c.Column+1 || !wholePart().MatchString(c.Text) || !centsPart().MatchString(next.Text) {
			continue
		}
		if mark, _ := typed.Separators(c.Text); mark == '.' {
			continue
		}
		found = i
		if figure {
			break
		}
	}
	return found
}
