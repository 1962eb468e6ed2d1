package paged

import (
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/table"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Unstack returns a PDF's cells with each instalment that is printed on two lines, under titles stacked likewise, as one row.
// The lower figure of a column goes to a new one on its right. It is nil if a title does not tell which figure is which.
func Unstack(v *bound.Value, s *grid.Sheet) *grid.Sheet {
	var numbers []int
	headings, data := map[int]*grid.Row{}, map[int][]*grid.Row{}
	for i := range s.Rows {
		switch r := &s.Rows[i]; {
		case r.Table == 0:
		case !r.Heading:
			data[r.Table] = append(data[r.Table], r)
		case headings[r.Table] == nil:
			headings[r.Table], numbers = r, append(numbers, r.Table)
		}
	}
	for _, n := range numbers {
		doubled := doubledColumns(data[n])
		whole := slices.DeleteFunc(slices.Clone(doubled), func(c int16) bool { return len(titlesIn(headings[n].At(int(c)).Text)) == 2 })
		switch {
		case doubled == nil && seemsStacked(headings[n], data[n]):
			v.Report(grid.Fail(s.Place(headings[n], -1), fault.UnsureLayout, "cada parcela parece ocupar duas linhas, mas nem todas formam pares; %s", retype))
			return nil
		case len(doubled)-len(whole) < 2:
		case len(whole) == 0:
			s = unstacked(s, n, doubled)
		default:
			v.Report(grid.Fail(s.Place(headings[n], int(whole[0])), fault.UnsureLayout,
				"cada parcela ocupa duas linhas, e o título %s não diz o que é o valor de cima e o de baixo; %s",
				typed.Quote(headings[n].At(int(whole[0])).Text), retype))
			return nil
		}
	}
	return s
}

const retype = "digite a tabela numa planilha, com uma linha por parcela, e use-a no lugar do PDF"

// seemsStacked reports whether most of a heading's titles are two, and about half the rows lack the first column.
func seemsStacked(heading *grid.Row, data []*grid.Row) bool {
	double := slices.DeleteFunc(slices.Clone(heading.Cells), func(c grid.Cell) bool { return len(titlesIn(c.Text)) != 2 })
	keyless := slices.DeleteFunc(slices.Clone(data), func(r *grid.Row) bool { return !r.At(int(heading.Cells[0].Column)).Empty() })
	return len(double) >= 3 && 2*len(double) > len(heading.Cells) && 5*len(keyless) >= 2*len(data)
}

// doubledColumns lists the columns that have a figure on both lines of a pair, if the rows go in pairs:
// some column, such as the instalment's number, is filled in just one line of each.
func doubledColumns(data []*grid.Row) (doubled []int16) {
	if len(data) < 4 || len(data)%2 != 0 {
		return nil
	}
	if !slices.ContainsFunc(slices.Concat(data[0].Cells, data[1].Cells), func(c grid.Cell) bool {
		for pair := range slices.Chunk(data, 2) {
			if pair[0].At(int(c.Column)).Empty() == pair[1].At(int(c.Column)).Empty() {
				return false
			}
		}
		return true
	}) {
		return nil
	}
	for pair := range slices.Chunk(data, 2) {
		for _, c := range pair[1].Cells {
			if !c.Empty() && !pair[0].At(int(c.Column)).Empty() && !slices.Contains(doubled, c.Column) {
				doubled = append(doubled, c.Column)
			}
		}
	}
	return doubled
}

// These are words as the table reader labels them. Those of opensOnly are never a whole title, so the next word is still theirs.
const (
	opensOnly  = " valor data numero "
	unfinished = opensOnly + "de da do das dos + "
	opensTitle = opensOnly + "saldo juros amortizacao correcao seguro seguros acessorios prestacao encargo vencimento pagamento pago devido total indice fator taxa taxas tarifa multa mora diferenca fgts fcvs mip dfi "
)

// titlesIn cuts a heading's text where each title starts: "JUROS AMORTIZACAO" is two, and "Juros de mora" is one.
func titlesIn(text string) (titles []string) {
	open := false // the title so far needs another word
	for word := range strings.FieldsSeq(text) {
		label := " " + table.Label(word) + " "
		if titles == nil || !open && strings.Contains(opensTitle, label) {
			titles = append(titles, word)
		} else {
			titles[len(titles)-1] += " " + word
		}
		open = strings.Contains(unfinished, label)
	}
	return titles
}

func unstacked(s *grid.Sheet, number int, doubled []int16) *grid.Sheet {
	moved := func(c grid.Cell, lower bool) grid.Cell {
		from := c.Column
		for _, column := range doubled {
			if column < from || column == from && lower {
				c.Column++
			}
		}
		return c
	}
	flat, upper := *s, -1
	flat.Rows, flat.Width = nil, s.Width+len(doubled)
	for _, r := range s.Rows {
		if r.Table != number {
			flat.Rows = append(flat.Rows, r)
			continue
		}
		printed := r.Cells
		r.Cells = nil
		for _, c := range printed {
			if titles := titlesIn(c.Text); r.Heading && len(titles) == 2 && slices.Contains(doubled, c.Column) {
				r.Cells = append(r.Cells, moved(grid.Cell{Text: titles[0], Column: c.Column}, false), moved(grid.Cell{Text: titles[1], Column: c.Column}, true))
			} else {
				r.Cells = append(r.Cells, moved(c, !r.Heading && upper >= 0))
			}
		}
		switch {
		case r.Heading:
			flat.Rows = append(flat.Rows, r)
		case upper < 0:
			upper, flat.Rows = len(flat.Rows), append(flat.Rows, r)
		default:
			first := &flat.Rows[upper]
			first.Cells = append(slices.DeleteFunc(first.Cells, grid.Cell.Empty), slices.DeleteFunc(r.Cells, grid.Cell.Empty)...)
			slices.SortFunc(first.Cells, func(a, b grid.Cell) int { return int(a.Column - b.Column) })
			if upper = -1; first.Unsure == "" {
				first.Unsure = r.Unsure
			}
		}
	}
	return &flat
}
