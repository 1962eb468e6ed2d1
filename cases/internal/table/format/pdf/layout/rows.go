package layout

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"laudo/cases/internal/typed"
)

// row is the lines that make one row of a table, or a note.
type row struct {
	band   // among its frame's lines
	lines  []*placed
	note   bool
	unsure string
}

// tallestRow bounds the lines of a row.
const tallestRow = 24

// stacker decides which neighbouring lines of a frame are one row. It joins first what
// is certain, then what the spacing shows, and last what the table's habit suggests.
type stacker struct {
	columns []column
	lines   []*placed
	joined  []bool       // lines[i] is in one row with lines[i+1]
	gaps    []float64    // between them, in heights of a line: +Inf where no row may continue, NaN at a page break
	ruled   []bool       // a rule runs between them
	wraps   map[int]bool // the columns in which a figure is broken over lines
	rowGap  float64      // the least gap between two rows
	margin  float64      // by how much two gaps must differ to be told apart
}

// rowsOf groups the lines of a frame. Next tells which line of the document follows each, stamps aside.
func rowsOf(f *frame, lines []*placed, next map[*line]*line) []row {
	n := len(lines)
	s := stacker{columns: f.columns, lines: lines, joined: make([]bool, n), gaps: make([]float64, n), ruled: make([]bool, n), wraps: map[int]bool{}, margin: 0.12}
	for i, l := range lines {
		s.gaps[i] = math.Inf(1)
		if l.page.scanned {
			s.margin = 0.35
		}
		switch {
		case i+1 == n || l.cells == nil || lines[i+1].cells == nil:
		case lines[i+1].page.number == l.page.number+1:
			s.gaps[i] = math.NaN()
		case next[l.line] == lines[i+1].line && !lines[i+1].opensPart:
			s.gaps[i] = l.gapTo(lines[i+1].line) / max(l.height(), lines[i+1].height())
			s.ruled[i] = ruledOff(l.line, lines[i+1].line, l.extent().with(lines[i+1].extent()))
		}
	}
	s.joinWrappedFigures()
	s.joinBySpacing()
	s.joinSigns()
	s.joinDates()
	s.joinTexts()
	var rows []row
	for _, b := range s.groups() {
		r := row{band: b, lines: lines[b.start:b.end], note: lines[b.start].cells == nil || !s.isRow(b)}
		r.unsure = s.cutShort(b)
		for _, l := range r.lines {
			r.unsure = cmp.Or(r.unsure, l.unsure)
		}
		rows = append(rows, r)
	}
	s.markBoxes(rows)
	return rows
}

// cutShort words the doubt about the last row of a page, if an amount lacks its cents in a column whose amounts wrap.
// Its end may be on the next page, in a line that was not told from the letterhead.
func (s *stacker) cutShort(b band) string {
	l := s.lines[b.start]
	if l.page.scanned || b.end < len(s.lines) && s.lines[b.end].page == s.lines[b.end-1].page || b.start == 0 || !s.hasAmount(b) {
		return ""
	}
	for i, c := range s.columns {
		cell := cellOf(s.parts(b, i), c)
		if c.kind != amount || !hasDigit(cell) || hasCents().MatchString(cell) || len(cell) < 4 {
			continue
		}
		if s.wraps[i] {
			return fmt.Sprintf("%s parece cortado pelo fim da página", typed.Quote(cell))
		}
	}
	return ""
}

var hasCents = typed.Pattern(`,\d\d|\.\d\d(?:\D|$)`)

// groups lists the lines as they are joined so far.
func (s *stacker) groups() []band {
	var all []band
	for i := 0; i < len(s.lines); {
		b := s.groupAt(i)
		all, i = append(all, b), b.end
	}
	return all
}

func (s *stacker) groupAt(i int) band {
	b := band{i, i + 1}
	for b.start > 0 && s.joined[b.start-1] {
		b.start--
	}
	for s.joined[b.end-1] {
		b.end++
	}
	return b
}

// join makes one row of lines[i] and the next, unless their rows so far cannot be one.
func (s *stacker) join(i int) bool {
	above, below := s.groupAt(i), s.groupAt(i+1)
	if !s.joined[i] && !math.IsInf(s.gaps[i], 1) && below.end-above.start <= tallestRow && !s.clash(above, below) {
		s.joined[i] = true
	}
	return s.joined[i]
}

// parts returns what some lines have in a column.
func (s *stacker) parts(b band, column int) []string { return partsOf(s.lines[b.start:b.end], column) }

func partsOf(lines []*placed, column int) []string {
	var parts []string
	for _, l := range lines {
		if l.cells != nil && l.cells[column] != "" {
			parts = append(parts, l.cells[column])
		}
	}
	return parts
}

// has reports whether some lines have, in a column of some kind, a part that passes a test.
func (s *stacker) has(b band, k kind, test func(string) bool) bool {
	for i, c := range s.columns {
		for _, l := range s.lines[b.start:b.end] {
			if c.kind == k && l.cells != nil && l.cells[i] != "" && test(l.cells[i]) {
				return true
			}
		}
	}
	return false
}

// hasAmount reports whether some lines have figures in a column of amounts. A number alone on its line, such as a page's, is none.
func (s *stacker) hasAmount(b band) bool {
	first := s.lines[b.start]
	return s.has(b, amount, hasDigit) && (b.end > b.start+1 || len(first.words) > 1 || first.words[0].kind == amount)
}

