package table

import (
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// headCells bounds the cells that are searched for the heading.
const headCells = 10_000

// finder looks for the heading among a sheet's first rows.
type finder interface {
	find(s *grid.Sheet) heading
}

// heading is the rows sheet.rows[start:end], none for a table read by column letters alone.
type heading struct {
	start, end int
	columns    []column
	titles     []title
	score      int                // how many wanted headings it has
	complete   bool               // it has every required column, even if ambiguously
	rivals     map[string][]title // by an Undecided column's name, the titles that fit it, if several do
	faults     fault.List
	// printed is nil unless the table was chosen among a PDF's. It has the reason why each row of another table is set aside.
	printed map[position]string
}

// wantedColumns finds the columns that the caller asked for.
type wantedColumns []wantedColumn

type wantedColumn struct {
	Column
	name, at            string // as labels
	synonyms, fallbacks []string
	letter              int // the column that At names, if it reads as a letter, or -1
}

var columnLetter = typed.Pattern(`^(?:coluna_)?([a-z]{1,2})$`)

func newWantedColumns(columns []Column) wantedColumns {
	var w wantedColumns
	for _, c := range columns {
		one := wantedColumn{c, label(c.Name), label(c.At), labels(append([]string{c.Name}, c.Headings...)), labels(c.Fallbacks), -1}
		if m := columnLetter().FindStringSubmatch(typed.Fold(c.At)); m != nil {
			one.letter = grid.ColumnIndex(m[1])
		}
		one.Required = c.Required || c.At != ""
		w = append(w, one)
	}
	return w
}

// lettered reports whether At is the letter of one of the sheet's columns. Past the last column, a text such as Nr is a heading.
func (c wantedColumn) lettered(s *grid.Sheet) bool { return c.letter >= 0 && c.letter < s.Width }

// find takes the row, or pair of rows, that has every required column, then no number or date (as the
// "Data: 07/06/1995" of a letterhead has), then most wanted headings. Of equals the first wins.
func (w wantedColumns) find(s *grid.Sheet) heading {
	var best heading
	var bestTitles, above []title
	var bestRank []int
	consider := func(start, end int, titles []title, wordsOnly bool) {
		h := heading{start: start, end: end, complete: true}
		for i, found := range w.candidates(s, titles) {
			if len(found) > 0 && !w[i].lettered(s) {
				h.score++
			}
			h.complete = h.complete && (len(found) > 0 || !w[i].Required)
		}
		rank := []int{oneIf(h.complete), oneIf(wordsOnly), h.score}
		if h.score > 0 && slices.Compare(rank, bestRank) > 0 {
			best, bestTitles, bestRank = h, titles, rank
		}
	}
	for i, seen := 0, 0; i < min(len(s.Rows), grid.HeadRows) && seen < headCells; i++ {
		r := &s.Rows[i]
		titles, wordsOnly := titlesOf(r), hasOnlyWords(r)
		seen += len(titles)
		consider(i, i+1, titles, wordsOnly)
		if !wordsOnly {
			titles = nil
		} else if above != nil && s.Rows[i-1].Number+1 == r.Number {
			consider(i-1, i+1, stacked(above, titles), true)
		}
		above = titles
	}
	if best.score == 0 {
		return w.withoutHeading(s)
	}
	w.bind(s, &best, w.withSubheading(s, &best, bestTitles))
	return best
}

func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}

// candidates returns, for each wanted column, the titles that may be it. A title that the user chose
// for one column, or that is the very name of one, is not offered to another.
func (w wantedColumns) candidates(s *grid.Sheet, titles []title) [][]title {
	found := make([][]title, len(w))
	for i, c := range w {
		matching := func(accepted []string) []title {
			var out []title
			for _, t := range titles {
				if slices.ContainsFunc(t.labels, func(l string) bool { return slices.Contains(accepted, l) }) && (c.At != "" || !w.reserved(s, t, i)) {
					out = append(out, t)
				}
			}
			return out
		}
		switch {
		case c.lettered(s):
			found[i] = []title{{index: c.letter}}
			for _, t := range titles {
				if t.index == c.letter {
					found[i][0] = t
				} else if t.text == c.At {
					found[i] = append(found[i], t)
				}
			}
		case c.At != "":
			found[i] = matching([]string{c.at})
			if exact := slices.DeleteFunc(slices.Clone(found[i]), func(t title) bool { return typed.Fold(t.text) != typed.Fold(c.At) }); len(exact) > 0 {
				found[i] = exact
			}
		default:
			found[i] = matching(c.synonyms)
			if found[i] == nil {
				found[i] = matching(c.fallbacks)
			}
		}
	}
	if taken := slices.Concat(found...); len(titles) == 2 && len(taken) == 1 && s.Width == 2 {
		for i, c := range w {
			if c.Remaining && c.At == "" && found[i] == nil {
				found[i] = slices.DeleteFunc(slices.Clone(titles), func(t title) bool { return t.index == taken[0].index })
			}
		}
	}
	return found
}

func (w wantedColumns) reserved(s *grid.Sheet, t title, except int) bool {
	for i, c := range w {
		switch {
		case i == except:
		case c.lettered(s):
			if t.index == c.letter {
				return true
			}
		case c.At != "" && slices.Contains(t.labels, c.at), c.At == "" && slices.Contains(t.labels, c.name):
			return true
		}
	}
	return false
}

