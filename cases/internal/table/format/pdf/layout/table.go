package layout

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// slot names a column alike in all the frames of a table.
type slot struct {
	second bool // it holds the second dates of a column, and comes after all that are printed
	title  int  // how many titles there are up to it
	after  int  // 0 for that title's own column, or which of those with no title that follow it
}

func (a slot) compare(b slot) int {
	return cmp.Or(cmp.Compare(oneIf(a.second), oneIf(b.second)), a.title-b.title, a.after-b.after)
}

// entry is a row's text in one column.
type entry struct {
	slot
	text string
}

// table is the frames that have the same titles.
type table struct {
	number  int
	names   []string // of its titles, folded
	scanned bool
	slots   map[slot]bool
	frames  []*typedFrame
}

// typedFrame is a frame whose rows have been typed.
type typedFrame struct {
	*frame
	rows    []row
	entries [][]entry // of each row
	seconds map[int]bool
}

// typedTables returns the rows that the lines of some frames give. A row is listed
// under its first line, and its other lines have none. A note is not listed.
func typedTables(frames []*frame, next map[*line]*line) map[*line][]grid.Row {
	var tables []*table
	for _, f := range frames {
		one := typeFrame(f, next)
		if !slices.ContainsFunc(one.rows, func(r row) bool { return !r.note }) {
			continue
		}
		names := one.names()
		scanned := f.body[0].page.scanned
		at := slices.IndexFunc(tables, func(t *table) bool { return sameTitles(t.names, names, scanned || t.scanned) })
		if at < 0 {
			at, tables = len(tables), append(tables, &table{number: len(tables) + 1, names: names, scanned: scanned, slots: map[slot]bool{}})
		}
		tables[at].add(one)
	}
	rows := map[*line][]grid.Row{}
	for _, t := range tables {
		t.write(rows)
	}
	return rows
}

func typeFrame(f *frame, next map[*line]*line) *typedFrame {
	body := stripesOf(f)
	f.columns = columnsOf(titlesOf(f.heading, body), body, f.body)
	t := &typedFrame{frame: f, seconds: map[int]bool{}}
	if len(f.columns) == 0 || len(f.columns) > 2*mostColumns {
		return t
	}
	lines := make([]*placed, len(f.body))
	for i, l := range f.body {
		lines[i] = f.place(l, body)
	}
	t.rows = rowsOf(f, lines, next)
	slots := f.slots()
	for _, r := range t.rows {
		var entries []entry
		for i, c := range f.columns {
			parts := partsOf(r.lines, i)
			cell, second := cellOf(parts, c), ""
			if c.kind == date {
				cell, second = datesOf(parts, c)
			}
			if cell != "" {
				entries = append(entries, entry{slots[i], cell})
			}
			if second != "" && !r.note {
				entries = append(entries, entry{slot{true, slots[i].title, slots[i].after}, second})
				t.seconds[i] = true
			}
		}
		t.entries = append(t.entries, entries)
	}
	return t
}

func (f *frame) slots() []slot {
	slots := make([]slot, len(f.columns))
	var last slot
	for i, c := range f.columns {
		if last.after++; c.title != nil {
			last = slot{title: last.title + 1}
		}
		slots[i] = last
	}
	return slots
}

func (f *frame) names() []string {
	var names []string
	for _, c := range f.columns {
		if c.title != nil {
			names = append(names, periodTitle().ReplaceAllString(strings.ReplaceAll(typed.Fold(c.title.text()), "_", ""), "periodo"))
		}
	}
	return names
}

// periodTitle is a title that only says which days a bill covers, and so changes from one to the next.
var periodTitle = typed.Pattern(`^de\d\d?` + monthNames + `a\d\d?` + monthNames + `$`)

