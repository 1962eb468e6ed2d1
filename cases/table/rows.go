package table

import (
	"regexp"
	"slices"
	"strings"

	"laudo/engine/fault"
)

// sorter tells a sheet's data rows from the rest. In doubt a row is data: if it is not, its cells
// give faults, which is safer than a payment lost among the warnings.
type sorter struct {
	*Table
	head         heading
	typedColumns []column // all but those of Text
	found        tally
	stranger     *row // what seems the heading of another table, until data follow it
}

func (t *Table) fill(h heading) fault.List {
	s := sorter{Table: t, head: h}
	for _, c := range t.columns {
		if c.kind != Text {
			s.typedColumns = append(s.typedColumns, c)
		}
	}
	s.spreadMerges()
	rows := t.sheet.rows
	for i := range rows[:h.start] {
		s.above(&rows[i])
	}
	for i := h.end; i < len(rows); i++ {
		r := &rows[i]
		if code, what := s.classify(r); code != "" {
			s.drop(r, code, what)
			s.watchHeadings(r, code)
			if code == fault.NoteRow {
				t.Notes = append(t.Notes, Row{t, r})
			}
			continue
		}
		s.checkStranger()
		s.checkShape(r)
		if r.hidden {
			s.found.add(aboutRow(newWarning(t.sheet.place(r, -1), fault.HiddenRow, "está oculta ou filtrada na planilha, mas foi lida: %s; se não deve contar, exclua-a", r.quote())))
		}
		t.Rows = append(t.Rows, Row{t, r})
	}
	s.dropBareTotal()
	s.checkDatedTotals()
	if len(t.Rows) == 0 {
		s.found.add(newFault(t.sheet.place(&rows[max(h.end-1, 0)], -1), fault.EmptyTable, "não há linhas de dados abaixo do cabeçalho; preencha a tabela ou retire-a do caso"))
	}
	return s.found.list
}

func (s *sorter) drop(r *row, code, what string) {
	s.found.add(newWarning(s.sheet.place(r, -1), code, "linha não lida, por ser %s: %s", what, r.quote()))
}

func (s *sorter) cell(r *row, c column) Cell { return Cell{sheet: s.sheet, row: r, raw: r.at(c.index)} }

// count returns how many columns of the given kinds can be read in a row.
func (s *sorter) count(r *row, kinds ...Kind) int {
	n := 0
	for _, c := range s.typedColumns {
		if slices.Contains(kinds, c.kind) && s.cell(r, c).holds(c.kind) {
			n++
		}
	}
	return n
}

// whole holds for a row with a figure and the date or number that it belongs to.
func (s *sorter) whole(r *row) bool {
	return s.count(r, Date, Month, Integer) > 0 && s.count(r, Amount, Number, Level) > 0
}

func (s *sorter) above(r *row) {
	if s.whole(r) && !slices.ContainsFunc(s.typedColumns, func(c column) bool { return isWords(r.at(c.index)) }) && !strings.HasSuffix(r.cells[0].text, ":") ||
		s.typedColumns == nil && len(r.cells) >= len(s.columns) && isValue(r.cells[0]) {
		s.found.add(aboutRow(newFault(s.sheet.place(r, -1), fault.DataAboveHeading, "%s parece trazer dados, mas está acima do cabeçalho; leve-a para baixo dele ou apague-a", r.quote())))
		return
	}
	s.drop(r, fault.TitleRow, "um título acima da tabela")
}

var (
	footer = regexp.MustCompile(`^(?:fontes?|source|obs|observacao|observacoes|notas?|legenda|elaboracao|pagina|emitido|gerado|impresso|exportado)(?:_|$)`)
	// numberedNote is "(1) Valores de 1995" or "57 registros".
	numberedNote = regexp.MustCompile(`^(?:\(\d\) *\pL{2}|\d+ +\pL{4}\D*$)`)
	valueStart   = regexp.MustCompile(`^[-−+( ]*(?:[A-Za-z]{1,3}\$[-−( \x{a0}]*)?[.,]?\d`)
)

