package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// These choose the wanted table among those of a PDF.

// printedTable is one table of a PDF, or as much of it as stands in one place.
type printedTable struct {
	rows    []int // in the sheet, headings included
	data    int   // how many are not headings
	pages   []int
	titles  []string // none if it has no heading
	heading heading  // counted among its own rows
}

// isPrinted reports whether a sheet has a PDF's tables.
func isPrinted(s *grid.Sheet) bool {
	return len(s.Rows) > 0 && s.Rows[0].Page > 0 && slices.ContainsFunc(s.Rows, func(r grid.Row) bool { return r.Table > 0 })
}

// printedTables lists a PDF's tables, the one that best suits the columns first.
func printedTables(s *grid.Sheet, f finder) []*printedTable {
	var numbers []int
	rows := map[int][]int{}
	for i, r := range s.Rows {
		if r.Table > 0 {
			if rows[r.Table] == nil {
				numbers = append(numbers, r.Table)
			}
			rows[r.Table] = append(rows[r.Table], i)
		}
	}
	var all []*printedTable
	for _, n := range numbers {
		all = append(all, newPrintedTable(s, rows[n], f))
	}
	slices.SortStableFunc(all, func(a, b *printedTable) int {
		return cmp.Or(oneIf(b.fits())-oneIf(a.fits()), oneIf(b.data > 1)-oneIf(a.data > 1), b.heading.score-a.heading.score, b.data-a.data)
	})
	return all
}

func newPrintedTable(s *grid.Sheet, rows []int, f finder) *printedTable {
	t := &printedTable{rows: rows}
	top := grid.Sheet{File: s.File, Format: s.Format}
	for n, i := range rows {
		r := &s.Rows[i]
		if !slices.Contains(t.pages[max(len(t.pages)-1, 0):], r.Page) {
			t.pages = append(t.pages, r.Page)
		}
		if r.Heading && t.data == 0 && n < 2 {
			t.titles = append(t.titles, r.Texts()...)
		}
		t.data += oneIf(!r.Heading)
		top.Width = max(top.Width, int(r.Cells[len(r.Cells)-1].Column)+1)
		if len(top.Rows) < grid.HeadRows && (!r.Heading || t.data == 0) {
			top.Rows = append(top.Rows, *r)
		}
	}
	t.heading = f.find(&top)
	return t
}

func (t *printedTable) fits() bool { return t.heading.complete && t.data > 0 }

// describe names a table by its titles and pages.
func (t *printedTable) describe() string {
	const most = 6
	if t.titles == nil {
		return "uma sem cabeçalho " + grid.OnPages(t.pages)
	}
	titles := grid.ListOf(t.titles[:min(len(t.titles), most)])
	if len(t.titles) > most {
		titles += ", …"
	}
	return fmt.Sprintf("a de %s, %s", titles, grid.OnPages(t.pages))
}

func describeAll(tables []*printedTable) string {
	const most = 6
	var list []string
	for _, t := range tables[:min(len(tables), most)] {
		list = append(list, t.describe())
	}
	if len(tables) > most {
		list = append(list, fmt.Sprintf("e mais %d", len(tables)-most))
	}
	return strings.Join(list, "; ")
}

// outranks reports whether a table is clearly the one that is wanted, though another fits too.
func (t *printedTable) outranks(other *printedTable) bool {
	samePages := other.pages[0] >= t.pages[0] && other.pages[len(other.pages)-1] <= t.pages[len(t.pages)-1]+1
	if t.heading.score > other.heading.score {
		return t.data >= 2*other.data || samePages && len(other.pages) <= 2 || other.data == 1
	}
	return other.data == 1 && t.data >= 3
}

// rating is that of a sheet's best table.
func rating(s *grid.Sheet, f finder) grid.Rating {
	var h heading
	switch {
	case isPrinted(s):
		h = printedTables(s, f)[0].heading
	case len(s.Rows) > 0 && s.Rows[0].Page > 0:
		loose, ok := f.(looseFinder)
		h.complete = ok && loose.accepts(s)
	default:
		h = f.find(s)
	}
	return grid.Rating{Headings: h.score, Complete: h.complete}
}

