package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// place is some pages of a PDF's table that are plainly of one document.
type place struct {
	pages       []int
	account     string // the account or contract that its letterhead names, if any
	first, last calendar.Date
	yearless    bool // some of its dates have no year, as a bill's
	repeats     int  // an earlier page that one of its pages is a copy of, or 0
	restarts    bool // it has a heading, and its rows are numbered from 1
	quoted      bool // it is a few rows that a later page has among its own, as a petition quotes them
}

// accountPattern matches, in folded text, the number of an account, a contract or a benefit.
var accountPattern = typed.Pattern(`(?:^|[_/])(?:conta(?:_corrente)?|c/c|contrato|nb)(?:_n[o°.]*)?[:._]+(\d[\d._/]{3,}[\dx])`)

// checkPlaces refuses a heading that recurs over another account, or over the same rows filed twice.
func checkPlaces(s *grid.Sheet, t *printedTable) fault.List {
	places := placesOf(s, t)
	var list []string
	var originals []int
	copied, together := false, true
	for i, p := range places {
		text := grid.ThePages(p.pages)
		switch {
		case p.repeats > 0:
			text, copied = fmt.Sprintf("%s (com as mesmas linhas da página %d)", text, p.repeats), true
		case p.quoted:
			text += " (só com linhas que outra página também traz)"
		case p.account != "":
			text += " (nº " + p.account + ")"
		}
		if list = append(list, text); p.repeats == 0 && !p.quoted {
			originals = append(originals, p.pages...)
		}
		together = together && (i == 0 || p.follows(places[i-1]))
	}
	otherAccount := slices.ContainsFunc(places, func(p place) bool { return !sameAccount(p.account, places[0].account) })
	switch {
	case together, s.PagesNamed && !copied && !otherAccount:
		return nil
	case s.PagesNamed && !copied:
		return fault.List{grid.Warn(fault.Place{File: s.File}, fault.AmbiguousPages,
			"as páginas indicadas parecem ser de contas ou contratos diferentes, e foram lidas como uma só tabela: %s; confira paginas", strings.Join(list, "; "))}
	}
	remedy := "indique em paginas as que devem ser lidas"
	if copied && !otherAccount {
		remedy += "; sem as repetidas, são " + grid.PageList(originals)
	}
	return fault.List{grid.Refuse(s.File, fault.AmbiguousPages,
		"a tabela aparece em mais de um lugar do PDF, e pode ser de outra conta ou ter sido juntada de novo: %s; %s", strings.Join(list, "; "), remedy)}
}

// follows reports whether a place is the next statement of the same account as another.
func (p place) follows(before place) bool {
	if p.repeats > 0 || p.quoted || before.quoted || !sameAccount(p.account, before.account) {
		return false
	}
	named, near := p.account != "" && before.account != "", p.pages[0]-before.pages[len(before.pages)-1] <= 3
	if p.first == 0 || before.first == 0 {
		return named || near && p.yearless && before.yearless
	}
	return (named || near) && (p.first >= before.last || p.last <= before.first)
}

// sameAccount takes a number that is not stated for any.
func sameAccount(a, b string) bool {
	digits := func(s string) string {
		return strings.TrimLeft(strings.NewReplacer(".", "", "-", "", "/", "").Replace(s), "0")
	}
	return a == "" || b == "" || digits(a) == digits(b)
}

// placesOf cuts a table where pages are skipped, the account changes, the rows are numbered anew or a copy begins or ends.
func placesOf(s *grid.Sheet, t *printedTable) []place {
	var places []place
	for _, p := range pagePlaces(s, t) {
		if len(places) > 0 {
			if last := &places[len(places)-1]; last.goesOnIn(p) {
				last.pages = append(last.pages, p.pages...)
				last.account = cmp.Or(last.account, p.account)
				last.cover(p.first)
				last.cover(p.last)
				continue
			}
		}
		places = append(places, p)
	}
	return places
}