// looksLikeValue holds for a value even if mistyped.
func looksLikeValue(c cell) bool {
	return c.origin != fromText || c.text != "" && (strings.IndexByte(digits, c.text[0]) >= 0 || valueStart.MatchString(c.text[:min(len(c.text), 20)]) || isValue(c))
}

func isWords(c cell) bool { return !c.empty() && !looksLikeValue(c) }

// classify returns the code and the description of a row that is not data, or "".
func (s *sorter) classify(r *row) (code, what string) {
	values, firstWords := 0, -1
	for _, c := range s.typedColumns {
		if raw := r.at(c.index); looksLikeValue(raw) {
			values++
		} else if !raw.empty() && (firstWords < 0 || c.index < firstWords) {
			firstWords = c.index
		}
	}
	if values > 0 && values == len(s.typedColumns) && s.keyed() {
		return "", ""
	}
	first := r.cells[0]
	switch {
	case s.repeats(r, s.sheet.rows[s.head.start:s.head.end]):
		return fault.HeadingRow, "uma repetição do cabeçalho"
	case s.isTotal(r, firstWords):
		return fault.TotalRow, "uma linha de totais"
	case s.repeats(r, s.sheet.rows[:min(s.head.start, headRows)]):
		return fault.TitleRow, "uma repetição do título"
	case s.typedColumns == nil:
		if name := label(first.text); (name == "fonte" || footer.MatchString(name) && strings.Contains(first.text, ":")) && !slices.ContainsFunc(r.cells, isValue) {
			return fault.NoteRow, "uma nota ou rodapé"
		}
	case len(r.cells) == 1 && len(first.text) <= longestLabel && numberedNote.MatchString(first.text) && !isValue(first),
		isWords(first) && footer.MatchString(label(first.text)) && (values == 0 || int(first.column) == firstWords && !s.whole(r)),
		values == 0 && (len(r.cells) == 1 && !looksLikeValue(first) || !slices.ContainsFunc(r.cells, hasDigit)):
		return fault.NoteRow, "uma nota ou rodapé"
	case !slices.ContainsFunc(s.columns, func(c column) bool { return !r.at(c.index).empty() }):
		return fault.RowWithoutData, "vazia nas colunas usadas"
	}
	return "", ""
}

func hasDigit(c cell) bool {
	return c.origin != fromText || strings.ContainsAny(c.text[:min(len(c.text), longestLabel)], digits)
}

func isKey(c column) bool { return c.kind == Date || c.kind == Month || c.kind == Integer }

// keyed reports whether rows are told apart by a date or a number, which a total does not have.
func (s *sorter) keyed() bool { return slices.ContainsFunc(s.typedColumns, isKey) }

func (s *sorter) keysEmpty(r *row) bool {
	return !slices.ContainsFunc(s.typedColumns, func(c column) bool { return isKey(c) && !r.at(c.index).empty() })
}

func (s *sorter) repeats(r *row, models []row) bool {
	return slices.ContainsFunc(models, func(model row) bool {
		return slices.EqualFunc(r.cells, model.cells, func(a, b cell) bool {
			return a.column == b.column && (a.text == b.text || len(models) <= 2 && label(a.text) == label(b.text))
		})
	})
}

// watchHeadings notes a dropped row that has some of the heading's titles but not each in its column.
func (s *sorter) watchHeadings(r *row, code string) {
	if code == fault.HeadingRow {
		s.stranger = nil
	}
	if code != fault.NoteRow || len(s.Rows) == 0 || len(r.cells) < 2 {
		return
	}
	present := labels(r.texts()[:min(len(r.cells), widestHeading)])
	known, moved := false, false
	for _, c := range s.typedColumns {
		name := label(c.heading)
		known = known || slices.Contains(present, name)
		moved = moved || label(r.at(c.index).text) != name
	}
	if known && moved {
		s.stranger = r
	}
}

// checkStranger keeps the rows of a second table from being read under the first one's heading.
func (s *sorter) checkStranger() {
	if r := s.stranger; r != nil {
		s.found.add(aboutRow(newFault(s.sheet.place(r, -1), fault.SecondTable, "%s parece o cabeçalho de outra tabela, com colunas diferentes; deixe uma só tabela em cada aba ou arquivo", r.quote())))
		s.stranger = nil
	}
}
