package table

import (
	"slices"
	"strings"

	"laudo/cases/internal/reading"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// classifier tells a sheet's data rows from the rest. In doubt a row is data: if it is not, its cells
// give faults, which is safer than a payment lost among the warnings.
type classifier struct {
	*Table
	head         heading
	typedColumns []column // all but those of Text
	found        tally
	otherHeading *grid.Row   // what seems the heading of another table, until data follow it
	unplaced     []*grid.Row // lines of a PDF outside the table that have a date and an amount
}

func (t *Table) fill(h heading) fault.List {
	s := classifier{Table: t, head: h}
	for _, c := range t.columns {
		if c.kind != Text {
			s.typedColumns = append(s.typedColumns, c)
		}
	}
	s.spreadMerges()
	rows := t.sheet.Rows
	for i := range rows[:h.start] {
		if !s.setAsidePrinted(i) {
			s.checkAboveHeading(&rows[i])
		}
	}
	for i := h.end; i < len(rows); i++ {
		if s.setAsidePrinted(i) {
			continue
		}
		r := &rows[i]
		if code, what := s.classify(r); code != "" {
			s.drop(r, code, what)
			s.watchHeadings(r, code)
			if code == fault.NoteRow {
				t.Notes = append(t.Notes, Row{t, r})
			}
			continue
		}
		s.checkOtherHeading()
		s.checkShape(r)
		if r.Hidden {
			s.found.add(grid.AboutRow(grid.Warn(t.sheet.Place(r, -1), fault.HiddenRow, "está oculta ou filtrada na planilha, mas foi lida: %s; se não deve contar, exclua-a", r.Quote())))
		}
		t.Rows = append(t.Rows, Row{t, r})
	}
	s.warnOfUnplaced()
	s.dropUnlabelledTotal()
	s.checkDatedTotals()
	if len(t.Rows) == 0 {
		s.found.add(grid.Fail(t.sheet.Place(&rows[max(h.end-1, 0)], -1), fault.EmptyTable, "não há linhas de dados abaixo do cabeçalho; preencha a tabela ou retire-a do caso"))
	}
	return s.found.list
}

func (s *classifier) drop(r *grid.Row, code, what string) {
	s.aside = append(s.aside, reading.Note{Place: s.sheet.Place(r, -1), Text: r.Shown(), Reason: what})
	s.found.add(grid.Warn(s.sheet.Place(r, -1), code, "linha não lida, por ser %s: %s", what, r.Quote()))
}

func (s *classifier) cell(r *grid.Row, c column) Cell {
	return Cell{sheet: s.sheet, row: r, raw: r.At(c.index)}
}

// count returns how many columns of the given kinds can be read in a row.
func (s *classifier) count(r *grid.Row, kinds ...Kind) int {
	n := 0
	for _, c := range s.typedColumns {
		if slices.Contains(kinds, c.kind) && s.cell(r, c).holds(c.kind) {
			n++
		}
	}
	return n
}

// hasKeyAndFigure reports whether a row has a figure and the date or number that it belongs to.
func (s *classifier) hasKeyAndFigure(r *grid.Row) bool {
	return s.count(r, Date, Month, Integer) > 0 && s.count(r, Amount, Number, Level) > 0
}

func (s *classifier) checkAboveHeading(r *grid.Row) {
	if s.hasKeyAndFigure(r) && !slices.ContainsFunc(s.typedColumns, func(c column) bool { return isWords(r.At(c.index)) }) && !strings.HasSuffix(r.Cells[0].Text, ":") ||
		s.typedColumns == nil && len(r.Cells) >= len(s.columns) && grid.IsValue(r.Cells[0]) {
		s.found.add(grid.AboutRow(grid.Fail(s.sheet.Place(r, -1), fault.DataAboveHeading, "%s parece trazer dados, mas está acima do cabeçalho; leve-a para baixo dele ou apague-a", r.Quote())))
		return
	}
	s.drop(r, fault.TitleRow, "um título acima da tabela")
}

var (
	footer = typed.Pattern(`^(?:fontes?|source|obs|observacao|observacoes|notas?|legenda|elaboracao|pagina|emitido|gerado|impresso|exportado)(?:_|$)`)
	// numberedNote is "(1) Valores de 1995" or "57 registros".
	numberedNote = typed.Pattern(`^(?:\(\d\) *\pL{2}|\d+ +\pL{4}\D*$)`)
	valueStart   = typed.Pattern(`^[-−+( ]*(?:[A-Za-z]{1,3}\$[-−( \x{a0}]*)?[.,]?\d`)
)

// looksLikeValue reports whether a cell is a number or a date, even a mistyped one.
func looksLikeValue(c grid.Cell) bool {
	return c.Origin != grid.FromText || c.Text != "" && (strings.IndexByte(grid.Digits, c.Text[0]) >= 0 || valueStart().MatchString(c.Text[:min(len(c.Text), 20)]) || grid.IsValue(c))
}

func isWords(c grid.Cell) bool { return !c.Empty() && !looksLikeValue(c) }

// classify returns the code and the description of a row that is not data, or "".
func (s *classifier) classify(r *grid.Row) (code, what string) {
	values, firstWords := 0, -1
	for _, c := range s.typedColumns {
		if raw := r.At(c.index); looksLikeValue(raw) {
			values++
		} else if !raw.Empty() && (firstWords < 0 || c.index < firstWords) {
			firstWords = c.index
		}
	}
	if values > 0 && values == len(s.typedColumns) && s.keyed() {
		return "", ""
	}
	first := r.Cells[0]
	switch {
	case s.repeats(r, s.sheet.Rows[s.head.start:s.head.end]):
		return fault.HeadingRow, "uma repetição do cabeçalho"
	case s.isTotal(r, firstWords):
		return fault.TotalRow, "uma linha de totais"
	case s.repeats(r, s.sheet.Rows[:min(s.head.start, grid.HeadRows)]):
		return fault.TitleRow, "uma repetição do título"
	case s.typedColumns == nil:
		if name := label(first.Text); (name == "fonte" || footer().MatchString(name) && strings.Contains(first.Text, ":")) && !slices.ContainsFunc(r.Cells, grid.IsValue) {
			return fault.NoteRow, "uma nota ou rodapé"
		}
	case len(r.Cells) == 1 && len(first.Text) <= grid.LongestLabel && numberedNote().MatchString(first.Text) && !grid.IsValue(first),
		isWords(first) && footer().MatchString(label(first.Text)) && (values == 0 || int(first.Column) == firstWords && !s.hasKeyAndFigure(r)),
		values == 0 && (len(r.Cells) == 1 && !looksLikeValue(first) || !slices.ContainsFunc(r.Cells, hasDigit)):
		return fault.NoteRow, "uma nota ou rodapé"
	case !slices.ContainsFunc(s.columns, func(c column) bool { return !r.At(c.index).Empty() }):
		return fault.RowWithoutData, "vazia nas colunas usadas"
	}
	return "", ""
}

func hasDigit(c grid.Cell) bool {
	return c.Origin != grid.FromText || strings.ContainsAny(c.Text[:min(len(c.Text), grid.LongestLabel)], grid.Digits)
}

func isKey(c column) bool { return c.kind == Date || c.kind == Month || c.kind == Integer }

// keyed reports whether rows are told apart by a date or a number, which a total does not have.
func (s *classifier) keyed() bool { return slices.ContainsFunc(s.typedColumns, isKey) }

func (s *classifier) keysEmpty(r *grid.Row) bool {
	return !slices.ContainsFunc(s.typedColumns, func(c column) bool { return isKey(c) && !r.At(c.index).Empty() })
}

func (s *classifier) repeats(r *grid.Row, models []grid.Row) bool {
	return slices.ContainsFunc(models, func(model grid.Row) bool {
		return slices.EqualFunc(r.Cells, model.Cells, func(a, b grid.Cell) bool {
			return a.Column == b.Column && (a.Text == b.Text || len(models) <= 2 && label(a.Text) == label(b.Text))
		})
	})
}

// watchHeadings notes a dropped row that has some of the heading's titles but not each in its column.
func (s *classifier) watchHeadings(r *grid.Row, code string) {
	if code == fault.HeadingRow {
		s.otherHeading = nil
	}
	if code != fault.NoteRow || len(s.Rows) == 0 || len(r.Cells) < 2 {
		return
	}
	present := labels(r.Texts()[:min(len(r.Cells), widestHeading)])
	known, moved := false, false
	for _, c := range s.typedColumns {
		name := label(c.heading)
		known = known || slices.Contains(present, name)
		moved = moved || label(r.At(c.index).Text) != name
	}
	if known && moved {
		s.otherHeading = r
	}
}

// checkOtherHeading keeps the rows of a second table from being read under the first one's heading.
func (s *classifier) checkOtherHeading() {
	if r := s.otherHeading; r != nil {
		s.found.add(grid.AboutRow(grid.Fail(s.sheet.Place(r, -1), fault.SecondTable, "%s parece o cabeçalho de outra tabela, com colunas diferentes; deixe uma só tabela em cada aba ou arquivo", r.Quote())))
		s.otherHeading = nil
	}
}
