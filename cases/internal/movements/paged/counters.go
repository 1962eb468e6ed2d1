package paged

import (
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// counter is what a page says of itself: that it is the second of three.
type counter struct{ number, of int }

var (
	pageCounter    = typed.Pattern(`(?i)(?:^| )(?:p[aá]g(?:ina|\.)?|folha):? ?(\d{1,3}) ?(?:de|/) ?(\d{1,3})$`)
	footerCounter  = typed.Pattern(`(?:^| )([1-9]\d{0,2}) / (\d{1,3})$`) // only on a page's last line
	browserCounter = typed.Pattern(`^([1-9]\d{0,2})/(\d{1,3})$`)
)

// countersOf returns each page's counters and, for every page that has text, whether it is a scan, whose counters are not to be trusted.
func countersOf(s *grid.Sheet) (counters map[int][]counter, scanned map[int]bool) {
	counters, scanned = map[int][]counter{}, map[int]bool{}
	for i := range s.Rows {
		r := &s.Rows[i]
		scanned[r.Page] = r.Scanned
		if r.Table > 0 || r.Scanned {
			continue
		}
		for _, c := range r.Cells {
			m := pageCounter().FindStringSubmatch(c.Text)
			if m == nil && slices.ContainsFunc(s.Rows[max(0, i-1):min(i+2, len(s.Rows))], hasAddress) {
				m = browserCounter().FindStringSubmatch(c.Text)
			}
			if m == nil && (i+1 == len(s.Rows) || s.Rows[i+1].Page != r.Page) {
				m = footerCounter().FindStringSubmatch(c.Text)
			}
			if m != nil {
				number, _ := strconv.Atoi(m[1])
				of, _ := strconv.Atoi(m[2])
				counters[r.Page] = append(counters[r.Page], counter{number, of})
			}
		}
	}
	return counters, scanned
}

func hasAddress(r grid.Row) bool { return strings.Contains(r.Cells[0].Text, "://") }

// CheckCounters warns of a page that the statement's own numbering shows to be missing. No balance tells of the first or the last.
func CheckCounters(v *bound.Value, s, whole *grid.Sheet) {
	if s.Rows[0].Page == 0 {
		return
	}
	counters, scanned := countersOf(whole)
	page := 0
	for i := range s.Rows {
		r := &s.Rows[i]
		if r.Table == 0 || r.Page == page {
			continue
		}
		page = r.Page
		for _, c := range counters[page] {
			for _, step := range []int{-1, 1} {
				next := counter{c.number + step, c.of}
				picture, read := scanned[page+step]
				// Of a long file only some pages are read, and nothing is known of the others.
				known := read && !picture || !whole.PagesNamed && (page+step == 0 || step > 0 && len(scanned) == page)
				if known && c.number <= c.of && next.number >= 1 && next.number <= c.of && !slices.Contains(counters[page+step], next) {
					v.File.Faults.Warn(s.Place(r, -1), fault.StatementsApart,
						"esta página diz ser a %d de %d, e a %d não está ao seu lado; se ela traz linhas da tabela, junte-a", c.number, c.of, next.number)
					return
				}
			}
		}
	}
}