// locate finds the heading. For a PDF it also returns the sheet cut down to the pages
// of the wanted table, in which the rows of any other table count as outside all tables.
func locate(s *grid.Sheet, f finder) (*grid.Sheet, heading) {
	if _, known := f.(foundHeading); known || !isPrinted(s) {
		return s, f.find(s)
	}
	all := printedTables(s, f)
	best, others := all[0], all[1:]
	if !best.fits() {
		return s, heading{faults: noneFits(s, all)}
	}
	rivals := slices.DeleteFunc(slices.Clone(others), func(t *printedTable) bool { return !t.fits() })
	if slices.ContainsFunc(rivals, func(t *printedTable) bool { return !best.outranks(t) }) {
		return s, heading{faults: fault.List{severalFit(s, append([]*printedTable{best}, rivals...))}}
	}
	faults := checkPlaces(s, best)
	if faults.Failed() {
		return s, heading{faults: faults}
	}
	for _, t := range rivals {
		if t.data > 1 {
			faults = append(faults, grid.Warn(s.Place(&s.Rows[t.rows[0]], -1), fault.TableSetAside,
				"outra tabela ficou de fora: %s; foi lida %s, que tem mais das colunas esperadas", t.describe(), best.describe()))
		}
	}
	cut, h := cutTo(s, best, others)
	h.faults = slices.Concat(h.faults, faults, checkUnheaded(s, best, others), checkNextPages(s, best, rivals))
	return cut, h
}

// cutTo returns the pages of one table, or all those that the user named, and its heading among them.
func cutTo(s *grid.Sheet, best *printedTable, others []*printedTable) (*grid.Sheet, heading) {
	cut, h := *s, best.heading
	cut.Rows, cut.Width, h.printed = nil, 0, map[position]string{}
	reasons := map[int]string{}
	for _, t := range others {
		reasons[s.Rows[t.rows[0]].Table] = otherTable
		if t.fits() && t.data > 1 {
			reasons[s.Rows[t.rows[0]].Table] = rivalTable
		}
	}
	number, first, last := s.Rows[best.rows[0]].Table, best.pages[0], best.pages[len(best.pages)-1]
	for i, r := range s.Rows {
		if !s.PagesNamed && (r.Page < first || r.Page > last) {
			continue
		}
		if i == best.rows[best.heading.start] {
			h.start, h.end = len(cut.Rows), len(cut.Rows)+h.end-h.start
		}
		if r.Table == number {
			cut.Width = max(cut.Width, int(r.Cells[len(r.Cells)-1].Column)+1)
		} else if r.Table > 0 {
			h.printed[positionOf(&r)] = reasons[r.Table]
			r.Table, r.Heading = 0, false
		}
		cut.Rows = append(cut.Rows, r)
	}
	return &cut, h
}

// noneFits tells what the best table lacks, if it comes near, and which others there are.
func noneFits(s *grid.Sheet, all []*printedTable) fault.List {
	best := all[0]
	if best.heading.score >= 2 && best.heading.faults.Failed() {
		faults := slices.Clone(best.heading.faults)
		for i := range faults {
			faults[i].Message = strings.NewReplacer("dê a uma coluna o título", "se uma delas é", " ou indique-a no caso", ", indique-a no caso").Replace(faults[i].Message)
		}
		if len(all) > 1 {
			faults[len(faults)-1].Message += "; o PDF tem outras tabelas: " + describeAll(all[1:])
		}
		return faults
	}
	remedy := "se é uma delas, indique no caso as suas paginas e, em colunas, o título ou a letra de cada coluna"
	if best.titles == nil && s.PagesNamed {
		remedy = "inclua em paginas a que traz o cabeçalho, ou indique em colunas a letra de cada coluna"
	}
	return fault.List{grid.Refuse(s.File, fault.MissingHeading, "nenhuma tabela do PDF tem as colunas esperadas; há %s; %s", describeAll(all), remedy)}
}