func (p *place) goesOnIn(next place) bool {
	return p.pages[len(p.pages)-1]+1 == next.pages[0] && sameAccount(p.account, next.account) &&
		(next.repeats == 0) == (p.repeats == 0) && (!next.restarts || next.repeats > 0) && !p.quoted && !next.quoted
}

// pagePlaces returns a place for each page of a table.
func pagePlaces(s *grid.Sheet, t *printedTable) []place {
	var places []place
	seen := map[string]int{} // the page of each row
	for rest := t.rows; len(rest) > 0; {
		number := s.Rows[rest[0]].Page
		n := slices.IndexFunc(rest, func(i int) bool { return s.Rows[i].Page != number })
		if n < 0 {
			n = len(rest)
		}
		p := pagePlace(s, rest[:n], seen, len(places) > 0 && places[len(places)-1].repeats > 0)
		p.quoted = isQuoted(s, rest[:n], rest[n:])
		places, rest = append(places, p), rest[n:]
	}
	return places
}

// isQuoted reports whether a page's rows are few, and all stand again among many more.
func isQuoted(s *grid.Sheet, rows, later []int) bool {
	const most = 10
	own := slices.DeleteFunc(slices.Clone(rows), func(i int) bool { return s.Rows[i].Heading })
	if len(own) < 2 || len(own) > most || !s.Rows[rows[0]].Heading {
		return false
	}
	for _, i := range own {
		at := slices.IndexFunc(later, func(j int) bool { return slices.Equal(s.Rows[i].Cells, s.Rows[j].Cells) })
		if at < 0 {
			return false
		}
		page := s.Rows[later[at]].Page
		beside := slices.Clone(later[max(at-most, 0):min(at+most+1, len(later))])
		if len(slices.DeleteFunc(beside, func(j int) bool { return s.Rows[j].Page != page || s.Rows[j].Heading })) <= len(own) {
			return false
		}
	}
	return true
}

func (p *place) cover(day calendar.Date) {
	if day != 0 {
		p.first, p.last = min(cmp.Or(p.first, day), day), max(p.last, day)
	}
}

// pagePlace is the place of a table's rows on one page. A few repeated rows make it a copy only if it follows one.
func pagePlace(s *grid.Sheet, rows []int, seen map[string]int, afterCopy bool) place {
	top := &s.Rows[rows[0]]
	p := place{pages: []int{top.Page}}
	for i := rows[0] - 1; i >= 0 && s.Rows[i].Page == top.Page && !top.Scanned && top.Heading; i-- {
		if m := accountPattern().FindStringSubmatch(typed.Fold(strings.Join(s.Rows[i].Texts(), "_|_"))); m != nil && s.Rows[i].Table == 0 {
			p.account = strings.ReplaceAll(m[1], "_", "-")
		}
	}
	var texts []string
	dated, copies := 0, 0
	for _, i := range rows {
		r := &s.Rows[i]
		at := slices.IndexFunc(r.Cells, func(c grid.Cell) bool {
			return strings.Contains(c.Text, "/") && looksLikeValue(c) || Cell{raw: c}.holds(Date)
		})
		if d, ok := typed.Partial(r.Cells[0].Text); ok && d.Month != 0 && d.Year == 0 {
			p.yearless, at = true, 0
		}
		if r.Heading || at < 0 {
			continue
		}
		if day, err := typed.Date(r.Cells[at].Text); err == nil {
			p.cover(day)
		}
		if n, err := (Cell{sheet: s, row: r, raw: r.Cells[0]}).Integer(); dated == 0 && at > 0 && top.Heading {
			p.restarts = err == nil && n == 1
		}
		text := strings.Join(r.Texts(), "|")
		texts, dated = append(texts, text), dated+1
		if page := seen[text]; page > 0 {
			p.repeats, copies = cmp.Or(p.repeats, page), copies+1
		}
	}
	for _, text := range texts {
		seen[text] = cmp.Or(seen[text], top.Page)
	}
	if copies < 3 && !afterCopy || 10*copies < 7*dated {
		p.repeats = 0
	}
	return p
}