func (s *stacker) hasText(b band) bool { return s.has(b, text, func(string) bool { return true }) }

func (s *stacker) hasDate(b band) bool {
	return s.has(b, date, func(part string) bool { return hasDigit(part) && !timePattern().MatchString(part) })
}

// hasKey reports whether some lines start with a number or a month's name of their own.
func (s *stacker) hasKey(b band) bool {
	parts := s.parts(b, 0)
	return parts != nil && (s.columns[0].kind == number && hasDigit(parts[0]) && (len(s.lines[b.start].words) > 1 || b.end > b.start+1 || yearPattern().MatchString(parts[0])) || monthPattern().MatchString(parts[0]))
}

func (s *stacker) isRow(b band) bool {
	return s.hasAmount(b) || s.hasDate(b) || s.hasKey(b) || s.has(b, text, isAmount) || s.has(b, number, isAmount)
}

// clash reports whether two groups of lines each have their own amount in one column, or their own date and number.
func (s *stacker) clash(a, b band) bool {
	dates, numbers := false, false
	for i, c := range s.columns {
		if c.kind == text {
			continue
		}
		above, below := s.parts(a, i), s.parts(b, i)
		if above == nil || below == nil {
			continue
		}
		x, y := cellOf(above, c), cellOf(below, c)
		switch {
		case c.kind == amount && hasDigit(x) && hasDigit(y) && !continues(x, y) && (isAmount(y) || isAmount(x) && (!isAmount(x+y) || s.lines[a.start].page.scanned)):
			return true
		case c.kind == date && isDate(above[0]) && isDate(below[0]):
			dates = true
		case c.kind == number:
			numbers = true
		}
	}
	return dates && numbers
}

// joinWrappedFigures joins the lines over which an amount or a date is broken.
func (s *stacker) joinWrappedFigures() {
	for column, c := range s.columns {
		if c.kind != amount && c.kind != date {
			continue
		}
		last, start := -1, ""
		for i, l := range s.lines {
			if l.cells == nil || l.cells[column] == "" {
				continue
			}
			part := l.cells[column]
			if last >= 0 && i-last <= 3 && continues(start, part) && s.areNear(last, i) && !s.bothDated(last, i) {
				for j := last; j < i; j++ {
					s.joined[j] = s.groupAt(j+1).end-s.groupAt(j).start <= tallestRow
				}
				part, s.wraps[column] = start+part, true
			}
			last, start = i, part
		}
	}
}

// areNear reports whether two lines are no further apart than those of one cell.
func (s *stacker) areNear(from, to int) bool {
	for i := from; i < to; i++ {
		if s.gaps[i] > 0.8 || s.ruled[i] {
			return false
		}
	}
	a, b := s.lines[from], s.lines[to]
	return a.page != b.page || a.gapTo(b.line) < 0.8*a.height()
}

func (s *stacker) bothDated(i, j int) bool {
	for column, c := range s.columns {
		x, y := s.lines[i].cells[column], s.lines[j].cells[column]
		if c.kind == date && isDate(x) && isDate(y) || column == 0 && monthPattern().MatchString(x) && monthPattern().MatchString(y) {
			return true
		}
	}
	return false
}

// joinBySpacing joins the lines that are closer than rows are, or that share a ruled row.
func (s *stacker) joinBySpacing() {
	ruledRows := s.measureRows()
	var order []int
	for i, gap := range s.gaps {
		if !s.ruled[i] && (gap < min(s.rowGap-s.margin, 0.9) || ruledRows && gap < 1.2) {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(s.gaps[a], s.gaps[b]) })
	for _, i := range order {
		above, below := s.groupAt(i), s.groupAt(i+1)
		whole := func(b band) bool {
			return s.hasAmount(b) && (s.hasText(b) || s.hasDate(b)) || s.hasKey(b) && s.columns[0].kind == text
		}
		if s.gaps[i] < -0.25 || !whole(above) || !whole(below) || s.signAcross(above, below) {
			s.join(i)
		}
	}
}

// measureRows sets the least gap between rows, from those that are plainly two. It reports whether rules part them.
func (s *stacker) measureRows() (ruledRows bool) {
	var between []float64
	ruled := 0
	var last band
	for _, b := range s.groups() {
		if !s.hasAmount(b) {
			continue
		}
		if last.end > 0 && b.start-last.end < tallestRow && s.clash(last, b) {
			if widest := slices.Max(s.gaps[last.end-1 : b.start]); !math.IsNaN(widest) && !math.IsInf(widest, 1) {
				between = append(between, widest)
				ruled += int(oneIf(slices.Contains(s.ruled[last.end-1:b.start], true)))
			}
		}
		last = b
	}
	if between == nil {
		s.rowGap = 0.3
		if known := slices.DeleteFunc(slices.Clone(s.gaps), func(gap float64) bool { return !(gap > -0.25 && gap < 3) }); len(known) >= 2 {
			s.rowGap = quantile(known, 0.75)
		}
		return false
	}
	s.rowGap = quantile(between, 0.1)
	return 10*ruled >= 9*len(between)
}

// isWithinReach reports whether the gap after a line is no wider than that between rows.
func (s *stacker) isWithinReach(i int) bool { return !(s.gaps[i] > s.rowGap+0.35+s.margin) }