func severalFit(s *grid.Sheet, tables []*printedTable) fault.Fault {
	slices.SortFunc(tables, func(a, b *printedTable) int { return a.rows[0] - b.rows[0] })
	remedy := "indique em paginas as da que deve ser lida"
	if a, b := tables[0], tables[1]; b.pages[0] <= a.pages[len(a.pages)-1] {
		remedy += " ou, se dividem uma página, indique em colunas um título que só ela tenha"
	}
	return grid.Refuse(s.File, fault.AmbiguousPages, "mais de uma tabela do PDF serve: %s; %s", describeAll(tables), remedy)
}

// checkUnheaded refuses rows with no heading that follow the table's and do not stand in its columns. They may be the rest of it.
func checkUnheaded(s *grid.Sheet, best *printedTable, others []*printedTable) (faults fault.List) {
	for _, t := range others {
		if t.titles != nil || t.rows[0] < best.rows[0] {
			continue
		}
		r := &s.Rows[t.rows[0]]
		if !opensPage(s.Rows, t.rows[0]) {
			continue // a box below the table, which the warning of unplaced figures names
		}
		if !slices.Contains(best.pages, t.pages[0]) && !slices.Contains(best.pages, t.pages[0]-1) {
			if comesNext(s, best, t.rows[0]) {
				faults = append(faults, grid.Warn(s.Place(r, -1), fault.UnplacedFigures,
					"depois da tabela, %s, há linhas com data e valor e sem cabeçalho, que não foram lidas; se são o resto dela, indique em paginas só as páginas da tabela, com essas", grid.OnPages(t.pages)))
			}
			continue
		}
		faults = append(faults, grid.Fail(s.Place(r, -1), fault.UnplacedFigures,
			"a partir de %s há linhas com data e valor que não têm cabeçalho nem se alinham às colunas da tabela; se não são dela, deixe a página fora de paginas; se são, %s", r.Quote(), retype))
	}
	return faults
}

// comesNext reports whether the last row of any table before a row is one of a given table's.
func comesNext(s *grid.Sheet, t *printedTable, at int) bool {
	for at--; at >= 0 && s.Rows[at].Table == 0; {
		at--
	}
	return slices.Contains(t.rows, at)
}

// checkNextPages warns of rows with a date and an amount on the pages just before and after a table that was
// looked for. They may be a part of it whose heading or columns were not recognised.
func checkNextPages(s *grid.Sheet, best *printedTable, rivals []*printedTable) fault.List {
	if s.PagesNamed {
		return nil
	}
	var found []*grid.Row
	var pages []int
	for i := range s.Rows {
		r := &s.Rows[i]
		if r.Page != best.pages[0]-1 && r.Page != best.pages[len(best.pages)-1]+1 || len(r.Cells) < 2 ||
			slices.ContainsFunc(rivals, func(t *printedTable) bool { return t.data > 1 && s.Rows[t.rows[0]].Table == r.Table }) {
			continue
		}
		dated := slices.ContainsFunc(r.Cells[:2], func(c grid.Cell) bool { return looksLikeValue(c) && printedDate().MatchString(c.Text) })
		if dated && looksLikeValue(r.Cells[0]) && printedAmount().MatchString(strings.Join(r.Texts(), " ")) {
			found, pages = append(found, r), append(pages, r.Page)
		}
	}
	if found == nil {
		return nil
	}
	return fault.List{grid.Warn(s.Place(found[0], -1), fault.UnplacedFigures, "junto à tabela, %s, há linhas com data e valor que não foram lidas, como %s; confira se não são parte dela",
		grid.OnPages(pages), found[0].Quote())}
}

// opensPage reports whether no row of a table stands above a row on its page.
func opensPage(rows []grid.Row, at int) bool {
	for i := at - 1; i >= 0 && rows[i].Page == rows[at].Page; i-- {
		if rows[i].Table > 0 {
			return false
		}
	}
	return true
}

// retype is the remedy for a page that cannot be read for certain.
const retype = "leia as outras páginas com laudo ler, complete a planilha à mão e use-a no lugar do PDF"