// sameTitles reports whether two headings are one. In a scan some titles may be misread, though none into another of them.
func sameTitles(a, b []string, scanned bool) bool {
	if len(a) == 0 || len(a) != len(b) {
		return false
	}
	unlike := 0
	for i, x := range a {
		switch y := b[i]; {
		case x == y:
		case !scanned, isDigits(x), slices.Contains(b, x), slices.Contains(a, y):
			return false
		case typed.Nearest(x, []string{y}) == "":
			unlike++
		}
	}
	return 4*unlike <= len(a)
}

func (t *table) add(f *typedFrame) {
	t.frames = append(t.frames, f)
	for i, s := range f.slots() {
		t.slots[s] = t.slots[s] || f.columns[i].title != nil
	}
	for i, entries := range f.entries {
		for _, e := range entries {
			t.slots[e.slot] = t.slots[e.slot] || !f.rows[i].note || f.rows[i].unsure != ""
		}
	}
}

func (t *table) write(rows map[*line][]grid.Row) {
	var slots []slot
	for s, used := range t.slots {
		if used {
			slots = append(slots, s)
		}
	}
	slices.SortFunc(slots, slot.compare)
	typedRow := func(l *line, entries []entry) grid.Row {
		r := rowAt(l)
		r.Table = t.number
		for _, e := range entries {
			at, _ := slices.BinarySearchFunc(slots, e.slot, slot.compare)
			r.Cells = append(r.Cells, grid.Cell{Text: e.text, Column: int16(at)})
		}
		slices.SortStableFunc(r.Cells, func(a, b grid.Cell) int { return int(a.Column - b.Column) })
		return r
	}
	heading := t.frames[0].headingEntries()
	for _, f := range t.frames {
		for _, lines := range f.repeats {
			for _, l := range lines {
				rows[l] = nil
			}
			for i, entries := range heading {
				r := typedRow(lines[min(i*len(lines), len(lines)-1)], entries)
				r.Heading = true
				rows[lines[0]] = append(rows[lines[0]], r)
			}
		}
		for i, r := range f.rows {
			if r.note && r.unsure == "" {
				continue
			}
			for _, l := range r.lines {
				rows[l.line] = nil
			}
			one := typedRow(r.lines[0].line, slices.DeleteFunc(f.entries[i], func(e entry) bool { return !t.slots[e.slot] }))
			markUnsure(&one, r.unsure)
			rows[r.lines[0].line] = []grid.Row{one}
		}
	}
}

// headingEntries types the heading as one row, or as two if some titles are in a group.
func (f *typedFrame) headingEntries() [][]entry {
	var upper, lower []entry
	slots, group := f.slots(), ""
	for i, c := range f.columns {
		if c.title == nil {
			continue
		}
		name := c.title.text()
		if lines := c.title.lines; len(lines) >= 2 && c.kind == date && namesDate(lines[0]) && namesDate(lines[1]) {
			name = strings.TrimRight(lines[0], " /")
			if f.seconds[i] {
				upper = append(upper, entry{slot{true, slots[i].title, 0}, joinWrapped(lines[1:])})
			}
		}
		switch {
		case c.title.group == "":
			upper = append(upper, entry{slots[i], name})
		case c.title.group != group:
			upper = append(upper, entry{slots[i], c.title.group})
			fallthrough
		default:
			lower = append(lower, entry{slots[i], name})
		}
		group = c.title.group
	}
	if lower == nil {
		return [][]entry{upper}
	}
	return [][]entry{upper, lower}
}

// namesDate reports whether a line of a title starts the name of a date or a time.
func namesDate(s string) bool {
	words := foldedWords(s)
	return len(words) > 0 && slices.Contains([]string{"data", "dt", "hora", "horario"}, words[0]) && !isLinking(words[len(words)-1])
}

// markUnsure also spoils a row's amounts, so that no reader of the cells can take them for certain.
func markUnsure(r *grid.Row, reason string) {
	r.Unsure = reason
	for i, c := range r.Cells {
		if reason != "" && (isAmount(c.Text) || isSign(c.Text)) {
			r.Cells[i].Text += " (?)"
		}
	}
}