// bind gives each wanted column its one title, or a fault.
func (w wantedColumns) bind(s *grid.Sheet, h *heading, titles []title) {
	r := &s.Rows[max(h.end-1, 0)]
	w, h.rivals = w.withCounters(s, h.end, titles), map[string][]title{}
	for i, found := range w.candidates(s, titles) {
		c := w[i]
		if len(found) == 0 {
			if c.Required {
				h.faults = append(h.faults, c.missing(s.Place(r, -1), titles))
			}
			continue
		}
		t := found[0]
		taken := slices.IndexFunc(h.columns, func(other column) bool { return other.index == t.index })
		switch {
		case len(found) > 1 && (!c.Undecided || c.At != ""):
			h.faults = append(h.faults, ambiguity(s, r, c.Name, found))
		case taken >= 0 && c.Undecided && c.At == "" && t.group != "" && w.undecided(h.columns[taken].name):
			// One took "Índice" over "Correção", and the other "Correção" alone. The caller tells which it is.
		case taken >= 0 && (c.At == "" || h.columns[taken].kind == c.Kind):
			h.faults = append(h.faults, grid.Fail(s.Place(r, t.index), fault.AmbiguousHeading, "%s pode ser tanto %s quanto %s; indique no caso, em colunas, qual é cada uma, ou mude o título",
				t.describe(), h.columns[taken].name, c.Name))
		default:
			h.columns = append(h.columns, column{name: c.Name, kind: c.Kind, index: t.index, heading: t.text})
			if len(found) > 1 {
				h.rivals[c.Name] = found
			}
		}
	}
	h.titles = titles
}

func (w wantedColumns) undecided(name string) bool {
	return slices.ContainsFunc(w, func(c wantedColumn) bool { return c.Name == name && c.Undecided })
}

// ambiguity is the fault of a column that several titles fit.
func ambiguity(s *grid.Sheet, r *grid.Row, name string, found []title) fault.Fault {
	code := fault.AmbiguousHeading
	if typed.Fold(found[0].text) == typed.Fold(found[1].text) {
		code = fault.RepeatedHeading
	}
	return grid.Fail(s.Place(r, found[1].index), code, "tanto %s quanto %s podem ser a coluna %s; indique a certa no caso, em colunas (%s: %s ou %[4]s: %[6]s), ou mude o título da outra",
		found[0].describe(), found[1].describe(), name, name, grid.Letters(found[0].index), grid.Letters(found[1].index))
}

// withCounters assigns a column that was not found to a title among its Counters, if the first two rows under that title count by one.
func (w wantedColumns) withCounters(s *grid.Sheet, first int, titles []title) wantedColumns {
	number := func(row, index int) int {
		r := &s.Rows[row]
		if n, err := (Cell{sheet: s, row: r, raw: r.At(index)}).Integer(); err == nil && !strings.Contains(r.At(index).Text, ",") {
			return n
		}
		return -9
	}
	w = slices.Clone(w)
	for i, found := range w.candidates(s, titles) {
		if found != nil || w[i].At != "" || w[i].Counters == nil || first+1 >= len(s.Rows) {
			continue
		}
		for _, t := range titles {
			if step := number(first+1, t.index) - number(first, t.index); step*step == 1 && slices.Contains(labels(w[i].Counters), t.labels[0]) {
				w[i].letter = t.index
			}
		}
	}
	return w
}

func (c wantedColumn) missing(place fault.Place, titles []title) fault.Fault {
	var present []string
	for _, t := range titles {
		present = append(present, t.text)
	}
	name, remedy := c.Name, fmt.Sprintf("dê a uma coluna o título %s ou indique-a no caso, em colunas, pelo título ou pela letra", typed.Quote(c.Name))
	if c.At != "" {
		name, remedy = c.At, "corrija, em colunas, o título ou a letra de "+c.Name
	}
	if near := typed.Nearest(name, present); near != "" {
		remedy = "seria " + typed.Quote(near) + "? Se for, " + remedy
	}
	return grid.Fail(place, fault.MissingColumn, "falta a coluna %s; o cabeçalho traz %s; %s", typed.Quote(name), grid.ListOf(present), remedy)
}

// withoutHeading reads a table by column letters alone; its data start at the first value under one of them.
func (w wantedColumns) withoutHeading(s *grid.Sheet) heading {
	var names []string
	lettered := false
	for _, c := range w {
		lettered = lettered || c.lettered(s)
		if c.Required && !c.lettered(s) {
			names = append(names, c.Name)
		}
	}
	if !lettered || names != nil {
		for i := 0; i < len(w) && !slices.ContainsFunc(w, func(c wantedColumn) bool { return c.Required }); i++ {
			names = append(names, w[i].Name)
		}
		return noHeading(s, " com as colunas "+strings.Join(names, ", ")+"; acrescente essa linha acima dos dados ou indique no caso, em colunas, o título ou a letra de cada uma")
	}
	h := heading{complete: true}
	first := slices.IndexFunc(s.Rows, func(r grid.Row) bool {
		return slices.ContainsFunc(w, func(c wantedColumn) bool { return c.lettered(s) && c.Kind != Text && looksLikeValue(r.At(c.letter)) })
	})
	var titles []title
	if first > 0 {
		h.start, h.end, titles = first-1, first, titlesOf(&s.Rows[first-1])
	}
	w.bind(s, &h, titles)
	if len(titles) < len(h.columns) {
		h.start = h.end // a title, not a heading
	}
	return h
}

func noHeading(s *grid.Sheet, expected string) heading {
	if len(s.Rows) == 0 {
		return heading{}
	}
	widest := &s.Rows[0]
	for i := range min(len(s.Rows), grid.HeadRows) {
		if len(s.Rows[i].Cells) > len(widest.Cells) {
			widest = &s.Rows[i]
		}
	}
	return heading{faults: fault.List{grid.Fail(s.Place(widest, -1), fault.MissingHeading,
		"esta linha traz %s, e nenhuma das 100 primeiras é um cabeçalho%s", grid.ListOf(widest.Texts()), expected)}}
}
